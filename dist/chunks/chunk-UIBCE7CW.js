import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  openingLine
} from "./chunk-2EQMQ3C4.js";
import {
  BULLET,
  END_MARKER,
  FOLD_COUNT,
  ITEM,
  MARKER,
  TOP,
  blocksOfPeople,
  describeEdits,
  fingerprint,
  firstLineHash,
  groupsOf,
  hasNewAlert,
  idOf,
  illustrationId,
  isCommit,
  isFolded,
  isFree,
  isHeadingOverSections,
  isIllustration,
  isInList,
  isOpening,
  joinBlocks,
  kindOf,
  lineId,
  missing,
  parentOf,
  passagePiece,
  piecesOf,
  printMarkers,
  readBody,
  sameFacts,
  sectionKeyOf,
  sectionOf,
  sumOf,
  warningKey,
  wasEditedAgain
} from "./chunk-NWI36IAH.js";
import {
  citations,
  citedIds,
  wordsOf
} from "./chunk-R3A752CK.js";
import {
  gapBetweenBlocks,
  gapBetweenEntries
} from "./chunk-OAGNMCBN.js";
import {
  parseTag
} from "./chunk-CSPHPDLE.js";
import {
  CATEGORIES
} from "./chunk-YGQKXMB5.js";
import {
  count,
  escapeRegExp,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  printTitle
} from "./chunk-46SSM7X4.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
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

// src/merge/rework/output.ts
function outputOf({ inside, matching }) {
  const groups = groupsOf(inside, matching);
  const starting = groupBy(matching.matches, ([, { blocks }]) => blocks[0]);
  return inside.filter((block) => starting.has(block) || !matching.holders.has(block)).map((block, origin) => {
    const here = starting.get(block) ?? [];
    const [tracked, match] = here[0] ?? [];
    const text = joinBlocks(match?.blocks ?? [block]).slice(block.gap.length);
    const hash = fingerprint(text);
    const stored = here.flatMap(([each]) => {
      if (each.ids.length === 0) return [];
      const asEdited = edited(each, "reworded", hash);
      return [match?.untouched ? { ...asEdited, status: "ours", original: void 0 } : asEdited];
    });
    const group = groups.get(block) ?? TOP;
    if (stored.length === 0 && block.kind === "item")
      stored.push({ ids: [], group, hash, status: "reworded" });
    return { ...block, text, origin, group, stored, tracked: match?.untouched && tracked ? tracked : null };
  });
}
function toStored({ ids, group, hash, alerts, carried }) {
  return { ids, group, hash, alerts, status: carried ? "carried" : "ours" };
}
function edited(tracked, status, hash) {
  const { ids, group, alerts, original } = tracked;
  return { ids, group, hash, status, alerts, original: isCommit(tracked) ? original : void 0 };
}
function newBlock(piece) {
  const isItem = (isInList(piece) || isOpening(piece)) && ITEM.test(piece.markdown);
  return {
    ...plainBlock(piece.markdown, isItem ? "item" : "text"),
    group: piece.group,
    stored: [toStored(piece)]
  };
}
function plainBlock(text, kind) {
  return { gap: "", text, kind, origin: null, group: TOP, stored: [], tracked: null };
}
function printBlocks(blocks) {
  let bullet;
  return blocks.map((block, at) => {
    const above = blocks[at - 1];
    const inList = block.kind === "item" && above?.kind === "item";
    if (!inList) bullet = bulletOfList(blocks, at);
    const text = block.origin === null && block.kind === "item" && bullet ? block.text.replace(BULLET, bullet) : block.text;
    if (!above) return text;
    if (above.origin !== null && block.origin === above.origin + 1) return block.gap + text;
    return (inList ? gapBetweenEntries : gapBetweenBlocks)(above.text.trimStart(), text.trimStart()) + text;
  }).join("");
}
function bulletOfList(blocks, start) {
  let at = start;
  while (blocks[at]?.kind === "item" && blocks[at]?.origin === null) at += 1;
  const block = blocks[at];
  return block?.kind === "item" ? BULLET.exec(block.text)?.[0] : void 0;
}
function printBody(reading, blocks, facts, warned) {
  const { before, inside, after, gap, tail, unclosed } = reading;
  const isAppended = gap === null && after.length === 0;
  const above = joinBlocks(before) + (isAppended && unclosed && inside.length === 0 ? `
${unclosed}` : "");
  const lead = above + ownLine(gap ?? (inside[0]?.gap || (isAppended ? tail : "")), above !== "", gap === null);
  const below = joinBlocks(after) + (isAppended && inside.length === 0 ? "" : tail);
  const trail = after.length > 0 && !/^[ \t]*\n/.test(below) ? `

${below}` : below;
  const stored = [...blocks.flatMap((block) => block.stored), ...absentPieces(reading)].map((piece) => ({
    ...piece,
    warned: warned.has(warningKey(piece))
  }));
  const top = lead + [printMarkers({ facts, stored: [], sum: null }).above, printBlocks(blocks)].filter(Boolean).join("\n\n");
  const isPristine = inside.length === 0 && stored.every(({ status }) => status === "ours");
  const sum = isPristine ? sumOf(`${top}

`, `
${END_MARKER}${trail}`) : null;
  return `${top}

${printMarkers({ facts, stored, sum }).below}${trail}`;
}
function ownLine(gap, followsText, isNew) {
  const breaks = gap.split("\n").length - 1;
  if (!followsText || breaks >= (isNew ? 2 : 1)) return gap;
  return gap + "\n".repeat(2 - breaks);
}
function absentPieces({ matching, inside }) {
  const ours = new Set(inside);
  return matching.allTracked.flatMap((tracked) => {
    const { ids, status } = tracked;
    const [block] = matching.matches.get(tracked)?.blocks ?? [];
    if (!block && isIllustration(tracked)) return [];
    if (status === "new" || ids.length === 0 || isOpening(tracked) || block && ours.has(block)) return [];
    if (block && isInList(tracked)) return [edited(tracked, "reworded", fingerprint(block.text))];
    return [edited(tracked, "deleted", status === "reworded" ? "" : tracked.hash)];
  });
}

