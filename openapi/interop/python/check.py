"""Calls the 27 operations of release 6.5 through the client that OpenAPI Generator made."""

import json
import os

import aem_client as aem

config = aem.Configuration(host=os.environ["AEM_URL"] + "/api/v1", ssl_ca_cert=os.environ["AEM_CA_FILE"])
config.username, config.password = os.environ["AEM_USERNAME"], os.environ["AEM_PASSWORD"]
client = aem.ApiClient(config)
sessions, servers, tasks = aem.SessionsApi(client), aem.ServersApi(client), aem.TasksApi(client)
tables, endpoints, security = aem.TablesApi(client), aem.EndpointsApi(client), aem.SecurityApi(client)


def refusal(call):
    """The error code with which the server refuses a call."""
    try:
        call()
    except aem.ApiException as error:
        return error.data.error_code


def body_of(export):
    return json.loads(export)["cmd.replication_definition"]


config.api_key["session"] = sessions.login_with_http_info().headers["EnterpriseManager.APISessionID"]

assert [row.name for row in servers.get_server_list().server_list][:2] == ["prod-1", "prod-2"]
settings = servers.get_server("prod-1")
settings.description = "Changed from Python"
servers.put_server("prod-1", settings)
servers.put_server_license("prod-1", "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n")
details = servers.get_server_details("prod-1").server_details
assert (details.description, details.license.expiration) == ("Changed from Python", "2099-01-31")

role = aem.AclRole(users=[aem.Principal(name="CORP\\ops")], groups=[])
security.put_server_acl("prod-1", "acl", aem.Acl(operator_role=role))
assert security.get_server_acl("prod-1", "acl").operator_role.users[0].name == "CORP\\ops"
security.delete_server_acl("prod-1", "acl")
assert refusal(lambda: security.get_server_acl("prod-1", "acl")) == "AEM_SERVER_HAS_NO_ACL"

# The test has put "returns" in a state that the document does not list.
assert {row.name: row.state for row in tasks.get_task_list("prod-1").task_list}["returns"] == "HIBERNATING"
assert tasks.get_task_details("prod-1", "returns").state == "HIBERNATING"
assert tasks.get_task_details("compose-1", "sales__finance").project == "finance"
assert tasks.stop_task("prod-1", "billing changes", "stop", timeout=30).state == "STOPPED"
assert tasks.run_task("prod-1", "billing changes", "run", aem.RunOption.RESUME_PROCESSING).state == "RUNNING"

[failed] = tables.get_table_list("prod-1", "billing changes", includeerror=True).tablelist
tables.reload_table("prod-1", "billing changes", "reload", failed.var_schema, failed.table)
[loading] = tables.get_table_statuses("prod-1", "billing changes", "getstatus", includeloading=True).table_details
assert loading.table_on_source == "payments"

exported = tasks.export_task("prod-1", "nightly", "export", withendpoints=True)
tasks.delete_task("prod-1", "nightly", "delete", deletetasklogs=True)
assert refusal(lambda: tasks.get_task_details("prod-1", "nightly")) == "AEM_TASK_NOT_FOUND"
tasks.import_task("prod-1", "nightly", "import", json.loads(exported))
assert body_of(tasks.export_task("prod-1", "nightly", "export", withendpoints=True)) == body_of(exported)
whole = servers.export_all("prod-2", "export")
servers.import_all("test-1", "import", json.loads(whole))
assert "staging" in [row.name for row in tasks.get_task_list("test-1").task_list]

assert endpoints.test_endpoint("prod-1", "Shop Oracle__Secondary", "test").status == "CONNECTED"
endpoints.reconfigure_endpoint_no_wait("prod-1", "Shop Oracle", "reconfigure", "Secondary", recycle=False)
assert b"db2.example.test" in tasks.export_task("prod-1", "orders", "export", withendpoints=True)
endpoints.delete_endpoint("prod-1", "Shop Oracle__Primary", "delete")
assert "Shop Oracle__Primary" not in [row.name for row in endpoints.get_endpoint_list("prod-1").endpoint_list]

servers.delete_server("test-1")
assert refusal(lambda: servers.get_server("test-1")) == "AEM_SERVER_NOT_FOUND"
sessions.logout()
assert refusal(servers.get_server_list) == "INVALID_SESSION_ID"
