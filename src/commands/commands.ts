// Every command with its options. Its code is in a file of its own, which is loaded only when it runs.

import { HUB_OPTIONS } from "../options/hub-options.js";
import { list, text } from "../options/option.js";
import { BUILD_OPTIONS, CONFIG, MODULEMD, PLAN_OPTIONS } from "../options/options.js";
import type { Command, Run } from "./command.js";

async function loadRun(kind: "plan" | "build"): Promise<Run> {
  const { runFromValues } = await import("./run-module.js");
  return (values, host, problems) => runFromValues(kind, values, host, problems);
}

export const PLAN: Command = {
  name: "plan",
  summary: "Show which contexts a module expands to, and what each would build or reuse",
  examples: [
    "modbuild plan --index modules.yaml.gz",
    "modbuild plan nodejs.yaml --index https://mirror.example.com/8/AppStream/x86_64/os/ --json",
  ],
  argument: MODULEMD,
  options: PLAN_OPTIONS,
  load: () => loadRun("plan"),
};

export const BUILD: Command = {
  name: "build",
  summary: "Build a module on this machine or in Koji, or take up its unfinished build",
  examples: [
    "modbuild build --repo /etc/yum.repos.d --sources rpms",
    "KOJI_PASSWORD=... modbuild build --index koji: --koji-hub https://koji.example.com/kojihub --koji-user builder",
    "modbuild build --koji-profile koji --scratch --srpm libfoo-1.2-1.src.rpm",
  ],
  argument: MODULEMD,
  options: BUILD_OPTIONS,
  load: () => loadRun("build"),
};

export const INDEX: Command = {
  name: "index",
  summary: "Merge module indexes into one compact index",
  examples: [
    "modbuild index --index https://repo.example.com/8/AppStream/x86_64/os/ --index platform.yaml --out modules.yaml.gz",
  ],
  options: [
    list("index", "SOURCE", "An index to merge: a file, a URL, a dnf repository, koji: or koji:TAG"),
    text("out", "FILE", "The file to write. A name that ends in .gz is compressed; a directory gets modules.yaml"),
    { name: "offline", kind: "switch", description: "Uses no network" },
    ...HUB_OPTIONS,
  ],
  load: async () => (await import("./index-run.js")).runIndex,
};

/** What says which contexts the checkout has, and so which references fit it. */
const SELECTING = [
  ...["index", "config", "name", "stream", "branch", "context"],
  ...["buildrequire-override", "require-override", "default-stream", "rebuild-strategy"],
];

export const DOWNLOAD: Command = {
  name: "download",
  summary: "Fetch a build from a reference store or from Koji, as a dnf repository",
  examples: [
    "modbuild download app:main:4220240102030405:6c81f848 --koji-hub https://koji.example.com/kojihub --out repo",
    "modbuild download --reference https://store.example.com/modules --index modules.yaml.gz --arch x86_64 --out repo",
  ],
  argument: text("nsvc", "NSVC", "The build; without it or --report, the reference that fits the checkout"),
  options: [
    text("out", "DIR", "The directory to make a repository of"),
    text("reference", "STORE", "Fetches from this store, and not from Koji: a directory, an rsync location or a URL"),
    text("report", "FILE", "The JSON report of a build, whose contexts to fetch"),
    list("arch", "ARCH", "Only this architecture"),
    list("kind", "KIND", "These files in place of rpms alone: rpms, srpms, logs or modulemd"),
    ...HUB_OPTIONS,
    MODULEMD,
    ...PLAN_OPTIONS.filter(({ name }) => SELECTING.includes(name)),
  ],
  load: async () => (await import("./download-run.js")).runDownload,
};

export const PUBLISH: Command = {
  name: "publish",
  summary: "Put a finished build into a reference store, and prune the store",
  examples: [
    "modbuild publish --result modbuild-result --reference /srv/modules",
    "modbuild publish --report report.json --reference builds@store.example.com:/srv/modules --koji-hub https://koji.example.com/kojihub",
    "modbuild publish app:main:4220240102030405:6c81f848 --reference /srv/modules --koji-profile koji --kind rpms --kind modulemd",
  ],
  argument: text("nsvc", "NSVC", "The build, unless --report names it"),
  options: [
    text("report", "FILE", "The JSON report of a build, whose contexts to publish"),
    text("result", "DIR", "Publishes from a local build's result directory: its newest builds, unless one is named"),
    text("reference", "STORE", "The store: a directory or an rsync location"),
    list("kind", "KIND", "Only these files: rpms, srpms, logs or modulemd"),
    text("keep-days", "N", 'Prunes builds published over N days ago, 14 by default; never prunes with "all"'),
    ...HUB_OPTIONS,
  ],
  load: async () => (await import("./publish-run.js")).runPublish,
};

export const STRATEGIES_COMMAND: Command = {
  name: "strategies",
  summary: "List the rebuild strategies, and which of them the settings allow",
  examples: ["modbuild strategies --json"],
  options: [CONFIG],
  load: async () => (await import("./strategies.js")).runStrategies,
};

export const COMMANDS: readonly Command[] = [PLAN, BUILD, STRATEGIES_COMMAND, INDEX, DOWNLOAD, PUBLISH];
