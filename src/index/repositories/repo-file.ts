import { pathToFileURL } from "node:url";
import { decodeText } from "../../formats/yaml/decode.js";
import { quoted } from "../../formats/yaml/node.js";
import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";
import { substitute, unknownVariable, variablesIn } from "../sources/variables.js";
import { type IniSection, parseIni } from "./ini.js";
import { repositoryRoot } from "./repomd.js";
import type { Repository, Variables } from "./repository.js";

export interface RepoFileContext {
  readonly variables: Variables;
  /** Makes a path absolute. It is absent for a downloaded file, which may name no file of this machine. */
  readonly resolvePath?: (path: string) => string;
}

/** The enabled repositories of a .repo file, in its order. */
export function readRepoFile({ name: file, bytes }: NamedBytes, context: RepoFileContext): Repository[] {
  // dnf takes any bytes in a name or a comment, so only UTF-16 needs decoding.
  const text = bytes.includes(0) ? decodeText(bytes, file) : bytes.toString().replace(/^\uFEFF/, "");
  return [...parseIni(text, file)].flatMap(([id, section]) => {
    const keys = new Keys(section, file, context);
    return id === "main" || keys.flag("enabled") === false
      ? []
      : [repositoryOf(substitute(id, context.variables), keys)];
  });
}

function repositoryOf(id: string, keys: Keys): Repository {
  if (!/^[\w.:-]+$/.test(id)) {
    const [unknown] = variablesIn(id);
    if (unknown) throw unknownVariable(unknown, "the repository's id", keys.at());
    throw new InputError(`${quoted(id)} is not a repository's id. Use letters, digits and "-_.:".`, keys.at());
  }
  const baseurls = keys.list("baseurl").map((address) => repositoryRoot(keys.url("baseurl", address)).href);
  const [metalink, mirrorlist] = [keys.text("metalink"), keys.text("mirrorlist")];
  const written = metalink ?? mirrorlist;
  const mirrors = written && keys.url(metalink ? "metalink" : "mirrorlist", written).href;
  if (baseurls.length === 0 && !mirrors) {
    const message = `The repository ${id} has no baseurl, mirrorlist or metalink. Add one, or set enabled=0.`;
    throw new InputError(message, keys.at());
  }
  // dnf, like yum, takes a mirrorlist for a metalink if its address has that word.
  const isMetalink = metalink !== undefined || mirrors?.includes("metalink");
  return {
    id,
    label: `${id} of ${keys.at().file}`,
    baseurls,
    ...(mirrors && (isMetalink ? { metalink: mirrors } : { mirrorlist: mirrors })),
    sslcacert: keys.path("sslcacert"),
    sslclientcert: keys.path("sslclientcert"),
    sslclientkey: keys.path("sslclientkey"),
    sslverify: keys.flag("sslverify"),
    username: keys.text("username"),
    password: keys.text("password"),
    gpgkeys: keys.list("gpgkey"),
    gpgcheck: keys.flag("gpgcheck"),
    moduleHotfixes: keys.flag("module_hotfixes"),
    priority: keys.integer("priority"),
    excludes: [...keys.list("exclude"), ...keys.list("excludepkgs")],
    otherKeys: keys.unread(),
    variables: keys.context.variables,
  };
}

/** A section's values, each read as the kind that belongs there. An empty value counts as absent. */
class Keys {
  readonly #read = new Set<string>();

  constructor(
    private readonly section: IniSection,
    private readonly file: string,
    readonly context: RepoFileContext,
  ) {}

  at(key = ""): Location {
    return { file: this.file, line: (this.section.values.get(key) ?? this.section).line };
  }

  text(key: string): string | undefined {
    this.#read.add(key);
    return substitute(this.section.values.get(key)?.text ?? "", this.context.variables).trim() || undefined;
  }

  /** dnf takes a comment after a value for more items, which then match nothing. */
  list(key: string): string[] {
    return (
      this.text(key)
        ?.replace(/(^|\s)#.*/g, "$1")
        .match(/[^\s,]+/g) ?? []
    );
  }

  /** dnf logs a bad value and goes on with the default, so that `enabled=0 # off` enables. Here it is an error. */
  flag(key: string): boolean | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    if (/^(1|yes|true|on|0|no|false|off)$/i.test(text)) return /^(1|yes|true|on)$/i.test(text);
    throw new InputError(`${key} is ${quoted(text)}. Write 1 or 0, with nothing after it.`, this.at(key));
  }

  integer(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    if (/^[-+]?\d{1,9}$/.test(text)) return Number(text);
    throw new InputError(`${key} is ${quoted(text)}. Write a whole number, with nothing after it.`, this.at(key));
  }

  path(key: string): string | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    this.#checkVariables(key, text);
    return this.#local(key)(text);
  }

  url(key: string, address: string): URL {
    // Mirror services take CentOS's "infra=$infra" as it stands, which is how dnf sends it on other systems.
    const needsAll = key === "baseurl" || address.includes("releasever");
    this.#checkVariables(key, needsAll ? address : address.replace(/\?.*/, ""));
    const text = address.startsWith("/") ? pathToFileURL(address).href : address;
    if (!URL.canParse(text) || !/^[a-z]+:\//i.test(text)) {
      throw new InputError(`${key} is not an address. Start it with https://, http:// or file:///.`, this.at(key));
    }
    const url = new URL(text);
    if (url.protocol === "file:") this.#local(key);
    return url;
  }

  unread(): Map<string, string> {
    const keys = [...this.section.values.keys()].filter((key) => !this.#read.has(key));
    return new Map(keys.map((key) => [key, this.text(key) ?? ""]));
  }

  #checkVariables(key: string, text: string): void {
    const [unknown] = variablesIn(text);
    if (unknown) throw unknownVariable(unknown, key, this.at(key));
  }

  /** Whoever serves a .repo file must not be able to choose a key of this machine, and the host that is shown it. */
  #local(key: string): (path: string) => string {
    if (this.context.resolvePath) return this.context.resolvePath;
    const cause = `${key} names a file of this machine, which a downloaded .repo file may not.`;
    throw new InputError(`${cause} Save the .repo file, check it, and name your copy.`, this.at(key));
  }
}
