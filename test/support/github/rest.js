export const NOT_FOUND = { status: 404, json: { message: "Not Found" } };
const FORBIDDEN = { status: 403, json: { message: "Resource not accessible by integration" } };

/** The tokens that the stand-in knows. Only a person's may ask for `/user`. */
const TOKENS = new Map([
  ["workflow-token", { login: "github-actions[bot]", writes: true }],
  ["read-only-token", { login: "github-actions[bot]" }],
  ["app-token", { login: "modules[bot]", writes: true }],
  ["personal-token", { login: "maintainer", writes: true, person: true }],
]);

/**
 * `comments` is a list, `files` maps a commit to its files, and `head` is the pull request's. Each of `outages`,
 * `{ line, status, headers, done }`, fails one call that matches `line`; with `done`, after doing its work.
 */
export function restRoutes(github) {
  const write = (call, change) => {
    const { login, writes } = TOKENS.get(call.token);
    if (!writes) return FORBIDDEN;
    const { body } = call.json();
    if (body.length > 65_536) return { status: 422, json: { message: "Body is too long" } };
    return { json: change(body, login) };
  };
  const create = (call, issue) =>
    write(call, (body, login) => {
      github.comments.push({ id: github.comments.length + 1, issue: Number(issue), body, user: { login } });
      return github.comments.at(-1);
    });
  const update = (call, id) =>
    write(call, (body) =>
      Object.assign(
        github.comments.find((comment) => comment.id === Number(id)),
        { body },
      ),
    );
  const list = (call, issue) =>
    page(
      call,
      github.comments.filter((comment) => comment.issue === Number(issue)),
    );
  const contents = ({ query }, path) => {
    const text = github.files[query.get("ref")]?.[path];
    if (text === undefined) return NOT_FOUND;
    return { json: { type: "file", encoding: "base64", content: Buffer.from(text).toString("base64") } };
  };
  return [
    [/^GET \/user$/, ({ token }) => (TOKENS.get(token).person ? { json: TOKENS.get(token) } : FORBIDDEN)],
    [/^POST \/graphql$/, ({ token }) => ({ json: { data: { viewer: { login: TOKENS.get(token).login } } } })],
    [/^GET \/repos\/acme\/app\/issues\/(\d+)\/comments$/, list],
    [/^POST \/repos\/acme\/app\/issues\/(\d+)\/comments$/, create],
    [/^PATCH \/repos\/acme\/app\/issues\/comments\/(\d+)$/, update],
    [/^GET \/repos\/acme\/app\/pulls\/7$/, () => (github.head ? { json: { head: { sha: github.head } } } : NOT_FOUND)],
    [/^GET \/repos\/acme\/app\/contents\/(.+)$/, contents],
    [
      /^GET \/repos\/acme\/app\/git\/commits\/(\w+)$/,
      (_, sha) => (sha in github.files ? { json: { sha } } : NOT_FOUND),
    ],
  ].map(([pattern, answer]) => [pattern, authorised(unlessOut(github, answer))]);
}

function unlessOut(github, answer) {
  return (call, ...parts) => {
    const index = github.outages?.findIndex(({ line }) => line.test(github.requests.at(-1).line)) ?? -1;
    if (index < 0) return answer(call, ...parts);
    const [{ status = 502, headers, done }] = github.outages.splice(index, 1);
    if (done) answer(call, ...parts);
    return { status, headers, json: { message: "Server Error" } };
  };
}

export function authorised(answer) {
  return (call, ...parts) =>
    TOKENS.has(call.token) ? answer(call, ...parts) : { status: 401, json: { message: "Bad credentials" } };
}

/** One page of a list, with the link to the next. `key` is for lists that come wrapped in an object. */
export function page({ url, query }, items, key) {
  const [size, number] = [Math.min(100, Number(query.get("per_page") ?? 30)), Number(query.get("page") ?? 1)];
  const part = items.slice((number - 1) * size, number * size);
  query.set("page", number + 1);
  return {
    json: key ? { total_count: items.length, [key]: part } : part,
    headers: number * size < items.length ? { link: `<${url}>; rel="next"` } : {},
  };
}
