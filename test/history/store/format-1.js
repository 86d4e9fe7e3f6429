import { gitRepository } from "../../support/git.js";

const sourceWith = (appCommit) => `document: modulemd-packager
version: 3
data:
  name: app
  stream: main
  summary: App
  description: App
  configurations: [{context: c1, platform: el8.10.0, buildopts: {arches: [x86_64]}}]
  profiles:
    common: {rpms: [app], default: true}
    devel: {rpms: [lib]}
  components:
    rpms:
      lib: {rationale: Base, ref: ${"a".repeat(40)}}
      app: {rationale: Top, ref: ${appCommit.repeat(40)}, buildorder: 1}
`;

const SETTINGS = `platforms: {el8.10.0: {koji-tag: module-el8.10.0-build}}
rpms-default-repository: https://git.example.com/rpms/
`;

/** The repository that test/fixtures/store-format-1 was built from. `advance` makes the second build's commit. */
export function fixtureModule(directory) {
  const files = { "app.yaml": sourceWith("b"), ".github/modbuild.yml": SETTINGS };
  const repository = gitRepository(files, { directory, origin: "https://git.example.com/modules/app.git" });
  return { directory: repository.directory, advance: () => repository.commit({ "app.yaml": sourceWith("c") }) };
}
