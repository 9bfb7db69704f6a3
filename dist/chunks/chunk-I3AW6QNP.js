import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ADVISORY,
  classifyChange,
  isReleaseCommit,
  needsFiles
} from "./chunk-YYUOWF5B.js";
import {
  autolabel,
  layoutNeedsFiles,
  leaveOutHidden
} from "./chunk-F6IETZNG.js";
import {
  isStable
} from "./chunk-X2FCUBHW.js";
import {
  UnknownRevisionError,
  announcesNewWork,
  areSimilarTitles,
  authorsOf,
  forkPoints,
  groupCommits,
  isMerge,
  issuesClosedBy,
  messageOfCommit,
  normalizeTitle,
  orWarn,
  pathFilter,
  pickedMerge,
  presumedPulls,
  readLanding,
  reviewersOf,
  splitNumber
} from "./chunk-7TLVP5VG.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  hasEntry,
  isBreakingOrSecurity,
  isListed
} from "./chunk-5RI33DO7.js";
import {
  CATEGORIES,
  isMaintenance
} from "./chunk-MN2LDJAV.js";
import {
  lazy
} from "./chunk-4TRAUINY.js";
import {
  escapeRegExp,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  stripQuotedText
} from "./chunk-LPTPR6YV.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

// src/extras/load.ts
var loadExtra = {
  trackers: () => import("./consult-UFDA33XV.js"),
  llm: () => import("./edit-release-OMIIDVHK.js"),
  submodules: () => import("./submodule-VLXTVDIO.js")
};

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

// src/changes/origin.ts
var PORT = String.raw`(?:back|forward)[- ]?port(?:s|ed|ing)?|cherry[- ]?pick(?:s|ed|ing)?`;
var OPENING = String.raw`(?:^|[.(\[:\]] ?)[-*#_ ]{0,6}(?:this (?:is |PR |change )?)?(?:an? )?(?:(?:automated|automatic|manual|clean) )?`;
var WORDING = new RegExp(
  String.raw`${OPENING}(?:${PORT}):?(?: (?:of|for|from))?:?(?: [\da-f]{7,40} from)?\s{1,3}(?:[-*] )?(${NUMBERS})`,
  "gim"
);
var SHA_WORDING = new RegExp(
  String.raw`${OPENING}(?:${PORT})(?: (?:of|from))?(?: commit)?:? ([\da-f]{7,40})\b(?! from #)`,
  "gim"
);
var BOT_BRANCH = /^(?:backport|cherry-pick)[-/](?:pr-)?(\d{1,9})-to-|^mergify\/bp\/.*\/pr-(\d{1,9})$|^auto-backport-of-pr-(\d{1,9})-/;
var MENTIONS_PORT = new RegExp(PORT, "i");
function pickedFrom(commit) {
  return [...commit.body.matchAll(/cherry[- ]picked from commit ([\da-f]{7,40})/gi)].flatMap(
    (match) => match[1] ?? []
  );
}
var shasOfCommit = (commit) => [commit.sha, ...pickedFrom(commit)];
function readOrigin(change, shorten) {
  const texts = [change.title, change.body].filter((text) => MENTIONS_PORT.test(text)).map((text) => shorten(stripQuotedText(text)));
  const worded = (pattern) => texts.flatMap((text) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []));
  const branch = BOT_BRANCH.exec(change.branch ?? "")?.slice(1).filter(Boolean).map(Number) ?? [];
  const merges = change.commits.length === 1 ? change.commits.flatMap((commit) => pickedMerge(commit) ?? []) : [];
  const picks = change.commits.map(pickedFrom);
  return {
    named: unique([...worded(WORDING).flatMap(numbersIn), ...branch, ...merges]).filter(
      (number) => number !== change.pr
    ),
    hinted: splitNumber(change.title).number,
    shas: unique(picks.every((shas) => shas.length > 0) ? picks.flat() : worded(SHA_WORDING))
  };
}
function fingerprint({ author, authoredAt, subject }) {
  return `${author.email.toLowerCase()} ${authoredAt} ${splitNumber(subject).title}`;
}

// src/changes/sha-index.ts
function shaIndex(entries) {
  const byPrefix = groupBy(entries, ([sha]) => shortSha(sha));
  return (wanted) => byPrefix.get(shortSha(wanted))?.find(([sha]) => sha.startsWith(wanted) || wanted.startsWith(sha))?.[1];
}

// src/changes/change-index.ts
function indexChanges(changes) {
  const positions = new Map(changes.map((change, at) => [change, at]));
  const byId = new Map(
    changes.flatMap((change) => [
      [change.id, change],
      [change.backport, change]
    ])
  );
  const shasOf = ({ sha, commits }) => [sha, ...commits.flatMap(shasOfCommit)];
  const bySha = lazy(
    () => shaIndex(changes.flatMap((change) => shasOf(change).map((sha) => [sha, change])))
  );
  return {
    byNumber: (number) => byId.get(`#${number}`),
    bySha: (sha) => bySha()(sha),
    position: (change) => positions.get(change) ?? -1
  };
}

