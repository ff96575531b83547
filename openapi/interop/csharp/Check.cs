// Runs the steps that its arguments name, through the client that NSwag made. ../README.md lists the steps.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Net;
using System.Net.Http;
using System.Runtime.CompilerServices;
using System.Text;
using System.Threading.Tasks;
using Aem;
using Newtonsoft.Json.Linq;

static class Check
{
    const string Prod = "prod-1", Billing = "billing changes", Oracle = "Shop Oracle";
    static readonly AemClient aem = Session.Connect(Env("AEM_URL"), Env("AEM_USERNAME"), Env("AEM_PASSWORD"), Env("AEM_CA_FILE"));

    static string Env(string name) => Environment.GetEnvironmentVariable(name);

    static void Expect(object actual, object expected, [CallerLineNumber] int line = 0)
    {
        if (!Equals(actual, expected)) throw new Exception($"Line {line}: expected {expected}, got {actual}");
    }

    static async Task<string> Outcome(Task step)
    {
        try { await step; return "ok"; }
        catch (ApiException error) when (Session.ErrorCode(error) != "") { return Session.ErrorCode(error); }
        catch (Exception error) when (error is ApiException || error is HttpRequestException || error is WebException)
        {
            Console.Error.WriteLine(error);
            return "failed";
        }
    }

