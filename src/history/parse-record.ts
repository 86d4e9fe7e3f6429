import * as z from "zod/mini";
import { NSVC_PATTERN } from "../formats/modulemd/nsvc.js";
import { ACTIONS, type BuildRecord, RECORD_FORMAT, STATES, STRATEGIES } from "../formats/record/record.js";

export type ParsedRecord = { readonly record: BuildRecord } | { readonly flaw: string };

// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema(): z.ZodMiniType<BuildRecord> {
  const text = z.string();
  const nsvc = text.check(z.regex(NSVC_PATTERN));
  const lists = z.record(text, z.array(text));
  const component = z.looseObject({
    name: text,
    package: text,
    repository: z.nullable(text),
    ref: text,
    commit: z.nullable(text),
    sourceDigest: z.optional(text),
    arches: z.array(text),
    batch: z.int(),
    action: z.enum(ACTIONS),
    reason: text,
    nvr: z.nullable(text),
    builtFrom: z.optional(text),
    earlierCommit: z.optional(text),
    rpmsDigest: z.optional(text),
    buildroots: z.optional(z.array(z.int())),
    allArches: z.optional(z.boolean()),
    task: z.optional(z.int()),
    log: z.optional(text),
    seconds: z.optional(z.number()),
  });
  return z.looseObject({
    format: z.literal(RECORD_FORMAT),
    nsvc,
    state: z.enum(STATES),
    scratch: z.boolean(),
    strategy: z.enum(STRATEGIES),
    source: z.nullable(z.looseObject({ url: text, commit: text })),
    completed: z.nullable(text.check(z.refine((time) => !Number.isNaN(Date.parse(time))))),
    buildrequires: lists,
    requires: lists,
    buildroot: z.array(nsvc),
    buildContext: text,
    runtimeContext: text,
    macros: z.nullable(text),
    buildrootSetup: z.optional(
      z.looseObject({
        platformTag: z.optional(text),
        platformGroups: z.optional(z.array(text)),
        flags: z.array(text),
        profiles: z.array(text),
        blocked: z.array(text),
      }),
    ),
    request: z.optional(z.record(text, text)),
    arches: z.optional(z.array(text)),
    reusedFrom: z.nullable(nsvc),
    reuseNotes: z.array(text),
    components: z.array(component),
    evidence: z.optional(text),
    modulemd: text,
    builder: z.optional(text),
    koji: z.optional(z.looseObject({ hub: text, tag: text, build: z.optional(z.int()) })),
  });
}

let schema: z.ZodMiniType<BuildRecord> | undefined;

/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
export function checkRecord(value: unknown): ParsedRecord {
  const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
  if (typeof format === "number" && format > RECORD_FORMAT) {
    return { flaw: `it has format ${format}, which takes a newer release of modbuild` };
  }
  schema ??= recordSchema();
  const result = schema.safeParse(value);
  if (result.success) return { record: result.data };
  const field = result.error.issues[0]?.path.join(".");
  return { flaw: field ? `its field ${field} is missing or wrong` : "it is not a build record" };
}

export function parseRecord(text: string): ParsedRecord {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return { flaw: "it is not whole JSON" };
  }
  return checkRecord(value);
}
