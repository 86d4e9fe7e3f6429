import { type Api, isTransient, type Repository, repeating } from "./github.js";
import type { Marker } from "./marker.js";

/** Where a comment's footer links to the run that wrote it. */
const RUN_IN_FOOTER = /\/actions\/runs\/(\d+)\)\.<\/sub>\s*$/;

export interface PullRequest extends Repository {
  readonly issue_number: number;
}

export interface Comment {
  readonly marker: Marker;
  readonly markdown: string;
  /** False to do no more than update one that is there. */
  readonly mayCreate: boolean;
  /** The pull request's head when the run started, if the event names it. */
  readonly head: string | undefined;
  readonly run: string | undefined;
}

interface Posted {
  readonly id: number;
  readonly body?: string;
}

/** Updates the step's comment, or else makes it. False if the pull request has moved on, and nothing was written. */
export async function keepComment(
  api: Api,
  pullRequest: PullRequest,
  comment: Comment,
  signal: AbortSignal,
): Promise<boolean> {
  const { owner, repo } = pullRequest;
  const body = `${comment.marker.line}\n${comment.markdown}`;
  const own = await ownComments(api, pullRequest, comment.marker);
  if (own.length === 0 && !comment.mayCreate) return true;
  if (await isOutdated(api, pullRequest, comment, own)) return false;
  // Two runs at once can each have made one, and neither may stay behind.
  for (const { id } of own) await api.rest.issues.updateComment({ owner, repo, comment_id: id, body });
  if (own.length > 0) return true;
  await repeating(async (attempt) => {
    // GitHub may have made the comment although its answer was an error.
    const isMade = attempt > 1 && (await ownComments(api, pullRequest, comment.marker)).length > 0;
    if (!isMade) await api.rest.issues.createComment({ ...pullRequest, body });
  }, signal);
  return true;
}

/** Those with the marker that this token wrote. The first step to find one with the former marker takes it over. */
async function ownComments(api: Api, pullRequest: PullRequest, { line, formerLine }: Marker): Promise<Posted[]> {
  const comments = await api.paginate(api.rest.issues.listComments, { ...pullRequest, per_page: 100 });
  const marked = comments.filter(({ body }) => body?.startsWith(formerLine));
  const author = marked.length > 0 ? await loginOf(api) : "";
  const startingWith = (first: string): Posted[] =>
    marked.filter(({ user, body = "" }) => user?.login === author && body.split(/\r?\n/, 1)[0] === first);
  const current = startingWith(line);
  return current.length > 0 ? current : startingWith(formerLine);
}

async function isOutdated(
  api: Api,
  { owner, repo, issue_number }: PullRequest,
  { head, run }: Comment,
  own: readonly Posted[],
): Promise<boolean> {
  const pull = head && (await api.rest.pulls.get({ owner, repo, pull_number: issue_number }).catch(() => undefined));
  if (pull) return pull.data.head.sha !== head;
  // Without the head, the order of the runs tells: a re-run keeps its number.
  return own.some(({ body = "" }) => Number(RUN_IN_FOOTER.exec(body)?.[1]) > Number(run));
}

async function loginOf(api: Api): Promise<string> {
  const person = await api.rest.users.getAuthenticated().catch(unlessTransient);
  if (person) return person.data.login;
  // An app's token, such as the workflow's own, is refused there, but GraphQL names it.
  const app = await api.graphql<{ viewer?: { login?: string } }>("{ viewer { login } }").catch(unlessTransient);
  return `${(app?.viewer?.login ?? "github-actions").replace(/\[bot\]$/, "")}[bot]`;
}

/** To guess the author during an outage would leave the old comment beside a new one. */
function unlessTransient(error: unknown): undefined {
  if (isTransient(error)) throw error;
  return undefined;
}
