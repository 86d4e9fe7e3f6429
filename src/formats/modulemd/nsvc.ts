/** The four parts that name a module build. The version is a 64-bit number, so it stays text. */
export interface Nsvc {
  readonly name: string;
  readonly stream: string;
  readonly version: string;
  readonly context: string;
}

export const HIGHEST_VERSION: bigint = 2n ** 64n - 1n;

export const NSVC_PATTERN: RegExp = /^[^:\s]+:[^:\s]+:\d+:[^:\s]+$/;

export function formatNsvc({ name, stream, version, context }: Nsvc): string {
  return `${name}:${stream}:${version}:${context}`;
}

/** Splits text that is known to match `NSVC_PATTERN`. */
export function splitNsvc(nsvc: string): Nsvc {
  const [name = "", stream = "", version = "", context = ""] = nsvc.split(":");
  return { name, stream, version, context };
}

/** Completes a message about a name that `isValidName` refuses. */
export const NAME_RULE: string =
  'Use up to 255 characters without white space, control characters or any of : / \\ , *, and do not start with "-".';

/** Whether text can name a module, a stream or a component: it becomes part of NSVCs, Koji tags and file names. */
export function isValidName(text: string): boolean {
  return /^[^\s\p{Cc}\p{Cf}:/\\,*]{1,255}$/u.test(text) && !/^(-|\.\.?$|~$)/.test(text);
}

export function isValidArch(text: string): boolean {
  return /^\w+$/.test(text);
}
