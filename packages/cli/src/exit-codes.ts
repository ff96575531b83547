export const EXIT = { done: 0, failed: 1, usage: 2, findings: 3, login: 4, interrupted: 130 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export const MEANINGS: Record<ExitCode, string> = {
  0: "done",
  1: "failed, fully or in part",
  2: "wrong usage, or --yes is needed",
  3: "findings or differences",
  4: "login refused",
  130: "interrupted",
};

/** The command line cannot be carried out as given. */
export class UsageError extends Error {}
