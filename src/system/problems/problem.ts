/** A place in a user's file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export type Severity = "error" | "warning" | "notice";

/** Something to tell the user. The message gives the cause and the fix; the place stays out of it. */
export interface Problem extends Partial<Location> {
  readonly severity: Severity;
  readonly message: string;
}

/** Gathers problems, so that one run reports them all. The same problem is kept once. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  error(message: string, at?: Location): void {
    this.add({ severity: "error", message, ...at });
  }

  warn(message: string, at?: Location): void {
    this.add({ severity: "warning", message, ...at });
  }

  notice(message: string, at?: Location): void {
    this.add({ severity: "notice", message, ...at });
  }

  add(problem: Problem): void {
    const { severity, message, file, line, column } = problem;
    this.#found.set(JSON.stringify([severity, message, file, line, column]), problem);
  }

  get list(): Problem[] {
    return [...this.#found.values()];
  }

  get hasErrors(): boolean {
    return this.list.some((problem) => problem.severity === "error");
  }
}
