import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  gapBetweenBlocks,
  gapBetweenEntries
} from "./chunk-6WUWGSXD.js";
import {
  parseTag
} from "./chunk-X2FCUBHW.js";
import {
  BULLET,
  END_MARKER,
  FOLD_COUNT,
  ITEM,
  TOP,
  citations,
  citedIds,
  fingerprint,
  groupsOf,
  idOf,
  isFolded,
  isInList,
  isOpening,
  joinBlocks,
  kindOf,
  missing,
  parentOf,
  passagePiece,
  piecesOf,
  printBeginMarker,
  readBody,
  sameFacts,
  sumOf
} from "./chunk-EPSXAQV5.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  groupBy,
  unique
} from "./chunk-XYOVC2WM.js";

// src/merge/line-ends.ts
function restoreLineEnds(original, merged) {
  if (!original.includes("\r")) return merged;
  const old = original.split(/(?<=\n|\r(?!\n))/);
  const lines = merged.split(/(?<=\n)/);
  const same = (a, b) => a !== void 0 && a.replace(/\r\n?$/, "\n") === b;
  let head = 0;
  while (same(old[head], lines[head])) head += 1;
  let tail = 0;
  while (head + tail < Math.min(old.length, lines.length) && same(old.at(-1 - tail), lines.at(-1 - tail)))
    tail += 1;
  const crlf = old.filter((line) => line.endsWith("\r\n")).length;
  const middle = lines.slice(head, lines.length - tail).join("");
  return [
    ...old.slice(0, head),
    crlf * 2 >= old.length - 1 ? middle.replaceAll("\n", "\r\n") : middle,
    ...old.slice(old.length - tail)
  ].join("");
}

// src/merge/rework/rows.ts
function rowsOf({ inside, findings }) {
  const groups = groupsOf(inside, findings);
  const starting = groupBy(findings.finds, ([, { blocks }]) => blocks[0]);
  return inside.filter((block) => starting.has(block) || !findings.holders.has(block)).map((block, origin) => {
    const held = starting.get(block) ?? [];
    const [trace, find] = held[0] ?? [];
    const text = joinBlocks(find?.blocks ?? [block]).slice(block.gap.length);
    const print = fingerprint(text);
    const fate = find?.untouched && !trace?.piece?.carried ? "ours" : "reworded";
    const memos = held.flatMap(
      ([{ ids, group: group2 }]) => ids.length > 0 ? [{ ids, group: group2, print, fate }] : []
    );
    const group = groups.get(block) ?? TOP;
    if (memos.length === 0 && block.kind === "item") memos.push({ ids: [], group, print, fate: "reworded" });
    return { ...block, text, origin, group, memos, trace: find?.untouched && trace ? trace : null };
  });
}
function memoOf({ ids, group, print, carried }) {
  return { ids, group, print, fate: carried ? "reworded" : "ours" };
}
function newRow(piece) {
  const isItem = (isInList(piece) || isOpening(piece)) && ITEM.test(piece.markdown);
  return { ...plainRow(piece.markdown, isItem ? "item" : "text"), group: piece.group, memos: [memoOf(piece)] };
}
function plainRow(text, kind) {
  return { gap: "", text, kind, origin: null, group: TOP, memos: [], trace: null };
}
function printRows(rows) {
  let bullet;
  return rows.map((row, at) => {
    const above = rows[at - 1];
    const inList = row.kind === "item" && above?.kind === "item";
    if (!inList) bullet = bulletOfList(rows, at);
    const text = row.origin === null && row.kind === "item" && bullet ? row.text.replace(BULLET, bullet) : row.text;
    if (!above) return text;
    if (above.origin !== null && row.origin === above.origin + 1) return row.gap + text;
    return (inList ? gapBetweenEntries : gapBetweenBlocks)(above.text.trimStart(), text.trimStart()) + text;
  }).join("");
}
function bulletOfList(rows, start) {
  let at = start;
  while (rows[at]?.kind === "item" && rows[at]?.origin === null) at += 1;
  const row = rows[at];
  return row?.kind === "item" ? BULLET.exec(row.text)?.[0] : void 0;
}

