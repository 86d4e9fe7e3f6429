import type { StreamLists } from "../formats/modulemd/module.js";
import { HIGHEST_VERSION, NSVC_PATTERN } from "../formats/modulemd/nsvc.js";
import { STRATEGIES, type Strategy } from "../formats/record/record.js";
import { UsageError } from "../system/problems/failure.js";
import { listed } from "../system/text/prose.js";
import { didYouMean } from "../system/text/suggest.js";
import { type HubRequest, readHubRequest } from "./hub-options.js";
import { type LocalRequest, readLocalRequest } from "./local-options.js";
import { invalidValue, type Values } from "./option.js";

/** What `plan` and `build` are asked to do, by either entry. */
export interface Request {
  readonly modulemd?: string;
  readonly indexes: readonly string[];
  readonly config?: string;
  readonly name?: string;
  readonly stream?: string;
  /** Digits, or `auto`. */
  readonly version?: string;
  /** Null for no branch, as on a tag; undefined to ask git. */
  readonly branch?: string | null;
  /** The repository's name and URL, where the caller knows them better than the checkout. */
  readonly repository?: { readonly name: string; readonly url: string };
  readonly overrides: { readonly buildrequires: StreamLists; readonly requires: StreamLists };
  readonly defaultStreams: ReadonlyMap<string, string>;
  readonly contexts: readonly string[];
  readonly strategy?: Strategy;
  readonly reuseFrom?: string;
  readonly history?: string;
  readonly reference?: string;
  readonly scratch: boolean;
  readonly srpms: readonly string[];
  readonly out?: string;
  readonly offline: boolean;
  readonly hub?: HubRequest;
  /** Set where the build is made on this machine. */
  readonly local?: LocalRequest;
  /** In milliseconds. */
  readonly timeout?: number;
  readonly keepTasks: boolean;
}

const MILLISECONDS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

function readStreamLists(values: Values, name: string): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const entry of values.list(name)) {
    const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
    const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
    if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
      throw invalidValue(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
    }
    if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
      throw invalidValue(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
    }
    if (lists.has(module))
      throw invalidValue(values, name, entry, `${module} is given twice; put its streams in one value.`);
    lists.set(module, streams);
  }
  return lists;
}

function readDefaultStreams(values: Values): Map<string, string> {
  return new Map(
    [...readStreamLists(values, "default-stream")].map(([module, streams]) => {
      const [stream] = streams;
      if (stream !== undefined && streams.length === 1 && !stream.startsWith("-")) return [module, stream];
      throw invalidValue(
        values,
        "default-stream",
        `${module}:${streams.join() || "*"}`,
        "Name one stream, as NAME:STREAM.",
      );
    }),
  );
}

function readVersion(values: Values): string | undefined {
  const version = values.text("module-version");
  if (version === undefined || version === "auto") return version;
  if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= HIGHEST_VERSION)
    return BigInt(version).toString();
  throw invalidValue(
    values,
    "module-version",
    version,
    `Give a whole number from 1 to ${HIGHEST_VERSION}, such as 20240102030405, or auto.`,
  );
}

function readStrategy(values: Values): Strategy | undefined {
  const given = values.text("rebuild-strategy");
  const strategy = STRATEGIES.find((known) => known === given);
  if (given === undefined || strategy) return strategy;
  throw invalidValue(
    values,
    "rebuild-strategy",
    given,
    `Use ${listed(STRATEGIES, "or")}.${didYouMean(given, STRATEGIES)}`,
  );
}

export function readNsvc(values: Values, name: string): string | undefined {
  const nsvc = values.text(name);
  if (nsvc === undefined || NSVC_PATTERN.test(nsvc)) return nsvc;
  throw invalidValue(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}

function readTimeout(values: Values): number | undefined {
  const duration = values.text("timeout");
  if (duration === undefined) return undefined;
  const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
  const total = [...duration.matchAll(part)].reduce(
    (sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0),
    0,
  );
  if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER) return Math.round(total);
  throw invalidValue(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}

export function readRequest(values: Values, usualBuilder: "koji" | "local" = "koji"): Request {
  const local = readLocalRequest(values, usualBuilder);
  const scratch = values.isOn("scratch");
  const srpms = values.list("srpm");
  if (srpms.length > 0 && !scratch && !local) {
    throw new UsageError(
      `Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`,
    );
  }
  return {
    modulemd: values.text("modulemd"),
    indexes: values.list("index"),
    config: values.text("config"),
    name: values.text("name"),
    stream: values.text("stream"),
    version: readVersion(values),
    branch: values.text("branch"),
    overrides: {
      buildrequires: readStreamLists(values, "buildrequire-override"),
      requires: readStreamLists(values, "require-override"),
    },
    defaultStreams: readDefaultStreams(values),
    contexts: values.list("context"),
    strategy: readStrategy(values),
    reuseFrom: readNsvc(values, "reuse-components-from"),
    history: values.text("history"),
    reference: values.text("reference"),
    scratch,
    srpms,
    out: values.text("out"),
    offline: values.isOn("offline"),
    hub: readHubRequest(values),
    local,
    timeout: readTimeout(values),
    keepTasks: values.isOn("keep-tasks"),
  };
}
