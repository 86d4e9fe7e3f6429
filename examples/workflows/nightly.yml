# Builds the module every night, tries the result with dnf, and publishes it as a reference build.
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
  MODBUILD: github:your-org/module-build-action#v1

jobs:
  nightly:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7

      # Components move while the modulemd stands still, so the version comes from the day, not from the commit.
      - id: day
        run: echo "version=$(date -u +%Y%m%d)000000" >> "$GITHUB_OUTPUT"

      - id: module
        uses: your-org/module-build-action@v1
        with:
          command: build
          module-version: ${{ steps.day.outputs.version }}
          index: https://mirror.example.com/9/AppStream/x86_64/os/
          reference: https://store.example.com/modules
          koji-hub: ${{ env.KOJI_HUB }}
          koji-user: module-builder
          koji-password: ${{ secrets.KOJI_PASSWORD }}

      - name: Install the module
        env:
          REPORT: ${{ steps.module.outputs.report-file }}
        run: |
          sudo apt-get update && sudo apt-get install -y createrepo-c
          npx --yes "$MODBUILD" download --report "$REPORT" --koji-hub "$KOJI_HUB" --arch x86_64 --out repo
          docker run --rm -v "$PWD/repo:/repo:ro" almalinux:9 \
            dnf -y --repofrompath=built,/repo --setopt=built.gpgcheck=0 module install app:main/common

      - name: Publish
        env:
          REPORT: ${{ steps.module.outputs.report-file }}
          SSH_KEY: ${{ secrets.STORE_SSH_KEY }}
          KNOWN_HOSTS: ${{ vars.STORE_KNOWN_HOSTS }}
        run: |
          keys=$(mktemp -d)
          trap 'rm -rf "$keys"' EXIT
          (umask 077; echo "$SSH_KEY" > "$keys/key"; echo "$KNOWN_HOSTS" > "$keys/known_hosts")
          export RSYNC_RSH="ssh -i $keys/key -o UserKnownHostsFile=$keys/known_hosts"
          npx --yes "$MODBUILD" publish --report "$REPORT" --koji-hub "$KOJI_HUB" \
            --reference builds@store.example.com:/srv/modules
