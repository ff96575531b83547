"""Runs the steps that its arguments name, through the client that OpenAPI Generator made. ../README.md lists them."""

import json
import os
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import aem_client as aem
import urllib3
from session import Session, error_code

PROD, BILLING, ORACLE = "prod-1", "billing changes", "Shop Oracle"

client = Session(*(os.environ[name] for name in ("AEM_URL", "AEM_USERNAME", "AEM_PASSWORD", "AEM_CA_FILE")))
servers, tasks, tables = aem.ServersApi(client), aem.TasksApi(client), aem.TablesApi(client)
endpoints, retention, security = aem.EndpointsApi(client), aem.RetentionApi(client), aem.SecurityApi(client)


def outcome(step):
    try:
        step()
        return "ok"
    except (aem.ApiException, urllib3.exceptions.HTTPError) as error:
        traceback.print_exc()
        return error_code(getattr(error, "body", None)) or "failed"


def export(task):
    return tasks.export_task(PROD, task, "export", withendpoints=True)


def tour_servers():
    assert servers.get_server_list().server_list[0].name == PROD
    settings = servers.get_server(PROD)
    settings.description = "Zürich 東京"
    servers.put_server(PROD, settings)
    servers.put_server_license(PROD, "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n")
    details = servers.get_server_details(PROD).server_details
    assert (details.description, details.license.expiration) == ("Zürich 東京", "2099-01-31")

    client.import_all("test-1", servers.export_all("prod-2", "export"))
    assert "staging" in [row.name for row in tasks.get_task_list("test-1").task_list]
    servers.delete_server("test-1")
    assert outcome(lambda: servers.get_server("test-1")) == "AEM_SERVER_NOT_FOUND"


def tour_tasks():
    # The test has put "returns" in a state that the document does not list.
    assert tasks.get_task_details(PROD, "returns").state == "HIBERNATING"
    assert tasks.get_task_details("compose-1", "sales__finance").project == "finance"
    assert tasks.stop_task(PROD, BILLING, "stop", timeout=30).state == "STOPPED"
    assert tasks.run_task(PROD, BILLING, "run", aem.RunOption.RESUME_PROCESSING).state == "RUNNING"

    tasks.clone_task(PROD, "nightly", "clone", aem.CloneTaskRequest(new_task_name="copy"))
    exported = export("copy")
    tasks.delete_task(PROD, "copy", "delete", deletetasklogs=True)
    assert outcome(lambda: tasks.get_task_details(PROD, "copy")) == "AEM_TASK_NOT_FOUND"
    tasks.import_task(PROD, "copy", "import", json.loads(exported))
    assert export("copy") == exported

    barrier = aem.RetentionBarrier(application="mart", retention_point="2026-03-01T00:00:00Z")
    retention.set_change_data_retention_barrier(PROD, "orders", "set_change_data_retention_barrier", barrier)
    assert retention.get_change_data_retention_barrier(PROD, "orders", "get_change_data_retention_barrier") == barrier
    cutoff = aem.ChangeDataCutoff(timestamp_or_offset="P30D")
    retention.delete_old_change_data(PROD, "orders", "delete_old_change_data", cutoff)


def tour_tables():
    [failed] = tables.get_table_list(PROD, BILLING, includeerror=True).tablelist
    tables.resume_table(PROD, BILLING, "Resume", failed.var_schema, failed.table)
    tables.reload_table(PROD, BILLING, "reload", failed.var_schema, failed.table)
    [loading] = tables.get_table_statuses(PROD, BILLING, "getstatus", includeloading=True).table_details
    assert loading.table_on_source == "payments"

    selection = aem.TableSelection(explicit_included_tables=[aem.SelectedTable(owner="SHOP", name="RETURNS")])
    tables.put_task_table_selection(PROD, "nightly", "selection", selection)
    assert tables.get_task_table_selection(PROD, "nightly", "selection").explicit_included_tables[0].name == "RETURNS"


def reconfigure():
    endpoints.reconfigure_endpoint_no_wait(PROD, ORACLE, "reconfigure", "Secondary", recycle=False)


def tour_endpoints():
    assert endpoints.test_endpoint(PROD, ORACLE, "test").status == "CONNECTED"
    reconfigure()
    assert b"db2.example.test" in export("orders")
    edit = aem.EndpointPatchStep(op="replace", path="/db_settings/server", value="db3.example.test")
    endpoints.patch_endpoint(PROD, ORACLE, [edit])
    assert b"db3.example.test" in export("orders")
    endpoints.delete_endpoint(PROD, f"{ORACLE}__Primary", "delete")
    assert f"{ORACLE}__Primary" not in [row.name for row in endpoints.get_endpoint_list(PROD).endpoint_list]


def tour_security():
    role = aem.AclRole(users=[aem.Principal(name="CORP\\ops")], groups=[])
    levels = {"server": [], "tasks_collection": [], "task": [BILLING], "endpoints_collection": [], "endpoint": [ORACLE]}
    for level, names in levels.items():
        put, get, delete = (getattr(security, f"{verb}_{level}_acl") for verb in ("put", "get", "delete"))
        put(PROD, *names, "acl", aem.Acl(operator_role=role))
        assert get(PROD, *names, "acl").operator_role == role
        delete(PROD, *names, "acl")
    assert b"deleteEndpointAcl" in security.export_audit_trail("2020-01-01T00:00:00Z")


def tour():
    tour_servers()
    tour_tasks()
    tour_tables()
    tour_endpoints()
    tour_security()
    aem.SessionsApi(client).logout()


STEPS = {
    "tour": tour,
    "parallel": lambda: list(ThreadPoolExecutor(4).map(lambda _: servers.get_server_list(), range(4))),
    "getServerList": servers.get_server_list,
    "stopTask": lambda: tasks.stop_task(PROD, "orders", "stop"),
    "reconfigureEndpointNoWait": reconfigure,
    "putServerLicense": lambda: servers.put_server_license(PROD, "license_type=EVALUATION_LICENSE\n"),
    "deleteServer": lambda: servers.delete_server("test-1"),
    "importTask": lambda: client.import_task(PROD, "nightly", Path(os.environ["IMPORT_FILE"]).read_bytes()),
    "exportTask": lambda: Path(os.environ["EXPORT_FILE"]).write_bytes(export("nightly")),
}

for name in sys.argv[1:]:
    print(outcome(STEPS[name]))
