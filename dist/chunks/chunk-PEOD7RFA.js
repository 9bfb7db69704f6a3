import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  loadConfig
} from "./chunk-4LPFJII7.js";
import {
  listReleases
} from "./chunk-M5VF5MOD.js";
import {
  batchLoader
} from "./chunk-ZXCHEC57.js";
import {
  UnknownRevisionError,
  accountsIn,
  citedNumbers,
  coAuthorsOf,
  earliestMerges,
  filesFromCommits,
  isMerge,
  issuesClosedBy,
  lacksFiles,
  loginOf,
  mayCarry,
  messageOfCommit,
  placeCommits,
  presumeKnowledge,
  readLanding,
  splitMessage
} from "./chunk-R3A752CK.js";
import {
  MissingRepositoryError,
  lookUp,
  orWarn,
  present,
  requireQuota,
  toPerson
} from "./chunk-4UGTFRNH.js";
import {
  GitHubError,
  ifTooComplex,
  isTooComplex
} from "./chunk-3LSZI4AT.js";
import {
  isFullSha,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  MAX_SCANNED_LENGTH
} from "./chunk-TGT5LBZM.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  lazy,
  memoize
} from "./chunk-TK2MXF3D.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy,
  inBatches,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  DraftwrightError,
  HistoryError,
  UsageError,
  messageOf
} from "./chunk-NWKKIXTS.js";

// src/github/files.ts
var MAX_LISTED_FILES = 3e3;
var STATUSES = {
  added: "added",
  copied: "added",
  removed: "removed",
  deleted: "removed",
  renamed: "renamed"
};
var changedFile = (path, status) => ({
  path,
  status: STATUSES[status.toLowerCase()] ?? "modified"
});
async function existingFiles(revision, paths, read) {
  const contents = await read(paths.map((path) => ({ revision, path })));
  return new Map(paths.flatMap((path, at) => contents[at] ? [[path, contents[at]]] : []));
}
var readFiles = (github, revision, paths) => existingFiles(revision, paths, (files) => readVersions(github, files));
async function readVersions(github, files) {
  const field = (key) => `object(expression: ${key}) { ... on Blob { oid text isTruncated } }`;
  const keys = files.map(({ revision, path }) => `${revision}:${path}`);
  const nodes = await lookUp(
    github,
    { name: "Files", keyType: "String!", field, batchSize: 50 },
    keys
  );
  return Promise.all(nodes.map(async (node) => node?.oid ? bytesOf(github, node) : null));
}
async function bytesOf(github, { oid, text: text2, isTruncated }) {
  if (text2 !== null && !isTruncated && !text2.includes("\uFFFD")) return Buffer.from(text2);
  const blob = await github.rest("GET /repos/{owner}/{repo}/git/blobs/{sha}", {
    sha: oid
  });
  return Buffer.from(blob.content, "base64");
}
async function listFiles(github, revision) {
  const { tree, truncated } = await github.rest("GET /repos/{owner}/{repo}/git/trees/{revision}", { revision, recursive: 1 }, { hasFallback: true });
  if (truncated) {
    throw new HistoryError(
      "The repository has too many files for GitHub to list. Name the package's folder in `paths`."
    );
  }
  return tree.filter(({ type }) => type === "blob").map(({ path }) => path);
}
async function filesOfCommit(github, sha) {
  const files = [];
  for (let page = 1; files.length === (page - 1) * 300 && files.length < MAX_LISTED_FILES; page++) {
    const commit = await github.rest(
      "GET /repos/{owner}/{repo}/commits/{sha}",
      { sha, page },
      { hasFallback: true }
    );
    files.push(...commit.files ?? []);
  }
  return files.map(({ filename, status }) => changedFile(filename, status));
}
async function filesOfPull(github, number, fileCount) {
  const pages = Array.from(
    { length: Math.ceil(Math.min(fileCount, MAX_LISTED_FILES) / 100) },
    (_, at) => github.rest(
      "GET /repos/{owner}/{repo}/pulls/{number}/files",
      { number, page: at + 1, per_page: 100 },
      { hasFallback: true }
    )
  );
  return (await Promise.all(pages)).flat().map(({ filename, status }) => changedFile(filename, status));
}

// src/history/api/use-a-checkout.ts
var USE_A_CHECKOUT = "Check the repository out first, with `fetch-depth: 0`, so that git is asked instead.";

// src/history/api/added-lines.ts
async function readPatches(github, log, shas, path) {
  const affordable2 = shas.slice(0, Math.floor((github.quota("rest")?.remaining ?? Infinity) / 2));
  const answers = await Promise.all(affordable2.map((sha) => readPatch(github, sha, path)));
  const unread = shas.length - answers.filter((patch) => patch !== null).length;
  if (unread > 0) {
    log.notice(
      `What ${count(unread, "commit")} added to ${path} was not read, because of GitHub's limits. ` + USE_A_CHECKOUT
    );
  }
  return new Map(shas.flatMap((sha, at) => answers[at] ? [[sha, answers[at]]] : []));
}
async function readPatch(github, sha, path) {
  try {
    const { files = [] } = await github.rest(
      "GET /repos/{owner}/{repo}/commits/{sha}",
      { sha }
    );
    return files.find(({ filename }) => filename === path)?.patch ?? "";
  } catch (error) {
    if (error instanceof GitHubError) return null;
    throw error;
  }
}
async function commitsTouching(github, head, since, path) {
  const field = (key) => `object(oid: $head) { ... on Commit {
    history(first: 100, path: $path, since: $since, after: ${key}) { nodes { oid } pageInfo { hasNextPage endCursor } }
  } }`;
  const shared = {
    head: { type: "GitObjectID!", value: head },
    path: { type: "String!", value: path },
    since: { type: "GitTimestamp!", value: since }
  };
  const lookup = { name: "PathHistory", keyType: "String", field, shared, batchSize: 1, extra: true };
  const touching = /* @__PURE__ */ new Set();
  let cursor = null;
  for (let hasMore = true; hasMore; ) {
    const [node] = await lookUp(github, lookup, [cursor]);
    for (const { oid } of node?.history?.nodes ?? []) touching.add(oid);
    cursor = node?.history?.pageInfo.endCursor ?? null;
    hasMore = node?.history?.pageInfo.hasNextPage === true;
  }
  return touching;
}

// src/history/api/authors.ts
var WALKS_PER_QUERY = 50;
var MOST_ASKED_SINGLY = 100;
var GROUP_SIZE = 8;
var COMMITS_PER_GROUP = 20;
async function knownAuthors(github, tip, emails) {
  const isLarge = emails.length > MOST_ASKED_SINGLY;
  const ask = (groups2, count2) => lookUp(github, newestCommits(tip, count2), groups2);
  const groups = isLarge ? inBatches(emails, GROUP_SIZE) : [];
  const answers = await ask(groups, COMMITS_PER_GROUP);
  const verdicts = new Map(groups.flatMap((group, at) => settle(group, answers[at])));
  const open = emails.filter((email) => !verdicts.has(email));
  const singles = await ask(inBatches(open, 1), 1);
  for (const [at, email] of open.entries()) verdicts.set(email, Boolean(singles[at]?.history?.nodes.length));
  return new Set(emails.filter((email) => verdicts.get(email)));
}
function settle(group, matches) {
  if (!matches?.history) return [];
  const { nodes, pageInfo } = matches.history;
  const seen = new Set(nodes.map(({ author }) => author?.email ?? ""));
  const isWhole = !pageInfo.hasNextPage && [...seen].every((email) => group.includes(email));
  return group.filter((email) => isWhole || seen.has(email)).map((email) => [email, seen.has(email)]);
}
function newestCommits(tip, count2) {
  const field = (key) => `object(oid: $tip) { ... on Commit {
    history(first: ${count2}, author: { emails: ${key} }) { pageInfo { hasNextPage } nodes { author { email } } }
  } }`;
  const shared = { tip: { type: "GitObjectID!", value: tip } };
  return { name: "Authors", keyType: "[String!]", field, shared, batchSize: WALKS_PER_QUERY, extra: true };
}

