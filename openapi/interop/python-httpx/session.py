"""A session for the client that openapi-python-client makes. Copy this file into your project."""

import json
import ssl
import threading
from urllib.parse import quote

import httpx
from aem_client import Client

HEADER = "EnterpriseManager.APISessionID"
TIMEOUT_SECONDS = 120


class Refusal(Exception):
    """Raised for any status but 200. `code` is empty if the reply has none, as when a gateway answers.

    Left alone, the generated client returns a refusal as if it were a result, and fails on status 440.
    """

    def __init__(self, response: httpx.Response) -> None:
        super().__init__(f"HTTP {response.status_code} {response.text}")
        self.status = response.status_code
        try:
            self.code: str = response.json()["error_code"]
        except (ValueError, LookupError, TypeError):
            self.code = ""


def connect(address: str, username: str, password: str, ca_file: str | None = None) -> Client:
    """Gives a client that logs in when it needs to. The address ends in /attunityenterprisemanager.

    The client trusts only the PEM certificates in `ca_file`. Without `ca_file`, it trusts the system's CAs.
    """
    base = address + "/api/v1"
    session = _Session(base, (username, password), ssl.create_default_context(cafile=ca_file))
    return Client(base, timeout=httpx.Timeout(TIMEOUT_SECONDS), httpx_args={"transport": session})


def import_task(client: Client, server: str, task: str, definition: bytes) -> None:
    """Sends the file byte for byte. The generated `import_task` takes only parsed JSON."""
    _import(client, f"/servers/{quote(server, safe='')}/tasks/{quote(task, safe='')}", definition)


def import_all(client: Client, server: str, definition: bytes) -> None:
    """Sends the file byte for byte. The generated `import_all` takes only parsed JSON."""
    _import(client, f"/servers/{quote(server, safe='')}", definition)


def _import(client: Client, path: str, definition: bytes) -> None:
    headers = {"Content-Type": "application/json"}
    client.get_httpx_client().post(f"{path}?action=import", content=definition, headers=headers)


def _body_of(request: httpx.Request) -> bytes:
    """putServer needs `$type` first, but the generated client starts with the keys that it does not know."""
    body = request.read()
    if request.url.path.endswith("/def") and request.headers.get("Content-Type") == "application/json":
        settings = json.loads(body)
        return json.dumps({"$type": settings["$type"], **settings}).encode()
    return body


class _Session(httpx.BaseTransport):
    def __init__(self, base: str, credentials: tuple[str, str], trust: ssl.SSLContext) -> None:
        # httpx resends nothing, and follows no redirect.
        self._http = httpx.Client(base_url=base, verify=trust, timeout=TIMEOUT_SECONDS)
        self._credentials = credentials
        self._lock = threading.Lock()
        self._id: str | None = None
        self._rejected: Refusal | None = None

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        """Sends a call a second time only if the session had ended, because the server then did nothing."""
        body = _body_of(request)
        headers = {name: value for name, value in request.headers.items() if name in ("accept", "content-type")}
        used = None
        for _attempt in range(2):
            used = self._session_other_than(used)
            response = self._http.request(
                request.method, request.url, content=body, headers={**headers, HEADER: used}, extensions=request.extensions
            )
            if response.status_code == 200:
                return response
            refusal = Refusal(response)
            if refusal.status != 440 and refusal.code != "INVALID_SESSION_ID":
                break
        raise refusal

    def _session_other_than(self, ended: str | None) -> str:
        """Logs in, unless another call has already replaced the ended session."""
        with self._lock:
            if self._rejected:
                raise self._rejected
            if self._id and self._id != ended:
                return self._id
            response = self._http.get("/login", auth=self._credentials)
            self._id = response.headers.get(HEADER) if response.status_code == 200 else None
            if self._id:
                return self._id
            refusal = Refusal(response)
            # A rejected password can lock the account if it is sent again. Only an outage allows another try.
            if refusal.status not in (502, 503, 504):
                self._rejected = refusal
            raise refusal

    def close(self) -> None:
        self._http.close()
