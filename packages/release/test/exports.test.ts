import { expect, test } from "vitest";
import { publicApi } from "./public-api.js";

const helpers = publicApi.get("@aem-sdk/helpers");

// A name of the helpers' own hides the API's without a compiler error, so this compares meanings and not only names.
test.each([
  ["@aem-sdk/types", "TaskDetails"],
  ["@aem-sdk/client", "RunTaskArgs"],
])("the helpers export every type of %s, and hide none", (name, sample) => {
  const api = publicApi.get(name);
  expect(api.has(sample)).toBe(true);
  expect([...api.keys()].filter((key) => helpers.get(key) !== api.get(key))).toEqual([]);
});
