import * as z from "zod/mini";
import { InputError } from "../../system/problems/failure.js";
import { memoize } from "../../system/text/memoize.js";
import { type BuildFile, isSafePath, KINDS, type Kind } from "./build-files.js";

const STORE_FORMAT = 1;

export interface StoredFile extends BuildFile {
  readonly size: number;
  readonly sha256: string;
  readonly modified: string;
}

/** A build's list of files. */
export interface Manifest {
  readonly nsvc: string;
  readonly kinds: readonly Kind[];
  readonly files: readonly StoredFile[];
}

/** What `download` last put into a directory. */
export interface Receipt {
  /** False from the first change until the repository's metadata matches the files again. */
  readonly complete: boolean;
  readonly files: readonly Pick<BuildFile, "path" | "kind">[];
}

export class NewerFormatError extends InputError {}

function hex(digits: number): z.ZodMiniString<string> {
  return z.string().check(z.regex(new RegExp(`^[0-9a-f]{${digits}}$`)));
}

function parseFiles<Content extends Pick<Receipt, "files">>(
  schema: z.ZodMiniType<Content>,
  bytes: Buffer,
  name: string,
): Content {
  const content = parseFormatted(schema, bytes, name);
  const stray = content.files.find(({ path, kind }) => !isSafePath(path, kind));
  if (stray) throw new InputError(`${name} is refused: its path ${JSON.stringify(stray.path)} would leave its folder.`);
  return content;
}

/** Made once, since pruning reads every list of a store. */
const manifestSchema = memoize((): z.ZodMiniType<Manifest> => {
  const file = z.object({
    path: z.string(),
    kind: z.enum(KINDS),
    arches: z.array(z.string()),
    modified: z.iso.datetime(),
    size: z.int().check(z.nonnegative()),
    sha256: hex(64),
    md5: z.optional(hex(32)),
    sigmd5: z.optional(hex(32)),
    build: z.optional(z.string()),
    hidden: z.optional(z.boolean()),
  });
  return z.object({ nsvc: z.string(), kinds: z.array(z.enum(KINDS)), files: z.array(file) });
});

export function parseManifest(bytes: Buffer, name: string): Manifest {
  return parseFiles(manifestSchema(), bytes, name);
}

/** The file names of a store's records. */
export function parseListing(bytes: Buffer, name: string): string[] {
  return parseFormatted(z.object({ records: z.array(z.string()) }), bytes, name).records;
}

export function parseReceipt(bytes: Buffer, name: string): Receipt {
  const file = z.object({ path: z.string(), kind: z.enum(KINDS) });
  return parseFiles(z.object({ complete: z.boolean(), files: z.array(file) }), bytes, name);
}

export function withFormat(content: object): string {
  return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}

export function parseFormatted<Content>(schema: z.ZodMiniType<Content>, bytes: Buffer, name: string): Content {
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch {
    throw new InputError(`${name} is damaged: it is not JSON.`);
  }
  const checked = <Value>(shape: z.ZodMiniType<Value>): Value => {
    const { data, error } = shape.safeParse(json);
    if (!error) return data;
    throw new InputError(
      `${name} is damaged: ${error.issues[0]?.path.join(".") || "its content"} is missing or wrong.`,
    );
  };
  const { format } = checked(z.object({ format: z.int() }));
  if (format > STORE_FORMAT) {
    throw new NewerFormatError(
      `${name} has format ${format}, and this release reads ${STORE_FORMAT}. Upgrade modbuild.`,
    );
  }
  return checked(schema);
}
