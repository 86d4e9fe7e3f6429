import type { Component } from "../formats/modulemd/module.js";
import type { ComponentPlace } from "../formats/modulemd/source.js";
import { refProblem, repositoryProblem } from "../system/git/repository-url.js";
import { DiskError } from "../system/problems/disk-errors.js";
import { InputError, ServiceError } from "../system/problems/failure.js";
import type { Planning } from "./planning.js";

/** MBS's, for a component that names none. */
export const DEFAULT_REF = "master";

/** Where a component's source is, and the commit that its ref came to. */
export interface Origin {
  readonly repository: string | null;
  readonly ref: string;
  readonly commit: string | null;
}

export interface OriginQuestion {
  readonly kind: "rpms" | "modules";
  /** What its repository is called. */
  readonly name: string;
  readonly component: Component;
  readonly ref: string;
  readonly place: ComponentPlace;
}

/** Fills in `{name}` and the like, in one pass so that a value is never read as a placeholder. */
export function filled(template: string, values: ReadonlyMap<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, key: string) => values.get(key) ?? placeholder);
}

export function repositoryOf(
  { kind, name, component, place }: OriginQuestion,
  { settings, problems }: Pick<Planning, "settings" | "problems">,
): string | null {
  if (component.repository !== undefined) {
    if (settings[`${kind}-allow-repository`]) return component.repository;
    problems.error(
      `${name} names its own repository, which the settings do not allow. Remove it, or set ${kind}-allow-repository: true.`,
      place.fields.get("repository") ?? place.at,
    );
  }
  const template = settings[`${kind}-default-repository`];
  if (template === undefined) return null;
  return template.includes("{name}") ? filled(template, new Map([["name", name]])) : template + name;
}

/** Resolves the ref. What is wrong with it or with the repository is reported on the component's line. */
export async function originOf(
  question: OriginQuestion,
  planning: Pick<Planning, "request" | "settings" | "refs" | "toBuild" | "host" | "problems">,
): Promise<Origin> {
  const { name, ref, place } = question;
  const { host, problems, refs } = planning;
  const repository = repositoryOf(question, planning);
  const refuse = (cause: string, field?: string): Origin => {
    problems.error(`${name}: ${cause}`, place.fields.get(field ?? "") ?? place.at);
    return { repository: null, ref, commit: null };
  };
  const badRepository = repository === null ? undefined : repositoryProblem(repository, host.allowsFileRepositories);
  if (badRepository) return refuse(badRepository, "repository");
  const badRef = refProblem(ref);
  // Offline the ref is never used, so a typo in it need not stop the plan. One that looks like an option always does.
  if (badRef && planning.request.offline && !ref.startsWith("-")) {
    problems.warn(`${name}: ${badRef}`, place.fields.get("ref") ?? place.at);
    return { repository, ref, commit: null };
  }
  if (badRef) return refuse(badRef, "ref");
  try {
    return { repository, ref, commit: await refs.commitOf(repository, ref) };
  } catch (error) {
    if (error instanceof InputError && !(error instanceof DiskError)) return refuse(error.message);
    throw error instanceof ServiceError ? new ServiceError(`${name}: ${error.message}`, place.at) : error;
  }
}
