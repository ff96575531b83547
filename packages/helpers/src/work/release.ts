import { AemApiError, AemError } from "@aem-sdk/client";
import { type OperationId, operationTable } from "@aem-sdk/types";

/**
 * Pass the result to `.catch` on an operation that is newer than release 6.5. The login has proved that the address is
 * right, so an unknown route means an older release. `instead` tells the user what to do on that release.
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
