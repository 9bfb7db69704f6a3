import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  lookUp,
  present
} from "./chunk-4UGTFRNH.js";
import {
  GitHubError,
  ifTooComplex
} from "./chunk-3LSZI4AT.js";

// src/github/releases.ts
var FIELDS = "databaseId tagName description isDraft";
var FEWEST_LISTED = 5;
var BY_TAG = {
  name: "ReleasesByTag",
  keyType: "String!",
  field: (tag) => `release(tagName: ${tag}) { ${FIELDS} }`,
  batchSize: 25
};
async function lookUpReleases(github, tags) {
  return (await lookUp(github, BY_TAG, tags)).flatMap((node) => node ?? []);
}
function newestReleases(github, count) {
  const query = `query Releases($owner: String!, $name: String!, $count: Int!) { repository(owner: $owner, name: $name) {
    releases(first: $count, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { ${FIELDS} } }
  } }`;
  const listing = github.query(query, { count }, { hasFallback: true }).then(({ repository }) => present(repository?.releases));
  return ifTooComplex(listing, async () => {
    if (count > 2 * FEWEST_LISTED) return newestReleases(github, 2 * FEWEST_LISTED);
    const releases = await github.rest(
      "GET /repos/{owner}/{repo}/releases",
      { per_page: FEWEST_LISTED },
      { hasFallback: true }
    );
    return releases.map(({ id, tag_name, body, draft }) => ({
      databaseId: id,
      tagName: tag_name,
      description: body ?? null,
      isDraft: draft
    }));
  });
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
  FEWEST_LISTED,
  lookUpReleases,
  newestReleases,
  readRelease,
  publishedRelease
};
