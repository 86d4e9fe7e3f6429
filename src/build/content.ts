import type { ContentRpm } from "../artifacts/content-rpm.js";
import { type FinalModule, finalModules } from "../artifacts/final-modulemd.js";
import { listLatestRpms } from "../koji/calls.js";
import { headersOf } from "../koji/rpm-headers.js";
import { expandedModule } from "../plan/document.js";
import { InputError } from "../problems/failure.js";
import type { BuildRecord } from "../record/record.js";
import { sameSet } from "../text/order.js";
import { listed } from "../text/prose.js";
import type { Connection } from "./connection.js";
import type { Job } from "./job.js";
import { packageOfNvr } from "./tagging.js";

/** What a module consists of, once its tag is full. */
export interface Content {
  readonly rpms: readonly ContentRpm[];
  readonly main: FinalModule;
  readonly devel: FinalModule;
}

/** Reads the content tag, checks that it holds just what the record says, and makes the final documents. */
export async function contentOf(job: Job, record: BuildRecord, koji: Connection): Promise<Content> {
  const [tagged, builds] = await koji.read(listLatestRpms(job.tag));
  // By the package that was really built, which a whitelist lets differ. Of two builds of one, the later stands.
  const standing = new Map(record.components.map((component) => [packageOfNvr(component.nvr ?? ""), component]));
  const expected = [...standing.values()].map(({ nvr }) => nvr ?? "");
  const present = builds.map(({ nvr }) => nvr);
  if (!sameSet(present, expected)) {
    const differences = [
      ...expected.filter((nvr) => !present.includes(nvr)),
      ...present.filter((nvr) => !expected.includes(nvr)),
    ];
    throw new InputError(
      `The tag ${job.tag} differs from this build in ${listed(differences)}, so something else has changed it. Make a new module version.`,
    );
  }

  const headers = await headersOf(tagged, koji.hub);
  const sourceNames = new Map(builds.map((build) => [build.build_id, build.package_name]));
  const sourceHeaders = new Map(
    tagged.flatMap((rpm, i) => (rpm.arch === "src" ? [[rpm.build_id, headers[i]] as const] : [])),
  );
  const rpms = tagged.map(({ name, epoch, version, release, arch, payloadhash, build_id }, i) => ({
    ...{ name, epoch, version, release, arch },
    sigmd5: payloadhash,
    sourceName: sourceNames.get(build_id) ?? name,
    license: headers[i]?.license ?? undefined,
    excludeArch: sourceHeaders.get(build_id)?.excludearch ?? [],
    exclusiveArch: sourceHeaders.get(build_id)?.exclusivearch ?? [],
  }));
  const definitions = new Map(job.planned.components.map(({ name, definition }) => [name, definition]));
  const components = [...standing].flatMap(([name, { name: key }]) => {
    const definition = definitions.get(key);
    return definition ? [{ package: name, definition }] : [];
  });
  return { rpms, ...finalModules({ module: expandedModule(job.planned), arches: job.arches, components, rpms }) };
}
