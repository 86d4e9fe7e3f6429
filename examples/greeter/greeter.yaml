document: modulemd-packager
version: 3
data:
  name: greeter
  stream: "1"
  summary: A program that says hello
  description: Three packages, each built against the one before it.
  license: [MIT]
  configurations:
    - context: el8
      platform: el8
  profiles:
    common:
      default: true
      rpms: [greeter]
  filter:
    rpms: [libgreet-devel]
  components:
    rpms:
      words:
        rationale: A header with the greeting. Only the build needs it.
        buildonly: true
      libgreet:
        rationale: The library.
        buildorder: 1
      greeter:
        rationale: The program.
        buildorder: 2
