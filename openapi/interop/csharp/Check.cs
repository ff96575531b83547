// Calls the 27 operations of release 6.5 through the client that NSwag made.
using System;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Tasks;
using Aem;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

/// <summary>Trusts one certificate, follows no redirect, and sends the session header once a login has given it.</summary>
class SessionHandler : DelegatingHandler
{
    const string Header = "EnterpriseManager.APISessionID";
    string session;

    public SessionHandler(string fingerprint) : base(new HttpClientHandler
    {
        AllowAutoRedirect = false,
        ServerCertificateCustomValidationCallback = (request, certificate, chain, errors) =>
            BitConverter.ToString(SHA256.Create().ComputeHash(certificate.RawData)).Replace('-', ':') == fingerprint,
    }) { }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, System.Threading.CancellationToken token)
    {
        if (session != null) request.Headers.Add(Header, session);
        var response = await base.SendAsync(request, token);
        if (response.Headers.Contains(Header)) session = response.Headers.GetValues(Header).First();
        return response;
    }
}

static class Check
{
    static string Env(string name) => Environment.GetEnvironmentVariable(name);

    static void Expect(object actual, object expected, [CallerLineNumber] int line = 0)
    {
        if (!Equals(actual, expected)) throw new Exception($"Line {line}: expected {expected}, got {actual}");
    }

    static async Task<string> Refusal(Task call)
    {
        try { await call; return null; }
        catch (ApiException<ErrorReply> error) { return error.Result.Error_code; }
    }

    static async Task<string> Text(Task<FileResponse> export)
    {
        using (var file = await export) return await new StreamReader(file.Stream).ReadToEndAsync();
    }

    static string BodyOf(string export) => JObject.Parse(export)["cmd.replication_definition"].ToString();

    static void Main() => Run().GetAwaiter().GetResult();

    static async Task Run()
    {
        var http = new HttpClient(new SessionHandler(Env("AEM_FINGERPRINT")));
        var aem = new AemClient(http) { BaseUrl = Env("AEM_URL") + "/api/v1" };
        // Json.NET would take "$type" for its own, and a server that was read could not be written back.
        aem.JsonSerializerSettings.MetadataPropertyHandling = MetadataPropertyHandling.Ignore;

        var pair = Encoding.UTF8.GetBytes(Env("AEM_USERNAME") + ":" + Env("AEM_PASSWORD"));
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Basic", Convert.ToBase64String(pair));
        await aem.LoginAsync();
        http.DefaultRequestHeaders.Authorization = null;

        Expect((await aem.GetServerListAsync()).ServerList1.Last().Type, "ComposeServerInfo");
        var settings = await aem.GetServerAsync("prod-1");
        settings.Description = "Changed from C#";
        await aem.PutServerAsync("prod-1", settings);
        await aem.PutServerLicenseAsync("prod-1", "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n");
        var details = (await aem.GetServerDetailsAsync("prod-1")).Server_details;
        Expect($"{details.Description} {details.License.Expiration}", "Changed from C# 2099-01-31");

        var role = new AclRole { Users = { new Principal { Name = @"CORP\ops" } } };
        await aem.PutServerAclAsync("prod-1", AclAction.Acl, new Acl { Operator_role = role });
        Expect((await aem.GetServerAclAsync("prod-1", AclAction.Acl)).Operator_role.Users.Single().Name, @"CORP\ops");
        await aem.DeleteServerAclAsync("prod-1", AclAction.Acl);
        Expect(await Refusal(aem.GetServerAclAsync("prod-1", AclAction.Acl)), "AEM_SERVER_HAS_NO_ACL");

        // The test has put "returns" in a state that the document does not list.
        Expect((await aem.GetTaskListAsync("prod-1")).TaskList1.Single(row => row.Name == "returns").State, "HIBERNATING");
        Expect((await aem.GetTaskDetailsAsync("prod-1", "returns")).State, "HIBERNATING");
        Expect((await aem.GetTaskDetailsAsync("compose-1", "sales__finance")).Project, "finance");
        const string billing = "billing changes";
        Expect((await aem.StopTaskAsync("prod-1", billing, StopAction.Stop, timeout: 30)).State, "STOPPED");
        Expect((await aem.RunTaskAsync("prod-1", billing, RunAction.Run, RunOption.RESUME_PROCESSING, body: new RunPosition())).State, "RUNNING");

        var failed = (await aem.GetTableListAsync("prod-1", billing, includeerror: true)).Tablelist.Single();
        await aem.ReloadTableAsync("prod-1", billing, ReloadAction.Reload, failed.Schema, failed.Table);
        var loading = await aem.GetTableStatusesAsync("prod-1", billing, GetstatusAction.Getstatus, includeloading: true);
        Expect(loading.Table_details.Single().Table_on_source, "payments");

        Func<string, Task<string>> export = task => Text(aem.ExportTaskAsync("prod-1", task, ExportAction.Export, withendpoints: true));
        var exported = await export("nightly");
        await aem.DeleteTaskAsync("prod-1", "nightly", DeleteAction.Delete, deletetasklogs: true);
        Expect(await Refusal(aem.GetTaskDetailsAsync("prod-1", "nightly")), "AEM_TASK_NOT_FOUND");
        await aem.ImportTaskAsync("prod-1", "nightly", ImportAction.Import, new JRaw(exported));
        Expect(BodyOf(await export("nightly")), BodyOf(exported));
        await aem.ImportAllAsync("test-1", ImportAction.Import, new JRaw(await Text(aem.ExportAllAsync("prod-2", ExportAction.Export))));
        Expect((await aem.GetTaskListAsync("test-1")).TaskList1.Last().Name, "staging");

        Expect((await aem.TestEndpointAsync("prod-1", "Shop Oracle__Secondary", TestAction.Test)).Status, "CONNECTED");
        await aem.ReconfigureEndpointNoWaitAsync("prod-1", "Shop Oracle", ReconfigureAction.Reconfigure, "Secondary", recycle: false);
        Expect((await export("orders")).Contains("db2.example.test"), true);
        await aem.DeleteEndpointAsync("prod-1", "Shop Oracle__Primary", DeleteAction.Delete);
        Expect((await aem.GetEndpointListAsync("prod-1")).EndpointList1.Any(row => row.Name == "Shop Oracle__Primary"), false);

        await aem.DeleteServerAsync("test-1");
        Expect(await Refusal(aem.GetServerAsync("test-1")), "AEM_SERVER_NOT_FOUND");
        await aem.LogoutAsync();
        Expect(await Refusal(aem.GetServerListAsync()), "INVALID_SESSION_ID");
    }
}
