import type { Hub } from "../builders/koji/client/hub.js";
import { openHub } from "../builders/koji/client/open-hub.js";
import { findModule, kojiBuild } from "../builders/koji/koji-files.js";
import { wholeRecordInKoji } from "../builders/koji/records.js";
import { Result as ResultDirectory } from "../builders/local/result/result.js";
import { newestRecords, resultBuild } from "../builders/local/result/result-files.js";
import type { BuildRecord } from "../formats/record/record.js";
import { type BuildFiles, KINDS, type Kind } from "../history/store/build-files.js";
import { openWritableStore } from "../history/store/open-store.js";
import { type Pruned, prune } from "../history/store/prune.js";
import { type Published, publish } from "../history/store/publish-build.js";
import { reportedBuilds, selectedKinds } from "../history/store/selection.js";
import { requireHubRequest } from "../options/hub-options.js";
import { DEFAULT_RESULT } from "../options/local-options.js";
import { invalidValue, type Values } from "../options/option.js";
import { readNsvc } from "../options/request.js";
import type { Host } from "../system/host/host.js";
import { InputError, UsageError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { counted, shownSize } from "../system/text/prose.js";
import type { Result } from "./command.js";

const DEFAULT_KEEP_DAYS = "14";

/** Undefined for never pruning. */
function readKeepDays(values: Values): number | undefined {
  const days = values.text("keep-days") ?? DEFAULT_KEEP_DAYS;
  if (days === "all") return undefined;
  if (/^\d+$/.test(days)) return Number(days);
  throw invalidValue(values, "keep-days", days, "Give a whole number of days, or all.");
}

async function recordOf(nsvc: string, hub: Hub): Promise<BuildRecord> {
  const { build } = await findModule(hub, nsvc);
  const parsed = await wholeRecordInKoji(build, hub);
  if ("flaw" in parsed) throw new InputError(`${nsvc} cannot be a reference, because ${parsed.flaw}. Build it anew.`);
  return parsed.record;
}

interface Asked {
  readonly nsvc: string | undefined;
  readonly reported: readonly BuildRecord[] | undefined;
  readonly kinds: readonly Kind[];
}

type Builds = AsyncGenerator<{ readonly record: BuildRecord; readonly files: BuildFiles }>;

async function* kojiBuilds({ nsvc, reported, kinds }: Asked, values: Values, host: Host): Builds {
  const hub = await openHub(requireHubRequest(values), host);
  for (const record of reported ?? [await recordOf(nsvc ?? "", hub)])
    yield { record, files: await kojiBuild(hub, record.nsvc, kinds, host) };
}

async function* localBuilds({ nsvc, reported, kinds }: Asked, values: Values, host: Host, problems: Problems): Builds {
  const result = new ResultDirectory(values.text("result") ?? DEFAULT_RESULT, host, problems);
  const named = reported ?? (nsvc === undefined ? await newestRecords(result) : [{ nsvc }]);
  for (const build of named) yield await resultBuild(result, build.nsvc, kinds);
}

function summary(store: string, published: readonly Published[], pruned: Pruned): string {
  const lines = published.map(({ nsvc, added, files, sentFiles, sentBytes }) => {
    const counts = `${sentFiles} of ${counted(files, "file")} sent (${shownSize(sentBytes)})`;
    return `${added ? `Published ${nsvc} to` : `${nsvc} is already in`} ${store}: ${counts}.`;
  });
  if (pruned.builds.length + pruned.files > 0) {
    lines.push(`Pruned ${counted(pruned.builds.length, "build")} and ${counted(pruned.files, "file")}.`);
  }
  return lines.join("\n");
}

export async function runPublish(values: Values, host: Host, problems: Problems): Promise<Result> {
  const [nsvc, report, location] = [readNsvc(values, "nsvc"), values.text("report"), values.text("reference")];
  const kinds = selectedKinds(values, KINDS);
  const days = readKeepDays(values);
  if (location === undefined) throw new UsageError(`Name the store to publish to, with ${values.label("reference")}.`);
  if (nsvc === undefined && report === undefined && values.text("result") === undefined) {
    throw new UsageError(`Name the build, by its NSVC or with ${values.label("report")}.`);
  }
  const store = openWritableStore(location, host);
  const reported = report === undefined ? undefined : reportedBuilds(report, { nsvc }, host, problems);
  const isLocal = values.text("result") !== undefined || reported?.some(({ builder }) => builder !== undefined);
  const builds = (isLocal ? localBuilds : kojiBuilds)({ nsvc, reported, kinds }, values, host, problems);

  const published: Published[] = [];
  for await (const { record, files } of builds) published.push(await publish(store, record, files, new Date(), host));
  const pruned = days === undefined ? { builds: [], files: 0 } : await prune(store, days, new Date(), problems);
  return { json: { store: store.name, published, pruned }, text: summary(store.name, published, pruned) };
}
