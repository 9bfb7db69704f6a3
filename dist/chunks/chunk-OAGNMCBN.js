import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  mustache_default
} from "./chunk-QQFQEWOQ.js";
import {
  changesOf,
  compareUrl,
  fillVariables,
  interestIn,
  isFurtherNote,
  printLink,
  releaseVariables
} from "./chunk-YC3A6C3Y.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  isBreakingOrSecurity
} from "./chunk-TGT5LBZM.js";
import {
  CATEGORIES
} from "./chunk-YGQKXMB5.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  escapeCode,
  escapeHtml,
  escapeUrl,
  oneLine,
  printMarkdown,
  printTitle,
  safeBlocks
} from "./chunk-46SSM7X4.js";
import {
  compareText,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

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
  const isItem = (markdown) => /^ {0,3}(?:[-*+]|\d+[.)]) /.test(markdown);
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
    const changes = isFurtherNote(entry) ? [] : changesOf(entry).map(({ id }) => id);
    const part = { key: entry.key, changes, markdown: print(entry), importance: importanceOf(entry) };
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
  if (changesOf(entry).some(isBreakingOrSecurity)) return Infinity;
  const { hasTicket, reactions, issues } = interestIn(entry);
  const rank = CATEGORIES.length - CATEGORIES.indexOf(entry.change.category);
  return rank * (MOST_INTEREST + 1) + Math.min(MOST_INTEREST, Number(hasTicket) * 100 + reactions + issues);
}

// src/render/slots.ts
var EDGE = "\uFDD0";
var SLOT = /\ufdd0([^\ufdd0]*)\ufdd0/g;
var PLACES = new RegExp(
  [
    /(?<code>^ *(?<fence>```|~~~)[^]*?^ *\k<fence>|`[^`\n]+`)/,
    /(?<html>^ *<(?:summary|details|div|p|h\d|li|ul|table|tr|td|!--)(?![a-z]).*|<[a-z]+ [^<>\n]*>)/,
    /(?<url>https?:\/\/[^\s<>)`]*|(?<=\]\()[^\s)]*)/,
    SLOT
  ].map(({ source }) => source).join("|"),
  "gm"
);
var slot = (name) => EDGE + name + EDGE;
var printed = (markdown) => ({ markdown, text: markdown });
var address = (url) => ({ markdown: escapeUrl(url), text: url });
var textOf = (value) => typeof value === "string" ? value : value.text;
function fillSlots(expanded, valueOf) {
  const beside = expanded.replace(SLOT, "x").replace(/^ *\* /gm, "");
  const fill = (piece, escape) => piece.replace(SLOT, (_, name) => escape(textOf(valueOf(name))));
  let filled = "";
  let done = 0;
  for (const { 0: piece, index, groups = {} } of expanded.matchAll(PLACES)) {
    filled += expanded.slice(done, index);
    done = index + piece.length;
    if (groups.code) filled += fill(piece, (text) => escapeCode(oneLine(text).replace(/`|~~~/g, "'")));
    else if (groups.html) filled += fill(piece, escapeHtml);
    else if (groups.url !== void 0) filled += fill(piece, escapeUrl);
    else filled += inProse(valueOf(piece.slice(1, -1)), beside);
  }
  return (filled + expanded.slice(done)).trim();
}
var inProse = (value, beside) => typeof value === "string" ? printTitle(value, beside) : value.markdown;

// src/render/template.ts
var AS_IT_IS = { escape: String };
function releaseValues(release) {
  return {
    version: release.version,
    tag: release.tag,
    "previous-tag": release.previousTag ?? "",
    date: release.date,
    prerelease: release.prerelease ? "prerelease" : "",
    owner: release.repository?.owner ?? "",
    repository: release.repository?.name ?? "",
    "repository-url": address(release.repository?.url ?? ""),
    "compare-url": address(compareUrl(release))
  };
}
function releaseName(release, { name = "", drafter }) {
  const filled = drafter ? fillVariables(drafter.templates.name ?? "", releaseVariables(release, drafter.templates)) : mustache_default.render(name, mapValues(releaseValues(release), textOf), {}, AS_IT_IS);
  return oneLine(filled) || release.tag;
}
function renderTemplate(template, values) {
  const view = mapValues(values, (value, name) => textOf(value) === "" ? "" : slot(name));
  return fillSlots(mustache_default.render(template, view, {}, AS_IT_IS), (name) => values[name] ?? "");
}
var mapValues = (values, map) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(value, name)]));

