import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  fullName
} from "./chunk-KN7LHZTU.js";

// src/config/location.ts
import { posix } from "node:path";
var IN_REPOSITORY = /^(?:github:)?((?:[\w.-]+\/)?[\w.-]{2,})?:(.+)$/;
function parseLocation(text, home) {
  if (text.startsWith("file:")) return { repository: null, ref: null, path: text.slice("file:".length) };
  const [, name, rest = text] = IN_REPOSITORY.exec(text) ?? [];
  const [, path = rest, ref = null] = /^(.+?\.(?:ya?ml|json))@(.+)$/i.exec(rest) ?? [];
  if (name === void 0 || name === "github")
    return { repository: ref !== null && home ? fullName(home) : null, ref, path };
  return { repository: name.includes("/") || !home ? name : `${home.owner}/${name}`, ref, path };
}
function readLocation(files, location) {
  const path = location.path.replaceAll("\\", "/").replace(/^\.\//, "");
  const paths = path.startsWith("/") ? [path, path.slice(1)] : [path, posix.join(".github", path)];
  return readFirst(files, location, paths);
}
async function readFirst(files, { repository, ref }, paths) {
  const found = await (repository === null ? files.read(paths) : files.readFrom(repository, ref, paths));
  for (const path of paths) {
    const bytes = found.get(path);
    if (bytes) return { name: repository === null ? path : `${repository}:${path}`, bytes };
  }
  return null;
}

export {
  parseLocation,
  readLocation,
  readFirst
};
