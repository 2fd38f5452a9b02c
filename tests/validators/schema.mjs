// Usage: node schema.mjs SCHEMA.json FILE.json. Prints where the file breaks the schema, and fails if it does.
import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";

const [schema, document] = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, "utf8")));
const ajv = new Ajv();
if (!ajv.validate(schema, document)) {
  console.log(ajv.errorsText());
  process.exitCode = 1;
}
