import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  factsOf
} from "./chunk-NWI36IAH.js";
import {
  lookUpReleases,
  newestReleases,
  readRelease
} from "./chunk-HE2WKDTU.js";

// src/releases/read.ts
function summary(id, tag, body, isDraft) {
  return { id, tag, body, isDraft, facts: isDraft ? factsOf(body) : null, target: null };
}
var fromNode = ({ databaseId, tagName, description, isDraft }) => summary(databaseId, tagName, description ?? "", isDraft);
function toStored(release) {
  return {
    ...summary(release.id, release.tag_name, release.body ?? "", release.draft),
    target: release.target_commitish,
    name: release.name ?? "",
    prerelease: release.prerelease,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: release.assets.map(({ name }) => name)
  };
}
var listReleases = async (github, count) => (await newestReleases(github, count)).map(fromNode);
var releasesByTag = async (github, tags) => (await lookUpReleases(github, tags)).map(fromNode);
async function releaseById(github, id) {
  const release = await readRelease(github, id);
  return release && toStored(release);
}

export {
  toStored,
  listReleases,
  releasesByTag,
  releaseById
};