// src/history/commit.ts
function utcDate(when) {
  const date = new Date(when);
  return (Number.isNaN(date.getTime()) ? /* @__PURE__ */ new Date(0) : date).toISOString().replace(/\.\d+Z$/, "Z");
}

// src/history/api/commits.ts
var PAGE_SIZE = 100;
var USE_A_SHORTER_RANGE = "Check the repository out first, with `fetch-depth: 0`, or name a later tag as `previous`.";
function compare(github, base, head, page, size = PAGE_SIZE) {
  return github.rest(
    "GET /repos/{owner}/{repo}/compare/{base}...{head}",
    {
      base,
      head,
      page,
      per_page: size
    },
    { hasFallback: page === 1, isBulk: page > 1 }
  );
}
var sharesNoHistory = (error) => error instanceof GitHubError && /no common ancestor/i.test(error.message);
async function listRange(github, base, head, limit) {
  const first = await ifTooComplex(
    compare(github, base, head, 1),
    () => firstPageWithoutDiff(github, base, head)
  );
  const fetchPage = async (page) => (await compare(github, base, head, page)).commits;
  const commits = await collect(github, first.commits, Math.min(totalOf(first), limit), fetchPage);
  return { commits, mergeBase: first.merge_base_commit.sha };
}
async function listPage(github, head, page) {
  const options = { sha: head, page, per_page: PAGE_SIZE };
  return (await github.rest("GET /repos/{owner}/{repo}/commits", options)).map(fromRest);
}
var totalOf = ({ total_commits, ahead_by = 0 }) => Math.max(total_commits, ahead_by);
var SECOND_PAGES = [1, 2, 4, 8, 16, 25, 50];
async function firstPageWithoutDiff(github, base, head) {
  const second = await compare(github, base, head, 2, 1);
  const sizes = SECOND_PAGES.slice(1).filter((size) => size < totalOf(second));
  const others = await Promise.all(sizes.map((size) => compare(github, base, head, 2, size)));
  const commits = uniqueBy(
    [second, ...others].flatMap((page) => page.commits),
    ({ sha }) => sha
  );
  if (totalOf(second) === 0) return second;
  const known = /* @__PURE__ */ new Set([second.merge_base_commit.sha, ...commits.map(({ sha }) => sha)]);
  const parents = commits.flatMap((commit) => commit.parents.map(({ sha }) => sha)).filter((sha) => !known.has(sha));
  for (const sha of totalOf(second) === 1 ? [head] : unique(parents)) {
    if (totalOf(await compare(github, base, sha, 2, 1)) !== 1) continue;
    const oldest = await github.rest("GET /repos/{owner}/{repo}/commits", { sha, per_page: 1 });
    return { ...second, commits: [...oldest, ...commits] };
  }
  return { ...second, commits };
}
async function listAll(github, head) {
  const fetchPage = (page) => github.rest("GET /repos/{owner}/{repo}/commits", { sha: head, page, per_page: PAGE_SIZE });
  const field = (key) => `object(oid: ${key}) { ... on Commit { history(first: 1) { totalCount } } }`;
  const [first, [node]] = await Promise.all([
    fetchPage(1),
    lookUp(
      github,
      { name: "CommitCount", keyType: "GitObjectID!", field, batchSize: 1 },
      [head]
    )
  ]);
  if (!node) throw new HistoryError(`GitHub could not count the commits of ${head}. ${USE_A_SHORTER_RANGE}`);
  return {
    commits: await collect(github, first, node.history.totalCount, fetchPage),
    mergeBase: null
  };
}
async function collect(github, first, total, fetchPage) {
  const pageCount = Math.ceil(total / PAGE_SIZE);
  requireQuota(github, "rest", pageCount - 1, `Listing ${count(total, "commit")}`, USE_A_SHORTER_RANGE);
  const later = await Promise.all(
    Array.from({ length: pageCount - 1 }, async (_, at) => (await fetchPage(at + 2)).map(fromRest))
  );
  const commits = uniqueBy([...first.map(fromRest), ...later.flat()], ({ sha }) => sha);
  if (commits.length < total) {
    throw new HistoryError(
      `GitHub counted ${count(total, "commit")} but listed only ${commits.length}, so the notes would have a gap. ${USE_A_SHORTER_RANGE}`
    );
  }
  return commits;
}
function fromRest({ sha, parents, author, commit }) {
  return {
    sha,
    parents: parents.map((parent) => parent.sha),
    ...splitMessage(commit.message),
    author: {
      name: commit.author?.name ?? "",
      email: commit.author?.email ?? "",
      login: author?.login ?? null
    },
    authoredAt: utcDate(commit.author?.date ?? 0),
    committedAt: utcDate(commit.committer?.date ?? 0)
  };
}
async function lookUpCommits(github, shas) {
  const field = (key) => `object(expression: ${key}) { ... on Commit {
    oid message authoredDate committedDate author { name email user { login } } parents(first: 10) { nodes { oid } }
  } }`;
  const nodes = await lookUp(
    github,
    { name: "Commits", keyType: "String!", field, batchSize: 50 },
    shas
  );
  return nodes.flatMap((node) => {
    if (!node?.oid) return [];
    return {
      sha: node.oid,
      parents: node.parents.nodes.map(({ oid }) => oid),
      ...splitMessage(node.message),
      author: {
        name: node.author?.name ?? "",
        email: node.author?.email ?? "",
        login: node.author?.user?.login ?? null
      },
      authoredAt: utcDate(node.authoredDate),
      committedAt: utcDate(node.committedDate)
    };
  });
}

