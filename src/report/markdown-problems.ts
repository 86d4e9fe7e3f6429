import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { Problem } from "../system/problems/problem.js";
import { byBytes, groupBy } from "../system/text/order.js";
import { counted, listed } from "../system/text/prose.js";
import { contextOf } from "./difference.js";
import { code, codeBlock, codeList, prose } from "./escape.js";
import { isWebAddress, link, taskUrl, type WebAddresses } from "./links.js";
import { bullets, leftOut, paragraphs, type Room } from "./room.js";
import { statusOf } from "./status.js";
import { sharedStreams, without } from "./streams.js";

interface FailedBuild {
  readonly build: BuildRecord;
  readonly component: ComponentRecord;
  readonly problem: Problem;
  readonly cause: string;
}

/** The components that failed, each with its cause and its log, and then every other error. */
export function errorsSection(
  errors: readonly Problem[],
  builds: readonly BuildRecord[],
  web: WebAddresses,
  room: Room,
): string {
  const failures = builds.flatMap((build) => failuresOf(build, errors, web));
  const told = new Set(failures.map(({ problem }) => problem));
  const groups = [...groupBy(failures, ({ component, cause }) => `${component.name}\n${cause}`).values()];
  const common = sharedStreams(builds);
  return paragraphs(
    ...groups.slice(0, room.rows).map((group) => failureText(group, builds.length, common, web, room)),
    leftOut(groups.length, room),
    problemList(
      errors.filter((error) => !told.has(error)),
      room,
    ),
  );
}

/** An error that is worded otherwise, such as that of a cancelled task, stays in the list of errors. */
function failuresOf(build: BuildRecord, errors: readonly Problem[], web: WebAddresses): FailedBuild[] {
  return build.components.flatMap((component) => {
    if (statusOf(component, build) !== "failed") return [];
    const start = `${component.name} in ${build.nsvc} failed to build: `;
    const problem = errors.find(({ message }) => message.startsWith(start));
    if (!problem) return [];
    const lines = problem.message.slice(start.length).split("\n");
    const linked = [component.log, taskUrl(component.task, web)].flatMap((place) => (place ? `See ${place}` : []));
    return [{ build, component, problem, cause: without(lines, linked).join("\n") }];
  });
}

function failureText(
  group: readonly FailedBuild[],
  contexts: number,
  common: readonly string[],
  web: WebAddresses,
  room: Room,
): string | undefined {
  const [first] = group;
  if (!first) return undefined;
  const title = `**${code(first.component.name)} failed to build**`;
  const where = ({ build }: FailedBuild): string => {
    const apart = without(sharedStreams([build]), common);
    return `${code(contextOf(build))}${apart.length > 0 ? ` with ${codeList(apart)}` : ""}`;
  };
  const links = ({ component }: FailedBuild): string => logLinks(component, web);
  if (group.length === 1) {
    return paragraphs(`${title}${contexts > 1 ? ` in ${where(first)}` : ""}: ${links(first)}`, causeText(first.cause));
  }
  return paragraphs(
    `${title} in ${counted(group.length, "context")}:`,
    causeText(first.cause),
    bullets(group, (failure) => `${where(failure)}: ${links(failure)}`, room),
  );
}

function logLinks({ log, task }: ComponentRecord, web: WebAddresses): string {
  const ofLog = log === undefined ? [] : [isWebAddress(log) ? link("the log", log) : `the log ${code(log)}`];
  const ofTask = task === undefined ? [] : [link(`task ${task}`, taskUrl(task, web))];
  return `see ${listed([...ofLog, ...ofTask])}.`;
}

/** The indented lines of a cause are quoted from the log. */
function causeText(cause: string): string {
  const parts = cause.split(/((?:\n {2}.*)+)/);
  return paragraphs(...parts.map((part, n) => (n % 2 ? codeBlock(part.replaceAll("\n  ", "\n").trim()) : prose(part))));
}

export function problemList(problems: readonly Problem[], room: Room): string {
  return bullets(problems.toSorted(byPlace), problemText, room);
}

function byPlace(a: Problem, b: Problem): number {
  return byBytes(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}

function problemText({ file, line, message }: Problem): string {
  if (file === undefined) return prose(message);
  return `${code(line === undefined ? file : `${file}:${line}`)}: ${prose(message)}`;
}
