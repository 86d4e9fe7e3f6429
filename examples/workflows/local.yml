# Compiles each pull request and each push on the runner itself. It needs no Koji and no secret.
name: Module

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write

jobs:
  module:
    runs-on: ubuntu-latest
    steps:
      - name: Install the builder's tools, and allow its sandbox
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends bubblewrap createrepo-c dnf rpm uidmap
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - uses: actions/checkout@v7
      - id: module
        uses: your-org/module-build-action@v1
        with:
          builder: local
          repo: |
            https://mirror.example.com/9/BaseOS/x86_64/os/
            https://mirror.example.com/9/AppStream/x86_64/os/
      - uses: actions/upload-artifact@v7
        if: always() && steps.module.outputs.result
        with:
          name: repository
          path: ${{ steps.module.outputs.result }}
