import { AemApiError, isAemError } from "@aem-sdk/client";
import type { Send } from "@aem-sdk/client/internal";
import { parseJson, toPlain } from "@aem-sdk/definitions/internal";
import { type OperationId, type OperationInfo, operationTable } from "@aem-sdk/types";
import type { Connection } from "../../connection/options.js";
import { permissionAdvice } from "../../connection/permissions.js";
import { productOf } from "../../estate/choose-servers.js";
import type { DiagnosisCheck as Check } from "./check.js";
import { findMismatches } from "./mismatches.js";

const READS = Object.values(operationTable).filter(({ effect, reply }) => effect === "read" && reply);
const NOT_PERMITTED = "The account is not permitted.";
const ESSENTIAL: OperationId[] = ["getServerList", "getTaskList", "getTaskDetails"];

/** Tries each reading operation on one server of each product, and compares the raw replies with the document. */
export class Survey {
  readonly checks = new Map<OperationId, Check>(
    READS.map(({ id }) => [id, { check: id, result: "skipped", detail: "There is nothing to try it on." }]),
  );
  readonly mismatches = new Set<string>();
  #raw: Uint8Array[] = [];

  constructor(private readonly signal: AbortSignal | undefined) {}

  /** Keeps the bytes of the latest reply, as they were before the client read them. */
  tap(send: Send): Send {
    return (request, reply) => {
      const raw: Uint8Array[] = [];
      this.#raw = raw;
      const data = (chunk: Uint8Array): void => {
        reply.data(chunk);
        raw.push(chunk);
      };
      return send(request, { start: reply.start.bind(reply), data });
    };
  }

  async run(aem: Connection): Promise<void> {
    const { signal } = this;
    const quietly = <T>(list: Promise<T>): Promise<T | undefined> => list.catch(() => undefined);
    const recently = { startTimestamp: `${new Date(Date.now() - 600_000).toISOString().slice(0, 19)}Z` };
    await this.#tryAll(
      aem,
      READS.filter(({ path }) => !path.includes("{server}")),
      recently,
    );
    const servers = (await quietly(aem.getServerList({}, { signal })))?.serverList ?? [];
    for (const product of ["Replicate", "Compose"]) {
      const server = servers.find((info) => info.state === "MONITORED" && productOf(info) === product)?.name;
      if (server === undefined) continue;
      const tasks = (await quietly(aem.getTaskList({ server }, { signal })))?.taskList ?? [];
      const task = (tasks.find(({ state }) => state === "RUNNING") ?? tasks[0])?.name;
      const endpoint =
        product === "Replicate"
          ? (await quietly(aem.getEndpointList({ server }, { signal })))?.endpointList[0]?.name
          : undefined;
      const fitting = READS.filter(
        ({ path, replicateOnly }) => path.includes("{server}") && (product === "Replicate" || !replicateOnly),
      );
      await this.#tryAll(aem, fitting, {
        server,
        task,
        endpoint,
        includeCompleted: true,
        includeChangeProcessing: true,
        includeError: true,
      });
    }
  }

  permissions(): Check {
    const barred = [...this.checks.values()].filter(({ detail }) => detail.startsWith(NOT_PERMITTED)).length;
    const detail =
      barred > 0
        ? `${barred} reading operations need a stronger role; see below.`
        : "Every reading operation is permitted. Changes were not tried.";
    return { check: "permissions", result: barred > 0 ? "skipped" : "ok", detail };
  }

  async #tryAll(aem: Connection, operations: OperationInfo[], args: Record<string, unknown>): Promise<void> {
    for (const operation of operations) {
      if (operation.parameters.some(({ name, required }) => required && args[name] === undefined)) continue;
      const check = { check: operation.id, ...(await this.#try(aem, operation, args)) };
      // An operation can be tried on both products. The report keeps the worse result, and any result replaces a skip.
      const rank = ({ result }: Check): number => ["skipped", "ok", "differs", "failed"].indexOf(result);
      if (rank(check) >= rank(this.checks.get(operation.id) ?? check)) this.checks.set(operation.id, check);
    }
  }

  /** A server's message may hold names, so only its code is passed on. */
  async #try(aem: Connection, { id, reply, since }: OperationInfo, args: object): Promise<Omit<Check, "check">> {
    try {
      await Reflect.apply(aem[id], aem, [args, { signal: this.signal }]);
    } catch (error) {
      if (this.signal?.aborted || !isAemError(error)) throw error;
      const status = error instanceof AemApiError ? error.status : undefined;
      const result = ESSENTIAL.includes(id) ? "failed" : "skipped";
      if (error.code.endsWith("_HAS_NO_ACL"))
        return { result, detail: "No ACL is set, so there is no reply to check." };
      if (status === 401 || status === 403 || error.code.includes("PERMISSION"))
        return { result, detail: `${NOT_PERMITTED} ${permissionAdvice(id)}` };
      if (status && since !== "6.5")
        return { result, detail: `Refused (${error.code}, HTTP ${status}). It needs release ${since} or later.` };
      if (error.code !== "UNREADABLE_REPLY")
        return { result: "failed", detail: `It gave ${error.code}. \`aem api ${id}\` shows the server's message.` };
    }
    const found = this.#mismatchesOf(reply?.schema ?? "");
    for (const mismatch of found) this.mismatches.add(`${id}: ${mismatch}`);
    return found.length > 0
      ? { result: "differs", detail: "See its mismatches below." }
      : { result: "ok", detail: "The reply fits the document." };
  }

  #mismatchesOf(schema: string): string[] {
    try {
      return findMismatches(schema, toPlain(parseJson(Buffer.concat(this.#raw)).tree));
    } catch {
      return ["the reply is not JSON"];
    }
  }
}
