import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { getTag } from "./client/calls.js";
import type { Channel } from "./client/hub.js";
import { moduleBuilds, moduleField, taggedModuleBuilds } from "./module-builds.js";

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