// src/history/api/files.ts
async function withNeededFiles(github, log, changes, needOf) {
  const byNeed = groupBy(changes.filter(lacksFiles), needOf);
  const wanted = affordable(github, log, byNeed.get("required") ?? [], byNeed.get("helpful") ?? []);
  const [ofCommits, ofPulls] = await Promise.all([
    filesFromCommits(
      wanted.filter(({ files }) => files === null),
      (shas) => readDiffs(github, shas)
    ),
    Promise.all(wanted.flatMap((change) => change.files ? withPullFiles(github, change) : []))
  ]);
  const loaded = new Map(ofPulls.map((change) => [change.id, change]));
  for (const [change, files] of ofCommits) {
    const isCut = files.length >= MAX_LISTED_FILES;
    loaded.set(change.id, { ...change, files, fileCount: files.length + Number(isCut) });
  }
  const unread = wanted.filter(({ id, files }) => (loaded.get(id)?.files ?? files) === files).map(({ id }) => id);
  if (unread.length > 0)
    log.notice(`GitHub could not list the files of ${nameSome(unread)}, so the notes do without them.`);
  return changes.map((change) => loaded.get(change.id) ?? change);
}
async function readDiffs(github, shas) {
  const diffs = await Promise.all(
    shas.map((sha) => ifTooComplex(filesOfCommit(github, sha), () => null))
  );
  return new Map(shas.flatMap((sha, at) => diffs[at] ? [[sha, diffs[at]]] : []));
}
async function withPullFiles(github, change) {
  const number = change.backport?.startsWith("#") ? Number(change.backport.slice(1)) : change.pr;
  return number === null ? change : {
    ...change,
    files: await ifTooComplex(
      filesOfPull(github, number, change.fileCount),
      () => change.files
    )
  };
}
function affordable(github, log, required, helpful) {
  requireQuota(
    github,
    "rest",
    required.length,
    `Reading the files of ${count(required.length, "change")}`,
    USE_A_CHECKOUT
  );
  const spare = Math.floor(((github.quota("rest")?.remaining ?? Infinity) - required.length) / 2);
  if (helpful.length > spare) {
    log.warn(
      `To spare the rate limit, ${count(helpful.length - spare, "change")} were classified without their files. ${USE_A_CHECKOUT}`
    );
  }
  return [...required, ...helpful.slice(0, spare)];
}

// src/history/api/past.ts
var RESERVED_REQUESTS = 100;
async function latestCommits(github, head, count2) {
  const pageCount = Math.ceil(count2 / PAGE_SIZE);
  requireQuota(
    github,
    "rest",
    pageCount + RESERVED_REQUESTS,
    "With earlier commits, the rest of the run",
    USE_A_CHECKOUT
  );
  const pages = Array.from({ length: pageCount }, (_, at) => listPage(github, head, at + 1));
  return (await Promise.all(pages)).flat().slice(0, count2);
}
async function withSomeFiles(github, changes, most) {
  const field = (key) => `pullRequest(number: ${key}) { files(first: ${most}) { totalCount nodes { path changeType } } }`;
  const lookup = { name: "PastFiles", keyType: "Int!", field, batchSize: 50, extra: true };
  const numbers = changes.flatMap(({ pr }) => pr ?? []);
  const nodes = await lookUp(github, lookup, numbers);
  const byNumber = new Map(numbers.map((number, at) => [number, nodes[at]?.files]));
  return changes.map((change) => {
    const found = byNumber.get(change.pr ?? 0);
    if (!found) return change;
    const files = present(found).map(({ path, changeType }) => changedFile(path, changeType));
    return { ...change, files, fileCount: found.totalCount ?? files.length };
  });
}

// src/history/api/refs.ts
var CONTAINS = /^(?:ahead|identical)$/i;
async function listTagsAtOnce(github) {
  try {
    const refs = await github.rest(
      "GET /repos/{owner}/{repo}/git/matching-refs/tags",
      {},
      { hasFallback: true }
    );
    return refs.flatMap(({ ref }) => /^refs\/tags\/(.+)/.exec(ref)?.[1] ?? []);
  } catch (error) {
    if (isTooComplex(error)) return null;
    throw error instanceof GitHubError && error.status === 404 ? new MissingRepositoryError(github) : error;
  }
}
var TAG_PAGE = `query Tags($owner: String!, $name: String!, $after: String) { repository(owner: $owner, name: $name) {
  refs(refPrefix: "refs/tags/", first: 100, after: $after) { nodes { name } pageInfo { hasNextPage endCursor } }
} }`;
async function pageTags(github) {
  const tags = [];
  for (let after = null; ; ) {
    const { repository } = await ifTooComplex(
      github.query(TAG_PAGE, { after }),
      (cause) => {
        throw new HistoryError(`GitHub could not list the tags. ${USE_A_CHECKOUT}`, { cause });
      }
    );
    if (!repository) throw new MissingRepositoryError(github);
    tags.push(...repository.refs.nodes.map(({ name }) => name));
    if (!repository.refs.pageInfo.hasNextPage) return tags;
    after = repository.refs.pageInfo.endCursor;
  }
}
async function readDefaultBranch(github) {
  const { repository } = await github.query(
    "query DefaultBranch($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { defaultBranchRef { name } } }"
  );
  if (!repository) throw new MissingRepositoryError(github);
  return repository.defaultBranchRef?.name ?? null;
}
async function resolveRevisions(github, revisions) {
  const field = (key) => `object(expression: ${key}) { ...Peeled }`;
  const fragments2 = `fragment Peeled on GitObject {
    __typename oid ... on Tag { target { __typename oid ... on Tag { target { __typename oid } } } }
  }`;
  const nodes = await lookUp(
    github,
    { name: "Revisions", keyType: "String!", field, fragments: fragments2, batchSize: 100 },
    revisions
  );
  return nodes.map(
    (node) => [node, node?.target, node?.target?.target].find((each) => each?.__typename === "Commit")?.oid ?? null
  );
}
async function firstContained(github, head, revisions, resolve2) {
  const [tip] = isFullSha(head) ? [head] : await resolve2([head]);
  if (!tip) return null;
  for (const batch of inBatches(revisions, 25)) {
    const statuses = batch.every((revision) => revision.startsWith("refs/")) ? await compareRefs(github, tip, batch) : await Promise.all(batch.map((revision) => compareCommit(github, tip, revision)));
    const found = batch.find((_, at) => CONTAINS.test(statuses[at] ?? ""));
    if (found) return found;
  }
  return null;
}
async function compareRefs(github, head, refs) {
  const field = (key) => `ref(qualifiedName: ${key}) { compare(headRef: $head) { status } }`;
  const shared = { head: { type: "String!", value: head } };
  const lookup = { name: "Ancestry", keyType: "String!", field, shared, batchSize: refs.length };
  return (await lookUp(github, lookup, refs)).map(
    (node) => node?.compare?.status
  );
}
async function compareCommit(github, head, sha) {
  try {
    return (await compare(github, sha, head, 2, 1)).status;
  } catch (error) {
    if (sharesNoHistory(error) || error instanceof GitHubError && error.status === 404) return void 0;
    throw error;
  }
}

