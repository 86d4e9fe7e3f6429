import { randomBytes } from "node:crypto";
import { unescape as percentDecoded } from "node:querystring";
import { NSVC_PATTERN } from "../../formats/modulemd/nsvc.js";
import { groupBy, sorted } from "../../system/text/order.js";

export const DAY_MS = 86_400_000;

/** The names of the records, for readers that cannot list a directory. */
export const LISTING = "listing.json";

export const Folder = {
  /** One build record each. A build is in the store from the moment that its record is. */
  records: "contexts",
  /** Each build's list of files, under its record's name. */
  manifests: "manifests",
  /** Content, named by its SHA-256. */
  files: "files",
  /** A marker for each run that is removing files just now. */
  pruning: "pruning",
} as const;
export type Folder = (typeof Folder)[keyof typeof Folder];

/** What a record's file name says. */
export interface Entry {
  readonly name: string;
  readonly published: Date;
  /** Undefined where something other than `publish` named the file. */
  readonly nsvc: string | undefined;
}

const ENTRY_NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-([^/\\\p{Cc}]*)\.json$/u;
const PUBLISHED = /^(.+)@[0-9a-f]{8}$/;

/** `<time>-<name>@<stream>@<version>@<context>@<random>.json`, so that no two writers share a file. */
export function newEntryName(now: Date, nsvc?: string): string {
  const parts = [...(nsvc?.split(":") ?? []).map(encodeURIComponent), randomBytes(4).toString("hex")];
  return `${now.toISOString().replace(/[-:]|\.\d+/g, "")}-${parts.join("@")}.json`;
}

/** The names that are those of entries, newest first. */
export function entriesOf(names: Iterable<string>): Entry[] {
  return sorted(names)
    .reverse()
    .flatMap((name) => {
      const [, year, month, day, hour, minute, second, rest] = ENTRY_NAME.exec(name) ?? [];
      if (rest === undefined) return [];
      const published = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
      const nsvc = percentDecoded(PUBLISHED.exec(rest)?.[1]?.replaceAll("@", ":") ?? "");
      return [{ name, published, nsvc: NSVC_PATTERN.test(nsvc) ? nsvc : undefined }];
    });
}

/** Each build's entries, one for each time that kinds of files were added. The last build to be first published leads. */
export function byBuild(entries: readonly Entry[]): Entry[][] {
  return [...groupBy(entries.toReversed(), ({ nsvc, name }) => nsvc ?? name).values()].reverse();
}
