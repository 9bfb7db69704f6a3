import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  applyEdits,
  belongsTo,
  findVersions,
  inFile,
  isLeftAlone,
  openCheckout,
  unlessBroken
} from "./chunk-XN7D5HWB.js";
import {
  mergeBody
} from "./chunk-UIBCE7CW.js";
import {
  chooseRange,
  collectRelease,
  renderDocument
} from "./chunk-2EQMQ3C4.js";
import {
  MANIFEST_NAMES
} from "./chunk-MQL5BCF3.js";
import {
  DATE,
  bodyOf,
  changelogsIn,
  dateLike,
  findCoverage,
  fragmentTool,
  isBlank,
  isChangelogPath,
  isDefinition,
  isFragmentPath,
  isOurs,
  linesOf,
  outlineOf,
  packagePaths,
  readChangelog,
  readItems,
  subheadingsOf,
  topicOf,
  versionFilesIn,
  visibleTitle,
  wordsOf
} from "./chunk-YZ5MQ2FW.js";
import {
  isReleaseCommit
} from "./chunk-DWHUUNGJ.js";
import {
  BUMP_WORDS,
  asPython,
  asRuby,
  asSemver,
  asTagged,
  captures,
  compareTags,
  compareVersions,
  declare,
  isPlaceholder,
  isUnderWay,
  jsonFields,
  listTomlFields,
  packageNameOf,
  partsOf,
  readIfValid,
  replaceSpans,
  require_satisfies,
  require_valid,
  sameVersion,
  tomlFields,
  xmlFields
} from "./chunk-JWR372H6.js";
import {
  defaultConfig
} from "./chunk-A4RB5TDP.js";
import {
  TOP,
  chooseMarkers,
  fingerprint,
  isMarker,
  joinBlocks,
  kindOf,
  piecesOf,
  printMarkers,
  readBlocks
} from "./chunk-NWI36IAH.js";
import {
  citations
} from "./chunk-R3A752CK.js";
import {
  foldOpening,
  printDocument,
  releaseName
} from "./chunk-OAGNMCBN.js";
import {
  asPlainList,
  composeNotes,
  printLink
} from "./chunk-YC3A6C3Y.js";
import {
  isStable,
  parseTag,
  respell
} from "./chunk-CSPHPDLE.js";
import {
  isListed
} from "./chunk-TGT5LBZM.js";
import {
  require_picomatch
} from "./chunk-YGQKXMB5.js";
import {
  count,
  escapeRegExp,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  lazy
} from "./chunk-TK2MXF3D.js";
import {
  printTitle
} from "./chunk-46SSM7X4.js";
import {
  decodeText,
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";
import {
  parseMarkdown
} from "./chunk-KLGAQXGJ.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

// src/extras/prepare/plan-release.ts
import { posix as posix4 } from "node:path";

// src/extras/prepare/markup.ts
var mapDocument = (document, convert) => document.map(
  (part) => part.kind === "passage" ? { ...part, markdown: convert(part.markdown) } : {
    ...part,
    opening: convert(part.opening),
    entries: part.entries.map((entry) => ({ ...entry, markdown: convert(entry.markdown) }))
  }
);
var toAscii = (markdown) => markdown.replace(new RegExp("\\P{ASCII}", "gu"), entity);
var entity = (letter) => `&#${letter.codePointAt(0) ?? 0};`;
var isMdx = (path) => /\.mdx$/i.test(path);
var markersFromMdx = (text) => text.replace(/^\{\/\*( draftwright:.*)\*\/\}/gm, "<!--$1-->");
var markersToMdx = (text) => text.replace(/^<!--( draftwright:.*)-->/gm, "{/*$1*/}");
function toMdx(markdown) {
  const spans = notText(parseMarkdown(markdown), markdown);
  const between = (at) => escapeMdx(markdown.slice(spans[at - 1]?.end ?? 0, spans[at]?.start));
  return spans.map(({ text }, at) => between(at) + text).join("") + between(spans.length);
}
var escapeMdx = (text) => text.replace(/\\[^]|[{}<]/g, (found) => found.length > 1 ? found : `\\${found}`).replace(/^[ie](?=[mx]port\s)/gm, entity);
function notText(node, markdown) {
  const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
  const text = markdown.slice(start, end);
  if (node.type === "code" || node.type === "inlineCode") return [{ start, end, text }];
  if (node.type === "link" && text.startsWith("<"))
    return [{ start, end, text: `[${escapeMdx(text.slice(1, -1))}](${node.url})` }];
  if (node.type !== "html")
    return "children" in node ? node.children.flatMap((child) => notText(child, markdown)) : [];
  const jsx = text.replace(/<!--[^]*?-->/g, "").replace(/[{}]/g, entity).replace(/<((?:br|hr|img)\b[^<>]*?)\/?>/g, "<$1/>").replace(/<details>(?=<)/g, "<details>\n");
  return [{ start, end, text: jsx }];
}
var UNDERLINES = '=-~^"+';
var toRst = (markdown) => printRst(parseMarkdown(markdown));
function printRst(node) {
  switch (node.type) {
    case "root":
    case "listItem":
      return blocksOf(node);
    case "blockquote":
      return `..

${indent(blocksOf(node), 3)}`;
    case "list": {
      const marker = node.ordered ? "#. " : "- ";
      const items = node.children.map((item) => marker + indent(printRst(item), marker.length).trimStart());
      return items.join(items.some((item) => item.includes("\n\n")) ? "\n\n" : "\n");
    }
    case "heading":
      return underlined(inlineOf(node), UNDERLINES.charAt(node.depth - 1));
    case "code":
      return `::

${indent(node.value, 3)}`;
    case "table":
      return node.children.map((row) => `| ${row.children.map(inlineOf).join(", ")}`).join("\n");
    case "html":
      return node.value.replace(/<[^<>]*>/g, "").trim();
    case "inlineCode":
      return `\`\`${node.value.trim()}\`\``;
    case "link":
      return `\`${textOf(node).replace(/[\\`<]/g, "\\$&")} <${node.url}>\`__`;
    case "strong":
      return `**${escapeRst(textOf(node))}**`;
    case "emphasis":
      return `*${escapeRst(textOf(node))}*`;
    case "paragraph":
      return inlineOf(node).replace(/^(?=\.\. |:)|(?<=:)(?=:$)/g, "\\");
    default:
      return escapeRst(textOf(node));
  }
}
var underlined = (title, mark) => `${title}
${mark.repeat(Math.max(3, title.replace(/[^\0-\u10ff]/gu, "  ").length))}`;
var blocksOf = ({ children }) => children.map(printRst).filter(Boolean).join("\n\n");
function inlineOf({ children }) {
  const pieces = children.map(printRst);
  const touches = (at) => at > 0 && (children[at]?.type === "text" ? /^[^\s.,:;!?)\]'"/-]/.test(pieces[at] ?? "") : /[^\s(['"/:-]$/.test(pieces[at - 1] ?? ""));
  return pieces.map((piece, at) => touches(at) ? `\\ ${piece}` : piece).join("").replace(/\s*\n\s*/g, " ");
}
var textOf = (node) => "value" in node ? node.value : "children" in node ? node.children.map(textOf).join("") : " ";
var escapeRst = (text) => text.replace(/[\\*`|]|_(?![\p{L}\d])/gu, "\\$&");
var indent = (text, width) => text.replace(/^(?=.)/gm, " ".repeat(width));

// src/extras/prepare/changelog/links.ts
function replaceVersion(text, from, to) {
  return text.replace(new RegExp(`(?<!\\d|\\d\\.)${escapeRegExp(from)}(?!\\.?\\d)`, "g"), () => to);
}
var COMPARISON = /(?<=\/compare\/)\S{1,255}?(\.{2,3})[^\s)>#?]+/;
function linkLike(url, version, { tag, previousTag, ...release }) {
  if (!COMPARISON.test(url)) return replaceVersion(url, version, release.version);
  if (previousTag === null) return url.replace(/\/compare\/[^\s)>]+/, () => `/releases/tag/${tag}`);
  return url.replace(COMPARISON, (_, dots) => previousTag + dots + tag);
}
function updateDefinitions(outline, release, heading) {
  const { title, model, renamed } = heading;
  const unreleased = definitionOf(outline, heading.unreleased?.heading.title);
  const old = definitionOf(outline, renamed?.heading.title);
  const sample = old ?? definitionOf(outline, model?.heading.title) ?? unreleased;
  const label = labelOf(title);
  const spans = [];
  if (unreleased) {
    const text2 = unreleased.text.replace(/(?<=\/compare\/)\S{1,255}?(?=\.\.)/, () => release.tag);
    spans.push({ ...whole(unreleased), text: text2 });
  }
  if (label === void 0 || !sample || (definitionOf(outline, title) ?? old) !== old) return spans;
  const version = (old ? renamed : model)?.tag?.version ?? release.version;
  const target = (line) => line.text.slice(line.text.indexOf("]:") + 2);
  const isFirst = outline.chapters.filter(({ tag }) => tag).length === 1;
  const guide = !old && isFirst && unreleased && COMPARISON.test(unreleased.text) ? unreleased : sample;
  const text = `[${label}]:${linkLike(target(guide), version, release)}`;
  if (old) return [...spans, { ...whole(old), text }];
  const at = sample === unreleased ? whole(sample).end : sample.start;
  return [...spans, { start: at, end: at, text: sample === unreleased ? `
${text}` : `${text}
` }];
}
function labelOf(title) {
  const [, text, label] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(title) ?? [];
  return label === "" ? text : label ?? text;
}
function definitionOf({ lines }, title = "") {
  const label = labelOf(title)?.toLowerCase();
  return label === void 0 ? void 0 : lines.find(
    ({ text, live }) => live && isDefinition(text) && text.toLowerCase().startsWith(`[${label}]:`)
  );
}
var whole = ({ start, text }) => ({ start, end: start + text.length });

// src/extras/prepare/changelog/heading.ts
var RECENT = 12;
var NO_DATE = /(?<![a-z])(?:unreleased|not (?:yet )?released(?: yet)?|in development|pending|tb[ad]|releasedate)(?![a-z])|(?:\d{4}|y{4}|[\dx]{3}x|\?{4})[-/.](?:\d\d|[mx?_]{2})[-/.][dx?_]{2}/i;
var ONLY_DATE_WORDS = /^[\W_]*(?:(?:release[ds]?|date|on)[\W_]*)*$/i;
function modelFor(past, version) {
  const isPatch = (each = "") => /^\d+\.\d+\.0*[1-9]/.test(each);
  const shape = ({ heading }) => `${heading.level} ${String(heading.title.startsWith("<"))}`;
  const [latest] = past;
  const at = past.findIndex(({ tag }) => isPatch(tag?.version) === isPatch(version));
  const [kin, ...older] = at < 0 ? [] : past.slice(at, at + RECENT);
  const alternates = latest && kin && shape(kin) !== shape(latest) && older.some((each) => shape(each) === shape(latest));
  return alternates ? kin : latest;
}
function titleFor(outline, release, { past, model, log }) {
  if (!model?.tag) {
    const linked = definitionOf(outline, outline.chapters[0]?.heading.title);
    return { title: `${linked ? `[${release.version}]` : release.version} - ${release.date}`, dateLine: null };
  }
  const samples = [model, ...past].flatMap((chapter) => dateOf(outline, chapter) ?? []);
  const date = dateLike(samples, release.date);
  if (date === null && dateOf(outline, model))
    log.warn(
      `The changelog's dates, such as ${samples[0] ?? ""}, do not tell day from month, so ${release.date} is used.`
    );
  const { version } = model.tag;
  const dated = (text) => text.replace(DATE, (found) => found === version ? found : date ?? release.date);
  const dateLine = dateLineOf(outline, model);
  return {
    title: retitled(withoutExtras(model.heading.title, version), version, release, dated),
    dateLine: dateLine === void 0 ? null : dated(dateLine)
  };
}
function withDate(outline, own, release, usual) {
  const version = own.tag?.version ?? release.version;
  const title = retitled(own.heading.title, version, release);
  const pending = pendingLineOf(bodyOf(outline, own));
  const date = `${usual.title} ${usual.dateLine ?? ""}`.match(DATE)?.find((each) => each !== release.version);
  if (pending !== void 0) {
    const filled = pending.replace(
      NO_DATE,
      (found) => (/releas/i.test(found) && !/date/i.test(pending) ? "Released " : "") + (date ?? release.date)
    );
    return { title, dateLine: usual.dateLine ?? filled };
  }
  const isBare = withoutExtras(own.heading.title, version) === own.heading.title;
  if (NO_DATE.test(title) && date !== void 0 && usual.dateLine === null)
    return { title: title.replace(NO_DATE, date), dateLine: null };
  if (own.unreleased || isUnderWay(own.tag?.name ?? "") || NO_DATE.test(title)) return usual;
  if (date === void 0 || dateOf(outline, own)) return { title, dateLine: null };
  if (usual.dateLine !== null) return { title, dateLine: usual.dateLine };
  return { title: isBare ? usual.title : `${title} - ${date}`, dateLine: null };
}
function pendingLineOf(body) {
  const line = /\S.*/.exec(body)?.[0] ?? "";
  return NO_DATE.test(line) && !/^[-*+] |^#/.test(line) && ONLY_DATE_WORDS.test(line.replace(NO_DATE, "")) ? line : void 0;
}
function retitled(title, version, release, reword = (text) => text) {
  return title.split(/((?<=\]\()[^()]*|(?<=<)http[^<>]*)/).map(
    (piece, at) => at % 2 === 1 ? linkLike(piece, version, release) : replaceVersion(reword(piece), version, release.version)
  ).join("");
}
function printHeading(title, model, { text }, markup) {
  if (!model) return markup === "rst" ? underlined(title, "-") : `## ${title}`;
  const { level, underline } = model;
  if (underline === null) return `${"#".repeat(level)} ${title}`;
  const fits = underline.length !== model.title.length && (markup !== "rst" || underline.length > title.length);
  const heading = fits ? `${title}
${underline}` : underlined(title, underline.charAt(0));
  return text.startsWith(underline, model.start) ? `${heading.slice(title.length + 1)}
${heading}` : heading;
}
function dateOf(outline, chapter) {
  const text = `${visibleTitle(chapter.heading.title)} ${dateLineOf(outline, chapter) ?? ""}`;
  return text.match(DATE)?.find((date) => date !== chapter.tag?.version);
}
function dateLineOf(outline, chapter) {
  const line = /\S.*/.exec(bodyOf(outline, chapter))?.[0] ?? "";
  const rest = line.replace(DATE, "");
  return rest !== line && ONLY_DATE_WORDS.test(rest) ? line : void 0;
}
function withoutExtras(title, version) {
  const plain = title.replace(/ ["“][^"”]*["”]/g, "");
  const ends = [...plain.matchAll(DATE)].map((match) => match.index + match[0].length);
  const end = Math.max(plain.indexOf(version) + version.length, ...ends);
  const closing = /^(?:\]\([^()]*\)|\]\[[^\]]*\]| <http[^<>]*>|<\/\w+>|[\])*_`]|[\w-]+| #+$)*/.exec(
    plain.slice(end)
  )?.[0] ?? "";
  const kept = plain.slice(0, end) + closing;
  return kept.split("(").length > kept.split(")").length ? `${kept})` : kept;
}

// src/extras/prepare/changelog/place.ts
var RST_NOTE = ".. draftwright:prepared";
var isPrepared = (body) => isOurs(body) || body.includes(RST_NOTE);
function readOutline(text, markup) {
  const outline = outlineOf(text, markup);
  const headings = new Set(outline.headings.map(({ start }) => start));
  const isAtAnEnd = (at) => at < 3 || at >= outline.chapters.length - 3;
  const chapters = outline.chapters.map((chapter, at) => ({
    ...chapter,
    end: isAtAnEnd(at) && headings.has(chapter.end) ? startOf(outline, chapter.end) : chapter.end,
    unreleased: chapter.unreleased || pendingLineOf(bodyOf(outline, chapter)) !== void 0
  }));
  return { ...outline, chapters };
}
function groupChapters(outline, version, isTagged) {
  const isComing = ({ unreleased: unreleased2, tag: tag2 }, at) => unreleased2 || at === 0 && tag2 !== null && isUnderWay(tag2.name) && !isTagged(tag2.version);
  const dated = outline.chapters.filter((chapter, at) => !isComing(chapter, at));
  const steps = dated.flatMap(({ tag: tag2 }, at) => {
    const next = dated[at + 1]?.tag;
    return tag2 && next ? Math.sign(compareVersions(next, tag2)) : [];
  });
  const oldestFirst = steps.reduce((sum, step) => sum + step, 0) > 0;
  const releases = oldestFirst ? dated.toReversed() : dated;
  const coming = outline.chapters.filter(isComing).filter(({ heading }) => oldestFirst || heading.start < (dated.at(-1)?.heading.start ?? Infinity));
  const unreleased = coming.find(({ tag: tag2 }) => !tag2);
  const own = outline.chapters.find(({ tag: tag2 }) => tag2 && sameVersion(tag2.version, version)) ?? releases.slice(0, 1).find((latest) => isPrepared(bodyOf(outline, latest)) && !isTagged(latest.tag?.version ?? "")) ?? // Beside a plain Unreleased, "5.0.0 - TBD" is a plan for some later day.
  (unreleased ? void 0 : coming[0]);
  const past = releases.filter((chapter) => chapter !== own);
  const tag = parseTag(version);
  const firstOlder = past.findIndex(
    (chapter) => !tag || !chapter.tag || compareVersions(chapter.tag, tag) < 0
  );
  const later = firstOlder < 0 ? past : past.slice(0, firstOlder);
  const from = later.findLastIndex((chapter) => isTagged(chapter.tag?.version ?? "")) + 1;
  return { own, unreleased, past, older: past.slice(from), oldestFirst };
}
function offsetFor(outline, { past, older: [previous], unreleased, oldestFirst }) {
  if (previous && oldestFirst) return previous.end;
  if (previous)
    return startOf(outline, previous === past[0] ? firstRelease(outline, previous) : previous.heading.start);
  const afterTitle = outline.headings.find(({ level }, at) => at > 0 || level > 1);
  return (past.at(-1) ?? unreleased)?.end ?? afterTitle?.start ?? outline.text.length;
}
function firstRelease({ text, headings, chapters }, { heading: read }) {
  const from = chapters.findLast(({ unreleased, end }) => unreleased && end <= read.start)?.end ?? 0;
  const above = headings.filter(({ start }) => start >= from && start < read.start);
  const unread = above.find(({ title, level, start, end }, at) => {
    const isTitle = start === headings[0]?.start && (level < read.level || /change|history|release notes|news/i.test(title));
    const next = above.slice(at + 1).find((other) => other.level <= level) ?? read;
    const hasList = /^ {0,3}[-*+] (?!\[[^\]]*\]\(#)/m.test(text.slice(end, next.start));
    return !isTitle && (level === read.level ? hasList || /\d/.test(title) : hasList && /\d/.test(title));
  });
  return (unread ?? read).start;
}
function offsetBefore(outline, title, path) {
  const words = wordsOf(visibleTitle(title));
  const titled = outline.headings.map(({ title: title2, start }) => ({ start, words: wordsOf(visibleTitle(title2)) }));
  const heading = titled.find((each) => each.words === words) ?? titled.find((each) => each.words.startsWith(`${words} `));
  if (heading) return startOf(outline, heading.start);
  throw new DraftwrightError(`${path} has no heading "${title}". Add it, or correct prepare.insert-before.`);
}
function startOf({ lines }, heading) {
  const above = lines.findLast(({ start, text }) => start < heading && text !== "");
  return above && /^(?:<a (?:name|id)=[^<]*<\/a>|\.\. _[^:]+:|\([\w.-]+\)=)\s*$/.test(above.text) ? above.start : heading;
}

// src/extras/prepare/changelog/restyle.ts
var EMOJI = /^[\p{Extended_Pictographic}\ufe0f]+ /u;
var KEEP_A_CHANGELOG = /* @__PURE__ */ new Map([
  ["feature", "Added"],
  ["fix", "Fixed"],
  ["deprecation", "Deprecated"],
  ["changed", "Changed"]
]);
function styleOf(bodies, markup, file) {
  const listed = bodies.map((body) => ({
    markers: markersOf(body, markup),
    subheadings: subheadingsOf(body, markup)
  }));
  const latest = listed.filter(({ markers }) => markers.length > 0).slice(0, 4);
  const tally = [...groupBy(latest[0]?.markers ?? [], String)];
  return {
    ...file,
    marker: tally.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "- ",
    subheadings: listed.flatMap(({ subheadings }) => subheadings),
    flat: latest.length > 0 && latest.every(({ subheadings }) => subheadings.length === 0)
  };
}
function markersOf(body, markup) {
  const markers = linesOf(body, markup).flatMap(
    ({ text, live }) => live ? /^ {0,3}[-*+] {1,4}(?=\S)/.exec(text)?.[0] ?? [] : []
  );
  return markers.filter((marker) => marker.search(/\S/) === markers[0]?.search(/\S/));
}
function inFormat(markdown, { format, legacy }) {
  if (format === "rst") return legacy ? toRst(markdown).replace(new RegExp("\\P{ASCII}", "gu"), "?") : toRst(markdown);
  const escaped = format === "mdx" ? toMdx(markdown) : markdown;
  return legacy ? toAscii(escaped) : escaped;
}
function restyledEntry(markdown, prefix, style) {
  const text = inFormat(markdown.replace(/^[-*+] /, `- ${prefix}`), style);
  return text.startsWith("- ") ? style.marker + indent(text, style.marker.length - 2).slice(style.marker.length) : text;
}
function restyledDocument(release, config, style) {
  const notes = composeNotes(release, asPlainList(config));
  const news = notes.sections.filter(({ key }) => key !== "chore" || used(style, "chore"));
  const sections = news.length > 0 ? news : notes.sections;
  const rendered = renderDocument({ ...notes, sections }, { links: "full" });
  if (sections.length === 0)
    return mapDocument(
      rendered.filter(({ key }) => key === "opening"),
      (markdown) => inFormat(markdown, style)
    );
  const parts = sections.flatMap((section) => {
    const part = rendered.find(({ key }) => key === section.key);
    if (part?.kind !== "section") return [];
    const prefix = style.flat && section.key === "breaking" ? "**Breaking:** " : "";
    const entries = part.entries.map((entry) => ({
      ...entry,
      markdown: restyledEntry(entry.markdown, prefix, style)
    }));
    return [{ ...part, ...placeOf(section, style), closing: "", entries }];
  });
  return [...groupBy(parts, ({ key }) => key).values()].flatMap(
    (same) => same.slice(0, 1).map((part) => ({ ...part, entries: same.flatMap(({ entries }) => entries) }))
  );
}
function placeOf(section, style) {
  const key = section.key.replace(/^minor:/, "");
  const { title } = section;
  if (style.flat || title === "") return { key: "changes", opening: "" };
  const keepsAChangelog = style.subheadings.some(
    (each) => /^\W*(?:added|fixed|changed)\W*$/i.test(each.title)
  );
  const isChanged = keepsAChangelog && ["performance", "docs", "dependencies"].includes(key) && !used(style, key);
  const topic = isChanged ? "changed" : key;
  const hasEmoji = style.subheadings.slice(0, 5).some((each) => EMOJI.test(each.title));
  const ours = hasEmoji || key.startsWith("section:") ? title : title.replace(EMOJI, "");
  const fallback = (keepsAChangelog ? KEEP_A_CHANGELOG.get(topic) : void 0) ?? ours;
  const model = style.subheadings.find((each) => topicOf(each.title) !== null) ?? style.subheadings[0];
  return {
    key: topic,
    opening: used(style, topic)?.text ?? subheadingLike(model, style.legacy ? toAscii(fallback) : fallback, style)
  };
}
var used = ({ subheadings }, topic) => subheadings.find(({ title }) => topicOf(title) === topic);
function subheadingLike(model, title, { level, format }) {
  if (!model) return format === "rst" ? `**${title}**` : `${"#".repeat(Math.min(level + 1, 6))} ${title}`;
  if (model.text.includes("\n")) return underlined(title, model.text.slice(-1));
  const [before = ""] = /^(?:#+ )?[*_]*/.exec(model.text) ?? [];
  const [after = ""] = /[*_:]{0,5}$/.exec(model.text) ?? [];
  return before + title + after;
}

// src/extras/prepare/changelog/unreleased.ts
var PLACEHOLDER = /^(?:(?:none|nothing|n a|tbd|todo|empty|no (?:unreleased )?changes)(?: (?:here|yet|so far|new))*|your contribution here|short description of .*|unreleased changes release notes have not yet been written)$/;
function splitUnreleased(body, markup) {
  const news = [];
  const stays = [];
  const groups = groupsOf(body, markup);
  for (const [at, group] of groups.entries()) {
    const lines = linesOf(group.text, markup);
    const placeholders = lines.filter(
      (line, index) => line.live && PLACEHOLDER.test(wordsOf(line.text)) && standsAlone(lines, index)
    );
    const rest = lines.filter((line) => !placeholders.includes(line));
    const says = rest.some(({ text, live }) => live ? /[\p{L}\d]/u.test(text) : /^(?:```|~~~)/.test(text));
    if (says || depthOf(groups[at + 1]) > depthOf(group)) {
      news.push({ ...group, text: rest.map(({ text }) => text).join("\n") });
      if (placeholders.length > 0)
        stays.push({ ...group, text: `
${placeholders.map(({ text }) => text).join("\n")}
` });
    } else stays.push(group);
  }
  return { news: print(news), stays: print(stays) };
}
function standsAlone(lines, at) {
  const indentOf = (line2) => line2?.text.search(/\S/) ?? -1;
  const isItem = (line2) => /^\s*[-*+] /.test(line2?.text ?? "");
  const hasText = (line2) => indentOf(line2) >= 0 && line2?.kind !== "comment";
  const [line, first, next] = [lines[at], lines.find(hasText), lines.slice(at + 1).find(hasText)];
  const starts = isItem(line) ? indentOf(line) <= indentOf(first) : !hasText(lines[at - 1]) && indentOf(line) === 0;
  const continues = next !== void 0 && (indentOf(next) > indentOf(line) || next === lines[at + 1] && !isItem(next));
  return starts && !continues;
}
function foldInto(body, news, markup = "markdown") {
  if (isBlank(body)) return news;
  const groups = groupsOf(body, markup);
  for (const group of groupsOf(news, markup).filter(({ subheading, text }) => !isBlank(subheading + text))) {
    const home = groups.find(({ subheading }) => wordsOf(subheading) === wordsOf(group.subheading));
    if (!home) groups.push(group);
    else
      home.text = [withoutBlankTail(home.text), withoutBlankEnds(group.text)].join(
        /^\s*[-*+] /.test(group.text) && endsInList(home.text) ? "\n" : "\n\n"
      );
  }
  return print(groups);
}
var endsInList = (text) => /^(?:$|\s|[-*+] )/.test(text.trimEnd().split("\n").at(-1) ?? "");
var withoutBlankEnds = (text) => withoutBlankTail(text).replace(/^\s*\n/, "");
function withoutBlankTail(text) {
  const lineEnd = isBlank(text) ? 0 : text.indexOf("\n", text.trimEnd().length);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}
