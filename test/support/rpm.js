import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { scratchDirectory } from "./files.js";

/** Runs one of rpm's programs with `home` as the user's directory and database, and gives what it printed. */
export function rpmTool(program, home, args) {
  const env = { PATH: process.env.PATH, HOME: home, LC_ALL: "C.UTF-8" };
  const options = { cwd: home, env, encoding: "utf8", stdio: "pipe" };
  return execFileSync(program, ["--dbpath", join(home, "rpmdb"), ...args], options);
}

/** Runs rpmbuild in a new directory that has these files, and gives the paths of the packages that it made. */
export function rpmbuild(files, args) {
  const home = scratchDirectory(files);
  const out = join(home, "out");
  const macros = [`_topdir ${home}`, `_tmppath ${home}`, `_rpmdir ${out}`, `_srcrpmdir ${out}`];
  rpmTool("rpmbuild", home, [...macros.flatMap((macro) => ["--define", macro]), ...args]);
  const made = readdirSync(out, { recursive: true }).map((path) => join(out, path));
  return {
    source: made.find((path) => path.endsWith(".src.rpm")),
    binary: made.find((path) => path.endsWith(".noarch.rpm")),
  };
}

export function queryRpm(path, format) {
  return rpmTool("rpm", scratchDirectory(), ["--query", "--package", "--queryformat", format, path]);
}

/** The spec of a package without files. */
export function emptySpec(name, { version = "1", more = "" } = {}) {
  const preamble = `Name: ${name}\nVersion: ${version}\nRelease: 1%{?dist}\nSummary: Empty\nLicense: MIT\nBuildArch: noarch`;
  return `${preamble}\n${more}\n%description\nEmpty.\n%files\n`;
}
