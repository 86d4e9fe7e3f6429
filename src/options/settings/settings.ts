import type { Strategy } from "../../formats/record/record.js";
import type { Location } from "../../system/problems/problem.js";

export interface PlatformSettings {
  readonly "koji-tag"?: string;
  readonly "virtual-streams"?: readonly string[];
  readonly "disttag-marking"?: string;
  readonly arches?: readonly string[];
  readonly buildroot?: readonly string[];
  readonly "srpm-buildroot"?: readonly string[];
  readonly repositories?: readonly string[];
}

/** The settings under the names that the file uses. `schema.ts` describes each. */
export interface Settings {
  readonly platforms: Readonly<Record<string, PlatformSettings>>;
  readonly "infer-platforms": boolean;
  readonly "base-module-names": readonly string[];
  readonly "allow-only-compatible-base-modules": boolean;
  readonly "max-combinations": number;
  readonly "stream-from-branch"?: string;
  readonly "br-stream-override-module": string;
  readonly "br-stream-override-regexes": readonly string[];
  readonly "br-stream-override-map": Readonly<Record<string, string>>;
  readonly "component-ref"?: string;
  readonly "rpms-default-repository"?: string;
  readonly "rpms-allow-repository": boolean;
  readonly "rpms-default-cache"?: string;
  readonly "modules-default-repository"?: string;
  readonly "modules-allow-repository": boolean;
  readonly "rebuild-strategy": Strategy;
  readonly "rebuild-strategy-allow-override": boolean;
  readonly "rebuild-strategies-allowed": readonly Strategy[];
  readonly "rebuild-for-platform": readonly string[];
  readonly "reuse-rules": "strict" | "relaxed";
  readonly "reuse-by": "commit" | "content";
  readonly "modules-allow-scratch": boolean;
  readonly "scratch-build-only-branches": readonly string[];
  readonly "num-concurrent-builds": number;
  readonly "default-dist-tag-prefix": string;
  readonly "koji-build-priority": number;
  readonly "koji-tag-permission": string;
  readonly "koji-tag-extra-opts": Readonly<Record<string, string | number | boolean>>;
  readonly "koji-cg-tag-build": boolean;
  readonly "koji-cg-devel-module": boolean;
  readonly "koji-cg-build-tag-template": string;
  readonly "koji-cg-default-build-tag": string;
}

export const DEFAULT_SETTINGS: Settings = {
  platforms: {},
  "infer-platforms": false,
  "base-module-names": ["platform"],
  "allow-only-compatible-base-modules": true,
  "max-combinations": 4096,
  "br-stream-override-module": "platform",
  "br-stream-override-regexes": [],
  "br-stream-override-map": {},
  "rpms-allow-repository": false,
  "modules-allow-repository": false,
  "rebuild-strategy": "changed-and-after",
  "rebuild-strategy-allow-override": false,
  "rebuild-strategies-allowed": ["all", "changed-and-after", "only-changed", "affected"],
  "rebuild-for-platform": [],
  "reuse-rules": "strict",
  "reuse-by": "commit",
  "modules-allow-scratch": false,
  "scratch-build-only-branches": [],
  "num-concurrent-builds": 50,
  "default-dist-tag-prefix": "module+",
  "koji-build-priority": 10,
  "koji-tag-permission": "tag",
  "koji-tag-extra-opts": {
    "mock.package_manager": "dnf",
    "mock.new_chroot": 0,
    "mock.yum.module_hotfixes": 1,
  },
  "koji-cg-tag-build": true,
  "koji-cg-devel-module": true,
  "koji-cg-build-tag-template": "{}-modular-updates-candidate",
  "koji-cg-default-build-tag": "modular-updates-candidate",
};

/** The settings, and where each stands in its file, for errors that only show when it is used. */
export interface LoadedSettings {
  readonly settings: Settings;
  placeOf(key: keyof Settings, item?: number): Location | undefined;
}
