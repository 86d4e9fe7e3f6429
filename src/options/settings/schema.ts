import type { ZodMiniType } from "zod/mini";
import { STRATEGIES } from "../../formats/record/record.js";
import { DEFAULT_SETTINGS, type PlatformSettings, type Settings } from "./settings.js";
import * as is from "./value-types.js";

export function platformKeys(): is.Keys<PlatformSettings> {
  return {
    "koji-tag": [is.word(), "The Koji tag that holds the platform's packages. Needed only to build in Koji."],
    "virtual-streams": [is.list(is.name()), "Other stream names that the platform answers to, such as el8."],
    "disttag-marking": [is.releasePart(), "What stands for the platform in a dist tag, in place of its stream."],
    arches: [is.list(is.arch()), "The architectures to build for. By default, those of the Koji tag."],
    buildroot: [is.list(is.word()), "The packages of every buildroot. By default, the group is inherited."],
    "srpm-buildroot": [is.list(is.word()), "The packages that source RPMs are made with. By default, inherited."],
    repositories: [is.list(is.word()), "The dnf repositories of a local build: directories, URLs or .repo files."],
  };
}

export function settingKeys(): is.Keys<Settings> {
  return {
    platforms: [is.mapOf("names", is.section(platformKeys())), "The platform streams that modules can be built on."],
    "infer-platforms": [is.flag(), "Also know the platforms that the index's builds were built on, as older releases."],
    "base-module-names": [is.list(is.name(), 1), "The names that a platform module may have, the preferred one first."],
    "allow-only-compatible-base-modules": [
      is.flag(),
      "Take dependencies only from platforms of the same major version that are not newer.",
    ],
    "max-combinations": [is.integer(1), "The most combinations of streams that a source may expand to."],
    "stream-from-branch": [is.pattern(), "A pattern whose groups, found in the branch name, give the module's stream."],
    "br-stream-override-module": [is.name(), "The buildrequired module whose stream a branch name overrides."],
    "br-stream-override-regexes": [
      is.list(is.pattern()),
      "Patterns for the branch name. The groups of the first that matches, joined, are the overriding stream.",
    ],
    "br-stream-override-map": [is.mapOf("names", is.name()), "Renames the stream that a branch gives."],
    "component-ref": [
      is.template("{stream}", "{module}", "{name}", "{ref}"),
      "The ref to build components from, in place of the file's. Takes {stream}, {module}, {name} and {ref}.",
    ],
    "rpms-default-repository": [is.template("{name}"), "A package's repository: a URL with {name}, or a prefix."],
    "rpms-allow-repository": [is.flag(), "Let an RPM component name its own repository."],
    "rpms-default-cache": [
      is.template("{name}", "{filename}", "{hashtype}", "{hash}", "{branch}"),
      "A local build's lookaside cache: a URL with {name}, {filename}, {hashtype}, {hash} and {branch}.",
    ],
    "modules-default-repository": [
      is.template("{name}"),
      "An included module's repository: a URL with {name}, or a prefix.",
    ],
    "modules-allow-repository": [is.flag(), "Let an included module name its own repository."],
    "rebuild-strategy": [is.choice(STRATEGIES), "Which components are rebuilt when an earlier build exists."],
    "rebuild-strategy-allow-override": [is.flag(), "Let a run choose another rebuild strategy."],
    "rebuild-strategies-allowed": [is.list(is.choice(STRATEGIES)), "The strategies that a run may choose."],
    "rebuild-for-platform": [
      is.list(is.word()),
      "Globs for platform packages, such as golang. A component that was built with another version of one is rebuilt.",
    ],
    "reuse-rules": [
      is.choice(["strict", "relaxed"]),
      "relaxed also reuses when a component was added or changed its arches, and from older compatible platforms.",
    ],
    "reuse-by": [is.choice(["commit", "content"]), "Whether a component is compared by its commit or by its files."],
    "modules-allow-scratch": [is.flag(), "Allow scratch builds."],
    "scratch-build-only-branches": [is.list(is.pattern()), "Patterns for branches that allow only scratch builds."],
    "num-concurrent-builds": [is.integer(1), "The most build tasks that a run keeps open at once."],
    "default-dist-tag-prefix": [is.releasePart(), "How the dist tag of a module's packages starts."],
    "koji-build-priority": [
      is.integer(),
      "The priority of build tasks, relative to Koji's default. Lower runs sooner.",
    ],
    "koji-tag-permission": [is.word(), "The Koji permission that guards the tags made for a module."],
    "koji-tag-extra-opts": [
      is.mapOf("words", is.anyScalar()),
      "The extra options of the tags made for a module. They replace the default ones.",
    ],
    "koji-cg-tag-build": [is.flag(), "Tag the imported module build into a candidate tag."],
    "koji-cg-devel-module": [is.flag(), "Also import a -devel module with the packages that the module leaves out."],
    "koji-cg-build-tag-template": [is.template("{}"), "The candidate tag, with {} for the platform's stream."],
    "koji-cg-default-build-tag": [is.word(), "The candidate tag to use where the template's tag does not exist."],
  };
}

/** Takes the YAML node of a settings file, and gives the settings that it sets. */
export function settingsSchema(): ZodMiniType<Partial<Settings>> {
  return is.section(settingKeys(), DEFAULT_SETTINGS);
}
