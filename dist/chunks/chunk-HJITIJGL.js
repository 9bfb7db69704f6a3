import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";

// src/action/event.ts
import { existsSync, readFileSync } from "node:fs";
function readEvent() {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: repository } = process.env;
  const { GITHUB_REF: ref = "", GITHUB_SHA: sha = "" } = process.env;
  if (!repository) {
    throw new DraftwrightError(
      'GITHUB_REPOSITORY is not set. Outside a workflow, run "draftwright preview" instead.'
    );
  }
  const payload = path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  return { name, payload, repository, ref, sha };
}
var branchOf = (ref) => /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? null;
var tagOf = (ref) => /^refs\/tags\/(.+)/.exec(ref)?.[1] ?? null;
function dispatchedVersion({ payload }) {
  const version = payload.inputs?.version;
  return typeof version === "string" && version.trim() !== "" ? version.trim() : void 0;
}

export {
  readEvent,
  branchOf,
  tagOf,
  dispatchedVersion
};
