import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printWith
} from "./chunk-2KJWNDHN.js";
import {
  toString
} from "./chunk-KLGAQXGJ.js";

// src/render/formats/slack.ts
var ZERO_WIDTH_SPACE = "\u200B";
var entities = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
var escapeSlack = (text) => entities(text).replace(/@(?=(?:channel|here|everyone|group)\b)/gi, `@${ZERO_WIDTH_SPACE}`);
function slackLink(url, label) {
  const address = entities(url).replaceAll("|", "%7C");
  return label === "" || label === url ? `<${address}>` : `<${address}|${escapeSlack(oneLine(label))}>`;
}
var oneLine = (text) => text.replace(/\s+/g, " ").trim();
var styled = (mark) => (node) => printAll(SLACK, node).replace(/\S(?:.*\S)?/g, (line) => mark + line + mark);
var SLACK = {
  root: (node) => printAll(SLACK, node, "\n\n"),
  heading,
  list: (node) => printList(SLACK, node, "\u2022", "    "),
  blockquote: (node) => prefixLines(printAll(SLACK, node, "\n"), "> "),
  code: (node) => `\`\`\`
${escapeSlack(node.value).replaceAll("```", `\`${ZERO_WIDTH_SPACE}\`\``)}
\`\`\``,
  table: (node) => printTable(SLACK, node),
  thematicBreak: () => "\u2014\u2014\u2014",
  break: () => "\n",
  text: (node) => escapeSlack(node.value),
  inlineCode: (node) => `\`${escapeSlack(node.value).replaceAll("`", "\u02CB")}\``,
  strong: styled("*"),
  emphasis: styled("_"),
  delete: styled("~"),
  link: (node) => slackLink(node.url, toString(node))
};
function heading(node) {
  const children = node.children.flatMap(
    (child) => child.type === "strong" || child.type === "emphasis" ? child.children : child
  );
  return styled(node.depth <= 2 && !node.data?.folded ? "*" : "_")({ ...node, children });
}
var toMrkdwn = (node) => printWith(SLACK, node);
var printSlack = (tree) => `${toMrkdwn(tree)}
`;

export {
  escapeSlack,
  slackLink,
  oneLine,
  toMrkdwn,
  printSlack
};
