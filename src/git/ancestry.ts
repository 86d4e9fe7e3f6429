import type { Finished } from "../host/program.js";

type Git = (args: readonly string[]) => Promise<Finished>;

/**
 * Whether `commit` is `ancestor` or descends from it, as far as one repository can tell. Where its history ends too
 * early, the answer is the commits at which it ends: `ancestor` lies behind one of them, or is no ancestor.
 */
export async function traceAncestry(git: Git, ancestor: string, commit: string): Promise<boolean | string[]> {
  const { status } = await git(["merge-base", "--is-ancestor", ancestor, commit]);
  if (status === 0) return true;
  // Status 1 means that both are here. No commit that `ancestor` descends from can have it behind itself.
  const ends = await git(["rev-list", "--max-parents=0", commit, ...(status === 1 ? [`^${ancestor}`] : []), "--"]);
  if (ends.status !== 0 || typeof status === "string") return [commit];
  const cuts: string[] = [];
  for (const end of ends.stdout.toString().match(/\w+/g) ?? []) {
    // A shallow repository shows a cut as a first commit; only the object itself still names its parents.
    const object = await git(["cat-file", "commit", end]);
    if (object.status !== 0 || /^tree \w+\nparent /.test(object.stdout.toString())) cuts.push(end);
  }
  return cuts.length > 0 && cuts;
}
