export type DefinitionErrorCode =
  "INVALID_JSON" | "INVALID_ENCODING" | "TOO_LARGE" | "TOO_DEEP" | "NOT_A_DEFINITION" | "INVALID_OVERLAY";

/** A definition or an overlay cannot be used. The message never quotes a value, which might be a secret. */
export class DefinitionError extends Error {
  override name = "DefinitionError";
  readonly code: DefinitionErrorCode;
  /** Counted from 1. */
  readonly line: number | undefined;
  /** Counted from 1, in characters. */
  readonly column: number | undefined;

  constructor(code: DefinitionErrorCode, message: string, place?: { line: number; column: number }) {
    super(message);
    this.code = code;
    this.line = place?.line;
    this.column = place?.column;
  }
}
