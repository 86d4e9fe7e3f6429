// A made-up history on real git repositories. It is the same on every run.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { componentRepositories, gitRepository } from "../test/support/git.js";

export const BATCHES = [
  ["runtime"],
  ["core", "codec", "net"],
  ["db", "web", "cli", "auth"],
  ["admin", "docs", "plugins", "tools"],
];
export const BUILDS = 60;
const FORK_AFTER = 15;

/** Each kind of step, with its share of the steps in twentieths. */
const MIX = {
  change: 8,
  "merged change": 3,
  "merge that changes no file": 2,
  "undone change": 2,
  "empty commit": 1,
  "maintenance fix": 4,
};

/** A number below `count` that depends only on `seed`. */
const draw = (seed, count) => createHash("sha256").update(seed).digest().readUInt32BE() % count;

function modulemd(ref) {
  const entries = BATCHES.flatMap((names, buildorder) =>
    names.map((name) => [name, { rationale: name, ref, buildorder }]),
  );
  const platform = { platform: ["f42"] };
  const data = {
    ...{ name: "app", stream: "1", summary: "App", description: "App", license: { module: ["MIT"] } },
    dependencies: [{ buildrequires: platform, requires: platform }],
    components: { rpms: Object.fromEntries(entries) },
  };
  return { "app.yaml": JSON.stringify({ document: "modulemd", version: 2, data }) };
}

function mergeTopic(repository, name, ...commits) {
  repository.git("checkout", "-b", name);
  for (const changes of commits) repository.commit(changes);
  repository.git("checkout", "main");
  repository.merge(name);
}

function apply(kind, repository, step) {
  const [patch, revert] = [{ [`${step}.patch`]: `${step}` }, { [`${step}.patch`]: null }];
  if (kind === "merged change") return mergeTopic(repository, `topic-${step}`, patch);
  if (kind === "merge that changes no file") return mergeTopic(repository, `topic-${step}`, patch, revert);
  repository.commit(kind === "empty commit" ? {} : patch);
  if (kind === "undone change") repository.commit(revert);
}

/** `steps` plays the history, and stops wherever the module is to be built. */
export function makeHistory(directory) {
  const names = BATCHES.flat();
  const { pattern, repositories } = componentRepositories(names, { directory: join(directory, "rpms") });
  const module = gitRepository(modulemd("main"), { directory: join(directory, "module") });
  const kinds = Object.entries(MIX).flatMap(([kind, share]) => Array(share).fill(kind));

  function* steps() {
    yield { kind: "first build", branch: "main" };
    for (let step = 1; step < BUILDS; step++) {
      if (step === FORK_AFTER) {
        for (const repository of Object.values(repositories)) repository.git("branch", "maintenance");
        module.git("checkout", "-b", "maintenance");
        module.commit(modulemd("maintenance"));
      }
      const drawn = kinds[draw(`kind ${step}`, kinds.length)];
      const kind = drawn === "maintenance fix" && step < FORK_AFTER ? "change" : drawn;
      const branch = kind === "maintenance fix" ? "maintenance" : "main";
      const component = repositories[names[draw(`component ${step}`, names.length)]];
      for (const repository of [module, component]) repository.git("checkout", branch);
      apply(kind, component, step);
      module.commit();
      yield { kind, branch };
    }
  }
  return { pattern, repositories, module, steps };
}
