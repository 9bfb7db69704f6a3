import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  folderCandidates,
  packageNameOf,
  pickPackageFolder
} from "./chunk-D63LWM5Y.js";
import {
  hasShipped,
  listChanges,
  presumeChanges,
  sortChanges
} from "./chunk-YHF5G35C.js";
import {
  chooseRange,
  readLaterCommits
} from "./chunk-7NZWUERD.js";
import {
  compareNumbers,
  compareVersions,
  nextOnBranch,
  nextPrerelease,
  nextVersion
} from "./chunk-7BDUQRIK.js";
import {
  drafterBump,
  drafterTag,
  meanwhile
} from "./chunk-WDWXBOZZ.js";
import {
  earliestMerges,
  isMerge,
  orWarn
} from "./chunk-T55TT6KE.js";
import {
  compilePattern
} from "./chunk-63UHSHTU.js";
import {
  inBackground,
  once,
  oncePer,
  oncePerItem
} from "./chunk-VBLIEZ3L.js";
import {
  isStable,
  numberAt,
  parseTag,
  respell
} from "./chunk-X2FCUBHW.js";
import {
  leaveOutHidden
} from "./chunk-ESPQQYCA.js";
import {
  unlessTooDeep
} from "./chunk-SMM3FNTD.js";
import {
  parseMarkdown
} from "./chunk-EF4DSG6Q.js";
import {
  decodeText,
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  personKey,
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  hasEntry,
  isShown
} from "./chunk-W34JFA7P.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  count,
  escapeRegExp
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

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
function greet(firstTimers, sorted) {
  const byId = new Map(sorted.map((change) => [change.id, change]));
  return firstTimers.flatMap(({ person, changes }) => {
    const theirs = changes.flatMap(({ id }) => byId.get(id) ?? []);
    const first = theirs.find(isShown);
    return first && !theirs.some(hasShipped) ? { person, change: first.id } : [];
  });
}

