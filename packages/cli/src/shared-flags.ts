export const SECRETS = "Secrets come from AEM_PASSWORD, AEM_TOKEN, AEM_JWT, a profile, stdin or a hidden prompt.";

/** The flags that every command takes, in any position, under their headings in `aem help connection`. */
export const SHARED_FLAGS: Record<string, [flags: string, description: string][]> = {
  "Which manager": [
    ["--profile <name>", "use this saved manager; see aem profile (AEM_PROFILE)"],
    ["--url <address>", "the manager's host name or address (AEM_URL)"],
    ["--demo", "use a temporary simulator, and ignore the AEM_ variables"],
  ],
  Login: [
    ["--username <name>", "the account, as DOMAIN\\user or user@domain (AEM_USERNAME)"],
    ["--password-stdin", "read the password from stdin"],
    ["--token-stdin", "read a personal access token from stdin"],
    ["--jwt-stdin", "read a JWT from stdin"],
  ],
  Trust: [
    ["--ca-file <file>", "trust the CA or the certificate in this file (AEM_CA_FILE)"],
    ["--fingerprint <sha256>", "trust only the certificate with this fingerprint (AEM_FINGERPRINT)"],
    ["--insecure", "do not check the manager's certificate; this is unsafe"],
    ["--allow-http", "allow plain HTTP to another machine; the password then travels unencrypted"],
  ],
  Requests: [
    ["--double-encode", "percent-encode the names in a URL twice, which some old servers need"],
    ["--concurrency <count>", "send at most this many requests at once (default: 8)"],
    ["--request-timeout <duration>", "how long to wait for the reply to each request (default: 2m)"],
  ],
  "Output and prompts": [
    ["--json", "print the result as one JSON document"],
    ["-y, --yes", "make the change without asking for confirmation"],
    ["--verbose", "print each request on stderr"],
  ],
};
