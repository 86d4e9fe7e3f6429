import type { Module, Profile, Xmd } from "../formats/modulemd/module.js";
import { writeModule } from "../formats/modulemd/write.js";
import type { Build } from "./indexed-builds.js";

/** An index with all that a catalog shows of these builds, and nothing else. */
export function compactIndex(builds: readonly Build[]): string {
  return builds.map((build) => writeModule(compactModule(build))).join("");
}

function compactModule(build: Build): Module {
  const { name, stream, version, context } = build;
  const details = build.details();
  const mbs = filled<Xmd>({
    commit: details.commit,
    disttag_marking: details.disttagMarking,
    koji_tag: details.kojiTag,
    koji_tag_arches: details.arches,
    mse: details.isMetadataOnly && "true",
    virtual_streams: details.virtualStreams,
  });
  const profiles = filled<readonly string[]>({ buildroot: details.buildroot, "srpm-buildroot": details.srpmBuildroot });
  const dependencies = build.dependencies.map(({ requires, builtOnStreams }) => ({
    buildrequires: new Map([...builtOnStreams].map(([module, builtOn]) => [module, [builtOn]])),
    requires,
  }));
  return {
    ...{ name, stream, version, context, staticContext: false },
    // libmodulemd insists on these three.
    summary: "Index entry",
    description: "For planning only.",
    license: { module: ["NOASSERTION"], content: [] },
    xmd: new Map(mbs.size > 0 ? [["mbs", mbs]] : []),
    dependencies: dependencies.some(({ buildrequires, requires }) => buildrequires.size + requires.size > 0)
      ? dependencies
      : [],
    profiles: new Map<string, Profile>([...profiles].map(([profile, rpms]) => [profile, { rpms }])),
    filter: details.filter,
    ...{ servicelevels: new Map(), references: {}, api: [], demodularized: [], artifacts: [] },
    ...{ buildopts: { whitelist: [], arches: [] }, rpms: new Map(), modules: new Map() },
  };
}

function filled<Value extends Xmd>(values: Readonly<Record<string, Value | undefined>>): Map<string, Value> {
  const present = new Map<string, Value>();
  for (const [key, value] of Object.entries(values)) {
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) present.set(key, value);
  }
  return present;
}
