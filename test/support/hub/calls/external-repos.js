import { active, checkName, create, ensure, entry, lookUp, replace, revoke } from "../database.js";
import { Fault } from "../faults.js";
import { absent, applyQueryOptions } from "../query.js";
import { requirePerm } from "../rights.js";
import { lineage } from "./inheritance.js";
import { tagOf } from "./tags.js";

const MERGE_MODES = ["koji", "simple", "bare"];

const linksOf = (db, where, event) =>
  active(db, "tagExternalRepos", where, event).sort((a, b) => a.priority - b.priority);

/** A tag's external repositories in the order of merging: the nearest tag's first, and each once. */
export function externalReposOf(db, tag, event = null) {
  const links = lineage(db, tag, event).flatMap((each) => linksOf(db, { tag: each }, event));
  return links.filter((link) => links.find(({ repo }) => repo === link.repo) === link);
}

const repoOf = (db, info) => lookUp(db, "external_repo", info) ?? absent(true, `No such repo: ${info}`);
const describeRepo = ({ id, name, url }) => ({ id, name, url });

const describeLink = ({ tag, repo, priority, mode, arches }) => ({
  arches,
  external_repo_id: repo.id,
  external_repo_name: repo.name,
  merge_mode: mode,
  priority,
  tag_id: tag.id,
  tag_name: tag.name,
  url: repo.url,
});

export const reads = {
  getExternalRepo({ db }, { info, strict }) {
    const repo = strict ? repoOf(db, info) : lookUp(db, "external_repo", info);
    return repo && describeRepo(repo);
  },
  listExternalRepos: ({ db }, { queryOpts }) => applyQueryOptions(db.external_repo.map(describeRepo), queryOpts),
  getExternalRepoList: ({ db }, { tag_info, event }) =>
    externalReposOf(db, tagOf(db, tag_info, event), event).map(describeLink),
  getTagExternalRepos({ db }, { tag_info, repo_info, event }) {
    const where = {
      ...(tag_info ? { tag: entry(db, "tag", tag_info) } : {}),
      ...(repo_info ? { repo: repoOf(db, repo_info) } : {}),
    };
    return linksOf(db, where, event).map(describeLink);
  },
};

function checkLink(db, { tag, repo, priority, mode }) {
  if (!MERGE_MODES.includes(mode)) throw new Fault(`No such merge mode: ${mode}`);
  if (linksOf(db, { tag, priority }).some((link) => link.repo !== repo))
    throw new Fault(`tag ${tag.name} already associated with an external repo at priority ${priority}`);
}

function existingLink({ db, user }, { tag_info, repo_info }) {
  requirePerm(user, "tag");
  const [tag, repo] = [tagOf(db, tag_info), repoOf(db, repo_info)];
  const [link] = linksOf(db, { tag, repo });
  return link ?? absent(true, `external repo ${repo.name} not associated with tag ${tag.name}`);
}

export const writes = {
  createExternalRepo({ db, user }, { name, url }) {
    requirePerm(user, "admin");
    checkName(name);
    if (lookUp(db, "external_repo", name)) throw new Fault(`An external repo named "${name}" already exists`);
    return describeRepo(Object.assign(ensure(db, "external_repo", name), { url: url.replace(/\/?$/, "/"), rpms: [] }));
  },
  addExternalRepoToTag({ db, user }, { tag_info, repo_info, priority, merge_mode, arches }) {
    requirePerm(user, "tag");
    const [tag, repo] = [tagOf(db, tag_info), repoOf(db, repo_info)];
    if (linksOf(db, { tag, repo }).length > 0)
      throw new Fault(`tag ${tag.name} already associated with external repo ${repo.name}`);
    const link = { tag, repo, priority, mode: merge_mode ?? "koji", arches };
    checkLink(db, link);
    create(db, "tagExternalRepos", link);
  },
  editTagExternalRepo(context, args) {
    const { tag, repo, ...old } = existingLink(context, args);
    const fields = {
      priority: args.priority ?? old.priority,
      mode: args.merge_mode ?? old.mode,
      arches: args.arches ?? old.arches,
    };
    if (Object.keys(fields).every((key) => fields[key] === old[key])) return false;
    checkLink(context.db, { tag, repo, ...fields });
    replace(context.db, "tagExternalRepos", { tag, repo }, fields);
    return true;
  },
  removeExternalRepoFromTag: (context, args) => void revoke(context.db, existingLink(context, args)),
};
