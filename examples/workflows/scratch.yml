# Makes a scratch build of each pull request that has the label "scratch-build". One from a fork is only planned.
# The settings need "modules-allow-scratch: true".
name: Scratch build

on:
  pull_request:
    types: [labeled, synchronize]

permissions:
  contents: read
  pull-requests: write

jobs:
  scratch:
    # Adding some other label must not start the build anew.
    if: >-
      contains(github.event.pull_request.labels.*.name, 'scratch-build')
      && (github.event.action == 'synchronize' || github.event.label.name == 'scratch-build')
    runs-on: ubuntu-latest
    # A newer push cancels this job, and with it its tasks in Koji.
    concurrency:
      group: scratch-${{ github.ref }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/module-build-action@v1
        with:
          command: build
          scratch: true
          index: https://mirror.example.com/9/AppStream/x86_64/os/
          koji-hub: https://koji.example.com/kojihub
          koji-user: module-builder
          koji-password: ${{ secrets.KOJI_PASSWORD }}
