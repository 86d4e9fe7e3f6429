import type { NamedBytes } from "../../system/host/host.js";

/** What a path or an address that a user gave turns out to be. */
export type Target =
  | { readonly kind: "index"; readonly file: NamedBytes }
  | { readonly kind: "baseurl" | "mirrorlist" | "metalink"; readonly url: URL }
  | {
      readonly kind: "repo";
      readonly name: string;
      readonly files: readonly NamedBytes[];
      readonly downloaded: boolean;
    };

const SAMPLE_BYTES = 16_384;

/** Mirror lists and metalinks have all manner of names, so the first line that is no comment decides. */
export function kindOf({ name, bytes }: NamedBytes): Exclude<Target["kind"], "baseurl"> {
  const sample = bytes.toString("latin1", 0, SAMPLE_BYTES).replace(/^\xef\xbb\xbf/, "");
  const first = /^[ \t]*([^\s#;].*)/m.exec(sample)?.[1] ?? "";
  if (first.startsWith("<")) return /<metalink[\s>]/.test(sample) ? "metalink" : "index";
  if (name.endsWith(".repo") || (first.startsWith("[") && /^(baseurl|mirrorlist|metalink) *=/m.test(sample)))
    return "repo";
  // A mirror service answers a wrong release or architecture with a line of text.
  const isRefusal = name.includes("mirrorlist") && /^[\t\n\r -~]*$/.test(sample) && !bytes.includes("modulemd");
  return isRefusal || /^(https?|ftp|rsync|file):\/\//i.test(first) ? "mirrorlist" : "index";
}
