# Builds each context in a job of its own, which can fail and be run again alone.
name: Module by context

on:
  push:
    branches: [main]

permissions:
  contents: read

env:
  INDEX: https://mirror.example.com/9/AppStream/x86_64/os/

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      contexts: ${{ steps.plan.outputs.contexts }}
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
      - id: plan
        uses: your-org/module-build-action@v1
        with:
          command: plan
          index: ${{ env.INDEX }}

  build:
    needs: plan
    # GitHub refuses an empty matrix.
    if: needs.plan.outputs.contexts != '[]'
    name: ${{ matrix.nsvc }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/module-build-action@v1
        with:
          build-branches: main
          context: ${{ matrix.context }}
          index: ${{ env.INDEX }}
          koji-hub: https://koji.example.com/kojihub
          koji-user: module-builder
          koji-password: ${{ secrets.KOJI_PASSWORD }}
