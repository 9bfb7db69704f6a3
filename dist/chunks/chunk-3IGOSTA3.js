import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ignoreUnhandled
} from "./chunk-ZXCHEC57.js";
import {
  parseLocation,
  readFirst,
  readLocation
} from "./chunk-WUW3J7QN.js";
import {
  ConfigError,
  DraftwrightError
} from "./chunk-M67WK6PY.js";

// src/config/load.ts
var spellings = (name) => [`.github/${name}.yml`, `.github/${name}.yaml`];
var CONFIG_PATHS = ["draftwright", "release-drafter", "release"].flatMap(spellings);
var defaults = async () => (await import("./config-6XPDRMEO.js")).defaultConfig();
async function loadConfig(files, explicitPath, log) {
  const found = await (explicitPath === void 0 ? search(files) : findNamed(files, explicitPath));
  if (!found) {
    log.info("There is no config file, so the defaults apply.");
    return defaults();
  }
  const { readConfig } = await import("./read-config-A3PJXTBJ.js");
  try {
    return await readConfig(found, files, log);
  } catch (error) {
    const isStray = explicitPath === void 0 && spellings("release").includes(found.name);
    if (!isStray || !(error instanceof DraftwrightError)) throw error;
    log.warn(`${found.name} cannot be followed, so the defaults apply. ${error.message}`);
    return defaults();
  }
}
async function search(files) {
  const owners = ignoreUnhandled(readFromOwner(files, spellings("release-drafter")));
  return await readFirst(files, { repository: null, ref: null }, CONFIG_PATHS) ?? owners;
}
async function findNamed(files, name) {
  const location = parseLocation(name, files.repository);
  const isBareName = /^[\w.-]+$/.test(name);
  const found = await readLocation(files, location) ?? (isBareName ? await readFromOwner(files, [`.github/${name}`]) : null);
  if (found) return found;
  const hint = location.repository === null ? "Give its path from the repository's root, or name none to have one searched for." : `Check the path, and that a token is given which can read ${location.repository}.`;
  throw new ConfigError(`The config file ${name} was not found. ${hint}`);
}
async function readFromOwner(files, paths) {
  if (files.repository?.forge !== "github") return null;
  return readFirst(files, { repository: `${files.repository.owner}/.github`, ref: null }, paths);
}

export {
  CONFIG_PATHS,
  loadConfig
};
