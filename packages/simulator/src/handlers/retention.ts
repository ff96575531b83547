import type { RetentionBarrier } from "@aem-sdk/types";
import type { Context } from "../http/context.js";
import { textField } from "../http/fields.js";
import { refuse } from "../refusal.js";

const DURATION = /^P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;

export const isUtcTime = (text: string): boolean =>
  /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/.test(text) && !Number.isNaN(Date.parse(text));

export const retentionHandlers = {
  /** The simulator stores no change data, so there is only the request to check. */
  deleteOldChangeData(context: Context): undefined {
    const { name } = context.task;
    const cutoff =
      textField(context.object(), "timestamp_or_offset") ||
      refuse("AEM_MISSING_FIELD", '"timestamp_or_offset" is required.');
    if (!isUtcTime(cutoff) && !DURATION.test(cutoff))
      refuse("AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT", `The cut-off for "${name}" is no UTC time or duration.`);
  },

  setChangeDataRetentionBarrier(context: Context): undefined {
    const { barriers } = context.task;
    const body = context.object();
    const application = textField(body, "application") || refuse("AEM_MISSING_FIELD", '"application" is required.');
    const point = textField(body, "retention_point");
    if (!point) barriers.delete(application);
    else if (isUtcTime(point)) barriers.set(application, point);
    else refuse("AEM_INVALID_TIMESTAMP_FORMAT", "retention_point must be a UTC time with a Z.");
  },

  getChangeDataRetentionBarrier({ task }: Context): RetentionBarrier {
    const [application = null, retention_point = null] =
      [...task.barriers].sort(([, a], [, b]) => Date.parse(a) - Date.parse(b))[0] ?? [];
    return { application, retention_point };
  },
};
