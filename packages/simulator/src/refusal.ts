import type { ErrorCode } from "@aem-sdk/types";

export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function refuse(code: ErrorCode, message: string, status = 500): never {
  throw new Refusal(code, message, status);
}
