/// <reference lib="esnext.disposable" preserve="true" />
import type { Role } from "@aem-sdk/types";
import type { Controls } from "./controls.js";

export interface Simulator extends Controls, AsyncDisposable {
  /** The console's address, ending in `/attunityenterprisemanager`. */
  readonly url: string;
  /** The Admin. */
  readonly username: string;
  /** The present one, which `setPassword` changes. */
  readonly password: string;
  /** The certificate, as PEM text. */
  readonly ca: string;
  /** The certificate's SHA-256 fingerprint. */
  readonly fingerprint: string;
  /** A user name for each role. All share `password`. */
  readonly users: Readonly<Record<Role, string>>;
  /** Other ways to log in as the Admin. */
  readonly tokens: { readonly token: string; readonly jwt: string };
  /**
   * Puts back the estate, clock, timing, behaviours and password that the simulator started with. It ends all sessions,
   * and forgets all calls and faults. The address, certificate and tokens stay.
   */
  reset(): void;
  close(): Promise<void>;
  /** Resolves when the simulator has closed, also when a request to `/_simulator/close` did that. */
  readonly closed: Promise<void>;
}
