import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  changesOf,
  interestIn
} from "./chunk-QS5A2C3X.js";
import {
  printTitle
} from "./chunk-K5YHGAM2.js";
import {
  CATEGORIES
} from "./chunk-HKMGGC2N.js";

// src/model/document.ts
function printDocument(document) {
  return document.map((part) => part.kind === "passage" ? part.markdown : printSection(part)).join("\n\n");
}
function gapBetween(above, below) {
  const isItem = (markdown) => /^(?:[-*+]|\d+[.)]) /.test(markdown);
  return isItem(above) && isItem(below) && !above.includes("\n\n") ? "\n" : "\n\n";
}
function printSection({ opening, entries, closing }) {
  const list = entries.map(({ markdown }, at) => {
    const above = entries[at - 1];
    return above ? gapBetween(above.markdown, markdown) + markdown : markdown;
  });
  return [opening, list.join(""), closing].filter(Boolean).join("\n\n");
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
  if (changesOf(entry).some(({ breaking, category }) => breaking || category === "security")) return Infinity;
  const { hasTicket, reactions, issues } = interestIn(entry);
  const rank = CATEGORIES.length - CATEGORIES.indexOf(entry.change.category);
  return rank * (MOST_INTEREST + 1) + Math.min(MOST_INTEREST, Number(hasTicket) * 100 + reactions + issues);
}

export {
  printDocument,
  gapBetween,
  sectionPart,
  foldOpening
};
