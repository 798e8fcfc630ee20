import { writeFileSync } from "node:fs";
import { namesPage } from "../src/library/names-page.js";

writeFileSync(new URL("../docs/names.md", import.meta.url), namesPage());
