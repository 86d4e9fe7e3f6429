import { readFileSync } from "node:fs";

export const recordedText = (name) =>
  readFileSync(new URL(`../../../support/hub/recorded/${name}`, import.meta.url), "utf8");
export const recorded = (name) =>
  recordedText(name)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const SPECS = {
  libfoo: "License: MIT\n%package static\nLicense: BSD",
  helper: "License: Zlib\nBuildArch: noarch",
  app: "Epoch: 2\nLicense: GPL-2.0-only",
  broken: "BuildArch: noarch",
};

/** The options that give the stand-in the user, tags and packages of the hub on which the recordings were made. */
export const RECORDED_WORLD = {
  user: "modbuilder",
  platformTags: ["module-f42-build"],
  candidateTags: ["f42-modular-updates-candidate"],
  taskTime: 1,
  specOf: (name, commit) => `Version: ${commit.startsWith("411c07e") ? "1.1" : "1.0"}\n${SPECS[name] ?? ""}`,
};
