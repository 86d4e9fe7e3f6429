import { formatNsvc, type Nsvc } from "../../formats/modulemd/nsvc.js";
import { writeSourceRpm } from "../../formats/rpm/write-source-rpm.js";
import { quoted } from "../../formats/yaml/node.js";
import { InputError } from "../../system/problems/failure.js";
import { sortedSet } from "../../system/text/order.js";

export const MACROS_PACKAGE = "module-build-macros";

const VERSION = "0.1";
const LICENSE = "MIT";
const SUMMARY = "RPM macros for building the components of one module";
const DESCRIPTION = "Sets the dist tag and the modularity label in a module's buildroots.\nInstall it nowhere else.";
const SOURCE_FILE = "macros.modules";
/** Not below `%{_sysconfdir}`, which a Flatpak buildroot moves to where rpm reads no macros. */
const INSTALLED_FILE = "/etc/rpm/macros.zz-modules";

/** No escape would hold in a macro's value: each `%global` that uses the macro expands it once more. */
const MACRO_SYNTAX = /[%\\{}\s\p{Cc}]/u;
const NOT_IN_A_RELEASE = /[^\w.+~^]/u;
/** With the characters that rpm allows in each part. It only warns of a macro that was left unexpanded. */
const CONFLICT = /^(\w[\w.+%{}-]*)-(\d+:[\w.+~^%{}]+-[\w.+~^%{}]+)$/;

export interface MacrosInput {
  readonly nsvc: Nsvc;
  readonly distTag: string;
  /** The packager's own macro text. */
  readonly macros: string | null;
  /** The RPMs to keep out of the buildroot, as `name-epoch:version-release`. */
  readonly conflicts: readonly string[];
  /** RPMs, in the same form, of which no higher version may get in. */
  readonly ceilings?: readonly string[];
}

export interface MacrosPackage {
  readonly fileName: string;
  readonly nvr: string;
  readonly bytes: Buffer;
}

export function checkMacros({ nsvc, distTag }: MacrosInput): void {
  for (const part of ["name", "stream", "version", "context"] as const) {
    const [found] = MACRO_SYNTAX.exec(nsvc[part]) ?? [];
    if (found === undefined) continue;
    throw new InputError(
      `The module's ${part} ${quoted(nsvc[part])} cannot be the value of an RPM macro, because of its ${quoted(found)}. ` +
        `Choose a ${part} without white space, backslashes, braces or "%".`,
    );
  }
  const [found] = NOT_IN_A_RELEASE.exec(distTag) ?? [];
  if (found === undefined) return;
  throw new InputError(
    `The dist tag ${quoted(distTag)} cannot be part of an RPM's release, because of its ${quoted(found)}. ` +
      "Use only letters, digits and . _ + ~ ^ in the dist tag's prefix and in the platform's disttag-marking.",
  );
}

function conflictLine(conflict: string, operator: "=" | ">"): string {
  const [, name, evr] = CONFLICT.exec(conflict) ?? [];
  if (name === undefined) {
    throw new InputError(
      `${quoted(conflict)} cannot be kept out of the buildroot, because it is not an RPM's name-epoch:version-release. ` +
        "Check the filtered RPMs of the module's build dependencies.",
    );
  }
  return `Conflicts: ${name} ${operator} ${evr}\n`.replaceAll("%", "%%");
}

/** The spec sets `dist` itself, since it is built before the macros are in the buildroot. */
function specOf({ distTag, conflicts, ceilings = [] }: MacrosInput): string {
  const lines = [
    ...sortedSet(conflicts).map((conflict) => conflictLine(conflict, "=")),
    ...sortedSet(ceilings).map((ceiling) => conflictLine(ceiling, ">")),
  ];
  return `%global dist ${distTag}

Name: ${MACROS_PACKAGE}
Version: ${VERSION}
Release: 1%{dist}
Summary: ${SUMMARY}
License: ${LICENSE}
BuildArch: noarch
Source0: ${SOURCE_FILE}
${lines.join("")}
%description
${DESCRIPTION}

%install
install -D -m 644 "%{SOURCE0}" "%{buildroot}${INSTALLED_FILE}"

%files
${INSTALLED_FILE}
`;
}

export function macrosFileOf({ nsvc, distTag, macros }: MacrosInput): string {
  const ours = `%dist ${distTag}
%modularitylabel ${formatNsvc(nsvc)}
%_module_build 1
%_module_name ${nsvc.name}
%_module_stream ${nsvc.stream}
%_module_version ${nsvc.version}
%_module_context ${nsvc.context}
`;
  return macros ? `${ours}\n# From buildopts.rpms.macros:\n${macros}\n` : ours;
}

/** The source RPM whose build gives a module's buildroots their macros. The same input gives the same bytes. */
export function macrosPackage(input: MacrosInput): MacrosPackage {
  checkMacros(input);
  const release = `1${input.distTag}`;
  const nvr = `${MACROS_PACKAGE}-${VERSION}-${release}`;
  const bytes = writeSourceRpm({
    name: MACROS_PACKAGE,
    version: VERSION,
    release,
    summary: SUMMARY,
    description: DESCRIPTION,
    license: LICENSE,
    spec: specOf(input),
    sources: new Map([[SOURCE_FILE, macrosFileOf(input)]]),
  });
  return { fileName: `${nvr}.src.rpm`, nvr, bytes };
}

/** The names that a macros file defines, without their `%`. */
export function macroNamesIn(file: string): string[] {
  return [...file.matchAll(/^\s*%(\w+)/gm)].map(([, name = ""]) => name);
}
