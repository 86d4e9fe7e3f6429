import { posix } from "node:path";
import { now } from "../database.js";
import { Code, Fault, pythonError, repr } from "../faults.js";
import { requireLogin } from "../rights.js";
import { digest } from "../rpm-file.js";

function adler32(content) {
  let [low, high] = [1, 0];
  for (const byte of content) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return (high * 65536 + low).toString(16).padStart(8, "0");
}

export function checksum(type, content) {
  if (type === "adler32") return adler32(content);
  if (!["md5", "sha1", "sha256"].includes(type)) throw new Fault(`Unsupported verify type: ${type}`);
  return digest(type, content);
}

function uploadPath(directory, name) {
  if (name.includes("/") || name.startsWith(".")) throw new Fault(`Invalid upload filename: ${name}`);
  if (posix.normalize(directory).startsWith("..")) throw new Fault(`Invalid upload directory: ${directory}`);
  return posix.join("work", directory, name);
}

/** The first user to write to a directory owns it. */
function claimPath({ db, user }, directory, name) {
  const path = uploadPath(directory, name);
  const key = posix.dirname(path);
  if ((db.uploadOwners.get(key) ?? user) !== user) throw new Fault(`Invalid upload directory, not owner: ${directory}`);
  db.uploadOwners.set(key, user);
  return path;
}

function writeAt(old, offset, chunk) {
  const content = Buffer.concat([old], Math.max(old.length, offset + chunk.length));
  chunk.copy(content, offset);
  return content;
}

const NOTHING = Buffer.alloc(0);

/** The POST of application/octet-stream. */
export function rawUpload(context, query, body) {
  if (!context.user) throw new Fault("you must be logged-in to upload a file", Code.notAllowed);
  if (!query.get("filename")) throw pythonError("KeyError", repr("filename"));
  const { files } = context.db;
  const path = claimPath(context, query.get("filepath") ?? "", query.get("filename"));
  const [verify, overwrite, wanted] = [
    query.get("fileverify") ?? "",
    query.get("overwrite"),
    Number(query.get("offset")),
  ];
  if (files.has(path) && wanted === 0 && !overwrite) throw new Fault(`upload path exists: <topdir>/${path}`);
  const sum = verify ? { hexdigest: checksum(verify, body) } : {};
  const old = files.get(path) ?? NOTHING;
  const offset = wanted === -1 ? old.length : wanted;
  files.set(path, writeAt(overwrite ? old.subarray(0, offset) : old, offset, body));
  return { size: body.length, fileverify: verify, offset, ...sum };
}

export const reads = {
  checkUpload({ db }, { path, name, verify }) {
    const content = db.files.get(uploadPath(path, name));
    if (!content) return null;
    const sum = verify ? { sumlength: content.length, hexdigest: checksum(verify, content) } : {};
    return { size: content.length, mtime: now(db), ...sum };
  },
};

export const writes = {
  // It changes no row, so a resend with the same call number runs again, and finds the file there.
  uploadFile(context, { path: directory, name, size, md5sum, offset, data, checksum: given }) {
    requireLogin(context.user);
    if (typeof data !== "string") {
      throw pythonError("TypeError", "argument should be a bytes-like object or ASCII string, not 'Binary'");
    }
    const { files } = context.db;
    const chunk = Buffer.from(data, "base64");
    const sum = given ?? md5sum;
    const [type, expected] = typeof sum === "string" ? ["md5", sum] : (sum ?? []);
    const isWhole = (content) =>
      Number(size ?? content.length) === content.length && (!type || checksum(type, content) === expected);
    // At offset -1 the chunk is the last, and size and checksum are the whole file's.
    const isLast = Number(offset) === -1;
    if (!isLast && !isWhole(chunk)) return false;
    const path = claimPath(context, directory, name);
    const isFirst = Number(offset) === 0;
    if (isFirst && files.has(path) && !name.endsWith(".log")) throw new Fault(`file already exists: <topdir>/${path}`);
    const old = isFirst || (isLast && size === chunk.length) ? NOTHING : (files.get(path) ?? NOTHING);
    files.set(path, writeAt(old, isLast ? old.length : Number(offset), chunk));
    return !isLast || isWhole(files.get(path));
  },
};
