# For client generators: one operation for each call, open enums as text, and unions flattened.
# Generated from openapi/src by `pnpm generate`. Do not edit.
openapi: 3.0.3
info:
  title: Enterprise Manager REST API
  version: 0.1.0
  license:
    name: MIT
    url: https://opensource.org/license/mit
  description: >
    An independent description of the REST API of Qlik (Attunity) Enterprise Manager, which manages Replicate and
    Compose

    servers. It is not affiliated with Qlik, and it has not been run against a real Enterprise Manager.


    - **Sessions.** Call `login`, and send the header that it returns with every later call. A session ends five minutes
      after its last request. You then get status 440, or the code `INVALID_SESSION_ID` with any status. Log in again.
    - **Errors.** Enterprise Manager refuses most calls with status 500 and `{error_code, error_message}`, so do not
    retry
      because of a 500. A gateway in front of it can answer with any status and an HTML page.
    - **Changes.** If you get no clear answer to a change, read the state before you send the change again.

    - **Times** in replies are UTC without a `Z`. A number of `-1` means "not available".

    - **State.** After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds.

    - **Requests.** Use HTTP/1.1. Give every POST and PUT a `Content-Length`, also when it is 0. Percent-encode names
    once.

    - **New releases** add fields and enum values, so accept ones that you do not know.

    - **Evidence** says how each operation is known. `vendor-client` means that the vendor's own client sends it,
      `documented` that only the vendor's help describes it, and `inferred` that it follows similar operations.
    - **Code samples.** For curl, set `AEM_URL` to `https://<host>/attunityenterprisemanager` and `AEM_USERNAME` to your
      account. Run the sample of `login` first. It writes the session header to `session.txt`, so keep that file private.

    ## General errors


    Any call can fail with one of these values of `error_code`.


    - `UNAUTHORIZED_REQUEST`: The credentials are wrong, or the account lacks the role.

    - `INVALID_SESSION_ID`: The session has ended or never existed. The call had no effect.

    - `DESERIALIZE_TO_TYPE`: The request body does not have the JSON form that the operation needs.

    - `AEM_MISSING_FIELD`: A required value in the request is missing or empty.

    - `AEM_SERVER_NOT_FOUND`: Enterprise Manager has no server with that name.

    - `AEM_SERVER_NOT_MONITORED`: Monitoring is switched off for the server.

    - `AEM_SERVER_NOT_CONNECTED`: Enterprise Manager cannot reach the server now.

    - `AEM_SERVER_LICENSE_EXPIRED`: The server's licence has expired.

    - `AEM_SERVER_INVALID_LICENSE`: The server's licence is not valid.

    - `LICENSE_NOT_FOUND`: Enterprise Manager has no Replication Management licence. Your account may register one.

    - `LICENSE_NOT_FOUND_CONTACT_ADMIN`: Enterprise Manager has no Replication Management licence. Ask an Admin to
    register one.

    - `LICENSE_EVALUATION_EXPIRED`: The trial of the Replication Management or Replication Analytics module has expired.

    - `LICENSE_TERM_EXPIRED`: The licence of the Replication Management or Replication Analytics module has expired.

    - `LICENSE_INVALID_SIGNATURE`: The licence of an Enterprise Manager module has an invalid signature.

    - `LICENSE_HOST_MISMATCH`: The licence of an Enterprise Manager module was issued for another machine.


    **This document is for client generators.** It gives each `?action=` an operation of its own, so some of its paths

    differ only in the name of a variable. Strict validators call those paths equivalent, and may refuse the document.
    Give

    validators, mocks and gateways `aem.yaml` instead.
servers:
  - url: https://{host}/attunityenterprisemanager/api/v1
    variables:
      host:
        default: em.example.test
        description: The Enterprise Manager machine, with `:port` unless it is 443.
security:
  - session: []
tags:
  - name: Sessions
    description: Opening and ending a session with Enterprise Manager.
  - name: Servers
    description: The Replicate and Compose servers that Enterprise Manager manages.
  - name: Tasks
    description: Reading, running, copying, exporting and importing tasks.
  - name: Tables
    description: The tables of a Replicate task.
  - name: Endpoints
    description: The source and target databases of a Replicate server.
  - name: Retention
    description: Deleting stored change data after the applications have read it.
  - name: Security
    description: Access control lists (ACLs), and the audit trail.
x-general-errors:
  - UNAUTHORIZED_REQUEST
  - INVALID_SESSION_ID
  - DESERIALIZE_TO_TYPE
  - AEM_MISSING_FIELD
  - AEM_SERVER_NOT_FOUND
  - AEM_SERVER_NOT_MONITORED
  - AEM_SERVER_NOT_CONNECTED
  - AEM_SERVER_LICENSE_EXPIRED
  - AEM_SERVER_INVALID_LICENSE
  - LICENSE_NOT_FOUND
  - LICENSE_NOT_FOUND_CONTACT_ADMIN
  - LICENSE_EVALUATION_EXPIRED
  - LICENSE_TERM_EXPIRED
  - LICENSE_INVALID_SIGNATURE
  - LICENSE_HOST_MISMATCH
