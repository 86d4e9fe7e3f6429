import { HUB_OPTIONS, LOGIN_OPTIONS } from "./hub-options.js";
import { LOCAL_BUILD_OPTIONS, LOCAL_PLAN_OPTIONS } from "./local-options.js";
import { list, type Option, onTopic, text } from "./option.js";

function toggle(name: string, description: string): Option {
  return { name, kind: "switch", description };
}

export const MODULEMD: Option = text(
  "modulemd",
  "MODULEMD",
  "The source file, if it is not the repository's one modulemd",
);

export const CONFIG: Option = text("config", "FILE", "The settings, if not .github/modbuild.yml");

export const PLAN_OPTIONS: readonly Option[] = [
  list("index", "SOURCE", "A module index: a file, a URL, a dnf repository, artifact:NAME, koji: or koji:TAG"),
  CONFIG,
  ...onTopic("The module's name and version", [
    text("name", "NAME", "The module's name, in place of the file's own or the one from its path"),
    text("stream", "STREAM", "The module's stream, in place of the file's own or the one from the branch"),
    text(
      "module-version",
      "N",
      "The version before its platform prefix, in place of the commit's time; auto makes a new one only if something has changed",
    ),
    text("branch", "NAME", "The branch to take the stream and the override from, in place of the current one"),
  ]),
  ...onTopic("Choosing contexts", [
    list("buildrequire-override", "NAME:STREAMS", "Replaces a module's buildrequired streams: a,b or * for any"),
    list("require-override", "NAME:STREAMS", "Replaces a module's required streams: a,b or * for any"),
    list("default-stream", "NAME:STREAM", "Narrows a module's expansion to one stream"),
    list("context", "CONTEXT", "Keeps only this context of the expanded ones"),
  ]),
  ...onTopic("Reusing earlier builds", [
    text(
      "rebuild-strategy",
      "STRATEGY",
      "all, changed-and-after, only-changed or affected, where the settings allow it",
    ),
    text("reuse-components-from", "NSVC", "The build to reuse from, in place of the last compatible one"),
    text("history", "DIR", "The directory of build records"),
    text("reference", "STORE", "A store of reference builds: a directory, an rsync location or a URL"),
  ]),
  ...onTopic("Scratch builds", [
    toggle("scratch", "A trial build, which is never imported or reused"),
    list("srpm", "FILE", "In a scratch or local build, a source RPM that replaces its component's source"),
  ]),
  text("out", "DIR", "Also writes each context's modulemd, batches and macros package here"),
  toggle("offline", "Uses no network; only refs that are whole commit ids resolve"),
  ...LOCAL_PLAN_OPTIONS,
  ...HUB_OPTIONS,
];

export const BUILD_OPTIONS: readonly Option[] = [
  ...PLAN_OPTIONS,
  ...LOCAL_BUILD_OPTIONS,
  ...LOGIN_OPTIONS,
  text("timeout", "DURATION", "Stops waiting after this long (90s, 30m, 5h) and leaves the tasks running"),
  toggle("keep-tasks", "Leaves Koji's tasks running when the run is cancelled"),
];