// src/merge/rework/print-body.ts
function printBody(reading, rows, facts) {
  const { before, inside, after, gap, tail, unclosed } = reading;
  const isAppended = gap === null && after.length === 0;
  const above = joinBlocks(before) + (isAppended && unclosed && inside.length === 0 ? `
${unclosed}` : "");
  const lead = above + ownLine(gap ?? (inside[0]?.gap || (isAppended ? tail : "")), above !== "", gap === null);
  const below = joinBlocks(after) + (isAppended && inside.length === 0 ? "" : tail);
  const trail = after.length > 0 && !/^[ \t]*\n/.test(below) ? `

${below}` : below;
  const rest = `

${[printRows(rows), END_MARKER].filter(Boolean).join("\n\n")}${trail}`;
  const memos = [...rows.flatMap((row) => row.memos), ...absentMemos(reading)];
  const isPristine = inside.length === 0 && memos.every(({ fate }) => fate === "ours");
  return lead + printBeginMarker({ facts, memos, sum: isPristine ? sumOf(lead, rest) : null }) + rest;
}
function ownLine(gap, followsText, isNew) {
  const breaks = gap.split("\n").length - 1;
  if (!followsText || breaks >= (isNew ? 2 : 1)) return gap;
  return gap + "\n".repeat(2 - breaks);
}
function absentMemos({ findings, inside }) {
  const ours = new Set(inside);
  return findings.traces.flatMap((trace) => {
    const { ids, group, fate } = trace;
    const [block] = findings.finds.get(trace)?.blocks ?? [];
    if (fate === "new" || ids.length === 0 || isOpening(trace) || block && ours.has(block)) return [];
    if (block && isInList(trace)) return [{ ids, group, print: fingerprint(block.text), fate: "reworded" }];
    return [{ ids, group, print: fate === "reworded" ? "" : trace.print, fate: "deleted" }];
  });
}

// src/merge/rework/insert.ts
function insertPieces(rows, pieces, absent) {
  const end = plainRow("", "text");
  const standing = new Map(
    rows.flatMap((row) => row.memos.flatMap(({ ids }) => ids.map((id) => [id, row])))
  );
  const openings = new Map(pieces.filter(isOpening).map((piece) => [idOf(piece), piece]));
  const { next, lastEntry } = findSiblings(pieces, standing);
  const ends = findListEnds(rows);
  const started = /* @__PURE__ */ new Map();
  const waiting = { before: /* @__PURE__ */ new Map(), after: /* @__PURE__ */ new Map(), beyond: /* @__PURE__ */ new Map() };
  function put(row, side, anchor) {
    const queue = waiting[side].get(anchor);
    if (queue) queue.push(row);
    else waiting[side].set(anchor, [row]);
  }
  function placeOf(piece) {
    const sibling = next.get(piece);
    if (sibling) return ["before", sibling];
    const listed = isInList(piece);
    const opening = standing.get(piece.group);
    if (opening)
      return listed ? ["after", ends.ofGroup.get(piece.group) ?? opening] : ["beyond", ends.ofSection.get(piece.group) ?? opening];
    const last = listed ? lastEntry.get(piece.group) : void 0;
    if (last) return ["after", ends.ofEntry.get(last) ?? last];
    const parent = openings.get(piece.group);
    return parent ? ["after", started.get(piece.group) ?? insert(parent)] : ["before", end];
  }
  function insert(piece) {
    const row = newRow(piece);
    put(row, ...placeOf(piece));
    if (isOpening(piece)) started.set(idOf(piece), row);
    if (piece.closing) put(plainRow(piece.closing, "unfold"), "beyond", row);
    return row;
  }
  for (const piece of absent) insert(piece);
  const withWaiting = (row) => {
    const beside = (side) => waiting[side].get(row)?.flatMap(withWaiting) ?? [];
    return [...beside("before"), row, ...beside("after"), ...beside("beyond")];
  };
  return [...rows, end].flatMap(withWaiting).slice(0, -1);
}
function findSiblings(pieces, standing) {
  const next = /* @__PURE__ */ new Map();
  const lastEntry = /* @__PURE__ */ new Map();
  const nextEntry = /* @__PURE__ */ new Map();
  const nextOther = /* @__PURE__ */ new Map();
  const rowOf = (piece) => {
    const row = piece.ids.map((id) => standing.get(id)).find(Boolean);
    const home = standing.has(piece.group) ? piece.group : parentOf(piece.group);
    return !isInList(piece) || row?.group === home ? row : void 0;
  };
  for (const piece of pieces.filter(isInList)) {
    const row = rowOf(piece);
    const last = lastEntry.get(piece.group);
    if (row && (row.origin ?? Infinity) >= (last?.origin ?? 0)) lastEntry.set(piece.group, row);
  }
  for (const piece of pieces.toReversed()) {
    const isLoose = piece.group === TOP && !lastEntry.has(TOP);
    const following = isInList(piece) && !isLoose ? nextEntry : nextOther;
    const sibling = following.get(piece.group);
    if (sibling) next.set(piece, sibling);
    const row = rowOf(piece);
    if (row) following.set(piece.group, row);
    if (row && piece.group === TOP) nextOther.set(TOP, row);
  }
  return { next, lastEntry };
}
function findListEnds(rows) {
  const ends = {
    ofEntry: /* @__PURE__ */ new Map(),
    ofGroup: /* @__PURE__ */ new Map(),
    ofSection: /* @__PURE__ */ new Map()
  };
  let entry;
  const illustrations = findIllustrations(rows);
  for (const row of rows) {
    const [memo] = row.memos;
    if (memo ? isInList(memo) || isOpening(memo) : row.kind === "fold" && entry && isOpening(entry.memos[0]))
      entry = row;
    else if (memo || !(illustrations.has(row) || continues(row, entry))) entry = void 0;
    if (!entry) continue;
    ends.ofEntry.set(entry, row);
    ends.ofGroup.set(entry.group, row);
    ends.ofSection.set(parentOf(entry.group) || entry.group, row);
  }
  return ends;
}
function findIllustrations(rows) {
  const stretches = [[]];
  for (const row of rows) {
    if (row.memos.length > 0 || row.kind === "fold" || row.kind === "unfold") stretches.push([]);
    else stretches.at(-1)?.push(row);
  }
  return new Set(
    stretches.flatMap((stretch) => {
      const first = stretch.findIndex(({ kind }) => kind === "figure" || kind === "code");
      return first < 0 || stretch.some(({ kind }) => kind === "heading") ? [] : stretch.slice(first);
    })
  );
}
function continues({ kind, gap }, entry) {
  return kind === "text" && (gap.split("\n").length < 3 || entry?.kind !== "item");
}

