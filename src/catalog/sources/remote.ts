import type { Environment, Host, NamedBytes } from "../../host/host.js";
import { parseUrl, shownUrl, urlBelow } from "../../net/address.js";
import { type DownloadOptions, download } from "../../net/download.js";
import { InputError } from "../../problems/failure.js";
import { isWebPage } from "../index-text.js";
import { MAX_INDEX_BYTES } from "../limits.js";
import { DownloadCache } from "./cache.js";
import { findModules, MAX_REPOMD_BYTES, type ModulesEntry, REPOMD, verify } from "./repomd.js";

const FILE_EXTENSION = /\.(ya?ml|txt|gz|xz|zst|bz2)$/;

/** The index at an address: a file, or a dnf repository or its `repomd.xml`. */
export async function readRemote(address: string, host: Host): Promise<NamedBytes | undefined> {
  const url = parseUrl(address);
  if (url.pathname.endsWith("/") || url.pathname.endsWith(`/${REPOMD}`)) {
    url.pathname = url.pathname.replace(/repodata\/repomd\.xml$/, "");
    return fetchModules(url, await fetchEntry(url, host), host);
  }
  if (FILE_EXTENSION.test(url.pathname)) return fetchFile(url, host);

  // It may be either. Asked for a directory, a server gives a listing or a refusal.
  const answer = await fetchFile(url, host).catch(keepRefusal);
  if (!(answer instanceof InputError || isWebPage(answer.bytes))) return answer;
  const entry = await fetchEntry(url, host).catch(keepRefusal);
  if (!(entry instanceof InputError)) return fetchModules(url, entry, host);
  const first = answer instanceof InputError ? answer.message : `${answer.name} is a web page, not a module index.`;
  throw new InputError(`${first} Nor is it a dnf repository: ${entry.message}`);
}

function keepRefusal(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

async function fetchFile(url: URL, host: Host): Promise<NamedBytes> {
  const cache = new DownloadCache(host.env);
  const known = await cache.lastFrom(url);
  const file = await download(url, { maxBytes: MAX_INDEX_BYTES, known, ...githubLogin(url, host.env) }, host);
  if (file !== known && !isWebPage(file.bytes)) await cache.remember(url, file);
  return { name: shownUrl(url), bytes: file.bytes };
}

async function fetchEntry(root: URL, host: Host): Promise<ModulesEntry | undefined> {
  const url = urlBelow(root, REPOMD);
  const options = { maxBytes: MAX_REPOMD_BYTES, quiet: true, ...githubLogin(url, host.env) };
  return findModules({ name: shownUrl(url), bytes: (await download(url, options, host)).bytes });
}

async function fetchModules(root: URL, entry: ModulesEntry | undefined, host: Host): Promise<NamedBytes | undefined> {
  if (!entry) return undefined;
  const url = urlBelow(root, entry.path);
  const name = shownUrl(url);
  const cache = new DownloadCache(host.env);
  const cached = await cache.get(entry.checksum);
  if (cached) return { name, bytes: cached };
  const { bytes } = await download(url, { maxBytes: MAX_INDEX_BYTES, ...githubLogin(url, host.env) }, host);
  const file = verify({ name, bytes }, entry.checksum);
  await cache.put(entry.checksum, bytes);
  return file;
}

/** A workflow's token belongs to the API of the GitHub that runs it, and to no other host. */
function githubLogin(url: URL, env: Environment): Pick<DownloadOptions, "token" | "accept"> {
  const { GITHUB_TOKEN: token, GITHUB_API_URL: api = "" } = env;
  const belongs = URL.canParse(api) && new URL(api).origin === url.origin;
  return belongs ? { token, accept: "application/vnd.github.raw" } : {};
}
