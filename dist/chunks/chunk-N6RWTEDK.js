import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  categoryByFiles,
  configuredSigns,
  earliest,
  exclusionOf,
  fileKind,
  isCategory,
  isQuiet,
  mayExcludeByPath,
  mayShip,
  meaningOf,
  normalise,
  readLabels
} from "./chunk-XFNKLX2V.js";
import {
  withoutComments
} from "./chunk-66QW6JZI.js";
import {
  unique,
  uniqueBy
} from "./chunk-YZMZRONB.js";
import {
  escapeRegExp
} from "./chunk-O565AWLQ.js";

// src/classify/description.ts
var BOLD_LEVEL = 7;
var FENCE = /^[ \t]{0,8}(`{3,}(?=[^`]*$)|~{3,})/;
var HEADING = /^ {0,3}(#{1,6})[ \t]/;
var BOLD_LINE = /^(?:[-*] )?(?:\*\*|__)([^*_]{1,120})(?:\*\*|__)[:?]?\s{0,9}$/;
var UNDERLINE = /^(?:={3,}|-{3,})\s{0,9}$/;
var BOT_SUMMARY = /^#{1,3} Summary by \w/;
function readDescription(text) {
  const blocks = [];
  const lines = text.split("\n").values();
  let folds = 0;
  for (const written of lines) {
    const fence = FENCE.exec(written);
    const line = fence ? written : withoutComments2(written, lines);
    if (BOT_SUMMARY.test(line)) break;
    if (fence) {
      const code = readCode(line, fence[0], lines);
      blocks.push(folds > 0 ? { kind: "aside", source: code.source } : code);
      continue;
    }
    const tags = line.includes("<") ? line.replace(/`[^`]*`/g, "") : "";
    const opened = folds + (tags.match(/<(?:details|blockquote)\b/gi)?.length ?? 0);
    folds = Math.max(0, opened - (tags.match(/<\/(?:details|blockquote)>/gi)?.length ?? 0));
    if (opened > 0 || /^ {0,3}>/.test(line)) blocks.push({ kind: "aside", source: line });
    else if (!underlines(line, blocks)) blocks.push(readLine(line));
  }
  return blocks;
}
function readLine(source) {
  const [, marks] = HEADING.exec(source) ?? [];
  if (marks)
    return { kind: "heading", source, level: marks.length, text: source.trim().slice(marks.length).trim() };
  const [, bold] = BOLD_LINE.exec(source) ?? [];
  return bold ? { kind: "heading", source, level: BOLD_LEVEL, text: bold } : { kind: "prose", source };
}
function underlines(line, blocks) {
  const above = blocks.at(-1);
  if (!UNDERLINE.test(line) || above?.kind !== "prose" || !new RegExp("^\\p{L}[\\p{L} ]{0,40}$", "u").test(above.source))
    return false;
  if (/^(?:none|no|yes)$/i.test(above.source)) return false;
  const level = line.startsWith("=") ? 1 : 2;
  blocks.splice(-1, 1, { kind: "heading", source: `${above.source}
${line}`, level, text: above.source });
  return true;
}
function readCode(opening, fence, lines) {
  const inside = [];
  const mark = fence.trim();
  for (let next = lines.next(); !next.done; next = lines.next()) {
    if (next.value.trim().startsWith(mark) && /^[`~]+$/.test(next.value.trim())) break;
    inside.push(next.value);
  }
  const language = opening.slice(fence.length).trim().toLowerCase();
  return {
    kind: "code",
    source: [opening, ...inside, fence].join("\n"),
    language,
    content: inside.join("\n")
  };
}
function withoutComments2(line, lines) {
  let kept = "";
  let rest = line;
  while (rest.includes("<!--")) {
    const [, before = "", opener] = /^((?:`[^`]*`|[^<]|<(?!!--))*)(<!--)?/.exec(rest) ?? [];
    if (!opener) break;
    kept += before;
    rest = rest.slice(before.length + 2);
    while (!rest.includes("-->")) {
      const next = lines.next();
      if (next.done) return kept;
      rest = next.value;
    }
    rest = rest.slice(rest.indexOf("-->") + 3);
  }
  return kept + rest;
}

// src/classify/passage.ts
var BOX = /^\s{0,8}(?:[-*+]|\d{1,2}\.) {1,3}\[ ?([xX✓✔]?) ?\] {0,3}(.*)/;
var LEAD_IN = new RegExp("^(?:[-*] )?[^\\p{L}\\d`\"'#|[]{0,8}(\\p{L}[\\p{L} /()-]{3,70}?)(?:\\*\\*|__)?[:\uFF1A?](?:\\*\\*|__|:){0,2}(.*)", "u");
var EXAMPLE = /^[#*_ -]{0,9}(?:before|after|old|new)(?:[*_:]|$)/i;
var END = /^(?:[\w-]{1,30}-(?:by|id|to|on): |(?:refs?|see-also|pr-url): |(?:clos|fix|resolv)e?[sd]?:? (?:[\w./-]{0,80}#\d|https:)|\(cherry picked |[-_*]{3,}\s{0,9}$|\* (?:feat|fix|chore|docs|tests?|refactor|perf|ci|build|style)(?:\([^)]{0,40}\))?!?: |🤖 )/iu;
var INSTRUCTIONS = [
  /^(?:please |briefly )?(?:describe|list|explain|mention|note|document|detail|outline|specify|indicate|provide|write|enter|include|state|summari[sz]e)\b.{0,80}\b(?:any|here|below|breaking|release notes?|changelog|impact|migration|users?' perspective)\b/i,
  /^if (?:yes|so|any|applicable|there|this|your? (?:pr|change|answered|checked)|it|the answer|no\b|not\b).{0,160}\b(?:describe|list|explain|mention|document|detail|provide|write|enter|fill|delete|leave|remove this)\b/i,
  /^(?:does|do|is|are|will|would|what|which|how|any)\b.{0,200}\?(?: ?\(.{0,80}\))?$/i,
  /^(?:delete|remove) (?:this section|if not)|^(?:add|put|insert|your)\b.{0,60}\bhere\.?$/i,
  /^(?:\[[^\]]*\]|<[^>]*>|\{.*\}|\(.*\)|tbd|todo|yes ?(?:\/|or|\|) ?no|y\/n)\.?$/i
];
function findPassages(blocks, name) {
  const passages = [];
  for (let at = 0; at < blocks.length; at++) {
    const opening = openingOf(blocks[at], name);
    if (!opening) continue;
    const inside = [{ kind: "prose", source: opening.rest }];
    for (let next = blocks[at + 1]; next && !ends(next, opening, name); next = blocks[++at + 1])
      inside.push(next);
    passages.push(toPassage(inside));
  }
  return passages;
}
function isInstruction(line) {
  const bare = line.replace(/^[\s>*_+-]{1,9}|[\s*_]{1,9}$/g, "");
  return INSTRUCTIONS.some((pattern) => pattern.test(bare));
}
function openingOf(block, name) {
  if (block?.kind === "heading") {
    const rest2 = name.test(normalise(block.text)) ? "" : afterLeadIn(block.text, name);
    return rest2 === null ? null : { level: block.level, marks: "", rest: rest2 };
  }
  if (block?.kind !== "prose") return null;
  const rest = afterLeadIn(block.source.replace(/^[A-Z][A-Z -]{3,30}$/, "$&:"), name);
  const [marks = ""] = /^(?:[-*] )?(?:\*\*|__)?/.exec(block.source) ?? [];
  return rest === null ? null : { level: BOLD_LEVEL, marks, rest };
}
function afterLeadIn(line, name) {
  const [, words, rest = ""] = LEAD_IN.exec(line) ?? [];
  return words && name.test(normalise(words)) ? rest.trim() : null;
}
function ends(block, { level, marks }, name) {
  if (block.kind === "code" || block.kind === "aside" || EXAMPLE.test(block.source)) return false;
  if (block.kind === "heading") return block.level <= level;
  const nextQuestion = marks !== "" && block.source.startsWith(marks) && LEAD_IN.test(block.source);
  return nextQuestion || END.test(block.source) || openingOf(block, name) !== null;
}
function toPassage(blocks) {
  const boxes = blocks.map((block) => block.kind === "prose" ? BOX.exec(block.source) : null);
  const kept = blocks.filter(
    (block, at) => !boxes[at] && !(block.kind !== "code" && isInstruction(block.source))
  );
  const said = kept.some(
    (block) => block.kind === "code" ? block.content.trim() !== "" : block.kind === "prose" && /[\p{L}\d]/u.test(block.source)
  );
  return {
    markdown: said ? kept.map((block) => block.source).join("\n").trim() : "",
    ticked: boxes.flatMap((box) => box?.[1] ? box[2] ?? [] : [])
  };
}

// src/classify/gitmoji.ts
var GITMOJI = [
  ["breaking", "\u{1F4A5} :boom:"],
  ["security", "\u{1F512} :lock:"],
  ["feature", "\u2728 :sparkles: \u{1F6B8} :children_crossing:"],
  ["fix", "\u{1F41B} :bug: \u{1F41E} :lady_beetle: \u{1F691} :ambulance: \u{1FA79} :adhesive_bandage: \u{1F945} :goal_net:"],
  ["performance", "\u26A1 :zap: \u{1F40E} :racehorse:"],
  ["deprecation", "\u{1F5D1} :wastebasket:"],
  ["docs", "\u{1F4DD} :memo: :pencil: \u{1F4DA} :books: \u{1F4D6} :book: \u{1F4A1} :bulb:"],
  ["dependencies", "\u2B06 :arrow_up: \u2B07 :arrow_down: \u{1F4CC} :pushpin: \u2795 :heavy_plus_sign: \u2796 :heavy_minus_sign:"],
  ["chore", "\u267B :recycle: \u{1F3A8} :art: \u2705 :white_check_mark: \u{1F9EA} :test_tube: \u{1F477} :construction_worker: \u{1F527} :wrench:"],
  [
    "chore",
    "\u{1F49A} :green_heart: \u{1F6A8} :rotating_light: \u{1F528} :hammer: \u{1F648} :see_no_evil: \u{1F69A} :truck: \u26B0 :coffin: \u{1F516} :bookmark:"
  ]
];
var MEANINGS = new Map(GITMOJI.flatMap(([meaning, all]) => all.split(" ").map((one) => [one, meaning])));
var gitmojiMeaning = (emoji) => MEANINGS.get(emoji) ?? null;

// src/classify/title-tags.ts
var STANDARD = /^(?:utf|ucs|sha|md|aes|rsa|crc|iso|ieee|rfc|[jkps]ep|[be]ip|cve|cwe|ecma|es|http|tls|gpt|base|x|ipv|arm|win)-/i;
var RELEASE_BRANCH = /^(?:(?:release|releases|stable|branch|maint|maintenance|rel|lts)[-/ _]v?\d[\w.-]*|v?\d+\.(?:\d+|x)(?:\.(?:\d+|x))?(?:-\w+)?|v\d+)$/i;
var BACKPORT_WORD = /^(?:backport.*|automated|manual|of|to|from|into|for|on|pr|branch|commit|main|master|release|stable|->)$|\d/;
var LEADING_TAG = /^(?:\(([^)]{1,40})\):? |([A-Z][A-Z\d]{1,9}-\d{1,7})(?: [-–|] |(?<=\d{3}) | (?=[A-Z[]|[a-z]{2,8}[(:!]|(?:add|fix|update|remove) ))|((?:[Bb]ackport|[Cc]herry[- ]pick)[^:]{0,50}): )/;
var QUOTED_BACKPORT = /^Backport (?:"(.+)" to \S+|PR #\d+ on branch \S+ \((.+)\))$/;
var TRAILING_TAG = / (?:\(([^()]{1,60})\)|\[([^[\]]{1,60})\])$/;
var isTicketKey = (tag) => tag.split(/, ?| /).every((key) => /^(?:[A-Z][A-Z\d]{1,9}-\d{1,7}|[a-z]{2,10}-\d{3,7})$/.test(key) && !STANDARD.test(key));
function isBackportTag(tag) {
  if (RELEASE_BRANCH.test(tag)) return true;
  const words = tag.toLowerCase().replace(/cherry[- ]?pick/, "backport").split(/[ :]+/);
  return words.some((word) => word.startsWith("backport")) && words.every((word) => BACKPORT_WORD.test(word));
}
var isRemark = (tag) => /^(?:wip|draft|rfc|mrg(?:\+\d)?|review|changed?|nfc|no-?issue|no-?ticket|(?:skip|no)[ -]ci|ci[ -]skip)$/i.test(
  tag
);
function withoutLeadingTag(text) {
  const [piece, round, key, backport] = LEADING_TAG.exec(text) ?? [];
  const tag = round ?? key ?? backport;
  if (piece && tag && (isTicketKey(tag) || isBackportTag(tag) || isRemark(tag)))
    return text.slice(piece.length).trimStart();
  return text.replace(QUOTED_BACKPORT, "$1$2");
}
function withoutTrailingTags(text) {
  let rest = text;
  for (let tags = 0; tags < 4; tags++) {
    const [piece, round, square] = TRAILING_TAG.exec(rest) ?? [];
    const tag = round ?? square;
    if (!piece || !tag) break;
    const backport = isBackportTag(tag) && (square !== void 0 || !/^v?[\d.]+$/.test(tag));
    if (!backport && !isTicketKey(tag) && !isRemark(tag)) break;
    rest = rest.slice(0, -piece.length);
  }
  return rest;
}

// src/classify/title.ts
var MOST_PIECES = 8;
var EMOJI = new RegExp("^(?:(\\p{Emoji_Presentation}|[\u2B06\u2B07\u267B\u{1F5D1}\u26B0\u270F\u{1F3F7}\u26A0\u{1F3D7}\u267F\u2699\u{1F6E0}])\\ufe0f?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?)?|(:[a-z_]{3,30}:))", "u");
var BRACKETS = /^[[【]([^\]】[]{1,60})[\]】](?![(.,])(?: ?[:：]| -(?= ))?/;
var WORD = String.raw`breaking changes?|bug fix(?:es)?|new features?|[\p{L}\d@_.][\p{L}\d_./@+*-]{0,39}(?:, ?[\w./-]{1,30}){0,3}`;
var SCOPE = String.raw`[(（[]((?:[^()）\]]|\([^()]{0,30}\)){0,60})[)）\]]`;
var TYPE = new RegExp(String.raw`^(${WORD})([!！])? ?(?:${SCOPE})? ?([!！])? ?(：|::(?= )|:(?![:/]))`, "iu");
var BARE_TYPE = /^(?:(ENH|FEAT?|BUG|FIX|PERF|DOCS?|MNT|MAINT|TST|BLD|CLN) |(Feat|Feature|Fix|Bugfix|Hotfix|Chore|Docs)\/|([A-Za-z]{2,8})(?:\(([^)]{1,40})\)(!)?(?: -)?| -) )/;
var REVERT = /^(revert|reapply|reland)(?:\(([^)]{1,40})\))?(!)?(?::? ["“'](.+)["”']$|: (.+))/i;
var VERB = /^(?:add|remove|update|change|improve|support|implement|drop|bump|upgrade|deprecate)[ds]?$|^added$/i;
var NO_SCOPE = /^(?:note|warning|todo|re|.*(?:error|exception))$/i;
var CHORE_TYPE = /^(?:style|sty|release|workflow|meta|bench)$/i;
var COMPONENT = /^(?:lint|testing|crash|speed)$/i;
var STEPS = [
  takeWarning,
  takeEmoji,
  takeBrackets,
  takeRevert,
  takeType,
  takeBareType,
  takeLeadingTag
];
function parseTitle(written) {
  const text = withoutTrailingTags(written.trim());
  let title = { text, prefix: null, scope: null, breaking: false, reverts: false };
  for (let pieces = 0; pieces < MOST_PIECES; pieces++) {
    const next = takePiece(title);
    if (!next) break;
    title = next;
  }
  return title;
}
function takePiece(title) {
  for (const step of STEPS) {
    const next = step(title);
    if (next) return next.text === "" ? null : next;
  }
  return null;
}
var after = (title, piece) => ({
  ...title,
  text: title.text.slice(piece.length).trimStart()
});
function withMeaning(title, name, meaning) {
  if (meaning === "breaking") return { ...title, breaking: title.breaking || !title.reverts };
  const open = title.prefix === null || gitmojiMeaning(title.prefix.name) !== null;
  return isCategory(meaning) && open ? { ...title, prefix: { name, category: meaning } } : title;
}
function withScope(title, written) {
  const scope = written?.replaceAll("`", "").trim() ?? "";
  const empty = !new RegExp("\\p{L}", "u").test(scope) || isTicketKey(scope) || isBackportTag(scope);
  return empty ? title : { ...title, scope: title.scope ?? scope };
}
function takeWarning(title) {
  const text = title.text.replace(
    /^BREAKING(?: CHANGE)? (?!-|CHANGE)| [([](?:BREAKING|[Bb]reaking)(?: CHANGE| [Cc]hange)?[)\]]$/,
    ""
  );
  return text === title.text ? null : withMeaning({ ...title, text }, "!", "breaking");
}
function takeEmoji(title) {
  const [piece, emoji, code] = EMOJI.exec(title.text) ?? [];
  const name = emoji ?? code;
  return piece && name ? withMeaning(after(title, piece), name, gitmojiMeaning(name)) : null;
}
function takeBrackets(title) {
  const [piece, tag] = BRACKETS.exec(title.text) ?? [];
  if (!piece || !tag) return null;
  const rest = after(title, piece);
  const meaning = meaningOf(tag);
  if (meaning !== null) return withMeaning(rest, `[${tag}]`, meaning);
  if (isRemark(tag) || isTicketKey(tag) || isBackportTag(tag)) return rest;
  return title.scope === null && new RegExp("\\p{L}", "u").test(tag) ? withScope(rest, tag) : null;
}
function takeRevert(title) {
  const [, verb, scope, bang, quoted, plain] = REVERT.exec(title.text) ?? [];
  const text = quoted ?? plain;
  if (!verb || !text) return null;
  const reverts = verb.toLowerCase() === "revert" ? !title.reverts : title.reverts;
  const breaking = title.breaking || bang !== void 0;
  const inner = withoutTrailingTags(text.replace(/ \(#\d{1,9}\)$/, ""));
  return withScope({ ...title, text: inner, reverts, breaking }, scope);
}
function typeMeaning(word) {
  if (CHORE_TYPE.test(word)) return "chore";
  return COMPONENT.test(word) ? null : meaningOf(word);
}
function takeType(title) {
  const [piece, word, early, scope, late, colon] = TYPE.exec(title.text) ?? [];
  if (!piece || !word) return null;
  const marked = early ?? late ? withMeaning(title, "!", "breaking") : title;
  const rest = after(marked, piece);
  const meaning = typeMeaning(word);
  if (VERB.test(word))
    return withScope(
      withMeaning({ ...rest, text: rest.text && `${word} ${rest.text}` }, word, meaning),
      scope
    );
  if (meaning !== null) return withScope(withMeaning(rest, word, meaning), scope);
  if (colon === ":" && title.text[piece.length] !== " ") return null;
  if (isRemark(word) || isTicketKey(word) || isBackportTag(word)) return withScope(rest, scope);
  const sentence = new RegExp("^\\p{L}", "u").test(title.prefix?.name ?? "") || title.scope !== null || scope === "";
  return sentence || NO_SCOPE.test(word) ? null : withScope(rest, scope ?? word);
}
function takeBareType(title) {
  const [piece, short, branch, word, scope, bang] = BARE_TYPE.exec(title.text) ?? [];
  const name = short ?? branch ?? word;
  const meaning = meaningOf(name ?? "");
  if (!piece || !name || meaning === null || title.prefix !== null) return null;
  const marked = bang ? withMeaning(title, "!", "breaking") : title;
  return withScope(withMeaning(after(marked, piece), name, meaning), scope);
}
function takeLeadingTag(title) {
  const text = withoutLeadingTag(title.text);
  return text === title.text ? null : { ...title, text };
}

// src/classify/breaking.ts
var BREAKING = /^(?:(?:is|does|are|will|any)(?: (?:this|it|there|your|the|pr|pull request|change|introduce|contain|include|cause|have|any|an?)){0,6} )?(?:(?:api |potential )?breaking(?: api)?(?: changes?| change s)?|backwards? incompatible changes?)(?: if any| if applicable| optional| and migration(?: \w+)?)?$/;
var MIGRATION = /^(?:migration|migrating|upgrade|upgrading|how to (?:migrate|upgrade))(?: (?:guide|notes?|steps|path|instructions))?$/;
var DENIALS = [
  /^(?:no|none|nope|nil|nothing|n a|na|false|not applicable|not really|无|否|なし)(?: (?:expected|known|intended|anticipated|identified|here|at all|so far|afaik|(?:that )?i (?:know|am|m|can)\b.*|(?:in|for|from) this \w+|as|because|since|this|it|only|just|all)\b.*)?$/,
  /\b(?:no|not|non|none|nothing|zero|without|(?:is|are|does|do|should|wo)n t)(?: (?:a|an|any|be|is|are|known|api|public|user|facing|introduce|contain|include|cause|really|considered|expected|of|the|these|changes)){0,5} (?:breaking(?:$| (?:changes?|api|for|in|as|since|because|but)\b)|breaks? (?:any|existing|compat|backward))/,
  /^(?:\w+ ){0,4}(?<!not |longer |t )(?:backwards? compatible|purely additive|additive only)\b/,
  /^(?:there (?:are|is|should be) none|(?:should be|hopefully|probably|i (?:believe|think)) (?:none|not?)|i don t (?:think|believe) so|not (?:that i|as far as)\b.*|no (?:public |api |user facing |behaviou?r(?:al)? )*changes?\b.*)$/
];
function findBreakage(clues) {
  const { description, messages, change } = clues;
  const told = messages.filter(mayTell).map((text) => text.startsWith(change.title) ? text.replace(/.*/, "") : text);
  const texts = [description, ...told.map(readDescription)];
  const passages = texts.flatMap((blocks) => findPassages(blocks, BREAKING)).filter(affirms);
  const reason = markedBy(clues) ?? (passages.length > 0 ? "its author's breaking-change note" : null);
  return reason === null ? null : { reason, migration: migrationText(passages, description) };
}
var mayTell = (message) => /breaking|incompatible/i.test(message);
function markedBy({ configured, labels, boxes, title, messages }) {
  const label = [...configured, ...labels].find(({ meaning }) => meaning === "breaking");
  if (label) return label.name;
  if (boxes.some(({ meaning }) => meaning === "breaking")) return "a ticked box";
  if (title.breaking) return "its title";
  const subjects = messages.map((message) => message.split("\n", 1).join(""));
  return subjects.some((subject) => /[!！] ?[:：(]/.test(subject) && parseTitle(subject).breaking) ? "a commit's title" : null;
}
function affirms({ markdown, ticked }) {
  const answers = ticked.map(normalise);
  if (answers.some((answer) => /^yes\b/.test(answer))) return true;
  if (answers.some((answer) => /^no\b/.test(answer) || denies(answer))) return false;
  return markdown !== "" && !denies(markdown);
}
function denies(markdown) {
  const [sentence = ""] = markdown.slice(0, 300).split(/[.,;!:(\n—–]| - /, 1);
  const words = normalise(sentence);
  const excepts = /^.{0,80}\b(?:except|other than|apart from)\b/i.test(markdown);
  return !excepts && DENIALS.some((pattern) => pattern.test(words));
}
function migrationText(passages, description) {
  const guides = findPassages(description, MIGRATION).filter(({ markdown }) => !denies(markdown));
  const texts = [...passages, ...guides].map(
    ({ markdown }) => markdown.replace(/^yes(?:[.,:!\n]| [-–—]|$)\s*/i, "")
  );
  const kept = [];
  for (const text of unique(texts).slice(0, 20))
    if (text !== "" && !kept.some((other) => normalise(other).includes(normalise(text)))) kept.push(text);
  return kept.length > 0 ? kept.join("\n\n") : null;
}

// src/classify/boxes.ts
var SAYS_BREAKING = /^(?:yes )?(?:(?:this|it)(?: pr| change| pull request)? )?(?:is|has|introduces|contains|includes) (?:a )?breaking changes?$/;
function tickedKinds(blocks) {
  return boxLists(blocks).flatMap(({ heading, boxes }) => {
    const asksForKind = /\b(?:types?|kind|category)\b/i.test(heading) || boxes.some(({ meaning }) => meaning === "fix" || meaning === "feature") || boxes.length === 1 && heading === "";
    return boxes.filter(({ ticked, meaning }) => ticked && (asksForKind || meaning === "breaking"));
  });
}
function boxLists(blocks) {
  let list = { heading: "", boxes: new Array() };
  const lists = [list];
  for (const block of blocks) {
    if (block.kind === "heading") lists.push(list = { heading: block.text, boxes: [] });
    const [, tick, text] = (block.kind === "prose" ? BOX.exec(block.source) : null) ?? [];
    if (text) list.boxes.push({ ...readBox(text), ticked: tick !== "" });
  }
  return lists;
}
function readBox(text) {
  const [lead = ""] = text.slice(0, 200).replace(/:[a-z_]{2,30}:/g, "").split(/[(:,.]| [-–—/] /, 1);
  const name = normalise(lead);
  const meaning = SAYS_BREAKING.test(name) ? "breaking" : meaningOf(name.replace(/^(?:this (?:pr )?is )?an? /, ""));
  return { name, meaning };
}

// src/classify/dependency.ts
var LONGEST_TITLE = 300;
var VERSION = String.raw`\x60?([~^<>=!]{0,2} ?v?\d[\w.+*-]*(?:, ?[<>=!]{1,2} ?[\d.*]+)?|[\da-f]{7,40})\x60?`;
var BUMP = new RegExp(
  String.raw`^(bump|update|upgrade|downgrade|pin)(?:e?[ds])? (?:the )?((?:dev ?)?dependency |module |(?:rust )?crate |gem |plugin |helm release )?` + String.raw`\x60?([\w@][\w@./:[\]-]*)\x60?( (?:requirement|action|digest|docker tag|docker digest|monorepo|dependency|crate|gem|package|image|version))?` + String.raw`(?: from ${VERSION})? (?:to|->|→) (?:version )?${VERSION}(?=$|[ ,:])(.*)`,
  "i"
);
var AFTER_VERSION = /^(?:$| in | across | ?[([]|,? (?:to|for|which) .*\b(?:cve|ghsa|security|vulnerab|advisor))/i;
var NO_DEPENDENCY = /^(?:version|versions|msrv|copyright|year|changelog|docs?|readme|timeout|limit|default|minimum|api|schema|license)$/i;
var MANY = /^(?:bump|update|upgrade|pin|refresh)(?:e?[ds])? (?:the \S+ group\b|(?:[\w/-]+ ){0,3}(?:dependencies|deps|lock ?files?)(?:$| [([]| to | in )|dependency )|^bump \S+ (?:and \d+ others?$|in the \S+ group)|^lock file maintenance|^pre-commit autoupdate/i;
var UPDATE_BOT = /^(?:dependabot|renovate|depfu|snyk|greenkeeper|pyup|scala-steward)/i;
function readUpdate(title, change) {
  const text = title.text.slice(0, LONGEST_TITLE).replace(/\.$/, "");
  const [author] = change.authors;
  const byBot = author?.bot === true;
  const declared = byBot && UPDATE_BOT.test(author.login ?? author.name) || title.prefix?.category === "dependencies" || hasDependencyScope(title);
  const bump = title.reverts ? null : readBump(text, declared || byBot);
  if (bump) return { bump: { ...bump, from: bump.from ?? (byBot ? tabledVersion(change.body) : null) } };
  const botUpdate = byBot && /^(?:bump|upgrade|vendor|roll)\b|^update\b.*\bv?\d+\.\d/i.test(text);
  return declared || botUpdate || MANY.test(text) ? { bump: null } : null;
}
var hasDependencyScope = ({ scope }) => /^(?:dev-?)?dep(?:s|endency|endencies)?(?:-dev)?$/i.test(scope ?? "");
function readBump(text, expected) {
  const [, verb, kind, name, suffix, from, to, rest = ""] = BUMP.exec(text) ?? [];
  if (!verb || !name || !to || NO_DEPENDENCY.test(name)) return null;
  const versioned = /^v\d|\d\.\d+\.\d/.test(to) || verb.toLowerCase() !== "update" && /\d\.\d/.test(to);
  const named = kind !== void 0 || suffix !== void 0 && suffix !== " version" || name.includes("/");
  if (!(expected || versioned || named) || !AFTER_VERSION.test(rest)) return null;
  return { name, from: from?.trim() ?? null, to: to.trim() };
}
var tabledVersion = (body) => /`([^`\s]{1,40})` (?:->|→) `/.exec(body.slice(0, 2e3))?.[1] ?? null;

// src/classify/headline.ts
var isAdvisoryMerge = ({ title }) => /^Merge (?:commit from fork|pull request from GHSA-\S+)$/.test(title);
function headlineOf(change) {
  const { title, body } = change;
  const [firstLine = ""] = body.trimStart().split("\n", 1);
  if (isAdvisoryMerge(change)) return firstLine.replace(/^\* /, "") || title;
  const continued = title.endsWith("\u2026") && firstLine.startsWith("\u2026");
  return continued ? title.slice(0, -1) + firstLine.slice(1).replace(/ \(#\d+\)$/, "") : title;
}

// src/classify/tickets.ts
var compiled = /* @__PURE__ */ new WeakMap();
function patternsOf(config) {
  const patterns = compiled.get(config) ?? compile(config.tickets.map(({ key }) => key));
  compiled.set(config, patterns);
  return patterns;
}
function compile(keys) {
  const one = String.raw`(?<![a-z\d])(${keys.map(escapeRegExp).join("|")})-\d{1,9}(?![a-z\d])`;
  const some = String.raw`[[(]?${one}(?:,? ${one}){0,5}[\])]?`;
  const opening = `(?<=^|: )${some}(?::| [-\u2013|])? `;
  const closing = String.raw`(?:,| [-–|])?(?<!\b(?:for|of|in|to|by|see|fix|fixes)|:) ${some}\.?$`;
  return { anywhere: new RegExp(one, "gi"), apart: new RegExp(`${opening}|${closing}`, "gi") };
}
var withoutTickets = (title, config) => config.tickets.length > 0 ? title.replace(patternsOf(config).apart, "") || title : title;
function findTickets(change, config) {
  if (config.tickets.length === 0) return [];
  const texts = [change.title, change.branch ?? "", ...[change.body, ...change.messages].map(withoutComments)];
  const tickets = [...texts.join("\n").matchAll(patternsOf(config).anywhere)].flatMap(([written, key]) => {
    const id = written.toUpperCase();
    const tracker = config.tickets.find((each) => each.key.toUpperCase() === key?.toUpperCase());
    return tracker ? { id, url: tracker.url.replaceAll("{id}", id) } : [];
  });
  return uniqueBy(tickets, ({ id }) => id);
}

// src/classify/clues.ts
function readClues(change, config) {
  const title = parseTitle(withoutTickets(headlineOf(change), config));
  const update = readUpdate(title, change);
  const byBot = change.authors[0]?.bot === true;
  const quotesUpstream = byBot && (update !== null || title.prefix?.category === "dependencies");
  const description = quotesUpstream ? [] : readDescription(change.body);
  const { configured, otherLabels } = configuredSigns(change.labels, title.scope, config);
  return {
    change,
    title,
    configured,
    labels: readLabels(otherLabels).map((sign) => ({ ...sign, name: `label ${sign.name}` })),
    boxes: tickedKinds(description),
    description,
    messages: quotesUpstream ? [] : change.messages,
    update
  };
}

// src/classify/words.ts
var FAMILIES = {
  mend: {
    fix: "fix bugfix hotfix correct repair resolve address workaround restore bug regression issue problem",
    failure: `crash panic leak hang deadlock race overflow underflow corrupt corruption segfault infinite freeze
      stuck flicker glitch oom npe exception error fail failure break broken lost lose`,
    wrong: `incorrect wrong invalid missing proper stale duplicate unexpected spurious mismatch accidentally
      erroneous inconsistent malformed false bad twice unintended bogus`,
    edge: "null nil undefined empty none zero negative nan edge nested trailing leading whitespace boundary"
  },
  behave: {
    guard: `prevent avoid ensure guard handle respect preserve honor honour escape sanitize ignore skip keep
      retain account tolerate reject stop reset clear close normalize propagate`,
    condition: "when if after before while during even unless until without only always never not no already",
    tell: "show display print log warn report message hint suggest improve better enhance friendly helpful"
  },
  extend: {
    add: "add introduce implement new create initial",
    offer: "support allow expose enable provide accept let offer permit export stabilize extend public",
    option: `option flag configurable customize custom ability api setting parameter param argument optional
      command method property attribute hook callback variant feature mode integration plugin endpoint widget
      provider backend trait constructor getter setter shortcut button metric specify opt experimental`
  },
  hasten: {
    speed: `faster fast speed speedup performance optimize optimise optimization perf slow efficient overhead
      quadratic latency throughput accelerate`,
    cost: `allocation allocate alloc preallocate memory cache lazy lazily reuse parallel parallelize cpu reduce
      copy clone memoize simd vectorize inline`
  },
  tidy: {
    refactor: `refactor cleanup clean simplify tidy reorganize restructure consolidate dedupe deduplicate unify
      rework rewrite streamline modernize`,
    move: "rename move extract split merge replace migrate switch convert port",
    dead: "unused dead unnecessary redundant obsolete useless unneeded leftover old legacy outdated",
    lint: `lint linter clippy format fmt rustfmt gofmt eslint prettier ruff mypy flake pylint style warning todo
      nit internal helper util private`
  },
  explain: {
    docs: "doc docs document docstring comment readme example guide javadoc rustdoc jsdoc godoc doxygen tutorial faq",
    prose: "typo clarify spelling grammar wording reword link mention explain note describe misspelling"
  },
  check: { test: "test flaky ci coverage workflow fixture benchmark bench nightly mock e2e unit suite" },
  remove: { drop: "remove drop delete" },
  update: { bump: "bump upgrade update dependency dep deps version pin latest lockfile" }
};
var TOKEN = /https?:\/\/\S+|`[^`]*`|(?<= )--?[a-z][\w-]+|#\d+|\w+(?:(?:\.|::)\w+)*(?:\(\))?/gi;
function stem(word) {
  if (word.length < 4) return word;
  const root = word.replace(/(?:ie[sd]|ing|ed|(?<!s)s|ly)$/, "").replace(/[ey]$/, "");
  return root.replace(/(.)\1$/, "$1").slice(0, 7);
}
var GROUPS = new Map(
  Object.entries(FAMILIES).flatMap(
    ([family, groups]) => Object.entries(groups).flatMap(
      ([group, words]) => words.split(/\s+/).map((word) => [stem(word), { family, group }])
    )
  )
);
var groupOf = (word) => GROUPS.get(word);
var wordsOf = (text) => (text.replace(/n['’]t\b/g, " not").match(TOKEN) ?? []).map(toWord);
function toWord(token) {
  if (/^`?-/.test(token)) return "FLAG";
  if (token.startsWith("#")) return "ISSUE";
  if (/^https?:/.test(token)) return "URL";
  if (/^v?\d/.test(token)) return token.includes(".") ? "VERSION" : "NUMBER";
  return /[`_.:(]|[a-z][A-Z]/.test(token) ? "CODE" : stem(token.toLowerCase());
}
var partsOf = (text) => (text.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(/[a-z]{2,}/g) ?? []).map(stem);

// src/classify/features.ts
var TITLE_LENGTH = 300;
var OPENING_LENGTH = 400;
var MOST_FILES = 30;
function featuresOf({ title, description, change }) {
  const sets = [
    [1, change.pr === null ? ["bias", "direct commit"] : ["bias"]],
    ...titleFeatures(title),
    ...descriptionFeatures(description),
    ...fileFeatures(change)
  ];
  const features = /* @__PURE__ */ new Map();
  for (const [strength, names] of sets) for (const name of names) features.set(name, strength);
  return features;
}
function spread(strength, falloff, prefix, words) {
  const names = unique(words).map((word) => `${prefix} ${word}`);
  return [strength / names.length ** falloff, names];
}
function titleFeatures({ text, scope }) {
  const bounded = text.slice(0, TITLE_LENGTH).replace(/(?!^)\b(?:clos|fix|resolv)e?[sd]? #\d.*/i, "");
  const words = wordsOf(bounded);
  const [first = "", ...others] = words;
  const opening = groupOf(first);
  const groups = words.flatMap((word) => groupOf(word) ?? []);
  const pairs = others.map((word, at) => `${words[at] ?? ""} ${word}`);
  const parts = partsOf(bounded).filter((part) => !words.includes(part));
  return [
    [0.8, [`first ${first}`]],
    [0.4, others.slice(0, 1).map((word) => `second ${word}`)],
    spread(0.8, 0.25, "title", words),
    spread(0.4, 0.25, "title", pairs),
    spread(0.5, 0.25, "name", parts),
    spread(0.5, 0, "title", partsOf(scope ?? "")),
    [0.6, opening ? [`first group ${opening.group}`, `first family ${opening.family}`] : []],
    [0.6, groups.flatMap(({ group, family }) => [`group ${group}`, `family ${family}`])],
    [0.4, groups.slice(opening ? 1 : 0).map(({ group }) => `groups ${opening?.group ?? "none"} ${group}`)]
  ];
}
function descriptionFeatures(description) {
  let opening = "";
  for (const { kind, source } of description) {
    if (opening.length >= OPENING_LENGTH) break;
    if (kind === "prose" && source !== "" && !BOX.test(source) && !isInstruction(source))
      opening += ` ${source}`;
  }
  const words = wordsOf(opening.slice(0, OPENING_LENGTH));
  const groups = words.flatMap((word) => groupOf(word) ?? []);
  return [
    spread(1, 0.5, "body", words),
    [0.25, groups.flatMap(({ group, family }) => [`body group ${group}`, `body family ${family}`])]
  ];
}
function fileFeatures({ files }) {
  if (files === null) return [[1, ["files unknown"]]];
  const seen = files.slice(0, MOST_FILES).map(({ path, status }) => ({ status, kind: fileKind(path) })).filter(({ kind }) => kind !== "changelog");
  const kinds = unique(seen.map(({ kind }) => kind)).sort();
  const countOf = (wanted) => seen.filter(({ kind }) => kind === wanted).length;
  const size = (count) => Math.ceil(Math.log2(count + 0.5));
  return [
    [0.4, seen.map(({ status, kind }) => `${status} ${kind}`)],
    [0.3, [`kinds ${kinds.join(" ")}`, `files ${size(seen.length)}`, `sources ${size(countOf("source"))}`]],
    [1, kinds.includes("source") ? [] : ["no source"]],
    ...kinds.map((kind) => [0.7 * countOf(kind) / seen.length, [`share ${kind}`]])
  ];
}

// src/classify/model.json
var model_default = {
  "added build": [12, -2, -4, 0, 11, -18],
  "added data": [8, 18, -10, 7, -15, -23],
  "added docs": [38, -47, -28, 34, -28, -36],
  "added lock": [21, -25, -5, -4, -6, 3],
  "added manifest": [22, 3, -5, -2, -7, -18],
  "added source": [50, -38, -6, -26, -19, -3],
  "added test": [29, 22, 6, -58, -38, -36],
  "added tooling": [-2, -28, -4, 2, -21, 25],
  bias: [8, 16, -41, -12, -59, 9],
  "body CODE": [8, 1, 28, -11, -25, -8],
  "body FLAG": [4, 20, -17, -4, -5, -13],
  "body ISSUE": [10, 12, -1, 18, -9, -54],
  "body NUMBER": [-25, -17, 24, 16, 22, 7],
  "body URL": [2, 13, -41, 1, -11, -4],
  "body VERSION": [-5, -16, 19, 9, 4, -6],
  "body a": [-16, -1, 5, -5, -30, 27],
  "body abilit": [19, -15, -1, -2, 0, -5],
  "body about": [19, -15, 16, 6, -4, -21],
  "body abstrac": [-13, -9, -4, -2, 0, 24],
  "body accept": [-17, 21, 3, -11, -1, 0],
  "body acros": [-15, 7, -2, -7, -7, 18],
  "body ad": [21, -39, -6, 13, -12, 12],
  "body add": [1, -3, -22, 2, -4, 12],
  "body additio": [-23, 16, -3, -13, -8, 19],
  "body addres": [21, 4, 3, -11, -4, -23],
  "body after": [10, 10, -1, -8, 1, -19],
  "body agent": [-4, 18, -3, -2, 0, -12],
  "body aggrega": [-15, 8, -3, 13, 0, -5],
  "body alias": [18, -15, 5, -3, -1, -6],
  "body all": [-9, 0, 12, -16, -6, 13],
  "body allocat": [-10, -12, 23, -2, 0, -1],
  "body allow": [11, 2, 9, -33, -8, -7],
  "body also": [-30, -4, -5, 9, 5, 25],
  "body alter": [14, -20, 3, -1, 0, 2],
  "body answer": [16, -12, -3, 0, 0, -2],
  "body anyth": [5, -23, 4, -1, 0, 16],
  "body ap": [21, 7, -12, -11, -2, -21],
  "body api": [32, -24, -23, -4, -8, 2],
  "body appl": [-4, 27, -9, -11, -1, -12],
  "body are": [-29, 16, 15, -9, 5, 4],
  "body arg": [-22, 4, -15, 0, -1, 18],
  "body around": [-8, 19, -3, -1, -2, -11],
  "body as": [5, -7, 20, -4, -3, -5],
  "body async": [2, 13, -1, 2, 0, -17],
  "body at": [11, -13, 17, 2, -6, -10],
  "body atomic": [1, 4, 14, -3, 0, -19],
  "body author": [6, -19, -1, -3, -1, 12],
  "body automat": [-7, -15, 6, -6, -4, 22],
  "body avoid": [-15, -22, 32, -12, 1, 9],
  "body back": [-21, 28, 0, 3, 8, -18],
  "body bar": [15, -10, 2, 8, 0, -16],
  "body basic": [22, -24, -3, 0, 0, -1],
  "body be": [-11, 5, 12, -24, -8, 15],
  "body been": [-12, -23, -6, 14, 10, 20],
  "body befor": [1, 25, 5, -16, -5, -25],
  "body behavio": [5, 11, -13, 16, -3, -24],
  "body behind": [23, -11, -3, -1, 0, -12],
  "body bench": [-12, -4, 18, 0, 0, -7],
  "body benchma": [-1, -29, 25, -7, -2, 7],
  "body binar": [-7, -3, 29, -11, -5, -11],
  "body blob": [15, 1, -1, -6, -1, -15],
  "body block": [6, -15, -6, -4, -1, 15],
  "body both": [7, 10, -2, 4, -3, -21],
  "body bottom": [14, -14, -1, -1, 0, 2],
  "body branch": [-14, 9, -5, -5, -7, 15],
  "body broken": [-5, -18, -3, 17, -3, 8],
  "body bug": [-13, 11, -6, -16, 2, 13],
  "body build": [2, -16, 19, -9, -8, 8],
  "body bulk": [-1, 15, -4, -2, 0, -12],
  "body bump": [-9, 17, -6, -14, 26, -22],
  "body but": [-10, 10, 12, -9, -18, 3],
  "body by": [-1, -25, 5, 13, -6, 15],
  "body byt": [-20, 6, 13, -2, -1, 4],
  "body cal": [-13, -4, 34, 2, -5, -12],
  "body calcula": [19, -4, -2, -1, 0, -15],
  "body callbac": [22, 3, 4, -8, 0, -22],
  "body caller": [-9, 20, -2, -2, 0, -10],
  "body captur": [19, -13, -4, 5, 0, -11],
  "body cargo": [0, 19, 12, 0, -2, -29],
  "body cas": [6, 9, 22, -14, -4, -26],
  "body cast": [-9, 25, -3, -4, -1, -16],
  "body catalog": [-2, -12, -5, -1, -1, 17],
  "body caus": [-10, 29, -4, -19, -1, -11],
  "body chain": [18, -15, 10, -4, 0, -10],
  "body chang": [5, -14, -5, -4, 1, 13],
  "body changel": [28, -21, -5, -4, -1, -6],
  "body check": [12, 12, -18, -13, -2, -10],
  "body chor": [-24, -14, 6, -4, -1, 32],
  "body ci": [-4, -1, -8, -16, -1, 13],
  "body clarif": [12, -11, -6, 16, -1, -15],
  "body clas": [-23, 5, 5, 2, -3, 14],
  "body clear": [19, -10, -7, 3, 7, -9],
  "body clip": [0, -15, 1, -5, -1, 16],
  "body clon": [-17, 3, 5, -3, 0, 12],
  "body clos": [4, 23, -16, -12, -26, -30],
  "body cmd": [-12, 2, -2, -2, 0, 15],
  "body cod": [-3, -28, -12, -7, 1, 37],
  "body collect": [23, -3, 5, -5, -1, -26],
  "body color": [17, 7, -3, -12, -2, -13],
  "body column": [12, 10, 0, 0, 2, -29],
  "body com": [-16, -2, 12, -3, -1, 8],
  "body comment": [7, -8, -17, -24, 2, 19],
  "body commit": [0, -16, 0, -1, -5, 18],
  "body compil": [-4, -20, 26, -4, -1, -3],
  "body compone": [5, -20, 2, -3, -1, 16],
  "body compres": [12, -23, -6, -1, 0, 16],
  "body conditi": [20, -10, -5, -9, 4, -4],
  "body config": [-16, 3, -6, -8, -1, 21],
  "body conflic": [18, -1, 0, -5, 0, -17],
  "body connect": [14, -14, 2, -7, 5, 0],
  "body conside": [17, -20, 7, 8, 0, -9],
  "body constan": [-13, 20, 4, -5, -1, -7],
  "body constra": [13, 4, -4, 1, -1, -18],
  "body control": [19, -2, -4, -4, -1, -11],
  "body convers": [-11, -13, -1, 6, 3, 17],
  "body convert": [-16, 19, -11, 0, -1, 5],
  "body copilot": [-12, 15, -4, 0, 0, -2],
  "body cor": [35, -15, -5, -9, 1, -16],
  "body could": [7, 9, 4, -2, -2, -19],
  "body cover": [-12, 27, 16, -1, 0, -34],
  "body crash": [-13, 26, -6, -3, -1, -8],
  "body crat": [-8, 19, 2, -5, 0, -11],
  "body credent": [-15, 19, -4, -1, 0, -1],
  "body cros": [-17, 14, -2, -3, 0, 5],
  "body dangl": [-10, 17, -2, -1, 0, -8],
  "body ddl": [-5, 21, -3, -2, 0, -12],
  "body de": [1, -15, 1, -1, 0, 11],
  "body decid": [-16, 20, 0, -3, 0, -6],
  "body declar": [-15, 24, -5, -3, -3, -3],
  "body default": [-4, 29, -22, 8, -7, -23],
  "body defin": [14, 7, -1, -4, -1, -19],
  "body dep": [-3, -10, 2, -7, 26, -13],
  "body depende": [-3, -21, 8, -17, 11, 17],
  "body depreca": [12, 0, -3, -16, -2, 1],
  "body describ": [-15, -3, 4, 17, 0, -4],
  "body detect": [-11, 25, -8, -14, 3, -4],
  "body detecti": [18, -6, 5, -6, -1, -15],
  "body dict": [14, -23, 8, 1, -1, 1],
  "body dir": [-8, -15, -4, 2, -1, 23],
  "body dispatc": [-5, -19, 9, 0, 0, 15],
  "body do": [12, -10, -5, -32, 2, 19],
  "body doc": [14, -24, -2, 32, 0, -29],
  "body docstr": [12, -27, -3, 9, -1, 11],
  "body docstri": [4, -21, -6, 26, 0, -12],
  "body documen": [-15, 1, -12, 31, -3, -20],
  "body don": [25, -7, 3, -6, -3, -18],
  "body downloa": [15, 10, -8, 3, -1, -23],
  "body driver": [-17, -11, -3, -5, -1, 31],
  "body drop": [-12, 8, 24, -14, 2, -14],
  "body duplica": [-14, -11, 14, 9, -4, 8],
  "body dynamic": [36, -14, 6, -1, -1, -31],
  "body each": [10, -13, 2, -15, -2, 12],
  "body eas": [-16, 7, 14, -2, -3, -2],
  "body easier": [6, -32, -2, -5, -2, 28],
  "body encod": [-11, 19, 7, -4, 4, -17],
  "body end": [9, 16, -17, -3, -1, -13],
  "body enhanc": [-23, 8, -2, -4, -3, 17],
  "body entit": [1, 27, -3, -5, -1, -29],
  "body entr": [-23, 26, -3, -11, -1, 4],
  "body environ": [6, 14, -11, 9, 0, -26],
  "body equal": [3, 14, 5, -1, 0, -23],
  "body error": [10, -25, -2, 10, -2, 15],
  "body etc": [-2, -24, 9, 1, -1, 17],
  "body even": [-36, 18, 4, 0, -1, 13],
  "body ever": [-30, 9, 22, 4, -1, -7],
  "body exampl": [8, -14, -4, 22, 8, -19],
  "body executi": [18, -9, -3, -3, 0, -6],
  "body exist": [20, -5, -14, -4, 5, -8],
  "body exit": [17, -14, -5, -3, 0, 3],
  "body expect": [-16, -1, -1, 0, -2, 17],
  "body expecta": [-11, 20, -3, 0, 0, -8],
  "body explain": [20, -17, 3, 1, 0, -7],
  "body export": [-20, 6, -6, -1, 0, 15],
  "body expos": [16, -35, 5, -8, 0, 14],
  "body expr": [34, -18, -9, -3, 0, -16],
  "body externa": [-14, -9, -5, -4, -1, 28],
  "body fail": [-14, 11, -12, -13, -9, 20],
  "body fallbac": [8, 15, -5, -8, 0, -16],
  "body family behave": [2, 18, 13, -24, -17, -8],
  "body family check": [1, -3, 1, -24, 2, 12],
  "body family explain": [5, -4, -5, 36, -6, -26],
  "body family extend": [19, -3, 1, -13, -3, -7],
  "body family hasten": [-11, -1, 33, -30, -10, 2],
  "body family mend": [-10, 41, -28, 11, -27, -26],
  "body family remove": [7, -6, 14, -21, 11, -1],
  "body family tidy": [10, -11, 8, -12, -23, 8],
  "body family update": [5, 0, -27, 13, 15, -9],
  "body favor": [-10, -9, 6, -8, 0, 17],
  "body feat": [41, -16, 3, -4, -1, -38],
  "body feel": [-9, 14, 7, 2, 0, -17],
  "body field": [-22, 20, 12, -5, -1, -3],
  "body first": [17, -21, -5, 5, -2, 5],
  "body fix": [-7, 30, -26, 15, -16, -38],
  "body fixtur": [-18, 13, -5, -2, 1, 7],
  "body flatten": [25, -14, -3, -2, -3, -11],
  "body follow": [11, -18, -13, 12, -5, 10],
  "body format": [14, 2, 0, -4, -5, -14],
  "body fram": [0, 20, -8, -2, -1, -13],
  "body functio": [7, -21, -9, 14, 5, 6],
  "body further": [-9, -13, -3, 6, 0, 16],
  "body futur": [-16, -6, 3, -5, -2, 25],
  "body fuz": [-14, -4, -3, 0, 0, 19],
  "body generat": [1, -14, 1, -14, -11, 24],
  "body getter": [1, 16, -4, -1, 0, -15],
  "body go": [-6, 2, 30, -20, -5, -7],
  "body googl": [18, -3, -1, -4, 2, -14],
  "body group": [14, -23, 10, 0, 3, -1],
  "body group add": [16, -15, -1, -17, -7, 12],
  "body group bump": [5, 0, -27, 13, 15, -9],
  "body group condition": [5, 21, 13, -24, -18, -19],
  "body group cost": [-8, -3, 21, -16, -1, 4],
  "body group dead": [-7, -2, 22, 0, -3, -5],
  "body group docs": [8, -32, -20, 62, 3, -30],
  "body group drop": [7, -6, 14, -21, 11, -1],
  "body group failure": [-1, 4, -38, 9, -12, 10],
  "body group fix": [-4, 35, -25, -1, -4, -27],
  "body group guard": [14, 20, 1, -48, 3, -18],
  "body group lint": [7, -7, -17, -14, -11, 16],
  "body group move": [-5, -12, 19, 8, -5, 5],
  "body group offer": [31, -23, 1, -32, 5, 5],
  "body group option": [17, -4, 4, -5, -2, -13],
  "body group refactor": [10, -1, 2, -39, -18, 7],
  "body group speed": [-17, -5, 43, -28, -12, -3],
  "body group tell": [13, -3, -19, -8, -11, 8],
  "body group test": [1, -3, 1, -24, 2, 12],
  "body group wrong": [-18, 7, -6, 27, -1, -8],
  "body guard": [-14, 26, -6, -1, -1, -9],
  "body hack": [-4, 16, -4, -1, 0, -11],
  "body happen": [23, -8, -5, -6, -1, -5],
  "body hav": [14, -10, 1, -9, -13, 6],
  "body help": [-2, 10, 11, 4, -1, -24],
  "body helper": [-6, -14, 5, -5, -1, 19],
  "body her": [0, -17, 6, -20, -10, 29],
  "body hint": [10, -17, -10, 9, 0, 6],
  "body hold": [-7, -17, 6, -4, 4, 19],
  "body honor": [-20, 20, -2, -1, 0, 1],
  "body hook": [-12, -1, 4, -5, -1, 15],
  "body how": [11, -8, -7, 22, -1, -19],
  "body i": [16, -7, -1, 15, -18, -18],
  "body identif": [-12, 30, 1, -7, -1, -21],
  "body ignor": [-4, 1, -13, -11, 2, 15],
  "body imag": [-8, -2, -2, 23, -9, -9],
  "body immedia": [-15, 14, 3, -1, 0, -2],
  "body impl": [26, -25, 2, -3, -1, -4],
  "body impleme": [39, -28, 13, -25, -3, -14],
  "body import": [6, -16, -18, -3, 3, 19],
  "body in": [-40, 6, 16, 17, 3, 11],
  "body incorre": [-18, 10, 2, 8, 0, -7],
  "body increas": [4, -18, 8, -8, -2, 14],
  "body index": [1, 27, -25, -9, -1, -10],
  "body initial": [16, -18, -7, -14, -2, 14],
  "body insid": [-3, 27, -5, -6, 3, -22],
  "body instal": [24, -15, -1, -6, -3, -4],
  "body instruc": [-2, -11, -4, -3, 0, 16],
  "body integer": [-12, 18, -2, 0, 0, -5],
  "body integra": [-15, 17, -1, 11, -1, -8],
  "body interna": [-14, -15, -3, 4, -1, 24],
  "body into": [-4, -11, -6, -2, -4, 21],
  "body introdu": [-8, -5, 8, -21, -1, 16],
  "body invalid": [-19, 0, 2, -5, -1, 19],
  "body investi": [16, -17, 4, -2, 0, -2],
  "body issu": [-25, 10, -2, -5, -4, 19],
  "body it": [0, 5, -23, 3, -13, 6],
  "body item": [8, 13, -6, 1, -1, -21],
  "body its": [-13, 31, 3, -4, 2, -24],
  "body json": [12, 7, -12, -17, 4, -4],
  "body just": [-9, 24, 3, 12, -2, -35],
  "body key": [6, 16, -4, -15, 3, -17],
  "body label": [6, -14, 21, -3, -1, -13],
  "body larg": [3, -22, 6, -2, 0, 15],
  "body last": [20, -14, -1, 2, -1, -7],
  "body latest": [-9, -12, -4, -4, 14, 9],
  "body layer": [22, -9, -2, -3, 0, -12],
  "body let": [25, -4, 1, -5, 11, -30],
  "body lib": [-5, -12, -4, -3, -1, 20],
  "body lint": [15, -8, -21, -4, 1, 3],
  "body linux": [16, -17, 9, -6, -3, 2],
  "body list": [6, 13, 3, -11, -4, -15],
  "body literal": [-19, 10, 4, -2, 7, -1],
  "body ll": [9, -22, -3, 3, -2, 16],
  "body local": [-18, -6, 7, 3, 3, 16],
  "body log": [3, -15, -3, -28, -4, 28],
  "body logic": [-1, -20, -2, -10, -1, 28],
  "body long": [0, 14, 5, -8, -1, -14],
  "body lookup": [5, -23, 28, -1, 0, -14],
  "body loop": [-6, -12, 19, 0, -1, -2],
  "body mad": [-20, 10, -2, 3, -1, 10],
  "body mak": [-11, -11, 20, -8, -14, 15],
  "body manag": [-4, -13, -4, -4, 8, 14],
  "body map": [14, -26, 13, -10, -2, 6],
  "body match": [13, 4, -6, 2, 5, -22],
  "body materia": [-11, 22, -2, -1, 0, -14],
  "body may": [-5, 13, -2, 8, -3, -15],
  "body me": [19, -10, -4, -2, 0, -5],
  "body menu": [-4, 32, -4, -5, 0, -29],
  "body merg": [34, -13, 15, -1, 4, -42],
  "body messag": [16, -4, -3, 13, -1, -26],
  "body metadat": [-8, 26, -7, 0, -1, -16],
  "body metric": [-12, -10, 3, -9, 3, 22],
  "body migrat": [-14, -4, 0, -2, -1, 21],
  "body migrati": [-2, 23, -11, 5, 0, -19],
  "body minor": [13, -23, 2, 5, -1, 4],
  "body mis": [-3, -6, -15, 27, -4, -4],
  "body modif": [-24, 14, -1, 3, -2, 6],
  "body modul": [11, -20, -12, -6, -9, 20],
  "body mor": [15, -10, 26, -7, -9, -12],
  "body mov": [-1, -20, 7, -3, -3, 13],
  "body multipl": [29, -16, -4, -5, 2, -11],
  "body must": [-21, 16, -6, 8, -1, 1],
  "body my": [21, -4, 0, -14, -2, -7],
  "body n": [-24, -11, 12, 1, -4, 24],
  "body namespa": [-17, -9, 3, 0, 0, 21],
  "body nativ": [27, 0, 2, 0, -3, -27],
  "body navigat": [13, -20, -2, 1, -1, 10],
  "body never": [-30, 14, 3, -8, 1, 12],
  "body nic": [14, -23, 2, 6, 4, -1],
  "body non": [-19, -3, -16, 14, 1, 15],
  "body not": [-7, 23, 12, -22, 0, -15],
  "body notific": [26, -9, -2, -5, -1, -13],
  "body now": [17, -12, 2, -6, 9, -6],
  "body number": [4, -24, 12, -5, -1, 14],
  "body obsolet": [-4, 16, -2, 8, 1, -19],
  "body of": [14, -11, 5, -28, -9, 14],
  "body off": [-18, 15, 5, 2, -5, -3],
  "body offset": [-9, 19, -1, 0, 0, -13],
  "body on": [8, 22, -4, -17, 0, -22],
  "body onc": [-7, -12, 15, -5, 0, 10],
  "body one": [20, -19, -9, -1, -1, 6],
  "body option": [21, -32, 0, 13, -2, 2],
  "body or": [13, 19, 2, -25, -5, -20],
  "body order": [-24, 16, 1, -16, -2, 15],
  "body origina": [-8, 15, 9, 3, 0, -19],
  "body our": [-16, 23, 2, -8, -1, -5],
  "body out": [3, -19, -14, 12, -6, 21],
  "body outsid": [21, -15, -1, 4, 0, -9],
  "body over": [6, -17, 17, 5, 2, -11],
  "body oversig": [-15, 21, -2, -3, 0, -3],
  "body own": [-9, 22, -4, 3, -2, -11],
  "body packag": [-12, 14, 14, -24, 12, -7],
  "body pag": [-8, 3, 0, 27, -3, -23],
  "body panda": [-23, 1, -4, 8, 9, 8],
  "body param": [15, -14, -4, -3, 0, 3],
  "body pars": [8, 12, 18, -16, -1, -32],
  "body part": [13, 6, 5, 8, 1, -39],
  "body partial": [6, 26, -5, -2, -1, -32],
  "body patch": [-31, -6, -19, -14, -5, 42],
  "body path": [-2, 18, -2, -9, -3, -12],
  "body payload": [11, 2, 1, 0, 0, -16],
  "body per": [21, -7, -3, -1, -2, -14],
  "body perf": [-15, -28, 45, -4, -2, -27],
  "body perform": [-22, -11, 8, -8, -2, 26],
  "body permiss": [-2, 19, -3, -2, 0, -16],
  "body plugin": [-8, -32, 4, 0, 1, 30],
  "body polic": [12, 14, -3, 1, -1, -28],
  "body port": [-1, 5, -3, 13, 1, -18],
  "body possibl": [25, -11, 7, -14, -1, -13],
  "body post": [-3, -20, -3, 18, -4, 4],
  "body pr": [-25, -17, -11, -12, -9, 53],
  "body prefer": [16, -27, 8, -2, 0, 6],
  "body prefix": [19, -12, -8, -5, -1, -1],
  "body preload": [15, -15, 9, -1, 0, -8],
  "body preserv": [-2, 19, 2, -3, -1, -20],
  "body prevent": [17, -3, -1, -2, -4, -10],
  "body primar": [3, 14, 0, -3, 3, -19],
  "body print": [-20, 31, -11, 5, 0, -12],
  "body probab": [-4, -19, 3, -9, -7, 29],
  "body procedu": [21, -23, -3, -1, 0, 1],
  "body proces": [16, 2, 7, -7, 3, -23],
  "body process": [-1, -14, -2, 15, -4, 0],
  "body produc": [-11, 21, -11, -6, -1, 2],
  "body profil": [12, -27, 8, -3, 2, 8],
  "body prometh": [13, -1, 6, -2, -1, -22],
  "body propert": [7, 16, -3, -2, 3, -26],
  "body provid": [13, -12, -18, -16, 5, 10],
  "body public": [-9, -18, -6, -1, -1, 29],
  "body queu": [-3, 17, -1, -1, 0, -13],
  "body quit": [-14, -13, -3, 5, -1, 21],
  "body rais": [-8, -20, -5, 2, 5, 25],
  "body raw": [-30, 11, 0, 4, 0, 13],
  "body re": [-31, 23, -5, -6, 8, 3],
  "body real": [-18, 15, 1, 8, -1, -9],
  "body reason": [1, -11, -8, -7, 2, 18],
  "body rebas": [39, -34, -4, -2, -1, -10],
  "body record": [8, 22, 1, -7, 0, -34],
  "body recursi": [-17, 14, 7, -1, 0, -4],
  "body redact": [-26, 14, 6, -1, 0, 6],
  "body redunda": [1, -6, 29, -9, -1, -21],
  "body ref": [10, 7, -5, -14, 8, -28],
  "body refacto": [-8, -9, -7, -13, -3, 26],
  "body referen": [7, -22, -1, 20, -4, 0],
  "body refin": [13, -17, -5, -2, 0, 5],
  "body region": [29, 7, -18, -10, -2, -27],
  "body regress": [-15, 17, 0, -4, 2, -3],
  "body reject": [-26, 38, 3, -3, -1, -16],
  "body relat": [0, -33, 8, -7, -4, 30],
  "body relatio": [11, 1, 9, -6, -1, -19],
  "body remot": [4, 14, 1, -4, -1, -21],
  "body remov": [14, -13, 8, -16, 14, -2],
  "body rendere": [9, -22, 2, -4, -1, 13],
  "body repeat": [-22, 10, 3, -2, -1, 8],
  "body replac": [-29, -20, 15, -4, -6, 34],
  "body repo": [-9, -9, -3, -3, -1, 21],
  "body represe": [14, -1, 1, -3, 0, -12],
  "body require": [-4, 16, 4, -5, -1, -13],
  "body reset": [15, -23, -5, -1, 0, 14],
  "body resolv": [5, -18, -5, -5, -1, 15],
  "body result": [6, 2, 13, 8, -3, -24],
  "body retriev": [-17, -1, 5, -1, 0, 15],
  "body return": [-13, 7, -18, 7, -3, 11],
  "body revert": [-30, 22, 7, 6, -3, -6],
  "body review": [18, -10, 13, 0, 2, -22],
  "body rework": [-1, 17, -2, -1, 0, -14],
  "body rout": [33, -4, -9, 6, -1, -35],
  "body row": [-9, 36, -5, -7, 0, -25],
  "body rpc": [1, 12, -1, 6, 0, -16],
  "body run": [-9, -9, 6, -8, -4, 20],
  "body runner": [-14, -2, -1, 0, 0, 16],
  "body runtim": [-15, -17, -8, -2, 3, 32],
  "body rust": [-11, 22, -4, -4, -1, -7],
  "body s": [-11, -15, 11, 1, 5, 17],
  "body sav": [-12, 17, -4, -1, 0, 0],
  "body schema": [-8, 14, -7, -18, -4, 10],
  "body section": [-20, 8, -3, -1, -1, 12],
  "body see": [-6, -16, 5, 24, -1, -3],
  "body seem": [-1, 13, 1, -3, 7, -19],
  "body sequenc": [-17, -4, 6, -3, 0, 15],
  "body ser": [4, -26, 4, -2, -1, 16],
  "body seriali": [1, 19, -5, -4, 0, -14],
  "body serv": [0, 8, -3, 13, 0, -20],
  "body setter": [19, -11, -1, 0, 0, -10],
  "body setting": [-17, 13, 2, -3, -2, 5],
  "body setup": [9, -20, 2, -2, -1, 10],
  "body shadow": [13, 3, -2, -1, 0, -15],
  "body ship": [-5, -9, -2, -2, 0, 17],
  "body should": [-23, 10, 12, 3, -5, -1],
  "body shown": [-14, 21, -2, -5, 0, -2],
  "body silent": [-16, 27, -6, -2, 0, -9],
  "body simplif": [8, -6, -2, -18, -4, 11],
  "body sinc": [-24, 2, 2, 5, 0, 11],
  "body situati": [3, -17, 2, 0, 0, 12],
  "body siz": [15, -30, 28, -5, -1, -11],
  "body smal": [7, -28, 13, 7, -2, 5],
  "body snapsho": [11, -21, 9, 4, -1, 2],
  "body so": [-31, 43, 3, 0, 6, -28],
  "body som": [-8, -14, 0, -3, -4, 31],
  "body sourc": [12, -20, -8, 7, -2, 10],
  "body span": [6, 16, -3, -5, 0, -17],
  "body spec": [14, -15, -3, 4, -3, 3],
  "body special": [27, -16, -6, 4, 0, -12],
  "body sql": [5, 16, -3, -5, -2, -16],
  "body stag": [-11, 14, -3, 7, 0, -8],
  "body standal": [-22, 0, -5, -1, 0, 21],
  "body stil": [-6, 29, 0, -13, 1, -23],
  "body str": [-17, 25, -14, 5, 5, -6],
  "body strateg": [-1, 18, -4, -1, 0, -15],
  "body subclas": [-8, -15, -2, -1, 0, 23],
  "body subquer": [-2, 17, -5, -1, 0, -14],
  "body support": [21, -15, -3, 0, 1, -7],
  "body sur": [-11, 16, -12, 2, -6, 2],
  "body system": [-1, 25, -6, -7, 0, -22],
  "body t": [-18, 12, -4, -6, 4, 11],
  "body tabl": [30, -13, -10, -5, 1, -12],
  "body tak": [-10, 4, 16, 18, -2, -27],
  "body target": [-20, 12, -2, -3, -6, 14],
  "body test": [-1, 15, -17, -22, 2, 0],
  "body that": [-16, 19, -8, 16, 1, -16],
  "body their": [-22, 10, -6, 8, -2, 10],
  "body them": [-10, 18, 4, -16, 0, -4],
  "body thi": [-10, 6, 15, -27, 7, 10],
  "body think": [3, 17, -10, -1, -3, -15],
  "body thos": [-26, 22, 12, -8, -2, -4],
  "body though": [-20, 17, 3, -1, -1, 3],
  "body thread": [-14, -6, 18, -11, -1, 10],
  "body tim": [-8, -23, 25, -2, -3, 13],
  "body to": [1, -13, -5, -10, -8, 24],
  "body trac": [-3, -26, 2, -4, 0, 25],
  "body transit": [13, -20, -3, -3, 7, 6],
  "body treat": [-10, 16, 5, -3, 0, -11],
  "body trigger": [-16, 1, 0, -3, -1, 14],
  "body two": [-38, 18, 9, 2, 13, 0],
  "body typ": [1, 12, 6, -29, -1, -1],
  "body u": [20, -16, -2, -1, 3, -6],
  "body ui": [19, -4, -1, -2, 0, -15],
  "body underst": [-14, 0, -2, -7, -1, 19],
  "body unif": [-24, 7, -4, 2, -1, 18],
  "body unit": [-15, 31, 2, 2, 7, -21],
  "body unneces": [-17, -10, 14, -2, -5, 14],
  "body updat": [5, -5, -18, 24, -23, -2],
  "body upgrad": [-16, 14, 5, -2, 1, -5],
  "body upstrea": [-25, 5, -8, -5, -2, 22],
  "body url": [10, 7, 4, -8, -1, -18],
  "body us": [-9, 11, 18, -21, -18, 5],
  "body use": [19, -30, 1, -18, 1, 19],
  "body useful": [22, -23, 8, -2, -1, -7],
  "body user": [8, 20, -23, 7, -3, -22],
  "body util": [-17, 15, 5, -1, 0, -4],
  "body validat": [-11, 35, -9, -7, -3, -22],
  "body valu": [-19, 28, -7, -14, -4, 4],
  "body variant": [12, -16, 4, -9, 0, 7],
  "body ve": [19, -11, 5, 5, -1, -15],
  "body version": [-12, 5, -9, -17, 8, 10],
  "body via": [34, -14, -2, -2, 4, -22],
  "body visibil": [-14, -3, -1, 1, 0, 15],
  "body w": [-4, -13, -1, -3, 6, 15],
  "body wait": [24, -33, 20, -5, -1, -8],
  "body warn": [7, 20, -7, -9, -1, -21],
  "body was": [-34, 36, 1, 0, -12, -11],
  "body watcher": [-17, -5, 3, 0, 0, 13],
  "body we": [-31, 9, 7, -1, -5, 19],
  "body weight": [16, -30, 2, -3, 0, 15],
  "body what": [-17, 14, -9, 4, 4, -1],
  "body wheel": [0, 15, -13, 3, 0, -7],
  "body wher": [-14, 17, -3, -7, -2, 3],
  "body which": [-6, 14, 3, 4, 3, -14],
  "body whil": [-14, 16, 11, 2, -4, -15],
  "body width": [-1, -1, -2, 13, 0, -15],
  "body wil": [5, -3, 0, -28, -5, 19],
  "body window": [-1, 35, -9, -10, -7, -24],
  "body with": [0, 26, 1, -20, -17, -15],
  "body workflo": [1, -24, -1, -7, -2, 25],
  "body writ": [-1, 10, -25, -6, -1, 10],
  "body you": [42, -27, -4, 1, -2, -21],
  "direct commit": [-16, -6, -32, -12, -22, 33],
  "family behave": [-2, 18, 15, -18, -63, -5],
  "family check": [-22, -23, -48, -14, 14, 35],
  "family explain": [-46, -38, -39, 73, -29, -17],
  "family extend": [9, 7, -18, -5, -38, -3],
  "family hasten": [-18, -17, 58, -36, -54, -7],
  "family mend": [-22, 29, -38, 8, -18, -9],
  "family tidy": [-22, -6, 7, 0, -9, 20],
  "family update": [-10, -5, -23, -8, 30, -3],
  "files -1": [22, 3, -2, -16, -9, -9],
  "files 1": [-29, 19, -2, 3, -25, 7],
  "files 2": [-1, 18, -17, -3, -4, -6],
  "files 4": [3, -13, 7, -14, -5, 14],
  "files 5": [10, -71, -12, 20, 13, 36],
  "files unknown": [14, 18, -32, -20, -32, -7],
  "first CODE": [15, 6, -16, -34, -9, -5],
  "first abstrac": [-27, -20, -3, -7, 0, 33],
  "first account": [-7, 20, -7, -1, 0, -11],
  "first ad": [42, -61, -26, 29, -12, -23],
  "first add": [2, -14, -28, 8, -30, 10],
  "first addres": [-6, -13, -3, -9, 0, 20],
  "first adjust": [-19, 39, -10, -16, -15, -15],
  "first align": [-22, -8, -26, 6, -8, 26],
  "first allocat": [-12, 3, -13, -1, 0, 15],
  "first allow": [18, 1, -10, -63, -25, -10],
  "first alwa": [1, 13, -41, -19, -2, -1],
  "first ap": [-9, 13, -27, -12, -3, 5],
  "first append": [-22, 15, -4, -2, 0, 0],
  "first assert": [-6, -17, -1, -3, 0, 21],
  "first auto": [14, -26, -16, -25, -6, 27],
  "first automat": [17, -15, 4, -11, -3, -10],
  "first avoid": [-28, -18, 40, -23, -12, 6],
  "first basic": [26, -19, -2, -2, -1, -17],
  "first be": [-20, -17, -15, 8, -1, 22],
  "first better": [-13, 4, -19, 14, -3, -2],
  "first bind": [-1, 13, -5, -4, 0, -15],
  "first break": [12, -19, -1, -5, 0, 7],
  "first build": [5, 11, 15, -15, -9, -25],
  "first bump": [-25, -18, -24, -49, 29, 11],
  "first cach": [10, -23, 22, -2, -7, -27],
  "first cal": [-4, 28, -8, -5, 0, -22],
  "first car": [-7, 20, -3, -3, 0, -15],
  "first cargo": [-18, 33, -4, -9, -2, -26],
  "first catch": [-4, -15, -2, 7, -1, 14],
  "first central": [-29, -29, -6, -12, -1, 42],
  "first chang": [-14, -25, -28, 0, -7, 37],
  "first check": [5, 19, -27, -27, -4, -14],
  "first chunk": [-17, 10, 9, 0, 0, -8],
  "first clarif": [-15, -38, -23, 16, -6, 18],
  "first clean": [-12, 9, -20, 9, 4, -7],
  "first cleanup": [-18, 8, -19, -11, -5, 8],
  "first clip": [-14, -6, -1, -9, -1, 17],
  "first clos": [-13, 27, -5, -2, 0, -14],
  "first coerc": [-16, 23, -4, -2, 0, -10],
  "first collect": [3, -1, 3, 10, -2, -26],
  "first comment": [-6, 15, -1, -26, -1, 14],
  "first compact": [18, -10, -1, -1, 0, -14],
  "first compar": [-12, 19, -3, -1, 0, -7],
  "first compati": [-2, 19, -3, -5, -1, -21],
  "first compil": [5, 21, -9, -7, -2, -29],
  "first complet": [11, 2, -3, -18, -2, 0],
  "first configu": [-34, 5, -3, -10, 0, 26],
  "first conside": [-17, 14, -4, -2, 0, 0],
  "first consoli": [-21, -26, 1, -21, -9, 39],
  "first constra": [23, -16, -3, -7, 0, -16],
  "first convert": [12, 8, -23, 1, -7, -17],
  "first cop": [-6, 19, -13, 3, -1, -14],
  "first correct": [-38, -1, -9, 10, -5, 3],
  "first count": [14, 5, -12, -2, -2, -18],
  "first cover": [-11, -20, -6, 0, -1, 24],
  "first crash": [-12, 33, -2, -2, 0, -26],
  "first cros": [-8, -16, -2, 26, 0, -21],
  "first custom": [-6, 10, -3, 9, 0, -22],
  "first de": [-3, 13, 10, -6, -5, -23],
  "first debug": [2, -20, -3, -2, 0, 16],
  "first decoupl": [-7, -3, -7, -19, -1, 21],
  "first dedup": [-17, 19, -13, -8, -3, -2],
  "first default": [9, 8, -16, -30, 12, -15],
  "first defer": [-14, -1, 14, -5, -2, -1],
  "first defin": [12, -31, -6, 1, -5, 11],
  "first dela": [12, -19, -12, -4, 0, 15],
  "first depreca": [-22, 18, -20, -16, -8, 9],
  "first detect": [32, -14, -10, -13, -1, -27],
  "first disabl": [-16, -6, 13, -8, 4, 7],
  "first disallo": [-4, 16, 4, -9, -2, -21],
  "first displa": [18, -3, -6, -4, 0, -23],
  "first do": [-8, 13, 11, -45, -16, 7],
  "first doc": [-6, 0, -2, -23, 0, 23],
  "first documen": [-25, -33, -8, 34, -6, -5],
  "first dont": [-27, 9, 7, 11, -3, -13],
  "first drop": [-21, -4, 13, -15, 14, 6],
  "first duplica": [-8, 18, -1, -4, 0, -9],
  "first enabl": [-5, -30, 14, -26, 13, 23],
  "first enforc": [-35, 12, -9, -8, -2, 16],
  "first ensur": [-26, 16, -65, 0, -11, 6],
  "first error": [18, -17, -2, -12, -2, 3],
  "first escap": [-4, -7, -18, 15, 0, -3],
  "first exampl": [15, 14, 0, -26, -3, -1],
  "first experim": [8, -10, -3, 11, 0, -18],
  "first explici": [0, -3, -19, 11, -2, 3],
  "first expos": [11, -23, -17, -21, -3, 13],
  "first extend": [-19, -27, 11, 11, 0, 21],
  "first extract": [19, -22, -16, -25, -7, 9],
  "first fail": [-5, -9, -3, -3, -1, 18],
  "first fal": [14, 0, -7, -8, -3, -16],
  "first family behave": [-10, 4, 13, 3, -51, -2],
  "first family check": [-28, 20, -4, -12, -15, -2],
  "first family explain": [-44, -14, -39, 18, -8, 15],
  "first family extend": [29, -22, -25, 0, -24, -2],
  "first family hasten": [-12, -35, 38, -29, -23, 12],
  "first family mend": [-17, 13, -43, 7, -21, 0],
  "first family remove": [-31, -7, 3, -10, 6, 24],
  "first family tidy": [-17, -21, -4, -2, 7, 25],
  "first family update": [-19, -23, -31, 13, 24, 6],
  "first fil": [-5, -4, -4, 22, 0, -28],
  "first filter": [-16, -10, 17, -8, -1, 11],
  "first fix": [-42, -1, -28, 17, -13, 10],
  "first fixup": [10, -23, -5, -15, -2, 23],
  "first flush": [21, -19, -2, 5, 0, -12],
  "first forc": [-27, 39, -6, -5, -1, -20],
  "first format": [-22, -4, -7, -6, -2, 21],
  "first ful": [-11, -10, -4, -10, -5, 21],
  "first general": [3, -27, -11, -17, 0, 26],
  "first generat": [-1, -3, -25, 13, -6, -5],
  "first get": [-24, 1, 3, -10, 0, 15],
  "first giv": [1, 2, -9, -19, 0, 9],
  "first go": [1, -24, -1, -22, 1, 19],
  "first group": [-13, -20, -8, 2, 16, 8],
  "first group add": [17, -24, -8, 11, -23, -3],
  "first group bump": [-19, -23, -31, 13, 24, 6],
  "first group condition": [-5, 10, 0, -48, -4, 3],
  "first group cost": [-10, -14, 18, -18, -15, 11],
  "first group dead": [-8, 26, -2, -2, 0, -22],
  "first group drop": [-31, -7, 3, -10, 6, 24],
  "first group edge": [-2, 21, -2, -5, -1, -25],
  "first group failure": [15, 6, -9, -20, -3, -15],
  "first group fix": [-28, 1, -35, 14, -16, 10],
  "first group guard": [-18, 13, 18, -16, -29, -5],
  "first group lint": [20, -1, -27, -3, -12, -8],
  "first group move": [-18, -25, 4, 3, 19, 18],
  "first group offer": [27, -6, -14, -47, 1, -8],
  "first group option": [-22, -7, -16, 17, -10, 16],
  "first group prose": [-37, -16, -32, 18, -1, 11],
  "first group refactor": [-16, -10, -4, -6, -16, 23],
  "first group speed": [-6, -33, 31, -25, -8, 3],
  "first group tell": [8, -20, -4, 19, -20, -2],
  "first group test": [-28, 20, -4, -12, -15, -2],
  "first group wrong": [-12, 36, -4, -30, -6, -13],
  "first guard": [-11, 27, -7, -2, 0, -16],
  "first handl": [-3, 32, -43, -22, -4, -20],
  "first harden": [-20, 22, -4, -1, 0, -12],
  "first hav": [-16, -4, 13, 6, 0, -11],
  "first hid": [-33, 20, -11, 15, -1, -22],
  "first hint": [3, -27, 10, 14, 0, -12],
  "first hoist": [14, -18, 5, -5, 0, 0],
  "first honor": [-21, 47, -4, -5, 0, -31],
  "first ignor": [-7, -3, -17, -4, -5, 15],
  "first impl": [54, -43, -19, -17, -1, -29],
  "first impleme": [45, -26, 7, -53, 5, -31],
  "first implici": [14, 2, -5, -13, -1, -17],
  "first import": [18, 13, -7, -9, -2, -41],
  "first improv": [-20, -8, 17, 14, -18, -1],
  "first improve": [-6, -26, -11, 22, -6, 0],
  "first includ": [0, 8, -36, 8, 2, -16],
  "first incorre": [-15, 30, -2, -5, -1, -18],
  "first increas": [-25, -6, -6, -9, -1, 23],
  "first infer": [20, 3, -9, -12, -1, -30],
  "first initial": [8, 12, 9, -15, -1, -25],
  "first inlin": [-23, 2, -18, -9, -5, 32],
  "first instal": [-3, -5, -4, -12, -7, 18],
  "first integra": [-5, -15, -1, -4, -1, 16],
  "first interna": [-12, -10, -2, -1, 0, 17],
  "first introdu": [-1, -38, 9, 21, -2, -1],
  "first isolat": [2, -25, -5, -11, -4, 23],
  "first laz": [24, -34, -18, -8, -1, 9],
  "first lazi": [-7, 26, -17, -2, 0, -19],
  "first lint": [-17, 35, -3, -27, -4, -15],
  "first list": [5, 12, -3, 3, -3, -26],
  "first log": [15, -7, -19, -11, -1, 0],
  "first maintai": [-20, 22, -1, 9, -4, -20],
  "first mak": [0, -1, -12, -17, -12, 11],
  "first manual": [7, 3, -5, 5, -4, -23],
  "first mark": [27, -26, -13, 0, -6, -1],
  "first match": [-20, 22, -10, -15, -2, -5],
  "first mention": [-5, -15, -2, 24, 0, -13],
  "first minimiz": [-15, -20, 17, -2, 0, 8],
  "first minor": [-23, -19, 7, -8, -2, 30],
  "first mis": [1, 24, -2, -10, -1, -33],
  "first moderni": [-6, 28, -5, -3, -1, -25],
  "first modif": [-13, -13, -8, -1, -2, 19],
  "first mor": [0, -27, 2, 13, -5, 13],
  "first nam": [-3, -11, -7, -8, -1, 18],
  "first nativ": [18, -8, -12, -1, 0, -10],
  "first nest": [-11, 19, -1, -2, 0, -12],
  "first new": [12, -13, 10, 4, -1, -32],
  "first no": [-24, 8, 7, -2, 0, -2],
  "first normali": [-15, -15, -10, -2, 0, 28],
  "first omit": [-25, 15, -3, -2, 0, 7],
  "first on": [-23, 9, 9, -32, -2, 4],
  "first open": [16, 4, -5, -13, -1, -22],
  "first opt": [18, -13, -1, -3, 0, -9],
  "first optimiz": [-4, -28, 23, -16, -6, 2],
  "first optiona": [13, -23, -4, -4, 0, 14],
  "first order": [13, -14, -3, -3, 0, 4],
  "first organiz": [1, -17, -1, -12, -1, 19],
  "first output": [-1, 17, -6, -10, 0, -10],
  "first overrid": [13, 8, -10, -10, -1, -27],
  "first packag": [-3, 25, -3, -16, -1, -19],
  "first pars": [15, 10, 1, -14, -6, -48],
  "first pas": [15, 6, -11, -38, -7, -14],
  "first per": [25, -20, -3, -6, 0, -9],
  "first perform": [6, -16, -1, -2, 0, 11],
  "first point": [-9, -15, -8, 16, 9, -10],
  "first polish": [-10, -21, -3, 13, 0, 9],
  "first port": [15, 5, -4, -6, -7, -17],
  "first potenti": [-8, 26, -2, -3, -2, -23],
  "first pre": [2, -22, 7, -19, -2, 27],
  "first prefer": [-34, 3, 13, -2, -2, 5],
  "first prefix": [14, -13, -2, -3, -1, 0],
  "first prepar": [-7, -21, -3, -9, -1, 23],
  "first preserv": [-10, 29, -17, -7, -1, -21],
  "first prevent": [15, 8, 0, -14, -1, -36],
  "first print": [-26, 9, -14, -17, -1, 15],
  "first priorit": [-10, 17, -1, -1, 0, -9],
  "first project": [20, -11, -2, -2, -1, -17],
  "first promot": [22, -9, -2, -9, -8, -14],
  "first propaga": [18, -12, -17, -4, 0, -1],
  "first protect": [-18, 20, -2, -4, 0, -2],
  "first provid": [7, -7, -13, 27, -2, -43],
  "first prun": [-6, -7, 17, -2, 0, -17],
  "first publish": [16, 6, -3, -11, -2, -20],
  "first pul": [-20, -14, -12, -32, -1, 36],
  "first put": [-26, -6, -4, -10, -1, 27],
  "first quer": [8, -24, 11, -5, 0, 5],
  "first quot": [-22, 25, -5, -1, -2, -10],
  "first r": [-22, 5, -5, -7, 0, 10],
  "first re": [-12, 5, 16, -17, -2, -5],
  "first read": [2, 17, 3, -14, -2, -31],
  "first recomme": [-18, -18, -6, 26, -1, -15],
  "first reduc": [-19, -18, 21, -8, -5, 6],
  "first refacto": [8, -16, 3, -24, -4, 8],
  "first registe": [1, 16, -6, -8, -1, -22],
  "first reject": [11, 6, -18, -3, 0, -21],
  "first releas": [6, 12, -2, -9, 8, -26],
  "first remov": [-22, -7, -4, -8, 0, 19],
  "first renam": [-21, 5, -24, -2, -12, 14],
  "first render": [-2, -3, 10, 12, -1, -31],
  "first reorder": [-16, -8, -3, 21, 0, -20],
  "first reorgan": [-16, -9, -7, 6, -1, 14],
  "first replac": [-18, -7, 6, 14, 4, -3],
  "first report": [35, -16, -12, -15, -1, -17],
  "first request": [1, 17, -1, -2, 0, -23],
  "first requir": [-15, 15, -13, -15, -6, 4],
  "first reset": [-24, 33, 1, -3, 0, -28],
  "first resolv": [13, 8, -11, -34, -4, -7],
  "first respect": [-3, 20, -17, -15, -1, -11],
  "first restor": [15, 2, -12, -24, -7, -6],
  "first restric": [-27, 16, -5, -10, -2, 6],
  "first retain": [-10, 27, -10, -2, 0, -12],
  "first retr": [10, 9, -6, -10, -2, -23],
  "first return": [-4, 23, -4, -23, -7, -18],
  "first reus": [-26, -14, 18, -11, -2, 17],
  "first revert": [-10, 17, -1, -6, 0, -10],
  "first run": [-18, 0, 5, -22, -9, 14],
  "first schema": [-16, 9, 6, -21, -7, 13],
  "first scop": [-17, 17, -3, -1, 0, -4],
  "first separat": [2, -23, -9, -17, -2, 27],
  "first set": [-21, 15, -25, -20, -9, 7],
  "first setup": [-19, 7, -3, -3, -1, 12],
  "first shar": [-18, -25, 25, -4, -1, 8],
  "first should": [-8, 18, -1, -3, 0, -11],
  "first show": [24, -10, -36, -7, -1, -12],
  "first silenc": [-16, -5, -2, -1, 0, 13],
  "first simpl": [16, -13, -3, 7, 0, -14],
  "first simplif": [1, -18, -6, -22, -5, 22],
  "first skip": [11, -29, 29, 4, -3, -4],
  "first som": [9, -8, -2, 10, 0, -21],
  "first sort": [-4, 5, -16, -22, -3, 12],
  "first sourc": [-12, 19, -5, 6, -1, -16],
  "first sp": [-25, -27, 28, -6, -3, -1],
  "first special": [-10, 21, -1, -4, 0, -13],
  "first specif": [-35, -26, -4, 35, -1, 2],
  "first spel": [-6, -13, -1, -18, -1, 22],
  "first split": [-15, -14, 0, 25, -3, -3],
  "first stabili": [12, 5, -1, -11, 0, -22],
  "first standar": [-30, 6, -12, -14, -5, 27],
  "first strip": [-8, 35, -11, -16, -2, -21],
  "first support": [7, 18, -22, -52, 7, -26],
  "first swap": [-15, -11, -3, 12, 11, -6],
  "first switch": [-3, -7, 13, -11, 22, -18],
  "first sync": [19, -21, -13, 9, -2, -7],
  "first templat": [22, -9, -2, -6, -2, -15],
  "first the": [-8, -12, -3, -3, 0, 16],
  "first tid": [-4, -17, -1, 0, -1, 11],
  "first track": [20, -24, 10, -28, -3, 0],
  "first treat": [-16, -2, 6, -9, -2, 12],
  "first trigger": [14, -2, -6, -2, 0, -16],
  "first truncat": [-9, 16, -1, -2, 0, -12],
  "first try": [-15, 0, 17, -19, -2, 1],
  "first tweak": [-27, 2, -5, -7, -1, 12],
  "first two": [-11, 18, -2, -2, 0, -10],
  "first typo": [-35, 48, -8, -32, -4, -18],
  "first unif": [-10, -16, -16, 11, -5, 10],
  "first unit": [-8, 33, -1, -1, -1, -30],
  "first unwrap": [2, 21, -4, -6, 0, -25],
  "first upgrad": [6, -12, -17, -41, 0, 16],
  "first us": [-32, 31, 1, -4, -2, -12],
  "first use": [-3, -9, 5, -41, -11, 22],
  "first validat": [21, 2, -9, -16, -3, -40],
  "first verif": [-17, 0, -2, -13, -1, 14],
  "first version": [-1, 23, -5, -9, -5, -22],
  "first wait": [-7, 19, -4, -1, 0, -11],
  "first warn": [35, -12, -16, -8, -3, -35],
  "first window": [-36, 40, -6, -6, -2, -25],
  "first writ": [-5, -3, -14, -11, -1, 18],
  "first wrong": [-17, 26, -2, -9, -1, -9],
  "group add": [13, -4, -7, 1, -20, -8],
  "group bump": [-10, -5, -23, -8, 30, -3],
  "group condition": [0, 19, 6, -28, -33, -12],
  "group cost": [-8, 1, 29, -14, -37, -11],
  "group dead": [-22, -7, 30, -14, -18, 10],
  "group docs": [-62, -47, -33, 62, -22, -6],
  "group failure": [11, 23, -65, -32, -23, -5],
  "group fix": [-44, 22, -29, 7, -2, -1],
  "group guard": [-14, 22, 11, -32, -51, 1],
  "group lint": [-3, -9, -57, 7, -6, 18],
  "group offer": [31, -3, -30, -47, -13, -10],
  "group option": [4, 5, -10, 7, -34, -7],
  "group prose": [-9, -11, -21, 30, -14, -14],
  "group refactor": [-20, 2, 4, 1, -20, 10],
  "group speed": [-24, -30, 64, -57, -21, -7],
  "group tell": [14, -14, -5, -1, -15, 5],
  "group test": [-22, -23, -48, -14, 14, 35],
  "group wrong": [-18, 19, 1, 5, -11, -14],
  "groups add add": [-7, -12, 4, -2, -2, 16],
  "groups add bump": [-21, 0, -3, 16, -9, 10],
  "groups add condition": [-19, 23, -3, 6, -1, -11],
  "groups add cost": [-6, -12, 26, -8, -1, -1],
  "groups add docs": [-37, -39, -4, 47, -3, -11],
  "groups add drop": [9, -8, -1, -18, 0, 9],
  "groups add edge": [-23, -3, -3, 16, 0, 4],
  "groups add failure": [-20, -8, -3, 11, -1, 17],
  "groups add fix": [-11, 18, 7, -4, -1, -11],
  "groups add lint": [-20, -2, 9, 27, -1, -8],
  "groups add move": [10, 5, -2, 9, 0, -27],
  "groups add option": [36, -5, -4, -17, -10, -27],
  "groups add prose": [-20, 2, 8, 13, -1, -4],
  "groups add speed": [-20, -30, 14, -8, -1, 33],
  "groups add tell": [-30, -8, 5, -12, -1, 43],
  "groups add test": [-40, 4, 5, -15, 2, 34],
  "groups add wrong": [-41, 22, 3, 3, -2, 3],
  "groups bump add": [-8, 20, -2, 1, 2, -17],
  "groups bump bump": [-14, 20, -11, -43, 4, 8],
  "groups bump condition": [-8, 29, 5, -10, -6, -15],
  "groups bump cost": [-20, -10, 13, 8, -6, 9],
  "groups bump docs": [-21, -30, -5, 16, 1, 6],
  "groups bump failure": [-21, 9, -1, 2, 2, -1],
  "groups bump fix": [-1, -17, -1, 6, 23, -14],
  "groups bump guard": [-15, 16, -2, -6, -10, 1],
  "groups bump lint": [2, -23, -3, 5, 17, 1],
  "groups bump option": [-23, 0, -6, 19, -2, -4],
  "groups bump prose": [9, -2, -3, 14, -9, -18],
  "groups bump refactor": [-7, -5, -2, 21, -4, -12],
  "groups bump test": [-3, -2, -2, -26, 30, -11],
  "groups condition bump": [12, 6, -7, -2, 0, -17],
  "groups condition condition": [-14, 22, 3, -17, -1, -10],
  "groups condition guard": [8, -3, 12, -2, 0, -23],
  "groups condition move": [-8, 15, 6, -2, 0, -16],
  "groups condition option": [-28, 12, 12, -8, 0, 1],
  "groups condition tell": [22, -17, -12, -6, 0, 6],
  "groups cost add": [-20, 12, 6, -2, 0, -3],
  "groups cost condition": [-8, -4, -11, 6, -4, 18],
  "groups cost cost": [-3, -26, 28, -6, 0, -9],
  "groups drop bump": [2, -20, 19, -19, 17, -1],
  "groups drop docs": [5, -18, -7, 12, 6, -4],
  "groups drop drop": [4, 19, -3, -3, 0, -21],
  "groups drop edge": [20, -9, -5, 7, -2, -11],
  "groups drop failure": [-13, 19, -2, -1, -1, -12],
  "groups drop fix": [-6, -21, -2, 10, 0, 10],
  "groups drop offer": [-23, 18, -8, 3, 5, -5],
  "groups drop option": [-21, -4, -10, 1, -2, 19],
  "groups drop prose": [-9, -23, -5, 32, 4, -10],
  "groups drop speed": [-5, 9, 16, -2, 0, -19],
  "groups drop test": [17, -21, -2, -2, -2, 2],
  "groups drop wrong": [-20, -21, 0, 35, -3, -4],
  "groups failure failure": [21, -20, -1, -1, 0, -2],
  "groups fix add": [9, 23, -1, -22, -1, -12],
  "groups fix bump": [3, 27, -7, -43, 9, -8],
  "groups fix condition": [21, 11, -2, -49, 6, -11],
  "groups fix dead": [17, -5, -2, -13, 0, -2],
  "groups fix docs": [-13, -22, -3, 9, -3, 19],
  "groups fix edge": [-17, 31, -3, -28, -2, -3],
  "groups fix lint": [-19, -17, -5, -27, -3, 40],
  "groups fix move": [-3, 20, -1, 1, -1, -17],
  "groups fix offer": [-17, 32, -1, -8, 0, -16],
  "groups fix option": [1, 12, -6, 4, -3, -17],
  "groups fix tell": [19, 15, -5, -36, -1, -13],
  "groups fix test": [1, -23, -1, -2, -3, 25],
  "groups guard add": [-20, 21, 12, -6, -2, -18],
  "groups guard bump": [26, -14, -25, 0, -3, 1],
  "groups guard cost": [-22, 24, -16, -4, 0, 3],
  "groups guard dead": [-18, -9, 30, -7, -2, -12],
  "groups guard docs": [-4, -13, -8, 18, 0, 0],
  "groups guard drop": [-15, 21, -6, -2, 0, -5],
  "groups guard failure": [-18, 7, -18, -9, -1, 18],
  "groups guard guard": [-26, 19, -5, -9, -1, 2],
  "groups guard lint": [-6, -2, -14, 16, -1, -1],
  "groups guard move": [-10, 16, -10, 8, 0, -17],
  "groups guard option": [-17, 14, 6, 7, -3, -11],
  "groups guard prose": [0, 10, -21, -22, -1, 10],
  "groups guard speed": [5, 15, -22, -1, 0, 0],
  "groups lint condition": [31, -19, -8, -12, -1, -8],
  "groups lint fix": [-9, 17, -1, -10, -1, -3],
  "groups lint option": [-7, 13, -1, 15, 0, -28],
  "groups move cost": [0, 0, 13, -1, 0, -14],
  "groups move drop": [-1, 22, -5, -2, 0, -21],
  "groups move edge": [13, -15, -3, -10, -1, 12],
  "groups move guard": [-13, -10, -10, 5, -1, 18],
  "groups none bump": [-1, 22, 6, -15, 12, -27],
  "groups none condition": [-1, 0, 4, 7, -22, -3],
  "groups none dead": [5, -26, 18, -6, -4, 11],
  "groups none docs": [-4, -9, -2, 16, -11, -6],
  "groups none drop": [2, 11, -27, 4, 0, -12],
  "groups none failure": [0, 18, -12, -38, -8, 2],
  "groups none fix": [-19, 46, 13, -23, -11, -31],
  "groups none guard": [-22, 21, 3, -2, -5, -4],
  "groups none lint": [0, 13, -6, -27, -12, 3],
  "groups none move": [13, 9, 8, -16, -6, -19],
  "groups none prose": [-3, 28, 4, -45, -6, -6],
  "groups none speed": [-5, 3, 23, -23, -5, -14],
  "groups none tell": [21, -4, -1, -7, -11, -15],
  "groups none test": [4, -3, -18, 13, -3, -3],
  "groups none wrong": [25, -3, -14, -10, -4, -11],
  "groups offer bump": [-22, 6, -3, -3, -7, 26],
  "groups offer docs": [-26, 11, -1, 13, 0, -3],
  "groups offer failure": [30, -20, -1, -4, -1, -15],
  "groups offer guard": [25, -26, -3, -1, 0, 3],
  "groups offer lint": [14, -4, 7, 6, -1, -27],
  "groups offer move": [15, -33, -1, 0, 0, 14],
  "groups offer option": [20, -5, -21, -8, -7, -9],
  "groups offer prose": [22, -13, -3, 3, 0, -15],
  "groups offer speed": [-16, -7, 14, -1, 0, 8],
  "groups offer wrong": [10, -19, -1, -1, 0, 13],
  "groups option condition": [-10, 5, -7, -14, 0, 13],
  "groups option prose": [8, 14, -1, -15, 0, -14],
  "groups option tell": [-12, 14, -1, -3, 0, -3],
  "groups prose condition": [12, -14, -5, 30, 0, -31],
  "groups prose docs": [-4, 26, -1, -15, -1, -6],
  "groups prose fix": [-5, -11, 0, -10, -1, 20],
  "groups prose test": [-2, 3, 0, 17, 0, -19],
  "groups refactor add": [-13, -8, -3, 4, -1, 18],
  "groups refactor drop": [5, 18, -2, -5, 0, -19],
  "groups refactor failure": [9, 23, -1, -13, -1, -20],
  "groups refactor offer": [-16, -11, 12, -2, -1, 15],
  "groups refactor option": [2, -8, 17, -16, -2, 2],
  "groups refactor prose": [2, -14, -2, 13, 0, -4],
  "groups refactor speed": [-4, -15, 16, 0, 0, -1],
  "groups speed condition": [4, -33, 12, -5, 0, 17],
  "groups speed cost": [-8, 6, 14, -1, 0, -16],
  "groups speed lint": [-1, -13, -11, -2, 0, 19],
  "groups tell add": [-21, -4, -4, 2, 0, 22],
  "groups tell bump": [32, -15, -7, -18, -1, -8],
  "groups tell condition": [16, -19, 2, 8, -1, -2],
  "groups tell docs": [-6, 4, -14, 20, -1, -21],
  "groups tell edge": [-8, 2, 10, 12, 0, -21],
  "groups tell failure": [13, -1, -17, -9, -1, -3],
  "groups tell guard": [-4, 18, -17, -2, -1, -13],
  "groups tell move": [-14, 2, -8, -4, -1, 15],
  "groups tell offer": [-6, 19, -6, -3, 0, -14],
  "groups tell option": [-8, 4, -26, 17, -1, -6],
  "groups tell prose": [14, -17, 2, 2, 0, -2],
  "groups tell speed": [-12, -17, 21, -6, 0, 4],
  "groups tell tell": [21, -6, -26, -23, -2, 6],
  "groups tell test": [5, -22, -4, -1, -1, 17],
  "groups tell wrong": [-11, 5, 18, -4, 0, -18],
  "groups test failure": [-2, 18, 0, -1, 0, -17],
  "groups test lint": [-3, 18, 0, -1, 0, -17],
  "groups test test": [-4, 27, -1, 0, 0, -25],
  "groups wrong guard": [0, 18, -1, -5, 0, -17],
  "groups wrong option": [7, -20, -2, 9, 0, 12],
  "kinds ": [22, 3, -2, -16, -9, -9],
  "kinds build": [1, 2, -5, -29, 13, 7],
  "kinds build docs lock manifest source test": [19, -11, -5, -1, -1, -8],
  "kinds build lock": [-2, -11, 0, -3, -7, 17],
  "kinds ci": [4, -13, -3, -21, -4, 30],
  "kinds ci manifest": [15, -14, 6, -6, -4, -3],
  "kinds ci source": [-19, -11, -13, -21, -4, 41],
  "kinds ci source test": [-4, 19, -1, -3, 0, -15],
  "kinds data": [-21, -8, -5, -6, -25, 33],
  "kinds data docs": [-20, -12, -1, 50, -15, -33],
  "kinds data source": [-19, 17, -12, 16, -2, -10],
  "kinds data source test": [17, 5, -14, 5, 1, -29],
  "kinds docs": [-12, -2, -3, 29, -7, -22],
  "kinds docs lock": [-13, -13, -1, -11, 9, 22],
  "kinds docs lock manifest": [-21, -7, -1, -4, -14, 31],
  "kinds docs lock manifest source test": [4, -22, -17, -15, 28, 6],
  "kinds docs manifest source": [-13, -8, -5, 4, -3, 18],
  "kinds docs source": [12, -20, -38, 37, -25, -21],
  "kinds docs source test": [56, -7, -3, -25, -31, -41],
  "kinds docs source test tooling": [18, -6, -3, 6, -2, -25],
  "kinds docs source tooling": [-19, -5, 0, 5, -1, 14],
  "kinds lock": [-3, -18, 6, -22, 10, 17],
  "kinds lock manifest": [6, 42, 8, -42, 17, -42],
  "kinds lock manifest source": [-11, -5, 5, -9, 30, -3],
  "kinds lock manifest source test": [4, -10, 15, -10, 32, -21],
  "kinds lock manifest source tooling": [-6, -12, -3, -1, -2, 20],
  "kinds lock tooling": [-1, 19, 0, -3, 1, -18],
  "kinds source": [-26, 7, 15, 12, -72, 12],
  "kinds source test": [8, 37, -7, -95, -104, 1],
  "kinds source test tooling": [-30, -11, 4, -11, -4, 41],
  "kinds source tooling": [-25, 15, -1, -15, -4, 14],
  "kinds test": [5, -17, -1, -3, -5, 16],
  "modified build": [5, 13, -11, -15, 9, -12],
  "modified ci": [-14, -19, -15, -25, 1, 43],
  "modified data": [2, -30, -21, 38, -21, 0],
  "modified docs": [36, -37, -48, 58, -20, -44],
  "modified lock": [-5, -17, 9, -53, 67, -6],
  "modified manifest": [20, -26, 5, -49, 59, -10],
  "modified source": [13, 16, -4, -15, -44, -3],
  "modified test": [34, 17, -7, -112, -8, -8],
  "modified tooling": [-18, -35, -5, 6, -5, 36],
  "name aarch": [-12, -13, -6, -12, 7, 21],
  "name add": [7, -18, 10, -4, -1, 8],
  "name allow": [-3, 15, -7, 3, 0, -16],
  "name animati": [6, -15, 0, 16, 0, -11],
  "name ap": [20, -5, 1, -5, 0, -14],
  "name api": [-21, -13, -13, 8, -3, 31],
  "name arg": [13, 26, -4, -4, -1, -41],
  "name argumen": [-17, 21, -2, 0, 0, -9],
  "name armv": [20, 4, -1, -9, 5, -24],
  "name arra": [2, 13, 9, 12, -6, -34],
  "name as": [4, -18, -5, 13, -11, 11],
  "name assign": [18, -9, 3, -1, 0, -16],
  "name async": [-1, -17, -16, 6, -1, 21],
  "name atomic": [-15, 10, 7, -20, 0, 6],
  "name attr": [-8, 17, 1, -5, 0, -12],
  "name auto": [6, -16, 9, 13, -1, -9],
  "name bas": [-12, -5, -4, -11, -4, 23],
  "name batch": [-2, -23, 6, 13, -1, 6],
  "name befor": [0, 16, -2, 1, 0, -18],
  "name bucket": [21, 19, -9, -4, -4, -35],
  "name by": [-15, 16, 2, -3, -3, -2],
  "name byt": [-1, -18, 5, -3, -1, 18],
  "name cach": [-19, 19, 3, -9, -1, -2],
  "name cal": [12, -19, 17, -4, 0, -11],
  "name callbac": [-17, -13, 3, -2, 0, 24],
  "name catalog": [2, -14, -3, -4, -1, 15],
  "name cel": [-11, -11, 5, -5, -1, 17],
  "name cff": [-24, -1, -1, 25, 0, -15],
  "name chang": [-2, 16, 0, 2, 0, -17],
  "name channel": [-8, 10, -2, -19, -3, 12],
  "name ci": [-1, 20, -1, -4, 0, -15],
  "name clas": [-19, 31, -3, -2, 0, -16],
  "name cli": [-9, -15, 3, 10, 13, -2],
  "name client": [-33, -9, 11, 4, -1, 23],
  "name clip": [-20, 14, -1, -8, 0, 11],
  "name collect": [8, 10, 4, -3, -1, -20],
  "name column": [8, 14, 3, -2, -1, -25],
  "name com": [-20, -11, -4, 4, 28, -6],
  "name command": [16, 22, -5, -13, 0, -30],
  "name common": [19, -13, -2, -6, 0, -8],
  "name compati": [-11, -3, -3, 18, -5, -4],
  "name config": [4, -26, -16, 14, -4, 19],
  "name configu": [-7, -28, -2, -1, 0, 30],
  "name connect": [-8, -9, -5, -8, -9, 25],
  "name const": [-6, -14, -2, 14, 0, 7],
  "name contain": [14, 2, -4, -4, -1, -14],
  "name content": [12, 11, 4, -2, -1, -27],
  "name context": [-31, -12, 23, -4, -2, 20],
  "name contrib": [-9, 2, -1, 17, -1, -16],
  "name convert": [-8, -20, 1, -4, -1, 26],
  "name cop": [-25, 13, 5, 6, -1, 1],
  "name cor": [-20, -13, 26, 1, -1, 5],
  "name count": [8, 19, 4, -11, -1, -33],
  "name creat": [16, 12, -13, -12, -6, -12],
  "name current": [7, 16, -3, -2, -1, -25],
  "name dat": [2, 20, -4, -4, -4, -26],
  "name data": [-18, -7, 7, 12, -3, 9],
  "name db": [3, -22, -3, -5, -1, 24],
  "name delet": [11, -21, 12, 0, 0, -9],
  "name delimit": [6, 12, -1, 3, 0, -21],
  "name descrip": [-17, -42, -4, 2, -2, 47],
  "name dev": [-17, -11, 0, 7, 9, 8],
  "name devic": [-2, 8, 11, -2, 0, -17],
  "name dir": [12, 23, -21, -4, -1, -30],
  "name disabl": [12, -1, -2, -18, -1, 2],
  "name dist": [-5, 15, -2, 0, -1, -13],
  "name distinc": [14, -3, 5, -1, -1, -18],
  "name doc": [-8, -39, -4, 28, -2, 5],
  "name don": [20, -8, 20, -23, -5, -6],
  "name duratio": [22, -5, -1, 3, 0, -23],
  "name each": [5, -21, -3, -1, 0, 19],
  "name enabl": [21, -7, 1, -13, -3, -8],
  "name engin": [6, -14, -2, -3, -4, 15],
  "name eq": [-6, 17, -2, -1, 0, -11],
  "name equal": [-15, -8, -2, -1, 0, 20],
  "name error": [4, 12, 3, -19, -2, -9],
  "name ex": [-2, -10, 0, 22, 0, -17],
  "name exact": [-21, -4, 0, 2, 0, 21],
  "name exec": [-20, 13, -4, 8, -1, -3],
  "name exist": [-9, 20, 5, -4, -1, -18],
  "name exit": [0, 21, -2, -2, 0, -19],
  "name export": [4, -17, 5, -5, -1, 14],
  "name expr": [-20, -1, -3, -8, -1, 24],
  "name factor": [15, -14, 0, -6, 0, 1],
  "name featur": [-16, 25, -1, -4, -1, -12],
  "name field": [-7, 20, -4, -16, -1, -5],
  "name fil": [5, -15, 16, -4, -2, 0],
  "name filenam": [-7, -22, -3, -2, 0, 27],
  "name filter": [-19, 28, 8, -14, -1, -15],
  "name first": [-2, -13, -4, 1, -3, 16],
  "name flag": [-17, 15, -3, -3, 0, 2],
  "name flat": [-3, -15, 20, -2, 0, -5],
  "name for": [-19, 8, 10, 1, 0, 1],
  "name formatt": [-10, 25, 0, -4, 0, -18],
  "name fram": [17, -7, 2, -15, -1, 0],
  "name ful": [13, -17, -1, 9, 0, -5],
  "name generat": [-15, 24, -8, 4, -1, -11],
  "name get": [8, 14, 18, -22, -5, -23],
  "name github": [5, -23, -5, -5, 22, -7],
  "name global": [6, 16, -4, 1, -1, -21],
  "name group": [22, -13, 6, 11, -1, -30],
  "name has": [3, -15, -4, -5, 0, 17],
  "name hash": [0, 0, 28, -6, -2, -25],
  "name help": [-15, 30, -8, 13, 0, -41],
  "name helper": [-11, -16, -9, -5, -1, 30],
  "name histor": [14, 0, 0, -1, 0, -15],
  "name hom": [-14, 24, -5, -3, 0, -8],
  "name hook": [-18, -1, -4, -10, -2, 24],
  "name host": [-13, 21, 2, -1, 0, -14],
  "name id": [11, 8, -1, -18, -4, -12],
  "name ignor": [26, -8, -5, -1, -1, -15],
  "name in": [-29, 33, -6, -8, 14, -17],
  "name info": [32, 1, -3, -15, -3, -31],
  "name initial": [-17, 7, -1, -3, 0, 13],
  "name inlin": [-12, 2, -6, -7, 0, 15],
  "name input": [17, 14, -11, -25, -1, -5],
  "name instanc": [8, -1, 11, -1, 0, -18],
  "name int": [-8, 22, -3, -7, -3, -10],
  "name interna": [-15, -4, 2, -2, 0, 16],
  "name into": [7, 7, 10, -11, 0, -17],
  "name invalid": [-8, 25, -4, -5, 0, -16],
  "name io": [-10, -16, 12, -6, 13, 10],
  "name is": [3, 25, 6, -7, -1, -34],
  "name item": [-3, 20, -5, -5, 0, -18],
  "name java": [15, -9, -1, 6, -1, -13],
  "name json": [1, 2, -40, -3, -5, 17],
  "name ke": [-12, -15, 5, 21, -1, -5],
  "name kind": [-8, 19, -3, -7, 0, -5],
  "name last": [-3, 1, 18, -4, -1, -14],
  "name laz": [10, -7, 13, -19, -1, -7],
  "name list": [-5, 4, 12, -19, -2, 1],
  "name load": [14, -21, 5, -6, -1, 10],
  "name loader": [-13, -20, 1, -1, 0, 24],
  "name local": [-1, -15, 12, -4, -1, 11],
  "name lock": [-2, -9, -10, -14, 9, 21],
  "name main": [15, -11, -2, -2, -4, 3],
  "name mak": [-10, -13, -1, -9, -1, 24],
  "name man": [25, 15, -3, -18, -1, -33],
  "name manag": [-6, 21, -1, -5, 0, -14],
  "name map": [-9, -21, 11, -21, -1, 28],
  "name match": [12, 12, 1, -19, 0, -15],
  "name max": [-5, 27, -4, 2, -1, -27],
  "name md": [-25, -6, -6, 50, -8, -43],
  "name memor": [21, 11, -3, -2, 0, -28],
  "name metadat": [-12, -3, 25, -5, -1, -7],
  "name metric": [-7, -19, 2, -3, 0, 24],
  "name mis": [13, -21, -6, 5, 0, 7],
  "name mod": [2, -6, 2, -22, -6, 18],
  "name modul": [-5, 24, -15, -8, -2, -9],
  "name mous": [-16, 15, -1, 3, -1, -7],
  "name must": [-19, -3, -1, 5, -1, 17],
  "name mut": [32, -15, -2, -5, 0, -21],
  "name na": [-28, 32, -5, -3, -2, -3],
  "name nativ": [-31, -6, -7, -5, -1, 33],
  "name new": [1, -18, 11, 8, -1, 2],
  "name no": [-24, 51, -15, -13, -4, -22],
  "name nod": [5, 15, -17, -13, -14, -3],
  "name non": [-30, 18, 11, 14, -1, -21],
  "name notif": [-1, -16, -3, -4, -1, 18],
  "name now": [-13, 17, -1, 1, 0, -8],
  "name nul": [7, 9, 10, -6, -2, -23],
  "name nullabl": [17, 2, -1, -2, 0, -18],
  "name num": [4, 20, -4, -19, 0, -15],
  "name of": [1, 16, -9, -5, -1, -15],
  "name one": [8, -9, -4, 16, 0, -14],
  "name open": [-18, 32, -3, -10, -1, -11],
  "name option": [17, 4, 3, -8, -3, -18],
  "name optiona": [-26, -6, -4, -1, 0, 32],
  "name org": [-7, -16, -2, -4, 16, 3],
  "name os": [27, 3, -14, -21, -6, -14],
  "name output": [15, -13, -3, -5, 0, 6],
  "name pad": [-12, 18, 0, -7, 0, -5],
  "name pag": [29, -15, -10, 4, -1, -12],
  "name parent": [-13, -3, -5, -3, 0, 16],
  "name parser": [30, 0, -7, -3, -2, -37],
  "name patch": [-7, -9, -10, -2, -1, 23],
  "name persist": [-1, -17, 13, -2, 0, 3],
  "name pip": [15, -12, -2, 0, 0, -2],
  "name plugin": [-1, -16, -4, -18, 1, 26],
  "name populat": [-7, 18, -1, -3, 0, -13],
  "name post": [-12, 18, -1, -3, -1, -6],
  "name postgr": [-13, 16, -1, -1, -1, -6],
  "name prefer": [-17, 18, -1, 4, 0, -6],
  "name print": [-15, 17, -2, 9, 0, -13],
  "name privat": [-9, 19, -4, -5, 0, -7],
  "name proces": [-8, -28, 10, -4, -1, 24],
  "name program": [-4, -13, -1, -1, 0, 18],
  "name project": [-9, -8, -1, -5, -1, 20],
  "name promis": [-19, 12, 6, -2, 0, 1],
  "name provide": [-5, -14, -1, -2, 0, 18],
  "name pub": [-13, -4, 15, 1, 0, 0],
  "name py": [-12, -14, -20, 0, -5, 35],
  "name quer": [5, -20, -1, 23, -1, -9],
  "name rang": [-18, -10, 6, 16, -2, 8],
  "name raw": [-16, 24, -11, 5, -3, -11],
  "name readm": [1, -24, -4, 22, -5, -5],
  "name receive": [17, -21, -1, -3, 0, 6],
  "name referen": [-2, -12, -5, -2, 0, 16],
  "name regex": [16, -17, 2, -1, 0, -2],
  "name replac": [-10, 22, 1, -9, -1, -14],
  "name request": [11, 8, 5, 0, -3, -22],
  "name requir": [-15, 2, -16, 5, -1, 11],
  "name reset": [18, -8, -5, -2, 0, -8],
  "name resolve": [-2, -11, -3, -4, 0, 16],
  "name resourc": [8, -15, 4, 13, 0, -6],
  "name retr": [-15, -9, -2, -2, -1, 23],
  "name return": [-17, 12, -1, -3, 0, 6],
  "name rpc": [-14, 22, -3, 9, 3, -14],
  "name rs": [-22, -18, 4, 17, -1, 8],
  "name rt": [-6, 23, -2, -1, 0, -18],
  "name runtim": [-20, -9, -13, 6, -2, 26],
  "name scalar": [-13, 8, -4, 18, -10, -8],
  "name schedul": [-15, -1, -1, -3, 0, 15],
  "name screen": [13, 4, -2, 6, 0, -21],
  "name second": [17, -11, -2, -2, 0, -4],
  "name seriali": [-16, 14, -5, -6, 0, 9],
  "name server": [-2, -11, -11, 4, -3, 17],
  "name set": [17, 8, 16, -34, -1, -16],
  "name shel": [5, 29, -5, -20, -5, -18],
  "name show": [-2, 17, -5, -11, 0, -8],
  "name siz": [15, 0, -4, 3, -2, -15],
  "name skip": [-22, 19, -3, -4, -1, 3],
  "name socket": [24, 11, -1, -20, -4, -19],
  "name sourc": [15, 4, -9, -11, -1, -8],
  "name sql": [-19, 12, -13, 9, -8, 3],
  "name src": [-23, 15, -5, -3, 0, 11],
  "name standar": [5, 12, 0, -1, 0, -15],
  "name start": [18, -21, -5, -4, -1, 10],
  "name startup": [-6, -13, -1, -3, 0, 18],
  "name std": [14, -20, 23, -9, 0, -11],
  "name storag": [7, 16, -5, 6, -6, -23],
  "name str": [-8, -11, 35, -10, -3, -6],
  "name string": [-2, -18, 18, 0, 0, 0],
  "name struct": [-10, 16, 5, -2, -2, -15],
  "name styl": [-7, -23, -4, 5, -1, 25],
  "name tabl": [-7, -16, 16, -17, -7, 23],
  "name tar": [-14, 17, -1, -1, 0, -3],
  "name task": [13, -17, 2, 1, 0, 0],
  "name test": [-32, -6, -8, -12, -4, 38],
  "name text": [-11, -7, -4, -7, -1, 26],
  "name tim": [16, -2, -13, 17, -2, -33],
  "name timeout": [-6, 13, -2, 8, -1, -16],
  "name titl": [-18, 9, -1, -5, 0, 9],
  "name to": [11, -9, 16, 3, -7, -14],
  "name trac": [-23, 16, -5, -1, 0, 11],
  "name tracker": [-4, -17, 0, 6, 0, 15],
  "name trail": [11, -12, -2, 14, 0, -14],
  "name transac": [5, 9, 13, -5, 0, -26],
  "name transla": [1, 17, -1, -2, 0, -16],
  "name transpo": [-23, -8, -1, 19, -2, 4],
  "name tru": [-4, 26, -5, -12, -1, -15],
  "name ts": [1, -6, -15, -6, -1, 17],
  "name txt": [-13, -5, -2, 21, 15, -24],
  "name typ": [-15, 20, -5, -5, -9, -2],
  "name uint": [0, 18, -3, -5, -1, -20],
  "name undefin": [-4, 17, -3, -1, 0, -12],
  "name upgrad": [-10, 26, -2, -6, 0, -15],
  "name use": [4, 13, 15, -1, -4, -37],
  "name utf": [-28, 27, 20, -2, 0, -25],
  "name uv": [5, 6, -29, 5, 17, -24],
  "name valu": [10, 23, 5, 4, -6, -39],
  "name vector": [-19, 9, 3, 0, 0, 5],
  "name version": [3, -13, -10, -14, -3, 28],
  "name view": [-19, 0, 0, 1, 6, 12],
  "name web": [10, 15, 2, -8, -4, -23],
  "name wher": [-3, -16, -4, -3, -1, 23],
  "name window": [-26, 15, -8, -12, -1, 11],
  "name with": [2, 8, -8, 12, -2, -20],
  "name work": [-12, -7, -2, -4, 0, 18],
  "name worker": [-3, -32, -4, 20, -1, 17],
  "name wrap": [-21, 13, 6, 3, 0, -5],
  "name writ": [7, 2, -5, 14, -3, -20],
  "no source": [-38, -18, -56, 8, 3, 26],
  "removed ci": [2, -20, -2, -9, 0, 21],
  "removed docs": [-10, 0, -18, 9, -13, 13],
  "removed source": [-2, -22, -30, -34, -1, 38],
  "removed test": [-1, 5, -19, -20, -6, 10],
  "renamed docs": [0, -19, -4, 21, -5, -5],
  "renamed source": [-6, -16, -17, -21, 1, 31],
  "renamed test": [-8, 9, -19, -22, -7, 15],
  "second CODE": [10, -7, 1, -20, -15, 11],
  "second FLAG": [14, -3, 9, -22, -2, -5],
  "second ISSUE": [14, -14, 0, 0, 0, 0],
  "second NUMBER": [-4, 17, 8, 9, -2, -29],
  "second VERSION": [2, -34, -7, 29, 11, -12],
  "second a": [4, -28, 31, 6, -12, 3],
  "second about": [5, -16, -1, 14, -1, -10],
  "second action": [-8, 14, -3, -19, -1, 2],
  "second actual": [-13, 16, -4, 6, -1, -11],
  "second ad": [-21, -2, -1, -3, 0, 21],
  "second allocat": [-13, -11, 26, -1, 0, -11],
  "second and": [17, -17, -18, 1, 6, -1],
  "second android": [19, -12, 0, -1, 0, -9],
  "second annotat": [-20, -26, -3, 5, 0, 36],
  "second any": [17, -2, -7, -4, -2, -11],
  "second argumen": [-6, -16, -3, -18, 0, 32],
  "second auto": [-15, 22, 4, -7, -2, -7],
  "second automat": [-1, -16, 0, -2, -3, 15],
  "second availab": [12, -14, 0, 5, -1, -5],
  "second back": [-9, 19, -8, -23, -2, 5],
  "second backof": [-9, -13, 0, 0, 0, 19],
  "second backwar": [-16, 15, -1, -3, -1, 0],
  "second bad": [-9, -17, -1, 6, 0, 13],
  "second bind": [-7, 19, -3, -3, 0, -12],
  "second both": [17, -10, -1, -1, 0, -9],
  "second box": [-3, -16, 11, -6, 0, 9],
  "second bubbl": [12, -8, 0, 4, 7, -16],
  "second buffer": [-10, 41, -11, -6, -1, -28],
  "second build": [-8, -5, -13, -19, -14, 32],
  "second builder": [-1, -16, 6, -2, -1, 12],
  "second bulk": [-6, 14, 3, 3, 0, -14],
  "second bundl": [-15, -12, -5, 23, -1, 0],
  "second cal": [11, 15, -22, -6, 0, -8],
  "second can": [22, -14, 4, -9, -1, -12],
  "second cas": [-19, 23, 7, -2, -1, -12],
  "second chunk": [-20, 18, 9, -2, 0, -6],
  "second cli": [30, -13, -2, 1, -1, -26],
  "second clip": [-9, -1, -2, -15, 0, 15],
  "second cod": [-4, -11, -17, 2, -4, 18],
  "second column": [6, 5, -4, 6, -1, -22],
  "second commit": [-15, 7, -3, -13, -1, 18],
  "second common": [16, -26, -1, -5, -7, 11],
  "second compil": [2, -19, 9, -6, 0, 15],
  "second conditi": [-15, 17, -2, -3, 0, -2],
  "second config": [-21, 15, -4, -20, -3, 15],
  "second configu": [19, -3, -2, -1, -1, -13],
  "second connect": [-17, 9, -1, -4, -2, 11],
  "second control": [20, -12, -1, -4, 0, -9],
  "second convers": [20, -10, -1, -6, 0, -9],
  "second correct": [-18, 24, -2, 7, 0, -19],
  "second creat": [2, 15, 0, -11, -1, -16],
  "second cursor": [-2, 11, -7, 7, -1, -17],
  "second customi": [22, -20, -1, 0, 0, -4],
  "second dead": [-3, -23, -5, 9, -1, 15],
  "second debug": [2, -8, -8, -20, -1, 18],
  "second decimal": [-6, 17, -1, -1, -1, -12],
  "second default": [-1, -8, 2, 18, -6, -7],
  "second delet": [-15, 23, -2, -4, 0, -10],
  "second depende": [-10, -6, 6, -18, -6, 21],
  "second depreca": [9, -21, -21, 13, -9, 8],
  "second descrip": [-6, -17, -2, 5, -1, 16],
  "second devtool": [15, -6, -1, 0, 0, -12],
  "second dif": [-21, 18, 3, 9, 0, -12],
  "second directo": [-17, 11, -3, 6, -1, -1],
  "second doc": [-12, -25, -6, 25, -4, -3],
  "second documen": [-20, 5, -2, 18, -1, -12],
  "second driver": [-6, -13, -1, -2, 0, 17],
  "second duplica": [-4, -29, 24, 4, -2, 9],
  "second ear": [-19, 21, -2, 0, 0, 1],
  "second empt": [-9, 2, -3, -14, 0, 18],
  "second enum": [4, 11, -3, -2, 0, -18],
  "second env": [-9, -14, 19, -3, 9, -4],
  "second environ": [13, -23, -3, 11, -1, -2],
  "second error": [5, 13, -12, -34, -3, -2],
  "second escap": [-14, 17, -2, -5, 0, 1],
  "second event": [13, 8, -5, -3, 0, -22],
  "second exampl": [-1, -6, -2, -11, -6, 24],
  "second experim": [24, -23, -1, 1, -1, -10],
  "second explici": [-39, 13, -8, -13, 6, 19],
  "second exponen": [0, -15, 15, 5, 0, -5],
  "second extensi": [2, 17, -4, -8, -1, -14],
  "second externa": [17, -4, -4, -5, 0, -11],
  "second extra": [-11, -12, -1, 14, -1, 3],
  "second fil": [17, -13, 15, -8, -1, -12],
  "second fix": [-13, -25, -4, -11, -2, 43],
  "second flush": [0, -18, 3, -1, 0, 14],
  "second for": [18, -4, -27, 3, -7, -7],
  "second functio": [-20, -6, -6, 11, -1, 11],
  "second generat": [-4, -11, 6, -13, -6, 21],
  "second get": [17, -7, -5, 7, 0, -18],
  "second grpc": [3, 19, -1, -3, -3, -22],
  "second hash": [-10, 16, -10, -1, 0, 1],
  "second helper": [19, -12, -3, -4, 0, -1],
  "second hid": [21, -22, -1, -1, 0, 2],
  "second how": [-19, -28, -2, 28, 0, 10],
  "second http": [2, -3, -12, 16, -1, -16],
  "second import": [-9, -7, -16, -4, -4, 22],
  "second in": [5, 31, -8, -20, -3, -27],
  "second incorre": [-16, -4, -2, 15, -1, -3],
  "second index": [-22, 22, -7, -7, 0, 4],
  "second informa": [-21, -8, 0, 15, 0, 11],
  "second integra": [19, -14, -1, -4, 0, -4],
  "second interac": [-7, -10, -1, 18, -1, -12],
  "second interna": [-14, -26, 9, 14, -2, 16],
  "second issu": [-17, 46, 3, -16, -2, -36],
  "second jsdoc": [-12, -25, -1, 32, 0, -16],
  "second ke": [21, -13, -3, -2, 0, -10],
  "second latest": [4, -19, -1, -5, 6, 12],
  "second laz": [14, 6, -7, 8, 0, -26],
  "second leak": [-12, 25, -5, -2, 0, -13],
  "second licens": [1, -18, -1, -7, -5, 20],
  "second link": [7, -31, -6, 37, -5, -20],
  "second lint": [-7, -10, 0, -10, -1, 19],
  "second linter": [-8, -29, 0, -13, -1, 37],
  "second local": [-9, 22, -4, -8, -1, -11],
  "second lockfil": [18, -10, -3, -7, -1, 1],
  "second log": [-7, 17, 0, -23, 1, -2],
  "second mak": [-16, 6, 14, -1, 0, -6],
  "second manag": [-1, -30, -6, -2, 0, 33],
  "second method": [30, -25, -4, -6, 0, -10],
  "second metric": [-10, -19, 13, 2, -1, 16],
  "second mis": [-31, 19, -5, 7, -1, -4],
  "second mod": [-17, 4, -2, -11, 3, 14],
  "second modul": [3, 17, 8, -8, -5, -24],
  "second mor": [-15, -17, 2, 24, -3, 8],
  "second multipl": [-15, 15, 8, -5, -1, -2],
  "second n": [-3, 17, -3, 4, 0, -20],
  "second namespa": [-21, 13, 3, -1, -1, 3],
  "second newlin": [-17, 24, -2, -3, 0, -10],
  "second next": [-12, -8, 15, 7, 0, -10],
  "second non": [10, -23, 8, 7, -2, 9],
  "second not": [-16, 17, 11, -15, -9, -3],
  "second number": [2, 6, 11, -7, 0, -15],
  "second object": [-15, 13, 4, -1, 0, -3],
  "second off": [-11, 26, -7, -9, 0, -12],
  "second on": [-31, 10, -15, 4, -1, 14],
  "second opt": [-14, 15, -1, 7, 0, -12],
  "second option": [23, -9, 5, -17, -1, -11],
  "second optiona": [-16, 12, -3, 7, -1, -3],
  "second order": [-10, 27, -7, -7, -2, -13],
  "second otlp": [-20, -2, 5, 0, -3, 18],
  "second out": [-7, -20, -10, -5, -1, 28],
  "second outdat": [-4, -3, -2, 17, -2, -12],
  "second own": [12, 6, -2, -1, 0, -19],
  "second panic": [-13, 33, -3, -12, 0, -12],
  "second param": [28, -19, -1, -2, 0, -13],
  "second paramet": [-15, -7, -2, -6, 0, 24],
  "second pars": [24, -21, 13, -16, -1, -1],
  "second partial": [-19, 23, 3, -4, 0, -9],
  "second patch": [-4, -20, -2, -6, -1, 27],
  "second peer": [-4, 25, 0, -1, -3, -22],
  "second per": [14, -14, 7, -5, 0, -3],
  "second plugin": [-8, -8, -16, 22, -4, 7],
  "second postgr": [4, 13, -1, -3, 3, -17],
  "second proces": [-3, 14, 5, -3, 0, -14],
  "second prometh": [24, -17, 1, -1, -1, -13],
  "second proper": [-31, 30, -4, -10, 0, 1],
  "second re": [-15, 13, 2, -1, 0, -4],
  "second readm": [-6, -4, -1, -12, -2, 19],
  "second receive": [-18, 16, -2, 7, 0, -2],
  "second recursi": [-11, 19, -1, 0, 0, -11],
  "second referen": [4, -13, -11, 26, 0, -16],
  "second relatio": [16, -8, -1, 6, 0, -18],
  "second releas": [-23, -5, 6, -20, -2, 29],
  "second remot": [-20, 25, -6, -2, 0, 0],
  "second remov": [-19, 16, -18, -9, -3, 19],
  "second render": [8, -19, 9, 2, 0, 4],
  "second reset": [14, -22, 13, -1, 0, -3],
  "second resolve": [-12, 19, -5, -5, 0, -1],
  "second retr": [-17, 1, -1, -6, -3, 18],
  "second return": [5, -17, 6, 9, -1, 2],
  "second rout": [19, -16, 1, 5, -2, -10],
  "second rul": [16, -6, -4, -1, 0, -11],
  "second schema": [-17, 6, -2, -5, -7, 16],
  "second screen": [-13, -5, -1, -1, 0, 18],
  "second script": [-20, 8, -3, -5, 0, 15],
  "second sensiti": [17, -16, -1, -1, 0, -2],
  "second seriali": [-21, 12, 6, -1, 0, 0],
  "second servic": [22, -14, 2, -3, 0, -11],
  "second shar": [2, 17, -7, -4, 5, -19],
  "second should": [-23, 22, -5, 3, -2, -6],
  "second signatu": [-22, -1, -7, -14, -2, 28],
  "second singl": [-6, 20, -6, -7, -1, -7],
  "second skip": [-4, -13, -4, -3, 0, 20],
  "second smooth": [6, 12, -2, -2, -1, -15],
  "second som": [6, -37, 15, 9, -5, 13],
  "second sourc": [16, -13, -6, 13, -1, -17],
  "second specif": [22, -14, -2, -1, -2, -7],
  "second spel": [-6, 0, 0, 18, 0, -21],
  "second sqlit": [-18, 3, -1, -2, 0, 16],
  "second stabl": [-14, 0, -1, 0, 0, 14],
  "second stal": [-10, -1, -7, 16, 0, -3],
  "second start": [7, -25, 5, 8, 0, 9],
  "second startup": [10, 7, -1, -1, 0, -18],
  "second static": [-5, -1, 11, 12, -2, -20],
  "second str": [-26, 22, 19, -17, -3, -11],
  "second strict": [-19, 24, -2, -4, 0, -6],
  "second suggest": [15, -18, -3, 6, 0, -6],
  "second support": [33, -17, -13, -25, -4, -7],
  "second sur": [-30, 49, -10, -8, 5, -28],
  "second switch": [2, -15, -1, -7, 0, 16],
  "second symlink": [-14, -16, -1, 23, 0, -5],
  "second task": [-10, 18, -3, -13, 0, 2],
  "second test": [-34, -14, -5, -9, -8, 40],
  "second that": [-27, 10, -15, 30, -5, -25],
  "second the": [3, -20, -16, 19, -1, 7],
  "second them": [-1, 16, 0, 0, 0, -19],
  "second through": [19, -14, -8, -4, 0, -1],
  "second titl": [5, -5, 0, 14, 0, -16],
  "second to": [15, -26, 1, -10, 7, 3],
  "second transac": [19, 0, -2, -11, -1, -13],
  "second trigger": [-15, -8, 14, -3, 0, 8],
  "second tupl": [-11, 18, -1, -1, 0, -9],
  "second typ": [7, 3, -20, -15, -4, 6],
  "second ui": [-2, -14, -2, -3, 0, 18],
  "second unit": [1, -13, -4, -3, -2, 13],
  "second unneces": [-17, -10, 25, -16, -13, 9],
  "second unstabl": [-3, -17, -3, 18, 0, -3],
  "second unsuppo": [-10, 22, -2, -1, 0, -15],
  "second up": [-25, -16, 23, 10, -9, 5],
  "second updat": [-8, 7, -7, -19, -17, 19],
  "second usag": [-5, 21, -7, -25, -1, 2],
  "second use": [3, 16, 12, 14, -2, -36],
  "second user": [15, -16, 2, 12, -2, -17],
  "second variou": [-12, -18, -1, -1, -1, 24],
  "second vendor": [17, -9, 3, -11, -4, -3],
  "second version": [16, -9, 0, 8, -22, -1],
  "second we": [-2, -12, -2, -5, 0, 16],
  "second web": [14, -22, -2, 0, 0, 11],
  "second window": [0, 21, 0, 0, -1, -21],
  "second with": [-5, 24, -2, 3, -4, -26],
  "second word": [11, -17, -2, -5, 0, 12],
  "second wrong": [11, -21, -1, 5, 0, 11],
  "share build": [-12, 0, -16, -29, 17, 10],
  "share ci": [-5, -21, -20, -51, -3, 53],
  "share data": [-45, -15, -27, 27, -43, 25],
  "share docs": [-19, -34, -71, 80, -36, -43],
  "share lock": [-9, -6, 9, -69, 42, 5],
  "share manifest": [-16, 2, 5, -35, 36, 1],
  "share source": [14, 4, -3, -10, -106, 7],
  "share test": [16, 42, -10, -124, -45, -10],
  "share tooling": [-20, -14, -10, -14, -18, 43],
  "sources -1": [-22, -13, -21, 8, 5, 20],
  "sources 1": [-35, 45, -11, 19, -40, -18],
  "sources 2": [20, 9, -7, -28, -11, -10],
  "sources 3": [20, -22, 21, -42, 15, 8],
  "sources 4": [27, -39, 2, -20, 4, 17],
  "sources 5": [14, -76, -3, 10, -11, 40],
  "title CODE CODE": [6, -5, -31, -21, -9, 21],
  "title CODE NUMBER": [5, 18, -3, 1, 0, -29],
  "title CODE VERSION": [18, 6, 0, -5, 3, -24],
  "title CODE befor": [-16, -10, 2, 11, 0, 11],
  "title CODE build": [4, -16, 2, 13, 0, -5],
  "title CODE config": [-13, -14, -1, 2, 0, 23],
  "title CODE context": [-12, 20, -2, -3, 0, -6],
  "title CODE decorat": [19, -14, -2, -2, 0, -4],
  "title CODE default": [1, 14, -2, 1, 0, -18],
  "title CODE documen": [-8, -7, -1, 20, 0, -9],
  "title CODE exampl": [-11, -16, -2, 36, -1, -21],
  "title CODE featur": [-1, 20, -2, 1, 0, -20],
  "title CODE fil": [0, -17, -6, 11, -1, 11],
  "title CODE for": [25, 7, 18, -58, 4, -20],
  "title CODE from": [-22, 24, -2, 7, 4, -15],
  "title CODE functio": [27, -4, -10, -9, -3, -10],
  "title CODE in": [-33, 4, -16, 1, -3, 28],
  "title CODE is": [-40, 7, 7, 11, -2, 9],
  "title CODE logic": [-6, -12, -1, -2, 0, 19],
  "title CODE method": [11, -17, -4, -25, -4, 26],
  "title CODE not": [-1, 26, -2, -17, -1, -12],
  "title CODE object": [13, -13, -1, -4, -1, 7],
  "title CODE operati": [26, -16, 5, -4, -1, -17],
  "title CODE option": [3, 0, -8, -23, -1, 12],
  "title CODE optiona": [-7, 19, -1, -2, 0, -12],
  "title CODE positio": [-4, -12, -2, -2, 0, 17],
  "title CODE prefix": [-14, 6, -2, 15, 0, -6],
  "title CODE prop": [18, -2, -3, -3, 0, -13],
  "title CODE report": [-12, 16, 0, -2, 0, -3],
  "title CODE return": [-6, 15, -6, 6, 0, -15],
  "title CODE rul": [-21, -2, -1, -1, 0, 22],
  "title CODE spec": [-5, -17, 0, 5, 0, 15],
  "title CODE support": [-8, -12, -2, -1, 0, 24],
  "title CODE templat": [32, -19, -1, -4, -2, -17],
  "title CODE to": [3, 16, -26, 9, -22, -12],
  "title CODE typ": [11, 5, 11, -21, -2, -13],
  "title FLAG": [9, 13, -7, -10, -6, -20],
  "title NUMBER": [-6, 5, -34, 5, 6, 3],
  "title NUMBER NUMBER": [20, -4, -6, -20, -2, 2],
  "title NUMBER to": [-14, -5, -1, -8, 3, 20],
  "title VERSION": [6, 5, -21, -21, 13, -9],
  "title VERSION to": [-22, -1, -2, -17, -13, 42],
  "title a CODE": [29, -25, 14, -16, -1, -8],
  "title a modul": [10, -7, -2, 14, 0, -16],
  "title a rang": [20, -12, -1, -4, 0, -9],
  "title a singl": [-15, 0, 13, -2, -2, 2],
  "title a workaro": [-6, 18, 0, -2, 0, -12],
  "title abilit": [17, -3, -1, -8, -1, -16],
  "title about": [-13, -29, -10, 39, -4, -8],
  "title about CODE": [-3, 12, -1, 10, 0, -20],
  "title abstrac": [-14, -21, -5, -9, -2, 33],
  "title acces": [-23, 2, 9, 7, -2, -3],
  "title acciden": [-3, -12, -4, 1, -1, 18],
  "title accord": [-11, 18, -1, -1, 0, -11],
  "title account": [-15, 35, -7, -3, 0, -23],
  "title acl": [-1, -7, -1, 16, -1, -12],
  "title acros": [-8, 15, -14, -5, -11, 8],
  "title activ": [-13, -4, 3, -4, 0, 16],
  "title activat": [26, -5, -6, -7, -1, -23],
  "title actual": [-31, 14, -13, 5, -3, 4],
  "title ad": [31, -48, -17, 20, -10, -2],
  "title ad CODE": [15, -8, -1, 9, -1, -23],
  "title ad mor": [-12, -5, 0, -5, 0, 18],
  "title adapter": [2, -18, -2, -4, 0, 17],
  "title add": [19, -17, -26, 1, -6, -1],
  "title add CODE": [65, -55, -7, -36, 5, -10],
  "title add VERSION": [-17, -5, 0, 29, 0, -19],
  "title add a": [30, -16, 3, 0, -1, -24],
  "title add an": [21, -13, 0, -5, 0, -7],
  "title add back": [-21, 16, -1, -12, 4, 9],
  "title add depreca": [-20, 0, 0, 21, 0, -4],
  "title add interna": [-14, -6, 0, 15, 0, 1],
  "title add metric": [-3, -14, 0, -3, 0, 16],
  "title add mis": [-47, 34, -2, 1, 2, -7],
  "title add mor": [-22, 0, 5, 16, 0, 5],
  "title add not": [-15, -3, 0, 15, 0, -3],
  "title add option": [18, -9, 0, -11, 0, -3],
  "title add plugin": [-12, 9, -1, 20, -1, -19],
  "title add support": [42, -27, -3, -14, -1, -13],
  "title add test": [-29, 6, -3, -7, -2, 25],
  "title add typ": [15, -14, -1, -4, 0, 2],
  "title add unit": [-2, -14, 0, -1, 0, 14],
  "title adjust": [-13, 25, -8, -13, -12, -3],
  "title admin": [21, -16, -3, -1, 0, -6],
  "title after": [-18, 42, -12, 4, -4, -39],
  "title again": [-21, 24, -6, -12, -7, 1],
  "title against": [-12, 19, -8, -4, -6, 2],
  "title agent": [-3, 20, -1, -17, -2, -8],
  "title aggrega": [-14, 19, -16, 7, -2, -8],
  "title algorit": [14, -17, -1, 0, 0, 2],
  "title alia": [-2, 19, 7, -16, -1, -20],
  "title align": [-12, 2, -9, -1, -7, 14],
  "title align CODE": [-18, 17, -2, 8, 0, -9],
  "title alignme": [9, 17, -10, -7, 0, -22],
  "title all": [-13, 14, 8, 6, -6, -18],
  "title allocat": [-18, -20, 29, -11, -1, 5],
  "title allow": [8, 15, -4, -53, -21, -12],
  "title allow CODE": [-28, 35, -3, -3, -1, -8],
  "title allow overrid": [-15, 16, 7, -3, 0, -5],
  "title allow return": [12, -16, 0, 0, 0, 3],
  "title allow set": [15, -16, 0, 0, 0, 1],
  "title along": [-8, -12, -1, -1, 0, 19],
  "title also": [0, -1, -13, 23, -4, -21],
  "title alt": [-14, 31, -4, -3, 0, -20],
  "title analysi": [-2, -19, -4, -11, 0, 18],
  "title analyz": [14, 7, -4, -2, 0, -25],
  "title anchor": [-14, 9, 15, 1, -1, -17],
  "title and": [0, -4, -2, 0, 20, -8],
  "title and cach": [1, -14, 17, -1, 0, -7],
  "title and cod": [-5, -11, -3, -1, 0, 18],
  "title and test": [20, 5, 0, 2, -7, -20],
  "title and updat": [-20, 3, 0, 14, 7, -5],
  "title android": [16, 22, -3, -9, -1, -36],
  "title animati": [19, 11, -1, 5, 0, -36],
  "title annotat": [-31, -9, -3, 9, -5, 23],
  "title annotat for": [-4, 15, 4, 2, -2, -16],
  "title anonymo": [-14, 19, -1, -1, 0, -6],
  "title another": [10, 8, -4, -19, 0, 0],
  "title any": [27, -7, -18, -16, -3, -6],
  "title ap": [-6, 6, -22, -9, -3, 11],
  "title api": [0, -15, -28, 9, -5, 13],
  "title api for": [10, -19, -1, -3, 0, 10],
  "title app": [0, 24, 8, -30, -3, -19],
  "title applica": [7, 1, 10, -8, 0, -17],
  "title are": [-13, -14, 2, 3, 11, 16],
  "title arg": [8, -20, -14, 3, -1, 16],
  "title argumen": [18, -14, -7, -29, -4, 15],
  "title argumen to": [0, -13, -1, -5, 0, 16],
  "title aria": [-15, 25, -1, -2, 0, -17],
  "title arithme": [21, -12, -3, -2, -1, -8],
  "title arra": [11, 9, 9, -42, 1, -17],
  "title arrow": [-6, -18, -5, -3, 7, 17],
  "title artifac": [-8, 25, -8, -16, -11, -8],
  "title as": [11, 20, -21, -36, 0, -10],
  "title as CODE": [27, -7, -3, -6, -1, -19],
  "title as a": [-9, 23, -6, -8, 8, -16],
  "title asci": [-5, 17, 2, -4, 0, -14],
  "title ask": [18, -17, 0, -5, 0, -2],
  "title asserti": [4, 3, -2, -23, -1, 15],
  "title asset": [-14, 33, -10, -15, -2, -12],
  "title assign": [-19, 27, -4, -3, 0, -10],
  "title assum": [-6, 22, -2, -4, 0, -15],
  "title async": [-14, 15, 9, -15, -1, -7],
  "title at": [-14, 0, 26, 3, 1, -18],
  "title atomic": [4, 16, 4, -25, 0, -11],
  "title atomica": [2, 17, -6, -4, 0, -13],
  "title attribu": [-5, 20, 4, -9, -2, -19],
  "title auth": [-7, 23, -2, -7, -2, -20],
  "title authent": [29, -21, -3, -12, -1, -3],
  "title author": [6, -4, -2, 15, -1, -21],
  "title auto": [8, 1, -27, -12, -8, 10],
  "title auto generat": [-7, -21, -2, 12, 0, 15],
  "title autocom": [10, 16, -6, -19, 0, -15],
  "title automat": [23, -29, -2, -6, -14, 13],
  "title availab": [26, -19, -6, -14, -3, 5],
  "title avoid": [-16, -14, 45, -32, -21, -1],
  "title avoid redunda": [-4, -11, 28, -1, 0, -23],
  "title avoid unneces": [2, -19, 11, 0, 0, 7],
  "title aws": [14, -12, -9, -6, 15, -12],
  "title b": [0, 19, 0, -5, -4, -21],
  "title babel": [-18, -19, 3, -11, -6, 35],
  "title back": [-9, 28, -15, -39, 13, -9],
  "title backend": [-19, -5, 1, 6, 10, 13],
  "title backgro": [3, 1, -3, 22, -2, -27],
  "title backof": [4, -28, -1, -1, 0, 25],
  "title bad": [9, -24, -2, 6, -1, 11],
  "title badg": [19, -19, -1, 8, 0, -10],
  "title bar": [1, 13, 6, 11, -1, -34],
  "title bas": [8, -10, -16, -14, -6, 16],
  "title bas on": [19, -19, -7, 2, 0, 6],
  "title bash": [4, 31, -6, -13, 0, -28],
  "title basic": [11, 5, -4, -4, -3, -15],
  "title batch": [10, -4, 18, -16, -3, -15],
  "title be": [-19, 16, -1, 4, -12, -4],
  "title befor": [-14, 20, -8, 3, -3, -13],
  "title befor open": [20, -16, -1, -1, 0, -4],
  "title behavio": [-14, 17, -23, 13, -3, -9],
  "title behavio of": [-9, 5, -1, 20, 0, -19],
  "title behind": [-20, 25, -3, -12, 0, -2],
  "title below": [-3, 16, -1, 0, 0, -14],
  "title benchma": [1, -18, -1, -10, -4, 17],
  "title best": [-6, -23, -3, 9, 0, 13],
  "title better": [-12, -9, 11, 16, -6, -1],
  "title between": [14, -7, 9, 3, 0, -25],
  "title binar": [25, -14, 20, -21, -5, -20],
  "title bind": [-1, 33, -16, -20, -2, -31],
  "title blob": [14, 20, -2, -16, -3, -28],
  "title block": [2, -8, -12, 26, -2, -23],
  "title bod": [9, 17, -12, -4, -1, -29],
  "title bold": [7, -21, -2, 14, 0, -3],
  "title bool": [-27, 13, 9, -9, 0, 3],
  "title boot": [-7, -10, 22, -2, 0, -13],
  "title border": [14, 14, -6, -3, 0, -26],
  "title borrow": [-12, 3, 16, -7, 0, -11],
  "title bot": [-14, 8, 0, -16, 0, 20],
  "title both": [17, -2, -6, -3, -2, -12],
  "title bound": [-4, 14, 2, 1, 15, -33],
  "title box": [-13, -19, 25, -14, -1, 6],
  "title br": [15, -12, -4, -1, -1, -1],
  "title bracket": [-1, -14, -2, 14, 0, 2],
  "title branch": [-19, -17, 7, 16, -11, 14],
  "title broken": [-5, 5, -2, 16, -2, -27],
  "title browser": [-11, 16, 9, -5, 8, -19],
  "title bubbl": [6, -21, -1, 11, 10, -10],
  "title buffer": [-13, 44, -24, -17, -3, -22],
  "title bug": [-16, 32, -10, -7, -9, -9],
  "title bugfix": [-23, 26, -1, -3, -6, -1],
  "title build": [-4, -6, 4, -29, -12, 22],
  "title build tag": [-7, -11, -2, -1, 0, 18],
  "title builder": [-13, 6, 3, -20, -7, 15],
  "title builtin": [8, -26, 11, 2, -1, 8],
  "title bulk": [-24, 39, -6, -11, -1, -17],
  "title bump": [-18, -21, -18, -42, 26, 17],
  "title bump CODE": [0, 17, -1, -6, 16, -27],
  "title bump version": [5, -6, 0, -1, -15, 14],
  "title bundl": [-15, -13, 11, 42, -6, -42],
  "title button": [6, 19, -3, 0, 0, -32],
  "title by": [-6, 4, 15, -33, -11, 2],
  "title by CODE": [-17, 30, -8, -4, -1, -8],
  "title bypas": [17, -16, -1, -6, 0, 4],
  "title cach": [-23, 12, 30, -7, -14, -22],
  "title cal": [-25, 26, 10, -46, -5, -2],
  "title cal CODE": [-15, 32, -2, -3, 0, -19],
  "title callbac": [-5, 23, 1, -3, -2, -24],
  "title caller": [-15, -5, -4, -9, 0, 20],
  "title can": [24, -10, -5, -10, 5, -9],
  "title can now": [18, -6, -3, -3, 0, -11],
  "title cancel": [-19, -3, -5, 18, 0, 10],
  "title cancell": [-19, 0, -2, 18, 0, -8],
  "title canonic": [-16, -3, -6, -20, -3, 31],
  "title cap": [-15, 18, -2, -7, 0, -1],
  "title cargo": [-3, 28, -9, -9, -2, -19],
  "title cas": [-21, 24, 11, -12, -6, -8],
  "title cast": [-5, 22, -26, -36, -8, 9],
  "title catch": [13, -17, -2, 3, 0, 5],
  "title categor": [16, 10, -1, -10, -1, -19],
  "title caus": [-15, 19, -4, -9, -4, -3],
  "title center": [-1, 18, -1, -7, 0, -18],
  "title central": [-15, -28, -5, -8, -1, 35],
  "title cfg": [-8, -6, -3, -13, 0, 19],
  "title chang": [-3, -2, 0, -26, -11, 18],
  "title chang CODE": [-15, 20, -2, -5, 0, -4],
  "title changel": [6, -22, 6, 0, -4, 11],
  "title channel": [-24, 11, -12, -1, -1, 10],
  "title check": [-18, -4, 21, -56, -19, 27],
  "title check for": [-6, 16, 11, -10, -1, -17],
  "title check to": [-10, 19, 8, -10, 0, -12],
  "title checker": [-12, -9, -6, -6, -5, 24],
  "title child": [-8, 18, 3, -9, -1, -15],
  "title chrom": [20, 1, -3, -4, 0, -23],
  "title chunk": [-13, 6, 27, -10, -2, -18],
  "title ci": [11, 21, -10, -38, -17, -7],
  "title circuit": [0, 13, 3, -2, 0, -15],
  "title clarif": [-20, -32, -18, 10, -5, 24],
  "title clarif CODE": [-11, -5, -1, 27, 0, -20],
  "title clarit": [-2, -22, -9, -5, -4, 30],
  "title clas": [-20, 32, -2, -12, -5, -8],
  "title claus": [-1, -10, -1, -13, 0, 18],
  "title clean": [-9, 7, -8, 15, 3, -14],
  "title cleanup": [-30, 16, -29, -17, -7, 15],
  "title clearer": [-9, -18, -2, 17, 0, 0],
  "title cli": [29, -15, -13, 2, -7, -18],
  "title click": [8, 14, -4, 15, -1, -31],
  "title clip": [-23, -17, -5, -25, -1, 37],
  "title clipboa": [20, -13, -7, 9, 0, -17],
  "title clobber": [-2, -13, -1, -1, 0, 15],
  "title clon": [20, -8, -1, -7, 0, -12],
  "title clos": [-40, 27, -21, 16, -2, -9],
  "title cod": [-43, -28, 10, 18, -20, 32],
  "title cod block": [-5, -21, 0, 21, 0, -2],
  "title cod styl": [-13, 1, -1, -6, -1, 15],
  "title cod to": [-14, 3, -2, 15, -2, -6],
  "title codec": [18, 9, -1, -24, -1, -4],
  "title coerc": [-14, 22, -3, -4, 0, -8],
  "title collect": [1, -7, 20, 1, 12, -17],
  "title collisi": [-8, 17, -5, 4, 0, -12],
  "title colon": [-19, 21, -1, -1, 0, -4],
  "title color": [6, 20, -10, -2, -2, -22],
  "title column": [5, 29, -10, -6, -8, -46],
  "title com": [-2, 9, 9, -2, 0, -19],
  "title combin": [0, -18, -4, 17, 0, -5],
  "title comma": [6, -21, -3, 16, -1, 1],
  "title command": [6, 20, -7, -1, -7, -30],
  "title comment": [-29, 3, -2, -12, -6, 23],
  "title commit": [-12, -5, -3, -36, -4, 37],
  "title common": [2, -28, 4, -17, -12, 28],
  "title communi": [-6, -16, 10, -7, -1, 13],
  "title compact": [16, 1, -9, -4, -1, -20],
  "title compar": [-1, 17, -5, -4, 0, -13],
  "title compat": [-37, 26, 4, -13, -2, -1],
  "title compati": [-14, 23, -28, -9, 8, -8],
  "title compati with": [-13, 19, -4, -3, 6, -7],
  "title compil": [-18, 0, 30, -14, -4, -7],
  "title compile": [-21, -1, 7, -7, -2, 15],
  "title complet": [43, -12, -35, -3, -16, -14],
  "title complia": [-12, 15, -1, -3, 0, -2],
  "title composi": [-2, 15, 4, -6, 0, -17],
  "title compres": [12, -26, -5, 5, 0, 11],
  "title comput": [15, -13, 12, -8, -1, -9],
  "title comput CODE": [15, -19, 5, 0, 0, -1],
  "title concat": [8, -20, 12, -2, 0, 2],
  "title conditi": [-7, 22, -14, -35, -2, 3],
  "title config": [-7, 2, -26, -32, 2, 27],
  "title config in": [21, -7, -2, -6, 0, -8],
  "title config to": [-35, 17, 0, -5, 0, 21],
  "title configu": [33, 1, -14, -33, -9, -17],
  "title confirm": [2, -13, -1, -4, 0, 15],
  "title conflic": [-10, 28, -10, -19, -5, -9],
  "title confus": [-7, 22, -1, -19, 0, -4],
  "title connect": [17, 7, -14, -3, -5, -19],
  "title conside": [-29, 18, 10, -6, -1, -3],
  "title consist": [-22, -6, -32, 15, -4, 19],
  "title consol": [11, -4, -15, 23, 1, -30],
  "title consoli": [-11, -25, 11, -3, -8, 20],
  "title const": [-6, -13, -6, -13, 0, 26],
  "title constra": [26, 6, -3, -4, -2, -43],
  "title constru": [-20, 26, 14, -24, -2, -15],
  "title content": [8, -3, -10, 22, -3, -28],
  "title context": [-12, 16, -27, -1, -6, 1],
  "title context in": [-4, 22, -1, -5, 0, -16],
  "title control": [18, 3, -12, -19, -5, -7],
  "title convers in": [-15, 17, 0, 0, 0, -3],
  "title convert to": [-1, -16, -1, 9, 0, 10],
  "title cooki": [-2, 19, -4, -3, 0, -14],
  "title coordin": [-22, 24, -5, -3, 0, 0],
  "title corner": [25, 2, -4, -4, -1, -31],
  "title correct": [-62, 41, -2, 5, -7, -24],
  "title cost": [0, -15, 19, -2, 0, -9],
  "title count": [26, 0, -8, -2, -2, -31],
  "title counter": [-9, 21, -3, -12, -1, -5],
  "title coupl": [-19, -8, 17, 0, 0, 7],
  "title cover": [-14, -26, -4, 15, -1, 21],
  "title coverag": [-15, -37, -3, 1, -2, 36],
  "title cpu": [16, 6, -10, -11, 0, -9],
  "title crash": [10, 23, -9, -18, -1, -28],
  "title creat": [12, -4, 14, -14, -5, -10],
  "title credent": [0, 17, -15, -9, 0, -10],
  "title cros": [-17, 17, -17, 19, -8, -13],
  "title css": [1, 26, -23, -3, 4, -17],
  "title ctx": [0, 12, -3, -1, 0, -16],
  "title current": [20, -20, 15, 9, -6, -18],
  "title cursor": [12, 16, -5, -1, -11, -28],
  "title custom CODE": [-27, 1, -2, 21, 0, 4],
  "title customi": [24, -27, -4, 13, 0, -14],
  "title cut": [-11, -10, 21, -1, 0, -12],
  "title cycl": [16, -13, 0, -1, 0, -2],
  "title d": [-12, 21, 8, -2, -1, -20],
  "title dangl": [-21, 38, -6, -4, -1, -27],
  "title darwin": [-3, 13, -1, -4, 9, -18],
  "title data": [-2, 7, 7, -37, -14, 6],
  "title databas": [-5, 22, -9, -7, -3, -12],
  "title datatyp": [11, 6, -2, -7, -1, -20],
  "title datetim": [-16, 18, -3, -4, -1, 1],
  "title db": [-1, -11, -8, -8, -4, 20],
  "title ddl": [-9, 22, -9, -2, 0, -7],
  "title dead": [-7, -18, -14, 8, -1, 19],
  "title deal": [-13, 22, -5, -8, 0, -2],
  "title deal with": [-10, 16, -3, -4, 0, -1],
  "title debug": [-10, -3, -17, -29, 7, 25],
  "title decimal": [-8, 31, -9, -7, -4, -20],
  "title declara": [6, 15, -13, -11, 7, -17],
  "title decod": [-7, 19, 15, -11, -1, -28],
  "title decorat": [13, 7, -4, -3, -1, -18],
  "title decoupl": [-7, -7, -5, -16, -1, 23],
  "title decreas": [4, -15, 14, -4, 0, -4],
  "title dedupli": [9, 16, 0, -8, -4, -20],
  "title deep": [23, -3, -13, -7, -3, -13],
  "title deepcop": [-14, 4, 14, -1, 0, -8],
  "title default": [0, 19, -15, 2, -1, -30],
  "title default valu": [-22, 18, -4, 3, 0, -5],
  "title defer": [5, -6, 17, -8, -2, -13],
  "title defin": [14, -15, -15, -11, -5, 12],
  "title definit": [-14, 34, -7, -12, -3, -13],
  "title dela": [14, -14, -9, -2, 0, 8],
  "title delegat": [-3, 20, -3, -4, 0, -16],
  "title delet": [-10, 36, -20, -16, -4, -15],
  "title dens": [-11, 18, -1, -8, 0, -5],
  "title dep": [-9, 0, 5, -38, 22, 0],
  "title depende": [3, 6, 19, -31, -15, 3],
  "title depreca": [-19, 2, -56, 5, -25, 17],
  "title depreca CODE": [-15, 22, -14, -29, -4, 6],
  "title depreca api": [-4, 17, -1, -3, 0, -13],
  "title depreca method": [-6, -17, -1, 5, -1, 18],
  "title depreca notic": [-15, -3, 0, 12, 0, 6],
  "title depreca option": [20, -19, -1, 9, -1, -14],
  "title depreca warn": [-15, 18, -1, -4, 0, -4],
  "title derefer": [-19, -8, 16, -5, -4, 8],
  "title derivat": [3, 4, -1, -1, 13, -19],
  "title describ": [1, -7, -2, 17, -1, -18],
  "title descrip": [-28, -30, -18, 56, -12, -12],
  "title descrip for": [-20, -2, 0, 22, -1, -3],
  "title destro": [-23, 26, -9, -10, 0, -6],
  "title detect": [24, 2, -1, -18, -1, -28],
  "title detecti": [9, 23, 6, -17, -1, -34],
  "title dev": [13, -3, 1, -31, 10, -2],
  "title devtool": [13, 23, -5, -6, -9, -36],
  "title diagnos": [-12, 29, -9, -4, 0, -13],
  "title diction": [0, -11, 15, -1, 7, -12],
  "title differe": [-27, 17, -11, 15, -3, 2],
  "title dim": [18, -6, -5, -10, 0, -12],
  "title dir": [-7, 29, -19, -16, -4, -16],
  "title direct": [-7, -29, 10, 3, -12, 28],
  "title direct in": [10, -17, -1, 12, 0, -5],
  "title directo": [-28, 40, -1, -13, -12, -14],
  "title disabl": [-8, 23, 7, -23, 1, -20],
  "title disallo": [-9, 20, 4, -7, -2, -21],
  "title disambi": [-6, 12, -1, 10, -1, -22],
  "title dispatc": [-10, -12, 14, -5, 0, 8],
  "title displa": [9, 12, -13, -18, -1, -12],
  "title do": [-4, 7, 8, -28, -12, 11],
  "title do not": [-3, 2, 12, -23, -6, 12],
  "title doc": [-20, -14, -2, 16, -8, 5],
  "title doc on": [-7, -10, 0, 18, 0, -5],
  "title docker": [-35, -12, -8, -6, 26, 15],
  "title docstri": [-23, -44, -15, 56, -2, -35],
  "title docstri for": [-2, -19, -5, 27, 0, -11],
  "title doctest": [-6, -23, -10, 21, -2, -2],
  "title documen": [-24, -16, 0, 37, -8, -22],
  "title documen CODE": [0, -3, 0, -13, 0, 14],
  "title domain": [1, 9, 15, -20, -1, -10],
  "title dont": [-30, 4, 15, 9, -4, -6],
  "title doubl": [-12, 18, 8, 11, -3, -37],
  "title downloa": [27, -7, -16, -17, -3, -8],
  "title draw": [-3, 9, -2, 9, 0, -18],
  "title driver": [-11, -14, -14, -22, 3, 32],
  "title drop CODE": [-11, -26, 10, -1, 4, 20],
  "title duplica": [18, -33, 25, -13, -4, 11],
  "title dur": [-15, 22, -29, 2, -6, 4],
  "title dynamic": [7, 11, 6, -4, -2, -21],
  "title each": [-2, 0, -9, -14, -1, 15],
  "title easier": [-1, -9, 3, -15, 1, 12],
  "title edg": [17, -20, 7, -6, -1, 3],
  "title edit": [-21, 23, -2, -8, -3, 6],
  "title effect": [-26, 25, -2, 9, -2, -20],
  "title efficie": [0, -21, 19, -3, 0, 0],
  "title either": [-20, 16, -6, -4, -1, 12],
  "title emb": [12, -15, -2, -5, 0, 5],
  "title embed": [-16, 16, 2, -12, -1, 0],
  "title empt": [-16, 21, 1, -22, -5, 1],
  "title enabl": [-22, -2, 10, -37, 6, 30],
  "title enabl CODE": [-40, 10, 2, -8, -1, 33],
  "title encod": [8, 9, 9, -20, -2, -16],
  "title enforc": [-30, 18, -7, -7, -1, 9],
  "title english": [6, -13, -8, 17, -1, -16],
  "title enhanc": [-5, -18, -8, 16, -4, 11],
  "title enhance": [9, -16, -5, 17, -5, -13],
  "title ensur": [-25, 16, -31, 8, -7, 2],
  "title ensur that": [-5, 39, -5, -7, -2, -32],
  "title entit": [5, 12, 12, -16, -1, -26],
  "title entr": [-22, 2, 10, -5, -2, 10],
  "title enum": [-12, 14, 5, -14, -1, -1],
  "title env": [-11, -3, 13, -23, 24, 1],
  "title environ": [9, -4, -20, 5, 14, -12],
  "title equal": [-18, 27, 8, 3, -2, -28],
  "title equalit": [-15, 21, 8, -2, -2, -20],
  "title error": [19, -9, -42, -35, -3, 15],
  "title error handl": [20, -26, -1, -3, 0, 11],
  "title error log": [5, -30, 0, -1, 0, 24],
  "title es": [-14, -1, -2, -2, -2, 16],
  "title escap": [-17, 1, -7, 10, -1, 4],
  "title eslint": [-30, 2, -3, -14, 8, 21],
  "title esm": [-15, 15, -9, -3, -1, -1],
  "title etc": [-6, 13, 8, -3, 11, -30],
  "title evaluat": [21, -6, 9, -3, -1, -27],
  "title even": [-19, 33, -1, -7, -1, -19],
  "title event": [27, 3, -18, -11, -4, -20],
  "title ever": [-5, -16, 16, -2, -2, 8],
  "title exampl": [-16, -20, -20, 19, 0, 3],
  "title exampl for": [-11, -10, 0, 23, 0, -7],
  "title excepti": [9, -18, -4, 1, -1, 11],
  "title exec": [-19, 4, -3, 10, 0, 5],
  "title execut": [7, -20, -5, 12, -2, 6],
  "title executa": [13, -17, -6, -11, -1, 16],
  "title exist": [6, 18, -16, -21, -3, -15],
  "title existen": [-16, 20, -1, 8, -1, -25],
  "title exit": [-17, 15, 9, -4, 0, -11],
  "title exp": [5, -21, -2, -2, 3, 10],
  "title expand": [9, -7, -20, 15, -3, -8],
  "title expect": [-1, 9, -2, -30, -3, 18],
  "title experim": [22, -11, -6, 5, -2, -21],
  "title expir": [-19, 26, -2, -1, 0, -11],
  "title explain": [21, -18, -4, 5, 0, -8],
  "title explana": [-1, -21, -1, 27, 0, -21],
  "title explici": [-38, 16, -18, -10, 1, 20],
  "title exponen": [6, -15, 16, 6, 0, -9],
  "title expos": [14, -24, -6, -18, -2, 12],
  "title expos CODE": [27, -9, -3, -4, 0, -20],
  "title express": [5, 27, -14, -18, -7, -17],
  "title extend": [-13, -17, 8, 6, -1, 17],
  "title extensi": [8, 15, 2, -14, -12, -17],
  "title extra": [-18, -4, 14, 7, 1, 0],
  "title extract": [14, 4, -24, -28, -7, 5],
  "title extract CODE": [6, -15, -5, -3, -1, 13],
  "title f": [-11, 21, -5, 7, -1, -18],
  "title factor": [-19, -5, 4, 8, -9, 17],
  "title fail": [12, -20, -11, -24, -4, 29],
  "title failur": [-17, -2, 0, -18, -3, 25],
  "title fallbac": [-16, 35, -6, -6, -4, -26],
  "title fallbac for": [-16, 16, 0, -3, 0, 1],
  "title fals": [-11, 27, -6, -13, -2, -6],
  "title faster": [-12, -3, 21, -4, -1, -14],
  "title fatal": [-21, 16, -2, -1, 0, 4],
  "title favor": [-9, -25, -6, 5, -3, 27],
  "title favor of": [-5, -19, -3, 3, -1, 21],
  "title featur": [9, -16, 4, 18, 14, -17],
  "title field": [-17, 26, 16, -31, -11, -7],
  "title field for": [20, -3, -1, -4, -1, -15],
  "title fil": [9, 12, -13, -27, -16, 2],
  "title fil path": [1, -14, -1, -1, 0, 15],
  "title fil to": [17, 1, -5, -1, 0, -15],
  "title filter": [-4, 22, 30, -41, -9, -33],
  "title finish": [5, -7, -3, 16, 0, -17],
  "title fish": [-11, -15, -8, 23, -1, -4],
  "title fix": [-45, -22, -34, 21, 5, 34],
  "title fix CODE": [-30, 54, -3, -20, -5, -25],
  "title fix a": [-2, -20, 0, 14, -3, 7],
  "title fix compila": [0, 15, 0, -1, 0, -13],
  "title fix doc": [0, -12, 0, -11, 0, 18],
  "title fix for": [-5, -20, -2, -12, -1, 34],
  "title fix functio": [-1, -16, 0, 17, 0, -8],
  "title fix lint": [-1, -26, 0, -6, 3, 27],
  "title fix linter": [-3, -28, 0, -8, -1, 34],
  "title fix som": [17, -24, -1, -1, 0, 13],
  "title fix spel": [-2, -13, 0, 23, 0, -17],
  "title fix test": [-1, -16, 0, 2, 0, 16],
  "title fix typ": [3, 12, -1, 9, -1, -25],
  "title fix typo": [10, -39, -1, 13, -2, 15],
  "title fixtur": [6, -20, -3, 5, -3, 11],
  "title fixup": [4, -8, -5, -11, -1, 15],
  "title flag": [-13, 15, 1, 13, -2, -21],
  "title flag to": [3, 14, -1, -7, 0, -14],
  "title flat": [29, -10, -4, 7, 0, -31],
  "title flexibl": [4, -20, -4, -6, -1, 18],
  "title flicker": [14, -5, 0, -1, 0, -16],
  "title flight": [-26, 15, -3, -1, 0, 16],
  "title float": [5, 15, -14, -11, -1, -10],
  "title flow": [19, -2, -15, -5, -1, -16],
  "title flush": [-16, 13, 12, -7, -1, -10],
  "title fn": [28, -8, 2, -13, 0, -20],
  "title focu": [-5, 4, -5, 16, 0, -23],
  "title folder": [14, 5, -5, 8, -1, -24],
  "title for": [-9, 13, 11, 10, -10, -17],
  "title for CODE": [7, -11, 3, 14, -2, -9],
  "title for clarit": [1, -17, -5, -3, -2, 22],
  "title for laz": [-10, 28, -7, -3, 0, -13],
  "title for log": [15, -13, -2, -5, 0, 3],
  "title for nativ": [-18, 13, 6, -2, 0, 1],
  "title for now": [-4, -13, 0, -1, -1, 17],
  "title for python": [19, -5, -2, -5, 0, -11],
  "title for remov": [18, -2, -2, -3, 0, -13],
  "title for rust": [3, -20, -3, 13, 0, 3],
  "title for the": [19, 2, 0, -2, -2, -23],
  "title for us": [-17, 9, 0, 2, 0, 8],
  "title forc": [-6, 20, -7, -11, -1, -9],
  "title fork": [15, -17, 7, -7, 4, 1],
  "title form": [-13, 28, -6, -3, -1, -18],
  "title format": [-2, 4, -9, 20, -10, -21],
  "title format in": [3, 15, 0, 7, 0, -23],
  "title format to": [18, -3, -1, -9, 0, -9],
  "title formatt": [13, -17, -4, -11, -2, 14],
  "title forward": [-7, 30, -12, -15, -2, -18],
  "title found": [11, -28, -8, -1, -1, 27],
  "title fram": [7, 26, -14, -6, -1, -28],
  "title from": [5, 12, 3, -38, -17, 4],
  "title from CODE": [3, 4, 0, 11, 2, -19],
  "title from VERSION": [-21, -21, -2, -14, -14, 61],
  "title from typ": [5, -9, 17, 3, 0, -13],
  "title frozen": [-15, 22, -3, -6, 0, -2],
  "title functio": [19, -11, -18, 1, 0, -4],
  "title fuz": [-24, -8, -2, -2, -2, 31],
  "title gat": [-12, 4, -2, -12, 0, 15],
  "title gc": [12, 11, -3, -6, 7, -31],
  "title gen": [19, -8, 2, -15, 8, -14],
  "title general": [6, -25, -11, -23, 0, 28],
  "title generat": [3, 14, -6, -13, -23, -4],
  "title generat cod": [3, -9, 12, 13, 0, -19],
  "title generat fil": [-10, -16, 6, -6, -2, 21],
  "title git": [4, 2, -6, -29, 9, 0],
  "title github": [-30, -29, -5, -5, 36, 9],
  "title giv": [12, -3, -8, -21, 0, 6],
  "title glob": [-1, -18, 2, 4, -7, 14],
  "title global": [-14, 15, -11, 4, -4, -2],
  "title go": [6, -21, 2, -11, 20, -7],
  "title go VERSION": [13, -8, 6, -6, -21, 7],
  "title go mod": [-3, -16, 0, -9, 4, 18],
  "title go version": [1, -3, 0, -8, -12, 16],
  "title golangc": [2, -16, -3, -2, -2, 16],
  "title got": [-14, 21, -2, -2, 0, -11],
  "title gracefu": [-1, 22, -4, -2, -1, -27],
  "title graph": [6, -15, 13, -2, 0, -5],
  "title group": [22, -25, 12, -7, 13, -15],
  "title grpc": [-1, 10, -8, 11, 3, -18],
  "title guard": [-12, 30, -10, -3, 0, -18],
  "title gues": [-20, 13, -7, 9, 0, -3],
  "title guid": [-18, -19, -2, 30, -1, -15],
  "title handl": [-3, 12, -46, -18, -9, 13],
  "title handl CODE": [11, 7, -4, 7, 0, -25],
  "title handl nil": [-1, -16, 0, 6, 0, 12],
  "title handl to": [-15, 13, 0, -1, 0, 1],
  "title handler": [-10, 5, -4, -24, 6, 12],
  "title hap": [-9, -16, -1, -9, 0, 24],
  "title harden": [-15, 20, -3, -1, 0, -11],
  "title hash": [-16, 18, 16, -16, -16, -7],
  "title head": [-17, 4, 11, 0, -2, 0],
  "title header": [4, 18, -6, -17, -4, -12],
  "title height": [-17, 29, -2, -1, -1, -20],
  "title help": [7, 11, -1, 19, -2, -44],
  "title helper": [29, 5, -17, -12, -4, -16],
  "title hidden": [-3, 19, -2, -7, 0, -14],
  "title highlig": [2, 1, -8, 18, -1, -19],
  "title hint": [20, -22, -17, -4, -1, 10],
  "title histogr": [16, 10, -18, -12, -5, -18],
  "title homepag": [-9, -19, -1, 12, -1, 8],
  "title honor": [-16, 47, -4, -5, 0, -32],
  "title hook": [8, -17, 22, -35, -3, 7],
  "title hostnam": [-10, 21, -2, -1, -1, -16],
  "title hover": [13, 1, 5, -9, 0, -19],
  "title how": [-18, -34, -7, 41, -1, 1],
  "title how to": [-1, -17, -2, 25, 0, -16],
  "title html": [5, 0, 16, -15, 0, -16],
  "title http": [16, -20, -25, 10, -9, 2],
  "title hydrat": [-11, 40, -16, -6, 0, -24],
  "title hydrati": [2, 4, 11, -6, 0, -21],
  "title id": [-8, 11, 16, -5, -3, -16],
  "title identif": [-4, 16, -13, -8, -2, -4],
  "title ids": [-10, 27, 2, -2, -1, -26],
  "title if": [12, -7, -2, -35, -5, 12],
  "title ignor": [-4, -7, -13, -13, -5, 24],
  "title imag": [-13, -24, -6, -11, 4, 32],
  "title impl": [38, -18, -8, -27, -2, -16],
  "title impl CODE": [27, -22, -3, -1, 0, -9],
  "title impleme": [16, -22, 14, -43, -7, 11],
  "title impleme CODE": [49, -29, 0, -6, -2, -30],
  "title impleme to": [-21, 15, 4, -1, -1, 3],
  "title implici": [21, -6, -7, 2, -1, -24],
  "title import": [-3, 5, -12, -37, -1, 12],
  "title import to": [0, 12, 1, 5, 0, -17],
  "title improv": [-24, -13, 30, 16, -15, 0],
  "title improv CODE": [-1, -15, 5, 20, -1, -13],
  "title improv log": [-14, 26, -1, -7, 0, -14],
  "title improv typ": [21, -2, -9, -12, 0, -7],
  "title improve": [-7, -32, 14, 21, -12, 8],
  "title in": [-4, 27, -7, -15, -20, -14],
  "title in CODE": [-37, 8, 35, -7, -21, 9],
  "title in ISSUE": [-1, -14, 0, -1, 0, 15],
  "title in comment": [-1, -10, 0, -14, 0, 24],
  "title in config": [-6, 18, -2, -2, 0, -11],
  "title in dev": [17, 1, -5, -3, -2, -13],
  "title in error": [-20, 14, -2, -4, 0, 7],
  "title in exampl": [5, -7, 0, -14, 0, 14],
  "title in favor": [-5, -19, -3, 3, -1, 21],
  "title in generat": [-6, 19, -2, -2, 0, -12],
  "title in static": [-11, 20, 0, -1, 0, -12],
  "title in the": [15, -12, -20, 4, -6, 9],
  "title includ": [10, 6, -14, 8, -5, -23],
  "title incompa": [-17, 22, -2, -10, 1, -8],
  "title incompl": [-13, 22, -1, -3, 0, -11],
  "title incorre": [-18, 12, -6, 13, -2, -15],
  "title increas": [-10, -6, -10, -14, -2, 25],
  "title indent": [6, -14, -4, -6, 0, 14],
  "title indicat": [18, -8, -4, 10, 0, -27],
  "title inferen": [-21, 21, 1, -8, 0, -10],
  "title informa": [-6, -19, 9, 19, -2, -1],
  "title inherit": [-3, -6, -15, -8, -1, 20],
  "title inherit from": [6, -20, -1, 0, 0, 16],
  "title initial": [-20, 35, -8, -6, -1, -13],
  "title inlin": [-8, 12, -20, 3, -4, 10],
  "title inner": [-25, 18, -7, -9, -2, 7],
  "title input": [-6, -1, -1, 11, -19, 4],
  "title insensi": [-14, 14, 6, 8, 0, -19],
  "title insert": [-10, 15, 5, -7, -2, -8],
  "title insid": [-25, 27, -4, 2, -2, -16],
  "title inspect": [-13, -15, -6, -11, 0, 29],
  "title install": [-4, 24, -8, -6, -7, -15],
  "title instanc": [-16, 28, 9, -10, -8, -21],
  "title instead": [-19, 5, 11, 5, -4, -3],
  "title instead of": [-21, 9, 8, 9, -7, -3],
  "title instruc": [12, -22, -3, -11, -1, 14],
  "title int": [17, 5, -3, -4, -2, -23],
  "title integer": [-21, 30, -2, -9, -1, -8],
  "title integri": [5, -19, -3, -1, -1, 15],
  "title interac": [-19, 8, -3, 16, -2, -7],
  "title interna": [-27, -14, 12, 3, -5, 24],
  "title interpo": [6, 13, -1, -3, 0, -16],
  "title interpr": [-3, 25, -19, -8, 0, -7],
  "title interru": [17, -13, 7, -2, 0, -13],
  "title into": [-16, -9, -14, 4, -15, 23],
  "title introdu": [-5, -19, 4, 19, -2, 0],
  "title invert": [-21, 11, -4, -2, 0, 4],
  "title invocat": [-18, -3, 4, -3, 0, 14],
  "title ip": [3, 15, -10, -3, 0, -14],
  "title ipv6": [19, -11, -2, -1, 0, -11],
  "title is not": [4, 20, 6, -24, 2, -15],
  "title is now": [-15, -14, 1, -5, -1, 28],
  "title isolat": [-3, -27, 14, -10, -3, 16],
  "title issu": [-28, 19, -5, 6, -10, -9],
  "title it for": [-13, -8, 16, -1, 0, 6],
  "title item": [1, 11, -7, -18, -2, -2],
  "title iterato": [0, 15, -9, -14, 0, -5],
  "title its": [-14, 10, -19, -3, -4, 15],
  "title itself": [-14, 20, -2, -2, 0, -7],
  "title join": [-15, 27, 21, -16, -7, -29],
  "title js": [-12, 3, -19, -7, 13, 8],
  "title jsdoc": [-7, -39, -3, 35, 0, -14],
  "title jsdoc for": [-2, -10, -1, 22, 0, -16],
  "title json": [29, -5, -10, -17, -5, -15],
  "title json propert": [-12, 18, 0, -4, 0, -5],
  "title jsx": [-16, 22, -4, -1, 0, -5],
  "title ke": [23, -1, 3, -13, -6, -27],
  "title key": [-13, 18, 1, -5, -8, -8],
  "title keyboar": [-5, 10, -3, 14, 9, -20],
  "title keyword": [-38, -7, -12, -13, -2, 43],
  "title kind": [-9, -22, -4, -18, 0, 33],
  "title known": [3, -17, -6, 5, -2, 14],
  "title label": [-6, -4, 24, -9, -2, -7],
  "title label nam": [-16, 14, 3, 0, 0, 0],
  "title languag": [-15, -7, -3, 3, -1, 14],
  "title last": [15, 4, -9, -14, -1, -9],
  "title layer": [11, -2, 9, -20, -1, -7],
  "title laz": [31, -6, -28, 10, -2, -16],
  "title lead": [-5, 22, -2, -9, -1, -8],
  "title leak": [-29, 48, -10, -6, -1, -23],
  "title legac": [-34, 17, 4, 1, -2, 3],
  "title length": [10, 0, 7, 4, -2, -23],
  "title les": [-2, -4, -2, 17, -1, -12],
  "title let": [-12, -6, 18, -4, -1, 9],
  "title level": [-12, -5, -1, -12, -4, 21],
  "title leverag": [-4, -13, -1, -6, 0, 17],
  "title lib": [-16, -3, -10, 1, -1, 19],
  "title libc": [2, -15, -1, -3, 0, 15],
  "title librar": [17, -39, -3, -17, 7, 10],
  "title licens": [18, -8, -7, -45, -10, 21],
  "title lifecyc": [9, 6, -4, 2, -1, -17],
  "title lifetim": [-2, 30, -8, -16, -2, -21],
  "title limit": [-1, 2, 17, -25, -4, -6],
  "title limiter": [16, 10, -8, -2, 0, -16],
  "title lin": [-1, 20, -4, -8, -8, -13],
  "title link": [16, -16, -35, 38, -14, -40],
  "title link to": [-7, -5, -2, 27, -2, -23],
  "title lint": [-50, 16, -14, -19, 19, 3],
  "title linter": [-21, -29, -1, -33, -2, 49],
  "title list": [20, 4, -22, -16, -8, -9],
  "title list in": [-11, -14, -1, -2, 0, 23],
  "title listene": [0, 5, -7, 16, 0, -24],
  "title literal": [17, 8, -4, -18, 2, -18],
  "title littl": [19, -24, 11, -2, 0, -8],
  "title llvm": [-6, -14, -2, -1, 3, 16],
  "title load": [17, 2, 13, -24, -4, -25],
  "title load in": [-5, 17, 2, -4, 0, -13],
  "title loader": [-9, 21, -12, 4, -2, -13],
  "title lock": [-3, 28, -14, -27, -2, -17],
  "title lockfil": [13, -1, -15, -26, 7, 1],
  "title log": [10, 0, -40, -69, 11, 19],
  "title log level": [-9, -16, 4, -1, 0, 19],
  "title logic": [-51, 11, 7, -43, -6, 27],
  "title logic for": [-9, -12, 1, -1, 0, 19],
  "title longer": [16, -30, 5, 7, -2, 5],
  "title lookup": [-21, -4, 40, -19, -2, -25],
  "title lookup in": [-2, -19, 24, 0, 0, -8],
  "title loop": [-26, 2, 21, -10, -1, 2],
  "title lowerca": [-15, 18, 6, -4, -1, -15],
  "title macro": [7, 16, -4, 1, -2, -27],
  "title main": [-22, -10, -16, 11, -9, 24],
  "title maintai": [-26, -5, -7, 4, 14, 6],
  "title mak": [0, -4, -5, -15, -8, 13],
  "title mak CODE": [-8, -15, 11, -31, 2, 27],
  "title mak sur": [-17, 34, -7, -2, -1, -15],
  "title mak the": [20, -11, -2, 2, -2, -10],
  "title man": [-55, 6, -19, 58, -3, -16],
  "title manag": [-7, -4, -17, -17, -1, 23],
  "title manager": [22, -25, 2, -1, -2, -3],
  "title map": [0, 8, 36, -20, -8, -37],
  "title map for": [-10, 22, -1, -6, 0, -12],
  "title mapping": [-15, -6, 0, -9, -1, 20],
  "title margin": [1, 14, -1, -1, 0, -15],
  "title mark": [24, -7, -12, -3, -5, -12],
  "title markdow": [-14, -8, 5, 24, 5, -18],
  "title marker": [-12, 27, -1, -3, -2, -17],
  "title mask": [-18, 23, -2, -4, 0, -8],
  "title match": [-17, 9, 15, -20, -17, 10],
  "title matrix": [-9, -19, -1, 14, -1, 8],
  "title may": [-17, 23, -5, 6, 0, -12],
  "title md5": [-12, 18, 0, -1, -1, -12],
  "title mechani": [14, 6, -4, -4, 0, -20],
  "title mem": [21, -11, 7, -1, 0, -21],
  "title memoiz": [-15, -6, -7, -1, 0, 19],
  "title memor leak": [-14, 19, -4, -1, 0, -3],
  "title mention": [-4, -31, -6, 38, -1, -30],
  "title menu": [-7, 35, -3, 3, -1, -39],
  "title merg": [16, -1, 8, -6, -6, -22],
  "title messag": [21, -1, -45, -23, -5, 2],
  "title messag when": [16, -18, -6, -4, 0, 10],
  "title metadat": [-11, 7, -7, 17, -4, -6],
  "title metadat and": [-24, -1, 0, 23, 0, 0],
  "title method": [12, -25, -3, -22, -15, 27],
  "title method to": [21, -30, -4, -18, 0, 16],
  "title metric on": [-16, 23, -2, -1, 0, -7],
  "title might": [-6, 18, -11, 0, 0, -7],
  "title migrati": [25, -2, -12, 11, -1, -37],
  "title minor": [-28, -28, 10, 3, -6, 34],
  "title mis": [-15, 10, -19, 18, 4, -19],
  "title mis CODE": [-15, 18, -1, -5, 2, -7],
  "title mix": [-15, 19, -4, -6, 0, 2],
  "title mobil": [-9, -13, 0, 16, 0, -1],
  "title mock": [-13, -12, -1, -1, -1, 22],
  "title mod tid": [-9, -15, 0, -9, 2, 22],
  "title moderni": [-9, 17, -4, -3, -1, -11],
  "title modif": [-8, -13, -11, -4, -3, 24],
  "title modul": [8, -15, 36, -7, -9, -15],
  "title mor": [-2, -20, 8, 10, -1, 10],
  "title mor robust": [-16, 35, -2, -3, -1, -23],
  "title mov": [-5, -13, -19, -9, 10, 17],
  "title msg": [-8, 2, -3, 14, -1, -15],
  "title multi": [-15, 25, -9, 14, -2, -26],
  "title multipl": [-5, 19, -15, -10, -2, -6],
  "title mutat": [-15, 17, 2, -2, 0, -9],
  "title mutex": [-19, 33, -8, -8, -1, -14],
  "title myp": [-18, 24, -8, -4, -2, 5],
  "title nam": [-4, 7, 4, -22, -24, 10],
  "title nam for": [-8, 22, -3, -9, -1, -9],
  "title nativ": [26, -2, -23, -17, -11, -10],
  "title navigat": [18, 2, -10, -9, -2, -14],
  "title need": [7, -33, 21, -10, -1, 13],
  "title negativ": [-6, 26, 6, -8, -1, -28],
  "title nest": [7, 12, 13, -6, -3, -31],
  "title net": [29, -1, -5, -13, 8, -22],
  "title network": [-5, 17, -6, -2, -1, -10],
  "title never": [-6, -4, -19, 10, -1, 9],
  "title new": [3, 15, -9, 0, -17, -14],
  "title new command": [-11, 17, 0, -1, 0, -6],
  "title newer": [15, -10, 5, -14, -2, 0],
  "title next": [-24, 9, 15, 3, -1, -12],
  "title nil": [-12, -11, -10, 8, -1, 17],
  "title nit": [-5, -16, -2, -1, 0, 19],
  "title nix": [-6, -2, -3, -4, 19, -12],
  "title no": [2, -7, 2, -15, -5, 14],
  "title no longer": [12, -26, 4, 6, -1, 6],
  "title nod": [14, -8, 15, -22, -15, -1],
  "title not": [-22, 38, 4, -30, 5, -11],
  "title not b": [-3, 18, 0, -6, 0, -10],
  "title not exist": [17, -20, -2, -5, 0, 10],
  "title not hav": [-3, -8, 0, -11, 0, 19],
  "title not n": [-5, -16, 6, -4, 0, 17],
  "title not use": [-15, -9, 6, -10, -1, 21],
  "title not work": [-15, 27, -1, -7, 0, -7],
  "title notic": [-19, -16, -1, 25, 0, -8],
  "title notific": [12, 2, -4, -14, -2, -3],
  "title now": [15, -52, -1, -40, 0, 46],
  "title ns": [4, -16, 15, 0, 0, -4],
  "title nul": [11, -2, -11, 12, -6, -17],
  "title o": [-4, -25, 17, -3, 0, 9],
  "title object": [-4, 6, 9, -22, -6, -1],
  "title of": [-4, 9, 19, -3, -14, -22],
  "title of CODE": [-29, -7, 20, 16, -2, 1],
  "title of the": [15, -4, -13, -16, -3, 10],
  "title off": [-19, 35, -4, -15, -1, -19],
  "title offset": [-12, 25, 11, -10, -1, -23],
  "title old": [23, -9, -17, -3, -4, -5],
  "title omit": [-24, 10, -7, -3, 0, 14],
  "title on": [-11, -6, 11, 16, -3, 2],
  "title on CODE": [16, -25, 13, 13, -6, -6],
  "title on if": [-16, 16, -1, -1, 0, 1],
  "title on linux": [11, 8, 2, -3, 0, -19],
  "title on when": [-10, 19, -3, -3, 0, -6],
  "title on window": [-17, 10, -4, -9, 1, 11],
  "title onc": [-22, 18, 9, 8, -1, -24],
  "title one": [11, 7, -26, -20, 3, 4],
  "title open": [36, -16, -6, -17, -2, -19],
  "title operato": [-1, 18, 2, -17, -1, -16],
  "title optimis": [21, 1, -19, -1, 0, -13],
  "title optimiz": [-21, -2, 30, -25, -7, -9],
  "title option": [30, -22, -23, 9, -11, -10],
  "title option for": [26, -21, -3, 1, 0, -9],
  "title option in": [-18, -8, 6, -1, 0, 20],
  "title option to": [43, -7, 2, -23, -1, -38],
  "title order": [-19, 25, -3, -6, -6, -10],
  "title order by": [-14, 23, -1, -1, -1, -9],
  "title organiz": [-10, -24, -3, -1, 8, 21],
  "title origin": [-16, 28, -6, -2, 0, -14],
  "title origina": [-12, 27, -8, -4, 0, -16],
  "title otel": [-16, -12, -1, -6, 14, 13],
  "title other": [2, 11, -9, -19, -2, -2],
  "title otlp": [-21, 4, -1, -4, -4, 24],
  "title out": [-7, -20, -28, -14, -8, 38],
  "title outdat": [-11, 8, -8, 23, -3, -21],
  "title output": [8, 25, -44, -14, -9, -15],
  "title outsid": [-6, 25, -7, -7, -3, -14],
  "title over": [10, -23, 25, -11, -4, 0],
  "title overflo": [-18, 23, 8, -11, -1, -14],
  "title overhea": [3, -20, 23, -1, 0, -14],
  "title overla": [-6, 23, -3, -2, 0, -22],
  "title overloa": [-8, 31, -3, -23, -1, -12],
  "title overrid": [3, 19, -3, -7, -3, -29],
  "title overrid CODE": [-22, 26, -2, -1, 0, -3],
  "title overwri": [-23, 33, -9, 9, -2, -28],
  "title own": [-21, 22, -6, -13, -3, 6],
  "title oxlint": [-16, -10, -4, -3, 7, 16],
  "title p": [-10, 10, -2, 14, -1, -21],
  "title packag": [-12, 5, 2, -18, 1, 12],
  "title pad": [-29, 23, 13, -6, -1, -3],
  "title pag": [-19, -12, -13, 57, -8, -37],
  "title pag for": [-24, 5, -2, 22, 0, -3],
  "title panic": [-28, 24, -7, 19, -4, -25],
  "title paralle": [19, -20, 9, -8, -1, -7],
  "title param": [-8, 26, -10, -4, -1, -20],
  "title paramet": [-15, -11, -19, 31, -5, -6],
  "title paramet to": [18, -2, -1, -3, 0, -14],
  "title paren": [-16, 24, -4, -2, -1, -8],
  "title parent": [22, 1, -14, -13, -1, -20],
  "title parenth": [-18, 16, 9, -2, -1, -13],
  "title parquet": [26, -17, -2, 4, 0, -19],
  "title pars": [13, 3, 22, -23, -9, -17],
  "title pars of": [14, -13, 8, -5, 0, -6],
  "title parser for": [-8, 21, -2, -4, 0, -10],
  "title partial": [-4, 23, -3, -10, -1, -20],
  "title partiti": [35, -12, -14, -3, -1, -34],
  "title pas": [3, 11, -6, -9, -17, -8],
  "title pas to": [-14, 21, -3, -3, 0, -3],
  "title passwor": [19, 8, -7, -17, -1, -14],
  "title patch": [-15, -37, -13, -15, -8, 57],
  "title path": [8, 16, -4, -43, -20, -8],
  "title path for": [18, 3, -9, -1, 0, -18],
  "title pattern": [19, -3, -19, -16, -5, 4],
  "title pattern for": [17, -17, 0, -2, 0, 1],
  "title paus": [-7, -15, 15, 8, 0, 4],
  "title peer": [-20, 36, 10, -6, -13, -25],
  "title peer depende": [-9, 20, 7, -1, -2, -17],
  "title per": [22, 16, 0, -2, -5, -51],
  "title percent": [-16, 22, -4, -1, 0, -6],
  "title perf": [15, -19, -2, -1, 0, 2],
  "title perform": [-32, -21, 37, -9, -3, 11],
  "title persist": [31, -17, -14, -8, -1, -1],
  "title physica": [-19, 26, -9, -6, 0, -2],
  "title pick": [-10, 2, -18, -5, 1, 19],
  "title picker": [-12, 17, 7, 0, 0, -19],
  "title pipelin": [7, -23, -15, -9, -2, 19],
  "title placeho": [-3, 12, 9, -6, -1, -21],
  "title plan": [12, 5, -5, -6, 0, -16],
  "title platfor": [-11, 35, -22, -3, 3, -27],
  "title plugin": [-3, -21, 23, 3, -16, 13],
  "title plugin for": [-11, 17, -2, -2, 0, -5],
  "title pnpm": [-11, -24, -2, -4, -4, 32],
  "title point": [-14, 4, -2, 20, 7, -29],
  "title pol": [15, -7, -1, 3, 0, -14],
  "title polic": [7, 15, -5, -11, -3, -10],
  "title polish": [-7, -13, -3, 16, -1, -2],
  "title pool": [30, -27, -3, -5, 0, -2],
  "title port": [7, 6, -7, 15, -7, -26],
  "title positio": [-21, 7, -7, -23, -9, 20],
  "title positio on": [-9, -46, -7, -9, -1, 53],
  "title positiv": [-22, 21, -2, -19, -1, 13],
  "title possibl": [-6, 17, 17, -25, -3, -21],
  "title postgr": [-16, 24, -6, 2, 4, -16],
  "title potenti": [0, 16, -4, -3, -1, -14],
  "title pre": [8, -5, -5, -34, -6, 21],
  "title pre commit": [-18, -4, -1, -15, -1, 32],
  "title precis": [17, -19, -2, -2, 0, 3],
  "title precisi": [-24, 20, -7, -5, -2, 9],
  "title prefer": [-9, -14, 18, -1, -2, 4],
  "title prefix": [26, -5, -14, 12, -7, -32],
  "title preload": [21, -5, -10, -4, -1, -13],
  "title prep": [-10, -15, -4, 2, 0, 18],
  "title prepara": [-13, -17, -2, 7, 0, 15],
  "title pres": [20, -9, -1, -1, 0, -16],
  "title present": [18, -2, 2, 3, 0, -29],
  "title pret": [16, -16, 8, -2, -1, -7],
  "title prettie": [-12, -26, -1, 19, -1, -6],
  "title prevent": [7, 18, -5, -14, -3, -25],
  "title preview": [15, -13, -4, -27, -1, 21],
  "title previou": [11, -17, -11, -15, 0, 20],
  "title primar": [5, 5, 12, -7, 0, -21],
  "title print": [-17, 15, -7, -7, -2, 2],
  "title priorit": [9, 4, -7, -3, 10, -22],
  "title privat": [-8, 26, -5, -23, -2, -10],
  "title prob": [11, -20, 15, -1, 0, -7],
  "title procedu": [26, -17, -7, -2, -1, -8],
  "title proces": [-14, 20, 12, -23, -5, -8],
  "title process": [22, -8, -2, -5, -1, -15],
  "title produc": [-12, 15, -13, -7, -1, 8],
  "title program": [-3, -12, -7, 0, -1, 16],
  "title progres": [27, -17, -4, 1, -1, -11],
  "title prom": [-4, -5, 18, -3, -2, -11],
  "title promis": [-7, -11, 3, -5, -1, 18],
  "title promot": [25, -11, -2, -7, -5, -15],
  "title prop": [18, 6, -20, -8, -2, -20],
  "title prop to": [18, -6, 0, -3, 0, -14],
  "title propaga": [-1, 8, -20, -3, 0, 4],
  "title proper": [-31, 32, -4, -37, -5, 9],
  "title proper set": [-1, -14, 0, -1, 0, 15],
  "title propert": [-21, 17, -16, -14, -4, 11],
  "title proposa": [24, -14, -7, -1, 0, -11],
  "title protect": [4, 14, -8, -5, 0, -17],
  "title proto": [-22, 22, -4, 1, 13, -14],
  "title protobu": [-17, 12, 5, -4, -4, 8],
  "title protoco": [-14, -5, -8, 22, -1, 0],
  "title provid": [0, -4, -3, 25, -2, -24],
  "title provide": [-23, 4, -5, -5, -1, 19],
  "title pub": [-26, -31, -7, -7, -1, 44],
  "title publish": [8, 1, -19, -12, -5, 4],
  "title pul": [-4, -18, -10, -25, -1, 33],
  "title push": [-13, 17, 3, -7, -1, -6],
  "title put": [-21, 7, -6, -10, -1, 16],
  "title python": [31, -1, -23, -15, 1, -15],
  "title python VERSION": [30, -1, -1, 1, 3, -33],
  "title qualif": [-18, 21, -4, 7, -2, -23],
  "title qualit": [-15, -11, -7, 12, 0, 15],
  "title quantil": [16, -1, -2, -5, 0, -14],
  "title quer": [2, 32, -20, -14, -10, -28],
  "title queu": [-5, 19, -3, -5, 0, -14],
  "title quot": [-20, 16, -10, 1, -3, 3],
  "title rac": [-23, 32, -2, -6, 0, -14],
  "title random": [18, -14, -3, -1, -1, -2],
  "title rang": [19, -18, 8, -20, -3, -3],
  "title rat": [21, -20, -7, -7, -1, 8],
  "title rather": [-6, 21, -12, 6, -4, -21],
  "title read": [-1, 5, 26, -24, -8, -12],
  "title readabi": [-10, -19, -1, -6, 0, 24],
  "title readm": [-19, 1, -6, -5, -5, 14],
  "title readon": [-12, 22, -4, -4, 0, -8],
  "title reason": [0, -16, 2, -6, 0, 15],
  "title receive": [-19, 17, -3, 8, -1, -2],
  "title recomme": [-9, -17, -8, 24, 8, -18],
  "title record": [6, -3, 16, -18, -2, -8],
  "title recover": [3, 11, -2, -2, 0, -19],
  "title recursi": [-33, 31, 8, -3, -1, -13],
  "title redirec": [-18, 6, -6, 4, -1, 9],
  "title reduc": [-3, -25, 16, -4, -6, 10],
  "title reducti": [-5, -17, -6, 7, -2, 12],
  "title redunda": [-9, -6, 25, -21, -3, -7],
  "title reexpor": [8, -21, -2, -4, 0, 17],
  "title ref": [14, -1, -5, 18, -5, -30],
  "title refacto": [-2, -5, 5, -25, -3, 10],
  "title referen": [-28, -5, -39, 53, -12, -24],
  "title referen to": [-14, -3, -5, 23, -1, -8],
  "title refin": [19, -12, -10, 5, -1, -7],
  "title reflect": [7, 4, -7, 11, 4, -22],
  "title refresh": [-19, 26, -9, -1, -1, -6],
  "title regardl": [18, -1, -4, -2, 0, -23],
  "title regex": [-15, 3, 29, 0, -2, -23],
  "title region": [13, 10, -13, -14, -3, -14],
  "title registe": [-2, 20, -5, -19, -3, -11],
  "title regress": [0, 18, 7, -18, 0, -13],
  "title reject": [15, 4, -17, -2, 0, -19],
  "title relat": [-14, -33, 9, 16, 8, 12],
  "title relatio": [25, 4, -19, -2, -1, -26],
  "title relativ": [-40, 22, -5, -10, -1, 18],
  "title releas": [0, -3, 4, -20, -11, 16],
  "title releas version": [-10, 20, -1, -1, 0, -11],
  "title reload": [-2, 16, 8, -1, -1, -35],
  "title remain": [-18, -12, 4, 4, -6, 18],
  "title remot": [7, 14, -3, -10, 6, -30],
  "title remov CODE": [-49, 24, -19, -22, 1, 14],
  "title remov depreca": [19, -21, -3, -6, -5, 10],
  "title remov extra": [-6, -13, -6, 19, -1, -3],
  "title remov incorre": [-3, -25, 0, 21, 0, 3],
  "title remov the": [-1, -15, -4, -3, 6, 13],
  "title removal": [-19, 29, -10, -23, -5, 5],
  "title renam": [-17, 15, -25, -7, -9, 9],
  "title render": [12, -11, 10, 17, -4, -23],
  "title render of": [10, -16, -3, -5, 0, 12],
  "title rendere": [0, 24, 15, -8, -5, -32],
  "title reorder": [-18, -10, -2, 24, 0, -17],
  "title repeat": [3, -14, 18, -5, -3, 2],
  "title replac": [-23, 4, 13, 12, 0, -9],
  "title replac CODE": [-15, -22, 2, 14, 3, 15],
  "title replac depreca": [7, 18, -1, -2, 0, -21],
  "title replace": [-16, 3, -8, 2, 14, -3],
  "title report": [23, 4, -18, -26, -2, -14],
  "title reposit": [7, -7, -3, -18, 9, 8],
  "title represe": [16, -5, 0, -2, 0, -12],
  "title request": [-12, 18, -12, 6, -4, -7],
  "title requir": [-16, 4, -5, -18, -6, 21],
  "title reserv": [29, -18, -4, -11, 0, -18],
  "title resiz": [-1, 28, -7, -4, 0, -31],
  "title resolv": [17, -13, 18, -31, 13, -2],
  "title resourc": [2, 13, -10, -16, -1, -4],
  "title respect": [-4, 32, -17, -17, -1, -24],
  "title restart": [-4, 20, -3, -3, 0, -16],
  "title restor": [22, 1, -11, -24, -5, -9],
  "title result": [-7, 22, -1, -16, -2, -8],
  "title resum": [5, -2, 9, 8, 0, -19],
  "title retain": [-6, 16, -12, -4, -1, -3],
  "title retenti": [-17, 23, -4, -1, 0, -7],
  "title retr": [-12, 1, -10, -23, -8, 20],
  "title retriev": [17, -16, 8, -1, 0, -10],
  "title retryab": [13, 6, -1, -3, 0, -25],
  "title return CODE": [-26, 4, 4, 9, -1, 7],
  "title review": [-18, -7, -2, 8, -2, 12],
  "title rewrit": [3, 6, 15, 1, -1, -23],
  "title rhs": [2, -14, -4, -4, -2, 15],
  "title right": [2, 12, 6, -16, -2, -12],
  "title robust": [-33, 54, -8, -7, -2, -38],
  "title rollbac": [-18, 15, -2, -2, -2, 2],
  "title round": [16, 10, -4, -4, -1, -26],
  "title rout": [7, 13, -3, -3, -8, -22],
  "title row": [-3, 26, -13, -5, -1, -20],
  "title rul": [19, -12, -12, 2, -7, -4],
  "title run": [-2, -8, -1, -42, -15, 28],
  "title runner": [-14, -18, -4, -3, -1, 32],
  "title runtim": [-20, 19, -12, -5, -5, 6],
  "title rust": [-5, -15, 0, 17, -5, -1],
  "title rustc": [-13, 18, -4, -8, 0, -2],
  "title s CODE": [-21, 15, 1, -4, 0, 5],
  "title sam": [-24, 35, -9, -20, -3, -5],
  "title sampl": [-15, -3, -15, 17, -4, 7],
  "title sanitiz": [-14, 20, -2, -1, 0, -8],
  "title satisf": [-13, 15, 10, -2, -7, -12],
  "title sav": [17, -4, -5, -3, 0, -13],
  "title scal": [-7, 25, -4, -3, -10, -9],
  "title scan": [30, -29, 5, 2, -1, -15],
  "title schema": [7, 8, -6, -21, -26, 2],
  "title scop": [-17, 2, 11, -17, -2, 7],
  "title screen": [-7, 14, 6, -12, -6, -6],
  "title screens": [11, -19, 0, 12, -1, -5],
  "title script": [-18, 6, -25, -22, 16, 21],
  "title script to": [-10, -4, -1, -9, 0, 20],
  "title sdk": [-22, -10, -2, -14, 14, 23],
  "title search": [12, 15, -17, -9, -2, -15],
  "title second": [3, -13, -4, -10, -4, 18],
  "title secret": [14, -19, -1, 8, -1, -3],
  "title section": [2, -7, -12, 30, -3, -29],
  "title see": [-6, 20, -15, 9, 0, -24],
  "title select": [8, 13, -14, 4, -1, -24],
  "title semanti": [1, -4, -6, 20, -1, -21],
  "title send": [-18, 32, -13, 12, -1, -33],
  "title separat": [-6, -12, -18, -2, 15, 14],
  "title sequent": [-9, -12, -1, 0, 0, 16],
  "title ser": [10, -8, -22, -5, -2, 13],
  "title seriali": [-29, 34, 7, -22, -3, -10],
  "title server": [11, 19, 3, -25, -5, -23],
  "title session": [-12, 28, -6, -1, -2, -17],
  "title set and": [17, -14, 0, -1, 0, -4],
  "title set default": [-9, -13, 0, 5, 0, 15],
  "title setting": [-34, 15, -10, 1, -2, 18],
  "title setup": [5, -20, -11, 2, -2, 14],
  "title sha": [-18, 12, 8, 0, 0, -3],
  "title shadow": [1, 20, -7, -5, -1, -17],
  "title shar": [-5, 20, 9, -17, 8, -26],
  "title shel": [9, -8, -9, 22, 7, -25],
  "title shift": [-23, 13, -2, 8, 0, -1],
  "title should": [-59, 66, 3, -7, 2, -42],
  "title should be": [-22, 19, 8, 7, -1, -19],
  "title show": [26, 2, -40, -4, -2, -27],
  "title show how": [-6, -12, -1, 16, 0, -4],
  "title shown": [-6, -7, -3, 17, 0, -12],
  "title shutdow": [-22, 21, -5, 2, 0, -5],
  "title sid": [-14, 26, 13, -8, -2, -23],
  "title sidebar": [-11, 15, 0, 28, 0, -34],
  "title sign": [14, 4, -3, -13, -1, -15],
  "title signatu": [-36, 14, -25, -20, -6, 33],
  "title signatu of": [-6, -7, -4, -14, -1, 26],
  "title silenc": [-15, -8, -2, -1, 0, 17],
  "title silent": [5, 10, -2, -2, -1, -18],
  "title simplif": [12, -24, -3, 1, -5, 10],
  "title simplif CODE": [5, -16, -1, -5, 0, 10],
  "title siz": [-16, 22, 14, -36, -3, -7],
  "title skip": [21, -38, 29, -1, -3, 3],
  "title skip non": [-4, -17, -1, 0, 0, 19],
  "title slash": [-21, 43, -9, -7, 0, -24],
  "title slic": [-30, -15, 35, -12, -2, 9],
  "title slow": [-17, 13, 2, -2, 0, -2],
  "title smal": [-5, -10, 19, 8, -3, -8],
  "title smaller": [9, -22, 11, -1, -1, 3],
  "title smooth": [-6, 23, -3, -3, -1, -19],
  "title snapsho": [2, -13, 10, 25, -7, -17],
  "title so": [7, 19, 1, -6, 6, -38],
  "title soft": [12, 1, -2, 2, 0, -15],
  "title som": [2, -31, 20, 11, -7, 7],
  "title sometim": [-14, 22, 6, -18, -1, -4],
  "title sort": [16, -15, 4, 0, -6, -6],
  "title sourc": [12, 3, -4, 5, -8, -27],
  "title sp": [-12, -39, 30, -8, -2, 1],
  "title sp up": [-11, -14, 19, -2, -1, 1],
  "title spac": [-21, 17, -13, 1, -1, 2],
  "title spars": [-14, -9, 19, 0, 0, -8],
  "title spec": [-10, -28, 6, 29, -6, 13],
  "title specif": [23, -29, -12, 29, -5, -21],
  "title specifi": [18, -7, -5, -15, -4, -1],
  "title split": [-8, -34, 4, 23, -3, 8],
  "title sponsor": [-15, -13, 0, 23, -5, -12],
  "title sql": [-23, 19, 12, -12, 4, -6],
  "title stabl": [-23, -15, -12, 20, 5, 12],
  "title stack": [23, -1, 16, -24, -2, -25],
  "title stal": [5, -2, -11, 15, -1, -14],
  "title standal": [-20, -9, -7, 1, 0, 28],
  "title standar": [-25, 3, -15, 2, -6, 22],
  "title standar CODE": [-10, -2, -2, -4, 0, 17],
  "title start": [-7, -6, -2, 27, -2, -11],
  "title startup": [15, -22, 28, -14, -2, -18],
  "title static": [-5, 4, 20, 6, -4, -31],
  "title statist": [24, -4, -4, -3, -1, -22],
  "title std": [2, -9, -2, 14, 4, -13],
  "title stdout": [-17, 4, -1, 16, 0, -12],
  "title step": [14, -14, 9, 2, -2, -14],
  "title stor": [-13, -28, 5, 8, -2, 25],
  "title storag": [9, 21, 1, 0, -11, -27],
  "title str": [-5, 7, 27, -9, -14, -23],
  "title str in": [-13, 15, -1, 2, 0, -5],
  "title stra": [-10, -14, -4, 0, 0, 21],
  "title strateg": [-9, 2, 17, -2, -1, -12],
  "title stream": [23, 4, -4, -16, -3, -20],
  "title strict": [-24, 26, -7, -12, -2, 0],
  "title strip": [-22, 51, -6, -19, -4, -31],
  "title struct": [7, -18, -2, -15, -7, 19],
  "title structu": [-4, -21, 4, 5, -3, 12],
  "title styl": [6, 18, -13, 3, 1, -25],
  "title styl for": [13, 1, -1, -1, 0, -15],
  "title subclas": [16, -16, -4, -5, 0, 4],
  "title subcomm": [4, -7, -8, 19, -1, -18],
  "title subquer": [-15, 32, -10, -1, -1, -22],
  "title support": [45, -11, -37, -9, 3, -44],
  "title support CODE": [16, -7, -4, 3, -2, -17],
  "title support and": [17, 2, 0, -1, -7, -13],
  "title support local": [-15, 16, 0, 0, 0, -1],
  "title support multipl": [-12, -4, 0, 0, 0, 17],
  "title support to": [-19, -12, 0, 7, 0, 23],
  "title sur": [-26, 45, -13, -6, 5, -25],
  "title suspend": [-1, -9, 19, -1, 0, -16],
  "title swap": [-21, 7, -3, 10, 10, -11],
  "title switch": [-4, -6, 10, -10, 20, -9],
  "title symbol": [-16, 4, -4, -8, 0, 16],
  "title symlink": [3, -24, -6, 21, 0, -1],
  "title sys": [13, 5, -1, -4, 3, -17],
  "title t": [12, -20, -4, 6, 0, 1],
  "title tab": [24, 2, -18, 4, -4, -25],
  "title tag": [-11, 37, -26, 0, -15, -28],
  "title target": [2, 31, -34, -35, -12, -8],
  "title telemet": [12, 6, -1, -3, 0, -16],
  "title temp": [-10, -3, -3, -8, -1, 18],
  "title templat": [33, -22, -10, -14, -16, 0],
  "title term": [11, -18, -18, 8, 4, 4],
  "title termina": [23, 5, -1, -13, -2, -25],
  "title test": [-38, -15, -39, -2, 8, 40],
  "title test for": [-26, -19, -2, -6, -2, 42],
  "title test in": [14, 4, 0, 0, 0, -17],
  "title text": [4, 14, -3, 3, -1, -36],
  "title than": [-5, 18, -19, -1, -4, -8],
  "title that": [-4, -6, 1, 30, -3, -23],
  "title that CODE": [-13, 7, -4, 20, -1, -22],
  "title that do": [6, -18, 5, -7, 0, 15],
  "title the": [3, -5, -3, 12, -34, 1],
  "title the CODE": [-27, -4, -2, 10, 1, 21],
  "title the cli": [-15, -11, -1, 15, 0, 9],
  "title the origina": [-12, 14, -2, -1, 0, -1],
  "title the version": [11, -17, -1, -3, 0, 9],
  "title their": [4, -1, 1, 10, -1, -17],
  "title them": [2, 18, 4, 1, 7, -39],
  "title ther": [15, -23, -3, -8, 0, 19],
  "title third": [14, 6, -1, 0, -1, -19],
  "title thread": [-27, 22, 5, -9, -2, -1],
  "title through": [12, 10, -52, -12, -4, 6],
  "title tid": [-24, 0, -5, 3, 2, 6],
  "title tim": [-17, 2, 23, -14, -1, 1],
  "title timeout": [-16, 29, -12, 0, -5, -16],
  "title timesta": [-2, 22, 1, -1, 6, -35],
  "title timezon": [-10, 24, -2, -3, -1, -18],
  "title titl": [5, 15, -8, 11, -2, -28],
  "title to CODE": [22, -13, -13, 3, -2, -7],
  "title to NUMBER": [-22, -4, -4, -9, 11, 21],
  "title to VERSION": [13, -39, -7, -9, 7, 19],
  "title to build": [20, -10, -2, -1, 0, -9],
  "title to default": [5, 14, -1, -7, 0, -15],
  "title to get": [30, -13, -2, -5, 0, -17],
  "title to import": [16, -12, -1, -1, 0, -3],
  "title to improv": [-4, -17, 18, -1, 0, 0],
  "title to nativ": [12, 6, -1, -2, 0, -16],
  "title to not": [23, -7, -1, -22, 0, 4],
  "title to run": [2, -20, -1, -5, -1, 22],
  "title to set": [18, 0, -1, -4, 0, -17],
  "title to support": [-14, 21, 5, -2, -6, -3],
  "title to use": [0, 2, 21, 3, -14, -15],
  "title todo": [-14, -19, -1, 2, 0, 19],
  "title token": [-16, 22, -10, -10, -2, 1],
  "title tool": [17, 0, -6, -6, -3, -16],
  "title toolcha": [4, -28, -7, -7, -7, 30],
  "title top": [-6, 16, -18, -4, -3, -5],
  "title trac": [12, -27, -4, -28, -2, 22],
  "title track": [1, -17, 8, -35, 5, 20],
  "title transac": [19, 12, -6, -18, -1, -19],
  "title transfe": [23, -14, -2, 4, -2, -18],
  "title transfo": [7, -15, 9, -18, -2, 12],
  "title transit": [-3, 26, -7, -12, -4, -8],
  "title transpa": [1, 11, -5, 12, -2, -23],
  "title transpo": [9, 11, -4, -15, -1, -5],
  "title trap": [9, 11, -1, 0, -1, -21],
  "title travers": [8, 10, 11, -4, -3, -29],
  "title tre": [-4, -6, 25, -7, -3, -22],
  "title tru": [-14, 13, 5, -8, -2, -5],
  "title truncat": [7, 23, -6, -14, -2, -23],
  "title try": [-7, -11, 18, -19, -2, 11],
  "title ts": [-5, -10, -7, -14, -8, 22],
  "title tsconfi": [-21, 22, -6, -4, 0, 2],
  "title tutoria": [-5, 0, -1, 17, -5, -15],
  "title tweak": [-27, -10, -5, -2, -1, 25],
  "title twic": [17, -20, -3, -6, 0, 10],
  "title two": [15, -6, -5, 8, -1, -18],
  "title typ": [-10, 21, -14, -27, -21, 7],
  "title typ CODE": [21, -1, -4, -3, -1, -22],
  "title typ annotat": [3, 22, -2, -14, 0, -14],
  "title typ check": [-14, -21, 20, -1, -1, 13],
  "title typ definit": [-4, 18, -2, -5, 0, -10],
  "title typ from": [2, -15, -3, -1, 0, 17],
  "title typ of": [-4, 36, -8, -10, -2, -27],
  "title typ on": [14, 2, -2, -1, 0, -18],
  "title typ to": [-33, 24, 7, -9, -1, 6],
  "title typescr": [-21, -13, 11, -4, -3, 21],
  "title typo in": [-9, 19, -2, -9, -2, -6],
  "title ui": [14, -4, -17, -23, -3, 14],
  "title uint64": [-17, 25, -1, -2, -1, -16],
  "title undefin": [13, 6, -5, -4, 0, -22],
  "title undo": [-10, -8, -3, -18, -3, 25],
  "title unicod": [0, 18, -4, -1, -2, -17],
  "title unif": [-18, -12, -12, 10, -4, 16],
  "title unimple": [-6, 18, -2, -3, -1, -12],
  "title unknown": [12, 3, -9, 2, -2, -19],
  "title unload": [1, 14, -1, -1, 0, -15],
  "title unneces": [-2, -26, 34, -31, -18, 11],
  "title unsaf": [5, -13, -7, -1, 0, 13],
  "title unsound": [-6, 18, -4, -3, 0, -11],
  "title unstabl": [-12, -5, -6, 19, -1, -5],
  "title unsuppo": [-19, 23, -5, -6, -1, -5],
  "title until": [-21, 22, -5, -3, 0, 1],
  "title unus": [-30, 3, -1, -18, 4, 15],
  "title unus CODE": [-8, -3, -13, -8, 2, 20],
  "title up": [-27, -24, 20, 26, -9, 1],
  "title updat CODE": [-29, 7, -5, 32, -16, -9],
  "title updat doc": [-7, -9, -1, -5, -1, 18],
  "title updat exampl": [7, 2, 0, -28, -2, 22],
  "title updat for": [-12, -15, -1, 14, -2, 9],
  "title updat generat": [-7, -16, 0, -16, -5, 31],
  "title updat link": [-2, -7, -1, 19, -3, -13],
  "title updat nix": [-1, -2, 0, -1, -13, 16],
  "title updat to": [3, -15, 6, -15, -2, 15],
  "title updat typ": [-6, 1, 0, -13, 0, 16],
  "title updat version": [9, 11, 0, -3, 0, -17],
  "title upgrad": [-7, 7, -17, -27, 6, 6],
  "title upgrad to": [21, -9, -3, 1, 1, -14],
  "title upon": [-5, 18, 0, 0, 0, -16],
  "title upsert": [11, 15, -3, -9, -2, -28],
  "title upstrea": [-27, -15, -11, -10, -3, 38],
  "title url": [18, -2, -15, -7, -4, -9],
  "title us": [0, 12, 13, 7, -3, -30],
  "title us CODE": [14, 3, -12, 3, -1, -14],
  "title us in": [-5, 20, -1, -1, -1, -15],
  "title usag": [-25, 15, -3, -4, -3, 1],
  "title use": [-19, -1, 24, -25, -15, 17],
  "title use CODE": [-18, -3, 0, -1, -17, 22],
  "title use a": [-20, -11, 20, -9, -1, 15],
  "title use http": [-12, -4, -4, 16, 0, -3],
  "title use latest": [-3, 13, 0, -1, 5, -15],
  "title use nativ": [-5, -11, -2, -1, -1, 17],
  "title use the": [13, 14, -6, 1, -1, -26],
  "title user": [23, -8, -9, 13, -6, -28],
  "title utc": [-8, -1, -1, -15, -4, 23],
  "title utf8": [-15, 18, -1, -1, 0, -3],
  "title util": [7, 5, -6, -22, -2, 8],
  "title util in": [-1, -14, -1, 0, 0, 15],
  "title utilit": [21, -8, -14, -7, -2, -2],
  "title uv": [16, -24, 3, 3, -5, 0],
  "title valid": [-18, 41, -15, -18, -2, -9],
  "title validat": [-7, 19, 3, -17, -11, -12],
  "title validat CODE": [-13, 20, -3, -1, 0, -7],
  "title validat and": [-16, 2, 4, 0, 0, 11],
  "title validat for": [-13, 18, 3, -3, 0, -6],
  "title valu": [-6, 15, 7, -11, -10, -17],
  "title valu for": [-27, 23, 5, -1, 0, -5],
  "title valu of": [10, -21, 2, 15, 0, -3],
  "title var": [3, -7, -4, -15, -1, 15],
  "title variabl": [2, -18, -13, 9, -4, 14],
  "title variabl nam": [2, -16, -4, -3, 0, 19],
  "title variant": [-16, -6, 14, -20, -1, 18],
  "title vec": [13, -17, 6, 5, 0, -11],
  "title vector": [15, -5, 15, -7, 0, -23],
  "title vendor": [14, -2, 9, -20, 1, -16],
  "title ver": [-29, -3, -2, -15, 2, 31],
  "title verbos": [19, -14, 5, -18, 0, 1],
  "title verif": [-15, -3, -2, -12, -1, 18],
  "title version in": [14, -15, 2, -7, -7, 10],
  "title version to": [1, -15, -2, -4, -1, 17],
  "title via": [4, 0, 19, -7, -4, -16],
  "title view": [17, -6, -26, 9, -4, -10],
  "title virtual": [-16, 29, 12, -9, -2, -38],
  "title visibil": [-24, -2, -5, 8, 0, 12],
  "title visibl": [16, 4, -1, -6, -1, -17],
  "title vitest": [-5, -14, -3, -1, -5, 22],
  "title vs": [5, 10, -10, 7, 0, -18],
  "title wait": [-5, -2, 17, -2, 0, -18],
  "title walk": [9, -18, 11, -5, 0, 2],
  "title warn": [31, -10, -43, 5, -6, -18],
  "title warn about": [-1, -17, -2, 21, -1, -7],
  "title warn in": [5, 20, -2, -1, 0, -24],
  "title warn when": [20, -20, -3, -2, 0, 3],
  "title warning": [-21, 6, -29, -32, -6, 26],
  "title warning in": [2, 19, -2, 3, 0, -22],
  "title was": [-4, 22, -10, -10, -8, -8],
  "title wasm": [-10, 18, 0, -11, -11, -4],
  "title watcher": [-16, -7, 13, -5, -1, 6],
  "title we": [-25, -7, 13, -12, 6, 19],
  "title we do": [-3, -14, -1, -2, 0, 18],
  "title weak": [-6, 19, -2, -2, 0, -15],
  "title web": [-7, 6, -5, -19, -1, 9],
  "title websit": [-23, -14, -2, 19, -1, 6],
  "title when": [18, 18, 15, -48, -19, -39],
  "title when FLAG": [13, -15, -3, -1, 0, 6],
  "title when build": [-12, 17, 2, -2, 0, -8],
  "title when it": [-16, 21, -3, -1, 0, -5],
  "title when us": [-5, 12, 1, 4, 0, -17],
  "title wher": [-37, 28, 10, -10, 4, 0],
  "title whil": [-11, 24, -1, -7, 0, -15],
  "title whiteli": [-9, -5, -1, -12, 0, 20],
  "title wid": [-16, 2, 0, -1, -3, 17],
  "title wil": [37, -27, -7, -11, -1, -8],
  "title win": [-12, 17, -2, -2, 0, -7],
  "title window": [-2, 45, -24, -42, -11, -26],
  "title with": [11, 26, -25, -16, -10, -18],
  "title with a": [-17, 7, -2, 7, -1, 5],
  "title with user": [15, -4, 0, 0, 0, -12],
  "title without": [-3, 17, 5, -12, -1, -21],
  "title wo": [-3, -13, -1, -2, 0, 16],
  "title work": [-10, 23, 7, -1, -4, -21],
  "title work again": [-8, 18, -2, -1, 0, -10],
  "title worker": [9, 6, 15, -15, -1, -32],
  "title workspa": [-16, -8, 16, -12, -4, 17],
  "title wrapper": [18, -1, 2, -26, 0, 0],
  "title writer": [24, -18, -3, 0, 0, -10],
  "title x": [-8, -29, -3, -8, 0, 27],
  "title yaml": [9, 3, -8, -24, 29, -31],
  "title yarn": [-18, 3, -2, -2, -4, 16],
  "title yet": [-10, 16, -3, -3, 0, -4]
};

// src/classify/model.ts
var CLASSES = ["feature", "fix", "performance", "docs", "dependencies", "chore"];
var WEIGHT_SCALE = 50;
var QUIET_FROM = 0.55;
var CAUTION = { features: ["first fix", "first drop", "no source"], quietFrom: 0.8 };
var SURE_FROM = 0.5;
var KNOWN_WORD = /^(?:title|group) [a-z]{3,}$/;
var shipped;
function guessCategory(clues) {
  shipped ??= new Map(Object.entries(model_default));
  return guess(featuresOf(clues), shipped);
}
function guess(features, weights) {
  const scores = CLASSES.map(() => 0);
  features.forEach((strength, name) => {
    weights.get(name)?.forEach((weight, at) => scores[at] = (scores[at] ?? 0) + strength * weight);
  });
  const classes = CLASSES.map((category, at) => ({
    category,
    odds: Math.exp((scores[at] ?? 0) / WEIGHT_SCALE)
  }));
  const total = (some) => some.reduce((sum, { odds }) => sum + odds, 0);
  const quietFrom = CAUTION.features.some((name) => features.has(name)) ? CAUTION.quietFrom : QUIET_FROM;
  const quiet = total(classes.filter(({ category }) => isQuiet(category))) / total(classes) >= quietFrom;
  const best = classes.filter(({ category }) => isQuiet(category) === quiet).reduce((one, other) => other.odds > one.odds ? other : one);
  const understood = [...features.keys()].some((name) => KNOWN_WORD.test(name) && weights.has(name));
  return { category: best.category, unsure: !understood || best.odds / total(classes) < SURE_FROM };
}

// src/classify/security.ts
var ADVISORY = /\b(?:CVE-\d{4}-\d{4,7}|GHSA(?:-[a-z\d]{4}){3}|(?:RUSTSEC|PYSEC|GO)-\d{4}-\d{1,5})\b/gi;
var WEAKNESS = /\[security\]|\bsecurity (?:fix|issue|hole|flaw|advisor|update|upgrade|patch)|\bvulnerabilit(?:y|ies)\b(?! (?:scan|report|check|data))|\b(?:xss|ssrf|redos|(?:sql|command|code|shell|header) injection|(?:path|directory) traversal|prototype pollution|remote code execution|privilege escalation)\b(?! (?:rule|check|detect|scan|test|lint))/i;
var UPSTREAM = /^(?:#{1,6} |\*\*)?(?:release notes|changelog|commits|sourced from)\b/im;
var MENDS = /^\W{0,4}(?:this (?:pr |change )?)?(?:fix|address|resolve|mitigate|close|patch)/i;
function securitySign({ change, title, update }, category) {
  if (title.reverts || category === "docs" || /^(?:ignore|suppress|silence)\b/i.test(title.text)) return null;
  if (isAdvisoryMerge(change)) return "it comes from an advisory's private fork";
  const named = change.title.match(ADVISORY)?.[0];
  if (named && category !== "feature") return `its title names ${named}`;
  if (category !== "fix" && category !== "dependencies") return null;
  const weakness = WEAKNESS.exec(change.title)?.[0];
  if (weakness) return `its title says ${weakness}`;
  if (title.scope?.toLowerCase() === "security") return "scope security";
  const advisory = mendedAdvisory(change.body, update !== null);
  return advisory && `it mends ${advisory}`;
}
function mendedAdvisory(body, isUpdate) {
  if (!body.match(ADVISORY)) return null;
  const [own = ""] = body.split(UPSTREAM, 1);
  const lines = readDescription(own).flatMap(
    ({ kind, source }) => (kind === "prose" || kind === "heading") && (isUpdate || MENDS.test(source)) ? source : []
  );
  return lines.join("\n").match(ADVISORY)?.[0] ?? null;
}

// src/classify/ladder.ts
var ABOVE_FILES = [byConfig, byLabel, byBox, byPrefix, byIssue, byUpdate];
var FROM_FILES = [byFiles, byRevert, byBranch];
var decideCategory = (clues, breaking) => sharpen(decideByRules(clues, breaking) ?? byWords(clues), clues);
function decideByRules(clues, breaking) {
  const stated = firstVerdict(ABOVE_FILES, clues);
  const overruled = stated && !breaking && yieldsToFiles(stated) ? byFiles(clues) : null;
  return overruled ?? stated ?? firstVerdict(FROM_FILES, clues);
}
function turnsOnFiles(clues) {
  const stated = firstVerdict(ABOVE_FILES, clues);
  return stated === null || yieldsToFiles(stated);
}
var yieldsToFiles = ({ evidence, category }) => evidence === "prefix" && !isQuiet(category);
function firstVerdict(rungs, clues) {
  for (const rung of rungs) {
    const verdict = rung(clues);
    if (verdict) return verdict;
  }
  return null;
}
function sharpen(verdict, clues) {
  const { category, evidence } = verdict;
  if (evidence === "config" || evidence === "files" || category === "security") return verdict;
  const sign = securitySign(clues, category);
  if (sign !== null) return { category: "security", evidence, reason: sign };
  const open = evidence === "words" || evidence === "prefix" && (category === "feature" || category === "chore");
  return open && /^(?:(?:soft[- ])?deprecates? |mark .{1,80} deprecated\b)/i.test(clues.title.text) ? { category: "deprecation", evidence, reason: "its title says that it deprecates something" } : verdict;
}
function byConfig({ configured }) {
  const sign = earliest(configured);
  return sign && { category: sign.category, evidence: "config", reason: sign.name };
}
function byLabel({ labels }) {
  const sign = earliest(labels);
  return sign && { category: sign.category, evidence: "label", reason: sign.name };
}
function byBox({ boxes }) {
  const sign = earliest(boxes);
  return sign && { category: sign.category, evidence: "checkbox", reason: `ticked box "${sign.name}"` };
}
function byPrefix({ title, update }) {
  if (!title.prefix) return null;
  const { name, category } = title.prefix;
  if (title.reverts && !isQuiet(category))
    return { category: "fix", evidence: "prefix", reason: "it reverts released work" };
  if (hasDependencyScope(title) && (category === "fix" || isQuiet(category)))
    return { category: "dependencies", evidence: "prefix", reason: `prefix ${name}(${title.scope ?? ""})` };
  if (update && category === "chore")
    return { category: "dependencies", evidence: "prefix", reason: `prefix ${name}, on a dependency update` };
  return { category, evidence: "prefix", reason: `prefix ${name}` };
}
function byIssue({ change }) {
  const signs = change.closes.flatMap(({ number, type, labels }) => {
    const typed = meaningOf(type ?? "");
    return isCategory(typed) ? { name: `closes #${number}, of type ${type ?? ""}`, meaning: typed } : readLabels(labels).map(({ name, meaning }) => ({
      name: `closes #${number}, labelled ${name}`,
      meaning
    }));
  });
  const sign = earliest(signs);
  return sign && { category: sign.category, evidence: "issue", reason: sign.name };
}
function byUpdate({ update }) {
  return update && { category: "dependencies", evidence: "words", reason: "it updates a dependency" };
}
function byFiles({ change }) {
  const found = categoryByFiles(change);
  return found && { ...found, evidence: "files" };
}
function byRevert({ title }) {
  const reverts = title.reverts || /^(?:partially )?revert\b/i.test(title.text);
  return reverts ? { category: "fix", evidence: "words", reason: "it reverts earlier work" } : null;
}
function byBranch({ change: { branch } }) {
  if (branch === null) return null;
  const folders = branch.split("/");
  const word = /^(?:feat|feature|fix|bugfix|hotfix|perf|docs|chore|refactor)(?=[-_])/i.exec(
    folders.pop() ?? ""
  );
  const category = [...folders, ...word ?? []].map((name) => /^(?:dependabot|renovate)$/.test(name) ? "dependencies" : meaningOf(name)).find(isCategory);
  return category ? { category, evidence: "branch", reason: `branch ${branch}` } : null;
}
function byWords(clues) {
  const { category, unsure } = guessCategory(clues);
  return { category, evidence: "words", reason: unsure ? "a guess from its words" : "its words", unsure };
}

// src/classify/release-commit.ts
var LONGEST_TITLE2 = 150;
var MOST_NEW_SOURCES = 2;
var RELEASE_PREFIX = /^(?:\[?release\]?|🔖|:bookmark:)$/iu;
var WORD2 = /[\p{L}\d@](?:[\p{L}\d@/._+-]*[\p{L}\d])?/gu;
var VERSION2 = /^(?:[\w@/.-]*[@/_-])?v?\d+\.(?:\d+|x)[\w.+-]*$|^v\d+$/;
var FILLER = new Set(
  `a after and back beta bump bumped bumping bumps candidate changelog changelogs changelog.md create cut cycle dev
  development final finalize for from in increment iteration main major master minor new next notes number numbers
  of on package packages patch post post-release pre-release prep preparation prepare prepared preparing prerelease
  publish rc alpha release released releases releasing set snapshot stable start tag the to up update updated
  updates version versions`.split(/\s+/)
);
var WITH_VERSION = /^V(?: V)*$|\b(?:releas\w+|version|bump\w*|prep\w*|publish|tag|cut|changelog\S*|snapshot|development)\b/;
var WITH_NAME = /^(?:(?:prep\w* (?:for |to )?)?(?:releas(?:e|ed|ing)|publish) N(?: version)? V|(?:prep\w* (?:for |the )?)?N V release|(?:update )?changelogs? for N V)$/;
var WITHOUT_VERSION = /^(?:(?:bump\w*|increment|update|set) (?:the )?(?:package |dev |patch |minor |major )?version\b(?! notes)|bump versions|version (?:bump|packages)|(?:prep\w*|cut|new|publish) (?:for |a |the )*(?:new |next )?(?:release|version)$|(?:prep\w*|start|back) .*(?:development|snapshot|dev)\b|post[ -]release|(?:release|publish)(?: packages| main| master)?$)/;
var isReleaseCommit = (change) => marksRelease(parseTitle(change.title), change);
var marksRelease = (title, change) => change.title.length <= LONGEST_TITLE2 && !saysOtherwise(title) && namesRelease(title) && !bringsWork(change);
function namesRelease(title) {
  if (/^(?:maven-release-plugin|gradle release plugin)$/i.test(title.scope ?? "")) return true;
  const shape = shapeOf(title.text);
  if ([title.prefix?.name, title.scope].some((word) => RELEASE_PREFIX.test(word ?? "")))
    return /^(?:N )?V/.test(shape) ? !/V.* N/.test(shape) : fitsRelease(shape, title);
  const ofComponent = title.scope !== null && title.prefix === null;
  return fitsRelease(shape, title) && (!ofComponent || /releas|prep|version bump|^bump version/.test(shape));
}
var saysOtherwise = (title) => title.reverts || hasDependencyScope(title) || !["chore", "docs"].includes(title.prefix?.category ?? "chore");
function bringsWork({ pr, files }) {
  const added = files?.filter(({ path, status }) => status === "added" && fileKind(path) === "source") ?? [];
  return pr !== null && added.length > MOST_NEW_SOURCES;
}
function shapeOf(text) {
  const words = text.toLowerCase().replace(/\b\d{4}-\d\d-\d\d\b/, "").match(WORD2) ?? [];
  return words.map((word) => VERSION2.test(word) ? "V" : FILLER.has(word) ? word : "N").join(" ");
}
function fitsRelease(shape, { text }) {
  if (!shape.includes("N")) return (shape.includes("V") ? WITH_VERSION : WITHOUT_VERSION).test(shape);
  return WITH_NAME.test(shape) || shape === "prepare N V" && /\d\.\d+\.\d/.test(text);
}

// src/classify/release-note.ts
var HEADING2 = /^(?:proposed |suggested )?(?:release notes?|changelog entry)(?: optional| if applicable| if any)?$/;
var NONE = /^(?:none|no release notes?(?: needed| required)?|release note none)$/;
var NO_ANSWER = /^(?:|n a|na|no|yes|not applicable|not needed)$/;
function findReleaseNote({ description, update }) {
  const fenced = description.flatMap(
    (block) => block.kind === "code" && /^release-notes?\b/.test(block.language) ? withoutComments(block.content) : []
  );
  const sections = update ? [] : findPassages(description, HEADING2).map(({ markdown }) => markdown);
  const texts = (fenced.length > 0 ? fenced : sections).map((text) => text.trim()).filter(isAnswer);
  if (texts.length === 0) return null;
  const notes = texts.filter((text) => !NONE.test(normalise(text)));
  return notes.length > 0 ? { kind: "text", markdown: notes.join("\n\n") } : { kind: "none" };
}
var isAnswer = (text) => !NO_ANSWER.test(normalise(text)) && !isInstruction(text) && !/^https?:\S+$/.test(text);

// src/classify/wording.ts
var KEYWORD = String.raw`(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? (?:issue )?`;
var NUMBERS = String.raw`#\d{1,9}(?:(?:,| and|,? ${KEYWORD}) ?#\d{1,9}){0,5}`;
var CLOSING_AT_END = new RegExp(
  String.raw`(?: [([](?:${KEYWORD})?${NUMBERS}[)\]]|(?:[,.;]| -)? ${KEYWORD}${NUMBERS})$`,
  "i"
);
var CLOSING_AT_START = new RegExp(String.raw`^(${KEYWORD})?${NUMBERS}([:,.]| -| |$) ?`, "i");
var ORDINARY_WORD = new RegExp("^(?:\\p{Ll}+(?:['\u2019]\\p{Ll}+)?|(?:re|de|un|pre|non|auto|co|cross|self|hard|soft|short|fast|lazy|multi|tree|type|double|force|opt)-\\p{Ll}+|\\p{Ll}+-(?:up|in|out|off|only|based))[,:;]?(?: |$)", "u");
var LOWER_CASE_NAME = /^(?:npm|pnpm|npx|pip|uv|esbuild|webpack|tsconfig|tsc|kubectl|rustc|gcc|glibc|musl|stdin|stdout|stderr)\b/;
function noteFromTitle(title, change) {
  const bare = withoutFullStop(title.text.replace(/ \[security\]$/i, ""));
  const note = capitalise(withoutFullStop(withoutClosedIssues(bare, change)) || title.text);
  return title.reverts ? `Revert "${note}"` : note;
}
function noteFromAuthor(markdown) {
  if (markdown.includes("\n")) return markdown;
  const line = markdown.replace(/^[-*+] +/, "");
  const { text, prefix, scope } = parseTitle(line);
  return capitalise(withoutFullStop(prefix && scope === null ? text : line));
}
var withoutFullStop = (text) => text.replace(/(?<!\.|\betc)[.。]$/, "");
var capitalise = (text) => ORDINARY_WORD.test(text) && !LOWER_CASE_NAME.test(text) ? text.replace(/^./u, (letter) => letter.toUpperCase()) : text;
function withoutClosedIssues(text, { closes }) {
  const issuesIn = (phrase) => (phrase.match(/\d+/g) ?? []).map((number) => closes.find((issue) => issue.number === Number(number)));
  const [start, keyword = "", pause] = CLOSING_AT_START.exec(text) ?? [];
  if (start && issuesIn(start).every(Boolean)) {
    if (start !== text) return (pause === " " ? keyword : "") + text.slice(start.length);
    const subject = issuesIn(start)[0]?.title;
    return keyword && subject ? `Fix "${subject}"` : text;
  }
  return text.replace(CLOSING_AT_END, (phrase) => issuesIn(phrase).every(Boolean) ? "" : phrase);
}

// src/classify/sort-change.ts
var RELEASE = { category: "chore", evidence: "words", reason: "it only marks a release" };
function sortChange(change, config) {
  const clues = readClues(change, config);
  const { title } = clues;
  const isRelease = marksRelease(title, change);
  const breakage = isRelease ? null : findBreakage(clues);
  const verdict = isRelease ? RELEASE : decideCategory(clues, breakage !== null);
  const written = isRelease ? null : findReleaseNote(clues);
  const declined = written?.kind === "none" && breakage === null;
  const sorting = {
    category: verdict.category,
    evidence: verdict.evidence,
    reason: breakage ? `${verdict.reason}; breaking by ${breakage.reason}` : verdict.reason,
    unsure: verdict.unsure === true && breakage === null,
    breaking: breakage !== null,
    migration: breakage?.migration ?? null,
    note: written?.kind === "text" ? noteFromAuthor(written.markdown) : noteFromTitle(title, change),
    noteSource: written?.kind === "text" ? "author" : "title",
    scope: hasDependencyScope(title) ? null : title.scope,
    dependency: isRelease ? null : clues.update?.bump ?? null,
    tickets: findTickets(change, config),
    leftOut: excluded(clues, config) ?? (isRelease ? "the release's own version bump" : declined ? "its release note says NONE" : null)
  };
  return Object.assign({}, change, sorting);
}
function needsFiles(change, config) {
  if (change.files !== null && change.files.length >= change.fileCount) return false;
  const clues = readClues(change, config);
  if (excluded(clues, config) !== null || marksRelease(clues.title, change)) return false;
  if (mayExcludeByPath(change, config)) return true;
  return turnsOnFiles(clues) && !change.files?.some(({ path }) => mayShip(path));
}
function excluded({ change, configured, labels }, config) {
  const skip = [...configured, ...labels].find(({ meaning }) => meaning === "skip");
  return change.leftOut ?? exclusionOf(change, config) ?? skip?.name ?? null;
}

export {
  ADVISORY,
  isReleaseCommit,
  sortChange,
  needsFiles
};