// src/merge/rework/revise.ts
function settledIds({ traces, finds }) {
  const settled = traces.filter((trace) => {
    const find = finds.get(trace);
    return !isOpening(trace) && (find ? !find.untouched : trace.fate !== "new");
  });
  return new Set(settled.flatMap(({ ids }) => ids));
}
function revise(rows, pieces, settled) {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece])));
  const isSettled = (piece) => piece.ids.some((id) => settled.has(id));
  const written = /* @__PURE__ */ new Set();
  const kept = rows.flatMap((row) => {
    const { trace } = row;
    if (!trace) return [row];
    const piece = trace.ids.map((id) => byId.get(id)).find(Boolean);
    if (isOpening(trace))
      return [piece && isFolded(row.text) === isFolded(piece.markdown) ? rewrite(row, piece) : row];
    if (piece && isSettled(piece)) return [row];
    const movedByHand = row.group !== trace.group;
    if (piece && !written.has(piece) && (!isInList(piece) || movedByHand || row.group === piece.group)) {
      written.add(piece);
      return [rewrite(row, piece)];
    }
    return [];
  });
  const absent = new Set(
    pieces.filter((piece) => !isOpening(piece) && !written.has(piece) && !isSettled(piece))
  );
  return insertPieces(kept, pieces, absent);
}
function rewrite(row, piece) {
  if (row.memos[0]?.print === piece.print) return { ...row, memos: [memoOf(piece)] };
  return { ...newRow(piece), group: row.group, trace: row.trace };
}

