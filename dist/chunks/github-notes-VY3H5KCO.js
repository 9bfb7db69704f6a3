import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  profileUrl
} from "./chunk-Y7PCOHNC.js";
import "./chunk-KN7LHZTU.js";
import {
  safeBlocks,
  titleNodes
} from "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/render/github-notes.ts
var HEADING = /^(#{2,3}) (.+)/;
var CHANGE = /^(.+) by @([\w-]+(?:\[bot\])?)((?: with @[\w-]+)? in \S+)$/;
var NEWCOMER = /^()@([\w-]+(?:\[bot\])?)( made their first contribution in \S+)$/;
function githubNotesProse(body, repository) {
  const content = [];
  for (const line of toLf(body).split("\n")) {
    const [, marks, heading = ""] = HEADING.exec(line) ?? [];
    const last = content.at(-1);
    if (marks) content.push({ type: "heading", depth: marks === "##" ? 2 : 3, children: titleNodes(heading) });
    else if (!line.startsWith("* ")) content.push(...safeBlocks(line));
    else if (last?.type === "list") last.children.push(toItem(line.slice(2), repository));
    else content.push({ type: "list", spread: false, children: [toItem(line.slice(2), repository)] });
  }
  return { key: "github-notes", position: "end", content };
}
function toItem(text, repository) {
  const [, title = "", login, rest = ""] = CHANGE.exec(text) ?? NEWCOMER.exec(text) ?? [];
  const words = (value) => ({ type: "text", value });
  const person = (name) => name.endsWith("[bot]") ? words(name) : { type: "link", url: profileUrl(repository, name), children: [words(`@${name}`)] };
  const children = login === void 0 ? titleNodes(text) : [...titleNodes(title), words(title === "" ? "" : " by "), person(login), words(rest)];
  return { type: "listItem", children: [{ type: "paragraph", children }] };
}
export {
  githubNotesProse
};
