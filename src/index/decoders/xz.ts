import { XzReadableStream } from "xz-decompress";
import type { NamedBytes } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { Output } from "../limits.js";

const CHECK_TYPE_AT = 7;
const SHA256_CHECK = 0x0a;

export async function decode({ name, bytes }: NamedBytes): Promise<Buffer> {
  if (bytes[CHECK_TYPE_AT] === SHA256_CHECK) {
    const message = "The xz archive has a SHA-256 check, which cannot be read here. Pack it with xz --check=crc64.";
    throw new InputError(message, { file: name });
  }
  const input = new ReadableStream<Uint8Array>({
    start(controller): void {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  const output = new Output(name);
  for await (const chunk of new XzReadableStream(input)) output.add(chunk);
  return output.joined();
}
