// Runs the steps that its arguments name, through the client that oapi-codegen made. ../README.md lists the steps.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"sync"

	"check/aem"
)

const prod, billing, oracle = "prod-1", "billing changes", "Shop Oracle"

var (
	ctx    = context.Background()
	client = must(aem.Connect(os.Getenv("AEM_URL"), os.Getenv("AEM_USERNAME"), os.Getenv("AEM_PASSWORD"), os.Getenv("AEM_CA_FILE")))
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func expect[T comparable](actual, expected T) {
	if actual != expected {
		panic(fmt.Sprintf("expected %v, got %v", expected, actual))
	}
}

func outcome(_ any, err error) string {
	if err == nil {
		return "ok"
	}
	if refusal, ok := errors.AsType[*aem.Refusal](err); ok && refusal.Code != "" {
		return refusal.Code
	}
	fmt.Fprintln(os.Stderr, err)
	return "failed"
}

func export(task string) []byte {
	return must(client.ExportTaskWithResponse(ctx, prod, task, &aem.ExportTaskParams{Action: aem.Export, Withendpoints: new(true)})).Body
}

func tourServers() {
	expect(must(client.GetServerListWithResponse(ctx)).JSON200.ServerList[0].Name, prod)
	settings := must(client.GetServerWithResponse(ctx, prod)).JSON200
	settings.Description = new("Zürich 東京")
	must(client.PutServerWithResponse(ctx, prod, *settings))
	must(client.PutServerLicenseWithTextBodyWithResponse(ctx, prod, "license_type=EVALUATION_LICENSE\nexpiration_date=2099-01-31\n"))
	details := must(client.GetServerDetailsWithResponse(ctx, prod)).JSON200.ServerDetails
	expect(*details.Description+" "+*details.License.Expiration, "Zürich 東京 2099-01-31")

	whole := must(client.ExportAllWithResponse(ctx, "prod-2", &aem.ExportAllParams{Action: aem.Export})).Body
	must(client.ImportAllWithBodyWithResponse(ctx, "test-1", &aem.ImportAllParams{Action: aem.Import}, "application/json", bytes.NewReader(whole)))
	tasks := must(client.GetTaskListWithResponse(ctx, "test-1")).JSON200.TaskList
	expect(slices.ContainsFunc(tasks, func(row aem.TaskInfo) bool { return row.Name == "staging" }), true)
	must(client.DeleteServerWithResponse(ctx, "test-1"))
	expect(outcome(client.GetServerWithResponse(ctx, "test-1")), "AEM_SERVER_NOT_FOUND")
}

func tourTasks() {
	// The test has put "returns" in a state that the document does not list.
	expect(must(client.GetTaskDetailsWithResponse(ctx, prod, "returns")).JSON200.State, "HIBERNATING")
	expect(*must(client.GetTaskDetailsWithResponse(ctx, "compose-1", "sales__finance")).JSON200.Project, "finance")
	expect(must(client.StopTaskWithResponse(ctx, prod, billing, &aem.StopTaskParams{Action: aem.Stop})).JSON200.State, "STOPPED")
	resume := &aem.RunTaskParams{Action: aem.Run, Option: aem.RESUMEPROCESSING}
	expect(must(client.RunTaskWithResponse(ctx, prod, billing, resume, aem.RunPosition{})).JSON200.State, "RUNNING")

	must(client.CloneTaskWithResponse(ctx, prod, "nightly", &aem.CloneTaskParams{Action: aem.Clone}, aem.CloneTaskRequest{NewTaskName: "copy"}))
	exported := export("copy")
	must(client.DeleteTaskWithResponse(ctx, prod, "copy", &aem.DeleteTaskParams{Action: aem.Delete}))
	expect(outcome(client.GetTaskDetailsWithResponse(ctx, prod, "copy")), "AEM_TASK_NOT_FOUND")
	must(client.ImportTaskWithBodyWithResponse(ctx, prod, "copy", &aem.ImportTaskParams{Action: aem.Import}, "application/json", bytes.NewReader(exported)))
	expect(string(export("copy")), string(exported))

	barrier := aem.RetentionBarrier{Application: new("mart"), RetentionPoint: new("2026-03-01T00:00:00Z")}
	must(client.SetChangeDataRetentionBarrierWithResponse(ctx, prod, "orders", &aem.SetChangeDataRetentionBarrierParams{Action: aem.SetChangeDataRetentionBarrier}, barrier))
	earliest := must(client.GetChangeDataRetentionBarrierWithResponse(ctx, prod, "orders", &aem.GetChangeDataRetentionBarrierParams{Action: aem.GetChangeDataRetentionBarrier}))
	expect(*earliest.JSON200.Application, "mart")
	must(client.DeleteOldChangeDataWithResponse(ctx, prod, "orders", &aem.DeleteOldChangeDataParams{Action: aem.DeleteOldChangeData}, aem.ChangeDataCutoff{TimestampOrOffset: "P30D"}))
}

func tourTables() {
	failed := must(client.GetTableListWithResponse(ctx, prod, billing, &aem.GetTableListParams{Includeerror: new(true)})).JSON200.Tablelist[0]
	must(client.ResumeTableWithResponse(ctx, prod, billing, &aem.ResumeTableParams{Action: aem.Resume, Schema: failed.Schema, Table: failed.Table}))
	must(client.ReloadTableWithResponse(ctx, prod, billing, &aem.ReloadTableParams{Action: aem.Reload, Schema: failed.Schema, Table: failed.Table}))
	loading := must(client.GetTableStatusesWithResponse(ctx, prod, billing, &aem.GetTableStatusesParams{Action: aem.Getstatus, Includeloading: new(true)}))
	expect(loading.JSON200.TableDetails[0].TableOnSource, "payments")

	selection := aem.TableSelection{ExplicitIncludedTables: &[]aem.SelectedTable{{Owner: "SHOP", Name: "RETURNS"}}}
	must(client.PutTaskTableSelectionWithResponse(ctx, prod, "nightly", &aem.PutTaskTableSelectionParams{Action: aem.Selection}, selection))
	selected := must(client.GetTaskTableSelectionWithResponse(ctx, prod, "nightly", &aem.GetTaskTableSelectionParams{Action: aem.Selection}))
	expect((*selected.JSON200.ExplicitIncludedTables)[0].Name, "RETURNS")
}

func reconfigure() (any, error) {
	params := &aem.ReconfigureEndpointNoWaitParams{Action: aem.Reconfigure, Configuration: "Secondary", Recycle: new(false)}
	return client.ReconfigureEndpointNoWaitWithResponse(ctx, prod, oracle, params)
}

func tourEndpoints() {
	expect(must(client.TestEndpointWithResponse(ctx, prod, oracle, &aem.TestEndpointParams{Action: aem.TestActionTest})).JSON200.Status, "CONNECTED")
	must(reconfigure())
	expect(bytes.Contains(export("orders"), []byte("db2.example.test")), true)
	must(client.PatchEndpointWithResponse(ctx, prod, oracle, aem.EndpointPatch{{Op: aem.PatchOpReplace, Path: "/db_settings/server", Value: "db3.example.test"}}))
	expect(bytes.Contains(export("orders"), []byte("db3.example.test")), true)
	must(client.DeleteEndpointWithResponse(ctx, prod, oracle+"__Primary", &aem.DeleteEndpointParams{Action: aem.Delete}))
	endpoints := must(client.GetEndpointListWithResponse(ctx, prod)).JSON200.EndpointList
	expect(slices.ContainsFunc(endpoints, func(row aem.EndpointInfo) bool { return row.Name == oracle+"__Primary" }), false)
}

func tourSecurity() {
	const action = aem.AclActionAcl
	acl := aem.Acl{OperatorRole: &aem.AclRole{Users: []aem.Principal{{Name: `CORP\ops`}}, Groups: []aem.Principal{}}}
	expectAcl := func(read *aem.Acl) { expect(read.OperatorRole.Users[0].Name, `CORP\ops`) }
	must(client.PutServerAclWithResponse(ctx, prod, &aem.PutServerAclParams{Action: action}, acl))
	expectAcl(must(client.GetServerAclWithResponse(ctx, prod, &aem.GetServerAclParams{Action: action})).JSON200)
	must(client.DeleteServerAclWithResponse(ctx, prod, &aem.DeleteServerAclParams{Action: action}))
	must(client.PutTasksCollectionAclWithResponse(ctx, prod, &aem.PutTasksCollectionAclParams{Action: action}, acl))
	expectAcl(must(client.GetTasksCollectionAclWithResponse(ctx, prod, &aem.GetTasksCollectionAclParams{Action: action})).JSON200)
	must(client.DeleteTasksCollectionAclWithResponse(ctx, prod, &aem.DeleteTasksCollectionAclParams{Action: action}))
	must(client.PutTaskAclWithResponse(ctx, prod, billing, &aem.PutTaskAclParams{Action: action}, acl))
	expectAcl(must(client.GetTaskAclWithResponse(ctx, prod, billing, &aem.GetTaskAclParams{Action: action})).JSON200)
	must(client.DeleteTaskAclWithResponse(ctx, prod, billing, &aem.DeleteTaskAclParams{Action: action}))
	must(client.PutEndpointsCollectionAclWithResponse(ctx, prod, &aem.PutEndpointsCollectionAclParams{Action: action}, acl))
	expectAcl(must(client.GetEndpointsCollectionAclWithResponse(ctx, prod, &aem.GetEndpointsCollectionAclParams{Action: action})).JSON200)
	must(client.DeleteEndpointsCollectionAclWithResponse(ctx, prod, &aem.DeleteEndpointsCollectionAclParams{Action: action}))
	must(client.PutEndpointAclWithResponse(ctx, prod, oracle, &aem.PutEndpointAclParams{Action: action}, acl))
	expectAcl(must(client.GetEndpointAclWithResponse(ctx, prod, oracle, &aem.GetEndpointAclParams{Action: action})).JSON200)
	must(client.DeleteEndpointAclWithResponse(ctx, prod, oracle, &aem.DeleteEndpointAclParams{Action: action}))

	trail := must(client.ExportAuditTrailWithResponse(ctx, &aem.ExportAuditTrailParams{StartTimestamp: "2020-01-01T00:00:00Z"}))
	expect(bytes.Contains(trail.Body, []byte("deleteEndpointAcl")), true)
}

var steps = map[string]func() (any, error){
	"tour": func() (any, error) {
		tourServers()
		tourTasks()
		tourTables()
		tourEndpoints()
		tourSecurity()
		return client.LogoutWithResponse(ctx)
	},
	"parallel": func() (any, error) {
		var calls sync.WaitGroup
		for range 4 {
			calls.Go(func() { must(client.GetServerListWithResponse(ctx)) })
		}
		calls.Wait()
		return nil, nil
	},
	"getServerList": func() (any, error) { return client.GetServerListWithResponse(ctx) },
	"stopTask": func() (any, error) {
		return client.StopTaskWithResponse(ctx, prod, "orders", &aem.StopTaskParams{Action: aem.Stop})
	},
	"reconfigureEndpointNoWait": reconfigure,
	"putServerLicense": func() (any, error) {
		return client.PutServerLicenseWithTextBodyWithResponse(ctx, prod, "license_type=EVALUATION_LICENSE\n")
	},
	"deleteServer": func() (any, error) { return client.DeleteServerWithResponse(ctx, "test-1") },
	"importTask": func() (any, error) {
		file := must(os.Open(os.Getenv("IMPORT_FILE")))
		return client.ImportTaskWithBodyWithResponse(ctx, prod, "nightly", &aem.ImportTaskParams{Action: aem.Import}, "application/json", file)
	},
	"exportTask": func() (any, error) { return nil, os.WriteFile(os.Getenv("EXPORT_FILE"), export("nightly"), 0o600) },
}

func main() {
	for _, name := range os.Args[1:] {
		fmt.Println(outcome(steps[name]()))
	}
}
