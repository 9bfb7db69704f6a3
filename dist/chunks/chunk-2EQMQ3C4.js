import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  MANIFEST_NAMES
} from "./chunk-MQL5BCF3.js";
import {
  bodyOf,
  changelogsIn,
  classifyChanges,
  commitsInNotePlaces,
  describeChanges,
  describeCommits,
  filesWanted,
  findCoverage,
  findProjectName,
  findReverted,
  isFileOf,
  isOurs,
  isRealEntry,
  kindOf as kindOf2,
  listChanges,
  outlineOf,
  packageFolder,
  presumeChanges,
  readChangelog,
  readDetails,
  readItems,
  readLaterCommits,
  readLayout,
  readReleaseBody,
  readSection,
  readTag,
  releaseScope,
  topicOf,
  versionFilesIn,
  withEarlierFolder,
  withoutFrontMatter,
  wordsOf
} from "./chunk-YZ5MQ2FW.js";
import {
  MOST_FILES,
  TITLE_LENGTH,
  addLogOdds,
  agrees,
  answersTo,
  fit,
  globalLogOdds,
  globalWeights,
  isReleaseCommit,
  modelFeatures,
  readSignals,
  spread,
  toFeatures
} from "./chunk-DWHUUNGJ.js";
import {
  BUMP_WORDS,
  compareNumbers,
  compareTags,
  compareVersions,
  declaredVersion,
  defaultFamily,
  isMoving,
  nextOnBranch,
  nextPrerelease,
  nextVersion,
  packageNameOf,
  patchesOf,
  promisedBump,
  readFamilies,
  sameVersion,
  spellingModel,
  startCandidates,
  tagMeantBy,
  unfinishedPrereleases
} from "./chunk-JWR372H6.js";
import {
  MARKER,
  groupsOf,
  kindOf,
  readBody,
  rewordedEntries,
  sectionKeyOf
} from "./chunk-NWI36IAH.js";
import {
  ignoreUnhandled
} from "./chunk-ZXCHEC57.js";
import {
  UnknownRevisionError,
  citedIds,
  descendantsOf,
  isMerge,
  lacksFiles,
  numbersIn,
  presumeKnowledge,
  referenceShortener,
  tipsOf,
  withoutReferences
} from "./chunk-R3A752CK.js";
import {
  normalizeTitle
} from "./chunk-Y765J6L7.js";
import {
  orNotice,
  orWarn,
  present
} from "./chunk-4UGTFRNH.js";
import {
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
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
} from "./chunk-OAGNMCBN.js";
import {
  authorsOf,
  compareUrl,
  drafterBump,
  drafterRules,
  drafterTag,
  drafterTagPrefix,
  hasPrintableName,
  isRestOfSection,
  linker,
  printLink,
  releaseVariables
} from "./chunk-YC3A6C3Y.js";
import {
  isStable,
  numberAt,
  parseTag,
  respell,
  tagRef
} from "./chunk-CSPHPDLE.js";
import {
  fileKind,
  shipsNothing
} from "./chunk-WNVEHUUB.js";
import {
  bareLogin,
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  hasEntry,
  isBreakingOrSecurity,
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
  escapeCode,
  escapeHtml,
  escapeUrl,
  isSafeToParse,
  printMarkdown,
  printTitle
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
  DraftwrightError,
  HistoryError,
  UsageError
} from "./chunk-NWKKIXTS.js";
import {
  SKIP,
  parseMarkdown,
  visit
} from "./chunk-KLGAQXGJ.js";
import {
  withoutComments
} from "./chunk-X45TFC5K.js";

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
function verdictOn(findings, describe2) {
  return findings.length === 0 ? { outcome: "passed" } : { outcome: "found", message: describe2(findings) };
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

// src/text/opening.ts
var NEWS = [
  ["breaking", "breaking change"],
  ["security", "security fix", "security fixes"],
  ["feature", "feature"],
  ["fix", "fix", "fixes"],
  ["performance", "performance improvement"],
  ["deprecation", "deprecation"]
];
var DOCS = [["docs", "documentation change"]];
var MINOR = [["minor", "minor change"]];
var MAINTENANCE = [
  ["dependencies", "dependency update"],
  ["chore", "chore"]
];
function openingLine(tally) {
  const { entries, previousTag } = tally;
  if (entries.length === 0) {
    const what = tally.hasChanges ? "no changes to list" : "no changes";
    return `This release has nothing new: ${what}${previousTag === null ? "" : ` since ${previousTag}`}.`;
  }
  if (!tally.isShown) return null;
  const groups = groupBy(entries, ({ countedAs }) => countedAs);
  const phrase = (nouns) => joinWithAnd(
    nouns.flatMap(([countedAs, singular, plural]) => {
      const group = groups.get(countedAs);
      return group ? [count(group.length, singular, plural)] : [];
    })
  );
  const news = phrase(tally.docsAreNews ? [...NEWS, ...DOCS] : NEWS);
  const people = new Set(entries.flatMap(({ authors }) => authors)).size;
  const from = people > 0 ? `, from ${count(people, "contributor")}` : "";
  if (tally.isFirstRelease) return `This is the first release.${news && ` It has ${news}${from}.`}`;
  const shown = news || phrase([...DOCS, ...MINOR]);
  return shown ? `This release has ${shown}${from}.` : `This release has nothing new, only maintenance: ${phrase(MAINTENANCE)}.`;
}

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

// src/render/written-section.ts
import { createHash } from "node:crypto";

// src/render/written-text.ts
import { posix } from "node:path";
var MENTION = /(?<![\w`/.\\-])@([a-z\d][\w-]{0,38})((?:[/.][\w-]+)*)/gi;
var FORMULA = /(?<![^\s(])\$\$?[^\s$](?:[^$]{0,200}[^\s$/])?\$(?!\w)|^\$\$$/m;
var CREDIT = /(?:\b(?:thanks?|thx|kudos|credits?|props|cc|contribut\w+|grateful|courtesy|shout[- ]?outs?)\b[^\n]{0,200}|\b(?:by|from|via):? +(?:@[\w-]+(?:,? +(?:and +|& +)?))*|[([] ?(?:[^()]{0,200}[,;] ?)?|\| *|(?:^|[.)\]]|[-–—]|#\d+,?) +(?:@[\w-]+,? +(?:and +)?)*)[*_]{0,2}$/i;
var announcesThanks = (text) => /\b(?:thanks?|contributors|credits|acknowledg\w+|authors)\b/i.test(text);
function blocksOf(markdown) {
  if (/<details\b/i.test(markdown) || !isSafeToParse(markdown)) return [markdown];
  return parseMarkdown(markdown).children.map(
    ({ position }) => markdown.slice(position?.start.offset, position?.end.offset)
  );
}
function fitForPage(markdown, source) {
  if (!isSafeToParse(markdown)) return printMarkdown([{ type: "code", value: markdown }]);
  const hasTwoDollars = markdown.indexOf("$") !== markdown.lastIndexOf("$");
  let fitted = "";
  let done = 0;
  const replace = (start2, end, text) => {
    fitted += markdown.slice(done, start2) + text;
    done = end;
  };
  visit(parseMarkdown(markdown), (node, _, parent) => {
    const [start2, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    const written = markdown.slice(start2, end);
    if (node.type === "text") {
      const joined = joinLines(hasTwoDollars ? withoutFormulas(written, source) : written);
      replace(
        start2,
        end,
        parent?.type === "link" ? joined : withDecoratorsAsCode(joined, markdown.slice(Math.max(0, start2 - 300), start2), source)
      );
    } else if (node.type === "inlineCode") replace(start2, end, written.replace(/\n[ \t>]*/g, " "));
    else if (node.type === "html")
      replace(start2, end, withAbsoluteAttributes(withoutComments(written), source));
    else if (node.type === "link" || node.type === "image") return absoluteLink(node, written, start2);
    return void 0;
  });
  function absoluteLink(node, written, start2) {
    const at = written.lastIndexOf(node.url);
    const url = absoluteUrl(node.url, node.type === "image" ? "raw" : "blob", source);
    if (at < 0 || url === node.url) return void 0;
    replace(
      start2,
      start2 + written.length,
      joinLines(written.slice(0, at)) + url + written.slice(at + node.url.length)
    );
    return SKIP;
  }
  return escapeCode(closeFolds(fitted + markdown.slice(done))).trim();
}
var joinLines = (text) => text.replace(/(?<!^\[![A-Z]{3,9}\])[ \t]*\n[ \t>]*/g, " ");
var withoutFormulas = (text, { path }) => /\.(?:md|markdown|mdx)$/i.test(path) && FORMULA.test(text) ? text : text.replace(/\\.|\$/g, (found) => found === "$" ? "\\$" : found);
function withDecoratorsAsCode(text, before, { people, isThanks }) {
  return text.replace(MENTION, (mention, login, rest, at) => {
    const lead = (before + text.slice(0, at)).slice(-300).replace(/\s+/g, " ");
    const isPerson = rest === "" && (isThanks === true || people.has(login.toLowerCase()) || CREDIT.test(lead));
    return isPerson ? mention : `\`${mention}\``;
  });
}
var withAbsoluteAttributes = (html, source) => html.replace(
  /\b(src|href)="([^"]*)"/g,
  (_, name, url) => `${name}="${absoluteUrl(url, name === "src" ? "raw" : "blob", source)}"`
);
function absoluteUrl(url, view, { repository, revision, path }) {
  if (!repository || url === "" || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return url;
  const target = url.startsWith("#") ? path + url : url.startsWith("/") ? url.slice(1) : posix.join(posix.dirname(path), url);
  const base = `${repository.url}/${repository.forge === "gitlab" ? "-/" : ""}${view}/${encodeURIComponent(revision).replaceAll("%2F", "/")}/`;
  return escapeUrl(new URL(`./${target}`, base).href);
}
function closeFolds(markdown) {
  const tags = markdown.replace(/`[^`]*`/g, "");
  const open = (tags.match(/<details\b/gi)?.length ?? 0) - (tags.match(/<\/details>/gi)?.length ?? 0);
  return markdown + "\n\n</details>".repeat(Math.max(0, open));
}

// src/render/written-section.ts
var IMPORTANCE = 1e5;
function writtenParts({ path, items }, release) {
  const source = {
    repository: release.repository,
    revision: release.tagExists ? release.tag : release.head,
    path,
    people: new Set(release.changes.flatMap(({ authors }) => authors.map(personKey)))
  };
  const uniqueKey = keyMaker();
  const taken = /* @__PURE__ */ new Set();
  const parts = [];
  let above = [];
  let section = null;
  let leadIn = "";
  function toEntries({ isEntry, markdown, changes, isImportant: isImportant2, headings }) {
    const isThanks = [headings.at(-1) ?? "", leadIn].some(announcesThanks);
    const text = fitForPage(markdown, { ...source, isThanks });
    const own = isEntry ? changes.filter((id) => !taken.has(id)) : [];
    for (const id of own) taken.add(id);
    return (isEntry ? [asOneItem([`- ${text}`])] : blocksOf(text)).map((block) => ({
      key: own[0] ?? uniqueKey(hashOfWords(block)),
      changes: own,
      markdown: block,
      importance: isImportant2 ? Infinity : IMPORTANCE
    }));
  }
  for (const item of items) {
    const { headings } = item;
    const firstNew = headings.findIndex((title, at) => title !== above[at]);
    if (!section || firstNew >= 0 || headings.length < above.length) {
      const fresh = headings.slice(firstNew < 0 ? -1 : firstNew).map((title, at, all) => ({
        key: uniqueKey(wordsOf(title).slice(0, 24).replaceAll(" ", "-")),
        markdown: `${"#".repeat(Math.min(6, 2 + headings.length - all.length + at))} ${fitForPage(title, source)}`
      }));
      const { key, markdown: opening } = fresh.pop() ?? { key: uniqueKey(""), markdown: "" };
      leadIn = "";
      section = { kind: "section", key, opening, closing: "", entries: [] };
      parts.push(...fresh.map((heading) => ({ kind: "passage", ...heading })), section);
    }
    above = headings;
    section.entries.push(...toEntries(item));
    if (!item.isEntry)
      leadIn = /[:…]$|\.{3}$/.test(item.markdown) ? item.markdown.slice(item.markdown.lastIndexOf("\n\n") + 1) : "";
  }
  return parts;
}
var hashOfWords = (markdown) => createHash("sha256").update(wordsOf(withoutReferences(markdown).replace(/https?:\S+/g, ""))).digest("base64url").slice(0, 6);
function keyMaker() {
  const uses = /* @__PURE__ */ new Map();
  return (name) => {
    const earlier = uses.get(name) ?? 0;
    uses.set(name, earlier + 1);
    return `written-${name}${earlier > 0 ? `-${earlier}` : ""}`;
  };
}

// src/render/document.ts
var MOST_REVIEWS_NAMED = 5;
function renderDocument(notes, { links }) {
  const link = linker(notes.release, links);
  const { drafter } = notes.config;
  const { above, sections, below } = drafter ? drafterLayout(notes, drafter, link) : ownLayout(notes, link, links);
  const passages = (texts) => Object.entries(texts).flatMap(([key, markdown]) => markdown ? [{ kind: "passage", key, markdown }] : []);
  const prose = (at) => notes.prose.filter(({ position }) => position === at).flatMap((each) => passages({ [each.key]: printProse(each) }));
  const withTally = (part) => part.kind === "passage" && part.key === "opening" && notes.tally && !drafter ? { ...part, tally: notes.tally } : part;
  return [
    ...passages(above).map(withTally),
    ...prose("opening"),
    ...sections,
    ...passages(below),
    ...prose("end")
  ];
}
function ownLayout(notes, link, style) {
  const { release, config } = notes;
  const { header = "", footer = "", templates } = config;
  const heading = (title) => renderTemplate(templates.heading ?? "## {{title}}", { title });
  const opening = ({ title, folded, entries }) => folded ? foldOpening(`${escapeHtml(title)} (${entries.length})`) : heading(title);
  const print = (entry) => printEntry(notes.soleAuthor ? { ...entry, authors: [] } : entry, notes, link);
  const sections = notes.sections.map((section) => sectionPart(section, opening(section), print));
  const firstFold = notes.sections.findLastIndex(({ folded, key }) => !folded || isRestOfSection(key)) + 1;
  const written = release.writtenSection ? writtenParts(release.writtenSection, release) : [];
  if (config.show["other-changes"] && written.length + firstFold > 0 && firstFold < sections.length)
    sections.splice(firstFold, 0, {
      kind: "passage",
      key: "other-changes",
      markdown: heading("Other changes")
    });
  if (notes.thanks.length > 0) {
    const entries = notes.thanks.map((thanks) => thanksPart(thanks, link));
    sections.push({
      kind: "section",
      key: "contributors",
      opening: heading(notes.thanksTitle),
      closing: "",
      entries
    });
  }
  return {
    above: {
      header: renderTemplate(header, releaseValues(release)),
      opening: printTitle((notes.tally && openingLine(notes.tally)) ?? "")
    },
    sections: [...written, ...sections],
    below: {
      author: printSoleAuthor(notes, link),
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
function printSoleAuthor({ soleAuthor, thanks }, link) {
  if (!soleAuthor || thanks.some(({ person }) => personKey(person) === personKey(soleAuthor))) return "";
  return `**Author**: ${link.person(soleAuthor)}`;
}
function printCompareLink({ release, config }, style) {
  const url = compareUrl(release);
  const isWritten = release.writtenSection?.items.some(({ markdown }) => markdown.includes(url));
  if (url === "" || isWritten || !config.show["compare-link"]) return "";
  const range = [release.previousTag, release.tag].filter(Boolean).join("...");
  return `**Full changelog**: ${style === "full" ? printLink(printTitle(range), url) : escapeUrl(url)}`;
}

// src/pipeline/pushed-tag.ts
async function reasonToSkipTag({ history }, pushed) {
  const tags = await history.tags();
  const tag = parseTag(pushed);
  const family = readFamilies(tags).get(tag?.family ?? "") ?? [];
  if (tag && (isMoving(tag, tags) || await movesWithPatches(history, tag, family)))
    return `${pushed} is a moving tag, not a release`;
  return tags.includes(pushed) ? null : `the tag ${pushed} no longer exists`;
}
async function movesWithPatches(history, tag, family) {
  const patches = patchesOf(tag, family);
  if (patches.length === 0) return false;
  const [sha, ...shas] = await history.resolve([tag, ...patches].map(({ name }) => tagRef(name)));
  return typeof sha === "string" && shas.includes(sha);
}

// src/pipeline/choose-target.ts
async function chooseTarget(project, request, tags, families) {
  const { version = "auto", prefix = null } = request;
  const head = request.head ?? { revision: project.head.sha, branch: project.head.branch };
  const word = BUMP_WORDS.find((each) => each === version.toLowerCase());
  function named(name) {
    const tag = parseTag(name);
    if (!tag) {
      throw new UsageError(
        `"${version}" is not a version. Give a tag or a version, such as v1.2.0, or one of auto, patch, minor and major.`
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

// src/pipeline/lettered-tags.ts
async function findLetteredAlphas(history, tags) {
  const names = new Set(tags);
  const lettered = tags.filter((name) => /\.\d+a$/.test(name)).flatMap((name) => parseTag(name) ?? []);
  const newest = lettered.filter(({ name }) => names.has(name.slice(0, -1))).sort(compareTags).at(-1);
  if (!newest) return /* @__PURE__ */ new Set();
  const isAlpha = await history.firstContained(tagRef(newest.name.slice(0, -1)), [tagRef(newest.name)]) !== null;
  return new Set(lettered.filter(({ family }) => isAlpha && family === newest.family).map(({ name }) => name));
}

// src/pipeline/choose-range.ts
var MOST_TAGS_RESOLVED = 100;
async function chooseRange(project, request) {
  const { history, log } = project;
  log.progress("Choosing the range");
  const tags = await history.tags();
  const { version = "" } = request;
  const isPlainTag = tags.includes(version);
  const revision = isPlainTag ? tagRef(version) : request.head?.revision ?? project.head.sha;
  const [layout, alphas] = await Promise.all([
    readLayout(project, tags, parseTag(version), revision),
    findLetteredAlphas(history, tags)
  ]);
  const families = readFamilies(
    tags.filter((name) => name === version || !alphas.has(name)),
    layout?.projectPrefixes
  );
  const prefix = request.prefix ?? (isPlainTag ? null : drafterTagPrefix(await project.config()));
  const target = await chooseTarget(project, { ...request, prefix }, tags, families);
  const given = request.previous === void 0 ? null : findNamedStart(request.previous, target, tags, families);
  const prereleases = target.tag ? [] : unfinishedPrereleases(target.family, target.candidates[0]).slice(0, MOST_TAGS_RESOLVED);
  const [{ start: start2, commits }, prereleaseShas, scope] = await Promise.all([
    given ? takeStart(project, given, target) : findStart(project, target),
    history.resolve(prereleases.map(({ name }) => tagRef(name))),
    request.paths?.length ? null : releaseScope(project, target, families, layout)
  ]);
  log.info(
    start2 ? `Starting from ${start2.name}: ${start2.reason}.` : "No earlier version is tagged, so the notes cover all history."
  );
  const [head] = commits.length > 0 ? tipsOf(commits) : await headCommit(project, target.revision);
  if (!head) throw new UnknownRevisionError(target.revision);
  const passedOver = given ? 0 : target.candidates.findIndex(({ name }) => name === start2?.name);
  const lastStable = target.candidates.slice(Math.max(0, passedOver)).find(isStable) ?? null;
  const series = prereleases.find((_, at) => commits.some(({ sha }) => sha === prereleaseShas[at])) ?? null;
  const paths = scope ? await withEarlierFolder(project, scope, target, start2) : { paths: request.paths ?? [], pathsFrom: "user" };
  const hasOwnNumbers = !isSharedVersion(target, families);
  return { target, start: start2, lastStable, series, hasOwnNumbers, head, commits, ...paths };
}
var isSharedVersion = ({ tag, candidates: [previous], prefix }, families) => [...families.values()].flat().some((other) => other.prefix !== prefix && [tag?.version, previous?.version].includes(other.version));
async function headCommit({ history }, revision) {
  const [sha] = await history.resolve([revision]);
  return sha ? history.commits([sha]) : [];
}
function findNamedStart(previous, target, tags, families) {
  const typed = parseTag(previous);
  const name = tags.includes(previous) || !typed ? previous : tagMeantBy(typed, families, target.prefix || null).name;
  return tags.includes(name) ? { name, revision: tagRef(name) } : { name: previous, revision: previous };
}
async function takeStart({ history }, { name, revision }, target) {
  const [[sha], { commits, mergeBase }] = await Promise.all([
    history.resolve([revision]),
    history.range(revision, target.revision)
  ]);
  if (!sha) throw new UnknownRevisionError(name);
  const previous = target.family.find((tag) => tag.name === name);
  const isHigher = previous && target.tag && compareVersions(previous, target.tag) >= 0;
  const isAncestor = mergeBase === sha;
  const isLater = commits.length === 0 ? isHigher || !isAncestor : isHigher && !isAncestor;
  if (isLater) {
    throw new UsageError(
      `The previous version, ${name}, does not come before ${target.tag?.name ?? "the commit to release"}. Give an earlier tag as \`previous\`, or leave it out.`
    );
  }
  return { start: { name, sha, reason: "it was named as the start", isGiven: true }, commits };
}
async function findStart({ history }, target) {
  let { candidates, reason } = target;
  for (; ; ) {
    const [best, ...lower] = candidates;
    if (!best) return { start: null, ...await history.range(null, target.revision) };
    const [{ commits, mergeBase }, [sha, ...shas], isMovingTag] = await Promise.all([
      history.range(tagRef(best.name), target.revision),
      history.resolve(candidates.slice(0, MOST_TAGS_RESOLVED).map(({ name }) => tagRef(name))),
      movesWithPatches(history, best, target.family)
    ]);
    if (!sha) throw new UnknownRevisionError(best.name);
    if (isMovingTag) {
      candidates = lower;
      continue;
    }
    const after = mergeBase === null ? new Set(commits.map((commit) => commit.sha)) : descendantsOf([mergeBase], commits);
    if (target.exists) for (const tip of tipsOf(commits)) after.delete(tip.sha);
    const later = shas.findIndex((other) => other !== null && after.has(other));
    if (later < 0) return { start: { name: best.name, sha, reason, isGiven: false }, commits };
    candidates = lower.slice(later);
    reason = `it was tagged after ${best.name}, which seems to be tagged by mistake`;
  }
}

