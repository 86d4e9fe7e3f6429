import type { Host, NamedBytes } from "../../system/host/host.js";
import { urlBelow } from "../../system/net/address.js";
import { DiskError } from "../../system/problems/disk-errors.js";
import { InputError, ServiceError } from "../../system/problems/failure.js";
import { MAX_INDEX_BYTES } from "../limits.js";
import { DownloadCache } from "../sources/cache.js";
import { substitute, unknownVariable, variablesIn } from "../sources/variables.js";
import { type Checksum, checksumOf } from "./checksum.js";
import { type Fetching, fetchBytes, nameOf } from "./fetch.js";
import { readMetalink, readMirrorList } from "./mirrors.js";
import { type ListedFile, MAX_REPOMD_BYTES, REPOMD, readRepomd, repositoryRoot } from "./repomd.js";
import type { Repository } from "./repository.js";

/** Where there is another mirror, it is a better hope than more tries of this one. */
const ATTEMPTS_PER_MIRROR = 2;

/** A repository in the state of one `repomd.xml`. Whichever mirror a file comes from, it has the listed checksum. */
export interface OpenRepository {
  /** The metadata of a type such as `modules` or `primary`, still packed. Undefined if the repository has none. */
  dataFile(type: string): Promise<NamedBytes | undefined>;
}

/** Finds a repository's mirrors, and reads `repomd.xml` from the first that has a sound one. */
export async function openRepository(repository: Repository, host: Host, offline = false): Promise<OpenRepository> {
  const fetching = { repository, host, offline };
  const { roots, checksums } = await findRoots(fetching);
  const { root, listed } = await fromAny(roots, REPOMD, repository, async (url, attempts, root) => {
    const repomd = await fetchBytes(url, { maxBytes: MAX_REPOMD_BYTES, quiet: true, attempts }, fetching);
    const isListed = ({ algorithm, hex }: Checksum): boolean => checksumOf(repomd.bytes, algorithm).hex === hex;
    if (checksums.length === 0 || checksums.some(isListed)) return { root, listed: readRepomd(repomd) };
    throw new ServiceError(`${repomd.name} does not have the checksum that the metalink gives. Try again later.`);
  });
  // A copied repository often keeps an xml:base that is gone, and its own files are as good if their checksums hold.
  const rootsOf = ({ base }: ListedFile): URL[] => [
    ...usableUrls(base ? [base] : [], root),
    root,
    ...roots.filter((other) => other !== root),
  ];
  return {
    async dataFile(type): Promise<NamedBytes | undefined> {
      const file = listed(type);
      return file && fetchData(file, rootsOf(file), root, fetching);
    },
  };
}

interface Roots {
  readonly roots: readonly URL[];
  readonly checksums: readonly Checksum[];
}

/** As in dnf, a repository's own addresses serve by themselves when its list of mirrors fails. */
async function findRoots(fetching: Fetching): Promise<Roots> {
  const { baseurls, metalink, mirrorlist } = fetching.repository;
  const own = baseurls.map((address) => new URL(address));
  const address = metalink ?? mirrorlist;
  if (address === undefined) return { roots: own, checksums: [] };
  try {
    const { roots, checksums } = await findMirrors(new URL(address), fetching);
    return { roots: [...own, ...roots], checksums };
  } catch (error) {
    if (!isOfServer(error)) throw error;
    if (own.length > 0) return { roots: own, checksums: [] };
    const [unknown] = variablesIn(address);
    if (unknown === undefined || error instanceof ServiceError) throw error;
    throw new InputError(`${error.message} ${unknownVariable(unknown, "the address").message}`, error.at);
  }
}

async function findMirrors(url: URL, fetching: Fetching): Promise<Roots> {
  const { metalink, variables } = fetching.repository;
  const list = await fetchBytes(url, { maxBytes: MAX_REPOMD_BYTES, quiet: true }, fetching);
  const { addresses, checksums } = metalink ? readMetalink(list) : readMirrorList(list);
  const mirrors = addresses.map((mirror) => substitute(mirror, variables));
  const whole = mirrors.filter((mirror) => variablesIn(mirror).length === 0);
  const roots = usableUrls(whole, url).map(repositoryRoot);
  if (roots.length > 0) return { roots, checksums };
  const [unknown] = mirrors.flatMap(variablesIn);
  if (unknown) throw unknownVariable(unknown, "the mirrors' addresses", { file: list.name });
  const message = "This lists no https or http mirror. Check the release, architecture and repository in its address.";
  throw new InputError(message, { file: list.name });
}

/** Whether another address might do better. */
function isOfServer(error: unknown): error is InputError | ServiceError {
  return error instanceof ServiceError || (error instanceof InputError && !(error instanceof DiskError));
}

/** Lists also have rsync and ftp addresses. What came over the network may not point at this machine's files. */
function usableUrls(addresses: readonly string[], listedIn: URL): URL[] {
  const urls = addresses.filter((address) => URL.canParse(address)).map((address) => new URL(address));
  return urls.filter(({ protocol }) => ["https:", "http:", listedIn.protocol].includes(protocol));
}

async function fetchData(file: ListedFile, roots: readonly URL[], root: URL, fetching: Fetching): Promise<NamedBytes> {
  const { host, repository } = fetching;
  const cache = root.protocol === "file:" ? undefined : new DownloadCache(host.env);
  const cached = await cache?.get(file.checksum);
  if (cached) return { name: nameOf(urlBelow(root, file.path), host), bytes: cached };
  return fromAny(roots, file.path, repository, async (url, attempts) => {
    const data = await fetchBytes(url, { maxBytes: MAX_INDEX_BYTES, attempts }, fetching);
    verify(data.name, checksumOf(data.bytes, file.checksum.algorithm), file.checksum);
    await cache?.put(file.checksum, data.bytes);
    return data;
  });
}

function verify(file: string, actual: Checksum, { algorithm, hex }: Checksum): void {
  if (actual.hex === hex) return;
  const cause = `The file is damaged or cut off: its ${algorithm} checksum is ${actual.hex}, but repomd.xml says ${hex}.`;
  throw new InputError(`${cause} If the repository was being updated, try again.`, { file });
}

/** The result of `work` on the first mirror where it succeeds. */
async function fromAny<Result>(
  roots: readonly URL[],
  path: string,
  { label }: Repository,
  work: (url: URL, attempts: number | undefined, root: URL) => Promise<Result>,
): Promise<Result> {
  const failures: (InputError | ServiceError)[] = [];
  for (const root of roots) {
    try {
      return await work(urlBelow(root, path), roots.length > 1 ? ATTEMPTS_PER_MIRROR : undefined, root);
    } catch (error) {
      if (roots.length === 1 || !isOfServer(error)) throw error;
      failures.push(error);
    }
  }
  const [first] = failures;
  const cause = [first?.at?.file, first?.message].filter(Boolean).join(": ");
  const message = `None of the ${roots.length} addresses of the repository ${label} gives ${path}. The first: ${cause}`;
  throw failures.some((failure) => failure instanceof ServiceError)
    ? new ServiceError(message)
    : new InputError(message);
}
