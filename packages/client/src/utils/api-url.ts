import { AemArgumentError } from "../errors/classes.js";

const CONSOLE = "/attunityenterprisemanager";

/** Turns whatever address was pasted into that of the API. Errors never quote it, since it may hold a password. */
export function apiUrl({ url, allowHttp }: { url: string; allowHttp?: boolean }): string {
  const text = typeof url === "string" ? url.trim() : "";
  const absolute = text.includes("://") ? text : `https://${text}`;
  // `https:/host` and `https//host` would be read as a host named "https".
  if (!/^https?:\/\/(?!\/|ht+ps?\W?[\\/])/i.test(absolute) || !URL.canParse(absolute)) {
    throw new AemArgumentError('"url" must be a host, host:port or an https address, such as em.example.com.');
  }
  const { protocol, hostname, origin, pathname, username, password } = new URL(absolute);
  if (username || password) throw new AemArgumentError('"url" must not hold a user name or password.');
  if (protocol === "http:" && allowHttp !== true && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) {
    throw new AemArgumentError(
      `Plain http would show your credentials on the way to ${hostname}. Use https, or set allowHttp.`,
    );
  }
  const path = pathname.replace(/\/+$/, "");
  if (/\/api\/v1$/i.test(path)) return origin + path;
  const at = `${path}/`.toLowerCase().indexOf(`${CONSOLE}/`);
  return `${origin}${at < 0 ? path || CONSOLE : path.slice(0, at) + CONSOLE}/api/v1`;
}
