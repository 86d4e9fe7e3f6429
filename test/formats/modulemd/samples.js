import { readSource } from "../../../src/formats/modulemd/read-source.js";
import { writeModule } from "../../../src/formats/modulemd/write.js";
import { Problems } from "../../../src/system/problems/problem.js";

/** Every field of modulemd 2 that a packager sets, with names and sets in the order that they are written in. */
export const EVERY_FIELD = `---
document: modulemd
version: 2
data:
  name: kiln
  stream: "1.10"
  summary: Fires pots
  description: |-
    name: not a key
    ---
    Still the description.
  servicelevels:
    glaze:
      eol: "2031-02-28"
    open: {}
  license:
    module:
    - MIT
    content:
    - BSD-2-Clause OR Zlib
  xmd:
    count: "007"
    hot: TRUE
    shelves:
    - height: "1.50"
    - height: "no"
  dependencies:
  - buildrequires:
      clay: []
      platform: ["-el7"]
    requires:
      clay: ["2.50", "3"]
  references:
    community: https://example.com/talk
    documentation: https://example.com/read
    tracker: https://example.com/bugs
  profiles:
    empty: {}
    studio:
      description: All that a potter needs
      rpms:
      - kiln
  api:
    rpms:
    - kiln
  filter:
    rpms:
    - kiln-tests
  demodularized:
    rpms:
    - wheel
  buildopts:
    rpms:
      macros: |
        %cone 10

        %fire() \\
          echo '#%1: done'
      whitelist:
      - kiln
    arches:
    - aarch64
    - x86_64
  components:
    rpms:
      brick:
        name: firebrick
        rationale: Lines the walls.
        repository: https://example.com/brick.git
        ref: "1234567"
        cache: https://example.com/cache
        buildroot: true
        srpm-buildroot: true
        buildonly: true
        buildorder: -1
        arches:
        - x86_64
        multilib:
        - x86_64
      kiln: {}
    modules:
      shed:
        rationale: Keeps the rain off.
        repository: https://example.com/shed.git
        ref: main
        buildonly: true
        buildorder: 100
...
`;

/** A small modulemd 2 source. What is added starts on line 7. */
export function v2(more = "") {
  return `document: modulemd\nversion: 2\ndata:\n  summary: s\n  description: d\n  license: {module: [MIT]}\n${more}\n`;
}

/** A small modulemd-packager 3 source. What is added starts on line 7. */
export function v3(more) {
  return `document: modulemd-packager\nversion: 3\ndata:\n  summary: s\n  description: d\n  license: [MIT]\n${more}\n`;
}

export const PACKAGER = v3(`  configurations:
  - context: old
    platform: el8
    buildrequires: {clay: 1.10}
    requires: {clay: [1.10]}
    buildopts: {rpms: {macros: "%old 1"}, arches: [x86_64]}
  - context: 9
    platform: el9
  components:
    rpms:
      brick: {arches: [x86_64]}
      kiln:
        buildafter: [brick]`);

export const STATIC = v2(`  xmd:
    mbs_options:
      blocked_packages: [wheel]
      contexts:
        with_clay:
          buildrequires: {platform: el8, clay: 1.10}
          requires: {}`);

export function read(text, baseModule) {
  const problems = new Problems();
  const source = readSource(Buffer.from(text), "kiln.yaml", problems, baseModule);
  return { source, problems: problems.list.map((p) => `${p.line}:${p.column} ${p.severity}: ${p.message}`) };
}

export function streamsOf(requirements) {
  return Object.fromEntries([...requirements].map(([name, { streams }]) => [name, streams]));
}

/** A document for each of a source's sets, as far as that goes without an index. */
export function written({ module, sets }) {
  const lists = (side) => new Map([...side].map(([name, { streams }]) => [name, streams]));
  return sets.map(({ buildrequires, requires, context, buildopts = module.buildopts }) => {
    const dependencies = [{ buildrequires: lists(buildrequires), requires: lists(requires) }];
    return writeModule({ ...module, context, buildopts, dependencies });
  });
}
