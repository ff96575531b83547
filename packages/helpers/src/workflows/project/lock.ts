import { tmpdir } from "node:os";
import { join } from "node:path";
import { AemError } from "@aem-sdk/client";
import type { Connection } from "../../connection/options.js";
import { beaconIsOpen, openBeacon } from "../../storage/beacon.js";
import { sha256 } from "../../storage/file-name.js";
import { managerOf } from "../../storage/format.js";
import { withLock } from "../../storage/lock.js";

/**
 * Keeps a second apply on this machine off the manager, with `FILE_LOCKED`. Two runs need share no folder and no user,
 * so the lock is a beacon with a fixed name. A lock file stands in where the system gives none.
 */
export async function withManagerLock<T>(aem: Connection, work: () => Promise<T>): Promise<T> {
  const address = managerOf({ ...aem, simulated: false })
    .toLowerCase()
    .replace(/:443(?=\/|$)/, "")
    .replace(/^localhost\b/, "127.0.0.1");
  const id = `apply-${sha256(address).slice(0, 32)}`;
  const beacon = await openBeacon(id);
  if (beacon) return work().finally(() => beacon.close());
  if (!(await beaconIsOpen(id))) return withLock(join(tmpdir(), `aem-${id}.lock`), work);
  throw new AemError(
    `Another apply or rotation for ${managerOf(aem)} runs on this machine. Wait for it to end. Nothing was changed.`,
    {
      code: "FILE_LOCKED",
    },
  );
}
