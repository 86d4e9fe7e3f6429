---
document: modulemd
version: 2
data:
  name: lua
  stream: "5.3"
  version: 8060020220510120000
  context: d63f516d
  summary: The Lua language
  description: A made-up build.
  license:
    module: [MIT]
  dependencies:
  - buildrequires:
      platform: [el8.6.0]
    requires:
      platform: [el8]
...
---
document: modulemd
version: 2
data:
  name: lua
  stream: "5.4"
  version: 8100020240220090000
  context: e155f54d
  summary: The Lua language
  description: A made-up build.
  license:
    module: [MIT]
  dependencies:
  - buildrequires:
      platform: [el8.10.0]
    requires:
      platform: [el8]
...
