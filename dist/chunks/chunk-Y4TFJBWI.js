import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  groupBy,
  unique
} from "./chunk-XYOVC2WM.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

// src/history/history.ts
var UnknownRevisionError = class extends DraftwrightError {
  constructor(revision) {
    const name = revision.replace(/^refs\/(?:tags|heads)\//, "");
    super(
      `There is no tag, branch or commit "${name}". Check its spelling; in a clone, run "git fetch --tags".`
    );
  }
};

// src/changes/graph.ts
var LONG_LIVED = /^(?:develop(?:ment)?|devel|dev|main|master|trunk|next|staging|stable|beta|canary|releases?(?:[/-].*)?|v?\d+(?:\.\d+)*(?:\.x)?(?:-dev|-stable)?)$/i;
var MERGED_BRANCH = /^Merge (?:(?:remote-tracking )?branch '(?:origin\/|upstream\/)?|tag '|pull request #\d+ from [^/\s]+\/)([^'\s]+)/;
var isLongLived = (branch) => LONG_LIVED.test(branch ?? "");
function tipsOf(commits) {
  const parents = new Set(commits.flatMap((commit) => commit.parents));
  return commits.filter(({ sha }) => !parents.has(sha));
}
function forkPoints(commits) {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const onBranch = new Set(tipsOf(commits).map(({ sha }) => sha));
  const forks = [];
  for (const sha of onBranch) {
    const { parents = [], subject = "" } = bySha.get(sha) ?? {};
    const followed = isLongLived(MERGED_BRANCH.exec(subject)?.[1]) ? parents : parents.slice(0, 1);
    for (const parent of followed) {
      if (bySha.has(parent)) onBranch.add(parent);
      else if (parent === parents[0]) forks.push(parent);
    }
  }
  return unique(forks);
}
function descendantsOf(ancestor, commits) {
  const children = groupBy(
    commits.flatMap(({ sha, parents }) => parents.map((parent) => ({ sha, parent }))),
    ({ parent }) => parent
  );
  const found = /* @__PURE__ */ new Set([ancestor]);
  for (const sha of found) for (const child of children.get(sha) ?? []) found.add(child.sha);
  found.delete(ancestor);
  return found;
}

export {
  isLongLived,
  tipsOf,
  forkPoints,
  descendantsOf,
  UnknownRevisionError
};
