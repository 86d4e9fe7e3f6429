import { timeText } from "../database.js";
import { absent, applyQueryOptions } from "../query.js";

const State = { BUILDING: 2, EXPIRED: 3 };

function describeBuildroot({ id, task, repo, arch, created }) {
  return {
    ...{ id, br_type: 0, cg_id: null, cg_name: null, cg_version: null, extra: null },
    ...{ arch, container_arch: arch, container_type: "chroot", host_os: null, host_arch: null },
    ...{ host_id: 1, host_name: "builder", task_id: task.id },
    state: task.completed === null ? State.BUILDING : State.EXPIRED,
    ...{ repo_id: repo.id, repo_state: repo.state, tag_id: repo.tag.id, tag_name: repo.tag.name },
    ...{ repo_create_event_id: repo.event.id, repo_create_event_time: timeText(repo.event.ts) },
    ...{ create_event_id: created.id, create_event_time: timeText(created.ts), create_ts: created.ts },
    ...{ retire_event_id: null, retire_event_time: timeText(task.completed), retire_ts: task.completed },
  };
}

// The buildroots of content generators have no task, and are left out.
const ofTasks = (db) => db.buildroots.filter((root) => root.task);

export const reads = {
  getBuildroot({ db }, { buildrootID, strict }) {
    const root = ofTasks(db).find(({ id }) => id === buildrootID);
    return root ? describeBuildroot(root) : absent(strict, `No such buildroot: ${buildrootID}`);
  },
  listBuildroots({ db }, { tagID, rpmID, taskID, buildrootID, repoID, queryOpts }) {
    const wanted = ({ id, task, repo, listing }) =>
      [buildrootID ?? id].flat().includes(id) &&
      (taskID ?? task.id) === task.id &&
      (repoID ?? repo.id) === repo.id &&
      (tagID ?? repo.tag.id) === repo.tag.id &&
      (rpmID === null || listing.has(db.rpms[rpmID - 1]));
    return applyQueryOptions(ofTasks(db).filter(wanted).map(describeBuildroot), queryOpts);
  },
};
