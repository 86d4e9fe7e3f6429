import { createHash } from "node:crypto";
import type { StreamLists } from "../../formats/modulemd/module.js";
import { HIGHEST_VERSION } from "../../formats/modulemd/nsvc.js";
import { sortedEntries } from "../../system/text/order.js";

function sha1(text: string): string {
  return createHash("sha1").update(text).digest("hex");
}

// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function pythonJson(entries: Iterable<readonly [string, string | readonly string[]]>): string {
  const items = sortedEntries(entries).map(([key, value]) => {
    const json = typeof value === "string" ? pythonString(value) : `[${value.map(pythonString).join(", ")}]`;
    return `${pythonString(key)}: ${json}`;
  });
  return `{${items.join(", ")}}`;
}

/** Hashes the name and stream of everything in the buildroot, the platform too. */
export function buildContextOf(buildroot: readonly { readonly name: string; readonly stream: string }[]): string {
  return sha1(pythonJson(buildroot.map(({ name, stream }) => [name, stream])));
}

/** Each list has to be sorted already. */
export function runtimeContextOf(requires: StreamLists): string {
  return sha1(pythonJson(requires));
}

export function contextOf(buildContext: string, runtimeContext: string): string {
  return sha1(`${buildContext}:${runtimeContext}`).slice(0, 8);
}

/** Puts the platform's number in front, unless the result would not fit 64 bits. */
export function prefixedVersion(platformNumber: bigint, version: string): string {
  const prefixed = BigInt(`${platformNumber}${version}`);
  return prefixed > HIGHEST_VERSION ? version : prefixed.toString();
}