function groupsOf(body, markup) {
  const subheadings = subheadingsOf(body, markup);
  return [{ text: "", end: 0 }, ...subheadings].map(({ text, end }, at) => ({
    subheading: text,
    text: body.slice(end, subheadings[at]?.start)
  }));
}
var depthOf = (group) => group ? /^#+/.exec(group.subheading)?.[0].length ?? NaN : NaN;
var print = (groups) => groups.map(({ subheading, text }) => withoutBlankEnds(`${subheading}
${text}`)).filter(Boolean).join("\n\n");

// src/extras/prepare/changelog/take-over.ts
function takeOver(body, news, document, release, context) {
  const { blocks } = readBlocks(body);
  const { begin, end, state } = chooseMarkers(blocks);
  const theirs = begin ? news : foldInto(body, news);
  if (isBlank(theirs)) return body;
  const cited = citedEntries(theirs, document, release, context);
  const [from, to] = begin ? [blocks.indexOf(begin), end ? blocks.indexOf(end) : blocks.length] : [0, 0];
  const replaced = new Set([...cited.keys()].map(({ hash }) => hash));
  const inside = blocks.slice(from + 1, to).filter((block) => !isMarker(block) && !replaced.has(fingerprint(block.text)));
  const ids = new Set([...cited.keys()].flatMap((piece) => piece.ids));
  const kept = state?.stored.filter((each) => each.status === "reworded" || !each.ids.some((id) => ids.has(id))) ?? [];
  const { above, below } = printMarkers({ facts: {}, stored: [...kept, ...cited.values()], sum: null });
  const around = (some) => begin ? withoutBlankEnds(joinBlocks(some)) : "";
  return [
    around(blocks.slice(0, from)),
    above,
    foldInto(joinBlocks(inside), theirs),
    below,
    around(blocks.slice(to + 1))
  ].filter(Boolean).join("\n\n");
}
function citedEntries(text, document, { changes }, context) {
  const blocks = readBlocks(text).blocks.filter(({ kind }) => kind !== "code");
  const blockOf = new Map(
    blocks.flatMap((block) => readItems(block.text, context).map((item) => [item, block]))
  );
  const { itemsOf } = findCoverage([...blockOf.keys()], changes);
  const itemsById = new Map([...itemsOf].map(([{ id }, items]) => [id, items]));
  const isInPassing = (block, id) => citations(block.text).some((each) => each.id === id && each.passing);
  const mentions = piecesOf(document).filter((piece) => kindOf(piece) === "entry").flatMap(
    (piece) => piece.ids.flatMap(
      (id) => (itemsById.get(id) ?? []).flatMap((item) => blockOf.get(item) ?? []).map((block) => ({ piece, block, passing: isInPassing(block, id) }))
    )
  ).sort((a, b) => Number(a.passing) - Number(b.passing));
  const cited = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { piece, block } of mentions) {
    const hash = fingerprint(block.text);
    if (cited.has(piece) || hash === piece.hash) continue;
    const words = block.kind === "item" && !taken.has(block);
    cited.set(piece, {
      ids: piece.ids,
      group: TOP,
      alerts: piece.alerts,
      hash: words ? hash : "",
      status: words ? "reworded" : "deleted"
    });
    taken.add(block);
  }
  return cited;
}
function withoutCovered(document, text, { changes }, context) {
  const covered = new Set(
    [...findCoverage(readItems(text, context), changes).itemsOf.keys()].map(({ id }) => id)
  );
  return document.flatMap((part) => {
    if (part.kind === "passage") return isBlank(text) ? [part] : [];
    const entries = part.entries.filter(
      (entry) => !entry.changes.some((id) => covered.has(id)) && !text.includes(entry.markdown)
    );
    return entries.length > 0 ? [{ ...part, entries }] : [];
  });
}
function withTheirsApart(document, body) {
  const stored = chooseMarkers(readBlocks(body).blocks).state?.stored ?? [];
  const ids = new Set(
    stored.flatMap((each) => each.group === TOP && each.status !== "ours" ? each.ids : [])
  );
  const isTheirs = ({ changes }) => changes.some((id) => ids.has(id));
  const headed = document.flatMap((part) => part.kind === "section" && part.opening !== "" ? part : []);
  const theirs = headed.flatMap(({ entries }) => entries.filter(isTheirs));
  if (theirs.length === 0) return document;
  const rest = document.map(
    (part) => part.kind === "section" && headed.includes(part) ? { ...part, entries: part.entries.filter((entry) => !isTheirs(entry)) } : part
  ).filter((part) => part.kind === "passage" || part.entries.length > 0);
  return [{ kind: "section", key: "theirs", opening: "", closing: "", entries: theirs }, ...rest];
}

