export const KINDS = ["rpms", "srpms", "logs", "modulemd"] as const;
export type Kind = (typeof KINDS)[number];

/** The folder of a download in which each kind goes. */
export const FOLDER_OF: Readonly<Record<Kind, string>> = {
  rpms: "Packages",
  srpms: "Sources",
  logs: "logs",
  modulemd: "modules",
};

/** What is known of a file's content. Koji knows less than a store does, and of a log nothing. */
export interface Fingerprint {
  readonly size?: number;
  readonly sha256?: string;
  readonly md5?: string;
  /** Koji's digest of an RPM: the MD5 of all that follows the signature. */
  readonly sigmd5?: string;
}

export interface BuildFile extends Fingerprint {
  /** Where it goes in a download. */
  readonly path: string;
  readonly kind: Kind;
  /** The module's architectures that it belongs to; empty for all. */
  readonly arches: readonly string[];
  /** ISO 8601. Where it is not known in advance, `fetch` gives the file its time. */
  readonly modified?: string;
  /** The NVR of the package's build that it is from. */
  readonly build?: string;
  /** It is only for later builds, as a filtered RPM is, and no part of a download. */
  readonly hidden?: boolean;
}

/** The files of a finished build, wherever they are kept. */
export interface BuildFiles {
  readonly nsvc: string;
  /** What to call the place in a message. */
  readonly place: string;
  /** The kinds that `files` is complete for. */
  readonly kinds: readonly Kind[];
  readonly files: readonly BuildFile[];
  /** Fetches files into `directory`, each under its `stagedName`, going on from the bytes that are there. */
  fetch(files: readonly BuildFile[], directory: string): Promise<void>;
}

/** Whether a path stays in the folder of its kind. */
export function isSafePath(path: string, kind: Kind): boolean {
  const [folder, ...rest] = path.split("/");
  return (
    folder === FOLDER_OF[kind] && rest.length > 0 && rest.every((part) => /^[^.\\:\p{Cc}][^\\\p{Cc}]*$/u.test(part))
  );
}

/** Tells a file from others by what Koji knows of it. */
export function identityOf({ path, md5, sigmd5 }: BuildFile): string {
  return `${path} ${md5 ?? sigmd5}`;
}

/** Whether a file is the final modulemd of an architecture, the one that lists its RPMs. */
export function isFinalModulemd({ kind, arches }: BuildFile): boolean {
  return kind === "modulemd" && arches.length > 0;
}

/** Whether a file is the packager's own modulemd. */
export function isSourceModulemd({ kind, path }: BuildFile): boolean {
  return kind === "modulemd" && path.endsWith("/modulemd.src.txt");
}
