// A new secret as the middle of a stage: send it, see that it shows, test it once, and put the old ciphertext back on failure.
import { AemApiError, AemError } from "@aem-sdk/client";
import { type Definition, formatDefinition } from "@aem-sdk/definitions";
import { differencesOf, extract } from "@aem-sdk/definitions/internal";
import type { Connection } from "../connection/options.js";
import { neverShowed } from "../tasks/command.js";
import { asAemError } from "../work/bulk.js";
import { type Watch, watching } from "../work/watch.js";
import { connectionFault } from "./connection-fault.js";
import { placeOf } from "./differences.js";
import { IMPORT_DELAY_MS, IMPORT_TIMEOUT_MS, refuseIfChanged } from "./import.js";
import { exportParts } from "./live.js";
import type { Operation, Sources, StageContext } from "./operation.js";
import { secretAt, withSecret } from "./secret-setting.js";
import type { SecretAction } from "./stage.js";

/** Each of these answers proves that the patch was not carried out. */
const lacksPatch = (error: unknown): boolean =>
  error instanceof AemApiError &&
  (error.code === "AEM_METHOD_NOT_SUPPORTED_VERSION" ||
    (error.code === "HTTP_ERROR" && [404, 405].includes(error.status)));

const pointerTo = (setting: string[]): string =>
  ["/db_settings", ...setting.map((key) => key.replaceAll("~", "~0").replaceAll("/", "~1"))].join("/");

const shortWaitOf = ({ timeoutMs }: Watch): number => Math.min(IMPORT_DELAY_MS, timeoutMs / 4);

/** How long an export may still show the ciphertext from before a change. */
const longWaitOf = ({ timeoutMs }: Watch): number => Math.min(4 * IMPORT_DELAY_MS, timeoutMs / 2);

export class ReplaceSecret implements Operation {
  afterFailure: Operation["afterFailure"] = "nothing";
  #via: SecretAction["via"];
  readonly #label: string;

  constructor(
    private readonly aem: Connection,
    private readonly action: SecretAction,
    private readonly sources: Sources,
    private readonly context: StageContext,
  ) {
    this.#via = action.via;
    this.#label = `"${action.endpoint}" on ${context.server}`;
  }

  async check(): Promise<void> {
    await this.#readExpected();
  }

