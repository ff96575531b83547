"""Runs the steps that its arguments name, through the client of openapi-python-client. ../README.md lists them."""

import json
import os
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from io import BytesIO
from pathlib import Path

import httpx
import session
from aem_client import models as aem
from aem_client.types import File

PROD, BILLING, ORACLE = "prod-1", "billing changes", "Shop Oracle"

client = session.connect(*(os.environ[name] for name in ("AEM_URL", "AEM_USERNAME", "AEM_PASSWORD", "AEM_CA_FILE")))


def call(operation, *names, **arguments):
    """Each operation is a module, such as `aem_client.api.tasks.run_task`."""
    module = import_module(f"aem_client.api.{operation}")
    return module.sync_detailed(*names, client=client, **arguments).parsed


def outcome(step):
    try:
        step()
        return "ok"
    except (session.Refusal, httpx.TransportError) as error:
        traceback.print_exc()
        return getattr(error, "code", "") or "failed"


def export(task):
    return call("tasks.export_task", PROD, task, action=aem.ExportAction.EXPORT, withendpoints=True).payload.read()


def put_license(text):
    call("servers.put_server_license", PROD, body=File(BytesIO(text.encode())))


def tour_servers():
    assert call("servers.get_server_list").server_list[0].name == PROD
    settings = call("servers.get_server", PROD)
    settings.description = "Zürich 東京"
    call("servers.put_server", PROD, body=settings)
    put_license("license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n")
    details = call("servers.get_server_details", PROD).server_details
    assert (details.description, details.license_.expiration) == ("Zürich 東京", "2099-01-31")
    # A server that a program builds itself is in the right order without the session's help.
    built = aem.Server(type_="AemReplicateServer", name="new", host="new", port="443", username="u", password="p")
    assert next(iter(built.to_dict())) == "$type"

    whole = call("servers.export_all", "prod-2", action=aem.ExportAction.EXPORT).payload.read()
    session.import_all(client, "test-1", whole)
    assert "staging" in [row.name for row in call("tasks.get_task_list", "test-1").task_list]
    call("servers.delete_server", "test-1")
    assert outcome(lambda: call("servers.get_server", "test-1")) == "AEM_SERVER_NOT_FOUND"


def tour_tasks():
    # The test has put "returns" in a state that the document does not list.
    assert call("tasks.get_task_details", PROD, "returns").state == "HIBERNATING"
    assert call("tasks.get_task_details", "compose-1", "sales__finance").project == "finance"
    assert call("tasks.stop_task", PROD, BILLING, action=aem.StopAction.STOP).state == "STOPPED"
    resume = aem.RunOption.RESUME_PROCESSING
    assert call("tasks.run_task", PROD, BILLING, action=aem.RunAction.RUN, option=resume).state == "RUNNING"

    call("tasks.clone_task", PROD, "nightly", action=aem.CloneAction.CLONE, body=aem.CloneTaskRequest("copy"))
    exported = export("copy")
    call("tasks.delete_task", PROD, "copy", action=aem.DeleteAction.DELETE)
    assert outcome(lambda: call("tasks.get_task_details", PROD, "copy")) == "AEM_TASK_NOT_FOUND"
    parsed = aem.ImportTaskBody.from_dict(json.loads(exported))
    call("tasks.import_task", PROD, "copy", action=aem.ImportAction.IMPORT, body=parsed)
    assert export("copy") == exported


def tour_retention():
    barrier = aem.RetentionBarrier(application="mart", retention_point="2026-03-01T00:00:00Z")
    action = aem.SetChangeDataRetentionBarrierAction.SET_CHANGE_DATA_RETENTION_BARRIER
    call("retention.set_change_data_retention_barrier", PROD, "orders", action=action, body=barrier)
    action = aem.GetChangeDataRetentionBarrierAction.GET_CHANGE_DATA_RETENTION_BARRIER
    assert call("retention.get_change_data_retention_barrier", PROD, "orders", action=action) == barrier
    action = aem.DeleteOldChangeDataAction.DELETE_OLD_CHANGE_DATA
    call("retention.delete_old_change_data", PROD, "orders", action=action, body=aem.ChangeDataCutoff("P30D"))


