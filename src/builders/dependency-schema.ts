import * as z from "zod/mini";
import type { BuildDependency } from "../plan/document.js";

/** A module in the buildroot, as a builder pins it for a build that may have to be taken up again. */
export function dependencySchema(): z.ZodMiniType<BuildDependency> {
  const [text, texts] = [z.string(), z.array(z.string())];
  const details = z.object({
    kojiTag: z.optional(text),
    commit: z.optional(text),
    disttagMarking: z.optional(text),
    ...{ virtualStreams: texts, arches: texts, buildroot: texts, srpmBuildroot: texts, filter: texts },
    isMetadataOnly: z.optional(z.literal(true)),
    artifacts: z.optional(texts),
  });
  return z.object({
    ...{ name: text, stream: text, version: text, context: text, details },
    kojiTag: z.optional(text),
    filteredRpms: z._default(texts, []),
  });
}
