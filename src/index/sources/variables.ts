// dnf's variables in addresses and in .repo files.
import type { Environment } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";
import type { Variables } from "../repositories/repository.js";

/** `$name`, `${name}`, `${name:-default}` or `${name:+alternative}`. */
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::([-+])([^{}]*))?\})/g;

/** Node's name of a processor, to dnf's `$arch` and `$basearch`. */
const ARCHES: Readonly<Record<string, readonly [string, string]>> = {
  x64: ["x86_64", "x86_64"],
  arm64: ["aarch64", "aarch64"],
  ia32: ["i686", "i386"],
  arm: ["armv7hl", "armhfp"],
  ppc64: ["ppc64le", "ppc64le"],
  loong64: ["loongarch64", "loongarch64"],
};

/** The later wins: this machine's architecture, the caller's release, dnf's files, and `DNF_VAR_name` in `env`. */
export function variablesOf(
  releasever: string | undefined,
  env: Environment,
  fromFiles: Variables = new Map(),
): Variables {
  const [arch, basearch] = ARCHES[process.arch] ?? [process.arch, process.arch];
  const variables = new Map([
    ["arch", arch],
    ["basearch", basearch],
  ]);
  if (releasever !== undefined) variables.set("releasever", releasever);
  for (const [name, value] of fromFiles) variables.set(name, value);
  for (const [key, value] of Object.entries(env)) {
    if (key.startsWith("DNF_VAR_") && value !== undefined) variables.set(key.slice("DNF_VAR_".length), value);
  }
  const [major, ...minor] = variables.get("releasever")?.split(".") ?? [];
  if (major === undefined) return variables;
  return new Map([["releasever_major", major], ["releasever_minor", minor.join(".")], ...variables]);
}

/** As in dnf, a variable without a value stays as it is written. */
export function substitute(text: string, variables: Variables): string {
  return text.replace(VARIABLE, (written, bare?: string, braced?: string, operator?: string, word?: string) => {
    const value = variables.get(bare ?? braced ?? "");
    if (operator === undefined) return value ?? written;
    const other = substitute(word ?? "", variables);
    return operator === "-" ? value || other : value ? other : "";
  });
}

/** The variables that are left in an address or a path. A dollar sign in a login is none. */
export function variablesIn(address: string): string[] {
  return [...address.replace(/\/\/[^/]*@/, "//").matchAll(VARIABLE)].map(([, bare, braced]) => bare ?? braced ?? "");
}

export function unknownVariable(name: string, where: string, at?: Location): InputError {
  const fix = name.startsWith("releasever")
    ? "It is known only where a module is built for one release. Write the release in its place, or set DNF_VAR_releasever"
    : `Write the value in its place (a real dollar sign is %24), or set DNF_VAR_${name}`;
  return new InputError(`$${name} in ${where} has no value. ${fix} in the environment.`, at);
}
