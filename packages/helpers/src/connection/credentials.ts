import { AemArgumentError } from "@aem-sdk/client";

export type CredentialFields = Partial<Record<"username" | "password" | "token" | "jwt", string>>;

/**
 * Removes the spaces and line ends that a file or a pipe adds around a value, and refuses control characters. The
 * manager would reject such a login, and each rejection counts towards locking the account.
 */
export function cleanCredentials({ username, password, token, jwt }: CredentialFields): CredentialFields {
  return {
    username: checked("user name", username?.trim()),
    password: checked("password", password && withoutBlankLines(password)),
    token: checked("token", token?.trim()),
    jwt: checked("JWT", jwt?.trim()),
  };
}

/** Keeps the spaces on the password's own line, because they can be part of the password. */
function withoutBlankLines(text: string): string {
  const lines = text.replace(/^\uFEFF/, "").split(/[\r\n]/);
  return lines.length === 1 ? lines.join() : lines.filter((line) => line.trim()).join("\n");
}

function checked(label: string, value: string | undefined): string | undefined {
  if (!/\p{Cc}/u.test(value ?? "")) return value;
  throw new AemArgumentError(
    `The ${label} holds a control character, such as a tab or a line break, so it was not sent. ` +
      "Give it alone on one line. In code, write each backslash twice.",
  );
}
