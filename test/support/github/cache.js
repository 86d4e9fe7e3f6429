const TWIRP = "^POST /twirp/github.actions.results.api.v1.CacheService/";

/**
 * The cache's protocol 2, with the rules that GitHub documents and act lacks: a key can be taken once in a ref, an
 * entry counts only when finished, and a job sees its own ref before those that its token names, and no other.
 */
export function cacheRoutes(github) {
  const refsOf = ({ token }) => JSON.parse(Buffer.from(token.split(".")[1], "base64url")).refs;
  const blobUrl = (entry) => `${github.url}/account/cache/${github.cache.indexOf(entry)}`;
  const own = (call) => {
    const { key, version } = call.json();
    return github.cache.find(
      (entry) => entry.ref === refsOf(call)[0] && entry.key === key && entry.version === version,
    );
  };
  const find = (call) => {
    const { key, restore_keys = [], version } = call.json();
    for (const ref of refsOf(call)) {
      const visible = github.cache.filter((entry) => entry.finished && entry.ref === ref && entry.version === version);
      const entry = [
        visible.find((candidate) => candidate.key === key),
        ...[key, ...restore_keys].map((prefix) => visible.findLast((candidate) => candidate.key.startsWith(prefix))),
      ].find(Boolean);
      if (entry) return { json: { ok: true, matched_key: entry.key, signed_download_url: blobUrl(entry) } };
    }
    return { json: { ok: false } };
  };
  const create = (call) => {
    if (own(call)) return { status: 409, json: { code: "already_exists", msg: "cache entry already exists" } };
    github.cache.push({ ...call.json(), ref: refsOf(call)[0], finished: false });
    return { json: { ok: true, signed_upload_url: blobUrl(github.cache.at(-1)) } };
  };
  const upload = ({ bytes }, index) => {
    github.cache[index].archive = bytes.toString("base64");
    return { status: 201 };
  };
  const finish = (call) => {
    own(call).finished = true;
    return { json: { ok: true, entry_id: String(github.cache.indexOf(own(call)) + 1) } };
  };
  return [
    [new RegExp(`${TWIRP}GetCacheEntryDownloadURL$`), find],
    [new RegExp(`${TWIRP}CreateCacheEntry$`), create],
    [new RegExp(`${TWIRP}FinalizeCacheEntryUpload$`), finish],
    [/^PUT \/account\/cache\/(\d+)$/, upload],
    [/^GET \/account\/cache\/(\d+)$/, (_, index) => ({ bytes: Buffer.from(github.cache[index].archive, "base64") })],
  ];
}
