import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  ADVISORY,
  BESIDE_PRODUCT,
  BUILD_FIX,
  COMMENT_FIX,
  LINT_FIX,
  RELEASE_WORK,
  RESHUFFLING,
  TEST_FIX,
  TIDYING,
  TYPO_FIX,
  classifyChange,
  isInstruction,
  isNameAndVersion,
  isReleaseCommit,
  isReleaseFile,
  isVersionFile,
  marksRelease,
  mayHoldVersion,
  needsFiles,
  noteFromAuthor,
  parseTitle,
  readDescription,
  saysNothing
} from "./chunk-DWHUUNGJ.js";
import {
  builtIntoRoot,
  compareVersions,
  findPackageFolder,
  folderCandidates,
  isRepositoryName,
  packageName,
  packageNameOf,
  readFamilies,
  versionsIn
} from "./chunk-JWR372H6.js";
import {
  EVERYTHING,
  NUMBERS,
  UnknownRevisionError,
  authorsOf,
  broughtBy,
  citedIds,
  completeKnowledge,
  descendantsOf,
  diffedCommits,
  filterByPaths,
  forkPoints,
  groupCommits,
  isCarryingTitle,
  isCopyOf,
  isLongLived,
  isMerge,
  issuesClosedBy,
  lacksFiles,
  mergedBranch,
  messageOfCommit,
  numbersIn,
  pickedMerge,
  presumeKnowledge,
  readLanding,
  referenceShortener,
  reviewersOf,
  similarity,
  splitMessage,
  splitNumber,
  tipsOf,
  touchesSameFiles,
  withoutReferences
} from "./chunk-R3A752CK.js";
import {
  announcesNewWork,
  areSimilarTitles,
  normalizeTitle
} from "./chunk-Y765J6L7.js";
import {
  require_dist
} from "./chunk-XWFASD3K.js";
import {
  orNotice,
  orWarn
} from "./chunk-4UGTFRNH.js";
import {
  meaningOf,
  normalise
} from "./chunk-5KHR7DHT.js";
import {
  autolabel,
  layoutNeedsFiles,
  leaveOutHidden,
  tellsOfHarm
} from "./chunk-YC3A6C3Y.js";
import {
  isStable,
  parseTag,
  tagRef
} from "./chunk-CSPHPDLE.js";
import {
  fileKind,
  isSurelyTest,
  mayShip,
  touchesOnly
} from "./chunk-WNVEHUUB.js";
import {
  isFullSha,
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  MAX_SCANNED_LENGTH,
  hasEntry,
  isBreakingOrSecurity,
  isGuess,
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  CATEGORIES,
  isMaintenance,
  pathMatcher
} from "./chunk-YGQKXMB5.js";
import {
  count,
  escapeRegExp,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  lazy,
  memoize
} from "./chunk-TK2MXF3D.js";
import {
  printCodeSpan
} from "./chunk-46SSM7X4.js";
import {
  decodeProse,
  decodeText,
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  compareText,
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  scanLines,
  stripQuotedText,
  withoutComments
} from "./chunk-X45TFC5K.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

