import type { Host } from "../host/host.js";
import { InputError } from "../problems/failure.js";
import { memoize } from "../text/memoize.js";
import { Ancestry } from "./ancestry.js";
import type { Checkout } from "./checkout.js";
import { withGitConfig } from "./config.js";
import { Remotes } from "./remotes.js";
import { isCommit, needsNetwork } from "./repository-url.js";
import { gitOutput, localGit } from "./run-git.js";

const ACCESS_SETTINGS = String.raw`^(http\.|credential\.|url\.|core\.sshcommand$|remote\.origin\.url$)`;

/** The history of the checked-out commit. What a shallow checkout lacks is asked of its origin, and never added to it. */
export class Lineage {
  readonly #ancestry = new Ancestry((args) => localGit(this.checkout.root, args, this.host));
  #origin: Promise<Remotes> | undefined;

  constructor(
    private readonly checkout: Checkout,
    private readonly offline: boolean,
    private readonly host: Host,
  ) {}

  /** Whether the checked-out commit is `ancestor` or descends from it. Throws a Failure where that cannot be told. */
  readonly includes = memoize(async (ancestor: string): Promise<boolean> => {
    const { root, commit, url } = this.checkout;
    if (commit === undefined || !isCommit(ancestor)) return false;
    const answer = await this.#ancestry.trace(ancestor, commit);
    if (typeof answer === "boolean") return answer;
    if (url === undefined) throw new InputError("The checkout is shallow and has no origin.");
    if (this.offline && needsNetwork(url)) throw new InputError("The checkout is shallow, and this run is offline.");
    this.#origin ??= withAccess(root, url, this.host).then((host) => new Remotes(host));
    const origin = await this.#origin;
    // The cuts came from the origin, which the checked-out commit may not have reached yet.
    for (const cut of answer) if (await origin.isAncestor(url, ancestor, cut)) return true;
    return false;
  });

  async close(): Promise<void> {
    await (await this.#origin)?.close();
  }
}

/** A host whose git reaches `url` as the checkout reaches its origin. */
async function withAccess(root: string, url: string, host: Host): Promise<Host> {
  const found = await gitOutput(root, ["config", "--local", "--includes", "-z", "--get-regexp", ACCESS_SETTINGS], host);
  const settings = [...(found ?? "").matchAll(/([^\n\0]+)(?:\n([^\0]*))?\0/g)].flatMap(
    ([, key = "", value = "true"]): [string, string][] => {
      if (key !== "remote.origin.url") return [[key, value]];
      return value === url ? [] : [[`url.${value}.insteadOf`, url]];
    },
  );
  return { ...host, env: withGitConfig(host.env, settings) };
}
