import { AemApiError, AemError } from "@aem-sdk/client";
import { type OperationId, operationTable } from "@aem-sdk/types";

/**
 * For `.catch` on an operation that came after 6.5. The login has proved the address, so an unknown route means an older
 * release. `instead` says what the user can do there.
 */
export const explainOlderRelease =
  (operation: OperationId, instead: string) =>
  (error: unknown): never => {
    const isUnknownRoute =
      error instanceof AemApiError && error.code === "HTTP_ERROR" && [404, 405].includes(error.status);
    if (!isUnknownRoute) throw error;
    const { since } = operationTable[operation];
    throw new AemError(`This manager does not know ${operation}, which needs release ${since} or later. ${instead}`, {
      code: "RELEASE_TOO_OLD",
      operation,
      cause: error,
    });
  };