// src/pipeline/package-paths.ts
var RECENT_ROOT_TAGS = 10;
var UNUSED_AFTER = 2 * 365 * 864e5;
var asGlob = (folder) => folder.replace(/[*?[\]{}()!]/g, "\\$&");
async function readLayout(project, tags, wanted, revision) {
  const { history, log } = project;
  const families = [...readFamilies(tags).values()];
  const prefixes = unique([...families.flat(), ...wanted ? [wanted] : []].map(({ prefix }) => prefix));
  const named = prefixes.filter((prefix) => packageNameOf(prefix) !== "");
  if (named.length === 0 || prefixes.length === 1) return null;
  const latest = families.flatMap(
    (family) => family.slice(0, named.includes(family[0]?.prefix ?? "") ? 2 : RECENT_ROOT_TAGS)
  );
  const reading = Promise.all([readPackages(history, revision), commitsOfTags(history, latest)]);
  const read = await orWarn(reading, log, "The packages of the repository were not told apart");
  if (!read) return null;
  const [packages, tagCommits] = read;
  const config = await project.config();
  const repositoryName = project.repository?.name ?? null;
  const projectPrefixes = named.filter((prefix) => {
    const name = packageNameOf(prefix);
    const isConfigured = configuredPaths(config.packages, name) !== void 0;
    if (!isConfigured && findPackageFolder(name, packages, repositoryName)?.folder === ".") return true;
    return wanted !== null && isRepositoryName(name, repositoryName) && takesOver(wanted, prefix, tags);
  });
  return { projectPrefixes, packages, tagCommits };
}
function takesOver(wanted, prefix, tags) {
  if (![prefix, ""].includes(wanted.prefix)) return false;
  const families = readFamilies(tags);
  const isLower = (tag) => compareVersions(tag, wanted) < 0;
  const others = families.get(`${wanted.prefix === "" ? prefix : ""}*${wanted.suffix}`) ?? [];
  return !families.get(wanted.family)?.some(isLower) && others.every(isLower);
}
async function releaseScope(project, target, families, layout) {
  const scope = await packageScope(project, target.prefix, target.revision);
  if (!scope.isRoot || !layout) return scope;
  const others = await separatePackages(project, target, families, layout);
  if (others.length === 0) return EVERYTHING;
  project.log.info(`Leaving out what touches only a package that has its own tags: ${nameSome(others)}.`);
  return { paths: others.map((glob) => `!${glob}`), pathsFrom: "other tags" };
}
async function packagePaths(project, prefix, head) {
  return (await packageScope(project, prefix, head)).paths;
}
async function packageScope(project, prefix, head) {
  const name = packageNameOf(prefix);
  const configured = configuredPaths((await project.config()).packages, name);
  if (configured) return { paths: configured, pathsFrom: "user" };
  if (name === "") return { ...EVERYTHING, isRoot: true };
  const found = await findFolder(project, name, head);
  if (found?.folder === ".") return { ...EVERYTHING, isRoot: true };
  project.log.info(
    found ? `Listing only what touches ${found.folder}, the folder of ${name}.` : `No folder is the package ${name}, so nothing is filtered.`
  );
  return found ? { paths: [asGlob(found.folder)], pathsFrom: found.isDeclared ? "manifest" : "folder name" } : EVERYTHING;
}
var configuredPaths = (packages, name) => Object.entries(packages).find(([key]) => packageNameOf(key) === name)?.[1];
async function findFolder({ history, repository }, name, revision) {
  return findPackageFolder(name, await readPackages(history, revision), repository?.name ?? null);
}
async function separatePackages(project, target, families, { packages, tagCommits }) {
  const { repository } = project;
  const others = uniqueBy(families.values(), ([tag]) => packageNameOf(tag?.prefix ?? "")).flatMap(
    (family) => {
      const name = packageNameOf(family[0]?.prefix ?? "");
      const isOther = name !== "" && family !== target.family && !isRepositoryName(name, repository?.name ?? null);
      return isOther ? { name, lastTwo: family.slice(0, 2) } : [];
    }
  );
  const config = await project.config();
  const rootTags = target.family.slice(0, RECENT_ROOT_TAGS);
  const rootCommits = new Set(rootTags.flatMap((tag) => tagCommits.get(tag.name) ?? []));
  const dateOf = (tag) => Date.parse((tag && tagCommits.get(tag.name))?.committedAt ?? "");
  const rootVersions = [target.tag, target.candidates[0]].flatMap((tag) => tag?.version ?? []);
  const dependencies = builtIntoRoot(packages.texts);
  return others.flatMap(({ name, lastTwo }) => {
    const withRoot = lastTwo.flatMap((tag) => tagCommits.get(tag.name) ?? []).filter((commit) => rootCommits.has(commit));
    if (withRoot.length === 2 || dateOf(rootTags[0]) - dateOf(lastTwo[0]) > UNUSED_AFTER) return [];
    const configured = configuredPaths(config.packages, name);
    if (configured) return configured.some((glob) => glob.startsWith("!")) ? [] : configured;
    const found = findPackageFolder(name, packages, null);
    if (!found?.isDeclared || dependencies.has(found.folder)) return [];
    const hasRootVersion = versionsIn(found.folder, packages.texts).some(
      (version) => rootVersions.includes(version) && !lastTwo.some((tag) => tag.version === version)
    );
    return hasRootVersion ? [] : asGlob(found.folder);
  });
}
async function commitsOfTags(history, tags) {
  const shas = await history.resolve(tags.map(({ name }) => tagRef(name)));
  const commits = await history.commits(unique(shas.flatMap((sha) => sha ?? [])));
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  return new Map(tags.map((tag, at) => [tag.name, bySha.get(shas[at] ?? "")]));
}
async function withEarlierFolder(project, { paths, pathsFrom }, target, start) {
  const folder = packageFolder(target.prefix, paths).replaceAll("\\", "");
  if (!start || folder === "" || pathsFrom === "other tags") return { paths, pathsFrom };
  const finding = earlierPlaces(project, folder, target, start.sha, pathsFrom !== "user");
  const earlier = await orWarn(finding, project.log, "It is not known whether the package has moved") ?? [];
  if (earlier.length > 0)
    project.log.info(`Also listing what touches ${nameSome(earlier)}, where the package was before.`);
  const [first = "", ...rest] = paths;
  return { paths: [first, ...earlier.map(asGlob), ...rest], pathsFrom };
}
async function earlierPlaces(project, folder, target, start, isGuessed) {
  const before = await filesAt(project.history, start);
  if (before.some((path) => path === folder || path.startsWith(`${folder}/`))) return [];
  const found = await findFolder(project, packageNameOf(target.prefix), start);
  if (!found) return [];
  const now = new Set(await filesAt(project.history, target.revision));
  const isStillThere = [...now].some((path) => path.startsWith(`${found.folder}/`));
  if (found.folder !== ".") return isStillThere && !isGuessed ? [] : [found.folder];
  return unique(before.filter((path) => now.has(`${folder}/${path}`)).map((path) => path.replace(/\/.*/, "")));
}
function packageFolder(prefix, globs) {
  if (packageNameOf(prefix) === "") return "";
  const glob = globs.find((each) => !each.startsWith("!")) ?? "";
  return glob.replace(/^\.?\//, "").replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, "");
}
function perRevision(read) {
  const readers = /* @__PURE__ */ new WeakMap();
  return (history, revision) => {
    const reader = readers.get(history) ?? memoize((each) => read(history, each));
    readers.set(history, reader);
    return reader(revision);
  };
}
var filesAt = perRevision(async (history, revision) => history.listFiles(await shaOf(history, revision)));
var readPackages = perRevision(async (history, revision) => {
  const { manifests, folders } = folderCandidates(await filesAt(history, revision));
  const contents = await history.readFiles(await shaOf(history, revision), manifests);
  const texts = new Map([...contents].map(([path, bytes]) => [path, decodeText(bytes).text]));
  const names = new Map([...texts].map(([path, text]) => [path, packageName(path, text)]));
  return { folders, names, texts };
});
async function shaOf(history, revision) {
  const [sha] = isFullSha(revision) ? [revision] : await history.resolve([revision]);
  if (!sha) throw new UnknownRevisionError(revision);
  return sha;
}

// src/changelog/lines.ts
var withoutFrontMatter = (text) => text.replace(/^---\r?\n\w[^]*?\n---(?=\r?\n|$)/, "");
function linesOf(text, markup = "markdown") {
  const frontMatter = text.length - withoutFrontMatter(text).length;
  const scanned = scanLines(markup === "markdown" ? text : text.replace(/[~<]/g, " "));
  return scanned.map((line) => {
    const written = text.slice(line.start, line.start + line.text.length);
    return {
      ...line,
      ...markup !== "markdown" && { text: written, visible: written },
      live: line.start >= frontMatter && line.kind === "text"
    };
  });
}
var MARKED = /^ ?(#{1,6}|={1,6})[ \t]+(\S.*)|^<h([1-6])\b[^>]*>(.*)<\/h\d>/;
var UNDERLINES = { markdown: /^ {0,3}(={2,}|-{2,})[ \t]*$/, other: /^(([=~^*+#"'_`-])\2{2,})[ \t]*$/ };
function headingsOf(lines, markup = "markdown") {
  const underlineOf = (line) => UNDERLINES[markup === "markdown" ? markup : "other"].exec(line?.text ?? "")?.[1];
  const styles = markup === "markdown" ? ["=", "-"] : [];
  return lines.flatMap(({ text, start, end, live }, at) => {
    if (!live) return [];
    const [, marks, title, tagLevel, tagTitle] = (markup === "rst" ? null : MARKED.exec(text)) ?? [];
    if (marks ?? tagLevel)
      return [
        {
          level: marks?.length ?? Number(tagLevel),
          title: (title ?? tagTitle ?? "").trim(),
          start,
          end,
          underline: null
        }
      ];
    const [above, next] = [lines[at - 1], lines[at + 1]];
    const underline = underlineOf(next);
    const isOverlined = markup !== "markdown" && underlineOf(above) === underline && isBlank(lines[at - 2]?.text ?? "");
    if (!next || !underline || underlineOf(lines[at]) || isDefinition(text)) return [];
    if (!/^(?![-*+>] )\S/.test(isOverlined ? text.trim() : text)) return [];
    const style = underline.charAt(0).repeat(isOverlined ? 2 : 1);
    if (!styles.includes(style)) styles.push(style);
    const from = isOverlined && above ? above.start : start;
    return [{ level: styles.indexOf(style) + 1, title: text.trim(), start: from, end: next.end, underline }];
  });
}
var isDefinition = (line) => /^\[[^\]^][^\]]*\]:[ \t]*\S/.test(line);
var isBlank = (text) => text.trim() === "";

// src/changelog/topics.ts
var TOPICS = Object.entries({
  breaking: /^(?:potentially )?(?:breaking(?: changes?)?|(?:backwards? )?incompatible changes)$/,
  security: /^security(?: fix(?:es)?| updates?)?$/,
  feature: /^(?:add(?:ed|itions)|new|(?:new )?features?|feature enhancements|enhancements?|minor changes)$/,
  fix: /^(?:fix(?:ed|es)?|bug ?fix(?:es)?|bugs(?: fixed)?|fixed bugs|patch changes)$/,
  performance: /^perf(?:ormance)?(?: improvements?)?$/,
  deprecation: /^deprecat(?:ed|ions?)$/,
  docs: /^(?:docs|documentation)(?: updates| changes)?$/,
  dependencies: /^(?:dependencies|deps|dependency (?:updates|upgrades))$/,
  chore: /^(?:chores?|internal(?: changes)?|maintenance|misc(?:ellaneous)?(?: chores| tasks)?|other(?: changes)?)$/,
  changed: /^(?:changed|changes|improvements|improved)$/,
  removed: /^remov(?:ed|als)$/
});
var wordsOf = (title) => (title.replace(/:\w+:/g, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
function topicOf(title) {
  const words = wordsOf(title);
  return TOPICS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}
function subheadingsOf(body, markup = "markdown") {
  const lines = linesOf(body, markup);
  const headings = headingsOf(lines, markup);
  const starts = new Set(headings.map(({ start }) => start));
  const labels = lines.filter(({ text, live }) => live && new RegExp("^(?:\\*\\*|__|\\p{L}.*:\\s*$)", "u").test(text) && topicOf(text) !== null).filter(({ start }) => !starts.has(start)).map(({ text, start, end }) => ({ title: text, start, end }));
  return [...headings, ...labels].map(({ title, start, end }) => ({ title, start, end, text: body.slice(start, end).trim() })).sort((a, b) => a.start - b.start);
}

// src/changelog/paths.ts
import { posix } from "node:path";
var NAMES = [
  "change[-_]?logs?",
  "changes",
  "history",
  "news",
  "release[-_]?notes",
  "releases?",
  "whats[-_]?new"
];
var EXTENSION = String.raw`(?:\.(?:md|markdown|mdx|rst|txt|rdoc|adoc))?`;
var CHANGELOG = new RegExp(
  String.raw`^(?:${NAMES.join("|")})(?:[-_.]v?\d+(?:\.[\dx]+)?x?|[-_.]en(?:[-_]us)?)?(?<!release(?=$))${EXTENSION}$`,
  "i"
);
var NOTES_FOLDER = new RegExp(String.raw`(?:^|/)\.?(?:${NAMES.join("|")}|relnotes)/`, "i");
var DOCS = /^(?:docs?|documentation|website|site|guides?|manual|\.github)\/(?:[^/]+\/){0,3}$/i;
var NOT_OURS = /(?:^|\/)(?:node_modules|vendor|third[-_]?party|tests?|testdata|fixtures|examples?)\//i;
var OF_PEOPLE = /(?:credits|authors|contributors|thanks)[^/]*$/i;
var TRANSLATED = /(?:^|\/)(?:i18n|(?!en\b)[a-z]{2}(?:[-_][a-z]{2,4})?)\//i;
var nameOf = (path) => posix.basename(path.replace(/\/_?index(?=\.\w+$)/, ""));
var isChangelogPath = (path) => CHANGELOG.test(nameOf(path)) && !NOT_OURS.test(path);
function markupOf(path, text) {
  if (/\.(?:md|markdown|mdx)$/i.test(path)) return "markdown";
  if (/\.rst$/i.test(path) || /^\.\. [\w_-]+:|:\w+:`|`_\B/m.test(text)) return "rst";
  return /^#{1,3} .*\d\.\d/m.test(text) ? "markdown" : "text";
}
function changelogsIn(files, folder) {
  const rank = (path) => {
    const name = nameOf(path);
    const byName = NAMES.findIndex((pattern) => new RegExp(`^${pattern}`, "i").test(name));
    return path.split("/").length * 100 + Number(/\d/.test(name)) * 10 + byName;
  };
  const isInPlace = (path) => {
    const within2 = path.replace(/[^/]*$/, "");
    return within2 === "" || DOCS.test(within2) && !TRANSLATED.test(within2);
  };
  return within(files, folder, (path) => isChangelogPath(path) && isInPlace(path)).sort(
    (a, b) => rank(a) - rank(b)
  );
}
function versionFilesIn(files, folder, version) {
  const numbers = /^\d+\.\d+/.exec(version)?.[0] ?? version;
  const [whole, line] = [version, numbers].map((each) => escapeRegExp(each).replaceAll("\\.", "[._-]"));
  const major = /^\d+/.exec(version)?.[0] ?? "";
  const named = new RegExp(
    String.raw`(?:^|/)(?:[a-z_-]*[-_])?(?:v?(?:${whole}|${line}(?:\.x)?|${major}\.x)|v${major})(?:[-_]notes|/index)?${EXTENSION}$`,
    "i"
  );
  const isNotes = (path) => (NOTES_FOLDER.test(path) || /(?:^|\/)(?:change|release|news)[^/]*$/i.test(path)) && !OF_PEOPLE.test(path);
  const found = within(
    files,
    folder,
    (path) => named.test(path) && isNotes(path) && !NOT_OURS.test(path) && !TRANSLATED.test(path)
  );
  return found.sort((a, b) => Number(isFileOf(b, version)) - Number(isFileOf(a, version)));
}
function isFileOf(path, version) {
  const named = /\d+(?:[._-]\d+)+(?:[-.]?(?:alpha|beta|rc|[ab])[-.]?\d+)?/i.exec(
    path.split("/").slice(-2).join("/")
  )?.[0] ?? "";
  const bare = (text) => text.replace(/[_-]/g, ".").replace(/^(\d+\.\d+)\.0$/, "$1");
  return bare(named) === bare(version);
}
function within(files, folder, test) {
  const prefix = folder === "" ? "" : `${folder}/`;
  return files.filter((path) => path.startsWith(prefix) && test(path.slice(prefix.length)));
}

// src/changes/statements.ts
var HEADING = /^ {0,3}#{1,6} /;
var LEAD_IN = /^(?:\*\*[^*]{1,100}\*\*|.{1,200}:[*_]{0,2}) *$/;
var LIST_LINE = /^(?:\s|[-*+] |\d{1,3}[.)] |$)/;
var INTRODUCES_PLANS = /\b(?:alternativ\w*|options?|consider\w*|rejected|to[- ]?dos?|next steps?|follow[- ]?ups?(?=\W*$)|future|later|rollback|plans?|ideas?|possib\w*|choices?|approach\w*|ways|either|could|might|should|if|after (?:the )?merg\w*)\b/i;
var NOT_DONE = /^\s*[-*+] \[ \].*|~~[^~]{1,300}~~/g;
var DOUBT_BEFORE = /\b(?:if|unless|whether|maybe|might|may|could|would|should|will|must|to[- ]?do|needs?|plan|consider\w*|options?|alternativ\w*|instead of|rather than|either|later|next steps?|please|let's|similar|unlike|like|probably|possibl[ey]|perhaps|likely|thought|suspect\w*|tried)\b/i;
var DENIAL_BEFORE = /(?:\b(?:no|not|never|nor|without)|n['’]t)\b[^,;(]*$/i;
var DOUBT_AFTER = /^(?: (?:to|into|onto|on) \S+)?,? \(?(?:if|unless|once|when|after(?:wards)?|later|next|too|as well|first|or|instead|separately|some ?day|would|could|should|might|may|will|is|was|needs?|did|does|rejected)\b|^[^.!\n]{0,200}\?/i;
var LONGEST_SENTENCE = 300;
function statedText(text) {
  let plansUnder = null;
  const lines = stripQuotedText(text).split("\n").map((line) => {
    const isHeading = HEADING.test(line);
    if (isHeading || plansUnder === "lead-in" && !LIST_LINE.test(line)) plansUnder = null;
    if (plansUnder !== null) return "";
    if ((isHeading || LEAD_IN.test(line)) && INTRODUCES_PLANS.test(line))
      plansUnder = isHeading ? "heading" : "lead-in";
    return line.replace(NOT_DONE, "");
  });
  return lines.join("\n");
}
function statements(text, pattern) {
  if (text.search(pattern) < 0) return [];
  return [...text.matchAll(pattern)].filter((match) => {
    const reference = match[1] ?? "";
    const at = match.index + match[0].lastIndexOf(reference);
    const before = text.slice(Math.max(0, at - LONGEST_SENTENCE), at).split(/[.!?] |\n/).at(-1) ?? "";
    const after = text.slice(at + reference.length, at + reference.length + LONGEST_SENTENCE);
    return !DOUBT_BEFORE.test(before) && !DENIAL_BEFORE.test(before) && !DOUBT_AFTER.test(after);
  });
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
var LIMITED = /^(?:'s\b|’s\b|,? (?:but )?only\b|,? except\b| (?:for|on|in) (?!now\b|the time being|favou?r|order|main\b|master\b|\S*release|v?\d))/i;
var UNDOING = /\b(?:revert\w*|undo\w*|roll(?:s|ed|ing)? ?back|back(?:s|ed|ing)?(?: \S+){0,4} ?out|take(?: \S+){0,4} (?:out|back))\b/i;
var GOES_ON = /^"?,? (?:and|but|then|&|\+) (?!revert|")/i;
var RELAND_LINE = new RegExp(
  String.raw`^(?:this (?:is an? |PR )?)?re-?(?:lands?|appl(?:y|ies))(?: of)?:? (${NUMBERS})`,
  "gim"
);
var ORIGINAL_LINE = new RegExp(
  String.raw`\b(?:original(?:ly)?(?: PR| change| landed| merged)?|reverted|reverts)(?: in| as| by)?:? (${NUMBERS})`,
  "gi"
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
  const body = shorten(statedText(change.body));
  const lines = (title === null ? [RELAND_LINE] : [RELAND_LINE, ORIGINAL_LINE]).flatMap(
    (line) => statements(body, line)
  );
  const inTitle = new RegExp(`^${NUMBERS}|\\(#\\d+\\)$`, "i").exec(shorten(title ?? ""))?.[0] ?? "";
  const numbers = numbersIn([inTitle, ...lines.map(([, list]) => list)].join(" "));
  return title === null && numbers.length === 0 ? null : { title, numbers };
}
function readRevertClaim(change, shorten) {
  const title = revertedTitle(change.title);
  const texts = [change.title, change.body, ...standingMessages(change)].filter(
    (text2) => /revert|^refs:/im.test(text2)
  );
  if (texts.length === 0) return null;
  const text = shorten(texts.map(statedText).join("\n")).replace(/(?<=#\d{1,9}),? (?:and )?reverts (?=#)/gi, ", ").replace(/^refs:(?= [\da-f]{7})/gim, title === null ? "$&" : "reverts");
  if (PARTIAL_REVERT.test(text) || title !== null && PARTIAL.test(change.title.replace(/".*"/, "")))
    return null;
  const whole = (pattern) => statements(text, pattern).filter(([, , rest = ""]) => !PARTIAL.test(rest) && !LIMITED.test(rest));
  const commitLines = whole(COMMIT_LINE);
  const numberLines = whole(NUMBER_LINE).filter(
    ([line, , rest = ""]) => title !== null || /reverts/i.test(line) || REASON.test(rest)
  );
  const isOwn = (sha) => change.commits.some((commit) => commit.sha.startsWith(sha));
  const shas = unique(commitLines.flatMap(([, list = ""]) => list.match(/[\da-f]{7,40}/g) ?? [])).filter(
    (sha) => !isOwn(sha)
  );
  const [, inTitle = "", afterIt = ""] = new RegExp(`^(${NUMBERS})(.*)`, "i").exec(shorten(title ?? "")) ?? [];
  if (LIMITED.test(afterIt)) return null;
  const isTitledUndoing = title !== null || UNDOING.test(change.title);
  const isProof = ([line]) => isTitledUndoing || /^Reverts\b/.test(line);
  const numbersOf = (lines) => lines.flatMap(([, list = ""]) => numbersIn(list));
  const numbers = unique([...numbersIn(inTitle), ...numbersOf(numberLines.filter(isProof))]);
  const claimed = unique(numbersOf(numberLines)).filter((number) => !numbers.includes(number));
  if (title === null && shas.length + numbers.length + claimed.length === 0) return null;
  const goesOn = [...commitLines, ...numberLines].some(([, , rest = ""]) => GOES_ON.test(rest));
  const isTitledSo = title !== null || relandedTitle(change.title) !== null;
  return {
    shas,
    numbers,
    claimed,
    title,
    doesMore: isTitledSo ? GOES_ON.test(inTitle ? afterIt : change.title.replace(/^.*"/, '"')) : goesOn || hasOtherWork(change)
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
    const subject = splitMessage(message).subject.replace(/^Reapply (".*")$/, 'Revert "Revert $1"');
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
  const steps = bullets.length > 1 ? bullets : unique(messages.map((message) => normalizeTitle(splitMessage(message).subject)));
  return announcesNewWork(title) || steps.length > 1 && steps.some((step) => !/revert/i.test(step) && step !== normalizeTitle(title));
}

// src/changes/describe.ts
var CARRIES_OTHERS = "it only carries other changes";
function describeChanges(commits, knowledge, accounts) {
  const idOf = shortIds(commits);
  const shas = new Set(commits.map(({ sha }) => sha));
  const unnumbered = new Set(knowledge.unnumbered);
  return groupCommits(commits, knowledge).map((group) => {
    const { pull, landing } = group;
    const change = describeGroup(group, idOf(landing.sha), accounts);
    if (pull && !unnumbered.has(pull)) return change;
    const { title, number } = splitNumber(change.title);
    const cited = knowledge.pulls.get(number ?? 0) ?? knowledge.closed?.get(number ?? 0);
    const isCopy = cited !== void 0 && isCopyOf(change, cited);
    if (pull || knowledge.foreign?.has(landing.sha) && !isCopy)
      return { ...change, id: idOf(landing.sha), pr: null, title: withoutLinks(change.title), closes: [] };
    const isUnrelated = cited !== void 0 && !isCopy && !shas.has(cited.mergeCommit?.sha ?? "");
    const closes = issuesClosedBy(messageOfCommit(landing)).map(
      (issue) => knowledge.issues?.get(issue.number) ?? issue
    );
    return { ...change, title: isUnrelated ? title : change.title, closes };
  });
}
function shortIds(commits) {
  const sharing = groupBy(commits, ({ sha }) => shortSha(sha));
  return (sha) => sharing.get(shortSha(sha))?.length === 1 ? shortSha(sha) : sha.slice(0, 12);
}
function withoutLinks(title) {
  const words = title.replace(/(?: ?\(#\d{1,9}\)){1,5}\.?$/, "") || title;
  return words.replace(
    /`[^`]*`|(?<![\w/&])#\d{1,9}\b/g,
    (found) => found.startsWith("`") ? found : `\`${found}\``
  );
}
function describeSeparately(commits) {
  const idOf = shortIds(commits);
  return commits.filter((commit) => !isMerge(commit)).sort((a, b) => compareText(a.authoredAt, b.authoredAt) || compareText(a.sha, b.sha)).map(
    (commit) => describeGroup({ pull: null, landing: commit, commits: [commit] }, idOf(commit.sha), /* @__PURE__ */ new Map())
  );
}
var describePull = (landing, pull) => describeGroup({ pull, landing, commits: [landing] }, "", /* @__PURE__ */ new Map());
function describeSquashed(part, pull, id) {
  const change = describeGroup({ pull, landing: part, commits: [] }, id, /* @__PURE__ */ new Map());
  return { ...change, messages: unique([messageOfCommit(part), ...change.messages]), leftOut: null };
}
function describeGroup({ pull, landing, commits }, commitId, accounts) {
  const isSquash = pull?.author !== void 0 && commits.length === 1 && commits[0] === landing;
  const signed = isSquash ? [{ ...landing, author: { ...landing.author, login: pull.author?.login ?? null } }] : commits;
  const copiedMerge = pickedMerge(landing) === null ? null : readLanding(landing, "github");
  const title = [pull?.title, copiedMerge?.title, landing.subject].find(Boolean) ?? "(no title)";
  return {
    id: pull ? `#${pull.number}` : commitId,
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
    closes: pull?.closes ?? [],
    reactions: pull?.reactions ?? 0,
    files: pull?.files ?? null,
    fileCount: pull?.fileCount ?? 0,
    mergedAt: pull?.mergedAt ?? landing.committedAt,
    backport: null,
    leftOut: commits.length === 0 ? CARRIES_OTHERS : null,
    alreadyShipped: false,
    joins: null
  };
}
function presumeChanges(commits) {
  return describeChanges(commits, presumeKnowledge(commits, null), /* @__PURE__ */ new Map());
}

// src/extras/load.ts
var loadExtra = {
  trackers: () => import("./consult-HGRP6JF7.js"),
  llm: () => import("./edit-release-7K6QMAZP.js"),
  submodules: () => import("./submodule-DZA2U4MJ.js")
};

// src/changelog/fragment-paths.ts
import { posix as posix2 } from "node:path";
var LONGEST_PATH = 400;
var EXTENSION2 = /\.(?:md|markdown|rst|txt|ya?ml|json)$/i;
var NOT_OURS2 = /(?:^|\/)(?:node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|test[-_]?data|examples?)\//i;
var NOT_A_NOTE = /^(?:[._]|(?:readme|index|config|header|footer|changelog|agents|claude)\.)|(?:^|[._-])(?:template|tpl)(?:\.\w+)*$|^v?\d+\.\d+(?:\.\d+|\.x|[.-]?(?:rc|alpha|beta)\w*)*(?:\.\w+)?$/i;
var KEEPS_FOLDER = /^(?:[._]|readme|config\.)|template|\.tpl\./i;
var CHANGESETS = /(?:^|\/)\.changeset\/[^/]+\.md$/;
var CHANGIE = /(?:^|\/)(?:changes\/unreleased|\.changes\/(?:unreleased|v\d+\.\d+))\/[^/]+\.ya?ml$/;
var RENO = /(?:^|\/)release-?notes\/notes\/.+\.ya?ml$/;
var FRAGMENT_FOLDER = /(?:^|\/)(?:[._]?unreleased(?:[-_]\w+)?|(?:change(?:log)?s?|news)\.d|(?:news|changelog)[-_]?fragments|upcoming[-_]changes|\.chloggen|\.changelog|\.changes(?!\/.*\/)|\.?(?:change(?:log)?s?|release[-_]?notes)\/(?:fragments|next(?:-release)?|pending|upcoming))\//i;
var NOTES_FOLDER2 = /(?:^|\/)[._]?(?:change(?:log)?s?|news|release[-_]?notes|fragments)\//i;
var OF_A_RELEASE = /\/v?\d+\.\d[^/]*\//;
var TOWNCRIER = /^(.+)\.([a-z][a-z_-]{1,30})(?:\.\d{1,3})?$/i;
var NUMBER = /^(?:(?:gh|issue|pr|pull)[-_]?){0,2}(\d{1,7})(?:$|[.]|[-_](?!\d))/i;
var USUAL_TYPE = /^(?:feature|feat|bugfix|bug|fix|doc|removal|misc|breaking|deprecation|improvement|enhancement|change|trivial|internal|contrib|added|changed|deprecated|removed|fixed)$/;
var LEADING_TYPE = /^(?:\d+[-_])?(feat|feature|added|fix|fixed|bugfix|breaking|removed|deprecated|security)(?:[-_]|$)/i;
var ALSO_A_PAGE = /^(?:features|docs|security|performance|perf|packaging|vendor)$/;
var MOST_PAGES = 99;
var ON_A_SITE = /(?:^|\/)(?:docs?|documentation|content|pages|(?:web)?site|guides?|book|manual)\//i;
var SOURCE_FILE = /\.(?!md$)[a-z]{1,2}$|(?:^|\/)features\/.*\.feature$/;
function readFragmentName(path, pr = null) {
  if (path.length > LONGEST_PATH || SOURCE_FILE.test(path)) return null;
  const name = posix2.basename(path);
  const stem = name.replace(EXTENSION2, "");
  const [, slug = stem, type = ""] = TOWNCRIER.exec(stem) ?? [];
  const digits = NUMBER.exec(slug)?.[1];
  const number = digits === void 0 ? null : Number(digits);
  const isNamedAfterPull = slug === String(pr) && /\.(?:md|rst)$/.test(name) && type !== "" && !ON_A_SITE.test(path);
  const tool = isNamedAfterPull ? "towncrier" : toolOf(path, slug, type.toLowerCase(), number);
  const isText = stem !== name || !name.includes(".");
  const isFragment = tool !== null || isText && FRAGMENT_FOLDER.test(path) && !OF_A_RELEASE.test(path);
  if (!isFragment || NOT_A_NOTE.test(name) || NOT_OURS2.test(path)) return null;
  if (tool === "changesets" || tool === "reno") return { tool, number: null, types: [] };
  const folder = posix2.basename(posix2.dirname(path));
  const firstWord = LEADING_TYPE.exec(slug)?.[1] ?? "";
  return { tool, number, types: type === "" ? [folder, firstWord] : [type] };
}
function toolOf(path, slug, type, number) {
  if (CHANGESETS.test(path)) return "changesets";
  if (CHANGIE.test(path)) return "changie";
  if (RENO.test(path)) return "reno";
  if (type === "" || /\.(?:ya?ml|json)$/i.test(path) || OF_A_RELEASE.test(path)) return null;
  const isUsual = USUAL_TYPE.test(type);
  const isKnown = isUsual || ALSO_A_PAGE.test(type);
  const isFragment = FRAGMENT_FOLDER.test(path) || NOTES_FOLDER2.test(path) ? isKnown || /^\d+$/.test(slug) && type.length > 2 && (EXTENSION2.test(path) || type.length > 4) : isUsual && (number !== null || slug.startsWith("+")) || isKnown && (number ?? 0) > (ON_A_SITE.test(path) ? MOST_PAGES : 0);
  return isFragment ? "towncrier" : null;
}
var isFragmentPath = (path) => readFragmentName(path) !== null;
var fragmentTool = (path) => readFragmentName(path)?.tool ?? null;
function fragmentFolderOf(path) {
  const folder = posix2.dirname(path);
  const isKept = /(?:^|\/)\.changeset$/.test(folder) || FRAGMENT_FOLDER.test(path) || NOTES_FOLDER2.test(path);
  return isFragmentPath(path) || isKept && KEEPS_FOLDER.test(posix2.basename(path)) && !NOT_OURS2.test(path) ? folder : null;
}

// src/pipeline/change-notes.ts
import { posix as posix5 } from "node:path";

// src/changelog/citations.ts
var ADDRESS = /https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/(?:-\/)?(pulls?|issues|merge_requests|commit)\/([\da-f]+)/gi;
var LINK = /\[[^[\]]{0,200}\]\((https?:\/\/[^\s)]+)\)/g;
var NUMBER2 = /(?:(?<![\w/&])#|\b(?:GH|PR|pull request|issue)[ #-]?|(?<=[( ])!)(\d{1,7})\b/gi;
var FEWEST_LINKS = 10;
var SHA2 = /(?<![\w/.#@-])(?=[a-f]{0,39}\d)[a-f\d]{7,40}(?![\w/-]|\.\w)/g;
var nameOf2 = (repository) => repository.toLowerCase().replace(/^.*\//, "");
function homeOf(text, repositoryName) {
  const names = Array.from(text.matchAll(ADDRESS), ([, repository = ""]) => nameOf2(repository));
  const own = repositoryName?.toLowerCase() ?? null;
  if (own !== null && (names.includes(own) || names.length < FEWEST_LINKS)) return own;
  return [...groupBy(names, (name) => name)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? own;
}
function citationsIn(markdown, home) {
  const isOurs2 = (repository = "") => home === null || nameOf2(repository) === home;
  const addresses = [...markdown.matchAll(ADDRESS)].filter(([, repository]) => isOurs2(repository));
  const prose = markdown.replace(LINK, (link, url) => url.search(ADDRESS) < 0 ? link : "").replace(/https?:\/\/\S+/g, "");
  const linked = (isCommit) => addresses.flatMap(([, , page, id = ""]) => page === "commit" === isCommit ? id : []);
  return {
    numbers: unique(
      [
        ...linked(false),
        ...Array.from(prose.replace(/`[^`]*`/g, "").matchAll(NUMBER2), ([, number]) => number)
      ].map(Number)
    ).filter((number) => number > 0),
    shas: unique([...linked(true), ...prose.match(SHA2) ?? []])
  };
}

// src/changelog/meaning.ts
var BREAKING = /(?<!\bnon |\bno |\bnot )\b(?:breaking|incompatib\w+|bc breaks?|action required)\b|^(?:api )?remov(?:ed|als?)(?: features| apis?)?$|^major(?: changes?)?$/;
var CATEGORY_WORDS = [
  ["security", /\b(?:security|vulnerabilit\w+)\b/],
  ["deprecation", /\bdeprecat\w+/],
  ["docs", /\b(?:docs?|documentation|examples)\b/],
  ["dependencies", /\b(?:deps|dependency|dependencies|vendor(?:ed)?)\b/],
  [
    "chore",
    /\b(?:chores?|internals?|maintenance|upkeep|housekeeping|trivial|misc(?:ellaneous)?|contrib(?:utor facing)?|refactor\w*|clean ?ups?|tests?|testing|ci|tooling|infrastructure|build system|packaging)\b|^(?:build|dev|development|style)(?: changes)?$/
  ],
  ["performance", /\b(?:perf|performance|optimi[sz]ations?|speed ?ups?)\b/],
  ["fix", /\b(?:fix(?:e[sd])?|bugs?|bugfix(?:es)?|regressions?)\b|^patch(?: changes?)?$/],
  [
    "feature",
    /\b(?:feat|features?|added|additions?|enhancements?)\b|^(?:add|new(?: (?!contributors)\w+){0,2}|minor(?: changes?)?)$/
  ]
];
var MOST_WORDS = 7;
var kindOf = memoize((title) => {
  const words = wordsOf(title.replace(/\(.*\)|<[^<>]*>/g, ""));
  if (words.split(" ").length > MOST_WORDS) return { category: null, breaking: false };
  const named = CATEGORY_WORDS.filter(([, pattern]) => pattern.test(words)).map(([category]) => category);
  const isMixed = named.length > 1 && / (?:and|or) |[,&/]/.test(title) && named.some((each) => each === "fix" || each === "feature");
  return {
    category: isMixed ? null : named[0] ?? (/\bimprovements?\b/.test(words) ? "feature" : null),
    breaking: BREAKING.test(words)
  };
});
var TAG = /^(?:\*\*|__)?(?:\[([\w -]{3,25})\]|\(([\w -]{3,25})\)|([a-z][a-z -]{1,24})(?:\([^()]{0,40}\))?(!)?(?:\*\*|__)?(?::|$))(?:\*\*|__|:){0,2}(?![([])\s*/i;
var MARKED_BREAKING = /(?:\*\*|__|[[(])breaking(?: changes?)?:?(?:\*\*|__|[\])])|^💥/iu;
function readTag(entry) {
  const [line = ""] = entry.slice(0, 500).split("\n", 1);
  const [tag = "", square, round, word, bang] = TAG.exec(line) ?? [];
  const name = square ?? round ?? word ?? "";
  const isTag = name.split(" ").length === 1 || /^(?:breaking changes?|bug fix(?:es)?|new features?)$/i.test(name);
  const kind = kindOf(isTag && !/^(?:major|minor|patch)$/i.test(name) ? name : "");
  const isKnown = kind.category !== null || kind.breaking || /^changed?$/i.test(name);
  return {
    category: kind.category,
    breaking: kind.breaking || bang !== void 0 || MARKED_BREAKING.test(line) || /(?<!NON-)\bBREAKING\b/.test(line),
    rest: isKnown && tag !== "" && !/^remov/i.test(name) ? entry.slice(tag.length).trimStart() : entry
  };
}

// src/changelog/dates.ts
var MONTHS = "January February March April May June July August September October November December".split(
  " "
);
var MONTH = `\\b(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|Sept)\\b`;
var DAY = "\\d\\d?(?:st|nd|rd|th)?";
var YEAR = "(?:19|20)\\d\\d";
var FORMS = [
  `${YEAR}[-/.]\\d\\d?[-/.]\\d\\d?`,
  `\\d\\d?[-/.]\\d\\d?[-/.]${YEAR}`,
  `${DAY}[ -](?:of )?${MONTH}\\.?,?[ -]${YEAR}`,
  `${MONTH}\\.?(?: ${DAY})?,? ${YEAR}`,
  `${YEAR}[ -]${MONTH}[ -]${DAY}`,
  `${YEAR}\u5E74\\d\\d?\u6708\\d\\d?\u65E5`
];
var DATE = new RegExp(`(?<![\\d.])(?:${FORMS.join("|")})(?!\\.?\\d)`, "gi");
function dateLike(samples, date) {
  const [model = date] = samples;
  const [year = "", month = "", day = ""] = date.split("-");
  const named = /[a-z]/i.test(model);
  const kin = samples.filter((sample) => /[a-z]/i.test(sample) === named);
  const order = named ? ["day"] : numberOrder(model, kin);
  if (!order) return null;
  const oneDigit = kin.map((sample) => /(?<!\d)0?\d(?!\d)/.exec(sample)?.[0]).find(Boolean);
  const padded = oneDigit ? oneDigit.length === 2 : !named;
  let at = 0;
  return model.replace(
    new RegExp(`${MONTH}|\\d+(st|nd|rd|th)?`, "gi"),
    (token, ordinal) => {
      if (!/^\d/.test(token)) return monthLike(kin, MONTHS[Number(month) - 1] ?? "");
      if (/^\d{4}$/.test(token)) return year;
      const number = order[at++] === "month" ? month : day;
      return (padded ? number : String(Number(number))) + (ordinal ? ordinalOf(Number(number)) : "");
    }
  );
}
function numberOrder(model, samples) {
  if (/^\d{4}/.test(model)) return ["month", "day"];
  for (const sample of samples.filter((each) => !/^\d{4}/.test(each))) {
    const [first = 0, second = 0] = sample.split(/\D/).map(Number);
    if (first > 12) return ["day", "month"];
    if (second > 12) return ["month", "day"];
  }
  return model.includes(".") ? ["day", "month"] : null;
}
function monthLike(samples, name) {
  const telling = samples.map((sample) => new RegExp(MONTH, "i").exec(sample)?.[0]).find((each) => each !== "May");
  return !telling || MONTHS.some((month) => month.toLowerCase() === telling.toLowerCase()) ? name : name.slice(0, 3);
}
var ordinalOf = (day) => day > 10 && day < 14 ? "th" : ["th", "st", "nd", "rd"][day % 10] ?? "th";

// src/changelog/outline.ts
var UNRELEASED = /^\W*(?:unreleased|upcoming|next|vnext|dev|development|in development|pending|wip|x\.y\.z|\S+ \(development version|tbd|head|main|master|not yet released|latest(?= changes))(?: (?:changes|release|version))?(?:\W+(?:releasedate|tbd|unreleased|date|yyyy.mm.dd|x[x./-]*))?\W*$/i;
var NOT_YET = /\b(?:unreleased|next|tbd|tba|upcoming|in development|in progress|not (?:yet )?released)\W*$/i;
var OF_A_RELEASE2 = /\b(?:highlights|what.s (?:new|changed)|contributors|migrat\w+|upgrad\w+|known issues)\b/i;
var LONGEST_TITLE = 400;
var VERSION_LINE = new RegExp("^(?:\\* (?=\\p{L}+ changes|changes|version|release)|[*-] (?=v?\\d+\\.\\d[\\w.-]*[ :()]*$)|\\*\\*|\\[)?(?:\\p{L}[\\p{L}'\u2019-]*,? (?:-+ )?){0,5}\\(?v?\\d+\\.\\d", "iu");
var LONGEST_VERSION_LINE = 100;
function outlineOf(text, markup = "markdown") {
  const lines = linesOf(text, markup);
  const headings = headingsOf(lines, markup);
  const outline = outlineBy(headings, lines, text);
  if (outline.chapters.some(({ tag }) => tag)) return outline;
  const below = headings.map((heading) => ({ ...heading, level: heading.level + 1 }));
  const all = [...below.filter((heading) => topicOf(heading.title) !== null), ...versionLines(lines)];
  const plain = outlineBy(
    all.sort((a, b) => a.start - b.start),
    lines,
    text
  );
  return plain.chapters.length > outline.chapters.length ? plain : outline;
}
function versionLines(lines) {
  return lines.flatMap(({ text, start, end, live }, at) => {
    const undated = text.replace(DATE, "").replace(/^[\s,:-]+(?=\S)/, text.startsWith(" ") ? "$&" : "");
    const isTitle = text.length <= LONGEST_VERSION_LINE && VERSION_LINE.test(undated) && !/[a-z]\.$/.test(text);
    const standsApart = isBlank(lines[at - 1]?.text ?? "") || /^\s/.test(lines[at + 1]?.text ?? "");
    return live && isTitle && standsApart ? [{ level: 1, title: text, start, end, underline: null }] : [];
  });
}
function outlineBy(headings, lines, text) {
  const ours = ourParts(lines);
  const textEnd = lines.findLast((line) => !isBlank(line.text) && !isDefinition(line.text) && !isUnseen(line.text))?.end ?? 0;
  const firstClosing = lines.find((line) => line.start >= textEnd && line.live && isDefinition(line.text));
  const leadIns = new Map(lines.filter(({ text: text2 }) => isUnseen(text2)).map(({ start, end }) => [end, start]));
  const releaseLevel = headings.find((heading) => asChapter(heading, null)?.tag)?.level;
  const chapters = [];
  let open = null;
  for (const heading of headings) {
    if (ours.some(([from, to]) => heading.start > from && heading.start < to)) continue;
    const isBesideReleases = heading.level === (releaseLevel ?? heading.level);
    const chapter = asChapter(heading, open) ?? (isBesideReleases ? asWholeNumber(heading) : null);
    if (open && (chapter || endsChapter(heading, open, text))) {
      open.end = leadIns.get(heading.start) ?? heading.start;
      open = null;
    }
    if (!chapter) continue;
    open = { ...chapter, heading, end: firstClosing?.start ?? text.length };
    chapters.push(open);
  }
  return { text, lines, headings, chapters };
}
var bodyOf = ({ text }, { heading, end }) => text.slice(heading.end, end);
var isOurs = (body) => /^<!-- draftwright:begin /m.test(body);
var isUnseen = (line) => /^<!--(?! draftwright:)|^<a (?:name|id)=[^<>]*>(?:<\/a>)?$/.test(line);
function ourParts(lines) {
  const markers = lines.filter(({ text }) => text.startsWith("<!-- draftwright:"));
  return markers.flatMap((marker, at) => {
    const next = markers[at + 1];
    return isOurs(marker.text) && next && !isOurs(next.text) ? [[marker.start, next.start]] : [];
  });
}
var visibleTitle = (title) => title.replace(/(?<=\])\([^()]*\)|<[^<>]*>/g, "");
function asChapter({ title, level }, within2) {
  if (title.length > LONGEST_TITLE) return null;
  const visible = visibleTitle(title);
  const nested = within2 !== null && level > within2.heading.level;
  if (UNRELEASED.test(visible)) return nested ? null : { tag: null, unreleased: true };
  const undated = visible.replace(DATE, "").replace(/(?<=^changes )(?:between|from) v?\d\S* (?:and|to) /i, "");
  const found = versionIn(undated) ?? versionIn(visible);
  if (!found) return null;
  const isLikeTheLast = firstWordOf(title) === firstWordOf(within2?.heading.title ?? "");
  if (found.afterWords && !isLikeTheLast && undated === visible && (nested || found.tag.numbers.length < 3))
    return null;
  return { tag: found.tag, unreleased: NOT_YET.test(visible) };
}
function asWholeNumber({ title }) {
  const undated = visibleTitle(title.slice(0, LONGEST_TITLE)).replace(DATE, "");
  const number = /^\W*(?:v|version |release )(\d{1,4})\W*$/i.exec(undated)?.[1];
  return number === void 0 ? null : { tag: parseTag(`v${number}`), unreleased: false };
}
var firstWordOf = (title) => title.split(" ", 1)[0];
var FILLER = /^(?:changes?|changelog|what|s|new|in|for|of|notes|noteworthy|overview)$/i;
function versionIn(title) {
  const words = (title.replace(/(?<=\d)\/(?=\d+\.)/g, " ").match(/[\p{L}\d@][\p{L}\w@/.+-]*(?<![_/.+-])/gu) ?? []).filter((word) => !/^(?:v|version|release)$/i.test(word));
  const telling = words.filter((word) => !FILLER.test(word));
  const nameLength = telling.findIndex((word) => !new RegExp("^\\p{Lu}\\D*$", "u").test(word));
  const tags = telling.slice(0, Math.max(3, nameLength + 1)).map((word) => parseTag(word));
  const tag = tags.find((each) => each && each.numbers.length > 1);
  return tag ? { tag, afterWords: tag.name !== words[0] } : null;
}
function endsChapter({ level, title, start }, chapter, text) {
  if (level > chapter.heading.level) return false;
  const { category, breaking } = kindOf(title);
  const isFirst = isBlank(
    text.slice(chapter.heading.end, Math.min(start, chapter.heading.end + LONGEST_TITLE))
  );
  const isOwn = category !== null || breaking || OF_A_RELEASE2.test(title) || isFirst && level === chapter.heading.level;
  return topicOf(title) === null && !(isOwn && chapter.tag !== null && !/\d\.\d/.test(title));
}

// src/changelog/rst.ts
var INLINE = new RegExp(
  [
    /``(?<literal>[^]{1,1000}?)``(?!`)|(?<![\w/.])(?<dunder>__[a-z]\w{0,40}__(?:\.py)?)(?!\w)/,
    /:(?<role>[\w+.-]{1,30}(?::[\w+.-]{1,30}){0,2}):`(?<target>[^`]{1,500})`/,
    /`(?<phrase>[^`]{1,500})`(?<link>__?)?/,
    /(?<![\w/.=-])(?<name>[a-z\d][\w.-]{0,60}(?<!_))_(?![\w`])/,
    /(?<substitution>\|[^|\s][^|\n]{0,59}\|)/,
    /<(?=[a-z/!?])|\\ /
  ].map(({ source }) => source).join("|"),
  "gi"
);
var LABELLED = /^([^]*?)\s*<([^<>]+)>$/;
var DIRECTIVE = /^( *)\.\. ([\w-]+)::(.*)/;
var DRAWN = /^( *)(?:(>>> )|\+-{2,}\+|={2,} +={2,})/;
var UNDERLINE = /^([=~^*+#"'-])\1{3,}$/;
var COMMENT = /^ *(?:\.\.(?: |$)|__ )/;
var CODE = /^(?:code|code-block|sourcecode|doctest|testcode|ipython|jupyter-execute|plot|testoutput|parsed-literal|math)$/;
var LABELS = {
  seealso: "See also",
  versionadded: "Added in",
  versionchanged: "Changed in",
  admonition: "",
  rubric: ""
};
var ADMONITION = /^(?:note|warning|important|caution|tip|hint|attention|danger|deprecated)$/;
function rstToMarkdown(source, targets = /* @__PURE__ */ new Map()) {
  const lines = source.replaceAll("	", "        ").split("\n");
  const blocks = [];
  let prose = [];
  const flush = () => {
    if (prose.length > 0) blocks.push(convertInline(prose.join("\n"), targets));
    prose = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const drawn = (lines[at - 1] ?? "").trim() === "" ? DRAWN.exec(line) : null;
    if (drawn) {
      const end = lines.findIndex((next, place) => place > at && next.trim() === "");
      const body2 = lines.slice(at, end < 0 ? void 0 : end);
      at += body2.length - 1;
      flush();
      blocks.push(fenced(drawn[2] ? "pycon" : "", body2).replace(/^/gm, drawn[1] ?? ""));
      continue;
    }
    const [, indent = "", directive, argument = ""] = DIRECTIVE.exec(line) ?? [];
    const opensLiteral = directive === void 0 && line.endsWith("::");
    if (directive === void 0 && !opensLiteral && !COMMENT.test(line)) {
      prose.push(line.replace(/^( *)#\. /, "$11. ").replace(UNDERLINE, ""));
      continue;
    }
    const depth = (opensLiteral ? /^ *(?:[-*+] +)?/ : /^ */).exec(line)?.[0].length ?? 0;
    const body = indentedAfter(lines, at, depth);
    at += body.length;
    if (opensLiteral) prose.push(line.replace(/ ::$|:$|^::$/, ""), "");
    flush();
    const block = opensLiteral ? fenced("", body) : directive ? convertDirective(directive, argument.trim(), body, targets) : "";
    if (block !== "") blocks.push(block.replace(/^(?=.)/gm, opensLiteral ? " ".repeat(depth) : indent));
  }
  flush();
  return blocks.join("\n").trim();
}
function indentedAfter(lines, at, depth) {
  let last = at;
  for (let next = at + 1; next < lines.length; next++) {
    const indent = lines[next]?.search(/\S/) ?? -1;
    if (indent > depth) last = next;
    else if (indent >= 0) break;
  }
  return lines.slice(at + 1, last + 1);
}
function dedent(lines) {
  const depth = lines.reduce(
    (least, line) => line.trim() ? Math.min(least, line.search(/\S/)) : least,
    Infinity
  );
  return lines.map((line) => line.slice(depth)).join("\n").replace(/^\n+/, "").trimEnd();
}
function fenced(language, body) {
  const code = dedent(body);
  const fence = "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return code === "" ? "" : `${fence}${language}
${code}
${fence}`;
}
function convertDirective(name, argument, lines, targets) {
  const body = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => !/^ *:[\w-]+:(?: |$)/.test(line))
    )
  );
  if (CODE.test(name)) return fenced(/^[\w+-]*/.exec(argument)?.[0] ?? "", body);
  const label = ADMONITION.test(name) ? name.charAt(0).toUpperCase() + name.slice(1) : LABELS[name];
  if (label === void 0) return "";
  const text = rstToMarkdown(`${argument}
${dedent(body)}`, targets);
  return label === "" ? text : `**${label}:**${/^(?:```|[-*] )/.test(text) ? "\n\n" : " "}${text}`;
}
function convertInline(text, targets) {
  return text.replace(INLINE, (written, ...rest) => {
    const {
      dunder,
      literal = dunder,
      substitution,
      role,
      target = "",
      phrase,
      link,
      name
    } = rest.at(-1);
    if (literal !== void 0) return printCodeSpan(literal.replace(/\s*\n\s*/g, " "));
    if (substitution !== void 0)
      return convertInline(targets.get(substitution.toLowerCase()) ?? "", /* @__PURE__ */ new Map()) || written;
    if (role !== void 0) return convertRole(role, target);
    if (phrase !== void 0 && !link) return printCodeSpan(phrase.replace(/\s+/g, " "));
    if (phrase === void 0 && name === void 0) return written === "<" ? "&lt;" : "";
    const words = (phrase ?? name ?? "").replace(/\s+/g, " ");
    const [, label = words, address] = LABELLED.exec(words) ?? [];
    const url = address && !address.endsWith("_") ? address.replaceAll(" ", "") : targets.get((address?.slice(0, -1) ?? words).toLowerCase());
    if (url) return `[${label || url}](${url})`;
    return phrase === void 0 ? written : label;
  });
}
function convertRole(role, content) {
  const words = content.replace(/\s+/g, " ");
  const [, label, target = words] = LABELLED.exec(words) ?? [];
  const name = role.toLowerCase().replace(/^.*:/, "");
  if (/^(?:gh-?)?(?:pr|pull|issues?|gh|github|pull-request)$/.test(name))
    return target.replace(/(?<![\w#/-])#?(\d+)/g, "#$1");
  if (/^(?:gh-?)?(?:user|contributor)$/.test(name)) return `@${target.replace(/^@/, "")}`;
  if (name === "commit") return target;
  if (name === "pypi") return `[${label ?? target}](https://pypi.org/project/${target}/)`;
  if (name === "pep")
    return `[${label ?? `PEP ${target}`}](https://peps.python.org/pep-${target.replace(/^\d+/, (number) => number.padStart(4, "0"))})`;
  if (name === "rfc") return label ?? `RFC ${target}`;
  if (name === "cve" || name === "ghsa")
    return `${name.toUpperCase()}-${target.replace(/^(?:cve|ghsa)-/i, "")}`;
  if (name === "ref" || name === "doc")
    return label?.startsWith("@") ? printCodeSpan(label) : label ?? `*${target.replace(/^\//, "")}*`;
  if (/^(?:term|abbr|dfn|sub|sup|guilabel|menuselection|emphasis|strong)$/.test(name)) return label ?? target;
  const shown = label ?? (target.startsWith("~") ? target.replace(/^~(?:.*\.)?/, "") : target.replace(/^[!.]/, ""));
  return printCodeSpan(/^(?:func|meth)$/.test(name) && !label && !shown.endsWith(")") ? `${shown}()` : shown);
}

// src/changelog/read.ts
var LABEL_LEVEL = 7;
var BULLET = new RegExp("^( *)(\\*\\)|[-*+\u2022]|o(?= \\p{Lu}| {2})|\\d{1,3}[.)]|#\\.) +(?=\\S)", "u");
var TABS_BEFORE_BULLET = /^\t+(?=[-*+] |\d{1,3}[.)] )/gm;
var STARTS_WITH_CITATION = /^(?=#\d+: |\[[A-Z][A-Z\d]{1,9}-\d+\] )/gm;
var RULE = /^ {0,3}([-*_=~])(?: ?\1){2,} *$/;
var TARGET = /^(?: {0,3}\[([^\]^][^\]]{0,200})\]:[ \t]*<?([^\s>]+)|\.\. _`?([^`:\n]{1,200})`?:\s+(\S+)|\.\. (\|[^|\n]{1,60}\|) replace:: (.{1,300}))/gm;
var FOOTNOTE = /^(\[\^[^\]\s]{1,40}\]):.*(?:\n +\S.*)*/gm;
var LONGEST_PLACEHOLDER = 100;
var PLACEHOLDER = /^[^\p{L}\p{N}]*(?:|tb[ad]|todo|n\/a|none(?: yet)?|nothing(?: yet| here)?|no (?:\w+ )?changes(?: yet)?|your (?:contribution|change) here)[^\p{L}\p{N}]*$/iu;
function readChangelog(path, content, repositoryName) {
  const text = toLf(content).replace(/^\{\/\*(.*)\*\/\}$/gm, "<!--$1-->");
  const context = contextOf(text, markupOf(path, text), repositoryName);
  const outline = outlineOf(text, context.markup);
  const sections = outline.chapters.map((chapter) => {
    const body = bodyOf(outline, chapter);
    return {
      title: chapter.heading.title,
      tag: chapter.tag,
      unreleased: chapter.unreleased,
      isOurs: isOurs(body),
      body
    };
  });
  return { ...context, path, text, sections };
}
var itemsRead = /* @__PURE__ */ new WeakMap();
function readSection(section, context) {
  const items = itemsRead.get(section) ?? readItems(withFootnotes(withBullets(section.body), context), context);
  itemsRead.set(section, items);
  return items;
}
function readReleaseBody(body, repositoryName) {
  const text = toLf(body);
  return readItems(text, contextOf(text, "markdown", repositoryName));
}
function contextOf(text, markup, repositoryName) {
  const pairs = Array.from(text.matchAll(TARGET), (match) => {
    const [name = "", value = ""] = match.slice(1).filter(Boolean);
    return [name.toLowerCase(), value];
  });
  const footnotes = new Map(Array.from(text.matchAll(FOOTNOTE), ([whole, mark = ""]) => [mark, whole]));
  return { markup, targets: new Map(pairs.reverse()), footnotes, home: homeOf(text, repositoryName) };
}
var isRealEntry = ({ type, markdown }) => type === "entry" && (markdown.length > LONGEST_PLACEHOLDER || !PLACEHOLDER.test(markdown));
function withBullets(body) {
  const lines = body.split("\n");
  if (lines.every((line) => isBlank(line) || new RegExp("^\\s+\\p{Lu}", "u").test(line)))
    return body.replace(/^[ \t]+(?=\S)/gm, "- ");
  return lines.some((line) => /^[-*+] /.test(line)) ? body : body.replace(STARTS_WITH_CITATION, "- ");
}
function withFootnotes(body, { footnotes }) {
  const used = unique(body.match(/\[\^[^\]\s]{1,40}\]/g) ?? []).filter((mark) => !body.includes(`
${mark}:`));
  return [body, ...used.flatMap((mark) => footnotes.get(mark) ?? [])].join("\n\n");
}
function readItems(body, context) {
  const { markup } = context;
  const lines = linesOf(
    markup === "markdown" ? body.replace(TABS_BEFORE_BULLET, (tabs) => "    ".repeat(tabs.length)) : dedent(body.replaceAll("	", "        ").split("\n")),
    markup
  );
  const headings = new Map(headingsOf(lines, markup).map((heading) => [heading.start, heading]));
  const isAmongLabels = isListOfLists(lines);
  const items = [];
  let above = [];
  let open = null;
  let headingEnd = 0;
  let lastHeading = "";
  const close = () => {
    const item = open && toItem(open.lines, open.indent !== null, above, context);
    if (item && item.markdown !== "") items.push(item);
    open = null;
  };
  for (const [at, line] of lines.entries()) {
    if (line.start < headingEnd || line.kind === "comment" || line.live && isDefinition(line.text)) continue;
    const isPlain = line.live && !line.aside;
    const afterBlank = isBlank(lines[at - 1]?.text ?? "");
    const indent = line.text.search(/\S/);
    const isInside = open?.indent != null && (indent < 0 || indent > open.indent || line.kind === "code");
    const heading = isPlain && !isInside ? headings.get(line.start) ?? labelAt(line, afterBlank, lines[at + 1]) ?? siblingLabelAt(line, afterBlank && lastHeading.endsWith(":")) ?? listLabelAt(line, lines[at + 1], isAmongLabels) : void 0;
    if (heading) {
      close();
      headingEnd = heading.end;
      lastHeading = line.text.trimEnd();
      const title = toMarkdown(heading.title.replace(/ #+$| =+$/, ""), context);
      above = [...above.filter(({ level }) => level < heading.level), { title, level: heading.level }];
      continue;
    }
    const bullet = isPlain && !RULE.test(line.text) && BULLET.test(line.text);
    const isNested = isInside && indent > (open?.indent ?? 0) + 1;
    const continues = isInside || !afterBlank && !line.aside || open?.indent === null;
    if (!open || bullet && !isNested || !continues) {
      close();
      open = { indent: bullet ? indent : null, lines: [] };
    }
    if (!(isPlain && afterBlank && RULE.test(line.text))) open.lines.push(line);
  }
  close();
  return items;
}
function labelAt({ visible, end }, afterBlank, next) {
  const [, bold, beforeColon, bare] = /^ ?(?:(?:\*\*|__)([^*_]{1,60}?):?(?:\*\*|__):?|([^\s*+-][^:.]{0,40}):|([\p{Lu}][\p{L} ]{0,30}))\s*$/u.exec(
    visible
  ) ?? [];
  const title = bold ?? beforeColon ?? bare ?? "";
  const { category, breaking } = kindOf(title);
  const namesKind = (category !== null || breaking) && title.split(" ").length <= 4;
  const isLabel = topicOf(title) !== null || (bare === void 0 ? namesKind : !bare.trim().includes(" ") && BULLET.test(next?.text ?? "")) || bold !== void 0 && afterBlank && !/[.!]$/.test(bold);
  return isLabel && (afterBlank || bare === void 0) ? { title, level: LABEL_LEVEL, end } : void 0;
}
function siblingLabelAt({ text, end }, followsLabel) {
  const title = followsLabel ? new RegExp("^(\\p{Lu}[\\p{L}-]*(?: [\\p{L}&-]+){0,2}):\\s*$", "u").exec(text)?.[1] : void 0;
  return title === void 0 || /example|before|after|note/i.test(title) ? void 0 : { title, level: LABEL_LEVEL, end };
}
var hasSubItems = ({ text }, next) => (BULLET.exec(next?.text ?? "")?.[1]?.length ?? 0) > text.search(/\S/) + 1;
function isListOfLists(lines) {
  const outer = lines.flatMap(
    (line, at) => line.live && BULLET.exec(line.text)?.[1] === "" ? { line, next: lines[at + 1] } : []
  );
  return outer.every(({ line, next }) => hasSubItems(line, next)) && outer.some(({ line, next }) => listLabelAt(line, next, false));
}
function listLabelAt(line, next, isAmongLabels) {
  const { text, end } = line;
  const bullet = BULLET.exec(text)?.[0];
  const title = text.slice(bullet?.length).replace(/\*\*|:\s*$/g, "").trim();
  const isShort = new RegExp("^\\p{L}[\\p{L}\\d .]{1,30}$", "u").test(title) && title.split(" ").length <= 2;
  const namesKind = isShort && new RegExp("^\\p{Lu}", "u").test(title) && kindOf(title).category !== null;
  const isLabel = topicOf(title) !== null || (hasSubItems(line, next) ? namesKind || isShort && isAmongLabels : namesKind && / Changes$/.test(title));
  return bullet && isLabel ? { title, level: LABEL_LEVEL, end } : void 0;
}
function toItem(lines, isEntry, headings, context) {
  const [first = "", ...rest] = lines.map(({ visible }) => visible);
  const bullet = isEntry ? BULLET.exec(first)?.[0] ?? "" : "";
  const unindented = rest.map((line) => line.replace(new RegExp(`^(?: {0,${bullet.length}}|\\t)`), ""));
  const markdown = toMarkdown([first.slice(bullet.length), ...unindented].join("\n"), context);
  const telling = headings.filter(
    ({ title }, at) => !/^major\b/i.test(title) || isEntry && at === headings.length - 1
  );
  const kinds = [
    ...isEntry ? [readTag(markdown)] : [],
    ...telling.toReversed().map(({ title }) => kindOf(title))
  ];
  return {
    type: isEntry ? "entry" : "prose",
    source: lines.map(({ text }) => text).filter((text) => !isBlank(text)),
    markdown,
    headings,
    category: kinds.find(({ category }) => category !== null)?.category ?? null,
    breaking: kinds.some(({ breaking }) => breaking),
    ...citationsIn(markdown, context.home)
  };
}
var CODE2 = /^ *(```|~~~)[^]*?^ *\1|`[^`\n]*`/.source;
var MYST_ROLE = new RegExp(
  String.raw`\{([\w:-]{1,30})\}\x60([^\x60\n]{1,300})\x60|${CODE2.replace("\\1", "\\3")}`,
  "gm"
);
var REFERENCE = new RegExp(
  String.raw`${CODE2}|(?<!\\)\[((?:[^[\]\x60]|\x60[^\x60\n]*\x60){1,300})\](?:\[([^[\]]{0,200})\]|(?!\())`,
  "gm"
);
function toMarkdown(source, { markup, targets }) {
  if (markup === "rst") return rstToMarkdown(source, targets);
  const text = markup === "text" ? source.replace(/<(?!https?:)(?=[^`]*$)/gm, "&lt;").replace(/^ {4,}(?=[-*+] )/gm, "  ") : source;
  return text.replace(
    MYST_ROLE,
    (written, role, content) => role && content ? convertRole(role, content) : written
  ).replace(REFERENCE, (written, _, label, name) => {
    const url = label === void 0 ? void 0 : targets.get((name || label).toLowerCase());
    return url ? `[${label ?? ""}](${url})` : written;
  }).trim();
}

// src/written/closest.ts
var SAME_NOTE = 0.5;
var wordSet = (text) => new Set(normalise(withoutReferences(text)).split(" ").filter(Boolean));
function closestTo(words, others) {
  let best;
  for (const [item, theirs] of others) {
    const { score } = similarity(words, theirs);
    if (score >= SAME_NOTE && score > (best?.score ?? 0)) best = { item, score };
  }
  return best?.item;
}

// src/written/line-writers.ts
var MOST_COMPARED = 200;
var keyOf = (line) => line.replace(/^\s*[-*+] /, "").trim();
function lineWriters(edits, finalText) {
  const writers = /* @__PURE__ */ new Map();
  const standing = /* @__PURE__ */ new Set();
  for (const { change, patch } of edits) {
    const [added, removed] = [linesMarked(patch, "+"), linesMarked(patch, "-")];
    const replaced = withWords([...removed].filter((line) => !added.has(line)));
    for (const line of removed) standing.delete(line);
    for (const line of added) {
      standing.add(line);
      if (removed.has(line)) continue;
      const old = closestTo(wordSet(line), replaced);
      if (old !== void 0) replaced.delete(old);
      writers.set(line, old === void 0 ? [...writers.get(line) ?? [], change] : writers.get(old) ?? []);
    }
  }
  const final = new Set(finalText.split("\n").map(keyOf));
  const reworded = withWords([...standing].filter((line) => !final.has(line)));
  return (line) => writers.get(keyOf(line)) ?? writers.get(closestTo(wordSet(line), reworded) ?? "") ?? [];
}
var linesMarked = (patch, mark) => new Set(patch.split("\n").flatMap((line) => line.startsWith(mark) && keyOf(line.slice(1)) || []));
var withWords = (lines) => new Map(lines.slice(0, MOST_COMPARED).map((line) => [line, wordSet(line)]));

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
var TITLED_PORT = new RegExp(String.raw`${OPENING}(?:${PORT})\b`, "i");
var BRANCH_TAG = /^\[[^\]]{0,30}(?:\d\.[\dx]|v\d|release|stable)[^\]]{0,30}\]|[[(](?:release[/-])?v?\d+\.[\dx.]+[\])]$|^v?\d+\.[\dx]+:/i;
var PICK_LINE = /^ *[([]?cherry[- ]picked from commit ([\da-f]{7,40})[)\]]?\.? *$/gim;
function pickedFrom(commit) {
  const shas = [...commit.body.matchAll(PICK_LINE)].flatMap((match) => match[1] ?? []);
  const listed = shas.length > 0 && commit.body.startsWith("* ") ? commit.body.split("\n\n* ") : [];
  const isSquash = splitNumber(commit.subject).number !== null && !MENTIONS_PORT.test(commit.subject);
  return isSquash && listed.length > shas.length && !BRANCH_TAG.test(splitNumber(commit.subject).title) ? [] : shas;
}
var shasOfCommit = (commit) => [commit.sha, ...pickedFrom(commit)];
function readOrigin(change, shorten) {
  const [title = "", body = ""] = [change.title, change.body].map(
    (text) => MENTIONS_PORT.test(text) ? shorten(statedText(text)) : ""
  );
  const stated = (text, pattern) => statements(text, pattern).flatMap((match) => match[1] ?? []);
  const others = (numbers) => unique(numbers).filter((number) => number !== change.pr);
  const inBranch = BOT_BRANCH.exec(change.branch ?? "")?.slice(1).filter(Boolean).map(Number) ?? [];
  const merges = change.commits.length === 1 ? change.commits.flatMap((commit) => pickedMerge(commit) ?? []) : [];
  const picks = change.commits.map(pickedFrom);
  const isPicked = picks.length > 0 && picks.every((shas) => shas.length > 0);
  const isBacked = isPicked || TITLED_PORT.test(change.title) || BRANCH_TAG.test(change.title);
  const inBody = stated(body, WORDING).flatMap(numbersIn);
  const named = others([
    ...stated(title, WORDING).flatMap(numbersIn),
    ...isBacked ? inBody : [],
    ...inBranch,
    ...merges
  ]);
  const claimed = others(inBody).filter((number) => !named.includes(number));
  const worded = [title, isBacked || change.pr === null ? body : ""].flatMap(
    (text) => stated(text, SHA_WORDING)
  );
  return {
    named,
    claimed,
    hinted: unique([...claimed, splitNumber(change.title).number ?? []].flat()),
    shas: unique(isPicked ? picks.flat() : worded)
  };
}
function fingerprint({ author, authoredAt, subject }) {
  return `${author.email.toLowerCase()} ${authoredAt} ${splitNumber(subject).title}`;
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
  const shasOf = ({ sha, commits }) => commits.length > 0 ? [sha, ...commits.flatMap(shasOfCommit)] : [];
  const bySha = lazy(
    () => shaIndex(changes.flatMap((change) => shasOf(change).map((sha) => [sha, change])))
  );
  return {
    byNumber: (number) => byId.get(`#${number}`),
    bySha: (sha) => bySha()(sha),
    position: (change) => positions.get(change) ?? -1
  };
}
function shaIndex(entries) {
  const byPrefix = groupBy(entries, ([sha]) => shortSha(sha));
  return (wanted) => byPrefix.get(shortSha(wanted))?.find(([sha]) => sha.startsWith(wanted) || wanted.startsWith(sha))?.[1];
}

// src/written/owners.ts
var doesWork = (change) => !touchesOnly(change, (path) => fileKind(path) === "changelog" || isFragmentPath(path));
function findOwners(changes, version) {
  const index = indexChanges(changes);
  const closers = groupBy(
    changes.flatMap((change) => change.closes.map(({ number }) => ({ id: `#${number}`, change }))),
    ({ id }) => id
  );
  const isRelease = (change) => marksRelease(parseTitle(change.title), change, version);
  const mayOwn = (change) => isListed(change) && !isRelease(change);
  const named = (ids) => unique(
    ids.flatMap((id) => (id.startsWith("#") ? index.byNumber(Number(id.slice(1))) : index.bySha(id)) ?? [])
  );
  function of(cited, writers) {
    const citedChanges = named(cited);
    const candidates = [
      citedChanges,
      writers.filter((change) => mayOwn(change) && doesWork(change)).slice(0, 1),
      cited.flatMap((id) => closers.get(id) ?? []).map(({ change }) => change),
      // A note that was added later for a change that is left out goes with that change.
      citedChanges.length > 0 ? [] : writers.filter(mayOwn).slice(0, 1)
    ];
    return candidates.map((group) => unique(group.filter(mayOwn))).find((group) => group.length > 0) ?? [];
  }
  const titles = lazy(
    () => changes.filter((change) => mayOwn(change) && doesWork(change)).map((change) => [change, wordSet(parseTitle(change.title).text)])
  );
  return { isRelease, named, of, titledLike: (note) => closestTo(wordSet(note), titles()) };
}

// src/written/read-note.ts
var NO_KIND = { category: null, breaking: false };
var TYPES = [
  [/^(?:upgrade|upgrading|remove)\b/, { category: null, breaking: true }],
  [/^critical$/, { category: "fix", breaking: false }],
  [/^(?:major changes|improve[ds]?|headline|highlights?)$/, { category: "feature", breaking: false }],
  [/^(?:other|notes?|housekeeping|under the hood|no ?changelog)$/, { category: "chore", breaking: false }],
  [/^change[ds]?$/, NO_KIND]
];
var SCOPED_TAG = /^(?:\*\*|__)?[a-z]+\(([^()]{1,40})\)/i;
function kindOfType(type) {
  const words = type.toLowerCase().replace(/[-_]/g, " ").trim();
  const kind = kindOf(words);
  return TYPES.find(([pattern]) => pattern.test(words))?.[1] ?? (kind.category !== null || kind.breaking ? kind : null);
}
function readNote(markdown, kind, source) {
  const tag = readTag(markdown);
  const scope = tag.rest === markdown ? void 0 : SCOPED_TAG.exec(markdown)?.[1];
  const [lead, details] = splitLead(tag.rest.replace(/^[-–—] /, ""));
  const cut = lead.endsWith(":") && details !== "" ? lead.lastIndexOf(". ") + 1 : 0;
  const [line, leadIn] = cut > 0 ? [lead.slice(0, cut), `

${lead.slice(cut).trim()}`] : [lead, ""];
  return {
    ...kind,
    markdown: (noteFromAuthor(line) + leadIn + details).trim(),
    category: tag.category ?? kind.category,
    breaking: kind.breaking || tag.breaking,
    ...scope !== void 0 && { scope },
    source
  };
}
function splitLead(markdown) {
  const end = markdown.search(/\n[ \t]*(?:\n|[-*+] |\d+[.)] |```|~~~|[>|])/);
  const lead = end < 0 ? markdown : markdown.slice(0, end);
  const lines = lead.split("\n").map((line) => line.trim());
  return [lines.join(" "), markdown.slice(lead.length)];
}

// src/written/without-credit.ts
var LONGEST_LINE = 1500;
var MOST_PIECES = 5;
var TOKEN = /`[^`]*`|\[[^[\]]{1,80}\](?:\([^\s()]{1,200}\)|\[\])|<?https?:\/\/[^\s<>()[\]]*[\w/]>?|(?<![\w/])(?:#|GH-)\d+\b|(?<![\w/])@[\w-]+|\b[\da-f]{7,40}\b|[§¤]/g;
var WORD = String.raw`(?:by|in|and|via|from|see|prs?|pull request|issues?|fix(?:es)?|closes|refs?|thanks?|to|contributed)`;
var LIST = (mark) => String.raw`${mark}+(?:(?:, and |, ?| and | & | )${mark}+){0,30}`;
var AT_END = [
  String.raw`(?<=\)), closes ${LIST("\xA7")}`,
  String.raw` ?[(\[](?=[^()]*[§¤])(?:${WORD}\b|[§¤,;:&! ])+[)\]]`,
  String.raw`(?:,| [-–—]+)? (?:(?:contributed |fixed )?by|thanks(?: to|,)?|[-–—]) ${LIST("\xA4")}(?:,? in ${LIST("\xA7")})?`,
  String.raw`(?:,| [-–—]+)?(?<!\b(?:${WORD}|of|since|after|reverts?)) ${LIST("\xA7")}`
].map((piece) => new RegExp(`${piece}[.!]?$`, "i"));
var AT_START = new RegExp(
  String.raw`^(?:[(\[]?${LIST("\xA7")}[)\]]?(?: thanks ${LIST("\xA4")}!)?(?::| [-–—])? (?=\S)|${LIST("\xA7")}: )`,
  "i"
);
var SIGNED = /[.,]? by @[\w-]{1,40} in (#\d{1,9}|\[#\d{1,9}\]\([^\s()]{1,200}\))\.?$/i;
function withoutCredit(markdown, owners) {
  const ids = new Set(
    owners.flatMap(({ id, sha, backport, closes, commits }) => [
      ...[id, backport, shortSha(sha)],
      ...commits.map((commit) => shortSha(commit.sha)),
      ...closes.map(({ number }) => `#${number}`)
    ])
  );
  const markOf = (token) => {
    if (/^\[?@[\w-]+(?:$|\])/.test(token)) return "\xA4";
    if (/^\[(?!(?:PR ?|GH-)?#?`?[\da-f]+`?\])/i.test(token)) return "x";
    const [cited] = citedIds(token.replace("/issues/", "/pull/"));
    return cited !== void 0 && ids.has(cited) ? "\xA7" : "x";
  };
  const masked = (line) => line.replace(TOKEN, (token) => markOf(token).repeat(token.length));
  const trimEnd = (line) => {
    let mask = ` ${masked(line)}`;
    for (let pieces = 0; pieces < MOST_PIECES && mask.length < LONGEST_LINE; pieces++) {
      const short = shortened(mask);
      const piece = AT_END.map((pattern) => pattern.exec(short)?.[0]).find(Boolean);
      if (piece === void 0) break;
      mask = mask.slice(0, lengthIn(mask, short.length - piece.length));
    }
    return line.slice(0, Math.max(0, mask.length - 1));
  };
  const [lead, details] = splitLead(markdown);
  const start = masked(lead);
  const opening = AT_START.exec(shortened(start))?.[0] ?? "";
  const lastLine = details.lastIndexOf("\n") + 1;
  const words = trimEnd(lead.slice(lengthIn(start, opening.length))).replace(SIGNED, " ($1)");
  return (words + details.slice(0, lastLine) + trimEnd(details.slice(lastLine))).trim();
}
var shortened = (mask) => mask.replace(/([§¤])\1+/g, "$1");
var lengthIn = (mask, length) => (mask.match(/§+|¤+|[^]/g) ?? []).slice(0, length).join("").length;

// src/written/changelog-lines.ts
var MOST_CITED_WRITERS = 25;
var GENERATED = { entries: 100, citing: 0.9 };
var IN_PASSING = /\b(?:from|of|since|after|like|reverts?|(?:introduced|started|begun|caused|added|broken?|regress\w+) (?:in|by|with)|follow[- ]?up to) (?:PR )?(?:\[[^[\]]{1,40}\]\([^\s()]{1,200}\)|#\d+|https?:\S+|[\da-f]{7,40}\b)/gi;
var ADDED_BY_TOOL = /^\*\*[^*]{1,60}\*\* |(?:, closes | (?:by |- )?\(?\[?@[\w-]+(?:\]\(|\)| in |$)).*/g;
function openEntries(changelog, previous) {
  const isOpen = ({ tag, unreleased, isOurs: isOurs2 }) => {
    if (isOurs2 || unreleased || !tag || !previous) return !isOurs2;
    return ["", packageNameOf(previous.prefix)].includes(packageNameOf(tag.prefix)) && compareVersions(tag, previous) > 0;
  };
  const { sections, text, home } = changelog;
  const top = sections[0] ? text.slice(0, Math.max(0, text.indexOf(sections[0].title))) : text;
  return [
    readItems(top, changelog),
    ...sections.filter(isOpen).map((section) => readSection(section, changelog))
  ].flatMap((items) => [...groupBy(items, ({ headings }) => headings).values()]).flatMap(entriesUnderHeading).map(({ markdown, category, breaking, source: [line = ""] }) => {
    const { numbers, shas } = citationsIn(markdown.replace(IN_PASSING, ""), home);
    return {
      markdown,
      category,
      breaking,
      line,
      cited: [...numbers.map((number) => `#${number}`), ...shas]
    };
  });
}
function entriesUnderHeading(items) {
  const [first] = items;
  const entries = items.filter(isRealEntry);
  const title = first?.headings.at(-1)?.title;
  if (first?.type !== "prose" || title === void 0) return entries;
  if (topicOf(title) !== null)
    return entries.length > 0 ? entries : items.filter(({ type }) => type === "prose");
  const isOneChange = first.headings.some((heading) => topicOf(heading.title) !== null || kindOf(heading.title).breaking) && entries.every(({ numbers }) => numbers.length === 0);
  if (!isOneChange) return entries;
  const blocks = items.map(
    ({ type, markdown }) => type === "entry" ? `- ${markdown.replace(/\n(?=.)/g, "\n  ")}` : markdown
  );
  return [{ ...first, markdown: [title, ...blocks].join("\n\n") }];
}
function writersToRead(entries, editors, owners) {
  const citing = entries.filter(({ cited: cited2 }) => cited2.length > 0).length;
  if (entries.length >= GENERATED.entries && citing >= GENERATED.citing * entries.length) return [];
  const named = entries.map(({ cited: cited2 }) => owners.named(cited2));
  if (named.every((changes) => changes.length > 0)) return [];
  const cited = new Set(named.flat());
  const others = editors.filter((change) => !cited.has(change));
  return editors.length - others.length <= MOST_CITED_WRITERS ? [...editors] : others;
}
function notesInChangelog({ path, text }, entries, edits, owners) {
  const writersOf = lineWriters(edits, text);
  const file = { path, isFragment: false, namesPackage: false };
  const owned = entries.flatMap((entry) => {
    const { markdown, line, cited } = entry;
    const writers = owners.named(cited).length > 0 ? [] : writersOf(line);
    const workers = writers.filter(doesWork);
    const isAddedLater = cited.length === 0 && writers.length > 0 && workers.length === 0;
    const alike = isAddedLater ? owners.titledLike(markdown) : void 0;
    const changes = alike ? [alike] : owners.of(cited, cited.length > 0 ? workers : writers);
    return changes.length === 0 ? [] : { entry, changes };
  });
  const byOwner = groupBy(owned, ({ changes }) => changes[0]);
  return owned.flatMap(({ entry: { markdown, category, breaking }, changes }) => {
    const [owner] = changes;
    const isGenerated = owner && changes.length === 1 && byOwner.get(owner)?.length === 1 && !owner.files?.some((each) => each.path === path) && repeatsTitle(markdown, owner);
    if (!isGenerated)
      return {
        note: { ...readNote(withoutCredit(markdown, changes), { category, breaking }, path), file },
        changes
      };
    const isNews3 = breaking || category !== null && category !== parseTitle(owner.title).prefix?.category;
    return isNews3 ? { note: { markdown: "", category, breaking, source: path, file }, changes } : [];
  });
}
function repeatsTitle(markdown, { title }) {
  const comparable = (text) => normalizeTitle(withoutReferences(text));
  const said = comparable(markdown.replace(ADDED_BY_TOOL, ""));
  return said === comparable(title) || said === comparable(parseTitle(title).text);
}

// src/written/fragment-history.ts
import { posix as posix3 } from "node:path";
function traceFragments(changes, owners) {
  const files = /* @__PURE__ */ new Map();
  for (const change of changes) {
    let isRelease;
    for (const { path, status } of change.files ?? []) {
      const known = files.get(path);
      const name = known?.name ?? readFragmentName(path, change.pr);
      if (!name || !known && (status === "removed" || status === "modified")) continue;
      const file = known ?? { path, name, writers: [], revision: change.sha, isWithdrawn: false };
      files.set(path, file);
      if (status === "added") file.writers.push(change);
      if (status === "removed") file.isWithdrawn = !(isRelease ??= consumesFragments(change, owners));
      else Object.assign(file, { revision: change.sha, isWithdrawn: false });
    }
  }
  return [...files.values()];
}
function consumesFragments(change, owners) {
  const files = change.files ?? [];
  if (owners.isRelease(change) || files.some(({ path }) => isVersionFile(path))) return true;
  const deleted = files.filter(({ path, status }) => status === "removed" && isFragmentPath(path));
  const others = files.map(({ path }) => path).filter((path) => !isFragmentPath(path));
  const withdrawsOne = deleted.length === 1 && others.some((path) => fileKind(path) === "source" && !mayHoldVersion(path));
  return !withdrawsOne && others.some((path) => fileKind(path) === "changelog");
}
function followRenames(files) {
  const standing = /* @__PURE__ */ new Map();
  const byName = /* @__PURE__ */ new Map();
  for (const file of files) {
    const words = wordSet(file.text ?? "");
    const name = posix3.basename(file.path);
    const old = file.writers.length > 0 ? void 0 : byName.get(name) ?? closestTo(words, standing) ?? [...standing.keys()].find(({ text, revision }) => text === null && revision === file.revision);
    if (old) standing.delete(old);
    const renamed = { ...file, writers: old?.writers ?? file.writers };
    byName.set(name, renamed);
    if (!file.isWithdrawn) standing.set(renamed, words);
  }
  return [...standing.keys()];
}

// src/written/fragment-notes.ts
import { posix as posix4 } from "node:path";

// src/changelog/fragments.ts
var import_yaml = __toESM(require_dist(), 1);
var TEXT_KEYS = ["body", "note", "title", "summary", "message", "text", "description", "subtext", "details"];
var TYPE_KEYS = ["kind", "type", "change_type", "category", "section"];
var SCOPE_KEYS = ["component", "scope", "area"];
var NUMBER_KEYS = ["pr", "prs", "pull", "pull_request", "merge_request", "issue", "issues"];
var NO_CHANGE = /^(?:prelude|release_summary|(?:known_)?issues)$/;
var BUMP = /^(?:major|minor|patch|none)\b/;
var FRONT_MATTER = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;
var TYPED_BLOCK = /^```release-note:([\w-]+)[ \t]*\n([^]*?)^```/gm;
function parseFragment(path, name, text) {
  if (text.length > MAX_SCANNED_LENGTH || text.includes("\0")) return null;
  const fragment = /\.(?:ya?ml|json)$/i.test(path) ? parseData(text) : parseText(text, name);
  return fragment && {
    parts: fragment.parts.map((part) => ({ ...part, types: [...part.types, ...name.types] })),
    numbers: name.number === null ? fragment.numbers : [name.number, ...fragment.numbers],
    packages: fragment.packages
  };
}
function parseText(text, { tool }) {
  const [head, settings] = FRONT_MATTER.exec(text) ?? [];
  if (head === void 0) {
    if (tool === "changesets") return null;
    const blocks = Array.from(text.matchAll(TYPED_BLOCK), ([, type = "", body2 = ""]) => ({
      text: body2,
      types: [type]
    }));
    const parts = blocks.length > 0 ? blocks : [{ text: withoutComments(text), types: [] }];
    return { parts, numbers: [], packages: /* @__PURE__ */ new Map() };
  }
  const fields = parseFields(settings ?? "");
  if (!fields) return null;
  const bumps = Object.entries(fields).flatMap(
    ([name, bump]) => typeof bump === "string" && BUMP.test(bump) && !TYPE_KEYS.includes(name) ? [[name, bump]] : []
  );
  const body = text.slice(head.length);
  if (tool !== "changesets" && bumps.length === 0) return readRecord({ ...fields, details: body });
  if (bumps.length === 0 && Object.keys(fields).length > 0) return null;
  return { parts: bumps.length > 0 ? [{ text: body, types: [] }] : [], numbers: [], packages: new Map(bumps) };
}
function parseData(text) {
  const fields = parseFields(text);
  if (!fields) return null;
  if (TEXT_KEYS.some((key) => typeof fields[key] === "string")) return readRecord(fields);
  const sections = Object.entries(fields).filter(([key]) => !NO_CHANGE.test(key));
  const parts = sections.flatMap(
    ([type, notes]) => Array.isArray(notes) || text.includes(`${type}: |`) || text.includes(`${type}: >`) ? stringsIn(notes).map((note) => ({ text: note, types: [type] })) : []
  );
  return parts.length > 0 || sections.length === 0 ? { parts, numbers: [], packages: /* @__PURE__ */ new Map() } : null;
}
function readRecord(record) {
  const fields = new Map(
    Object.entries({ ...isFields(record.custom) && record.custom, ...record }).map(([key, value]) => [
      key.toLowerCase(),
      value
    ])
  );
  const valuesOf = (keys) => keys.flatMap((key) => stringsIn(fields.get(key)));
  const isBreaking = valuesOf(["breaking"]).some((value) => /^(?:true|yes)$/i.test(value));
  const part = {
    text: valuesOf(TEXT_KEYS).join("\n\n"),
    types: [...isBreaking ? ["breaking"] : [], ...valuesOf(TYPE_KEYS)],
    scope: valuesOf(SCOPE_KEYS)[0]
  };
  return {
    parts: [part],
    numbers: valuesOf(NUMBER_KEYS).flatMap((value) => value.match(/\b\d{1,9}\b/g)?.map(Number) ?? []),
    packages: new Map(valuesOf(["project"]).map((project) => [project, ""]))
  };
}
var isFields = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var stringsIn = (value) => [value].flat().flatMap((each) => typeof each === "string" && each.trim() !== "" ? each.trim() : []);
function parseFields(yaml) {
  try {
    const value = (0, import_yaml.parse)(yaml, { schema: "failsafe", logLevel: "error", uniqueKeys: false });
    return isFields(value) ? value : value ? null : {};
  } catch {
    return null;
  }
}

// src/written/fragment-notes.ts
var BUMPS = [
  ["major", { category: null, breaking: true }],
  ["minor", { category: "feature", breaking: false }],
  ["patch", { category: null, suggests: "fix", breaking: false }],
  ["none", { category: "chore", breaking: false }]
];
function notesInFragments(files, owners, released) {
  const read = followRenames(files).flatMap(
    (file) => file.text === null ? [] : { file, fragment: parseFragment(file.path, file.name, file.text) }
  );
  const isOurs2 = (name) => [released.name, released.tagName].includes(name) || released.name === null && posix4.basename(name) === released.tagName;
  const isNamed = ({ packages }) => [...packages.keys()].some(isOurs2);
  const goesByName = released.name !== null || read.some(({ fragment }) => fragment && isNamed(fragment));
  const notes = read.flatMap(({ file: { path, name, writers }, fragment }) => {
    if (!fragment) return [];
    const bumps = [...fragment.packages].filter(([name2]) => !goesByName || isOurs2(name2));
    if (fragment.packages.size > 0 && bumps.length === 0) return [];
    const bump = BUMPS.find(([word]) => bumps.some(([, given]) => given.startsWith(word)))?.[1];
    const cited = fragment.numbers.map((number) => `#${number}`);
    const changes = owners.of(cited, writers);
    const file = { path, isFragment: true, namesPackage: goesByName && bumps.length > 0 };
    return fragment.parts.flatMap((part) => readPart(part, path, name.tool, bump, changes)).map((note) => ({ note: { ...note, file }, changes }));
  });
  return { notes, unreadable: read.flatMap(({ file, fragment }) => fragment ? [] : file.path) };
}
function readPart({ text, types, scope }, path, tool, bump, owners) {
  const file = readChangelog(path, text, null);
  const isRst = tool === "reno" || file.markup === "rst";
  const context = { ...file, markup: isRst ? "rst" : "markdown" };
  const kinds = [...types.flatMap((type) => kindOfType(type) ?? []), bump ?? NO_KIND];
  const items = readItems(text, context);
  const isList = items.length > 0 && items.every(({ type }) => type === "entry");
  const [first] = items;
  const isUnderKind = first?.headings.some(({ title }) => first.type === "entry" ? kindOfType(title) : topicOf(title)) === true;
  const pieces = isList || isUnderKind ? items : [{ ...NO_KIND, markdown: toMarkdown(text.trim(), context) }];
  return pieces.map(({ markdown, category, breaking }) => {
    const deprecates = types[0] === "removal" && /^deprecat|\b(?:is|are|now) deprecated\b/i.test(markdown);
    const kind = deprecates ? { category: "deprecation", breaking: false } : {
      ...bump,
      category: category ?? kinds.find((each) => each.category !== null)?.category ?? null,
      breaking: breaking || kinds.some((each) => each.breaking)
    };
    const words = withoutCredit(markdown.replace(/^#{1,6} +/, ""), owners);
    return { ...scope !== void 0 && { scope }, ...readNote(words, kind, path) };
  });
}

// src/pipeline/change-notes.ts
var MOST_PLACES = 10;
var MAY_BE_MANUAL = /(?:^|\/)(?:(?:docs?|documentation)\/|releases?\.\w+$)/i;
var UNRELEASED_FILE = /(?:^|\/)(?:(?:change(?:log)?s?|news|release[-_]?notes)[-_./](?:unreleased|next|pending|upcoming)|unreleased)\.(?:md|rst|txt)$/i;
async function readChangeNotes(project, found, range, changelogs) {
  if (!(await project.config())["written-notes"]) return /* @__PURE__ */ new Map();
  const withFiles = withFilesOfWriters(project, found, range, changelogs);
  const changes = await orNotice(withFiles, project.log, "The notes of direct commits may be missing") ?? found;
  const owners = findOwners(changes, range.target.tag?.version);
  const [inFragments, inChangelogs] = await Promise.all([
    orNotice(readFragments(project, changes, range, owners), project.log, "The fragments were not read"),
    orNotice(
      readAddedLines(project, changes, range, changelogs, owners),
      project.log,
      "The lines added to the changelog were not read"
    )
  ]);
  const notes = /* @__PURE__ */ new Map();
  for (const source of [inFragments ?? [], ...inChangelogs ?? []]) {
    const pairs = source.flatMap(({ note, changes: owning }) => owning.map(({ id }) => ({ id, note })));
    for (const [id, own] of groupBy(pairs, (pair) => pair.id))
      if (!notes.has(id))
        notes.set(
          id,
          own.map(({ note }) => note)
        );
  }
  return notes;
}
async function withFilesOfWriters({ history }, changes, range, changelogs) {
  const unread = changes.filter(lacksFiles);
  const { isRelease } = findOwners([], range.target.tag?.version);
  const touched = unique(changes.flatMap(pathsOf));
  if (unread.every(isRelease) && (unread.length === 0 || !touched.some(isFragmentPath))) return changes;
  const found = await commitsInNotePlaces(
    history,
    range,
    touched,
    changelogs.map(({ path }) => path)
  );
  const writesNotes = (change) => found.some(
    ({ isFolder, shas }) => change.commits.some(({ sha }) => shas.has(sha)) && (isFolder || !isRelease(change))
  );
  return history.withFiles(changes, (change) => writesNotes(change) ? "helpful" : "none");
}
async function commitsInNotePlaces(history, range, touched, changelogPaths) {
  const folders = [...touched, ...await history.listFiles(range.head.sha)].flatMap(
    (path) => fragmentFolderOf(path) ?? []
  );
  const places = unique([...folders.filter(packageTest(range)), ...changelogPaths]);
  const [since = ""] = range.commits.map(({ committedAt }) => committedAt).sort();
  return Promise.all(
    places.slice(0, MOST_PLACES).map(async (place) => ({
      isFolder: folders.includes(place),
      shas: await history.touching(range.head.sha, since, place)
    }))
  );
}
async function readFragments(project, changes, range, owners) {
  const isOfPackage = packageTest(range);
  const files = traceFragments(changes, owners).filter(({ path }) => isOfPackage(path));
  if (files.length === 0) return [];
  const [contents, name] = await Promise.all([
    project.history.readVersions(files),
    readPackageName(project, range)
  ]);
  const decoded = contents.map((bytes) => bytes && decodeProse(bytes));
  const read = files.map((file, at) => ({ ...file, text: decoded[at] ? toLf(decoded[at].text) : null }));
  const legacy = files.filter((_, at) => decoded[at]?.encoding === "latin1").map(({ path }) => path);
  if (legacy.length > 0)
    project.log.notice(
      `These fragments are not in UTF-8, so check the letters of their entries: ${nameSome(legacy)}.`
    );
  const { notes, unreadable } = notesInFragments(read, owners, {
    name,
    tagName: packageNameOf(range.target.prefix)
  });
  if (unreadable.length > 0)
    project.log.notice(
      `These files look like fragments, but could not be understood and were not used: ${nameSome(unreadable)}.`
    );
  return notes;
}
async function readPackageName({ history }, { target, paths, head }) {
  const folder = packageFolder(target.prefix, paths);
  if (folder === "") return null;
  const path = `${folder}/package.json`;
  const bytes = (await history.readFiles(head.sha, [path])).get(path);
  if (!bytes) return null;
  return packageName(path, decodeText(bytes).text);
}
async function readAddedLines({ history, repository }, changes, range, changelogs, owners) {
  const previous = parseTag(range.start?.name ?? "") ?? range.lastStable;
  const known = new Map(changelogs.map((changelog) => [changelog.path, changelog]));
  const isOfPackage = packageTest(range);
  const listed = changes.filter(isListed);
  const places = new Set(
    unique(listed.flatMap(pathsOf)).filter(
      (path) => known.has(path) || holdsEntries(path, previous) && isOfPackage(path)
    )
  );
  const edited = listed.flatMap(
    (change) => pathsOf(change).flatMap(
      (path) => places.has(path) && !owners.isRelease(change) ? { path, change } : []
    )
  );
  const editsOf = groupBy(edited, ({ path }) => path);
  const others = [...editsOf.keys()].filter((path) => !known.has(path)).sort((a, b) => a.split("/").length - b.split("/").length || compareText(a, b)).slice(0, MOST_PLACES);
  return Promise.all(
    [...known.keys(), ...others].map(async (path) => {
      const editors = editsOf.get(path)?.map(({ change }) => change) ?? [];
      const revision = UNRELEASED_FILE.test(path) && editors.at(-1)?.sha || range.head.sha;
      const [bytes] = known.has(path) ? [] : await history.readVersions([{ revision, path }]);
      const changelog = known.get(path) ?? readChangelog(path, bytes ? decodeProse(bytes).text : "", repository?.name ?? null);
      if (changelog.sections.length === 0 && isChangelogPath(path) && MAY_BE_MANUAL.test(path)) return [];
      const entries = openEntries(changelog, previous);
      const commits = writersToRead(entries, editors, owners).flatMap(
        (change) => diffedCommits(change).map((sha) => ({ change, sha }))
      );
      const shas = commits.map(({ sha }) => sha);
      const patches = shas.length > 0 ? await history.patches(shas, path) : null;
      const edits = commits.map(({ change, sha }) => ({ change, patch: patches?.get(sha) ?? "" }));
      return notesInChangelog(changelog, entries, edits, owners);
    })
  );
}
var pathsOf = ({ files }) => files?.map(({ path }) => path) ?? [];
function holdsEntries(path, previous) {
  if (isChangelogPath(path) || UNRELEASED_FILE.test(path)) return !isFragmentPath(path);
  const tag = parseTag(/\d{1,9}(?:\.\d{1,9}){1,2}/.exec(posix5.basename(path))?.[0] ?? "");
  const isOpen = tag !== null && (!previous || compareVersions(tag, previous) > 0);
  return isOpen && versionFilesIn([path], "", tag.version).length > 0;
}
function packageTest({ paths }) {
  const matches = pathMatcher(paths);
  const isShared = /^(?:docs?\/)?(?:[^/]+$|[^/]*(?:change|news|release|chlog)[^/]*\/)/i;
  return (path) => paths.length === 0 || matches(path) || isShared.test(path);
}

// src/changes/squashes.ts
var GIT_SQUASH = /^Squashed commit of the following:/m;
var isSquashedPart = ({ commits, backport }) => commits.length === 0 && backport === null;
var mayCarryAsSquash = (title, branch) => isLongLived(branch ?? title) || isCarryingTitle(title, branch) || GIT_SQUASH.test(title);
function findSquashes(changes) {
  const inRange = new Set(changes.map(({ pr }) => pr));
  return changes.flatMap((change) => {
    const [commit, ...others] = change.commits;
    if (!commit || others.length > 0 || commit.sha !== change.sha || change.leftOut !== null) return [];
    const own = messageOfCommit(commit);
    const isCarrier = mayCarryAsSquash(change.title, change.branch) || GIT_SQUASH.test(own);
    const messages = [...change.messages.filter((message) => message !== own), ...listedMessages(own)];
    const all = uniqueBy(
      messages.map((message) => ({ ...commit, parents: [], ...splitMessage(message) })),
      ({ subject }) => subject
    );
    const isNew = (part) => numberOf(part) === null || !inRange.has(numberOf(part));
    if (change.baseBranch === null && !all.every(isNew)) return [];
    const parts = all.filter(isNew);
    const mayHoldOthers = parts.some((part) => numberOf(part) !== null) || isCarrier && gathersWork(change);
    return mayHoldOthers ? { change, parts, isCarrier } : [];
  });
}
var numberOf = (part) => readLanding(part, "github")?.number ?? null;
var gathersWork = ({ branch }) => /^(?:dev(?:el(?:op(?:ment)?)?)?|next|staging)$/i.test(branch ?? "");
function listedMessages(message) {
  if (!GIT_SQUASH.test(message)) {
    return message.split(/\n\n\* /).slice(1).filter((item) => !/^.*\n\* /.test(item));
  }
  return message.split(/^commit [\da-f]{40,64}.*$/m).slice(1).map((entry) => (entry.match(/^(?: {4}.*)?$/gm) ?? []).map((line) => line.slice(4)).join("\n")).reverse();
}
function pullsInside({ change, parts, isCarrier }, { pulls }) {
  const inside = parts.flatMap((part) => {
    const landing = readLanding(part, "github");
    const pull = pulls.get(landing?.number ?? 0);
    if (!landing || !pull || !isCopyOf({ title: landing.title, commits: [] }, pull)) return [];
    const isOnBranch = change.branch !== null && pull.baseBranch === change.branch;
    const isFromElsewhere = pull.baseBranch === null || pull.baseBranch !== change.baseBranch;
    return isOnBranch || isCarrier && isFromElsewhere ? pull : [];
  });
  return uniqueBy(inside, ({ number }) => number);
}
function openSquash(squash, knowledge) {
  const { change, parts, isCarrier } = squash;
  const inside = new Map(pullsInside(squash, knowledge).map((pull) => [pull.number, pull]));
  const ofPulls = new Set(
    [...inside.values()].flatMap(({ messages }) => messages.map((text) => splitMessage(text).subject))
  );
  const opensAll = isCarrier && (inside.size > 0 || gathersWork(change) && isCarryingTitle(change.title, change.branch));
  const opened = parts.flatMap((part, at) => {
    const pull = inside.get(numberOf(part) ?? 0);
    if (pull)
      return { ...describeSquashed(part, pull, `#${pull.number}`), joins: isCarrier ? null : change.id };
    const isDirect = opensAll && !part.subject.startsWith("Merge ") && !ofPulls.has(part.subject);
    return isDirect ? describeSquashed(part, null, `${shortSha(change.sha)}-${at + 1}`) : [];
  });
  if (!isCarrier) return [change, ...uniqueBy(opened, ({ id }) => id)];
  return opened.length > 0 ? [...uniqueBy(opened, ({ id }) => id), { ...change, leftOut: CARRIES_OTHERS }] : [change];
}

// src/changes/follow-ups.ts
var REFERENCE2 = String.raw`(?:commit )?(${NUMBERS}|[\da-f]{7,40}\b)`;
var CAUSE = String.raw`(?:regression|regressed|(?:bug|issue|crash|problem|error|was) (?:introduced|caused)|broken|broke|^introduced|^caused)(?: (?:introduced|caused))?`;
var REGRESSION = new RegExp(
  String.raw`(?:\b${CAUSE} (?:from|in|by|of|since|with|after):?|^fixes:(?= [\da-f]{7})) ${REFERENCE2}`,
  "gim"
);
var FOLLOW_UP = new RegExp(
  String.raw`\b(?:follow[- ]?up|fix[- ]?up)(?: fix)?(?: (?:to|of|for|on|from))?:? ${REFERENCE2}`,
  "gi"
);
var VERSION = /(?<![\w.])v?(\d{1,9}(?:\.\d{1,9}){1,3})([-.]?[a-z]{1,12}[.-]?\d{0,9})?/gi;
function joinFollowUps(changes, context) {
  const index = indexChanges(changes);
  const likeliestCause = lazy(() => causeFinder(changes));
  const hostOf = /* @__PURE__ */ new Map();
  const neverShipped = /* @__PURE__ */ new Set();
  const hosts = new Map(changes.map((change) => [change.id, change]));
  const finalHost = (change) => hosts.get(hostOf.get(change.id) ?? change.joins ?? "") ?? change;
  for (const change of changes) {
    const joined = hosts.get(change.joins ?? "");
    if (joined) {
      const isPart = isSquashedPart(change);
      const standsAlone = !isListed(joined) || isBreakingOrSecurity(change) && (isPart || !isBreakingOrSecurity(joined));
      hostOf.set(change.id, standsAlone ? null : finalHost(joined).id);
      if (standsAlone && !isPart && isListed(joined) && isListed(change)) hostOf.set(joined.id, change.id);
    } else if (hasEntry(change) && !isBreakingOrSecurity(change)) {
      const cause = findCause(change, index, likeliestCause, context);
      if (cause === "unknown") neverShipped.add(change);
      else if (cause && !change.noteFile) hostOf.set(change.id, finalHost(cause).id);
    }
  }
  return changes.map((change) => {
    if (neverShipped.has(change))
      return { ...change, folded: change.folded ?? "only a prerelease had this bug" };
    return hostOf.has(change.id) ? { ...change, joins: hostOf.get(change.id) ?? null } : change;
  });
}
function findCause(change, index, likeliestCause, { shorten, core }) {
  const isGuess2 = change.evidence === "words" && !announcesNewWork(change.title);
  if (change.category !== "fix" && !isMaintenance(change.category) && !isGuess2) return void 0;
  const reports = [
    ...change.closes.map(({ title, body }) => `${title}
${body}`),
    ...change.tickets.flatMap(({ report }) => report ?? [])
  ];
  const texts = [change.title, change.body, ...change.messages, ...reports].filter(
    (text2) => /regress|introduced|caused|broke|fixes:|up\b/i.test(text2)
  );
  const text = shorten(texts.map(statedText).join("\n"));
  const cited = (pattern) => statements(text, pattern).flatMap(
    ([, reference = ""]) => reference.includes("#") ? numbersIn(reference).map((number) => index.byNumber(number)) : [index.bySha(reference)]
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
  if (!isOfPrerelease) return void 0;
  return likeliestCause()(change, index.position(change), shorten(reports.join("\n"))) ?? "unknown";
}
function namesOnlyPrerelease(report, core) {
  if (core === null || !report.includes(core)) return false;
  const versions = [...report.matchAll(VERSION)];
  const isOurs2 = (numbers = "") => [0, 1].includes(parseInt(core) - parseInt(numbers));
  const ours = versions.filter(([, numbers]) => isOurs2(numbers));
  return ours.length > 0 && ours.every(([, numbers, prerelease]) => numbers === core && prerelease !== void 0);
}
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

// src/classify/flag-rework.ts
var REWORK = /^(?:re-?writ\w+|refactor\w*|re-?implement\w*|restructur\w+|port(?:s|ed|ing)?(?! (?:forward|mapp|number|range|option|scan))|(?:migrat|convert|mov)\w* .{1,80} to (?:typescript|rust|go|kotlin|swift|esm))\b|\b(?:rewrite|refactor(?:ing)?|port|reimplementation)(?: of |$)(?<!\b(?:the|a|custom|default|serial|url|path) (?:port|rewrite)(?: of )?)/i;
var ADDS_MORE = /\b(?:and|to|with) (?:add|support|allow|enable|expose|introduce)/i;
function flagReworkAsFeature(changes) {
  const raising = changes.filter(
    (change) => isListed(change) && change.breaking || hasEntry(change) && (change.category === "feature" || change.category === "deprecation")
  );
  if (!raising.every(onlyReworks)) return [...changes];
  const flagged = new Set(raising);
  return changes.map(
    (change) => flagged.has(change) ? {
      ...change,
      unsure: true,
      reason: `${change.reason}; it alone raises the version, but its title tells only of a rewrite`
    } : change
  );
}
var onlyReworks = ({ category, breaking, note }) => category === "feature" && !breaking && REWORK.test(note) && !ADDS_MORE.test(note);

// src/classify/fold-minor.ts
import { posix as posix6 } from "node:path";

// src/classify/translations.ts
var TRANSLATION_FILES = [
  /\.(?:po|pot|mo|xlf|xliff|arb|ftl|qm|xtb|xcstrings)$|\.lproj\/[^/]+\.strings(?:dict)?$|(?:^|\/)(?:LINGUAS|POTFILES[\w.]{0,5})$/,
  /(?:^|\/)(?:_?locales?|i18n|l10n|lang|translations?)\/.*\.(?:json5?|ya?ml|toml|ini|xml|properties|strings|resx|txt)$/i,
  /(?:^|\/)(?:locales?|i18n|l10n|lang|translations?)\/(?:[^/]+\/)?(?:\w+_)?[a-z]{2}(?:[-_][A-Za-z]{2,4})?(?:\/[^/]+)?\.(?:[jt]s|php|lua)$/,
  /\/values-[a-z]{2,3}(?:-r[A-Z]{2})?\/strings\.xml$|_[a-z]{2}(?:_[A-Z]{2})?\.properties$|\.[a-z]{2}(?:-[A-Za-z]{2,4})?\.resx$/
];
var ENGLISH = /(?:^|[/._-])(?:en(?:[-_]US)?|base|values|default)[/.]/i;
var SERVICE = String.raw`(?:weblate|crowdin|transifex|pontoon|lokalise|translatewiki(?:\.net)?)`;
var UPDATE_TITLES = [
  new RegExp(
    String.raw`^(?:translated|(?:added|deleted) translation) using ${SERVICE}|^new ${SERVICE} (?:updates|translations)`,
    "i"
  ),
  new RegExp(
    String.raw`^(?:translations?|locali[sz]ations?|l10n|i18n) (?:updates?|sync)(?: (?:from|for|by) .*)?$|^new translations \S+ \(`,
    "i"
  ),
  /^(?:re)?(?:scan|extract)\w* (?:the )?(?:i18n|l10n|translat\w+)(?: strings)?$/i,
  /^(?:update|sync|refresh|pull|import|merge|regenerate|improve|complete)\w* (?:[\p{L}()_,-]+ ){0,4}(?:translations?|locali[sz]ations?|locales|l10n)(?: (?:files?|strings|templates?))?(?:$| \(| (?:from|for|via|with) )/iu
];
var NEW_LANGUAGE = /^(?:add|new|initial|create|introduce|support)/i;
var MAY_DEFINE_LANGUAGE = /(?:^|\/)lang\/(?![a-z]{2}[-_][A-Z]|(?:ar|bg|ca|da|de|en|es|fa|fi|fr|he|hu|id|it|ja|ko|nb|nl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh)[-_.])[^/]+$/;
var LONGEST_PATH2 = 400;
var isTranslationFile = (path) => path.length <= LONGEST_PATH2 && TRANSLATION_FILES.some((pattern) => pattern.test(path));
function updatesTranslations(change) {
  const { note, files } = change;
  if (UPDATE_TITLES.some((pattern) => pattern.test(note))) return true;
  if (files?.some(({ path }) => MAY_DEFINE_LANGUAGE.test(path)) && !/translat|locali[sz]|strings/i.test(note))
    return false;
  const translated = (files ?? []).filter(({ path }) => isTranslationFile(path) && !ENGLISH.test(path));
  return translated.length > 0 && touchesOnly(
    change,
    (path) => isTranslationFile(path) && !ENGLISH.test(path) || fileKind(path) === "changelog"
  ) && !(NEW_LANGUAGE.test(note) && translated.some(({ status }) => status === "added"));
}

// src/classify/fold-minor.ts
var LONGEST_TITLE2 = 200;
var LONGEST_EXPLANATION = 400;
var SETS_VERSION = /\bversion (?:stamps?|strings?|numbers?|bump)\b|\b(?:bump|set|reset|restore|update|undo|sync)\w* (?:the )?(?:\w+ )?version(?:$| to | for | after )|\bsnapshot\b|\bversion v?\d+\.\d/i;
var FIXES_VERSION = /^(?:fix|correct)\w* (?:the )?(?:wrong |stale )?version(?: (?:numbers?|strings?))?(?: in \S+)?$/i;
var OF_OTHER_SOFTWARE = /\b(?:minimum|requir|support|drop|pin|allow|upgrad|compatib|fix|add|use|msrv)/i;
var UNUSED = /^(?:remove|drop|delete) (?:an? )?unused /i;
var LINTER_WORK = /\brules?\b|\bcops?\b|false[- ](?:positive|negative)|\bautofix/i;
var BEHAVIOUR = /\b(?:option|flag|param\w*|argument|key|config\w*|setting|env\w*|url|path|header|query|regexp?|condition|check|import|export|api|method|property|attribute|field|event|command|selector|formula|default|type|parser?)s?\b|--\w|[`_]/i;
var FILE_NAME = /\b[\w/-]+\.[a-z]{1,4}$/;
var PROSE = /\b(?:comments?|doc\w*|javadoc|readme|messages?|help|logs?|text|descriptions?|warnings?|tests?)\b/i;
var FOR_BUILDERS = /\b(?:on|for|with|without|when|under) |\b(?:install|packag|link|export|publish|support)/i;
var UNSHIPPED_SCOPE = /^(?:tests|e2e|benchmarks|typos?|docs|(?:[\w-]+[-/])?website)$/i;
var SEEN_BY_USERS = /\b(?:option|flag|param\w*|argument|setting|warning|error|message|prompt|api|bound|dependenc\w+|restriction|limit|requirement)s?\b|\b(?:when|after|before|if|(?:up)?on|so that|support|allow|enable|ensure|fix(?:ing)?|avoid|prevent|work around|performance)\b/i;
var MORE_WORK = /(?:[,;]| and) (?:add|support|allow|implement|handle|make|fix(?! (?:a |some )?(?:typo|lint|test)))/i;
var RULES = [asBookkeeping, asTranslation, asEmptyTitle, asUnshippedWork, asUnseenWork];
function foldMinorChanges(changes, projectName) {
  return changes.map((change) => {
    if (!mayFold(change)) return change;
    const short = { ...change, note: change.note.slice(0, LONGEST_TITLE2) };
    const reason = RULES.reduce((found, rule) => found ?? rule(short, projectName), null);
    if (reason === null) return change;
    if (change.category === "docs" && !(isGuess(change) && asBookkeeping(short, projectName))) return change;
    const isReportedFix = change.category === "fix" && change.closes.length > 0 && saysNothing(short.note);
    return isGuess(change) && !isReportedFix ? { ...change, category: "chore", reason, unsure: false, folded: null } : { ...change, folded: reason };
  });
}
var mayFold = (change) => isListed(change) && !isBreakingOrSecurity(change) && change.noteSource === "title" && change.evidence !== "config" && change.evidence !== "note" && (change.category === "docs" || !isMaintenance(change.category));
function asBookkeeping(change, projectName) {
  const { note } = change;
  if (touchesOnly(change, isReleaseFile)) return "it touches only version files and changelogs";
  if (RELEASE_WORK.test(note) || isNameAndVersion(note, projectName)) return "it only keeps track of releases";
  const writesChangelog = change.files?.some(({ path }) => fileKind(path) === "changelog") === true;
  if (writesChangelog && isGuess(change) && /^v\d+\.\d+\.\d+\b/.test(note))
    return "it is named after a version";
  const hasVersionFile = change.files?.some(({ path }) => isVersionFile(path)) === true;
  const announcesVersion = projectName !== void 0 && /\d\.\d+$/.test(note) && normalise(note).startsWith(`${normalise(projectName)} `);
  const setsVersion = FIXES_VERSION.test(note) || (hasVersionFile || announcesVersion || SETS_VERSION.test(note)) && !OF_OTHER_SOFTWARE.test(note);
  return setsVersion && touchesOnly(change, mayHoldVersion) ? "it only sets a version" : null;
}
function asTranslation(change) {
  return updatesTranslations(change) && !tellsOfHarm(change.note) ? "it updates translations" : null;
}
function asEmptyTitle({ note }) {
  return saysNothing(note) ? "its title says nothing" : null;
}
function asUnshippedWork(change) {
  const { scope, closes, category } = change;
  if (closes.length > 0) return null;
  if (scope !== null && UNSHIPPED_SCOPE.test(scope)) return `its scope is ${scope}`;
  if (change.isLearnt) return null;
  if (isGuess(change) && addsTests(change)) return "it mainly adds tests";
  if (isGuess(change) && namesItsTest(change)) return "it is about a test";
  const isOnlyTests = touchesOnly(change, isSurelyTest);
  return isOnlyTests && (category === "fix" || isGuess(change)) ? "it touches only tests" : null;
}
function asUnseenWork(change, projectName) {
  const { note, scope, closes, category } = change;
  if (closes.length > 0 || tellsOfHarm(note) || MORE_WORK.test(note)) return null;
  if (category === "feature" && !isGuess(change)) return null;
  const isLintFix = LINT_FIX.test(note) || scope === "lint" && UNUSED.test(note);
  if (isLintFix && !changesOwnRules(change, projectName)) return "it only satisfies a linter";
  if (TYPO_FIX.test(note) && !mayHaveBroken(change)) return "it only fixes a typo";
  if (TEST_FIX.test(note)) return "it only fixes tests";
  if (COMMENT_FIX.test(note)) return "it only changes comments";
  if (isGuess(change) && (TIDYING.test(note) || mayOnlyReshuffle(change))) return "it only tidies the code";
  if (isInDoubt(change) && BESIDE_PRODUCT.test(note)) return "its title tells of docs, CI or tests";
  return BUILD_FIX.test(note) || fixesBuildFiles(change) ? "it only fixes the build" : null;
}
var isInDoubt = (change) => isGuess(change) && change.unsure && !change.isLearnt;
var mayOnlyReshuffle = (change) => isInDoubt(change) && change.category !== "performance" && RESHUFFLING.test(change.note) && !SEEN_BY_USERS.test(change.note);
var addsTests = ({ note, files }) => /^test /i.test(note) && files !== null && files.filter(({ path }) => isSurelyTest(path)).length * 2 > files.length;
var namesItsTest = (change) => touchesOnly(change, (path) => fileKind(path) !== "source") && (change.files ?? []).some(({ path }) => {
  const { name } = posix6.parse(path);
  return isSurelyTest(path) && /.test|test.|[a-z]IT$/i.test(name) && change.note.includes(name);
});
var changesOwnRules = ({ note, files }, projectName = "") => LINTER_WORK.test(note) || (files ?? []).some(({ path }) => /(?:^|\/)(?:rules|cops?|lints)\//.test(path) && mayShip(path)) || /lint/i.test(projectName) && / in /.test(note);
var mayHaveBroken = ({ note, body }) => !PROSE.test(note) && (BEHAVIOUR.test(note.replace(FILE_NAME, "")) || tellsOfHarm(body.slice(0, LONGEST_EXPLANATION)));
var fixesBuildFiles = (change) => change.category === "fix" && /\b(?:build|makefile|compiler?)\b/i.test(`${change.scope ?? ""} ${change.note}`) && !FOR_BUILDERS.test(change.note) && touchesOnly(change, (path) => fileKind(path) === "build" || !mayShip(path));

// src/classify/join-work.ts
var TELLING_WORDS = 5;
var FEWEST_WORDS = 3;
var SECOND_THOUGHT = /^(?:revert|restore|undo|also)\b|\b(?:last|previous|reverted) commit\b|\bagain\b/i;
var MOST_COMMITS_OF_A_TASK = 20;
var joinSameWork = (changes) => joinSameTitles(joinTicketCommits(joinTranslations(changes)), () => true);
var joinRepeatedCommits = (changes) => joinSameTitles(changes, ({ pr }) => pr === null);
var isNews2 = ({ category, folded }) => !isMaintenance(category) && folded === null;
var mayJoin = (change) => hasEntry(change) && !isBreakingOrSecurity(change);
function joinTranslations(changes) {
  const [host, ...others] = changes.filter(
    (change) => mayJoin(change) && !isNews2(change) && change.noteSource === "title" && updatesTranslations(change)
  );
  if (!host || others.length === 0) return [...changes];
  const isOneTitle = others.every(({ note }) => note === host.note);
  const lead = isOneTitle ? host : { ...host, note: "Update translations", scope: null };
  return applyJoins(changes, [{ host: lead, others }]);
}
function joinTicketCommits(changes) {
  const keyIn = ({ tickets, title }) => tickets.map(({ id }) => id.toUpperCase()).find((id) => title.toUpperCase().includes(id));
  const keys = new Set(changes.map(keyIn));
  const ticketOf = (change) => keyIn(change) ?? change.title.split(" ", 1).find((word) => keys.has(word));
  const isSmall = (change) => change.pr === null && change.noteSource === "title" && !isBreakingOrSecurity(change) && change.category !== "deprecation" && !(isNews2(change) && change.category !== "fix" && change.evidence === "prefix");
  const byTicket = groupBy(changes.filter(hasEntry), ticketOf);
  byTicket.delete(void 0);
  const groups = [...byTicket].flatMap(([ticket = "", work]) => {
    const [host] = work.toSorted(byTelling);
    if (!host) return [];
    const others = work.filter((change) => change !== host && isSmall(change));
    const isOddJobs = others.length >= MOST_COMMITS_OF_A_TASK && work.filter(isNews2).length * 2 < work.length;
    const folded = isOddJobs && isSmall(host) ? `most commits of ${ticket} are maintenance` : host.folded;
    return [{ host: { ...host, folded }, others }];
  });
  return applyJoins(changes, groups);
}
function byTelling(a, b) {
  const words = ({ note }) => Math.min(TELLING_WORDS, note.split(/[,;(]/, 1).join("").split(" ").length);
  const announcesFeature = (change) => change.category === "feature" && announcesNewWork(change.note) && words(change) >= FEWEST_WORDS;
  return Number(isNews2(b)) - Number(isNews2(a)) || Number(b.pr !== null) - Number(a.pr !== null) || Number(b.tickets.length > 0) - Number(a.tickets.length > 0) || Number(SECOND_THOUGHT.test(a.note)) - Number(SECOND_THOUGHT.test(b.note)) || Number(announcesFeature(b)) - Number(announcesFeature(a)) || words(b) - words(a) || Number(a.unsure) - Number(b.unsure);
}
function joinSameTitles(changes, isEligible) {
  const pulls = new Set(changes.map(({ pr }) => pr));
  const titleOf = ({ note }) => note.replace(/ #(\d+)$/, (whole, number) => pulls.has(Number(number)) ? "" : whole).toLowerCase();
  const keyOf2 = (change) => [change.scope?.toLowerCase(), titleOf(change), isNews2(change) ? change.tickets[0]?.id : ""].join("\n");
  const rank = (change) => CATEGORIES.indexOf(change.category);
  const groups = [
    ...groupBy(
      changes.filter((change) => mayJoin(change) && isEligible(change)),
      keyOf2
    ).values()
  ];
  return applyJoins(
    changes,
    groups.flatMap((same) => {
      const [host, ...others] = same.toSorted(
        (a, b) => Number(isNews2(b)) - Number(isNews2(a)) || Number(b.pr !== null) - Number(a.pr !== null) || rank(a) - rank(b)
      );
      return host ? { host, others } : [];
    })
  );
}
function applyJoins(changes, groups) {
  const hosts = new Map(groups.map(({ host }) => [host.id, host]));
  const hostIds = new Map(
    groups.flatMap(({ host, others }) => others.map(({ id }) => [id, host.id]))
  );
  return changes.map((change) => {
    const joins = hostIds.get(change.joins ?? change.id);
    return joins === void 0 ? hosts.get(change.id) ?? change : { ...change, joins };
  });
}

// src/classify/condense.ts
function condense(changes, config, projectName) {
  const folded = config.fold.minor ? foldMinorChanges(changes, projectName) : changes;
  return flagReworkAsFeature(config.join ? joinSameWork(folded) : joinRepeatedCommits(folded));
}

// src/classify/join-bumps.ts
function joinDependencyBumps(changes) {
  const notes = /* @__PURE__ */ new Map();
  const hosts = /* @__PURE__ */ new Map();
  for (const bumps of groupBy(changes.filter(mayJoin2), subjectOf).values()) {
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
var mayJoin2 = (change) => hasEntry(change) && !change.breaking && change.noteSource === "title" && (change.category === "dependencies" || change.dependency !== null);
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
  const fixed = advisories.length > 0 ? ` (${advisories.join(", ")})` : "";
  const target = from !== null && !from.startsWith("v") ? to.replace(/^v/, "") : to;
  return `Bump ${name}${from === null ? "" : ` from ${from}`} to ${target}${folderOf(first)}${fixed}`;
}

// src/classify/project-name.ts
var FEWEST_TITLES = 5;
var LEAST_SHARE = 0.8;
var LEADING_WORDS = /^([\w.-]{1,40}): ([\w./-]{1,40}: )?/;
function findProjectName(repository, changes) {
  const byWord = groupBy(
    changes.map(({ title }) => LEADING_WORDS.exec(title) ?? []),
    ([, word]) => word
  );
  const isName = (word, titles) => word !== void 0 && meaningOf(word) === null && titles.length >= Math.max(FEWEST_TITLES, changes.length * LEAST_SHARE) && titles.filter(([, , scope]) => scope !== void 0).length > 1;
  return [...byWord].find(([word, titles]) => isName(word, titles))?.[0] ?? repository?.name;
}

// src/written/message-notes.ts
var MAY_TELL = /change[ _-]?log|release[ _-]?notes?|\bnews\b|user.facing/i;
var TRAILER = /^change-?log(?:-([a-z]{3,20}))?(?::[ \t]*(.*))?$/i;
var ANY_TRAILER = /^(?:[\w-]{1,40}: |(?:clos|fix|resolv)e?[sd]? \S*\d$|\(cherry picked )/i;
var SKIP = /^(?:skip(?:ped)?|none|no|ignored?|omit|exclude|hid(?:e|den)|false|n a|not needed|no entry)$/;
var NO_WORDS = /^(?:\S*$|(?:see|updated?|https?)\b|\[[^\]]*\]\(\S*\)$)/i;
var MARK = /\[[^[\]]{4,40}\]|\([^()]{4,40}\)|#[a-z_-]{4,40}/gi;
var BREAKING_FOOTER = /^BREAKING[ -]CHANGE: */;
var FOOTER = /^(?:[\w]+(?:-\w+)+|refs?): /i;
function readMessageNotes(change) {
  const overrides = readOverrides(change.body);
  if (overrides.length > 0) return overrides;
  return [change.body, ...change.messages.map(bodyOf2)].flatMap(trailersIn).flatMap(({ type, value }) => {
    const source = "its Changelog trailer";
    if (isSkip({ type, value })) return [];
    const kind = type || /^\S+(?: changes?)?$/.test(value) ? kindOfType(type || normalise(value)) : null;
    if (kind && type === "") return { ...kind, markdown: "", source };
    const hasWords2 = !NO_WORDS.test(value) && !isInstruction(value) && change.authors[0]?.bot !== true;
    return hasWords2 && (kind || type === "") ? readNote(value, kind ?? NO_KIND, source) : [];
  });
}
function skipMarkOf({ title, body, messages, pr }) {
  const isLanding = (message) => message.startsWith("Merge ") || subjectOf2(message).endsWith(`(#${pr ?? ""})`);
  const wholes = [`${title}

${body}`, ...messages.filter(isLanding)];
  const squashed = wholes.map(squashedMessages);
  const own = messages.filter((message) => !isLanding(message));
  const groups = [...wholes.map((whole, at) => squashed[at] ?? [whole]), own, [title]];
  const marks = groups.map((group) => group.map(markIn)).find((found) => found.length > 0 && found.every(Boolean));
  return marks?.[0] ? `it is marked "${marks[0]}"` : null;
}
var withoutSkipMark = (text) => text.replace(MARK, (mark) => meaningOf(mark) === "skip" ? "" : mark).trim();
var subjectOf2 = (message) => message.split("\n", 1).join("");
var bodyOf2 = (message) => message.slice(subjectOf2(message).length);
function squashedMessages(message) {
  const [before = "", ...listed] = bodyOf2(message).split(/\n\n\* /);
  return before.trim() === "" && listed.length > 1 ? listed : null;
}
function markIn(message) {
  if (!MAY_TELL.test(message)) return null;
  const [, start = "", end = ""] = /^((?:\[[^[\]]{1,40}\] ?){0,4}).*?((?: ?(?:\[[^[\]]{1,40}\]|#[\w-]{1,40}|\([^()]{1,40}\))){0,4})$/.exec(
    subjectOf2(message).slice(0, 300)
  ) ?? [];
  const lines = stripQuotedText(bodyOf2(message)).split("\n").map((line) => line.slice(line.lastIndexOf(". ") + 1)).filter((end2) => end2.replace(MARK, "").trim() === "");
  const mark = [start, end, ...lines].flatMap((text) => text.match(MARK) ?? []).find((each) => meaningOf(each) === "skip");
  const trailer = trailersIn(bodyOf2(message)).find(isSkip);
  return mark ?? (trailer ? `Changelog: ${trailer.type || trailer.value}` : null);
}
var isSkip = ({ type, value }) => SKIP.test(normalise(type || value.replace(/\(.*/, "")));
function trailersIn(body) {
  if (!/^change-?log[:-]/im.test(body)) return [];
  const trailers = [];
  let open = null;
  let previous = "";
  for (const line of stripQuotedText(body).split("\n")) {
    const match = TRAILER.exec(line.trimEnd());
    const standsApart = previous.trim() === "" || open !== null || ANY_TRAILER.test(previous) || /^C/.test(line);
    if (match && standsApart) trailers.push(open = { type: match[1] ?? "", value: match[2] ?? "" });
    else if (open?.value.includes(" ") && line.trim() !== "" && !ANY_TRAILER.test(line))
      open.value += ` ${line.trim()}`;
    else open = null;
    previous = line;
  }
  return trailers;
}
function readOverrides(body) {
  if (!body.includes("BEGIN_COMMIT_OVERRIDE")) return [];
  const lines = readDescription(body).flatMap(
    ({ kind, source }) => kind === "aside" ? [] : source.split("\n")
  );
  const [begin = -1, end = -1] = ["BEGIN", "END"].map(
    (word) => lines.findIndex((line) => line.trim() === `${word}_COMMIT_OVERRIDE`)
  );
  if (begin < 0) return [];
  const notes = [];
  let broken;
  for (const line of lines.slice(begin + 1, Math.max(end, 0)).map((each) => each.trim())) {
    const last = notes.at(-1);
    if (last && BREAKING_FOOTER.test(line)) {
      broken = Object.assign(last, { breaking: true, migration: line.replace(BREAKING_FOOTER, "") });
    } else if (/^[a-z]+(?:\([^()]*\))?!?: /.test(line) ? parseTitle(line).prefix : !last && new RegExp("^\\p{L}", "u").test(line)) {
      notes.push(readNote(line, NO_KIND, "its commit override"));
      broken = void 0;
    } else if (broken && line !== "" && !FOOTER.test(line))
      broken.migration = `${broken.migration ?? ""}
${line}`;
    else broken = void 0;
  }
  return notes;
}

// src/written/apply-notes.ts
var OPENINGS = [
  ["fix", /^fix(?:e[sd])?\b/i],
  ["feature", /^(?:add(?:s|ed)?|introduce[sd]?|new)\b/i],
  ["deprecation", /^deprecate[sd]?\b/i]
];
function applyNotes(changes, inFiles) {
  const hosts = /* @__PURE__ */ new Map();
  const sharingKey = ({ markdown, file }) => file ? markdown : "";
  return changes.map((change) => {
    if (!isListed(change)) return change;
    const inMessages = readMessageNotes(change).map((note) => ({
      ...note,
      markdown: withoutCredit(note.markdown, [change])
    }));
    const notes = combine(inFiles.get(change.id) ?? [], inMessages);
    const mark = skipMarkOf(change);
    if (notes.length === 0) {
      if (mark === null) return change;
      return change.breaking ? { ...change, note: withoutSkipMark(change.note) } : { ...change, leftOut: mark };
    }
    const own = notes.filter((note) => !hosts.has(sharingKey(note)));
    for (const words of own.map(sharingKey).filter(Boolean)) hosts.set(words, change.id);
    if (own.length > 0) return withNotes(change, own);
    const [host = null] = notes.flatMap((note) => hosts.get(sharingKey(note)) ?? []);
    return { ...withNotes(change, notes.slice(0, 1)), joins: host };
  });
}
var hasWords = ({ markdown }) => markdown !== "";
function combine(inFiles, inMessages) {
  const sources = [inFiles, inMessages];
  const best = sources.find((notes) => notes.some(hasWords)) ?? sources.flat();
  const [first, ...others] = uniqueBy(best, ({ markdown }) => normalise(markdown));
  if (!first) return [];
  const isUnmarked = !first.breaking && !others.some(({ breaking }) => breaking);
  return [
    { ...first, breaking: first.breaking || isUnmarked && sources.flat().some(({ breaking }) => breaking) },
    ...others
  ];
}
function withNotes(change, notes) {
  const worded = notes.filter(hasWords);
  const rank = ({ breaking: breaking2, category }) => CATEGORIES.indexOf(category) - (breaking2 ? CATEGORIES.length : 0);
  const [first, ...others] = (worded.length > 0 ? worded : notes).map((note2, at) => {
    const stated = change.evidence === "config" ? null : categoryOf(note2, change);
    const scope = note2.scope ?? change.scope;
    const entry2 = {
      key: `${note2.file?.path ?? "message"}:${at}`,
      note: withoutScope(note2.markdown, scope),
      category: stated ?? change.category,
      breaking: note2.breaking,
      migration: note2.migration ?? null,
      scope
    };
    return { note: note2, entry: entry2, isStated: stated !== null };
  }).sort((a, b) => rank(a.entry) - rank(b.entry)).slice(0, worded.length > 0 ? void 0 : 1);
  if (!first) return change;
  const { note, entry } = first;
  const breaking = change.breaking || notes.some((each) => each.breaking);
  const staysSecurity = change.category === "security" && entry.category !== "security";
  const isStated = first.isStated && !staysSecurity;
  const reason = isStated ? `the note in ${note.source}` : `${change.reason}; the note in ${note.source}`;
  return {
    ...change,
    ...isStated && { category: entry.category, evidence: "note", unsure: false },
    ...hasWords(note) && {
      note: entry.note,
      noteSource: note.file ? "changelog" : "author",
      scope: entry.scope
    },
    ...note.file && { noteFile: note.file },
    ...others.length > 0 && { moreNotes: others.map((other) => other.entry) },
    breaking,
    migration: entry.migration ?? (repeatsNote(change, note) ? null : change.migration),
    reason: entry.breaking ? `${reason}, which marks it as breaking` : breaking && isStated ? `${reason}; otherwise ${change.reason}` : reason
  };
}
function repeatsNote({ migration, title }, { markdown, breaking }) {
  const said = [markdown, title].map((text) => [text, wordSet(text)]);
  return breaking && markdown !== "" && closestTo(wordSet(migration ?? ""), said) !== void 0;
}
function withoutScope(markdown, scope) {
  const [lead = "", name = ""] = /^([^:\]\n]{1,60})(?::|\]:?)(?:\*\*)? /.exec(markdown) ?? [];
  return scope !== null && normalise(name) === normalise(scope) ? markdown.slice(lead.length) : markdown;
}
function categoryOf(note, change) {
  const category = note.category ?? suggestedBy(note, change);
  return category === "fix" && note.markdown.match(ADVISORY) ? "security" : category;
}
function suggestedBy({ suggests, markdown }, change) {
  const isBuried = change.category === "chore" || change.category === "docs" && change.evidence === "words";
  const isOpen = isBuried || isGuess(change) && ["feature", "fix"].includes(change.category);
  if (!isOpen || markdown === "") return null;
  const opening = OPENINGS.find(([, pattern]) => pattern.test(markdown))?.[0];
  return suggests ?? opening ?? (change.category === "chore" ? "feature" : null);
}

// src/written/fold-without-note.ts
var FEWEST_NOTES = 5;
var NEARLY_ALL = 0.75;
var bringsNote = ({ noteFile, noteSource, evidence }) => noteFile !== void 0 || noteSource === "author" || evidence === "note";
function foldWithoutNote(changes) {
  const news = changes.filter(
    (change) => isListed(change) && change.folded === null && (change.breaking || !isMaintenance(change.category))
  );
  const noted = news.filter(bringsNote).length;
  const without = new Set(news.filter((change) => !bringsNote(change) && change.joins === null));
  const missing = without.size - [...without].filter(({ unsure }) => unsure).length / 2;
  if (noted < FEWEST_NOTES || noted < (noted + missing) * NEARLY_ALL) return changes;
  return changes.map(
    (change) => without.has(change) && !isBreakingOrSecurity(change) && change.evidence !== "config" ? { ...change, folded: "it brings no note, and nearly all other changes do", unsure: false } : change
  );
}

// src/written/section-coverage.ts
var SAME = { share: 0.8, words: 2 };
var SIMILAR = 0.5;
var MOST_WORDS2 = 30;
var FILLER2 = new Set(
  "a an the and or of to in on for with when is are be it its that this by as at from now add added adds fix fixed fixes support".split(
    " "
  )
);
function stemsOf(text) {
  const words = text.replace(/\]\([^)]*\)|https?:\S+/g, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const stems = words.filter((word) => !FILLER2.has(word)).map((word) => word.replace(new RegExp("(?<=\\p{L}{3})(?:ing|e[ds]?|s)$", "u"), "").replace(new RegExp("(\\p{L})\\1$", "u"), "$1"));
  return unique(stems);
}
var codeNamesIn = (text) => text.match(/\w+/g)?.filter((word) => /^[a-z][a-z\d]+(?:_[a-z]|[A-Z][a-z])/.test(word)) ?? [];
function findCoverage(items, changes) {
  const listed = changes.filter(isListed);
  const itemsOf = citingItems(items, listed);
  const cited = new Set([...itemsOf.values()].flat());
  const amongAll = lazy(() => closestFinder(items));
  const amongUncited = lazy(() => closestFinder(items.filter((item) => !cited.has(item))));
  const names = lazy(
    () => new Set(items.flatMap((item) => cited.has(item) ? [] : codeNamesIn(item.markdown)))
  );
  const resembled = /* @__PURE__ */ new Set();
  for (const change of listed.filter((each) => !itemsOf.has(each))) {
    const closest = change.noteFile ? amongAll() : amongUncited();
    const matches = [change, ...change.moreNotes ?? []].flatMap(({ note }) => closest(note) ?? []);
    const same = matches.filter(({ share, words }) => share >= SAME.share && words >= SAME.words);
    if (same.length > 0) itemsOf.set(change, unique(same.map(({ item }) => item)));
    else if (matches.some(({ share }) => share >= SIMILAR) || codeNamesIn(change.note).some((name) => names().has(name)))
      resembled.add(change);
  }
  return { itemsOf, resembled };
}
function closestFinder(items) {
  if (items.length === 0) return () => void 0;
  const stories = uniqueBy(
    items.filter(({ type }) => type === "prose"),
    ({ headings }) => headings.at(-1)
  );
  const texts = [
    ...items.flatMap(
      (item) => (item.type === "prose" ? item.markdown.split("\n\n") : [item.markdown]).map((text) => ({ item, text }))
    ),
    ...stories.map((item) => ({ item, text: item.headings.at(-1)?.title ?? "" }))
  ];
  const byWord = groupBy(
    texts.flatMap((written) => stemsOf(written.text).map((word) => ({ word, written }))),
    ({ word }) => word
  );
  return (text) => {
    const words = stemsOf(text).slice(0, MOST_WORDS2);
    const hits = groupBy(
      words.flatMap((word) => byWord.get(word) ?? []),
      ({ written: written2 }) => written2
    );
    const fitting = [...hits].filter(([written2]) => written2.text.length < 10 * text.length + 200);
    const [written, shared] = fitting.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    return written && shared && { item: written.item, share: shared.length / words.length, words: shared.length };
  };
}
var advisoriesIn = (text) => text.toUpperCase().match(ADVISORY) ?? [];
function citingItems(items, changes) {
  const index = indexChanges(changes);
  const byIssue = groupBy(
    changes.flatMap(
      (change) => [
        ...change.closes.map(({ number }) => number),
        ...citationsIn(change.title, null).numbers.filter((number) => !index.byNumber(number)),
        ...change.tickets.map(({ id }) => id),
        ...advisoriesIn(`${change.title} ${change.note}`)
      ].map((issue) => ({ issue, change }))
    ),
    ({ issue }) => issue
  );
  const pairs = items.flatMap((item) => {
    const issues = [
      ...item.numbers,
      ...advisoriesIn(item.markdown),
      ...item.markdown.match(/\b[A-Z][A-Z\d]{1,9}-\d{1,7}\b/g) ?? []
    ];
    const cited = [
      ...item.numbers.flatMap((number) => index.byNumber(number) ?? []),
      ...item.shas.flatMap((sha) => index.bySha(sha) ?? []),
      ...issues.flatMap((issue) => byIssue.get(issue) ?? []).map(({ change }) => change)
    ];
    return unique(cited).map((change) => ({ change, item }));
  });
  return new Map(
    [...groupBy(pairs, ({ change }) => change)].map(([change, own]) => [change, own.map(({ item }) => item)])
  );
}

// src/written/section-words.ts
var MOST_CHANGES = 5;
function applySections(changes, sections) {
  const path = sections[0]?.path;
  if (path === void 0) return changes;
  const { itemsOf, resembled } = findCoverage(
    sections.flatMap(({ items }) => items),
    changes
  );
  const leading = new Map([...itemsOf].map(([change, items]) => [change, leadingItem(items)]));
  const sharing = groupBy(leading.keys(), (change) => leading.get(change));
  return changes.map((original) => {
    const item = leading.get(original);
    if (!item) return resembled.has(original) ? { ...original, inChangelog: "resembled" } : original;
    const change = { ...original, inChangelog: "covered" };
    const together = sharing.get(item) ?? [];
    if (item.shas.length > 0 && repeatsTitle(item.markdown, change))
      return item.headings.length > 0 ? withKind(change, item, path) : change;
    const classified = withKind(change, item, path);
    const hasWords2 = item.type === "entry" && together.length <= MOST_CHANGES && !change.moreNotes?.length;
    return hasWords2 ? withWords2(classified, item, together, path) : classified;
  });
}
function leadingItem(items) {
  const rank = ({ breaking, category }) => breaking ? -1 : category ? CATEGORIES.indexOf(category) : CATEGORIES.length;
  return items.toSorted((a, b) => rank(a) - rank(b))[0];
}
function withKind(change, item, path) {
  const breaking = change.breaking || item.breaking;
  const isDecided = change.evidence === "config" || change.category === "security";
  const category = isDecided ? null : item.category ?? newsCategory(change, item);
  if (category === null) {
    const marked = item.breaking && !change.breaking ? "marks it as breaking" : "lists it";
    return { ...change, breaking, reason: `${change.reason}; ${path} ${marked}` };
  }
  const heading = item.headings.at(-1)?.title;
  const reason = `${path} lists it${heading ? ` under ${heading}` : ""}${item.breaking ? ", as breaking" : ""}`;
  return { ...change, breaking, category, evidence: "note", reason, unsure: false };
}
function newsCategory({ category, evidence }, { headings }) {
  const isNews3 = headings.every(({ title }) => topicOf(title) === "changed");
  return isNews3 && category === "chore" && evidence === "words" ? "fix" : null;
}
function withWords2(change, item, together, path) {
  const note = withoutCredit(readTag(item.markdown).rest, together);
  const first = together.find(isBreakingOrSecurity) ?? together[0];
  if (note === "" || !first) return change;
  const joins = first.id === change.id ? null : first.id;
  return {
    ...change,
    note,
    scope: null,
    noteSource: "changelog",
    noteFile: change.noteFile ?? { path, isFragment: false, namesPackage: false },
    joins
  };
}

// src/pipeline/classify-changes.ts
async function classifyChanges(project, changes, { paths, pathsFrom, tag = null, habits = null, written, strict = false }) {
  const config = await project.config();
  const projectName = findProjectName(project.repository, changes);
  const classified = changes.map(
    (change) => classifyChange(autolabel(change, config), config, tag?.version, projectName, habits)
  );
  const notes = written ? await readChangeNotes(project, changes, written.range, written.changelogs) : /* @__PURE__ */ new Map();
  const inPackage = filterByPaths(applyNotes(classified, notes), { paths, pathsFrom }, project.log);
  const tracked = await withTrackers(
    project,
    applySections(inPackage, written?.sections ?? []),
    config,
    strict
  );
  const joined = joinFollowUps(joinDependencyBumps(tracked), {
    shorten: referenceShortener(project.repository),
    core: tag && isStable(tag) ? tag.numbers.join(".") : null
  });
  return foldWithoutNote(condense(leaveOutHidden(joined, config), config, projectName));
}
async function withTrackers({ setting, log }, changes, config, strict) {
  if (!["jira-url", "jira-token", "linear-key"].some((name) => setting(name))) return changes;
  const { consultTrackers } = await loadExtra.trackers();
  const consulted = consultTrackers(changes, { config, setting, log });
  return strict ? consulted : await orWarn(consulted, log, "The notes were written without the tracker") ?? changes;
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
  const byFingerprint = new Map(commits.map((commit) => [fingerprint(commit), commit]));
  return ({ change, origin }) => {
    const picked = origin.shas.flatMap((sha) => bySha(sha) ?? []);
    const alike = change.commits.flatMap((commit) => byFingerprint.get(fingerprint(commit)) ?? []);
    return picked.length > 0 || alike.length < change.commits.length ? picked : alike;
  };
}
function unbackedClaims(traced, { pulls }) {
  const claims = traced.flatMap(({ change, origin }) => {
    const originals = origin.claimed.flatMap((number) => pulls.get(number) ?? []);
    return originals.length === 0 || originals.every((pull) => isCopyOf(change, pull)) ? [] : { change, originals };
  });
  return {
    copies: claims.map(({ change }) => change),
    originals: unique(claims.flatMap(({ originals }) => originals))
  };
}
function withBackedClaims(traced, withFiles) {
  const byId = new Map(withFiles.map((change) => [change.id, change]));
  return traced.map(({ change, origin }) => {
    const copy = byId.get(change.id);
    const originals = origin.claimed.flatMap((number) => byId.get(`#${number}`) ?? []);
    const isBacked = copy && originals.length === origin.claimed.length && touchesSameFiles(copy, originals);
    return {
      change,
      origin: isBacked ? { ...origin, named: [...origin.named, ...origin.claimed], claimed: [] } : origin
    };
  });
}
function readAsOriginals(traced, sources, knowledge, accounts) {
  const sourcesOf = sourceFinder(sources);
  const bySha = new Map(sources.map((commit) => [commit.sha, commit]));
  const byLanding2 = new Map([...knowledge.pulls.values()].map((pull) => [pull.mergeCommit?.sha, pull]));
  const numbered = (numbers) => numbers.flatMap((number) => knowledge.pulls.get(number) ?? []);
  function originalsOf({ change, origin }, copied) {
    const findings = [
      numbered(origin.named),
      copied.flatMap(
        ({ sha }) => byLanding2.get(sha) ?? numbered(knowledge.associations.get(sha) ?? []).slice(0, 1)
      ),
      numbered(origin.hinted).filter((pull) => isCopyOf(change, pull))
    ];
    const others = findings.map((pulls) => pulls.filter(({ number }) => number !== change.pr));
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
      origin: {
        ...origin,
        named: [pull.number],
        claimed: [],
        hinted: [],
        shas: originals.length > 1 ? [] : origin.shas
      },
      change: adopt(
        { ...change, commits: at === 0 ? change.commits : [] },
        pull,
        bySha.get(pull.mergeCommit?.sha ?? ""),
        accounts
      )
    }));
  });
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

// src/changes/copies.ts
function leaveOutShipped(traced, released, patchIds, previous) {
  if (released.length === 0) return [...traced];
  const findCopy = copyFinder(released, patchIds);
  return traced.map((each) => {
    const copy = each.change.leftOut === null ? findCopy(each) : void 0;
    return copy ? { ...each, change: alreadyShipped(each.change, previous, `as ${shortSha(copy.sha)}`) } : each;
  });
}
var alreadyShipped = (change, previous, how) => ({
  ...change,
  leftOut: `it already shipped in ${previous} ${how}`,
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
function copyFinder(known, patchIds) {
  const finders = [
    byNumber(known),
    byEveryCommit(known, patchIds),
    byLanding(known),
    bySquashedSubject(known)
  ];
  return (traced) => finders.reduce((found, find) => found ?? find(traced), void 0);
}
function byNumber(known) {
  const claims = known.flatMap(({ change, origin }) => [
    ...origin.named.map((number) => ({ number, title: null, change })),
    ...origin.claimed.map((number) => ({ number, title: change.title, change })),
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
    const claim = (named.every(Boolean) ? named[0] : void 0) ?? claimsOn.get(change.pr)?.find(holds) ?? origin.hinted.flatMap(
      (number) => claimsOn.get(number)?.find((each) => each.change.pr === number && holds(each)) ?? []
    )[0];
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
    known.filter(({ change }) => !isSquashedPart(change)).flatMap(({ change, origin }) => [change.sha, ...origin.shas].map((sha) => [sha, change]))
  );
  return ({ change: { sha, commits }, origin }) => {
    const isWhole = commits.length === 1 || commits.length > 1 && commits.at(-1)?.sha !== sha;
    const shas = [...isWhole ? [sha] : [], ...origin.shas.length === 1 ? origin.shas : []];
    return shas.map(bySha).find(Boolean);
  };
}
function bySquashedSubject(known) {
  const parts = known.map(({ change }) => change).filter((change) => isSquashedPart(change) && change.pr === null);
  const byTitle = groupBy(parts, ({ title }) => title);
  return ({ change }) => {
    if (isSquashedPart(change)) return change.pr === null ? byTitle.get(change.title)?.[0] : void 0;
    const found = change.commits.map(
      ({ subject, committedAt }) => byTitle.get(subject)?.find(({ mergedAt }) => committedAt <= mergedAt)
    );
    return found.every(Boolean) ? found[0] : void 0;
  };
}

// src/changes/old-history.ts
function newRoot(commits) {
  const bySha = new Map(commits.map((commit2) => [commit2.sha, commit2]));
  let [commit] = tipsOf(commits);
  while (commit?.parents[0] !== void 0) commit = bySha.get(commit.parents[0]);
  return commit;
}
function importedCommits(commits) {
  const roots = commits.filter(({ parents }) => parents.length === 0);
  if (roots.length === 0) return [];
  const onOwnBranch = broughtBy(commits, ({ subject }) => {
    const branch = mergedBranch(subject);
    return isLongLived(branch) && !/^(?:main|master|trunk)$/.test(branch ?? "") && !/' of /.test(subject);
  });
  const shas = new Set(commits.map(({ sha }) => sha));
  const mainRoot = newRoot(commits);
  const ownRoots = roots.filter((root) => root === mainRoot || onOwnBranch.has(root.sha)).map(({ sha }) => sha);
  const outside = commits.flatMap(({ parents }) => parents.filter((parent) => !shas.has(parent)));
  const own = /* @__PURE__ */ new Set([...ownRoots, ...descendantsOf([...ownRoots, ...outside], commits)]);
  return commits.filter(({ sha }) => !own.has(sha));
}
function rewrittenCommits(commits, released) {
  const keyOf2 = ({ authoredAt, subject }) => `${authoredAt} ${subject}`;
  const known = new Set(released.map(keyOf2));
  return commits.filter((commit) => known.has(keyOf2(commit)));
}
function withoutImported(commits, imported) {
  const shas = new Set(imported.map(({ sha }) => sha));
  return commits.filter(({ sha }) => !shas.has(sha)).map((commit) => ({ ...commit, parents: commit.parents.filter((parent) => !shas.has(parent)) }));
}

// src/changes/reverts.ts
function findReverted(changes, shorten) {
  return resolveReverts(changes, shorten).revertedBy;
}
function needFilesAsProof(changes, shorten) {
  const live = changes.filter((change) => change.leftOut === null);
  const index = indexChanges(live);
  const involved = live.flatMap((change) => {
    const targets = readRevertClaim(change, shorten)?.claimed.flatMap((number) => index.byNumber(number) ?? []) ?? [];
    return targets.length > 0 ? [change, ...targets] : [];
  });
  return unique(involved);
}
function withBackedClaims2(change, claim, index) {
  const targets = claim.claimed.flatMap((number) => index.byNumber(number) ?? []);
  const kept = new Set(change.files?.flatMap(({ path, status }) => status === "removed" ? [] : path));
  const keepsNewFile = targets.some(
    ({ files }) => files?.some(({ path, status }) => status === "added" && kept.has(path))
  );
  if (targets.length > 0 && !keepsNewFile && touchesSameFiles(change, targets))
    return { ...claim, numbers: [...claim.numbers, ...claim.claimed] };
  return claim.title !== null || claim.shas.length + claim.numbers.length > 0 ? claim : null;
}
function resolveReverts(changes, shorten) {
  const live = changes.filter((change) => change.leftOut === null);
  const index = indexChanges(live);
  const claims = live.flatMap((change) => {
    const read = readRevertClaim(change, shorten);
    const claim = read && withBackedClaims2(change, read, index);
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
  for (const [change, { targets, isNews: isNews3 }] of reverts) {
    if (!isNews3) outcomes.set(change, { leftOut: `it cancels ${joinWithAnd(targets.map(({ id }) => id))}` });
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
var DAY2 = 864e5;
async function listChanges(project, whole) {
  const { range, old } = await setAsideOldHistory(project, whole);
  const [{ traced, shippedBySquash }, shippedByFork] = await Promise.all([
    traceRange(project, range, old),
    releasedSince(project, range, forkPoints(range.commits))
  ]);
  const released = [...shippedByFork, ...shippedBySquash];
  const shasOf = (side) => side.flatMap(({ change }) => change.commits.map(({ sha }) => sha));
  const patchIds = released.length > 0 ? await project.history.patchIds(shasOf([...traced, ...released])) : /* @__PURE__ */ new Map();
  const changes = mergeCopies(leaveOutShipped(traced, released, patchIds, range.start?.name ?? ""));
  const shorten = referenceShortener(project.repository);
  const withProof = await withFilesOf(project, changes, needFilesAsProof(changes, shorten));
  return [...old, ...cancelReverts(withProof, shorten, new Map(shasOf(traced).map((sha, at) => [sha, at])))];
}
async function describeCommits(project, commits, files) {
  const { pulls, repository } = project;
  const [knowledge, accounts] = await Promise.all([pulls.explain(commits, files), pulls.accounts(commits)]);
  return describeChanges(commits, completeKnowledge(commits, knowledge, repository), accounts);
}
async function setAsideOldHistory(project, range) {
  const { commits, start } = range;
  if (!start || commits.every(({ parents }) => parents.length > 0)) return { range, old: [] };
  const released = newRoot(commits) ? (await project.history.range(null, start.sha)).commits : [];
  const rewritten = new Set(rewrittenCommits(commits, released));
  const imported = importedCommits(commits).filter((commit) => !rewritten.has(commit));
  if (rewritten.size > 0)
    project.log.notice(
      `The history was rewritten. Left out: ${count(rewritten.size, "commit")} that ${start.name} holds under other SHAs.`
    );
  if (imported.length > 0)
    project.log.notice(
      `Another repository was merged in. Left out: ${count(imported.length, "commit")} of its past.`
    );
  const old = [
    ...describeSeparately([...rewritten]).map(
      (change) => alreadyShipped(change, start.name, "before the history was rewritten")
    ),
    ...describeSeparately(imported).map((change) => ({
      ...change,
      leftOut: "it is the past of an imported repository"
    }))
  ];
  const rest = commits.filter((commit) => !rewritten.has(commit));
  return { range: { ...range, commits: withoutImported(rest, imported) }, old };
}
async function traceRange(project, range, old) {
  const oldMessages = new Set(old.flatMap(({ commits }) => commits.map(messageOfCommit)));
  const described = (await describeCommits(project, range.commits, range.files)).map(
    (change) => old.length > 0 ? { ...change, messages: change.messages.filter((text) => !oldMessages.has(text.trim())) } : change
  );
  const { changes, carried } = await openSquashes(project, described);
  const [traced, ...shipped] = await Promise.all([
    traceBackports(project, changes, range),
    releasedBySquash(project, range, carried),
    releasedSince(project, range, featureForks(described, range))
  ]);
  return { traced, shippedBySquash: shipped.flat() };
}
async function openSquashes(project, changes) {
  const found = findSquashes(changes);
  if (found.length === 0) return { changes, carried: [] };
  const reverted = findReverted(changes, referenceShortener(project.repository));
  const squashes = found.filter(({ change }) => !reverted.has(change));
  const parts = squashes.flatMap((squash) => squash.parts);
  const knowledge = await project.pulls.originals(
    parts.flatMap((part) => numberOf(part) ?? []),
    parts
  );
  const opened = new Map(squashes.map((squash) => [squash.change, openSquash(squash, knowledge)]));
  return {
    changes: changes.flatMap((change) => opened.get(change) ?? change),
    carried: squashes.flatMap((squash) => squash.isCarrier ? pullsInside(squash, knowledge) : [])
  };
}
async function withFilesOf({ history }, changes, wanted) {
  if (wanted.length === 0) return changes;
  const loaded = await history.withFiles(wanted, () => "helpful");
  const byId = new Map(loaded.map((change) => [change.id, change]));
  return changes.map((change) => byId.get(change.id) ?? change);
}
async function readOrigins(project, changes) {
  const { history, pulls, repository } = project;
  const shorten = referenceShortener(repository);
  const traced = changes.map((change) => ({ change, origin: readOrigin(change, shorten) }));
  const claimed = traced.flatMap(({ origin }) => origin.claimed);
  if (claimed.length === 0) return traced;
  const claims = unbackedClaims(traced, await pulls.originals(claimed, []));
  const landings = await history.commits(
    unique(claims.originals.flatMap((pull) => pull.mergeCommit?.sha ?? []))
  );
  const bySha = new Map(landings.map((commit) => [commit.sha, commit]));
  const originals = claims.originals.flatMap((pull) => {
    const landing = bySha.get(pull.mergeCommit?.sha ?? "");
    return landing ? describePull(landing, pull) : [];
  });
  return withBackedClaims(traced, await history.withFiles([...claims.copies, ...originals], () => "helpful"));
}
async function traceBackports(project, changes, range) {
  const { history, pulls } = project;
  const traced = await readOrigins(project, changes);
  const mayBeSilentPick = ({ change, origin }) => change.pr === null && origin.hinted.length === 0 && origin.shas.length === 0 && change.commits.some((each) => each.authoredAt !== each.committedAt);
  const namesOriginal = ({ origin }) => origin.named.length + origin.hinted.length > 0;
  const needsLater = traced.some(mayBeSilentPick) || project.github === null && traced.some(namesOriginal);
  const [picked, later] = await Promise.all([
    history.commits(unique(traced.flatMap(({ origin }) => origin.shas))),
    needsLater && range.end !== null ? readLaterOrWarn(project, range.end) : []
  ]);
  const sources = uniqueBy(
    [...picked, ...project.github ? traced.filter(mayBeSilentPick).flatMap(sourceFinder(later)) : later],
    ({ sha }) => sha
  );
  const numbers = traced.flatMap(({ origin }) => [...origin.named, ...origin.hinted]);
  const knowledge = await pulls.originals(numbers, sources);
  const known = new Set([...sources, ...range.commits].map(({ sha }) => sha));
  const landingShas = traced.flatMap(
    ({ origin }) => [...origin.named, ...origin.claimed].flatMap(
      (number) => knowledge.pulls.get(number)?.mergeCommit?.sha ?? []
    )
  );
  const landings = await history.commits(unique(landingShas).filter((sha) => !known.has(sha)));
  const accounts = await pulls.accounts([...sources, ...landings]);
  return readAsOriginals(traced, [...sources, ...landings], knowledge, accounts);
}
async function readLaterOrWarn(project, end) {
  const reading = readLaterCommits(project, end);
  return await orWarn(reading, project.log, "The commits after the release were not read") ?? [];
}
async function releasedSince(project, { start }, forks) {
  if (!start) return [];
  const sides = await Promise.all(
    forks.filter((fork) => fork !== start.sha).map((fork) => project.history.range(fork, start.sha))
  );
  const commits = sides.flatMap((side) => side.commits);
  return describeReleased(
    project,
    uniqueBy(commits, ({ sha }) => sha)
  );
}
function featureForks(changes, { commits }) {
  const shas = new Set(commits.map(({ sha }) => sha));
  const known = new Set(forkPoints(commits));
  const parentOf = new Map(commits.map(({ sha, parents }) => [sha, parents[0]]));
  const forks = changes.filter(({ baseBranch }) => baseBranch !== null && !isLongLived(baseBranch)).flatMap(({ sha }) => parentOf.get(sha) ?? []);
  return unique(forks).filter((sha) => !shas.has(sha) && !known.has(sha));
}
async function releasedBySquash(project, { start }, carried) {
  const { history } = project;
  if (!start || carried.length === 0) return [];
  const [oldest] = carried.map(({ baseBranch, mergedAt }) => baseBranch === null ? "" : mergedAt).sort(compareText);
  const base = oldest ? await history.commitAt(start.sha, new Date(Date.parse(oldest) - DAY2).toISOString()) : null;
  const numbers = new Set(carried.map(({ number }) => number));
  const earlier = (await history.range(base, start.sha)).commits.filter((commit) => {
    const landing = readLanding(commit, "github");
    if (landing && numbers.has(landing.number)) return true;
    return !isMerge(commit) && (mayCarryAsSquash(landing?.title ?? commit.subject, null) || /\(#\d+\)$/m.test(commit.body));
  });
  return describeReleased(project, earlier);
}
async function describeReleased(project, commits) {
  const { pulls, repository } = project;
  if (commits.every(isMerge)) return [];
  const knowledge = completeKnowledge(commits, await pulls.explain(commits, "none"), repository);
  const { changes } = await openSquashes(project, describeChanges(commits, knowledge, /* @__PURE__ */ new Map()));
  const standing = cancelReverts(changes, referenceShortener(repository));
  return readOrigins(
    project,
    standing.filter(({ leftOut }) => leftOut === null)
  );
}

// src/pipeline/read-details.ts
var MANY_REQUESTS = 20;
var MOST_FURTHER_FILES = 500;
async function readDetails(project, changes, scope) {
  const config = await project.config();
  const [withFiles, reviewers] = await Promise.all([
    project.history.withFiles(changes, fileNeedFinder(changes, scope, config)),
    readReviewers(project, changes, config)
  ]);
  return withFiles.map((change) => ({ ...change, reviewers: reviewers?.get(change.pr ?? 0) ?? [] }));
}
var filesWanted = (paths, config) => paths.length + config.exclude.paths.length > 0 || layoutNeedsFiles(config) ? "all" : "most";
function fileNeedFinder(changes, { paths, pathsFrom }, config) {
  const matches = pathMatcher(paths);
  const placesByPath = layoutNeedsFiles(config);
  const isThrifty = changes.filter(lacksFiles).length > MANY_REQUESTS;
  const isWorthARequest = ({ title }) => !isThrifty || !isMaintenance(parseTitle(title).prefix?.category ?? "feature");
  const cutShort = changes.filter((change) => change.files !== null && lacksFiles(change));
  const readsRest = config["written-notes"] && cutShort.reduce((sum, { fileCount }) => sum + fileCount, 0) <= MOST_FURTHER_FILES;
  return (change) => {
    if (isReleaseCommit(change)) return needsFiles(change, config) ? "helpful" : "none";
    const mayBeFilteredOut = paths.length > 0 && !change.files?.some(({ path }) => matches(path));
    const decidesPlace = placesByPath || mayBeFilteredOut && pathsFrom !== "other tags";
    if (decidesPlace) return "required";
    if (readsRest && cutShort.includes(change)) return "helpful";
    return mayBeFilteredOut && isWorthARequest(change) || needsFiles(change, config) ? "helpful" : "none";
  };
}
async function readReviewers({ github, log }, changes, config) {
  if (!github || !config.credit.reviewers) return null;
  const numbers = changes.filter(isListed).flatMap(({ pr }) => pr ?? []);
  return orWarn(reviewersOf(github, numbers), log, "Reviewers are not thanked");
}

export {
  readLayout,
  releaseScope,
  packagePaths,
  withEarlierFolder,
  packageFolder,
  withoutFrontMatter,
  linesOf,
  isDefinition,
  isBlank,
  DATE,
  dateLike,
  wordsOf,
  topicOf,
  subheadingsOf,
  kindOf,
  readTag,
  outlineOf,
  bodyOf,
  isOurs,
  visibleTitle,
  isChangelogPath,
  changelogsIn,
  versionFilesIn,
  isFileOf,
  readChangelog,
  readSection,
  readReleaseBody,
  isRealEntry,
  readItems,
  findCoverage,
  describeChanges,
  presumeChanges,
  findProjectName,
  loadExtra,
  isFragmentPath,
  fragmentTool,
  commitsInNotePlaces,
  classifyChanges,
  findReverted,
  readLaterCommits,
  listChanges,
  describeCommits,
  readDetails,
  filesWanted
};
