import { AemError } from "@aem-sdk/client";

/** One fault in one of a project's files. It never quotes a value, which might be a secret. */
export interface ProjectProblem {
  /** Starts with the `dir` that was given. */
  path: string;
  /** Counted from 1. A fault of the whole file is at line 1, column 1. */
  line: number;
  column: number;
  message: string;
}

/** A project's files cannot be used. `code` is `INVALID_FILE`, and the message has one line for each problem. */
export class ProjectError extends AemError {
  override name = "ProjectError";

  constructor(readonly problems: readonly ProjectProblem[]) {
    const count = new Set(problems.map(({ path }) => path)).size;
    const lines = problems.map(({ path, line, column, message }) =>
      `${path}:${line}:${column}: ${message}`.replace(/\p{Cc}/gu, " "),
    );
    const files = count === 1 ? "1 file of the project is" : `${count} files of the project are`;
    super(`${files} not usable. Nothing was changed.\n${lines.join("\n")}`, { code: "INVALID_FILE" });
  }
}
