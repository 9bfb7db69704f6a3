import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  unlessTooDeep
} from "./chunk-2PJXP2MC.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  compilePattern
} from "./chunk-63UHSHTU.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";
import {
  parseMarkdown
} from "./chunk-L5VM43NE.js";
import {
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  groupBy,
  unique
} from "./chunk-XYOVC2WM.js";

// src/merge/blocks.ts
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

// src/merge/fingerprint.ts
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

// src/merge/pieces.ts
import { escape } from "node:querystring";
var TOP = "";
var KINDS = ["passage", "section", "label", "line"];
var idOf = ({ ids }) => ids[0] ?? "";
var kindOf = (piece) => KINDS.find((kind) => idOf(piece).startsWith(`${kind}:`)) ?? "entry";
var isOpening = (piece) => piece !== void 0 && ["section", "label"].includes(kindOf(piece));
var isInList = (piece) => ["entry", "line"].includes(kindOf(piece));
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

// src/merge/find/traces.ts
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

// src/merge/find/by-place.ts
function findOpeningsByEntries(findings, { blocks }) {
  for (const kind of ["label", "section"]) {
    const headings = headingsAbove(findings, blocks);
    const members = groupBy(
      findings.traces.filter(isInList),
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
    if (find || !isInList(trace)) {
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

// src/merge/find/by-text.ts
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
      const isOurs = trace.fate !== "reworded" || print === trace.piece?.print;
      claim(findings, trace, blocks.slice(at, at + run.length), inside && isOurs);
      if (kindOf(trace) === "section") section = idOf(trace);
      return;
    }
  });
}
function runOfLength(lines, start, length) {
  let end = start;
  for (let count = 0; count < length && end < lines.length; end += 1) count += lines[end]?.length ?? 0;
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
function findBySimilarity(findings, search) {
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
    ).map((candidate) => ({ trace, block: candidate.block, ...similarity(words, candidate[sort]) })).filter(({ score, contained }) => isAlike(trace, score, contained));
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

// src/merge/state.ts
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
    const strays = isInList(memo) && memo.group !== group;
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

// src/merge/managed-region.ts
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
    findBySimilarity(findings, inside);
    findByReference(findings, inside, true);
    findOpeningsByEntries(findings, inside);
  }
  if (around.length > 0) findByFingerprint(findings, outside);
  findByPosition(findings, inside);
  if (around.length > 0) {
    findByReference(findings, outside, false);
    findBySimilarity(findings, outside);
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

// src/merge/read-back.ts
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

export {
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
  isInList,
  isFolded,
  parentOf,
  passagePiece,
  piecesOf,
  missing,
  groupsOf,
  citations,
  citedIds,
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
  stripMarkers
};
