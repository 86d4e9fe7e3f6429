import { DEFAULT_PROFILE, type HubRequest, optionLabel } from "../../../options/hub-options.js";
import type { Host } from "../../../system/host/host.js";
import { UsageError } from "../../../system/problems/failure.js";
import { sorted } from "../../../system/text/order.js";
import { listed } from "../../../system/text/prose.js";
import { type Profile, readProfiles } from "./profile.js";

const NO_PROFILE: Profile = new Map();

/** The addresses of one Koji installation. */
export interface HubAddresses {
  readonly hub: URL;
  readonly web: string;
  readonly files: string;
  /** Empty unless the named profile is for this very hub, so that its credentials go to no other. */
  readonly profile: Profile;
}

export function findAddresses(request: HubRequest, host: Host): HubAddresses {
  const named = request.profile === undefined ? NO_PROFILE : namedProfile(request.profile, request, host);
  const fromProfile = (key: string): URL | undefined =>
    address(named.get(key), `${key} in the profile ${request.profile}`);
  const fromOption = (text: string | undefined, name: string): URL | undefined =>
    address(text, optionLabel(request, name));

  const server = fromProfile("server");
  const hub = fromOption(request.url, "koji-hub") ?? server;
  if (!hub) throw noHub(request);
  const isProfilesHub = server !== undefined && baseOf(server) === baseOf(hub);
  if (named !== NO_PROFILE && !isProfilesHub) {
    host.log.info(`The profile ${request.profile} is not for ${baseOf(hub)}, so none of its settings are used.`);
  }
  const beside = (given: URL | undefined, key: string, usual: string): string =>
    baseOf(given ?? (isProfilesHub ? fromProfile(key) : undefined) ?? new URL(usual, baseOf(hub)));
  return {
    hub,
    web: beside(fromOption(request.web, "koji-web"), "weburl", "koji"),
    files: beside(fromOption(request.files, "koji-files"), "topurl", "kojifiles"),
    profile: isProfilesHub ? named : NO_PROFILE,
  };
}

/** An address to which a path can be appended. */
export function baseOf(url: URL): string {
  return `${url.origin}${url.pathname}`.replace(/\/+$/, "");
}

function namedProfile(name: string, request: HubRequest, host: Host): Profile {
  const profiles = readProfiles(host);
  const profile = profiles.get(name);
  if (profile) return profile;
  if (name === DEFAULT_PROFILE && request.url === undefined) throw noHub(request);
  const known = profiles.size > 0 ? `Use ${listed(sorted(profiles.keys()), "or")}, or add` : "Add";
  throw new UsageError(`Koji's configuration has no profile ${name}. ${known} [${name}] to ~/.koji/config.`);
}

function noHub(request: HubRequest): UsageError {
  const profile = `set server under [${request.profile ?? DEFAULT_PROFILE}] in ~/.koji/config`;
  return new UsageError(`No Koji hub is named. Give --koji-hub URL or --koji-profile NAME, or ${profile}.`);
}

/** An address that is wrong may hold a password, so it is never quoted. */
function address(text: string | undefined, label: string): URL | undefined {
  if (text === undefined) return undefined;
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new UsageError(`The value of ${label} is not a web address. Write it as https://HOST/PATH.`);
  }
  const url = new URL(text);
  if (url.username || url.password || url.search) {
    throw new UsageError(`The address in ${label} has a login or a query. Remove it; a login has options of its own.`);
  }
  return url;
}