// src/merge/rework/shorten.ts
var bodyLength = (body) => body.replace(/\r?\n/g, "\r\n").length;
function expendable(pieces, limit) {
  const passages = pieces.filter(
    (piece) => kindOf(piece) === "passage" && piece.markdown.length > limit.length / 4
  );
  const entries = pieces.filter((piece) => isInList(piece) && piece.importance < Infinity);
  return [...passages, ...entries.reverse().sort((a, b) => a.importance - b.importance)];
}
function withoutCut(pieces, cut, { link }) {
  const gone = new Set(cut);
  const entries = cut.filter(isInList).length;
  const more = passagePiece(
    "more",
    `\u2026and ${count(entries, "more", "more")}, left out for length: [see every change](${link}).`
  );
  const last = pieces.findLast(isInList);
  return pieces.flatMap((piece) => [
    ...gone.has(piece) ? [] : [piece],
    ...piece === last && entries > 0 ? [more] : []
  ]);
}
var OVERHEAD = 16;
function enoughToSave(excess, pieces) {
  let saved = 0;
  const last = pieces.findIndex(({ markdown }) => (saved += bodyLength(markdown) + OVERHEAD) >= excess);
  return last < 0 ? pieces : pieces.slice(0, last + 1);
}
function cutWarnings(cut) {
  if (cut.length === 0) return [];
  const entries = cut.filter(isInList).length;
  const what = [
    entries > 0 && count(entries, "entry", "entries"),
    cut.length > entries && count(cut.length - entries, "long passage")
  ];
  return [
    `The notes are too long for a release, so they lack ${what.filter(Boolean).join(" and ")}. The notes file is whole.`
  ];
}

// src/merge/rework/tidy.ts
var tidy = (rows) => withTrueCounts(withoutEmptyGroups(rows));
function withoutEmptyGroups(rows) {
  const below = [];
  for (const row of rows.toReversed()) {
    const next = below.at(-1);
    const isEmpty = row.trace && isOpening(row.trace) && endsGroup(row, next);
    if (!isEmpty) below.push(row);
    else if (next?.kind === "unfold" && isFolded(row.text)) below.pop();
  }
  return below.reverse();
}
function endsGroup(opening, next) {
  if (!next || next.kind === "unfold") return true;
  const [own, other] = [opening.memos[0], next.memos[0]];
  if (other && !isInList(other))
    return kindOf(other) !== "label" || own !== void 0 && kindOf(own) === "label";
  const depth = ({ text }) => /^#+/.exec(text)?.[0].length ?? Infinity;
  return next.kind === "heading" && !other && depth(next) <= depth(opening);
}
function withTrueCounts(rows) {
  const counted = [...rows];
  const folds = [];
  rows.forEach((row, at) => {
    const [memo] = row.memos;
    const open = folds.at(-1);
    if (row.kind === "fold" || isOpening(memo) && isFolded(row.text)) folds.push({ at, entries: 0 });
    else if (open && memo && isInList(memo)) open.entries += 1;
    else if (open && row.kind === "unfold") {
      folds.pop();
      const summary = rows[open.at];
      if (!summary || !/^(?:section|label):/.test(summary.memos[0]?.ids[0] ?? summary.group)) return;
      const number = (old) => old.startsWith("(") ? `(${open.entries})` : count(open.entries, "change");
      counted[open.at] = { ...summary, text: summary.text.replace(FOLD_COUNT, number) };
    }
  });
  return counted;
}

