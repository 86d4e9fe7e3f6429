import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host } from "../host/host.js";
import { fromScpForm, withoutCredentials } from "./repository-url.js";
import { complaintOf, gitOutput, gitOutputNow, localGit } from "./run-git.js";

export interface Checkout {
  readonly root: string;
  /** Undefined when HEAD is detached. */
  readonly branch: string | undefined;
  /** Undefined before the first commit. */
  readonly commit: string | undefined;
  readonly committed: Date | undefined;
  /** The URL of `origin`, without credentials. */
  readonly url: string | undefined;
}

type Head = Pick<Checkout, "branch" | "commit" | "committed">;

const DESCRIBE_HEAD = [
  ...["log", "-1", "--no-show-signature", "--no-color", "--format=%H%n%ct%n%D"],
  ...["--decorate=full", "--decorate-refs=HEAD", "--decorate-refs=refs/heads/", "HEAD", "--"],
];

/** The repository that holds `directory`; undefined outside one, or without git. */
export async function findCheckout(directory: string, host: Host): Promise<Checkout | undefined> {
  const root = repositoryRoot(directory);
  if (root === undefined) return undefined;
  const [head, origin] = await Promise.all([
    readHead(root, host),
    gitOutput(root, ["config", "--get", "remote.origin.url"], host),
  ]);
  return head && { root, ...head, url: origin ? publicUrl(origin) : undefined };
}

/** Found without git, which may refuse the repository. */
export function repositoryRoot(directory: string): string | undefined {
  return existsSync(directory) ? rootAbove(realpathSync(directory)) : undefined;
}

function rootAbove(directory: string): string | undefined {
  if (existsSync(join(directory, ".git"))) return directory;
  return dirname(directory) === directory ? undefined : rootAbove(dirname(directory));
}

async function readHead(root: string, host: Host): Promise<Head | undefined> {
  const described = await localGit(root, DESCRIBE_HEAD, host);
  if (described.status === 0) {
    const [commit, seconds, refs = ""] = described.stdout.toString().split("\n");
    const branch = /HEAD -> refs\/heads\/(\S+?)(?:, |$)/.exec(refs)?.[1];
    return { branch, commit, committed: new Date(Number(seconds) * 1000) };
  }
  const unborn = await gitOutput(root, ["symbolic-ref", "--short", "HEAD"], host);
  if (unborn !== undefined) return { branch: unborn, commit: undefined, committed: undefined };
  host.log.info(`Going on without the git repository at ${root} (${complaintOf(described)}).`);
  return undefined;
}

function publicUrl(origin: string): string {
  return isAbsolute(origin) ? pathToFileURL(origin).href : withoutCredentials(fromScpForm(origin));
}

/** Whether the file is tracked, and is as HEAD has it. */
export async function isUnchanged(checkout: Checkout, absolutePath: string, host: Host): Promise<boolean> {
  if (checkout.commit === undefined || !existsSync(absolutePath)) return false;
  const path = relative(checkout.root, realpathSync(absolutePath)).split(sep).join("/");
  // Digests, because `git status` trusts the index, and so misses a file marked assume-unchanged.
  const [committed, present] = await Promise.all([
    gitOutput(checkout.root, ["rev-parse", "--verify", "--quiet", `${checkout.commit}:${path}`], host),
    gitOutput(checkout.root, ["hash-object", "--", path], host),
  ]);
  return committed !== undefined && committed === present;
}

/** The tracked files that match a pathspec, as absolute paths. */
export function trackedFiles({ root }: Checkout, pathspecs: readonly string[], host: Host): string[] {
  const listing = gitOutputNow(root, ["ls-files", "-z", "--", ...pathspecs], host) ?? "";
  return listing.split("\0").flatMap((path) => (path === "" ? [] : join(root, path)));
}

/** The file at a revision that is already here. `path` is relative to `directory`. */
export async function fileAt(
  directory: string,
  revision: string,
  path: string,
  host: Host,
): Promise<Buffer | undefined> {
  if (revision === "" || revision.startsWith("-")) return undefined;
  const { status, stdout } = await localGit(directory, ["cat-file", "blob", `${revision}:./${path}`], host);
  return status === 0 ? stdout : undefined;
}
