import { padded } from "./header-format.js";

export interface ArchivedFile {
  readonly name: string;
  readonly content: Buffer;
  readonly mode: number;
  /** Epoch seconds. */
  readonly modified: number;
}

const MAGIC = "070701";
const ALIGNMENT = 4;

function member({ name, content, mode, modified }: ArchivedFile, inode: number): Buffer[] {
  const [owner, links, devices, checksum] = [[0, 0], 1, [0, 0, 0, 0], 0];
  const nameSize = Buffer.byteLength(name) + 1;
  const fields = [inode, mode, ...owner, links, modified, content.length, ...devices, nameSize, checksum];
  const head = `${MAGIC}${fields.map((field) => field.toString(16).padStart(8, "0")).join("")}${name}\0`;
  return [padded(Buffer.from(head), ALIGNMENT), padded(content, ALIGNMENT)];
}

/** An archive in the "newc" format, which is what an RPM's payload is. */
export function writeCpio(files: readonly ArchivedFile[]): Buffer {
  const end = member({ name: "TRAILER!!!", content: Buffer.alloc(0), mode: 0, modified: 0 }, 0);
  return Buffer.concat([...files.flatMap((file, index) => member(file, index + 1)), ...end]);
}
