import { resolve } from "node:path";

/** A host for calling the core in the test's own process. `lines` gathers what was logged. */
export function testHost(cwd, changes = {}) {
  const lines = [];
  const keep = (text) => text !== undefined && lines.push(text);
  return {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd },
    lines,
    log: { stage: keep, info: keep, progress: (_key, text) => keep(text), finish: (_key, text) => keep(text) },
    signal: new AbortController().signal,
    resolvePath: (path) => resolve(cwd, path),
    allowsFileRepositories: true,
    ...changes,
  };
}

/** Options under their flags' names, as a command reads them. */
export function testValues(options) {
  const list = (name) => [options[name] ?? []].flat();
  return { list, text: (name) => list(name)[0], isOn: (name) => options[name] === true, label: (name) => `--${name}` };
}
