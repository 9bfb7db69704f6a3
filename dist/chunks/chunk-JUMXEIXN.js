import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  loadConfig
} from "./chunk-NTT3PXLK.js";
import {
  listReleases
} from "./chunk-MVWHEOW4.js";
import {
  UnknownRevisionError,
  accountsIn,
  coAuthorsOf,
  earliestMerges,
  hasAllFiles,
  isMerge,
  issuesClosedBy,
  loginOf,
  mayCarry,
  messageOfCommit,
  orWarn,
  placeCommits,
  present,
  presumedPulls,
  readLanding,
  splitNumber,
  toPerson
} from "./chunk-7TLVP5VG.js";
import {
  MissingRepositoryError,
  lookUp,
  requireQuota
} from "./chunk-Q4YTBM4S.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  GitHubError
} from "./chunk-4W644SDK.js";
import {
  isFullSha
} from "./chunk-YMIKCGLZ.js";
import {
  MAX_SCANNED_LENGTH
} from "./chunk-5RI33DO7.js";
import {
  batchLoader,
  lazy,
  memoize
} from "./chunk-4TRAUINY.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError,
  UsageError,
  messageOf
} from "./chunk-OYNE7VMD.js";
import {
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  groupBy,
  inBatches,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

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
async function readFiles(github, revision, paths) {
  const field = (key) => `object(expression: ${key}) { ... on Blob { oid text isTruncated } }`;
  const keys = paths.map((path) => `${revision}:${path}`);
  const nodes = await lookUp(
    github,
    { name: "Files", keyType: "String!", field, batchSize: 50 },
    keys
  );
  const found = paths.flatMap((path, at) => nodes[at]?.oid ? [{ path, node: nodes[at] }] : []);
  return new Map(
    await Promise.all(found.map(async ({ path, node }) => [path, await bytesOf(github, node)]))
  );
}
async function bytesOf(github, { oid, text: text2, isTruncated }) {
  if (text2 !== null && !isTruncated && !text2.includes("\uFFFD")) return Buffer.from(text2);
  const blob = await github.rest("GET /repos/{owner}/{repo}/git/blobs/{sha}", {
    sha: oid
  });
  return Buffer.from(blob.content, "base64");
}
async function listFiles(github, revision) {
  const { tree, truncated } = await github.rest("GET /repos/{owner}/{repo}/git/trees/{revision}", { revision, recursive: 1 });
  if (truncated) {
    throw new DraftwrightError(
      "The repository has too many files for GitHub to list. Name the package's folder in `paths`."
    );
  }
  return tree.filter(({ type }) => type === "blob").map(({ path }) => path);
}
function filesOfCommit(github, sha) {
  return everyPage(300, async (page) => {
    return (await github.rest("GET /repos/{owner}/{repo}/commits/{sha}", { sha, page })).files ?? [];
  });
}
function filesOfPull(github, number) {
  return everyPage(
    100,
    (page) => github.rest("GET /repos/{owner}/{repo}/pulls/{number}/files", { number, page, per_page: 100 })
  );
}
async function everyPage(pageSize, fetchPage) {
  const files = [];
  for (let page = 1; files.length === (page - 1) * pageSize && files.length < MAX_LISTED_FILES; page++) {
    files.push(...await fetchPage(page));
  }
  return files.map(({ filename, status }) => changedFile(filename, status));
}

// src/history/api/authors.ts
var WALKS_PER_QUERY = 50;
var MOST_ASKED_SINGLY = 100;
var GROUP_SIZE = 8;
var COMMITS_PER_GROUP = 20;
async function knownAuthors(github, tip, emails) {
  const isLarge = emails.length > MOST_ASKED_SINGLY;
  const ask = (groups2, count2) => lookUp(github, { ...newestCommits(tip, count2), urgent: isLarge }, groups2);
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
function splitMessage(message) {
  const [subject = "", ...body] = toLf(message.slice(0, MAX_SCANNED_LENGTH)).trim().split("\n");
  return { subject: subject.trim(), body: body.join("\n").trim() };
}
function utcDate(when) {
  const date = new Date(when);
  return (Number.isNaN(date.getTime()) ? /* @__PURE__ */ new Date(0) : date).toISOString().replace(/\.\d+Z$/, "Z");
}

// src/history/api/commits.ts
var PAGE_SIZE = 100;
var USE_A_CHECKOUT = "Check the repository out first, with `fetch-depth: 0`, or name a later tag as `previous`.";
function compare(github, base, head, page, size = PAGE_SIZE) {
  return github.rest("GET /repos/{owner}/{repo}/compare/{base}...{head}", {
    base,
    head,
    page,
    per_page: size
  });
}
var sharesNoHistory = (error) => error instanceof GitHubError && /no common ancestor/i.test(error.message);
async function listRange(github, base, head, limit) {
  const first = await compare(github, base, head, 1);
  const fetchPage = async (page) => (await compare(github, base, head, page)).commits;
  const commits = await collect(github, first.commits, Math.min(first.total_commits, limit), fetchPage);
  return { commits, mergeBase: first.merge_base_commit.sha };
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
  if (!node) throw new DraftwrightError(`GitHub could not count the commits of ${head}. ${USE_A_CHECKOUT}`);
  return {
    commits: await collect(github, first, node.history.totalCount, fetchPage),
    mergeBase: null
  };
}
async function collect(github, first, total, fetchPage) {
  const pageCount = Math.ceil(total / PAGE_SIZE);
  requireQuota(github, "rest", pageCount - 1, `Listing ${count(total, "commit")}`, USE_A_CHECKOUT);
  const later = await Promise.all(
    Array.from({ length: pageCount - 1 }, async (_, at) => (await fetchPage(at + 2)).map(fromRest))
  );
  const commits = uniqueBy([...first.map(fromRest), ...later.flat()], ({ sha }) => sha);
  if (commits.length < total) {
    throw new DraftwrightError(
      `GitHub counted ${count(total, "commit")} but listed only ${commits.length}, so the notes would have a gap. ${USE_A_CHECKOUT}`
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

// src/history/change-files.ts
var lacksFiles = (change) => change.leftOut === null && !hasAllFiles(change);
async function filesFromCommits(changes, readDiffs2) {
  const diffs = await readDiffs2(unique(changes.flatMap(diffedCommits)));
  const filesOf = (change) => uniqueBy(
    diffedCommits(change).flatMap((sha) => diffs.get(sha) ?? []),
    ({ path }) => path
  );
  return new Map(changes.map((change) => [change, filesOf(change)]));
}
function diffedCommits({ sha, commits }) {
  return commits.some((commit) => commit.sha === sha && !isMerge(commit)) ? commits.map((commit) => commit.sha) : [sha];
}

// src/history/api/files.ts
var USE_A_CHECKOUT2 = "Check the repository out first, with `fetch-depth: 0`, and git will supply them.";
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
  return changes.map((change) => loaded.get(change.id) ?? change);
}
async function readDiffs(github, shas) {
  return new Map(await Promise.all(shas.map(async (sha) => [sha, await filesOfCommit(github, sha)])));
}
async function withPullFiles(github, change) {
  const number = change.backport?.startsWith("#") ? Number(change.backport.slice(1)) : change.pr;
  return number === null ? change : { ...change, files: await filesOfPull(github, number) };
}
function affordable(github, log, required, helpful) {
  requireQuota(
    github,
    "rest",
    required.length,
    `Reading the files of ${count(required.length, "change")}`,
    USE_A_CHECKOUT2
  );
  const spare = Math.floor(((github.allowance("rest")?.remaining ?? Infinity) - required.length) / 2);
  if (helpful.length > spare) {
    log.warn(
      `To spare the rate limit, ${count(helpful.length - spare, "change")} were sorted without their files. ${USE_A_CHECKOUT2}`
    );
  }
  return [...required, ...helpful.slice(0, spare)];
}

// src/history/api/refs.ts
var CONTAINS = /^(?:ahead|identical)$/i;
async function listTags(github) {
  try {
    const refs = await github.rest("GET /repos/{owner}/{repo}/git/matching-refs/tags");
    return refs.flatMap(({ ref }) => /^refs\/tags\/(.+)/.exec(ref)?.[1] ?? []);
  } catch (error) {
    throw error instanceof GitHubError && error.status === 404 ? new MissingRepositoryError(github) : error;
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
async function firstContained(github, head, revisions) {
  for (const batch of inBatches(revisions, 25)) {
    const statuses = batch.every((revision) => revision.startsWith("refs/")) ? await compareRefs(github, head, batch) : await Promise.all(batch.map((revision) => compareCommit(github, head, revision)));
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
function apiHistory(github, log, knownDefaultBranch) {
  const resolve2 = batchLoader(
    (revision) => revision,
    (revisions) => resolveRevisions(github, revisions)
  );
  async function shaOf(revision) {
    const [sha] = isFullSha(revision) ? [revision] : await resolve2([revision]);
    if (!sha) throw new UnknownRevisionError(revision);
    return sha;
  }
  async function range(base, head) {
    if (base === null) return listAll(github, await shaOf(head));
    try {
      return await listRange(github, base, head, Infinity);
    } catch (error) {
      if (sharesNoHistory(error)) return range(null, head);
      if (!(error instanceof GitHubError && [404, 422].includes(error.status))) throw error;
      await Promise.all([shaOf(base), shaOf(head)]);
      throw new DraftwrightError(`${error.message} ${USE_A_CHECKOUT}`, { cause: error });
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
    tags: lazy(() => listTags(github)),
    defaultBranch: lazy(async () => knownDefaultBranch ?? readDefaultBranch(github)),
    resolve: async (revisions) => (await resolve2(revisions)).map((sha) => sha ?? null),
    range: memoize(range),
    firstCommits: memoize(async (base, head) => (await listRange(github, base, head, FIRST_COMMITS)).commits),
    commits: (shas) => lookUpCommits(github, shas),
    firstContained: (head, revisions) => firstContained(github, head, revisions),
    patchIds: () => Promise.resolve(/* @__PURE__ */ new Map()),
    listFiles: (revision) => listFiles(github, revision),
    readFiles: (revision, paths) => readFiles(github, revision, paths),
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
    urgent: true
  };
  const nodes = await lookUp(github, lookup, shas);
  return Promise.all(
    nodes.map(async (node, at) => {
      const home = node?.repository?.nameWithOwner ?? fullName(github.repository);
      const page = node?.associatedPullRequests;
      const merges = present(page).filter((pull) => pull.merged && pull.repository.nameWithOwner === home);
      const later = page?.pageInfo.hasNextPage ? await mergesOfCommits(github, shas.slice(at, at + 1), page.pageInfo.endCursor) : [];
      return [...merges.map(toMerge), ...later.flat()];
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
    { urgent: true }
  );
  return present(repository?.pullRequests).map(toMerge);
}

// src/github/pulls.ts
var PULLS_PER_QUERY = 25;
var POINTS_PER_QUERY = 2;
var FIRST_LOOK = { issues: 3, commits: "first: 100", batchSize: PULLS_PER_QUERY };
var SECOND_LOOK = { issues: 100, commits: "last: 100", batchSize: 3 };
var ISSUE_FIELDS = "number title body author { __typename login } repository { nameWithOwner } labels(first: 50) { nodes { name } }";
function pullLookup(look, withFiles, withIssueTypes) {
  const fragments2 = `fragment Pull on PullRequest {
    number title body author { __typename login } repository { nameWithOwner }
    mergedAt baseRefName headRefName isCrossRepository
    mergeCommit { oid messageHeadline authoredDate }
    labels(first: 100) { nodes { name } }
    assignees(first: 10) { nodes { __typename login } }
    reactions { totalCount }
    commits(${look.commits}) { totalCount nodes { commit { message } } }
    ${withFiles ? "files(first: 100) { totalCount nodes { path changeType } }" : ""}
    closingIssuesReferences(first: ${look.issues}) { totalCount nodes {
      ${ISSUE_FIELDS} ${withIssueTypes ? "issueType { name }" : ""}
    } }
  }`;
  const field = (key) => `pullRequest(number: ${key}) { ...Pull }`;
  return {
    name: "PullRequests",
    keyType: "Int!",
    field,
    fragments: fragments2,
    batchSize: look.batchSize,
    points: POINTS_PER_QUERY
  };
}
function pullReader(github, withFiles, log) {
  let withIssueTypes = true;
  const warnOfIssues = lazy(() => {
    log.warn(
      "The token may not read the issues that pull requests close. Give it `issues: read` to sort and credit by them."
    );
  });
  const tolerates = ({ type, path }) => {
    const isExtra = type === "FORBIDDEN" && path?.includes("closingIssuesReferences") === true;
    if (isExtra) warnOfIssues();
    return isExtra;
  };
  async function ask(look, numbers, urgent) {
    const askedForTypes = withIssueTypes;
    try {
      const nodes = await lookUp(
        github,
        { ...pullLookup(look, withFiles, askedForTypes), urgent, tolerates },
        numbers
      );
      return nodes.flatMap((node) => node?.mergedAt ? node : []);
    } catch (error) {
      if (!(askedForTypes && error instanceof GitHubError && error.message.includes("issueType"))) throw error;
      withIssueTypes = false;
      return ask(look, numbers, urgent);
    }
  }
  return async (numbers, urgent) => {
    const nodes = await ask(FIRST_LOOK, numbers, urgent);
    const isCut = ({ commits, closingIssuesReferences: issues }) => (commits?.totalCount ?? 0) > 100 || (issues?.totalCount ?? 0) > FIRST_LOOK.issues;
    const cut = nodes.filter(isCut).map(({ number }) => number);
    const fuller = await ask(SECOND_LOOK, cut, true);
    return nodes.map((node) => toPull(node, fuller.find(({ number }) => number === node.number) ?? node));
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
    mergedAt: node.mergedAt ?? "",
    mergeCommit: mergeCommit && {
      sha: mergeCommit.oid,
      subject: mergeCommit.messageHeadline,
      authoredAt: mergeCommit.authoredDate
    },
    messages: unique(
      [...present(node.commits), ...present(fuller.commits)].map(({ commit }) => scanned(commit.message))
    ),
    files: node.files ? present(node.files).map(({ path, changeType }) => changedFile(path, changeType)) : null,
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
function hintedNumbers(commits) {
  const landings = commits.flatMap((commit) => readLanding(commit, "github") ?? []);
  return landings.flatMap(({ number, title }) => [number, splitNumber(title).number ?? []].flat());
}
function apiPulls(github, withFiles, log) {
  const read = pullReader(github, withFiles, log);
  const recent = lazy(() => recentMerges(github));
  const accounts = accountFinder(github, log);
  const pulls = /* @__PURE__ */ new Map();
  const requests = /* @__PURE__ */ new Map();
  const associations = /* @__PURE__ */ new Map();
  async function load(numbers, { urgent = false } = {}) {
    for (const batch of inBatches(
      unique(numbers).filter((number) => !requests.has(number)),
      PULLS_PER_QUERY
    )) {
      const request = read(batch, urgent).then((found) => {
        for (const pull of found) pulls.set(pull.number, pull);
      });
      for (const number of batch) requests.set(number, request);
    }
    await Promise.all(unique(numbers.flatMap((number) => requests.get(number) ?? [])));
  }
  function requirePointsFor(commits) {
    const unread = unique(hintedNumbers(commits)).filter((number) => !requests.has(number));
    const points = Math.ceil(unread.length / PULLS_PER_QUERY) * POINTS_PER_QUERY;
    const cure = "Run it again then, use a token with a larger limit, or name a later tag as `previous`.";
    requireQuota(
      github,
      "graphql",
      points,
      `Reading the pull requests of ${count(commits.length, "commit")}`,
      cure
    );
  }
  async function associate(commits, counts) {
    const shas = commits.map(({ sha }) => sha).filter((sha) => !associations.has(sha));
    if (shas.length === 0) return;
    const [merges, latest] = await Promise.all([mergesOfCommits(github, shas), recent()]);
    shas.forEach((sha, at) => {
      const found = [...(merges[at] ?? []).filter(counts), ...latest.filter((merge) => merge.sha === sha)];
      associations.set(sha, unique(found.map(({ number }) => number)));
    });
    const numbers = shas.flatMap((sha) => associations.get(sha) ?? []);
    await load(numbers, { urgent: true });
  }
  async function issuesOf(commits) {
    const closed = commits.flatMap((commit) => issuesClosedBy(messageOfCommit(commit)));
    const reading = readIssues(github, unique(closed.map(({ number }) => number)));
    const issues = await orWarn(reading, log, "The issues that direct commits close were not read");
    return new Map(issues?.map((issue) => [issue.number, issue]));
  }
  return {
    accounts,
    earliestMerges: batchLoader(
      (login) => login,
      (logins) => earliestMerges(github, logins)
    ),
    async explain(commits) {
      requirePointsFor(commits);
      const shas = new Set(commits.map(({ sha }) => sha));
      const landedHere = ({ sha }) => sha === null || shas.has(sha);
      const presumed = { pulls: presumedPulls(commits, "github"), associations };
      const direct = unexplained(commits, presumed);
      const [, , issues] = await Promise.all([
        load(hintedNumbers(commits)),
        associate(direct, landedHere),
        issuesOf(direct)
      ]);
      const knowledge = { pulls, associations, issues };
      for (let open = unexplained(commits, knowledge); open.length > 0; open = unexplained(commits, knowledge)) {
        await associate(open, landedHere);
      }
      return knowledge;
    },
    async originals(numbers, sources) {
      await Promise.all([
        load([...numbers, ...hintedNumbers(sources)], { urgent: true }),
        associate(sources, () => true)
      ]);
      return { pulls, associations };
    }
  };
}
function unexplained(commits, knowledge) {
  return placeCommits(commits, knowledge).filter(
    ({ commit, pull }) => !pull || mayCarry(pull) && pull.mergeCommit?.sha !== commit.sha && !isMerge(commit)
  ).map(({ commit }) => commit).filter(({ sha }) => !knowledge.associations.has(sha));
}

// src/history/pull-source.ts
function messagePulls(forge) {
  const presume = (commits) => Promise.resolve({ pulls: presumedPulls(commits, forge), associations: /* @__PURE__ */ new Map() });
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
  pulls: github ? apiPulls(github, false, log) : messagePulls(repository?.forge ?? "github")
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
    readFrom: (name, ref, paths) => readElsewhere(github, name, ref, paths)
  };
  return {
    ...opening,
    config: lazy(() => loadConfig(files, configPath, log)),
    releases: lazy(async () => github ? listReleases(github, LISTED_RELEASES) : []),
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
  if (!sha) throw new DraftwrightError(`${fullName(github.repository)} has no commits yet.`);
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
var GitError = class extends DraftwrightError {
};
function gitIn(directory) {
  return async (args, input = []) => {
    const env = { ...process.env, LC_ALL: "C", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0" };
    const child = spawn("git", ["-C", directory, ...args], { env });
    const exit = new Promise((resolve2, reject) => {
      child.on("close", resolve2).on("error", (cause) => {
        reject(new DraftwrightError("git could not be started. Install git 2.31 or later.", { cause }));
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
async function linesOrNone(output) {
  try {
    return linesOf(await output);
  } catch (error) {
    if (error instanceof GitError) return [];
    throw error;
  }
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
async function readChangedFiles(git, shas) {
  const options = ["-r", "-z", "-M", "--root", "--always", "--name-status", "--diff-merges=first-parent"];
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
async function readBlobs(git, revision, paths) {
  const asked = paths.filter((path) => !/[\n\r]|(?:^|\/)\.\.(?:\/|$)/.test(path));
  const output = await git(
    ["cat-file", "--batch"],
    asked.map((path) => `${revision}:${path}`)
  );
  const blobs = /* @__PURE__ */ new Map();
  let at = 0;
  for (const path of asked) {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", at, start)) ?? [];
    if (type === "blob") blobs.set(path, output.subarray(start, start + Number(size)));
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
    return new Map(shas.map((sha, at) => [sha, files[at] ?? []]));
  }
  const signaturesIn = memoize(async (revision) => {
    const signed = await git(["rev-list", "--format=%ae%n%an", "--stdin"], await shasOf(revision));
    return new Set(signed.toString().toLowerCase().split("\n"));
  });
  return {
    resolve: resolve2,
    commits,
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
        throw new DraftwrightError(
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
    async withFiles(changes) {
      const loaded = await filesFromCommits(changes.filter(lacksFiles), readDiffs2);
      return changes.map((change) => {
        const files = loaded.get(change);
        return files ? { ...change, files, fileCount: files.length } : change;
      });
    },
    patchIds: (shas) => readPatchIds(git, shas),
    async haveAuthored(revision, authors) {
      const known = await signaturesIn(revision);
      return authors.map(({ email, name }) => known.has(email.toLowerCase()) || known.has(name.toLowerCase()));
    },
    async listFiles(revision) {
      const [sha = ""] = await shasOf(revision);
      return (await readTree(git, sha)).filter(({ type }) => type === "blob").map(({ path }) => path);
    },
    readFiles: (revision, paths) => readBlobs(git, revision, paths),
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
  const [[shallow], [workTree = null], [head = null], [branch], remotes] = await Promise.all([
    git(["rev-parse", "--is-shallow-repository"]).then(linesOf, (error) => {
      throw error instanceof GitError ? noRepository(directory, error) : error;
    }),
    linesOrNone(git(["rev-parse", "--show-toplevel"])),
    linesOrNone(git(["rev-parse", "--verify", "-q", "HEAD"])),
    linesOrNone(git(["symbolic-ref", "-q", "HEAD"])),
    linesOrNone(git(["config", "--get-regexp", String.raw`^remote\..*\.url$`]))
  ]);
  const named = (name) => remotes.find((line) => line.startsWith(`remote.${name}.url `));
  const remote = named("upstream") ?? named("origin") ?? remotes[0];
  return {
    git: gitIn(workTree ?? directory),
    workTree,
    shallow: shallow === "true",
    head,
    branch: branch?.replace("refs/heads/", "") ?? null,
    remoteUrl: remote?.slice(remote.indexOf(" ") + 1) ?? null
  };
}
function noRepository(directory, cause) {
  if (!/not a git repository|cannot change to/.test(cause.message)) return cause;
  return new DraftwrightError(
    `${directory} is not a git repository. Run this in a clone, or name one with -C.`,
    { cause }
  );
}

export {
  apiSources,
  cloneSources,
  openProject,
  openRemoteProject,
  cloneHistory,
  findClone
};
