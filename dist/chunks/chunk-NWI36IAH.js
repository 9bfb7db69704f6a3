import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  citations,
  citedIds,
  sharesWords,
  similarity,
  wordsOf
} from "./chunk-R3A752CK.js";
import {
  compilePattern
} from "./chunk-KKARR3KW.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy,
  unique
} from "./chunk-XYOVC2WM.js";
import {
  unlessTooDeep
} from "./chunk-OLEKMIVZ.js";
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";
import {
  parseMarkdown
} from "./chunk-KLGAQXGJ.js";

// src/merge/blocks.ts
var ITEM = /^ {0,3}(?:[-*+]|\d+[.)]) /;
var MARKER = /(?<!\\)<!--[ \t]*draftwright:(begin|state|end)\b(?:[^\n<>`]*-->|(?: Keep this comment[^.\n]*\.)?(?: \w+=[^\s<>`]*)*(?: -{1,2}(?!\S))?)/g;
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
    (found) => toMarkerRange(found.index, found[0], found[1] === "end" || found[1] === "state" ? found[1] : "begin")
  );
  const { nodes, unclosed } = unlessTooDeep(() => parseAround(source, markers));
  const code = new Uint8Array(source.length);
  for (const { start, end } of unlessTooDeep(() => nodes.flatMap(codeRanges))) code.fill(1, start, end);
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
var toMarkerRange = (start, text, kind) => ({
  start,
  end: start + text.length,
  kind
});
var rangeOf = ({ position }) => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0
});
function placeholders(source, pattern) {
  return [
    ...Array.from(source.matchAll(PLACEHOLDER), (found) => ({ index: found.index, text: found[0] })),
    ...pattern ? compilePattern(pattern).matches(source) : []
  ].map(({ index, text }) => toMarkerRange(index, text, "placeholder"));
}
function parseAround(source, markers) {
  const repaired = source.replace(MARKER, (marker) => `${"<!--".padEnd(marker.length - 3)}-->`);
  const nodes = parseMarkdown(repaired).children;
  const last = nodes.at(-1);
  const start = last ? rangeOf(last).start : 0;
  const unclosed = last ? closerOf(last, repaired.slice(start)) : "";
  if (last?.type !== "code" || !unclosed || !markers.some((marker) => marker.start > start))
    return { nodes, unclosed };
  const unfenced = repaired.slice(0, start) + "x".repeat(unclosed.length) + repaired.slice(start + unclosed.length);
  return { nodes: parseMarkdown(unfenced).children, unclosed: "" };
}
function closerOf(node, text) {
  if (node.type === "html") return text.startsWith("<!--") && !text.includes("-->") ? "-->" : "";
  const fence = node.type === "code" && /^(?:`{3,}|~{3,})/.exec(text)?.[0] || "";
  const lastLine = text.trimEnd().split("\n").slice(1).at(-1)?.trim() ?? "";
  return lastLine.startsWith(fence) && /^(?:`+|~+)$/.test(lastLine) ? "" : fence;
}
function codeRanges(node) {
  if (node.type === "code" || node.type === "inlineCode") return [rangeOf(node)];
  return "children" in node ? node.children.flatMap(codeRanges) : [];
}
function cutsOf(node, source) {
  const lineStart = (of) => rangeOf(of).start - ((of.position?.start.column ?? 1) - 1);
  if (node.type === "list") return node.children.map((item) => [lineStart(item), "item"]);
  if (node.type === "table") return node.children.map((row) => [lineStart(row), "figure"]);
  const byLine = node.type === "paragraph" || node.type === "html" && !RAW_HTML.test(node.value.trimStart());
  let at = lineStart(node);
  if (!byLine) return [[at, NODE_KINDS[node.type] ?? "text"]];
  return source.slice(at, rangeOf(node).end).split("\n").flatMap((line, number) => {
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
var isMarker = ({ kind }) => kind === "begin" || kind === "state" || kind === "end";
function withoutLiveMarkers(markdown) {
  if (!markdown.includes("draftwright:")) return markdown;
  const { blocks } = readBlocks(markdown);
  return joinBlocks(
    blocks.map((block) => isMarker(block) ? { ...block, text: `&lt;${block.text.slice(1)}` } : block)
  );
}
var KNOWN_ISSUES = /^[\W_]*(?:(?:known|open|outstanding) (?:issue|problem|bug|limitation|regression)s?|still broken|not (?:yet )?fixed|coming (?:soon|next))\b/i;
function findKnownIssues(blocks) {
  let isUnderHeading = false;
  return new Set(
    blocks.filter((block) => {
      const saysSo = KNOWN_ISSUES.test(block.text.slice(0, 100).replace(/<[^<>]*>|:\w+:/g, ""));
      if (block.kind === "heading" || block.kind === "fold" || block.kind === "unfold" || isMarker(block))
        isUnderHeading = saysSo;
      else if (saysSo && block.kind === "text") isUnderHeading = true;
      return isUnderHeading || saysSo;
    })
  );
}

// src/merge/fingerprint.ts
import { createHash } from "node:crypto";
var FOLD_COUNT = /(?:\(\d[\d,]{0,6}\)|\b\d[\d,]{0,6} changes?)(?=(?:<\/\w{1,6}>){0,2}<\/summary>)/;
var BULLET = /^[-*+](?= )/;
var hashOf = (text) => (createHash("sha256").update(text).digest().readUInt32BE() >>> 1).toString(36);
var SHORT_HASH_LENGTH = 7;
var shortenHash = (hash) => (Number.parseInt(hash, 36) % 16 ** SHORT_HASH_LENGTH).toString(16).padStart(SHORT_HASH_LENGTH, "0");
var shortHashOf = (text) => shortenHash(hashOf(text));
function wordingLines(markdown) {
  return markdown.split("\n").map((line) => line.trimEnd().replace(BULLET, "-").replace(FOLD_COUNT, "")).filter(Boolean);
}
function fingerprintOfLines(lines) {
  const first = shortHashOf(lines[0] ?? "");
  return lines.length > 1 ? `${first}.${lines.length}.${shortHashOf(lines.join("\n"))}` : first;
}
var fingerprint = (markdown) => fingerprintOfLines(wordingLines(markdown));
function readFingerprint(hash) {
  const [firstLine = "", lineCount = "1"] = hash.split(".");
  return { firstLine, lineCount: Number(lineCount) };
}
var firstLineHash = (hash) => readFingerprint(hash).firstLine;

// src/merge/pieces.ts
import { escape, unescape } from "node:querystring";
var TOP = "";
var KINDS = ["passage", "section", "label", "line"];
var idOf = ({ ids }) => ids[0] ?? "";
var warningKey = (piece) => idOf(piece) || piece.hash;
var kindOf = (piece) => KINDS.find((kind) => idOf(piece).startsWith(`${kind}:`)) ?? "entry";
var isOpening = (piece) => piece !== void 0 && ["section", "label"].includes(kindOf(piece));
var isInList = (piece) => ["entry", "line"].includes(kindOf(piece));
var isHeadingOverSections = (piece) => /^passage:(?:other-changes|written-)/.test(idOf(piece));
var isCommit = (piece) => /^[\da-f]{7,}$/.test(idOf(piece));
var lineId = (key) => `line:${escape(key)}`;
var illustrationId = (entry) => lineId(`illustration:${idOf(entry)}`);
var isIllustration = (piece) => idOf(piece).startsWith(lineId("illustration:"));
var hasNewAlert = ({ alerts }, known = alerts) => alerts.split("").some((alert) => !known.includes(alert));
var isFolded = (opening) => opening.includes("<details");
function parentOf(group) {
  const section = /^label:([^/]+)\//.exec(group)?.[1];
  return section ? `section:${section}` : TOP;
}
var sectionOf = (group) => parentOf(group) || group;
var sectionKeyOf = (group) => unescape(sectionOf(group).replace(/^section:/, ""));
var passagePiece = (key, markdown) => newPiece([`passage:${escape(key)}`], TOP, markdown);
function piecesOf(document, carried = []) {
  const pieces = document.flatMap(
    (part) => part.kind === "passage" ? [passagePiece(part.key, part.markdown)] : sectionPieces(part)
  ).filter(({ markdown }) => markdown.trim() !== "");
  return carried.length > 0 ? withWording(pieces, carried) : pieces;
}
function newPiece(ids, group, text, importance = Infinity) {
  const markdown = withoutLiveMarkers(text).trimEnd();
  return {
    ids,
    group,
    hash: fingerprint(markdown),
    markdown,
    closing: "",
    importance,
    alerts: "",
    carried: false
  };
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
      const ids = entry.changes.length > 0 ? entry.changes : [lineId(entry.key)];
      pieces.push({ ...newPiece(ids, group, entry.markdown, entry.importance), alerts: alertsOf(entry, key) });
    }
  }
  return pieces;
}
function alertsOf({ importance, markdown }, section) {
  if (importance < Infinity) return "";
  return `i${section === "breaking" ? "b" : ""}${markdown.trim().includes("\n") ? "d" : ""}`;
}
function withWording(pieces, carried) {
  const byChange = new Map(carried.flatMap((wording) => wording.changes.map((id) => [id, wording])));
  const shipped = new Set(pieces.flatMap(({ ids }) => ids));
  const used = /* @__PURE__ */ new Map();
  return pieces.flatMap((piece) => {
    const wording = piece.ids.map((id) => byChange.get(id)).find(Boolean);
    if (!wording?.changes.every((id) => shipped.has(id))) return [piece];
    if (hasNewAlert(piece, wording.alerts)) return [piece];
    const first = used.get(wording);
    if (first) {
      first.ids.push(...piece.ids);
      return [];
    }
    const reworded = {
      ...newPiece([...piece.ids], piece.group, wording.markdown),
      alerts: piece.alerts,
      carried: true
    };
    used.set(wording, reworded);
    return [reworded];
  });
}

// src/merge/state.ts
import { escape as escape2, unescape as unescape2 } from "node:querystring";
import { deflateSync, inflateSync } from "node:zlib";
var FORMAT = 2;
var END_MARKER = "<!-- draftwright:end -->";
var STATE_NOTE = "Keep this comment: it lets the next run respect your edits.";
var ROLLING_FACTS = ["branch", "since"];
var OTHER_FACTS = ["tag", "former", "title", "head", "memory"];
var FACTS = [...ROLLING_FACTS, ...OTHER_FACTS];
var UNNAMED = lineId("");
var SIGNS = { ours: ":", carried: "^", reworded: "~", deleted: "!" };
var STATUSES = ["ours", "carried", "reworded", "deleted"];
var TOKEN = /^(.*)([:^~!])([\da-z.]*)$/;
var LARGEST_STATE = 4e6;
var sameFacts = (a, b) => FACTS.every((name) => (a[name] ?? "") === (b[name] ?? ""));
function printMarkers({ facts, stored, sum }) {
  const escaped = (names) => Object.fromEntries(names.map((name) => [name, escape2(facts[name] ?? "")]));
  const state = { ...escaped(OTHER_FACTS), sum, ...stored.length > 0 && packPieces(stored) };
  return {
    above: printComment(`begin format=${FORMAT}`, escaped(ROLLING_FACTS)),
    below: `${printComment(`state ${STATE_NOTE} format=${FORMAT}`, state)}
${END_MARKER}`
  };
}
function printComment(start, values) {
  const attributes = Object.entries(values).flatMap(([name, value]) => value ? ` ${name}=${value}` : []);
  return `<!-- draftwright:${start}${attributes.join("").replaceAll("--", "-%2D")} -->`;
}
function readState(...comments) {
  const attributes = comments.toReversed().flatMap((comment = "") => [...comment.matchAll(/\s(\w+)=(\S*)/g)]);
  const values = new Map(attributes.map(([, name, value = ""]) => [name, value]));
  const format = Number.parseInt(values.get("format") ?? "");
  if (!(format >= 1)) return null;
  const pieces = values.get("pieces") ?? "";
  return {
    format,
    facts: Object.fromEntries(FACTS.map((name) => [name, unescape2(values.get(name) ?? "") || null])),
    stored: format === 1 ? readFormat1(pieces) : unpackPieces(pieces, values.get("hashes") ?? ""),
    sum: values.get("sum") ?? null
  };
}
function refuseIfNewer(state) {
  if (!state || state.format <= FORMAT) return;
  throw new DraftwrightError(
    `These notes were written by a newer Draftwright (format ${state.format}; this one knows format ${FORMAT}), so they are left alone. Upgrade Draftwright, or delete the notes with all of their comments to start from scratch.`
  );
}
function packPieces(stored) {
  let hex = "";
  let group = TOP;
  let lastNumber = 0;
  const printId = (id) => {
    if (id.includes(":")) return id;
    if (id.startsWith("#")) {
      const step = Number(id.slice(1)) - lastNumber;
      lastNumber += step;
      return String(step);
    }
    if (id.length !== SHORT_HASH_LENGTH || /[^\da-f]/.test(id)) return `$${id}`;
    hex += id;
    return "$";
  };
  const tokens = stored.flatMap((piece) => {
    const { status, hash, alerts = "", warned, original = "" } = piece;
    const isKnownByHash = status === "ours" && idOf(piece).startsWith(lineId("newcomer:"));
    const ids = isKnownByHash ? UNNAMED : piece.ids.map(printId).join("+");
    const [firstLine = "", lineCount = hash ? "" : "0", whole = ""] = hash.split(".");
    hex += firstLine + whole + original;
    const token = ids + SIGNS[status] + lineCount + alerts + (warned ? "w" : "") + (original ? "o" : "");
    const isElsewhere = isInList(piece) && piece.group !== group;
    if (isOpening(piece)) group = idOf(piece);
    else if (isElsewhere) group = piece.group;
    return isElsewhere ? [`/${group}`, token] : [token];
  });
  const text = tokens.join(",").replace(/label:([^/,]*)\/component%3A\1%3A/g, "label:$1//");
  return { pieces: toBase64(deflateSync(text)), hashes: toBase64(Buffer.from(`${hex}0`, "hex")) };
}
var toBase64 = (bytes) => bytes.toString("base64").replaceAll("=", "");
function unpackPieces(pieces, hashes) {
  const text = inflate(pieces).replace(/label:([^/,]{0,500})\/\//g, "label:$1/component%3A$1%3A");
  const hex = Buffer.from(hashes, "base64").toString("hex");
  let offset = 0;
  let lastNumber = 0;
  const next = () => hex.slice(offset, offset += SHORT_HASH_LENGTH);
  const stored = readTokens(text, (step) => lastNumber += step).map((piece) => {
    const ids = piece.ids.map((id) => id || next());
    const [, lineCount = "", flags = ""] = /^(\d*)(.*)/.exec(piece.hash) ?? [];
    const hash = lineCount === "0" ? "" : lineCount ? `${next()}.${lineCount}.${next()}` : next();
    const original = flags.includes("o") ? next() : void 0;
    return { ...piece, ids, hash, alerts: flags.replace(/[wo]/g, ""), warned: flags.includes("w"), original };
  });
  return offset <= hex.length ? stored : [];
}
function inflate(base64) {
  try {
    return inflateSync(Buffer.from(base64, "base64"), { maxOutputLength: LARGEST_STATE }).toString();
  } catch {
    return "";
  }
}
var readFormat1 = (pieces) => readTokens(pieces.replaceAll("-%2D", "--"), (number) => number).map((piece) => ({
  ...piece,
  hash: piece.hash.replace(/^\w+|\w+$/g, shortenHash)
}));
function readTokens(tokens, toPullNumber) {
  const readId = (id) => id.startsWith("$") ? id.slice(1) : id.includes(":") ? id : `#${toPullNumber(Number(id))}`;
  let group = TOP;
  return tokens.split(",").flatMap((token) => {
    if (token.startsWith("/")) {
      group = token.slice(1);
      return [];
    }
    const [, ids = "", sign, hash = ""] = TOKEN.exec(token) ?? [];
    const status = STATUSES.find((name) => SIGNS[name] === sign);
    if (!status) return [];
    const piece = { ids: ids.split("+").filter(Boolean).map(readId), group, hash, status };
    if (isOpening(piece)) group = idOf(piece);
    return [piece];
  });
}

// src/merge/find/matching.ts
function startSearch(stored, pieces) {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece])));
  const byHash = new Map(pieces.map((piece) => [piece.hash, piece]));
  const known = stored.map((each) => {
    const ids = idOf(each) === UNNAMED && byHash.get(each.hash)?.ids || each.ids;
    const piece = ids.map((id) => byId.get(id)).find(Boolean);
    const alerts = each.alerts ?? (piece?.group === each.group ? piece.alerts : "");
    return { ...each, ids, piece, alerts, original: firstLineHash(piece?.hash ?? each.original ?? each.hash) };
  });
  const covered = new Set(known.map(({ piece }) => piece));
  const fresh = pieces.filter((piece) => !covered.has(piece)).map((piece) => ({
    ids: piece.ids,
    group: piece.group,
    hash: piece.hash,
    status: "new",
    alerts: piece.alerts,
    original: firstLineHash(piece.hash),
    piece
  }));
  return { allTracked: [...known, ...fresh], matches: /* @__PURE__ */ new Map(), holders: /* @__PURE__ */ new Map() };
}
function claim({ matches, holders }, tracked, blocks, untouched = false) {
  matches.set(tracked, { blocks, untouched });
  for (const block of blocks) if (!holders.has(block)) holders.set(block, tracked);
}
var missing = ({ allTracked, matches }) => allTracked.filter((tracked) => tracked.ids.length > 0 && !matches.has(tracked));
var wasEditedAgain = ({ matches }, tracked) => fingerprint(joinBlocks(matches.get(tracked)?.blocks ?? [])) !== tracked.hash;
var wasThere = ({ status }) => status !== "new" && status !== "deleted";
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
function findOpeningsByEntries(matching, { blocks }) {
  for (const kind of ["label", "section"]) {
    const headings = headingsAbove(matching, blocks);
    const members = groupBy(
      matching.allTracked.filter(isInList),
      ({ group }) => kind === "section" ? sectionOf(group) : group
    );
    const votes = missing(matching).filter((opening) => kindOf(opening) === kind).flatMap((opening) => {
      const found = (members.get(idOf(opening)) ?? []).flatMap(
        (entry) => matching.matches.get(entry)?.blocks[0] ?? []
      );
      return [...groupBy(found, (block) => headings.get(block))].map(([heading, under]) => ({
        opening,
        heading,
        under
      }));
    });
    for (const { opening, heading } of votes.reverse().sort((a, b) => b.under.length - a.under.length)) {
      if (!heading || matching.matches.has(opening) || !isFree(matching, heading)) continue;
      claim(
        matching,
        opening,
        [heading],
        opening.status === "ours" && fingerprint(heading.text) === opening.hash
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
function findByPosition(matching, { blocks, entryKinds }) {
  const replaced = new Set(missing(matching).filter(isOpening).map(idOf));
  const known = matching.allTracked.filter(
    (tracked) => wasThere(tracked) && !isIllustration(tracked) && (matching.matches.has(tracked) || !replaced.has(tracked.group))
  );
  followNeighbours(matching, known, blocks, entryKinds);
  followNeighbours(matching, known.toReversed(), blocks.toReversed(), entryKinds);
}
function followNeighbours(matching, allTracked, blocks, entryKinds) {
  const unknown = unknownAfter(matching, blocks, entryKinds);
  const lost = [
    { entries: [], candidates: unknown.get(void 0) ?? [] }
  ];
  for (const tracked of allTracked) {
    const match = matching.matches.get(tracked);
    if (match || !isInList(tracked)) {
      lost.push({ entries: [], candidates: match?.blocks.flatMap((block) => unknown.get(block) ?? []) ?? [] });
    } else if (tracked.ids.length > 0) lost.at(-1)?.entries.push(tracked);
  }
  for (const { entries, candidates } of lost) {
    const mayCite = !entries.some((entry) => kindOf(entry) === "entry");
    const free = candidates.filter(
      (block) => isFree(matching, block) && (mayCite || citations(block.text).every(({ passing }) => passing))
    );
    entries.forEach((entry, at) => {
      const block = free[at] ?? free.at(-1);
      if (block) claim(matching, entry, [block]);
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

// src/merge/find/by-text.ts
var MOST_COMPARISONS = 100;
function findByFingerprint(matching, { blocks, inside }) {
  const sought = matching.allTracked.filter((tracked) => !matching.matches.has(tracked) && (inside || !isOpening(tracked))).flatMap(
    (tracked) => [.../* @__PURE__ */ new Set([tracked.hash, tracked.piece?.hash])].flatMap((hash) => hash ? [{ tracked, hash }] : [])
  );
  const byHash = groupBy(sought.toReversed(), ({ hash }) => hash);
  const byFirstLine = groupBy([...byHash.keys()].map(readFingerprint), ({ firstLine }) => firstLine);
  const lengths = new Map(
    [...byFirstLine].map(([line, hashes]) => [
      line,
      [...new Set(hashes.map(({ lineCount }) => lineCount))].sort((a, b) => b - a)
    ])
  );
  const lines = blocks.map(({ text }) => wordingLines(text));
  let section = TOP;
  blocks.forEach((block, at) => {
    if (matching.holders.has(block)) return;
    for (const length of lengths.get(shortHashOf(lines[at]?.[0] ?? "")) ?? []) {
      const run = runOfLength(lines, at, length);
      const hash = fingerprintOfLines(run.flat());
      const tracked = byHash.get(hash)?.findLast(
        ({ tracked: tracked2 }) => !matching.matches.has(tracked2) && (kindOf(tracked2) !== "label" || parentOf(idOf(tracked2)) === section)
      )?.tracked;
      if (!tracked) continue;
      const isOurs = hash === tracked.piece?.hash || isOursToChange(tracked);
      claim(matching, tracked, blocks.slice(at, at + run.length), inside && isOurs);
      if (kindOf(tracked) === "section") section = idOf(tracked);
      return;
    }
  });
}
var isOursToChange = ({ status, piece }) => status === "carried" ? piece?.carried ?? true : status !== "reworded";
function runOfLength(lines, start, length) {
  let end = start;
  for (let count2 = 0; count2 < length && end < lines.length; end += 1) count2 += lines[end]?.length ?? 0;
  return lines.slice(start, end);
}
function findByFirstLine(matching, { blocks, inside }) {
  const mayBeHere = (tracked) => inside ? kindOf(tracked) !== "label" : /^passage:(?:header|footer)$/.test(idOf(tracked));
  const sought = missing(matching).filter((tracked) => tracked.status !== "deleted" && mayBeHere(tracked));
  const byFirstLine = groupBy(sought.toReversed(), ({ hash }) => readFingerprint(hash).firstLine);
  for (const block of blocks.filter((block2) => isFree(matching, block2))) {
    const [line = ""] = wordingLines(block.text);
    const tracked = wordsOf(line).length > 0 ? byFirstLine.get(shortHashOf(line))?.pop() : void 0;
    if (tracked) claim(matching, tracked, [block]);
  }
}
function findEnclosed(matching, { blocks }) {
  for (const tracked of missing(matching).filter((tracked2) => kindOf(tracked2) === "passage")) {
    const lines = wordingLines(tracked.piece?.markdown ?? "");
    if (!lines.at(-1)?.startsWith("<!-- /")) continue;
    const from = blocks.findIndex(({ text }) => text.trim() === lines[0]);
    const to = blocks.findIndex(({ text }) => text.trim() === lines.at(-1));
    const enclosed = from < 0 ? [] : blocks.slice(from, to + 1);
    if (enclosed.length > 0 && enclosed.every((block) => isFree(matching, block)))
      claim(matching, tracked, enclosed);
  }
}
function findByReference(matching, search, inPassing) {
  const sought = missing(matching).filter(
    (tracked) => kindOf(tracked) === "entry" && (!inPassing || wasThere(tracked))
  );
  if (sought.length === 0) return;
  const mayHoldEntry = (block) => {
    const holder = matching.holders.get(block);
    if (!search.entryKinds.includes(block.kind)) return false;
    return !holder || kindOf(holder) === "entry" && !matching.matches.get(holder)?.untouched;
  };
  const cited = search.blocks.filter(mayHoldEntry).flatMap(
    (block) => citations(block.text, search.repositoryUrl).filter(({ passing }) => passing === inPassing).map(({ id }) => ({ id, block }))
  );
  const byId = groupBy(cited, ({ id }) => id);
  const groups = groupsOf(search.blocks, matching);
  const isEarlyEntry = ({ piece }, block) => {
    if (search.knownIssues.has(block)) return false;
    return !search.hasState || search.inside || sharesWords(piece?.markdown ?? "", block.text);
  };
  for (const tracked of sought) {
    const blocks = tracked.ids.flatMap((id) => byId.get(id) ?? []).map(({ block: block2 }) => block2).filter((block2) => tracked.status !== "new" || isEarlyEntry(tracked, block2));
    const block = blocks.find((block2) => groups.get(block2) === tracked.group) ?? blocks[0];
    if (block) claim(matching, tracked, [block]);
  }
}
function findBySimilarity(matching, search) {
  const sought = missing(matching).filter(
    (tracked) => tracked.piece && tracked.status !== "deleted" && mayBeIn(search, tracked)
  );
  const free = search.blocks.filter((block) => block.kind !== "code" && isFree(matching, block));
  if (sought.length === 0) return;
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
  const byWord = groupBy(
    candidates.flatMap((candidate) => Array.from(candidate.line, (word) => ({ word, candidate }))),
    ({ word }) => word
  );
  const sharing = (words) => {
    const lists = Array.from(words, (word) => byWord.get(word) ?? []).sort((a, b) => a.length - b.length);
    const found = lists.flatMap((list) => list.slice(0, MOST_COMPARISONS)).map(({ candidate }) => candidate);
    return unique(found).slice(0, MOST_COMPARISONS);
  };
  const pairs = sought.flatMap((tracked) => {
    const kind = kindOf(tracked);
    const wording = kind === "entry" || kind === "line" ? kind : "other";
    const words = tellingWords(wordsOf(tracked.piece?.markdown ?? ""), wording);
    return sharing(words).filter(({ block, cites }) => fits(search, tracked, block) && !(cites && kind === "entry")).map((candidate) => ({ tracked, block: candidate.block, ...similarity(words, candidate[wording]) })).filter(({ score, contained }) => isAlike(tracked, score, contained));
  });
  for (const { tracked, block } of pairs.sort((a, b) => b.score - a.score)) {
    if (!matching.matches.has(tracked) && isFree(matching, block)) claim(matching, tracked, [block]);
  }
}
function tellingWords(words, wording) {
  const noise = { entry: /^@/, line: /^$/, other: /^v?\d/ }[wording];
  return new Set(words.filter((word) => !noise.test(word)));
}
function mayBeIn({ inside }, tracked) {
  const kind = kindOf(tracked);
  if (kind === "passage") return inside || readFingerprint(tracked.hash).lineCount === 1;
  return kind === "section" ? inside : kind !== "label";
}
function fits({ entryKinds, knownIssues }, tracked, block) {
  if (knownIssues.has(block)) return false;
  const kind = kindOf(tracked);
  if (kind === "section") return block.kind === "heading" || block.kind === "fold";
  const isProse = kind === "passage" || kind === "line" && !ITEM.test(tracked.piece?.markdown ?? "");
  return isProse ? block.kind !== "item" : entryKinds.includes(block.kind);
}
function isAlike(tracked, score, contained) {
  const kind = kindOf(tracked);
  if (kind === "section") return score === 1;
  if (tracked.status !== "new") return score >= 0.5;
  return score >= 0.75 && (contained || kind === "passage");
}

// src/merge/managed-region.ts
var sumOf = (before, rest) => hashOf(`${before}${rest}`.trim());
function readBody(source, pieces, options) {
  const { blocks: all, ...ends } = readBlocks(withoutPristinePart(source) ?? source, options.placeholder);
  const { begin, comment, end, state } = chooseMarkers(all, options.tag);
  refuseIfNewer(state);
  const stored = state?.stored ?? [];
  const closing = end ?? comment;
  const blocks = all.filter((block) => block === begin || block === closing || !isMarker(block));
  const knownIssues = findKnownIssues(blocks);
  const context = {
    entryKinds: entryKindsOf(pieces),
    repositoryUrl: options.repositoryUrl ?? "",
    knownIssues
  };
  const look = (stored2, inside2, outside) => findAll(
    startSearch(stored2, pieces),
    { ...context, blocks: inside2, inside: true, hasState: stored2.length > 0 },
    outside
  );
  const placeholder = blocks.find(({ kind }) => kind === "placeholder");
  const [first, last] = [begin ?? placeholder, closing ?? placeholder];
  let from = first ? blocks.indexOf(first) + 1 : 0;
  let to = last ? blocks.indexOf(last) : blocks.length;
  if (!first || !last) {
    const room = blocks.slice(from, to);
    const span = adoptedSpan(room, look(stored, room, []), begin !== void 0 || closing !== void 0);
    const start = from;
    if (!first) from = span ? start + span.from : options.above && !last ? 0 : to;
    if (!last) to = span ? start + span.to : from;
  }
  const inside = blocks.slice(from, Math.max(from, to));
  const before = blocks.slice(0, first ? from - 1 : from);
  const after = blocks.slice(last ? to + 1 : to);
  const markers = all.filter(isMarker);
  const isEmptied = inside.length === 0 && stored.some(({ status }) => status === "ours");
  return {
    ...ends,
    before,
    inside,
    after,
    gap: first?.gap ?? null,
    state,
    intact: markers.length === (state?.format === 1 ? 2 : 3) && markers.every(({ text }) => text.endsWith("-->")) && end?.text === END_MARKER && Boolean(begin && state),
    knownIssues,
    matching: look(isEmptied ? [] : stored, inside, [...before, ...after])
  };
}
function blocksOfPeople({ before, inside, after, matching }) {
  return [...before, ...inside, ...after].filter((block) => {
    const holder = matching.holders.get(block);
    return block.kind !== "placeholder" && !(holder && matching.matches.get(holder)?.untouched);
  });
}
function chooseMarkers(blocks, tag) {
  const markers = blocks.filter(isMarker);
  const comments = markers.filter(({ kind }) => kind === "state");
  const starts = markers.filter(({ kind }) => kind === "begin");
  const parts = (starts.length > 0 ? starts : [void 0]).map((begin2) => {
    const next = markers.slice(begin2 ? markers.indexOf(begin2) + 1 : 0).find(({ kind }) => kind !== "end");
    const comment2 = starts.length <= 1 ? next ?? comments[0] : next?.kind === "state" ? next : void 0;
    return { begin: begin2, comment: comment2, state: readState(begin2?.text, comment2?.text) };
  });
  const {
    begin,
    comment,
    state = null
  } = parts.find(({ state: state2 }) => tag && state2?.facts.tag === tag) ?? parts.find(({ state: state2 }) => state2) ?? parts[0] ?? {};
  const below = markers.slice(begin ? markers.indexOf(begin) : 0);
  const end = below.find(({ kind }) => kind === "end");
  const isMisplaced = !end && markers.some(({ kind }) => kind === "end");
  return {
    begin: isMisplaced ? void 0 : begin,
    comment: below.find((block) => block === comment),
    end,
    state
  };
}
function withoutPristinePart(source) {
  const [begin, second, third, other] = source.matchAll(MARKER);
  if (!begin || !second || other) return null;
  const holder = third ? second : begin;
  const sum = sumOf(source.slice(0, holder.index), source.slice(holder.index + holder[0].length));
  if (!holder[0].includes(` sum=${sum} `)) return null;
  return `${source.slice(0, begin.index + begin[0].length)}

${source.slice(second.index)}`;
}
function entryKindsOf(pieces) {
  const entry = pieces.find((piece) => kindOf(piece) === "entry" && !piece.carried);
  return !entry || ITEM.test(entry.markdown) ? ["item"] : ["item", "text", "heading", "figure"];
}
function findAll(matching, inside, around) {
  const outside = { ...inside, blocks: around, inside: false };
  if (inside.blocks.length > 0) {
    findByFingerprint(matching, inside);
    findEnclosed(matching, inside);
    findByFirstLine(matching, inside);
    findByReference(matching, inside, false);
    findBySimilarity(matching, inside);
    findByReference(matching, inside, true);
    findOpeningsByEntries(matching, inside);
  }
  if (around.length > 0) findByFingerprint(matching, outside);
  findByPosition(matching, inside);
  if (around.length > 0) {
    findByFirstLine(matching, outside);
    findByReference(matching, outside, false);
    findBySimilarity(matching, outside);
    findByReference(matching, outside, true);
  }
  return matching;
}
function adoptedSpan(blocks, { matches, holders }, marked) {
  const exact = [...matches].filter(([, { untouched }]) => untouched).map(([tracked]) => tracked);
  const hasEntries = [...matches.keys()].some((tracked) => kindOf(tracked) === "entry");
  if (!marked && !exact.some((tracked) => hasEntries || !isOpening(tracked))) return null;
  const from = blocks.findIndex((block) => holders.has(block));
  let to = blocks.findLastIndex((block) => holders.has(block)) + 1;
  while (["item", "unfold"].includes(blocks[to]?.kind ?? "")) to += 1;
  return from < 0 ? null : { from, to };
}

// src/merge/read-back.ts
function readOurs(body, document) {
  return (stateOf(body)?.format ?? Infinity) > FORMAT ? null : readBody(toLf(body), piecesOf(document), {});
}
function rewordedEntries(body, document = []) {
  const reading = readOurs(body, document);
  return reading ? rewordings(reading).map(({ wording }) => wording) : [];
}
function readPrerelease(body, document) {
  const reading = readOurs(body, document);
  if (!reading) return { carried: [], left: [] };
  const sure = rewordings(reading).filter(({ isSure }) => isSure);
  return {
    carried: sure.map(({ wording }) => wording),
    left: describeEdits(reading, new Set(sure.flatMap(({ blocks }) => blocks)))
  };
}
function editsOf(body, document) {
  const reading = readOurs(body, document);
  return reading ? describeEdits(reading) : [];
}
function rewordings({ inside, matching }) {
  const groups = groupsOf(inside, matching);
  const ownItems = inside.filter((block) => block.kind === "item" && isFree(matching, block));
  const ownItemsById = groupBy(
    ownItems.flatMap(
      (block) => citations(block.text).flatMap(({ id, passing }) => passing ? [] : { id, block })
    ),
    ({ id }) => id
  );
  const entries = [...matching.matches].filter(
    ([tracked]) => tracked.ids.length > 0 && kindOf(tracked) === "entry"
  );
  return [...groupBy(entries, ([, { blocks }]) => blocks[0])].flatMap(([first, [entry, ...merged]]) => {
    if (!first || !entry) return [];
    const [tracked, match] = entry;
    const changes = unique([tracked, ...merged.map(([other]) => other)].flatMap(({ ids }) => ids));
    const halves = changes.flatMap((id) => ownItemsById.get(id) ?? []).flatMap(({ block }) => groups.get(block) === groups.get(first) ? block : []);
    const isWhole = first.kind === "item" || tracked.piece?.markdown.includes("\n") === false;
    if (!isWhole || !(halves.length > 0 || isReworded(matching, tracked))) return [];
    const markdown = [joinBlocks(match.blocks).trim(), ...unique(halves).map(({ text }) => text)].join("\n");
    const isSure = tracked.status === "carried" || citations(markdown).some(({ id }) => changes.includes(id)) || sharesWords(markdown, tracked.piece?.markdown ?? "");
    return {
      wording: { changes, markdown, alerts: tracked.alerts },
      blocks: [...match.blocks, ...halves],
      isSure
    };
  });
}
function isReworded(matching, tracked) {
  if (tracked.status === "carried") return true;
  if (tracked.status === "new" || matching.matches.get(tracked)?.untouched) return false;
  return tracked.status !== "ours" || wasEditedAgain(matching, tracked);
}
function describeEdits(reading, except = /* @__PURE__ */ new Set()) {
  const { matching, inside } = reading;
  const groups = groupsOf(inside, matching);
  const found = [...matching.matches].flatMap(
    ([
      tracked,
      {
        blocks: [block]
      }
    ]) => block && tracked.ids.length > 0 && !isIllustration(tracked) ? { tracked, block } : []
  );
  const reworded = found.filter(({ tracked, block }) => isReworded(matching, tracked) && !except.has(block));
  const moved = found.filter(
    ({ tracked, block }) => isInList(tracked) && tracked.status !== "new" && groups.get(block) !== tracked.group
  );
  const deleted = missing(matching).filter(
    (tracked) => tracked.status !== "new" && !isOpening(tracked) && !isIllustration(tracked)
  );
  const added = blocksOfPeople(reading).filter(
    (block) => isFree(matching, block) && block.kind !== "unfold" && !except.has(block)
  );
  return Object.entries({ rewording: reworded, deletion: deleted, move: moved, addition: added }).flatMap(
    ([noun, edits]) => edits.length > 0 ? count(edits.length, noun) : []
  );
}
var factsOf = (body) => stateOf(body)?.facts ?? null;
function stateOf(body) {
  const source = toLf(body);
  const markers = [...source.matchAll(MARKER)];
  const [first, second] = markers;
  if (!first) return null;
  const isPlain = /^begin,(?:state,)?end$/.test(markers.map(([, kind]) => kind).join()) && !/`|~~~|\t| {4}/.test(source.slice(0, first.index));
  return isPlain ? readState(first[0], second?.[0]) : chooseMarkers(readBlocks(source).blocks).state;
}
var TRANSLATION_COMMENT = /^<!-- \/?translation:[^<>]*-->$/;
function stripMarkers(body) {
  const source = toLf(body);
  if (!source.includes("draftwright")) return source.trim();
  const { blocks } = readBlocks(source);
  const isHidden = (block) => block !== void 0 && (isMarker(block) || block.kind === "placeholder" || TRANSLATION_COMMENT.test(block.text));
  const visible = blocks.flatMap(
    (block, at) => isHidden(block) ? [] : [isHidden(blocks[at - 1]) ? { ...block, gap: "\n\n" } : block]
  );
  return joinBlocks(visible).trim();
}
function listedIds(body) {
  const stored = stateOf(body)?.stored ?? [];
  return stored.length > 0 ? stored.flatMap(({ ids }) => ids) : citedIds(body);
}

export {
  ITEM,
  MARKER,
  readBlocks,
  joinBlocks,
  isMarker,
  FOLD_COUNT,
  BULLET,
  hashOf,
  fingerprint,
  firstLineHash,
  TOP,
  idOf,
  warningKey,
  kindOf,
  isOpening,
  isInList,
  isHeadingOverSections,
  isCommit,
  lineId,
  illustrationId,
  isIllustration,
  hasNewAlert,
  isFolded,
  parentOf,
  sectionOf,
  sectionKeyOf,
  passagePiece,
  piecesOf,
  END_MARKER,
  sameFacts,
  printMarkers,
  missing,
  wasEditedAgain,
  isFree,
  groupsOf,
  sumOf,
  readBody,
  blocksOfPeople,
  chooseMarkers,
  rewordedEntries,
  readPrerelease,
  editsOf,
  describeEdits,
  factsOf,
  stripMarkers,
  listedIds
};
