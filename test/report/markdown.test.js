import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { batchDiagram } from "../../src/report/diagram.js";
import { differenceBetween } from "../../src/report/difference.js";
import { commentMarkdown, summaryMarkdown } from "../../src/report/markdown.js";
import { has } from "../support/programs.js";
import { build, component, report } from "../support/reports.js";

const lead = (changes) => summaryMarkdown({ report: report(changes) }).split("\n")[0];
const compared = (base, head) => ({ branch: "main", kind: "compared", difference: differenceBetween(base, head) });

test("the first line says what a plan would build, and what a build did", () => {
  const components = [
    component("a"),
    component("b", { action: "reuse", nvr: "b-1-1" }),
    component("c", { action: "unknown" }),
  ];
  expect(lead({ builds: [build("aa", { components }), build("bb")] })).toBe(
    "### ✅ `app:main`: 2 contexts, 2 of 4 components to build, 1 undecided",
  );
  const partly = [component("a", { nvr: "a-1-1" }), components[1], component("c")];
  const problems = [{ severity: "error", message: "c failed." }];
  expect(lead({ builds: [build("aa", { state: "failed", scratch: true, components: partly })], problems })).toBe(
    "### ❌ `app:main` (scratch): 1 error, 1 context, 1 of 3 components built, 1 reused, 1 not built",
  );
  expect(lead({ module: null, problems })).toBe("### ❌ Module: 1 error, nothing to build");
});

test("the difference names each context and component that is added, dropped or changed", () => {
  const before = [component("gone"), component("lib"), component("same")];
  const after = [
    component("lib", { ref: "v2", batch: 2 }),
    component("new"),
    component("same", { commit: "f".repeat(40) }),
  ];
  const base = report({
    builds: [
      build("old", { components: before, requires: { perl: ["5"], platform: ["el9"] } }),
      build("kept", { components: before }),
    ],
  });
  const kept = { nsvc: "app:main:2:kept", components: after, requires: { platform: ["el9"], perl: [] } };
  const head = report({ builds: [build("kept", kept), build("fresh", { components: after })] });
  const markdown = summaryMarkdown({ report: head, comparison: compared(base, head) });
  expect(markdown.split("\n\n").slice(1, 5)).toMatchInlineSnapshot(`
    [
      "**⚠️ Users of the module would lose:**",
      "- The context \`old\`, which requires \`perl:5\`
    - The component \`gone\` and its RPMs",
      "**Compared with \`main\`:** 1 context added, 1 context dropped, 1 context changed, 1 component added, 1 component dropped and 1 component changed.",
      "- ➕ Component \`new\` added: ref \`main\`, batch 1
    - ✏️ Component \`lib\`: ref \`main\` → \`v2\`; batch \`1\` → \`2\`
    - ➕ Context \`fresh\` added: buildrequires \`platform:el9\`
    - ✏️ Context \`kept\`: requires + \`perl:*\`",
    ]
  `);
  expect(summaryMarkdown({ report: head, comparison: compared(head, head) })).toContain(
    "the same contexts and components.",
  );
});

test("the table sets contexts apart, and those with one fate share a fold", () => {
  const on = (stream, changes) => {
    const streams = { perl: ["5"], platform: [stream] };
    return build(stream, { buildrequires: streams, requires: streams, ...changes });
  };
  const reusing = (stream) => {
    const reusedFrom = `app:main:0:${stream}`;
    return on(stream, {
      reusedFrom,
      components: [component("app", { action: "reuse", reason: `reused: as in ${reusedFrom}` })],
    });
  };
  const overrides = [{ side: "requires", module: "perl", streams: ["5"], branch: null }];
  const builds = [reusing("el8"), reusing("el9"), on("el10")];
  expect(summaryMarkdown({ report: report({ builds, overrides }) })).toMatchInlineSnapshot(`
    "### ✅ \`app:main\`: 3 contexts, 1 of 3 components to build

    | Context | Buildrequires and requires | To&nbsp;build |
    | --- | --- | --- |
    | \`el8\` | \`platform:el8\` | 0 of 1 |
    | \`el9\` | \`platform:el9\` | 0 of 1 |
    | \`el10\` | \`platform:el10\` | 1 of 1 |

    Every context also buildrequires \`perl:5\`, and requires \`perl:5\`. The version is \`1\`.

    **Override:** requires \`perl:5\`, from the input \`require-override\`.

    <details><summary><code>el8</code> and <code>el9</code>: 0 of 1 component to build in each</summary>

    | Component | Ref | Action | Reason |
    | --- | --- | --- | --- |
    | \`app\` | \`main\` \`1234567\` | reuse | as in the earlier build |

    Strategy: \`changed-and-after\`.

    </details>

    <details><summary><code>el10</code>, with <code>platform:el10</code>: 1 of 1 component to build</summary>

    | Component | Ref | Action | Reason |
    | --- | --- | --- | --- |
    | \`app\` | \`main\` \`1234567\` | **build** | there is no earlier build |

    Strategy: \`changed-and-after\`.

    </details>"
  `);
});

