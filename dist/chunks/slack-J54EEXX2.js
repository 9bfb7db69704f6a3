import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  toMrkdwn
} from "./chunk-NVY3RJNS.js";
import "./chunk-2KJWNDHN.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import {
  readTree
} from "./chunk-E4OZSARA.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/extras/digest/slack.ts
var LONGEST_MESSAGE = 39e3;
var LIST_LENGTHS = [50, 25, 10, 5, 2, 1];
var digestMrkdwn = (markdown) => toMrkdwn(readTree(markdown));
function digestMessage(markdown) {
  const tree = readTree(markdown);
  let message = toMrkdwn(tree);
  for (const most of LIST_LENGTHS) {
    if (message.length <= LONGEST_MESSAGE) return message;
    const children = tree.children.map((block) => block.type === "list" ? shortList(block, most) : block);
    message = toMrkdwn({ ...tree, children });
  }
  if (message.length <= LONGEST_MESSAGE) return message;
  return `${message.slice(0, message.lastIndexOf("\n", LONGEST_MESSAGE))}

\u2026 and more than Slack can show.`;
}
function shortList(list, most) {
  if (list.children.length <= most) return list;
  const value = `\u2026 and ${count(list.children.length - most, "more", "more")}`;
  return {
    ...list,
    children: [
      ...list.children.slice(0, most),
      { type: "listItem", children: [{ type: "paragraph", children: [{ type: "text", value }] }] }
    ]
  };
}
export {
  digestMessage,
  digestMrkdwn
};