    static async Task<string> Text(Task<FileResponse> download)
    {
        var bytes = new MemoryStream();
        using (var file = await download) await file.Stream.CopyToAsync(bytes);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    static Task<string> Export(string task) => Text(aem.ExportTaskAsync(Prod, task, ExportAction.Export, withendpoints: true));

    static async Task TourServers()
    {
        Expect((await aem.GetServerListAsync()).ServerList1.Last().Type, "ComposeServerInfo");
        var settings = await aem.GetServerAsync(Prod);
        settings.Description = "Zürich 東京";
        await aem.PutServerAsync(Prod, settings);
        await aem.PutServerLicenseAsync(Prod, "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n");
        var details = (await aem.GetServerDetailsAsync(Prod)).Server_details;
        Expect($"{details.Description} {details.License.Expiration}", "Zürich 東京 2099-01-31");

        await aem.ImportAllAsync("test-1", ImportAction.Import, new JRaw(await Text(aem.ExportAllAsync("prod-2", ExportAction.Export))));
        Expect((await aem.GetTaskListAsync("test-1")).TaskList1.Last().Name, "staging");
        await aem.DeleteServerAsync("test-1");
        Expect(await Outcome(aem.GetServerAsync("test-1")), "AEM_SERVER_NOT_FOUND");
    }

    static async Task TourTasks()
    {
        // The test has put "returns" in a state that the document does not list.
        Expect((await aem.GetTaskDetailsAsync(Prod, "returns")).State, "HIBERNATING");
        Expect((await aem.GetTaskDetailsAsync("compose-1", "sales__finance")).Project, "finance");
        Expect((await aem.StopTaskAsync(Prod, Billing, StopAction.Stop, timeout: 30)).State, "STOPPED");
        Expect((await aem.RunTaskAsync(Prod, Billing, RunAction.Run, RunOption.RESUME_PROCESSING, body: new RunPosition())).State, "RUNNING");

        await aem.CloneTaskAsync(Prod, "nightly", CloneAction.Clone, new CloneTaskRequest { New_task_name = "copy" });
        var exported = await Export("copy");
        await aem.DeleteTaskAsync(Prod, "copy", DeleteAction.Delete, deletetasklogs: true);
        Expect(await Outcome(aem.GetTaskDetailsAsync(Prod, "copy")), "AEM_TASK_NOT_FOUND");
        await aem.ImportTaskAsync(Prod, "copy", ImportAction.Import, new JRaw(exported));
        Expect(await Export("copy"), exported);

        var barrier = new RetentionBarrier { Application = "mart", Retention_point = "2026-03-01T00:00:00Z" };
        await aem.SetChangeDataRetentionBarrierAsync(Prod, "orders", SetChangeDataRetentionBarrierAction.Set_change_data_retention_barrier, barrier);
        var earliest = await aem.GetChangeDataRetentionBarrierAsync(Prod, "orders", GetChangeDataRetentionBarrierAction.Get_change_data_retention_barrier);
        Expect(earliest.Retention_point, barrier.Retention_point);
        await aem.DeleteOldChangeDataAsync(Prod, "orders", DeleteOldChangeDataAction.Delete_old_change_data, new ChangeDataCutoff { Timestamp_or_offset = "P30D" });
    }

    static async Task TourTables()
    {
        var failed = (await aem.GetTableListAsync(Prod, Billing, includeerror: true)).Tablelist.Single();
        await aem.ResumeTableAsync(Prod, Billing, ResumeAction.Resume, failed.Schema, failed.Table);
        await aem.ReloadTableAsync(Prod, Billing, ReloadAction.Reload, failed.Schema, failed.Table);
        var loading = await aem.GetTableStatusesAsync(Prod, Billing, GetstatusAction.Getstatus, includeloading: true);
        Expect(loading.Table_details.Single().Table_on_source, "payments");

        var selection = new TableSelection { Explicit_included_tables = new[] { new SelectedTable { Owner = "SHOP", Name = "RETURNS" } } };
        await aem.PutTaskTableSelectionAsync(Prod, "nightly", SelectionAction.Selection, selection);
        Expect((await aem.GetTaskTableSelectionAsync(Prod, "nightly", SelectionAction.Selection)).Explicit_included_tables.Single().Name, "RETURNS");
    }

    static Task Reconfigure() => aem.ReconfigureEndpointNoWaitAsync(Prod, Oracle, ReconfigureAction.Reconfigure, "Secondary", recycle: false);

    static async Task TourEndpoints()
    {
        Expect((await aem.TestEndpointAsync(Prod, Oracle, TestAction.Test)).Status, "CONNECTED");
        await Reconfigure();
        Expect((await Export("orders")).Contains("db2.example.test"), true);
        await aem.PatchEndpointAsync(Prod, Oracle, new[] { new EndpointPatchStep { Op = PatchOp.Replace, Path = "/db_settings/server", Value = "db3.example.test" } });
        Expect((await Export("orders")).Contains("db3.example.test"), true);
        await aem.DeleteEndpointAsync(Prod, Oracle + "__Primary", DeleteAction.Delete);
        Expect((await aem.GetEndpointListAsync(Prod)).EndpointList1.Any(row => row.Name == Oracle + "__Primary"), false);
    }

    static async Task TourSecurity()
    {
        var acl = new Acl { Operator_role = new AclRole { Users = { new Principal { Name = @"CORP\ops" } } } };
        Action<Acl> expectAcl = read => Expect(read.Operator_role.Users.Single().Name, @"CORP\ops");
        await aem.PutServerAclAsync(Prod, AclAction.Acl, acl);
        expectAcl(await aem.GetServerAclAsync(Prod, AclAction.Acl));
        await aem.DeleteServerAclAsync(Prod, AclAction.Acl);
        await aem.PutTasksCollectionAclAsync(Prod, AclAction.Acl, acl);
        expectAcl(await aem.GetTasksCollectionAclAsync(Prod, AclAction.Acl));
        await aem.DeleteTasksCollectionAclAsync(Prod, AclAction.Acl);
        await aem.PutTaskAclAsync(Prod, Billing, AclAction.Acl, acl);
        expectAcl(await aem.GetTaskAclAsync(Prod, Billing, AclAction.Acl));
        await aem.DeleteTaskAclAsync(Prod, Billing, AclAction.Acl);
        await aem.PutEndpointsCollectionAclAsync(Prod, AclAction.Acl, acl);
        expectAcl(await aem.GetEndpointsCollectionAclAsync(Prod, AclAction.Acl));
        await aem.DeleteEndpointsCollectionAclAsync(Prod, AclAction.Acl);
        await aem.PutEndpointAclAsync(Prod, Oracle, AclAction.Acl, acl);
        expectAcl(await aem.GetEndpointAclAsync(Prod, Oracle, AclAction.Acl));
        await aem.DeleteEndpointAclAsync(Prod, Oracle, AclAction.Acl);

        Expect((await Text(aem.ExportAuditTrailAsync("2020-01-01T00:00:00Z"))).Contains("deleteEndpointAcl"), true);
    }

    static async Task Tour()
    {
        await TourServers();
        await TourTasks();
        await TourTables();
        await TourEndpoints();
        await TourSecurity();
        await aem.LogoutAsync();
    }

    static readonly Dictionary<string, Func<Task>> Steps = new Dictionary<string, Func<Task>>
    {
        ["tour"] = Tour,
        ["parallel"] = () => Task.WhenAll(Enumerable.Range(0, 4).Select(_ => aem.GetServerListAsync())),
        ["getServerList"] = () => aem.GetServerListAsync(),
        ["stopTask"] = () => aem.StopTaskAsync(Prod, "orders", StopAction.Stop),
        ["reconfigureEndpointNoWait"] = Reconfigure,
        ["putServerLicense"] = () => aem.PutServerLicenseAsync(Prod, "license_type=EVALUATION_LICENSE\n"),
        ["deleteServer"] = () => aem.DeleteServerAsync("test-1"),
        ["importTask"] = () => aem.ImportTaskAsync(Prod, "nightly", ImportAction.Import, new JRaw(Encoding.UTF8.GetString(File.ReadAllBytes(Env("IMPORT_FILE"))))),
        ["exportTask"] = async () => File.WriteAllText(Env("EXPORT_FILE"), await Export("nightly")),
    };

    static void Main(string[] steps)
    {
        foreach (var step in steps) Console.WriteLine(Outcome(Steps[step]()).GetAwaiter().GetResult());
    }
}