// src/changes/likeliest-cause.ts
function causeFinder(changes) {
  const positionsBy = (keysOf) => {
    const pairs = changes.flatMap((change, at) => unique(keysOf(change, at)).map((key) => ({ key, at })));
    const groups = new Map(
      [...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ at }) => at)])
    );
    return (key) => groups.get(key) ?? [];
  };
  const news = changes.flatMap((change, at) => isNews(change) ? at : []);
  const names = changes.map((change) => isNews(change) ? tellingWords(change.note) : []);
  const byNumber2 = positionsBy((change) => hasEntry(change) ? [change.pr] : []);
  const byPath = positionsBy((change) => isNews(change) ? tellingPaths(change) : []);
  const byScope = positionsBy((change) => isNews(change) && change.scope !== null ? [change.scope] : []);
  const byWord = positionsBy((_, at) => names[at] ?? []);
  const byRarestWord = positionsBy(
    (_, at) => (names[at] ?? []).toSorted((a, b) => byWord(a).length - byWord(b).length).slice(0, 1)
  );
  return (fix, position, report) => {
    const only = (lists) => {
      const [first, second] = unique(lists.flatMap((list) => list.slice(0, 2).filter((at) => at < position)));
      return first !== void 0 && second === void 0 ? changes[first] : void 0;
    };
    const words = new Set(`${fix.title} ${report}`.toLowerCase().split(/[^\p{L}\p{N}]+/u));
    const isNamed = (at) => names[at]?.every((word) => words.has(word)) === true;
    return only(numbersIn(report).map(byNumber2)) ?? only(tellingPaths(fix).map(byPath)) ?? only(fix.scope === null ? [] : [byScope(fix.scope)]) ?? only([...words].map((word) => byRarestWord(word).filter(isNamed))) ?? only([news]);
  };
}
var isNews = (change) => hasEntry(change) && change.category !== "fix" && !isMaintenance(change.category);
var tellingPaths = ({ files }) => (files ?? []).map(({ path }) => path).filter((path) => !/change|news|lock/i.test(path));
var tellingWords = (note) => normalizeTitle(note).split(" ").slice(1).filter((word) => !/^(?:an?|the|for|to|of|in)$/.test(word));

// src/changes/follow-ups.ts
var REFERENCE = String.raw`(?:(${NUMBERS})|(?:commit )?([\da-f]{7,40})\b)`;
var CAUSE = String.raw`(?:regression|regressed|(?:bug|issue|crash|problem|error|was) (?:introduced|caused)|broken|broke|^introduced|^caused)(?: (?:introduced|caused))?`;
var REGRESSION = new RegExp(
  String.raw`(?:\b${CAUSE} (?:from|in|by|of|since|with|after):?|^fixes:(?= [\da-f]{7})) ${REFERENCE}`,
  "gim"
);
var FOLLOW_UP = new RegExp(
  String.raw`\b(?:follow[- ]?up|fix[- ]?up)(?: fix)?(?: (?:to|of|for|on|from))?:? ${REFERENCE}`,
  "gi"
);
var VERSION = /(?<![\w.])v?(\d{1,9}(?:\.\d{1,9}){1,3})([-.]?[a-z]{1,12}[.-]?\d{0,9})?/gi;
function joinFollowUps(changes, context) {
  const index = indexChanges(changes);
  const likeliestCause = lazy(() => causeFinder(changes));
  const hostOf = /* @__PURE__ */ new Map();
  const hosts = new Map(changes.map((change) => [change.id, change]));
  const finalHost = (change) => hosts.get(hostOf.get(change.id) ?? change.joins ?? "") ?? change;
  for (const change of changes) {
    const joined = hosts.get(change.joins ?? "");
    if (joined) {
      const standsAlone = !isListed(joined) || isBreakingOrSecurity(change) && !isBreakingOrSecurity(joined);
      hostOf.set(change.id, standsAlone ? null : finalHost(joined).id);
      if (standsAlone && isListed(joined) && isListed(change)) hostOf.set(joined.id, change.id);
    } else if (hasEntry(change) && !isBreakingOrSecurity(change)) {
      const mended = findFixed(change, index, likeliestCause, context);
      if (mended) hostOf.set(change.id, finalHost(mended).id);
    }
  }
  return changes.map(
    (change) => hostOf.has(change.id) ? { ...change, joins: hostOf.get(change.id) ?? null } : change
  );
}
function findFixed(change, index, likeliestCause, { shorten, core }) {
  const isGuess = change.evidence === "words" && !announcesNewWork(change.title);
  if (change.category !== "fix" && !isMaintenance(change.category) && !isGuess) return void 0;
  const reports = change.closes.map(({ title, body }) => `${title}
${body}`);
  const texts = [change.title, change.body, ...change.messages, ...reports].filter(
    (text2) => /regress|introduced|caused|broke|fixes:|up\b/i.test(text2)
  );
  const text = shorten(texts.map(stripQuotedText).join("\n"));
  const cited = (pattern) => [...text.matchAll(pattern)].flatMap(
    ([, numbers, sha]) => sha ? [index.bySha(sha)] : numbersIn(numbers ?? "").map((number) => index.byNumber(number))
  );
  const isEarlier = (other) => other !== void 0 && isListed(other) && index.position(other) < index.position(change);
  const causes = cited(REGRESSION);
  if (causes.length > 0) return causes.every(isEarlier) ? causes[0] : void 0;
  const followed = cited(FOLLOW_UP);
  if (followed.length > 0) {
    const [first] = followed;
    return followed.every(isEarlier) && first && (isMaintenance(change.category) || !isMaintenance(first.category)) ? first : void 0;
  }
  const isOfPrerelease = change.category === "fix" && reports.length > 0 && reports.every((report) => namesOnlyPrerelease(report, core));
  return isOfPrerelease ? likeliestCause()(change, index.position(change), shorten(reports.join("\n"))) : void 0;
}
function namesOnlyPrerelease(report, core) {
  if (core === null || !report.includes(core)) return false;
  const versions = [...report.matchAll(VERSION)];
  const isOurs = (numbers = "") => [0, 1].includes(parseInt(core) - parseInt(numbers));
  const ours = versions.filter(([, numbers]) => isOurs(numbers));
  return ours.length > 0 && ours.every(([, numbers, prerelease]) => numbers === core && prerelease !== void 0);
}

