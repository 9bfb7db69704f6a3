import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  boolean,
  looseObject,
  number,
  string
} from "./chunk-XEU4LRZQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

// src/action/event.ts
import { existsSync, readFileSync } from "node:fs";
var part = (type) => type.optional().catch(void 0);
var payloadSchema = looseObject({
  action: part(string()),
  deleted: part(boolean()),
  inputs: part(looseObject({ version: part(string()) })),
  repository: part(looseObject({ default_branch: part(string()) })),
  release: part(looseObject({ id: number(), tag_name: string(), target_commitish: part(string()) })),
  workflow_run: part(
    looseObject({
      event: string(),
      conclusion: part(string()),
      head_branch: part(string()),
      head_sha: string(),
      head_repository: part(looseObject({ full_name: string() }))
    })
  )
});
function readEvent() {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: repository } = process.env;
  const { GITHUB_REF: ref = "", GITHUB_SHA: sha = "" } = process.env;
  if (!repository) {
    throw new DraftwrightError(
      'GITHUB_REPOSITORY is not set. Outside a workflow, run "draftwright preview" instead.'
    );
  }
  const payload = path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  return { name, payload: payloadSchema.parse(payload), repository, ref, sha };
}
var branchOf = (ref) => /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? null;

export {
  readEvent,
  branchOf
};
