// Chooses the variable for each secret that a pull meets for the first time.
import type { KeyPath } from "@aem-sdk/definitions/internal";
import { sha256 } from "../../../storage/file-name.js";
import type { ProjectFolder } from "./folder.js";

export class Variables {
  /** In upper case, since Windows and some pipelines ignore letter case in a variable's name. */
  #taken: Set<string> | undefined;

  constructor(private readonly folder: ProjectFolder) {}

  /** `owner` is the server's folder and the name of the task, endpoint or job. The variable is new to the project. */
  newFor(owner: string[], path: KeyPath): string {
    this.#taken ??= this.#inUse();
    const words = [...owner, ...path.filter((step) => step !== "db_settings")].join("_");
    const slug =
      words
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .toUpperCase()
        .match(/[A-Z0-9]+/g) ?? [];
    const plain = ["AEM_SECRET", ...slug].join("_");
    let variable = plain;
    for (let attempt = 0; this.#taken.has(variable); attempt++)
      variable = `${plain}_${sha256(JSON.stringify([owner, path, attempt]))
        .slice(0, 6)
        .toUpperCase()}`;
    this.#taken.add(variable);
    return variable;
  }

  /** Also those of servers and environments that this pull does not read, and of files that are broken. */
  #inUse(): Set<string> {
    const { folder } = this;
    const paths = folder
      .folders("servers")
      .flatMap((name) => [
        ...folder.files(`servers/${name}/tasks`),
        ...folder.files(`servers/${name}/endpoints`),
        `servers/${name}/schedules.json`,
      ]);
    return new Set(
      [...paths, ...folder.files("environments")].flatMap((path) => {
        // A variable's name is ASCII, which every encoding spells the same, apart from the zero bytes of UTF-16.
        const text = Buffer.from(folder.read(path) ?? [])
          .toString("latin1")
          .replaceAll("\0", "");
        return text.toUpperCase().match(/AEM_SECRET_\w+/g) ?? [];
      }),
    );
  }
}
