// DESIGN's "A record is true", judged from the stand-in's own state and with none of the product's code.

const MACROS = "module-build-macros";
const BUILD_COMPLETE = 1;

const isBinary = ({ arch }) => arch !== "src";
const streamOf = (nsvc) => nsvc.split(":").slice(0, 2).join(":");

function moduleBuildOf(hub, nsvc) {
  const [name, stream, version, context] = nsvc.split(":");
  return hub.call("getBuild", `${name}-${stream.replaceAll("-", "_")}-${version}.${context}`);
}

const taggedIn = (hub, tag) => (hub.call("getTag", tag) ? hub.call("listTagged", tag).map(({ nvr }) => nvr) : []);
const contentTagOf = (build) => build.extra.typeinfo.module.content_koji_tag;

/** Each binary of these builds, by name, as the NVR of its build. A later build of a name stands. */
const byBinary = (hub, nvrs) =>
  nvrs.flatMap((nvr) =>
    hub
      .accountOf(nvr)
      .rpms.filter(isBinary)
      .map(({ name }) => [name, nvr]),
  );

function* ownFlaws({ nsvc }, component, { state, source, rpms }, arches) {
  const commit = component.builtFrom ?? component.commit;
  if (state !== "COMPLETE") yield `is ${state}`;
  if (!source.endsWith(`#${commit}`)) yield `is from ${source}, not ${commit}`;
  const binaries = rpms.filter(isBinary);
  const wanted = arches.filter((arch) => component.arches.length === 0 || component.arches.includes(arch));
  if (binaries.some(({ arch }) => arch !== "noarch")) {
    for (const arch of wanted) if (!binaries.some((rpm) => rpm.arch === arch)) yield `has no RPM for ${arch}`;
  }
  for (const { name, release, label } of binaries) {
    const isOurs = component.action === "reuse" ? label && streamOf(label) === streamOf(nsvc) : label === nsvc;
    if (!isOurs) yield `has ${name} with the label ${label}`;
    // The dist tag's index is the version without the platform's five digits.
    else if (!new RegExp(`\\.module\\+[^+]+\\+${label.split(":")[2].slice(5)}\\+`).test(release))
      yield `has ${name} with the release ${release}`;
  }
}

function* buildrootFlaws(hub, record, component, { buildroots }) {
  const modules = record.buildroot.filter((nsvc) => !nsvc.startsWith("platform:"));
  const theirs = new Map(
    modules.flatMap((nsvc) => byBinary(hub, taggedIn(hub, contentTagOf(moduleBuildOf(hub, nsvc))))),
  );
  const earlier = record.components.filter(({ batch }) => batch < component.batch).map(({ nvr }) => nvr);
  const ours = new Map(byBinary(hub, earlier));
  for (const rpm of buildroots.flatMap(({ installed }) => installed).filter(({ name }) => name !== MACROS)) {
    const wanted = ours.get(rpm.name) ?? theirs.get(rpm.name);
    if (rpm.build === wanted) continue;
    const isOfDependency = rpm.label !== null && modules.map(streamOf).includes(streamOf(rpm.label));
    if (component.action === "reuse" && isOfDependency && !ours.has(rpm.name)) continue;
    if (wanted || rpm.label) yield `saw ${rpm.name} of ${rpm.build ?? rpm.externalRepo}, not of ${wanted}`;
  }
}

/** Where the hub's account of a ready module differs from its record. The specs must not narrow their architectures. */
export function untruths(hub, record) {
  const build = moduleBuildOf(hub, record.nsvc);
  if (build?.state !== BUILD_COMPLETE) return [`${record.nsvc} is not imported`];
  const tag = contentTagOf(build);
  const arches = hub
    .importOf(build.nvr)
    .output.flatMap(({ filename }) => /^modulemd\.(?!src)(\w+)\.txt$/.exec(filename)?.[1] ?? []);
  const [tagged, recorded] = [taggedIn(hub, tag), record.components.map(({ nvr }) => nvr)].map((nvrs) =>
    nvrs.sort().join(" "),
  );
  const flaws = record.components.flatMap((component) => {
    const account = hub.accountOf(component.nvr);
    const isExempt = record.strategy === "only-changed" && component.action === "reuse";
    return [
      ...ownFlaws(record, component, account, record.arches ?? arches),
      ...(isExempt ? [] : buildrootFlaws(hub, record, component, account)),
    ].map((flaw) => `${component.name} ${flaw}`);
  });
  if (tagged !== recorded) flaws.push(`${tag} holds ${tagged}, not ${recorded}`);
  if (record.arches && String(record.arches.toSorted()) !== String(arches.sort()))
    flaws.push(`the module is imported for ${arches}`);
  if (build.extra.typeinfo.module.modulemd_str !== record.modulemd) flaws.push("Koji has another modulemd");
  return [...new Set(flaws)];
}
