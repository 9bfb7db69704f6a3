import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  BUMP_WORDS,
  MANIFEST_NAMES,
  compareNumbers,
  compareVersions,
  defaultFamily,
  folderCandidates,
  nextOnBranch,
  nextPrerelease,
  nextVersion,
  packageNameOf,
  pickPackageFolder,
  promisedBump,
  readFamilies,
  startCandidates,
  tagMeantBy,
  unfinishedPrereleases
} from "./chunk-MS7BYFSJ.js";
import {
  classifyChanges,
  describeCommits,
  findReverted,
  listChanges,
  numbersIn,
  presumeChanges,
  readLaterCommits,
  referenceShortener
} from "./chunk-I3AW6QNP.js";
import {
  isReleaseCommit
} from "./chunk-YYUOWF5B.js";
import {
  address,
  asOneItem,
  fillSlots,
  foldOpening,
  printEntry,
  printNumbers,
  printUntrusted,
  printed,
  releaseValues,
  renderTemplate,
  sectionPart,
  slot,
  wordingOf
} from "./chunk-6WUWGSXD.js";
import {
  authorsOf,
  drafterBump,
  drafterRules,
  drafterTag,
  drafterTagPrefix,
  hasPrintableName,
  releaseVariables
} from "./chunk-F6IETZNG.js";
import {
  isStable,
  numberAt,
  parseTag,
  respell,
  tagRef
} from "./chunk-X2FCUBHW.js";
import {
  compareUrl,
  linker,
  printLink
} from "./chunk-CGRC5RRD.js";
import {
  rewordedEntries
} from "./chunk-EPSXAQV5.js";
import {
  UnknownRevisionError,
  descendantsOf,
  normalizeTitle,
  orWarn,
  present,
  tipsOf
} from "./chunk-7TLVP5VG.js";
import {
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import {
  sameVersion
} from "./chunk-YMXJRHXG.js";
import {
  bareLogin,
  isFullSha,
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  hasEntry,
  isListed
} from "./chunk-5RI33DO7.js";
import {
  isMaintenance
} from "./chunk-MN2LDJAV.js";
import {
  ignoreUnhandled,
  memoize
} from "./chunk-4TRAUINY.js";
import {
  count,
  escapeRegExp,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError,
  UsageError
} from "./chunk-OYNE7VMD.js";
import {
  escapeHtml,
  escapeUrl,
  printMarkdown,
  printTitle
} from "./chunk-W32ZSDJ7.js";
import {
  decodeText,
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  compareText,
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

// src/checks/check.ts
var CHECKS = [
  "version",
  "version-files",
  "blockers",
  "reverted-later",
  "late-changes",
  "assets",
  "migration"
];
var skipped = (message) => ({ outcome: "skipped", message });
function verdictOn(findings, describe) {
  return findings.length === 0 ? { outcome: "passed" } : { outcome: "found", message: describe(findings) };
}
function readCheckNames(text) {
  const words = text.toLowerCase().split(/[\s,]+/).filter((word) => word !== "" && word !== "none");
  return words.map((word) => {
    const name = CHECKS.find((check) => check === word);
    if (!name) throw new UsageError(`There is no check "${word}". ${suggestSpelling(word, CHECKS)}`);
    return name;
  });
}
var failedAmong = (names, verdicts) => names.filter((name) => ["found", "unknown"].includes(verdicts[name].outcome));

// src/render/drafter-variables.ts
function fill(template, variables) {
  const expanded = template.replace(
    /([@#]?)\$([A-Z_]+)/g,
    (written, sign, name, at) => {
      if (!(name in variables)) return written;
      if (!(sign + name in variables)) return sign + slot(name);
      return slot(
        template[at - 1] === "[" && `[${sign}${name}` in variables ? `[${sign}${name}` : sign + name
      );
    }
  );
  return fillSlots(expanded, (name) => variables[name]?.() ?? "");
}
function bodyVariables({ release, config, sections, thanks }, { templates, excludedContributors }, link) {
  const isThanked = (person) => !excludedContributors.map(bareLogin).includes(personKey(person));
  const contributors = () => authorsOf(
    sections.flatMap(({ entries }) => entries),
    config
  ).filter(isThanked).sort((a, b) => compareText(personKey(a), personKey(b))).map(link.person);
  const changes = new Map(release.changes.map((change) => [change.id, change]));
  const newcomers = () => thanks.flatMap((line) => {
    const first = line.role === "newcomer" && changes.get(line.changes[0] ?? "");
    if (!first || !isThanked(line.person)) return [];
    return [
      fill(templates.newcomer, { ...personVariables(line.person, link), ...numberVariables(first, link) })
    ];
  });
  const plain = Object.entries(releaseVariables(release, templates));
  return {
    ...Object.fromEntries(plain.map(([name, value]) => [name, () => value])),
    CONTRIBUTORS: () => printed(joinWithAnd(contributors()) || templates.noContributors),
    NEW_CONTRIBUTORS: () => printed(newcomers().join("\n") || templates.noNewcomers)
  };
}
function changeVariables(entry, templates, link) {
  const { change } = entry;
  const authors = () => {
    const people = entry.authors.length > 0 ? entry.authors : [change.authors[0]];
    const names = people.map((author) => fill(templates.author, personVariables(author, link)));
    const last = names.splice(-1);
    return [names.join(templates.authorSeparator), ...last].filter(Boolean).join(templates.lastAuthorSeparator);
  };
  return {
    ...personVariables(change.authors[0], link),
    ...numberVariables(change, link),
    "#NUMBER": () => ({ markdown: printNumbers(entry, link), text: change.id }),
    AUTHORS: () => printed(authors()),
    BODY: () => ({ markdown: onOwnLines(printUntrusted(change.body)), text: change.body }),
    BASE_REF_NAME: () => change.baseBranch ?? "",
    HEAD_REF_NAME: () => change.branch ?? ""
  };
}
var onOwnLines = (blocks) => blocks.includes("```") ? `
${blocks}
` : blocks;
function numberVariables(change, link) {
  return {
    NUMBER: () => String(change.pr ?? change.id),
    "#NUMBER": () => ({ markdown: link.change(change.id), text: change.id }),
    "[#NUMBER": () => printed(change.id),
    URL: () => address(link.changeUrl(change))
  };
}
function personVariables(person, link) {
  const known = person && hasPrintableName(person) ? person : void 0;
  const name = known ? known.login ?? known.name : "ghost";
  const canBeMentioned = known !== void 0 && known.login !== null && !known.bot;
  const unlinked = known?.bot ? `${name}[bot]` : name;
  const mention = () => canBeMentioned ? { markdown: link.person(known), text: `@${name}` } : unlinked;
  return {
    AUTHOR: () => name,
    "@AUTHOR": mention,
    "[@AUTHOR": () => canBeMentioned ? printed(`@${name}`) : unlinked,
    AUTHOR_MENTION: mention,
    AUTHOR_URL: () => address(known ? link.personUrl(known) : "")
  };
}

// src/render/drafter-layout.ts
function drafterLayout(notes, drafter, link) {
  const { templates } = drafter;
  const { replace } = drafterRules(drafter);
  const variables = bodyVariables(notes, drafter, link);
  const [above = "", below = ""] = templates.body.split("$CHANGES").map((part) => replace(fill(part, variables)));
  const empty = notes.sections.length === 0 ? replace(templates.noChanges.trim()) : "";
  const opening = ({ title, folded, entries }) => {
    const heading = title === "" ? "" : replace(
      fill(
        templates.category.replaceAll("$TITLE", () => title),
        variables
      )
    );
    return [heading, folded ? foldOpening(count(entries.length, "change")) : ""].filter(Boolean).join("\n\n");
  };
  const print = (entry, { title }) => {
    const { line, details } = wordingOf(withOwnTitle(entry), templates.change.replace(/^\s*\* /, ""));
    const own = changeVariables(entry, templates, link);
    const TITLE = () => ({ markdown: line, text: withOwnTitle(entry).change.note });
    const filled = fill(templates.change, { ...variables, ...own, TITLE, CATEGORY: () => title });
    return asOneItem([replace(filled).trim() || filled, ...details]);
  };
  const sections = notes.sections.map(
    (section) => sectionPart(section, opening(section), (entry) => print(entry, section))
  );
  return { above: { header: above, opening: empty }, sections, below: { footer: below } };
}
function withOwnTitle(entry) {
  const { change, joined } = entry;
  const isReworded = change.noteSource !== "title" || change.dependency !== null && joined.length > 0;
  return isReworded ? entry : { ...entry, change: { ...change, note: change.title } };
}

// src/render/document.ts
var MOST_REVIEWS_NAMED = 5;
function renderDocument(notes, { links }) {
  const link = linker(notes.release, links);
  const { drafter } = notes.config;
  const { above, sections, below } = drafter ? drafterLayout(notes, drafter, link) : ownLayout(notes, link, links);
  const passages = (texts) => Object.entries(texts).flatMap(([key, markdown]) => markdown ? [{ kind: "passage", key, markdown }] : []);
  const prose = (at) => notes.prose.filter(({ position }) => position === at).flatMap((each) => passages({ [each.key]: printProse(each) }));
  return [...passages(above), ...prose("opening"), ...sections, ...passages(below), ...prose("end")];
}
function ownLayout(notes, link, style) {
  const { release, config } = notes;
  const { header = "", footer = "", templates } = config;
  const heading = (title) => renderTemplate(templates.heading ?? "## {{title}}", { title });
  const opening = ({ title, folded, entries }) => folded ? foldOpening(`${escapeHtml(title)} (${entries.length})`) : heading(title);
  const sections = notes.sections.map(
    (section) => sectionPart(section, opening(section), (entry) => printEntry(entry, notes, link))
  );
  if (notes.thanks.length > 0) {
    const entries = notes.thanks.map((thanks) => thanksPart(thanks, link));
    sections.push({
      kind: "section",
      key: "contributors",
      opening: heading("\u{1F64C} Contributors"),
      closing: "",
      entries
    });
  }
  return {
    above: {
      header: renderTemplate(header, releaseValues(release)),
      opening: printTitle(notes.opening ?? "")
    },
    sections,
    below: {
      compare: printCompareLink(notes, style),
      footer: renderTemplate(footer, releaseValues(release))
    }
  };
}
function printProse({ key, content }) {
  const markdown = printMarkdown(content);
  return key.startsWith("translation:") ? `<!-- ${key} -->

${markdown}

<!-- /${key} -->` : markdown;
}
function thanksPart(thanks, link) {
  const markdown = `- ${link.person(thanks.person)} ${describeWork(thanks, link)}`;
  return { key: `${thanks.role}:${personKey(thanks.person)}`, changes: [], markdown, importance: 0 };
}
function describeWork(thanks, link) {
  if (thanks.role === "reporter") return `reported ${joinWithAnd(thanks.issues.map(link.issue))}`;
  const changes = joinWithAnd(thanks.changes.map(link.change));
  if (thanks.role === "newcomer") return `made their first contribution in ${changes}`;
  return `reviewed ${thanks.changes.length > MOST_REVIEWS_NAMED ? count(thanks.changes.length, "change") : changes}`;
}
function printCompareLink({ release, config }, style) {
  const url = compareUrl(release);
  if (url === "" || !config.show["compare-link"]) return "";
  const range = [release.previousTag, release.tag].filter(Boolean).join("...");
  return `**Full changelog**: ${style === "full" ? printLink(printTitle(range), url) : escapeUrl(url)}`;
}

// src/pipeline/choose-target.ts
async function chooseTarget(project, request, tags, families) {
  const { version = "auto", family: prefix = null } = request;
  const head = request.head ?? { revision: project.head.sha, branch: project.head.branch };
  const word = BUMP_WORDS.find((each) => each === version.toLowerCase());
  function named(name) {
    const tag = parseTag(name);
    if (!tag) {
      throw new UsageError(
        `"${version}" is no version. Give a tag or a version, such as v1.2.0, or auto, patch, minor or major.`
      );
    }
    const exists = tags.includes(name);
    const candidates = startCandidates(tag, families);
    const kind = candidates[0] && !isStable(candidates[0]) ? "prerelease" : "stable version";
    return {
      tag,
      exists,
      bump: null,
      revision: exists ? tagRef(name) : head.revision,
      sideBranch: null,
      prefix: tag.prefix,
      family: families.get(tag.family) ?? [],
      candidates,
      reason: `it is the highest ${kind} below ${name}`
    };
  }
  if (!word) {
    const typed = parseTag(version);
    const isAsTyped = !typed || tags.includes(version) && prefix === null;
    return named(isAsTyped ? version : tagMeantBy(typed, families, prefix).name);
  }
  const family = defaultFamily(families, prefix);
  const isDefault = head.branch !== null && head.branch === await project.history.defaultBranch();
  const highestHeld = async (among) => {
    const found = among.length > 0 && await project.history.firstContained(
      head.revision,
      among.map(({ name }) => tagRef(name))
    );
    return among.find(({ name }) => tagRef(name) === found);
  };
  const stable = family.filter(isStable);
  const last = isDefault ? stable[0] : await highestHeld(stable);
  if (word === "auto" && (!request.rolling || !last)) {
    const series = await highestHeld(unfinishedPrereleases(family, last));
    const isStale = series && last && await project.history.firstContained(tagRef(last.name), [tagRef(series.name)]);
    const next = series && !isStale && respell(series, nextPrerelease(series));
    if (next && !tags.includes(next)) return named(next);
  }
  return {
    tag: null,
    exists: false,
    bump: word === "auto" ? null : word,
    revision: head.revision,
    sideBranch: isDefault ? null : head.branch ?? "HEAD",
    prefix: family[0]?.prefix ?? prefix ?? "",
    family,
    candidates: last ? stable.slice(stable.indexOf(last)) : [],
    reason: `it is the highest stable version${isDefault ? "" : ` that ${head.branch ?? "the commit"} contains`}`
  };
}

// src/pipeline/package-paths.ts
async function packagePaths(project, prefix, head) {
  const { history, log, repository } = project;
  const { packages } = await project.config();
  const name = packageNameOf(prefix);
  const configured = Object.entries(packages).find(([key]) => packageNameOf(key) === name);
  if (configured || name === "") return configured?.[1] ?? [];
  const { names, folders } = await surveyPackages(history, head);
  const folder = pickPackageFolder(name, names, folders, repository?.name ?? null);
  log.info(
    folder ? `Listing only what touches ${folder}, the folder of ${name}.` : `No folder is the package ${name}, so nothing is filtered.`
  );
  return folder ? [folder.replace(/[*?[\]{}()!]/g, "\\$&")] : [];
}
function packageFolder(prefix, globs) {
  if (packageNameOf(prefix) === "") return "";
  const glob = globs.find((each) => !each.startsWith("!")) ?? "";
  return glob.replace(/^\.?\//, "").replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, "");
}
var surveys = /* @__PURE__ */ new WeakMap();
function surveyPackages(history, head) {
  const survey = surveys.get(history) ?? memoize((sha) => readPackages(history, sha));
  surveys.set(history, survey);
  return survey(head);
}
async function readPackages(history, revision) {
  const [head] = isFullSha(revision) ? [revision] : await history.resolve([revision]);
  if (!head) throw new UnknownRevisionError(revision);
  const { manifests, folders } = folderCandidates(await history.listFiles(head));
  const [contents, { packageName }] = await Promise.all([
    history.readFiles(head, manifests),
    import("./manifest-C4H5HCJX.js")
  ]);
  return {
    folders,
    names: new Map([...contents].map(([path, bytes]) => [path, packageName(path, decodeText(bytes).text)]))
  };
}

// src/pipeline/choose-range.ts
var MOST_TAGS_RESOLVED = 100;
async function chooseRange(project, request) {
  const { history, log } = project;
  log.progress("Choosing the range");
  const tags = await history.tags();
  const families = readFamilies(tags);
  const isPlainTag = tags.includes(request.version ?? "");
  const family = request.family ?? (isPlainTag ? null : drafterTagPrefix(await project.config()));
  const target = await chooseTarget(project, { ...request, family }, tags, families);
  const given = request.previous === void 0 ? null : spellStart(request.previous, target, tags, families);
  const prereleases = target.tag ? [] : unfinishedPrereleases(target.family, target.candidates[0]).slice(0, MOST_TAGS_RESOLVED);
  const [{ start: start2, commits }, prereleaseShas, paths] = await Promise.all([
    given ? takeStart(project, given, target) : findStart(project, target),
    history.resolve(prereleases.map(({ name }) => tagRef(name))),
    request.paths?.length ? request.paths : packagePaths(project, target.prefix, target.revision)
  ]);
  log.info(
    start2 ? `Starting from ${start2.name}: ${start2.reason}.` : "No earlier version is tagged, so the notes cover all history."
  );
  const [head] = commits.length > 0 ? tipsOf(commits) : await headCommit(project, target.revision);
  if (!head) throw new UnknownRevisionError(target.revision);
  const passedOver = given ? 0 : target.candidates.findIndex(({ name }) => name === start2?.name);
  const lastStable = target.candidates.slice(Math.max(0, passedOver)).find(isStable) ?? null;
  const series = prereleases.find((_, at) => commits.some(({ sha }) => sha === prereleaseShas[at])) ?? null;
  return { target, start: start2, lastStable, series, head, commits, paths };
}
async function headCommit({ history }, revision) {
  const [sha] = await history.resolve([revision]);
  return sha ? history.commits([sha]) : [];
}
function spellStart(previous, target, tags, families) {
  const typed = parseTag(previous);
  const name = tags.includes(previous) || !typed ? previous : tagMeantBy(typed, families, target.prefix || null).name;
  return tags.includes(name) ? { name, revision: tagRef(name) } : { name: previous, revision: previous };
}
async function takeStart({ history }, { name, revision }, target) {
  const [[sha], { commits }] = await Promise.all([
    history.resolve([revision]),
    history.range(revision, target.revision)
  ]);
  if (!sha) throw new UnknownRevisionError(name);
  return { start: { name, sha, reason: "it was named as the start" }, commits };
}
async function findStart({ history }, target) {
  let { candidates, reason } = target;
  for (; ; ) {
    const [best, ...lower] = candidates;
    if (!best) return { start: null, ...await history.range(null, target.revision) };
    const [{ commits, mergeBase }, [sha, ...shas]] = await Promise.all([
      history.range(tagRef(best.name), target.revision),
      history.resolve(candidates.slice(0, MOST_TAGS_RESOLVED).map(({ name }) => tagRef(name)))
    ]);
    if (!sha) throw new UnknownRevisionError(best.name);
    const after = mergeBase === null ? new Set(commits.map((commit) => commit.sha)) : descendantsOf(mergeBase, commits);
    if (target.exists) for (const tip of tipsOf(commits)) after.delete(tip.sha);
    const later = shas.findIndex((other) => other !== null && after.has(other));
    if (later < 0) return { start: { name: best.name, sha, reason }, commits };
    candidates = lower.slice(later);
    reason = `it was tagged after ${best.name}, which is a stray`;
  }
}

// src/pipeline/run-checks.ts
import { posix } from "node:path";

// src/versions/bump.ts
var RANKS = ["none", "patch", "minor", "major"];
var exceeds = (bump, other) => RANKS.indexOf(bump) > RANKS.indexOf(other);
function bumpFor(change, last) {
  if (!isListed(change)) return "none";
  if (change.breaking) return last && numberAt(last, 0) > 0 ? "major" : "minor";
  const isNew = change.joins === null && (change.category === "feature" || change.category === "deprecation");
  return isNew ? "minor" : "patch";
}
function adviseBump(changes, last) {
  const needs = changes.map((change) => bumpFor(change, last));
  const bump = RANKS.findLast((rank) => needs.includes(rank)) ?? "none";
  return {
    bump,
    bumpedBy: changes.filter((_, at) => bump !== "none" && needs[at] === bump).map(({ id }) => id)
  };
}

// src/checks/changes.ts
function checkRevertedLater(release, later) {
  const listed = release.changes.filter(isListed);
  const revertedBy = findReverted([...listed, ...later], referenceShortener(release.repository));
  const reverted = listed.flatMap((change) => {
    const revert = revertedBy.get(change);
    return revert && later.includes(revert) ? `${change.id} by ${revert.id}` : [];
  });
  return verdictOn(
    reverted,
    (pairs) => `${release.tag} ships what has been reverted since: ${nameSome(pairs)}.`
  );
}
function checkLateChanges(release) {
  const pull = release.changes.findLast((change) => change.pr !== null && isReleaseCommit(change));
  if (!pull) return skipped("No release pull request was merged.");
  const description = referenceShortener(release.repository)(pull.body);
  const numbers = new Set(numbersIn(description));
  const shas = new Set(description.match(/\b[\da-f]{7,64}\b/g)?.map(shortSha));
  const words = description.split("\n").map(normalizeTitle).join("\n");
  const isKnown = (change) => numbers.has(change.pr ?? 0) || numbers.has(Number(change.backport?.slice(1))) || [change, ...change.commits].some(({ sha }) => shas.has(shortSha(sha))) || words.includes(normalizeTitle(change.note) || change.note);
  const listed = release.changes.filter(isListed);
  const known = listed.filter(isKnown);
  const isVisible = ({ breaking, category }) => breaking || !isMaintenance(category);
  const mentioned = new Set(known);
  const late = listed.filter((change) => isVisible(change) && !mentioned.has(change));
  const isList = /^ {0,3}[-*+] (?!\[[ x]\])/m.test(description) || known.length * 3 >= late.length;
  if (known.length === 0 || !isList)
    return skipped(`The description of ${pull.id} does not list the changes.`);
  return verdictOn(late, () => {
    const last = parseTag(release.lastStable ?? release.tag);
    const [before, after] = [adviseBump(known, last).bump, adviseBump(listed, last).bump];
    const effect = exceeds(after, before) ? `That raises the bump from ${before} to ${after}.` : `The bump stays ${after}.`;
    return `The release pull request ${pull.id} does not know of ${nameSome(late.map(({ id }) => id))}. ${effect}`;
  });
}
function checkMigration({ changes }) {
  const bare = changes.filter(
    (change) => hasEntry(change) && change.breaking && !change.migration && change.noteSource === "title"
  );
  return verdictOn(
    bare.map(({ id }) => id),
    (ids) => `Breaking, with no word on how to migrate: ${nameSome(ids)}. Add a "BREAKING CHANGE:" paragraph to the description.`
  );
}

// src/checks/repository.ts
function checkBlockers(numbers) {
  const ids = numbers.toSorted((a, b) => a - b).map((number) => `#${number}`);
  return verdictOn(ids, () => `Still open, and labelled as blocking a release: ${nameSome(ids, 30)}.`);
}
function checkAssets(release, expected, attached) {
  if (expected.length === 0) return skipped("The config expects no files.");
  if (!attached) return skipped("There is no draft to look at.");
  const globs = expected.map(
    (glob) => glob.replace(/\{\{ *(version|tag) *\}\}/g, (_, name) => release[name])
  );
  const missing = globs.filter((glob) => !attached.some(pathMatcher([glob])));
  return verdictOn(missing, () => `The draft lacks ${nameSome(missing)}.`);
}

// src/checks/version.ts
function checkVersion(release) {
  const tag = parseTag(release.tag);
  const start2 = parseTag(release.previousTag ?? "");
  const from = start2 && isStable(start2) && start2.family === tag?.family ? start2 : parseTag(release.lastStable ?? "");
  if (!tag || !from) return skipped("There is no earlier stable version.");
  const promised = promisedBump(from, tag);
  if (!promised) return skipped("This kind of version promises nothing.");
  const tooMuch = release.changes.filter(
    (change) => (change.breaking || !change.unsure) && exceeds(bumpFor(change, from), promised)
  );
  return verdictOn(tooMuch, (changes) => {
    const needed = changes.some((change) => bumpFor(change, from) === "major") ? "major" : "minor";
    const named = changes.map(({ id, breaking, category }) => `${id} (${breaking ? "breaking" : category})`);
    return `${release.tag} is a ${promised} release after ${from.name}, but a ${needed} one is called for by ${nameSome(named)}.`;
  });
}
function checkVersionFiles(release, declared) {
  if (!release.tagExists) return skipped("The tag does not exist yet.");
  if (declared.size === 0) return skipped("No manifest states a version.");
  const wrong = [...declared].filter(([, version]) => !sameVersion(version, release.version));
  return verdictOn(
    wrong,
    (files) => `The tag is ${release.tag}, but ${joinWithAnd(files.map(([path, version]) => `${path} says ${version}`))}.`
  );
}

// src/github/blockers.ts
var LABELS = ["release-blocking", "release-blocker"];
async function openBlockers(github) {
  const { repository } = await github.query(
    `query Blockers($owner: String!, $name: String!, $labels: [String!]) { repository(owner: $owner, name: $name) {
      issues(first: 100, states: OPEN, labels: $labels) { nodes { number } }
      pullRequests(first: 100, states: OPEN, labels: $labels) { nodes { number } }
    } }`,
    { labels: LABELS }
  );
  return Object.values(repository ?? {}).flatMap((items) => present(items).map(({ number }) => number));
}

// src/pipeline/run-checks.ts
var LATER_COMMITS = 300;
var UNKNOWN = { outcome: "unknown" };
async function readCheckFacts(project, range) {
  const { github, log } = project;
  const [blockers, declaredVersions, laterReverts] = await Promise.all([
    github ? orWarn(openBlockers(github), log, "Release blockers were not checked") : [],
    orWarn(readDeclaredVersions(project, range), log, "The version files were not checked"),
    orWarn(readLaterReverts(project, range), log, "Later reverts were not checked")
  ]);
  return { blockers, declaredVersions, laterReverts };
}
async function readDeclaredVersions({ history }, range) {
  const folder = packageFolder(range.target.prefix, range.paths);
  const isElsewhere = folder === "" && packageNameOf(range.target.prefix) !== "";
  if (!range.target.exists || isElsewhere || range.target.tag?.suffix) return /* @__PURE__ */ new Map();
  const paths = MANIFEST_NAMES.map((name) => posix.join(folder, name));
  const [files, { declaredVersion }] = await Promise.all([
    history.readFiles(range.head.sha, paths),
    import("./manifest-C4H5HCJX.js")
  ]);
  return new Map(
    [...files].flatMap(([path, bytes]) => {
      const version = declaredVersion(path, decodeText(bytes).text);
      return version === null ? [] : [[path, version]];
    })
  );
}
async function readLaterReverts(project, range) {
  const [onDefault, onOwn] = await Promise.all([
    readLaterCommits(project, range.target.revision),
    laterOnOwnBranch(project, range.head.sha)
  ]);
  const later = uniqueBy(
    [onDefault, onOwn].flatMap((commits) => commits.slice(0, LATER_COMMITS)),
    ({ sha }) => sha
  );
  return describeCommits(
    project,
    later.filter(({ subject, body }) => /revert/i.test(subject + body))
  );
}
async function laterOnOwnBranch({ history, head }, released) {
  if (head.sha === released || head.branch === null || head.branch === await history.defaultBranch())
    return [];
  const later = await history.firstCommits(released, head.sha);
  return later.some(({ parents }) => parents.includes(released)) ? later : [];
}
async function runChecks(project, release, facts, assets) {
  const { blockers, declaredVersions, laterReverts } = facts;
  const ofBlockers = blockers ? checkBlockers(blockers) : UNKNOWN;
  const verdicts = {
    version: checkVersion(release),
    "version-files": declaredVersions ? checkVersionFiles(release, declaredVersions) : UNKNOWN,
    blockers: project.github ? ofBlockers : skipped("Git alone knows of no issues."),
    "reverted-later": laterReverts ? checkRevertedLater(release, laterReverts) : UNKNOWN,
    "late-changes": checkLateChanges(release),
    migration: checkMigration(release),
    assets: checkAssets(release, (await project.config()).assets, assets)
  };
  for (const name of CHECKS) {
    const verdict = verdicts[name];
    if (verdict.outcome === "found") project.log.warn(`${verdict.message} (check: ${name})`);
  }
  return verdicts;
}

// src/changes/newcomers.ts
function mainAuthors(changes) {
  const authored = changes.flatMap(
    (change) => change.authors[0]?.bot === false ? { person: change.authors[0], change } : []
  );
  return [...groupBy(authored, ({ person }) => personKey(person)).values()].flatMap((group) => {
    const person = group[0]?.person;
    if (!person) return [];
    const theirs = group.map(({ change }) => change);
    const signatures = theirs.flatMap(
      ({ commits }) => commits.map(({ author }, at) => ({ ...author, isFirst: at === 0 }))
    );
    const own = signatures.filter(({ login, isFirst }) => login === null ? isFirst : login === person.login);
    return { person, signatures: uniqueBy(own, ({ email }) => email), changes: theirs };
  });
}
function mergedBefore({ changes }, earliest) {
  const isInRange = (number) => changes.some(({ pr }) => pr === number);
  const firstInRange = earliest.find(({ number }) => isInRange(number))?.mergedAt ?? changes[0]?.mergedAt ?? "";
  return earliest.some(({ number, mergedAt }) => !isInRange(number) && mergedAt < firstInRange);
}
function firstContributions(firstTimers, sorted) {
  const byId = new Map(sorted.map((change) => [change.id, change]));
  return firstTimers.flatMap(({ person, changes }) => {
    const theirs = changes.flatMap(({ id }) => byId.get(id) ?? []);
    const first = theirs.find(isListed);
    return first && !theirs.some(({ alreadyShipped }) => alreadyShipped) ? { person, change: first.id } : [];
  });
}

// src/pipeline/find-newcomers.ts
var loginsOf = (authors) => authors.flatMap(({ person }) => person.login ?? []);
async function findNewcomers(project, { start: start2 }, changes) {
  if (!start2 || !(await project.config()).credit.newcomers) return [];
  const finding = withoutEarlierWork(project, start2.sha, mainAuthors(changes));
  return await orWarn(finding, project.log, "First contributions are not greeted") ?? [];
}
async function withoutEarlierWork({ history, pulls, github }, previous, authors) {
  const signatures = authors.flatMap((author) => author.signatures);
  const committed = await history.haveAuthored(previous, signatures);
  const known = new Set(signatures.filter((_, at) => committed[at]));
  const unseen = authors.filter((author) => !author.signatures.some((signature) => known.has(signature)));
  if (!github) return unseen;
  const withAccount = unseen.filter(({ person }) => person.login !== null);
  const earliest = await pulls.earliestMerges(loginsOf(withAccount));
  return withAccount.filter((author, at) => !mergedBefore(author, earliest[at] ?? []));
}

// src/pipeline/prefetch.ts
var FEW_AUTHORS = 25;
var start = (request) => void ignoreUnhandled(request);
function prefetchForRequest(project, { version, previous }) {
  start(project.config());
  start(project.releases());
  if (!version || !parseTag(version)) return;
  start(readLaterCommits(project, tagRef(version)));
  if (previous && parseTag(previous)) {
    start(project.history.range(tagRef(previous), tagRef(version)));
    start(project.history.resolve([tagRef(previous)]));
  }
}
function prefetchNewcomers(project, range) {
  const search = async (previous) => {
    if (!(await project.config()).credit.newcomers) return;
    const authors = mainAuthors(presumeChanges(range.commits));
    if (authors.length <= FEW_AUTHORS) start(project.pulls.earliestMerges(loginsOf(authors)));
    await withoutEarlierWork(project, previous, authors);
  };
  if (project.github && range.start) start(search(range.start.sha));
}
var prefetchCheckFacts = (project, range) => ignoreUnhandled(readCheckFacts(project, range));

// src/changelog/lines.ts
function linesOf(text) {
  const frontMatter = /^---\r?\n\w[^]*?\n---(?=\r?\n|$)/.exec(text)?.[0].length ?? 0;
  let closer = null;
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)$/g)].map((match) => {
    const content = match[1] ?? match[2] ?? "";
    const line = { text: content, start: match.index, end: match.index + match[0].length };
    if (line.start < frontMatter) return { ...line, live: false };
    const fence = closer ? void 0 : /^[ \t]*(?:[-*+] +)?(`{3,}(?=[^`]*$)|~{3,})/.exec(content)?.[1];
    const inComment = !closer && /^ {0,3}<!--/.test(content);
    const live = !closer && !fence && !inComment;
    if (inComment) closer = /-->/;
    if (closer?.test(content)) closer = null;
    if (fence) closer = new RegExp(`^[ \\t]*${fence}+[ \\t]*$`);
    return { ...line, live };
  });
}
function headingsOf(lines) {
  return lines.flatMap(({ text, start: start2, end, live }, at) => {
    if (!live) return [];
    const marks = /^ ?(#{1,6})[ \t]/.exec(text);
    if (marks?.[1])
      return [
        { level: marks[1].length, title: text.slice(marks[0].length).trim(), start: start2, end, underline: null }
      ];
    const next = lines[at + 1];
    const underline = next && /^ {0,3}(={2,}|-{2,})[ \t]*$/.exec(next.text)?.[1];
    if (!next || !underline || !/^(?![-*+>] )\S/.test(text) || isDefinition(text)) return [];
    return [{ level: underline.startsWith("=") ? 1 : 2, title: text.trim(), start: start2, end: next.end, underline }];
  });
}
var isDefinition = (line) => /^\[[^\]^][^\]]*\]:[ \t]*\S/.test(line);
var isBlank = (text) => text.trim() === "";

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
function subheadingsOf(body) {
  const lines = linesOf(body);
  const headings = headingsOf(lines);
  const starts = new Set(headings.map(({ start: start2 }) => start2));
  const labels = lines.filter(({ text, live }) => live && new RegExp("^(?:\\*\\*|__|\\p{L}.*:\\s*$)", "u").test(text) && topicOf(text) !== null).filter(({ start: start2 }) => !starts.has(start2)).map(({ text, start: start2, end }) => ({ title: text, start: start2, end }));
  return [...headings, ...labels].map(({ title, start: start2, end }) => ({ title, start: start2, end, text: body.slice(start2, end).trim() })).sort((a, b) => a.start - b.start);
}