// src/classify/join-bumps.ts
function joinDependencyBumps(changes) {
  const notes = /* @__PURE__ */ new Map();
  const hosts = /* @__PURE__ */ new Map();
  for (const bumps of groupBy(changes.filter(mayJoin), subjectOf).values()) {
    const [host] = bumps.toSorted((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category));
    const note = bumps.length > 1 ? jointNote(bumps) : null;
    if (!host || note === null) continue;
    notes.set(host.id, note);
    for (const { id } of bumps) if (id !== host.id) hosts.set(id, host.id);
  }
  return changes.map((change) => {
    const note = notes.get(change.id);
    const joins = hosts.get(change.joins ?? change.id);
    return note !== void 0 ? { ...change, note } : joins !== void 0 ? { ...change, joins } : change;
  });
}
var mayJoin = (change) => hasEntry(change) && !change.breaking && change.noteSource === "title" && (change.category === "dependencies" || change.dependency !== null);
var folderOf = ({ note }) => / in \/\S+/.exec(note)?.[0] ?? "";
var withoutCounts = (note) => note.replace(/ across \d{1,4} director(?:y|ies)| with \d{1,4} updates?/g, "");
var subjectOf = (change) => change.dependency ? `${change.dependency.name.toLowerCase()}${folderOf(change)}` : `title ${change.scope ?? ""} ${withoutCounts(change.note)}`;
function jointNote(bumps) {
  const [first] = bumps;
  const last = bumps.at(-1);
  if (!first || !last) return null;
  if (!first.dependency || !last.dependency) return withoutCounts(first.note);
  const { name, from } = first.dependency;
  const { to } = last.dependency;
  if (from === to) return null;
  const advisories = unique(bumps.flatMap(({ note }) => note.match(ADVISORY) ?? []));
  const mended = advisories.length > 0 ? ` (${advisories.join(", ")})` : "";
  const target = from !== null && !from.startsWith("v") ? to.replace(/^v/, "") : to;
  return `Bump ${name}${from === null ? "" : ` from ${from}`} to ${target}${folderOf(first)}${mended}`;
}

// src/classify/join-repeats.ts
function joinRepeats(changes) {
  const firsts = /* @__PURE__ */ new Map();
  return changes.map((change) => {
    if (!hasEntry(change) || change.pr !== null || change.breaking) return change;
    const key = [change.category, change.scope, change.note].join("\n");
    const first = firsts.get(key);
    if (first === void 0) firsts.set(key, change.id);
    return first === void 0 ? change : { ...change, joins: first };
  });
}

// src/pipeline/classify-changes.ts
async function classifyChanges(project, listed, { paths = [], tag = null, strict = false }) {
  const config = await project.config();
  const [withFiles, reviewers] = await Promise.all([
    project.history.withFiles(listed, fileNeedFinder(paths, config)),
    readReviewers(project, listed, config)
  ]);
  const classified = withFiles.map(pathFilter(paths)).map((change) => ({ ...change, reviewers: reviewers?.get(change.pr ?? 0) ?? [] })).map((change) => classifyChange(autolabel(change, config), config, tag?.version));
  const tracked = await withTrackers(project, classified, config, strict);
  const joined = joinFollowUps(joinRepeats(joinDependencyBumps(tracked)), {
    shorten: referenceShortener(project.repository),
    core: tag && isStable(tag) ? tag.numbers.join(".") : null
  });
  return leaveOutHidden(joined, config);
}
function fileNeedFinder(paths, config) {
  const matches = pathMatcher(paths);
  const placesByPath = layoutNeedsFiles(config);
  return (change) => {
    const mayBeFilteredOut = paths.length > 0 && !change.files?.some(({ path }) => matches(path));
    if ((placesByPath || mayBeFilteredOut) && !isReleaseCommit(change)) return "required";
    return needsFiles(change, config) ? "helpful" : "none";
  };
}
async function readReviewers({ github, log }, changes, config) {
  if (!github || !config.credit.reviewers) return null;
  const numbers = changes.filter(isListed).flatMap(({ pr }) => pr ?? []);
  return orWarn(reviewersOf(github, numbers), log, "Reviewers are not thanked");
}
async function withTrackers({ setting, log }, changes, config, strict) {
  if (!["jira-url", "jira-token", "linear-key"].some((name) => setting(name))) return changes;
  const { consultTrackers } = await loadExtra.trackers();
  const consulted = consultTrackers(changes, { config, setting, log });
  return strict ? consulted : await orWarn(consulted, log, "The notes were written without the tracker") ?? changes;
}