  async apply(): Promise<void> {
    // A stop can take minutes, and somebody else may have used them.
    const before = await this.#readExpected();
    await this.context.record({ step: "changing" });
    await this.#watch("the new secret of", async (watch) => {
      const accepted = await this.#send(watch, before, this.#secretIn(this.sources.wanted));
      this.afterFailure = "undo";
      this.#warnOfSideEffects(before, await this.#awaitNewSecret(watch, before, { accepted }));
    });
    await this.#test();
    this.afterFailure = "nothing";
    await this.context.record({ step: "tested" });
  }

  async undo(): Promise<string[]> {
    await this.context.record({ step: "undoing" });
    let result = await this.#putBack().catch(asAemError);
    // The vendor says that an import takes ciphertext. A patch may refuse it, or take it for a password in clear text.
    const mayImport = this.#via === "patch" && this.sources.live.readVia === "server";
    if (result !== "same" && mayImport && !this.context.options.signal?.aborted) {
      this.#via = "import";
      result = await this.#putBack().catch(() => result);
    }
    if (result instanceof AemError) throw result;
    if (result === "encrypted-anew")
      this.context.warn(
        `The server has encrypted the old secret of ${this.#label} anew. So no export can prove that it is the same.`,
      );
    return [];
  }

  /** Sends the old ciphertext, and tells how the export shows it. */
  #putBack(): Promise<"same" | "encrypted-anew"> {
    const old = this.#secretIn(this.sources.previous ?? this.sources.live.definition);
    return this.#watch("the old secret of", async (watch) => {
      const before = await watch.read(() => this.#export(watch));
      // A change that never showed may still come. This one follows it, so it is sent even if nothing differs.
      await this.#send(watch, before, old);
      return watch.poll(async (sinceSentMs) => {
        const stored = this.#secretIn(await this.#export(watch));
        watch.lastSeen = "another secret";
        if (stored === old) return "same";
        if (stored !== this.#secretIn(before)) return sinceSentMs < shortWaitOf(watch) ? undefined : "encrypted-anew";
        if (sinceSentMs < longWaitOf(watch)) return undefined;
        throw new AemError("The export still shows the new secret.", { code: "IMPORT_INCOMPLETE" });
      });
    });
  }

  /** New ciphertext is the only sign that a secret has arrived. A test before that would try the old secret. */
  #awaitNewSecret(watch: Watch, before: Definition, { accepted }: { accepted: boolean }): Promise<Definition> {
    // Only imports are known to show late. The same secret again shows nothing, and a stopped task may wait meanwhile.
    const waitMs = accepted && this.#via === "patch" ? shortWaitOf(watch) : longWaitOf(watch);
    return watch.poll(async (sinceSentMs) => {
      const after = await this.#export(watch);
      if (this.#secretIn(after) !== this.#secretIn(before)) return after;
      watch.lastSeen = "the old secret";
      this.context.options.onProgress?.({ server: this.context.server, message: "waiting for the new secret to show" });
      if (sinceSentMs < waitMs) return undefined;
      if (!accepted) throw neverShowed("the new secret", watch);
      this.context.warn(
        `The ciphertext of ${this.#label} did not change. Either it had this secret already, or the server ignored the new one.`,
      );
      return after;
    });
  }

  #warnOfSideEffects(before: Definition, after: Definition): void {
    const own = ["db_settings", ...this.action.setting].join(".");
    for (const one of differencesOf(before, after).filter(({ address }) => address.join(".") !== own))
      this.context.warn(`${placeOf(one)} was ${one.secret ? "encrypted anew" : "changed"} by ${this.context.server}.`);
  }

  /** A database locks an account after a few failed logins. So a test without an answer is not sent again. */
  async #test(): Promise<void> {
    const { server, options } = this.context;
    const { signal, onProgress } = options;
    onProgress?.({ server, message: "testing the connection" });
    const what = { server, endpoint: this.action.endpoint };
    const fault = await connectionFault(this.aem, what, { signal, once: true }).catch((error: unknown) => {
      if (signal?.aborted) throw error;
      const { message, code } = asAemError(error);
      throw new AemError(`The test of "${what.endpoint}" gave no result. ${message}`, { code, cause: error });
    });
    if (fault) throw new AemError(fault, { code: "ENDPOINT_TEST_FAILED" });
  }

  /** Gives false if the reply was lost. An import holds only the endpoint, with the settings that it has in `current`. */
  async #send(watch: Watch, current: Definition, value: string): Promise<boolean> {
    const [{ server }, { endpoint, setting }, { signal }] = [this.context, this.action, watch];
    if (this.#via === "patch") {
      const body = [{ op: "replace" as const, path: pointerTo(setting), value }];
      try {
        return (await watch.send(() => this.aem.patchEndpoint({ server, endpoint, body }, { signal }))) !== undefined;
      } catch (error) {
        if (!lacksPatch(error)) throw error;
        this.#via = "import";
      }
    }
    const body = formatDefinition(withSecret(current, this.action, value));
    return (await watch.send(() => this.aem.importAll({ server, body }, { signal }))) !== undefined;
  }

  #secretIn(definition: Definition): string {
    const secret = secretAt(definition, this.action);
    if (secret === undefined) throw new AemError(`The export of ${this.#label} no longer holds the secret.`);
    return secret;
  }

  async #export({ signal }: Watch): Promise<Definition> {
    const parts = { tasks: [], endpoints: [this.action.endpoint], sections: [] };
    return extract(await exportParts(this.aem, this.sources.live, parts, signal), parts);
  }

  async #readExpected(): Promise<Definition> {
    const current = await this.#watch("the settings of", (watch) => watch.read(() => this.#export(watch)));
    const expected = extract(this.sources.live.definition, { endpoints: [this.action.endpoint] });
    refuseIfChanged(this.#label, expected, current);
    return current;
  }

  #watch<T>(goal: string, body: (watch: Watch) => Promise<T>): Promise<T> {
    const { options } = this.context;
    const timeoutMs = options.timeoutMs ?? IMPORT_TIMEOUT_MS;
    return watching(this.aem, `${goal} ${this.#label}`, { ...options, timeoutMs }, body);
  }
}
