import { quoted } from "../yaml/node.js";
import type { Field } from "./field.js";
import type { Format } from "./format.js";
import type { DependencySet, Requirement, Requirements } from "./source.js";

export const SIDES = ["buildrequires", "requires"] as const;

/**
 * `dependencies`: one map in format version 1, and a list of them after it. Where contexts are asked for, one of
 * several items that has a fault is left out. Which contexts it would give cannot be known.
 */
export function readDependencies(field: Field, format: Format, asksForContexts = false): DependencySet[] {
  if (field.isEmpty) return [];
  const items = format === 1 ? [field] : field.items();
  return items.map((item) => {
    if (!asksForContexts || items.length === 1) return readItem(item);
    let leftOut = false;
    const set = readItem(
      item.lenient(() => {
        leftOut = true;
      }),
    );
    return { ...set, leftOut };
  });
}

function readItem(item: Field): DependencySet {
  return {
    buildrequires: readRequirements(item.withKeys(SIDES).get("buildrequires")),
    requires: readRequirements(item.get("requires")),
    at: item.at,
  };
}

export function readRequirements(side: Field): Requirements {
  return side.mapChildren(readRequirement);
}

function readRequirement(field: Field): Requirement {
  field.checkName(field.key, "module name");
  const streams = field.texts();
  for (const stream of streams) field.checkName(stream.replace(/^-/, ""), "stream name");
  if (field.node?.kind === "list" && field.items().some((item) => item.isEmpty)) {
    field.error(`A stream of ${quoted(field.key)} is empty. Name it, or write [] for any stream.`);
  }
  const excluded = streams.filter((stream) => stream.startsWith("-"));
  if (excluded.length > 0 && excluded.length < streams.length) {
    const fix = 'List either the streams to use or, each with "-", those to leave out.';
    field.error(`The streams of ${quoted(field.key)} mix included and excluded ones. ${fix}`);
  }
  return { streams, at: field.at };
}