// src/changes/revert-claims.ts
var PREFIX = String.raw`^(?:\[[^\]]{1,40}\] ?)?(?:\w{1,12}(?:\([^)]{0,40}\))?!?: )??`;
var REVERT_TITLE = new RegExp(
  String.raw`${PREFIX}(?:⏪\ufe0f? ?|:rewind: ?)?revert(?:s|ed|ing)?\b(?:\([^)]{0,40}\))?!?:? *(.*)`,
  "i"
);
var RELAND_TITLE = new RegExp(
  String.raw`${PREFIX}\[?re-?(?:land|appl(?:y|ied))\b\]?(?:\([^)]{0,40}\))?:?(?: of)? *(.*)`,
  "i"
);
var SHA = String.raw`[\da-f]{7,40}\b`;
var COMMIT_LINE = new RegExp(
  String.raw`^[-* ]{0,4}(?:this (?:PR |commit |change )?)?reverts(?: commits?)?:?\s(${SHA}(?:,?(?: and)?\s{1,4}(?:[-*] )?${SHA}){0,50})(.*)`,
  "gim"
);
var NUMBER_LINE = new RegExp(
  String.raw`(?:^[-* ]{0,4}|\. )(?:this (?:PR |pull request |commit |change )?)?revert(?:s|ing)?(?: of)?:?\s{1,3}(?:[-*] )?(${NUMBERS}(?:\n[-*] #\d{1,9}){0,50})(.*)`,
  "gim"
);
var PARTIAL = /\b(?:partial(?:ly|(?! \w))|partly|in part|parts? of|some of|most of|half of)\b/i;
var PARTIAL_REVERT = /\b(?:partial(?:ly)?|partly) revert|\breverts? (?:only )?(?:a )?(?:partially|parts?|some|most) /i;
var REASON = /^(?:[.,:;]| *$| \(| (?:because|since|as|due|for|until|to|and|but|which)\b)/i;
var RELAND_LINE = new RegExp(
  String.raw`^(?:this (?:is an? |PR )?)?re-?(?:lands?|appl(?:y|ies))(?: of)?:? ${NUMBERS}`,
  "im"
);
var unquote = (text) => /^["“`'](.*)["”`']/.exec(text)?.[1] ?? text;
function revertedTitle(title) {
  const quoted = REVERT_TITLE.exec(title)?.[1];
  return quoted === void 0 ? null : unquote(quoted);
}
function relandedTitle(title) {
  const marked = RELAND_TITLE.exec(title)?.[1] ?? /^(.{1,300}) \((?:re-?land[^)]{0,40}|take \d)\)$/i.exec(title)?.[1];
  if (marked !== void 0) return unquote(marked);
  const reverted = revertedTitle(title);
  const inner = reverted === null ? null : revertedTitle(reverted);
  return inner !== null && revertedTitle(inner) === null ? inner : null;
}
function readRelandClaim(change, shorten) {
  const title = relandedTitle(change.title);
  if (title === null && !/re-?(?:land|appl)/i.test(change.body)) return null;
  const body = shorten(stripQuotedText(change.body));
  const naming = title === null ? RELAND_LINE.exec(body)?.[0] : `${shorten(title)} ${body}`;
  return naming === void 0 ? null : { title, numbers: numbersIn(naming) };
}
function readRevertClaim(change, shorten) {
  const title = revertedTitle(change.title);
  const texts = [change.title, change.body, ...standingMessages(change)].filter(
    (text2) => /revert|^refs:/im.test(text2)
  );
  if (texts.length === 0) return null;
  const text = shorten(texts.map(stripQuotedText).join("\n")).replace(/(?<=#\d{1,9}),? (?:and )?reverts (?=#)/gi, ", ").replace(/^refs:(?= [\da-f]{7})/gim, title === null ? "$&" : "reverts");
  if (PARTIAL_REVERT.test(text) || title !== null && PARTIAL.test(change.title.replace(/".*"/, "")))
    return null;
  const whole = (pattern) => [...text.matchAll(pattern)].filter(([, , rest = ""]) => !PARTIAL.test(rest) && !/^'s\b/.test(rest));
  const commitLines = whole(COMMIT_LINE);
  const numberLines = whole(NUMBER_LINE).filter(
    ([line, , rest = ""]) => title !== null || /reverts/i.test(line) || REASON.test(rest)
  );
  const isOwn = (sha) => change.commits.some((commit) => commit.sha.startsWith(sha));
  const shas = unique(commitLines.flatMap(([, list = ""]) => list.match(/[\da-f]{7,40}/g) ?? [])).filter(
    (sha) => !isOwn(sha)
  );
  const inTitle = new RegExp(`^${NUMBERS}`, "i").exec(shorten(title ?? ""))?.[0] ?? "";
  const numbers = unique(numbersIn([inTitle, ...numberLines.map(([, list]) => list)].join(" ")));
  if (title === null && shas.length + numbers.length === 0) return null;
  const goesOn = [...commitLines, ...numberLines].some(
    ([, , rest = ""]) => /^,? (?:and|but|then) /.test(rest)
  );
  const isTitledSo = title !== null || relandedTitle(change.title) !== null;
  return {
    shas,
    numbers,
    title,
    doesMore: !isTitledSo && (goesOn || hasOtherWork(change))
  };
}
function standingMessages({ commits, messages }) {
  const all = unique([...commits.map(messageOfCommit), ...messages]);
  return all.some((message) => /^\* (?:Revert "Revert|Reapply) "/m.test(message)) ? [] : withoutUndone(all);
}
function withoutUndone(messages) {
  const revertOf = /* @__PURE__ */ new Map();
  const undone = /* @__PURE__ */ new Set();
  for (const message of messages.toReversed()) {
    const subject = (message.split("\n", 1)[0] ?? "").replace(/^Reapply (".*")$/, 'Revert "Revert $1"');
    const revert = revertOf.get(subject);
    const reverted = /^Revert "(.*)"$/.exec(subject)?.[1];
    if (revert !== void 0) {
      undone.add(message).add(revert);
      revertOf.delete(subject);
    } else if (reverted !== void 0) revertOf.set(reverted, message);
  }
  return messages.filter((message) => !undone.has(message));
}
function hasOtherWork({ title, commits, messages }) {
  const bullets = commits.flatMap(({ body }) => body.match(/^\* .*/gm) ?? []);
  const steps = bullets.length > 1 ? bullets : unique(messages.map((message) => normalizeTitle(message.split("\n", 1)[0] ?? "")));
  return announcesNewWork(title) || steps.length > 1 && steps.some((step) => !/revert/i.test(step) && step !== normalizeTitle(title));
}

// src/changes/describe.ts
function describeChanges(commits, knowledge, accounts) {
  const sharing = groupBy(commits, ({ sha }) => shortSha(sha));
  const nameOf = (sha) => sharing.get(shortSha(sha))?.length === 1 ? shortSha(sha) : sha.slice(0, 12);
  return groupCommits(commits, knowledge).map((group) => {
    const id = group.pull ? `#${group.pull.number}` : nameOf(group.landing.sha);
    const closes = group.pull?.closes ?? issuesClosedBy(messageOfCommit(group.landing)).map(
      (issue) => knowledge.issues?.get(issue.number) ?? issue
    );
    return describeGroup(group, { id, closes }, accounts);
  });
}
function describeGroup({ pull, landing, commits }, { id, closes }, accounts) {
  const isSquash = pull?.author !== void 0 && commits.length === 1 && commits[0] === landing;
  const signed = isSquash ? [{ ...landing, author: { ...landing.author, login: pull.author?.login ?? null } }] : commits;
  const copiedMerge = pickedMerge(landing) === null ? null : readLanding(landing, "github");
  const title = (pull?.title ?? copiedMerge?.title ?? landing.subject) || "(no title)";
  return {
    id,
    pr: pull?.number ?? null,
    sha: landing.sha,
    commits,
    title,
    body: pull?.body ?? landing.body,
    messages: withoutUndone(unique([...commits.map(messageOfCommit), ...pull?.messages ?? []])),
    labels: pull?.labels ?? [],
    branch: pull?.branch ?? null,
    baseBranch: pull?.baseBranch ?? null,
    authors: authorsOf(signed, pull, accounts),
    reviewers: [],
    closes,
    reactions: pull?.reactions ?? 0,
    files: pull?.files ?? null,
    fileCount: pull?.fileCount ?? 0,
    mergedAt: pull?.mergedAt ?? landing.committedAt,
    backport: null,
    leftOut: commits.length === 0 ? "it only carries other changes" : null,
    alreadyShipped: false,
    joins: null
  };
}
function presumeChanges(commits) {
  const knowledge = { pulls: presumedPulls(commits, "github"), associations: /* @__PURE__ */ new Map() };
  return describeChanges(commits, knowledge, /* @__PURE__ */ new Map());
}

