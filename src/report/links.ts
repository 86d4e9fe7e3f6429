import { gitUrl } from "../system/git/repository-url.js";

/** The addresses that a report does not hold. */
export interface WebAddresses {
  /** Koji's web interface. */
  readonly koji?: string | undefined;
  /** The workflow's own GitHub, which may be an Enterprise Server under any name. */
  readonly github?: string | undefined;
}

interface Forge {
  readonly hosts: RegExp;
  readonly commit: string;
  readonly compare: string;
  readonly between: string;
}

/** Gitea and Forgejo have GitHub's paths. */
const GITHUB: Forge = {
  hosts: /^(?:github|gitea|forgejo)\.|^(?:codeberg\.org|git\.almalinux\.org)$/,
  commit: "commit",
  compare: "compare",
  between: "...",
};
const FORGES: readonly Forge[] = [
  GITHUB,
  { hosts: /^gitlab\.|^git\.rockylinux\.org$/, commit: "-/commit", compare: "-/compare", between: "..." },
  { hosts: /^pagure\.|^(?:src\.fedoraproject|git\.centos)\.org$/, commit: "c", compare: "c", between: ".." },
];

/** `label` is Markdown. It stays as it is unless `url` is a web address. */
export function link(label: string, url: string | undefined, title?: string): string {
  if (url === undefined || !isWebAddress(url)) return label;
  const target = new URL(url).href.replace(/[()|\\`<> ]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${label}](${target}${title !== undefined && /^[\w.+~^-]+$/.test(title) ? ` "${title}"` : ""})`;
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//.test(text) && URL.canParse(text);
}

/** The page of what lies between two revisions, or of `to` alone. A host of unknown kind gets no guess. */
export function commitsUrl(
  repository: string | null,
  from: string | undefined,
  to: string,
  { github }: WebAddresses,
): string | undefined {
  if (repository === null || !URL.canParse(gitUrl(repository))) return undefined;
  const { protocol, hostname, origin, pathname } = new URL(gitUrl(repository));
  const isOwn = github !== undefined && URL.canParse(github) && new URL(github).hostname === hostname;
  const forge = isOwn ? GITHUB : FORGES.find(({ hosts }) => hosts.test(hostname));
  if (!forge) return undefined;
  const home = `${protocol.startsWith("http") ? origin : `https://${hostname}`}${pathname.replace(/(?:\.git)?\/?$/, "")}`;
  if (from === undefined) return `${home}/${forge.commit}/${inPath(to)}`;
  return `${home}/${forge.compare}/${inPath(from)}${forge.between}${inPath(to)}`;
}

function inPath(ref: string): string {
  return ref.replace(/[%#?]/g, encodeURIComponent);
}

export function taskUrl(task: number | undefined, { koji }: WebAddresses): string | undefined {
  return koji === undefined || task === undefined ? undefined : `${koji}/taskinfo?taskID=${task}`;
}

export function buildUrl(build: number | undefined, { koji }: WebAddresses): string | undefined {
  return koji === undefined || build === undefined ? undefined : `${koji}/buildinfo?buildID=${build}`;
}