// src/history/api/history.ts
var FIRST_COMMITS = 300;
var isRefused = (error) => error instanceof GitHubError && [404, 422].includes(error.status);
function needsCheckout(cause) {
  throw new HistoryError(`${cause.message} ${USE_A_CHECKOUT}`, { cause });
}
function apiHistory(github, log, knownDefaultBranch) {
  const resolve2 = batchLoader(
    (revision) => revision,
    (revisions) => ifTooComplex(resolveRevisions(github, revisions), needsCheckout)
  );
  async function shaOf(revision) {
    const [sha] = isFullSha(revision) ? [revision] : await resolve2([revision]);
    if (!sha) throw new UnknownRevisionError(revision);
    return sha;
  }
  async function listBetween(base, head, limit) {
    try {
      return await listRange(github, base, head, limit);
    } catch (error) {
      if (!isRefused(error) || sharesNoHistory(error) || [base, head].every(isFullSha)) throw error;
      const [from, to] = await Promise.all([shaOf(base), shaOf(head)]);
      return listRange(github, from, to, limit);
    }
  }
  async function range(base, head) {
    try {
      return await (base === null ? listAll(github, await shaOf(head)) : listBetween(base, head, Infinity));
    } catch (error) {
      if (base !== null && sharesNoHistory(error)) return range(null, head);
      if (!isRefused(error) && !isTooComplex(error)) throw error;
      throw new HistoryError(`The commits could not be listed. ${messageOf(error)} ${USE_A_SHORTER_RANGE}`, {
        cause: error
      });
    }
  }
  const authorsAt = memoize(
    (tip) => batchLoader(
      (email) => email,
      async (emails) => {
        const known = await knownAuthors(github, tip, emails);
        return emails.map((email) => known.has(email));
      }
    )
  );
  async function newestUntil(tip, date) {
    const field = (key) => `object(oid: $tip) { ... on Commit { history(first: 1, until: ${key}) { nodes { oid } } } }`;
    const shared = { tip: { type: "GitObjectID!", value: tip } };
    const lookup = { name: "History", keyType: "GitTimestamp!", field, shared, batchSize: 1 };
    const [node] = await lookUp(github, lookup, [utcDate(date)]);
    return node?.history?.nodes[0]?.oid ?? null;
  }
  return {
    tags: lazy(async () => await listTagsAtOnce(github) ?? pageTags(github)),
    defaultBranch: lazy(async () => knownDefaultBranch ?? readDefaultBranch(github)),
    resolve: async (revisions) => (await resolve2(revisions)).map((sha) => sha ?? null),
    range: memoize(range),
    firstCommits: memoize(async (base, head) => (await listBetween(base, head, FIRST_COMMITS)).commits),
    latestCommits: (head, count2) => latestCommits(github, head, count2),
    commits: (shas) => lookUpCommits(github, shas),
    firstContained: (head, revisions) => firstContained(github, head, revisions, resolve2),
    patchIds: () => Promise.resolve(/* @__PURE__ */ new Map()),
    listFiles: memoize((revision) => listFiles(github, revision)),
    readFiles: (revision, paths) => ifTooComplex(readFiles(github, revision, paths), needsCheckout),
    readVersions: (files) => readVersions(github, files),
    patches: (shas, path) => readPatches(github, log, shas, path),
    touching: memoize((head, since, path) => commitsTouching(github, head, since, path)),
    async commitAt(head, date) {
      const tip = await shaOf(head);
      const nearest = await newestUntil(tip, date);
      if (nearest === null) return null;
      const later = new Map((await range(nearest, tip)).commits.map((commit) => [commit.sha, commit]));
      let sha = tip;
      for (let commit = later.get(tip); commit && commit.committedAt > utcDate(date); commit = later.get(sha ?? "")) {
        sha = commit.parents[0];
      }
      return sha ?? null;
    },
    withFiles: (changes, needOf) => withNeededFiles(github, log, changes, needOf),
    withSomeFiles: (changes, most) => withSomeFiles(github, changes, most),
    async haveAuthored(revision, authors) {
      const isKnown = await authorsAt(await shaOf(revision))(authors.map(({ email }) => email));
      return isKnown.map(Boolean);
    },
    async submodules(revision) {
      const field = (key) => `object(oid: ${key}) { ... on Commit { submodules(first: 100) { nodes { path gitUrl subprojectCommitOid } } } }`;
      const lookup = { name: "Submodules", keyType: "GitObjectID!", field, batchSize: 1 };
      const [node] = await lookUp(github, lookup, [await shaOf(revision)]);
      return new Map(
        node?.submodules?.nodes.flatMap(
          ({ path, gitUrl, subprojectCommitOid: sha }) => sha ? [[path, { sha, url: gitUrl }]] : []
        )
      );
    }
  };
}

// src/github/associations.ts
var fragments = "fragment Merge on PullRequest { number merged mergeCommit { oid } repository { nameWithOwner } }";
var toMerge = ({ number, mergeCommit }) => ({ number, sha: mergeCommit?.oid ?? null });
async function mergesOfCommits(github, shas, after = null) {
  const field = (key) => `object(oid: ${key}) { ... on Commit {
    repository { nameWithOwner }
    associatedPullRequests(first: 50, after: $after) { pageInfo { hasNextPage endCursor } nodes { ...Merge } }
  } }`;
  const shared = { after: { type: "String", value: after } };
  const lookup = {
    name: "Associations",
    keyType: "GitObjectID!",
    field,
    fragments,
    shared,
    batchSize: 25,
    // A fork shares commits with pull requests that its token may not see.
    tolerates: ({ type, path }) => type === "FORBIDDEN" && path?.includes("nodes") === true,
    fallback: () => Promise.resolve({ isUnanswered: true })
  };
  const nodes = await lookUp(github, lookup, shas);
  return Promise.all(
    nodes.map(async (node, at) => {
      const home = node?.repository?.nameWithOwner ?? fullName(github.repository);
      const page = node?.associatedPullRequests;
      const merged = present(page).filter((pull) => pull.merged);
      const ours = merged.filter((pull) => pull.repository.nameWithOwner === home);
      const [later] = page?.pageInfo.hasNextPage ? await mergesOfCommits(github, shas.slice(at, at + 1), page.pageInfo.endCursor) : [];
      return {
        merges: [...ours.map(toMerge), ...later?.merges ?? []],
        isUnanswered: node?.isUnanswered === true,
        isMergedElsewhere: ours.length < merged.length || later?.isMergedElsewhere === true
      };
    })
  );
}
async function recentMerges(github) {
  const { repository } = await github.query(
    `query RecentMerges($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {
      pullRequests(first: 50, states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }) { nodes { ...Merge } }
    } }
    ${fragments}`,
    {},
    { hasFallback: true }
  );
  return present(repository?.pullRequests).map(toMerge);
}

