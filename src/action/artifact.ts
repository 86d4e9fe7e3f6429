import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ArtifactNotFoundError, DefaultArtifactClient, type FindOptions } from "@actions/artifact";
import { MAX_INDEX_BYTES } from "../index/limits.js";
import type { Environment, NamedBytes } from "../system/host/host.js";
import { Failure, InputError, ServiceError, UsageError } from "../system/problems/failure.js";
import { sorted } from "../system/text/order.js";
import { listed, shownSize } from "../system/text/prose.js";
import { readEvent } from "./event.js";
import { type Api, causeOf, isRefusal, openApi, type Repository, repositoryOf } from "./github.js";
import { ownDirectory } from "./workspace.js";

const REFERENCE = /^(?:(?:([\w.-]+)\/([\w.-]+)\/)?([^/]+\.ya?ml)\/)?([^/]+)$/;

/** The files of `NAME` in this run, or of `[OWNER/REPO/]WORKFLOW.yml/NAME` in that workflow's newest good run. */
export async function fetchArtifact(
  reference: string,
  env: Environment,
  token: string | undefined,
): Promise<NamedBytes[]> {
  const label = `artifact:${reference}`;
  const [, owner, repo, workflow, name] = REFERENCE.exec(reference) ?? [];
  if (name === undefined) {
    throw new UsageError(`${label} is neither artifact:NAME nor artifact:[OWNER/REPO/]WORKFLOW.yml/NAME.`);
  }
  if (isEnterpriseServer(env)) {
    throw new UsageError(
      `${label} cannot be read: artifact: is not supported on GitHub Enterprise Server. Fetch the index in an earlier step, as with actions/download-artifact@v3, and give its path.`,
    );
  }
  const directory = mkdtempSync(join(ownDirectory(env), "artifact-"));
  try {
    const repository = owner && repo ? { owner, repo } : repositoryOf(env);
    const where = workflow === undefined ? {} : await newestRun(repository, workflow, { token, env }, label);
    await download(name, where, directory, label);
    return filesIn(directory, label);
  } catch (error) {
    throw error instanceof Failure ? error : failureOf(error, label, workflow);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** The toolkit's own rule for telling GitHub Enterprise Server from github.com. */
function isEnterpriseServer(env: Environment): boolean {
  const { hostname } = new URL(env.GITHUB_SERVER_URL || "https://github.com");
  return !/^github\.com$|\.ghe\.com$|\.localhost$/.test(hostname);
}

/** The branches whose runs count, in order: as with the cache, a topic branch's upload reaches only that branch. */
async function branchesToSearch(api: Api, repository: Repository, env: Environment): Promise<string[]> {
  const isOwn = `${repository.owner}/${repository.repo}`.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase();
  const event = isOwn ? readEvent(env) : undefined;
  const usual = event?.defaultBranch ?? (await api.rest.repos.get({ ...repository })).data.default_branch;
  return [...new Set([event?.branch ?? usual, usual])];
}

async function newestRun(
  repository: Repository,
  workflow: string,
  { token, env }: { readonly token: string | undefined; readonly env: Environment },
  label: string,
): Promise<FindOptions> {
  if (token === undefined) throw new UsageError(`${label} needs the input github-token, which is empty.`);
  const api = await openApi(token);
  const branches = await branchesToSearch(api, repository, env);
  for (const branch of branches) {
    const query = { ...repository, workflow_id: workflow, branch, status: "success", per_page: 100 } as const;
    for await (const { data: runs } of api.paginate.iterator(api.rest.actions.listWorkflowRuns, query)) {
      // Anyone can open a pull request that makes the workflow upload an index of their own.
      const run = runs.find(
        ({ event, head_branch, head_repository, repository }) =>
          !/^(?:pull_request|merge_group)/.test(event) &&
          head_branch === branch &&
          head_repository?.id === repository.id,
      );
      if (run === undefined) continue;
      return {
        findBy: { token, workflowRunId: run.id, repositoryOwner: repository.owner, repositoryName: repository.repo },
      };
    }
  }
  throw new InputError(
    `${label} is not there: ${workflow} has not yet succeeded outside a pull request. Run it once on ${listed(branches, "or")}.`,
  );
}

async function download(name: string, where: FindOptions, path: string, label: string): Promise<void> {
  const client = new DefaultArtifactClient();
  const { artifact } = await client.getArtifact(name, where);
  checkSize(artifact.size, label);
  const { digestMismatch } = await client.downloadArtifact(artifact.id, {
    ...where,
    path,
    expectedHash: artifact.digest,
  });
  if (digestMismatch) throw new ServiceError(`${label} does not match its checksum. Run the job again.`);
}

function filesIn(directory: string, label: string): NamedBytes[] {
  const files = sorted(readdirSync(directory, { recursive: true, encoding: "utf8" }))
    .map((path) => ({ path, stats: statSync(join(directory, path)) }))
    .filter(({ stats }) => stats.isFile());
  if (files.length === 0) throw new InputError(`${label} holds no file. Upload the index in it.`);
  checkSize(
    files.reduce((bytes, { stats }) => bytes + stats.size, 0),
    label,
  );
  return files.map(({ path }) => ({ name: `${label}/${path}`, bytes: readFileSync(join(directory, path)) }));
}

function checkSize(bytes: number, label: string): void {
  if (bytes <= MAX_INDEX_BYTES) return;
  throw new InputError(`${label} is over the limit of ${shownSize(MAX_INDEX_BYTES)}. Upload only the index in it.`);
}

function failureOf(error: unknown, label: string, workflow: string | undefined): Failure {
  if (error instanceof ArtifactNotFoundError) {
    return new InputError(
      workflow === undefined
        ? `${label} is not in this run. Upload it in an earlier step, or in a job that this one needs.`
        : `${label} is not in the newest successful run of ${workflow}. Check its name, or run that workflow again.`,
    );
  }
  const cause = `${label} could not be downloaded (${causeOf(error)}).`;
  if (isRefusal(error)) {
    return new InputError(`${cause} Check the names, and that github-token has "actions: read" on that repository.`);
  }
  return /expired/i.test(cause)
    ? new InputError(`${cause} Run ${workflow} again.`)
    : new ServiceError(`${cause} Try again later.`);
}
