// What git needs in a job: a checkout that it accepts, and logins for private repositories.
import { mkdtempSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Values } from "../options/option.js";
import { repositoryRoot } from "../system/git/checkout.js";
import { withGitConfig } from "../system/git/config.js";
import { localGit } from "../system/git/run-git.js";
import type { Environment, Host } from "../system/host/host.js";
import { InputError, UsageError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { ownDirectory } from "./workspace.js";

const LOGIN = /^(https?:\/\/)([^:/]*):(.*)@([^@\s?#]+)$/;

interface GitLogin {
  /** The login serves the repositories under this address. */
  readonly url: string;
  readonly user: string;
  readonly password: string;
}

/** The host, with an environment in which git accepts the module's checkout and has the logins of `git-credentials`. */
export function withGitAccess<AnyHost extends Host>(host: AnyHost, inputs: Values): AnyHost {
  const modulemd = inputs.text("modulemd");
  const root = repositoryRoot(modulemd === undefined ? host.cwd : dirname(host.resolvePath(modulemd)));
  // A repository above the workspace is not the job's.
  const isJobs = root !== undefined && !host.cwd.startsWith(join(root, "/"));
  const env = isJobs ? withSafeDirectory(host.env, root) : host.env;
  return { ...host, env: withGitLogins(env, readGitLogins(inputs.list("git-credentials"))) };
}

function loginIn(line: string): GitLogin | undefined {
  const [, scheme, user = "", password = "", place] = LOGIN.exec(line) ?? [];
  return scheme === undefined ? undefined : { url: `${scheme}${place}`, user, password };
}

export function gitPasswords(lines: readonly string[]): string[] {
  return lines.flatMap((line) => loginIn(line)?.password || []);
}

/** A line with no password is left out: in a fork's pull request, every secret is empty. */
function readGitLogins(lines: readonly string[]): GitLogin[] {
  return lines.flatMap((line, i) => {
    const login = loginIn(line);
    if (login && URL.canParse(login.url)) return login.password === "" ? [] : login;
    throw new UsageError(
      `Line ${i + 1} of the input git-credentials is not a login. Write it as https://USER:TOKEN@HOST, or with /PATH after that.`,
    );
  });
}

/** Git asks a credential helper only for the address that it is set for, so a redirect takes no login elsewhere. */
function withGitLogins(env: Environment, logins: readonly GitLogin[]): Environment {
  // Each address drops the helpers before it. So the longest wins, and no helper of the runner's stores the password.
  const ordered = logins.toSorted((a, b) => a.url.length - b.url.length);
  const answers = ordered.map(({ user, password }, i) => [
    `MODBUILD_GIT_LOGIN_${i}`,
    `username=${user}\npassword=${password}`,
  ]);
  const helpers = ordered.flatMap(({ url }, i): [string, string][] => [
    [`credential.${url}.helper`, ""],
    [`credential.${url}.helper`, `!f() { test "$1" != get || printf '%s\\n' "$MODBUILD_GIT_LOGIN_${i}"; }; f`],
  ]);
  return withGitConfig({ ...env, ...Object.fromEntries(answers) }, helpers);
}

/**
 * In a container job the checkout belongs to the runner's user, and git refuses it until it is declared safe. Git before
 * 2.38 takes that only from a file of the user's, so this makes one, which includes the usual ones.
 */
function withSafeDirectory(env: Environment, root: string): Environment {
  if ([root, join(root, ".git")].every((path) => statSync(path).uid === process.geteuid?.())) return env;
  const home = env.HOME || homedir();
  const usual = [join(env.XDG_CONFIG_HOME || join(home, ".config"), "git/config"), join(home, ".gitconfig")];
  const included = env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : usual;
  const lines = [
    ...["[include]", ...included.map((path) => `path = ${JSON.stringify(path)}`)],
    ...["[safe]", `directory = ${JSON.stringify(root)}`],
  ];
  const file = join(mkdtempSync(join(ownDirectory(env), "git-")), "config");
  writeFileSync(file, `${lines.join("\n")}\n`);
  return { ...env, GIT_CONFIG_GLOBAL: file };
}

/** For a job with no usable checkout. Without git, actions/checkout quietly unpacks an archive in place of a clone. */
export async function checkForGit(isRealBuild: boolean, host: Host, problems: Problems): Promise<void> {
  if ((await localGit(host.cwd, ["--version"], host)).status !== "not installed") return;
  const message =
    "This job has no git, so the module's commit is not known and no component's branch can be read. Install git in a step before actions/checkout.";
  if (isRealBuild) throw new InputError(message);
  problems.warn(message);
}
