// Runs the steps that its arguments name, through the client that OpenAPI Generator made. ../README.md lists the steps.
import aem.*;
import aem.api.*;
import aem.model.*;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.File;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

public class Check {
  static final String PROD = "prod-1", BILLING = "billing changes", ORACLE = "Shop Oracle";

  interface Step {
    void run() throws Exception;
  }

  final SessionsApi sessions;
  final ServersApi servers;
  final TasksApi tasks;
  final TablesApi tables;
  final EndpointsApi endpoints;
  final RetentionApi retention;
  final SecurityApi security;

  Check(ApiClient client) {
    sessions = new SessionsApi(client);
    servers = new ServersApi(client);
    tasks = new TasksApi(client);
    tables = new TablesApi(client);
    endpoints = new EndpointsApi(client);
    retention = new RetentionApi(client);
    security = new SecurityApi(client);
  }

  static void expect(Object actual, Object expected) {
    if (!expected.equals(actual)) throw new AssertionError("expected " + expected + ", got " + actual);
  }

  static String outcome(Step step) throws Exception {
    try {
      step.run();
      return "ok";
    } catch (ApiException error) {
      if (error.getCause() instanceof Session.Refusal refusal && !refusal.code.isEmpty()) return refusal.code;
      error.printStackTrace();
      return "failed";
    }
  }

  /** An export comes as a temporary file. */
  static String text(File download) throws Exception {
    return Files.readString(download.toPath());
  }

  String export(String task) throws Exception {
    return text(tasks.exportTask(PROD, task, ExportAction.EXPORT, true));
  }

  void tourServers() throws Exception {
    expect(servers.getServerList().getServerList().get(0).getName(), PROD);
    servers.putServer(PROD, servers.getServer(PROD).description("Zürich 東京"));
    servers.putServerLicense(PROD, "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n");
    var details = servers.getServerDetails(PROD).getServerDetails();
    expect(details.getDescription() + " " + details.getLicense().getExpiration(), "Zürich 東京 2099-01-31");

    servers.importAll("test-1", ImportAction.IMPORT, new RawValue(text(servers.exportAll("prod-2", ExportAction.EXPORT))));
    expect(tasks.getTaskList("test-1").getTaskList().stream().anyMatch(row -> row.getName().equals("staging")), true);
    servers.deleteServer("test-1");
    expect(outcome(() -> servers.getServer("test-1")), "AEM_SERVER_NOT_FOUND");
  }

  void tourTasks() throws Exception {
    // The test has put "returns" in a state that the document does not list.
    expect(tasks.getTaskDetails(PROD, "returns").getState(), "HIBERNATING");
    expect(tasks.getTaskDetails("compose-1", "sales__finance").getProject(), "finance");
    expect(tasks.stopTask(PROD, BILLING, StopAction.STOP, 30).getState(), "STOPPED");
    expect(tasks.runTask(PROD, BILLING, RunAction.RUN, RunOption.RESUME_PROCESSING, 30, new RunPosition()).getState(), "RUNNING");

    tasks.cloneTask(PROD, "nightly", CloneAction.CLONE, new CloneTaskRequest().newTaskName("copy"));
    var exported = export("copy");
    tasks.deleteTask(PROD, "copy", DeleteAction.DELETE, true);
    expect(outcome(() -> tasks.getTaskDetails(PROD, "copy")), "AEM_TASK_NOT_FOUND");
    tasks.importTask(PROD, "copy", ImportAction.IMPORT, new RawValue(exported));
    expect(export("copy"), exported);

    var barrier = new RetentionBarrier().application("mart").retentionPoint("2026-03-01T00:00:00Z");
    retention.setChangeDataRetentionBarrier(PROD, "orders", SetChangeDataRetentionBarrierAction.SET_CHANGE_DATA_RETENTION_BARRIER, barrier);
    expect(retention.getChangeDataRetentionBarrier(PROD, "orders", GetChangeDataRetentionBarrierAction.GET_CHANGE_DATA_RETENTION_BARRIER), barrier);
    retention.deleteOldChangeData(PROD, "orders", DeleteOldChangeDataAction.DELETE_OLD_CHANGE_DATA, new ChangeDataCutoff().timestampOrOffset("P30D"));
  }

  void tourTables() throws Exception {
    var failed = tables.getTableList(PROD, BILLING, null, null, null, null, null, null, true).getTablelist().get(0);
    tables.resumeTable(PROD, BILLING, ResumeAction.RESUME, failed.getSchema(), failed.getTable());
    tables.reloadTable(PROD, BILLING, ReloadAction.RELOAD, failed.getSchema(), failed.getTable());
    var loading = tables.getTableStatuses(PROD, BILLING, GetstatusAction.GETSTATUS, null, null, null, true, null, null, null);
    expect(loading.getTableDetails().get(0).getTableOnSource(), "payments");

    var selection = new TableSelection().addExplicitIncludedTablesItem(new SelectedTable().owner("SHOP").name("RETURNS"));
    tables.putTaskTableSelection(PROD, "nightly", SelectionAction.SELECTION, selection);
    expect(tables.getTaskTableSelection(PROD, "nightly", SelectionAction.SELECTION).getExplicitIncludedTables().get(0).getName(), "RETURNS");
  }

