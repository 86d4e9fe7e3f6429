// What a build is, kept in its content tag's `extra`. No repository is made of that tag, so a write there outdates none.
import * as z from "zod/mini";
import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import { type RequestDigest, STRATEGIES, type Strategy } from "../../formats/record/record.js";
import type { BuildDependency } from "../../plan/document.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import { requestDifference } from "../../plan/request-digest.js";
import { anotherRequest } from "../../plan/resume.js";
import { InputError, ServiceError } from "../../system/problems/failure.js";
import { sameSet } from "../../system/text/order.js";
import { dependencySchema } from "../dependency-schema.js";
import { setTagExtra } from "./client/calls.js";
import type { Tag } from "./client/entities.js";
import type { Call } from "./client/hub.js";

const PIN_FORMAT = 1;
const PIN_KEY = "module-build-action.pin";
/** A key for each fact, since Koji sets keys one by one: two runs cannot overwrite each other's. */
const SUBMITTED_KEY = "module-build-action.submitted.";
const REJECTED_KEY = "module-build-action.rejected.";

export interface Pin {
  readonly request: RequestDigest;
  readonly dependencies: readonly BuildDependency[];
  readonly arches: readonly string[];
  /** By component. */
  readonly commits: Readonly<Record<string, string | null>>;
  readonly strategy: Strategy;
}

function pinSchema(): z.ZodMiniType<Pin> {
  const [text, texts] = [z.string(), z.array(z.string())];
  return z.object({
    format: z.literal(PIN_FORMAT),
    request: z.record(text, text),
    dependencies: z.array(dependencySchema()),
    arches: texts,
    commits: z.record(text, z.nullable(text)),
    strategy: z.enum(STRATEGIES),
  });
}

/** Undefined where there is no such tag, or it has no pin. */
export function pinIn(tag: Tag | null): Pin | undefined {
  const text = tag?.extra[PIN_KEY];
  if (!tag || text === undefined) return undefined;
  try {
    return pinSchema().parse(JSON.parse(String(text)));
  } catch {
    throw new InputError(
      `What the tag ${tag.name} says of its build under ${PIN_KEY} is damaged, or from a newer release. Use that release, or make a new module version.`,
    );
  }
}

function pinOf({ record, dependencies }: PlannedBuild): Pin {
  return {
    request: record.request ?? {},
    dependencies: dependencies.map(({ name, stream, version, context, details, kojiTag }) => ({
      ...{ name, stream, version, context, details, kojiTag },
      filteredRpms: [],
    })),
    arches: record.arches ?? [],
    commits: Object.fromEntries(record.components.map(({ name, commit }) => [name, commit])),
    strategy: record.strategy,
  };
}

/** Another run may have pinned the build after this one made its plan. */
function checkPlanFollows(pin: Pin, tag: Tag, planned: PlannedBuild): void {
  const { nsvc, request = {}, arches = [], buildroot, components } = planned.record;
  const difference = requestDifference(pin.request, request);
  if (difference !== undefined) throw new InputError(anotherRequest(nsvc, difference));
  const follows =
    sameSet(pin.dependencies.map(formatNsvc), buildroot) &&
    sameSet(pin.arches, arches) &&
    components.every(({ name, commit }) => pin.commits[name] === commit || wasSubmitted(tag, name));
  if (!follows)
    throw new ServiceError(
      `Another run has just started ${nsvc} with other commits or dependencies. Run the same command again to join it.`,
    );
}

/** What the content tag's `extra` has to hold. A pin stands, but learns that a run has reused without checks. */
export function pinExtra(tag: Tag | null, planned: PlannedBuild): Record<string, string> {
  const present = pinIn(tag);
  if (tag && present) checkPlanFollows(present, tag, planned);
  const { strategy } = planned.record;
  if (present && (strategy !== "only-changed" || present.strategy === strategy)) return {};
  return { [PIN_KEY]: JSON.stringify({ format: PIN_FORMAT, ...(present ?? pinOf(planned)), strategy }) };
}

/** A task that fails before it has a build leaves nothing that Koji could find again without a scan. */
export function markSubmitted(tag: string, component: string): Call<null> {
  return setTagExtra(tag, { [SUBMITTED_KEY + component]: true });
}

export function wasSubmitted({ extra }: Tag, component: string): boolean {
  return extra[SUBMITTED_KEY + component] === true;
}

export function hasSubmitted({ extra }: Tag): boolean {
  return Object.keys(extra).some((key) => key.startsWith(SUBMITTED_KEY));
}

export function markRejected(tag: string, nvr: string): Call<null> {
  return setTagExtra(tag, { [REJECTED_KEY + nvr]: true });
}

export function wasRejected({ extra }: Tag, nvr: string): boolean {
  return extra[REJECTED_KEY + nvr] === true;
}
