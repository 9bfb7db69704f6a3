import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  lookUp
} from "./chunk-Q4YTBM4S.js";
import {
  GitHubError
} from "./chunk-4W644SDK.js";

// src/github/releases.ts
var BY_TAG = {
  name: "ReleasesByTag",
  keyType: "String!",
  field: (tag) => `release(tagName: ${tag}) { databaseId tagName description isDraft }`,
  batchSize: 25
};
async function lookUpReleases(github, tags) {
  return (await lookUp(github, BY_TAG, tags)).flatMap((node) => node ?? []);
}
var readRelease = (github, id) => readOne(github, "GET /repos/{owner}/{repo}/releases/{release_id}", { release_id: id });
var publishedRelease = (github, tag) => readOne(github, "GET /repos/{owner}/{repo}/releases/tags/{tag}", { tag });
async function readOne(github, route, parameters) {
  try {
    return await github.rest(route, parameters);
  } catch (error) {
    if (error instanceof GitHubError && error.status === 404) return null;
    throw error;
  }
}

export {
  lookUpReleases,
  readRelease,
  publishedRelease
};
