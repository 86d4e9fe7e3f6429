import { moduleNvrOf } from "../../formats/mbs-names.js";
import type { Nsvc } from "../../formats/modulemd/nsvc.js";
import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { groupBy } from "../../system/text/order.js";
import { getBuild, getTag, listModuleBuilds, listTagged } from "./client/calls.js";
import { BUILD_COMPLETE, type Build } from "./client/entities.js";
import { KojiFault } from "./client/faults.js";
import type { Call, Channel } from "./client/hub.js";

/** Each build carries its whole modulemd, so a reply has to stay short. */
const PAGE_SIZE = 250;

/** A text field of a module build's type information, such as `modulemd_str`. */
export function moduleField(
  build: Build | null,
  field: "stream" | "modulemd_str" | "content_koji_tag",
): string | undefined {
  const value = build?.extra?.typeinfo?.module?.[field];
  return typeof value === "string" && value !== "" ? value : undefined;
}

function nvrOfModule(nsvc: Nsvc): string {
  const { name, version, release } = moduleNvrOf(nsvc);
  return `${name}-${version}-${release}`;
}

export function getModuleBuild(nsvc: Nsvc): Call<Build | null> {
  return getBuild(nvrOfModule(nsvc));
}

/** A hub that has never had a module does not know the type, and refuses to list it. */
async function listAll(hub: Channel, listings: readonly Call<Build[]>[]): Promise<Build[][]> {
  return (await hub.tryAll(listings)).map((answer) => {
    if (!(answer instanceof KojiFault)) return answer;
    if (/unsupported build type/i.test(answer.text)) return [];
    throw answer;
  });
}

/** The complete builds of these modules, or of all modules for no names. One request a page serves all names. */
export async function moduleBuilds(hub: Channel, names: readonly string[]): Promise<Build[]> {
  const builds: Build[] = [];
  let unfinished: readonly (string | undefined)[] = names.length > 0 ? names : [undefined];
  for (let offset = 0; unfinished.length > 0; offset += PAGE_SIZE) {
    const pages = await listAll(
      hub,
      unfinished.map((name) => listModuleBuilds(name, BUILD_COMPLETE, { offset, limit: PAGE_SIZE })),
    );
    builds.push(...pages.flat());
    unfinished = unfinished.filter((_, i) => pages[i]?.length === PAGE_SIZE);
  }
  return builds;
}

/** Koji lists the nearest tag first. As for any package, that tag hides what the others have of the same stream. */
function fromNearestTags(builds: readonly Build[]): Build[] {
  const streams = groupBy(builds, ({ package_name, version }) => `${package_name} ${version}`);
  return [...streams.values()].flatMap((alike) => alike.filter(({ tag_name }) => tag_name === alike[0]?.tag_name));
}

/** The same, but only those in a tag or in its parents. */
export async function taggedModuleBuilds(hub: Channel, tag: string, names: readonly string[]): Promise<Build[]> {
  const packages = names.length > 0 ? names : [undefined];
  const list = async (extra?: true): Promise<Build[]> => {
    const listings = packages.map((name) => listTagged(tag, { type: "module", inherit: true, extra, package: name }));
    return fromNearestTags((await listAll(hub, listings)).flat());
  };
  try {
    return await list(true);
  } catch (error) {
    if (!(error instanceof KojiFault && error.text.includes("keyword argument 'extra'"))) throw error;
    // A hub before Koji 1.29 gives `extra` only for one build at a time.
    const builds = await hub.callAll((await list()).map(({ nvr }) => getBuild(nvr)));
    return builds.filter((build) => build !== null);
  }
}

/** The documents that `koji:` or `koji:TAG` gives for these modules, or for all. */
export async function moduleDocuments(
  hub: Channel,
  tag: string | undefined,
  names: readonly string[],
): Promise<NamedBytes[]> {
  if (tag !== undefined && !(await hub.call(getTag(tag)))) {
    throw new InputError(`The index koji:${tag} names a tag that the hub does not have. Check its spelling.`);
  }
  const builds = await (tag === undefined ? moduleBuilds(hub, names) : taggedModuleBuilds(hub, tag, names));
  return builds.flatMap((build) => {
    const text = moduleField(build, "modulemd_str");
    return text === undefined ? [] : [{ name: `koji:${build.nvr}`, bytes: Buffer.from(text) }];
  });
}
