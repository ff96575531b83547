// A session for the client that NSwag makes. Copy this file beside the generated one.
using System;
using System.Linq;
using System.Net;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Threading;
using System.Threading.Tasks;
using Newtonsoft.Json;

namespace Aem
{
    public sealed class Session : DelegatingHandler
    {
        const string Header = "EnterpriseManager.APISessionID";
        readonly SemaphoreSlim loggingIn = new SemaphoreSlim(1);
        readonly string baseUrl, credentials;
        string id;
        ApiException rejected;

        /// <summary>
        /// Gives a client that logs in when it needs to. The address ends in /attunityenterprisemanager.
        /// The client trusts only the root CA or self-signed certificate in caFile. Without caFile, it trusts the system's CAs.
        /// </summary>
        public static AemClient Connect(string address, string username, string password, string caFile = null)
        {
            var handler = new HttpClientHandler { AllowAutoRedirect = false };
            if (caFile != null)
            {
                var ca = new X509Certificate2(caFile);
                handler.ServerCertificateCustomValidationCallback = (request, certificate, sent, errors) =>
                    (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == 0
                    && IsIssuedBy(ca, certificate, sent) && IsFor(new Uri(address).DnsSafeHost, certificate);
            }
            var session = new Session(handler, address + "/api/v1", username + ":" + password);
            var client = new AemClient(new HttpClient(session) { Timeout = TimeSpan.FromSeconds(120) }) { BaseUrl = session.baseUrl };
            // Json.NET would take "$type" for its own, and could then not read a server.
            client.JsonSerializerSettings.MetadataPropertyHandling = MetadataPropertyHandling.Ignore;
            return client;
        }

        /// <summary>The code of a refusal. It is empty if the reply has none, as when a gateway answers.</summary>
        public static string ErrorCode(ApiException error) => (error as ApiException<ErrorReply>)?.Result?.Error_code ?? CodeIn(error.Response);

        static string CodeIn(string body)
        {
            try { return JsonConvert.DeserializeAnonymousType(body ?? "", new { error_code = "" })?.error_code ?? ""; }
            catch (JsonException) { return ""; }
        }

        static bool IsIssuedBy(X509Certificate2 ca, X509Certificate2 certificate, X509Chain sent)
        {
            if (certificate.RawData.SequenceEqual(ca.RawData)) return ca.NotBefore <= DateTime.Now && DateTime.Now <= ca.NotAfter;
            using (var chain = new X509Chain())
            {
                chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
                chain.ChainPolicy.ExtraStore.Add(ca);
                chain.ChainPolicy.ExtraStore.AddRange(sent.ChainPolicy.ExtraStore);
                chain.Build(certificate);
                var root = chain.ChainElements[chain.ChainElements.Count - 1].Certificate;
                return root.RawData.SequenceEqual(ca.RawData)
                    && chain.ChainStatus.All(problem => (problem.Status & ~X509ChainStatusFlags.UntrustedRoot) == 0);
            }
        }

        /// <summary>Mono does not compare the host name when it does not know the CA. So this reads the names itself.</summary>
        static bool IsFor(string host, X509Certificate2 certificate)
        {
            const byte DnsName = 0x82, IpAddress = 0x87;
            var wildcard = "*" + host.Substring(Math.Max(host.IndexOf('.'), 0));
            Func<string, bool> fits = name => name.ToLowerInvariant() == host || (host.Contains(".") && name.ToLowerInvariant() == wildcard);
            var names = certificate.Extensions["2.5.29.17"]?.RawData;
            if (names == null) return fits(certificate.GetNameInfo(X509NameType.SimpleName, false));
            // In DER, each name is a tag, a length and a value. A length above 127 first says how many bytes it has.
            for (var at = names[1] < 128 ? 2 : names[1] - 126; at < names.Length;)
            {
                int tag = names[at++], length = names[at++];
                if (length > 127)
                {
                    var digits = names.Skip(at).Take(length - 128).ToArray();
                    at += digits.Length;
                    length = digits.Aggregate(0, (sum, digit) => checked(sum * 256 + digit));
                }
                var value = names.Skip(at).Take(length).ToArray();
                at += length;
                if (tag == DnsName && fits(Encoding.ASCII.GetString(value))) return true;
                if (tag == IpAddress && new IPAddress(value).ToString() == host) return true;
            }
            return false;
        }

        Session(HttpMessageHandler inner, string baseUrl, string pair) : base(inner)
        {
            this.baseUrl = baseUrl;
            credentials = Convert.ToBase64String(Encoding.UTF8.GetBytes(pair));
        }

        /// <summary>Sends a call a second time only if the session had ended, because the server then did nothing.</summary>
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
        {
            var body = request.Content == null ? new byte[0] : await request.Content.ReadAsByteArrayAsync().ConfigureAwait(false);
            string used = null;
            for (var attempt = 1; ; attempt++)
            {
                used = await SessionOtherThan(used, token).ConfigureAwait(false);
                var fresh = new HttpRequestMessage(request.Method, request.RequestUri);
                fresh.Headers.Add(Header, used);
                fresh.Headers.Add("Accept", "application/json");
                // When a connection drops, .NET can resend a request that has no content, or that reused the connection.
                // So every change has content, and no connection is used twice.
                fresh.Headers.ConnectionClose = true;
                if (request.Method != HttpMethod.Get)
                    fresh.Content = new ByteArrayContent(body) { Headers = { ContentType = request.Content?.Headers.ContentType } };
                var response = await base.SendAsync(fresh, token).ConfigureAwait(false);
                if ((int)response.StatusCode == 200 || attempt == 2) return response;
                var text = await response.Content.ReadAsStringAsync().ConfigureAwait(false);
                if ((int)response.StatusCode != 440 && CodeIn(text) != "INVALID_SESSION_ID") return response;
                response.Dispose();
            }
        }

        /// <summary>Logs in, unless another call has already replaced the ended session.</summary>
        async Task<string> SessionOtherThan(string ended, CancellationToken token)
        {
            await loggingIn.WaitAsync(token).ConfigureAwait(false);
            try
            {
                if (rejected != null) throw rejected;
                if (id != null && id != ended) return id;
                id = null;
                var login = new HttpRequestMessage(HttpMethod.Get, baseUrl + "/login");
                login.Headers.Authorization = new AuthenticationHeaderValue("Basic", credentials);
                login.Headers.ConnectionClose = true;
                using (var response = await base.SendAsync(login, token).ConfigureAwait(false))
                {
                    var status = (int)response.StatusCode;
                    if (status == 200 && response.Headers.Contains(Header)) return id = response.Headers.GetValues(Header).First();
                    var text = await response.Content.ReadAsStringAsync().ConfigureAwait(false);
                    var refusal = new ApiException("The login failed.", status, text, null, null);
                    // A rejected password can lock the account if it is sent again. Only an outage allows another try.
                    var outage = status >= 502 && status <= 504;
                    if (!outage) rejected = refusal;
                    throw refusal;
                }
            }
            finally { loggingIn.Release(); }
        }
    }
}
