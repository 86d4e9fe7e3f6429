import { createHash } from "node:crypto";
import { machine, platform } from "node:os";
import { moduleNvrOf } from "../../formats/mbs-names.js";
import { writeModule } from "../../formats/modulemd/write.js";
import { VERSION } from "../../version.js";
import type { ContentRpm } from "../artifacts/content-rpm.js";
import { type FinalModule, nsvcOfExpanded } from "../artifacts/final-modulemd.js";

/** MBS's name, which hubs and the tools that read them already know. */
export const CONTENT_GENERATOR = "module-build-service";

const BUILDROOT_ID = 1;

export interface ImportInput {
  readonly final: FinalModule;
  /** The packager's own file. */
  readonly sourceText: string;
  /** Every RPM in the content tag. */
  readonly rpms: readonly ContentRpm[];
  readonly log: string;
  readonly contentTag: string;
  readonly source: string | null;
  /** This and `endTime` are epoch seconds. */
  readonly startTime: number;
  readonly endTime: number;
  /** A user that the hub knows. */
  readonly owner: string;
  /** Goes into the build's `extra`, beside `typeinfo`. */
  readonly extra: Readonly<Record<string, unknown>>;
}

interface Output {
  readonly filename: string;
  readonly arch: string;
  readonly bytes: Buffer;
  /** The RPMs that a modulemd stands for. A log has none. */
  readonly rpms?: readonly ContentRpm[];
}

function outputsOf({ final, sourceText, rpms, log }: ImportInput, modulemd: string): Output[] {
  return [
    { filename: "modulemd.txt", arch: "noarch", bytes: Buffer.from(modulemd), rpms },
    { filename: "modulemd.src.txt", arch: "src", bytes: Buffer.from(sourceText), rpms },
    ...[...final.perArch].map(([arch, one]) => ({
      filename: `modulemd.${arch}.txt`,
      arch,
      bytes: Buffer.from(writeModule(one.module)),
      rpms: one.rpms,
    })),
    { filename: "build.log", arch: "noarch", bytes: Buffer.from(log) },
  ];
}

function describeRpm({ name, version, release, arch, epoch, sigmd5 }: ContentRpm): object {
  return { type: "rpm", name, version, release, arch, epoch, sigmd5 };
}

function describeOutput({ filename, arch, bytes, rpms }: Output): object {
  return {
    buildroot_id: BUILDROOT_ID,
    arch,
    filename,
    filesize: bytes.length,
    checksum_type: "sha256",
    checksum: createHash("sha256").update(bytes).digest("hex"),
    ...(rpms
      ? { type: "file", extra: { typeinfo: { module: {} } }, components: rpms.map(describeRpm) }
      : { type: "log" }),
  };
}

function describeBuild(input: ImportInput, modulemd: string): object {
  const nsvc = nsvcOfExpanded(input.final.module);
  const module = { ...nsvc, content_koji_tag: input.contentTag, modulemd_str: modulemd };
  return {
    ...moduleNvrOf(nsvc),
    source: input.source,
    start_time: input.startTime,
    end_time: input.endTime,
    owner: input.owner,
    extra: { ...input.extra, typeinfo: { module } },
  };
}

/** Koji wants to know where the files were made, which is this machine. */
function describeBuildroot(): object {
  return {
    id: BUILDROOT_ID,
    host: { os: platform(), arch: machine() },
    content_generator: { name: CONTENT_GENERATOR, version: VERSION },
    container: { type: "none", arch: machine() },
    components: [],
    tools: [],
  };
}

/** What `CGImport` takes: its metadata, and by name the files to upload to one directory. */
export function importOf(input: ImportInput): { metadata: object; files: Map<string, Buffer> } {
  const modulemd = writeModule(input.final.module);
  const outputs = outputsOf(input, modulemd);
  return {
    metadata: {
      metadata_version: 0,
      build: describeBuild(input, modulemd),
      buildroots: [describeBuildroot()],
      output: outputs.map(describeOutput),
    },
    files: new Map(outputs.map(({ filename, bytes }) => [filename, bytes])),
  };
}
