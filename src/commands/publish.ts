import { HUB_OPTIONS } from "../options/hub-options.js";
import type { Command } from "./command.js";

export const PUBLISH: Command = {
  name: "publish",
  summary: "Put a finished build into a reference store, and prune the store",
  examples: [
    "modbuild publish --result modbuild-result --reference /srv/modules",
    "modbuild publish --report report.json --reference builds@store.example.com:/srv/modules --koji-hub https://koji.example.com/kojihub",
    "modbuild publish app:main:4220240102030405:6c81f848 --reference /srv/modules --koji-profile koji --kind rpms --kind modulemd",
  ],
  argument: { name: "nsvc", kind: "text", value: "NSVC", description: "The build, unless --report names it" },
  options: [
    {
      name: "report",
      kind: "text",
      value: "FILE",
      description: "The JSON report of a build, whose contexts to publish",
    },
    {
      name: "result",
      kind: "text",
      value: "DIR",
      description: "Publishes from a local build's result directory: its newest builds, unless one is named",
    },
    { name: "reference", kind: "text", value: "STORE", description: "The store: a directory or an rsync location" },
    { name: "kind", kind: "list", value: "KIND", description: "Only these files: rpms, srpms, logs or modulemd" },
    {
      name: "keep-days",
      kind: "text",
      value: "N",
      description: 'Prunes builds published over N days ago, 14 by default; never prunes with "all"',
    },
    ...HUB_OPTIONS,
  ],
  load: async () => (await import("./publish-run.js")).runPublish,
};