// src/extras/prepare/changelog/add-release.ts
var MOST_SAMPLES = 30;
function addRelease(source, release, context) {
  const { path, config, log } = context;
  const text = isMdx(path) ? markersFromMdx(source) : source;
  const changelog = readChangelog(path, text, release.repository?.name ?? null);
  const markup = changelog.markup === "rst" ? "rst" : "markdown";
  const reader = { ...changelog, markup };
  const outline = readOutline(text, markup);
  const chapters = groupChapters(outline, release.version, context.isTagged);
  const { own, past, older } = chapters;
  const read = (chapter) => chapter ? withoutBlankEnds(toLf(bodyOf(outline, chapter))) : "";
  const before = read(own);
  if (release.tagExists && own && !own.unreleased && !isPrepared(before))
    return { text: source, former: null };
  const isNewest = older.length === past.length;
  if (!isNewest && !own)
    log.warn(`${path} has a later release than ${release.version} already, so this one goes below it.`);
  const anchor = config.prepare["insert-before"];
  const unreleased = isNewest ? chapters.unreleased : void 0;
  const { news, stays } = splitUnreleased(
    anchor === void 0 && !release.tagExists ? read(unreleased) : "",
    markup
  );
  const { heading, title, dateLine, level, model } = headingOf(outline, chapters, release, markup, log);
  const style = styleOf([before, news, ...past.slice(0, MOST_SAMPLES).map(read)], markup, {
    level,
    format: isMdx(path) ? "mdx" : markup,
    legacy: context.legacy
  });
  const written = withoutBlankEnds(before.replace(pendingLineOf(before) ?? "", ""));
  const body = [dateLine, mergedBody(written, news, release, style, { ...context, reader })].filter(Boolean).join("\n\n");
  const spans = heading === null ? [] : updateDefinitions(outline, release, { title, model, renamed: own, unreleased });
  if (unreleased && news) spans.push(withBody(outline, unreleased, stays));
  if (own && heading !== null) spans.push({ ...own.heading, text: `${heading}
` });
  if (own && body !== before) spans.push(withBody(outline, own, body));
  if (!own) {
    const at = anchor === void 0 ? offsetFor(outline, chapters) : offsetBefore(outline, anchor, path);
    spans.push(inserted(text, at, `${heading ?? ""}

${body}`));
  }
  const eol = lineEndOf(text);
  const edited = replaceSpans(
    text,
    spans.map((span) => ({ ...span, text: span.text.replaceAll("\n", eol) }))
  );
  return {
    text: isMdx(path) ? markersToMdx(edited) : edited,
    former: isPrepared(before) ? own?.tag?.version ?? null : null
  };
}
function mergedBody(before, news, release, style, { path, config, log, reader }) {
  const changes = release.changes.map(
    (change) => change.noteFile?.path === path ? { ...change, moreNotes: [] } : change
  );
  const document = restyledDocument({ ...release, changes }, config, style);
  if (style.format === "rst") {
    const theirs = foldInto(withoutBlankEnds(before.replace(RST_NOTE, "")), news, "rst");
    const ours = printDocument(withoutCovered(document, theirs, release, reader));
    return `${foldInto(theirs, ours, "rst")}

${RST_NOTE}`;
  }
  const taken = takeOver(before, news, document, release, reader);
  const { body, warnings } = mergeBody(taken, withTheirsApart(document, taken), {
    repositoryUrl: release.repository?.url
  });
  for (const warning of warnings) log.warn(`${path}: ${warning}`);
  return body;
}
function headingOf(outline, { own, past, older, unreleased }, release, markup, log) {
  const model = modelFor(older.length > 0 ? older : past, release.version);
  const usual = titleFor(outline, release, { past, model, log });
  const { title, dateLine } = own?.tag ? withDate(outline, own, release, usual) : usual;
  const shape = (own && !own.unreleased ? own : model ?? own ?? unreleased)?.heading;
  const heading = title === own?.heading.title ? null : printHeading(title, shape, outline, markup);
  return { heading, title, dateLine, level: shape?.level ?? 2, model };
}
function withBody({ lines, text }, { heading, end }, body) {
  const textEnd = lines.findLast((line) => line.end <= end && !isBlank(line.text))?.end ?? heading.end;
  const gap = textEnd === end && end < text.length ? "\n" : "";
  return { start: heading.end, end: textEnd, text: (body && `
${body}
`) + gap };
}
function inserted(text, at, chapter) {
  const above = text.slice(0, at);
  const breaks = above === "" ? 2 : toLf(above.slice(above.trimEnd().length)).split("\n").length - 1;
  return {
    start: at,
    end: at,
    text: `${"\n".repeat(Math.max(0, 2 - breaks))}${chapter}
${at < text.length ? "\n" : ""}`
  };
}
function lineEndOf(text) {
  const ends = text.match(/\r\n?|\n/g) ?? [];
  return ["\r\n", "\r"].find((kind) => ends.filter((end) => end === kind).length * 2 > ends.length) ?? "\n";
}

