import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/markdown/scan.ts
var LINE = /([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)$/g;
var FENCE = /^[ \t]*(?:[-*+] +)?(`{3,}(?=[^`]*$)|~{3,})/;
var SPAN_OR_COMMENT = /(?<!`)(`{1,3})(?!`).{1,1000}?(?<!`)\1(?!`)|<!--/g;
var SPAN_OR_FOLD = /(?<!`)(`{1,3})(?!`).{1,1000}?(?<!`)\1(?!`)|<(\/?)(?:details|blockquote)\b/gi;
function scanLines(source) {
  let fence = null;
  let isInList = false;
  let inComment = false;
  let depth = 0;
  return Array.from(source.matchAll(LINE), (match) => {
    const text = match[1] ?? match[2] ?? "";
    const line = { text, start: match.index, end: match.index + match[0].length };
    if (isInList && /^(?:#{1,6}|[-*+]) /.test(text)) fence = null;
    const opened = fence === null && !inComment ? FENCE.exec(text)?.[1] : void 0;
    if (fence !== null || opened) {
      const closes = fence !== null && text.trim().startsWith(fence) && /^(?:`+|~+)$/.test(text.trim());
      if (opened) isInList = text.indexOf(opened) >= 2;
      fence = closes ? null : opened ?? fence;
      return { ...line, kind: closes || opened ? "fence" : "code", visible: text, aside: depth > 0 };
    }
    const { visible, isOpen } = stripComments(text, inComment);
    const isComment = (inComment || visible !== text) && visible.trim() === "";
    inComment = isOpen;
    let aside = depth > 0 || /^ {0,3}>/.test(visible);
    for (const [, span, closing] of visible.includes("<") ? visible.matchAll(SPAN_OR_FOLD) : []) {
      if (span) continue;
      depth = Math.max(0, depth + (closing ? -1 : 1));
      aside ||= !closing;
    }
    return { ...line, kind: isComment ? "comment" : "text", visible, aside };
  });
}
function stripComments(text, startsInComment) {
  if (!startsInComment && !text.includes("<!--")) return { visible: text, isOpen: false };
  let visible = "";
  let at = 0;
  for (let isOpen = startsInComment; ; isOpen = true) {
    if (isOpen) {
      const end = text.indexOf("-->", at);
      if (end < 0) return { visible, isOpen };
      at = end + 3;
    }
    const opener = findComment(text, at);
    visible += text.slice(at, opener ?? text.length);
    if (opener === null) return { visible, isOpen: false };
    at = opener + 2;
  }
}
function findComment(text, from) {
  SPAN_OR_COMMENT.lastIndex = from;
  for (let found = SPAN_OR_COMMENT.exec(text); found; found = SPAN_OR_COMMENT.exec(text))
    if (!found[1]) return found.index;
  return null;
}

// src/markdown/quoted-text.ts
function stripQuotedText(text) {
  const own = scanLines(text).filter(({ kind, aside }) => (kind === "text" || kind === "comment") && !aside);
  return own.map(({ visible }) => visible).join("\n");
}
var withoutComments = (text) => text.replace(/<!--[^]*?(?:-->|$)/g, "");

export {
  scanLines,
  stripQuotedText,
  withoutComments
};
