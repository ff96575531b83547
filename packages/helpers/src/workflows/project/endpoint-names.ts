// A task repeats the name of each endpoint, and an edit by hand easily misses a place. Pure.
import { type JsonObject, objectsAt, taskView, textAt } from "@aem-sdk/definitions/internal";

const OF_THE_SOURCE = ["source.rep_source.source_name", "source.rep_source.database_name", "source.source_tables.name"];
const OF_A_TARGET = ["rep_target.target_name", "rep_target.database_name"];

/** One warning for each side whose places disagree. Nobody knows which place a server goes by. */
export function disagreeingNames(task: JsonObject): string[] {
  const { source, targets } = taskView(task);
  const placesIn = (part: JsonObject, paths: string[], prefix = ""): [string, string | undefined][] =>
    paths.map((path) => [prefix + path, textAt(part, ...path.split("."))]);
  const sides = [
    { key: "source_name", names: source === undefined ? [] : [source], places: placesIn(task, OF_THE_SOURCE) },
    {
      key: "target_names",
      names: targets,
      places: objectsAt(task, "targets").flatMap((one, index) => placesIn(one, OF_A_TARGET, `targets[${index}].`)),
    },
  ];
  return sides.flatMap(({ key, names, places }) => {
    const others = places.flatMap(([path, name]) => (name && !names.includes(name) ? `${path} has "${name}"` : []));
    if (others.length === 0) return [];
    const own = names.map((name) => `"${name}"`).join(", ") || "no endpoint";
    return `task.${key} has ${own}, but ${others.join(", and ")}. Write the same endpoint in each place.`;
  });
}