// src/render/wording.ts
var HAS_MARKUP = /[\n*~[<\\&]|\b_|^(?![\p{L}`])|^```/u;
function wordingOf(entry, beside = "") {
  const { line, details } = printNote(entry.change, beside);
  const guidance = changesOf(entry).flatMap(({ migration }) => migration ?? []);
  const fresh = unique(guidance).filter((text) => text.trim() !== entry.change.note.trim());
  return { line, details: [...details, ...fresh.map(printUntrusted)].filter(Boolean) };
}
var printUntrusted = (markdown) => printMarkdown(safeBlocks(markdown));
function asOneItem(blocks) {
  const markdown = blocks.join("\n\n");
  const marker = /^(?:[-*+]|\d+[.)]) +/.exec(markdown)?.[0] ?? "";
  return markdown.replace(/\n(?!\n)/g, `
${" ".repeat(marker.length)}`);
}
function printNote({ note, noteSource, title }, beside) {
  const isMarkdown = (noteSource === "author" || noteSource === "changelog") && HAS_MARKUP.test(note);
  if (!isMarkdown) return { line: printTitle(note, beside), details: [] };
  const blocks = safeBlocks(note);
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph")
    return { line: printTitle(title, beside), details: [printMarkdown(blocks)] };
  const line = printMarkdown([{ ...first, children: first.children.map(unwrapLines) }]);
  return { line, details: [printMarkdown(noteSource === "changelog" ? rest.map(unwrapLines) : rest)] };
}
function unwrapLines(node) {
  if (node.type === "break") return { type: "text", value: " " };
  if (node.type === "text") return { ...node, value: node.value.replaceAll("\n", " ") };
  return "children" in node ? { ...node, children: node.children.map(unwrapLines) } : node;
}

// src/render/entry.ts
var MOST_JOINED_COMMITS = 3;
function printEntry(entry, { release, config }, link) {
  const template = config.templates.entry;
  const { line, details } = wordingOf(entry, template?.replace(/^\* /, ""));
  if (template === void 0) {
    const scope = entry.change.scope === null ? "" : `**${printTitle(`${entry.change.scope}:`, "*_~")}** `;
    const references = config.show.references ? ` (${printReferences(entry, link)})` : "";
    const credit = config.credit.authors && entry.authors.length > 0 ? ` by ${printAuthors(entry, link)}` : "";
    return asOneItem([`- ${scope}${line}${references}${credit}`, ...details]);
  }
  const filled = renderTemplate(template, { ...releaseValues(release), ...entryValues(entry, line, link) });
  const item = /^(?:[-*+]|\d+[.)]) /.test(filled) ? filled : `- ${filled}`;
  return asOneItem([item, ...details]);
}
function printNumbers(entry, link) {
  const ids = unique(
    changesOf(entry).sort((a, b) => compareText(a.mergedAt, b.mergedAt) || (a.pr ?? 0) - (b.pr ?? 0)).flatMap(({ id, backport }) => backport !== null && isNumber(backport) ? [id, backport] : [id])
  );
  const commits = ids.filter((id) => !isNumber(id) && id !== entry.change.id);
  if (commits.length <= MOST_JOINED_COMMITS) return ids.map(link.change).join(", ");
  const named = ids.filter((id) => isNumber(id) || id === entry.change.id);
  return `${named.map(link.change).join(", ")} and ${count(commits.length, "other commit")}`;
}
var isNumber = (id) => /^[#!]/.test(id);
function printReferences(entry, link) {
  const verb = ["fix", "security"].includes(entry.change.category) ? "fixes" : "closes";
  const issues = unique(changesOf(entry).flatMap(({ closes }) => closes.map(({ number }) => number)));
  const closed = issues.length > 0 ? `${verb} ${joinWithAnd(issues.map(link.issue))}` : "";
  return [printTickets(entry), printNumbers(entry, link), closed].filter(Boolean).join(", ");
}
function printTickets(entry) {
  const tickets = changesOf(entry).flatMap((change) => change.tickets);
  return uniqueBy(tickets, ({ id }) => id).map(({ id, url }) => url === "" ? printTitle(id) : printLink(printTitle(id), url)).join(", ");
}
var printAuthors = ({ authors }, link) => joinWithAnd(authors.map(link.person));
function entryValues(entry, line, link) {
  const { change } = entry;
  return {
    note: { markdown: line, text: change.note },
    title: change.title,
    scope: change.scope ?? "",
    references: printed(printReferences(entry, link)),
    number: String(change.pr ?? ""),
    sha: shortSha(change.sha),
    url: address(link.changeUrl(change)),
    tickets: printed(printTickets(entry)),
    authors: printed(printAuthors(entry, link)),
    category: change.category,
    component: entry.component ?? "",
    breaking: change.breaking ? "breaking" : ""
  };
}

export {
  printDocument,
  gapBetweenBlocks,
  gapBetweenEntries,
  sectionPart,
  foldOpening,
  slot,
  printed,
  address,
  fillSlots,
  releaseValues,
  releaseName,
  renderTemplate,
  wordingOf,
  printUntrusted,
  asOneItem,
  printEntry,
  printNumbers
};
