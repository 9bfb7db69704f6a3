import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  handle
} from "./chunk-E4OZSARA.js";
import {
  toString
} from "./chunk-KLGAQXGJ.js";

// src/render/formats/text.ts
function printWith(handlers, node) {
  return handle(handlers, node, void 0) ?? ("children" in node ? printAll(handlers, node) : toString(node));
}
var printAll = (handlers, { children }, gap = "") => children.map((child) => printWith(handlers, child)).filter(Boolean).join(gap);
var prefixLines = (text, prefix) => text.replace(/^(?=.)/gm, prefix);
function printList(handlers, list, bullet, indent) {
  const items = list.children.map((item, at) => {
    const marker = list.ordered ? `${(list.start ?? 1) + at}.` : bullet;
    const box = typeof item.checked === "boolean" ? item.checked ? "[x] " : "[ ] " : "";
    return `${marker} ${box}${prefixLines(printAll(handlers, item, "\n"), indent).trimStart()}`;
  });
  return items.join("\n");
}
var printTable = (handlers, table) => table.children.map((row) => row.children.map((cell) => printAll(handlers, cell)).join(" | ")).join("\n");
var isReference = (label) => /^(?:[\w./-]*[#!]\d+|@[\w-]+|[a-f\d]{7,40}|[A-Z][A-Z\d]*-\d+)$/.test(label);
function printLink(link) {
  const label = toString(link);
  if (isReference(label)) return label;
  if (link.url === `mailto:${label}`) return label;
  return label === "" || /^(?:https?:\/\/|www\.)/.test(label) ? link.url : `${label} (${link.url})`;
}
var TEXT = {
  root: (node) => printAll(TEXT, node, "\n\n"),
  list: (node) => printList(TEXT, node, "-", "  "),
  blockquote: (node) => prefixLines(printAll(TEXT, node, "\n\n"), "> "),
  code: (node) => prefixLines(node.value, "    "),
  table: (node) => printTable(TEXT, node),
  thematicBreak: () => "---",
  break: () => "\n",
  delete: (node) => `~${printAll(TEXT, node)}~`,
  link: printLink
};
var printText = (tree) => `${printWith(TEXT, tree)}
`;
var wordsOf = (node) => printWith(WORDS, node).trim();
var WORDS = {
  root: (node) => printAll(WORDS, node, "\n\n"),
  list: (node) => printList(WORDS, node, "-", "  "),
  blockquote: (node) => printAll(WORDS, node, "\n\n"),
  table: (node) => printTable(WORDS, node),
  break: () => "\n"
};

export {
  printWith,
  printAll,
  prefixLines,
  printList,
  printTable,
  printText,
  wordsOf
};