// src/pipeline/later-commits.ts
async function readLaterCommits({ history }, head) {
  const branch = await history.defaultBranch();
  try {
    return branch ? await history.firstCommits(head, `refs/heads/${branch}`) : [];
  } catch (error) {
    if (error instanceof UnknownRevisionError) return [];
    throw error;
  }
}

// src/changes/backports.ts
function sourceFinder(commits) {
  const bySha = shaIndex(commits.map((commit) => [commit.sha, commit]));
  const byPrint = new Map(commits.map((commit) => [fingerprint(commit), commit]));
  return ({ change, origin }) => {
    const picked = origin.shas.flatMap((sha) => bySha(sha) ?? []);
    const twins = change.commits.flatMap((commit) => byPrint.get(fingerprint(commit)) ?? []);
    return picked.length > 0 || twins.length < change.commits.length ? picked : twins;
  };
}
function readAsOriginals(traced, sources, knowledge, accounts) {
  const sourcesOf = sourceFinder(sources);
  const bySha = new Map(sources.map((commit) => [commit.sha, commit]));
  const byLanding2 = new Map([...knowledge.pulls.values()].map((pull) => [pull.mergeCommit?.sha, pull]));
  const numbered = (numbers) => numbers.flatMap((number) => knowledge.pulls.get(number ?? 0) ?? []);
  function originalsOf({ change, origin }, copied) {
    const clues = [
      numbered(origin.named),
      copied.flatMap(
        ({ sha }) => byLanding2.get(sha) ?? numbered(knowledge.associations.get(sha) ?? []).slice(0, 1)
      ),
      numbered([origin.hinted]).filter((pull) => isCopyOf(change, pull))
    ];
    const others = clues.map((pulls) => pulls.filter(({ number }) => number !== change.pr));
    return uniqueBy(others.find((pulls) => pulls.length > 0) ?? [], ({ number }) => number);
  }
  return traced.flatMap((each) => {
    const { change, origin } = each;
    const copied = change.leftOut === null ? sourcesOf(each) : [];
    const originals = change.leftOut === null ? originalsOf(each, copied) : [];
    const [source] = copied;
    if (originals.length === 0) {
      const isBotCopy = source && change.authors.every((author) => author.bot);
      return isBotCopy ? {
        origin,
        change: {
          ...change,
          title: splitNumber(source.subject).title,
          authors: authorsOf([source], null, accounts)
        }
      } : each;
    }
    return originals.map((pull, at) => ({
      origin: { ...origin, named: [pull.number], shas: originals.length > 1 ? [] : origin.shas },
      change: adopt(
        { ...change, commits: at === 0 ? change.commits : [] },
        pull,
        bySha.get(pull.mergeCommit?.sha ?? ""),
        accounts
      )
    }));
  });
}
function isCopyOf({ title, commits }, pull) {
  const { mergeCommit } = pull;
  return areSimilarTitles(title, pull.title) || mergeCommit !== null && (areSimilarTitles(title, mergeCommit.subject) || commits.some(({ authoredAt }) => authoredAt === mergeCommit.authoredAt));
}
function adopt(copy, pull, landing, accounts) {
  const byHand = copy.pr === null ? copy.commits : [];
  const signed = landing?.parents.length === 1 ? [landing] : byHand;
  const authors = uniqueBy(
    [...authorsOf(signed, pull, accounts), ...authorsOf(byHand, pull, accounts)],
    personKey
  );
  return {
    ...copy,
    id: `#${pull.number}`,
    pr: pull.number,
    title: pull.title,
    body: pull.body,
    messages: [...copy.messages, ...pull.messages],
    labels: pull.labels,
    branch: pull.branch,
    authors: authors.length > 0 ? authors : copy.authors,
    closes: pull.closes,
    reactions: pull.reactions,
    ...copy.files === null && { files: pull.files, fileCount: pull.fileCount },
    backport: copy.id
  };
}