// src/extras/prepare/changelog/find-changelog.ts
import { posix } from "node:path";
var MAY_TELL_HOW_TO_RELEASE = /(?:^|\/)releases?(?:\/index)?(?:\.\w+)?$/i;
var HINT = "Add the release by hand, or set prepare.changelog to a Markdown or reStructuredText file, or to false.";
function findChangelog(files, search, { config, log }) {
  const { release, place, members, released } = search;
  const named = config.prepare.changelog;
  if (named === false) return null;
  const usual = posix.join(place.folder, named === true ? "CHANGELOG.md" : named);
  const leave = (reason) => {
    log.warn(`No changelog was edited, because ${reason}. ${HINT}`);
    return null;
  };
  const unwritable = (path) => leave(`${path} is not Markdown or reStructuredText`);
  if (named !== true) return /\.(?:adoc|rdoc)$/i.test(usual) ? unwritable(usual) : usual;
  const read = (paths) => unique(paths).flatMap((path) => {
    const text = files.read(path);
    return text === null ? [] : readChangelog(path, text, null);
  });
  const isCurrent = ({ sections }) => sections.some(
    ({ tag }) => tag && [...released, release.version].some((each) => sameVersion(each, tag.version))
  );
  const hasSections = ({ sections, path }) => sections.length > 0 && !MAY_TELL_HOW_TO_RELEASE.test(path);
  const isMain = (folder) => Number(posix.basename(folder) === release.repository?.name);
  const own = read([...changelogsIn(files.tracked, place.folder), usual]);
  const ofMembers = read(
    members.toSorted((a, b) => isMain(b) - isMain(a)).flatMap((folder) => changelogsIn(files.tracked, folder))
  );
  const inPlace = [...own, ...ofMembers];
  const chosen = inPlace.find(isCurrent) ?? inPlace.find(hasSections);
  if (chosen) {
    const others = ofMembers.filter((each) => each.text !== chosen.text && isCurrent(each)).map(({ path }) => path);
    if (others.length > 0)
      log.warn(`The release goes into ${chosen.path}. Add it to ${nameSome(others)} by hand.`);
    return chosen.markup === "text" ? unwritable(chosen.path) : chosen.path;
  }
  const elsewhere = [
    ...read(files.tracked.filter((path) => belongsTo(place, path) && isChangelogPath(path))).filter(
      isCurrent
    ),
    ...inPlace.filter(
      ({ text, path }) => released.some((version) => text.includes(version)) && path !== usual
    ),
    // Packages may share the changelog at the root.
    ...read(place.folder === "" ? [] : changelogsIn(files.tracked, "")).filter(
      ({ text }) => text.includes(release.previousTag ?? release.tag)
    )
  ].map(({ path }) => path);
  const pages = config.prepare.pages ? [] : released.flatMap((version) => versionFilesIn(files.tracked, place.folder, version));
  const [other] = [...elsewhere, ...pages];
  if (other !== void 0) return leave(`the notes of the last release are in ${other}`);
  const empty = inPlace.find(
    ({ path }) => posix.dirname(path) === posix.dirname(usual) ? !MAY_TELL_HOW_TO_RELEASE.test(path) : /change/i.test(posix.basename(path))
  );
  if (!empty) return usual;
  return empty.markup === "markdown" ? empty.path : leave(`no release could be read in ${empty.path}`);
}

