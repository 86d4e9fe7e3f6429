import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { BuildRecord } from "../formats/record/record.js";
import { writeUserFile } from "../system/files/user-files.js";
import type { Host } from "../system/host/host.js";
import { optionLabel } from "../system/host/host.js";
import { fileErrorCause } from "../system/problems/disk-errors.js";
import { codeOf, InputError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { sorted } from "../system/text/order.js";
import { listed } from "../system/text/prose.js";
import { nearest } from "../system/text/suggest.js";
import type { ParsedRecord } from "./parse-record.js";

const RECORD_NAME = /\.json$/i;

function visibleNames(absolute: string): string[] {
  return sorted(readdirSync(absolute).filter((name) => !name.startsWith(".") || RECORD_NAME.test(name)));
}

function absenceWarning(directory: string, host: Host): string {
  let neighbours: string[] = [];
  try {
    neighbours = visibleNames(host.resolvePath(dirname(directory)));
  } catch {
    // The parent is not there either, so there is nothing to suggest.
  }
  const meant = nearest(basename(directory), neighbours);
  const fix =
    meant === undefined
      ? `Check ${optionLabel(host, "history")}, unless no build has made it yet.`
      : `Did you mean "${join(dirname(directory), meant)}"?`;
  return `The history directory ${directory} does not exist, so no earlier build is read from it. ${fix}`;
}

function recordFiles(directory: string, host: Host, problems: Problems): string[] {
  const absolute = host.resolvePath(directory);
  let names: string[];
  try {
    names = visibleNames(absolute);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") {
      throw new InputError(`Cannot read the history directory, ${directory}: ${fileErrorCause(error)}.`);
    }
    problems.warn(absenceWarning(directory, host));
    return [];
  }
  const records = names.filter((name) => RECORD_NAME.test(name));
  if (records.length === 0 && names.length > 0) {
    problems.warn(
      `The history directory ${directory} has ${listed(names, "and", 3)}, but no build record, whose name would end in .json. Check ${optionLabel(host, "history")}.`,
    );
  }
  return records;
}

async function readRecord(path: string): Promise<ParsedRecord> {
  const { parseRecord } = await import("./parse-record.js");
  try {
    return parseRecord(readFileSync(path, "utf8"));
  } catch (error) {
    return { flaw: fileErrorCause(error) };
  }
}

/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
export async function readHistory(directory: string, host: Host, problems: Problems): Promise<BuildRecord[]> {
  const records: BuildRecord[] = [];
  for (const name of recordFiles(directory, host, problems)) {
    const file = join(directory, name);
    const parsed = await readRecord(host.resolvePath(file));
    if ("record" in parsed) records.push(parsed.record);
    else
      problems.warn(`The build record ${name} is passed over, because ${parsed.flaw}. It is left in place.`, { file });
  }
  return records;
}

/** A name that is safe on every file system. The digest keeps apart what the clean-up makes alike. */
export function fileStemOf({ nsvc, scratch }: Pick<BuildRecord, "nsvc" | "scratch">): string {
  const readable = nsvc.replace(/[^\w.+-]/g, "-").slice(0, 180);
  return `${readable}-${createHash("sha256").update(nsvc).digest("hex").slice(0, 6)}${scratch ? "-scratch" : ""}`;
}

/** Saves a record whole. A damaged file, or one of a newer format, is never written over. */
export async function saveRecord(directory: string, record: BuildRecord, host: Host): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const file = join(directory, `${fileStemOf(record)}${attempt > 1 ? `.${attempt}` : ""}.json`);
    const path = host.resolvePath(file);
    if (existsSync(path) && !("record" in (await readRecord(path)))) continue;
    return writeUserFile(file, `${JSON.stringify(record, null, 2)}\n`, host);
  }
}