// src/github/pulls.ts
var PULLS_PER_QUERY = 25;
var POINTS_PER_QUERY = 2;
var USUAL = {
  name: "PullRequests",
  issues: 3,
  commits: "first: 100",
  files: true,
  batchSize: PULLS_PER_QUERY
};
var MORE = {
  name: "LongPullRequests",
  issues: 100,
  commits: "last: 100",
  files: false,
  batchSize: 3
};
var LEAST = { name: "BarePullRequests", issues: 3, commits: null, files: false, batchSize: 1 };
var ISSUE_FIELDS = "number title body author { __typename login } repository { nameWithOwner } labels(first: 50) { nodes { name } }";
function pullLookup(selection, withIssueTypes) {
  const fragments2 = `fragment Pull on PullRequest {
    number title body author { __typename login } repository { nameWithOwner }
    mergedAt closedAt baseRefName headRefName isCrossRepository
    mergeCommit { oid messageHeadline authoredDate }
    labels(first: 100) { nodes { name } }
    assignees(first: 10) { nodes { __typename login } }
    reactions { totalCount }
    ${selection.commits ? `commits(${selection.commits}) { totalCount nodes { commit { message } } }` : ""}
    ${selection.files ? "files(first: 100) { totalCount nodes { path changeType } }" : ""}
    closingIssuesReferences(first: ${selection.issues}) { totalCount nodes {
      ${ISSUE_FIELDS} ${withIssueTypes ? "issueType { name }" : ""}
    } }
  }`;
  const field = (key) => `pullRequest(number: ${key}) { ...Pull }`;
  return {
    name: selection.name,
    keyType: "Int!",
    field,
    fragments: fragments2,
    batchSize: selection.batchSize,
    points: POINTS_PER_QUERY
  };
}
function pullReader(github, log) {
  let withIssueTypes = true;
  const warnOfIssues = lazy(() => {
    log.warn(
      "The token may not read the issues that pull requests close. Give it `issues: read` to sort and credit by them."
    );
  });
  const tolerates = ({ type, path }) => {
    const isOfIssues = type === "FORBIDDEN" && path?.includes("closingIssuesReferences") === true;
    if (isOfIssues) warnOfIssues();
    return isOfIssues || path?.includes("files") === true;
  };
  async function ask(selection, numbers, fallback) {
    const askedForTypes = withIssueTypes;
    try {
      const nodes = await lookUp(
        github,
        {
          ...pullLookup(selection, askedForTypes),
          tolerates,
          fallback: (number) => fallback(Number(number))
        },
        numbers
      );
      return nodes.flatMap((node) => node && (node.mergedAt ?? node.closedAt) !== null ? node : []);
    } catch (error) {
      if (!(askedForTypes && error instanceof GitHubError && error.message.includes("issueType"))) throw error;
      withIssueTypes = false;
      return ask(selection, numbers, fallback);
    }
  }
  return async (numbers, withFiles) => {
    const unanswered = [];
    const giveUp = (number) => {
      unanswered.push(number);
      return Promise.resolve(null);
    };
    const askForLess = async (number) => (await ask(LEAST, [number], giveUp))[0] ?? null;
    const nodes = await ask({ ...USUAL, files: withFiles }, numbers, askForLess);
    const isCut = ({ commits, closingIssuesReferences: issues }) => (commits?.totalCount ?? 0) > 100 || (issues?.totalCount ?? 0) > USUAL.issues;
    const cut = nodes.filter(isCut).map(({ number }) => number);
    const fuller = await ask(MORE, cut, () => Promise.resolve(null));
    const whole = (node) => toPull(node, fuller.find(({ number }) => number === node.number) ?? node);
    return {
      merged: nodes.filter(({ mergedAt }) => mergedAt !== null).map(whole),
      closed: nodes.filter(({ mergedAt }) => mergedAt === null).map(whole),
      unanswered
    };
  };
}
async function readIssues(github, numbers) {
  const field = (key) => `issue(number: ${key}) { ${ISSUE_FIELDS} }`;
  const nodes = await lookUp(
    github,
    { name: "Issues", keyType: "Int!", field, batchSize: 50, extra: true },
    numbers
  );
  return nodes.flatMap((node) => node ? toIssue(node) : []);
}
var scanned = (text2) => toLf(text2.slice(0, MAX_SCANNED_LENGTH));
var labelNames = (labels) => present(labels).map(({ name }) => name);
var authorOf = ({ author }) => author && toPerson(author);
function toPull(node, fuller) {
  const { mergeCommit } = node;
  const issues = present(fuller.closingIssuesReferences).filter(
    (issue) => issue.repository.nameWithOwner === node.repository.nameWithOwner
  );
  return {
    number: node.number,
    title: node.title.trim(),
    body: scanned(node.body),
    author: authorOf(node),
    assignees: present(node.assignees).map(toPerson),
    labels: labelNames(node.labels),
    baseBranch: node.baseRefName,
    branch: node.headRefName,
    fromFork: node.isCrossRepository,
    mergedAt: node.mergedAt ?? node.closedAt ?? "",
    mergeCommit: mergeCommit && {
      sha: mergeCommit.oid,
      subject: mergeCommit.messageHeadline,
      authoredAt: mergeCommit.authoredDate
    },
    messages: unique(
      [...present(node.commits), ...present(fuller.commits)].map(({ commit }) => scanned(commit.message))
    ),
    files: node.files?.nodes ? present(node.files).map(({ path, changeType }) => changedFile(path, changeType)) : null,
    fileCount: node.files?.totalCount ?? 0,
    closes: issues.map(toIssue),
    reactions: node.reactions.totalCount
  };
}
function toIssue(node) {
  const { number, title, body, labels, issueType } = node;
  return {
    number,
    title,
    body: scanned(body),
    author: authorOf(node),
    labels: labelNames(labels),
    type: issueType?.name ?? null
  };
}

// src/history/api/accounts.ts
function accountFinder(github, log) {
  const accounts = /* @__PURE__ */ new Map();
  const asked = /* @__PURE__ */ new Set();
  return async (commits) => {
    for (const { author } of commits) if (author.login) accounts.set(author.email.toLowerCase(), author.login);
    const shas = commits.flatMap((commit) => {
      const signatures = [...readLanding(commit, "github") ? [] : [commit.author], ...coAuthorsOf(commit)];
      const unknown = signatures.filter((each) => loginOf(each, accounts) === null && !asked.has(each.email));
      for (const { email } of unknown) asked.add(email);
      return unknown.length > 0 ? commit.sha : [];
    });
    const found = await orWarn(
      accountsIn(github, unique(shas)),
      log,
      "Some co-authors are named without their accounts"
    );
    for (const [email, login] of found ?? []) accounts.set(email, login);
    return accounts;
  };
}

