import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { importOf } from "../../../src/builders/koji/import-files.js";
import { readModule } from "../../../src/formats/modulemd/read-module.js";
import { VERSION } from "../../../src/version.js";
import { finalOf, rpmsOf } from "../../support/content.js";

const RPMS = rpmsOf("app", ["app.i686", "app.x86_64"]);
const FINAL = finalOf("components: {rpms: {app: {rationale: x}}}", RPMS, ["x86_64", "i686"]);

function imported(part, changes = {}) {
  return importOf({
    final: FINAL[part],
    sourceText: "# Zürich\r\n",
    rpms: RPMS,
    log: "\u001b[1mdone ✓\n",
    contentTag: "module-app",
    source: "https://git.example.com/app?#abc",
    startTime: 100,
    endTime: 200,
    owner: "builder",
    extra: { modbuild: { strategy: "all" } },
    ...changes,
  });
}

const archesOfComponents = ({ output }) =>
  Object.fromEntries(output.map(({ filename, components }) => [filename, components?.map(({ arch }) => arch)]));

test.each([
  ["main", "app"],
  ["devel", "app-devel"],
])("the %s build is %s, with the stream and the 64-bit version as text", (part, name) => {
  const { metadata, files } = imported(part);
  const [stream, version, context] = ["1-x", "18446744073709551615", "00000001"];
  const modulemd = files.get("modulemd.txt").toString();
  expect(metadata.build).toEqual({
    name,
    version: "1_x",
    release: `${version}.${context}`,
    source: "https://git.example.com/app?#abc",
    start_time: 100,
    end_time: 200,
    owner: "builder",
    extra: {
      modbuild: { strategy: "all" },
      typeinfo: { module: { name, stream, version, context, content_koji_tag: "module-app", modulemd_str: modulemd } },
    },
  });
  const module = readModule(modulemd, "modulemd.txt");
  expect([module.name, module.artifacts, module.xmd.has("mbs")]).toEqual([name, [], true]);
});

test("each file is listed with its size in bytes and its checksum", () => {
  const { metadata, files } = imported("main");
  expect(metadata.output.map(({ filename, arch, type, extra }) => [filename, arch, type, extra])).toEqual([
    ["modulemd.txt", "noarch", "file", { typeinfo: { module: {} } }],
    ["modulemd.src.txt", "src", "file", { typeinfo: { module: {} } }],
    ["modulemd.i686.txt", "i686", "file", { typeinfo: { module: {} } }],
    ["modulemd.x86_64.txt", "x86_64", "file", { typeinfo: { module: {} } }],
    ["build.log", "noarch", "log", undefined],
  ]);
  expect(files.size).toBe(5);
  for (const { filename, filesize, checksum_type, checksum, buildroot_id } of metadata.output) {
    const bytes = files.get(filename);
    expect([filesize, checksum]).toEqual([bytes.length, createHash(checksum_type).update(bytes).digest("hex")]);
    expect(buildroot_id).toBe(metadata.buildroots[0].id);
  }
  expect(files.get("modulemd.src.txt").toString()).toBe("# Zürich\r\n");
  expect(readModule(files.get("modulemd.i686.txt").toString(), "").artifacts).toContain("app-0:1-2.el9.i686");
});

test("the generic files stand for the whole tag, and an architecture's for its artifacts", () => {
  const whole = { "modulemd.txt": ["src", "i686", "x86_64"], "modulemd.src.txt": ["src", "i686", "x86_64"] };
  expect(archesOfComponents(imported("main").metadata)).toEqual({
    ...whole,
    "modulemd.i686.txt": ["i686", "src"],
    "modulemd.x86_64.txt": ["src", "x86_64"],
  });
  expect(archesOfComponents(imported("devel").metadata)).toEqual({
    ...whole,
    "modulemd.i686.txt": [],
    "modulemd.x86_64.txt": ["i686"],
  });
});

test("a component has no `id` or `location`, which the hub refuses", () => {
  const rpms = [{ ...RPMS[0], id: 7, location: "x" }];
  expect(imported("main", { rpms }).metadata.output[0].components).toEqual([
    { type: "rpm", name: "app", version: "1", release: "2.el9", arch: "src", epoch: null, sigmd5: RPMS[0].sigmd5 },
  ]);
});

test("the buildroot has each key that the hub reads", () => {
  const text = expect.stringMatching(/^.{1,16}$/);
  const { metadata } = imported("main");
  expect(metadata.metadata_version).toBe(0);
  expect(metadata.buildroots).toEqual([
    {
      id: 1,
      host: { os: text, arch: text },
      content_generator: { name: "module-build-service", version: VERSION },
      container: { type: "none", arch: text },
      components: [],
      tools: [],
    },
  ]);
});

test("nothing is undefined, which XML-RPC would send as an empty string, and `extra` cannot replace the type", () => {
  const { metadata } = imported("main", { source: null, extra: { typeinfo: {} } });
  expect(JSON.parse(JSON.stringify(metadata))).toStrictEqual(metadata);
  expect(metadata.build).toMatchObject({ source: null, extra: { typeinfo: { module: { name: "app" } } } });
});