  void reconfigure() throws ApiException {
    endpoints.reconfigureEndpointNoWait(PROD, ORACLE, ReconfigureAction.RECONFIGURE, "Secondary", false);
  }

  void tourEndpoints() throws Exception {
    expect(endpoints.testEndpoint(PROD, ORACLE, TestAction.TEST, 30).getStatus(), "CONNECTED");
    reconfigure();
    expect(export("orders").contains("db2.example.test"), true);
    endpoints.patchEndpoint(PROD, ORACLE, List.of(new EndpointPatchStep().op(PatchOp.REPLACE).path("/db_settings/server").value("db3.example.test")));
    expect(export("orders").contains("db3.example.test"), true);
    endpoints.deleteEndpoint(PROD, ORACLE + "__Primary", DeleteAction.DELETE);
    expect(endpoints.getEndpointList(PROD).getEndpointList().stream().anyMatch(row -> row.getName().equals(ORACLE + "__Primary")), false);
  }

  void tourSecurity() throws Exception {
    var role = new AclRole().addUsersItem(new Principal().name("CORP\\ops"));
    var acl = new Acl().operatorRole(role);
    security.putServerAcl(PROD, AclAction.ACL, acl);
    expect(security.getServerAcl(PROD, AclAction.ACL).getOperatorRole(), role);
    security.deleteServerAcl(PROD, AclAction.ACL);
    security.putTasksCollectionAcl(PROD, AclAction.ACL, acl);
    expect(security.getTasksCollectionAcl(PROD, AclAction.ACL).getOperatorRole(), role);
    security.deleteTasksCollectionAcl(PROD, AclAction.ACL);
    security.putTaskAcl(PROD, BILLING, AclAction.ACL, acl);
    expect(security.getTaskAcl(PROD, BILLING, AclAction.ACL).getOperatorRole(), role);
    security.deleteTaskAcl(PROD, BILLING, AclAction.ACL);
    security.putEndpointsCollectionAcl(PROD, AclAction.ACL, acl);
    expect(security.getEndpointsCollectionAcl(PROD, AclAction.ACL).getOperatorRole(), role);
    security.deleteEndpointsCollectionAcl(PROD, AclAction.ACL);
    security.putEndpointAcl(PROD, ORACLE, AclAction.ACL, acl);
    expect(security.getEndpointAcl(PROD, ORACLE, AclAction.ACL).getOperatorRole(), role);
    security.deleteEndpointAcl(PROD, ORACLE, AclAction.ACL);

    expect(text(security.exportAuditTrail("2020-01-01T00:00:00Z", null)).contains("deleteEndpointAcl"), true);
  }

  void run(String step) throws Exception {
    switch (step) {
      case "tour" -> {
        tourServers();
        tourTasks();
        tourTables();
        tourEndpoints();
        tourSecurity();
        sessions.logout();
      }
      case "parallel" -> {
        var threads = Executors.newFixedThreadPool(4);
        var calls = threads.invokeAll(Collections.<Callable<ServerList>>nCopies(4, servers::getServerList));
        threads.shutdown();
        for (var call : calls) call.get();
      }
      case "getServerList" -> servers.getServerList();
      case "stopTask" -> tasks.stopTask(PROD, "orders", StopAction.STOP, 30);
      case "reconfigureEndpointNoWait" -> reconfigure();
      case "putServerLicense" -> servers.putServerLicense(PROD, "license_type=EVALUATION_LICENSE\n");
      case "deleteServer" -> servers.deleteServer("test-1");
      case "importTask" -> tasks.importTask(PROD, "nightly", ImportAction.IMPORT, new RawValue(Files.readString(path("IMPORT_FILE"))));
      case "exportTask" -> Files.writeString(path("EXPORT_FILE"), export("nightly"));
      default -> throw new IllegalArgumentException(step);
    }
  }

  static Path path(String variable) {
    return Path.of(System.getenv(variable));
  }

  public static void main(String[] steps) throws Exception {
    var env = System.getenv();
    var check = new Check(Session.connect(env.get("AEM_URL"), env.get("AEM_USERNAME"), env.get("AEM_PASSWORD"), path("AEM_CA_FILE")));
    for (var step : steps) System.out.println(outcome(() -> check.run(step)));
  }
}