// src/changelog/outline.ts
var UNRELEASED = /^\W*(?:unreleased|upcoming|next|vnext|dev|development|in development|tbd|head|main|master|not yet released)(?: (?:changes|release|version))?(?:\W+(?:releasedate|tbd|unreleased|date|yyyy.mm.dd|x[x./-]*))?\W*$/i;
var NOT_YET = /\b(?:unreleased|next|tbd|tba|upcoming|in development|in progress|not (?:yet )?released)\W*$/i;
var LONGEST_TITLE = 400;
function outlineOf(text) {
  const lines = linesOf(text);
  const headings = headingsOf(lines);
  const ours = ourParts(lines);
  const textEnd = lines.findLast((line) => !isBlank(line.text) && !isDefinition(line.text) && !isForeignComment(line.text))?.end ?? 0;
  const firstClosing = lines.find((line) => line.start >= textEnd && line.live && isDefinition(line.text));
  const leadIns = new Map(
    lines.filter(({ text: text2 }) => isForeignComment(text2)).map(({ start: start2, end }) => [end, start2])
  );
  const chapters = [];
  let open = null;
  for (const heading of headings) {
    if (ours.some(([from, to]) => heading.start > from && heading.start < to)) continue;
    const chapter = asChapter(heading, open);
    if (open && (chapter || endsChapter(heading, open))) {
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
var isForeignComment = (line) => /^<!--(?! draftwright:)/.test(line);
function ourParts(lines) {
  const markers = lines.filter(({ text }) => text.startsWith("<!-- draftwright:"));
  return markers.flatMap((marker, at) => {
    const next = markers[at + 1];
    return isOurs(marker.text) && next && !isOurs(next.text) ? [[marker.start, next.start]] : [];
  });
}
var visibleTitle = (title) => title.replace(/(?<=\])\([^()]*\)|<[^<>]*>/g, "");
function asChapter({ title, level }, within) {
  if (title.length > LONGEST_TITLE) return null;
  const visible = visibleTitle(title);
  const nested = within !== null && level > within.heading.level;
  if (UNRELEASED.test(visible)) return nested ? null : { tag: null, unreleased: true };
  const undated = visible.replace(DATE, "");
  const found = versionIn(undated) ?? versionIn(visible);
  if (!found) return null;
  if (found.afterWords && undated === visible && (nested || found.tag.numbers.length < 3)) return null;
  return { tag: found.tag, unreleased: NOT_YET.test(visible) };
}
function versionIn(title) {
  const words = (title.match(/[\p{L}\d@][\p{L}\w@/.+-]*(?<![_/.+-])/gu) ?? []).filter(
    (word) => !/^(?:v|version|release)$/i.test(word)
  );
  const tags = words.slice(0, 3).map((word) => parseTag(word));
  const tag = tags.find((each) => each && each.numbers.length > 1);
  return tag ? { tag, afterWords: tag !== tags[0] } : null;
}
var endsChapter = ({ level, title }, { heading }) => level < heading.level || level === heading.level && topicOf(title) === null;

// src/changelog/prepared-wording.ts
var NAMES = [
  "CHANGELOG.md",
  "Changelog.md",
  "ChangeLog.md",
  "changelog.md",
  "CHANGES.md",
  "HISTORY.md",
  "History.md",
  "NEWS.md"
];
function changelogPaths({ prepare: { changelog } }, folder) {
  const names = typeof changelog === "string" ? [changelog] : changelog ? NAMES : [];
  return names.map((name) => folder === "" ? name : `${folder}/${name}`);
}
function applyChangelogWording(release, changelogText) {
  if (!isOurs(changelogText)) return release;
  const outline = outlineOf(toLf(changelogText));
  const previous = parseTag(release.previousTag ?? "");
  const wordings = outline.chapters.flatMap((chapter) => chapter.tag ? { tag: chapter.tag, body: bodyOf(outline, chapter) } : []).filter(({ tag }) => !previous || compareVersions(tag, previous) > 0).sort((a, b) => compareVersions(a.tag, b.tag)).flatMap(({ body }) => rewordedEntries(body.trim()));
  const changes = new Map(release.changes.map((change) => [change.id, change]));
  for (const wording of wordings)
    for (const change of reword(wording, changes)) changes.set(change.id, change);
  return { ...release, changes: [...changes.values()] };
}
function reword({ changes: ids, markdown }, changes) {
  const all = ids.flatMap((id) => changes.get(id) ?? []);
  if (all.length < ids.length || all.some(({ leftOut }) => leftOut !== null)) return [];
  const [host, ...others] = all.filter(hasEntry).sort((a, b) => Number(b.breaking) - Number(a.breaking));
  const indent = /^ *(?:[-*+]|\d+[.)]) +/.exec(markdown)?.[0].length ?? 0;
  const [line = "", ...rest] = markdown.slice(indent).replace(new RegExp(`\\n {1,${indent + 1}}`, "g"), (spaces) => `
${spaces.slice(indent + 1)}`).split(/\n(?=\n| *[-*+] )/);
  const [, scope = null, words = ""] = /^(?:\*\*Breaking:\*\* )?(?:\*\*([\w@/., -]+):\*\* )?(.*)/.exec(withoutReferences(line, all)) ?? [];
  if (!host || words === "") return [];
  const details = rest.join("\n").trim();
  const wording = host.breaking ? { note: words, migration: details || null } : { note: [words, details].filter(Boolean).join("\n\n") };
  return [
    { ...host, ...wording, scope, noteSource: "changelog" },
    ...others.map((other) => ({ ...other, joins: host.id }))
  ];
}
function withoutReferences(line, changes) {
  const anyOf = (names2) => `(?:${names2.flatMap((name) => name ? escapeRegExp(name) : []).join("|") || "(?!)"})`;
  const linked = (name) => `(?:\\[${name}\\]\\([^()\\s]*\\)|${name}\\b)`;
  const listOf = (item) => `${item}(?:(?:, | and )${item}){0,50}`;
  const ids = changes.flatMap(({ id, sha, backport, closes, tickets }) => [
    ...[id, id.replace("#", "!"), shortSha(sha), backport],
    ...closes.map(({ number }) => `#${number}`),
    ...tickets.map((ticket) => ticket.id)
  ]);
  const references = listOf(`(?:fixes |closes )?${linked(anyOf(ids))}`);
  const people = changes.flatMap(({ authors, commits }) => [
    ...authors,
    ...commits.map(({ author }) => author)
  ]);
  const names = anyOf(unique(people.map(({ name }) => name)).sort((a, b) => b.length - a.length));
  const credit = ` by ${listOf(`(?:${linked("@[\\w-]+")}|${names})`)}`;
  const signature = `(?: -)?(?:${credit}| _?${linked("@[\\w-]+")}_?)(?: in ${references})?\\.?$`;
  return [` \\(${references}\\)(?:${credit})?`, signature, ` ${references}$`, `^${references}: `].reduce(
    (text, pattern) => text.replace(new RegExp(pattern, "g"), ""),
    line.replace(/\s+/g, " ").trim()
  );
}

// src/pipeline/next-version.ts
function chooseVersion(range, changes, config) {
  const { target, lastStable } = range;
  const advice = adviseBump(changes, lastStable ?? target.tag);
  const bump = drafterBump(changes, config) ?? advice.bump;
  const tag = target.tag ?? nextTag(range, target.bump ?? bump, config);
  return {
    tag: tag.name,
    version: tag.version,
    prerelease: !isStable(tag),
    bump,
    bumpedBy: bump === advice.bump ? advice.bumpedBy : [],
    nextVersion: advisedVersion(range, target.bump ?? bump)
  };
}
function advisedVersion({ target, start: start2, lastStable, series }, bump) {
  const { sideBranch, family, tag } = target;
  const previous = family.find(({ name }) => name === start2?.name);
  if (tag && !isStable(tag) && previous && !isStable(previous)) return nextPrerelease(previous);
  const version = sideBranch && lastStable && !target.bump ? nextOnBranch(sideBranch, lastStable, bump, family, /* @__PURE__ */ new Date()) : nextVersion(lastStable, bump, family, /* @__PURE__ */ new Date());
  const advised = parseTag(version);
  return series && advised && !target.bump && compareNumbers(series, advised) > 0 ? series.numbers.join(".") : version;
}
function nextTag(range, bump, config) {
  const version = advisedVersion(range, bump);
  const model = range.lastStable ?? range.target.family[0];
  const name = drafterTag(version, config) ?? (model ? respell(model, version) : `${range.target.prefix}v${version}`);
  const tag = parseTag(name);
  if (!tag)
    throw new DraftwrightError(
      `The next tag would be "${name}", which is no version. Check \`tag-template\`, or give a version.`
    );
  if (range.target.family.some((other) => other.name === name)) {
    throw new DraftwrightError(
      `The next tag would be ${name}, which exists already. Give the version that you mean.`
    );
  }
  return tag;
}

// src/pipeline/read-changelog.ts
async function readChangelog({ config, history }, range) {
  const paths = changelogPaths(await config(), packageFolder(range.target.prefix, range.paths));
  const files = await history.readFiles(range.head.sha, paths);
  const bytes = paths.map((path) => files.get(path)).find(Boolean);
  return bytes ? decodeText(bytes).text : "";
}

// src/pipeline/collect-release.ts
async function collectRelease(project, range, { readsChangelog = true } = {}) {
  const { target, start: start2, lastStable, head, commits, paths } = range;
  project.log.progress(`Reading ${count(commits.length, "commit")}`);
  prefetchNewcomers(project, range);
  const [listed, changelog] = await Promise.all([
    listChanges(project, { commits, start: start2, end: target.revision }),
    readsChangelog ? readChangelog(project, range) : ""
  ]);
  project.log.progress(`Sorting ${count(listed.length, "change")}`);
  const [changes, newcomers] = await Promise.all([
    classifyChanges(project, listed, { paths, tag: target.tag }),
    findNewcomers(project, range, listed)
  ]);
  const release = {
    ...chooseVersion(range, changes, await project.config()),
    repository: project.repository,
    tagExists: target.exists,
    head: head.sha,
    date: head.committedAt.slice(0, 10),
    previousTag: start2?.name ?? null,
    previousReason: start2?.reason ?? "no earlier version is tagged",
    lastStable: lastStable?.name ?? null,
    changes,
    newcomers: firstContributions(newcomers, changes)
  };
  return applyChangelogWording(release, changelog);
}

export {
  CHECKS,
  readCheckNames,
  failedAmong,
  packagePaths,
  chooseRange,
  linesOf,
  isDefinition,
  isBlank,
  DATE,
  dateLike,
  wordsOf,
  topicOf,
  subheadingsOf,
  outlineOf,
  bodyOf,
  isOurs,
  visibleTitle,
  changelogPaths,
  runChecks,
  prefetchForRequest,
  prefetchCheckFacts,
  collectRelease,
  renderDocument
};
