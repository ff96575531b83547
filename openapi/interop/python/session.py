"""A session for the client that OpenAPI Generator makes. Copy this file into your project."""

import json
import threading
from base64 import b64encode
from urllib.parse import quote

import aem_client as aem
from aem_client.rest import RESTResponse

HEADER = "EnterpriseManager.APISessionID"
TIMEOUT_SECONDS = 120


def error_code(body: str | bytes | None) -> str:
    """The code in a refusal's body, such as `error.body`. It is empty if there is none, as when a gateway answers."""
    try:
        return json.loads(body or "")["error_code"]
    except (ValueError, LookupError, TypeError):
        return ""


class Session(aem.ApiClient):
    """A client that logs in when it needs to. The address ends in /attunityenterprisemanager.

    It trusts only the PEM certificates in `ca_file`. Without `ca_file`, it trusts the system's CAs.
    """

    def __init__(self, address: str, username: str, password: str, ca_file: str | None = None) -> None:
        # With retries on, urllib3 resends a PUT or a DELETE whose reply was lost, and follows redirects.
        configuration = aem.Configuration(host=address + "/api/v1", ssl_ca_cert=ca_file, retries=False)
        super().__init__(configuration)
        basic = "Basic " + b64encode(f"{username}:{password}".encode()).decode()
        self._sessions = aem.SessionsApi(aem.ApiClient(configuration, "Authorization", basic))
        self._lock = threading.Lock()
        self._id: str | None = None
        self._rejected: aem.ApiException | None = None

    def import_task(self, server: str, task: str, definition: bytes) -> None:
        """Sends the file byte for byte. The generated `import_task` takes only parsed JSON."""
        self._import(f"/servers/{quote(server, safe='')}/tasks/{quote(task, safe='')}", definition)

    def import_all(self, server: str, definition: bytes) -> None:
        """Sends the file byte for byte. The generated `import_all` takes only parsed JSON."""
        self._import(f"/servers/{quote(server, safe='')}", definition)

    def _import(self, path: str, definition: bytes) -> None:
        url = f"{self.configuration.host}{path}?action=import"
        response = self.call_api("POST", url, {"Content-Type": "application/json"}, definition)
        response.read()
        self.response_deserialize(response, {"200": None, "4XX": "ErrorReply", "500": "ErrorReply"})

    def call_api(self, method, url, header_params=None, body=None, post_params=None, _request_timeout=None):
        """Sends a call a second time only if the session had ended, because the server then did nothing."""
        timeout = _request_timeout or TIMEOUT_SECONDS
        used = None
        for _attempt in range(2):
            used = self._session_other_than(used)
            headers = {**(header_params or {}), HEADER: used}
            if isinstance(body, bytes):
                pool = self.rest_client.pool_manager
                response = RESTResponse(pool.request(method, url, body=body, headers=headers, timeout=timeout))
            else:
                response = super().call_api(method, url, headers, body, post_params, timeout)
            ended = response.status != 200 and error_code(response.read()) == "INVALID_SESSION_ID"
            if not ended and response.status != 440:
                break
        return response

    def _session_other_than(self, ended: str | None) -> str:
        """Logs in, unless another call has already replaced the ended session."""
        with self._lock:
            if self._rejected:
                raise self._rejected
            if self._id and self._id != ended:
                return self._id
            response = self._sessions.login_without_preload_content(_request_timeout=TIMEOUT_SECONDS)
            body = response.data.decode(errors="replace")
            self._id = response.headers.get(HEADER) if response.status == 200 else None
            if self._id:
                return self._id
            refusal = aem.ApiException(response.status, "The login failed.", body=body)
            # A rejected password can lock the account if it is sent again. Only an outage allows another try.
            if response.status not in (502, 503, 504):
                self._rejected = refusal
            raise refusal
