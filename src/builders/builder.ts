// The seam between what all builders share and what each does in its own way.

import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { BuilderFacts } from "../plan/builder-facts.js";
import type { PlannedComponent } from "../plan/components.js";
import type { Plan } from "../plan/plan.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import type { Step } from "../plan/steps.js";
import type { Problem } from "../system/problems/problem.js";
import type { Account, NoAccount } from "./account.js";
import type { MacrosInput } from "./artifacts/macros-package.js";
import type { Dependencies } from "./check.js";
import type { Content } from "./module-content.js";

/** A component that is built or reused, and checked. */
export interface Finished {
  readonly component: PlannedComponent;
  readonly account: Account;
}

/** What a builder adds to a component's record, however its build ends. */
export type Trace = Pick<ComponentRecord, "task" | "log" | "seconds">;

/** How one package's build ended, by the builder's word. It is checked before it counts. */
export type Outcome = { readonly trace: Trace } & ({ readonly nvr: string } | { readonly problem: Problem });

/** A build of this very NSVC that a builder has already. */
export interface ExistingBuild {
  readonly record: BuildRecord;
  /** Where it is, for a message: "in Koji". */
  readonly place: string;
  /** False if the run that made it ended before its last steps. */
  readonly isFinished: boolean;
  /** MBS made it, so its modulemd holds more than the packager wrote. */
  readonly isForeign: boolean;
}

/** Builds one context. Each method looks before it writes, so running again is how a build resumes. */
export interface ContextBuilder {
  /** The plan, with what the builder has looked up: its record has the architectures and the builder's place. */
  readonly planned: PlannedBuild;
  /** What the log says is being set up. */
  readonly title: string;
  readonly macros: MacrosInput;
  readonly dependencies: Dependencies;
  readonly steps: readonly Step[];
  /** Runs a step when there is room for it. Without this, each starts as soon as it can. */
  inTurn?(step: Step, run: () => Promise<void>): Promise<void>;
  /** Pins what the build is, and makes the place where it happens. */
  prepare(): Promise<void>;
  /** Builds these components to the end, against the dependencies and `visible`. Gives their outcomes in order. */
  build(components: readonly PlannedComponent[], visible: readonly Finished[]): Promise<Outcome[]>;
  /** The builder's own account of these builds, by NVR. */
  describe(nvrs: readonly string[]): Promise<Map<string, Account | NoAccount>>;
  /** Keeps a build that failed the check out of the module, and lets its component take a new commit. */
  reject(nvr: string): Promise<void>;
  /** Makes the module of the finished components, and gives its final record. */
  finish(record: BuildRecord, finished: readonly Finished[], content: Content): Promise<BuildRecord>;
}

/** One context to be built. */
export interface Order {
  readonly planned: PlannedBuild;
  /** What the log calls it. Empty when it is the only one. */
  readonly label: string;
}

/** One run's builder. */
export interface Builder {
  readonly facts: BuilderFacts;
  /** Keeps a record each time that it moves, for a builder that holds its own. */
  saveRecord?(record: BuildRecord): Promise<void>;
  findExisting(planned: PlannedBuild): Promise<ExistingBuild | undefined>;
  /** Looks up all that these contexts need, and reports everything that is missing at once. It writes nothing. */
  open(orders: readonly Order[], plan: Plan): Promise<(ContextBuilder | undefined)[]>;
  /** Ends the work that is under way after a cancel, or leaves it to go on. Says which, as a sentence. */
  cancel(): Promise<{ readonly message: string; readonly goesOn: boolean }>;
  /** What becomes of the work when the time limit is reached, as a sentence. */
  readonly afterTimeout: string;
  close(): Promise<void>;
}
