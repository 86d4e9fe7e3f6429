import { z } from "zod";
import { InputError } from "../problems/failure.js";
import { type BuildFile, isSafePath, KINDS, type Kind } from "./build-files.js";

const STORE_FORMAT = 1;

export interface StoredFile extends BuildFile {
  readonly size: number;
  readonly sha256: string;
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

const hex = (digits: number): z.ZodString => z.string().regex(new RegExp(`^[0-9a-f]{${digits}}$`));

const placedFile = z
  .object({ path: z.string(), kind: z.enum(KINDS) })
  .refine(({ path, kind }) => isSafePath(path, kind), { path: ["path"], error: "It would leave its folder" });

const storedFile = placedFile.safeExtend({
  arches: z.array(z.string()),
  modified: z.iso.datetime(),
  size: z.int().nonnegative(),
  sha256: hex(64),
  md5: hex(32).optional(),
  sigmd5: hex(32).optional(),
});

export function parseManifest(bytes: Buffer, name: string): Manifest {
  return parse(z.object({ nsvc: z.string(), kinds: z.array(z.enum(KINDS)), files: z.array(storedFile) }), bytes, name);
}

/** The file names of a store's records. */
export function parseListing(bytes: Buffer, name: string): string[] {
  return parse(z.object({ records: z.array(z.string()) }), bytes, name).records;
}

export function parseReceipt(bytes: Buffer, name: string): Receipt {
  return parse(z.object({ complete: z.boolean(), files: z.array(placedFile) }), bytes, name);
}

export function withFormat(content: object): string {
  return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}

function parse<Content>(schema: z.ZodType<Content>, bytes: Buffer, name: string): Content {
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch {
    throw new InputError(`${name} is damaged: it is not JSON.`);
  }
  const checked = <Value>(shape: z.ZodType<Value>): Value => {
    const { data, error } = shape.safeParse(json);
    if (!error) return data;
    const [issue] = error.issues;
    throw new InputError(`${name} is damaged at ${issue?.path.join(".") || "its top"}: ${issue?.message}.`);
  };
  const { format } = checked(z.object({ format: z.int().positive() }));
  if (format > STORE_FORMAT) {
    throw new NewerFormatError(
      `${name} has format ${format}, and this release reads ${STORE_FORMAT}. Upgrade modbuild.`,
    );
  }
  return checked(schema);
}
