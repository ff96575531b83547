// A session for the client that oapi-codegen makes. Copy this file beside the generated one.

package aem

import (
	"bytes"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"sync"
	"time"
)

const sessionHeader = "EnterpriseManager.APISessionID"

// Refusal is the error for any status but 200. Code is empty if the reply has none, as when a gateway answers.
type Refusal struct {
	Status  int    `json:"-"`
	Code    string `json:"error_code"`
	Message string `json:"error_message"`
}

func (r *Refusal) Error() string { return fmt.Sprintf("HTTP %d %s %s", r.Status, r.Code, r.Message) }

// Connect gives a client that logs in when it needs to. The address ends in /attunityenterprisemanager.
// The client trusts only the PEM certificates in caFile. If caFile is empty, it trusts the system's CAs.
func Connect(address, username, password, caFile string) (*ClientWithResponses, error) {
	trust := &tls.Config{}
	if caFile != "" {
		pem, err := os.ReadFile(caFile)
		if err != nil {
			return nil, err
		}
		trust.RootCAs = x509.NewCertPool()
		if !trust.RootCAs.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("%s holds no PEM certificate", caFile)
		}
	}
	// This transport speaks HTTP/1.1. It resends only a GET, unless you add an Idempotency-Key header.
	web := &http.Client{
		Transport:     &http.Transport{TLSClientConfig: trust, IdleConnTimeout: 30 * time.Second},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Timeout:       120 * time.Second,
	}
	plain, err := NewClient(address+"/api/v1", WithHTTPClient(web))
	if err != nil {
		return nil, err
	}
	return NewClientWithResponses(plain.Server, WithHTTPClient(&session{plain: plain, username: username, password: password}))
}

type session struct {
	plain              *Client
	username, password string
	lock               sync.Mutex
	id                 string
	rejected           error
}

// Do sends a call a second time only if the session had ended, because the server then did nothing.
func (s *session) Do(request *http.Request) (*http.Response, error) {
	var body []byte
	if request.Body != nil {
		defer request.Body.Close()
		var err error
		if body, err = io.ReadAll(request.Body); err != nil {
			return nil, err
		}
	}
	var id string
	for attempt := 1; ; attempt++ {
		var err error
		if id, err = s.sessionOtherThan(request.Context(), id); err != nil {
			return nil, err
		}
		// A new request from bytes has a Content-Length, which the server needs.
		fresh, err := http.NewRequestWithContext(request.Context(), request.Method, request.URL.String(), bytes.NewReader(body))
		if err != nil {
			return nil, err
		}
		fresh.Header = request.Header.Clone()
		fresh.Header[sessionHeader] = []string{id}
		response, err := s.plain.Client.Do(fresh)
		if err != nil || response.StatusCode == http.StatusOK {
			return response, err
		}
		refusal := refusalOf(response)
		ended := refusal.Status == 440 || refusal.Code == "INVALID_SESSION_ID"
		if !ended || attempt == 2 {
			return nil, refusal
		}
	}
}

// sessionOtherThan logs in, unless another call has already replaced the ended session.
func (s *session) sessionOtherThan(ctx context.Context, ended string) (string, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.rejected != nil || s.id != ended {
		return s.id, s.rejected
	}
	s.id = ""
	response, err := s.plain.Login(ctx, func(_ context.Context, request *http.Request) error {
		request.SetBasicAuth(s.username, s.password)
		return nil
	})
	if err != nil {
		return "", err
	}
	refusal := refusalOf(response)
	if id := response.Header.Get(sessionHeader); refusal.Status == http.StatusOK && id != "" {
		s.id = id
		return id, nil
	}
	err = fmt.Errorf("the login failed: %w", refusal)
	// A rejected password can lock the account if it is sent again. Only an outage allows another try.
	if outage := refusal.Status >= 502 && refusal.Status <= 504; !outage {
		s.rejected = err
	}
	return "", err
}

func refusalOf(response *http.Response) *Refusal {
	defer response.Body.Close()
	refusal := &Refusal{Status: response.StatusCode}
	_ = json.NewDecoder(response.Body).Decode(refusal) // A page of HTML leaves the code empty.
	return refusal
}
