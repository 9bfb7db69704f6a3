import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  lookUpReleases,
  readRelease
} from "./chunk-NJHPIZRZ.js";
import {
  factsOf
} from "./chunk-EPSXAQV5.js";

// src/releases/read.ts
function sighting(id, tag, body, isDraft) {
  return { id, tag, body, isDraft, facts: isDraft ? factsOf(body) : null, target: null };
}
function toStored(release) {
  return {
    ...sighting(release.id, release.tag_name, release.body ?? "", release.draft),
    target: release.target_commitish,
    name: release.name ?? "",
    prerelease: release.prerelease,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: release.assets.map(({ name }) => name)
  };
}
async function listReleases(github, count) {
  return (await github.rest("GET /repos/{owner}/{repo}/releases", { per_page: count })).map(
    toStored
  );
}
async function releasesByTag(github, tags) {
  const nodes = await lookUpReleases(github, tags);
  return nodes.map((node) => sighting(node.databaseId, node.tagName, node.description ?? "", node.isDraft));
}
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
