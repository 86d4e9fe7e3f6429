import { UsageError } from "../system/problems/failure.js";
import { listed } from "../system/text/prose.js";
import { didYouMean } from "../system/text/suggest.js";
import { HUB_OPTIONS, LOGIN_OPTIONS } from "./hub-options.js";
import { invalidValue, type Option, onTopic, text, type Values } from "./option.js";

const BUILDERS = ["koji", "local", "mock", "bubblewrap"] as const;
export const DEFAULT_RESULT = "modbuild-result";
const TOPIC = "Building on this machine";

/** A build on this machine, or a plan for one. */
export interface LocalRequest {
  readonly builder: Exclude<(typeof BUILDERS)[number], "koji">;
  readonly repos: readonly string[];
  readonly result: string;
  readonly sources?: string;
  readonly jobs?: number;
  readonly mockConfig?: string;
}

export const LOCAL_PLAN_OPTIONS: readonly Option[] = onTopic(TOPIC, [
  text("builder", "NAME", "koji, mock, bubblewrap, or local for mock if it is installed and else bubblewrap"),
  {
    ...text("repo", "SOURCE", "A dnf repository for the buildroots: a directory, a URL or a .repo file"),
    kind: "list",
  },
  text("result", "DIR", `The dnf repository that gets the RPMs, records and logs, if not ${DEFAULT_RESULT}`),
  text("sources", "DIR", "Builds a component from DIR/<component>/ as it is on disk, where that exists"),
]);

export const LOCAL_BUILD_OPTIONS: readonly Option[] = onTopic(TOPIC, [
  text("jobs", "N", "How many packages to build at once, if not one for each core"),
  text("mock-config", "NAME", "A mock configuration to start from: its name, or a .cfg file"),
]);

function firstGiven(values: Values, options: readonly Option[]): string | undefined {
  const isGiven = ({ name, kind }: Option): boolean =>
    kind === "list" ? values.list(name).length > 0 : values.text(name) !== undefined;
  return options.find(isGiven)?.name;
}

function readJobs(values: Values): number | undefined {
  const jobs = values.text("jobs");
  if (jobs === undefined) return undefined;
  if (/^0*[1-9]\d{0,5}$/.test(jobs)) return Number(jobs);
  throw invalidValue(values, "jobs", jobs, "Give a whole number from 1 up.");
}

function readBuilder(values: Values): (typeof BUILDERS)[number] | undefined {
  const given = values.text("builder");
  const builder = BUILDERS.find((known) => known === given);
  if (given === undefined || builder) return builder;
  throw invalidValue(values, "builder", given, `Use ${listed(BUILDERS, "or")}.${didYouMean(given, BUILDERS)}`);
}

/** Undefined where Koji builds. `usual` is the builder of a command that has no option of either. */
export function readLocalRequest(values: Values, usual: "koji" | "local"): LocalRequest | undefined {
  const ofKoji = firstGiven(values, [...HUB_OPTIONS, ...LOGIN_OPTIONS]);
  const ofLocal = firstGiven(values, [...LOCAL_PLAN_OPTIONS.slice(1), ...LOCAL_BUILD_OPTIONS]);
  const asksKoji = values.list("index").some((index) => index.startsWith("koji:"));
  // A misnamed secret leaves its input empty, and must not turn a workflow's build into a local one.
  const isWorkflow = values.label("builder") !== "--builder";
  const impliesKoji = isWorkflow || ofKoji !== undefined || asksKoji || values.isOn("keep-tasks");
  const builder = readBuilder(values) ?? (impliesKoji ? "koji" : ofLocal === undefined ? usual : "local");
  if (builder === "koji") {
    if (ofLocal === undefined) return undefined;
    throw new UsageError(
      `Only a local build takes ${values.label(ofLocal)}, and this one is for Koji. Leave it out, or set ${values.label("builder")} to local.`,
    );
  }
  if (ofKoji !== undefined || asksKoji) {
    const what = ofKoji === undefined ? "an index in Koji" : values.label(ofKoji);
    throw new UsageError(`The builder ${builder} does not use Koji. Leave out ${what}, or choose the builder koji.`);
  }
  return {
    builder,
    repos: values.list("repo"),
    result: values.text("result") ?? DEFAULT_RESULT,
    sources: values.text("sources"),
    jobs: readJobs(values),
    mockConfig: values.text("mock-config"),
  };
}
