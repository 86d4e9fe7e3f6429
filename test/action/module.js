import { gitRepository } from "../support/git.js";

export const SETTINGS = `platforms:
  el8: {}
  el9: {}
  el10: {}
br-stream-override-regexes: ['^release-(.+)$']
rpms-default-repository: https://git.example.com/{name}.git
modules-allow-scratch: true
`;

/** A module of two batches. Its refs are whole commits, so it plans offline. */
export function modulemd({ platforms = "el8, el9", lib = "1" } = {}) {
  return `document: modulemd
version: 2
data:
  stream: "1"
  summary: An application
  description: An application and its library.
  license:
    module: [MIT]
  dependencies:
    - buildrequires:
        platform: [${platforms}]
      requires:
        platform: [${platforms}]
  components:
    rpms:
      lib:
        rationale: The library.
        ref: "${lib.repeat(40)}"
      app:
        rationale: The application.
        ref: "${"a".repeat(40)}"
        buildorder: 1
`;
}

export function moduleRepository(files = {}) {
  return gitRepository({ "app.yaml": modulemd(), ".github/modbuild.yml": SETTINGS, ...files });
}