// src/versions/bump.ts
var RANKS = ["none", "patch", "minor", "major"];
var exceeds = (bump, other) => RANKS.indexOf(bump) > RANKS.indexOf(other);
function bumpFor(change, last) {
  if (!isShown(change)) return "none";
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

// src/commands/find-newcomers.ts
var FEW_AUTHORS = 25;
var loginsOf = (authors) => authors.flatMap(({ person }) => person.login ?? []);
function firstTimerFinder(project, { start, commits }) {
  const { history, github, log } = project;
  if (!start) return () => Promise.resolve([]);
  const haveCommitted = oncePerItem(
    ({ email }) => email,
    (signatures) => history.haveAuthored(start.sha, signatures)
  );
  const mergesOf = github && oncePerItem(
    (login) => login,
    (logins) => earliestMerges(github, logins)
  );
  async function find(changes) {
    if (!(await project.config).credit.newcomers) return [];
    const authors = mainAuthors(changes);
    const signatures = authors.flatMap((author) => author.signatures);
    if (mergesOf && history.source === "api" && authors.length <= FEW_AUTHORS)
      void inBackground(mergesOf(loginsOf(authors)));
    const committed = await haveCommitted(signatures);
    const veterans = new Set(signatures.filter((_, at) => committed[at]));
    const unseen = authors.filter((author) => !author.signatures.some((signature) => veterans.has(signature)));
    if (!mergesOf) return unseen;
    const withAccount = unseen.filter(({ person }) => person.login !== null);
    const earliest = await mergesOf(loginsOf(withAccount));
    return withAccount.filter((author, at) => !mergedBefore(author, earliest[at] ?? []));
  }
  if (github) void inBackground(meanwhile(() => find(presumeChanges(commits))));
  return async (changes) => await orWarn(find(changes), log, "First contributions are not greeted") ?? [];
}

// src/commands/gather-package.ts
async function packagePaths(project, prefix, head) {
  const { history, log, repository } = project;
  const { packages } = await project.config;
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
var surveys = /* @__PURE__ */ new WeakMap();
function surveyPackages(history, head) {
  const survey = surveys.get(history) ?? oncePer((sha) => readPackages(history, sha));
  surveys.set(history, survey);
  return survey(head);
}
async function readPackages(history, head) {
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

// src/commands/gather-release.ts
async function gatherRelease(project, request) {
  return describeRelease(project, withLookups(project, await chooseRange(project, request), request.paths));
}
function withLookups(project, range, paths = []) {
  return {
    ...range,
    packageGlobs: once(
      async () => paths.length > 0 ? paths : packagePaths(project, range.target.prefix, range.head.sha)
    ),
    laterCommits: once(
      () => orWarn(
        readLaterCommits(project, range.target.revision),
        project.log,
        "The commits after the release were not read"
      )
    )
  };
}
async function describeRelease(project, range) {
  const { target, start, lastStable, head, commits } = range;
  project.log.progress(`Reading ${count(commits.length, "commit")}`);
  if (project.history.source === "clone") {
    void inBackground(
      project.history.changedFiles(commits.flatMap((commit) => isMerge(commit) ? [] : commit.sha))
    );
    if (start) void inBackground(project.history.haveAuthored(start.sha, []));
  }
  const findFirstTimers = firstTimerFinder(project, range);
  const [listed, paths, config] = await Promise.all([
    listChanges(project, { commits, start, laterCommits: async () => await range.laterCommits() ?? [] }),
    range.packageGlobs(),
    project.config
  ]);
  project.log.progress(`Sorting ${count(listed.length, "change")}`);
  const firstTimers = inBackground(findFirstTimers(listed));
  const changes = leaveOutHidden(await sortChanges(project, listed, { paths, tag: target.tag }), config);
  const advice = adviseBump(changes, lastStable ?? target.tag);
  const bump = drafterBump(changes, config) ?? advice.bump;
  const tag = target.tag ?? nextTag(range, target.bump ?? bump, config);
  return {
    repository: project.repository,
    tag: tag.name,
    version: tag.version,
    tagExists: target.exists,
    prerelease: !isStable(tag),
    head: head.sha,
    date: head.committedAt.slice(0, 10),
    previousTag: start?.name ?? null,
    previousReason: start?.reason ?? "no earlier version is tagged",
    lastStable: lastStable?.name ?? null,
    bump,
    bumpedBy: bump === advice.bump ? advice.bumpedBy : [],
    nextVersion: advisedVersion(range, target.bump ?? bump),
    changes,
    newcomers: greet(await firstTimers, changes)
  };
}
function advisedVersion({ target, start, lastStable, series }, bump) {
  const { sideBranch, family, tag } = target;
  const previous = family.find(({ name }) => name === start?.name);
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
async function packageFolder(range) {
  if (packageNameOf(range.target.prefix) === "") return "";
  const glob = (await range.packageGlobs()).find((each) => !each.startsWith("!")) ?? "";
  return glob.replace(/^\.?\//, "").replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, "");
}

// src/draft/blocks.ts
var MARKER = /(?<!\\)<!--[ \t]*draftwright:(begin|end)\b(?:[^\n<>`]*-->|(?: \w+=[^\s<>`]*)*(?: -{1,2}(?!\S))?)/g;
var PLACEHOLDER = /(?<!\\)<!--[ \t]*draftwright[ \t]*-->/gi;
var RAW_HTML = /^<(?:!--|pre\b|script\b|style\b|textarea\b)/i;
var NODE_KINDS = {
  heading: "heading",
  blockquote: "figure",
  code: "code"
};
var LINE_KINDS = [
  [/^\s*<details\b(?!.*<\/details>)/i, "fold"],
  [/^\s*<\/details>/i, "unfold"],
  [/^(?:<h[1-6]\b|\*\*[^*]+\*\*:?\s*$)/i, "heading"],
  [/^\s*(?:\[?!\[|<img\b|<video\b|https:\/\/\S+\s*$)/i, "figure"]
];
function readBlocks(source, placeholder) {
  const markers = Array.from(
    source.matchAll(MARKER),
    (found) => toMark(found.index, found[0], found[1] === "end" ? "end" : "begin")
  );
  const { nodes, unclosed } = unlessTooDeep(() => parseAround(source, markers));
  const code = new Uint8Array(source.length);
  for (const { start, end } of unlessTooDeep(() => nodes.flatMap(codeSpans))) code.fill(1, start, end);
  const isReal = ({ start, end }) => end > start && !code[start];
  let marks = markers.filter(isReal);
  if (marks.length === 0) marks = placeholders(source, placeholder).filter(isReal).slice(0, 1);
  const covered = new Uint8Array(source.length);
  for (const { start, end } of marks) covered.fill(1, start, end);
  const cuts = new Map(nodes.flatMap((node) => cutsOf(node, source)).filter(([at]) => !covered[at]));
  for (const { end } of marks) if (!cuts.has(end)) cuts.set(end, "text");
  for (const { start, kind } of marks) cuts.set(start, kind);
  return { ...slice(source, cuts), unclosed };
}
var toMark = (start, text, kind) => ({
  start,
  end: start + text.length,
  kind
});
var spanOf = ({ position }) => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0
});
function placeholders(source, pattern) {
  return [
    ...Array.from(source.matchAll(PLACEHOLDER), (found) => ({ index: found.index, text: found[0] })),
    ...pattern ? compilePattern(pattern).matches(source) : []
  ].map(({ index, text }) => toMark(index, text, "placeholder"));
}
function parseAround(source, markers) {
  const mended = source.replace(MARKER, (marker) => `${"<!--".padEnd(marker.length - 3)}-->`);
  const nodes = parseMarkdown(mended).children;
  const last = nodes.at(-1);
  const start = last ? spanOf(last).start : 0;
  const unclosed = last ? closerOf(last, mended.slice(start)) : "";
  if (last?.type !== "code" || !unclosed || !markers.some((marker) => marker.start > start))
    return { nodes, unclosed };
  const defused = mended.slice(0, start) + "x".repeat(unclosed.length) + mended.slice(start + unclosed.length);
  return { nodes: parseMarkdown(defused).children, unclosed: "" };
}
function closerOf(node, text) {
  if (node.type === "html") return text.startsWith("<!--") && !text.includes("-->") ? "-->" : "";
  const fence = node.type === "code" && /^(?:`{3,}|~{3,})/.exec(text)?.[0] || "";
  const lastLine = text.trimEnd().split("\n").slice(1).at(-1)?.trim() ?? "";
  return lastLine.startsWith(fence) && /^(?:`+|~+)$/.test(lastLine) ? "" : fence;
}
function codeSpans(node) {
  if (node.type === "code" || node.type === "inlineCode") return [spanOf(node)];
  return "children" in node ? node.children.flatMap(codeSpans) : [];
}
function cutsOf(node, source) {
  const lineStart = (of) => spanOf(of).start - ((of.position?.start.column ?? 1) - 1);
  if (node.type === "list") return node.children.map((item) => [lineStart(item), "item"]);
  if (node.type === "table") return node.children.map((row) => [lineStart(row), "figure"]);
  const byLine = node.type === "paragraph" || node.type === "html" && !RAW_HTML.test(node.value.trimStart());
  let at = lineStart(node);
  if (!byLine) return [[at, NODE_KINDS[node.type] ?? "text"]];
  return source.slice(at, spanOf(node).end).split("\n").flatMap((line, number) => {
    const start = at;
    at += line.length + 1;
    if (number > 0 && /^\s*<summary\b/i.test(line)) return [];
    return [[start, LINE_KINDS.find(([pattern]) => pattern.test(line))?.[1] ?? "text"]];
  });
}
function slice(source, cuts) {
  const starts = [.../* @__PURE__ */ new Set([0, ...cuts.keys()])].sort((a, b) => a - b);
  const blocks = [];
  let done = 0;
  starts.forEach((cut, at) => {
    const raw = source.slice(cut, starts[at + 1]);
    if (raw.trim() === "") return;
    const start = cut + raw.lastIndexOf("\n", raw.length - raw.trimStart().length) + 1;
    const lineEnd = raw.indexOf("\n", raw.trimEnd().length);
    const end = cut + (lineEnd < 0 ? raw.length : lineEnd);
    blocks.push({
      gap: source.slice(done, start),
      text: source.slice(start, end),
      kind: cuts.get(cut) ?? "text"
    });
    done = end;
  });
  return { blocks, tail: source.slice(done) };
}
var joinBlocks = (blocks) => blocks.map(({ gap, text }) => gap + text).join("");
var isMarker = ({ kind }) => kind === "begin" || kind === "end";
function withoutLiveMarkers(markdown) {
  if (!markdown.includes("draftwright:")) return markdown;
  const { blocks } = readBlocks(markdown);
  return joinBlocks(
    blocks.map((block) => isMarker(block) ? { ...block, text: `&lt;${block.text.slice(1)}` } : block)
  );
}

// src/draft/fingerprint.ts
import { createHash } from "node:crypto";
var FOLD_COUNT = /(?:\(\d[\d,]{0,6}\)|\b\d[\d,]{0,6} changes?)(?=(?:<\/\w{1,6}>){0,2}<\/summary>)/;
var BULLET = /^[-*+](?= )/;
var hash = (text) => (createHash("sha256").update(text).digest().readUInt32BE() >>> 1).toString(36);
function wordingLines(markdown) {
  return markdown.split("\n").map((line) => line.trimEnd().replace(BULLET, "-").replace(FOLD_COUNT, "")).filter(Boolean);
}
function fingerprintOfLines(lines) {
  const first = hash(lines[0] ?? "");
  return lines.length > 1 ? `${first}.${lines.length}.${hash(lines.join("\n"))}` : first;
}
var fingerprint = (markdown) => fingerprintOfLines(wordingLines(markdown));
function readFingerprint(print) {
  const [firstLine = "", lineCount = "1"] = print.split(".");
  return { firstLine, lineCount: Number(lineCount) };
}

// src/draft/pieces.ts
import { escape } from "node:querystring";
var TOP = "";
var KINDS = ["passage", "section", "label", "line"];
var idOf = ({ ids }) => ids[0] ?? "";
var kindOf = (piece) => KINDS.find((kind) => idOf(piece).startsWith(`${kind}:`)) ?? "entry";
var isOpening = (piece) => piece !== void 0 && ["section", "label"].includes(kindOf(piece));
var isListed = (piece) => ["entry", "line"].includes(kindOf(piece));
var isFolded = (opening) => opening.includes("<details");
function parentOf(group) {
  const section = /^label:([^/]+)\//.exec(group)?.[1];
  return section ? `section:${section}` : TOP;
}
var passagePiece = (key, markdown) => newPiece([`passage:${escape(key)}`], TOP, markdown);
function piecesOf(document, carried = []) {
  const pieces = document.flatMap(
    (part) => part.kind === "passage" ? [passagePiece(part.key, part.markdown)] : sectionPieces(part)
  ).filter(({ markdown }) => markdown.trim() !== "");
  return carried.length > 0 ? withWording(pieces, carried) : pieces;
}
function newPiece(ids, group, text, importance = Infinity) {
  const markdown = withoutLiveMarkers(text).trimEnd();
  return { ids, group, print: fingerprint(markdown), markdown, closing: "", importance, carried: false };
}
function sectionPieces({ key, opening, closing, entries }) {
  const name = opening ? escape(key) : "";
  let group = opening ? `section:${name}` : TOP;
  const pieces = [{ ...newPiece([group], TOP, opening), closing }];
  for (const entry of entries) {
    if (entry.key.startsWith("component:")) {
      group = `label:${name}/${escape(entry.key)}`;
      pieces.push(newPiece([group], parentOf(group), entry.markdown));
    } else {
      const ids = entry.changes.length > 0 ? entry.changes : [`line:${escape(entry.key)}`];
      pieces.push(newPiece(ids, group, entry.markdown, entry.importance));
    }
  }
  return pieces;
}
function withWording(pieces, carried) {
  const byChange = new Map(carried.flatMap((wording) => wording.changes.map((id) => [id, wording])));
  const shipped = new Set(pieces.flatMap(({ ids }) => ids));
  const used = /* @__PURE__ */ new Map();
  return pieces.flatMap((piece) => {
    const wording = piece.ids.map((id) => byChange.get(id)).find(Boolean);
    if (!wording?.changes.every((id) => shipped.has(id))) return [piece];
    const first = used.get(wording);
    if (first) {
      first.ids.push(...piece.ids);
      return [];
    }
    const reworded = { ...newPiece([...piece.ids], piece.group, wording.markdown), carried: true };
    used.set(wording, reworded);
    return [reworded];
  });
}

// src/draft/find/traces.ts
function startSearch(memos, pieces) {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece])));
  const known = memos.map((memo) => ({ ...memo, piece: memo.ids.map((id) => byId.get(id)).find(Boolean) }));
  const traced = new Set(known.map(({ piece }) => piece));
  const fresh = pieces.filter((piece) => !traced.has(piece)).map((piece) => ({ ids: piece.ids, group: piece.group, print: piece.print, fate: "new", piece }));
  return { traces: [...known, ...fresh], finds: /* @__PURE__ */ new Map(), holders: /* @__PURE__ */ new Map() };
}
function claim({ finds, holders }, trace, blocks, untouched = false) {
  finds.set(trace, { blocks, untouched });
  for (const block of blocks) if (!holders.has(block)) holders.set(block, trace);
}
var missing = ({ traces, finds }) => traces.filter((trace) => trace.ids.length > 0 && !finds.has(trace));
var isFree = ({ holders }, block) => !holders.get(block)?.ids.length;
function groupsOf(blocks, { holders }) {
  const groups = /* @__PURE__ */ new Map();
  const afterFolds = [];
  let group = TOP;
  blocks.forEach((block, at) => {
    const holder = holders.get(block);
    const above = blocks[at - 1];
    if (block.kind === "fold") {
      const opensSection = isOpening(holder ?? (above?.kind === "heading" ? holders.get(above) : void 0));
      afterFolds.push(opensSection ? TOP : group);
      if (!opensSection) group = TOP;
    }
    if (holder && isOpening(holder)) group = idOf(holder);
    else if (holder ? kindOf(holder) === "passage" : block.kind === "heading") group = TOP;
    groups.set(block, group);
    if (block.kind === "unfold") group = afterFolds.pop() ?? TOP;
  });
  return groups;
}

