import { HUB_OPTIONS } from "../options/hub-options.js";
import type { Command } from "./command.js";

export const INDEX: Command = {
  name: "index",
  summary: "Merge module indexes into one compact index",
  examples: [
    "modbuild index --index https://repo.example.com/8/AppStream/x86_64/os/ --index platform.yaml --out modules.yaml.gz",
  ],
  options: [
    {
      name: "index",
      kind: "list",
      value: "SOURCE",
      description: "An index to merge: a file, a URL, a dnf repository, koji: or koji:TAG",
    },
    {
      name: "out",
      kind: "text",
      value: "FILE",
      description: "The file to write. A name that ends in .gz is compressed; a directory gets modules.yaml",
    },
    { name: "offline", kind: "switch", description: "Uses no network" },
    ...HUB_OPTIONS,
  ],
  load: async () => (await import("./index-run.js")).runIndex,
};