paths:
  /login:
    get:
      operationId: login
      tags:
        - Sessions
      summary: Log in
      description: >-
        Opens a session with Basic credentials, and returns the session id in a header. Servers also accept POST. Do not
        repeat a rejected password, because Active Directory can lock the account.


        - **Role:** Viewer on Enterprise Manager

        - **Errors:** `UNAUTHORIZED_REQUEST`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          manager: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - UNAUTHORIZED_REQUEST
      security:
        - basic: []
      responses:
        "200":
          description: The session is open. The body is empty and labelled `text/html`.
          headers:
            EnterpriseManager.APISessionID:
              required: true
              description: The session id. Send this header with every later call, and keep it as secret as the password.
              schema:
                type: string
                format: password
              example: q3Zk7Lw0R_mYtB5xNc8-Hg
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/login" \
              -u "$AEM_USERNAME" -D - -o /dev/null | grep -i APISessionID > session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.close();
  /logout:
    get:
      operationId: logout
      tags:
        - Sessions
      summary: Log out
      description: |-
        Ends the session now. Without this call, a session ends five minutes after its last request.

        - **Role:** Viewer on Enterprise Manager
        - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 6.5
        - **Evidence:** documented
        - **Safe to send twice:** yes
      x-aem:
        roles:
          manager: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: documented
        errors: []
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/logout" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.logout();
            await aem.close();
  /servers:
    get:
      operationId: getServerList
      tags:
        - Servers
      summary: List servers
      description: |-
        Lists the servers, including the ones that Enterprise Manager cannot reach. Check the `state` of each server.

        - **Role:** Viewer on All Servers
        - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 6.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      x-aem:
        roles:
          servers: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors: []
      responses:
        "200":
          description: The servers that your account may see.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerList"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getServerList();
            await aem.close();
  /servers/{server}:
    get:
      operationId: getServerDetails
      tags:
        - Servers
      summary: Get a server's details
      description: |-
        Returns a server's state, licence, task counts and resource use.

        - **Role:** Viewer on the server
        - **Errors:** `AEM_SERVER_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 6.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      x-aem:
        roles:
          server: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_SERVER_NOT_FOUND
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      responses:
        "200":
          description: The state, licence and resource use of the server.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerDetailsReply"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getServerDetails({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/def:
    get:
      operationId: getServer
      tags:
        - Servers
      summary: Get a server's connection settings
      description: >-
        Returns the settings with which Enterprise Manager connects to a server, in the form that `putServer` takes. The
        reply has a placeholder for the password, which is valid only in this session.


        - **Role:** Operator on the server

        - **Errors:** `AEM_GET_SERVER_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          server: Operator
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_GET_SERVER_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      responses:
        "200":
          description: The connection settings of the server.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Server"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/def" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getServer({
              server: "prod-1",
            });
            await aem.close();
    put:
      operationId: putServer
      tags:
        - Servers
      summary: Add a server or replace its connection settings
      description: >-
        Adds a server to Enterprise Manager, or replaces all its connection settings. To change a server, first read its
        settings with `getServer` in the same session. To add a server, you need the Admin role on All Servers.


        - **Role:** Admin on the server

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_PUT_SERVER_INNER_ERR`, `AEM_INVALID_SERVER_TYPE`,
        `AEM_NAME_URL_MISMATCH`, `AEM_EMPTY_HOST`, `AEM_EMPTY_PORT`, `AEM_EMPTY_USERNAME`, `AEM_EMPTY_PASSWORD`,
        `AEM_INVALID_PORT`, `AEM_INVALID_USERNAME`, `AEM_INVALID_DESC`, `AEM_INVALID_HOST`, `AEM_INVALID_NAME`,
        `AEM_HOST_PORT_ALREADY_EXIST`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          server: Admin
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - DESERIALIZE_TO_TYPE
          - AEM_PUT_SERVER_INNER_ERR
          - AEM_INVALID_SERVER_TYPE
          - AEM_NAME_URL_MISMATCH
          - AEM_EMPTY_HOST
          - AEM_EMPTY_PORT
          - AEM_EMPTY_USERNAME
          - AEM_EMPTY_PASSWORD
          - AEM_INVALID_PORT
          - AEM_INVALID_USERNAME
          - AEM_INVALID_DESC
          - AEM_INVALID_HOST
          - AEM_INVALID_NAME
          - AEM_HOST_PORT_ALREADY_EXIST
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      requestBody:
        required: true
        description: All connection settings of the server. `$type` must be the first key.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Server"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/def" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"$type":"AemReplicateServer","name":"prod-1","description":"Shop and billing","host":"rep1.example.test","port":"443","username":"CORP\\svc-replicate","password":"{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}","verify_server_certificate":true,"monitored":true}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putServer({
              server: "prod-1",
              body: {
                "$type": "AemReplicateServer",
                "name": "prod-1",
                "description": "Shop and billing",
                "host": "rep1.example.test",
                "port": "443",
                "username": "CORP\\svc-replicate",
                "password": "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}",
                "verify_server_certificate": true,
                "monitored": true
              },
            });
            await aem.close();
    delete:
      operationId: deleteServer
      tags:
        - Servers
      summary: Remove a server from Enterprise Manager
      description: >-
        Removes the server from Enterprise Manager, with its messages and with the roles on the server, its tasks and
        its endpoints. The call works in any state of the server.


        - **Role:** Admin on the server

        - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_DELETE_SERVER_INNER_ERR`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          server: Admin
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_SERVER_NOT_FOUND
          - AEM_DELETE_SERVER_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1/def" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteServer({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/license/def:
    put:
      operationId: putServerLicense
      tags:
        - Servers
      summary: Register a server's licence
      description: >-
        Replaces the licence of a Replicate server.


        - **Role:** Admin on the server

        - **Errors:** `AEM_PUT_SRV_LIC_INNER_ERR`, `AEM_SRV_LIC_INVALID_FORMAT`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          server: Admin
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_PUT_SRV_LIC_INNER_ERR
          - AEM_SRV_LIC_INVALID_FORMAT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      requestBody:
        required: true
        description: The licence file from the vendor. Send its bytes unchanged.
        content:
          text/plain:
            schema:
              $ref: "#/components/schemas/LicenseFile"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/license/def" \
              -H @session.txt \
              -H "Content-Type: text/plain" \
              --data-binary @license.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { readFile } from "node:fs/promises";
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putServerLicense({
              server: "prod-1",
              body: await readFile("license.txt"),
            });
            await aem.close();
  /servers/{server_to_export}:
    get:
      operationId: exportAll
      tags:
        - Servers
      summary: Export a whole server
      description: >-
        Returns the server's tasks, endpoints and settings as one definition. It needs Replicate 5.2 or later.


        - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Operator on All Endpoints

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_NO_PERMISSION_ON_TASK`,
        `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          manager: Admin
          server: Admin
          tasks: Designer
          endpoints: Operator
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_METHOD_NOT_SUPPORTED_VERSION
          - AEM_EXPORT_NO_PERMISSION_ON_TASK
          - AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT
      parameters:
        - name: server_to_export
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ExportAction"
          example: export
      responses:
        "200":
          description: The exported definition. Save the bytes unchanged, because some releases start the file with a `//` comment
            line.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/JSON: {}
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1?action=export" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.exportAll({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server_to_import}:
    post:
      operationId: importAll
      tags:
        - Servers
      summary: Import into a server
      description: >-
        Merges the tasks, endpoints and settings of a definition into the server. An import never removes anything that
        the definition leaves out. An import is the only way to create an endpoint. It needs Replicate 5.2 or later.


        - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Designer on All Endpoints

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_IMPORT_NO_PERMISSION_ON_TASK`,
        `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_CONTENT_EMPTY`, `AEM_IMPORT_INVALID_CONTENT`, the general
        errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          manager: Admin
          server: Admin
          tasks: Designer
          endpoints: Designer
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_METHOD_NOT_SUPPORTED_VERSION
          - AEM_IMPORT_NO_PERMISSION_ON_TASK
          - AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT
          - AEM_IMPORT_CONTENT_EMPTY
          - AEM_IMPORT_INVALID_CONTENT
      parameters:
        - name: server_to_import
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ImportAction"
          example: import
      requestBody:
        required: true
        description: A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged.
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1?action=import" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary @definition.json
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { readFile } from "node:fs/promises";
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.importAll({
              server: "prod-1",
              body: await readFile("definition.json"),
            });
            await aem.close();
  /servers/{server}/tasks:
    get:
      operationId: getTaskList
      tags:
        - Tasks
      summary: List a server's tasks
      description: |-
        Returns the name, state and tags of every task on a server.

        - **Role:** Viewer on All Tasks
        - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 6.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      x-aem:
        roles:
          tasks: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors: []
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      responses:
        "200":
          description: The tasks of the server, with their states.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskList"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTaskList({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/tasks/{task}:
    get:
      operationId: getTaskDetails
      tags:
        - Tasks
      summary: Get a task's details
      description: >-
        Returns a task's state, load progress, counters and latency. Replicate tasks and Compose tasks have different
        fields.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          task: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
      responses:
        "200":
          description: The state, progress and counters of the task.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskDetails"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTaskDetails({
              server: "prod-1",
              task: "orders",
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_run}:
    post:
      operationId: runTask
      tags:
        - Tasks
      summary: Start a task
      description: >-
        Starts a stopped task, and waits until it runs or fails. The option `RELOAD_TARGET` replaces the data on the
        target. Just after the call, the task's details can still show the previous run as stopped and completed.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_RUNNING`, `AEM_TASK_IN_RECOVERY`,
        `AEM_WRONG_OPTION_FOR_CDCPOSITION`, `AEM_CDC_POSITION_ERR_FORMAT`, `AEM_RUN_TASK_TIMEOUT`,
        `AEM_RUN_TASK_INNER_ERR`, `AEM_RUN_TASK_NO_SRC_NO_TRG`, `AEM_RUN_TASK_NO_SRC`, `AEM_RUN_TASK_TRG`,
        `AEM_RUN_TASK_NOT_FL_NOR_CDC`, `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          task: Operator
        effect: change
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TASK_ALREADY_RUNNING
          - AEM_TASK_IN_RECOVERY
          - AEM_WRONG_OPTION_FOR_CDCPOSITION
          - AEM_CDC_POSITION_ERR_FORMAT
          - AEM_RUN_TASK_TIMEOUT
          - AEM_RUN_TASK_INNER_ERR
          - AEM_RUN_TASK_NO_SRC_NO_TRG
          - AEM_RUN_TASK_NO_SRC
          - AEM_RUN_TASK_TRG
          - AEM_RUN_TASK_NOT_FL_NOR_CDC
          - AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_run
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/RunAction"
          example: run
        - name: option
          in: query
          required: true
          x-sdk-name: option
          description: How the task starts. `RESUME_PROCESSING` continues from where it stopped, and `RELOAD_TARGET` replaces the
            data on the target. Give an option for a Compose task too.
          schema:
            $ref: "#/components/schemas/RunOption"
          example: RESUME_PROCESSING_FROM_TIMESTAMP
        - name: timeout
          in: query
          x-sdk-name: timeoutSeconds
          description: How many seconds the server waits for the result. When that time has passed, the server answers and the
            work continues. Give your HTTP client a longer time limit than this.
          schema:
            type: integer
            format: int32
            minimum: 0
            default: 60
          example: 60
      requestBody:
        required: false
        description: The position from which the task starts. Send it only with an option that starts from a time, a log
          position or a checkpoint on the target.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunPosition"
      responses:
        "200":
          description: The state that the task reached. Check `state`, because `ERROR` also comes with status 200.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskActionResult"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X POST
            "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=run&option=RESUME_PROCESSING_FROM_TIMESTAMP&timeout=60"
            \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"cdcposition":"2026-03-02T09:15:00"}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.runTask({
              server: "prod-1",
              task: "orders",
              option: "RESUME_PROCESSING_FROM_TIMESTAMP",
              timeoutSeconds: 60,
              body: {
                "cdcposition": "2026-03-02T09:15:00"
              },
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_stop}:
    post:
      operationId: stopTask
      tags:
        - Tasks
      summary: Stop a task
      description: >-
        Asks a task to stop. The task can keep running for minutes after status 200 or `AEM_STOP_TASK_TIMEOUT`. Poll its
        state until it has stopped.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_STOPPED`, `AEM_STOP_TASK_INNER_ERR`,
        `AEM_STOP_TASK_TIMEOUT`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          task: Operator
        effect: change
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TASK_ALREADY_STOPPED
          - AEM_STOP_TASK_INNER_ERR
          - AEM_STOP_TASK_TIMEOUT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_stop
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/StopAction"
          example: stop
        - name: timeout
          in: query
          x-sdk-name: timeoutSeconds
          description: How many seconds the server waits for the result. When that time has passed, the server answers and the
            work continues. Give your HTTP client a longer time limit than this.
          schema:
            type: integer
            format: int32
            minimum: 0
            default: 60
          example: 60
      responses:
        "200":
          description: The state that the task reached. Check `state`, because `ERROR` also comes with status 200.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskActionResult"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=stop&timeout=60" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.stopTask({
              server: "prod-1",
              task: "orders",
              timeoutSeconds: 60,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_delete}:
    post:
      operationId: deleteTask
      tags:
        - Tasks
      summary: Delete a task
      description: >-
        Deletes a stopped task. The task's endpoints stay on the server.


        - **Role:** Designer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_NOT_STOPPED`, `AEM_DELETE_TASK_ERR`, `AEM_DELETE_TASK_INNER_ERR`,
        the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          task: Designer
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TASK_NOT_STOPPED
          - AEM_DELETE_TASK_ERR
          - AEM_DELETE_TASK_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_delete
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/DeleteAction"
          example: delete
        - name: deletetasklogs
          in: query
          x-sdk-name: deleteTaskLogs
          description: Whether to delete the task's log files too.
          schema:
            type: boolean
            default: false
          example: false
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=delete&deletetasklogs=false" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteTask({
              server: "prod-1",
              task: "orders",
              deleteTaskLogs: false,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_export}:
    get:
      operationId: exportTask
      tags:
        - Tasks
      summary: Export a task
      description: >-
        Returns a task's settings, table selection and transformations as a definition. It needs Replicate 5.2 or later.


        - **Role:** Operator on the task, Operator on All Endpoints

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_METHOD_NOT_SUPPORTED_VERSION`,
        `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          task: Operator
          endpoints: Operator
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_METHOD_NOT_SUPPORTED_VERSION
          - AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_export
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ExportAction"
          example: export
        - name: withendpoints
          in: query
          x-sdk-name: withEndpoints
          description: Whether to include the task's endpoints, with their encrypted secrets.
          schema:
            type: boolean
            default: false
          example: true
      responses:
        "200":
          description: The exported definition. Save the bytes unchanged, because some releases start the file with a `//` comment
            line.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/JSON: {}
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=export&withendpoints=true" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.exportTask({
              server: "prod-1",
              task: "orders",
              withEndpoints: true,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_import}:
    post:
      operationId: importTask
      tags:
        - Tasks
      summary: Import a task
      description: >-
        Creates a task, or replaces a stopped task. It also imports any endpoints in the definition, for which you need
        the Designer role on All Endpoints. The task can appear some seconds after the reply. It needs Replicate 5.2 or
        later.


        - **Role:** Designer on All Tasks

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_TASK_NOT_IMPORTABLE`,
        `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`,
        `AEM_IMPORT_TASK_NAME_DIFFER`, `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`, `AEM_IMPORT_TASK_CONTENT_EMPTY`,
        `AEM_IMPORT_TASK_ENDPOINT_DIFFER`, `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`, the general errors of any call, such
        as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          tasks: Designer
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_METHOD_NOT_SUPPORTED_VERSION
          - AEM_TASK_NOT_IMPORTABLE
          - AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT
          - AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS
          - AEM_IMPORT_TASK_NAME_DIFFER
          - AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS
          - AEM_IMPORT_TASK_CONTENT_EMPTY
          - AEM_IMPORT_TASK_ENDPOINT_DIFFER
          - AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_import
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ImportAction"
          example: import
      requestBody:
        required: true
        description: A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged.
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=import" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary @definition.json
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { readFile } from "node:fs/promises";
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.importTask({
              server: "prod-1",
              task: "orders",
              body: await readFile("definition.json"),
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_clone}:
    post:
      operationId: cloneTask
      tags:
        - Tasks
      summary: Copy a task
      description: >-
        Creates a new task on the same server, with the settings, table selection and transformations of an existing
        task. The existing task must have a source and a target. The call never overwrites a task. Unless you name
        another target, both tasks write to the same tables, so check the copy before you start it. The error codes of
        this call are not known, so expect codes that are not listed here.


        - **Role:** Operator on Enterprise Manager

        - **Errors:** the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2025.5, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles:
          manager: Operator
        effect: change
        safeToRepeat: false
        since: "2025.5"
        replicateOnly: true
        evidence: documented
        errors: []
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_clone
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/CloneAction"
          example: clone
      requestBody:
        required: true
        description: The name of the new task, and the endpoints that it uses in place of the original's.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CloneTaskRequest"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=clone" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"new_task_name":"orders-copy","clone_permissions":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.cloneTask({
              server: "prod-1",
              task: "orders",
              body: {
                "new_task_name": "orders-copy",
                "clone_permissions": false
              },
            });
            await aem.close();
  /servers/{server}/tasks/{task}/tables:
    get:
      operationId: getTableList
      tags:
        - Tables
      summary: List a task's tables
      description: >-
        Lists the name and state of a task's tables. Set the `include` flag of each state that you want, because the
        vendor does not say what the server returns without one.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TABLE_LIST_INNER_ERR`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          task: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TABLE_LIST_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: schema
          in: query
          x-sdk-name: schema
          description: Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match
            a substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
          schema:
            type: string
          example: SHOP
        - name: table
          in: query
          x-sdk-name: table
          description: Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a
            substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
          schema:
            type: string
          example: ORDERS
        - name: includequeued
          in: query
          x-sdk-name: includeQueued
          description: Whether to include tables that wait for their full load.
          schema:
            type: boolean
            default: false
          example: true
        - name: includeloading
          in: query
          x-sdk-name: includeLoading
          description: Whether to include tables whose full load is running.
          schema:
            type: boolean
            default: false
          example: true
        - name: includecompleted
          in: query
          x-sdk-name: includeCompleted
          description: Whether to include tables that are loaded and receive no changes.
          schema:
            type: boolean
            default: false
          example: true
        - name: includechangeprocessing
          in: query
          x-sdk-name: includeChangeProcessing
          description: Whether to include tables that are loaded and receive changes.
          schema:
            type: boolean
            default: false
          example: true
        - name: includeerror
          in: query
          x-sdk-name: includeError
          description: Whether to include tables that have failed or are suspended.
          schema:
            type: boolean
            default: false
          example: true
      responses:
        "200":
          description: The task's tables that match the filters.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableList"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?schema=SHOP&table=ORDERS&includequeued=true&includeloading=true&includecompleted=true&includechangeprocessing=true&includeerror=true" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTableList({
              server: "prod-1",
              task: "orders",
              schema: "SHOP",
              table: "ORDERS",
              includeQueued: true,
              includeLoading: true,
              includeCompleted: true,
              includeChangeProcessing: true,
              includeError: true,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_getstatus}/tables:
    get:
      operationId: getTableStatuses
      tags:
        - Tables
      summary: Get the progress of a task's tables
      description: >-
        Returns the load progress and change counts of a task's tables. Set the `include` flag of each state that you
        want, because the vendor does not say what the server returns without one.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_TASK_NOT_FOUND`, `AEM_TABLE_STATUSES_INNER_ERR`, the general errors
        of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          task: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_SERVER_NOT_FOUND
          - AEM_TASK_NOT_FOUND
          - AEM_TABLE_STATUSES_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_getstatus
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/GetstatusAction"
          example: getstatus
        - name: schema
          in: query
          x-sdk-name: schema
          description: Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match
            a substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
          schema:
            type: string
          example: SHOP
        - name: table
          in: query
          x-sdk-name: table
          description: Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a
            substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
          schema:
            type: string
          example: ORDERS
        - name: includequeued
          in: query
          x-sdk-name: includeQueued
          description: Whether to include tables that wait for their full load.
          schema:
            type: boolean
            default: false
          example: true
        - name: includeloading
          in: query
          x-sdk-name: includeLoading
          description: Whether to include tables whose full load is running.
          schema:
            type: boolean
            default: false
          example: true
        - name: includecompleted
          in: query
          x-sdk-name: includeCompleted
          description: Whether to include tables that are loaded and receive no changes.
          schema:
            type: boolean
            default: false
          example: true
        - name: includechangeprocessing
          in: query
          x-sdk-name: includeChangeProcessing
          description: Whether to include tables that are loaded and receive changes.
          schema:
            type: boolean
            default: false
          example: true
        - name: includeerror
          in: query
          x-sdk-name: includeError
          description: Whether to include tables that have failed or are suspended.
          schema:
            type: boolean
            default: false
          example: true
      responses:
        "200":
          description: The progress of the task's tables that match the filters.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableStatuses"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?action=getstatus&schema=SHOP&table=ORDERS&includequeued=true&includeloading=true&includecompleted=true&includechangeprocessing=true&includeerror=true" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTableStatuses({
              server: "prod-1",
              task: "orders",
              schema: "SHOP",
              table: "ORDERS",
              includeQueued: true,
              includeLoading: true,
              includeCompleted: true,
              includeChangeProcessing: true,
              includeError: true,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_reload}/tables:
    post:
      operationId: reloadTable
      tags:
        - Tables
      summary: Reload a table
      description: >-
        Loads one table again. This replaces the table's data on the target. The server answers before the load has
        finished.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TASK_NOT_FL`, `AEM_INVALID_TASK_NT_NTSUPPEP`,
        `AEM_RELOAD_TABLE_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          task: Operator
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_INVALID_TASK_NOT_FL
          - AEM_INVALID_TASK_NT_NTSUPPEP
          - AEM_RELOAD_TABLE_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_reload
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ReloadAction"
          example: reload
        - name: schema
          in: query
          required: true
          x-sdk-name: schema
          description: The schema of the table in the source database.
          schema:
            type: string
          example: SHOP
        - name: table
          in: query
          required: true
          x-sdk-name: table
          description: The name of the table in the source database.
          schema:
            type: string
          example: ORDERS
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X POST
            "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?action=reload&schema=SHOP&table=ORDERS" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.reloadTable({
              server: "prod-1",
              task: "orders",
              schema: "SHOP",
              table: "ORDERS",
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_resume}/tables:
    post:
      operationId: resumeTable
      tags:
        - Tables
      summary: Resume a suspended table
      description: >-
        Lets a suspended table receive changes again. If the table was suspended during its full load, use `reloadTable`
        instead. The action `Resume` has a capital R.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_UNSUSPEND_TABLE_ERR`, `AEM_INVALID_TASK_NT_NTSUPPEP`, the general
        errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2023.11, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: change
        safeToRepeat: false
        since: "2023.11"
        replicateOnly: true
        evidence: documented
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_UNSUSPEND_TABLE_ERR
          - AEM_INVALID_TASK_NT_NTSUPPEP
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_resume
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ResumeAction"
          example: Resume
        - name: schema
          in: query
          required: true
          x-sdk-name: schema
          description: The schema of the table in the source database.
          schema:
            type: string
          example: SHOP
        - name: table
          in: query
          required: true
          x-sdk-name: table
          description: The name of the table in the source database.
          schema:
            type: string
          example: ORDERS
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X POST
            "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?action=Resume&schema=SHOP&table=ORDERS" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.resumeTable({
              server: "prod-1",
              task: "orders",
              schema: "SHOP",
              table: "ORDERS",
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_selection}/tables:
    get:
      operationId: getTaskTableSelection
      tags:
        - Tables
      summary: Get a task's table selection
      description: |-
        Returns the names and patterns that decide which tables the task copies.

        - **Role:** not documented
        - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 2024.5, for Replicate only
        - **Evidence:** documented
        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2024.5"
        replicateOnly: true
        evidence: documented
        errors:
          - AEM_TASK_NOT_FOUND
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_selection
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/SelectionAction"
          example: selection
      responses:
        "200":
          description: The table selection of the task.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableSelection"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?action=selection" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTaskTableSelection({
              server: "prod-1",
              task: "orders",
            });
            await aem.close();
    put:
      operationId: putTaskTableSelection
      tags:
        - Tables
      summary: Replace a task's table selection
      description: >-
        Replaces all three lists of the task's table selection. The task no longer copies a table that the body leaves
        out. Read the selection with `getTaskTableSelection` first.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2024.5, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2024.5"
        replicateOnly: true
        evidence: documented
        errors:
          - AEM_TASK_NOT_FOUND
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_selection
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/SelectionAction"
          example: selection
      requestBody:
        required: true
        description: The complete new table selection of the task.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TableSelection"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/tasks/orders/tables?action=selection" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"included_pattern":[{"owner":"SHOP","name":"ORDER%","load_order":0,"table_type":"TABLE"}],"excluded_pattern":[{"owner":"SHOP","name":"%_TMP","load_order":0,"table_type":"TABLE"}],"explicit_included_tables":[{"owner":"SHOP","name":"CUSTOMERS","load_order":0,"table_type":"VIEW"}]}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putTaskTableSelection({
              server: "prod-1",
              task: "orders",
              body: {
                "included_pattern": [
                  {
                    "owner": "SHOP",
                    "name": "ORDER%",
                    "load_order": 0,
                    "table_type": "TABLE"
                  }
                ],
                "excluded_pattern": [
                  {
                    "owner": "SHOP",
                    "name": "%_TMP",
                    "load_order": 0,
                    "table_type": "TABLE"
                  }
                ],
                "explicit_included_tables": [
                  {
                    "owner": "SHOP",
                    "name": "CUSTOMERS",
                    "load_order": 0,
                    "table_type": "VIEW"
                  }
                ]
              },
            });
            await aem.close();
  /servers/{server}/endpoints:
    get:
      operationId: getEndpointList
      tags:
        - Endpoints
      summary: List a server's endpoints
      description: |-
        Returns the name, role and type of each endpoint on a server. To read an endpoint's settings, use an export.

        - **Role:** Viewer on All Endpoints
        - **Errors:** `AEM_ENDPOINT_LIST_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`
        - **First release:** 6.5, for Replicate only
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      x-aem:
        roles:
          endpoints: Viewer
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_ENDPOINT_LIST_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
      responses:
        "200":
          description: The source and target endpoints of the server.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EndpointList"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/endpoints" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getEndpointList({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/endpoints/{endpoint}:
    patch:
      operationId: patchEndpoint
      tags:
        - Endpoints
      summary: Edit an endpoint's settings
      description: >-
        Changes single settings of an endpoint, such as its password. A running task uses the old settings until you
        restart it.


        - **Role:** Designer on All Endpoints

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_PATCH_ENDPOINT_INNER_ERR`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2022.5, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles:
          endpoints: Designer
        effect: destroy
        safeToRepeat: false
        since: "2022.5"
        replicateOnly: true
        evidence: documented
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_PATCH_ENDPOINT_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
      requestBody:
        required: true
        description: The edits to the endpoint's settings, in the order in which they apply.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EndpointPatch"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X PATCH "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '[{"op":"replace","path":"/db_settings/server","value":"//db2.example.test:1521/shop"}]'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.patchEndpoint({
              server: "prod-1",
              endpoint: "Shop Oracle",
              body: [
                {
                  "op": "replace",
                  "path": "/db_settings/server",
                  "value": "//db2.example.test:1521/shop"
                }
              ],
            });
            await aem.close();
  /servers/{server}/endpoints/{endpoint_to_test}:
    get:
      operationId: testEndpoint
      tags:
        - Endpoints
      summary: Test an endpoint
      description: >-
        Makes the server connect to the endpoint's database. The server also checks the permissions and the set-up for
        change capture.


        - **Role:** Operator on the endpoint

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`, the general errors of any call,
        such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          endpoint: Operator
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_test
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/TestAction"
          example: test
        - name: timeout
          in: query
          x-sdk-name: timeoutSeconds
          description: How many seconds the server waits for the result. When that time has passed, the server answers and the
            work continues. Give your HTTP client a longer time limit than this.
          schema:
            type: integer
            format: int32
            minimum: 0
            default: 60
          example: 60
      responses:
        "200":
          description: The result of the connection test. Check `status`, because a failed test also comes with HTTP status 200.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EndpointTestResult"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=test&timeout=60" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.testEndpoint({
              server: "prod-1",
              endpoint: "Shop Oracle",
              timeoutSeconds: 60,
            });
            await aem.close();
  /servers/{server}/endpoints/{endpoint_to_delete}:
    post:
      operationId: deleteEndpoint
      tags:
        - Endpoints
      summary: Delete an endpoint
      description: >-
        Deletes an endpoint that no task uses. Send it with POST, not with DELETE.


        - **Role:** Designer on the endpoint

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_IS_IN_USE`, `AEM_DELETE_ENDPOINT_INNER_ERR`, the general
        errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          endpoint: Designer
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_ENDPOINT_IS_IN_USE
          - AEM_DELETE_ENDPOINT_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_delete
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/DeleteAction"
          example: delete
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=delete" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteEndpoint({
              server: "prod-1",
              endpoint: "Shop Oracle",
            });
            await aem.close();
  /servers/{server}/endpoints/{endpoint_to_reconfigure}:
    put:
      operationId: reconfigureEndpointNoWait
      tags:
        - Endpoints
      summary: Switch an endpoint to a standby
      description: >-
        Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`.
        First define one such endpoint for the primary database and one for the secondary, each with the internal
        parameter `supportResetLog`. The server answers before the tasks have restarted.


        - **Role:** Operator on All Endpoints

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`, the general errors of any call,
        such as `INVALID_SESSION_ID`

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          endpoints: Operator
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_RECONFIGURE_ENDPOINT_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_reconfigure
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/ReconfigureAction"
          example: reconfigure
        - name: configuration
          in: query
          required: true
          x-sdk-name: configuration
          description: Selects the standby endpoint whose settings are copied. For `Shop Oracle__Secondary`, give `Secondary`.
          schema:
            type: string
          example: Secondary
        - name: recycle
          in: query
          x-sdk-name: recycle
          description: Whether the server stops and resumes the tasks that use the endpoint. If false, restart the tasks yourself.
          schema:
            type: boolean
            default: true
          example: true
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=reconfigure&configuration=Secondary&recycle=true" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.reconfigureEndpointNoWait({
              server: "prod-1",
              endpoint: "Shop Oracle",
              configuration: "Secondary",
              recycle: true,
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_delete_old_change_data}:
    post:
      operationId: deleteOldChangeData
      tags:
        - Retention
      summary: Delete old change data
      description: >-
        Deletes a task's stored changes that are older than a time or an age.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`,
        `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2021.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT
          - AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_delete_old_change_data
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/DeleteOldChangeDataAction"
          example: delete_old_change_data
      requestBody:
        required: true
        description: The time or age that decides which stored changes are deleted.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeDataCutoff"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X POST "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=delete_old_change_data" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"timestamp_or_offset":"P30D"}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteOldChangeData({
              server: "prod-1",
              task: "orders",
              body: {
                "timestamp_or_offset": "P30D"
              },
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_set_change_data_retention_barrier}:
    put:
      operationId: setChangeDataRetentionBarrier
      tags:
        - Retention
      summary: Set or remove a retention barrier
      description: >-
        Records how far one application has read the task's stored changes. After you set a barrier, the server
        regularly deletes the changes that are older than the earliest barrier.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_FORMAT`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2021.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_INVALID_TIMESTAMP_FORMAT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_set_change_data_retention_barrier
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/SetChangeDataRetentionBarrierAction"
          example: set_change_data_retention_barrier
      requestBody:
        required: true
        description: The name of the application, and the time up to which it has read the stored changes.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RetentionBarrier"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=set_change_data_retention_barrier"
            \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"application":"finance-mart","retention_point":"2026-03-01T00:00:00Z"}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.setChangeDataRetentionBarrier({
              server: "prod-1",
              task: "orders",
              body: {
                "application": "finance-mart",
                "retention_point": "2026-03-01T00:00:00Z"
              },
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_get_change_data_retention_barrier}:
    get:
      operationId: getChangeDataRetentionBarrier
      tags:
        - Retention
      summary: Get the earliest retention barrier
      description: >-
        Returns the retention barrier of the application that has read the least of the task's stored changes.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`, the general errors of any
        call, such as `INVALID_SESSION_ID`

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2021.5"
        replicateOnly: true
        evidence: vendor-client
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_get_change_data_retention_barrier
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/GetChangeDataRetentionBarrierAction"
          example: get_change_data_retention_barrier
      responses:
        "200":
          description: The earliest retention barrier of the task.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RetentionBarrier"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=get_change_data_retention_barrier" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getChangeDataRetentionBarrier({
              server: "prod-1",
              task: "orders",
            });
            await aem.close();
  /servers/{server_to_acl}:
    get:
      operationId: getServerAcl
      tags:
        - Security
      summary: Get a server's ACL
      description: >-
        Returns the access control list (ACL) that is set on a server. If all roles are inherited, the call fails with
        `AEM_SERVER_HAS_NO_ACL`.


        - **Role:** Operator on the server

        - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_GET_SERVER_ACL_INNER_ERR`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles:
          server: Operator
        effect: read
        safeToRepeat: true
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_SERVER_HAS_NO_ACL
          - AEM_GET_SERVER_ACL_INNER_ERR
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acl"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1?action=acl" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getServerAcl({
              server: "prod-1",
            });
            await aem.close();
    put:
      operationId: putServerAcl
      tags:
        - Security
      summary: Replace a server's ACL
      description: >-
        Replaces the whole access control list (ACL) of a server. Read it with `getServerAcl` first. The roles at higher
        levels do not change.


        - **Role:** Admin on the server

        - **Errors:** `AEM_PUT_SERVER_ACL_INNER_ERR`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`,
        `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such
        as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          server: Admin
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_PUT_SERVER_ACL_INNER_ERR
          - DESERIALIZE_TO_TYPE
          - AEM_NO_DOMAIN_IN_USER
          - AEM_NO_DOMAIN_IN_GROUP
          - AEM_NO_ADMIN_ON_SERVER
          - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      requestBody:
        required: true
        description: The complete access control list (ACL). It replaces the list that is set now.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1?action=acl" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"admin_role":{"users":[],"groups":[{"name":"CORP\\aem-admins"}]},"designer_role":null,"operator_role":{"users":[{"name":"CORP\\svc-scheduler"}],"groups":[]},"viewer_role":null,"disable_inheritance":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putServerAcl({
              server: "prod-1",
              body: {
                "admin_role": {
                  "users": [],
                  "groups": [
                    {
                      "name": "CORP\\aem-admins"
                    }
                  ]
                },
                "designer_role": null,
                "operator_role": {
                  "users": [
                    {
                      "name": "CORP\\svc-scheduler"
                    }
                  ],
                  "groups": []
                },
                "viewer_role": null,
                "disable_inheritance": false
              },
            });
            await aem.close();
    delete:
      operationId: deleteServerAcl
      tags:
        - Security
      summary: Remove a server's ACL
      description: >-
        Removes the access control list (ACL) that is set on a server. Afterwards, only the inherited roles apply.


        - **Role:** Admin on the server

        - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_SERVER_ACL_INNER_ERR`, the general errors of any call, such
        as `INVALID_SESSION_ID`

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      x-aem:
        roles:
          server: Admin
        effect: destroy
        safeToRepeat: false
        since: "6.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_SERVER_HAS_NO_ACL
          - AEM_DELETE_SERVER_ACL_INNER_ERR
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1?action=acl" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteServerAcl({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server_to_acl}/tasks:
    get:
      operationId: getTasksCollectionAcl
      tags:
        - Security
      summary: Get the ACL of a server's All Tasks
      description: >-
        Returns the access control list (ACL) that is set on All Tasks of a server. If all roles are inherited, the call
        fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_TASK_HAS_NO_ACL
          - AEM_SERVER_HAS_NO_ACL
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acl"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks?action=acl" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTasksCollectionAcl({
              server: "prod-1",
            });
            await aem.close();
    put:
      operationId: putTasksCollectionAcl
      tags:
        - Security
      summary: Replace the ACL of a server's All Tasks
      description: >-
        Replaces the whole access control list (ACL) of All Tasks of a server. Read it with `getTasksCollectionAcl`
        first. The roles at higher levels do not change. If the list has the further role `none`, send that role back
        unchanged.


        - **Role:** not documented

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: inferred
        errors:
          - DESERIALIZE_TO_TYPE
          - AEM_NO_DOMAIN_IN_USER
          - AEM_NO_DOMAIN_IN_GROUP
          - AEM_NO_ADMIN_ON_SERVER
          - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      requestBody:
        required: true
        description: The complete access control list (ACL). It replaces the list that is set now.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/tasks?action=acl" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"admin_role":{"users":[],"groups":[{"name":"CORP\\aem-admins"}]},"designer_role":null,"operator_role":{"users":[{"name":"CORP\\svc-scheduler"}],"groups":[]},"viewer_role":null,"disable_inheritance":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putTasksCollectionAcl({
              server: "prod-1",
              body: {
                "admin_role": {
                  "users": [],
                  "groups": [
                    {
                      "name": "CORP\\aem-admins"
                    }
                  ]
                },
                "designer_role": null,
                "operator_role": {
                  "users": [
                    {
                      "name": "CORP\\svc-scheduler"
                    }
                  ],
                  "groups": []
                },
                "viewer_role": null,
                "disable_inheritance": false
              },
            });
            await aem.close();
    delete:
      operationId: deleteTasksCollectionAcl
      tags:
        - Security
      summary: Remove the ACL of a server's All Tasks
      description: >-
        Removes the access control list (ACL) that is set on All Tasks of a server. Afterwards, only the inherited roles
        apply.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general
        errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_TASK_HAS_NO_ACL
          - AEM_SERVER_HAS_NO_ACL
          - AEM_DELETE_TASK_ACL_INNER_ERR
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1/tasks?action=acl" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteTasksCollectionAcl({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/tasks/{task_to_acl}:
    get:
      operationId: getTaskAcl
      tags:
        - Security
      summary: Get the ACL of a task
      description: >-
        Returns the access control list (ACL) that is set on a task. If all roles are inherited, the call fails with a
        code that ends in `_HAS_NO_ACL`.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TASK_HAS_NO_ACL
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_acl
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acl"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=acl" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getTaskAcl({
              server: "prod-1",
              task: "orders",
            });
            await aem.close();
    put:
      operationId: putTaskAcl
      tags:
        - Security
      summary: Replace the ACL of a task
      description: >-
        Replaces the whole access control list (ACL) of a task. Read it with `getTaskAcl` first. The roles at higher
        levels do not change.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: inferred
        errors:
          - AEM_TASK_NOT_FOUND
          - DESERIALIZE_TO_TYPE
          - AEM_NO_DOMAIN_IN_USER
          - AEM_NO_DOMAIN_IN_GROUP
          - AEM_NO_ADMIN_ON_SERVER
          - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_acl
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      requestBody:
        required: true
        description: The complete access control list (ACL). It replaces the list that is set now.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=acl" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"admin_role":{"users":[],"groups":[{"name":"CORP\\aem-admins"}]},"designer_role":null,"operator_role":{"users":[{"name":"CORP\\svc-scheduler"}],"groups":[]},"viewer_role":null,"disable_inheritance":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putTaskAcl({
              server: "prod-1",
              task: "orders",
              body: {
                "admin_role": {
                  "users": [],
                  "groups": [
                    {
                      "name": "CORP\\aem-admins"
                    }
                  ]
                },
                "designer_role": null,
                "operator_role": {
                  "users": [
                    {
                      "name": "CORP\\svc-scheduler"
                    }
                  ],
                  "groups": []
                },
                "viewer_role": null,
                "disable_inheritance": false
              },
            });
            await aem.close();
    delete:
      operationId: deleteTaskAcl
      tags:
        - Security
      summary: Remove the ACL of a task
      description: >-
        Removes the access control list (ACL) that is set on a task. Afterwards, only the inherited roles apply.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general errors
        of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_TASK_NOT_FOUND
          - AEM_TASK_HAS_NO_ACL
          - AEM_DELETE_TASK_ACL_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: task_to_acl
          in: path
          required: true
          x-sdk-name: task
          description: The name of the task, in the same letter case as in the task list. A run with another letter case can hang.
            From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because
            the request would reach another operation.
          schema:
            type: string
            minLength: 1
          example: orders
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1/tasks/orders?action=acl" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteTaskAcl({
              server: "prod-1",
              task: "orders",
            });
            await aem.close();
  /servers/{server_to_acl}/endpoints:
    get:
      operationId: getEndpointsCollectionAcl
      tags:
        - Security
      summary: Get the ACL of a server's All Endpoints
      description: >-
        Returns the access control list (ACL) that is set on All Endpoints of a server. If all roles are inherited, the
        call fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_ENDPOINT_HAS_NO_ACL
          - AEM_SERVER_HAS_NO_ACL
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acl"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/endpoints?action=acl" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getEndpointsCollectionAcl({
              server: "prod-1",
            });
            await aem.close();
    put:
      operationId: putEndpointsCollectionAcl
      tags:
        - Security
      summary: Replace the ACL of a server's All Endpoints
      description: >-
        Replaces the whole access control list (ACL) of All Endpoints of a server. Read it with
        `getEndpointsCollectionAcl` first. The roles at higher levels do not change. If the list has the further role
        `none`, send that role back unchanged.


        - **Role:** not documented

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: inferred
        errors:
          - DESERIALIZE_TO_TYPE
          - AEM_NO_DOMAIN_IN_USER
          - AEM_NO_DOMAIN_IN_GROUP
          - AEM_NO_ADMIN_ON_SERVER
          - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      requestBody:
        required: true
        description: The complete access control list (ACL). It replaces the list that is set now.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/endpoints?action=acl" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"admin_role":{"users":[],"groups":[{"name":"CORP\\aem-admins"}]},"designer_role":null,"operator_role":{"users":[{"name":"CORP\\svc-scheduler"}],"groups":[]},"viewer_role":null,"disable_inheritance":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putEndpointsCollectionAcl({
              server: "prod-1",
              body: {
                "admin_role": {
                  "users": [],
                  "groups": [
                    {
                      "name": "CORP\\aem-admins"
                    }
                  ]
                },
                "designer_role": null,
                "operator_role": {
                  "users": [
                    {
                      "name": "CORP\\svc-scheduler"
                    }
                  ],
                  "groups": []
                },
                "viewer_role": null,
                "disable_inheritance": false
              },
            });
            await aem.close();
    delete:
      operationId: deleteEndpointsCollectionAcl
      tags:
        - Security
      summary: Remove the ACL of a server's All Endpoints
      description: >-
        Removes the access control list (ACL) that is set on All Endpoints of a server. Afterwards, only the inherited
        roles apply.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the
        general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_ENDPOINT_HAS_NO_ACL
          - AEM_SERVER_HAS_NO_ACL
          - AEM_DELETE_ENDPOINT_ACL_INNER_ERR
      parameters:
        - name: server_to_acl
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1/endpoints?action=acl" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteEndpointsCollectionAcl({
              server: "prod-1",
            });
            await aem.close();
  /servers/{server}/endpoints/{endpoint_to_acl}:
    get:
      operationId: getEndpointAcl
      tags:
        - Security
      summary: Get the ACL of an endpoint
      description: >-
        Returns the access control list (ACL) that is set on an endpoint. If all roles are inherited, the call fails
        with a code that ends in `_HAS_NO_ACL`.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2026.5"
        replicateOnly: false
        evidence: inferred
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_ENDPOINT_HAS_NO_ACL
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_acl
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acl"
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=acl" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.getEndpointAcl({
              server: "prod-1",
              endpoint: "Shop Oracle",
            });
            await aem.close();
    put:
      operationId: putEndpointAcl
      tags:
        - Security
      summary: Replace the ACL of an endpoint
      description: >-
        Replaces the whole access control list (ACL) of an endpoint. Read it with `getEndpointAcl` first. The roles at
        higher levels do not change.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`,
        `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general errors of any call, such
        as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: inferred
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - DESERIALIZE_TO_TYPE
          - AEM_NO_DOMAIN_IN_USER
          - AEM_NO_DOMAIN_IN_GROUP
          - AEM_NO_ADMIN_ON_SERVER
          - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
          - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_acl
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      requestBody:
        required: true
        description: The complete access control list (ACL). It replaces the list that is set now.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: >-
            curl --http1.1 -X PUT "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=acl" \
              -H @session.txt \
              -H "Content-Type: application/json" \
              --data-binary '{"admin_role":{"users":[],"groups":[{"name":"CORP\\aem-admins"}]},"designer_role":null,"operator_role":{"users":[{"name":"CORP\\svc-scheduler"}],"groups":[]},"viewer_role":null,"disable_inheritance":false}'
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.putEndpointAcl({
              server: "prod-1",
              endpoint: "Shop Oracle",
              body: {
                "admin_role": {
                  "users": [],
                  "groups": [
                    {
                      "name": "CORP\\aem-admins"
                    }
                  ]
                },
                "designer_role": null,
                "operator_role": {
                  "users": [
                    {
                      "name": "CORP\\svc-scheduler"
                    }
                  ],
                  "groups": []
                },
                "viewer_role": null,
                "disable_inheritance": false
              },
            });
            await aem.close();
    delete:
      operationId: deleteEndpointAcl
      tags:
        - Security
      summary: Remove the ACL of an endpoint
      description: >-
        Removes the access control list (ACL) that is set on an endpoint. Afterwards, only the inherited roles apply.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the
        general errors of any call, such as `INVALID_SESSION_ID`

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      x-aem:
        roles: {}
        effect: destroy
        safeToRepeat: false
        since: "2026.5"
        replicateOnly: false
        evidence: documented
        errors:
          - AEM_ENDPOINT_NOT_FOUND
          - AEM_ENDPOINT_HAS_NO_ACL
          - AEM_DELETE_ENDPOINT_ACL_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The name of the server in Enterprise Manager. It can differ from the server's host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
          x-go-name: serverName
        - name: endpoint_to_acl
          in: path
          required: true
          x-sdk-name: endpoint
          description: The name of the source or target endpoint on the server.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: action
          in: query
          required: true
          description: Selects which operation the server carries out on this path.
          schema:
            $ref: "#/components/schemas/AclAction"
          example: acl
      responses:
        "200":
          description: The server accepted the call. Ignore the body, which is empty or short.
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 -X DELETE "$AEM_URL/api/v1/servers/prod-1/endpoints/Shop%20Oracle?action=acl" \
              -H @session.txt \
              -H "Content-Length: 0"
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            await aem.deleteEndpointAcl({
              server: "prod-1",
              endpoint: "Shop Oracle",
            });
            await aem.close();
  /security/audit_trail:
    get:
      operationId: exportAuditTrail
      tags:
        - Security
      summary: Export the audit trail
      description: >-
        Returns the record of who did what in Enterprise Manager during a period. If your account lacks the permission,
        the status is 401.


        - **Role:** not documented

        - **Errors:** `AEM_INVALID_TIMESTAMP_FORMAT`, `AEM_EXPORT_INNER_ERR`, the general errors of any call, such as
        `INVALID_SESSION_ID`

        - **First release:** 2021.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      x-aem:
        roles: {}
        effect: read
        safeToRepeat: true
        since: "2021.5"
        replicateOnly: false
        evidence: vendor-client
        errors:
          - AEM_INVALID_TIMESTAMP_FORMAT
          - AEM_EXPORT_INNER_ERR
      parameters:
        - name: start_timestamp
          in: query
          required: true
          x-sdk-name: startTimestamp
          description: The start of the period, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, because a
            floating-point number would round them.
          schema:
            type: string
          example: "2026-03-01T00:00:00Z"
        - name: end_timestamp
          in: query
          x-sdk-name: endTimestamp
          description: The end of the period, as UTC with `Z` or as 18-digit .NET ticks.
          schema:
            type: string
          example: "2026-03-02T00:00:00Z"
      responses:
        "200":
          description: The audit records of the period, as a JSON file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/JSON: {}
        "401":
          $ref: "#/components/responses/Denied"
        "403":
          $ref: "#/components/responses/Denied"
        "440":
          $ref: "#/components/responses/Denied"
        "500":
          $ref: "#/components/responses/Refused"
        default:
          $ref: "#/components/responses/Unexpected"
      x-codeSamples:
        - lang: Shell
          label: curl
          source: |-
            curl --http1.1 "$AEM_URL/api/v1/security/audit_trail?start_timestamp=2026-03-01T00%3A00%3A00Z&end_timestamp=2026-03-02T00%3A00%3A00Z" \
              -H @session.txt
        - lang: TypeScript
          label: TypeScript
          source: |-
            import { connect } from "@aem-sdk/helpers";

            const { AEM_URL: url = "", AEM_USERNAME: username = "", AEM_PASSWORD: password = "" } = process.env;
            const aem = await connect({ url, username, password });
            const result = await aem.exportAuditTrail({
              startTimestamp: "2026-03-01T00:00:00Z",
              endTimestamp: "2026-03-02T00:00:00Z",
            });
            await aem.close();
