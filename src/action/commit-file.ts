import { basename, dirname, relative, sep } from "node:path";
import { fileAt, findCheckout } from "../system/git/checkout.js";
import { gitOutput } from "../system/git/run-git.js";
import type { Host } from "../system/host/host.js";
import { openApi, repositoryOf, statusOf } from "./github.js";

/** A checked-out file as another commit has it, from git or else from the API. Undefined if it has no such file. */
export async function fileInCommit(
  file: string,
  commit: string,
  token: string | undefined,
  host: Host,
): Promise<Buffer | undefined> {
  const directory = dirname(file);
  const local = await fileAt(directory, commit, basename(file), host);
  if (local !== undefined) return local;
  const root = (await findCheckout(directory, host))?.root ?? host.cwd;
  const path = relative(root, file).split(sep).join("/");
  if ((await gitOutput(root, ["ls-tree", "--end-of-options", commit, path], host)) === "") return undefined;
  return fileFromApi(path, commit, token, host);
}

async function fileFromApi(
  path: string,
  ref: string,
  token: string | undefined,
  host: Host,
): Promise<Buffer | undefined> {
  const { repos, git } = (await openApi(token, host.signal)).rest;
  const repository = repositoryOf(host.env);
  try {
    const { data } = await repos.getContent({ ...repository, path, ref });
    if (Array.isArray(data) || data.type !== "file") return undefined;
    // Over 1 MB, a file comes without its content.
    const blob = data.encoding === "none" ? (await git.getBlob({ ...repository, file_sha: data.sha })).data : data;
    return Buffer.from(blob.content, "base64");
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    // 404 is also the answer for a commit that the token cannot see; then this throws.
    await git.getCommit({ ...repository, commit_sha: ref });
    return undefined;
  }
}
