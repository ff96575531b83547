import { randomBytes } from "node:crypto";
import type { Role } from "@aem-sdk/types";
import { refuse } from "../refusal.js";

const SESSION_MS = 5 * 60_000;

/** Strongest first. */
export const ROLES = ["Admin", "Designer", "Operator", "Viewer"] as const;

export interface User {
  name: string;
  group: string;
  /** Held on Enterprise Manager itself, and inherited from there. */
  role: Role;
}

export interface Session {
  id: string;
  user: User;
  lastUsed: number;
  /** The passwords behind the placeholders that this session has read. */
  placeholders: Map<string, string>;
}

export const userOf = (role: Role): User => ({
  name: `SIM\\${role.toLowerCase()}`,
  group: `SIM\\${role.toLowerCase()}s`,
  role,
});

const randomSecret = (): string => randomBytes(16).toString("hex");

export class Accounts {
  readonly token = randomSecret();
  readonly jwt = `${randomSecret()}.${randomSecret()}.${randomSecret()}`;
  readonly #sessions = new Map<string, Session>();

  constructor(public password: string) {}

  open(user: User, now: number): Session {
    this.count(now);
    const session = { id: randomSecret(), user, lastUsed: now, placeholders: new Map() };
    this.#sessions.set(session.id, session);
    return session;
  }

  use(id: string | undefined, now: number): Session {
    const session = this.#sessions.get(id ?? "");
    if (!session || now - session.lastUsed >= SESSION_MS)
      refuse("INVALID_SESSION_ID", "The session has ended or never existed.", 440);
    session.lastUsed = now;
    return session;
  }

  /** Ends one session, or all. */
  end(session?: Session): void {
    if (session) this.#sessions.delete(session.id);
    else this.#sessions.clear();
  }

  /** Forgets the sessions that have ended, and counts the rest. */
  count(now: number): number {
    for (const session of this.#sessions.values()) if (now - session.lastUsed >= SESSION_MS) this.end(session);
    return this.#sessions.size;
  }
}
