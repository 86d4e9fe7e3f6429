// Modules of real RPMs, built by the bundled CLI against the test platform.
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { stringify } from "yaml";
import { removeTree } from "../../../src/builders/local/package/work-directory.ts";
import { writeFiles } from "../../support/files.js";
import { CLI, modbuild, run } from "../../support/programs.js";
import { platformDirectory } from "./platform.js";

/** All tests share their base roots, as a user's runs do. */
const CACHE = join(tmpdir(), `modbuild-test-cache-${process.getuid()}`);

/**
 * A noarch package whose one file, /usr/share/made/NAME, holds "NAME-VERSION" and then, in brackets, the files of the
 * other such packages that were in its buildroot. `more` goes into the preamble, and `build` is a script.
 */
export function spec(name, { version = "1", needs = [], more = "", build = "", sections = "" } = {}) {
  return `Name: ${name}
Version: ${version}
Release: 1%{?dist}
Summary: A test package
License: MIT
BuildArch: noarch
${needs.map((need) => `BuildRequires: ${need}\n`).join("")}${more}
%description
A test package.
${sections}
%build
${build}
%install
mkdir -p %{buildroot}/usr/share/made
echo "%{name}-%{version}[$(cat /usr/share/made/* 2>/dev/null | paste -sd,)]" >%{buildroot}/usr/share/made/%{name}
%files
/usr/share/made/%{name}
`;
}

/**
 * A directory with app.yaml, settings and rpms/NAME/NAME.spec. Each component is the options of `spec`, with its
 * modulemd fields under `fields`, or just `buildorder` or `buildafter`. `data` adds to the modulemd.
 */
export function localProject(components, { data, settings, builder = "bubblewrap" } = {}) {
  const directory = mkdtempSync(join(tmpdir(), "modbuild-test-"));
  onTestFinished(() => removeTree(directory));
  const env = { XDG_CACHE_HOME: CACHE };
  const usual = () => ["--builder", builder, "--repo", platformDirectory(), "--sources", "rpms"];
  let version = 0;
  const project = {
    directory,
    env,
    result: join(directory, "modbuild-result"),
    write: (files) => writeFiles(directory, files),
    edit: (name, options) => project.write({ [`rpms/${name}/${name}.spec`]: spec(name, options) }),
    /** Writes NAME.yaml, and its components' specs. */
    module(name, components, more = {}) {
      const entries = Object.entries(components).map(([key, { buildorder, buildafter, fields, ...options }]) => {
        project.edit(key, options);
        return [key, { rationale: "Needed.", buildorder, buildafter, ...fields }];
      });
      const platform = { platform: ["el8"] };
      const content = {
        ...{ name, stream: "main", summary: "A test module", description: "A test module." },
        license: { module: ["MIT"] },
        dependencies: [{ buildrequires: platform, requires: platform }],
        profiles: { default: { rpms: Object.keys(components).slice(-1) } },
        components: { rpms: Object.fromEntries(entries) },
        ...more,
      };
      const document = { document: "modulemd", version: 2, data: content };
      project.write({ [`${name}.yaml`]: stringify(document, { aliasDuplicateObjects: false }) });
    },
    /** The arguments of a command on app.yaml, or on the file that `args` start with. */
    args: (command, args) => [
      command,
      ...(args[0]?.endsWith(".yaml") ? [] : ["app.yaml"]),
      ...args,
      ...usual(),
      ...["--config", "settings.yml", "--json"],
    ],
    /** The CLI's result, with the first `record`, and `actions` and `errors` from the report. */
    async run(command, ...args) {
      const result = await modbuild(directory, project.args(command, args), env);
      const [record] = result.report.builds ?? [];
      return {
        ...result,
        record,
        actions: Object.fromEntries(record?.components.map(({ name, action }) => [name, action]) ?? []),
        errors: result.report.problems.filter(({ severity }) => severity === "error").map(({ message }) => message),
        /** The packages that this very run compiled. */
        compiled: [...result.stderr.matchAll(/(\S+): built /g)].map(([, name]) => name).sort(),
      };
    },
    /** Builds the next version, 1 at first, and throws if that fails. */
    async build(...args) {
      const versioned = args.includes("--module-version") ? args : [...args, "--module-version", String(++version)];
      const result = await project.run("build", ...versioned);
      if (result.status !== 0) throw new Error(`The build failed:\n${result.stderr}\n${result.errors.join("\n")}`);
      return result;
    },
    /** Starts a build in a process that the test can kill. `printed` is its standard error so far. */
    start(...args) {
      const options = { cwd: directory, env: { PATH: process.env.PATH, HOME: directory, ...env } };
      const child = spawn(process.execPath, [CLI, ...project.args("build", args)], options);
      onTestFinished(() => child.kill("SIGKILL"));
      const started = { child, printed: "", ended: new Promise((resolve) => child.on("exit", resolve)) };
      child.stdout.resume();
      child.stderr.on("data", (chunk) => (started.printed += chunk));
      return started;
    },
    /** Runs real dnf on a new root, with only this repository. `made(NAME)` reads an installed package's file. */
    async dnf(args, repository = project.result) {
      const root = mkdtempSync(join(directory, "root-"));
      project.write({ "dnf.conf": "[main]\n" });
      const options = [
        ...[
          "-y",
          "--noplugins",
          "--nogpgcheck",
          `--installroot=${root}`,
          "--releasever=8",
          `--config=${join(directory, "dnf.conf")}`,
        ],
        ...["--setopt=reposdir=/dev/null", "--setopt=module_platform_id=platform:el8"],
        `--repofrompath=result,${repository}`,
      ];
      const result = await run("unshare", ["--map-root-user", "dnf", ...options, ...args]);
      if (result.status !== 0) throw new Error(`dnf failed:\n${result.stderr}`);
      return { ...result, made: (name) => readFileSync(join(root, "usr/share/made", name), "utf8").trim() };
    },
  };
  project.module("app", components, data);
  project.write({ "settings.yml": stringify({ platforms: { el8: {} }, ...settings }) });
  return project;
}
