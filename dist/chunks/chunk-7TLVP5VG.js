import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  lookUp
} from "./chunk-Q4YTBM4S.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";
import {
  stripQuotedText
} from "./chunk-LPTPR6YV.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

// src/history/history.ts
var UnknownRevisionError = class extends DraftwrightError {
  constructor(revision) {
    const name = revision.replace(/^refs\/(?:tags|heads)\//, "");
    super(
      `There is no tag, branch or commit "${name}". Check its spelling; in a clone, run "git fetch --tags".`
    );
  }
};

// src/changes/landing.ts
var MERGE_SUBJECTS = [
  /^Merge pull request #(?<number>\d{1,9})(?: from (?:[^/\s]+\/)?(?<branch>\S+))?/,
  /^Merge pull request '(?<title>.{1,300})' \(#(?<number>\d{1,9})\) from (?<branch>\S+)/,
  /^(?:Auto|Rollup) merge of #(?<number>\d{1,9}) - (?:[^:\s]+:)?(?<branch>[^,\s]+)/,
  /^Merge (?:PR )?#(?<number>\d{1,9})(?:: (?<title>.+))?$/
];
var GITLAB_TRAILER = /^See merge request \S*!(\d{1,9})$/m;
var CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? {1,3}#(\d{1,9})\b/gi;
var isMerge = (commit) => commit.parents.length > 1;
var messageOfCommit = ({ subject, body }) => body ? `${subject}

${body}` : subject;
function splitNumber(subject, forge = "github") {
  const match = (forge === "gitlab" ? /\(!(\d{1,9})\)\.?$/ : /\(#(\d{1,9})\)\.?$/).exec(subject);
  return match ? { title: subject.slice(0, match.index).trim(), number: Number(match[1]) } : { title: subject, number: null };
}
function readLanding(commit, forge) {
  const merge = mergeFacts(commit);
  if (merge?.number) {
    const [first = "", ...rest] = commit.body.replace(GITLAB_TRAILER, "").split("\n");
    const title2 = merge.title ?? (first || merge.branch || commit.subject);
    const body = merge.title === void 0 ? rest.join("\n").trim() : commit.body;
    return { number: Number(merge.number), title: title2, body, branch: merge.branch ?? null };
  }
  const { title, number } = splitNumber(commit.subject, forge);
  if (number === null) return null;
  const again = splitNumber(title, forge);
  return { number, title: again.number === number ? again.title : title, body: commit.body, branch: null };
}
function pickedMerge(commit) {
  const number = isMerge(commit) ? void 0 : mergeFacts(commit)?.number;
  return number ? Number(number) : null;
}
function mergeFacts({ subject, body }) {
  const number = GITLAB_TRAILER.exec(body)?.[1];
  if (number) return { number, branch: /^Merge branch '([^']+)'/.exec(subject)?.[1] };
  return MERGE_SUBJECTS.map((pattern) => pattern.exec(subject)?.groups).find(Boolean);
}
function presumedPulls(commits, forge) {
  const pulls = /* @__PURE__ */ new Map();
  for (const commit of commits) {
    const landing = readLanding(commit, forge);
    const rival = landing && pulls.get(landing.number);
    if (!landing || rival && !outranks(commit, rival)) continue;
    pulls.set(landing.number, {
      number: landing.number,
      title: landing.title,
      body: landing.body,
      branch: landing.branch,
      assignees: [],
      labels: [],
      baseBranch: null,
      fromFork: false,
      mergedAt: commit.committedAt,
      mergeCommit: { sha: commit.sha, subject: commit.subject, authoredAt: commit.authoredAt },
      messages: [],
      files: null,
      fileCount: 0,
      closes: issuesClosedBy(`${landing.title}
${landing.body}`),
      reactions: 0
    });
  }
  return pulls;
}
function outranks(commit, rival) {
  return isMerge(commit) ? rival.branch === null || commit.committedAt < rival.mergedAt : commit.committedAt < rival.mergedAt && rival.branch === null;
}
function issuesClosedBy(message) {
  const numbers = message.includes("#") ? [...stripQuotedText(message).matchAll(CLOSING)].map((match) => Number(match[1])) : [];
  return unique(numbers).map((number) => ({
    number,
    title: "",
    body: "",
    author: null,
    labels: [],
    type: null
  }));
}

// src/changes/paths.ts
var hasAllFiles = ({ files, fileCount }) => files !== null && files.length >= fileCount;
function pathFilter(globs) {
  if (globs.length === 0) return (change) => change;
  const matches = pathMatcher(globs);
  const leftOut = `it touches nothing in ${nameSome(globs, 3)}`;
  return (change) => {
    const isOutside = hasAllFiles(change) && !change.files?.some(({ path }) => matches(path));
    return isOutside && change.leftOut === null ? { ...change, leftOut, joins: null } : change;
  };
}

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

// src/changes/titles.ts
var LONGEST_COMPARED = 300;
var TYPE = /^(?:feat|fix|perf|docs|test)(?=[(!:])/i;
var NEW_WORK = /^(?:feat|add|implement|introduce|replace|rework|support)\b/i;
function normalizeTitle(title) {
  const words = title.slice(0, LONGEST_COMPARED).toLowerCase().replace(/\((?:backport |cherry[- ]pick )?#\d+\)/g, "").replace(/^(?:\[[^\]]*\] *)+/, "").replace(/^\w+(?:\([^)]*\))?!?: /, "").match(/[\p{L}\p{N}]+/gu);
  return words?.join(" ") ?? "";
}
var announcesNewWork = (title) => NEW_WORK.test(title);
function areSimilarTitles(a, b) {
  if (a === b) return true;
  const [aType, bType] = [a, b].map((title) => TYPE.exec(title)?.[0].toLowerCase());
  const [aReverts, bReverts] = [a, b].map((title) => title.match(/\brevert/gi)?.length);
  if (aType && bType && aType !== bType || aReverts !== bReverts) return false;
  const [short = "", long = ""] = [a, b].map(normalizeTitle).sort((x, y) => x.length - y.length);
  const isTelling = short.split(" ").length >= 3 || short.length * 2 > long.length;
  return isTelling && ` ${long} `.includes(` ${short} `);
}

// src/changes/group.ts
var CARRYING_TITLE = /^(?:\w+(?:\([^)]*\))?: )?(?:\[[^\]]*\] )?(?:(?:merge|sync|promote)(?: back)?(?: branch)? ['"`]?(?:develop|dev|main|master|next|staging|release\S*|v?\d\S*)\b|rollup of|release\b[ :]*v?\d|v?\d+\.\d\S*$|\S+ (?:to|into|->|→) (?:main|master|production)$)/i;
function mayCarry({ branch, title }) {
  return isLongLived(branch) || CARRYING_TITLE.test(title);
}
function onlyMergesBranch({ branch, title, fromFork }) {
  if (fromFork || !isLongLived(branch)) return false;
  return CARRYING_TITLE.test(title) || normalizeTitle(title) === normalizeTitle(branch ?? "");
}
function groupCommits(commits, knowledge) {
  const placed = placeCommits(commits, knowledge);
  const carriers = findCarriers(placed, knowledge);
  const groups = /* @__PURE__ */ new Map();
  for (const { commit, pull: bringer } of placed) {
    const isCarried = bringer !== null && carriers.has(bringer) && !isMerge(commit);
    const pull = isCarried ? null : bringer;
    if (!pull && isMerge(commit)) continue;
    const key = pull ?? commit;
    const own = groups.get(key)?.commits ?? [];
    if (!isMerge(commit)) own.push(commit);
    groups.delete(key);
    groups.set(key, { pull, landing: commit, commits: own });
  }
  return [...groups.values()];
}
function placeCommits(commits, knowledge) {
  const waiting = new Map(commits.map((commit) => [commit.sha, commit]));
  const owners = ownersOf(waiting, knowledge);
  const placed = [];
  const steps = tipsOf(commits).map(({ sha }) => ({ tip: sha, around: null })).reverse();
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ("commit" in step) {
      placed.push(step);
      continue;
    }
    const { tip, around } = step;
    for (let commit = waiting.get(tip); commit; commit = waiting.get(commit.parents[0] ?? "")) {
      waiting.delete(commit.sha);
      const pull = owners.get(commit.sha) ?? around;
      steps.push({ commit, pull, around: pull === around ? null : around });
      for (const parent of commit.parents.slice(1).reverse()) steps.push({ tip: parent, around: pull });
    }
  }
  return placed;
}
function ownersOf(bySha, { pulls, associations }) {
  const owners = /* @__PURE__ */ new Map();
  for (const pull of [...pulls.values()].sort((a, b) => a.number - b.number)) {
    const landing = bySha.get(pull.mergeCommit?.sha ?? "");
    if (landing && (!owners.has(landing.sha) || landing.subject.includes(`#${pull.number}`)))
      owners.set(landing.sha, pull);
  }
  for (const [sha, pull] of [...owners]) {
    for (const commit of rebasedBefore(sha, pull, bySha, owners)) owners.set(commit.sha, pull);
  }
  for (const [sha, numbers] of associations) {
    const candidates = numbers.flatMap((number) => pulls.get(number) ?? []);
    const rebased = candidates.filter(
      ({ mergeCommit }) => !mergeCommit || bySha.get(mergeCommit.sha)?.parents.length === 1
    );
    const pull = rebased.find((each) => !mayCarry(each)) ?? rebased[0];
    if (pull && !owners.has(sha)) owners.set(sha, pull);
  }
  return owners;
}
function rebasedBefore(sha, pull, bySha, owners) {
  const subjects = pull.messages.map((message) => message.trim().split("\n", 1)[0]?.trim());
  const chain = [];
  for (let commit = bySha.get(sha); commit && !isMerge(commit); commit = bySha.get(commit.parents[0] ?? "")) {
    if (commit.subject !== subjects.pop() || commit.sha !== sha && owners.has(commit.sha)) break;
    chain.push(commit);
  }
  return chain;
}
function findCarriers(placed, { pulls }) {
  const carriers = /* @__PURE__ */ new Set();
  const firstPick = /* @__PURE__ */ new Map();
  for (const { commit, pull, around } of placed) {
    if (around && mayCarry(around)) carriers.add(around);
    if (!pull || isMerge(commit)) continue;
    if (pull.mergeCommit?.sha !== commit.sha && onlyMergesBranch(pull)) carriers.add(pull);
    const { number } = splitNumber(commit.subject);
    if (number === null || number === pull.number || !pulls.has(number)) continue;
    if (number !== (firstPick.get(pull) ?? number)) carriers.add(pull);
    firstPick.set(pull, number);
  }
  return carriers;
}

// src/github/nodes.ts
var present = (connection) => (connection?.nodes ?? []).filter((node) => node !== null);
function toPerson({ __typename, login }) {
  const name = login.replace(/\[bot\]$/, "");
  return { login: name, name, bot: __typename === "Bot" || name !== login };
}

// src/github/people.ts
async function accountsIn(github, shas) {
  const field = (key) => `object(oid: ${key}) { ... on Commit { authors(first: 100) { nodes { email user { login } } } } }`;
  const nodes = await lookUp(
    github,
    { name: "Accounts", keyType: "GitObjectID!", field, batchSize: 50, extra: true, urgent: true },
    shas
  );
  const authors = nodes.flatMap((node) => present(node?.authors));
  return new Map(
    authors.flatMap(({ email, user }) => email && user ? [[email.toLowerCase(), user.login]] : [])
  );
}
async function earliestMerges(github, logins) {
  const field = (key) => `search(query: ${key}, type: ISSUE, first: 3) { nodes { ... on PullRequest { number mergedAt } } }`;
  const searches = logins.map(
    (login) => `repo:${fullName(github.repository)} is:pr is:merged author:${login} sort:created-asc`
  );
  const lookup = {
    name: "EarliestMerges",
    keyType: "String!",
    field,
    atRoot: true,
    batchSize: 50,
    extra: true
  };
  return (await lookUp(github, lookup, searches)).map(present);
}
async function reviewersOf(github, numbers) {
  const field = (key) => `pullRequest(number: ${key}) { latestReviews(first: 50) { nodes { author { __typename login } } } }`;
  const lookup = { name: "Reviewers", keyType: "Int!", field, batchSize: 50, extra: true };
  const nodes = await lookUp(github, lookup, numbers);
  return new Map(
    numbers.map((number, at) => [
      number,
      present(nodes[at]?.latestReviews).flatMap(({ author }) => author ? toPerson(author) : [])
    ])
  );
}

// src/model/log.ts
async function orWarn(work, log, loss) {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    log.warn(`${loss}. ${error.message}`);
    return null;
  }
}

// src/changes/people.ts
var NOREPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./i;
var CO_AUTHOR = /^co-authored-by:([^<>\n]{1,200})<([^<>\s]{1,200})>/gim;
var COPILOT = /^copilot(?:-swe-agent)?$/i;
var BOT_NAME = /\[bot\]$|(?:^|[-_ ])(?:bot|robot)$|[a-z]Bot$|^(?:dependabot|renovate(?:bot)?|github[- ]actions?|actions-user|copilot(?:-swe-agent| autofix.*)?|cursor ?agent|bors|weblate|web-flow)$/;
var BOT_ADDRESS = /^noreply@anthropic\.com$|^(?:cursoragent|codex|copilot|bot|action)@/i;
var DELETED = "ghost";
function coAuthorsOf(commit) {
  return [...commit.body.matchAll(CO_AUTHOR)].map(([, name = "", email = ""]) => ({
    name: name.trim(),
    email,
    login: null
  }));
}
function loginOf({ email, login }, accounts) {
  return login ?? accounts.get(email.toLowerCase()) ?? NOREPLY.exec(email)?.[1] ?? null;
}
var looksLikeBot = (name) => BOT_NAME.test(name) || BOT_NAME.test(name.toLowerCase());
function personOf(signature, accounts) {
  const login = loginOf(signature, accounts);
  const bot = looksLikeBot(login ?? "") || looksLikeBot(signature.name) || BOT_ADDRESS.test(signature.email);
  const name = signature.name.replace(/\[bot\]$|@\S+/g, "").trim();
  return { login: login?.replace(/\[bot\]$/, "") ?? null, name, bot };
}
function authorsOf(commits, pull, accounts) {
  const isGone = ({ email, login }) => pull?.author === null && login === null && !accounts.has(email.toLowerCase());
  const committers = commits.flatMap(({ author }) => isGone(author) ? [] : personOf(author, accounts));
  const coAuthors = commits.flatMap(coAuthorsOf).map((signature) => personOf(signature, accounts));
  const opener = pull?.author ? [...humanBehind(pull), { ...pull.author, bot: pull.author.bot || looksLikeBot(pull.author.name) }] : [];
  const everyone = [...opener, ...committers, ...coAuthors];
  const known = new Set(
    [...everyone.filter(({ login }) => login), ...pull?.author === void 0 ? [] : committers].map(
      ({ name }) => name
    )
  );
  const people = everyone.filter(
    ({ login, name }) => login ? login !== DELETED : name !== "" && !known.has(name)
  );
  return uniqueBy(people, personKey);
}
function humanBehind({ author, assignees }) {
  const humans = assignees.filter((person) => !person.bot && !COPILOT.test(person.name));
  return COPILOT.test(author?.name ?? "") && humans.length === 1 ? humans : [];
}

export {
  isMerge,
  messageOfCommit,
  splitNumber,
  readLanding,
  pickedMerge,
  presumedPulls,
  issuesClosedBy,
  hasAllFiles,
  pathFilter,
  UnknownRevisionError,
  tipsOf,
  forkPoints,
  descendantsOf,
  normalizeTitle,
  announcesNewWork,
  areSimilarTitles,
  mayCarry,
  groupCommits,
  placeCommits,
  present,
  toPerson,
  accountsIn,
  earliestMerges,
  reviewersOf,
  orWarn,
  coAuthorsOf,
  loginOf,
  authorsOf
};
