import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Values } from "../request/option.js";
import { sorted } from "../text/order.js";
import type { Api, Repository } from "./github.js";

/** Tells one module's comment from another's. It hangs on the inputs alone, since a broken file names no module. */
export function markerOf(inputs: Values): string {
  const file = posix.normalize(inputs.text("modulemd") ?? ".");
  // A scratch build ends long after the plan of the same push, or of a newer one.
  const scratch = inputs.list("scratch").join().toLowerCase() === "true";
  const identity = [file, inputs.text("name"), inputs.text("stream"), sorted(inputs.list("context")), scratch];
  const digest = createHash("sha256").update(JSON.stringify(identity)).digest("hex");
  return `<!-- module-build-action ${digest.slice(0, 16)} -->`;
}

/** Updates the comment that has the marker and that this token wrote, or else makes it. */
export async function keepComment(
  api: Api,
  pullRequest: Repository & { readonly issue_number: number },
  marker: string,
  markdown: string,
): Promise<void> {
  const { owner, repo } = pullRequest;
  const body = `${marker}\n${markdown}`;
  const comments = await api.paginate(api.rest.issues.listComments, { ...pullRequest, per_page: 100 });
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  const author = marked.length > 0 ? await loginOf(api) : "";
  const own = marked.find(({ user }) => user?.login === author);
  if (own) await api.rest.issues.updateComment({ owner, repo, comment_id: own.id, body });
  else await api.rest.issues.createComment({ ...pullRequest, body });
}

async function loginOf(api: Api): Promise<string> {
  const person = await api.rest.users.getAuthenticated().catch(() => undefined);
  if (person) return person.data.login;
  // An app's token, such as the workflow's own, is refused there, but GraphQL names it.
  const app = await api.graphql<{ viewer?: { login?: string } }>("{ viewer { login } }").catch(() => undefined);
  return `${(app?.viewer?.login ?? "github-actions").replace(/\[bot\]$/, "")}[bot]`;
}
