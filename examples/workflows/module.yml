# Plans each pull request and comments on it, and builds what is pushed to main.
name: Module

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:

# A newer push replaces a pull request's plan, but waits for a build.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

permissions:
  contents: read
  pull-requests: write

jobs:
  module:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/module-build-action@v1
        with:
          # A run that someone starts by hand on another branch is only planned.
          build-branches: main
          index: https://mirror.example.com/9/AppStream/x86_64/os/
          koji-hub: https://koji.example.com/kojihub
          koji-user: module-builder
          koji-password: ${{ secrets.KOJI_PASSWORD }}
