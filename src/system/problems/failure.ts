import type { Location, Problem, Problems } from "./problem.js";

export const ExitStatus = { done: 0, input: 1, usage: 2, service: 3, cancelled: 130 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** An expected way to fail, shown as a message. Anything else that is thrown is a bug. */
export abstract class Failure extends Error {
  abstract readonly exitStatus: ExitStatus;

  constructor(
    message: string,
    readonly at?: Location,
  ) {
    super(message);
  }

  get problem(): Problem {
    return { severity: "error", message: this.message, ...this.at };
  }
}

/** The input is wrong, or the module failed to build. */
export class InputError extends Failure {
  readonly exitStatus: ExitStatus = ExitStatus.input;
}

/** A flag or an Action input is wrong. */
export class UsageError extends Failure {
  readonly exitStatus: ExitStatus = ExitStatus.usage;
}

/** A service failed, and running again may help. */
export class ServiceError extends Failure {
  readonly exitStatus: ExitStatus = ExitStatus.service;
}

/** The user, or the workflow, ended the run. */
export class Cancellation extends Failure {
  readonly exitStatus: ExitStatus = ExitStatus.cancelled;
}

/** Ends the run if an error has been gathered. The error thrown is one of those, so it is reported once. */
export function stopOnErrors(problems: Problems): void {
  const first = problems.list.find((problem) => problem.severity === "error");
  if (!first) return;
  const { file, line, column } = first;
  throw new InputError(first.message, file === undefined ? undefined : { file, line, column });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of one of Node's system errors, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