def tour_tables():
    [failed] = call("tables.get_table_list", PROD, BILLING, includeerror=True).tablelist
    table = {"schema": failed.schema, "table": failed.table}
    call("tables.resume_table", PROD, BILLING, action=aem.ResumeAction.RESUME, **table)
    call("tables.reload_table", PROD, BILLING, action=aem.ReloadAction.RELOAD, **table)
    loading = call("tables.get_table_statuses", PROD, BILLING, action=aem.GetstatusAction.GETSTATUS, includeloading=True)
    assert loading.table_details[0].table_on_source == "payments"

    selection = aem.TableSelection(explicit_included_tables=[aem.SelectedTable(owner="SHOP", name="RETURNS")])
    call("tables.put_task_table_selection", PROD, "nightly", action=aem.SelectionAction.SELECTION, body=selection)
    selected = call("tables.get_task_table_selection", PROD, "nightly", action=aem.SelectionAction.SELECTION)
    assert selected.explicit_included_tables[0].name == "RETURNS"


def reconfigure():
    action = aem.ReconfigureAction.RECONFIGURE
    call("endpoints.reconfigure_endpoint_no_wait", PROD, ORACLE, action=action, configuration="Secondary", recycle=False)


def tour_endpoints():
    assert call("endpoints.test_endpoint", PROD, ORACLE, action=aem.TestAction.TEST).status == "CONNECTED"
    reconfigure()
    assert b"db2.example.test" in export("orders")
    edit = aem.EndpointPatchStep(op=aem.PatchOp.REPLACE, path="/db_settings/server", value="db3.example.test")
    call("endpoints.patch_endpoint", PROD, ORACLE, body=[edit])
    assert b"db3.example.test" in export("orders")
    call("endpoints.delete_endpoint", PROD, f"{ORACLE}__Primary", action=aem.DeleteAction.DELETE)
    assert f"{ORACLE}__Primary" not in [row.name for row in call("endpoints.get_endpoint_list", PROD).endpoint_list]


def tour_security():
    role = aem.AclRoleType0(users=[aem.Principal(name="CORP\\ops")], groups=[])
    levels = {"server": [], "tasks_collection": [], "task": [BILLING], "endpoints_collection": [], "endpoint": [ORACLE]}
    for level, names in levels.items():
        call(f"security.put_{level}_acl", PROD, *names, action=aem.AclAction.ACL, body=aem.Acl(operator_role=role))
        assert call(f"security.get_{level}_acl", PROD, *names, action=aem.AclAction.ACL).operator_role == role
        call(f"security.delete_{level}_acl", PROD, *names, action=aem.AclAction.ACL)
    trail = call("security.export_audit_trail", start_timestamp="2020-01-01T00:00:00Z")
    assert b"deleteEndpointAcl" in trail.payload.read()


def tour():
    tour_servers()
    tour_tasks()
    tour_retention()
    tour_tables()
    tour_endpoints()
    tour_security()
    call("sessions.logout")


STEPS = {
    "tour": tour,
    "parallel": lambda: list(ThreadPoolExecutor(4).map(call, ["servers.get_server_list"] * 4)),
    "getServerList": lambda: call("servers.get_server_list"),
    "stopTask": lambda: call("tasks.stop_task", PROD, "orders", action=aem.StopAction.STOP),
    "reconfigureEndpointNoWait": reconfigure,
    "putServerLicense": lambda: put_license("license_type=EVALUATION_LICENSE\n"),
    "deleteServer": lambda: call("servers.delete_server", "test-1"),
    "importTask": lambda: session.import_task(client, PROD, "nightly", Path(os.environ["IMPORT_FILE"]).read_bytes()),
    "exportTask": lambda: Path(os.environ["EXPORT_FILE"]).write_bytes(export("nightly")),
}

for name in sys.argv[1:]:
    print(outcome(STEPS[name]))
