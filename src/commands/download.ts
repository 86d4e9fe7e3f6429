import { HUB_OPTIONS } from "../options/hub-options.js";
import { MODULEMD, PLAN_OPTIONS } from "../options/options.js";
import type { Command } from "./command.js";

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
  argument: {
    name: "nsvc",
    kind: "text",
    value: "NSVC",
    description: "The build; without it or --report, the reference that fits the checkout",
  },
  options: [
    { name: "out", kind: "text", value: "DIR", description: "The directory to make a repository of" },
    {
      name: "reference",
      kind: "text",
      value: "STORE",
      description: "Fetches from this store, and not from Koji: a directory, an rsync location or a URL",
    },
    { name: "report", kind: "text", value: "FILE", description: "The JSON report of a build, whose contexts to fetch" },
    { name: "arch", kind: "list", value: "ARCH", description: "Only this architecture" },
    {
      name: "kind",
      kind: "list",
      value: "KIND",
      description: "These files in place of rpms alone: rpms, srpms, logs or modulemd",
    },
    ...HUB_OPTIONS,
    MODULEMD,
    ...PLAN_OPTIONS.filter(({ name }) => SELECTING.includes(name)),
  ],
  load: async () => (await import("./download-run.js")).runDownload,
};
