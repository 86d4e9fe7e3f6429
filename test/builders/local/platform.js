import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchDirectory } from "../../support/files.js";
import { has, ROOT } from "../../support/programs.js";
import { emptySpec, rpmbuild } from "../../support/rpm.js";

const SCRIPT = join(ROOT, "scripts/make-platform");
const DEBIAN_PACKAGES = "/var/lib/dpkg/status";

/** The platform is made of Debian's own files. */
export const CAN_BUILD =
  existsSync(DEBIAN_PACKAGES) && ["bwrap", "dnf", "createrepo_c", "gcc", "make", "patch", "cpio", "gawk"].every(has);
export const HAS_MOCK = spawnSync("sh", ["-c", "command -v mock"]).status === 0;

/** The directory of a small platform's dnf repository. It is kept until the script or the machine's packages change. */
export function platformDirectory() {
  const hash = createHash("sha256")
    .update(readFileSync(SCRIPT))
    .update(String(statSync(DEBIAN_PACKAGES).mtimeMs));
  const directory = join(tmpdir(), `modbuild-platform-${process.getuid()}-${hash.digest("hex").slice(0, 12)}`);
  const make = '[ -d "$2" ] || { rm -rf "$2.part"; "$1" "$2.part" && mv "$2.part" "$2"; }';
  if (!existsSync(directory)) execFileSync("flock", [`${directory}.lock`, "sh", "-c", make, "sh", SCRIPT, directory]);
  return directory;
}

export function repositoryAt(id, directory) {
  return { id, keys: { baseurl: pathToFileURL(directory).href } };
}

export function testPlatform(...more) {
  return { releasever: "8", stream: "el8", repositories: [repositoryAt("platform", platformDirectory()), ...more] };
}

/** The path of an RPM without files, built by the host. `more` goes into its preamble, `scripts` after it. */
export function emptyRpm(name, { version = "1", more = "", scripts = "", label } = {}) {
  const spec = emptySpec(name, { version, more: label ? `${more}\nModularityLabel: ${label}` : more });
  return rpmbuild({ "p.spec": `${spec}${scripts}\n` }, ["-bb", "p.spec"]).binary;
}

/** Makes or renews a dnf repository with these RPMs and this module metadata. */
export function makeRepository(rpms, { modules, directory = scratchDirectory() } = {}) {
  mkdirSync(directory, { recursive: true });
  for (const rpm of rpms) copyFileSync(rpm, join(directory, basename(rpm)));
  if (modules) writeFileSync(join(directory, "modules.yaml"), modules);
  execFileSync("createrepo_c", ["--quiet", "--no-database", directory]);
  return directory;
}
