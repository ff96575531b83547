import { AemError, AemLoginError, isAemError } from "@aem-sdk/client";
import type { Clock } from "./options.js";

const FIRST_PAUSE_MINUTES = 1;
/** Active Directory commonly forgets failed logins after 30 minutes. */
const LATER_PAUSE_MINUTES = 35;

const REFUSED = [401, 403];
const MANAGER_IS_DOWN = [502, 503, 504];
const BLAMES_CREDENTIALS = /UNAUTHORI[SZ]ED|CREDENTIAL|PASSWORD/;

/** Sends one login. It reports the reply's status as soon as that arrives, since the body may never follow. */
export type SendLogin = (onStatus: (status: number) => void) => Promise<string>;

/** Keeps a wrong password from being sent again and again, which would lock the account. */
export class LoginGuard {
  #refusal: AemLoginError | undefined;
  #pause: { until: number; error: AemError } | undefined;
  #previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly clock: Clock) {}

  /** Gives the session id. Logins take turns, so that each one knows how the last one ended. */
  attempt(send: SendLogin): Promise<string> {
    const result = this.#previous.then(() => this.#attempt(send));
    this.#previous = result.catch(() => {});
    return result;
  }

  async #attempt(send: SendLogin): Promise<string> {
    if (this.#refusal) throw this.#refusal;
    if (this.#pause && this.clock.now() < this.#pause.until) throw this.#pause.error;
    let status: number | undefined;
    try {
      const sessionId = await send((received) => {
        status = received;
      });
      this.#pause = undefined;
      return sessionId;
    } catch (error) {
      // With no reply, the manager has not refused the password. It may be restarting, so the next try needs no pause.
      if (status === undefined || !isAemError(error)) throw error;
      if (REFUSED.includes(status) || BLAMES_CREDENTIALS.test(error.code)) throw this.#refuse(status, error);
      throw MANAGER_IS_DOWN.includes(status) ? error : this.#startPause(error);
    }
  }

  #refuse(status: number, error: AemError): AemLoginError {
    const details = { code: "HTTP_ERROR", operation: "login", status, cause: error } as const;
    this.#refusal =
      error instanceof AemLoginError ? error : new AemLoginError(`HTTP ${status}. The login was refused.`, details);
    return this.#refusal;
  }

  #startPause(cause: AemError): AemError {
    const minutes = this.#pause ? LATER_PAUSE_MINUTES : FIRST_PAUSE_MINUTES;
    const until = this.clock.now() + minutes * 60_000;
    const error = new AemError(
      `${cause.message.replace(/^login: /, "")} This answer can mean a wrong password, and repeated failures can lock the account. ` +
        `The next try is at ${new Date(until).toISOString()}, after a pause of ${minutes} ${minutes === 1 ? "minute" : "minutes"}.`,
      { code: "LOGIN_PAUSED", operation: "login", cause },
    );
    this.#pause = { until, error };
    return error;
  }
}

/**
 * If the first login fails, there is no connection and no next try. So this returns the manager's answer, with advice.
 */
export function firstLoginError(error: unknown, username: string | undefined): unknown {
  const isUnclear = isAemError(error, "LOGIN_PAUSED");
  const answer = isUnclear ? error.cause : error;
  if (!isAemError(answer) || !(isUnclear || answer instanceof AemLoginError)) return answer;
  if (!(answer instanceof AemLoginError))
    answer.message += " If the address is right, check the credentials: repeated failures can lock the account.";
  // Such a name is sent all the same, since a server may accept it.
  if (username !== undefined && !/^[^\\]+\\[^\\]+$|^[^\\]+@[^\\]+$/.test(username))
    answer.message +=
      " The user name should read DOMAIN\\user, with one backslash, or user@domain. In a shell, put it in double quotes.";
  return answer;
}
