import { getRpmHeaders } from "./calls.js";
import type { Rpm, RpmHeaders } from "./entities.js";
import type { Channel } from "./hub.js";

/** The hub opens each RPM to answer, so a request has to stay within what it can do before a time-out. */
const AT_ONCE = 2000;

/** Each RPM's licence and, of a source RPM, its architectures. Undefined where the hub has lost the file. */
export async function headersOf(rpms: readonly Rpm[], hub: Channel): Promise<(RpmHeaders | undefined)[]> {
  const askAbout = ({ id, arch }: Rpm): ReturnType<typeof getRpmHeaders> =>
    getRpmHeaders(id, arch === "src" ? ["license", "excludearch", "exclusivearch"] : ["license"]);
  const answers: RpmHeaders[] = [];
  for (let start = 0; start < rpms.length; start += AT_ONCE) {
    answers.push(...(await hub.callAll(rpms.slice(start, start + AT_ONCE).map(askAbout))));
  }
  return answers.map((headers) => (Object.keys(headers).length > 0 ? headers : undefined));
}
