import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  unlessTooDeep
} from "./chunk-OLEKMIVZ.js";
import {
  pageUrl
} from "./chunk-KN7LHZTU.js";
import {
  SKIP,
  parseMarkdown,
  visit
} from "./chunk-KLGAQXGJ.js";
import {
  withoutComments
} from "./chunk-X45TFC5K.js";

// src/render/formats/portable.ts
var MENTION = /(?<![a-z\d\\])\\?@([a-z\d][\w-]{0,38}(?<!_))(\/[\w-]{1,100})?/;
var NUMBER = /(?<![a-z\d&\\])(?:\\?#|GH-)(\d{1,9})/;
var SHA = /(?<![\w/.#@-])[a-f\d]{7,40}(?![-/]|\.\w)/;
var REFERENCE = new RegExp(`(?:${MENTION.source}|${NUMBER.source}|${SHA.source})(?![a-z\\d])`, "gi");
function portableBody(markdown, origin) {
  let result = "";
  let done = 0;
  for (const { start, end, text } of unlessTooDeep(() => settledStretches(markdown, origin))) {
    result += linkReferences(markdown.slice(done, start), origin.repository) + text;
    done = end;
  }
  return result + linkReferences(markdown.slice(done), origin.repository);
}
function settledStretches(markdown, origin) {
  const splices = [];
  const html = { openTags: 0 };
  visit(parseMarkdown(markdown), (node) => {
    const start = node.position?.start.offset;
    const end = node.position?.end.offset;
    if (start === void 0 || end === void 0) return void 0;
    const text = settle(node, markdown.slice(start, end), html, origin);
    if (text === null) return void 0;
    splices.push({ start, end, text });
    return SKIP;
  });
  return splices;
}
function settle(node, source, html, origin) {
  switch (node.type) {
    case "code":
    case "inlineCode":
    case "linkReference":
    case "imageReference":
      return source;
    case "link":
    case "image":
    case "definition": {
      const at = source.lastIndexOf(node.url);
      if (at < 0 || !isRelative(node.url)) return source;
      const url = absoluteUrl(node.url, node.type === "image" ? "raw" : "blob", origin);
      return source.slice(0, at) + url + source.slice(at + node.url.length);
    }
    case "html":
      if (node.position?.start.column === 1 && withoutComments(source).trim() === "") return "";
      return settleHtml(source, html, origin.repository);
    case "text":
      return html.openTags > 0 ? source : null;
    default:
      return null;
  }
}
function settleHtml(source, html, repository) {
  return source.replace(/<!--[^]*?(?:-->|$)|<[^<>]*>|[^<]+/g, (piece) => {
    if (piece.startsWith("<!--")) return "<!---->";
    if (/^<(?:a|code|pre)[\s>]/i.test(piece)) html.openTags += 1;
    if (/^<\/(?:a|code|pre)[\s>]/i.test(piece)) html.openTags = Math.max(0, html.openTags - 1);
    return piece.startsWith("<") || html.openTags > 0 ? piece : linkReferences(piece, repository);
  });
}
function linkReferences(prose, repository) {
  const link = (url, label) => `<a href="${url}">${label}</a>`;
  return prose.replace(REFERENCE, (found, login, team, number) => {
    const label = found.replace("\\", "");
    if (team) return `<code>${label}</code>`;
    if (login) return link(new URL(`/${login}`, repository.url).href, label);
    if (number) return link(pageUrl(repository, "issue", number), label);
    const isSha = /\d/.test(label) && /[a-f]/.test(label);
    return isSha ? link(pageUrl(repository, "commit", label), label) : found;
  });
}
var isRelative = (url) => url !== "" && !/^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i.test(url);
function absoluteUrl(path, view, { repository, tag }) {
  const base = `${repository.url}/${view}/${encodeURIComponent(tag)}/`;
  return new URL(`./${path.replace(/^\//, "")}`, base).href;
}

export {
  portableBody
};
