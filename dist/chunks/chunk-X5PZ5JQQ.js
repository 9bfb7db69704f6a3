import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  changesOf,
  interestIn
} from "./chunk-63ZHTB4I.js";
import {
  printTitle
} from "./chunk-MFGWYWER.js";
import {
  isWeighty
} from "./chunk-W34JFA7P.js";
import {
  CATEGORIES
} from "./chunk-V6TGBPT6.js";

// src/model/document.ts
function printDocument(document) {
  return joinPieces(
    document.map((part) => part.kind === "passage" ? part.markdown : printSection(part)),
    gapBetweenBlocks
  );
}
function gapBetweenBlocks(above, below) {
  const isRow = above.startsWith("|", above.lastIndexOf("\n") + 1) && below.startsWith("|") && !/\n\|[ :]*-/.test(below);
  return isRow ? "\n" : "\n\n";
}
function gapBetweenEntries(above, below) {
  const isItem = (markdown) => /^(?:[-*+]|\d+[.)]) /.test(markdown);
  return isItem(above) && isItem(below) && !above.includes("\n\n") ? "\n" : gapBetweenBlocks(above, below);
}
function printSection({ opening, entries, closing }) {
  const list = joinPieces(
    entries.map(({ markdown }) => markdown),
    gapBetweenEntries
  );
  return joinPieces([opening, list, closing].filter(Boolean), gapBetweenBlocks);
}
function joinPieces(pieces, gapBetween) {
  return pieces.map((piece, at) => at === 0 ? piece : gapBetween(pieces[at - 1] ?? "", piece) + piece).join("");
}

// src/render/section.ts
var MOST_INTEREST = 999;
function sectionPart(section, opening, print) {
  const entries = section.entries.flatMap((entry, at) => {
    const changes = changesOf(entry).map(({ id }) => id);
    const part = { key: entry.change.id, changes, markdown: print(entry), importance: importanceOf(entry) };
    const { component } = entry;
    if (component === null || component === section.entries[at - 1]?.component) return [part];
    return [componentLabel(component, section), part];
  });
  return { kind: "section", key: section.key, opening, closing: section.folded ? "</details>" : "", entries };
}
var foldOpening = (summary) => `<details><summary>${summary}</summary>`;
function componentLabel(name, section) {
  const importance = section.entries.filter(({ component }) => component === name).reduce((most, entry) => Math.max(most, importanceOf(entry)), 0);
  const key = `component:${section.key}:${name}`;
  return { key, changes: [], markdown: `**${printTitle(name, "*_~")}**`, importance };
}
function importanceOf(entry) {
  if (changesOf(entry).some(isWeighty)) return Infinity;
  const { hasTicket, reactions, issues } = interestIn(entry);
  const rank = CATEGORIES.length - CATEGORIES.indexOf(entry.change.category);
  return rank * (MOST_INTEREST + 1) + Math.min(MOST_INTEREST, Number(hasTicket) * 100 + reactions + issues);
}

export {
  printDocument,
  gapBetweenBlocks,
  gapBetweenEntries,
  sectionPart,
  foldOpening
};
