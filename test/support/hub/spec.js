import { nvrOf, rpmName } from "./builds.js";
import { readDependencies } from "./versions.js";

const SECTION = /^%(description|prep|build|install|check|files|changelog|pre|post|preun|postun)\b/;
const LISTS = ["buildrequires", "requires", "provides", "conflicts", "obsoletes"];

function expand(text, macros) {
  return text.replace(
    /%\{(\??)(\w+)\}|%(\w+)/g,
    (whole, optional, braced, bare) => macros.get(braced ?? bare) ?? (optional ? "" : whole),
  );
}

/** The little of a spec file that decides which RPMs it makes. Conditionals are not evaluated. */
export function readSpec(text, defaultName, defined) {
  const autorelease = `1${defined.dist}`;
  const macros = new Map(Object.entries({ ...defined, name: defaultName, autorelease, ix86: "i386 i486 i586 i686" }));
  const main = new Map();
  const subpackages = [];
  let tags = main;
  for (const line of text.split("\n").map((each) => each.trim())) {
    const definition = /^%(?:global|define)\s+(\w+)\s+(.*)/.exec(line);
    const subpackage = /^%package\s+(-n\s+)?(\S+)/.exec(line);
    const tag = /^(\w+)\s*:\s*(.+)/.exec(line);
    if (definition) macros.set(definition[1], expand(definition[2], macros));
    else if (subpackage) {
      tags = new Map([["name", expand(subpackage[1] ? subpackage[2] : `%{name}-${subpackage[2]}`, macros)]]);
      subpackages.push(tags);
    } else if (SECTION.test(line)) tags = null;
    else if (tag && tags) {
      const [key, value] = [tag[1].toLowerCase(), expand(tag[2], macros)];
      tags.set(key, LISTS.includes(key) ? `${tags.get(key) ?? ""} ${value}` : value);
      if (tags === main) macros.set(key, value);
    }
  }
  const list = (key) => main.get(key)?.split(/[\s,]+/) ?? [];
  const license = main.get("license") ?? "MIT";
  const dependencies = (each, key) => readDependencies(each.get(key) ?? "");
  const own = (each) => ({
    license: each.get("license") ?? license,
    noarch: each.get("buildarch") === "noarch",
    ...Object.fromEntries(LISTS.slice(1).map((key) => [key, dependencies(each, key)])),
  });
  return {
    name: macros.get("name"),
    version: main.get("version") ?? "1.0",
    release: main.get("release") ?? autorelease,
    label: macros.get("modularitylabel") ?? null,
    buildRequires: [main, ...subpackages].flatMap((each) => dependencies(each, "buildrequires")),
    epoch: main.has("epoch") ? Number(main.get("epoch")) : null,
    ...own(main),
    exclusivearch: list("exclusivearch"),
    excludearch: list("excludearch"),
    subpackages: subpackages.map((each) => ({ name: each.get("name"), ...own(each) })),
  };
}

/** The architectures to build on, out of the tag's. */
export function archesToBuild({ noarch, exclusivearch, excludearch }, tagArches) {
  const allowed = (arch) => (exclusivearch.length === 0 || exclusivearch.includes(arch)) && !excludearch.includes(arch);
  return noarch ? ["noarch"] : tagArches.filter(allowed);
}

/** The header of each RPM that a build on these architectures leaves, the source RPM first. */
export function rpmHeaders(spec, arches) {
  const { name, version, release, epoch, license, exclusivearch, excludearch } = spec;
  const source = { name, version, release, epoch, license, arch: "src", exclusivearch, excludearch };
  Object.assign(source, {
    buildarchs: spec.noarch ? ["noarch"] : [],
    requires: spec.buildRequires,
    modularitylabel: spec.label,
  });
  const binaries = arches.flatMap((arch) =>
    [spec, ...spec.subpackages].map((each) => ({
      ...{ name: each.name, version, release, epoch, license: each.license, arch: each.noarch ? "noarch" : arch },
      ...{ sourcerpm: `${nvrOf(spec)}.src.rpm`, modularitylabel: spec.label },
      ...Object.fromEntries(LISTS.slice(1).map((key) => [key, each[key] ?? []])),
    })),
  );
  return [source, ...new Map(binaries.map((rpm) => [rpmName(rpm), rpm])).values()];
}