// src/changes/copy-finder.ts
function copyFinder(known, patchIds) {
  const finders = [byNumber(known), byEveryCommit(known, patchIds), byLanding(known)];
  return (traced) => finders.reduce((found, find) => found ?? find(traced), void 0);
}
function byNumber(known) {
  const claims = known.flatMap(({ change, origin }) => [
    ...origin.named.map((number) => ({ number, title: null, change })),
    { number: change.pr, title: change.title, change },
    ...[change.title, ...change.commits.map(({ subject }) => subject)].map((title) => {
      const hint = splitNumber(title);
      return { number: hint.number, title: hint.title, change };
    })
  ]);
  const claimsOn = groupBy(
    claims.filter(({ number }) => number !== null),
    ({ number }) => number
  );
  return ({ change, origin }) => {
    const titles = [change.title, ...change.commits.slice(-1).map(({ subject }) => subject)];
    const holds = ({ title }) => title === null || titles.some((own) => areSimilarTitles(own, title));
    const named = origin.named.map((number) => claimsOn.get(number)?.[0]);
    const claim = (named.every(Boolean) ? named[0] : void 0) ?? claimsOn.get(change.pr)?.find(holds) ?? claimsOn.get(origin.hinted)?.find((each) => each.change.pr === origin.hinted && holds(each));
    return claim?.change;
  };
}
function byEveryCommit(known, patchIds) {
  const marksOf = (commit) => [fingerprint(commit), patchIds.get(commit.sha) ?? commit.sha];
  const owned = known.flatMap(({ change }) => change.commits.map((commit) => ({ commit, change })));
  const bySha = shaIndex(
    owned.flatMap(({ commit, change }) => shasOfCommit(commit).map((sha) => [sha, change]))
  );
  const byMark = new Map(
    owned.toReversed().flatMap(({ commit, change }) => marksOf(commit).map((mark) => [mark, change]))
  );
  return ({ change }) => {
    const owners = change.commits.map(
      (commit) => [...marksOf(commit).map((mark) => byMark.get(mark)), ...shasOfCommit(commit).map(bySha)].find(Boolean)
    );
    return owners.every(Boolean) ? owners[0] : void 0;
  };
}
function byLanding(known) {
  const bySha = shaIndex(
    known.flatMap(({ change, origin }) => [change.sha, ...origin.shas].map((sha) => [sha, change]))
  );
  return ({ change: { sha, commits }, origin }) => {
    const isWhole = commits.length === 1 || commits.at(-1)?.sha !== sha;
    const shas = [...isWhole ? [sha] : [], ...origin.shas.length === 1 ? origin.shas : []];
    return shas.map(bySha).find(Boolean);
  };
}

