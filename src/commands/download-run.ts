import { dirname } from "node:path";
import { splitNsvc } from "../formats/modulemd/nsvc.js";
import type { Report } from "../formats/record/report.js";
import type { BuildFiles, Kind } from "../history/store/build-files.js";
import { type Downloaded, download, type SelectedBuild, select } from "../history/store/download-builds.js";
import { openStore } from "../history/store/open-store.js";
import { References } from "../history/store/references.js";
import { commaList, reportedBuilds, selectedKinds } from "../history/store/selection.js";
import { storedBuild } from "../history/store/stored-build.js";
import type { Values } from "../options/option.js";
import { type Request, readNsvc, readRequest } from "../options/request.js";
import { GitEvidence } from "../plan/git-evidence.js";
import { findReference } from "../plan/reuse/reference.js";
import { findCheckout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import { ExitStatus, InputError, UsageError } from "../system/problems/failure.js";
import { type Problem, Problems } from "../system/problems/problem.js";
import { sortedSet } from "../system/text/order.js";
import { counted, listed } from "../system/text/prose.js";
import type { Result } from "./command.js";
import type { ModuleRun } from "./run-module.js";

type Source = (nsvc: string) => Promise<BuildFiles>;

async function openSource(
  { reference, hub }: Request,
  kinds: readonly Kind[],
  values: Values,
  host: Host,
): Promise<Source> {
  if (reference !== undefined) {
    const store = await openStore(reference, host);
    const names = await store.recordNames();
    return (nsvc) => storedBuild(store, nsvc, names);
  }
  if (!hub)
    throw new UsageError(
      `Say where to download from, with ${values.label("reference")} or ${values.label("koji-hub")}.`,
    );
  const [{ openHub }, { kojiBuild }] = await Promise.all([
    import("../builders/koji/client/open-hub.js"),
    import("../builders/koji/koji-files.js"),
  ]);
  const opened = await openHub(hub, host);
  return (nsvc) => kojiBuild(opened, nsvc, [...kinds, "modulemd"], host);
}

/** The checkout's contexts and commits. */
async function planContexts(request: Request, host: Host, problems: Problems): Promise<ModuleRun> {
  const { runModule } = await import("./run-module.js");
  // Nothing will be built, so any version will do, and what the plan says of its version or of reuse is void.
  const found = new Problems();
  const planned = await runModule(
    "plan",
    { ...request, reference: undefined, out: undefined, version: "1" },
    host,
    found,
  );
  const isOfInput = ({ file }: Problem): boolean => file !== undefined;
  for (const problem of found.list)
    if (planned.exitStatus !== ExitStatus.done || isOfInput(problem)) problems.add(problem);
  return planned;
}

/** For each planned context, the newest reference that the checkout's history contains. */
async function selectReferences(report: Report, location: string, host: Host, problems: Problems): Promise<string[]> {
  const checkout = await findCheckout(dirname(host.resolvePath(report.module?.file ?? ".")), host);
  const git = new GitEvidence(checkout, false, host, problems);
  const references = new References(location, false, host, problems);
  const chosen: string[] = [];
  try {
    for (const { nsvc, strategy, buildContext, components } of report.builds) {
      const { name, stream, context } = splitNsvc(nsvc);
      const { record, passedOver } = await findReference({
        wanted: { name, stream, strategy, contexts: [{ buildContext }], isLocal: true },
        candidates: () => references.of(name, stream),
        objectionTo: (candidate) => git.objectionTo(candidate, components),
      });
      for (const note of passedOver) host.log.info(note);
      if (record) chosen.push(record.nsvc);
      else problems.warn(`The store has no reference that fits the context ${context}.`);
    }
  } finally {
    await git.release();
  }
  if (chosen.length > 0) return sortedSet(chosen);
  throw new InputError("There is nothing to download. Name an NSVC, or publish a build from this branch's history.");
}

function summary(nsvcs: readonly string[], out: string, { changed, files, fetched, removed }: Downloaded): string {
  if (!changed) return `${out} is up to date with ${listed(nsvcs)}.`;
  const counts = `${fetched.length} of ${counted(files, "file")} fetched, ${removed.length} removed`;
  return `${out} is a dnf repository of ${listed(nsvcs)}: ${counts}.`;
}

export async function runDownload(values: Values, host: Host, problems: Problems): Promise<Result> {
  const request = readRequest(values);
  const { out, reference, contexts } = request;
  const [nsvc, report] = [readNsvc(values, "nsvc"), values.text("report")];
  const selection = { kinds: selectedKinds(values, ["rpms"]), arches: commaList(values, "arch") };
  if (out === undefined) throw new UsageError(`Name the directory to download into, with ${values.label("out")}.`);
  const source = await openSource(request, selection.kinds, values, host);

  let nsvcs: string[];
  if (report !== undefined)
    nsvcs = reportedBuilds(report, { nsvc, contexts }, host, problems).map((build) => build.nsvc);
  else if (nsvc !== undefined) nsvcs = [nsvc];
  else if (reference !== undefined) {
    const planned = await planContexts(request, host, problems);
    if (planned.exitStatus !== ExitStatus.done) return { json: {}, text: "", exitStatus: planned.exitStatus };
    nsvcs = await selectReferences(planned.report, reference, host, problems);
  } else throw new UsageError(`Name the build, by its NSVC or with ${values.label("report")}.`);

  const builds: SelectedBuild[] = [];
  for (const one of nsvcs) builds.push(select(await source(one), selection));
  const downloaded = await download(builds, host.resolvePath(out), host);
  return { json: { builds: nsvcs, directory: out, ...downloaded }, text: summary(nsvcs, out, downloaded) };
}
