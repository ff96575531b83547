import { type ErrorCode, type ServerInfo, type TaskDetails, TaskState } from "@aem-sdk/types";
import { expectTypeOf, test } from "vitest";
import { AemApiError, type AemError, createClient, isAemError } from "../dist/index.js";

const client = createClient({ url: "em.example.test" });

test("a missing or misspelt argument does not compile", () => {
  // @ts-expect-error `server` is missing
  client.getTaskList({});
  // @ts-expect-error the parameter is `deleteTaskLogs`
  client.deleteTask({ server: "a", task: "b", deleteTasklogs: true });
  // @ts-expect-error a run option is a closed list
  client.runTask({ server: "a", task: "b", option: "RELOAD" });
  // @ts-expect-error there is no such path
  client.raw.GET("/server");
});

test("results have their wire types", () => {
  expectTypeOf(client.exportAll).returns.resolves.toBeString();
  expectTypeOf(client.deleteTask).returns.resolves.toBeUndefined();
  expectTypeOf(client.getTaskList).returns.resolves.toHaveProperty("taskList");
});

test("states and error codes are open to new values", () => {
  expectTypeOf("HIBERNATING" as const).toExtend<TaskState>();
  expectTypeOf("AEM_NEW_CODE" as const).toExtend<ErrorCode>();
  expectTypeOf(TaskState.RUNNING).toEqualTypeOf<"RUNNING">();
});

test("Replicate and Compose variants narrow", () => {
  const details = {} as TaskDetails;
  if ("project" in details) expectTypeOf(details.loading_completed).toBeBoolean();
  else expectTypeOf(details.full_load_completed).toBeBoolean();
  const row = {} as ServerInfo;
  if (row.$type !== "ComposeServerInfo") expectTypeOf(row.$type).toEqualTypeOf<"ReplicateServerInfo">();
});

test("isAemError narrows to the code", () => {
  const error: unknown = undefined;
  if (isAemError(error, "TIMEOUT")) expectTypeOf(error.outcomeUnknown).toBeBoolean();
});

test("after isAemError with a code, status is a number or undefined", () => {
  const error: unknown = undefined;
  if (!isAemError(error, "AEM_TASK_NOT_FOUND")) return;
  expectTypeOf(error.status).toEqualTypeOf<number | undefined>();
  expectTypeOf(error.code).toEqualTypeOf<"AEM_TASK_NOT_FOUND">();
  if (error instanceof AemApiError) expectTypeOf(error.status).toEqualTypeOf<number>();
});

test("an error with another code stays an AemError", () => {
  const error = {} as AemError;
  if (!isAemError(error, "AEM_TASK_NOT_FOUND")) expectTypeOf(error).toEqualTypeOf<AemError>();
});

test("the raw client's error is the body of a refusal", async () => {
  const { error } = await client.raw.GET("/servers");
  expectTypeOf(error?.error_message).toEqualTypeOf<string | undefined>();
});