// src/changes/copies.ts
function leaveOutShipped(traced, released, patchIds, previous) {
  if (released.length === 0) return [...traced];
  const findCopy = copyFinder(released, patchIds);
  return traced.map((each) => {
    const copy = each.change.leftOut === null ? findCopy(each) : void 0;
    return copy ? { ...each, change: alreadyShipped(each.change, previous, copy.sha) } : each;
  });
}
var alreadyShipped = (change, previous, sha) => ({
  ...change,
  leftOut: `it already shipped in ${previous} as ${shortSha(sha)}`,
  alreadyShipped: true
});
function mergeCopies(traced) {
  const findFirst = copyFinder(
    traced.filter(({ change }) => change.leftOut === null),
    /* @__PURE__ */ new Map()
  );
  const kept = /* @__PURE__ */ new Map();
  for (const each of traced) {
    const { change } = each;
    const first = change.leftOut === null ? findFirst(each) : void 0;
    const host = kept.get(change.id) ?? kept.get(first?.id ?? "");
    if (!host) {
      kept.set(change.id, change);
      continue;
    }
    const prevails = change.leftOut === null && (host.leftOut !== null || host.backport !== null && change.backport === null);
    kept.set(host.id, {
      ...prevails && host.id === change.id ? change : host,
      commits: [...host.commits, ...change.commits]
    });
  }
  return [...kept.values()];
}

// src/changes/reverts.ts
function findReverted(changes, shorten) {
  return resolveReverts(changes, shorten).revertedBy;
}
function resolveReverts(changes, shorten) {
  const live = changes.filter((change) => change.leftOut === null);
  const index = indexChanges(live);
  const claims = live.flatMap((change) => {
    const claim = readRevertClaim(change, shorten);
    return claim ? { change, claim } : [];
  });
  const known = {
    index,
    byTitle: groupBy(claims.length > 0 ? live : [], ({ title }) => normalizeTitle(title)),
    isWhole: wholeRevertTest(claims, index)
  };
  const reverts = /* @__PURE__ */ new Map();
  const revertedBy = /* @__PURE__ */ new Map();
  for (const { change, claim } of claims.toReversed()) {
    const revert = findTargets(change, claim, known);
    reverts.set(change, revert);
    if (revertedBy.has(change)) continue;
    for (const target of revert.targets) if (!revertedBy.has(target)) revertedBy.set(target, change);
  }
  return { live, index, reverts, revertedBy };
}
function wholeRevertTest(claims, index) {
  const contested = new Set(
    claims.flatMap(({ claim }) => [
      ...claim.shas.map((sha) => index.bySha(sha)),
      ...claim.numbers.map((number) => index.byNumber(number))
    ])
  );
  const standing = claims.filter(({ change }) => !contested.has(change));
  const namedByOthers = shaIndex(
    standing.flatMap(({ claim }) => claim.shas.map((sha) => [sha, true]))
  );
  return ({ sha, commits }, claim) => {
    const isNamed = (wanted) => namedByOthers(wanted) ?? claim.shas.some((named) => wanted.startsWith(named));
    return commits.length < 2 || commits.every((commit) => isNamed(commit.sha)) || isNamed(sha) && commits.at(-1)?.sha !== sha;
  };
}
function findTargets(revert, claim, { index, byTitle, isWhole }) {
  const earlier = (change) => change !== void 0 && index.position(change) < index.position(revert);
  const numbered = claim.numbers.map((number) => index.byNumber(number));
  const hit = unique(claim.shas.map((sha) => index.bySha(sha)));
  const targets = unique([
    ...numbered.filter(earlier),
    ...hit.filter(earlier).filter((change) => isWhole(change, claim))
  ]);
  if (targets.length === 0 && claim.title !== null && !hit.some(earlier)) {
    const { number } = splitNumber(claim.title);
    const cited = index.byNumber(number ?? 0);
    const isVague = claim.shas.length + claim.numbers.length === 0 && number === null;
    const titled = isVague ? byTitle.get(normalizeTitle(claim.title))?.findLast(earlier) : void 0;
    const target = earlier(cited) && areSimilarTitles(cited.title, claim.title) ? cited : titled;
    return { targets: target ? [target] : [], isNews: !target };
  }
  const missesCommit = claim.numbers.length === 0 && hit.some((change) => !change || !targets.includes(change));
  return {
    targets,
    isNews: targets.length === 0 || claim.doesMore || missesCommit || !numbered.every(earlier)
  };
}
function cancelReverts(changes, shorten, landings = /* @__PURE__ */ new Map()) {
  const { live, index, reverts, revertedBy } = resolveReverts(changes, shorten);
  const lastLanding = ({ commits }) => landings.get(commits.at(-1)?.sha ?? "") ?? NaN;
  const outcomes = /* @__PURE__ */ new Map();
  for (const [change, { targets, isNews: isNews2 }] of reverts) {
    if (!isNews2) outcomes.set(change, { leftOut: `it cancels ${joinWithAnd(targets.map(({ id }) => id))}` });
  }
  for (const [change, revert] of revertedBy) {
    const isBack = lastLanding(change) > lastLanding(revert);
    if (!isBack) outcomes.set(change, { leftOut: `it is reverted by ${revert.id}` });
  }
  const originals = [...revertedBy.keys()].filter((change) => !reverts.has(change));
  const originalsMeantBy = relandIndex(originals, (title) => title);
  const revertsMeantBy = relandIndex([...reverts.keys()], revertedTitle);
  for (const change of live) {
    const claim = outcomes.has(change) ? null : readRelandClaim(change, shorten);
    if (!claim) continue;
    const isEarlier = (other) => index.position(other) < index.position(change);
    const original = originalsMeantBy(claim).find(isEarlier);
    const revertOfReleased = revertsMeantBy(claim).find((other) => isEarlier(other) && !outcomes.has(other));
    if (original) outcomes.set(original, {}).set(change, { joins: original.id });
    else if (revertOfReleased) {
      outcomes.set(revertOfReleased, { leftOut: `it is undone by ${change.id}` }).set(change, { leftOut: `it cancels ${revertOfReleased.id}` });
    } else if (claim.title !== null && /^Revert "|^Re-?(?:land|apply)(?::| ")/i.test(change.title))
      outcomes.set(change, { title: splitNumber(claim.title).title });
  }
  return changes.map((change) => outcomes.has(change) ? { ...change, ...outcomes.get(change) } : change);
}
function relandIndex(changes, about) {
  const byNumber2 = groupBy(changes, ({ pr }) => pr);
  const byTitle = groupBy(changes, ({ title }) => normalizeTitle(about(title) ?? ""));
  return ({ title, numbers }) => {
    const titled = title ? byTitle.get(normalizeTitle(title)) : void 0;
    return numbers.flatMap((number) => byNumber2.get(number) ?? []).concat(titled ?? []);
  };
}

