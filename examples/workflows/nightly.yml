# Builds the module each night on which something has changed, tries the result with dnf, and publishes it as a reference build.
# Other workflows then set "reference: https://store.example.com/modules", where a web server shows the same directory.
name: Nightly reference build

on:
  schedule:
    - cron: "41 1 * * *"
  workflow_dispatch:

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

permissions:
  contents: read

env:
  KOJI_HUB: https://koji.example.com/kojihub

jobs:
  nightly:
    # A run that someone starts by hand on another branch must not become the reference.
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7

      # Components and dependencies move while the modulemd stands still. With "rebuild-strategy: affected" in the
      # settings, "auto" makes a new version exactly when something that matters has moved.
      - id: module
        uses: your-org/module-build-action@v1
        with:
          command: build
          module-version: auto
          index: https://mirror.example.com/9/AppStream/x86_64/os/
          reference: https://store.example.com/modules
          koji-hub: ${{ env.KOJI_HUB }}
          koji-user: module-builder
          koji-password: ${{ secrets.KOJI_PASSWORD }}

      - if: steps.module.outputs.changed == 'true'
        run: sudo apt-get update && sudo apt-get install -y createrepo-c

      - uses: your-org/module-build-action@v1
        if: steps.module.outputs.changed == 'true'
        with:
          command: download
          report: ${{ steps.module.outputs.report-file }}
          koji-hub: ${{ env.KOJI_HUB }}
          arch: x86_64
          out: repo

      - name: Install the module
        if: steps.module.outputs.changed == 'true'
        run: |
          docker run --rm -v "$PWD/repo:/repo:ro" almalinux:9 \
            dnf -y --repofrompath=built,/repo --setopt=built.gpgcheck=0 module install app:main/common

      # The runner empties RUNNER_TEMP when the job ends.
      - name: Write the store's key
        if: steps.module.outputs.changed == 'true'
        env:
          SSH_KEY: ${{ secrets.STORE_SSH_KEY }}
          KNOWN_HOSTS: ${{ vars.STORE_KNOWN_HOSTS }}
        run: |
          umask 077
          echo "$SSH_KEY" > "$RUNNER_TEMP/store-key"
          echo "$KNOWN_HOSTS" > "$RUNNER_TEMP/store-hosts"

      - uses: your-org/module-build-action@v1
        if: steps.module.outputs.changed == 'true'
        env:
          RSYNC_RSH: ssh -i ${{ runner.temp }}/store-key -o UserKnownHostsFile=${{ runner.temp }}/store-hosts
        with:
          command: publish
          report: ${{ steps.module.outputs.report-file }}
          koji-hub: ${{ env.KOJI_HUB }}
          reference: builds@store.example.com:/srv/modules
