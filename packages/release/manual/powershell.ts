import { spawnSync } from "node:child_process";

/** With these, pwsh calls no host and needs no ICU library. */
export const POWERSHELL_ENV = {
  POWERSHELL_TELEMETRY_OPTOUT: "1",
  POWERSHELL_UPDATECHECK: "Off",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
};

export const hasPowerShell = spawnSync("sh", ["-c", "command -v pwsh"]).status === 0;
export const NO_POWERSHELL = "PowerShell is skipped, because pwsh is not on the PATH.";