components:
  responses:
    Unexpected:
      description: Any other status, such as a redirect, 502, 503 or 504. It usually comes from a gateway in front of
        Enterprise Manager, with an HTML page or no body. After a 5xx, a change may still have taken effect, so read the
        state before you send it again.
      content:
        text/html:
          schema:
            type: string
          example: <html><body><h1>502 Bad Gateway</h1></body></html>
    Refused:
      description: Enterprise Manager refused the call, and `error_code` gives the reason. Do not retry because of the status
        alone. Any call can fail with `UNAUTHORIZED_REQUEST`, `INVALID_SESSION_ID`, `DESERIALIZE_TO_TYPE`,
        `AEM_MISSING_FIELD`, `AEM_SERVER_NOT_FOUND`, `AEM_SERVER_NOT_MONITORED`, `AEM_SERVER_NOT_CONNECTED`,
        `AEM_SERVER_LICENSE_EXPIRED`, `AEM_SERVER_INVALID_LICENSE`, `LICENSE_NOT_FOUND`,
        `LICENSE_NOT_FOUND_CONTACT_ADMIN`, `LICENSE_EVALUATION_EXPIRED`, `LICENSE_TERM_EXPIRED`,
        `LICENSE_INVALID_SIGNATURE`, `LICENSE_HOST_MISMATCH`.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorReply"
    Denied:
      description: The session has ended, or access is denied. After status 440 or the code `INVALID_SESSION_ID`, log in
        again. Any other 401 or 403 means wrong credentials or a missing role, and a new login does not help.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorReply"
          example:
            error_code: INVALID_SESSION_ID
            error_message: The session has ended.
  schemas:
    ErrorCode:
      type: string
      description: >-
        The reason why Enterprise Manager refused a call. Expect other codes too, because new releases add them.


        - `UNAUTHORIZED_REQUEST`: The credentials are wrong, or the account lacks the role.

        - `INVALID_SESSION_ID`: The session has ended or never existed. The call had no effect.

        - `DESERIALIZE_TO_TYPE`: The request body does not have the JSON form that the operation needs.

        - `AEM_MISSING_FIELD`: A required value in the request is missing or empty.

        - `AEM_SERVER_NOT_FOUND`: Enterprise Manager has no server with that name.

        - `AEM_SERVER_NOT_MONITORED`: Monitoring is switched off for the server.

        - `AEM_SERVER_NOT_CONNECTED`: Enterprise Manager cannot reach the server now.

        - `AEM_SERVER_LICENSE_EXPIRED`: The server's licence has expired.

        - `AEM_SERVER_INVALID_LICENSE`: The server's licence is not valid.

        - `LICENSE_NOT_FOUND`: Enterprise Manager has no Replication Management licence. Your account may register one.

        - `LICENSE_NOT_FOUND_CONTACT_ADMIN`: Enterprise Manager has no Replication Management licence. Ask an Admin to
        register one.

        - `LICENSE_EVALUATION_EXPIRED`: The trial of the Replication Management or Replication Analytics module has
        expired.

        - `LICENSE_TERM_EXPIRED`: The licence of the Replication Management or Replication Analytics module has expired.

        - `LICENSE_INVALID_SIGNATURE`: The licence of an Enterprise Manager module has an invalid signature.

        - `LICENSE_HOST_MISMATCH`: The licence of an Enterprise Manager module was issued for another machine.

        - `AEM_METHOD_NOT_SUPPORTED_VERSION`: The operation needs Replicate 5.2 or later on the server.

        - `AEM_GET_SERVER_INNER_ERR`: Enterprise Manager failed to read the server's connection settings.

        - `AEM_PUT_SERVER_INNER_ERR`: Enterprise Manager failed to save the server's connection settings.

        - `AEM_DELETE_SERVER_INNER_ERR`: Enterprise Manager failed to remove the server.

        - `AEM_INVALID_SERVER_TYPE`: The `$type` in the server's settings is not a known type of server.

        - `AEM_NAME_URL_MISMATCH`: The request body and the URL name different servers.

        - `AEM_EMPTY_HOST`: The server's settings have no `host`.

        - `AEM_EMPTY_PORT`: The server's settings have no `port`.

        - `AEM_EMPTY_USERNAME`: The server's settings have no `username`.

        - `AEM_EMPTY_PASSWORD`: The server's settings have no `password`.

        - `AEM_INVALID_PORT`: The server's `port` is not a valid port number.

        - `AEM_INVALID_USERNAME`: The server's `username` has more than 104 characters, or a forbidden character.

        - `AEM_INVALID_DESC`: The server's `description` has more than 250 characters.

        - `AEM_INVALID_HOST`: The server's `host` has more than 64 characters, or a forbidden character.

        - `AEM_INVALID_NAME`: The server's `name` has more than 64 characters, or a forbidden character.

        - `AEM_HOST_PORT_ALREADY_EXIST`: Another server already has the same host and port.

        - `AEM_PUT_SRV_LIC_INNER_ERR`: The server failed to register the licence.

        - `AEM_SRV_LIC_INVALID_FORMAT`: The request body is not a valid licence.

        - `AEM_EXPORT_NO_PERMISSION_ON_TASK`: The account may not export one of the tasks.

        - `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`: The account may not export one of the endpoints.

        - `AEM_IMPORT_NO_PERMISSION_ON_TASK`: The account may not add tasks.

        - `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`: The account may not add endpoints.

        - `AEM_IMPORT_CONTENT_EMPTY`: The request body of the import is empty.

        - `AEM_IMPORT_INVALID_CONTENT`: The request body of the import is not a valid definition.

        - `AEM_TASK_NOT_FOUND`: The server has no task with that name.

        - `AEM_TASK_ALREADY_RUNNING`: The task is already running.

        - `AEM_TASK_IN_RECOVERY`: The task is recovering from an error and cannot be started.

        - `AEM_WRONG_OPTION_FOR_CDCPOSITION`: The request has a `cdcposition`, but its run option does not take one.

        - `AEM_CDC_POSITION_ERR_FORMAT`: `cdcposition` is not a time in the expected form.

        - `AEM_RUN_TASK_TIMEOUT`: The task did not finish starting in time. It may still start, so check its state.

        - `AEM_RUN_TASK_INNER_ERR`: The server failed to start the task.

        - `AEM_RUN_TASK_NO_SRC_NO_TRG`: The task has neither a source nor a target.

        - `AEM_RUN_TASK_NO_SRC`: The task has no source.

        - `AEM_RUN_TASK_TRG`: The task has no target.

        - `AEM_RUN_TASK_NOT_FL_NOR_CDC`: The task has full load, apply changes and store changes all switched off.

        - `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`: The bidirectional task has both full load and apply changes switched off.

        - `AEM_TASK_ALREADY_STOPPED`: The task is not running.

        - `AEM_STOP_TASK_TIMEOUT`: The task did not stop in time. It is still stopping, so check its state.

        - `AEM_STOP_TASK_INNER_ERR`: The server failed to stop the task.

        - `AEM_TASK_NOT_STOPPED`: The task is running. Stop it before you delete it.

        - `AEM_DELETE_TASK_ERR`: The server reported an error while it deleted the task.

        - `AEM_DELETE_TASK_INNER_ERR`: Enterprise Manager failed to delete the task.

        - `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`: The account may not read one of the task's endpoints.

        - `AEM_TASK_NOT_IMPORTABLE`: The task is running. Stop it before you import it.

        - `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`: The definition holds endpoints, which the account may not write.

        - `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`: The definition holds more than a task and its endpoints.

        - `AEM_IMPORT_TASK_NAME_DIFFER`: The definition and the URL name different tasks.

        - `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`: The definition holds several tasks. Use `importAll` to import it.

        - `AEM_IMPORT_TASK_CONTENT_EMPTY`: The request body of the task import is empty.

        - `AEM_IMPORT_TASK_ENDPOINT_DIFFER`: The endpoints under `databases` in the definition differ from the endpoints
        that the task uses.

        - `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`: The imported task uses an endpoint that does not exist on the server.

        - `AEM_TABLE_LIST_INNER_ERR`: The server failed to list the task's tables.

        - `AEM_TABLE_STATUSES_INNER_ERR`: The server failed to read the status of the task's tables.

        - `AEM_INVALID_TASK_NOT_FL`: The task has full load switched off.

        - `AEM_INVALID_TASK_NT_NTSUPPEP`: The task's source is a File Channel, which does not support the operation.

        - `AEM_RELOAD_TABLE_ERR`: The server could not reload the table.

        - `AEM_UNSUSPEND_TABLE_ERR`: The server could not resume the table.

        - `AEM_ENDPOINT_NOT_FOUND`: The server has no endpoint with that name.

        - `AEM_ENDPOINT_LIST_INNER_ERR`: The server failed to list its endpoints.

        - `AEM_ENDPOINT_IS_IN_USE`: A task still uses the endpoint.

        - `AEM_DELETE_ENDPOINT_INNER_ERR`: The server failed to delete the endpoint.

        - `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`: The server failed to apply the standby's settings to the endpoint.

        - `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`: The endpoint's database did not answer the connection test in time.

        - `AEM_PATCH_ENDPOINT_INNER_ERR`: The server failed to apply the edits to the endpoint.

        - `AEM_INVALID_TIMESTAMP_FORMAT`: A time in the request is not in an accepted form.

        - `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`: The `timestamp_or_offset` is neither a UTC time nor an ISO 8601
        duration.

        - `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`: The server failed to delete the old change data.

        - `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`: The server failed to read the retention barrier.

        - `AEM_EXPORT_INNER_ERR`: Enterprise Manager failed to export the audit trail.

        - `AEM_SERVER_HAS_NO_ACL`: No access control list is set at this level of the server. All roles are inherited.

        - `AEM_TASK_HAS_NO_ACL`: No access control list is set on the task, or on All Tasks. All roles are inherited.

        - `AEM_ENDPOINT_HAS_NO_ACL`: No access control list is set on the endpoint, or on All Endpoints. All roles are
        inherited.

        - `AEM_GET_SERVER_ACL_INNER_ERR`: Enterprise Manager failed to read the access control list.

        - `AEM_PUT_SERVER_ACL_INNER_ERR`: Enterprise Manager failed to save the access control list.

        - `AEM_DELETE_SERVER_ACL_INNER_ERR`: Enterprise Manager failed to remove the server's access control list.

        - `AEM_DELETE_TASK_ACL_INNER_ERR`: Enterprise Manager failed to remove the task's access control list.

        - `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`: Enterprise Manager failed to remove the endpoint's access control list.

        - `AEM_NO_DOMAIN_IN_USER`: A user in the access control list is not written as `DOMAIN\name`.

        - `AEM_NO_DOMAIN_IN_GROUP`: A group in the access control list is not written as `DOMAIN\name`.

        - `AEM_NO_ADMIN_ON_SERVER`: With this access control list, nobody would have the Admin role.

        - `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`: The access control list gives one user two roles.

        - `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`: The access control list gives one group two roles.

        - `AEM_USER_GROUP_MULTIPLE_ASSIGNED`: The access control list has a name twice in one role, or as both a user
        and a group.
      x-open: true
      example: AEM_SERVER_NOT_FOUND
    ErrorReply:
      type: object
      description: The body that Enterprise Manager sends when it refuses a call.
      properties:
        error_code:
          $ref: "#/components/schemas/ErrorCode"
        error_message:
          type: string
          description: The reason for the refusal, in words. The wording differs between releases, so let your code check
            `error_code`.
          example: No server is named "prod-9".
      example:
        error_code: AEM_SERVER_NOT_FOUND
        error_message: No server is named "prod-9".
      required:
        - error_code
        - error_message
    ServerState:
      type: string
      description: |-
        Whether Enterprise Manager monitors the server and can reach it. Known values: MONITORED, NOT_MONITORED, ERROR.

        - `MONITORED`: Enterprise Manager is connected to the server and monitors it.
        - `NOT_MONITORED`: Monitoring is switched off for the server.
        - `ERROR`: Enterprise Manager cannot connect to the server. The server's `message` gives the reason.
      x-open: true
      example: MONITORED
    ServerPlatform:
      type: string
      description: "The operating system of the server. Known values: UNKNOWN, WINDOWS, LINUX."
      x-open: true
      example: LINUX
    ServerInfo:
      type: object
      properties:
        $type:
          type: string
          description: "Says whether the server runs Replicate or Compose. Known values: ReplicateServerInfo, ComposeServerInfo."
          example: ComposeServerInfo
        name:
          type: string
          description: The name of the server in Enterprise Manager.
          example: prod-1
        description:
          type: string
          nullable: true
          description: The description that a user gave the server.
          example: Shop and billing
        state:
          $ref: "#/components/schemas/ServerState"
        message:
          type: string
          nullable: true
          description: The reason why Enterprise Manager does not monitor the server. It is empty while the server is monitored.
          example: ""
        version:
          type: string
          nullable: true
          description: The release of Replicate or Compose on the server, as four numbers.
          example: 2023.5.0.213
        last_connection:
          type: string
          nullable: true
          description: When Enterprise Manager last read from the server, as UTC without a `Z`.
          example: "2026-03-02T09:15:00"
        host:
          type: string
          description: The host name or IP address of the server.
          example: rep1.example.test
        port:
          type: string
          description: The port of the server, as text.
          example: "443"
        platform:
          $ref: "#/components/schemas/ServerPlatform"
      description: One server in the server list. `$type` says whether it runs Replicate or Compose.
      x-marker:
        - name
      required:
        - name
        - state
        - host
        - port
      additionalProperties: true
    ServerList:
      type: object
      description: The servers that your account may see.
      x-marker:
        - serverList
      properties:
        serverList:
          type: array
          items:
            $ref: "#/components/schemas/ServerInfo"
          description: The servers, with one entry for each.
      example:
        serverList:
          - $type: ReplicateServerInfo
            type: REPLICATE
            name: prod-1
            description: Shop and billing
            host: rep1.example.test
            port: "443"
            state: MONITORED
            message: ""
            platform: LINUX
            version: 2023.5.0.213
            last_connection: "2026-03-02T09:15:00"
          - $type: ComposeServerInfo
            type: COMPOSE
            name: compose-1
            description: ""
            host: cmp1.example.test
            port: "443"
            state: ERROR
            message: The connection was refused.
            platform: WINDOWS
            version: 2022.5.0.140
            last_connection: null
      required:
        - serverList
    ServerConfiguration:
      type: object
      description: The address and account with which Enterprise Manager connects to the server.
      properties:
        host:
          type: string
          description: The host name or IP address of the server.
          example: rep1.example.test
        platform:
          $ref: "#/components/schemas/ServerPlatform"
        port:
          type: string
          description: The port of the server, as text.
          example: "443"
        user_name:
          type: string
          description: The account with which Enterprise Manager logs in to the server. `getServer` calls this field `username`.
          example: CORP\svc-replicate
      required:
        - host
        - port
    LicenseState:
      type: string
      description: "Whether the server's licence is valid, or why it is not. Known values: VALID_LICENSE,
        INVALID_LICENSE_CHECKSUM, EXPIRED_LICENSE, NO_LICENSE, MACHINE_NOT_LICENSED, INVALID_LICENSE."
      x-open: true
      x-value-aliases:
        LICENSE_VALID: VALID_LICENSE
        LICENSE_INVALID_CHECKSUM: INVALID_LICENSE_CHECKSUM
        LICENSE_EXPIRED: EXPIRED_LICENSE
      example: VALID_LICENSE
    ServerLicense:
      type: object
      description: The licence of a Replicate or Compose server.
      properties:
        issue_date:
          type: string
          nullable: true
          description: The day on which the server's licence was issued.
          example: "2025-07-01"
        state:
          $ref: "#/components/schemas/LicenseState"
        expiration:
          type: string
          nullable: true
          description: The day on which the server's licence expires.
          example: "2026-06-30"
        days_to_expiration:
          type: integer
          format: int32
          description: The number of days until the server's licence expires.
          example: 120
      required:
        - state
    TaskSummary:
      type: object
      description: The number of tasks on a server in each state.
      properties:
        total:
          type: integer
          format: int32
          description: The number of tasks on the server, in any state.
          example: 5
        running:
          type: integer
          format: int32
          description: The number of tasks that are running.
          example: 3
        stopped:
          type: integer
          format: int32
          description: The number of tasks that are stopped.
          example: 1
        recovering:
          type: integer
          format: int32
          description: The number of tasks that are retrying after an error.
          example: 0
        error:
          type: integer
          format: int32
          description: The number of tasks that stopped with a fatal error.
          example: 1
      required:
        - total
        - running
        - stopped
        - recovering
        - error
    ResourceUtilization:
      type: object
      description: The disk, memory and CPU that a server uses. A value of -1 means that the figure is not available.
      properties:
        disk_usage_mb:
          type: integer
          format: int64
          description: The disk space that all tasks use, in megabytes. It is -1 for Compose, and while the server is in error or
            not monitored.
          example: 2140
        memory_mb:
          type: integer
          format: int64
          description: The memory that the running tasks use, in megabytes. It is -1 for Compose, and while the server is in error
            or not monitored.
          example: 912
        attunity_cpu_percentage:
          type: integer
          format: int32
          description: The CPU use of Replicate and its tasks, in percent. It is -1 for Compose, and before Replicate 6.2.
          example: 11
        machine_cpu_percentage:
          type: integer
          format: int32
          description: The CPU use of the server's whole machine, in percent. It is -1 for Compose, and before Replicate 6.2.
          example: 23
    ServerDetails:
      type: object
      properties:
        $type:
          type: string
          description: "Says whether the server runs Replicate or Compose. Known values: ReplicateServerDetails,
            ComposeServerDetails."
          example: ComposeServerDetails
        name:
          type: string
          description: The name of the server in Enterprise Manager.
          example: prod-1
        description:
          type: string
          nullable: true
          description: The description that a user gave the server.
          example: Shop and billing
        state:
          $ref: "#/components/schemas/ServerState"
        message:
          type: string
          nullable: true
          description: The reason why Enterprise Manager does not monitor the server. It is empty while the server is monitored.
          example: ""
        version:
          type: string
          nullable: true
          description: The release of Replicate or Compose on the server, as four numbers.
          example: 2023.5.0.213
        last_connection:
          type: string
          nullable: true
          description: When Enterprise Manager last read from the server, as UTC without a `Z`.
          example: "2026-03-02T09:15:00"
        configuration:
          $ref: "#/components/schemas/ServerConfiguration"
        license:
          $ref: "#/components/schemas/ServerLicense"
        task_summary:
          $ref: "#/components/schemas/TaskSummary"
        resource_utilization:
          $ref: "#/components/schemas/ResourceUtilization"
      description: The state, licence and resource use of a server. `$type` says whether it runs Replicate or Compose.
      x-marker:
        - name
      required:
        - name
        - state
        - configuration
        - license
        - task_summary
        - resource_utilization
      additionalProperties: true
    ServerDetailsReply:
      type: object
      description: The reply of `getServerDetails`, which holds the details under one key.
      x-marker:
        - server_details
      properties:
        server_details:
          $ref: "#/components/schemas/ServerDetails"
      example:
        server_details:
          $type: ReplicateServerDetails
          type: REPLICATE
          name: prod-1
          description: Shop and billing
          state: MONITORED
          message: ""
          version: 2023.5.0.213
          last_connection: "2026-03-02T09:15:00"
          configuration:
            host: rep1.example.test
            platform: LINUX
            port: "443"
            user_name: CORP\svc-replicate
          license:
            issue_date: "2025-07-01"
            state: VALID_LICENSE
            expiration: "2026-06-30"
            days_to_expiration: 120
          task_summary:
            total: 5
            running: 3
            stopped: 1
            recovering: 0
            error: 1
          resource_utilization:
            disk_usage_mb: 2140
            memory_mb: 912
            attunity_cpu_percentage: 11
            machine_cpu_percentage: 23
      required:
        - server_details
    Server:
      type: object
      properties:
        $type:
          type: string
          description: "Says whether the server runs Replicate or Compose. It must be the first key of a request. Known values:
            AemReplicateServer, AemComposeServer."
          example: AemComposeServer
        name:
          type: string
          maxLength: 64
          pattern: ^[A-Za-z0-9 ._-]+$
          description: The name of the server in Enterprise Manager. It must equal the name in the URL. Use up to 64 ASCII
            letters, digits, spaces, dots, dashes and underscores.
          example: prod-1
        description:
          type: string
          nullable: true
          maxLength: 250
          description: Your description of the server, with up to 250 characters.
          example: Shop and billing
        host:
          type: string
          maxLength: 64
          pattern: ^[A-Za-z0-9 ._-]+$
          description: The host name or IP address of the server. Use up to 64 ASCII letters, digits, spaces, dots, dashes and
            underscores. Two servers cannot have the same host and port.
          example: rep1.example.test
        port:
          type: string
          description: The port of the server, as text. It is usually 443 through Replicate's UI server, or 3552 for a direct
            connection.
          example: "443"
        username:
          type: string
          maxLength: 104
          description: 'The administrator account with which Enterprise Manager logs in to the server. Use up to 104 characters,
            and none of `/ [ ] : ; | = + * ? < > "`.'
          example: CORP\svc-replicate
        password:
          type: string
          format: password
          description: The password of the account on the server. A reply holds the placeholder `{S:...}` instead. To keep the
            password, send the placeholder back in the same session that read it.
          example: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}"
        verify_server_certificate:
          type: boolean
          description: Whether Enterprise Manager checks the server's certificate. Set it to true. Replicate's own certificate on
            port 3552 passes the check. For any other certificate, the Enterprise Manager machine must trust it.
          example: true
        monitored:
          type: boolean
          default: true
          description: Whether Enterprise Manager reads the server's tasks and messages.
          example: true
      description: The settings with which Enterprise Manager connects to a server. In a request, `$type` must be the first key.
      x-marker:
        - name
      example:
        $type: AemReplicateServer
        name: prod-1
        description: Shop and billing
        host: rep1.example.test
        port: "443"
        username: CORP\svc-replicate
        password: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}"
        verify_server_certificate: true
        monitored: true
      required:
        - $type
        - name
        - host
        - port
        - username
        - password
      additionalProperties: true
    LicenseFile:
      type: string
      x-file: true
      description: A Replicate licence as the vendor issued it, in text or JSON.
      example: |
        license_type=EVALUATION_LICENSE
        licensed_to=Example Corp
        serial_no=1001
        expiration_date=2030-06-30
        checksum=AAAAA-BBBBB-CCCCC-DDDDD
    TaskState:
      type: string
      description: >-
        The state of a task. After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds.
        Known values: STOPPED, RUNNING, ERROR, RECOVERY, STARTING, STOPPING, PAUSED, NOT_EXIST.


        - `STOPPED`: The task is stopped, or has never run.

        - `RUNNING`: The task is loading tables or processing changes.

        - `ERROR`: The task stopped with a fatal error.

        - `RECOVERY`: The task is retrying after an error. It becomes `RUNNING`, or `ERROR` after the last attempt.

        - `STARTING`: The task is starting. Servers report this state from release 2021.

        - `STOPPING`: The task is stopping. Servers report this state from release 2021.

        - `PAUSED`: The task is paused. Servers report this state from release 2021.

        - `NOT_EXIST`: The task is no longer on the server. Servers report this state from release 2021.
      x-open: true
      x-value-aliases:
        RECOVERING: RECOVERY
      example: RUNNING
    StopReason:
      type: string
      description: >-
        The reason why a task stopped. It is always `NONE` for a Compose task. Known values: NONE, NORMAL,
        RECOVERABLE_ERROR, FATAL_ERROR, FULL_LOAD_ONLY_FINISHED, STOPPED_AFTER_FULL_LOAD, STOPPED_AFTER_CACHED_EVENTS,
        EXPRESS_LICENSE_LIMITS_REACHED, STOPPED_AFTER_DDL_APPLY, STOPPED_LOW_MEMORY, STOPPED_LOW_DISK_SPACE.


        - `NONE`: The server gives no reason. A task can also show this after its full load has finished.

        - `NORMAL`: A user stopped the task. A task can also show this after its full load has finished.

        - `RECOVERABLE_ERROR`: The task met a temporary error. Replicate restarts the task by itself.

        - `FATAL_ERROR`: The task met an error that you must fix before the next run.

        - `FULL_LOAD_ONLY_FINISHED`: The full load has finished, and the task has no other work.

        - `STOPPED_AFTER_FULL_LOAD`: The task is set to stop after the full load. It may not have applied the changes
        that it cached during the load.

        - `STOPPED_AFTER_CACHED_EVENTS`: The task is set to stop after it has applied the changes that it cached during
        the full load.

        - `EXPRESS_LICENSE_LIMITS_REACHED`: The task needs more than an Express licence allows.

        - `STOPPED_AFTER_DDL_APPLY`: The task is set to stop after it has applied a schema change.

        - `STOPPED_LOW_MEMORY`: The task stopped because the server had too little memory.

        - `STOPPED_LOW_DISK_SPACE`: The task stopped because the server had too little disk space.
      x-open: true
      x-value-aliases:
        FATAL ERROR: FATAL_ERROR
        STOPPED AFTER_DDL_APPLY: STOPPED_AFTER_DDL_APPLY
        STOPPED_LOW_DISK: STOPPED_LOW_DISK_SPACE
      example: NONE
    TaskInfo:
      type: object
      description: One task in the task list, with its state.
      properties:
        name:
          type: string
          description: The name of the task on its server.
          example: orders
        state:
          $ref: "#/components/schemas/TaskState"
        message:
          type: string
          nullable: true
          description: The error that stopped the task. If there is no error, it is empty or the word `NONE`.
          example: NONE
        assigned_tags:
          type: array
          items:
            type: string
          description: The tags that users gave the task in the console.
          example:
            - shop
        stop_reason:
          $ref: "#/components/schemas/StopReason"
      x-marker:
        - name
      required:
        - name
        - state
    TaskList:
      type: object
      description: The tasks of one server, with their states.
      x-marker:
        - taskList
      properties:
        taskList:
          type: array
          items:
            $ref: "#/components/schemas/TaskInfo"
          description: The server's tasks, with one entry for each.
      example:
        taskList:
          - name: orders
            state: RUNNING
            stop_reason: NONE
            message: NONE
            assigned_tags:
              - shop
          - name: nightly
            state: STOPPED
            stop_reason: FULL_LOAD_ONLY_FINISHED
            message: NONE
            assigned_tags: []
      required:
        - taskList
    TaskEndpoint:
      type: object
      description: The source endpoint or the target endpoint of a task.
      properties:
        name:
          type: string
          nullable: true
          description: The name of the endpoint on its server.
          example: Shop Oracle
        type:
          type: string
          nullable: true
          description: The endpoint's type of database, as the console spells it.
          example: Oracle
    TaskOptions:
      type: object
      description: The kinds of work that a task does. A Compose task has only `full_load_enabled` and `apply_changes_enabled`.
      properties:
        full_load_enabled:
          type: boolean
          description: Whether the task creates the tables on the target and copies the source's rows.
          example: true
        apply_changes_enabled:
          type: boolean
          description: Whether the task applies the source's changes to the target.
          example: true
        store_changes_enabled:
          type: boolean
          description: Whether the task writes changes to change tables. It is never true together with `audit_changes_enabled`.
          example: false
        audit_changes_enabled:
          type: boolean
          description: Whether the task writes changes to a single audit table.
          example: false
      required:
        - full_load_enabled
        - apply_changes_enabled
    FullLoadCounters:
      type: object
      description: The progress of the full load of a Replicate task.
      properties:
        tables_completed_count:
          type: integer
          format: int64
          description: The number of tables whose full load has finished.
          example: 3
        tables_loading_count:
          type: integer
          format: int64
          description: The number of tables whose full load is running.
          example: 0
        tables_queued_count:
          type: integer
          format: int64
          description: The number of tables that wait for their full load.
          example: 0
        tables_with_error_count:
          type: integer
          format: int64
          description: The number of tables whose full load failed.
          example: 0
        records_completed_count:
          type: integer
          format: int64
          description: The number of rows that the full load has copied, in all tables.
          example: 1034200
        estimated_records_for_all_tables_count:
          type: integer
          format: int64
          description: An estimate of the number of rows in the full load. The vendor's text says that it counts the remaining
            rows, but the vendor's example shows the total.
          example: 1034200
      required:
        - tables_completed_count
        - tables_loading_count
        - tables_queued_count
        - tables_with_error_count
    FullLoadThroughput:
      type: object
      description: The current speed of the full load. Each member is a plain number.
      properties:
        source_throughput_records_count:
          type: integer
          format: int32
          description: The number of rows per second that the full load reads from the source.
          example: 0
        source_throughput_volume:
          type: integer
          format: int32
          description: The kilobytes per second that the full load reads from the source.
          example: 0
        target_throughput_records_count:
          type: integer
          format: int32
          description: The number of rows per second that the full load writes to the target.
          example: 0
        target_throughput_volume:
          type: integer
          format: int32
          description: The kilobytes per second that the full load writes to the target.
          example: 0
    CdcEventCounters:
      type: object
      description: The number of changes that the task has applied to the target, in all tables.
      properties:
        applied_insert_count:
          type: integer
          format: int64
          description: The number of inserts that the task has applied to the target.
          example: 8120
        applied_update_count:
          type: integer
          format: int64
          description: The number of updates that the task has applied to the target.
          example: 3077
        applied_delete_count:
          type: integer
          format: int64
          description: The number of deletes that the task has applied to the target.
          example: 41
        applied_ddl_count:
          type: integer
          format: int64
          description: The number of schema changes (DDL) that the task has applied to the target.
          example: 0
    Rate:
      type: object
      description: A speed of change processing. It is in rows per second for a `records_count`, and in kilobytes per second
        for a `volume`.
      properties:
        current:
          type: integer
          format: int32
          description: The latest measured speed, in rows per second or kilobytes per second.
          example: 35
    CdcThroughput:
      type: object
      description: The speed at which the task reads changes from the source and writes them to the target. A `records_count`
        is in rows per second, and a `volume` is in kilobytes per second.
      properties:
        source_throughput_records_count:
          $ref: "#/components/schemas/Rate"
        source_throughput_volume:
          $ref: "#/components/schemas/Rate"
        target_throughput_records_count:
          $ref: "#/components/schemas/Rate"
        target_throughput_volume:
          $ref: "#/components/schemas/Rate"
    CdcTransactionsCounters:
      type: object
      description: Counts of the transactions that the task carries from the source to the target. The server spells three
        members with `comitted`.
      properties:
        commit_change_records_count:
          type: integer
          format: int64
          description: The number of change records in the transactions that the source committed.
          example: 11238
        rollback_transaction_count:
          type: integer
          format: int64
          description: The number of transactions that the source rolled back.
          example: 2
        rollback_change_records_count:
          type: integer
          format: int64
          description: The number of change records in the transactions that the source rolled back.
          example: 17
        rollback_change_volume_mb:
          type: integer
          format: int64
          description: The size of the transactions that the source rolled back, in megabytes.
          example: 0
        applied_transactions_in_progress_count:
          type: integer
          format: int64
          description: The number of transactions that the task is applying to the target now.
          example: 1
        applied_records_in_progress_count:
          type: integer
          format: int64
          description: The number of change records in the transactions that the task is applying now.
          example: 6
        applied_comitted_transaction_count:
          type: integer
          format: int64
          description: The number of transactions that the task has committed on the target.
          example: 5210
        applied_records_comitted_count:
          type: integer
          format: int64
          description: The number of change records that the task has committed on the target.
          example: 11238
        applied_volume_comitted_mb:
          type: integer
          format: int64
          description: The size of the changes that the task has committed on the target, in megabytes.
          example: 3
        incoming_accumulated_changes_in_memory_count:
          type: integer
          format: int64
          description: The number of changes that wait in memory until the source commits them.
          example: 14
        incoming_accumulated_changes_on_disk_count:
          type: integer
          format: int64
          description: The number of changes that wait on disk until the source commits them.
          example: 0
        incoming_applying_changes_in_memory_count:
          type: integer
          format: int64
          description: The number of changes that wait in memory until the target commits them.
          example: 6
        incoming_applying_changes_on_disk_count:
          type: integer
          format: int64
          description: The number of changes that wait on disk until the target commits them.
          example: 0
    CdcLatency:
      type: object
      description: How far the task is behind the source. The latency can be zero while changes still wait.
      properties:
        source_latency:
          type: string
          nullable: true
          description: The time from a change on the source until the task captures it, as `HH:MM:SS`. More than a day reads like
            `49:00:00` or `2.01:00:00`. The text can be empty.
          example: "00:00:01"
        total_latency:
          type: string
          nullable: true
          description: The time from a change on the source until the target commits it, as `HH:MM:SS`. More than a day reads like
            `49:00:00` or `2.01:00:00`. The text can be empty.
          example: "00:00:04"
    ReplicateProfile:
      type: string
      description: "Whether a Replicate task copies one way, copies both ways, or stages a source's log for other tasks. The
        vendor's documents disagree on the name and the values of this field. Known values: UNIDIRECTIONAL,
        BIDIRECTIONAL, LOGSTREAM."
      x-open: true
      x-value-aliases:
        LOG_STREAM_STAGING: LOGSTREAM
      example: UNIDIRECTIONAL
    LoadingCounters:
      type: object
      description: The progress of the load of a Compose task.
      properties:
        tables_total_count:
          type: integer
          format: int64
          description: The number of tables in the Compose task.
          example: 12
        commands_total_count:
          type: integer
          format: int64
          description: The number of commands in this run of the Compose task.
          example: 40
        commands_completed_count:
          type: integer
          format: int64
          description: The number of commands that have finished in this run.
          example: 31
        tables_completed_count:
          type: integer
          format: int64
          description: The number of tables whose load has finished.
          example: 9
        tables_loading_count:
          type: integer
          format: int64
          description: The number of tables whose load is running.
          example: 1
        tables_queued_count:
          type: integer
          format: int64
          description: The number of tables that wait for their load.
          example: 2
        tables_with_error_count:
          type: integer
          format: int64
          description: The number of tables whose load failed.
          example: 0
      required:
        - tables_completed_count
        - tables_loading_count
        - tables_queued_count
        - tables_with_error_count
    TaskDetails:
      type: object
      description: The state, progress and counters of a task. Only a Compose task has `project`, so use that key to tell
        Compose from Replicate. `$type` can be missing. Servers before 6.4.0.515 wrap the object in `task`.
      properties:
        $type:
          type: string
          description: "Says which kind of Replicate or Compose task this is. The server can leave it out. Known values:
            AemTaskInfoDetailed, AemReplicateTaskInfoDetailed, AemComposeTaskInfoDetailed, AemComposeDWTaskInfoDetailed,
            AemComposeDLTaskInfoDetailed, AemComposeDMTaskInfoDetailed."
          example: AemComposeTaskInfoDetailed
        name:
          type: string
          description: The name of the task on its server.
          example: orders
        state:
          $ref: "#/components/schemas/TaskState"
        message:
          type: string
          nullable: true
          description: The error that stopped the task. If there is no error, it is empty or the word `NONE`.
          example: NONE
        assigned_tags:
          type: array
          items:
            type: string
          description: The tags that users gave the task in the console.
          example:
            - shop
        description:
          type: string
          nullable: true
          description: The description that a user gave the task. It can be empty.
          example: Shop orders to the warehouse
        source_endpoint:
          $ref: "#/components/schemas/TaskEndpoint"
        target_endpoint:
          $ref: "#/components/schemas/TaskEndpoint"
        options:
          $ref: "#/components/schemas/TaskOptions"
        full_load_completed:
          type: boolean
          description: Whether the task's full load has ended. It is also true if some tables failed.
          example: true
        full_load_start:
          type: string
          nullable: true
          description: When the task's full load began, as UTC without a `Z`.
          example: "2026-03-01T22:00:04"
        full_load_end:
          type: string
          nullable: true
          description: When the task's full load ended, as UTC without a `Z`.
          example: "2026-03-01T22:41:37"
        full_load_counters:
          $ref: "#/components/schemas/FullLoadCounters"
        full_load_throughput:
          $ref: "#/components/schemas/FullLoadThroughput"
        cdc_event_counters:
          $ref: "#/components/schemas/CdcEventCounters"
        cdc_throughput:
          $ref: "#/components/schemas/CdcThroughput"
        cdc_transactions_counters:
          $ref: "#/components/schemas/CdcTransactionsCounters"
        cdc_latency:
          $ref: "#/components/schemas/CdcLatency"
        replicate_profile:
          $ref: "#/components/schemas/ReplicateProfile"
        task_stop_reason:
          $ref: "#/components/schemas/StopReason"
        memory_mb:
          type: integer
          format: int64
          description: The memory that the task uses, in megabytes. The server measures it every 10 seconds. It is 0 while the
            task is stopped.
          example: 214
        cpu_percentage:
          type: integer
          format: int32
          description: The CPU use of the task, in percent. It is -1 before Replicate 6.2.
          example: 3
        disk_usage_mb:
          type: integer
          format: int64
          description: The disk space that the task uses, in megabytes. The server measures it every minute.
          example: 88
        data_error_count:
          type: integer
          format: int64
          description: The number of data errors in all tables of the task, since a user last reset the count in the console.
          example: 0
        log_stream_staging:
          type: string
          nullable: true
          description: The name of the staging task whose log stream this task writes or reads. It is empty if the task uses no
            log stream.
          example: ""
        project:
          type: string
          description: The name of the Compose project that holds the task.
          example: finance
        loading_completed:
          type: boolean
          description: Whether the load of the Compose task has ended.
          example: true
        loading_start:
          type: string
          nullable: true
          description: When the load of the Compose task began, as UTC without a `Z`.
          example: "2026-03-02T02:00:03"
        loading_end:
          type: string
          nullable: true
          description: When the load of the Compose task ended, as UTC without a `Z`.
          example: "2026-03-02T02:19:40"
        loading_counters:
          $ref: "#/components/schemas/LoadingCounters"
      x-marker:
        - state
      example:
        $type: AemTaskInfoDetailed
        name: orders
        description: Shop orders to the warehouse
        state: RUNNING
        message: NONE
        assigned_tags:
          - shop
        source_endpoint:
          name: Shop Oracle
          type: Oracle
        target_endpoint:
          name: warehouse
          type: Snowflake
        options:
          full_load_enabled: true
          apply_changes_enabled: true
          store_changes_enabled: false
          audit_changes_enabled: false
        full_load_completed: true
        full_load_start: "2026-03-01T22:00:04"
        full_load_end: "2026-03-01T22:41:37"
        full_load_counters:
          tables_completed_count: 3
          tables_loading_count: 0
          tables_queued_count: 0
          tables_with_error_count: 0
          records_completed_count: 1034200
          estimated_records_for_all_tables_count: 1034200
        full_load_throughput:
          source_throughput_records_count: 0
          source_throughput_volume: 0
          target_throughput_records_count: 0
          target_throughput_volume: 0
        cdc_event_counters:
          applied_insert_count: 8120
          applied_update_count: 3077
          applied_delete_count: 41
          applied_ddl_count: 0
        cdc_throughput:
          source_throughput_records_count:
            current: 35
          source_throughput_volume:
            current: 9
          target_throughput_records_count:
            current: 35
          target_throughput_volume:
            current: 9
        cdc_transactions_counters:
          commit_change_records_count: 11238
          applied_comitted_transaction_count: 5210
          applied_records_comitted_count: 11238
          applied_volume_comitted_mb: 3
        cdc_latency:
          source_latency: "00:00:01"
          total_latency: "00:00:04"
        replicate_profile: UNIDIRECTIONAL
        task_stop_reason: NONE
        memory_mb: 214
        cpu_percentage: 3
        disk_usage_mb: 88
        data_error_count: 0
        log_stream_staging: ""
      required:
        - name
        - state
        - source_endpoint
        - target_endpoint
        - options
      additionalProperties: true
    RunOption:
      type: string
      description: >-
        How a task starts: by resuming, by loading the target again, or from a position that you give.


        - `RESUME_PROCESSING`: The task continues from where it stopped.

        - `RELOAD_TARGET`: The task loads every table again. This replaces the data on the target.

        - `RESUME_PROCESSING_FROM_TIMESTAMP`: The task processes changes from the time in `cdcposition`.

        - `RESUME_PROCESSING_FROM_POSITION`: The task processes changes from the source log position in `cdcposition`.
        It needs release 2024.5 or later.

        - `RECOVER_USING_LOCALLY_STORED_CHECKPOINT`: The task recovers from the checkpoint in its data folder.

        - `RECOVER_USING_CHECKPOINT_STORED_ON_TARGET`: The task recovers from the checkpoint in `cdcposition`. Read that
        checkpoint from the target's `attrep_txn_state` table. The task must be set to store it there.

        - `METADATA_ONLY_RECREATE_ALL_TABLES`: The task creates all its tables on the target again, without data.

        - `METADATA_ONLY_CREATE_MISSING_TABLES`: The task creates the tables and change tables that are missing on the
        target.

        - `NONE`: Use this value for a Compose task, which has no run options.
      enum:
        - RESUME_PROCESSING
        - RELOAD_TARGET
        - RESUME_PROCESSING_FROM_TIMESTAMP
        - RESUME_PROCESSING_FROM_POSITION
        - RECOVER_USING_LOCALLY_STORED_CHECKPOINT
        - RECOVER_USING_CHECKPOINT_STORED_ON_TARGET
        - METADATA_ONLY_RECREATE_ALL_TABLES
        - METADATA_ONLY_CREATE_MISSING_TABLES
        - NONE
    RunPosition:
      type: object
      description: The position from which a task starts, for the run options that need one.
      properties:
        cdcposition:
          type: string
          nullable: true
          description: The position from which the task processes changes. Depending on the run option, give a UTC time to the
            second without a `Z`, a source log position, or a checkpoint.
          example: "2026-03-02T09:15:00"
      example:
        cdcposition: "2026-03-02T09:15:00"
    TaskActionResult:
      type: object
      description: The state that a task reached after a request to start or stop it.
      x-marker:
        - state
      properties:
        state:
          $ref: "#/components/schemas/TaskState"
        error_message:
          type: string
          nullable: true
          description: The reason why the task failed, if `state` is `ERROR`. Otherwise it is empty.
          example: ""
      example:
        state: RUNNING
        error_message: ""
      required:
        - state
    CloneTaskRequest:
      type: object
      description: The settings for the copy of a task. The server may accept more keys than are listed here.
      additionalProperties: true
      properties:
        new_task_name:
          type: string
          minLength: 1
          description: The name of the new task. No task on the server may have this name yet.
          example: orders-copy
        clone_permissions:
          type: boolean
          default: false
          description: Whether the new task gets the access control list of the original task.
          example: false
        new_source_endpoint:
          type: string
          description: The source endpoint of the new task, if it differs from the original's. The endpoint must exist on the
            server, and be for the same type of database as the original's source.
          example: Shop Oracle__Primary
        new_target_endpoint:
          type: string
          description: The target endpoint of the new task, if it differs from the original's. The endpoint must exist on the
            server, and be for the same type of database as the original's target.
          example: warehouse
      example:
        new_task_name: orders-copy
        clone_permissions: false
      required:
        - new_task_name
    TableState:
      type: string
      description: >-
        The state of one table in a Replicate task. Known values: TABLE_QUEUED, TABLE_LOADING, TABLE_COMPLETED,
        TABLE_CHANGE_PROCESSING, TABLE_ERROR.


        - `TABLE_QUEUED`: The table waits for its full load.

        - `TABLE_LOADING`: The table's full load is running.

        - `TABLE_COMPLETED`: The table's full load has finished.

        - `TABLE_CHANGE_PROCESSING`: The table is loaded and receives changes.

        - `TABLE_ERROR`: The table has failed or is suspended.
      x-open: true
      example: TABLE_CHANGE_PROCESSING
    TableInfo:
      type: object
      description: The name and state of one table in a task.
      x-marker:
        - table
      properties:
        schema:
          type: string
          description: The schema of the table in the source database.
          example: SHOP
        table:
          type: string
          description: The name of the table in the source database.
          example: ORDERS
        state:
          $ref: "#/components/schemas/TableState"
      required:
        - schema
        - table
        - state
    TableList:
      type: object
      description: The tables of a task that match the filters of the request.
      x-marker:
        - tablelist
      properties:
        tablelist:
          type: array
          items:
            $ref: "#/components/schemas/TableInfo"
          description: The matching tables, with one entry for each. The server spells this key in lower case.
      example:
        tablelist:
          - schema: SHOP
            table: ORDERS
            state: TABLE_CHANGE_PROCESSING
          - schema: SHOP
            table: ORDERS_ARCHIVE
            state: TABLE_ERROR
      required:
        - tablelist
    TableFullLoadInfo:
      type: object
      description: The progress of one table's full load.
      properties:
        start_time:
          type: string
          nullable: true
          description: When the table's full load began, as UTC without a `Z`.
          example: "2026-03-01T22:00:04"
        end_time:
          type: string
          nullable: true
          description: When the table's full load ended, as UTC without a `Z`.
          example: "2026-03-01T22:06:51"
        estimated_row_count:
          type: integer
          format: int64
          description: The number of rows that the server expects to load. Use it only while the table is queued or loading.
          example: 0
        estimated_end_time:
          type: string
          nullable: true
          description: When the server expects the table's full load to end, as UTC without a `Z`. Use it only while the table is
            queued or loading.
          example: "2026-03-01T22:07:00"
        transferred_row_count:
          type: integer
          format: int64
          description: The number of rows that the full load has sent. The server counts them after the source's filters and
            before the target's filters.
          example: 120000
        transferred_volume_mb:
          type: integer
          format: int64
          description: The size of the rows that the full load has sent. The name says megabytes, but the vendor's text and
            example suggest bytes.
          example: 46
    TableCdcInfo:
      type: object
      description: The number of changes that the task has applied to one table on the target.
      properties:
        insert_count:
          type: integer
          format: int64
          description: The number of inserts that the task has applied to the table.
          example: 950
        update_count:
          type: integer
          format: int64
          description: The number of updates that the task has applied to the table.
          example: 412
        delete_count:
          type: integer
          format: int64
          description: The number of deletes that the task has applied to the table.
          example: 3
        ddl_count:
          type: integer
          format: int64
          description: The number of schema changes (DDL) that the task has applied to the table.
          example: 0
        last_update_time:
          type: string
          nullable: true
          description: When the task last changed the table on the target, as UTC without a `Z`.
          example: "2026-03-02T09:14:58"
        cached_insert_count:
          type: integer
          format: int64
          description: The number of inserts that the task held back during the table's full load.
          example: 12
        cached_update_count:
          type: integer
          format: int64
          description: The number of updates that the task held back during the table's full load.
          example: 4
        cached_delete_count:
          type: integer
          format: int64
          description: The number of deletes that the task held back during the table's full load.
          example: 0
    TableDetails:
      type: object
      description: The state, load progress and change counts of one table in a task.
      x-marker:
        - table_on_source
      properties:
        schema_on_source:
          type: string
          description: The schema of the table in the source database.
          example: SHOP
        table_on_source:
          type: string
          description: The name of the table in the source database.
          example: ORDERS
        schema_on_target:
          type: string
          description: The schema of the table in the target database. It is empty if the server does not know it.
          example: LANDING
        table_on_target:
          type: string
          description: The name of the table in the target database. It is empty if the server does not know it.
          example: ORDERS
        state:
          $ref: "#/components/schemas/TableState"
        data_errors_count:
          type: integer
          format: int64
          description: The number of data errors that the task met in this table.
          example: 0
        table_full_load_info:
          $ref: "#/components/schemas/TableFullLoadInfo"
        table_cdc_info:
          $ref: "#/components/schemas/TableCdcInfo"
      required:
        - schema_on_source
        - table_on_source
        - state
    TableStatuses:
      type: object
      description: The load progress and change counts of the tables that match the filters of the request.
      x-marker:
        - table_details
      properties:
        table_details:
          type: array
          items:
            $ref: "#/components/schemas/TableDetails"
          description: The matching tables, with one entry for each.
      example:
        table_details:
          - schema_on_source: SHOP
            table_on_source: ORDERS
            schema_on_target: LANDING
            table_on_target: ORDERS
            state: TABLE_CHANGE_PROCESSING
            data_errors_count: 0
            table_full_load_info:
              start_time: "2026-03-01T22:00:04"
              end_time: "2026-03-01T22:06:51"
              estimated_row_count: 0
              estimated_end_time: null
              transferred_row_count: 120000
              transferred_volume_mb: 46
            table_cdc_info:
              insert_count: 950
              update_count: 412
              delete_count: 3
              ddl_count: 0
              last_update_time: "2026-03-02T09:14:58"
              cached_insert_count: 12
              cached_update_count: 4
              cached_delete_count: 0
      required:
        - table_details
    TableType:
      type: string
      description: "Whether the source object is a table or a view. Known values: TABLE, VIEW."
      x-open: true
      example: TABLE
    SelectedTable:
      type: object
      description: A table in a task's table selection, or a pattern in which `%` stands for any text.
      properties:
        owner:
          type: string
          description: The schema in the source database. In a pattern, `%` stands for any text.
          example: SHOP
        name:
          type: string
          description: The name of the table in the source database. In a pattern, `%` stands for any text.
          example: ORDER%
        load_order:
          description: The table's priority in a full load, as a number. 0 means no special order. A request may give a name such
            as `HIGH` instead.
          example: 0
        table_type:
          $ref: "#/components/schemas/TableType"
      required:
        - owner
        - name
    TableSelection:
      type: object
      description: The names and patterns that decide which tables a task copies.
      x-marker:
        - included_pattern
        - excluded_pattern
        - explicit_included_tables
      properties:
        included_pattern:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: The task copies the tables that match these patterns.
        excluded_pattern:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: The task leaves out the tables that match these patterns.
        explicit_included_tables:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: The tables that the task copies, each given by its exact name.
      example:
        included_pattern:
          - owner: SHOP
            name: ORDER%
            load_order: 0
            table_type: TABLE
        excluded_pattern:
          - owner: SHOP
            name: "%_TMP"
            load_order: 0
            table_type: TABLE
        explicit_included_tables:
          - owner: SHOP
            name: CUSTOMERS
            load_order: 0
            table_type: VIEW
    EndpointRole:
      type: string
      description: "Whether a task can use the endpoint as its source, as its target, or as either. Known values: SOURCE,
        TARGET, BOTH, ALL."
      x-open: true
      example: SOURCE
    EndpointInfo:
      type: object
      description: An endpoint, which is the connection to a source or target database.
      x-marker:
        - name
      properties:
        name:
          type: string
          description: The name of the endpoint on its server.
          example: Shop Oracle
        description:
          type: string
          nullable: true
          description: The description that a user gave the endpoint.
          example: The shop's database
        role:
          $ref: "#/components/schemas/EndpointRole"
        type:
          type: string
          description: The endpoint's type of database, as the console spells it.
          example: Oracle
        is_licensed:
          type: boolean
          description: Whether the server's licence covers the endpoint's type of database.
          example: true
      required:
        - name
        - role
        - type
    EndpointList:
      type: object
      description: The source and target endpoints of a Replicate server.
      x-marker:
        - endpointList
      properties:
        endpointList:
          type: array
          items:
            $ref: "#/components/schemas/EndpointInfo"
          description: The server's endpoints, with one entry for each.
      example:
        endpointList:
          - name: Shop Oracle
            description: The shop's database
            role: SOURCE
            type: Oracle
            is_licensed: true
          - name: warehouse
            description: ""
            role: TARGET
            type: Snowflake
            is_licensed: true
      required:
        - endpointList
    PatchOp:
      type: string
      description: What an edit does to an endpoint's setting. `test` changes nothing, and fails the whole patch if the
        setting has another value.
      example: replace
      enum:
        - add
        - replace
        - remove
        - test
    EndpointPatchStep:
      type: object
      description: One edit to one setting of an endpoint.
      properties:
        op:
          $ref: "#/components/schemas/PatchOp"
        path:
          type: string
          pattern: ^/db_settings/
          description: The path of the endpoint's setting. It must start with `/db_settings/`. You cannot change `$type`.
          example: /db_settings/server
        value:
          description: The new value of the setting. For `test`, give the value that you expect. For `remove`, leave it out.
          example: //db2.example.test:1521/shop
      required:
        - op
        - path
    EndpointPatch:
      type: array
      description: A list of edits to an endpoint's settings, in a form like JSON Patch.
      items:
        $ref: "#/components/schemas/EndpointPatchStep"
      example:
        - op: replace
          path: /db_settings/server
          value: //db2.example.test:1521/shop
    EndpointState:
      type: string
      description: "The result of an endpoint's connection test. Known values: UNKNOWN, CONNECTED, ERROR."
      x-open: true
      x-value-aliases:
        SUCCESS: CONNECTED
        FAILURE: ERROR
      example: CONNECTED
    EndpointTestResult:
      type: object
      description: The result of an endpoint's connection test. Check `status`, because a failed test also comes with HTTP
        status 200.
      x-marker:
        - status
      properties:
        status:
          $ref: "#/components/schemas/EndpointState"
        message:
          type: string
          nullable: true
          description: A short reason why the connection test failed. It is empty after a success.
          example: ""
        detailed_message:
          type: string
          nullable: true
          description: The full reason why the connection test failed. It is empty after a success.
          example: ""
      example:
        status: CONNECTED
        message: ""
        detailed_message: ""
      required:
        - status
    ChangeDataCutoff:
      type: object
      description: The limit that decides which of a task's stored changes are deleted.
      properties:
        timestamp_or_offset:
          type: string
          description: The server deletes the stored changes that are older than this limit. Give a UTC time with `Z`, or an age
            as an ISO 8601 duration such as `P30D`.
          example: P30D
      example:
        timestamp_or_offset: P30D
      required:
        - timestamp_or_offset
    RetentionBarrier:
      type: object
      description: The point up to which one application has read a task's stored changes.
      x-marker:
        - application
        - retention_point
      properties:
        application:
          type: string
          nullable: true
          description: The name of the application that reads the stored changes. You must give it when you set a barrier.
          example: finance-mart
        retention_point:
          type: string
          nullable: true
          description: The time up to which the application has read the stored changes, as UTC with `Z`. Send an empty text to
            remove the application's barrier.
          example: "2026-03-01T00:00:00Z"
      example:
        application: finance-mart
        retention_point: "2026-03-01T00:00:00Z"
    Principal:
      type: object
      description: An Active Directory user or group.
      x-marker:
        - name
      properties:
        name:
          type: string
          description: The name of the user or group, written as `DOMAIN\name`.
          example: CORP\aem-admins
      required:
        - name
    AclRole:
      type: object
      nullable: true
      description: The users and groups that hold one role. It is `null` if nobody holds the role.
      properties:
        users:
          type: array
          items:
            $ref: "#/components/schemas/Principal"
          description: The Active Directory users that hold the role.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/Principal"
          description: The Active Directory groups that hold the role.
      required:
        - users
        - groups
    Acl:
      type: object
      description: An access control list (ACL), which says who holds which role on a server, a task or an endpoint. List each
        name only once. If a name appears again in another letter case, the server accepts it and the stronger role
        wins. A role in the list overrides an inherited role. A reply has all four role keys, and a request may leave
        some out. The roles apply to Enterprise Manager only, and not to Replicate's own console.
      x-marker:
        - admin_role
        - designer_role
        - operator_role
        - viewer_role
        - disable_inheritance
      properties:
        admin_role:
          $ref: "#/components/schemas/AclRole"
        designer_role:
          $ref: "#/components/schemas/AclRole"
        operator_role:
          $ref: "#/components/schemas/AclRole"
        viewer_role:
          $ref: "#/components/schemas/AclRole"
        disable_inheritance:
          type: boolean
          default: false
          description: Whether to ignore the roles that are set at higher levels. If true, the access control list must name an
            Admin.
          example: false
      example:
        admin_role:
          users: []
          groups:
            - name: CORP\aem-admins
        designer_role: null
        operator_role:
          users:
            - name: CORP\svc-scheduler
          groups: []
        viewer_role: null
        disable_inheritance: false
    ExportAction:
      type: string
      enum:
        - export
    ImportAction:
      type: string
      enum:
        - import
    RunAction:
      type: string
      enum:
        - run
    StopAction:
      type: string
      enum:
        - stop
    DeleteAction:
      type: string
      enum:
        - delete
    CloneAction:
      type: string
      enum:
        - clone
    GetstatusAction:
      type: string
      enum:
        - getstatus
    ReloadAction:
      type: string
      enum:
        - reload
    ResumeAction:
      type: string
      enum:
        - Resume
    SelectionAction:
      type: string
      enum:
        - selection
    TestAction:
      type: string
      enum:
        - test
    ReconfigureAction:
      type: string
      enum:
        - reconfigure
    DeleteOldChangeDataAction:
      type: string
      enum:
        - delete_old_change_data
    SetChangeDataRetentionBarrierAction:
      type: string
      enum:
        - set_change_data_retention_barrier
    GetChangeDataRetentionBarrierAction:
      type: string
      enum:
        - get_change_data_retention_barrier
    AclAction:
      type: string
      enum:
        - acl
  securitySchemes:
    basic:
      type: http
      scheme: basic
      description: The credentials for `login`. Write the user as `DOMAIN\user` or `user@domain`. The password cannot hold a
        colon. From release 2023 you can send `api-token:<personal access token>` instead, and from release 2024
        `jwt:<token>`.
    session:
      type: apiKey
      in: header
      name: EnterpriseManager.APISessionID
      description: The session id that `login` returns in the header of the same name.
