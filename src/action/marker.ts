import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Values } from "../options/option.js";
import { withoutCredentials } from "../system/git/repository-url.js";
import type { Environment } from "../system/host/host.js";
import { sorted } from "../system/text/order.js";

/**
 * What else makes a step another step. Inputs that a workflow may work out anew for each push, such as
 * `module-version` and `srpm`, are not here: each push would leave the last one's comment behind.
 */
const CHOICES = [
  ...["branch", "buildrequire-override", "require-override", "default-stream", "rebuild-strategy"],
  ...["builder", "mock-config"],
];
const PLACES = ["index", "config", "reference", "repo"];

/** The hidden first line of a step's comment. It hangs on the inputs alone, since a broken file names no module. */
export interface Marker {
  readonly line: string;
  /** The first line that the first release wrote, which several steps may have shared. */
  readonly formerLine: string;
}

export function markerOf(inputs: Values, env: Environment): Marker {
  const [file = ".", name, stream] = ["modulemd", "name", "stream"].map((input) => inputs.list(input)[0]);
  // A scratch build ends long after the plan of the same push, or of a newer one.
  const scratch = inputs.list("scratch").join().toLowerCase() === "true";
  const module = [posix.normalize(file), name, stream, sorted(inputs.list("context")), scratch];
  const given = [
    ...CHOICES.flatMap((input) => sorted(inputs.list(input)).map((value) => [input, value])),
    ...PLACES.flatMap((input) => inputs.list(input).map((place) => [input, lastingForm(place, env)])),
  ];
  const formerLine = `<!-- module-build-action ${digestOf(module)} -->`;
  return { line: `${formerLine}<!-- ${digestOf(given)} -->`, formerLine };
}

/** Without what changes from run to run: a login, and the runner's own directories. */
function lastingForm(place: string, { RUNNER_TEMP, GITHUB_WORKSPACE }: Environment): string {
  const root = [GITHUB_WORKSPACE, RUNNER_TEMP].find((directory) => directory && place.startsWith(`${directory}/`));
  return posix.normalize(root ? place.slice(root.length + 1) : withoutCredentials(place));
}

function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}