// src/extras/prepare/page.ts
import { posix as posix2 } from "node:path";
function writePage(files, release, { template, former, config, log }) {
  const pathOf = (version) => posix2.normalize(
    template.replaceAll("{{version}}", () => version).replaceAll("{{tag}}", () => replaceVersion(release.tag, release.version, version))
  );
  const path = pathOf(release.version);
  const title = `# ${printTitle(releaseName(release, config))}
`;
  const document = renderDocument(composeNotes(release, config), { links: "full" });
  if (/\.rst$/i.test(path)) {
    if (files.read(path) === null) files.write(path, `${toRst(`${title}
${printDocument(document)}`)}
`);
    else log.notice(`${path} exists already, and was left as it is. Delete it to have it written again.`);
    return;
  }
  const read = (name) => {
    const page = files.read(name);
    return page && markersFromMdx(page);
  };
  let text = read(path);
  const moved = former.find((version) => isOurs(read(pathOf(version)) ?? ""));
  if (text === null && moved !== void 0) {
    text = (read(pathOf(moved)) ?? "").replace(
      /^# .*/m,
      (line) => replaceVersion(line, moved, release.version)
    );
    files.write(pathOf(moved), null);
  }
  const convert = (markdown) => {
    const escaped = isMdx(path) ? toMdx(markdown) : markdown;
    return files.isLegacy(path) ? toAscii(escaped) : escaped;
  };
  const { body, warnings } = mergeBody(text ?? convert(title), mapDocument(document, convert), {
    repositoryUrl: release.repository?.url
  });
  for (const warning of warnings) log.warn(`${path}: ${warning}`);
  const ended = body === text || /[\r\n]$/.test(body) ? body : body + (body.includes("\r\n") ? "\r\n" : "\n");
  files.write(path, isMdx(path) ? markersToMdx(ended) : ended);
}

// src/extras/prepare/workspace.ts
import { posix as posix3 } from "node:path";

// src/manifests/locks.ts
function inNpmLock(text, folder) {
  const field = jsonFields(text);
  const spans = [folder === "" ? field("version") : void 0, field("packages", folder, "version")];
  return spans.flatMap((span) => declare(span, asSemver));
}
function inCargoLock(text, crates) {
  return lockedPackages(text).filter((field) => crates.includes(field.get("name")?.text ?? "") && !field.has("source")).flatMap((field) => declare(field.get("version"), asSemver));
}
function inUvLock(text, name) {
  const normalised = name.toLowerCase().replace(/[-_.]+/g, "-");
  return lockedPackages(text).filter((field) => field.get("name")?.text === normalised && !field.has("source.registry")).flatMap((field) => declare(field.get("version"), asPython));
}
function inGemfileLock(text, folder) {
  const gem = new RegExp(`^PATH\\s+remote: ${escapeRegExp(folder)}\\s+specs:\\s+(\\S+) `, "m").exec(text)?.[1];
  if (gem === void 0) return [];
  return captures(text, new RegExp(`^ +${escapeRegExp(gem)} \\((\\S+)\\)`)).flatMap(
    (span) => declare(span, asRuby)
  );
}
function inMavenModule(text, artifacts) {
  const field = xmlFields(text);
  const parent = field("project", "parent", "artifactId");
  return parent && artifacts.includes(parent.text) ? declare(field("project", "parent", "version"), asTagged) : [];
}
function lockedPackages(text) {
  const fields = listTomlFields(text).filter(({ keys }) => keys[0] === "package");
  return [...groupBy(fields, ({ keys }) => keys[1]).values()].map(
    (group) => new Map(group.map((field) => [field.keys.slice(2).join("."), field]))
  );
}

// src/manifests/requirements.ts
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid = __toESM(require_valid(), 1);
function updateCargoRequirements(text, crates, version) {
  const fields = listTomlFields(text).filter(({ keys }) => keys.at(-3)?.endsWith("dependencies"));
  return [...groupBy(fields, ({ keys }) => keys.slice(0, -1).join("\n")).values()].flatMap((dependency) => {
    const field = (key) => dependency.find(({ keys }) => keys.at(-1) === key);
    const wanted = field("version");
    const crate = field("package")?.text ?? wanted?.keys.at(-2) ?? "";
    if (!wanted || !field("path") || !crates.includes(crate)) return [];
    const range = wanted.text.replace(/^(?=\d[^*]*$)/, "^").replaceAll(",", " ");
    if ((0, import_satisfies.default)(asSemver(version), range)) return [];
    return [{ ...wanted, text: (/^[=~^]/.exec(wanted.text)?.[0] ?? "") + asSemver(version) }];
  });
}
function unmetNpmRange(text, name, version) {
  const field = jsonFields(text);
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap((kind) => field(kind, name)?.text.replace(/^workspace:/, "") ?? []).find((range) => /\d/.test(range) && (0, import_valid.default)(range) !== null && !(0, import_satisfies.default)(asSemver(version), range));
}

