import type { Host, NamedBytes } from "../../system/host/host.js";
import { parseUrl, shownUrl, urlBelow } from "../../system/net/address.js";
import { download } from "../../system/net/http-download.js";
import { InputError } from "../../system/problems/failure.js";
import { isWebPage } from "../index-text.js";
import { MAX_INDEX_BYTES } from "../limits.js";
import { githubLogin } from "../repositories/access.js";
import { MAX_REPOMD_BYTES, REPOMD, readRepomd, repositoryRoot } from "../repositories/repomd.js";
import { DownloadCache } from "./cache.js";
import { kindOf, type Target } from "./target.js";

const FILE_EXTENSION = /\.(ya?ml|txt|gz|xz|zst|bz2|zck|repo)$/;

/** What is at an https or http address. */
export async function findRemote(address: string, host: Host): Promise<Target> {
  const url = parseUrl(address);
  const root = repositoryRoot(url);
  const isDirectory = url.pathname.endsWith("/");
  // A mirror list may be a query to the top of a server.
  if (root.href !== url.href || (isDirectory && !url.search && !/mirrorlist|metalink/.test(url.pathname))) {
    return { kind: "baseurl", url: root };
  }
  if (FILE_EXTENSION.test(url.pathname)) return targetOf(await fetchFile(url, host), url);

  // It may be a file or a repository. Asked for a directory, a server gives a listing or a refusal.
  const answer = await fetchFile(url, host).catch(keepRefusal);
  if (!(answer instanceof InputError)) {
    const target = targetOf(answer, url);
    if (target.kind !== "index" || !(isDirectory || isWebPage(answer.bytes))) return target;
  }
  const refusal = await checkRepomd(url, host).catch(keepRefusal);
  if (!refusal) return { kind: "baseurl", url };
  const what = isDirectory ? "no mirror list or metalink" : "a web page, not a module index";
  const first = answer instanceof InputError ? answer.message : `${answer.name} is ${what}.`;
  throw new InputError(`${first} Nor is it a dnf repository: ${refusal.message}`);
}

function targetOf(file: NamedBytes, url: URL): Target {
  const kind = kindOf(file);
  if (kind === "index") return { kind, file };
  return kind === "repo" ? { kind, name: file.name, files: [file], downloaded: true } : { kind, url };
}

function keepRefusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

async function fetchFile(url: URL, host: Host): Promise<NamedBytes> {
  const cache = new DownloadCache(host.env);
  const known = await cache.lastFrom(url);
  const answer = await download(url, { maxBytes: MAX_INDEX_BYTES, known, ...githubLogin(url, host.env) }, host);
  const file = { name: shownUrl(url), bytes: answer.bytes };
  // A .repo file may hold a password.
  if (answer !== known && !isWebPage(file.bytes) && kindOf(file) === "index") await cache.remember(url, answer);
  return file;
}

async function checkRepomd(root: URL, host: Host): Promise<undefined> {
  const url = urlBelow(root, REPOMD);
  const options = { maxBytes: MAX_REPOMD_BYTES, quiet: true, ...githubLogin(url, host.env) };
  readRepomd({ name: shownUrl(url), bytes: (await download(url, options, host)).bytes });
}
