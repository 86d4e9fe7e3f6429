import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { authorised, NOT_FOUND, page } from "./rest.js";

const TWIRP = "^POST /twirp/github.actions.results.api.v1.ArtifactService/";

/**
 * `runs` are `{ id, workflow, event, fork, head_branch }`, newest first, where `workflow` is `owner/repo/file`. `artifacts` are
 * `{ name, files, run }`, without `run` for the current one; `digest` and `size` may be given to be wrong.
 */
export function artifactRoutes(github) {
  const described = (run) =>
    github.artifacts.flatMap((artifact, index) => {
      const zip = zipOf(artifact.files);
      const digest = `sha256:${createHash("sha256").update(zip).digest("hex")}`;
      return artifact.run === run ? [{ id: index + 1, digest, size: zip.length, ...artifact }] : [];
    });
  const blobUrl = (id) => `${github.url}/account/artifacts/${id}.zip`;
  const runs = (call, repository, file) => {
    const found = github.runs.filter(({ workflow }) => workflow === `${repository}/${file}`);
    const listed = found.map((run) => ({
      head_branch: "main",
      ...run,
      repository: { id: 1 },
      head_repository: { id: run.fork ? 2 : 1 },
    }));
    return found.length > 0
      ? page(
          call,
          listed.filter((run) => run.head_branch === (call.query.get("branch") ?? run.head_branch)),
          "workflow_runs",
        )
      : NOT_FOUND;
  };
  const ofRun = (call, run) => {
    const found = described(Number(run)).filter(({ name }) => name === call.query.get("name"));
    return { json: { artifacts: found.map((artifact) => ({ ...artifact, size_in_bytes: artifact.size })) } };
  };
  const ofThisRun = (call) => {
    const { name_filter, id_filter } = call.json();
    const found = described(undefined).filter(({ name, id }) => name === name_filter || String(id) === id_filter);
    return {
      json: { artifacts: found.map(({ id, name, size, digest }) => ({ database_id: id, name, size, digest })) },
    };
  };
  const signed = (call) => {
    const { id } = described(undefined).find(({ name }) => name === call.json().name);
    return { json: { signed_url: blobUrl(id) } };
  };
  return [
    [/^GET \/repos\/[^/]+\/[^/]+$/, authorised(() => ({ json: { default_branch: "main" } }))],
    [/^GET \/repos\/(.+)\/actions\/workflows\/(.+)\/runs$/, authorised(runs)],
    [/^GET \/repos\/.+\/actions\/runs\/(\d+)\/artifacts$/, authorised(ofRun)],
    [/^GET \/repos\/.+\/artifacts\/(\d+)\/zip$/, (_, id) => ({ status: 302, headers: { location: blobUrl(id) } })],
    [new RegExp(`${TWIRP}ListArtifacts$`), ofThisRun],
    [new RegExp(`${TWIRP}GetSignedArtifactURL$`), signed],
    [/^GET \/account\/artifacts\/(\d+)\.zip$/, (_, id) => ({ bytes: zipOf(github.artifacts[id - 1].files) })],
  ];
}

/** Uncompressed entries and an end mark: all that a streaming reader looks at. */
function zipOf(files) {
  const entries = Object.entries(files).flatMap(([path, text]) => {
    const [name, content, header] = [Buffer.from(path), Buffer.from(text), Buffer.alloc(30)];
    header.write("PK\x03\x04\x14");
    header.writeUInt32LE(crc32(content), 14);
    header.writeUInt32LE(content.length, 18);
    header.writeUInt32LE(content.length, 22);
    header.writeUInt16LE(name.length, 26);
    return [header, name, content];
  });
  return Buffer.concat([...entries, Buffer.from("PK\x05\x06"), Buffer.alloc(18)]);
}
