import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  areSimilarTitles,
  normalizeTitle
} from "./chunk-Y765J6L7.js";
import {
  lookUp,
  present,
  toPerson
} from "./chunk-4UGTFRNH.js";
import {
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  MAX_SCANNED_LENGTH,
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  pathMatcher
} from "./chunk-YGQKXMB5.js";
import {
  escapeRegExp,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  HistoryError
} from "./chunk-NWKKIXTS.js";
import {
  stripQuotedText
} from "./chunk-X45TFC5K.js";

// src/changes/references.ts
var NUMBERS = String.raw`(?:(?:the )?(?:PRs?|pull requests?|changes? (?:from|in|of)) )?#\d{1,9}(?:(?:, ?|,? and |,? & | )#\d{1,9}){0,50}`;
var numbersIn = (text) => [...text.matchAll(/(?<![\w/])#(\d{1,9})\b/g)].map((match) => Number(match[1]));
function referenceShortener(repository) {
  const name = repository ? escapeRegExp(fullName(repository)) : String.raw`[\w.-]{1,40}\/[\w.-]{1,100}`;
  const page = String.raw`https?:\/\/[^\s/]{1,100}\/${name}\/`;
  const number = new RegExp(
    String.raw`${page}(?:pull|issues)\/(?=\d)|(?<![\w/.-])(?:${name}#|GH-(?=\d))`,
    "gi"
  );
  const commit = new RegExp(String.raw`${page}commit\/`, "gi");
  return (text) => text.replace(/\[((?:PR )?#\d{1,9})\]\([^\s)]{1,200}\)/g, "$1").replace(number, "#").replace(commit, "");
}

// src/changes/landing.ts
var MERGE_SUBJECTS = [
  new RegExp("^Merge pull request #(?<number>\\d{1,9})(?: from (?:(?<owner>[^/:\\s]+)[/:])?(?<branch>\\S+)|:? (?<title>\\p{Lu}.+))?", "u"),
  /^Merge pull request '(?<title>.{1,300})' \(#(?<number>\d{1,9})\) from (?<branch>\S+)/,
  /^(?:Auto|Rollup) merge of #(?<number>\d{1,9}) - (?:[^:\s]+:)?(?<branch>[^,\s]+)/,
  /^Merge (?:PR )?#(?<number>\d{1,9})(?:: (?<title>.+))?$/
];
var BATCH_SUBJECT = /^Merge (?:PRs? |pull requests? )?#\d{1,9}(?:(?:,? and |,? )#\d{1,9}){1,100}$/;
var BATCH_LINE = /^#?(\d{1,9}): (.{1,300}?)(?: r=\S+(?: a=\S+)?)?$/gm;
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
    const title2 = merge.title ?? batchTitles(first).get(Number(merge.number)) ?? (first || merge.branch || commit.subject);
    const body = merge.title === void 0 ? rest.join("\n").trim() : commit.body;
    return {
      number: Number(merge.number),
      title: title2,
      body,
      branch: merge.branch ?? null,
      owner: merge.owner ?? null
    };
  }
  const { title, number } = splitNumber(commit.subject, forge);
  if (number === null) return null;
  const again = splitNumber(title, forge);
  return {
    number,
    title: again.number === number ? again.title : title,
    body: commit.body,
    branch: null,
    owner: null
  };
}
function readLandings(commit, forge) {
  if (!isMerge(commit) || !BATCH_SUBJECT.test(commit.subject))
    return [readLanding(commit, forge) ?? []].flat();
  const titles = batchTitles(commit.body);
  return numbersIn(commit.subject).map((number) => ({
    number,
    title: titles.get(number) ?? "",
    body: "",
    branch: null,
    owner: null
  }));
}
var batchTitles = (text) => new Map([...text.matchAll(BATCH_LINE)].map(([, number, title = ""]) => [Number(number), title]));
function pickedMerge(commit) {
  const number = isMerge(commit) ? void 0 : mergeFacts(commit)?.number;
  return number ? Number(number) : null;
}
function mergeFacts({ subject, body }) {
  const number = GITLAB_TRAILER.exec(body)?.[1];
  if (number) return { number, branch: /^Merge branch '([^']+)'/.exec(subject)?.[1] };
  return MERGE_SUBJECTS.map((pattern) => pattern.exec(subject)?.groups).find(Boolean);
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
var EVERYTHING = { paths: [], pathsFrom: "user" };
var SHARED_FILE = /^(?:\.changeset\/.*|[^/]*(?:\.lock|-lock\.json|-lock\.yaml)|go\.work\.sum)$/;
var NOTES_FILE = /(?:^|\/)\.?(?:change(?:log|set|s)|news)[^/]*(?:\/|$)/i;
var hasAllFiles = ({ files, fileCount }) => files !== null && files.length >= fileCount;
function touchesSameFiles(change, others) {
  const pathsOf = (changes) => new Set(
    changes.flatMap(({ files }) => files?.map(({ path }) => path) ?? []).filter((path) => !NOTES_FILE.test(path))
  );
  const [own, theirs] = [pathsOf([change]), pathsOf(others)];
  const isKnown = own.size > 0 && [change, ...others].every(hasAllFiles);
  return isKnown && own.size === theirs.size && [...own].every((path) => theirs.has(path));
}
function filterByPaths(changes, scope, log) {
  if (scope.paths.length === 0) return changes;
  const isInside = insideTest(scope);
  const named = nameSome(
    scope.paths.map((glob) => scope.pathsFrom === "other tags" ? glob.slice(1) : glob),
    3
  );
  const leftOut = scope.pathsFrom === "other tags" ? `it touches only a package that has its own tags (${named})` : `it touches nothing in ${named}`;
  const filtered = changes.map((change) => {
    if (!isListed(change) || isInside(change) || change.noteFile?.namesPackage) return change;
    if (hasAllFiles(change)) return { ...change, leftOut, joins: null };
    const reason = `${change.reason}; its files are not all known, so it may belong to another package`;
    return { ...change, unsure: true, reason };
  });
  const leavesNothing = changes.some(isListed) && !filtered.some(isListed);
  const isConfirmed = scope.pathsFrom === "user" || scope.pathsFrom === "manifest" && changes.some((change) => isInside(change) || isUnread(change));
  if (!leavesNothing || isConfirmed) return filtered;
  log.warn(
    `Every change would be left out because ${leftOut}. Those paths were guessed from the tags and may be wrong, so nothing is filtered. Set \`packages\` in the config, or the input \`paths\`, which is \`--path\` on the command line.`
  );
  return changes;
}
var isUnread = (change) => change.files === null && change.commits.length > 0;
function insideTest({ paths, pathsFrom }) {
  const matches = pathMatcher(paths);
  return (change) => {
    const touched = change.files?.map(({ path }) => path) ?? [];
    if (pathsFrom !== "other tags") return touched.some((path) => matches(path));
    const isOfOtherPackage = touched.some((path) => !matches(path));
    return !hasAllFiles(change) || !isOfOtherPackage || touched.some((path) => matches(path) && !SHARED_FILE.test(path));
  };
}

// src/history/change-files.ts
var lacksFiles = (change) => change.leftOut === null && !hasAllFiles(change);
async function filesFromCommits(changes, readDiffs) {
  const diffs = await readDiffs(unique(changes.flatMap(diffedCommits)));
  const filesOf = (change) => uniqueBy(
    diffedCommits(change).flatMap((sha) => diffs.get(sha) ?? []),
    ({ path }) => path
  );
  return new Map(
    changes.filter((change) => diffedCommits(change).every((sha) => diffs.has(sha))).map((change) => [change, filesOf(change)])
  );
}
function diffedCommits({ sha, commits }) {
  return commits.some((commit) => commit.sha === sha && !isMerge(commit)) ? commits.map((commit) => commit.sha) : [sha];
}

// src/history/history.ts
var UnknownRevisionError = class extends HistoryError {
  constructor(revision) {
    const name = revision.replace(/^refs\/(?:tags|heads)\//, "");
    super(
      `There is no tag, branch or commit "${name}". Check its spelling; in a clone, run "git fetch --tags".`
    );
  }
};

// src/changes/message.ts
var SHORTEST_WRAPPED_LINE = 40;
var USUAL_MARGIN = 72;
var MOST_SUBJECT_LINES = 3;
var ENDS_SUBJECT = /^Merge |(?:[.!?:]|\(#\d+\))$/;
var BREAKS_OFF = /(?:,|\b(?:an?|and|as|at|by|for|from|in|of|on|or|the|to|when|with))$/;
var CARRIES_ON = /^(?:when|while|if|unless|that|which|and|or|with|without|from|for|of|in|on|to) /;
var STARTS_NO_SENTENCE = /^(?:[\p{Ll}\d"'`(]|[A-Z]\w{0,60}[.#][a-z])/u;
var STARTS_SOMETHING_NEW = /^(?:[-*+] |\d+[.)] |[\w-]+(?:\([^)]*\))?!?:[ /]|\(cherry picked|(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|see) #?\d|$)/i;
var SENTENCE_END = new RegExp("(?<!\\b(?:e\\.g|i\\.e|etc|vs))[.!?](?=\\s+\\p{Lu}|$)", "u");
function splitMessage(message) {
  const lines = toLf(message.slice(0, MAX_SCANNED_LENGTH)).trim().split("\n");
  const first = lines.slice(0, MOST_SUBJECT_LINES + 1).map((line) => line.trim());
  const end = first.findIndex((line, at) => !isContinuedBy(line, first[at + 1] ?? "", at > 0)) + 1;
  const wrapped = first.slice(0, end).join("\n");
  const isWhole = end <= MOST_SUBJECT_LINES && (ENDS_SUBJECT.test(wrapped) || STARTS_SOMETHING_NEW.test(first[end] ?? ""));
  const sentenceEnd = isWhole || end === 1 ? 0 : wrapped.search(SENTENCE_END) + 1;
  const length = sentenceEnd || (end > MOST_SUBJECT_LINES ? wrapped.indexOf("\n") : wrapped.length);
  return {
    subject: wrapped.slice(0, length).replaceAll("\n", " "),
    body: [wrapped.slice(length), ...lines.slice(end)].join("\n").trim()
  };
}
function isContinuedBy(line, next, isWrapped) {
  const breaksOff = BREAKS_OFF.test(line);
  const isFull = line.length >= SHORTEST_WRAPPED_LINE || isWrapped && breaksOff || CARRIES_ON.test(next);
  if (isFull && /\([^()]*$/.test(line) && /^[^()]*\)/.test(next)) return true;
  if (!isFull || ENDS_SUBJECT.test(line) || STARTS_SOMETHING_NEW.test(next)) return false;
  const [nextWord = ""] = next.split(" ", 1);
  const isAtMargin = line.length <= USUAL_MARGIN && `${line} ${nextWord}`.length > USUAL_MARGIN;
  const mayGoOnWithName = isAtMargin && (isWrapped || new RegExp(" \\p{Lu}\\p{Ll}+$", "u").test(line));
  return breaksOff || mayGoOnWithName || STARTS_NO_SENTENCE.test(next);
}

// src/changes/graph.ts
var LONG_LIVED = /^(?:develop(?:ment)?|devel|dev|main|master|trunk|next|staging|stable|beta|canary|releases?(?:[/-].*)?|v?\d+(?:\.\d+)*(?:\.x)?(?:-dev|-stable)?)$/i;
var MERGED_BRANCH = /^Merge (?:(?:remote-tracking )?branch '(?:origin\/|upstream\/)?|tag '|pull request #\d+ from [^/\s]+\/)([^'\s]+)/;
var isLongLived = (branch) => LONG_LIVED.test(branch ?? "");
var mergedBranch = (subject) => MERGED_BRANCH.exec(subject)?.[1];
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
    const followed = isLongLived(mergedBranch(subject)) ? parents : parents.slice(0, 1);
    for (const parent of followed) {
      if (bySha.has(parent)) onBranch.add(parent);
      else if (parent === parents[0]) forks.push(parent);
    }
  }
  return unique(forks);
}
function descendantsOf(ancestors, commits) {
  const children = groupBy(
    commits.flatMap(({ sha, parents }) => parents.map((parent) => ({ sha, parent }))),
    ({ parent }) => parent
  );
  const found = new Set(ancestors);
  for (const sha of found) for (const child of children.get(sha) ?? []) found.add(child.sha);
  for (const sha of ancestors) found.delete(sha);
  return found;
}
function broughtBy(commits, isWanted) {
  const waiting = new Map(commits.map((commit) => [commit.sha, commit]));
  const brought = /* @__PURE__ */ new Set();
  const branches = tipsOf(commits).map(({ sha }) => ({ tip: sha, isBrought: false }));
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    for (let commit = waiting.get(branch.tip); commit; commit = waiting.get(commit.parents[0] ?? "")) {
      waiting.delete(commit.sha);
      if (branch.isBrought) brought.add(commit.sha);
      for (const tip of commit.parents.slice(1))
        branches.push({ tip, isBrought: branch.isBrought || isWanted(commit) });
    }
  }
  return brought;
}

// src/changes/group.ts
var CARRYING_TITLE = /^(?:\w+(?:\([^)]*\))?: )?(?:\[[^\]]*\] )?(?:(?:merge|sync|promote)(?: back)?(?: branch)? ['"`]?(?:develop|dev|main|master|next|staging|release\S*|v?\d\S*)\b|rollup of|release\b[ :]*v?\d|v?\d+\.\d\S*$|\S+ (?:to|into|->|→) (?:main|master|production)$)/i;
function mayCarry({ branch, title }) {
  return isLongLived(branch) || CARRYING_TITLE.test(title);
}
function isCarryingTitle(title, branch) {
  return CARRYING_TITLE.test(title) || isLongLived(branch) && normalizeTitle(title) === normalizeTitle(branch ?? "");
}
var onlyMergesBranch = ({ branch, title, fromFork }) => !fromFork && isLongLived(branch) && isCarryingTitle(title, branch);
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
  const { owners, tips } = ownersOf(waiting, knowledge);
  const placed = [];
  const steps = tipsOf(commits).map(({ sha }) => ({ tip: sha, around: null })).reverse();
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ("commit" in step) {
      placed.push(step);
      continue;
    }
    let { around } = step;
    for (let commit = waiting.get(step.tip); commit; commit = waiting.get(commit.parents[0] ?? "")) {
      waiting.delete(commit.sha);
      around = tips.get(commit.sha) ?? around;
      const pull = owners.get(commit.sha) ?? around;
      steps.push({ commit, pull, around: pull === around ? null : around });
      for (const parent of commit.parents.slice(1).reverse()) steps.push({ tip: parent, around: pull });
    }
  }
  return placed;
}
function ownersOf(bySha, { pulls, associations, unnumbered = [] }) {
  const owners = /* @__PURE__ */ new Map();
  const tips = /* @__PURE__ */ new Map();
  const all = [...pulls.values(), ...unnumbered].sort((a, b) => a.number - b.number);
  for (const [sha, landed] of groupBy(all, ({ mergeCommit }) => mergeCommit?.sha ?? "")) {
    const landing = bySha.get(sha);
    if (!landing) continue;
    const branches = landed.length > 1 ? branchTips(landing, landed, bySha) : /* @__PURE__ */ new Map();
    const owner = landed.findLast(({ number }) => numbersIn(landing.subject).includes(number)) ?? landed[0];
    if (branches.size > 1) for (const [tip, pull] of branches) tips.set(tip, pull);
    else if (owner) owners.set(sha, owner);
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
  return { owners, tips };
}
function branchTips(merge, landed, bySha) {
  const sides = merge.parents.slice(1);
  const named = numbersIn(merge.subject);
  const longest = Math.max(...landed.map(({ messages }) => messages.length));
  const nearTips = sides.flatMap((side) => {
    const chain = [];
    for (let commit = bySha.get(side); commit && chain.length < longest; commit = bySha.get(commit.parents[0] ?? ""))
      chain.push(commit);
    return chain;
  });
  const tips = /* @__PURE__ */ new Map();
  for (const pull of landed) {
    const last = splitMessage(pull.messages.at(-1) ?? "").subject;
    const byOrder = named.length === sides.length ? sides[named.indexOf(pull.number)] : void 0;
    const ends = nearTips.filter(({ subject }) => subject === last).map(({ sha }) => sha);
    const tip = ends.length === 1 ? ends[0] : byOrder ?? ends.find((sha) => !tips.has(sha));
    if (tip !== void 0 && !tips.has(tip)) tips.set(tip, pull);
  }
  return tips;
}
function rebasedBefore(sha, pull, bySha, owners) {
  const subjects = pull.messages.map((message) => splitMessage(message).subject);
  const chain = [];
  for (let commit = bySha.get(sha); commit && !isMerge(commit); commit = bySha.get(commit.parents[0] ?? "")) {
    if (commit.subject !== subjects.pop() || commit.sha !== sha && owners.has(commit.sha)) break;
    chain.push(commit);
  }
  return chain;
}
var isCopy = ({ subject }, pull) => pull !== void 0 && [pull.title, pull.mergeCommit?.subject ?? ""].some((title) => areSimilarTitles(subject, title));
function findCarriers(placed, { pulls }) {
  const carriers = /* @__PURE__ */ new Set();
  const firstPick = /* @__PURE__ */ new Map();
  for (const { commit, pull, around } of placed) {
    if (around && mayCarry(around)) carriers.add(around);
    if (!pull || isMerge(commit)) continue;
    if (pull.mergeCommit?.sha !== commit.sha && onlyMergesBranch(pull)) carriers.add(pull);
    const { number } = splitNumber(commit.subject);
    if (number === null || number === pull.number || !isCopy(commit, pulls.get(number))) continue;
    if (number !== (firstPick.get(pull) ?? number)) carriers.add(pull);
    firstPick.set(pull, number);
  }
  return carriers;
}

// src/changes/pulls.ts
var ADDRESS_TRAILER = /^(?:(?:github-)?pull[- ]request(?: resolved|-url)?:|PR(?:-URL)?:|COPYBARA_INTEGRATE_REVIEW=|Imported from GitHub PR|Part-of:|Merges|Closes:?) ?<?(?:https?:\/\/[^\s/]{1,100}\/)?([\w.-]{1,40}\/[\w.-]{1,100})(?:\/pull\/|#)(\d{1,9})\b/gim;
var NUMBER_TRAILER = /^(?:(?:PR )?close[sd]?|PR|merge[sd]):? (?:#|gh-)(\d{1,9})\b/gim;
var BOT_MARK = /^\[(?:merged|landed)(?: by [\w -]{1,40})?\](?: -)? */i;
var UPSTREAM_MERGE = /^Merge (?:remote-tracking branch 'upstream\/|branch '[\w.-]+:|(?:branch|tag) '[^']+' of \S*[:/](?<source>[\w.-]+\/[\w.-]+?)(?:\.git)?(?: |$))/;
var DAY = 864e5;
var forgeOf = (repository) => repository?.forge ?? "github";
var isSameName = (a, b) => a.toLowerCase() === b.toLowerCase();
function addressedNumber({ body }, repository) {
  const ours = [...body.matchAll(ADDRESS_TRAILER)].findLast(
    ([, name = ""]) => repository === null || isSameName(name, fullName(repository))
  );
  return ours ? Number(ours[2]) : null;
}
function mentionedNumbers(commit, repository) {
  return [
    ...readLandings(commit, forgeOf(repository)).flatMap(({ number, title }) => [
      number,
      splitNumber(title).number ?? []
    ]),
    [...commit.body.matchAll(NUMBER_TRAILER)].map((match) => Number(match[1]))
  ].flat();
}
function citedNumbers(commits, repository) {
  return commits.flatMap(
    (commit) => [mentionedNumbers(commit, repository), addressedNumber(commit, repository) ?? []].flat()
  );
}
function presumeKnowledge(commits, repository) {
  const elsewhere = writtenElsewhere(commits, repository);
  const addressing = groupBy(commits, (commit) => addressedNumber(commit, repository));
  const pulls = /* @__PURE__ */ new Map();
  const claim = (commit, landing) => {
    const rival = pulls.get(landing.number);
    if (!rival || outranks(commit, rival)) pulls.set(landing.number, presumePull(commit, landing, repository));
  };
  for (const commit of commits.filter(({ sha }) => !elsewhere.has(sha))) {
    for (const landing of readLandings(commit, forgeOf(repository))) claim(commit, landing);
  }
  for (const [number, [commit, ...others]] of addressing) {
    if (number === null || !commit || others.length > 0 || pulls.has(number)) continue;
    if (readLandings(commit, forgeOf(repository)).length === 0)
      claim(commit, { number, title: commit.subject, body: commit.body, branch: null, owner: null });
  }
  return { pulls, associations: /* @__PURE__ */ new Map() };
}
function outranks(commit, rival) {
  return isMerge(commit) ? rival.branch === null || commit.committedAt < rival.mergedAt : commit.committedAt < rival.mergedAt && rival.branch === null;
}
function presumePull(commit, landing, repository) {
  return {
    number: landing.number,
    title: landing.title,
    body: landing.body,
    branch: landing.branch,
    assignees: [],
    labels: [],
    baseBranch: null,
    fromFork: isFromFork(landing, repository),
    mergedAt: commit.committedAt,
    mergeCommit: landedAs(commit),
    messages: [],
    files: null,
    fileCount: 0,
    closes: issuesClosedBy(`${landing.title}
${landing.body}`),
    reactions: 0
  };
}
var landedAs = ({ sha, subject, authoredAt }) => ({
  sha,
  subject,
  authoredAt
});
function isFromFork({ owner, title, branch }, repository) {
  if (owner === null || repository === null || isSameName(owner, repository.owner)) return false;
  return !isCarryingTitle(title, branch);
}
function isAnotherRepository(name, subject, repository) {
  if (repository === null || isSameName(name, fullName(repository))) return false;
  return subject.includes(new URL(repository.url).hostname);
}
function writtenElsewhere(commits, repository) {
  const brought = broughtBy(commits, (merge) => {
    const upstream = UPSTREAM_MERGE.exec(merge.subject);
    const source = upstream?.groups?.source;
    if (upstream) return !source || isAnotherRepository(source, merge.subject, repository);
    return readLandings(merge, forgeOf(repository)).some((landing) => isFromFork(landing, repository));
  });
  for (const { sha, body } of commits) if (body.includes("(cherry picked from commit ")) brought.delete(sha);
  return brought;
}
function completeKnowledge(commits, knowledge, repository) {
  const pulls = new Map(knowledge.pulls);
  const associations = new Map(knowledge.associations);
  const foreign = /* @__PURE__ */ new Set([...knowledge.foreign ?? [], ...writtenElsewhere(commits, repository)]);
  const shas = new Set(commits.map(({ sha }) => sha));
  const landed = new Set([...pulls.values()].map(({ mergeCommit }) => mergeCommit?.sha));
  const onForks = broughtBy(
    commits,
    (merge) => readLandings(merge, forgeOf(repository)).some(
      (landing) => landed.has(merge.sha) && isFromFork(landing, repository)
    )
  );
  const unnumbered = [];
  for (const commit of commits.filter(({ sha }) => !landed.has(sha))) {
    if (!isMerge(commit)) {
      const pull = closedBy(commit, knowledge, repository);
      if (!pull) continue;
      pulls.set(pull.number, asMerged(pull, commit, null));
      associations.set(commit.sha, [pull.number]);
      continue;
    }
    for (const landing of readLandings(commit, forgeOf(repository))) {
      const pull = knowledge.closed?.get(landing.number) ?? knowledge.pulls.get(landing.number);
      const isOurs = pull && !shas.has(pull.mergeCommit?.sha ?? "") && isSamePull(landing, pull);
      if (isOurs) pulls.set(pull.number, asMerged(pull, commit, landedAs(commit)));
      else if (!onForks.has(commit.sha))
        unnumbered.push({ ...presumePull(commit, landing, repository), closes: [] });
    }
  }
  return { ...knowledge, pulls, associations, foreign, unnumbered };
}
function asMerged(pull, commit, mergeCommit) {
  return { ...pull, title: pull.title.replace(BOT_MARK, ""), mergedAt: commit.committedAt, mergeCommit };
}
function isSamePull({ title, branch, owner }, pull) {
  const isSameSource = branch === pull.branch && isSameName(owner ?? "", pull.author?.login ?? "-");
  return isSameSource || areSimilarTitles(title, pull.title.replace(BOT_MARK, ""));
}
function closedBy(commit, { closed }, repository) {
  const { title } = splitNumber(commit.subject);
  const isRevert = (text) => /\b(?:revert|back out)\b/i.test(text);
  const addressed = closed?.get(addressedNumber(commit, repository) ?? 0);
  if (addressed && (!isRevert(title) || isRevert(addressed.title))) return addressed;
  return unique(mentionedNumbers(commit, repository)).flatMap((number) => closed?.get(number) ?? []).find((pull) => {
    const titles = [
      pull.title.replace(BOT_MARK, ""),
      ...pull.messages.map((text) => splitMessage(text).subject)
    ];
    const isByAuthor = commit.author.login !== null && commit.author.login === pull.author?.login;
    const isAtClosing = Math.abs(Date.parse(commit.committedAt) - Date.parse(pull.mergedAt)) < DAY;
    return BOT_MARK.test(pull.title) && isByAuthor || titles.some((each) => normalizeTitle(each) !== "" && areSimilarTitles(title, each)) || isByAuthor && isAtClosing && !isRevert(title);
  });
}
function isCopyOf({ title, commits }, pull) {
  const { mergeCommit } = pull;
  return areSimilarTitles(title, pull.title) || mergeCommit !== null && (areSimilarTitles(title, mergeCommit.subject) || commits.some(({ authoredAt }) => authoredAt === mergeCommit.authoredAt));
}

// src/github/people.ts
async function accountsIn(github, shas) {
  const field = (key) => `object(oid: ${key}) { ... on Commit { authors(first: 100) { nodes { email user { login } } } } }`;
  const nodes = await lookUp(
    github,
    { name: "Accounts", keyType: "GitObjectID!", field, batchSize: 50, extra: true },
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

// src/merge/citations.ts
var REFERENCE = /https?:\/\/[^\s<>()[\]]+|(?<![\w&/\\])(?:#|GH-)\d+\b|(?<![\w#@/-])[\da-f]{7,40}\b/g;
var CHANGE_PAGE = /\/(?:(?:pulls?|merge_requests)\/(\d+)|commit\/([\da-f]{7,40}))\b/;
var CODE_SPAN = /`[^`\n]*`/g;
var AFTER_WORD = new RegExp("\\p{L} \\[?$", "u");
var SET_APART = /(?:\bby @\S+ in|\d\)? and) \[?$/;
var LOOK_BACK = 60;
function citations(markdown, repositoryUrl = "") {
  const text = markdown.replace(
    CODE_SPAN,
    (span) => /^`[\da-f]{7,40}`$/.test(span) ? span.slice(1, -1) : ""
  );
  return Array.from(text.matchAll(REFERENCE)).flatMap(({ 0: reference, index }) => {
    const id = idOfReference(reference, repositoryUrl);
    if (!id) return [];
    const before = text.slice(Math.max(0, index - LOOK_BACK), index);
    if (before.endsWith(`[${id}](`)) return [];
    return [{ id, passing: AFTER_WORD.test(before) && !SET_APART.test(before) }];
  });
}
var citedIds = (markdown) => unique(citations(markdown).map(({ id }) => id));
var withoutReferences = (markdown) => markdown.replace(REFERENCE, " ");
function idOfReference(reference, repositoryUrl) {
  if (!reference.startsWith("http")) {
    return /^(?:#|GH-)/.test(reference) ? reference.replace("GH-", "#") : shortSha(reference);
  }
  if (repositoryUrl && !reference.toLowerCase().startsWith(`${repositoryUrl.toLowerCase()}/`)) return null;
  const [, number, sha] = CHANGE_PAGE.exec(reference) ?? [];
  return number ? `#${number}` : sha ? shortSha(sha) : null;
}

// src/merge/find/similarity.ts
var FILLERS = /* @__PURE__ */ new Set(["a", "an", "and", "by", "for", "in", "of", "on", "the", "to"]);
function wordsOf(markdown) {
  const line = markdown.split("\n").find((text) => new RegExp("\\p{L}", "u").test(text.replace("<details>", ""))) ?? "";
  const plain = withoutReferences(line.replace(/<[^<>]*>/g, " ")).toLowerCase();
  return (plain.match(/@[\w-]+|[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.has(word)).map((word) => word.replace(new RegExp("(?<=\\p{L}{3})(?:es|s|e)$", "u"), ""));
}
function similarity(ours, theirs) {
  let shared = 0;
  for (const word of ours) if (theirs.has(word)) shared += 1;
  return { score: shared && 2 * shared / (ours.size + theirs.size), contained: shared === ours.size };
}
function sharesWords(a, b) {
  const telling = (markdown) => new Set(wordsOf(markdown).filter((word) => !word.startsWith("@")));
  return similarity(telling(a), telling(b)).score >= 1 / 3;
}

// src/changes/people.ts
var NOREPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./i;
var CO_AUTHOR = /^co-authored-by:([^<>\n]{1,200})<([^<>\s]{1,200})>/gim;
var COPILOT = /^copilot(?:-swe-agent)?$/i;
var BOT_ACCOUNT = /\[bot\]$|(?:^|[-_.])(?:bot|robot)$/i;
var BOT_OF_A_JOB = /\b(?:release\w*|ci|cd|build|deploy\w*|auto\w*|git\w*|actions?|merge|sync|update\w*|depend\w*|deps|renovate|docs?|l10n|i18n|translat\w+|locali[sz]ation|format\w*|lint\w*|test\w*|version\w*|changelog|publish\w*|backport|service|team|app|dev\w*ops|crowdin|transifex|weblate|snyk|the)\b.* (?:ro)?bot$/i;
var SERVICE = /^(?:dependabot|renovate(?:bot)?|github[- ]actions?|actions-user|bors|web-flow|semantic-release|pre-commit-ci|(?:github )?copilot(?:[- ].*)?|cursor(?: ?agent| ai)?|(?:google )?antigravity|(?:anthropic )?claude (?:code|opus|sonnet|haiku|\d).*|(?:openai )?codex|chatgpt.*|gemini[- ](?:cli|code[- ]assist|\d).*|google-labs-jules|devin[- ]ai.*|aider(?: \(.*)?|openhands(?:-agent)?|coderabbit(?:ai)?|sourcery[- ]ai|qwen[- ]coder?|roo ?code|kilo ?code|mistral[- ]vibe|windsurf|opencode|amazon[- ]q(?:[- ].*)?|(?:hosted |codeberg )?weblate(?: .*)?|crowdin(?:[- ].*)?|transifex(?:[- ].*)?|translatewiki(?:\.net)?|lokalise|poeditor|languages add-on|libretranslate|deepl)$/i;
var SERVICE_ADDRESS = /^(?:cursoragent|codex|copilot|bot|action)@|^gemini@google\.com$|@cline\.bot$|^(?:no-?reply[\w+-]*|hosted|support(?:\+\w+)?|agent|aider|amp|openhands|junie)@(?:[\w-]+\.)?(?:anthropic\.com|openai\.com|aider\.chat|ampcode\.com|all-hands\.dev|opencode\.ai|warp\.dev|jetbrains\.com|weblate\.org|crowdin\.com|transifex\.com)$|@translatewiki\.net$/i;
var SERVICE_LOGIN = /^claude$/i;
var DELETED = "ghost";
var PLACEHOLDER = "invalid-email-address";
function coAuthorsOf(commit) {
  return [...commit.body.matchAll(CO_AUTHOR)].map(([, name = "", email = ""]) => ({
    name: name.trim(),
    email,
    login: null
  }));
}
function loginOf({ email, login }, accounts) {
  const found = login ?? accounts.get(email.toLowerCase()) ?? NOREPLY.exec(email)?.[1] ?? null;
  return found === PLACEHOLDER ? null : found;
}
function isBotName(name) {
  if (SERVICE.test(name) || name.endsWith("[bot]")) return true;
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  return BOT_OF_A_JOB.test(words) || !name.includes(" ") && BOT_ACCOUNT.test(name);
}
var isBotLogin = (login) => SERVICE_LOGIN.test(login) || isBotName(login);
function personOf(signature, accounts) {
  const login = loginOf(signature, accounts);
  const mailbox = signature.email.replace(/@.*/, "");
  const endsInBot = / (?:ro)?bot$/i.test(signature.name);
  const isNamedAfterThem = endsInBot && login?.toLowerCase() === signature.name.toLowerCase().replaceAll(" ", "-");
  const bot = isBotLogin(login ?? "") && !isNamedAfterThem || isBotName(signature.name) || SERVICE_ADDRESS.test(signature.email) || endsInBot && /[-_+](?:ro)?bot$|^no-?reply/i.test(mailbox);
  const name = signature.name.replace(/\[bot\]$|\(@[\w-]+\)|@\S+/g, "").trim();
  return { login: login?.replace(/\[bot\]$/, "") ?? null, name, bot };
}
var signsAsProduct = ({ name, email }) => /^(?:no|yes)-?reply@(?!.*\bgit(?:hub|lab)\b)/i.test(email) && /^\S+$|\d/.test(name);
function authorsOf(commits, pull, accounts) {
  const hasNoAccount = pull?.author === null || pull?.author?.login === null;
  const isGone = ({ email, login }) => hasNoAccount && login === null && !accounts.has(email.toLowerCase());
  const committers = commits.flatMap(({ author }) => isGone(author) ? [] : personOf(author, accounts));
  const coAuthors = commits.flatMap(coAuthorsOf).map((signature) => {
    const person = personOf(signature, accounts);
    return { ...person, bot: person.bot || person.login === null && signsAsProduct(signature) };
  });
  const opener = pull?.author ? [
    ...humanBehind(pull),
    {
      ...pull.author,
      login: pull.author.login === PLACEHOLDER ? null : pull.author.login,
      bot: pull.author.bot || isBotLogin(pull.author.name)
    }
  ] : [];
  const everyone = [...opener, ...committers, ...coAuthors];
  const known = new Set(
    [...everyone.filter(({ login }) => login), ...pull?.author === void 0 ? [] : committers].map(
      ({ name }) => name
    )
  );
  const people = everyone.filter(
    (person) => person.login ? person.login !== DELETED : person.name !== "" && (opener.includes(person) || !known.has(person.name))
  );
  return uniqueBy(people, personKey);
}
function humanBehind({ author, assignees }) {
  const humans = assignees.filter((person) => !person.bot && !COPILOT.test(person.name));
  return COPILOT.test(author?.name ?? "") && humans.length === 1 ? humans : [];
}

export {
  splitMessage,
  NUMBERS,
  numbersIn,
  referenceShortener,
  isMerge,
  messageOfCommit,
  splitNumber,
  readLanding,
  pickedMerge,
  issuesClosedBy,
  EVERYTHING,
  touchesSameFiles,
  filterByPaths,
  lacksFiles,
  filesFromCommits,
  diffedCommits,
  UnknownRevisionError,
  isLongLived,
  mergedBranch,
  tipsOf,
  forkPoints,
  descendantsOf,
  broughtBy,
  mayCarry,
  isCarryingTitle,
  groupCommits,
  placeCommits,
  citedNumbers,
  presumeKnowledge,
  completeKnowledge,
  isCopyOf,
  accountsIn,
  earliestMerges,
  reviewersOf,
  coAuthorsOf,
  loginOf,
  authorsOf,
  citations,
  citedIds,
  withoutReferences,
  wordsOf,
  similarity,
  sharesWords
};