// src/merge/rework/insert.ts
function insertPieces(blocks, pieces, absent) {
  const end = plainBlock("", "text");
  const standing = new Map(
    blocks.flatMap((block) => block.stored.flatMap(({ ids }) => ids.map((id) => [id, block])))
  );
  const openings = new Map(pieces.filter(isOpening).map((piece) => [idOf(piece), piece]));
  const { next, lastEntry } = findSiblings(pieces, standing);
  const ends = findListEnds(blocks);
  const [top] = [...openings.keys()];
  const leading = new Set(
    pieces.flatMap(({ group, alerts }) => alerts && sectionOf(group) === top ? [top] : [])
  );
  const firstSection = blocks.find(
    ({ stored: [first] }) => isOpening(first) || first && isHeadingOverSections(first)
  );
  const started = /* @__PURE__ */ new Map();
  const waiting = {
    before: /* @__PURE__ */ new Map(),
    after: /* @__PURE__ */ new Map(),
    beyond: /* @__PURE__ */ new Map()
  };
  function put(block, side, anchor) {
    const queue = waiting[side].get(anchor);
    if (queue) queue.push(block);
    else waiting[side].set(anchor, [block]);
  }
  function placeOf(piece) {
    if (firstSection && leading.has(idOf(piece))) return ["before", firstSection];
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
    const [block = newBlock(piece), ...attached] = absent.get(piece) ?? [];
    put(block, ...placeOf(piece));
    for (const each of attached) put(each, "after", block);
    if (isOpening(piece)) started.set(idOf(piece), block);
    if (piece.closing) put(plainBlock(piece.closing, "unfold"), "beyond", block);
    return block;
  }
  for (const piece of absent.keys()) insert(piece);
  const withWaiting = (block) => {
    const beside = (side) => waiting[side].get(block)?.flatMap(withWaiting) ?? [];
    return [...beside("before"), block, ...beside("after"), ...beside("beyond")];
  };
  return [...blocks, end].flatMap(withWaiting).slice(0, -1);
}
function findSiblings(pieces, standing) {
  const next = /* @__PURE__ */ new Map();
  const lastEntry = /* @__PURE__ */ new Map();
  const nextEntry = /* @__PURE__ */ new Map();
  const nextOther = /* @__PURE__ */ new Map();
  const blockOf = (piece) => {
    const block = piece.ids.map((id) => standing.get(id)).find(Boolean);
    const home = standing.has(piece.group) ? piece.group : parentOf(piece.group);
    return !isInList(piece) || block?.group === home ? block : void 0;
  };
  for (const piece of pieces.filter(isInList)) {
    const block = blockOf(piece);
    const last = lastEntry.get(piece.group);
    if (block && (block.origin ?? Infinity) >= (last?.origin ?? 0)) lastEntry.set(piece.group, block);
  }
  for (const piece of pieces.toReversed()) {
    const isLoose = piece.group === TOP && !lastEntry.has(TOP);
    const following = isInList(piece) && !isLoose ? nextEntry : nextOther;
    const sibling = following.get(piece.group);
    if (sibling) next.set(piece, sibling);
    const block = blockOf(piece);
    if (block) following.set(piece.group, block);
    if (block && piece.group === TOP) nextOther.set(TOP, block);
  }
  return { next, lastEntry };
}
function findListEnds(blocks) {
  const ends = {
    ofEntry: /* @__PURE__ */ new Map(),
    ofGroup: /* @__PURE__ */ new Map(),
    ofSection: /* @__PURE__ */ new Map()
  };
  let entry;
  const illustrations = findIllustrations(blocks);
  for (const block of blocks) {
    const [held] = block.stored;
    if (held ? isInList(held) || isOpening(held) : block.kind === "fold" && entry && isOpening(entry.stored[0]))
      entry = block;
    else if (held || !(illustrations.has(block) || continues(block, entry))) entry = void 0;
    if (!entry) continue;
    ends.ofEntry.set(entry, block);
    ends.ofGroup.set(entry.group, block);
    ends.ofSection.set(sectionOf(entry.group), block);
  }
  return ends;
}
function findIllustrations(blocks) {
  const stretches = [[]];
  for (const block of blocks) {
    if (block.stored.length > 0 || block.kind === "fold" || block.kind === "unfold") stretches.push([]);
    else stretches.at(-1)?.push(block);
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
function settledIds({ allTracked, matches }) {
  const settled = allTracked.filter((tracked) => {
    const match = matches.get(tracked);
    return !isOpening(tracked) && (match ? !match.untouched : tracked.status !== "new");
  });
  return new Set(settled.flatMap(({ ids }) => ids));
}
function revise(blocks, pieces, settled) {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece])));
  const isSettled = (piece) => piece.ids.some((id) => settled.has(id));
  const written = /* @__PURE__ */ new Set();
  const moving = /* @__PURE__ */ new Map();
  const kept = withAttachments(blocks).flatMap(({ block, attached }) => {
    const [stored] = block.stored;
    if (!stored) return [block];
    const piece = stored.ids.map((id) => byId.get(id)).find(Boolean);
    if (isOpening(stored)) {
      const isOurs2 = block.tracked && piece && isFolded(block.text) === isFolded(piece.markdown);
      return [isOurs2 ? rewrite(block, piece) : block];
    }
    const movedByHand = block.group !== stored.group;
    if (!block.tracked) {
      if (!piece || !isInList(piece) || movedByHand || moving.has(piece) || inSameSection(piece.group, stored.group))
        return [block, ...attached];
      const { group } = piece;
      moving.set(piece, [
        { ...block, group, stored: block.stored.map((each) => ({ ...each, group })) },
        ...attached
      ]);
      return [];
    }
    if (piece && isSettled(piece)) return [block, ...attached];
    if (!piece) return markAsStranded(attached, stored);
    if (written.has(piece) || moving.has(piece)) return attached;
    const keepsPlace = movedByHand && !hasNewAlert(piece, stored.alerts);
    if (isInList(piece) && !keepsPlace && block.group !== piece.group) {
      moving.set(piece, [newBlock(piece), ...attached]);
      return [];
    }
    written.add(piece);
    return [rewrite(block, piece), ...attached];
  });
  const absent = pieces.filter(
    (piece) => moving.has(piece) || !isOpening(piece) && !written.has(piece) && !isSettled(piece)
  );
  return insertPieces(
    kept,
    pieces,
    new Map(absent.map((piece) => [piece, moving.get(piece) ?? [newBlock(piece)]]))
  );
}
var inSameSection = (a, b) => sectionKeyOf(a).replace(/^more:/, "") === sectionKeyOf(b).replace(/^more:/, "");
var isPictureOrCode = ({ kind, text }) => kind === "code" || kind === "figure" && !/^\s*[>|]/.test(text);
function withAttachments(blocks) {
  const result = [];
  let done = 0;
  blocks.forEach((block, at) => {
    if (at < done) return;
    const [entry] = block.stored;
    done = at + 1;
    for (let end = done; entry?.ids.length && kindOf(entry) === "entry"; end += 1) {
      const next = blocks[end];
      if (!next || next.stored.some(({ ids }) => ids.length > 0)) break;
      const isSecondHalf = next.kind === "item" && citedIds(next.text).some((id) => entry.ids.includes(id));
      if (isSecondHalf || isPictureOrCode(next)) done = end + 1;
      else if (next.kind !== "text") break;
    }
    result.push({ block, attached: blocks.slice(at + 1, done) });
  });
  return result;
}
function markAsStranded(attached, entry) {
  const first = attached.find(isPictureOrCode);
  return attached.map((block) => {
    if (block !== first) return block;
    const { group, text } = block;
    return {
      ...block,
      stored: [{ ids: [illustrationId(entry)], group, hash: fingerprint(text), status: "reworded" }]
    };
  });
}
function rewrite(block, piece) {
  if (block.stored[0]?.hash === piece.hash) return { ...block, stored: [toStored(piece)] };
  return { ...newBlock(piece), group: block.group, tracked: block.tracked };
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
var OVERHEAD = 10;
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
var tidy = (blocks) => withTrueCounts(withoutLoneHeading(withoutEmptyGroups(blocks)));
function withoutEmptyGroups(blocks) {
  const below = [];
  for (const block of blocks.toReversed()) {
    const next = below.at(-1);
    const isEmpty = isOurs(block) && !isOverFolds(block) && isEmptyHeading(block, next);
    if (!isEmpty) below.push(block);
    else if (next?.kind === "unfold" && isFolded(block.text)) below.pop();
  }
  return below.reverse();
}
function withoutLoneHeading(blocks) {
  const isFold = ({ stored: [first], text }) => first !== void 0 && isOpening(first) && isFolded(text) && !sectionKeyOf(idOf(first)).startsWith("more:");
  if (blocks.some(isFold)) return blocks;
  return blocks.filter(
    (block, at) => !(isOurs(block) && isOverFolds(block) && isEmptyHeading(block, blocks[at + 1]))
  );
}
var isOurs = ({ stored: [first] }) => first?.status === "ours";
var isOverFolds = ({ stored: [first] }) => first?.ids[0] === "passage:other-changes";
var emptyHeadings = (blocks) => blocks.filter(
  (block, at) => block.stored[0]?.status === "reworded" && isEmptyHeading(block, blocks[at + 1])
);
var depth = ({ text }) => /^#+/.exec(text)?.[0].length ?? Infinity;
function isEmptyHeading(block, next) {
  const [own, other] = [block.stored[0], next?.stored[0]];
  if (!own || !isHeadingOverSections(own)) return isOpening(own) && endsGroup(block, next);
  if (!next) return true;
  if (isFolded(next.text)) return false;
  return depth(next) < Infinity ? depth(next) <= depth(block) : other !== void 0 && kindOf(other) === "passage";
}
function endsGroup(opening, next) {
  if (!next || next.kind === "unfold") return true;
  const [own, other] = [opening.stored[0], next.stored[0]];
  if (other && !isInList(other))
    return kindOf(other) !== "label" || own !== void 0 && kindOf(own) === "label";
  if (other && next.group === TOP) return true;
  return next.kind === "heading" && !other && depth(next) <= depth(opening);
}
function withTrueCounts(blocks) {
  const counted = [...blocks];
  const folds = [];
  blocks.forEach((block, at) => {
    const [held] = block.stored;
    const open = folds.at(-1);
    if (block.kind === "fold" || isOpening(held) && isFolded(block.text)) folds.push({ at, entries: 0 });
    else if (open && held && isInList(held)) open.entries += 1;
    else if (open && block.kind === "unfold") {
      folds.pop();
      const summary = blocks[open.at];
      if (!summary || !/^(?:section|label):/.test(summary.stored[0]?.ids[0] ?? summary.group)) return;
      const number = (old) => old.startsWith("(") ? `(${open.entries})` : count(open.entries, "change");
      counted[open.at] = { ...summary, text: summary.text.replace(FOLD_COUNT, number) };
    }
  });
  return counted;
}

// src/merge/recount.ts
function recounted(pieces, document, reading) {
  const moves = findMoves(reading);
  if (moves.size === 0) return pieces;
  const isReplaced = pieces.every((piece) => kindOf(piece) !== "entry" || moves.get(idOf(piece)) === null);
  const updates = document.flatMap((part) => {
    if (part.kind !== "passage" || !part.tally) return [];
    const line = isReplaced ? null : openingLine(afterMoves(part.tally, moves));
    return passagePiece(part.key, printTitle(line ?? ""));
  });
  return pieces.map((piece) => updates.find((update) => idOf(update) === idOf(piece)) ?? piece).filter(({ markdown }) => markdown !== "");
}
function findMoves({ inside, matching }) {
  const groups = groupsOf(inside, matching);
  const moves = /* @__PURE__ */ new Map();
  for (const [piece, all] of groupBy(matching.allTracked.filter(isInList), ({ piece: piece2 }) => piece2)) {
    if (!piece) continue;
    const [tracked] = all.filter((each) => matching.matches.has(each));
    const [block] = (tracked && matching.matches.get(tracked)?.blocks) ?? [];
    const group = (block && groups.get(block)) ?? TOP;
    const isDeleted = !block && all.some(({ status }) => status !== "new");
    const isMergedAway = block && matching.holders.get(block)?.piece !== piece;
    if (isDeleted || isMergedAway) moves.set(idOf(piece), null);
    else if (group !== TOP && group !== tracked?.group && !hasNewAlert(piece, tracked?.alerts))
      moves.set(idOf(piece), sectionKeyOf(group));
  }
  return moves;
}
function afterMoves(tally, moves) {
  const entries = tally.entries.flatMap((entry) => {
    const section = moves.get(moves.has(entry.key) ? entry.key : lineId(entry.key));
    if (section === void 0 || section === entry.section) return entry;
    return section === null ? [] : { ...entry, countedAs: countedIn(section) ?? entry.countedAs };
  });
  return { ...tally, entries };
}
function countedIn(section) {
  if (section.startsWith("minor:")) return "minor";
  return [...CATEGORIES, "breaking"].find((kind) => kind === section || `more:${kind}` === section);
}

// src/merge/since-edit.ts
var MOST_COMPARISONS = 5e4;
function catchUp(matching) {
  followAmendedCommits(matching);
  followReplacedSections(matching);
  for (const tracked of matching.matches.keys()) {
    if (tracked.warned && wasEditedAgain(matching, tracked)) tracked.alerts = tracked.piece?.alerts;
  }
  return restoreImportantEntries(matching);
}
function followAmendedCommits(matching) {
  const fresh = new Set(missing(matching).filter((tracked) => tracked.status === "new" && isCommit(tracked)));
  const isUntouched = (tracked) => Number(matching.matches.get(tracked)?.untouched ?? 0);
  const gone = matching.allTracked.filter((tracked) => !tracked.piece && isCommit(tracked)).sort((a, b) => isUntouched(a) - isUntouched(b)).slice(0, MOST_COMPARISONS / Math.max(1, fresh.size));
  for (const old of gone) {
    const amended = [...fresh].find((tracked) => {
      const asBefore = tracked.piece?.markdown.replaceAll(idOf(tracked), idOf(old)) ?? "";
      return firstLineHash(fingerprint(asBefore)) === old.original;
    });
    if (!amended) continue;
    fresh.delete(amended);
    takeOver(matching, old, amended);
  }
}
function followReplacedSections(matching) {
  const isCategory = (group) => [...CATEGORIES, "breaking"].includes(sectionKeyOf(group).replace(/^m(?:ore|inor):/, ""));
  for (const [heading, { untouched }] of matching.matches) {
    if (untouched || heading.piece || kindOf(heading) !== "section") continue;
    const old = idOf(heading);
    const entries = matching.allTracked.filter((each) => isInList(each) && sectionOf(each.group) === old);
    const byNewSection = groupBy(
      entries.flatMap(({ piece }) => piece ?? []),
      ({ group }) => sectionOf(group)
    );
    const [id = TOP] = [...byNewSection].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
    const successor = missing(matching).find((each) => each.status === "new" && idOf(each) === id);
    if (!successor || isCategory(old) && isCategory(id)) continue;
    takeOver(matching, heading, successor);
    for (const entry of entries) if (entry.group === old) entry.group = id;
  }
}
function takeOver(matching, old, successor) {
  Object.assign(old, { ids: successor.ids, piece: successor.piece, original: successor.original });
  matching.allTracked.splice(matching.allTracked.indexOf(successor), 1);
}
function restoreImportantEntries(matching) {
  const seen = new Set(matching.allTracked.flatMap(({ ids, status }) => status === "new" ? [] : ids));
  const restored = /* @__PURE__ */ new Set();
  for (const tracked of missing(matching)) {
    const { piece, status, alerts } = tracked;
    if (!piece?.alerts || status === "new") continue;
    if (!hasNewAlert(piece, alerts) && piece.ids.every((id) => seen.has(id))) continue;
    tracked.status = "new";
    restored.add(piece);
  }
  return [...restored];
}

// src/merge/warnings.ts
import { unescape } from "node:querystring";
function reviewEdits(reading, pieces, facts, repositoryUrl = "") {
  const theirs = blocksOfPeople(reading).filter(({ kind }) => kind !== "code");
  const unshipped = unshippedIds(reading, pieces, theirs, repositoryUrl);
  const uncited = uncitedIds(reading);
  const landed = landedIds(reading, pieces, theirs, repositoryUrl);
  const important = newlyImportant(reading);
  const outdated = outdatedPassages(reading);
  const { items, added } = possibleDoubles(reading, theirs);
  const version = outdatedVersion(theirs.map(({ text }) => text).join("\n"), facts);
  const warnings = [
    ...important.flatMap(({ piece }) => piece ? importantWarning(piece) : []),
    unshipped.length > 0 && `Text that was edited by hand still stands for ${nameSome(unshipped)}, which this release no longer lists. It was kept: delete it if it is no longer true.`,
    uncited.length > 0 && `An entry that was edited by hand should now also cover ${nameSome(uncited)}. It was kept as it is: check its wording and add the reference.`,
    landed.length > 0 && `Text that was written by hand cites ${nameSome(landed)}, which this release now lists. It was kept: check that it is still true.`,
    outdated.length > 0 && (reading.state?.stored.length ? `Text that was edited by hand (${outdated.map(passageName).join(", ")}) was kept, so it does not follow the new changes. Check that it is still true.` : "The notes had no markers, so text that differs from what Draftwright would write is kept as yours from now on. Check that the opening and the links are still true."),
    version !== void 0 && `Text that was written by hand names ${version}, but the notes are now for ${facts.tag}. It was kept: correct the version.`,
    added.length > 0 && `Draftwright could not tell which changes ${count(items.length, "line")} of the draft describe, and added ${count(added.length, "entry", "entries")} (${nameSome(added.map(idOf))}). Some changes may now be listed twice: delete the entries that you do not want.`
  ];
  return {
    warnings: warnings.filter((warning) => warning !== false),
    warned: /* @__PURE__ */ new Set([...[...important, ...outdated, ...added].map(warningKey), ...items])
  };
}
function unshippedIds({ matching }, pieces, theirs, repositoryUrl) {
  const listed = new Set(pieces.flatMap(({ ids }) => ids));
  const left = matching.allTracked.filter((tracked) => kindOf(tracked) === "entry").flatMap(
    (tracked) => tracked.ids.filter((id) => !listed.has(id)).map((id) => ({ id, match: matching.matches.get(tracked) }))
  );
  if (left.length === 0) return [];
  const cited = idsCitedIn(theirs, repositoryUrl);
  return unique(
    left.filter(({ id, match }) => cited.has(id) || match?.untouched === false).map(({ id }) => id)
  );
}
var idsCitedIn = (blocks, repositoryUrl) => new Set(blocks.flatMap(({ text }) => citations(text, repositoryUrl)).map(({ id }) => id));
function uncitedIds({ matching }) {
  const known = new Set(matching.allTracked.flatMap(({ ids }) => ids));
  return [...matching.matches].flatMap(([{ piece }, { blocks, untouched }]) => {
    const joined = untouched ? [] : piece?.ids.filter((id) => !known.has(id)) ?? [];
    return joined.filter((id) => !blocks.some(({ text }) => citedIds(text).includes(id)));
  });
}
function landedIds({ state, matching, knownIssues }, pieces, theirs, repositoryUrl) {
  const items = theirs.filter((block) => block.kind === "item" && isFree(matching, block));
  const citedEarly = idsCitedIn(state?.stored.length ? items : [], repositoryUrl);
  const citedAsIssue = idsCitedIn(
    theirs.filter((block) => knownIssues.has(block)),
    repositoryUrl
  );
  const stored = new Set(state?.stored.flatMap(({ ids }) => ids));
  const fresh = new Set(missing(matching).flatMap(({ ids }) => ids.filter((id) => !stored.has(id))));
  return pieces.flatMap(
    ({ ids, group }) => ids.filter(
      (id) => fresh.has(id) && citedEarly.has(id) || citedAsIssue.has(id) && (fresh.has(id) || /fix/i.test(group))
    )
  );
}
function newlyImportant({ matching }) {
  return [...matching.matches].flatMap(
    ([tracked, { untouched }]) => !untouched && tracked.piece && hasNewAlert(tracked.piece, tracked.alerts) ? tracked : []
  );
}
function importantWarning(piece) {
  const name = kindOf(piece) === "entry" ? nameSome(piece.ids) : "a note";
  return `The entry for ${name} was edited by hand before it was known to be a breaking change or a security fix, or before it had migration text. Edit it again to end this warning. Draftwright would write: ${piece.markdown.replace(/\s+/g, " ")}`;
}
function restoredWarnings(restored) {
  if (restored.length === 0) return [];
  return [
    `A deleted entry is listed again, because it now tells of a breaking change or a security fix: ${nameSome(restored.flatMap(({ ids }) => ids))}. If you delete it again, it stays deleted.`
  ];
}
var FIXED_PASSAGE = /^passage:(?:header|footer|compare|other-changes|written-)/;
function outdatedPassages({ state, inside, matching }) {
  const hasNews = missing(matching).some((tracked) => tracked.status === "new" && kindOf(tracked) === "entry");
  const ours = new Set(inside);
  return [...matching.matches].flatMap(([tracked, { blocks, untouched }]) => {
    if (untouched || !tracked.piece || kindOf(tracked) !== "passage" || !blocks.some((block) => ours.has(block)))
      return [];
    const lacksNews = hasNews && !FIXED_PASSAGE.test(idOf(tracked));
    const isUnchecked = tracked.warned && !wasEditedAgain(matching, tracked);
    return !state?.stored.length || lacksNews || isUnchecked ? tracked : [];
  });
}
var passageName = (passage) => unescape(idOf(passage).slice("passage:".length));
function possibleDoubles({ state, inside, matching }, theirs) {
  const found = [...matching.matches.keys()];
  const isEntry = (tracked) => tracked.ids.length > 0 && kindOf(tracked) === "entry";
  const both = (items2, added2) => items2.length > 0 && added2.length > 0 ? { items: items2, added: added2 } : { items: [], added: [] };
  if (state?.stored.length) {
    const warned = found.filter((tracked) => tracked.warned);
    return both(
      warned.filter(({ ids }) => ids.length === 0).map(({ hash }) => hash),
      warned.filter((tracked) => isEntry(tracked) && matching.matches.get(tracked)?.untouched)
    );
  }
  const added = missing(matching).filter(isEntry);
  const wasOurs = inside.length > 0;
  const mayBeProse = wasOurs && !found.some(isEntry);
  const items = theirs.filter(
    (block) => (block.kind === "item" || mayBeProse && block.kind === "text") && isFree(matching, block) && citedIds(block.text).length === 0 && wordsOf(block.text.replace(/`[^`]*`|\[[^[\]]*\]\(/g, "")).length > 1
  );
  return both(
    wasOurs || items.length * 2 >= added.length ? items.map(({ text }) => fingerprint(text)) : [],
    added
  );
}
function outdatedVersion(text, { tag, former }) {
  const current = parseTag(tag ?? "")?.version ?? "";
  const names = (version) => !new RegExp(`^${escapeRegExp(version)}(?![\\d])`).test(current) && new RegExp(`(?<!\\d|\\d\\.)${escapeRegExp(version)}(?!\\w|[.-]\\w)`).test(text);
  return (former?.split(" ") ?? []).flatMap((name) => parseTag(name)?.version ?? []).flatMap((version) => [version, version.replace(/^(\d+\.\d+)\.0$/, "$1")]).find(names);
}
function strandedWarnings(blocks) {
  const headings = emptyHeadings(blocks).map(({ text }) => `"${text.replace(/^#+ |<[^<>]*>/g, "").trim()}"`);
  const illustrated = blocks.flatMap(({ kind, stored }) => kind === "item" ? [] : stored.filter(isIllustration)).flatMap((stored) => citedIds(unescape(idOf(stored))));
  return [
    headings.length > 0 && `A heading that was edited by hand has no entries left: ${nameSome(headings)}. It was kept: delete it if you do not need it.`,
    illustrated.length > 0 && `A picture or code block stood under the entry for ${nameSome(illustrated)}, which this release no longer lists. It was kept: delete it if it is no longer true.`
  ].filter((warning) => warning !== false);
}

// src/merge/merge.ts
function mergeBody(body, document, options = {}) {
  const { limit, facts = {} } = options;
  const source = toLf(body);
  const written = piecesOf(document, options.carried);
  const reading = readBody(source, written, { ...options, tag: facts.tag });
  const restored = catchUp(reading.matching);
  const pieces = recounted(written, document, reading);
  const blocks = outputOf(reading);
  const settled = settledIds(reading.matching);
  const asRead = printBlocks(blocks);
  const { warnings, warned } = reviewEdits(reading, pieces, facts, options.repositoryUrl);
  const isCurrent = isStateCurrent(reading, facts, warned);
  const result = (text, output, cut2) => ({
    body: text,
    added: text === body ? [] : addedIds(reading, output),
    warnings: [...restoredWarnings(restored), ...warnings, ...strandedWarnings(output), ...cutWarnings(cut2)],
    kept: describeEdits(reading)
  });
  const spare = limit ? expendable(pieces, limit).filter(({ ids }) => !ids.some((id) => settled.has(id))) : [];
  const reviseWithout = (cut2) => revise(blocks, limit && cut2.length > 0 ? withoutCut(pieces, cut2, limit) : pieces, settled);
  const tidied = (revised2) => printBlocks(revised2) === asRead ? revised2 : tidy(revised2);
  const print = (output) => printBody(reading, output, facts, warned);
  const standing = new Set(blocks.flatMap(({ stored }) => stored.flatMap(({ ids }) => ids)));
  const cutBefore = standing.has("passage:more") ? spare.filter(({ ids }) => !ids.some((id) => standing.has(id))) : [];
  if (isCurrent && blocks.length > 0 && printBlocks(reviseWithout(cutBefore)) === asRead) {
    return result(body, blocks, cutBefore);
  }
  let cut = [];
  let revised = tidied(reviseWithout(cut));
  let merged = print(revised);
  while (limit && bodyLength(merged) > limit.length && cut.length < spare.length) {
    cut = [...cut, ...enoughToSave(bodyLength(merged) - limit.length, spare.slice(cut.length))];
    revised = tidied(reviseWithout(cut));
    merged = print(revised);
  }
  const isSame = merged.trim() === source.trim() || isCurrent && withoutComments(merged) === withoutComments(source);
  return result(isSame ? body : restoreLineEnds(body, merged), revised, cut);
}
var withoutComments = (body) => body.replace(MARKER, "").replace(/\n{2,}/g, "\n\n").trim();
function isStateCurrent({ intact, state }, facts, warned) {
  const before = new Set(state?.stored.filter((piece) => piece.warned).map(warningKey));
  const sameWarnings = [...before].every((key) => warned.has(key)) && [...warned].every((key) => before.has(key));
  return intact && sameFacts(state?.facts ?? {}, facts) && sameWarnings;
}
function addedIds({ state, matching }, blocks) {
  const known = new Set([...state?.stored ?? [], ...matching.matches.keys()].flatMap(({ ids }) => ids));
  const entries = blocks.flatMap(({ stored }) => stored).filter((held) => kindOf(held) === "entry");
  return entries.flatMap(({ ids }) => ids).filter((id) => !known.has(id));
}

export {
  restoreLineEnds,
  bodyLength,
  outdatedVersion,
  mergeBody
};
