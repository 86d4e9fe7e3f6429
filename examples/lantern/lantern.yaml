# A made-up module. Its refs are whole commit ids, so it can be planned offline; usually they are branches.
document: modulemd
version: 2
data:
  name: lantern
  stream: "2"
  summary: A scriptable status light
  description: Lantern, its library and its Lua bindings.
  license:
    module: [MIT]
  dependencies:
  - buildrequires:
      platform: [el8]
      lua: []
    requires:
      platform: [el8]
      lua: []
  profiles:
    common:
      rpms: [lantern]
  components:
    rpms:
      libwick:
        rationale: The library.
        ref: eef9fbaa5d8f54bb7a8a57be0e112f866b79dcd2
      lua-wick:
        rationale: Its Lua bindings.
        ref: 61b081cd60b061c039ad114c2b2776746bd25a2b
        buildorder: 10
      lantern:
        rationale: The program.
        ref: 571543865d85c8113b9baffbbb8680a892462cbe
        buildorder: 20
