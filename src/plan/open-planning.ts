import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { SourceCommit } from "../formats/record/record.js";
import type { Request } from "../options/request.js";
import { type Checkout, findCheckout, isUnchanged } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import type { BuilderFacts } from "./builder-facts.js";
import { findSource } from "./find-source.js";
import { loadSettings, settingsFileOf } from "./load-settings.js";
import type { Planning } from "./planning.js";
import { Refs } from "./refs.js";

/** What a plan is made for, beyond the request. */
export interface Purpose {
  readonly builder?: BuilderFacts;
  readonly toBuild?: boolean;
}

async function commitOf(
  file: string,
  checkout: Checkout | undefined,
  request: Request,
  host: Host,
): Promise<SourceCommit | null> {
  if (checkout?.commit === undefined || !(await isUnchanged(checkout, host.resolvePath(file), host))) return null;
  return { url: request.repository?.url ?? checkout.url ?? pathToFileURL(checkout.root).href, commit: checkout.commit };
}

/** Finds the modulemd, its repository and the settings. */
export async function openPlanning(
  request: Request,
  host: Host,
  problems: Problems,
  purpose: Purpose,
): Promise<{ file: string; settingsFile: string | undefined; planning: Planning }> {
  const named = request.modulemd;
  const checkout = await findCheckout(named === undefined ? host.cwd : dirname(host.resolvePath(named)), host);
  const file = named ?? findSource(request, checkout, host);
  const settingsFile = settingsFileOf(request.config, checkout, host);
  const [sourceCommit, settings] = await Promise.all([
    commitOf(file, checkout, request, host),
    loadSettings(settingsFile, host, problems),
  ]);
  const planning = {
    ...settings,
    ...{ request, host, problems, checkout, sourceCommit },
    branch: request.branch === undefined ? (checkout?.branch ?? null) : request.branch,
    refs: new Refs(host, request.offline),
    builder: purpose.builder,
    toBuild: purpose.toBuild ?? false,
  };
  return { file, settingsFile, planning };
}
