// Usage: node gltf.mjs FILE.glb. Prints what Khronos's validator objects to, and fails on any error or warning.
import { readFileSync } from "node:fs";
import validator from "gltf-validator";

const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(process.argv[2])));
for (const issue of issues.messages.filter((message) => message.severity <= 1).slice(0, 20)) {
  console.log(`${issue.code} at ${issue.pointer}: ${issue.message}`);
}
process.exitCode = issues.numErrors + issues.numWarnings > 0 ? 1 : 0;