// src/history/api/pulls.ts
var UPDATE_BOT = /^(?:dependabot|renovate)\b/i;
function apiPulls(github, withFiles, log) {
  const read = pullReader(github, log);
  const recent = lazy(() => ifTooComplex(recentMerges(github), () => []));
  const accounts = accountFinder(github, log);
  const pulls = /* @__PURE__ */ new Map();
  const closed = /* @__PURE__ */ new Map();
  const foreign = /* @__PURE__ */ new Set();
  const unanswered = /* @__PURE__ */ new Set();
  const requests = /* @__PURE__ */ new Map();
  const associations = /* @__PURE__ */ new Map();
  async function load(numbers, files = withFiles) {
    for (const batch of inBatches(
      unique(numbers).filter((number) => !requests.has(number)),
      PULLS_PER_QUERY
    )) {
      const request = read(batch, files).then((found) => {
        for (const pull of found.merged) pulls.set(pull.number, pull);
        for (const pull of found.closed) closed.set(pull.number, pull);
        for (const number of found.unanswered) unanswered.add(number);
      });
      for (const number of batch) requests.set(number, request);
    }
    await Promise.all(unique(numbers.flatMap((number) => requests.get(number) ?? [])));
  }
  function requirePointsFor(commits) {
    const unread = unique(citedNumbers(commits, github.repository)).filter((number) => !requests.has(number));
    const points = Math.ceil(unread.length / PULLS_PER_QUERY) * POINTS_PER_QUERY;
    const hint = "Run it again then, use a token with a larger limit, or name a later tag as `previous`.";
    requireQuota(
      github,
      "graphql",
      points,
      `Reading the pull requests of ${count(commits.length, "commit")}`,
      hint
    );
  }
  async function associate(commits, counts) {
    const shas = commits.map(({ sha }) => sha).filter((sha) => !associations.has(sha));
    if (shas.length === 0) return;
    const [answers, latest] = await Promise.all([mergesOfCommits(github, shas), recent()]);
    shas.forEach((sha, at) => {
      const { merges = [], isMergedElsewhere = false } = answers[at] ?? {};
      if (isMergedElsewhere && merges.length === 0) foreign.add(sha);
      const found = [...merges.filter(counts), ...latest.filter((merge) => merge.sha === sha)];
      associations.set(sha, unique(found.map(({ number }) => number)));
    });
    warnOfUnanswered(shas.filter((_, at) => answers[at]?.isUnanswered).map(shortSha));
    const numbers = shas.flatMap((sha) => associations.get(sha) ?? []);
    await load(numbers);
  }
  function warnOfUnanswered(ids) {
    if (ids.length === 0) return;
    log.warn(
      `GitHub could not read the pull request of ${nameSome(ids)} in time, so the notes go by the commit message. Its labels and description are not used.`
    );
  }
  function presumeUnanswered(commits) {
    if (unanswered.size === 0) return;
    for (const [number, pull] of presumeKnowledge(commits, github.repository).pulls)
      if (unanswered.has(number)) pulls.set(number, pull);
    warnOfUnanswered([...unanswered].map((number) => `#${number}`));
    unanswered.clear();
  }
  function loadCited(commits, need) {
    const updates = citedNumbers(
      commits.filter(({ author }) => UPDATE_BOT.test(author.name)),
      github.repository
    );
    const light = need === "most" ? updates.slice(0, updates.length - updates.length % PULLS_PER_QUERY) : [];
    return Promise.all([
      load(light, false),
      load(citedNumbers(commits, github.repository), withFiles && need !== "none")
    ]);
  }
  async function issuesOf(commits) {
    const named = commits.flatMap((commit) => issuesClosedBy(messageOfCommit(commit)));
    const reading = readIssues(github, unique(named.map(({ number }) => number)));
    const issues = await orWarn(reading, log, "The issues that direct commits close were not read");
    return new Map(issues?.map((issue) => [issue.number, issue]));
  }
  return {
    accounts,
    earliestMerges: batchLoader(
      (login) => login,
      (logins) => earliestMerges(github, logins)
    ),
    async explain(commits, need) {
      requirePointsFor(commits);
      const shas = new Set(commits.map(({ sha }) => sha));
      const landedHere = ({ sha }) => sha === null || shas.has(sha);
      const presumed = { ...presumeKnowledge(commits, github.repository), associations };
      const direct = unexplained(commits, presumed);
      const [, , issues] = await Promise.all([
        loadCited(commits, need),
        associate(direct, landedHere),
        issuesOf(direct)
      ]);
      presumeUnanswered(commits);
      const knowledge = { pulls, closed, foreign, associations, issues };
      for (let open = unexplained(commits, knowledge); open.length > 0; open = unexplained(commits, knowledge)) {
        await associate(open, landedHere);
      }
      presumeUnanswered(commits);
      return knowledge;
    },
    async originals(numbers, sources) {
      await Promise.all([
        load([...numbers, ...citedNumbers(sources, github.repository)]),
        associate(sources, () => true)
      ]);
      return { pulls, closed, associations };
    }
  };
}
function unexplained(commits, knowledge) {
  return placeCommits(commits, knowledge).filter(
    ({ commit, pull }) => !pull || mayCarry(pull) && pull.mergeCommit?.sha !== commit.sha && !isMerge(commit)
  ).map(({ commit }) => commit).filter(({ sha }) => !knowledge.associations.has(sha));
}

// src/history/pull-source.ts
function messagePulls(repository) {
  const presume = (commits) => Promise.resolve(presumeKnowledge(commits, repository));
  return {
    explain: presume,
    originals: (_, sources) => presume(sources),
    earliestMerges: () => Promise.resolve([]),
    accounts: () => Promise.resolve(/* @__PURE__ */ new Map())
  };
}

// src/history/sources.ts
var apiSources = (github, log, defaultBranch) => ({
  history: apiHistory(github, log, defaultBranch),
  pulls: apiPulls(github, true, log)
});
var cloneSources = (history, github, repository, log) => ({
  history,
  pulls: github ? apiPulls(github, false, log) : messagePulls(repository)
});
var withContentsFrom = (api, clone) => ({
  ...clone,
  readFiles: (revision, paths) => api.readFiles(revision, paths),
  readVersions: (files) => api.readVersions(files),
  patches: (shas, path) => api.patches(shas, path)
});

// src/history/disk.ts
import { readFile } from "node:fs/promises";
import { isAbsolute, resolve } from "node:path";
var ABSENT = ["ENOENT", "ENOTDIR", "EISDIR"];
async function readFromDisk(directory, paths) {
  const found = /* @__PURE__ */ new Map();
  for (const path of paths.filter((each) => directory !== null || isAbsolute(each))) {
    try {
      found.set(path, await readFile(resolve(directory ?? "", path)));
    } catch (error) {
      if (error instanceof Error && "code" in error && ABSENT.includes(String(error.code))) continue;
      throw new DraftwrightError(`${path} could not be read: ${messageOf(error)}`, { cause: error });
    }
  }
  return found;
}

// src/pipeline/open-project.ts
var LISTED_RELEASES = 100;
function openProject({ configPath, partialWorkTree = false, ...opening }) {
  const { repository, history, github, directory, head, setting, log } = opening;
  const files = {
    repository,
    async read(paths) {
      const onDisk = await readFromDisk(directory, paths);
      const isFinal = onDisk.size > 0 || directory !== null && !partialWorkTree;
      return isFinal ? onDisk : history.readFiles(head.sha, paths);
    },
    readFrom: (name, ref, paths) => ifTooComplex(readElsewhere(github, name, ref, paths), (error) => {
      log.warn(`A config in ${name} could not be looked for, so none is used. ${error.message}`);
      return /* @__PURE__ */ new Map();
    })
  };
  return {
    ...opening,
    config: lazy(() => loadConfig(files, configPath, log)),
    releases: lazy(
      async () => github ? ifTooComplex(listReleases(github, LISTED_RELEASES), () => {
        log.warn(
          "GitHub could not list the releases, so nothing is learnt from them, and a rolling draft is not taken over."
        );
        return [];
      }) : []
    ),
    openOther: async (name) => {
      if (!github)
        throw new UsageError(`Reading ${name} takes GitHub's API. Set GH_TOKEN, and leave out --offline.`);
      return openRemoteProject(github.other(name), { setting, log });
    }
  };
}
async function openRemoteProject(github, rest) {
  const { history, pulls } = apiSources(github, rest.log);
  const [branch, [sha]] = await Promise.all([history.defaultBranch(), history.resolve(["HEAD"])]);
  if (!sha) throw new HistoryError(`${fullName(github.repository)} has no commits yet.`);
  return openProject({
    ...rest,
    repository: github.repository,
    history,
    pulls,
    github,
    directory: null,
    head: { sha, branch }
  });
}
async function readElsewhere(github, name, ref, paths) {
  try {
    return github ? await readFiles(github.other(name), ref ?? "HEAD", paths) : /* @__PURE__ */ new Map();
  } catch (error) {
    if (error instanceof MissingRepositoryError || error instanceof GitHubError && error.kind === "refused")
      return /* @__PURE__ */ new Map();
    throw error;
  }
}

