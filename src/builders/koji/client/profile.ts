import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileErrorCause, readUserFile } from "../../../system/files/user-files.js";
import type { Host } from "../../../system/host/host.js";
import { codeOf, InputError } from "../../../system/problems/failure.js";
import { sorted } from "../../../system/text/order.js";

const PATH_KEYS = new Set(["cert", "serverca", "keytab"]);
const USUAL_FILES = { cert: "client.crt", serverca: "serverca.crt" };
const DEEPEST_REFERENCE = 10;
const LONGEST_VALUE = 4096;

/** One section of the configuration of Koji's client, without its empty values. */
export type Profile = ReadonlyMap<string, string>;
type Sections = Map<string, Map<string, string>>;

/** Every profile, read from the files that Koji's client reads and in its order: a later file wins. */
export function readProfiles(host: Host, systemDirectory = "/etc"): ReadonlyMap<string, Profile> {
  const home = host.env.HOME || homedir();
  const files = [
    ...filesIn(join(systemDirectory, "koji.conf.d")),
    join(systemDirectory, "koji.conf"),
    ...filesIn(join(home, ".koji/config.d")),
    join(home, ".koji/config"),
  ];
  const sections: Sections = new Map();
  for (const file of files.filter((path) => existsSync(path) && statSync(path).isFile())) {
    addSections(readUserFile(file, "Koji's configuration", host).toString(), file, sections);
  }
  const defaults = sections.get("DEFAULT") ?? [];
  sections.delete("DEFAULT");
  return new Map([...sections].map(([name, own]) => [name, completed(new Map([...defaults, ...own]), home)]));
}

function filesIn(directory: string): string[] {
  try {
    return sorted(readdirSync(directory).filter((name) => name.endsWith(".conf"))).map((name) => join(directory, name));
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return [];
    throw new InputError(`Cannot read Koji's configuration, ${directory}: ${fileErrorCause(error)}.`);
  }
}

/** Reads the dialect of Python's configparser, in which `:` may stand for `=` and a value runs on past `;` and `#`. */
function addSections(text: string, file: string, sections: Sections): void {
  let section: Map<string, string> | undefined;
  let last: { key: string; indent: number } | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const content = line.trim();
    if (/^([#;]|$)/.test(content)) continue;
    const indent = line.search(/\S/);
    const name = /^\[(.+)\]/.exec(content)?.[1];
    const [, key, value = ""] = /^([^=:]+)[=:](.*)$/.exec(content) ?? [];
    if (section && last && indent > last.indent) {
      section.set(last.key, `${section.get(last.key)}\n${content}`.trim());
    } else if (name !== undefined) {
      section = sections.get(name) ?? new Map();
      sections.set(name, section);
      last = undefined;
    } else if (section && key !== undefined) {
      last = { key: key.trim().toLowerCase(), indent };
      section.set(last.key, value.trim());
    } else {
      // The line may hold a password, so it is not quoted.
      const message = 'This line of Koji\'s configuration cannot be read. Write "key = value", below a "[profile]".';
      throw new InputError(message, { file, line: index + 1 });
    }
  }
}

function completed(raw: Map<string, string>, home: string): Profile {
  for (const [key, name] of Object.entries(USUAL_FILES)) {
    if (!raw.has(key) && existsSync(join(home, ".koji", name))) raw.set(key, `~/.koji/${name}`);
  }
  const profile = new Map<string, string>();
  for (const [key, written] of raw) {
    const value = interpolated(written, raw);
    if (value !== "") profile.set(key, PATH_KEYS.has(key) ? value.replace(/^~(?=\/)/, () => home) : value);
  }
  return profile;
}

/** `%(key)s` is another value of the profile, and `%%` is a percent sign. */
function interpolated(written: string, raw: Profile): string {
  let value = written;
  // Values that name each other many times would grow without end.
  for (let depth = 0; depth < DEEPEST_REFERENCE && value.length <= LONGEST_VALUE; depth++) {
    value = value.replace(/%%|%\(([^)]+)\)s/g, (found, key?: string) => (key && raw.get(key.toLowerCase())) ?? found);
  }
  return value.replaceAll("%%", "%");
}
