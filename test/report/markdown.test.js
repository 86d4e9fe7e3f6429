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
  expect(markdown.split("\n\n").slice(1, 3)).toMatchInlineSnapshot(`
    [
      "**Compared with \`main\`:** 1 context added, 1 context dropped, 1 context changed, 1 component added, 1 component dropped and 1 component changed.",
      "- ➖ Component \`gone\` dropped: ref \`main\`, batch 1
    - ➕ Component \`new\` added: ref \`main\`, batch 1
    - ✏️ Component \`lib\`: ref \`main\` → \`v2\`; batch \`1\` → \`2\`
    - ➖ Context \`old\` dropped: requires \`perl:5\`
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

    | Context | Buildrequires | Requires | To&nbsp;build |
    | --- | --- | --- | --- |
    | \`app:main:1:el8\` | \`platform:el8\` | \`platform:el8\` | 0 of 1 |
    | \`app:main:1:el9\` | \`platform:el9\` | \`platform:el9\` | 0 of 1 |
    | \`app:main:1:el10\` | \`platform:el10\` | \`platform:el10\` | 1 of 1 |

    Every context also buildrequires \`perl:5\`, and requires \`perl:5\`.

    **Override:** requires \`perl:5\`, from the input \`require-override\`.

    <details><summary><code>el8</code> and <code>el9</code>: 0 of 1 component to build in each</summary>

    \`\`\`mermaid
    flowchart LR
    b1["<b>Batch 1</b><br>reuse app"]:::reuse
    classDef reuse fill:#dafbe1,stroke:#1a7f37,color:#1f2328
    \`\`\`

    | Batch | Component | Ref | Action | Reason |
    | --- | --- | --- | --- | --- |
    | 1 | \`app\` | \`main\` \`1234567\` | reuse | reused: as in the earlier build |

    Strategy: \`changed-and-after\`.

    </details>

    <details><summary><code>el10</code>, with <code>platform:el10</code>: 1 of 1 component to build</summary>

    \`\`\`mermaid
    flowchart LR
    b1["<b>Batch 1</b><br>build app"]:::build
    classDef build fill:#fff1c2,stroke:#9a6700,color:#1f2328
    \`\`\`

    | Batch | Component | Ref | Action | Reason |
    | --- | --- | --- | --- | --- |
    | 1 | \`app\` | \`main\` \`1234567\` | **build** | built: there is no earlier build |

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
  expect(summary.match(/^\| `app:main:1:/gm).length).toBeGreaterThanOrEqual(512);
});

test("a long run of batches is drawn in a few boxes", () => {
  const components = Array.from({ length: 30 }, (_, n) =>
    component(`c${n}`, { batch: n + 1, action: n < 20 ? "reuse" : "build" }),
  );
  expect(batchDiagram(components).match(/<b>.*?<\/b>/g)).toEqual(["<b>Batches 1 to 20</b>", "<b>Batches 21 to 30</b>"]);
});

test("a name cannot end a diagram's label or start a formula", () => {
  expect(batchDiagram([component('a"]\n```<b>')])).toContain("build a#34;#93;#32;#96;#96;#96;#60;b#62;");
  expect(batchDiagram([component("$$x")])).toContain("build #36;#32;#36;x");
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
