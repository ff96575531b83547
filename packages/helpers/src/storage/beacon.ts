// A process id proves little: threads share one, containers repeat them, and the system reuses them. So a run shows
// that it lives by listening on a local socket with a random name. The system closes that socket however the run
// ends, and accepts connections for it while the run is busy or suspended. No data travels over it.
import { once } from "node:events";
import { readFile, readlink } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { hostname } from "node:os";
import { hasCode } from "./files.js";

/** Node's releases pad a shorter name in different ways, and would not find each other's sockets. */
const LINUX_NAME_LENGTH = 108;

function addressOf(id: string): string {
  const name = `aem-lock-${id}`;
  if (process.platform === "linux") return `\0${name}`.padEnd(LINUX_NAME_LENGTH, "-");
  return process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `/tmp/${name}`;
}

/** Names the machine or container. Only runs in the same place can see each other's beacons. */
export async function currentPlace(): Promise<string> {
  const onLinux = [readFile("/proc/sys/kernel/random/boot_id", "utf8"), readlink("/proc/self/ns/net")];
  const parts = await Promise.all(onLinux.map((part) => part.catch(() => "")));
  return [hostname(), ...parts].map((part) => part.trim()).join(" ");
}

/** `undefined` where the system allows no such socket. */
export async function openBeacon(id: string): Promise<{ close(): void } | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  server.on("error", () => {}).listen({ path: addressOf(id), exclusive: true });
  return once(server, "listening").then(
    () => server,
    () => undefined,
  );
}

export async function beaconIsOpen(id: string): Promise<boolean> {
  const socket = connect(addressOf(id));
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    // Another fault can come from a beacon that is open, such as that of another Windows user.
    return !hasCode(error, "ECONNREFUSED", "ENOENT");
  } finally {
    socket.destroy();
  }
}
