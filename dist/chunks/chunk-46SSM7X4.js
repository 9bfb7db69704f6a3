import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy
} from "./chunk-XYOVC2WM.js";
import {
  parseMarkdown,
  remarkGfm,
  remarkParse,
  toMarkdown,
  unified
} from "./chunk-KLGAQXGJ.js";
import {
  withoutComments
} from "./chunk-X45TFC5K.js";

// node_modules/remark-stringify/lib/index.js
function remarkStringify(options) {
  const self = this;
  self.compiler = compiler;
  function compiler(tree) {
    return toMarkdown(tree, {
      ...self.data("settings"),
      ...options,
      // Note: this option is not in the readme.
      // The goal is for it to be set by plugins on `data` instead of being
      // passed by users.
      extensions: self.data("toMarkdownExtensions") || []
    });
  }
}

// node_modules/remark/index.js
var remark = unified().use(remarkParse).use(remarkStringify).freeze();

// src/markdown/escape.ts
var SPECIAL = /\\(?=[!-/:-@[-`{-~\n]|$)|[`[\]|$]|\*+|_+|~+|<(?!\s|[=\d][^\s<@]*(?:\s|$))|&(?=#?\w+;)/g;
var ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };
var STARTS_BLOCK = /^(?:(?:#{1,6}|[-+*]|\[[ xX]\])(?:\s|$)|>|~~~|::|\[[^\]]*\]:|[-=:|*_][-=:|*_ ]*$)/;
var AUTOLINK = /(?<=https?|ftp):(?=\/\/)|(?<=www)\./gi;
var WORKFLOW_COMMAND = /^(\s*:)(?=:(?:error|warning|notice|debug|echo|group|endgroup|\w+-[\w-]+)(?: |::))/i;
var WORD_JOINER = "\u2060";
function escapeText(text, { startsLine, after, liveMarks }) {
  const lines = text.split("\n").map((line, at, all) => {
    const isAtStart = startsLine || at > 0;
    const isLast = at === all.length - 1;
    const start = isAtStart ? spaceControls(line).trimStart() : spaceControls(line);
    const escaped = breakAutolinks(
      escapeInline(isLast ? start : start.trimEnd(), liveMarks),
      isLast ? after : ""
    );
    return isAtStart ? escapeLineStart(escaped) : escaped;
  });
  const joined = lines.join("\n").replace(/\n{2,}/g, "\n");
  return after === "[" ? joined.replace(/!$/, "\\!").replace(/##$/, "#&#35;") : joined;
}
function pairedMarks(text) {
  const runs = Array.from(text.matchAll(/\*+|_+|~+/g)).filter((run) => canEmphasise(text, run.index, run[0]));
  const marks = runs.map((run) => run[0].charAt(0));
  return ["*", "_", "~"].filter((mark) => marks.indexOf(mark) !== marks.lastIndexOf(mark)).join("");
}
function escapeCode(code) {
  const lines = code.split("\n").map((line) => spaceControls(line).replace(WORKFLOW_COMMAND, `$1${WORD_JOINER}`));
  return lines.join("\n").replace(/<(?=!--\s*draftwright)|##(?=\[)/gi, `$&${WORD_JOINER}`);
}
function printCodeSpan(code) {
  const content = escapeCode(code.replaceAll("\n", " "));
  const runs = new Set(content.match(/`+/g));
  let fence = "`";
  while (runs.has(fence)) fence += "`";
  const isPadded = content.startsWith(" ") && content.endsWith(" ") && /[^ ]/.test(content);
  const pad = isPadded || runs.size > 0 ? " " : "";
  return fence + pad + content + pad + fence;
}
var escapeHtml = (text) => escapeCode(oneLine(text).replace(/[<>&"]/g, (character) => ENTITIES[character] ?? character)).replace(/[`[*]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/(?<![a-z\d])@/gi, `@${WORD_JOINER}`);
var escapeUrl = (url) => url.replace(
  /[\s\p{Cc}<>()[\]`"'\\|]/gu,
  (character) => Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&")
);
var oneLine = (text) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();
var spaceControls = (line) => line.replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, " ");
function escapeInline(text, liveMarks) {
  const hasLiveBrackets = /\]\(|!\[|##\[/.test(text) || /[[\]]/.test(text.replace(/\[[^[\]]*\]/g, ""));
  return text.replace(SPECIAL, (found, at) => {
    const mark = found.charAt(0);
    if ("[]".includes(mark) && !hasLiveBrackets) return found;
    if ("*_~|".includes(mark) && !liveMarks.includes(mark)) return found;
    if ("*_~".includes(mark) && !canEmphasise(text, at, found)) return found;
    return ENTITIES[mark] ?? `\\${mark}`.repeat(found.length);
  });
}
function canEmphasise(text, at, run) {
  const sides = text.charAt(at - 1) + text.charAt(at + run.length);
  return sides !== "  " && !(run.startsWith("_") && /^[\p{L}\p{N}]{2}$/u.test(sides));
}
function breakAutolinks(escaped, after) {
  if (escaped.search(AUTOLINK) < 0) return escaped;
  return escaped.replace(/[^ \t]+/g, (word, at) => {
    const touchesMarkup = at + word.length === escaped.length && /[`<[]/.test(after);
    return touchesMarkup || /\\|&(?:lt|amp);/.test(word) ? word.replace(AUTOLINK, "\\$&") : word;
  });
}
var escapeLineStart = (line) => STARTS_BLOCK.test(line) ? `\\${line}` : line.replace(/^(\d{1,9})(?=[.)](?:\s|$))/, "$1\\");

// src/markdown/inline.ts
var MENTION = /(@(?<=(?:^|[^a-z\d]|@[\w.-]{1,100})@)[a-z\d](?:[\w@/.-]*\w)?)/i;
var PLAIN_ADDRESS = /((?<!\S)https?:\/\/[a-z\d][a-z\d.-]*\/[a-z\d@/.#?=%+-]*(?=[,)]?(?:\s|$)))/i;
function splitCodeSpans(line) {
  const runs = Array.from(line.matchAll(/`+/g));
  const closers = new Map(
    [...groupBy(runs, (run) => run[0]).values()].flatMap(
      (alike) => alike.map((run, at) => [run, alike[at + 1]])
    )
  );
  const spans = [];
  let done = 0;
  for (const run of runs) {
    const closer = closers.get(run);
    if (run.index < done || !closer) continue;
    const code = line.slice(run.index + run[0].length, closer.index);
    const isPadded = code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code);
    spans.push({ type: "text", value: line.slice(done, run.index) });
    spans.push({ type: "inlineCode", value: isPadded ? code.slice(1, -1) : code });
    done = closer.index + run[0].length;
  }
  spans.push({ type: "text", value: line.slice(done) });
  return spans.filter(({ value }) => value !== "");
}
function mentionsAsCode(nodes) {
  const split = joinNeighbours(nodes).flatMap(
    (node) => isInlinePart(node) && node.type === "text" && node.value.includes("@") ? splitMentions(node.value) : [node]
  );
  return joinNeighbours(split);
}
function joinNeighbours(nodes) {
  const joined = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (!isInlinePart(node)) joined.push(node);
    else if (last && isInlinePart(last) && last.type === node.type) last.value += node.value;
    else if (node.value !== "") joined.push({ ...node });
  }
  return joined;
}
var isInlinePart = (node) => node.type === "text" || node.type === "inlineCode";
function splitMentions(text) {
  return text.split(PLAIN_ADDRESS).flatMap(
    (piece, at) => (at % 2 === 1 && !/[^/]@/.test(piece) ? [piece] : piece.split(MENTION)).map(toInlinePart)
  );
}
var toInlinePart = (value, at) => ({
  type: at % 2 === 1 ? "inlineCode" : "text",
  value
});

// src/markdown/sanitize.ts
function sanitize(nodes) {
  const definitions = nodes.flatMap(definitionsIn).toReversed();
  return sanitizeBlocks(nodes, new Map(definitions.map(({ identifier, url }) => [identifier, url])));
}
function definitionsIn(node) {
  if (node.type === "definition") return [node];
  return "children" in node ? node.children.flatMap(definitionsIn) : [];
}
function sanitizeBlocks(nodes, addresses) {
  const blocks = (children) => sanitizeBlocks(children, addresses);
  const inline = (children) => sanitizeInline(children, addresses);
  return nodes.flatMap((node) => {
    switch (node.type) {
      case "paragraph":
        return paragraph(inline(node.children));
      case "heading":
        return paragraph(inline([{ type: "strong", children: node.children }]));
      case "html":
        return paragraph(inline([node]));
      case "code":
        return [{ type: "code", lang: /^[\w+#.-]+/.exec(node.lang ?? "")?.[0], value: node.value }];
      case "blockquote":
        return [{ ...node, children: blocks(node.children) }];
      case "footnoteDefinition":
        return blocks(node.children);
      case "list":
        return [
          { ...node, children: node.children.map((item) => ({ ...item, children: blocks(item.children) })) }
        ];
      case "table": {
        const rows = node.children.map((row) => ({
          ...row,
          children: row.children.map((cell) => ({ ...cell, children: inline(cell.children) }))
        }));
        return [{ ...node, children: rows }];
      }
      default:
        return [];
    }
  });
}
function sanitizeInline(nodes, addresses) {
  return nodes.flatMap((node) => {
    switch (node.type) {
      case "html":
        return [
          { type: "text", value: node.value.includes("-->") ? withoutComments(node.value) : node.value }
        ];
      case "image":
      case "imageReference": {
        const url = node.type === "image" ? node.url : addresses.get(node.identifier);
        return link(url, [{ type: "text", value: node.alt?.trim() ? node.alt : "image" }]);
      }
      case "link":
      case "linkReference": {
        const url = node.type === "link" ? node.url : addresses.get(node.identifier);
        return link(url, sanitizeInline(node.children, addresses).flatMap(unlink));
      }
      case "strong":
      case "emphasis":
      case "delete": {
        const children = sanitizeInline(node.children, addresses);
        return children.every(isBlank) ? children : [{ type: node.type, children }];
      }
      case "footnoteReference":
        return [];
      default:
        return [node];
    }
  });
}
var isBlank = (node) => node.type === "text" && node.value.trim() === "";
var paragraph = (children) => children.every(isBlank) ? [] : [{ type: "paragraph", children }];
var link = (url, children) => url !== void 0 && /^https?:\/\//i.test(url) ? [{ type: "link", url, children }] : children;
function unlink(node) {
  if (!("children" in node)) return [node];
  const children = node.children.flatMap(unlink);
  return node.type === "link" ? children : [{ ...node, children }];
}

// src/markdown/print.ts
var MOST_LINES = 1e3;
var MOST_MARKS = 1e3;
var DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*] |\d+[.)] )){20}/;
var PLAIN_WORDS = /^[a-z][a-z\d ,.:;'"()/+=#!?-]*$/i;
var printText = ({ value }, _, state, { before, after }) => {
  const liveMarks = state.stack.includes("tableCell") ? "*_~|" : "*_~";
  return escapeText(value, { startsLine: before === "\n", after, liveMarks });
};
var printInlineCode = ({ value }, _, state) => state.stack.includes("tableCell") ? printCodeSpan(value).replace(/\\*\|/g, "\\|") : printCodeSpan(value);
var printLink = (node, _, state, info) => {
  const [only, ...others] = node.children;
  const isBare = only?.type === "text" && only.value === node.url && others.length === 0;
  if (isBare && /^https?:/.test(node.url)) return `<${escapeUrl(node.url)}>`;
  return `[${state.containerPhrasing(node, { ...info, before: "[", after: "]" })}](${escapeUrl(node.url)})`;
};
var settings = {
  bullet: "-",
  handlers: { text: printText, inlineCode: printInlineCode, link: printLink }
};
var printer = remark().data("settings", settings).use(remarkGfm, { tablePipeAlign: false }).freeze();
function printMarkdown(nodes) {
  const root = { type: "root", children: structuredClone(nodes) };
  escapeNodes(root, false);
  return printer.stringify(root).trim();
}
var titleNodes = (title) => splitCodeSpans(oneLine(title));
function printTitle(title, beside = "") {
  if (PLAIN_WORDS.test(title)) return title.trimEnd();
  const spans = mentionsAsCode(splitCodeSpans(oneLine(title)));
  const prose = spans.map(({ type, value }) => type === "text" ? value : "`").join("");
  const liveMarks = pairedMarks(`${beside}
${prose}`) + (beside.includes("|") ? "|" : "");
  const printed = spans.map(
    ({ type, value }, at) => type === "text" ? escapeText(value, { startsLine: at === 0, after: at < spans.length - 1 ? "`" : "", liveMarks }) : printCodeSpan(value)
  );
  return printed.join("");
}
function safeBlocks(untrustedMarkdown) {
  const source = toLf(untrustedMarkdown);
  return isSafeToParse(source) ? sanitize(parseMarkdown(source).children) : [{ type: "code", value: source }];
}
function isSafeToParse(source) {
  const marks = source.match(/[*~[\]<>|`\\]|\b_|_\b/g)?.length ?? 0;
  const lines = source.split("\n");
  return marks <= MOST_MARKS && lines.length <= MOST_LINES && !lines.some((line) => DEEP_NESTING.test(line));
}
function escapeNodes(parent, isInLink) {
  const children = parent.children.map((node) => {
    if (node.type === "html") return { type: "text", value: node.value };
    if (node.type === "code") return { ...node, value: escapeCode(node.value) };
    if ("children" in node) escapeNodes(node, isInLink || node.type === "link");
    return node;
  });
  parent.children = isInLink ? joinNeighbours(children) : mentionsAsCode(children);
}

export {
  escapeCode,
  printCodeSpan,
  escapeHtml,
  escapeUrl,
  oneLine,
  printMarkdown,
  titleNodes,
  printTitle,
  safeBlocks,
  isSafeToParse
};
