// Causes each failure of docs/failures.md, and looks for the page's quotation in what the product prints.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sandboxAdvice } from "../../src/builders/local/package/choose-builder.ts";
import { CAN_BUILD } from "../builders/local/platform.js";
import { writeFiles } from "../support/files.js";
import { indexDocument } from "../support/index-documents.js";
import { modbuild, ROOT } from "../support/programs.js";
import { moduleProject, testHub } from "../support/project.js";
import { guideReader, guideSections, shows } from "./guide.js";

const page = readFileSync(join(ROOT, "docs/failures.md"), "utf8");
const QUOTED = [...page.matchAll(/^## (.*)\n\n(?:```text\n([^`]*)```)?/gm)].map(([, title, text]) => [title, text]);

const BUILD = "modbuild build --sources rpms";
const onEl9 = (nsvc, requires) => indexDocument(nsvc, { requires: { platform: "el9", ...requires }, builtOn: "el9" });
const buildrequiring = (modules) =>
  `sed -i 's/^ *platform: el9/&\\n      buildrequires: {${modules}}/' hello.yaml; modbuild plan --index index.txt`;

/** Runs commands on the guide's module. */
function inGuide(commands, files = {}) {
  return async ({ skip }) => {
    skip(!CAN_BUILD);
    const reader = await guideReader();
    for (const block of guideSections().slice(0, 2).flat()) reader.save(block);
    writeFiles(reader.repository.directory, files);
    return (await reader.shell(commands)).stderr;
  };
}

/** Builds on a stand-in hub, after `prepare`. */
function inKoji(options, prepare = () => {}, ...args) {
  return async () => {
    const [project, hub] = [moduleProject(), await testHub(options)];
    await prepare(project, hub);
    const login = ["--koji-hub", hub.url, "--koji-user", hub.user];
    return (await modbuild(project.directory, ["build", ...login, ...args], { KOJI_PASSWORD: hub.password })).stderr;
  };
}

const CAUSES = {
  "The platform is unknown": inGuide(`rm .github/modbuild.yml; ${BUILD}`),
  "A module is missing": inGuide(buildrequiring("perl: 5.32"), { "index.txt": onEl9("maven:3:1:c0") }),
  "A dependency is for a newer platform": inGuide(buildrequiring("nodejs: 20"), {
    "index.txt": indexDocument("nodejs:20:1:c0", { requires: { platform: "el9" }, builtOn: "el9.4.0.z" }),
  }),
  "Two streams conflict": inGuide(buildrequiring("perl: 5.32, perl-DBI: 1.641"), {
    "index.txt": onEl9("perl:5.26:1:c0") + onEl9("perl:5.32:1:c0") + onEl9("perl-DBI:1.641:1:c0", { perl: "5.26" }),
  }),
  "A component has no source": inGuide("modbuild build"),
  // A test cannot forbid this machine its namespaces.
  "The sandbox does not start": () => sandboxAdvice("bwrap: setting up uid map: Permission denied", "me"),
  "A build requirement is missing": inGuide(`sed -i /buildorder/d hello.yaml; ${BUILD}`),
  "A package does not compile": inGuide(`sed -i 's/^%build/&\\ncmake ./' rpms/hello/hello.spec; ${BUILD}`),
  "A release has no dist tag": inGuide(`sed -i 's/%{?dist}//' rpms/greeting/greeting.spec; ${BUILD}`),
  "The modulemd is not committed": inKoji({}, ({ directory }) =>
    writeFiles(directory, { "app.yaml": `${readFileSync(join(directory, "app.yaml"))}# edited\n` }),
  ),
  "Koji refuses the user": inKoji({ perms: ["tag"] }),
  "Koji refuses the macros package": inKoji({ srpmPolicy: false }),
  "A change is not built": inKoji({}, async (project, hub) => {
    await project.build(hub);
    project.repositories.lib.commit();
  }),
  "The time runs out": inKoji({}, (_, hub) => void hub.hold("lib"), "--timeout", "2s"),
};

test("each failure on the page has a cause here", () => {
  expect(QUOTED.map(([title]) => title)).toEqual(Object.keys(CAUSES));
});

test.for(QUOTED)("%s", { timeout: 400_000 }, async ([title, text], context) => {
  const printed = await CAUSES[title](context);
  expect(shows(printed, text), `${text}\nis not in\n${printed}`).toBe(true);
});
