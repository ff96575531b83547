// Builds site/. It works from any path and from disk, and it makes no request to another host.
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { buildSite } from "./site/build.js";

await buildSite(root, join(root, "site"));
console.log("Open site/index.html in a browser.");
