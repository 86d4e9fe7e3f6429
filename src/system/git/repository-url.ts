const NETWORK_SCHEMES = ["https", "http", "git", "ssh"];
const SCP_FORM = /^(?:([^@/:\s]+)@)?([^@/:\s]{2,}):(?![:]|\/\/)\/?(.+)$/;

export function isCommit(ref: string): boolean {
  return /^[0-9a-f]{40}$/i.test(ref);
}

/** The protocols that git may use, as `GIT_ALLOW_PROTOCOL` lists them. */
export function allowedSchemes(allowsFile: boolean): string[] {
  return allowsFile ? [...NETWORK_SCHEMES, "file"] : NETWORK_SCHEMES;
}

/** The URL as git takes it: without Koji's `git+` in front and its `?` behind. */
export function gitUrl(url: string): string {
  return url.replace(/^git\+(?=[a-z]+:\/\/)/, "").replace(/\?$/, "");
}

/** Takes the logins out of every URL in a text. An ssh user's name is no secret, and is needed. */
export function withoutCredentials(text: string): string {
  return text.replace(/(?<![a-z+])([a-z+]+:\/\/)([^/\s]*)@/gi, (_all, scheme: string, login: string) =>
    /ssh:/i.test(scheme) ? `${scheme}${login.replace(/:.*/, "")}@` : scheme,
  );
}

/** Turns `git@host:path` into an `ssh://` URL, and leaves anything else as it is. */
export function fromScpForm(url: string): string {
  const [, user, server, path] = SCP_FORM.exec(url) ?? [];
  return server === undefined ? url : `ssh://${user === undefined ? "" : `${user}@`}${server}/${path}`;
}

/** Why a component cannot come from this URL, if it cannot. */
export function repositoryProblem(url: string, allowsFile: boolean): string | undefined {
  const subject = `The repository ${JSON.stringify(withoutCredentials(url))}`;
  const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(gitUrl(url))?.[1];
  if (scheme === "file" && !allowsFile) {
    return `${subject} is a local path, which a workflow may not read. Use an https, http, git or ssh URL.`;
  }
  if (scheme === undefined || !allowedSchemes(allowsFile).includes(scheme)) {
    const example = url.includes("@") && fromScpForm(url) !== url ? "ssh://git@host/path" : "https://host/path";
    return `${subject} is not an https, http, git or ssh URL. Write it as ${example}.`;
  }
  if (withoutCredentials(url) !== url) {
    return `${subject} has a login in its URL, which would be published with the module. Remove it, and give it to git's credential helper.`;
  }
  if (/[?#]/.test(gitUrl(url))) return `${subject} has a "?" or "#" part. Remove it; the commit comes from "ref".`;
  if (/[\s\p{Cc}]/u.test(url)) return `${subject} has a space or a control character. Remove or percent-encode it.`;
  const hasHost = scheme === "file" || /^[^/]+\/\/(?:\w[^/@]*@)?[\w[][^/@]*(?:\/|$)/.test(url);
  return hasHost && URL.canParse(url)
    ? undefined
    : `${subject} names no valid host. Write it as ${scheme}://host/path.`;
}

/** Why this cannot be a branch, a tag or a commit, by the rules of `git check-ref-format`. */
export function refProblem(ref: string): string | undefined {
  if (ref === "") return "The ref is empty. Name a branch, a tag or a commit.";
  const forbidden = /^[-+./]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[./]$|^@$/u.exec(ref)?.[0];
  if (forbidden === undefined) return undefined;
  return `The ref ${JSON.stringify(ref)} is not a name that git allows, because of its ${JSON.stringify(forbidden)}. Name a branch, a tag or a commit.`;
}

/** What Koji's `build` takes. It would read a bare `https://` URL as the path of a source RPM. */
export function kojiSourceUrl(url: string, commit: string): string {
  const plain = gitUrl(url);
  return `${/^(?:https?|ssh):/.test(plain) ? "git+" : ""}${plain}?#${commit}`;
}

export function needsNetwork(url: string): boolean {
  return !gitUrl(url).startsWith("file:");
}