// src/extras/prepare/workspace.ts
var LOCKS = [
  {
    manifest: /^package\.json$/,
    names: ["package-lock.json", "npm-shrinkwrap.json"],
    find: (text, { folder }) => inNpmLock(text, folder)
  },
  { manifest: /^Cargo\.toml$/, names: ["Cargo.lock"], find: (text, { names }) => inCargoLock(text, names) },
  {
    manifest: /^pyproject\.toml$/,
    names: ["uv.lock"],
    find: (text, { names }) => names.flatMap((name) => inUvLock(text, name))
  }
];
function copiesInLocks(files, found, isLeftAlone2) {
  const lock = LOCKS.find(({ manifest }) => manifest.test(posix3.basename(found.path)));
  if (!lock) return [];
  const names = packagesAt(files, found);
  return foldersAbove(found.path).flatMap((above) => {
    const folder = posix3.relative(above, posix3.dirname(found.path));
    return lock.names.map((name) => posix3.join(above, name)).filter((path) => !isLeftAlone2(path)).flatMap((path) => {
      const text = files.read(path);
      const copies = text === null ? [] : inFile(path, () => lock.find(text, { folder, names }));
      return copies.map((copy) => ({ ...found, ...copy, path }));
    });
  });
}
function copiesInGemLocks(files, found) {
  if (!/\.(?:gemspec|rb)$/.test(found.path)) return [];
  const locks = [
    posix3.join(found.folder, "Gemfile.lock"),
    ...files.tracked.filter((path) => /gemfile\.lock$/i.test(path))
  ];
  return locks.flatMap((path) => {
    const folder = posix3.relative(`/${posix3.dirname(path)}`, `/${found.folder}`) || ".";
    return inGemfileLock(files.read(path) ?? "", folder).map((copy) => ({ ...found, ...copy, path }));
  });
}
function copiesInModules(files, found) {
  if (posix3.basename(found.path) !== "pom.xml") return [];
  const poms = manifestsNamed(files, "pom.xml").map((path) => ({ path, text: files.read(path) ?? "" }));
  const heirs = poms.flatMap(({ text }) => {
    const field = xmlFields(text);
    return field("project", "version") ? [] : field("project", "artifactId")?.text ?? [];
  });
  return poms.flatMap(
    ({ path, text }) => inMavenModule(text, [found.name ?? "", ...heirs]).filter((copy) => copy.states(found.version)).map((copy) => ({ ...found, ...copy, path }))
  );
}
function packagesAt(files, { path, name, offset }) {
  const shared = isCargo(path) && tomlFields(files.read(path) ?? "")("workspace", "package", "version");
  if (!shared || shared.start !== offset) return name === null ? [] : [name];
  return manifestsNamed(files, "Cargo.toml").flatMap((member) => {
    if (workspaceOf(files, member) !== path) return [];
    const field = unlessBroken(() => tomlFields(files.read(member) ?? ""));
    return field?.("package", "version", "workspace") ? field("package", "name")?.text ?? [] : [];
  });
}
var isCargo = (path) => posix3.basename(path) === "Cargo.toml";
var manifestsNamed = (files, name) => files.tracked.filter(
  (path) => posix3.basename(path) === name && !/fixture|template|testdata|node_modules|vendor\//.test(path)
);
var workspaceOf = (files, member) => foldersAbove(member).map((folder) => posix3.join(folder, "Cargo.toml")).find((path) => /^\[workspace[\].]/m.test(files.read(path) ?? ""));
function foldersAbove(path) {
  const folder = posix3.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
function followRequirements(files, moved, version, { leftAlone, log }) {
  const dependents = (manifest) => {
    const names = moved.flatMap(({ path, names: names2 }) => posix3.basename(path) === manifest ? names2 : []);
    return manifestsNamed(files, manifest).flatMap((path) => {
      const text = names.length === 0 || leftAlone(path) ? "" : files.read(path) ?? "";
      return names.some((name) => text.includes(name)) && readIfValid(path, text) ? [{ path, text, names }] : [];
    });
  };
  for (const { path, text, names } of dependents("Cargo.toml"))
    files.write(
      path,
      replaceSpans(
        text,
        inFile(path, () => updateCargoRequirements(text, names, version))
      )
    );
  for (const { path, text, names } of dependents("package.json")) {
    for (const name of names) {
      const range = inFile(path, () => unmetNpmRange(text, name, version));
      if (range)
        log.warn(`${path} asks for ${name} ${range}, which ${version} does not meet. Raise it by hand.`);
    }
  }
}

// src/extras/prepare/set-versions.ts
function setVersions(files, found, known, { config, log }) {
  const leftAlone = (path) => isLeftAlone(path, config);
  const isOwn = ownVersionTest(found, known);
  const own = found.filter(isOwn);
  const copies = own.flatMap((each) => [
    ...copiesInLocks(files, each, leftAlone),
    ...copiesInGemLocks(files, each),
    ...copiesInModules(files, each)
  ]).filter(({ path }) => !leftAlone(path));
  const all = uniqueBy([...found, ...copies], ({ path, offset }) => `${path}:${offset}`);
  const set = all.filter(isOwn);
  const left = unique(all.filter((each) => !isOwn(each)).map(({ path, version }) => `${version} in ${path}`));
  const packages = own.map((each) => ({ path: each.path, names: packagesAt(files, each) }));
  const texts = [...groupBy(set, ({ path }) => path)].map(([path, places]) => {
    const spans = inFile(path, () => places.flatMap(({ restate }) => restate(known.target)));
    return { path, text: replaceSpans(files.read(path) ?? "", spans) };
  });
  for (const { path, text } of texts) files.write(path, text);
  followRequirements(files, packages, known.target, { leftAlone, log });
  const [last] = known.released;
  if (left.length > 0)
    log.warn(
      `These versions were left as they are, because they are not ${last ? `that of the last release, ${last}` : "that of the package's manifest"}: ${nameSome(left)}. To set one, name its file in prepare.version-files. To hide this warning, name the file there with "!" in front.`
    );
  if (set.length === 0)
    log.warn(
      `No version was set to ${known.target}. If a file holds the version, name it in prepare.version-files.`
    );
  return { set, left };
}
function ownVersionTest(found, known) {
  const current = known.released.length > 0 ? known.released : unreleasedVersions(found);
  const versions = [...current, ...known.prepared, known.target];
  const isKnown = (each) => versions.some(each.states);
  const isSnapshot = ({ version, standing }) => isUnderWay(version) && !isPlaceholder(version) && (standing === "manifest" || versions.some((each) => isAtOrNext(version, each)));
  const fits = (each) => isKnown(each) || isSnapshot(each);
  const fitting = new Set(
    found.filter((each) => each.standing === "named" && fits(each)).map(({ path }) => path)
  );
  return (each) => fits(each) || each.standing === "named" && !fitting.has(each.path);
}
function unreleasedVersions(found) {
  const real = found.filter(({ version }) => !isPlaceholder(version) || version === "0.0.0");
  for (const standing of ["manifest", "private", "member", "possible"]) {
    const places = uniqueBy(
      real.filter((each) => each.standing === standing),
      ({ path }) => path
    );
    const versions = unique(places.map(({ version }) => version));
    if (versions.length > 0) return standing === "manifest" || versions.length === 1 ? versions : [];
  }
  return [];
}
function isAtOrNext(version, base) {
  const numbers = partsOf(base).numbers.split(".").map(Number);
  const next = [0, 1, 2].map((at) => [...[...numbers, 0].slice(0, at), (numbers[at] ?? 0) + 1]);
  return [numbers, ...next].some((each) => sameVersion(partsOf(version).numbers, each.join(".")));
}
function familyOf(tag, tags) {
  const family = parseTag(tag)?.family;
  return tags.flatMap((name) => parseTag(name) ?? []).filter((each) => each.family === family).sort((a, b) => compareVersions(b, a));
}
function lastReleases({ tag, previousTag }, family) {
  const target = parseTag(tag);
  const below = family.find((each) => target && compareVersions(each, target) < 0);
  return unique([below, parseTag(previousTag ?? ""), family[0]].flatMap((each) => each?.version ?? []));
}
function statedAbove(tagName, stated) {
  const tag = parseTag(tagName);
  return stated.filter((version) => !isUnderWay(version)).flatMap((version) => parseTag(version) ?? []).find((each) => tag && each.family === "*" && compareVersions(each, tag) > 0);
}
function versionsSetByHand(found, family) {
  const [last] = family;
  if (last && found.some(({ states }) => states(last.version))) return [];
  return found.filter(({ standing }) => ["manifest", "private", "named"].includes(standing)).filter(({ states }) => !family.some(({ version }) => states(version))).map(({ version }) => version);
}
function atLeastAsStated(release, stated) {
  const tag = parseTag(release.tag);
  const chosen = statedAbove(release.tag, stated);
  if (!tag || !chosen) return release;
  return {
    ...release,
    tag: respell(tag, chosen.version),
    version: chosen.version,
    prerelease: !isStable(chosen)
  };
}

// src/extras/prepare/plan-release.ts
function planRelease(files, { release, place, found, uncommitted, family }, context) {
  const { config, log } = context;
  const isTagged = (version) => family.some((tag) => sameVersion(tag.version, version));
  const released = lastReleases(release, family);
  const members = found.filter(
    ({ standing, states }) => standing === "member" && (released.length === 0 || [...released, ...uncommitted, release.version].some(states))
  );
  const changelog = findChangelog(
    files,
    { release, place, members: unique(members.map(({ folder }) => folder)), released },
    context
  );
  const added = changelog ? addRelease(
    files.read(changelog) ?? (/\.rst$/i.test(changelog) ? "Changelog\n=========\n" : "# Changelog\n"),
    release,
    { ...context, path: changelog, isTagged, legacy: files.isLegacy(changelog) }
  ) : null;
  const prepared = [added?.former ?? [], uncommitted, versionsOfReleaseCommits(release)].flat().filter((each) => !isTagged(each));
  const { set, left } = setVersions(files, found, { released, prepared, target: release.version }, context);
  const higher = statedAbove(
    release.tag,
    set.map(({ version }) => version)
  );
  if (higher) log.warn(`The version goes down, from ${higher.version} to ${release.version}.`);
  if (changelog && added) files.write(changelog, added.text);
  const { pages } = config.prepare;
  if (pages !== void 0)
    writePage(files, release, { ...context, template: posix4.join(place.folder, pages), former: prepared });
  const todo = [
    set.length === 0 && `No version was set: set ${release.version} by hand, if a file holds the version`,
    left.length > 0 && `These versions were left, and may need to be ${release.version}: ${nameSome(left)}`,
    !changelog && config.prepare.changelog !== false && `No changelog was edited: add ${release.version} by hand`,
    fragmentReminder(files, place, log)
  ].filter((item) => item !== false);
  return { release, hasVersion: set.length > 0, hasChangelog: changelog !== null, todo };
}
var versionsOfReleaseCommits = ({ changes, tag }) => changes.filter(isReleaseCommit).flatMap(({ title }) => title.split(" ").flatMap((word) => parseTag(word) ?? [])).flatMap(({ family, version }) => family === parseTag(tag)?.family ? version : []);
function fragmentReminder({ tracked }, place, log) {
  const fragments = tracked.filter((path) => belongsTo(place, path) && isFragmentPath(path));
  const [first] = fragments;
  if (first === void 0) return false;
  const reminder = `Let ${fragmentTool(first) ?? "the project's own tool"} consume the ${count(fragments.length, "fragment")} in ${posix4.dirname(first)}`;
  log.warn(
    `${reminder}: prepare uses the words of fragments, but deletes none. If that tool writes the changelog, set prepare.changelog to false.`
  );
  return reminder;
}

// src/extras/prepare/pull-request.ts
var LONGEST_BODY = 64e3;
var MOST_TICKETS = 100;
function pullRequestTitle(releases) {
  const title = `chore(release): ${joinWithAnd(releases.map(({ tag }) => tag))}`;
  return title.length <= 72 ? title : "chore(release): version packages";
}
function pullRequestBody(releases, config, outcome) {
  const documents = releases.map((release) => ({ release, document: notesOf(release, config) }));
  const entries = documents.flatMap(({ document }) => document.flatMap((part) => part.kind === "section" ? part.entries : [])).sort((a, b) => Number(b.importance > a.importance) - Number(b.importance < a.importance));
  const changes = releases.flatMap((release) => release.changes);
  const ids = unique(changes.map(({ id }) => id));
  const bodyWith = (entryCount, idCount = Infinity) => {
    const kept = new Set(entries.slice(0, entryCount));
    const notes = documents.map(({ release, document }) => {
      const shortened = document.map(
        (part) => part.kind === "section" ? { ...part, entries: part.entries.filter((each) => kept.has(each)) } : part
      ).filter((part) => part.kind === "passage" || part.entries.length > 0);
      return `## ${printTitle(release.tag)}

${printDocument(shortened)}`;
    });
    const cited = new Set(notes.join("\n").match(/(?<![\w&/])#\d+|\b[\da-f]{7}\b/g));
    const rest = otherChanges(
      ids.filter((id) => !cited.has(id)),
      idCount
    );
    const body = [...notes, tickets(changes), checklist(releases, config, outcome), rest].filter(Boolean).join("\n\n");
    return body.replace(/\b(clos(?:e|es|ed)|fix(?:es|ed)?|resolve[sd]?):? (?=#\d)/gi, "$1 issue ");
  };
  const fits = (body) => body.length <= LONGEST_BODY;
  return fits(bodyWith(0)) ? bodyWith(mostThat(entries.length, (some) => fits(bodyWith(some)))) : bodyWith(
    0,
    mostThat(ids.length, (some) => fits(bodyWith(0, some)))
  );
}
function notesOf(release, config) {
  const notes = composeNotes(release, asPlainList(config));
  const sections = notes.sections.map((section) => ({
    ...section,
    title: section.key === "breaking" ? "\u{1F4A5} Upgrade notes" : section.title,
    entries: section.entries.map((entry) => ({ ...entry, authors: [] }))
  }));
  const plain = { ...asPlainList(defaultConfig()), templates: { heading: "### {{title}}" } };
  return renderDocument({ ...notes, sections, thanks: [], config: plain }, { links: "short" });
}
function tickets(changes) {
  const all = uniqueBy(
    changes.filter(isListed).flatMap((change) => change.tickets),
    ({ id }) => id
  );
  const links = all.map(({ id, url }) => url === "" ? printTitle(id) : printLink(printTitle(id), url));
  return links.length === 0 ? "" : `## Tickets

${nameSome(links, MOST_TICKETS)}`;
}
function checklist(releases, config, { todo, hasChangelog: hasChangelog2 }) {
  const unguided = releases.flatMap(({ changes }) => changes).filter((change) => isListed(change) && change.breaking && change.migration === null);
  const items = [
    ...releases.map(({ tag, previousTag, bumpedBy }) => {
      const decided = bumpedBy.length > 0 ? ` (look at ${nameSome(bumpedBy, 5)})` : "";
      return `${printTitle(tag)} is the right version ${previousTag === null ? "to start with" : `after ${printTitle(previousTag)}${decided}`}`;
    }),
    ...unguided.length > 0 ? [`Users are told how to upgrade for ${nameSome(unique(unguided.map(({ id }) => id)))}`] : [],
    ...todo.map((item) => printTitle(item)),
    ...hasChangelog2 ? ["The changelog reads well: wording changed there goes into the draft"] : [],
    ...config.prepare.checklist,
    `After merging: push ${nameSome(releases.map(({ tag }) => printTitle(tag)))}, then review the draft and publish it`
  ];
  return `## Checklist

${items.map((item) => `- [ ] ${item}`).join("\n")}`;
}
function otherChanges(ids, most) {
  if (ids.length === 0) return "";
  const more = ids.length > most ? `

There is no room to name the last ${ids.length - most}.` : "";
  const summary = foldOpening(`${count(ids.length, "more change")}, with no entry above`);
  return `${summary}

${ids.slice(0, most).join(" ")}${more}

</details>`;
}
function mostThat(limit, passes) {
  if (passes(limit)) return limit;
  let [low, high] = [0, limit];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

// src/extras/prepare/packages.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix as posix5 } from "node:path";
function packagesOf(project, files, tags) {
  const tracked = new Set(files.tracked);
  const quiet = { ...project, log: { ...project.log, info: () => void 0 } };
  async function folderOf(prefix, paths) {
    const config = await project.config();
    const globs = paths ?? await packagePaths(quiet, prefix, project.head.sha);
    const folders = globs.filter((glob) => !glob.startsWith("!")).map(baseOf).filter((path) => !tracked.has(path));
    const isPackage = (folder) => MANIFEST_NAMES.some((name) => tracked.has(posix5.join(folder, name))) || hasChangelog(files, folder, config);
    return folders.find(isPackage) ?? (prefix === "" ? "" : folders[0] ?? "");
  }
  const all = lazy(async () => {
    const config = await project.config();
    const highestFirst = tags.flatMap((name) => parseTag(name) ?? []).sort((a, b) => compareTags(b, a));
    const inUse = uniqueBy(
      highestFirst.map(({ prefix }) => prefix),
      packageNameOf
    );
    const keys = Object.keys(config.packages);
    const isNamed = (prefix) => keys.some((key) => packageNameOf(key) === packageNameOf(prefix));
    const found = [];
    for (const prefix of uniqueBy([...inUse, ...keys.map(asPrefix)], packageNameOf))
      found.push({ prefix, folder: await folderOf(prefix) });
    const packages = uniqueBy(
      found.filter(({ prefix, folder }) => folder !== "" || isNamed(prefix)),
      ({ folder }) => folder
    );
    const root = found.find(({ prefix }) => packageNameOf(prefix) === "");
    const last = highestFirst.find(({ prefix }) => prefix === root?.prefix)?.version;
    return { packages, root, last };
  });
  return {
    async prefixes() {
      const { packages, root, last = "" } = await all();
      const prefixes = packages.map(({ prefix }) => prefix).sort();
      if (!root || packages.length === 0 || packages.includes(root)) return prefixes;
      const others = packages.map(({ folder }) => folder);
      if (rootIsPackage(files, others, last, await project.config())) return [root.prefix, ...prefixes].sort();
      project.log.warn(
        'The tags with no prefix are passed over, as the root has no version or changelog. If they are still in use, give their folder under packages, as "v".'
      );
      return prefixes;
    },
    placeOf: async (tag, paths) => ({
      folder: await folderOf(parseTag(tag)?.prefix ?? "", paths),
      others: (await all()).packages.map(({ folder }) => folder)
    })
  };
}
var hasChangelog = ({ tracked }, folder, { prepare: { changelog } }) => typeof changelog === "string" ? tracked.includes(posix5.join(folder, changelog)) : changelog && changelogsIn(tracked, folder).length > 0;
var rootIsPackage = (files, others, last, config) => files.tracked.includes("go.mod") || hasChangelog(files, "", config) || findVersions(files, { folder: "", others }, config).some(
  ({ standing, version, states }) => standing === "manifest" && !isPlaceholder(version) || standing === "member" && states(last)
);
var baseOf = (glob) => posix5.normalize(import_picomatch.default.scan(glob, { unescape: true }).base).replace(/^\.?\/|^\.$|\/$/g, "");
var asPrefix = (key) => key.replace(/(?<=^|[-_/@])v$/, "").replace(/(?<=[^-_/@])$/, "-");

// src/commands/prepare.ts
async function prepare(project, request) {
  const { directory, history, log } = project;
  if (directory === null)
    throw new DraftwrightError(
      "prepare edits files, and there is no checkout here. Run it in a work tree; in a workflow, after actions/checkout."
    );
  const [config, tags, tracked] = await Promise.all([
    project.config(),
    history.tags(),
    history.listFiles(project.head.sha)
  ]);
  const checkout = openCheckout(directory, tracked);
  const packages = packagesOf(project, checkout, tags);
  const word = BUMP_WORDS.find((each) => each === request.version.toLowerCase());
  const isForAll = word !== void 0 && request.previous === void 0 && request.paths === void 0;
  const prefixes = isForAll ? await packages.prefixes() : [];
  const planned = [];
  for (const prefix of prefixes.length > 0 ? prefixes : [void 0]) {
    const range = await chooseRange(project, { ...request, prefix });
    const isOneOfSeveral = prefixes.length > 1 && range.pathsFrom !== "other tags";
    const release = await collectRelease(project, isOneOfSeveral ? { ...range, pathsFrom: "user" } : range);
    const isWanted = release.changes.some(isListed) || word !== "auto" && prefixes.length < 2;
    if (!isWanted) {
      log.info(`Nothing to release since ${release.previousTag ?? "the first commit"}.`);
      continue;
    }
    const place = await packages.placeOf(release.tag, request.paths);
    const found = findVersions(checkout, place, config);
    const family = familyOf(release.tag, tags);
    const settled = {
      ...atLeastAsStated(release, word === "auto" ? versionsSetByHand(found, family) : []),
      date: release.tagExists ? release.date : (/* @__PURE__ */ new Date()).toISOString().slice(0, 10),
      // The changelog keeps what people wrote in it, so the notes here are only the changes.
      writtenSection: null
    };
    const uncommitted = await uncommittedVersions(project, found, family);
    planned.push(
      planRelease(checkout, { release: settled, place, found, uncommitted, family }, { config, log })
    );
  }
  const edits = checkout.edits();
  if (!request.dryRun) applyEdits(directory, edits);
  const releases = planned.map(({ release }) => release);
  const todo = planned.flatMap((each) => each.todo);
  const hasChangelog2 = planned.some((each) => each.hasChangelog);
  return {
    releases,
    edits,
    unversioned: planned.flatMap(({ release, hasVersion }) => hasVersion ? [] : release.tag),
    todo,
    title: releases.length === 0 ? "" : pullRequestTitle(releases),
    body: releases.length === 0 ? "" : pullRequestBody(releases, config, { todo, hasChangelog: hasChangelog2 })
  };
}
async function uncommittedVersions({ history, head }, found, family) {
  const committed = await history.readFiles(head.sha, unique(found.map(({ path }) => path)));
  return found.flatMap(({ path, version }) => {
    const bytes = committed.get(path);
    const before = (bytes && readIfValid(path, decodeText(bytes).text)?.declarations) ?? [];
    const wasOurs = before.some(
      (each) => isUnderWay(each.version) || family.some((tag) => each.states(tag.version))
    );
    return wasOurs && !before.some((each) => each.version === version) ? version : [];
  });
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes("\n")) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes("\n")) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith("\n")) {
        left = left.slice(0, -1);
      }
      if (right.endsWith("\n")) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i = 0; i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
  for (let i = 0; i < s.length; i++) {
    if (s[i] < " " || s[i] > "~" || s[i] === '"' || s[i] === "\\") {
      return true;
    }
  }
  return false;
}
function quoteFileNameIfNeeded(s) {
  if (!needsQuoting(s)) {
    return s;
  }
  let result = '"';
  const bytes = new TextEncoder().encode(s);
  let i = 0;
  while (i < bytes.length) {
    const b = bytes[i];
    if (b === 7) {
      result += "\\a";
    } else if (b === 8) {
      result += "\\b";
    } else if (b === 9) {
      result += "\\t";
    } else if (b === 10) {
      result += "\\n";
    } else if (b === 11) {
      result += "\\v";
    } else if (b === 12) {
      result += "\\f";
    } else if (b === 13) {
      result += "\\r";
    } else if (b === 34) {
      result += '\\"';
    } else if (b === 92) {
      result += "\\\\";
    } else if (b >= 32 && b <= 126) {
      result += String.fromCharCode(b);
    } else {
      result += "\\" + b.toString(8).padStart(3, "0");
    }
    i++;
  }
  result += '"';
  return result;
}
var INCLUDE_HEADERS = {
  includeIndex: true,
  includeUnderline: true,
  includeFileHeaders: true
};
var FILE_HEADERS_ONLY = {
  includeIndex: false,
  includeUnderline: false,
  includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function formatPatch(patch, headerOptions) {
  var _a, _b, _c, _d, _e, _f;
  if (!headerOptions) {
    headerOptions = INCLUDE_HEADERS;
  }
  if (Array.isArray(patch)) {
    if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) {
      throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
    }
    return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
  }
  const ret = [];
  if (patch.isGit) {
    headerOptions = INCLUDE_HEADERS;
    if (!patch.oldFileName) {
      throw new Error("oldFileName must be specified for Git patches");
    }
    if (!patch.newFileName) {
      throw new Error("newFileName must be specified for Git patches");
    }
    let gitOldName = patch.oldFileName;
    let gitNewName = patch.newFileName;
    if (patch.isCreate && gitOldName === "/dev/null") {
      gitOldName = gitNewName.replace(/^b\//, "a/");
    } else if (patch.isDelete && gitNewName === "/dev/null") {
      gitNewName = gitOldName.replace(/^a\//, "b/");
    }
    ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
    if (patch.isDelete) {
      ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
    }
    if (patch.isCreate) {
      ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
    }
    if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
      ret.push("old mode " + patch.oldMode);
      ret.push("new mode " + patch.newMode);
    }
    if (patch.isRename) {
      ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
      ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
    }
    if (patch.isCopy) {
      ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
      ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
    }
  } else {
    if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) {
      ret.push("Index: " + patch.oldFileName);
    }
    if (headerOptions.includeUnderline) {
      ret.push("===================================================================");
    }
  }
  const hasHunks = patch.hunks.length > 0;
  if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
    ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
    ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
  }
  for (let i = 0; i < patch.hunks.length; i++) {
    const hunk = patch.hunks[i];
    const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
    const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
    ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
    for (const line of hunk.lines) {
      ret.push(line);
    }
  }
  return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  if (typeof options === "function") {
    options = { callback: options };
  }
  if (!(options === null || options === void 0 ? void 0 : options.callback)) {
    const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
    if (!patchObj) {
      return;
    }
    return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
  } else {
    const { callback } = options;
    structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
      if (!patchObj) {
        callback(void 0);
      } else {
        callback(formatPatch(patchObj, options.headerOptions));
      }
    } }));
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith("\n");
  const result = text.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// src/extras/prepare/diff.ts
function diffOf(edits) {
  const textOf2 = (bytes) => bytes ? decodeText(bytes).text : "";
  return edits.map(
    ({ path, before, after }) => createTwoFilesPatch(
      before ? `a/${path}` : "/dev/null",
      after ? `b/${path}` : "/dev/null",
      textOf2(before),
      textOf2(after),
      void 0,
      void 0,
      { context: 2, headerOptions: FILE_HEADERS_ONLY }
    )
  ).join("");
}

export {
  prepare,
  diffOf
};
