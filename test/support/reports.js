/** Parts of a report, with ordinary values in whatever a test does not care about. */
export function component(name, changes = {}) {
  return {
    name,
    package: name,
    repository: `https://git.example.com/${name}.git`,
    ref: "main",
    commit: "1234567890".repeat(4),
    arches: [],
    batch: 1,
    action: "build",
    reason: "built: there is no earlier build",
    nvr: null,
    ...changes,
  };
}

export function build(context, changes = {}) {
  return {
    format: 1,
    nsvc: `app:main:1:${context}`,
    state: "planned",
    scratch: false,
    strategy: "changed-and-after",
    source: null,
    completed: null,
    buildrequires: { platform: ["el9"] },
    requires: { platform: ["el9"] },
    buildroot: ["platform:el9:1:00000000"],
    buildContext: context,
    runtimeContext: context,
    macros: null,
    reusedFrom: null,
    reuseNotes: [],
    components: [component("app")],
    modulemd: "",
    ...changes,
  };
}

export function report(changes = {}) {
  const module = { name: "app", stream: "main", file: "app.yaml" };
  return { module, builds: [], overrides: [], sets: [], skipped: [], problems: [], ...changes };
}
