# As local.yml, but with mock, in a container of the platform's own release.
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
    container:
      image: almalinux:9
      # Mock mounts file systems, and makes namespaces.
      options: --privileged
    steps:
      - name: Install mock
        run: |
          dnf install -y epel-release
          dnf install -y bubblewrap createrepo_c findutils git-core mock util-linux zstd
      - uses: actions/checkout@v7
      - id: module
        uses: your-org/module-build-action@v1
        with:
          builder: mock
          repo: |
            https://mirror.example.com/9/BaseOS/x86_64/os/
            https://mirror.example.com/9/AppStream/x86_64/os/
      - uses: actions/upload-artifact@v7
        if: always() && steps.module.outputs.result
        with:
          name: repository
          path: ${{ steps.module.outputs.result }}