// src/pipeline/run-checks.ts
import { posix as posix2 } from "node:path";

// src/versions/bump.ts
var RANKS = ["none", "patch", "minor", "major"];
var exceeds = (bump, other) => RANKS.indexOf(bump) > RANKS.indexOf(other);
function bumpFor(change, last) {
  if (!isListed(change)) return "none";
  if (change.breaking) return last && numberAt(last, 0) > 0 ? "major" : "minor";
  if (change.folded !== null && change.evidence === "words") return "patch";
  const notes = [change, ...change.moreNotes ?? []];
  const isNew = change.joins === null && notes.some(({ category }) => ["feature", "deprecation"].includes(category));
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
  const reasons = tooMuch.map((change) => ({
    bump: bumpFor(change, from),
    name: `${change.id} (${change.breaking ? "breaking" : change.category})`
  }));
  const section = release.sectionBump;
  if (section && exceeds(section.bump, promised) && !reasons.some(({ bump }) => !exceeds(section.bump, bump)))
    reasons.push({ bump: section.bump, name: `its section of ${section.path}` });
  return verdictOn(reasons, (all) => {
    const needed = all.some(({ bump }) => bump === "major") ? "major" : "minor";
    return `${release.tag} is a ${promised} release after ${from.name}, but it should be a ${needed} release because of ${nameSome(all.map(({ name }) => name))}.`;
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
  const paths = MANIFEST_NAMES.map((name) => posix2.join(folder, name));
  const files = await history.readFiles(range.head.sha, paths);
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
    later.filter(({ subject, body }) => /revert/i.test(subject + body)),
    "none"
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
function firstContributions(firstTimers, classified) {
  const byId = new Map(classified.map((change) => [change.id, change]));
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

// src/pipeline/read-changelog.ts
import { posix as posix3 } from "node:path";

// src/written/section-finder.ts
var MOST_SECTIONS = 60;
var STARTS_WITH_VERSION = /^\W*(?:v|version |release )?\d/i;
function findSections(changelogs, span) {
  const found = changelogs.map((changelog) => sectionsIn(changelog, span));
  const isExact = ({ version }) => span.upTo !== null && compareVersions(version, span.upTo) === 0;
  return found.find((sections) => sections.some(isExact)) ?? found.find((sections) => sections.length > 0) ?? [];
}
function sectionsIn(changelog, span) {
  const { after, upTo } = span;
  const { path } = changelog;
  const isInSpan = (version) => (!after || compareVersions(version, after) > 0) && (!upTo || compareVersions(version, upTo) <= 0);
  const isShared = isSharedChangelog(changelog, span);
  const own = changelog.sections.filter((section) => isOfPackage(section, span.prefix, isShared));
  const isWhole = upTo && own.length === 0 && isFileOf(path, upTo.version) && !changelog.text.includes("<!-- draftwright:");
  const found = isWhole ? [{ path, version: upTo, items: readItems(withoutFrontMatter(changelog.text), changelog) }] : own.flatMap(
    (section) => section.tag && !section.isOurs && isInSpan(section.tag) ? { version: section.tag, section } : []
  ).sort((a, b) => compareVersions(b.version, a.version)).slice(0, MOST_SECTIONS).map(({ version, section }) => ({ path, version, items: readSection(section, changelog) }));
  return found.filter(({ items }) => hasEntries(items));
}
var TELLS_OF_A_CHANGE = /^(?:add|fix|improv|remov|deprecat|dropp?)(?:ed|e?s|e)? |\b(?:now|no longer)\b/i;
var hasEntries = (items) => items.some(isRealEntry) || items.flatMap(({ numbers }) => numbers).length > 1 || items.flatMap(({ markdown }) => markdown.split("\n\n")).filter((text) => TELLS_OF_A_CHANGE.test(text)).length > 1;
function isSharedChangelog({ path, sections }, { after, folder, hasOwnNumbers }) {
  if (folder === "" || path.startsWith(`${folder}/`)) return false;
  const isPrevious = ({ tag, title }) => tag !== null && after !== null && compareVersions(tag, after) === 0 && STARTS_WITH_VERSION.test(title);
  return !(hasOwnNumbers && sections.some(isPrevious));
}
function isOfPackage({ title, tag }, prefix, isShared) {
  const name = packageNameOf(prefix).replace(/^.*\//, "").toLowerCase();
  if (isShared)
    return title.toLowerCase().split(/[^\w-]+|-v?(?=\d)/).includes(name);
  const headed = packageNameOf(tag?.prefix ?? "").replace(/^.*\//, "").toLowerCase();
  return headed === "" || name === "" || headed === name;
}
var sectionOfVersion = (sections, version) => {
  const wanted = parseTag(version);
  return sections.find((section) => wanted && compareVersions(section.version, wanted) === 0);
};

// src/pipeline/read-changelog.ts
var MOST_FILES2 = 4;
var LONGEST_PATH = 400;
var USUAL_NAMES = ["CHANGELOG.md", "CHANGES.md", "CHANGES.rst", "HISTORY.md", "NEWS.md", "NEWS"];
async function readChangelogs(project, range) {
  try {
    const files = await readThroughLinks(project, range.head.sha, await findChangelogs(project, range));
    const mayBeCopied = (await project.config())["written-notes"];
    return files.map(([path, bytes]) => {
      const { text, encoding } = decodeProse(bytes);
      if (encoding === "latin1" && mayBeCopied)
        project.log.notice(`${path} is not in UTF-8, so check the letters in the notes. Save it as UTF-8.`);
      return readChangelog(path, text, project.repository?.name ?? null);
    });
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    project.log.notice(`The changelog could not be read. ${error.message}`);
    return [];
  }
}
async function readThroughLinks({ history }, revision, paths) {
  const files = await history.readFiles(revision, paths);
  const targets = paths.map((path) => {
    const start2 = Buffer.from(files.get(path)?.subarray(0, LONGEST_PATH) ?? []).toString();
    return /^[\w./@-]+$/.test(start2) ? posix3.join(posix3.dirname(path), start2) : path;
  });
  const unread = targets.filter((path) => !paths.includes(path));
  const linked = unread.length > 0 ? await history.readFiles(revision, unread) : null;
  return unique(targets).flatMap((path) => {
    const bytes = files.get(path) ?? linked?.get(path);
    return bytes ? [[path, bytes]] : [];
  });
}
function sectionsOfRange(changelogs, { target, start: start2, lastStable, hasOwnNumbers, paths }, log) {
  const sections = findSections(changelogs, {
    after: parseTag(start2?.name ?? "") ?? lastStable,
    upTo: target.tag,
    prefix: target.prefix,
    folder: packageFolder(target.prefix, paths),
    hasOwnNumbers
  });
  const version = target.tag?.version;
  const unread = changelogs.find((changelog) => isUnreadable(changelog, version));
  if (unread && sections.length === 0)
    log.notice(
      `${unread.path} is not used, because no heading of a version was found in it. Write headings such as "## ${version ?? "1.2.0"}".`
    );
  return sections;
}
var isUnreadable = ({ sections, text }, version) => sections.length === 0 && (text.includes("\0") || version !== void 0 && text.includes(version));
async function findChangelogs(project, { target, paths, head }) {
  const folder = packageFolder(target.prefix, paths);
  const [config, files] = await Promise.all([
    project.config(),
    project.history.listFiles(head.sha).catch((error) => {
      if (error instanceof DraftwrightError) return USUAL_NAMES.map((name) => posix3.join(folder, name));
      throw error;
    })
  ]);
  const named = config.prepare.changelog;
  const isMainPackage = (path) => posix3.basename(posix3.dirname(path)) === project.repository?.name;
  const mainPackages = packageNameOf(target.prefix) === "" ? unique(files.filter(isMainPackage).map((path) => posix3.dirname(path))) : [];
  return unique([
    ...typeof named === "string" ? [posix3.join(folder, named)] : [],
    ...[folder, ...mainPackages.slice(0, MOST_FILES2)].flatMap((each) => changelogsIn(files, each)).slice(0, MOST_FILES2),
    ...target.tag ? versionFilesIn(files, folder, target.tag.version).slice(0, 1) : [],
    // Packages may share the changelog at the root.
    ...folder === "" ? [] : changelogsIn(files, "").slice(0, 1)
  ]);
}

// src/pipeline/prefetch.ts
var FEW_AUTHORS = 25;
var FEW_DIRECT_COMMITS = 10;
var start = (request) => void ignoreUnhandled(request);
function prefetchForRequest(project, { version, previous }) {
  start(project.config());
  start(project.releases());
  if (!version || !parseTag(version)) return;
  start(readLaterCommits(project, tagRef(version)));
  if (previous && parseTag(previous)) {
    start(project.history.range(tagRef(previous), tagRef(version)));
    start(project.history.resolve([tagRef(previous), tagRef(version)]));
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
function prefetchNoteWriters(project, range, changes) {
  const ask = async () => {
    if ((await project.config())["written-notes"])
      await commitsInNotePlaces(project.history, range, [], await findChangelogs(project, range));
  };
  if (project.github && changes.filter(lacksFiles).length > FEW_DIRECT_COMMITS) start(ask());
}
var prefetchCheckFacts = (project, range) => ignoreUnhandled(readCheckFacts(project, range));

// src/changelog/prepared-wording.ts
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
  const [, scope = null, words = ""] = /^(?:\*\*Breaking:\*\* )?(?:\*\*([\w@/., -]+):\*\* )?(.*)/.exec(withoutReferences2(line, all)) ?? [];
  if (!host || words === "") return [];
  const details = rest.join("\n").trim();
  const wording = host.breaking ? { note: words, migration: details || null } : { note: [words, details].filter(Boolean).join("\n\n") };
  return [
    { ...host, ...wording, scope, noteSource: "changelog" },
    ...others.map((other) => ({ ...other, joins: host.id }))
  ];
}
function withoutReferences2(line, changes) {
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

// src/written/section-notes.ts
var hasOwnLayout = ({ sections, templates, drafter, components }) => drafter !== void 0 || sections.length > 0 || Object.keys({ ...templates, ...components }).length > 0;
var isImportant = ({ breaking, category }) => breaking || category === "security";
var PREFIXED = /^[a-z]+(?:\([^()]*\))?!?: /;
var isCommitLog = ({ items }) => items.length > 1 && items.every(
  ({ markdown, headings, shas }) => headings.length === 0 && shas.length > 0 && PREFIXED.test(markdown)
);
function isLastStep({ items }, { itemsOf }, changes) {
  const onlyEarlier = changes.filter(
    (change) => change.inChangelog === "covered" && !itemsOf.has(change) && !isMaintenance(change.category)
  );
  return items.every(({ type }) => type === "entry") && onlyEarlier.length > itemsOf.size / 2;
}
function sectionAsNotes(section, changes, config, log) {
  const { path } = section;
  reportMissed(path, changes, log);
  const coverage = findCoverage(section.items, changes);
  if (hasOwnLayout(config) || isCommitLog(section) || isLastStep(section, coverage, changes)) {
    reportUnshown(section, coverage, log);
    return null;
  }
  log.info(`The notes are this version's section of ${path}.`);
  const changesOf = groupBy(
    [...coverage.itemsOf].flatMap(([{ id }, items2]) => items2.map((item) => ({ id, item }))),
    ({ item }) => item
  );
  const items = section.items.filter((item) => item.type === "prose" || isRealEntry(item)).map((item) => ({
    isEntry: item.type === "entry",
    markdown: item.markdown,
    headings: item.headings.map(({ title }) => title),
    isImportant: isImportant(item),
    changes: changesOf.get(item)?.map(({ id }) => id) ?? []
  }));
  return { path, items };
}
function reportUnshown({ path, items }, { itemsOf }, log) {
  const shown = new Set([...itemsOf.values()].flat());
  const lost = items.filter((item) => isRealEntry(item) && isImportant(item) && !shown.has(item));
  if (lost.length > 0)
    log.warn(
      `These breaking or security entries of ${path} cite no change of this release, so the notes lack them: ${nameSome(lost.map(({ markdown }) => `"${markdown.slice(0, 80)}"`))}. Add them to the draft, or cite their pull requests.`
    );
}
function reportMissed(path, changes, log) {
  const missed = changes.filter((change) => hasEntry(change) && change.inChangelog !== "covered");
  const named = (some) => nameSome(
    some.map(({ id, title }) => `${id} (${title.slice(0, 80)})`),
    20
  );
  const important = missed.filter(isBreakingOrSecurity);
  if (important.length > 0)
    log.warn(
      `${path} does not cite these breaking or security changes, so the notes add them: ${named(important)}.`
    );
  const likely = missed.filter(
    (change) => !isBreakingOrSecurity(change) && !isMaintenance(change.category) && !change.unsure && change.folded === null && !shipsNothing(change) && change.inChangelog !== "resembled"
  );
  if (likely.length > 0) log.notice(`${path} may miss these features and fixes: ${named(likely)}.`);
}
function bumpOfSection(section, last) {
  const entries = section?.items.filter(isRealEntry) ?? [];
  if (entries.some(({ breaking }) => breaking)) return last && numberAt(last, 0) > 0 ? "major" : "minor";
  return entries.some(({ category }) => category === "feature" || category === "deprecation") ? "minor" : "none";
}

// src/merge/published-edits.ts
function readEntryEdits(body) {
  if (body.search(MARKER) < 0) return null;
  try {
    return editsIn(readBody(toLf(body), [], {}));
  } catch (error) {
    if (error instanceof DraftwrightError) return [];
    throw error;
  }
}
function editsIn({ before, inside, after, matching }) {
  const entries = matching.allTracked.filter(
    (tracked) => tracked.ids.length > 0 && kindOf(tracked) === "entry"
  );
  if (!entries.some((tracked) => matching.matches.has(tracked))) return [];
  const blocks = [...before, ...inside, ...after];
  const groups = groupsOf(blocks, matching);
  const titles = titlesAbove(blocks);
  const cited = new Set(blocks.flatMap(({ text }) => citedIds(text)));
  return entries.flatMap((tracked) => {
    const [change = ""] = tracked.ids;
    const from = sectionKeyOf(tracked.group);
    const [block] = matching.matches.get(tracked)?.blocks ?? [];
    if (!block) return tracked.ids.some((id) => cited.has(id)) ? [] : [{ change, from, to: null }];
    const to = titles.get(block);
    return to && sectionKeyOf(groups.get(block) ?? "") !== from ? [{ change, from, to }] : [];
  });
}
function titlesAbove(blocks) {
  let title = "";
  return new Map(
    blocks.map((block) => {
      const summary = /<summary>(.{1,200}?)(?: \(\d+\))?<\/summary>/.exec(block.text)?.[1];
      if (block.kind === "unfold") title = "";
      else if (block.kind === "heading") title = block.text.replace(/^#+ /, "");
      else title = summary ?? title;
      return [block, title];
    })
  );
}

// src/learn/earlier-notes.ts
function readEarlierNotes(tag, sources) {
  const body = sources.bodies.get(tag.name) ?? "";
  const edits = readEntryEdits(body);
  const published = readReleaseBody(body, sources.repositoryName);
  const section = changelogItems(tag, sources.changelogs);
  return {
    tag,
    lists: [edits === null ? published : [], section].filter(hasList),
    edits: edits ?? [],
    page: [published, section].find(hasList) ?? []
  };
}
var hasList = (items) => items.some(isRealEntry);
function changelogItems(tag, changelogs) {
  for (const changelog of changelogs) {
    const section = changelog.sections.find(
      ({ tag: named }) => named?.version === tag.version && [tag.prefix, ""].includes(named.prefix)
    );
    if (section) return section.isOurs ? [] : readSection(section, changelog);
  }
  return [];
}
var citesAnything = ({ numbers, shas }) => numbers.length + shas.length > 0;
var namesChanges = ({ lists, edits }) => edits.length > 0 || lists.some((items) => items.some((item) => isRealEntry(item) && citesAnything(item)));

// src/learn/similarity.ts
var ALIKE_FROM = 0.2;
function similarityIndex(items) {
  const holders = groupBy(
    items.flatMap((item) => [...item.features].map(([name, strength]) => ({ item, name, strength }))),
    ({ name }) => name
  );
  const rarity = (name) => Math.log(1 + items.length / (holders.get(name)?.length ?? items.length));
  const lengthOf = (features) => Math.hypot(...[...features].map(([name, strength]) => strength * rarity(name)));
  const lengths = new Map(items.map((item) => [item, lengthOf(item.features)]));
  return (features) => {
    const products = /* @__PURE__ */ new Map();
    for (const [name, strength] of features) {
      const factor = strength * rarity(name) ** 2;
      for (const holder of holders.get(name) ?? [])
        products.set(holder.item, (products.get(holder.item) ?? 0) + factor * holder.strength);
    }
    const least = ALIKE_FROM * lengthOf(features);
    return items.filter((item) => (products.get(item) ?? 0) > least * (lengths.get(item) ?? 0));
  };
}

// src/learn/habits.ts
var MOST_LESSONS = 300;
var FIT = { epochs: 5, learningRate: 0.07, damping: 0.05 };
var BIAS = 4;
var CORRECTION_WEIGHT = 8;
var FOLDER_DEPTH = 3;
function learnHabits(lessons, global = globalWeights()) {
  const known = lessons.map((lesson) => ({ lesson, features: ownFeatures(lesson.signals) }));
  const examples = known.map(({ lesson: { signals, outcome, isCorrection }, features: own }) => {
    const features = modelFeatures(signals);
    const example = { answers: answersTo(outcome), offsets: globalLogOdds(features, global) };
    return isCorrection ? { ...example, features: own, weight: CORRECTION_WEIGHT } : { ...example, features: allFeatures(features, own) };
  });
  const weights = fit(examples, FIT);
  const findSimilar = similarityIndex(known);
  return (signals, features, logOdds) => {
    const own = ownFeatures(signals);
    const similar = findSimilar(own).map(({ lesson }) => lesson);
    return {
      logOdds: addLogOdds(logOdds, allFeatures(features, own), weights),
      precedent: (category) => describe(similar.filter(({ outcome }) => agrees(outcome, category)))
    };
  };
}
function describe(lessons) {
  const [largest] = [...groupBy(lessons, whatWasDone)].sort(([, a], [, b]) => b.length - a.length);
  return largest ? `like ${count(largest[1].length, "earlier change")} that you ${largest[0]}` : null;
}
function whatWasDone({ outcome, heading, isCorrection }) {
  if (outcome === "unlisted") return isCorrection ? "deleted from the draft" : "did not list";
  if (heading === null) return `listed as ${outcome}`;
  return `${isCorrection ? "moved to" : "listed under"} ${heading}`;
}
var allFeatures = (global, own) => new Map([...global, ...own, ["bias", BIAS]]);
function ownFeatures({ change, title }) {
  const words = change.title.slice(0, TITLE_LENGTH).toLowerCase().match(new RegExp("\\p{L}[\\p{L}\\d_]*", "gu")) ?? [];
  const paths = (change.files ?? []).slice(0, MOST_FILES).map(({ path }) => path).filter((path) => fileKind(path) !== "changelog");
  const [author] = change.authors;
  return toFeatures([
    spread(0.8, 0.25, "word", words),
    [0.6, [`opening ${words.slice(0, 2).join(" ")}`]],
    [1, title.scope ? [`scope ${title.scope.toLowerCase()}`] : []],
    [1, title.prefix ? [`own prefix ${title.prefix.name.toLowerCase()}`] : []],
    [1, author?.bot ? [`bot ${author.login ?? author.name}`] : []],
    spread(1, 0.5, "folder", paths.flatMap(foldersOf)),
    spread(0.8, 0.5, "path", paths)
  ]);
}
function foldersOf(path) {
  const names = path.split("/").slice(0, -1).slice(0, FOLDER_DEPTH);
  return names.map((_, at) => names.slice(0, at + 1).join("/"));
}

// src/learn/headings.ts
var RECENT_RELEASES = 6;
var FEWEST_AGREEING = 2;
var PLAIN_TITLE = /^(?:[\p{L}\p{M}\p{Extended_Pictographic}\d ,&/'’:+-]|\u200d|(?<=[a-z])_(?=[a-z])){1,50}$/u;
var GENERAL_WORD = {
  breaking: /breaking|incompatib/i,
  feature: /feat|add|enhanc|improve|minor|function|^\W*new\W*$/i,
  docs: /\bdoc/i,
  chore: /chore|internal|maintenance|housekeeping|misc/i
};
function plainTitle(markdown) {
  const bare = markdown.slice(0, 200).replace(/\*|__|<\/?(?:b|strong)>/g, "").trim();
  const title = /:[\w+-]+:$/.test(bare) ? bare : bare.replace(/:$/, "").trim();
  return PLAIN_TITLE.test(title) ? title : null;
}
function headingOf({ headings, category }) {
  const heading = headings.findLast(({ title }) => kindOf2(title).category === category);
  return heading ? plainTitle(heading.title) : null;
}
function learnHeadings(pages) {
  const recent = pages.filter((items) => items.length > 0).slice(0, RECENT_RELEASES);
  const layouts = recent.map(layoutOf).filter((layout) => layout.length > 0);
  if (layouts.length * 2 <= recent.length) return [];
  const agreed = [...groupBy(layouts.flat(), ({ category }) => category).values()].flatMap((uses) => {
    const majority = [...groupBy(uses, ({ title }) => title).values()].find(
      ({ length }) => length >= FEWEST_AGREEING && length * 2 > uses.length
    );
    return majority?.[0] ?? [];
  });
  return inAgreedOrder(agreed, layouts);
}
function layoutOf(items) {
  const titles = unique(
    items.filter(isRealEntry).flatMap(({ headings: headings2 }) => headings2.map(({ title }) => title))
  );
  const headings = titles.flatMap((written) => {
    const title = plainTitle(written);
    const kind = kindOf2(written);
    const category = kind.breaking ? "breaking" : kind.category;
    return title && category && GENERAL_WORD[category]?.test(title) !== false ? [{ category, title }] : [];
  });
  const byCategory = groupBy(headings, ({ category }) => category);
  return uniqueBy(
    headings.filter(
      ({ category, title }) => byCategory.get(category)?.length === 1 || topicOf(title) === category
    ),
    ({ category }) => category
  );
}
function inAgreedOrder(headings, layouts) {
  const timesAbove = (upper, lower) => layouts.filter((layout) => {
    const placeOf = (heading) => layout.findIndex(({ category }) => category === heading.category);
    return placeOf(upper) >= 0 && placeOf(upper) < placeOf(lower);
  }).length;
  const othersAbove = (heading) => headings.filter((other) => timesAbove(other, heading) > timesAbove(heading, other)).length;
  const rank = ({ category }) => CATEGORIES.findIndex((each) => each === category);
  const [next] = headings.toSorted((a, b) => othersAbove(a) - othersAbove(b) || rank(a) - rank(b));
  return next ? [
    next,
    ...inAgreedOrder(
      headings.filter((heading) => heading !== next),
      layouts
    )
  ] : [];
}

// src/learn/lessons.ts
var FAIR_SHARE_OF_CHANGES = 0.2;
var FAIR_SHARE_OF_ENTRIES = 0.7;
var UNLISTED = { outcome: "unlisted", heading: null, isCorrection: false };
var LISTED = { outcome: "listed", heading: null, isCorrection: false };
function judgePastChanges(releases, commits, changes) {
  const oldestFirst = releases.toReversed();
  const releaseOf = shippedIn(oldestFirst, commits);
  const shipped = groupBy(changes, ({ sha }) => releaseOf.get(sha));
  const find = changeFinder(changes);
  const judged = /* @__PURE__ */ new Map();
  const closed = /* @__PURE__ */ new Set();
  for (const release of oldestFirst) {
    const own = shipped.get(release) ?? [];
    for (const [change, verdict] of verdictsOf(release, own, find)) {
      if (!closed.has(change)) judged.set(change, { ...verdict, change, tag: release.tag.name });
    }
    if (release.tag.prerelease === "") for (const change of own) closed.add(change);
  }
  return changes.flatMap((change) => judged.get(change) ?? []);
}
function shippedIn(oldestFirst, commits) {
  const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]));
  const releaseOf = /* @__PURE__ */ new Map();
  for (const release of oldestFirst) {
    const waiting = release.sha === null ? [] : [release.sha];
    for (let sha = waiting.pop(); sha; sha = waiting.pop()) {
      if (releaseOf.has(sha)) continue;
      releaseOf.set(sha, release);
      waiting.push(...parents.get(sha) ?? []);
    }
  }
  return releaseOf;
}
function changeFinder(changes) {
  const referencesTo = ({ pr, sha, commits, closes }) => [
    ...[pr ?? [], closes.map(({ number }) => number)].flat().map((number) => `#${number}`),
    ...[sha, ...commits.map((commit) => commit.sha)].map(shortSha)
  ];
  const index = groupBy(
    changes.flatMap((change) => referencesTo(change).map((reference) => ({ reference, change }))),
    ({ reference }) => reference
  );
  return (references) => unique(
    references.flatMap((reference) => index.get(reference.startsWith("#") ? reference : shortSha(reference)) ?? []).map(({ change }) => change)
  );
}
function verdictsOf(release, own, find) {
  const cited = (item) => find([...item.numbers.map((number) => `#${number}`), ...item.shas]);
  const mentions = groupBy(
    release.lists.flat().flatMap((item) => cited(item).map((change) => ({ change, item }))),
    ({ change }) => change
  );
  const unlisted = release.lists.some((items) => isComplete(items, own, cited)) ? own.filter((change) => !mentions.has(change) && couldBeCited(change, release)) : [];
  const verdicts = new Map(unlisted.map((change) => [change, UNLISTED]));
  for (const [change, found] of mentions) {
    const verdict = listedAs(found.map(({ item }) => item));
    if (verdict !== LISTED || unlisted.length > 0) verdicts.set(change, verdict);
  }
  for (const edit of release.edits) {
    const [change] = find([edit.change]);
    const verdict = correctionOf(edit);
    if (change && verdict) verdicts.set(change, verdict);
  }
  return verdicts;
}
function isComplete(items, own, cited) {
  const entries = items.filter(isRealEntry);
  const named = new Set(entries.flatMap(cited));
  return entries.filter(citesAnything).length >= FAIR_SHARE_OF_ENTRIES * entries.length && own.filter((change) => named.has(change)).length >= FAIR_SHARE_OF_CHANGES * own.length;
}
var couldBeCited = ({ pr }, { lists }) => pr !== null || lists.some((items) => items.some(({ shas }) => shas.length > 0));
function listedAs(items) {
  const classified = items.filter(
    (item) => item.type === "entry" && item.category !== null && !isGenerated(item) && !isVague(item)
  );
  const [first] = classified;
  if (!first?.category || classified.some(({ category }) => category !== first.category)) return LISTED;
  return { outcome: first.category, heading: headingOf(first), isCorrection: false };
}
var isVague = ({ headings, markdown }) => /^(?:other )?improvements$/.test(wordsOf(headings.at(-1)?.title ?? "")) && readTag(markdown).category === null;
var isGenerated = ({ headings }) => wordsOf(headings.at(-1)?.title ?? "") === "what s changed";
function correctionOf({ from, to }) {
  if (to === null) return { ...UNLISTED, isCorrection: true };
  const { category } = kindOf2(to);
  return category === null || category === from ? null : { outcome: category, heading: plainTitle(to), isCorrection: true };
}

// src/pipeline/learn.ts
var NOTHING_LEARNT = { habits: null, headings: [] };
var MOST_RELEASES = 50;
var MOST_COMMITS = 600;
async function learnFromPast(project, range, changelogs) {
  const { log } = project;
  const config = await project.config();
  const tags = earlierTags(range);
  if (!config.learn || !range.start || tags.length === 0) return NOTHING_LEARNT;
  const releases = await orNotice(project.releases(), project.log, "Earlier releases could not be read");
  const published = (releases ?? []).filter(({ isDraft }) => !isDraft);
  const sources = {
    bodies: new Map(published.map(({ tag, body }) => [tag, body])),
    changelogs,
    repositoryName: project.repository?.name ?? null
  };
  const notes = tags.map((tag) => readEarlierNotes(tag, sources));
  const hasOwnHeadings = config.sections.length > 0 || config.drafter !== void 0;
  const headings = hasOwnHeadings ? [] : learnHeadings(notes.map(({ page }) => page));
  if (headings.length > 0)
    log.info(`Using the headings of earlier releases: ${joinWithAnd(headings.map(({ title }) => title))}.`);
  const reading = readPastChanges(project, range.start.sha, range.paths, notes);
  const past = await orNotice(reading, project.log, "Nothing was learnt from the changes of earlier releases");
  if (!past) return { habits: null, headings };
  if (past.length === 0) {
    log.info(`Found no categories to learn in ${count(tags.length, "earlier release")}.`);
    return { habits: null, headings };
  }
  const teaching = unique(past.map(({ tag }) => tag));
  log.info(`Learnt from ${count(past.length, "change")} in ${count(teaching.length, "earlier release")}.`);
  const projectName = findProjectName(
    project.repository,
    past.map(({ change }) => change)
  );
  const lessons = past.map((each) => ({ ...each, signals: readSignals(each.change, config, projectName) }));
  return { habits: learnHabits(lessons), headings };
}
function earlierTags({ target, start: start2, lastStable }) {
  const placeOf = (name) => target.family.findIndex((tag) => tag.name === name);
  const first = [start2?.name, lastStable?.name].map(placeOf).find((place) => place >= 0);
  return first === void 0 ? [] : target.family.slice(first, first + MOST_RELEASES);
}
async function readPastChanges(project, head, paths, notes) {
  const { history, repository } = project;
  if (!notes.some(namesChanges)) return [];
  const told = notes.filter((each) => isStable(each.tag) || namesChanges(each));
  const [commits, shas] = await Promise.all([
    history.latestCommits(head, MOST_COMMITS),
    history.resolve(told.map(({ tag }) => tagRef(tag.name)))
  ]);
  const changes = describeChanges(commits, presumeKnowledge(commits, repository), /* @__PURE__ */ new Map()).filter((change) => isListed(change) && !isReleaseCommit(change)).sort((a, b) => compareText(a.mergedAt, b.mergedAt) || compareText(a.sha, b.sha));
  const releases = told.map((each, at) => ({ ...each, sha: shas[at] ?? null }));
  const past = judgePastChanges(releases, commits, changes).slice(-MOST_LESSONS);
  const reading = history.withSomeFiles(
    past.map(({ change }) => change),
    MOST_FILES
  );
  const withFiles = await orNotice(
    reading,
    project.log,
    "Only the titles of earlier changes were learnt from"
  );
  const isInPackage = pathMatcher(paths);
  const isOwn = ({ outcome, change }) => outcome !== "unlisted" || paths.length === 0 || (change.files ?? []).some(({ path }) => isInPackage(path));
  return past.map((each, at) => ({ ...each, change: withFiles?.[at] ?? each.change })).filter(isOwn);
}

// src/pipeline/next-version.ts
function chooseVersion(range, changes, config, least = "none") {
  const { target, lastStable } = range;
  const advice = adviseBump(changes, lastStable ?? target.tag);
  const bump = drafterBump(changes, config) ?? (exceeds(least, advice.bump) ? least : advice.bump);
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
  const name = drafterTag(version, config) ?? (model ? respell(spellingModel(model, range.target.family), version) : `${range.target.prefix}v${version}`);
  const tag = parseTag(name);
  if (!tag)
    throw new HistoryError(
      `The next tag would be "${name}", which is not a version. Check \`tag-template\`, or give a version.`
    );
  if (range.target.family.some((other) => other.name === name)) {
    throw new HistoryError(
      `The next tag would be ${name}, which exists already. Give the version that you mean.`
    );
  }
  return tag;
}

// src/pipeline/range-warnings.ts
var TAGS_COMPARED = 4;
async function warnOfStrangeResult(project, range, changes) {
  const { history, log } = project;
  const releases = await orWarn(
    project.releases(),
    log,
    "The previous tag was not compared with the releases"
  );
  const published = (releases ?? []).flatMap(({ tag, isDraft }) => isDraft ? [] : tag);
  const earlier = range.start ? void 0 : findEarlierRelease(range, [...published, ...await history.tags()]);
  if (earlier !== void 0) {
    const tag = range.target.tag?.name ?? "the next tag";
    const message = `The notes cover all history, although ${earlier} exists. No earlier tag has the same prefix and suffix as ${tag}, or none is on this branch. If this is not a first release, set the \`previous\` input to the tag to start from.`;
    if (range.paths.length > 0 && range.pathsFrom === "manifest") log.notice(message);
    else log.warn(message);
  }
  const warnings = [
    unpublishedStart(range, new Set(published)),
    nothingListed(range, changes),
    misplacedCommits(range.commits, changes)
  ];
  for (const warning of warnings) if (warning !== null) log.warn(warning);
}
function findEarlierRelease({ target }, names) {
  const family = new Set(target.family.map(({ name }) => name));
  return names.find((name) => {
    const tag = parseTag(name);
    if (!tag || name === target.tag?.name) return false;
    return !family.has(name) || isStable(tag) && (!target.tag || compareVersions(tag, target.tag) < 0);
  });
}
function unpublishedStart({ start: start2, target }, published) {
  const at = target.family.findIndex(({ name }) => name === start2?.name);
  const previous = target.family[at];
  if (!previous || start2?.isGiven || published.has(previous.name)) return null;
  const before = target.family.slice(at + 1).filter((tag) => isStable(tag) === isStable(previous)).slice(0, TAGS_COMPARED);
  const released = before.filter(({ name }) => published.has(name));
  const [last] = released;
  if (!last || released.length * 2 < before.length) return null;
  return `The notes start from ${previous.name}, which has no published release, although the tags before it have one. If ${previous.name} never came out, its changes are missing here: set the \`previous\` input to ${last.name}.`;
}
function nothingListed({ commits, start: start2 }, changes) {
  if (commits.length === 0 || changes.some(isListed)) return null;
  const reasons = changes.map(({ id, leftOut }) => `${id} (${leftOut ?? ""})`);
  const cause = reasons.length > 0 ? `Every change is left out: ${nameSome(reasons, 3)}.` : "All are merge commits.";
  return `The notes say that nothing is new, although the range has ${count(commits.length, "commit")}${start2 ? ` since ${start2.name}` : ""}. ${cause} If something is missing, check the \`previous\` and \`paths\` inputs, and \`exclude\` in the config.`;
}
function misplacedCommits(commits, changes) {
  const placed = groupBy(
    changes.flatMap((change) => change.commits),
    ({ sha }) => sha
  );
  const wrong = commits.filter((commit) => !isMerge(commit) && placed.get(commit.sha)?.length !== 1);
  if (wrong.length === 0) return null;
  const shas = wrong.map(({ sha }) => shortSha(sha));
  return `The notes may miss or repeat ${count(wrong.length, "commit")}: ${nameSome(shas, 5)}. Check them by hand, and please report this as a bug in Draftwright.`;
}

// src/pipeline/collect-release.ts
async function collectRelease(project, range) {
  const { target, start: start2, lastStable, head, commits, paths, pathsFrom } = range;
  project.log.progress(`Reading ${count(commits.length, "commit")}`);
  const config = await project.config();
  if (config.drafter && !project.github)
    project.log.notice(
      "Git alone shows no labels, so the rules in release-drafter's config that use labels match nothing. Set GH_TOKEN, and leave out --offline."
    );
  const [found, { changelogs, learnt }] = await Promise.all([
    readChanges(project, range),
    readOwnNotes(project, range)
  ]);
  project.log.progress(`Classifying ${count(found.changes.length, "change")}`);
  const sections = config["written-notes"] ? sectionsOfRange(changelogs, range, project.log) : [];
  const changes = await classifyChanges(project, found.changes, {
    paths,
    pathsFrom,
    tag: target.tag,
    habits: learnt.habits,
    written: { range, changelogs, sections }
  });
  await warnOfStrangeResult(project, range, changes);
  const versioning = chooseVersion(range, changes, config, bumpOfSection(sections[0], lastStable));
  const section = sectionOfVersion(sections, versioning.version);
  const release = {
    ...versioning,
    repository: project.repository,
    tagExists: target.exists,
    head: head.sha,
    date: head.committedAt.slice(0, 10),
    previousTag: start2?.name ?? null,
    previousReason: start2?.reason ?? "no earlier version is tagged",
    lastStable: lastStable?.name ?? null,
    changes,
    newcomers: firstContributions(found.newcomers, changes),
    sectionBump: section && { path: section.path, bump: bumpOfSection(section, lastStable) },
    headings: learnt.headings,
    writtenSection: section ? sectionAsNotes(section, changes, config, project.log) : null
  };
  return changelogs.reduce((worded, { text }) => applyChangelogWording(worded, text), release);
}
async function readChanges(project, range) {
  const { commits, start: start2, target, paths } = range;
  prefetchNewcomers(project, range);
  const files = filesWanted(paths, await project.config());
  const found = await listChanges(project, { commits, start: start2, end: target.revision, files });
  prefetchNoteWriters(project, range, found);
  const [changes, newcomers] = await Promise.all([
    readDetails(project, found, range),
    findNewcomers(project, range, found)
  ]);
  return { changes, newcomers };
}
async function readOwnNotes(project, range) {
  const changelogs = await readChangelogs(project, range);
  return { changelogs, learnt: await learnFromPast(project, range, changelogs) };
}

export {
  CHECKS,
  readCheckNames,
  failedAmong,
  reasonToSkipTag,
  chooseRange,
  runChecks,
  prefetchForRequest,
  prefetchCheckFacts,
  collectRelease,
  openingLine,
  renderDocument
};