test("4,096 contexts, each with its own reasons, fit both limits and say what is left out", () => {
  const builds = Array.from({ length: 4096 }, (_, n) => {
    const components = Array.from({ length: 8 }, (_, c) =>
      component(`c${c}`, { batch: c + 1, reason: `é${n} `.repeat(20) }),
    );
    return build(`c${n}`, { components, buildrequires: { perl: [String(n)], platform: ["el9"] } });
  });
  const review = { report: report({ builds }), comparison: compared(report(), report({ builds })) };
  const [comment, summary] = [commentMarkdown(review), summaryMarkdown(review)];
  expect(comment.length).toBeLessThan(65_536 - 100);
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(comment).toMatch(/_\d+ more in the job summary\._/);
  expect(comment.split("<details>").length).toBe(comment.split("</details>").length);
  expect(summary.match(/^\| `c\d+` \| `perl:/gm).length).toBeGreaterThanOrEqual(512);
});

test("a long run of batches is drawn in a few boxes", () => {
  const components = Array.from({ length: 30 }, (_, n) =>
    component(`c${n}`, { batch: n + 1, action: n < 20 ? "reuse" : "build" }),
  );
  expect(batchDiagram(build("aa", { components })).match(/<b>.*?<\/b>/g)).toEqual([
    "<b>Batches 1 to 20</b>",
    "<b>Batches 21 to 30</b>",
  ]);
});

test("a name cannot end a diagram's label or start a formula", () => {
  const drawn = (name) => batchDiagram(build("aa", { components: [component(name), component("z", { batch: 2 })] }));
  expect(drawn('a"]\n```<b>')).toContain("build a#34;#93;#32;#96;#96;#96;#60;b#62;");
  expect(drawn("$$x")).toContain("build #36;#32;#36;x");
});

// GitHub's own Markdown parser. Its later passes, for mentions, issues and emoji, leave only code and links alone.
describe.skipIf(!has("cmark-gfm"))("foreign text stays text", () => {
  const html = (input) =>
    execFileSync("cmark-gfm", ["--unsafe", "-e", "table", "-e", "autolink", "-e", "strikethrough"], {
      input,
      encoding: "utf8",
    });
  const structure = (page) => page.replace(/<code>.*?<\/code>|<br>/g, "").match(/<\/?\w+/g);
  const everywhere = (text) => {
    const components = [component(text, { ref: text, reason: text, nvr: text })];
    const dependencies = { [text]: [text] };
    const changes = {
      components,
      buildrequires: dependencies,
      requires: dependencies,
      reuseNotes: [text],
      state: "ready",
    };
    const head = report({
      module: { name: text, stream: text, file: text },
      builds: [build(text.replaceAll(":", ""), changes)],
      overrides: [{ side: "requires", module: text, streams: [text], branch: text }],
      skipped: [{ file: text, buildrequires: dependencies, reason: text }],
      problems: [
        { severity: "error", message: text },
        { severity: "warning", message: text, file: text },
      ],
    });
    return html(summaryMarkdown({ report: head, comparison: { ...compared(report(), head), branch: text } }));
  };

  test.each([
    "a | b \\| c \\\\| d",
    "`a` `` ```",
    "@octocat (@acme/team) #12 GH-3 :tada: a@b.example",
    "</details><img src=x> <!-- a",
    "[a](b) ![a](//x.example/b) www.example.com",
    "**a** _b_ ~~c~~ $x$ &amp; \\",
    "# a\n\n---\n```\n> b\n    c",
    "- a",
    "1. a",
    "+",
    "a\r\n\u202eb",
  ])("%j", (text) => {
    const page = everywhere(text);
    expect(structure(page)).toEqual(structure(everywhere("plain")));
    expect(page.replace(/<code.*?<\/code>/gs, "")).not.toMatch(/@|#\d|GH-|:tada:|\u202e/);
  });

  test("a sentence reads as it was written, with its address as a link", () => {
    const message = "2.5 * <a> (see https://koji.example.com/koji/taskinfo?taskID=1_2).";
    expect(html(summaryMarkdown({ report: report({ problems: [{ severity: "error", message }] }) }))).toContain(
      '<li>2.5 * &lt;a&gt; (see <a href="https://koji.example.com/koji/taskinfo?taskID=1_2">https://koji.example.com/koji/taskinfo?taskID=1_2</a>).</li>',
    );
  });
});

describe("the review", () => {
  const web = { koji: "https://koji.example.com/koji", github: "https://git.example.com" };
  const blocks = (review) => summaryMarkdown({ web, ...review }).split("\n\n");
  const failing = (context, trace) => {
    const components = [
      component("base", { nvr: "base-1.2-3.module+el9+1+aa", task: 4 }),
      component("lib", { batch: 2, ...trace }),
      component("app", { batch: 3 }),
    ];
    const place = trace.task ? `${web.koji}/taskinfo?taskID=${trace.task}` : trace.log;
    const message = `lib in app:main:1:${context} failed to build: it broke.\nFrom build.log:\n  a.c: error: \`\`\`\nSee ${place}`;
    return [build(context, { state: "failed", components }), { severity: "error", message }];
  };
  const failed = (...pairs) => ({
    report: report({ builds: pairs.map(([one]) => one), problems: pairs.map(([, problem]) => problem) }),
  });

  test("of a failure leads with the component, the log and the cause, and marks it in the diagram", () => {
    const shown = blocks(failed(failing("aa", { task: 5, log: "https://koji.example.com/log?a=(1)&b" })));
    expect(shown.slice(0, 4)).toEqual([
      "### ❌ `app:main`: 1 error, 1 context, 1 of 3 components built, 1 failed, 1 not built",
      "**`lib` failed to build**: see [the log](https://koji.example.com/log?a=%281%29&b) and [task 5](https://koji.example.com/koji/taskinfo?taskID=5).",
      "it broke.<br>From build.log:",
      "````text\na.c: error: ```\n````",
    ]);
    expect(shown.join()).toContain('b2["<b>Batch 2</b><br>❌ failed lib"]:::failed');
    expect(shown.join()).toContain(
      '[built](https://koji.example.com/koji/taskinfo?taskID=4 "base-1.2-3.module+el9+1+aa") `1.2-3`',
    );
  });

  test("tells one cause once for all contexts, and names a log that is only a file", () => {
    const shown = blocks(failed(failing("aa", { log: "out/aa.log" }), failing("bb", { log: "out/bb.log" })));
    expect([shown[1], shown[4]]).toEqual([
      "**`lib` failed to build** in 2 contexts:",
      "- `aa`: see the log `out/aa.log`.\n- `bb`: see the log `out/bb.log`.",
    ]);
  });

  test("of a change leads with what users would lose", () => {
    const having = (stream, data) => {
      const modulemd = JSON.stringify({ document: "modulemd", version: 2, data });
      return report({ module: { name: "app", stream, file: "app.yaml" }, builds: [build("aa", { modulemd })] });
    };
    const base = having("1", {
      profiles: { common: { rpms: ["app", "doc"] }, devel: { rpms: ["headers"] } },
      api: { rpms: ["app", "lib"] },
      filter: { rpms: ["tests"] },
    });
    const head = having("2", {
      profiles: { common: { rpms: ["app", "cli"] } },
      api: { rpms: ["app"] },
      filter: { rpms: ["static"] },
    });
    expect(
      blocks({ report: head, comparison: compared(base, head) })
        .slice(1, 5)
        .join("\n")
        .split("\n"),
    ).toEqual([
      "**⚠️ Users of the module would lose:**",
      "- The stream `1`, which is renamed to `2`",
      "- The profile `devel`, with `headers`",
      "- `doc` from the profile `common`",
      "- `lib` from the `api`",
      "- `static`, newly filtered out",
      "**Compared with `main`:** another stream, 1 profile dropped, 1 profile changed, another api and another filter.",
      "- ➕ Profile `common` gains `cli`",
      "- ➕ No longer filtered out: `tests`",
    ]);
  });

  test("says nothing twice in a component's row, and draws no diagram of one box", () => {
    const shown = (changes, reuseNotes = []) => {
      const components = [component("lib", { repository: null, ...changes })];
      return blocks({ report: report({ builds: [build("aa", { components, reuseNotes })] }) }).join("\n");
    };
    const reason = "rebuilt: its commit changed from aaaaaaa to 1234567";
    expect(shown({ reason, earlierCommit: "a".repeat(40) })).toContain(
      "| `lib` | `main` `aaaaaaa…1234567` | **build** | its commit changed |",
    );
    const first = shown({ ref: "stream-httpd-2.4-rhel-8.10.0" }, ["Nothing is reused: there is no earlier build."]);
    expect(first).toContain("| `lib` | `…2.4-rhel-8.10.0` `1234567` | **build** |\n");
    expect(first).not.toContain("mermaid");
  });

  test.each([
    ["https://github.com/a/lib.git", "(https://github.com/a/lib/compare/aaa...bbb)"],
    ["ssh://git@gitlab.com:22/a/b/lib.git", "(https://gitlab.com/a/b/lib/-/compare/aaa...bbb)"],
    ["git+https://src.fedoraproject.org/rpms/lib?", "(https://src.fedoraproject.org/rpms/lib/c/aaa..bbb)"],
    ["https://git.example.com/a/lib", "(https://git.example.com/a/lib/compare/aaa...bbb)"],
    ["https://unknown.example.com/lib.git", undefined],
  ])("links the commits of %s", (repository, target) => {
    const at = (commit, more) =>
      report({
        builds: [build("aa", { components: [component("lib", { repository, ref: commit, commit, ...more })] })],
      });
    const head = at("bbb", { earlierCommit: "aaa" });
    const text = blocks({ report: head, comparison: compared(at("aaa"), head) }).join();
    expect(text.match(/\(http.*?\)/g)).toEqual(target ? [target, target] : null);
  });
});