// src/history/git/run.ts
import { spawn } from "node:child_process";
import { buffer, text } from "node:stream/consumers";
var GitError = class extends HistoryError {
};
var NO_FETCH = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };
function gitIn(directory) {
  return async (args, input = []) => {
    const env = { ...process.env, LC_ALL: "C", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0", ...NO_FETCH };
    const child = spawn("git", ["-C", directory, ...args], { env });
    const exit = new Promise((resolve2, reject) => {
      child.on("close", resolve2).on("error", (cause) => {
        reject(new HistoryError("git could not be started. Install git 2.31 or later.", { cause }));
      });
    });
    child.stdin.on("error", () => void 0);
    child.stdin.end(input instanceof Uint8Array ? input : input.map((line) => `${line}
`).join(""));
    const [output, errors, code] = await Promise.all([buffer(child.stdout), text(child.stderr), exit]);
    if (code === 0) return output;
    throw new GitError(`git ${args[0] ?? ""} failed in ${directory}: ${errors.trim().split("\n")[0] ?? ""}`);
  };
}
var linesOf = (output) => output.toString().split("\n").filter(Boolean);
var MOST_HALVINGS = 4;
async function skippingMissing(keys, read, halvings = 0) {
  try {
    return await read(keys);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (keys.length < 2 || halvings === MOST_HALVINGS) return /* @__PURE__ */ new Map();
    const parts = await Promise.all(
      inBatches(keys, Math.ceil(keys.length / 2)).map((half) => skippingMissing(half, read, halvings + 1))
    );
    return new Map(parts.flatMap((part) => [...part]));
  }
}
async function linesOrNone(output) {
  try {
    return linesOf(await output);
  } catch (error) {
    if (error instanceof GitError) return [];
    throw error;
  }
}

// src/history/git/added-lines.ts
var only = (path) => ["--", `:(top,literal)${path}`];
async function readPatches2(git, shas, path) {
  const options = ["-r", "--root", "--diff-merges=first-parent", "--unified=0", "--stdin"];
  const output = await git(["diff-tree", ...options, ...only(path)], shas);
  const parts = output.toString().split(/(?:^|\n)([\da-f]{40,64})\n/);
  const patches = /* @__PURE__ */ new Map();
  for (let at = 1; at < parts.length; at += 2) {
    const [sha = "", diff = ""] = parts.slice(at, at + 2);
    const start = diff.indexOf("\n@@");
    if (start >= 0) patches.set(sha, diff.slice(start + 1));
  }
  return patches;
}
async function commitsTouching2(git, head, since, path) {
  const from = `--max-age=${Math.floor(Date.parse(since) / 1e3)}`;
  return new Set(linesOf(await git(["rev-list", from, "--stdin", ...only(path)], [head])));
}

// src/history/git/objects.ts
var COMMIT_FIELDS = ["%H", "%P", "%an", "%ae", "%at", "%ct", "%B", ""];
var STATUSES2 = { A: "added", C: "added", D: "removed", R: "renamed" };
async function readCommits(git, options, revisions) {
  const format = `--format=%x00${COMMIT_FIELDS.join("%x00")}`;
  const output = await git(["rev-list", format, "--encoding=UTF-8", ...options, "--stdin"], revisions);
  return inBatches(output.toString().split("\0").slice(1), COMMIT_FIELDS.length).map(
    ([sha = "", parents = "", name = "", email = "", authored, committed, message = ""]) => ({
      sha,
      parents: parents.split(" ").filter(Boolean),
      ...splitMessage(message),
      author: { name, email, login: null },
      authoredAt: utcDate(Number(authored) * 1e3),
      committedAt: utcDate(Number(committed) * 1e3)
    })
  );
}
var readChangedFiles = (git, shas) => diffTrees(git, shas, "-M").catch((error) => {
  if (!(error instanceof GitError)) throw error;
  return skippingMissing(shas, (some) => diffTrees(git, some, "-M100%"));
});
async function diffTrees(git, shas, renames) {
  const options = ["-r", "-z", renames, "--root", "--always", "--name-status", "--diff-merges=first-parent"];
  const fields = (await git(["diff-tree", ...options, "--stdin"], shas)).toString().split("\0");
  const byCommit = /* @__PURE__ */ new Map();
  let files = [];
  for (let at = 0; at < fields.length - 1; at++) {
    const field = fields[at] ?? "";
    if (field.length >= 40) {
      byCommit.set(field, files = []);
    } else {
      at += /^[RC]/.test(field) ? 2 : 1;
      files.push({ path: fields[at] ?? "", status: STATUSES2[field.charAt(0)] ?? "modified" });
    }
  }
  return byCommit;
}
async function readPatchIds(git, shas) {
  const patches = await git(["diff-tree", "-r", "-p", "--root", "--full-index", "--stdin"], shas);
  const pairs = linesOf(await git(["patch-id", "--stable"], patches)).map((line) => line.split(" "));
  return new Map(pairs.map(([id = "", sha = ""]) => [sha, id]));
}
async function readBlobs(git, files) {
  const asked = files.filter(({ path }) => !/[\n\r]|(?:^|\/)\.\.(?:\/|$)/.test(path));
  const blobs = asked.length === 0 ? null : await skippingMissing(asked, (some) => catFiles(git, some));
  return files.map((file) => blobs?.get(file) ?? null);
}
async function catFiles(git, asked) {
  const output = await git(
    ["cat-file", "--batch"],
    asked.map(({ revision, path }) => `${revision}:${path}`)
  );
  const blobs = /* @__PURE__ */ new Map();
  let at = 0;
  for (const file of asked) {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", at, start)) ?? [];
    if (type === "blob") blobs.set(file, output.subarray(start, start + Number(size)));
    at = size === void 0 ? start : start + Number(size) + 1;
  }
  return blobs;
}
async function readTree(git, sha) {
  const entries = (await git(["ls-tree", "-r", "-z", "--full-tree", sha])).toString().split("\0").filter(Boolean);
  return entries.map((entry) => {
    const tab = entry.indexOf("	");
    const [, type = "", object = ""] = entry.slice(0, tab).split(" ");
    return { type, sha: object, path: entry.slice(tab + 1) };
  });
}

// src/history/git/history.ts
var MAX_COMMITS = 1e5;
var FIRST_COMMITS2 = 5e3;
function cloneHistory(git, knownDefaultBranch) {
  async function lookUpRevisions(revisions) {
    const spellings = revisions.flatMap((revision) => [
      revision,
      revision.replace(/^(?:refs\/heads\/)?/, "refs/remotes/origin/")
    ]);
    const questions = spellings.map((spelling) => `${spelling.replace(/[\s:]/g, "?")}^{commit}`);
    const answers = linesOf(await git(["cat-file", "--batch-check=%(objectname)"], questions));
    return revisions.map(
      (_, at) => answers.slice(at * 2, at * 2 + 2).find((answer) => /^[\da-f]+$/.test(answer)) ?? null
    );
  }
  const resolveOnce = batchLoader((revision) => revision, lookUpRevisions);
  const resolve2 = async (revisions) => (await resolveOnce(revisions)).map((sha) => sha ?? null);
  async function shasOf(...revisions) {
    if (revisions.every(isFullSha)) return revisions;
    const shas = await resolve2(revisions);
    return revisions.map((revision, at) => {
      const sha = shas[at];
      if (!sha) throw new UnknownRevisionError(revision);
      return sha;
    });
  }
  const commits = async (shas) => shas.length === 0 ? [] : readCommits(git, ["--no-walk=unsorted", "--ignore-missing"], shas);
  const filesOf = batchLoader(
    (sha) => sha,
    async (shas) => {
      const byCommit = await readChangedFiles(git, shas);
      return shas.map((sha) => byCommit.get(sha));
    }
  );
  async function readDiffs2(shas) {
    const files = await filesOf(shas);
    return new Map(shas.flatMap((sha, at) => files[at] ? [[sha, files[at]]] : []));
  }
  async function withFiles(changes) {
    const loaded = await filesFromCommits(changes.filter(lacksFiles), readDiffs2);
    return changes.map((change) => {
      const files = loaded.get(change);
      return files ? { ...change, files, fileCount: files.length } : change;
    });
  }
  const signaturesIn = memoize(async (revision) => {
    const signed = await git(["rev-list", "--format=%ae%n%an", "--stdin"], await shasOf(revision));
    return new Set(signed.toString().toLowerCase().split("\n"));
  });
  return {
    resolve: resolve2,
    commits,
    withFiles,
    withSomeFiles: withFiles,
    tags: lazy(async () => linesOf(await git(["for-each-ref", "--format=%(refname:lstrip=2)", "refs/tags"]))),
    async defaultBranch() {
      if (knownDefaultBranch) return knownDefaultBranch;
      const [remoteHead] = await linesOrNone(git(["symbolic-ref", "-q", "refs/remotes/origin/HEAD"]));
      if (remoteHead) return remoteHead.replace("refs/remotes/origin/", "");
      const usual = ["main", "master", "trunk"];
      const found = await resolve2(usual.map((name) => `refs/heads/${name}`));
      return usual.find((_, at) => found[at]) ?? null;
    },
    range: memoize(async (base, head) => {
      const [to = "", from] = await shasOf(head, ...base === null ? [] : [base]);
      const [listed, [mergeBase = null]] = await Promise.all([
        readCommits(git, [`--max-count=${MAX_COMMITS + 1}`], from ? [to, `^${from}`] : [to]),
        from ? linesOrNone(git(["merge-base", from, to])) : []
      ]);
      if (listed.length > MAX_COMMITS) {
        throw new HistoryError(
          `The range has more than ${count(MAX_COMMITS, "commit")}. Name a later tag to start from.`
        );
      }
      return { commits: listed, mergeBase };
    }),
    firstCommits: memoize(async (base, head) => {
      const [from = "", to = ""] = await shasOf(base, head);
      const shas = linesOf(await git(["rev-list", "--reverse", "--date-order", "--stdin"], [to, `^${from}`]));
      return commits(shas.slice(0, FIRST_COMMITS2));
    }),
    async commitAt(head, date) {
      const until = `--min-age=${Math.floor(Date.parse(date) / 1e3)}`;
      return linesOf(await git(["rev-list", "--first-parent", "-1", until, "--stdin"], await shasOf(head)))[0] ?? null;
    },
    async firstContained(head, revisions) {
      const [tip, ...shas] = await resolve2([head, ...revisions]);
      if (!tip) return null;
      const outside = new Set(
        linesOf(await git(["rev-list", "--stdin"], [...shas.flatMap((sha) => sha ?? []), `^${tip}`]))
      );
      return revisions.find((_, at) => shas[at] && !outside.has(shas[at])) ?? null;
    },
    latestCommits: (head, most) => readCommits(git, [`--max-count=${most}`], [head]),
    patchIds: (shas) => skippingMissing(shas, (some) => readPatchIds(git, some)),
    async haveAuthored(revision, authors) {
      const known = await signaturesIn(revision);
      return authors.map(({ email, name }) => known.has(email.toLowerCase()) || known.has(name.toLowerCase()));
    },
    listFiles: memoize(async (revision) => {
      const [sha = ""] = await shasOf(revision);
      return (await readTree(git, sha)).filter(({ type }) => type === "blob").map(({ path }) => path);
    }),
    readFiles: (revision, paths) => existingFiles(revision, paths, (files) => readBlobs(git, files)),
    readVersions: (files) => readBlobs(git, files),
    patches: (shas, path) => skippingMissing(shas, (some) => readPatches2(git, some, path)),
    touching: memoize((head, since, path) => commitsTouching2(git, head, since, path)),
    async submodules(revision) {
      const [sha = ""] = await shasOf(revision);
      const [tree, lines] = await Promise.all([
        readTree(git, sha),
        linesOrNone(git(["config", "--blob", `${sha}:.gitmodules`, "--list"]))
      ]);
      const settings = new Map(
        lines.map((line) => [line.slice(0, line.indexOf("=")), line.slice(line.indexOf("=") + 1)])
      );
      return new Map(
        [...settings].flatMap(([key, path]) => {
          const entry = key.endsWith(".path") && tree.find((each) => each.type === "commit" && each.path === path);
          const url = settings.get(key.replace(/path$/, "url"));
          return entry && url ? [[path, { sha: entry.sha, url }]] : [];
        })
      );
    }
  };
}

// src/history/git/find-clone.ts
async function findClone(directory) {
  const git = gitIn(directory);
  const [[shallow], [workTree = null], [head = null], [branch], settings] = await Promise.all([
    git(["rev-parse", "--is-shallow-repository"]).then(linesOf, (error) => {
      throw error instanceof GitError ? noRepository(directory, error) : error;
    }),
    linesOrNone(git(["rev-parse", "--show-toplevel"])),
    linesOrNone(git(["rev-parse", "--verify", "-q", "HEAD"])),
    linesOrNone(git(["symbolic-ref", "-q", "HEAD"])),
    linesOrNone(git(["config", "--get-regexp", String.raw`^remote\..*\.(url|promisor)$`]))
  ]);
  const remotes = settings.filter((line) => /^\S+\.url /.test(line));
  const named = (name) => remotes.find((line) => line.startsWith(`remote.${name}.url `));
  const remote = named("upstream") ?? named("origin") ?? remotes[0];
  return {
    git: gitIn(workTree ?? directory),
    workTree,
    shallow: shallow === "true",
    partial: settings.some((line) => line.endsWith(".promisor true")),
    head,
    branch: branch?.replace("refs/heads/", "") ?? null,
    remoteUrl: remote?.slice(remote.indexOf(" ") + 1) ?? null
  };
}
function noRepository(directory, cause) {
  if (!/not a git repository|cannot change to/.test(cause.message)) return cause;
  return new HistoryError(`${directory} is not a git repository. Run this in a clone, or name one with -C.`, {
    cause
  });
}

export {
  listTagsAtOnce,
  apiSources,
  cloneSources,
  withContentsFrom,
  openProject,
  openRemoteProject,
  cloneHistory,
  findClone
};
