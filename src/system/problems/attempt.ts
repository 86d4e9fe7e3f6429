import { DiskError, fileErrorCause, isSystemError, isUnwritable } from "./disk-errors.js";
import { Cancellation, ExitStatus, Failure } from "./failure.js";
import type { Problems } from "./problem.js";

/** Runs a command's work and gives its exit status. A Failure ends up in `problems`; a bug is thrown on. */
export async function attempt(work: () => Promise<void>, problems: Problems, signal: AbortSignal): Promise<ExitStatus> {
  try {
    await work();
    return problems.hasErrors ? ExitStatus.input : ExitStatus.done;
  } catch (error) {
    // Whatever an interrupted step throws, the interruption is the cause.
    const failure =
      signal.aborted && !(error instanceof Cancellation)
        ? new Cancellation("The run was cancelled.")
        : explained(error);
    if (!(failure instanceof Failure)) throw failure;
    problems.add(failure.problem);
    return failure.exitStatus;
  }
}

/** Any write can meet a full disk, and that is never a bug. */
function explained(error: unknown): unknown {
  if (!isSystemError(error) || !isUnwritable(error)) return error;
  return new DiskError(`Cannot write ${error.path ?? "a file"}: ${fileErrorCause(error)}.`);
}
