/// <reference lib="esnext.disposable" preserve="true" />
import type { Role } from "@aem-sdk/types";
import type { Controls } from "./controls.js";

/** A running simulator: its address, its credentials and its controls. */
export interface Simulator extends Controls, AsyncDisposable {
  /** The console's address, ending in `/attunityenterprisemanager`. */
  readonly url: string;
  /** The name of the user with the Admin role. */
  readonly username: string;
  /** The current password of every user. `setPassword` changes it. */
  readonly password: string;
  /** The simulator's certificate, as PEM text. Give it to `connect` as `tls.ca`. */
  readonly ca: string;
  /** The certificate's SHA-256 fingerprint. */
  readonly fingerprint: string;
  /** A user name for each role. All share `password`. */
  readonly users: Readonly<Record<Role, string>>;
  /** A personal access token and a JWT. Each logs in as the Admin. */
  readonly tokens: { readonly token: string; readonly jwt: string };
  /**
   * Puts back the estate, clock, timing, behaviours and password that the simulator started with. It ends all sessions,
   * and forgets all calls and faults. The address, certificate and tokens stay.
   */
  reset(): void;
  /** Ends the simulator, and closes its port. */
  close(): Promise<void>;
  /** Resolves when the simulator has closed, also when a request to `/_simulator/close` did that. */
  readonly closed: Promise<void>;
}
