/** The reason why a definition or an overlay cannot be used. */
export type DefinitionErrorCode =
  "INVALID_JSON" | "INVALID_ENCODING" | "TOO_LARGE" | "TOO_DEEP" | "NOT_A_DEFINITION" | "INVALID_OVERLAY";

/** A definition or an overlay cannot be used. The message never quotes a value, which might be a secret. */
export class DefinitionError extends Error {
  override name = "DefinitionError";
  /** The reason, for your code to check. */
  readonly code: DefinitionErrorCode;
  /** The line of the mistake, counted from 1, if it is known. */
  readonly line: number | undefined;
  /** The column of the mistake, counted in characters from 1, if it is known. */
  readonly column: number | undefined;

  constructor(code: DefinitionErrorCode, message: string, place?: { line: number; column: number }) {
    super(message);
    this.code = code;
    this.line = place?.line;
    this.column = place?.column;
  }
}
