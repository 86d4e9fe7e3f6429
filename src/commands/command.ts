import type { Option, Values } from "../options/option.js";
import type { Host } from "../system/host/host.js";
import type { ExitStatus } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";

/** What a command gives back: the fields that `--json` prints beside `problems`, and the same for a reader. */
export interface Result {
  readonly json: object;
  readonly text: string;
  /** For a command that failed and still has something to show. */
  readonly exitStatus?: ExitStatus;
}

/** Does a command's work. It throws a Failure, or gathers errors in `problems`, to fail. */
export type Run = (values: Values, host: Host, problems: Problems) => Promise<Result>;

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Whole command lines for `--help`. */
  readonly examples: readonly string[];
  /** The one positional argument, read through `Values` like an option. */
  readonly argument?: Option;
  readonly options: readonly Option[];
  /** Imports the command's code, so that a run loads only what it uses. */
  load(): Promise<Run>;
}
