# Keeps a compact module index as an artifact. Other workflows read it with
#   index: artifact:index.yml/module-index
# and need the permission "actions: read" for that.
name: Module index

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions: {}

jobs:
  index:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: your-org/module-build-action@v1
        with:
          command: index
          index: |
            https://repo.example.com/8/AppStream/x86_64/os/
            https://repo.example.com/8/PowerTools/x86_64/os/
          out: modules.yaml.gz
      - uses: actions/upload-artifact@v7
        with:
          name: module-index
          path: modules.yaml.gz
          if-no-files-found: error
          retention-days: 14
