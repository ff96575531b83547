// A session for the client that OpenAPI Generator makes with the library "native". Copy this file beside ApiClient.
package aem;

import static java.nio.charset.StandardCharsets.UTF_8;

import aem.api.SessionsApi;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.net.*;
import java.net.http.*;
import java.net.http.HttpResponse.*;
import java.nio.file.*;
import java.security.*;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import javax.net.ssl.*;

public final class Session extends HttpClient {
  private static final String HEADER = "EnterpriseManager.APISessionID";

  /** The cause of the ApiException for any status but 200. The code is empty if the reply has none. */
  public static final class Refusal extends IOException {
    public final int status;
    public final String code;

    Refusal(int status, String body) {
      super("HTTP " + status + " " + body);
      this.status = status;
      this.code = codeIn(body);
    }

    private static String codeIn(String body) {
      try {
        return new ObjectMapper().readTree(body).path("error_code").asText();
      } catch (IOException notJson) {
        return "";
      }
    }
  }

  /**
   * Gives a client that logs in when it needs to. The address ends in /attunityenterprisemanager.
   * The client trusts only the certificates in caFile. If caFile is null, it trusts Java's own CAs.
   */
  public static ApiClient connect(String address, String username, String password, Path caFile)
      throws IOException, GeneralSecurityException {
    // Java resends only a GET. Never set jdk.httpclient.enableAllMethodRetry, which makes it resend changes too.
    var builder = HttpClient.newBuilder().version(Version.HTTP_1_1).followRedirects(Redirect.NEVER);
    if (caFile != null) builder.sslContext(trusting(caFile));
    var plain = new ApiClient(builder, ApiClient.createDefaultObjectMapper(), address + "/api/v1");
    plain.setReadTimeout(Duration.ofSeconds(120));
    var session = new Session(plain, username + ":" + password);
    var client = new ApiClient(builder, plain.getObjectMapper(), plain.getBaseUri()) {
      @Override public HttpClient getHttpClient() { return session; }
    };
    return client.setReadTimeout(plain.getReadTimeout());
  }

  private static SSLContext trusting(Path caFile) throws IOException, GeneralSecurityException {
    var store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try (var file = Files.newInputStream(caFile)) {
      for (var ca : CertificateFactory.getInstance("X.509").generateCertificates(file))
        store.setCertificateEntry("ca" + store.size(), ca);
    }
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    var context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  private final HttpClient http;
  private final SessionsApi sessions;
  private final Map<String, String> credentials;
  private String id;
  private Refusal rejected;

  private Session(ApiClient plain, String pair) {
    http = plain.getHttpClient();
    sessions = new SessionsApi(plain);
    credentials = Map.of("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
  }

  /** Sends a call a second time only if the session had ended, because the server then did nothing. */
  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler) throws IOException, InterruptedException {
    String used = null;
    for (int attempt = 1; ; attempt++) {
      used = sessionOtherThan(used);
      var response = http.send(HttpRequest.newBuilder(request, (name, value) -> true).header(HEADER, used).build(), handler);
      if (response.statusCode() == 200) return response;
      // The generated client reads every reply as a stream.
      try (var body = (InputStream) response.body()) {
        var refusal = new Refusal(response.statusCode(), new String(body.readAllBytes(), UTF_8));
        var ended = refusal.status == 440 || refusal.code.equals("INVALID_SESSION_ID");
        if (!ended || attempt == 2) throw refusal;
      }
    }
  }

  /** Logs in, unless another call has already replaced the ended session. */
  private synchronized String sessionOtherThan(String ended) throws IOException {
    if (rejected != null) throw rejected;
    if (id != null && !id.equals(ended)) return id;
    id = null;
    Refusal refusal;
    try {
      for (var header : sessions.loginWithHttpInfo(credentials).getHeaders().entrySet())
        if (header.getKey().equalsIgnoreCase(HEADER)) return id = header.getValue().get(0);
      refusal = new Refusal(200, "The login gave no session.");
    } catch (ApiException error) {
      if (error.getCode() == 0) throw new IOException("The login got no answer.", error);
      refusal = new Refusal(error.getCode(), String.valueOf(error.getResponseBody()));
    }
    // A rejected password can lock the account if it is sent again. Only an outage allows another try.
    var outage = refusal.status >= 502 && refusal.status <= 504;
    if (!outage) rejected = refusal;
    throw refusal;
  }

  // HttpClient demands these methods. The generated client calls none of them.
  @Override public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest r, BodyHandler<T> h) { throw new UnsupportedOperationException(); }
  @Override public <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest r, BodyHandler<T> h, PushPromiseHandler<T> p) { throw new UnsupportedOperationException(); }
  @Override public Optional<CookieHandler> cookieHandler() { return http.cookieHandler(); }
  @Override public Optional<Duration> connectTimeout() { return http.connectTimeout(); }
  @Override public Redirect followRedirects() { return http.followRedirects(); }
  @Override public Optional<ProxySelector> proxy() { return http.proxy(); }
  @Override public SSLContext sslContext() { return http.sslContext(); }
  @Override public SSLParameters sslParameters() { return http.sslParameters(); }
  @Override public Optional<Authenticator> authenticator() { return http.authenticator(); }
  @Override public Version version() { return http.version(); }
  @Override public Optional<Executor> executor() { return http.executor(); }
}
