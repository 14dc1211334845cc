// Writes src/client/schema.d.ts from the server's OpenAPI document. Only type checks need it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import openapiTS, { astToString } from "openapi-typescript";

const here = import.meta.dirname;
const document = execFileSync(
  process.env.PYTHON ?? "python",
  [join(here, "../../manage.py"), "spectacular", "--format", "openapi-json"],
  { encoding: "utf8", maxBuffer: 2 ** 28 },
);
const types = await openapiTS(JSON.parse(document), { defaultNonNullable: false });
writeFileSync(join(here, "src/client/schema.d.ts"), astToString(types));
