// Fills the root's dist/, which is what a git install gives.
import { join } from "node:path";
import { root } from "@aem-sdk/codegen/source";
import { layOutAsOne } from "./lay-out.js";

layOutAsOne(join(root, "dist"));
