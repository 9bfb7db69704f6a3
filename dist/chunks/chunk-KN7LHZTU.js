import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/repository.ts
var PATHS = {
  github: {
    pull: "pull",
    issue: "issues",
    commit: "commit",
    commits: "commits",
    compare: "compare",
    release: "releases/tag"
  },
  gitea: {
    pull: "pulls",
    issue: "issues",
    commit: "commit",
    commits: "commits",
    compare: "compare",
    release: "releases/tag"
  },
  gitlab: {
    pull: "-/merge_requests",
    issue: "-/issues",
    commit: "-/commit",
    commits: "-/commits",
    compare: "-/compare",
    release: "-/releases"
  }
};
var fullName = ({ owner, name }) => `${owner}/${name}`;
function pageUrl(repository, page, id) {
  const path = encodeURIComponent(id).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
  return `${repository.url}/${PATHS[repository.forge][page]}/${path}`;
}

export {
  fullName,
  pageUrl
};
