# Written by `npm run inputs` from src/action/interface.ts.
name: Module build
description: Check RPM modules on pull requests, and build them on the runner or in Koji
branding:
  icon: package
  color: red
inputs:
  modulemd:
    description: The source file, if it is not the repository's one modulemd
  command:
    description: "plan, build, publish, download, index, or auto: build on a push, a dispatch or a schedule when koji-hub is set, and with a local builder on a pull request too; else plan"
    default: auto
  build-branches:
    description: Globs of the branches that auto builds; on any other it only plans (one a line)
  github-token:
    description: "Token for GitHub's API: the comment, the base branch's file, other runs' artifacts"
    default: ${{ github.token }}
  comment:
    description: "Keep a comment on the pull request: true, false, on-change, on-failure, or auto: unless context is set"
    default: auto
  allow-build-on:
    description: Events that outsiders can cause, such as pull_request_target, on which to build all the same (one a line)
  git-credentials:
    description: Logins for components' private repositories, as https://USER:TOKEN@HOST or with /PATH after that (one a line)
  index:
    description: "A module index: a file, a URL, a dnf repository, artifact:NAME, koji: or koji:TAG (one a line)"
  config:
    description: The settings, if not .github/modbuild.yml
  name:
    description: The module's name, in place of the file's own or the one from its path
  stream:
    description: The module's stream, in place of the file's own or the one from the branch
  module-version:
    description: The version before its platform prefix, in place of the commit's time; auto makes a new one only if something has changed
  branch:
    description: The branch to take the stream and the override from, in place of the current one
  buildrequire-override:
    description: "Replaces a module's buildrequired streams: a,b or * for any (one a line)"
  require-override:
    description: "Replaces a module's required streams: a,b or * for any (one a line)"
  default-stream:
    description: Narrows a module's expansion to one stream (one a line)
  context:
    description: Keeps only this context of the expanded ones (one a line)
  rebuild-strategy:
    description: all, changed-and-after, only-changed or affected, where the settings allow it
  reuse-components-from:
    description: The build to reuse from, in place of the last compatible one
  history:
    description: The directory of build records
  reference:
    description: "A store of reference builds: a directory, an rsync location or a URL"
  scratch:
    description: A trial build, which is never imported or reused (true or false)
  srpm:
    description: In a scratch or local build, a source RPM that replaces its component's source (one a line)
  out:
    description: The directory that download fills, or the file that index writes; a plan or a build writes each context's modulemd, batches and macros package here
  offline:
    description: Uses no network; only refs that are whole commit ids resolve (true or false)
  builder:
    description: koji, unless it is set to mock, bubblewrap, or local for mock if it is installed and else bubblewrap
  repo:
    description: "A dnf repository for the buildroots: a directory, a URL or a .repo file (one a line)"
  result:
    description: The dnf repository that a local build fills, if not one outside the checkout; or the one to publish from
  sources:
    description: Builds a component from DIR/<component>/ as it is on disk, where that exists
  koji-hub:
    description: The Koji hub's XML-RPC address
  koji-ca:
    description: "The hub's private CA: a PEM file or, in a workflow, its text"
  koji-web:
    description: Koji's web interface, if not /koji beside /kojihub
  koji-files:
    description: Koji's file server, if not /kojifiles beside /kojihub
  jobs:
    description: How many packages to build at once, if not one for each core
  mock-config:
    description: "A mock configuration to start from: its name, or a .cfg file"
  koji-auth:
    description: password, ssl or kerberos, where the other options leave it open
  koji-user:
    description: The user of a password login
  koji-password:
    description: The user's password
  koji-cert:
    description: "A client certificate and key: a PEM file or, in a workflow, its text"
  koji-keytab:
    description: "A Kerberos keytab: a file or, in a workflow, its base64"
  koji-principal:
    description: The Kerberos principal, if not the keytab's first or the current ticket's
  timeout:
    description: Stops waiting after this long (90s, 30m, 5h) and leaves the tasks running
    default: 345m
  keep-tasks:
    description: Leaves Koji's tasks running when the run is cancelled (true or false)
  nsvc:
    description: For publish and download. The build, unless report names it
  report:
    description: For publish and download. The report-file of a build, whose contexts to take
  arch:
    description: For download. Only this architecture (one a line)
  kind:
    description: "For publish and download. Only these files: rpms, srpms, logs or modulemd (one a line)"
  keep-days:
    description: For publish. Prunes builds published over N days ago, 14 by default; never prunes with "all"
outputs:
  command:
    description: "What ran: plan, build, publish, download, index, or none for a deleted branch"
  changed:
    description: true if there was anything to build, and false if every context was built already
  contexts:
    description: The contexts, as a JSON list
  nsvcs:
    description: Each context's name:stream:version:context, as a JSON list
  matrix:
    description: 'A job matrix: {"include": [{"context": …, "nsvc": …}]}'
  report-file:
    description: The path of the JSON report, for later steps of this job
  history:
    description: The path of the directory of build records, for later steps of this job
  result:
    description: The path of a local build's dnf repository, for later steps of this job
runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/post.js
