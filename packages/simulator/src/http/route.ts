import { type OperationInfo, operationTable } from "@aem-sdk/types";

export const CONSOLE_PATH = "/attunityenterprisemanager";
const BASE = `${CONSOLE_PATH}/api/v1/`;

export interface Match {
  operation: OperationInfo;
  /** By their names in the SDK, decoded once. Empty values are left out. */
  params: Record<string, string>;
}

const routes = Object.values(operationTable).map((operation) => ({
  operation,
  segments: operation.path.slice(1).split("/"),
}));

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function findRoute(method: string, url: string): Match | undefined {
  const [, path = "", search] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  if (!path.toLowerCase().startsWith(BASE)) return undefined;
  const given = path
    .slice(BASE.length)
    .replace(/\/{1,2}$/, "")
    .split("/");
  const query = new Map(Array.from(new URLSearchParams(search), ([key, value]) => [key.toLowerCase(), value]));
  const route = routes.find(
    ({ operation, segments }) =>
      (operation.method === method || (operation.id === "login" && method === "POST")) &&
      operation.action === query.get("action") &&
      segments.length === given.length &&
      segments.every((segment, index) => (segment.startsWith("{") ? given[index] : segment === given[index])),
  );
  if (!route) return undefined;
  const params: Record<string, string> = {};
  for (const { name, wireName, in: place } of route.operation.parameters) {
    const value =
      place === "query" ? query.get(wireName) : decode(given[route.segments.indexOf(`{${wireName}}`)] ?? "");
    if (value) params[name] = value;
  }
  return { operation: route.operation, params };
}
