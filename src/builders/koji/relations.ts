import { type Nevra, nvraOf, parseNevra } from "../../formats/rpm/nevra.js";
import type { Relations } from "../../plan/builder-facts.js";
import { ServiceError } from "../../system/problems/failure.js";
import { sortedSet } from "../../system/text/order.js";
import type { Account } from "../account.js";
import { lostFile, readHeaders } from "./accounts.js";
import type { RpmHeaders } from "./client/entities.js";
import type { Channel } from "./client/hub.js";

function headersByNvra(
  rpms: readonly Nevra[],
  names: readonly (keyof RpmHeaders)[],
  hub: Channel,
): Promise<Map<string, RpmHeaders>> {
  return readHeaders(
    sortedSet(rpms.map(nvraOf)).map((nvra) => [nvra, names]),
    hub,
  );
}

/** What these RPMs provide, their files included, and obsolete. By NEVRA. */
export async function relationsOf(nevras: readonly string[], hub: Channel): Promise<Map<string, Relations>> {
  const rpms = new Map(nevras.flatMap((nevra) => [parseNevra(nevra) ?? []].flat().map((rpm) => [nevra, rpm] as const)));
  const headers = await headersByNvra([...rpms.values()], ["providename", "obsoletename", "filenames"], hub);
  return new Map(
    [...rpms].map(([nevra, rpm]) => {
      const found = headers.get(nvraOf(rpm));
      if (!found) throw new ServiceError(`${lostFile(rpm)}, so nothing says what it provides. Ask its administrator.`);
      const { providename, filenames, obsoletename } = found;
      return [nevra, { provides: [...(providename ?? []), ...(filenames ?? [])], obsoletes: obsoletename ?? [] }];
    }),
  );
}

/** What the RPMs in these builds' buildroots require, by NVR. Koji has no header of an external repository's RPM. */
export async function requirementsIn(accounts: readonly Account[], hub: Channel): Promise<Map<string, string[]>> {
  const installedIn = ({ buildroots }: Account): Nevra[] =>
    buildroots.flatMap(({ rpms }) => rpms.filter(({ repository }) => repository === undefined));
  const headers = await headersByNvra(accounts.flatMap(installedIn), ["requirename"], hub);
  return new Map(
    accounts.map((account) => [
      account.nvr,
      [...new Set(installedIn(account).flatMap((rpm) => headers.get(nvraOf(rpm))?.requirename ?? []))],
    ]),
  );
}
