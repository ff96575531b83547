// What `aem.json` and an environment's file may hold. The build writes the JSON Schemas from these.
import type { LintRuleId, LintSettings, Overlay } from "@aem-sdk/definitions";
import { LINT_RULES, NAME, OVERLAY, shape } from "@aem-sdk/definitions/internal";
import { isOneFileName, leadsOutside } from "./names.js";

const { described, exactly, flag, leaf, listOf, mapOf, objectOf, refined, text, versioned } = shape;

export interface ProjectFile {
  format: "aem-project";
  version: 1;
  ignore?: string[];
  lint?: LintSettings;
}

export interface EnvironmentFile {
  version: 1;
  manager?: string;
  manageEndpoints?: boolean;
  manageSchedules?: boolean;
  keepStopped?: string[];
  servers?: Record<string, { name?: string; overlay?: Overlay }>;
}

export const NEW_PROJECT: ProjectFile = { format: "aem-project", version: 1 };

const $schema = described("Where an editor finds this schema.", text);

const RULE_IDS = LINT_RULES.map(({ id }) => id);
const RULES = listOf(
  leaf<LintRuleId>(
    { enum: RULE_IDS },
    (value) => !RULE_IDS.some((id) => id === value) && `must be one of the rules ${RULE_IDS.join(", ")}`,
  ),
);
const LINT = objectOf(
  {},
  {
    off: described("The rules that are off everywhere.", RULES),
    tasks: described("The rules that are off for one task, by the task's name.", mapOf(objectOf({ off: RULES }, {}))),
  },
);

export const PROJECT_FILE: shape.Shape<ProjectFile> = versioned(
  objectOf(
    { format: exactly(NEW_PROJECT.format), version: exactly(1) },
    {
      $schema,
      ignore: described("Dotted paths of keys that a server adds, and that count as no difference.", listOf(text)),
      lint: described("Switches rules off, for aem lint and for the findings of a plan.", LINT),
    },
  ),
);

const FOLDER = refined(
  text,
  (name) => !isOneFileName(name) && "must be the name of one folder in servers, and must not lead outside the project",
);
const SERVER = refined(NAME, (name) => leadsOutside(name) && "would lead outside the project");
const MANAGER = refined(
  text,
  (name) => name.includes("@") && "must be a host or an address, without a user name or a password",
);

export const ENVIRONMENT_FILE: shape.Shape<EnvironmentFile> = versioned(
  objectOf(
    { version: exactly(1) },
    {
      $schema,
      manager: described("A guard: any other manager is refused. It is never used to connect.", MANAGER),
      manageEndpoints: described("Whether an apply creates and updates endpoints. False by default.", flag),
      manageSchedules: described("Whether an apply creates and updates schedules. False by default.", flag),
      keepStopped: described(
        "Tasks that an apply never starts, by their names in this environment. Takes * and ?.",
        listOf(text),
      ),
      servers: described(
        "The folders in servers that this environment uses. Without it, each folder goes to the server of its own name.",
        mapOf(
          objectOf(
            {},
            {
              name: described("The server's name in this environment.", SERVER),
              overlay: described("What differs from the folder's files in this environment.", OVERLAY),
            },
          ),
          FOLDER,
        ),
      ),
    },
  ),
);
