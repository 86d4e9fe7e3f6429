import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchDirectory, writeFiles } from "./files.js";

/** The time of a repository's first commit, which makes the module version 20240102030405. */
export const FIRST_COMMIT_TIME = "2024-01-02T03:04:05Z";

/** Runs git with none of the developer's configuration, and gives what it printed. */
export function git(directory, args, date = FIRST_COMMIT_TIME) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };
  for (const role of ["AUTHOR", "COMMITTER"]) {
    env[`GIT_${role}_NAME`] = "Test";
    env[`GIT_${role}_EMAIL`] = "test@example.com";
    env[`GIT_${role}_DATE`] = date;
  }
  return execFileSync("git", args, { cwd: directory, env, encoding: "utf8", stdio: "pipe" }).trim();
}

/**
 * A real repository whose first commit holds `files`. Each later commit is a minute newer, so ids never vary.
 * Without `directory`, it is removed when the current test ends.
 */
export function gitRepository(files = {}, { directory = scratchDirectory(), branch = "main", origin } = {}) {
  let minutes = 0;
  const nextDate = () => new Date(Date.parse(FIRST_COMMIT_TIME) + 60_000 * minutes++).toISOString();
  const repository = {
    directory,
    url: pathToFileURL(directory).href,
    git: (...args) => git(directory, args),
    head: () => git(directory, ["rev-parse", "HEAD"]),
    /** Commits these files (null removes one; none makes an empty commit), and gives the commit's id. */
    commit(changes = {}, message = "Change") {
      for (const [path, content] of Object.entries(changes)) {
        if (content === null) rmSync(join(directory, path));
        else writeFiles(directory, { [path]: content });
      }
      git(directory, ["add", "--all"]);
      git(directory, ["commit", "--quiet", "--allow-empty", "--message", message], nextDate());
      return repository.head();
    },
    /** Merges a branch into the current one with a merge commit, and gives its id. */
    merge(other) {
      git(directory, ["merge", "--quiet", "--no-ff", "--no-edit", other], nextDate());
      return repository.head();
    },
  };
  mkdirSync(directory, { recursive: true });
  git(directory, ["init", "--quiet", "--template=", `--initial-branch=${branch}`]);
  if (origin) git(directory, ["remote", "add", "origin", origin]);
  repository.commit(files, "Start");
  return repository;
}

/**
 * A repository with a spec file for each name, side by side. `pattern` is the value for `rpms-default-repository`.
 */
export function componentRepositories(names, { directory = scratchDirectory(), branch = "main" } = {}) {
  const make = (name) =>
    gitRepository({ [`${name}.spec`]: `Name: ${name}\nVersion: 1\n` }, { directory: join(directory, name), branch });
  return {
    pattern: `${pathToFileURL(directory).href}/{name}`,
    repositories: Object.fromEntries(names.map((name) => [name, make(name)])),
  };
}
