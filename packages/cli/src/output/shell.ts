export const SHELLS = ["sh", "powershell", "cmd"] as const;

export type Shell = (typeof SHELLS)[number];

const ASSIGN: Record<Shell, (name: string, value: string) => string> = {
  sh: (name, value) => `export ${name}='${value.replaceAll("'", "'\\''")}'`,
  // PowerShell takes the typographic single quotes for plain ones.
  powershell: (name, value) => `$env:${name} = '${value.replace(/['‘’‚‛]/g, "$&$&")}'`,
  cmd(name, value) {
    // No escape of these works both at the prompt and in a batch file.
    if (/[%"]/.test(value))
      throw new Error(`cmd cannot set ${name} to ${value}. Set TEMP to a folder without % or " in its path.`);
    return `set "${name}=${value}"`;
  },
};

/** The lines that set variables in a shell. */
export const assignments = (shell: Shell, variables: Record<string, string>): string[] =>
  Object.entries(variables).map(([name, value]) => ASSIGN[shell](name, value));
