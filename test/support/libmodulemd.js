import { spawnSync } from "node:child_process";
import { scratchDirectory } from "./files.js";

/** What modulemd-validator has against these documents; empty if it accepts them all. */
export function validatorComplaints(documents) {
  const files = Object.fromEntries(documents.map((text, index) => [`${index}.yaml`, text]));
  const { status, stderr } = spawnSync("modulemd-validator", Object.keys(files), {
    cwd: scratchDirectory(files),
    encoding: "utf8",
  });
  return status === 0 && !stderr.includes("CRITICAL") ? "" : `exit ${status}: ${stderr}`;
}

const PYTHON = "/usr/bin/python3";
const IMPORT = "import gi, json, sys; gi.require_version('Modulemd', '2.0'); from gi.repository import Modulemd";

export function hasLibmodulemdBindings() {
  return spawnSync(PYTHON, ["-c", IMPORT]).status === 0;
}

/** Evaluates a Python expression for each document, with `m` as libmodulemd's strict reading of it. */
export function askLibmodulemd(expression, documents) {
  const streams = "(Modulemd.ModuleStream.read_string(text, True, None, None) for text in json.load(sys.stdin))";
  const script = `${IMPORT}; json.dump([${expression} for m in ${streams}], sys.stdout)`;
  const { status, stdout, stderr } = spawnSync(PYTHON, ["-c", script], {
    input: JSON.stringify(documents),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
