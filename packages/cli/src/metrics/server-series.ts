// What each metric reads from a server.
import type { ServerStatus } from "@aem-sdk/helpers";
import { by, MB, type Series, times } from "./series.js";

export const SERVER_SERIES: Series<ServerStatus> = {
  info: [
    "Always 1. The labels describe the server.",
    ({ product, version, details }) => [
      [{ product, version: version ?? "", platform: details?.configuration?.platform ?? "" }, 1],
    ],
  ],
  tasks: [
    "The server's tasks, by state.",
    ({ details }) => {
      const { running, stopped, recovering, error } = details?.task_summary ?? {};
      return by("state", {
        RUNNING: times(running),
        STOPPED: times(stopped),
        RECOVERY: times(recovering),
        ERROR: times(error),
      });
    },
  ],
  tasks_defined: ["All tasks of the server, in any state.", ({ details }) => times(details?.task_summary?.total)],
  license_valid: [
    "Whether the server's licence is valid.",
    ({ license }) => license && license.state === "VALID_LICENSE",
  ],
  license_expiry_timestamp_seconds: [
    "When the server's licence ends.",
    ({ license }) => times(license?.expiresAt?.getTime(), 0.001),
  ],
  license_remaining_seconds: [
    "Time until the server's licence ends. The manager counts it in whole days.",
    ({ license }) => times(license?.daysLeft, 86_400),
  ],
  memory_bytes: ["Memory that the server's running tasks use.", ({ memoryMb }) => times(memoryMb, MB)],
  disk_bytes: ["Disk space that the server's tasks use.", ({ diskMb }) => times(diskMb, MB)],
  cpu_ratio: ["CPU use of the server's machine, from 0 to 1.", ({ cpuPercent }) => times(cpuPercent, 0.01)],
  replicate_cpu_ratio: [
    "CPU use of Replicate and its tasks, where 1 is 100 percent.",
    ({ details }) => times(details?.resource_utilization?.attunity_cpu_percentage, 0.01),
  ],
};