// src/pipeline/list-changes.ts
async function listChanges(project, range) {
  const shorten = referenceShortener(project.repository);
  const [traced, released] = await Promise.all([
    describeCommits(project, range.commits).then((changes2) => traceBackports(project, changes2, range)),
    releasedElsewhere(project, range)
  ]);
  const shasOf = (side) => side.flatMap(({ change }) => change.commits.map(({ sha }) => sha));
  const patchIds = released.length > 0 ? await project.history.patchIds(shasOf([...traced, ...released])) : /* @__PURE__ */ new Map();
  const changes = mergeCopies(leaveOutShipped(traced, released, patchIds, range.start?.name ?? ""));
  return cancelReverts(changes, shorten, new Map(shasOf(traced).map((sha, at) => [sha, at])));
}
async function describeCommits({ pulls }, commits) {
  const [knowledge, accounts] = await Promise.all([pulls.explain(commits), pulls.accounts(commits)]);
  return describeChanges(commits, knowledge, accounts);
}
function withOrigins({ repository }, changes) {
  const shorten = referenceShortener(repository);
  return changes.map((change) => ({ change, origin: readOrigin(change, shorten) }));
}
async function traceBackports(project, changes, range) {
  const { history, pulls } = project;
  const traced = withOrigins(project, changes);
  const mayBeSilentPick = ({ change, origin }) => change.pr === null && origin.hinted === null && origin.shas.length === 0 && change.commits.some((each) => each.authoredAt !== each.committedAt);
  const namesOriginal = ({ origin }) => origin.named.length > 0 || origin.hinted !== null;
  const needsLater = traced.some(mayBeSilentPick) || project.github === null && traced.some(namesOriginal);
  const [picked, later] = await Promise.all([
    history.commits(unique(traced.flatMap(({ origin }) => origin.shas))),
    needsLater && range.end !== null ? readLaterOrWarn(project, range.end) : []
  ]);
  const sources = uniqueBy(
    [...picked, ...project.github ? traced.filter(mayBeSilentPick).flatMap(sourceFinder(later)) : later],
    ({ sha }) => sha
  );
  const numbers = traced.flatMap(({ origin }) => [
    ...origin.named,
    ...origin.hinted === null ? [] : [origin.hinted]
  ]);
  const knowledge = await pulls.originals(numbers, sources);
  const known = new Set([...sources, ...range.commits].map(({ sha }) => sha));
  const landingShas = traced.flatMap(
    ({ origin }) => origin.named.flatMap((number) => knowledge.pulls.get(number)?.mergeCommit?.sha ?? [])
  );
  const landings = await history.commits(unique(landingShas).filter((sha) => !known.has(sha)));
  const accounts = await pulls.accounts([...sources, ...landings]);
  return readAsOriginals(traced, [...sources, ...landings], knowledge, accounts);
}
async function readLaterOrWarn(project, end) {
  return await orWarn(
    readLaterCommits(project, end),
    project.log,
    "The commits after the release were not read"
  ) ?? [];
}
async function releasedElsewhere(project, { commits, start }) {
  if (!start) return [];
  const { history, pulls } = project;
  const forks = forkPoints(commits).filter((sha) => sha !== start.sha);
  const sides = await Promise.all(forks.map((fork) => history.range(fork, start.sha)));
  const side = uniqueBy(
    sides.flatMap((range) => range.commits),
    ({ sha }) => sha
  );
  if (side.every(isMerge)) return [];
  const changes = describeChanges(side, await pulls.explain(side), /* @__PURE__ */ new Map());
  const standing = cancelReverts(changes, referenceShortener(project.repository)).filter(
    ({ leftOut }) => leftOut === null
  );
  return withOrigins(project, standing);
}

export {
  numbersIn,
  referenceShortener,
  loadExtra,
  classifyChanges,
  presumeChanges,
  findReverted,
  readLaterCommits,
  listChanges,
  describeCommits
};