// src/draft/find/by-place.ts
function findOpeningsByEntries(findings, { blocks }) {
  for (const kind of ["label", "section"]) {
    const headings = headingsAbove(findings, blocks);
    const members = groupBy(
      findings.traces.filter(isListed),
      ({ group }) => kind === "section" ? parentOf(group) || group : group
    );
    const votes = missing(findings).filter((opening) => kindOf(opening) === kind).flatMap((opening) => {
      const found = (members.get(idOf(opening)) ?? []).flatMap(
        (entry) => findings.finds.get(entry)?.blocks[0] ?? []
      );
      return [...groupBy(found, (block) => headings.get(block))].map(([heading, under]) => ({
        opening,
        heading,
        under
      }));
    });
    for (const { opening, heading } of votes.reverse().sort((a, b) => b.under.length - a.under.length)) {
      if (!heading || findings.finds.has(opening) || !isFree(findings, heading)) continue;
      claim(
        findings,
        opening,
        [heading],
        opening.fate === "ours" && fingerprint(heading.text) === opening.print
      );
    }
  }
}
function headingsAbove({ holders }, blocks) {
  const outer = [];
  let heading;
  return new Map(
    blocks.map((block) => {
      const holder = holders.get(block);
      if (block.kind === "fold") outer.push(heading);
      if (block.kind === "unfold") heading = outer.pop();
      if ((block.kind === "heading" || block.kind === "fold") && (!holder || kindOf(holder) === "section"))
        heading = block;
      return [block, heading];
    })
  );
}
function findByPosition(findings, { blocks, entryKinds }) {
  const replaced = new Set(missing(findings).filter(isOpening).map(idOf));
  const known = findings.traces.filter(
    (trace) => (trace.fate === "ours" || trace.fate === "reworded") && (findings.finds.has(trace) || !replaced.has(trace.group))
  );
  followNeighbours(findings, known, blocks, entryKinds);
  followNeighbours(findings, known.toReversed(), blocks.toReversed(), entryKinds);
}
function followNeighbours(findings, traces, blocks, entryKinds) {
  const unknown = unknownAfter(findings, blocks, entryKinds);
  const lost = [
    { entries: [], candidates: unknown.get(void 0) ?? [] }
  ];
  for (const trace of traces) {
    const find = findings.finds.get(trace);
    if (find || !isListed(trace)) {
      lost.push({ entries: [], candidates: find?.blocks.flatMap((block) => unknown.get(block) ?? []) ?? [] });
    } else if (trace.ids.length > 0) lost.at(-1)?.entries.push(trace);
  }
  for (const { entries, candidates } of lost) {
    const free = candidates.filter((block) => isFree(findings, block));
    entries.forEach((entry, at) => {
      const block = free[at] ?? free.at(-1);
      if (block) claim(findings, entry, [block]);
    });
  }
}
function unknownAfter({ holders }, blocks, entryKinds) {
  let run = [];
  const runs = /* @__PURE__ */ new Map([[void 0, run]]);
  for (const block of blocks) {
    if (holders.has(block) || ["heading", "fold", "unfold"].includes(block.kind)) runs.set(block, run = []);
    else if (entryKinds.includes(block.kind)) run.push(block);
  }
  return runs;
}

