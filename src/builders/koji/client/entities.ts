// What the hub's replies hold, as far as it is used here, under the hub's own names.

export const TaskState = { free: 0, open: 1, closed: 2, canceled: 3, assigned: 4, failed: 5 } as const;
export const UNFINISHED_TASK_STATES: readonly number[] = [TaskState.free, TaskState.open, TaskState.assigned];
export const BUILD_COMPLETE = 1;
export const BUILD_DELETED = 2;

export interface User {
  readonly id: number;
  readonly name: string;
}

export interface Tag {
  readonly id: number;
  readonly name: string;
  /** Separated by spaces. */
  readonly arches: string | null;
  readonly perm: string | null;
  readonly locked: boolean;
  readonly extra: Readonly<Record<string, unknown>>;
}

export function archesOfTag(tag: Tag | null): string[] {
  return tag?.arches?.match(/[^\s,]+/g) ?? [];
}

export interface Target {
  readonly build_tag_name: string;
  readonly dest_tag_name: string;
}

export interface PackageEntry {
  readonly package_name: string;
  readonly blocked: boolean;
}

export interface Group {
  readonly name: string;
  readonly packagelist: readonly { readonly package: string }[];
}

export interface Parent {
  readonly parent_id: number;
  readonly priority: number;
}

export interface Task {
  readonly id: number;
  readonly state: number;
  readonly method: string;
  readonly arch: string;
  readonly label?: string | null;
}

export interface ListedTask extends Task {
  readonly request: readonly unknown[];
}

export interface ExternalRepo {
  readonly external_repo_name: string;
  readonly url: string;
  readonly merge_mode: string;
  readonly arches?: string | null;
}

export interface TaskFault {
  readonly faultString?: string;
}

export interface Repo {
  readonly id: number;
  readonly create_event: number;
}

export interface RepoAnswer {
  readonly repo: Repo | null;
  readonly request: { readonly id: number; readonly active: boolean; readonly task_id: number | null } | null;
}

/** The hub checks nothing in here, so nothing in it can be taken for granted. */
export interface BuildExtra {
  readonly typeinfo?: { readonly module?: Readonly<Record<string, unknown>> | null } | null;
  readonly source?: { readonly original_url?: unknown } | null;
  readonly [key: string]: unknown;
}

export interface Build {
  readonly build_id: number;
  readonly package_name: string;
  readonly version: string;
  readonly release: string;
  readonly nvr: string;
  readonly state: number;
  readonly task_id?: number | null;
  /** In a tag's listing, the tag that has it. */
  readonly tag_name?: string;
  readonly volume_name?: string;
  readonly source?: string | null;
  readonly start_ts?: number | null;
  readonly completion_ts?: number | null;
  readonly extra?: BuildExtra | null;
}

export interface Rpm {
  readonly id: number;
  readonly build_id: number;
  readonly name: string;
  readonly epoch: number | null;
  readonly version: string;
  readonly release: string;
  readonly arch: string;
  readonly payloadhash: string;
  readonly buildroot_id?: number | null;
  /** 0 for an RPM of Koji's own. */
  readonly external_repo_id?: number;
  readonly external_repo_name?: string;
  /** From 2 GiB up, a size arrives as text. */
  readonly size: number | string;
}

export interface Archive {
  readonly filename: string;
  readonly size: number | string;
  readonly checksum: string;
  readonly checksum_type: number;
}

export interface RpmHeaders {
  readonly license?: string | null;
  readonly modularitylabel?: string | null;
  readonly providename?: readonly string[] | null;
  readonly obsoletename?: readonly string[] | null;
  readonly filenames?: readonly string[] | null;
  readonly requirename?: readonly string[] | null;
  readonly buildarchs?: readonly string[] | null;
  readonly excludearch?: readonly string[] | null;
  readonly exclusivearch?: readonly string[] | null;
}
