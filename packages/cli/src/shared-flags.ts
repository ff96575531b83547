export const SECRETS = "Secrets come from AEM_PASSWORD, AEM_TOKEN, AEM_JWT, a profile, stdin or a hidden prompt.";

/** The flags that every command takes, in any position, under their headings in `aem help connection`. */
export const SHARED_FLAGS: Record<string, [flags: string, description: string][]> = {
  "Which manager": [
    ["--profile <name>", "a saved manager; see aem profile (AEM_PROFILE)"],
    ["--url <address>", "the manager's host or address (AEM_URL)"],
    ["--demo", "use a throw-away simulator, whatever the AEM_ variables say"],
  ],
  Login: [
    ["--username <name>", "DOMAIN\\user or user@domain (AEM_USERNAME)"],
    ["--password-stdin", "read the password from stdin"],
    ["--token-stdin", "read a personal access token from stdin"],
    ["--jwt-stdin", "read a JWT from stdin"],
  ],
  Trust: [
    ["--ca-file <file>", "trust this CA or certificate (AEM_CA_FILE)"],
    ["--fingerprint <sha256>", "trust only this certificate (AEM_FINGERPRINT)"],
    ["--insecure", "trust any certificate"],
    ["--allow-http", "allow plain http beyond loopback"],
  ],
  Requests: [
    ["--double-encode", "encode names twice, for old servers"],
    ["--concurrency <count>", "requests in flight at once (default: 8)"],
    ["--request-timeout <duration>", "time limit of each request (default: 2m)"],
  ],
  "Output and prompts": [
    ["--json", "print one JSON document"],
    ["-y, --yes", "go ahead without asking"],
    ["--verbose", "show each request on stderr"],
  ],
};