// src/draft/citations.ts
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

// src/draft/find/likeness.ts
var FILLERS = /* @__PURE__ */ new Set(["a", "an", "and", "by", "for", "in", "of", "on", "the", "to"]);
function wordsOf(markdown) {
  const line = markdown.split("\n").find((text) => new RegExp("\\p{L}", "u").test(text.replace("<details>", ""))) ?? "";
  const plain = withoutReferences(line.replace(/<[^<>]*>/g, " ")).toLowerCase();
  return (plain.match(/@[\w-]+|[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.has(word)).map((word) => word.replace(new RegExp("(?<=\\p{L}{3})(?:es|s|e)$", "u"), ""));
}
function likeness(ours, theirs) {
  let shared = 0;
  for (const word of ours) if (theirs.has(word)) shared += 1;
  return { score: shared && 2 * shared / (ours.size + theirs.size), contained: shared === ours.size };
}

// src/draft/find/by-text.ts
var MOST_COMPARISONS = 25e4;
function findByFingerprint(findings, { blocks, inside }) {
  const sought = findings.traces.filter((trace) => !findings.finds.has(trace) && (inside || !isOpening(trace))).flatMap(
    (trace) => [.../* @__PURE__ */ new Set([trace.print, trace.piece?.print])].flatMap((print) => print ? [{ trace, print }] : [])
  );
  const byPrint = groupBy(sought.toReversed(), ({ print }) => print);
  const byFirstLine = groupBy([...byPrint.keys()].map(readFingerprint), ({ firstLine }) => firstLine);
  const lengths = new Map(
    [...byFirstLine].map(([line, prints]) => [
      line,
      [...new Set(prints.map(({ lineCount }) => lineCount))].sort((a, b) => b - a)
    ])
  );
  const lines = blocks.map(({ text }) => wordingLines(text));
  let section = TOP;
  blocks.forEach((block, at) => {
    if (findings.holders.has(block)) return;
    for (const length of lengths.get(hash(lines[at]?.[0] ?? "")) ?? []) {
      const run = runOfLength(lines, at, length);
      const print = fingerprintOfLines(run.flat());
      const trace = byPrint.get(print)?.findLast(
        ({ trace: trace2 }) => !findings.finds.has(trace2) && (kindOf(trace2) !== "label" || parentOf(idOf(trace2)) === section)
      )?.trace;
      if (!trace) continue;
      const isOurs2 = trace.fate !== "reworded" || print === trace.piece?.print;
      claim(findings, trace, blocks.slice(at, at + run.length), inside && isOurs2);
      if (kindOf(trace) === "section") section = idOf(trace);
      return;
    }
  });
}
function runOfLength(lines, start, length) {
  let end = start;
  for (let count2 = 0; count2 < length && end < lines.length; end += 1) count2 += lines[end]?.length ?? 0;
  return lines.slice(start, end);
}
function findByFirstLine(findings, { blocks }) {
  const sought = missing(findings).filter((trace) => trace.fate !== "deleted" && kindOf(trace) !== "label");
  const byFirstLine = groupBy(sought.toReversed(), ({ print }) => readFingerprint(print).firstLine);
  for (const block of blocks.filter((block2) => isFree(findings, block2))) {
    const [line = ""] = wordingLines(block.text);
    const trace = wordsOf(line).length > 0 ? byFirstLine.get(hash(line))?.pop() : void 0;
    if (trace) claim(findings, trace, [block]);
  }
}
function findEnclosed(findings, { blocks }) {
  for (const trace of missing(findings).filter((trace2) => kindOf(trace2) === "passage")) {
    const lines = wordingLines(trace.piece?.markdown ?? "");
    if (!lines.at(-1)?.startsWith("<!-- /")) continue;
    const from = blocks.findIndex(({ text }) => text.trim() === lines[0]);
    const to = blocks.findIndex(({ text }) => text.trim() === lines.at(-1));
    const enclosed = from < 0 ? [] : blocks.slice(from, to + 1);
    if (enclosed.length > 0 && enclosed.every((block) => isFree(findings, block)))
      claim(findings, trace, enclosed);
  }
}
function findByReference(findings, search, inPassing) {
  const sought = missing(findings).filter(
    (trace) => kindOf(trace) === "entry" && (!inPassing || trace.fate === "ours" || trace.fate === "reworded")
  );
  if (sought.length === 0) return;
  const mayHoldEntry = (block) => {
    const holder = findings.holders.get(block);
    if (!search.entryKinds.includes(block.kind)) return false;
    return !holder || kindOf(holder) === "entry" && !findings.finds.get(holder)?.untouched;
  };
  const cited = search.blocks.filter(mayHoldEntry).flatMap(
    (block) => citations(block.text, search.repositoryUrl).filter(({ passing }) => passing === inPassing).map(({ id }) => ({ id, block }))
  );
  const byId = groupBy(cited, ({ id }) => id);
  const groups = groupsOf(search.blocks, findings);
  for (const trace of sought) {
    const blocks = trace.ids.flatMap((id) => byId.get(id) ?? []).map(({ block: block2 }) => block2);
    const block = blocks.find((block2) => groups.get(block2) === trace.group) ?? blocks[0];
    if (block) claim(findings, trace, [block]);
  }
}
function findByLikeness(findings, search) {
  const sought = missing(findings).filter(
    (trace) => trace.piece && trace.fate !== "deleted" && mayBeIn(search, trace)
  );
  const free = search.blocks.filter((block) => block.kind !== "code" && isFree(findings, block));
  if (free.length === 0 || sought.length * free.length > MOST_COMPARISONS) return;
  const candidates = free.map((block) => {
    const words = wordsOf(block.text);
    const cites = citations(block.text).some(({ passing }) => !passing);
    return {
      block,
      cites,
      entry: tellingWords(words, "entry"),
      line: new Set(words),
      other: tellingWords(words, "other")
    };
  });
  const pairs = sought.flatMap((trace) => {
    const kind = kindOf(trace);
    const sort = kind === "entry" || kind === "line" ? kind : "other";
    const words = tellingWords(wordsOf(trace.piece?.markdown ?? ""), sort);
    return candidates.filter(
      ({ block, cites }) => fits(search, trace, block) && !(cites && kind === "entry" && trace.fate === "new")
    ).map((candidate) => ({ trace, block: candidate.block, ...likeness(words, candidate[sort]) })).filter(({ score, contained }) => isAlike(trace, score, contained));
  });
  for (const { trace, block } of pairs.sort((a, b) => b.score - a.score)) {
    if (!findings.finds.has(trace) && isFree(findings, block)) claim(findings, trace, [block]);
  }
}
function tellingWords(words, sort) {
  const noise = { entry: /^@/, line: /^$/, other: /^v?\d/ }[sort];
  return new Set(words.filter((word) => !noise.test(word)));
}
function mayBeIn({ inside }, trace) {
  const kind = kindOf(trace);
  if (kind === "passage") return inside || readFingerprint(trace.print).lineCount === 1;
  return kind === "section" ? inside : kind !== "label";
}
function fits({ entryKinds }, trace, block) {
  const kind = kindOf(trace);
  if (kind === "section") return block.kind === "heading" || block.kind === "fold";
  return kind === "passage" ? block.kind !== "item" : entryKinds.includes(block.kind);
}
function isAlike(trace, score, contained) {
  const kind = kindOf(trace);
  if (kind === "section") return score === 1;
  if (trace.fate !== "new") return score >= 0.5;
  return score >= 0.75 && (contained || kind === "passage");
}

// src/draft/state.ts
import { escape as escape2, unescape } from "node:querystring";
var FORMAT = 1;
var END_MARKER = "<!-- draftwright:end -->";
var FACTS = ["tag", "title", "branch", "since", "head", "memory"];
var SIGNS = { ours: ":", reworded: "~", deleted: "!" };
var FATES = ["ours", "reworded", "deleted"];
var MEMO = /^(.*)([:~!])([\da-z.]*)$/;
var sameFacts = (a, b) => FACTS.every((name) => (a[name] ?? "") === (b[name] ?? ""));
function printBeginMarker({ facts, memos, sum }) {
  const values = [
    ...FACTS.map((name) => [name, escape2(facts[name] ?? "")]),
    ["sum", sum],
    ["pieces", printMemos(memos)]
  ];
  const attributes = values.flatMap(([name, value]) => value ? [` ${name}=${value}`] : []).join("");
  return `<!-- draftwright:begin format=${FORMAT}${attributes.replaceAll("--", "-%2D")} -->`;
}
function readBeginMarker(marker) {
  const values = new Map(
    Array.from(marker.matchAll(/\s(\w+)=(\S*)/g), ([, name, value = ""]) => [name, value])
  );
  const format = Number.parseInt(values.get("format") ?? "");
  if (!(format >= 1)) return null;
  return {
    format,
    facts: Object.fromEntries(FACTS.map((name) => [name, unescape(values.get(name) ?? "") || null])),
    memos: readMemos((values.get("pieces") ?? "").replaceAll("-%2D", "--")),
    sum: values.get("sum") ?? null
  };
}
function refuseIfNewer(state) {
  if (!state || state.format <= FORMAT) return;
  throw new DraftwrightError(
    `These notes were written by a newer Draftwright (format ${state.format}; this one knows format ${FORMAT}), so they are left alone. Upgrade Draftwright, or delete the notes with both of their markers to start afresh.`
  );
}
function printMemos(memos) {
  let group = TOP;
  return memos.flatMap((memo) => {
    const token = memo.ids.map(printId).join("+") + SIGNS[memo.fate] + memo.print;
    const strays = isListed(memo) && memo.group !== group;
    if (isOpening(memo)) group = idOf(memo);
    else if (strays) group = memo.group;
    return strays ? [`/${group}`, token] : [token];
  }).join(",");
}
function readMemos(tokens) {
  let group = TOP;
  return tokens.split(",").flatMap((token) => {
    if (token.startsWith("/")) {
      group = token.slice(1);
      return [];
    }
    const [, ids = "", sign, print = ""] = MEMO.exec(token) ?? [];
    const fate = FATES.find((name) => SIGNS[name] === sign);
    if (!fate) return [];
    const memo = { ids: ids.split("+").filter(Boolean).map(readId), group, print, fate };
    if (isOpening(memo)) group = idOf(memo);
    return [memo];
  });
}
var printId = (id) => id.startsWith("#") ? id.slice(1) : id.includes(":") ? id : `$${id}`;
var readId = (id) => id.startsWith("$") ? id.slice(1) : id.includes(":") ? id : `#${id}`;

// src/draft/our-part.ts
var ITEM = /^(?:[-*+]|\d+[.)]) /;
var sumOf = (before, rest) => hash(`${before}${rest}`.trim());
function readBody(source, pieces, options) {
  const { blocks: all, ...ends } = readBlocks(withoutPristinePart(source) ?? source, options.placeholder);
  const { begin, end, state } = chooseMarkers(all, options.tag);
  refuseIfNewer(state);
  const memos = state?.memos ?? [];
  const blocks = all.filter((block) => block === begin || block === end || !isMarker(block));
  const context = {
    entryKinds: entryKindsOf(pieces),
    repositoryUrl: options.repositoryUrl ?? ""
  };
  const look = (memos2, inside2, outside) => findAll(startSearch(memos2, pieces), { ...context, blocks: inside2, inside: true }, outside);
  const placeholder = blocks.find(({ kind }) => kind === "placeholder");
  const [first, last] = [begin ?? placeholder, end ?? placeholder];
  let from = first ? blocks.indexOf(first) + 1 : 0;
  let to = last ? blocks.indexOf(last) : blocks.length;
  if (!first || !last) {
    const room = blocks.slice(from, to);
    const span = adoptedSpan(room, look(memos, room, []), begin !== void 0 || end !== void 0);
    const start = from;
    if (!first) from = span ? start + span.from : to;
    if (!last) to = span ? start + span.to : from;
  }
  const inside = blocks.slice(from, Math.max(from, to));
  const before = blocks.slice(0, first ? from - 1 : from);
  const after = blocks.slice(last ? to + 1 : to);
  const isEmptied = inside.length === 0 && memos.some(({ fate }) => fate === "ours");
  return {
    ...ends,
    before,
    inside,
    after,
    gap: first?.gap ?? null,
    state,
    intact: blocks.length === all.length && end?.text === END_MARKER && Boolean(begin?.text.endsWith("-->") && state),
    findings: look(isEmptied ? [] : memos, inside, [...before, ...after])
  };
}
function chooseMarkers(blocks, tag) {
  const begins = blocks.filter(({ kind }) => kind === "begin").map((block) => ({ block, state: readBeginMarker(block.text) }));
  const chosen = begins.find(({ state }) => tag && state?.facts.tag === tag) ?? begins.find(({ state }) => state) ?? begins[0];
  const end = blocks.slice(chosen ? blocks.indexOf(chosen.block) : 0).find(({ kind }) => kind === "end");
  const isAstray = !end && blocks.some(({ kind }) => kind === "end");
  return { begin: isAstray ? void 0 : chosen?.block, end, state: chosen?.state ?? null };
}
function withoutPristinePart(source) {
  const [begin, end, other] = source.matchAll(MARKER);
  if (!begin || !end || other) return null;
  const start = begin.index + begin[0].length;
  const isPristine = begin[0].includes(` sum=${sumOf(source.slice(0, begin.index), source.slice(start))} `);
  return isPristine ? `${source.slice(0, start)}

${source.slice(end.index)}` : null;
}
function entryKindsOf(pieces) {
  const entry = pieces.find((piece) => kindOf(piece) === "entry" && !piece.carried);
  return !entry || ITEM.test(entry.markdown) ? ["item"] : ["item", "text", "heading", "figure"];
}
function findAll(findings, inside, around) {
  const outside = { ...inside, blocks: around, inside: false };
  if (inside.blocks.length > 0) {
    findByFingerprint(findings, inside);
    findEnclosed(findings, inside);
    findByFirstLine(findings, inside);
    findByReference(findings, inside, false);
    findByLikeness(findings, inside);
    findByReference(findings, inside, true);
    findOpeningsByEntries(findings, inside);
  }
  if (around.length > 0) findByFingerprint(findings, outside);
  findByPosition(findings, inside);
  if (around.length > 0) {
    findByReference(findings, outside, false);
    findByLikeness(findings, outside);
    findByReference(findings, outside, true);
  }
  return findings;
}
function adoptedSpan(blocks, { finds, holders }, marked) {
  const exact = [...finds].filter(([, { untouched }]) => untouched).map(([trace]) => trace);
  const hasEntries = [...finds.keys()].some((trace) => kindOf(trace) === "entry");
  if (!marked && !exact.some((trace) => hasEntries || !isOpening(trace))) return null;
  const from = blocks.findIndex((block) => holders.has(block));
  let to = blocks.findLastIndex((block) => holders.has(block)) + 1;
  while (["item", "unfold"].includes(blocks[to]?.kind ?? "")) to += 1;
  return from < 0 ? null : { from, to };
}

// src/draft/read-back.ts
function rewordedEntries(body, document = []) {
  if ((stateOf(body)?.format ?? Infinity) > FORMAT) return [];
  const { finds } = readBody(toLf(body), piecesOf(document), {}).findings;
  const reworded = [...finds].flatMap(([trace, { blocks, untouched }]) => {
    const markdown = joinBlocks(blocks).trim();
    const isEdited = !untouched && trace.fate !== "new" && (trace.fate !== "ours" || fingerprint(markdown) !== trace.print);
    const isWhole = blocks[0]?.kind === "item" || trace.piece?.markdown.includes("\n") === false;
    return kindOf(trace) === "entry" && isEdited && isWhole ? [{ ids: trace.ids, block: blocks[0], markdown }] : [];
  });
  return [...groupBy(reworded, ({ block }) => block).values()].map((entries) => ({
    changes: unique(entries.flatMap(({ ids }) => ids)),
    markdown: entries[0]?.markdown ?? ""
  })).filter(({ changes }) => changes.length > 0);
}
var factsOf = (body) => stateOf(body)?.facts ?? null;
function stateOf(body) {
  const source = toLf(body);
  const [first, , third] = source.matchAll(MARKER);
  if (!first) return null;
  const isPlain = first[1] === "begin" && !third && !/`|~~~|\t| {4}/.test(source.slice(0, first.index));
  return isPlain ? readBeginMarker(first[0]) : chooseMarkers(readBlocks(source).blocks).state;
}
function stripMarkers(body) {
  const source = toLf(body);
  if (!source.includes("draftwright")) return source.trim();
  const { blocks } = readBlocks(source);
  const isHidden = (block) => block !== void 0 && (isMarker(block) || block.kind === "placeholder");
  const visible = blocks.flatMap(
    (block, at) => isHidden(block) ? [] : [isHidden(blocks[at - 1]) ? { ...block, gap: "\n\n" } : block]
  );
  return joinBlocks(visible).trim();
}

// src/prepare/changelog/lines.ts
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
  return lines.flatMap(({ text, start, end, live }, at) => {
    if (!live) return [];
    const marks = /^ ?(#{1,6})[ \t]/.exec(text);
    if (marks?.[1])
      return [
        { level: marks[1].length, title: text.slice(marks[0].length).trim(), start, end, underline: null }
      ];
    const next = lines[at + 1];
    const underline = next && /^ {0,3}(={2,}|-{2,})[ \t]*$/.exec(next.text)?.[1];
    if (!next || !underline || !/^(?![-*+>] )\S/.test(text) || isDefinition(text)) return [];
    return [{ level: underline.startsWith("=") ? 1 : 2, title: text.trim(), start, end: next.end, underline }];
  });
}
var isDefinition = (line) => /^\[[^\]^][^\]]*\]:[ \t]*\S/.test(line);
var isBlank = (text) => text.trim() === "";

// src/prepare/changelog/dates.ts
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

// src/prepare/changelog/topics.ts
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
var wordsOf2 = (title) => (title.replace(/:\w+:/g, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
function topicOf(title) {
  const words = wordsOf2(title);
  return TOPICS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}
function subheadingsOf(body) {
  const lines = linesOf(body);
  const headings = headingsOf(lines);
  const starts = new Set(headings.map(({ start }) => start));
  const labels = lines.filter(({ text, live }) => live && new RegExp("^(?:\\*\\*|__|\\p{L}.*:\\s*$)", "u").test(text) && topicOf(text) !== null).filter(({ start }) => !starts.has(start)).map(({ text, start, end }) => ({ title: text, start, end }));
  return [...headings, ...labels].map(({ title, start, end }) => ({ title, start, end, text: body.slice(start, end).trim() })).sort((a, b) => a.start - b.start);
}

// src/prepare/changelog/outline.ts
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
    lines.filter(({ text: text2 }) => isForeignComment(text2)).map(({ start, end }) => [end, start])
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

// src/prepare/changelog-wording.ts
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

export {
  citations,
  citedIds,
  readBlocks,
  joinBlocks,
  FOLD_COUNT,
  BULLET,
  hash,
  fingerprint,
  TOP,
  idOf,
  kindOf,
  isOpening,
  isListed,
  isFolded,
  parentOf,
  passagePiece,
  piecesOf,
  missing,
  groupsOf,
  END_MARKER,
  sameFacts,
  printBeginMarker,
  readBeginMarker,
  ITEM,
  sumOf,
  readBody,
  chooseMarkers,
  rewordedEntries,
  factsOf,
  stripMarkers,
  exceeds,
  bumpFor,
  adviseBump,
  packagePaths,
  gatherRelease,
  withLookups,
  describeRelease,
  packageFolder,
  linesOf,
  isDefinition,
  isBlank,
  DATE,
  dateLike,
  wordsOf2 as wordsOf,
  topicOf,
  subheadingsOf,
  outlineOf,
  bodyOf,
  isOurs,
  visibleTitle,
  changelogPaths,
  applyChangelogWording
};