// src/merge/warnings.ts
import { unescape } from "node:querystring";
function staleTextWarnings(reading, pieces, { repositoryUrl, tag }) {
  const outdated = outdatedPassages(reading, tag);
  const unshipped = unshippedIds(reading, pieces, repositoryUrl);
  const uncited = uncitedIds(reading);
  return [
    unshipped.length > 0 && `Text that was edited by hand still stands for ${nameSome(unshipped)}, which this release no longer lists. It was kept: delete it if it is no longer true.`,
    uncited.length > 0 && `An entry that was edited by hand should now also cover ${nameSome(uncited)}. It was kept as it is: check its wording and add the reference.`,
    outdated.length > 0 && `Text that was edited by hand (${outdated.join(", ")}) was kept, so it does not follow the new changes or version. Check that it is still true.`,
    adoptedEditedPassage(reading) && "The notes had no markers, so text that differs from what Draftwright would write is kept as yours from now on. Check that the opening and the links are still true."
  ].filter((warning) => warning !== false);
}
function unshippedIds({ before, inside, after, findings }, pieces, repositoryUrl) {
  const listed = new Set(pieces.flatMap(({ ids }) => ids));
  const left = findings.traces.filter((trace) => kindOf(trace) === "entry").flatMap(
    (trace) => trace.ids.filter((id) => !listed.has(id)).map((id) => ({ id, find: findings.finds.get(trace) }))
  );
  if (left.length === 0) return [];
  const theirs = [...before, ...inside, ...after].filter((block) => {
    const holder = findings.holders.get(block);
    return block.kind !== "code" && !(holder && findings.finds.get(holder)?.untouched);
  });
  const cited = new Set(theirs.flatMap(({ text }) => citations(text, repositoryUrl)).map(({ id }) => id));
  return unique(left.filter(({ id, find }) => cited.has(id) || find?.untouched === false).map(({ id }) => id));
}
function uncitedIds({ findings }) {
  const known = new Set(findings.traces.flatMap(({ ids }) => ids));
  return [...findings.finds].flatMap(([{ piece }, { blocks, untouched }]) => {
    const joined = untouched ? [] : piece?.ids.filter((id) => !known.has(id)) ?? [];
    return joined.filter((id) => !blocks.some(({ text }) => citedIds(text).includes(id)));
  });
}
var FIXED_PASSAGES = ["passage:header", "passage:footer", "passage:compare"];
function outdatedPassages({ state, findings }, tag) {
  if (!state) return [];
  const hasNews = missing(findings).some((trace) => trace.fate === "new" && kindOf(trace) === "entry");
  const oldVersion = state.facts.tag === tag ? void 0 : parseTag(state.facts.tag ?? "")?.version;
  return [...findings.finds].flatMap(([trace, { blocks, untouched }]) => {
    if (untouched || !trace.piece || kindOf(trace) !== "passage") return [];
    const lacksNews = hasNews && !FIXED_PASSAGES.includes(idOf(trace));
    const namesOldVersion = oldVersion !== void 0 && joinBlocks(blocks).includes(oldVersion);
    return lacksNews || namesOldVersion ? unescape(idOf(trace).slice("passage:".length)) : [];
  });
}
function adoptedEditedPassage({ state, inside, findings }) {
  if (state) return false;
  return inside.some((block) => {
    const holder = findings.holders.get(block);
    return holder !== void 0 && kindOf(holder) === "passage" && !findings.finds.get(holder)?.untouched;
  });
}

// src/merge/merge.ts
function mergeBody(body, document, options = {}) {
  const { limit, facts = {} } = options;
  const source = toLf(body);
  const pieces = piecesOf(document, options.carried);
  const context = { ...options, tag: facts.tag };
  const reading = readBody(source, pieces, context);
  const rows = rowsOf(reading);
  const settled = settledIds(reading.findings);
  const asRead = printRows(rows);
  const warnings = staleTextWarnings(reading, pieces, context);
  const isCurrent = reading.intact && sameFacts(reading.state?.facts ?? {}, facts);
  const spare = limit ? expendable(pieces, limit).filter(({ ids }) => !ids.some((id) => settled.has(id))) : [];
  const reviseWithout = (cut2) => revise(rows, limit && cut2.length > 0 ? withoutCut(pieces, cut2, limit) : pieces, settled);
  const print = (revised2) => printBody(reading, printRows(revised2) === asRead ? revised2 : tidy(revised2), facts);
  const standing = new Set(rows.flatMap(({ memos }) => memos.flatMap(({ ids }) => ids)));
  const cutBefore = standing.has("passage:more") ? spare.filter(({ ids }) => !ids.some((id) => standing.has(id))) : [];
  if (isCurrent && rows.length > 0 && printRows(reviseWithout(cutBefore)) === asRead) {
    return { body, added: [], warnings: [...warnings, ...cutWarnings(cutBefore)] };
  }
  let cut = [];
  let revised = reviseWithout(cut);
  let merged = print(revised);
  while (limit && bodyLength(merged) > limit.length && cut.length < spare.length) {
    cut = [...cut, ...enoughToSave(bodyLength(merged) - limit.length, spare.slice(cut.length))];
    revised = reviseWithout(cut);
    merged = print(revised);
  }
  return {
    body: merged.trim() === source.trim() ? body : restoreLineEnds(body, merged),
    added: addedIds(reading, revised),
    warnings: [...warnings, ...cutWarnings(cut)]
  };
}
function addedIds({ state, findings }, rows) {
  const known = new Set([...state?.memos ?? [], ...findings.finds.keys()].flatMap(({ ids }) => ids));
  const entries = rows.flatMap(({ memos }) => memos).filter((memo) => kindOf(memo) === "entry");
  return entries.flatMap(({ ids }) => ids).filter((id) => !known.has(id));
}

export {
  bodyLength,
  mergeBody
};
