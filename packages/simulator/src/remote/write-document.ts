// The build runs this, so that the package holds the document as a file.
import { writeFileSync } from "node:fs";
import { printDocument } from "./document.js";

writeFileSync(new URL("../openapi.json", import.meta.url), printDocument());
