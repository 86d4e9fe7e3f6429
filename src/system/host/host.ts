export type Environment = Readonly<Record<string, string | undefined>>;

/** Where progress goes. Any text may be foreign: an implementation keeps it from acting as a command. */
export interface Log {
  /** Starts a stage of the work. A workflow log folds the lines that follow under it. */
  stage(title: string): void;
  info(text: string): void;
  /** Shows the state of something under way. A terminal rewrites its line; a log prints changes sparingly. */
  progress(key: string, text: string): void;
  /** Ends what `progress` showed, with a line that stays if `text` is given. */
  finish(key: string, text?: string): void;
}

export interface NamedBytes {
  /** What to call it in a message. */
  readonly name: string;
  readonly bytes: Buffer;
}

/** What the core needs from the place where it runs: a terminal or a workflow. */
export interface Host extends Asker {
  readonly cwd: string;
  readonly env: Environment;
  readonly log: Log;
  /** Aborts on Ctrl-C or a cancelled workflow. */
  readonly signal: AbortSignal;
  /** Makes a user's path absolute. In a workflow, a path that leaves the workspace is an InputError. */
  resolvePath(path: string): string;
  /** Whether a component may come from a `file:` repository. */
  readonly allowsFileRepositories: boolean;
  /** The files of `artifact:<reference>`; only a workflow has them. */
  fetchArtifact?(reference: string): Promise<NamedBytes[]>;
  /** Hears the ids of this run's open Koji tasks whenever they change, so that a later step can cancel them. */
  noteOpenTasks?(tasks: readonly number[]): void;
}

/** Who is asking: a `Host`, or a request that remembers it. */
export interface Asker {
  /** True in the Action, whose user writes inputs where the CLI's writes flags. */
  readonly inWorkflow?: boolean;
}

/** How a message names an option: `--stream` in a terminal, and "the input `stream`" in a workflow. */
export function optionLabel({ inWorkflow }: Asker, name: string): string {
  return inWorkflow ? `the input \`${name}\`` : `--${name}`;
}
