import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  categoryByFiles,
  configuredIndicators,
  earliest,
  exclusionOf,
  fileKind,
  isCategory,
  mayExcludeByPath,
  mayShip,
  meaningOf,
  normalise,
  readLabels
} from "./chunk-HHLY2HOF.js";
import {
  isMaintenance
} from "./chunk-MN2LDJAV.js";
import {
  escapeRegExp
} from "./chunk-O565AWLQ.js";
import {
  withoutComments
} from "./chunk-LPTPR6YV.js";
import {
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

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

// src/classify/description-sections.ts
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
function findSections(blocks, name) {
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
var CHORE_TYPE = /^(?:style|sty|release|workflow|meta|bench|pre-commit)$/i;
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
function findBreakage(signals) {
  const { description, messages, change } = signals;
  const told = messages.filter(mayTell).map((text) => text.startsWith(change.title) ? text.replace(/.*/, "") : text);
  const texts = [description, ...told.map(readDescription)];
  const passages = texts.flatMap((blocks) => findSections(blocks, BREAKING)).filter(affirms);
  const reason = markedBy(signals) ?? (passages.length > 0 ? "its author's breaking-change note" : null);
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
  const guides = findSections(description, MIGRATION).filter(({ markdown }) => !denies(markdown));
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

// src/classify/signals.ts
function readSignals(change, config) {
  const title = parseTitle(withoutTickets(headlineOf(change), config));
  const update = readUpdate(title, change);
  const byBot = change.authors[0]?.bot === true;
  const quotesUpstream = byBot && (update !== null || title.prefix?.category === "dependencies");
  const description = quotesUpstream ? [] : readDescription(change.body);
  const { configured, otherLabels } = configuredIndicators(change.labels, title.scope, config);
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

// src/classify/model/words.ts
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

// src/classify/model/features.ts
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
  const all = files.slice(0, MOST_FILES).map(({ path, status }) => ({ status, kind: fileKind(path) }));
  const seen = all.filter(({ kind }) => kind !== "changelog");
  const kinds = unique(seen.map(({ kind }) => kind)).sort();
  const countOf = (wanted) => seen.filter(({ kind }) => kind === wanted).length;
  const size = (count) => Math.ceil(Math.log2(count + 0.5));
  return [
    [0.4, seen.map(({ status, kind }) => `${status} ${kind}`)],
    [0.3, [`kinds ${kinds.join(" ")}`, `files ${size(seen.length)}`, `sources ${size(countOf("source"))}`]],
    [1, seen.length < all.length ? ["changelog"] : []],
    [1, kinds.includes("source") ? [] : ["no source"]],
    ...kinds.map((kind) => [0.7 * countOf(kind) / seen.length, [`share ${kind}`]])
  ];
}

// src/classify/model/weights.json
var weights_default = {
  "added build": [11, -3, -4, 1, 13, -15],
  "added data": [7, 16, -10, 11, -16, -25],
  "added docs": [37, -46, -27, 37, -28, -36],
  "added lock": [20, -25, -4, -4, -5, 3],
  "added manifest": [22, 4, -7, -2, -7, -19],
  "added source": [49, -39, -6, -20, -21, -5],
  "added test": [30, 22, 3, -72, -40, -31],
  "added tooling": [-4, -30, -6, 2, -19, 28],
  bias: [4, 14, -48, -14, -50, 10],
  "body CODE": [9, -2, 24, -8, -22, -9],
  "body FLAG": [5, 22, -18, -5, -5, -15],
  "body ISSUE": [10, 10, 0, 18, -11, -56],
  "body NUMBER": [-25, -18, 24, 17, 24, 8],
  "body URL": [0, 15, -39, 2, -8, -5],
  "body VERSION": [-3, -17, 22, 8, 4, -5],
  "body a": [-18, 0, 3, -5, -30, 29],
  "body abilit": [20, -16, -1, -2, 0, -5],
  "body about": [20, -15, 16, 5, -4, -22],
  "body abstrac": [-11, -9, -4, -1, 0, 22],
  "body accept": [-13, 17, 4, -10, -1, 0],
  "body acros": [-13, 7, -3, -7, -7, 18],
  "body ad": [21, -41, -3, 13, -12, 14],
  "body add": [-1, -6, -18, 4, -5, 15],
  "body additio": [-24, 15, -4, -11, -8, 19],
  "body addres": [20, 6, 2, -11, -4, -25],
  "body agent": [-4, 18, -3, -2, 0, -12],
  "body alias": [20, -16, 4, -2, -1, -7],
  "body align": [3, 10, 3, 2, -1, -20],
  "body all": [-10, -2, 12, -16, -7, 16],
  "body allocat": [-11, -11, 22, -2, 0, -2],
  "body allow": [9, 3, 9, -34, -8, -4],
  "body also": [-31, -3, -5, 9, 5, 26],
  "body alter": [15, -21, 2, -1, 0, 2],
  "body answer": [16, -13, -3, 0, 0, -2],
  "body anyth": [4, -23, 5, -2, 0, 17],
  "body ap": [21, 10, -12, -11, -2, -22],
  "body api": [33, -21, -22, -3, -8, -2],
  "body appl": [-2, 26, -10, -10, -1, -12],
  "body are": [-28, 14, 14, -6, 4, 5],
  "body arg": [-22, 7, -16, 1, 0, 17],
  "body argumen": [7, 10, 5, -13, -1, -16],
  "body around": [-8, 20, -3, -1, -2, -12],
  "body as": [5, -5, 18, -3, -2, -9],
  "body async": [2, 14, -1, 3, 0, -18],
  "body at": [11, -12, 15, 2, -6, -10],
  "body atomic": [1, 3, 15, -3, 0, -22],
  "body author": [6, -19, -1, -2, -1, 12],
  "body automat": [-7, -17, 8, -7, -3, 23],
  "body avoid": [-18, -21, 32, -12, 1, 11],
  "body back": [-20, 30, 0, 2, 8, -20],
  "body bar": [15, -11, 2, 7, 0, -16],
  "body basic": [22, -22, -2, 0, 0, -4],
  "body batch": [5, -1, 14, -2, 0, -14],
  "body be": [-8, 5, 11, -26, -7, 14],
  "body been": [-12, -23, -6, 14, 9, 20],
  "body befor": [2, 22, 7, -12, -4, -26],
  "body behavio": [6, 9, -15, 17, -3, -26],
  "body behind": [23, -11, -3, -1, 0, -12],
  "body bench": [-14, -4, 18, 0, 0, -6],
  "body benchma": [-2, -28, 27, -8, -2, 5],
  "body binar": [-7, -2, 30, -11, -4, -12],
  "body blob": [17, 0, -1, -4, -1, -16],
  "body block": [6, -17, -5, -4, -1, 16],
  "body both": [9, 10, -4, 6, -3, -23],
  "body bottom": [14, -14, -1, -1, 0, 3],
  "body branch": [-14, 8, -3, -5, -8, 15],
  "body broken": [-5, -21, -3, 16, -2, 13],
  "body browser": [-14, 0, 6, 14, 5, -8],
  "body bug": [-14, 12, -6, -15, 3, 12],
  "body build": [4, -14, 20, -9, -7, 5],
  "body bump": [-10, 16, -6, -13, 27, -20],
  "body but": [-9, 11, 10, -9, -18, 2],
  "body by": [-5, -25, 5, 14, -5, 17],
  "body byt": [-20, 6, 12, -3, -1, 3],
  "body cal": [-16, -5, 33, 5, -4, -10],
  "body calcula": [19, -5, -1, -1, 0, -15],
  "body callbac": [21, 4, 4, -7, 0, -21],
  "body caller": [-9, 20, -2, -2, 0, -11],
  "body captur": [19, -14, -4, 6, 0, -11],
  "body cargo": [-1, 18, 12, 0, -1, -28],
  "body cas": [8, 9, 20, -14, -4, -26],
  "body cast": [-10, 26, -2, -3, -1, -17],
  "body catalog": [-3, -11, -5, -2, -1, 17],
  "body caus": [-8, 31, -5, -19, -1, -14],
  "body chain": [17, -14, 9, -4, 0, -10],
  "body chang": [4, -16, -5, -4, 0, 16],
  "body changel": [28, -22, -4, -4, -1, -5],
  "body check": [11, 13, -17, -12, -1, -11],
  "body chor": [-23, -13, 6, -3, -1, 31],
  "body clarif": [15, -12, -6, 15, -1, -16],
  "body clas": [-22, 5, 5, 1, -2, 14],
  "body clear": [20, -10, -6, 2, 6, -9],
  "body cli": [-16, 11, -1, -6, 1, 9],
  "body clon": [-16, 4, 6, -4, 0, 11],
  "body clos": [7, 23, -19, -12, -26, -28],
  "body cmd": [-13, 3, -3, -2, 0, 15],
  "body cod": [-5, -31, -11, -5, 2, 40],
  "body collect": [24, -4, 5, -4, -1, -27],
  "body color": [17, 6, -3, -11, -2, -12],
  "body column": [11, 11, 0, 2, 2, -32],
  "body command": [-8, 19, 1, 3, -3, -12],
  "body comment": [6, -7, -18, -18, 0, 17],
  "body commit": [2, -19, 0, -2, -5, 19],
  "body common": [12, 9, -2, -1, -1, -18],
  "body compil": [-3, -21, 27, -4, -1, -3],
  "body complet": [9, 14, -6, -2, -1, -18],
  "body compone": [3, -20, 3, -3, -1, 17],
  "body compres": [13, -22, -6, -1, 0, 14],
  "body conditi": [18, -8, -5, -9, 4, -3],
  "body config": [-15, 1, -6, -8, -1, 22],
  "body conflic": [18, -2, -1, -5, 0, -15],
  "body connect": [16, -14, 1, -6, 4, -2],
  "body conside": [17, -21, 7, 8, 0, -8],
  "body constan": [-13, 21, 2, -5, -1, -7],
  "body constra": [12, 5, -4, 2, 0, -18],
  "body control": [19, -4, -4, -3, -1, -10],
  "body convers": [-11, -13, -2, 6, 3, 18],
  "body convert": [-15, 17, -9, -1, -1, 3],
  "body cor": [35, -16, -4, -9, 1, -16],
  "body could": [5, 12, 3, -4, -2, -18],
  "body cover": [-15, 29, 14, 0, -1, -33],
  "body crash": [-13, 25, -7, -3, -1, -8],
  "body crat": [-6, 20, 2, -6, 0, -12],
  "body credent": [-14, 19, -4, -1, 0, -2],
  "body cros": [-18, 14, -2, -3, 0, 5],
  "body dangl": [-11, 17, -2, -1, 0, -7],
  "body ddl": [-6, 20, -3, -2, 0, -11],
  "body decid": [-16, 21, 0, -3, 0, -5],
  "body declar": [-14, 23, -5, -3, -3, -3],
  "body default": [-6, 32, -22, 9, -7, -25],
  "body defin": [12, 7, -1, -3, -1, -18],
  "body dep": [-3, -10, 2, -6, 24, -10],
  "body depende": [-2, -19, 10, -15, 11, 13],
  "body deriv": [-17, 12, -8, 4, 0, 5],
  "body describ": [-15, -1, 3, 17, 0, -5],
  "body detect": [-11, 24, -8, -13, 3, -3],
  "body detecti": [17, -6, 4, -6, -1, -13],
  "body dict": [13, -22, 8, 1, -1, 1],
  "body differe": [11, 1, 12, -9, 1, -18],
  "body dir": [-8, -15, -5, 2, -1, 23],
  "body dispatc": [-5, -18, 8, -1, 0, 15],
  "body do": [9, -11, -5, -30, 2, 22],
  "body doc": [17, -24, -3, 31, 0, -32],
  "body docstr": [11, -26, -3, 10, -1, 9],
  "body docstri": [4, -22, -6, 26, 0, -11],
  "body documen": [-14, 3, -13, 29, -3, -19],
  "body don": [26, -6, 3, -7, -3, -19],
  "body downloa": [14, 11, -9, 3, -1, -22],
  "body driver": [-18, -11, -3, -5, -1, 30],
  "body drop": [-13, 9, 25, -14, 3, -16],
  "body duplica": [-13, -12, 15, 11, -3, 4],
  "body duratio": [12, -14, -1, 6, 0, -4],
  "body dynamic": [36, -12, 4, -2, -1, -31],
  "body each": [11, -13, -1, -16, -2, 13],
  "body eas": [-17, 7, 14, -2, -3, -2],
  "body easier": [4, -33, -1, -6, -2, 30],
  "body encod": [-11, 18, 10, -3, 4, -17],
  "body end": [9, 16, -17, -3, -1, -13],
  "body enhanc": [-23, 9, -2, -4, -4, 17],
  "body entit": [2, 27, -4, -4, -1, -31],
  "body entr": [-22, 25, -3, -10, -1, 4],
  "body environ": [7, 13, -11, 8, 0, -27],
  "body equal": [3, 14, 5, -1, 0, -23],
  "body error": [8, -24, -1, 13, -2, 13],
  "body etc": [-2, -23, 9, 1, -1, 16],
  "body even": [-38, 19, 4, 1, -1, 13],
  "body ever": [-28, 8, 20, 4, -1, -7],
  "body exampl": [9, -13, -3, 19, 10, -21],
  "body exist": [20, -5, -13, -5, 5, -8],
  "body exit": [18, -14, -5, -3, 0, 3],
  "body expect": [-15, -1, -2, 0, -2, 16],
  "body expecta": [-11, 20, -3, 0, 0, -8],
  "body explain": [21, -17, 3, 2, 0, -7],
  "body export": [-23, 6, -6, -1, 0, 17],
  "body expos": [12, -33, 6, -7, 0, 15],
  "body expr": [32, -18, -9, -3, 0, -14],
  "body externa": [-13, -9, -4, -4, -1, 27],
  "body fail": [-13, 10, -13, -13, -9, 17],
  "body fallbac": [7, 16, -5, -8, 0, -17],
  "body family behave": [3, 18, 15, -27, -17, -8],
  "body family check": [3, -4, 3, -26, 1, 11],
  "body family explain": [3, -5, -7, 37, -6, -26],
  "body family extend": [18, -3, 3, -14, -1, -6],
  "body family hasten": [-13, -1, 34, -30, -10, 0],
  "body family mend": [-13, 41, -28, 13, -27, -26],
  "body family remove": [9, -12, 15, -20, 12, -1],
  "body family tidy": [11, -10, 4, -15, -21, 10],
  "body family update": [7, -1, -24, 14, 14, -9],
  "body feat": [41, -17, 4, -4, -1, -40],
  "body feedbac": [21, -9, -8, -3, -1, -3],
  "body feel": [-9, 14, 8, 2, 0, -17],
  "body field": [-18, 17, 12, -4, -1, -5],
  "body filter": [15, -14, 11, -5, 2, -10],
  "body first": [18, -21, -5, 6, -2, 5],
  "body fix": [-6, 29, -27, 14, -16, -40],
  "body fixtur": [-18, 13, -5, -1, 2, 7],
  "body flatten": [24, -13, -3, -2, -3, -10],
  "body follow": [14, -20, -13, 11, -5, 10],
  "body format": [17, 2, -1, -4, -5, -15],
  "body fram": [0, 21, -10, -1, -1, -13],
  "body functio": [10, -19, -11, 14, 6, 1],
  "body further": [-6, -14, -3, 6, 0, 15],
  "body futur": [-16, -5, 2, -7, -1, 25],
  "body fuz": [-13, -3, -3, 0, 0, 18],
  "body generat": [3, -17, 1, -13, -10, 23],
  "body getter": [2, 16, -4, -1, 0, -15],
  "body go": [-8, 3, 29, -21, -5, -8],
  "body googl": [18, -3, -1, -4, 3, -15],
  "body group": [15, -23, 10, 1, 3, -2],
  "body group add": [15, -15, 0, -12, -7, 10],
  "body group bump": [7, -1, -24, 14, 14, -9],
  "body group condition": [4, 24, 12, -25, -17, -19],
  "body group cost": [-7, -5, 21, -13, -2, 2],
  "body group dead": [-1, -5, 20, 0, -1, -10],
  "body group docs": [7, -33, -20, 63, 4, -30],
  "body group drop": [9, -12, 15, -20, 12, -1],
  "body group failure": [-3, 5, -37, 11, -11, 10],
  "body group fix": [-3, 34, -26, 0, -5, -27],
  "body group guard": [10, 21, 3, -46, 3, -17],
  "body group lint": [8, -7, -20, -12, -9, 18],
  "body group move": [-7, -11, 18, 7, -4, 7],
  "body group offer": [30, -21, 0, -36, 5, 5],
  "body group option": [18, -5, 3, -6, 0, -13],
  "body group refactor": [13, 0, -1, -39, -19, 7],
  "body group speed": [-19, -3, 44, -29, -11, -5],
  "body group tell": [15, -5, -20, -11, -12, 10],
  "body group test": [3, -4, 3, -26, 1, 11],
  "body group wrong": [-17, 8, -7, 27, 0, -7],
  "body guard": [-13, 25, -6, -1, -1, -9],
  "body hack": [-4, 17, -3, -1, 0, -11],
  "body happen": [24, -9, -5, -5, -1, -5],
  "body hav": [15, -12, 1, -9, -13, 6],
  "body help": [-2, 6, 12, 6, -1, -21],
  "body helper": [-9, -15, 6, -5, -1, 20],
  "body her": [-1, -16, 5, -19, -10, 29],
  "body hint": [9, -18, -10, 10, 0, 6],
  "body hold": [-5, -16, 5, -4, 4, 17],
  "body honor": [-20, 21, -2, -1, 0, 1],
  "body hook": [-14, -1, 3, -3, 0, 15],
  "body how": [9, -8, -7, 22, -1, -18],
  "body i": [15, -4, 2, 10, -17, -15],
  "body idea": [15, -13, -1, -3, 3, -3],
  "body identif": [-13, 29, 1, -6, -1, -19],
  "body if": [17, -12, 11, -9, -3, -4],
  "body ignor": [-6, 3, -13, -11, 2, 15],
  "body imag": [-8, -5, -2, 23, -9, -8],
  "body immedia": [-15, 15, 3, -1, 0, -3],
  "body impl": [26, -25, 2, -3, -1, -5],
  "body impleme": [39, -26, 13, -25, -3, -13],
  "body import": [4, -15, -19, -1, 3, 19],
  "body importa": [-2, -3, 16, -13, 0, 1],
  "body in": [-42, 7, 14, 17, 2, 8],
  "body increas": [3, -18, 7, -8, -1, 15],
  "body index": [0, 26, -21, -9, -2, -11],
  "body initial": [15, -19, -5, -14, -2, 14],
  "body insid": [-2, 25, -5, -5, 3, -21],
  "body instal": [24, -16, -1, -6, -3, -4],
  "body instruc": [-2, -12, -4, -3, 0, 16],
  "body integer": [-13, 18, -2, 0, 0, -5],
  "body integra": [-16, 16, -1, 12, -1, -8],
  "body interna": [-15, -15, -3, 4, -1, 24],
  "body interru": [16, -12, 4, -1, 0, -7],
  "body into": [-3, -13, -6, 1, -4, 20],
  "body introdu": [-6, -5, 7, -21, -1, 16],
  "body invalid": [-18, 0, 2, -4, -1, 17],
  "body investi": [14, -16, 5, -2, 0, -2],
  "body issu": [-27, 10, -1, -6, -4, 20],
  "body it": [-2, 7, -24, 5, -13, 5],
  "body item": [11, 12, -5, 1, -1, -22],
  "body its": [-16, 31, 3, -3, 3, -22],
  "body json": [15, 6, -11, -18, 3, -5],
  "body just": [-9, 25, 2, 10, -2, -32],
  "body key": [9, 14, -6, -14, 3, -17],
  "body label": [6, -16, 22, -2, -1, -13],
  "body larg": [4, -20, 6, -2, 0, 12],
  "body last": [21, -13, -2, 2, -1, -5],
  "body layer": [22, -8, -1, -3, 0, -13],
  "body let": [22, -4, 2, -4, 11, -28],
  "body lib": [-3, -13, -4, -2, -1, 19],
  "body lint": [15, -10, -21, -3, 2, 4],
  "body linux": [15, -17, 9, -5, -2, 4],
  "body list": [4, 13, 3, -10, -4, -14],
  "body literal": [-18, 12, 4, -2, 7, -3],
  "body ll": [8, -20, -4, 3, -2, 15],
  "body local": [-21, -2, 5, 3, 2, 14],
  "body log": [0, -14, -3, -26, -4, 27],
  "body logic": [-1, -20, -3, -11, -1, 28],
  "body long": [-1, 14, 6, -8, -1, -12],
  "body lookup": [3, -23, 27, -1, 0, -11],
  "body loop": [-5, -13, 19, 0, -1, -3],
  "body lower": [-4, 16, -2, -1, 2, -13],
  "body mad": [-18, 8, -1, 3, -1, 11],
  "body mak": [-10, -9, 16, -11, -14, 16],
  "body manag": [-4, -13, -5, -4, 8, 15],
  "body map": [15, -28, 14, -9, -2, 5],
  "body match": [12, 2, -7, 4, 5, -20],
  "body materia": [-11, 22, -2, -1, 0, -15],
  "body menu": [-4, 32, -5, -4, 0, -29],
  "body merg": [37, -15, 14, -2, 4, -43],
  "body messag": [15, -5, -4, 14, -1, -24],
  "body metadat": [-9, 23, -7, 1, -1, -13],
  "body metric": [-11, -9, 2, -7, 4, 19],
  "body migrat": [-13, -3, 0, -2, -1, 19],
  "body migrati": [0, 22, -12, 5, -1, -19],
  "body minor": [13, -22, 2, 4, -1, 3],
  "body mis": [-4, -10, -16, 28, -4, -2],
  "body modif": [-23, 14, 0, 2, -2, 6],
  "body modul": [15, -20, -12, -5, -10, 15],
  "body mor": [14, -12, 27, -5, -8, -11],
  "body mov": [1, -18, 6, -1, -3, 12],
  "body multipl": [28, -17, -5, -2, 2, -9],
  "body must": [-21, 16, -6, 8, -1, 1],
  "body my": [21, -5, 0, -12, -2, -6],
  "body n": [-23, -10, 12, 2, -4, 21],
  "body namespa": [-16, -11, 2, 0, 0, 22],
  "body nativ": [28, -1, 1, 2, -4, -27],
  "body navigat": [11, -16, -2, 2, -1, 7],
  "body never": [-29, 14, 3, -8, 1, 13],
  "body nic": [14, -24, 3, 6, 3, -1],
  "body non": [-17, -9, -16, 13, 2, 20],
  "body not": [-11, 24, 11, -19, 0, -16],
  "body notific": [27, -8, -3, -5, -1, -14],
  "body now": [19, -13, -1, -3, 10, -9],
  "body number": [6, -23, 10, -4, -1, 13],
  "body obsolet": [-4, 16, -1, 7, 1, -18],
  "body of": [14, -11, 4, -31, -6, 16],
  "body off": [-18, 15, 5, 3, -6, -4],
  "body offset": [-10, 21, -2, 0, 0, -14],
  "body on": [6, 23, -3, -16, 1, -21],
  "body onc": [-6, -13, 16, -5, -1, 10],
  "body one": [21, -19, -8, 0, -1, 4],
  "body option": [17, -30, 0, 14, -2, 1],
  "body or": [9, 19, 0, -27, -5, -15],
  "body order": [-21, 13, 2, -15, -2, 15],
  "body origina": [-9, 14, 9, 2, 0, -18],
  "body our": [-15, 23, 3, -8, 0, -7],
  "body out": [0, -17, -14, 11, -6, 23],
  "body outsid": [20, -13, -1, 4, 0, -11],
  "body over": [6, -15, 15, 4, 3, -11],
  "body oversig": [-15, 21, -2, -3, 0, -3],
  "body own": [-10, 21, -4, 2, -1, -9],
  "body p": [16, -5, 2, 0, 0, -13],
  "body packag": [-9, 14, 14, -24, 11, -9],
  "body pag": [-7, 5, 1, 26, -3, -24],
  "body panda": [-22, 0, -4, 8, 9, 7],
  "body param": [16, -14, -4, -3, 0, 2],
  "body pars": [7, 12, 19, -15, -1, -30],
  "body part": [14, 6, 4, 5, 1, -37],
  "body partial": [8, 24, -5, -3, -1, -31],
  "body patch": [-29, -5, -20, -14, -4, 39],
  "body path": [-5, 22, -1, -10, -3, -13],
  "body payload": [12, 2, 1, 0, 0, -16],
  "body per": [19, -6, -3, 0, -2, -13],
  "body perf": [-16, -27, 45, -4, -2, -27],
  "body perform": [-23, -12, 9, -7, -2, 25],
  "body permiss": [-2, 21, -4, -2, 0, -17],
  "body plugin": [-9, -32, 2, 0, 1, 30],
  "body polic": [13, 12, -3, 2, -1, -28],
  "body port": [-2, 7, -3, 13, 2, -19],
  "body positio": [6, 11, -2, -1, -1, -17],
  "body possibl": [26, -9, 7, -15, -1, -14],
  "body post": [-2, -18, -3, 20, -4, 3],
  "body pr": [-26, -19, -10, -11, -9, 54],
  "body prefer": [15, -24, 6, -3, -1, 7],
  "body prefix": [18, -11, -7, -6, -1, -1],
  "body preload": [16, -15, 8, -1, 0, -9],
  "body preserv": [-4, 20, 3, -3, -1, -19],
  "body prevent": [16, -2, -2, -2, -3, -11],
  "body primar": [5, 12, 0, -3, 3, -19],
  "body print": [-20, 32, -12, 3, 0, -11],
  "body probab": [-4, -20, 3, -8, -7, 30],
  "body procedu": [20, -23, -3, -1, 0, 2],
  "body proces": [18, 0, 8, -6, 3, -24],
  "body process": [0, -12, -1, 16, -3, -2],
  "body produc": [-9, 19, -11, -6, -1, 1],
  "body profil": [11, -27, 7, -3, 2, 9],
  "body prometh": [13, -4, 7, -1, -1, -20],
  "body propert": [6, 16, -3, -3, 2, -25],
  "body provid": [15, -10, -17, -16, 5, 8],
  "body public": [-8, -17, -7, -1, -1, 29],
  "body queu": [-3, 16, -1, -1, 0, -13],
  "body quit": [-13, -13, -3, 4, -1, 19],
  "body rais": [-7, -19, -5, 3, 5, 22],
  "body raw": [-29, 12, 1, 4, 0, 11],
  "body re": [-31, 24, -6, -7, 9, 4],
  "body reason": [0, -12, -7, -7, 2, 19],
  "body rebas": [38, -32, -4, -1, -1, -10],
  "body record": [8, 23, 1, -7, -1, -34],
  "body recursi": [-18, 15, 7, -1, 0, -4],
  "body redact": [-26, 13, 6, -1, -1, 6],
  "body redunda": [1, -6, 30, -10, -1, -21],
  "body ref": [12, 7, -5, -15, 8, -28],
  "body refacto": [-7, -8, -4, -13, -3, 23],
  "body referen": [7, -23, 0, 19, -4, 1],
  "body refin": [13, -17, -5, -3, -1, 7],
  "body region": [29, 8, -18, -9, -2, -28],
  "body regress": [-16, 18, 0, -4, 2, -3],
  "body reject": [-26, 38, 3, -3, -1, -16],
  "body relat": [2, -36, 7, -6, -4, 29],
  "body relatio": [10, -1, 10, -5, -1, -18],
  "body remain": [14, -15, -4, 0, 6, -2],
  "body remot": [3, 17, 0, -3, -1, -22],
  "body rendere": [10, -22, 1, -4, -1, 13],
  "body repeat": [-23, 8, 4, -2, -1, 9],
  "body replac": [-32, -21, 16, -4, -6, 33],
  "body repo": [-8, -9, -3, -1, -1, 20],
  "body require": [-4, 15, 3, -5, 1, -13],
  "body reset": [13, -22, -5, -1, 0, 14],
  "body resolv": [5, -21, -7, 1, -2, 13],
  "body result": [9, -1, 13, 7, -4, -24],
  "body retriev": [-15, -1, 4, 0, 0, 14],
  "body revert": [-30, 24, 7, 6, -3, -7],
  "body review": [15, -10, 13, 2, 1, -20],
  "body rout": [33, -3, -9, 7, -1, -35],
  "body row": [-9, 36, -5, -7, 0, -27],
  "body rpc": [2, 12, -1, 6, 0, -17],
  "body run": [-8, -11, 6, -7, -4, 21],
  "body runner": [-15, -3, -1, 0, 0, 16],
  "body runtim": [-15, -17, -7, -3, 2, 33],
  "body rust": [-10, 21, -3, -4, -1, -6],
  "body s": [-10, -15, 11, 2, 4, 16],
  "body sav": [-11, 16, -4, -1, 0, 0],
  "body schema": [-8, 15, -7, -19, -4, 9],
  "body section": [-21, 6, -3, 1, -1, 13],
  "body see": [-6, -17, 4, 25, -1, -2],
  "body seem": [0, 13, 0, -4, 7, -19],
  "body sequenc": [-17, -4, 6, -3, -1, 15],
  "body ser": [3, -25, 6, -2, -1, 17],
  "body seriali": [-1, 20, -6, -4, 0, -13],
  "body serv": [-1, 8, -4, 13, 0, -19],
  "body setter": [19, -10, -1, 0, 0, -10],
  "body setting": [-19, 13, 2, -3, -2, 7],
  "body setup": [10, -21, 1, -2, -1, 10],
  "body several": [-14, 15, -2, -1, 0, 0],
  "body shadow": [14, 3, -2, -1, 0, -15],
  "body ship": [-5, -11, -2, -1, 0, 18],
  "body should": [-23, 8, 14, 5, -5, -3],
  "body shown": [-14, 21, -2, -5, 0, -2],
  "body silent": [-17, 29, -7, -2, 0, -9],
  "body sinc": [-24, 2, 2, 4, 1, 11],
  "body situati": [3, -16, 3, 0, 0, 12],
  "body siz": [17, -31, 31, -6, -1, -14],
  "body smal": [9, -27, 12, 6, -1, 5],
  "body snapsho": [9, -18, 8, 5, -1, 2],
  "body so": [-30, 48, 1, 0, 7, -32],
  "body som": [-13, -12, 0, -3, -3, 29],
  "body sometim": [4, 10, 5, -4, 0, -18],
  "body sourc": [12, -20, -7, 5, -2, 11],
  "body spac": [10, 13, -6, -10, -1, -16],
  "body span": [6, 15, -3, -5, 0, -16],
  "body spec": [13, -14, -3, 3, -2, 2],
  "body special": [28, -18, -6, 4, 0, -12],
  "body sql": [4, 17, -3, -4, -2, -18],
  "body standal": [-23, 2, -6, -1, 0, 19],
  "body stil": [-6, 29, -1, -13, 1, -25],
  "body str": [-17, 27, -14, 5, 6, -9],
  "body strateg": [-2, 18, -4, -1, 0, -15],
  "body subclas": [-9, -15, -2, -1, 0, 23],
  "body subquer": [-2, 18, -5, -1, 0, -15],
  "body support": [20, -15, -2, 0, 1, -4],
  "body sur": [-10, 17, -11, 2, -6, 1],
  "body syntax": [-17, 14, -6, -4, -1, 10],
  "body system": [-2, 26, -7, -6, 0, -22],
  "body t": [-17, 12, -4, -6, 4, 10],
  "body tabl": [30, -13, -12, -3, 1, -12],
  "body tak": [-11, 4, 16, 18, -2, -28],
  "body target": [-19, 14, -1, -3, -7, 12],
  "body test": [-1, 15, -17, -23, 1, 2],
  "body that": [-17, 21, -10, 15, 0, -15],
  "body their": [-23, 9, -6, 8, -2, 12],
  "body them": [-10, 16, 5, -15, 0, -3],
  "body thes": [-2, -2, 18, -2, -2, -10],
  "body thi": [-11, 6, 16, -29, 8, 10],
  "body thos": [-24, 20, 11, -8, -2, -2],
  "body though": [-20, 16, 3, 0, -1, 3],
  "body thread": [-15, -7, 19, -11, -1, 10],
  "body tim": [-9, -21, 23, -1, -3, 12],
  "body to": [-1, -12, -5, -12, -8, 24],
  "body trac": [-4, -25, 3, -3, 0, 24],
  "body transfe": [16, -5, -1, -3, -1, -11],
  "body transit": [12, -20, -3, -3, 7, 5],
  "body two": [-39, 18, 8, 3, 13, -1],
  "body typ": [1, 13, 6, -27, -1, -3],
  "body u": [19, -14, -2, -1, 4, -7],
  "body ui": [18, -3, -2, -2, 0, -15],
  "body underst": [-15, 0, -3, -7, -1, 20],
  "body unif": [-24, 8, -4, 2, -1, 17],
  "body unit": [-14, 33, 1, 3, 6, -22],
  "body unneces": [-17, -10, 13, -2, -4, 15],
  "body unus": [14, -16, 1, -9, -4, 8],
  "body up": [-7, 15, 3, -17, -8, 3],
  "body updat": [6, -6, -16, 25, -24, -2],
  "body upgrad": [-17, 11, 7, -2, 3, -5],
  "body upstrea": [-25, 4, -9, -5, -2, 22],
  "body url": [11, 6, 5, -8, -1, -18],
  "body us": [-11, 12, 18, -17, -18, -1],
  "body use": [19, -31, 0, -16, 2, 20],
  "body useful": [23, -24, 8, -3, -1, -6],
  "body user": [7, 19, -24, 7, -3, -23],
  "body util": [-17, 15, 5, -1, 0, -4],
  "body validat": [-11, 33, -8, -8, -3, -21],
  "body valu": [-16, 23, -7, -13, -4, 2],
  "body variant": [14, -18, 5, -8, 0, 5],
  "body ve": [17, -11, 5, 5, -1, -15],
  "body version": [-12, 7, -9, -17, 7, 11],
  "body via": [32, -11, -3, -4, 4, -22],
  "body visibil": [-15, -2, -1, 1, 0, 16],
  "body w": [-3, -13, -2, -3, 5, 15],
  "body wait": [22, -35, 22, -5, -1, -6],
  "body wal": [-17, 16, -6, 10, 0, -4],
  "body want": [14, -1, -12, -15, -3, 7],
  "body warn": [6, 21, -7, -9, -1, -20],
  "body warning": [-14, 15, 0, -4, 0, -3],
  "body was": [-35, 38, 0, -2, -11, -9],
  "body watcher": [-17, -2, 4, 0, 0, 12],
  "body we": [-32, 11, 6, 0, -6, 18],
  "body weight": [14, -29, 3, -3, 0, 15],
  "body wer": [-16, 13, -8, 8, -4, 0],
  "body what": [-20, 7, -5, 6, 5, 5],
  "body wheel": [-1, 16, -13, 2, -1, -6],
  "body wher": [-15, 15, -3, -6, -2, 5],
  "body which": [-6, 13, 5, 4, 3, -16],
  "body whil": [-14, 16, 13, 1, -4, -13],
  "body width": [-1, -3, -2, 15, 0, -14],
  "body wil": [3, -5, 0, -25, -5, 20],
  "body window": [-4, 34, -12, -9, -6, -22],
  "body with": [2, 25, 1, -23, -16, -15],
  "body workflo": [-1, -25, -1, -7, -2, 28],
  "body writ": [-1, 11, -25, -5, -1, 8],
  "body you": [40, -24, -5, 1, -2, -22],
  changelog: [7, 17, -33, -6, -27, -24],
  "direct commit": [-17, -5, -32, -13, -21, 33],
  "family behave": [-3, 17, 13, -16, -63, -5],
  "family check": [-23, -24, -47, -11, 14, 36],
  "family explain": [-46, -40, -39, 73, -31, -22],
  "family extend": [9, 7, -17, -2, -40, 0],
  "family hasten": [-22, -17, 58, -36, -57, -9],
  "family mend": [-22, 28, -33, 5, -16, -11],
  "family tidy": [-24, -9, 5, 2, -12, 21],
  "family update": [-8, -2, -18, -10, 30, -4],
  "files -1": [25, 1, -2, -17, -9, -10],
  "files 1": [-28, 18, 1, 1, -27, 7],
  "files 2": [-1, 18, -16, -3, -11, -3],
  "files 4": [1, -15, 8, -13, -2, 15],
  "files 5": [9, -67, -9, 18, 12, 37],
  "files unknown": [17, 16, -29, -19, -40, -8],
  "first CODE": [13, 3, -15, -28, -2, -5],
  "first abstrac": [-27, -21, -3, -7, 0, 34],
  "first accept": [6, 12, -7, -18, -1, -19],
  "first account": [-6, 19, -6, 0, 0, -10],
  "first ad": [42, -60, -21, 27, -13, -24],
  "first add": [4, -15, -29, 8, -29, 9],
  "first addres": [-6, -13, -3, -9, 0, 20],
  "first adjust": [-19, 40, -10, -14, -14, -20],
  "first align": [-21, -6, -27, 6, -8, 28],
  "first allocat": [-13, 3, -13, -1, 0, 15],
  "first allow": [19, 3, -10, -67, -26, -10],
  "first alwa": [-1, 12, -43, -19, -2, 0],
  "first ap": [-9, 15, -28, -8, -3, 2],
  "first append": [-20, 16, -4, -1, 0, -1],
  "first assert": [-5, -16, -1, -2, 0, 18],
  "first auto": [14, -26, -16, -24, -6, 28],
  "first automat": [15, -13, 5, -11, -2, -9],
  "first avoid": [-32, -15, 40, -27, -12, 4],
  "first basic": [25, -19, -2, -2, -1, -18],
  "first be": [-23, -18, -15, 8, -1, 21],
  "first better": [-14, 4, -19, 14, -3, -5],
  "first bind": [-3, 14, -4, -3, 0, -15],
  "first block": [-13, 15, -1, 0, 0, -3],
  "first break": [12, -21, -1, -5, 0, 10],
  "first build": [6, 11, 15, -15, -9, -26],
  "first bump": [-28, -21, -25, -39, 29, 15],
  "first cach": [11, -23, 22, -3, -7, -27],
  "first cal": [-2, 26, -7, -4, 0, -22],
  "first car": [-6, 21, -3, -3, 0, -15],
  "first cargo": [-19, 33, -3, -7, -2, -25],
  "first central": [-29, -29, -6, -12, -1, 42],
  "first chang": [-11, -30, -27, 0, -6, 39],
  "first check": [7, 20, -29, -27, -4, -16],
  "first chunk": [-17, 11, 8, 0, 0, -8],
  "first clarif": [-14, -38, -24, 14, -6, 20],
  "first clean": [-12, 8, -22, 11, 3, -9],
  "first cleanup": [-18, 8, -20, -7, -5, 9],
  "first clip": [-13, -7, -1, -8, 0, 18],
  "first clos": [-14, 28, -5, -2, 0, -14],
  "first coerc": [-15, 21, -4, -2, 0, -9],
  "first collect": [3, 0, 3, 9, -2, -27],
  "first comment": [-7, 15, -1, -27, -1, 14],
  "first compact": [17, -10, -1, -1, 0, -14],
  "first compar": [-14, 21, -3, -1, 0, -8],
  "first compati": [-1, 20, -3, -5, -1, -22],
  "first compil": [4, 22, -8, -7, -2, -29],
  "first configu": [-35, 7, -2, -10, 0, 28],
  "first conside": [-17, 13, -4, -2, 0, 1],
  "first consoli": [-19, -24, 1, -19, -7, 37],
  "first constra": [21, -13, -4, -6, 0, -16],
  "first convert": [10, 9, -22, 2, -7, -16],
  "first cop": [-7, 18, -15, 3, -2, -10],
  "first correct": [-37, -3, -9, 13, -5, 3],
  "first count": [13, 4, -13, -2, -2, -17],
  "first cover": [-12, -22, -7, 0, -1, 26],
  "first crash": [-11, 34, -3, -1, 0, -26],
  "first cros": [-8, -14, -3, 27, 0, -22],
  "first custom": [-4, 8, -3, 9, 0, -23],
  "first de": [-2, 10, 10, -5, -4, -22],
  "first debug": [1, -22, -3, -2, 0, 17],
  "first decoupl": [-7, -2, -8, -20, -1, 21],
  "first dedup": [-17, 21, -13, -6, -3, -5],
  "first default": [8, 12, -15, -30, 13, -18],
  "first defer": [-15, 1, 16, -6, -1, -2],
  "first defin": [11, -30, -6, 2, -5, 11],
  "first dela": [13, -19, -12, -3, 0, 14],
  "first depreca": [-18, 16, -19, -11, -8, 9],
  "first detect": [31, -13, -9, -12, -1, -29],
  "first disabl": [-17, -4, 13, -4, 3, 5],
  "first disallo": [-6, 15, 5, -9, -2, -21],
  "first displa": [17, -4, -7, -4, 0, -23],
  "first do": [-8, 10, 12, -47, -16, 8],
  "first doc": [-6, -3, -2, -23, -1, 24],
  "first documen": [-24, -35, -7, 33, -5, -4],
  "first dont": [-30, 9, 9, 10, -3, -13],
  "first downgra": [-19, 3, -4, -8, 4, 11],
  "first drop": [-16, -1, 14, -13, 16, -4],
  "first duplica": [-8, 18, -1, -4, 0, -9],
  "first enabl": [-4, -28, 14, -25, 11, 24],
  "first enforc": [-36, 15, -9, -8, -2, 12],
  "first ensur": [-24, 16, -65, 3, -11, 3],
  "first error": [19, -17, -2, -11, -2, 3],
  "first escap": [-4, -5, -19, 15, 0, -4],
  "first exampl": [16, 14, 0, -27, -3, -1],
  "first exclud": [-21, 6, 10, -9, -2, 7],
  "first expand": [10, -1, -11, 8, -4, -21],
  "first experim": [9, -12, -3, 11, 0, -18],
  "first explici": [0, 0, -19, 10, -2, 1],
  "first expos": [12, -22, -17, -22, -2, 15],
  "first extend": [-17, -26, 9, 9, 0, 22],
  "first extract": [18, -25, -15, -27, -6, 12],
  "first fail": [-3, -11, -3, -2, -1, 16],
  "first fal": [15, 0, -7, -7, -3, -15],
  "first family behave": [-7, 5, 14, 1, -53, -5],
  "first family check": [-27, 22, -4, -12, -17, -5],
  "first family explain": [-43, -14, -40, 17, -7, 15],
  "first family extend": [29, -21, -26, 3, -23, -3],
  "first family hasten": [-13, -33, 36, -36, -25, 6],
  "first family mend": [-21, 14, -44, 6, -21, -1],
  "first family remove": [-41, -10, -1, -13, 7, 36],
  "first family tidy": [-14, -20, -3, 1, 3, 23],
  "first family update": [-14, -21, -29, 6, 23, 6],
  "first fil": [-5, -3, -4, 22, 0, -26],
  "first filter": [-18, -10, 18, -8, -1, 11],
  "first fix": [-44, -2, -28, 16, -12, 9],
  "first fixup": [9, -25, -5, -14, -2, 23],
  "first flush": [21, -20, -2, 5, 0, -12],
  "first forc": [-29, 40, -7, -5, -1, -20],
  "first format": [-24, -3, -7, -9, -2, 20],
  "first ful": [-12, -9, -5, -10, -5, 21],
  "first further": [-12, 1, 14, 2, 0, -18],
  "first fuz": [-13, 1, -1, -2, -2, 14],
  "first general": [2, -29, -11, -17, 0, 27],
  "first generat": [-1, -1, -26, 11, -6, -5],
  "first get": [-24, 4, 4, -9, 3, 12],
  "first go": [1, -20, -1, -22, -1, 20],
  "first group": [-14, -19, -7, 1, 17, 8],
  "first group add": [17, -23, -6, 13, -22, -4],
  "first group bump": [-14, -21, -29, 6, 23, 6],
  "first group condition": [-4, 11, 1, -49, -4, 4],
  "first group cost": [-9, -12, 15, -22, -17, 8],
  "first group dead": [-7, 24, -2, -2, 0, -20],
  "first group drop": [-41, -10, -1, -13, 7, 36],
  "first group edge": [-2, 21, -2, -4, -1, -25],
  "first group failure": [17, 3, -9, -19, -2, -12],
  "first group fix": [-28, 0, -36, 14, -17, 8],
  "first group guard": [-21, 14, 18, -17, -30, -5],
  "first group lint": [23, -1, -27, -7, -12, -7],
  "first group move": [-16, -23, 2, 7, 16, 15],
  "first group offer": [28, -8, -12, -43, 0, -5],
  "first group option": [-24, -7, -18, 16, -10, 17],
  "first group prose": [-36, -14, -32, 17, -1, 11],
  "first group refactor": [-16, -9, -2, -9, -16, 21],
  "first group speed": [-8, -34, 31, -24, -8, 2],
  "first group tell": [10, -21, -3, 18, -21, -1],
  "first group test": [-27, 22, -4, -12, -17, -5],
  "first group wrong": [-8, 35, -5, -31, -6, -17],
  "first guard": [-11, 28, -8, -2, 0, -15],
  "first handl": [-3, 31, -42, -25, -4, -18],
  "first harden": [-19, 20, -4, -1, 0, -10],
  "first hav": [-17, -5, 12, 7, 0, -11],
  "first hid": [-32, 22, -10, 13, -1, -23],
  "first hint": [2, -26, 9, 14, 0, -12],
  "first hoist": [13, -17, 4, -5, 0, 0],
  "first honor": [-20, 46, -5, -6, 0, -31],
  "first ignor": [-8, -2, -18, -2, -4, 13],
  "first impl": [56, -41, -19, -15, -1, -31],
  "first impleme": [43, -29, 9, -54, 4, -28],
  "first implici": [15, 2, -4, -13, -1, -17],
  "first import": [18, 12, -7, -9, -2, -39],
  "first improv": [-22, -8, 16, 14, -18, -1],
  "first improve": [-5, -23, -11, 21, -6, -1],
  "first includ": [-2, 9, -36, 8, 4, -16],
  "first incorre": [-15, 30, -2, -4, -1, -19],
  "first increas": [-23, -8, -6, -8, -1, 23],
  "first infer": [20, 2, -9, -11, -1, -29],
  "first initial": [6, 12, 10, -17, -2, -25],
  "first inlin": [-23, 1, -20, -8, -6, 33],
  "first instal": [-3, -3, -4, -12, -9, 18],
  "first interna": [-12, -11, -1, -1, 0, 18],
  "first introdu": [0, -39, 9, 21, -2, -4],
  "first isolat": [3, -23, -5, -11, -4, 21],
  "first laz": [24, -34, -20, -8, -1, 8],
  "first lazi": [-7, 26, -17, -3, 0, -19],
  "first lint": [-17, 35, -3, -28, -5, -15],
  "first list": [3, 12, -3, 4, -3, -25],
  "first log": [15, -7, -19, -11, -1, -1],
  "first maintai": [-22, 24, -1, 9, -4, -20],
  "first mak": [0, 1, -14, -18, -8, 10],
  "first manual": [4, 9, -5, 4, -3, -23],
  "first mark": [27, -30, -14, 0, -7, -3],
  "first match": [-20, 22, -10, -13, -1, -4],
  "first mention": [-7, -14, -3, 20, -1, -13],
  "first migrat": [-14, -14, 9, -20, 5, 18],
  "first minimiz": [-13, -19, 16, -2, 0, 7],
  "first minor": [-25, -20, 7, -8, -2, 30],
  "first mis": [0, 25, -3, -10, -1, -34],
  "first moderni": [-5, 28, -6, -2, 0, -25],
  "first modif": [-9, -13, -7, -1, -2, 20],
  "first mor": [1, -25, 1, 12, -6, 13],
  "first mov": [-12, -7, -11, -18, 7, 18],
  "first multipl": [-6, 17, -3, -2, 0, -10],
  "first nam": [-2, -13, -5, -7, -1, 16],
  "first nativ": [17, -8, -12, -1, -1, -11],
  "first nest": [-9, 18, -1, -2, 0, -12],
  "first new": [13, -11, 10, 2, -1, -31],
  "first no": [-25, 8, 8, -2, 0, -3],
  "first normali": [-17, -11, -11, -2, -1, 25],
  "first omit": [-24, 15, -3, -2, 0, 6],
  "first on": [-23, 7, 12, -31, -3, 9],
  "first open": [17, 6, -5, -13, -1, -22],
  "first opt": [17, -12, -1, -2, 0, -8],
  "first optimiz": [-4, -28, 22, -15, -6, -1],
  "first optiona": [14, -23, -4, -5, 0, 14],
  "first organiz": [-1, -17, -2, -11, -1, 19],
  "first overrid": [13, 9, -11, -10, -2, -27],
  "first packag": [-2, 24, -2, -15, -1, -19],
  "first pars": [15, 10, 0, -13, -8, -48],
  "first pas": [14, 8, -10, -39, -8, -11],
  "first per": [25, -20, -4, -7, 0, -11],
  "first point": [-8, -15, -8, 17, 9, -12],
  "first polish": [-9, -20, -2, 14, 0, 7],
  "first port": [15, 5, -4, -7, -6, -16],
  "first potenti": [-8, 26, -2, -2, -2, -22],
  "first pre": [1, -21, 7, -18, -2, 27],
  "first prefer": [-35, 1, 13, -4, -2, 4],
  "first prefix": [15, -14, -2, -3, -1, 0],
  "first prepar": [-9, -21, -3, -9, -1, 24],
  "first preserv": [-10, 31, -15, -7, -1, -24],
  "first prevent": [12, 7, 1, -14, -2, -30],
  "first print": [-28, 12, -14, -17, -1, 15],
  "first project": [19, -11, -2, -2, -1, -16],
  "first promot": [23, -8, -1, -9, -8, -16],
  "first propaga": [18, -10, -18, -4, 0, -1],
  "first protect": [-18, 20, -2, -3, 0, -2],
  "first provid": [4, -6, -13, 28, -1, -46],
  "first prun": [-4, -6, 16, -2, 0, -16],
  "first publish": [16, 5, -4, -10, -2, -21],
  "first pul": [-19, -12, -11, -31, -1, 34],
  "first put": [-25, -4, -4, -9, -1, 25],
  "first quer": [9, -23, 11, -4, 0, 3],
  "first quot": [-22, 23, -5, 1, -2, -10],
  "first r": [-22, 4, -3, -7, 0, 10],
  "first re": [-14, 5, 14, -17, -2, -2],
  "first read": [4, 15, 2, -15, -1, -33],
  "first recomme": [-19, -18, -7, 26, -1, -14],
  "first reduc": [-18, -21, 20, -11, -5, 1],
  "first refacto": [4, -15, 3, -24, -3, 9],
  "first registe": [4, 15, -6, -8, -1, -23],
  "first reject": [11, 5, -19, -3, 0, -22],
  "first releas": [6, 9, -2, -9, 9, -25],
  "first renam": [-23, 2, -22, -3, -10, 17],
  "first render": [-1, -3, 9, 12, -1, -29],
  "first reorder": [-17, -10, -3, 22, 0, -19],
  "first reorgan": [-18, -11, -7, 8, -1, 13],
  "first replac": [-25, -10, 7, 16, 4, -4],
  "first report": [32, -19, -12, -14, -1, -12],
  "first request": [1, 17, -1, -2, 0, -22],
  "first requir": [-15, 13, -14, -16, -7, 6],
  "first reset": [-26, 33, 2, -3, 0, -29],
  "first resolv": [13, 10, -12, -33, -4, -7],
  "first respect": [-5, 21, -19, -14, -1, -9],
  "first restor": [16, 0, -14, -25, -7, -4],
  "first restric": [-26, 12, -5, -9, -2, 9],
  "first retain": [-9, 26, -9, -2, 0, -12],
  "first retr": [9, 9, -6, -11, -3, -19],
  "first return": [-7, 21, -6, -22, -6, -13],
  "first reus": [-26, -15, 17, -9, -3, 19],
  "first revert": [-10, 17, -1, -5, 0, -10],
  "first run": [-19, -1, 6, -23, -10, 13],
  "first schema": [-17, 9, 7, -20, -7, 11],
  "first scop": [-17, 19, -3, -1, 0, -7],
  "first separat": [3, -23, -9, -18, -2, 29],
  "first set": [-20, 18, -26, -18, -9, 4],
  "first setup": [-20, 6, -3, -3, -1, 14],
  "first shar": [-19, -27, 26, -5, -1, 6],
  "first should": [-9, 19, -1, -3, 0, -12],
  "first show": [25, -11, -38, -7, -2, -13],
  "first silenc": [-14, -5, -2, -1, 0, 13],
  "first simpl": [16, -14, -3, 6, 0, -13],
  "first simplif": [3, -17, -4, -24, -4, 21],
  "first skip": [10, -28, 27, 3, -3, -4],
  "first som": [9, -10, -1, 11, 0, -20],
  "first sort": [-1, 1, -16, -20, -4, 10],
  "first sourc": [-12, 19, -5, 6, -1, -16],
  "first sp": [-25, -29, 29, -6, -3, 0],
  "first special": [-10, 21, -1, -5, 0, -13],
  "first specif": [-35, -27, -4, 36, -1, 4],
  "first spel": [-6, -15, 0, -18, -1, 23],
  "first split": [-19, -19, 1, 25, -3, -4],
  "first stabili": [10, 6, -1, -12, 0, -22],
  "first standar": [-29, 6, -12, -13, -4, 27],
  "first strip": [-12, 36, -11, -15, -2, -23],
  "first support": [5, 17, -23, -56, 8, -29],
  "first switch": [0, -7, 14, -9, 22, -13],
  "first sync": [18, -18, -13, 9, -2, -9],
  "first templat": [23, -11, -2, -5, -2, -15],
  "first test": [-10, -10, -2, -6, -11, 18],
  "first the": [-7, -13, -2, -3, 0, 17],
  "first tid": [-4, -17, -1, -1, -1, 12],
  "first track": [17, -23, 11, -26, -3, 2],
  "first treat": [-17, 0, 5, -10, -3, 11],
  "first trigger": [15, -4, -6, -2, 0, -14],
  "first truncat": [-9, 16, -1, -2, 0, -12],
  "first try": [-14, 0, 17, -17, -2, -2],
  "first tweak": [-26, 3, -5, -9, -1, 12],
  "first two": [-11, 17, -2, -3, 0, -10],
  "first typo": [-35, 47, -8, -31, -4, -14],
  "first unit": [-9, 34, -2, -1, -2, -32],
  "first unwrap": [0, 22, -5, -6, 0, -27],
  "first updat": [-11, -12, -15, 20, -4, -4],
  "first upgrad": [4, -16, -18, -38, 5, 16],
  "first us": [-31, 34, 2, -4, -2, -16],
  "first use": [-5, -10, 6, -40, -9, 21],
  "first validat": [21, 3, -8, -15, -3, -39],
  "first verif": [-16, -2, -2, -13, -1, 16],
  "first version": [-1, 20, -5, -7, -5, -19],
  "first wait": [-7, 20, -4, -1, 0, -11],
  "first warn": [36, -11, -16, -6, -3, -35],
  "first watch": [14, -4, -5, -4, 0, -13],
  "first window": [-37, 42, -6, -6, -2, -26],
  "first wrap": [-11, -3, -9, -10, -4, 18],
  "first writ": [-5, -3, -15, -12, -1, 17],
  "first wrong": [-17, 27, -2, -10, -1, -10],
  "group add": [12, -4, -5, 2, -24, -7],
  "group bump": [-8, -2, -18, -10, 30, -4],
  "group condition": [-1, 18, 7, -20, -34, -7],
  "group cost": [-11, -2, 28, -15, -39, -10],
  "group dead": [-23, -7, 31, -15, -15, 10],
  "group docs": [-62, -47, -35, 61, -22, -5],
  "group failure": [10, 21, -71, -28, -24, -4],
  "group fix": [-42, 20, -29, 4, -3, 0],
  "group guard": [-16, 22, 10, -30, -54, 1],
  "group lint": [-5, -8, -54, 6, -5, 19],
  "group offer": [33, -2, -30, -43, -14, -9],
  "group option": [4, 5, -9, 8, -32, -8],
  "group prose": [-12, -12, -22, 30, -15, -17],
  "group refactor": [-19, 1, 3, -3, -20, 11],
  "group speed": [-25, -32, 64, -57, -22, -8],
  "group tell": [16, -15, -4, -1, -16, 4],
  "group test": [-23, -24, -47, -11, 14, 36],
  "group wrong": [-17, 17, 0, 5, -14, -13],
  "groups add bump": [-25, 4, -3, 17, -10, 10],
  "groups add condition": [-20, 23, -2, 7, -1, -8],
  "groups add cost": [-4, -13, 27, -6, -1, -6],
  "groups add docs": [-37, -40, -4, 47, -3, -9],
  "groups add drop": [8, -8, -1, -17, 0, 10],
  "groups add edge": [-25, -2, -3, 15, 0, 11],
  "groups add failure": [-19, -5, -3, 11, -1, 17],
  "groups add fix": [-12, 18, 7, -2, -1, -12],
  "groups add lint": [-21, -1, 11, 28, -1, -12],
  "groups add move": [9, 6, -1, 9, 0, -26],
  "groups add option": [36, -8, -2, -13, -10, -28],
  "groups add prose": [-21, 4, 7, 15, -1, -6],
  "groups add speed": [-21, -29, 14, -8, -1, 32],
  "groups add tell": [-31, -9, 6, -11, -1, 44],
  "groups add test": [-41, 1, 5, -16, 1, 37],
  "groups add wrong": [-39, 21, 4, 6, -1, 1],
  "groups bump add": [-7, 19, -2, 0, 3, -15],
  "groups bump bump": [-13, 20, -11, -46, 3, 10],
  "groups bump condition": [-10, 28, 7, -10, -7, -13],
  "groups bump cost": [-20, -9, 15, 7, -6, 9],
  "groups bump docs": [-19, -29, -5, 15, -1, 8],
  "groups bump drop": [-19, -10, -1, 6, 12, 5],
  "groups bump failure": [-22, 9, -1, 1, 2, 2],
  "groups bump fix": [-4, -16, -1, 6, 22, -11],
  "groups bump guard": [-16, 18, -2, -5, -11, -1],
  "groups bump lint": [3, -23, -3, 5, 18, -2],
  "groups bump option": [-21, -1, -6, 17, -3, -2],
  "groups bump prose": [9, -3, -3, 13, -8, -17],
  "groups bump refactor": [-6, -3, -2, 20, -4, -14],
  "groups bump tell": [-14, -13, -2, 4, 13, 9],
  "groups bump test": [-3, -1, -2, -27, 30, -11],
  "groups condition condition": [-15, 20, 3, -17, -1, -7],
  "groups condition guard": [9, 0, 8, -2, 0, -24],
  "groups condition move": [-8, 15, 6, -2, 0, -16],
  "groups condition option": [-29, 17, 8, -8, 0, 1],
  "groups condition tell": [23, -19, -13, -6, 0, 7],
  "groups cost add": [-19, 11, 5, -2, 0, -2],
  "groups cost condition": [-6, -5, -11, 6, -5, 19],
  "groups cost cost": [-4, -26, 29, -5, 0, -10],
  "groups docs lint": [-2, 17, -1, -10, -1, -6],
  "groups drop bump": [-4, -18, 19, -19, 19, 1],
  "groups drop docs": [4, -18, -7, 13, 5, -5],
  "groups drop drop": [3, 19, -2, -3, 0, -21],
  "groups drop edge": [20, -10, -5, 6, -2, -9],
  "groups drop failure": [-12, 16, -2, 0, -1, -10],
  "groups drop fix": [-6, -22, -2, 10, -1, 13],
  "groups drop offer": [-23, 16, -7, 2, 5, -2],
  "groups drop option": [-26, -4, -10, -3, -2, 25],
  "groups drop prose": [-9, -23, -7, 30, 4, -10],
  "groups drop speed": [-5, 10, 15, -2, 0, -19],
  "groups drop test": [16, -23, -2, -3, -3, 6],
  "groups drop wrong": [-23, -19, 0, 35, -4, -7],
  "groups failure failure": [21, -19, -1, 0, 0, -2],
  "groups fix add": [6, 22, -1, -22, -1, -11],
  "groups fix bump": [2, 25, -8, -40, 8, -8],
  "groups fix condition": [19, 14, -3, -51, 6, -13],
  "groups fix dead": [17, -6, -2, -13, 0, -2],
  "groups fix docs": [-13, -21, -3, 8, -3, 19],
  "groups fix edge": [-18, 33, -4, -28, -2, -3],
  "groups fix lint": [-17, -17, -5, -28, -3, 39],
  "groups fix move": [-2, 21, -1, 1, -1, -18],
  "groups fix offer": [-18, 33, -1, -9, 0, -17],
  "groups fix option": [0, 13, -7, 3, -3, -19],
  "groups fix tell": [21, 13, -5, -37, -1, -12],
  "groups fix test": [2, -25, -1, -2, -4, 26],
  "groups guard add": [-20, 20, 12, -6, -2, -19],
  "groups guard bump": [27, -15, -26, 1, -3, 2],
  "groups guard cost": [-21, 24, -14, -4, 0, -1],
  "groups guard dead": [-15, -6, 30, -7, -2, -15],
  "groups guard docs": [-6, -11, -8, 17, 0, 1],
  "groups guard drop": [-15, 22, -7, -2, 0, -6],
  "groups guard failure": [-18, 6, -18, -9, -1, 18],
  "groups guard guard": [-24, 16, -3, -9, 0, 3],
  "groups guard lint": [-4, -2, -15, 15, -1, -1],
  "groups guard move": [-10, 14, -8, 9, 0, -14],
  "groups guard option": [-15, 15, 4, 6, -4, -11],
  "groups guard prose": [1, 9, -22, -22, 0, 11],
  "groups guard speed": [5, 15, -22, -1, 0, -1],
  "groups lint condition": [32, -19, -7, -11, -1, -8],
  "groups lint option": [-9, 13, -1, 14, 0, -25],
  "groups move cost": [1, 1, 14, -2, 0, -15],
  "groups move drop": [-1, 22, -5, -2, 0, -22],
  "groups move edge": [12, -14, -3, -11, -1, 14],
  "groups move guard": [-13, -11, -9, 4, -1, 19],
  "groups move lint": [-1, -17, -8, 4, -2, 15],
  "groups none bump": [-2, 20, 5, -10, 13, -29],
  "groups none condition": [-1, 3, 5, 9, -22, -3],
  "groups none cost": [13, 9, -2, -13, -6, -17],
  "groups none dead": [6, -28, 17, -6, -4, 12],
  "groups none docs": [-6, -8, -4, 17, -11, -6],
  "groups none drop": [4, 14, -27, 2, -1, -12],
  "groups none failure": [2, 16, -12, -36, -8, -1],
  "groups none fix": [-21, 45, 13, -20, -11, -30],
  "groups none guard": [-23, 20, 0, 1, -7, -3],
  "groups none lint": [1, 13, -8, -24, -12, 2],
  "groups none move": [12, 10, 7, -17, -6, -21],
  "groups none prose": [-4, 31, 4, -42, -7, -7],
  "groups none speed": [-4, 2, 22, -23, -5, -16],
  "groups none tell": [21, -3, -3, -4, -10, -17],
  "groups none test": [8, -1, -18, 16, -1, -7],
  "groups none wrong": [26, -2, -13, -11, -4, -12],
  "groups offer bump": [-22, 3, -3, -3, -8, 30],
  "groups offer docs": [-26, 13, -1, 11, 0, -1],
  "groups offer failure": [28, -19, -1, -5, 0, -14],
  "groups offer guard": [28, -28, -3, -2, 0, 2],
  "groups offer lint": [14, -7, 7, 6, -1, -23],
  "groups offer move": [16, -34, -1, 0, 0, 14],
  "groups offer option": [20, -6, -22, -11, -7, -6],
  "groups offer prose": [24, -13, -3, 1, 0, -14],
  "groups offer speed": [-16, -9, 14, 0, 0, 9],
  "groups offer wrong": [10, -21, -1, -1, 0, 13],
  "groups option condition": [-7, 4, -7, -17, 0, 12],
  "groups option prose": [8, 15, -1, -16, 0, -15],
  "groups prose add": [3, -9, -2, 16, 0, -11],
  "groups prose condition": [11, -16, -5, 30, 0, -30],
  "groups prose docs": [-4, 27, -1, -16, -1, -7],
  "groups prose fix": [-5, -10, 0, -12, -1, 19],
  "groups prose test": [-2, 2, 0, 16, 0, -18],
  "groups refactor add": [-12, -9, -3, 5, -1, 16],
  "groups refactor drop": [4, 17, -2, -5, 0, -18],
  "groups refactor failure": [9, 22, -2, -12, -1, -20],
  "groups refactor offer": [-17, -9, 12, -2, -1, 13],
  "groups refactor option": [2, -9, 16, -13, -2, 2],
  "groups refactor prose": [3, -14, -2, 14, 0, -5],
  "groups refactor speed": [-4, -17, 17, 0, 0, -1],
  "groups speed condition": [4, -34, 12, -5, 0, 15],
  "groups speed cost": [-7, 4, 13, -1, 0, -15],
  "groups speed lint": [0, -12, -11, -2, 0, 18],
  "groups speed tell": [-7, -9, 18, -1, 0, -8],
  "groups tell add": [-22, -3, -4, 2, 0, 20],
  "groups tell bump": [32, -13, -8, -19, -1, -6],
  "groups tell condition": [16, -21, 1, 7, -1, 1],
  "groups tell docs": [-5, 2, -14, 20, -1, -22],
  "groups tell edge": [-8, 0, 12, 13, 0, -20],
  "groups tell failure": [11, -4, -18, -6, -1, 0],
  "groups tell guard": [-2, 17, -16, -2, 0, -12],
  "groups tell move": [-16, 5, -11, -3, -1, 15],
  "groups tell offer": [-7, 21, -6, -2, 0, -15],
  "groups tell option": [-2, 1, -28, 14, -1, 0],
  "groups tell prose": [16, -16, 1, -1, 0, 1],
  "groups tell speed": [-8, -16, 22, -6, 0, 1],
  "groups tell tell": [21, -5, -25, -24, -2, 6],
  "groups tell test": [6, -22, -4, 0, -1, 15],
  "groups tell wrong": [-9, 7, 18, -6, 0, -19],
  "groups test failure": [-2, 17, 0, -1, 0, -16],
  "groups test lint": [-2, 19, 0, -1, 0, -18],
  "groups test test": [-5, 27, -1, -1, 0, -25],
  "groups wrong guard": [2, 17, -1, -4, 0, -18],
  "groups wrong offer": [12, -15, 0, -1, 0, 7],
  "groups wrong option": [8, -19, -2, 8, 0, 11],
  "kinds ": [25, 1, -2, -17, -9, -10],
  "kinds build": [2, -1, -5, -28, 12, 9],
  "kinds build docs lock manifest source test": [20, -10, -5, -1, -1, -9],
  "kinds build lock": [-3, -11, 0, -4, -7, 18],
  "kinds ci": [3, -11, -2, -22, -4, 29],
  "kinds ci source": [-18, -8, -14, -21, -4, 39],
  "kinds ci source test": [-1, 16, 1, -5, 0, -14],
  "kinds data": [-19, -5, -5, -5, -25, 30],
  "kinds data docs": [-22, -12, -2, 50, -14, -36],
  "kinds data source": [-20, 16, -12, 16, -2, -7],
  "kinds data source test": [18, 8, -13, 5, 1, -30],
  "kinds docs": [-14, -2, -3, 31, -8, -21],
  "kinds docs lock": [-12, -12, -1, -11, 8, 21],
  "kinds docs lock manifest": [-20, -6, -1, -5, -16, 32],
  "kinds docs lock manifest source test": [5, -23, -17, -17, 28, 6],
  "kinds docs manifest source": [-13, -11, -5, 3, -2, 20],
  "kinds docs source": [11, -18, -39, 35, -25, -21],
  "kinds docs source test": [57, -9, -5, -29, -30, -41],
  "kinds docs source test tooling": [19, -6, -3, 5, -2, -25],
  "kinds docs source tooling": [-20, -4, 0, 6, -1, 14],
  "kinds lock": [-4, -18, 6, -24, 9, 18],
  "kinds lock manifest": [4, 41, 8, -44, 15, -38],
  "kinds lock manifest source": [-8, -8, 7, -13, 30, -2],
  "kinds lock manifest source test": [3, -12, 14, -10, 32, -18],
  "kinds lock manifest source tooling": [-6, -12, -2, -1, -2, 19],
  "kinds lock tooling": [-1, 19, 0, -4, 1, -17],
  "kinds source": [-27, 7, 18, 12, -74, 11],
  "kinds source test": [7, 37, -5, -94, -106, 0],
  "kinds source test tooling": [-29, -12, 3, -12, -4, 42],
  "kinds source tooling": [-25, 16, -2, -13, -4, 13],
  "kinds test": [5, -17, -1, -3, -6, 16],
  "modified build": [5, 15, -12, -14, 6, -11],
  "modified ci": [-14, -19, -20, -19, -3, 46],
  "modified data": [2, -32, -20, 39, -25, 3],
  "modified docs": [38, -37, -48, 56, -23, -42],
  "modified lock": [-6, -17, 12, -45, 66, -7],
  "modified manifest": [23, -25, 2, -51, 57, -10],
  "modified source": [15, 16, -4, -13, -47, -3],
  "modified test": [35, 16, -7, -108, -8, -8],
  "modified tooling": [-13, -32, -10, 9, -5, 33],
  "name aarch": [-11, -12, -5, -11, 5, 21],
  "name action": [-5, 13, 3, -16, -1, -1],
  "name add": [8, -17, 10, -5, -1, 8],
  "name allow": [-3, 13, -8, 4, 0, -14],
  "name animati": [6, -16, 0, 17, 0, -11],
  "name ap": [20, -7, 2, -4, 0, -13],
  "name api": [-19, -10, -18, 9, -1, 30],
  "name append": [-14, 2, 0, -2, 0, 12],
  "name arg": [13, 22, -4, -6, -1, -35],
  "name argumen": [-16, 22, -3, 1, 0, -12],
  "name armv": [22, 1, -1, -10, 5, -24],
  "name arra": [0, 14, 8, 12, -5, -32],
  "name as": [3, -18, -6, 13, -11, 12],
  "name assert": [-5, -12, -2, -1, 0, 16],
  "name assign": [17, -10, 3, -1, 0, -14],
  "name async": [0, -17, -17, 6, -2, 22],
  "name atomic": [-14, 9, 8, -21, 0, 5],
  "name attr": [-8, 17, 1, -6, 0, -13],
  "name auto": [7, -18, 8, 15, 0, -8],
  "name back": [16, -7, 6, -3, 0, -14],
  "name bas": [-11, -5, -6, -11, -3, 24],
  "name batch": [1, -27, 5, 12, -1, 5],
  "name befor": [-2, 20, -2, 0, 0, -19],
  "name bucket": [22, 16, -8, -5, -3, -31],
  "name by": [-14, 14, 2, -1, -3, -3],
  "name byt": [0, -19, 3, -3, -1, 19],
  "name cach": [-18, 21, 3, -9, -1, -2],
  "name cal": [13, -20, 16, -4, 0, -10],
  "name callbac": [-18, -13, 3, -1, 0, 24],
  "name caller": [-17, 11, 8, 2, 0, -3],
  "name cel": [-11, -11, 5, -5, -1, 16],
  "name cff": [-23, -2, -1, 25, 0, -15],
  "name channel": [-8, 8, -2, -19, -2, 13],
  "name ci": [-1, 19, -1, -4, 0, -14],
  "name clas": [-17, 29, -3, -2, 0, -14],
  "name cli": [-9, -14, 4, 9, 13, -2],
  "name client": [-32, -9, 12, 4, -1, 24],
  "name clip": [-21, 18, -1, -8, 0, 9],
  "name clos": [-13, 0, -1, -5, 0, 13],
  "name collect": [9, 12, 3, -5, -1, -22],
  "name column": [9, 13, 2, -4, -1, -23],
  "name com": [-17, -13, -4, 5, 29, -10],
  "name command": [16, 18, -4, -13, 0, -26],
  "name common": [20, -15, -2, -6, 0, -7],
  "name config": [2, -27, -12, 14, -3, 22],
  "name configu": [-6, -27, -2, -1, 0, 29],
  "name connect": [-9, -11, -5, -7, -8, 26],
  "name const": [-6, -13, -2, 15, 0, 5],
  "name contain": [15, 1, -4, -4, -1, -12],
  "name content": [13, 9, 3, -2, -1, -26],
  "name context": [-34, -11, 20, -3, -2, 23],
  "name contrib": [-10, 4, -1, 16, 0, -15],
  "name convert": [-7, -20, 2, -4, -1, 25],
  "name cop": [-27, 16, 6, 7, -1, -1],
  "name cor": [-17, -14, 27, 1, -1, 4],
  "name count": [6, 19, 3, -11, -1, -33],
  "name creat": [19, 14, -13, -16, -6, -17],
  "name current": [6, 16, -3, -2, -1, -24],
  "name dat": [1, 19, -4, -4, -3, -23],
  "name db": [1, -22, -3, -5, -1, 25],
  "name delet": [13, -22, 12, 0, 0, -9],
  "name delimit": [6, 10, -1, 3, 0, -20],
  "name descrip": [-16, -42, -4, 3, -2, 46],
  "name dev": [-18, -11, -1, 8, 10, 9],
  "name dir": [10, 21, -21, -3, -1, -27],
  "name disabl": [13, -3, -2, -18, -1, 3],
  "name displa": [14, -6, -4, -16, -1, 4],
  "name dist": [-5, 15, -3, 1, -1, -13],
  "name distinc": [13, -3, 4, 0, -1, -17],
  "name doc": [-8, -38, -4, 24, -1, 8],
  "name don": [20, -4, 21, -25, -5, -10],
  "name duratio": [22, -6, -1, 5, 0, -23],
  "name each": [6, -22, -3, -1, 0, 20],
  "name enabl": [23, -11, 0, -14, -2, -7],
  "name engin": [5, -15, -2, -2, -3, 16],
  "name eq": [-6, 17, -1, -1, 0, -10],
  "name equal": [-17, -8, -2, -1, 0, 21],
  "name error": [4, 13, 2, -18, -1, -9],
  "name ex": [-2, -10, -1, 22, 0, -17],
  "name exact": [-22, -4, 0, 1, 0, 23],
  "name exec": [-20, 13, -4, 8, -2, -4],
  "name exist": [-10, 19, 6, -4, 0, -18],
  "name exit": [1, 19, -2, -2, 0, -18],
  "name export": [3, -15, 4, -5, -1, 15],
  "name expr": [-20, -3, -3, -7, -1, 24],
  "name externa": [-3, 17, -5, -3, -1, -11],
  "name featur": [-16, 25, -1, -4, 0, -12],
  "name field": [-7, 22, -6, -17, -1, -5],
  "name fil": [5, -15, 17, -6, -2, 1],
  "name filenam": [-6, -20, -3, -2, 0, 26],
  "name filter": [-19, 27, 9, -13, -1, -18],
  "name flag": [-18, 16, -3, -4, 0, 3],
  "name flat": [-4, -16, 20, -2, 0, -5],
  "name fmt": [-7, -14, 9, -3, -1, 13],
  "name for": [-18, 9, 9, 1, 0, 1],
  "name formatt": [-10, 24, 0, -5, 0, -17],
  "name fram": [19, -8, 1, -15, -1, -1],
  "name ful": [13, -16, -1, 8, 0, -6],
  "name generat": [-12, 19, -6, 3, -1, -9],
  "name get": [11, 12, 17, -24, -5, -19],
  "name github": [6, -24, -5, -6, 23, -10],
  "name global": [5, 14, -4, 1, -1, -20],
  "name group": [24, -12, 5, 10, -1, -32],
  "name has": [4, -16, -4, -5, 0, 18],
  "name hash": [1, -4, 27, -6, -2, -23],
  "name help": [-17, 29, -7, 15, 0, -41],
  "name helper": [-9, -16, -10, -5, -1, 31],
  "name hint": [7, 11, -2, -16, 0, -6],
  "name histor": [13, 1, 0, -1, 0, -14],
  "name hom": [-14, 25, -5, -3, 0, -9],
  "name hook": [-18, -3, -4, -11, -2, 25],
  "name host": [-12, 20, 2, -1, 0, -14],
  "name id": [12, 8, -3, -18, -3, -13],
  "name ignor": [26, -12, -3, -1, -1, -13],
  "name in": [-28, 31, -6, -8, 13, -14],
  "name info": [32, 0, -4, -14, -2, -31],
  "name init": [11, 8, -17, -15, 0, -5],
  "name inlin": [-12, 1, -6, -6, 0, 16],
  "name input": [19, 12, -11, -27, -1, -4],
  "name instal": [-15, 12, 8, -2, -2, -1],
  "name instanc": [10, -2, 9, -1, 0, -19],
  "name int": [-6, 21, -3, -8, -2, -9],
  "name interna": [-17, -5, 1, -2, 0, 19],
  "name into": [6, 5, 11, -11, 0, -16],
  "name invalid": [-8, 25, -3, -5, 0, -16],
  "name io": [-10, -16, 12, -6, 15, 8],
  "name is": [0, 25, 6, -7, -1, -29],
  "name item": [-4, 20, -5, -4, 0, -17],
  "name java": [15, -7, -1, 7, -1, -15],
  "name json": [4, -1, -41, -1, -5, 16],
  "name ke": [-12, -15, 6, 21, 0, -7],
  "name kind": [-10, 19, -3, -7, 0, -3],
  "name last": [-2, 2, 17, -4, -1, -16],
  "name laz": [8, -7, 14, -20, 0, -3],
  "name length": [16, 3, 0, -12, 0, -8],
  "name list": [-4, 3, 11, -20, -2, 4],
  "name load": [14, -23, 4, -2, -1, 11],
  "name loader": [-12, -21, 2, -2, 0, 25],
  "name lock": [-2, -9, -10, -14, 9, 19],
  "name main": [16, -15, -2, -2, -4, 5],
  "name mak": [-10, -12, -1, -8, 0, 24],
  "name man": [26, 15, -3, -19, -1, -34],
  "name manag": [-5, 22, -2, -5, 0, -15],
  "name map": [-6, -24, 10, -22, -1, 27],
  "name match": [12, 8, 3, -18, 0, -13],
  "name max": [-5, 24, -3, 1, -1, -24],
  "name md": [-25, -5, -7, 48, -7, -39],
  "name memor": [20, 11, -3, -2, 0, -26],
  "name messag": [13, -13, -1, -2, 0, 4],
  "name metadat": [-12, -3, 26, -6, -1, -8],
  "name metric": [-8, -19, 2, -3, 0, 24],
  "name mis": [10, -23, -5, 5, 0, 11],
  "name mod": [2, -6, 2, -24, -6, 17],
  "name modul": [-6, 24, -15, -8, -2, -9],
  "name mous": [-16, 16, -1, 2, -1, -8],
  "name must": [-17, -6, -1, 6, -1, 16],
  "name mut": [32, -15, -2, -5, 0, -21],
  "name na": [-27, 34, -6, -4, -2, -5],
  "name nativ": [-34, -3, -10, -5, -1, 34],
  "name new": [0, -17, 10, 8, -1, 3],
  "name no": [-23, 47, -14, -10, -3, -22],
  "name nod": [2, 14, -19, -10, -11, -2],
  "name non": [-30, 20, 11, 13, -1, -20],
  "name notif": [-1, -14, -3, -4, 0, 16],
  "name now": [-12, 16, -1, 0, 0, -7],
  "name nul": [7, 6, 10, -5, -2, -22],
  "name nullabl": [16, 2, -1, -2, 0, -18],
  "name num": [2, 22, -3, -18, 0, -15],
  "name one": [8, -11, -4, 18, 0, -15],
  "name open": [-16, 29, -1, -12, -1, -11],
  "name option": [18, 3, 0, -7, -2, -16],
  "name optiona": [-25, -7, -4, -1, 0, 33],
  "name org": [-6, -16, -2, -5, 17, 1],
  "name os": [25, 5, -15, -20, -6, -11],
  "name output": [15, -13, -3, -5, 0, 6],
  "name own": [9, -16, 2, -3, 0, 7],
  "name pad": [-12, 18, 0, -7, 0, -4],
  "name pag": [29, -17, -10, 6, -1, -12],
  "name parent": [-12, -3, -6, -3, 0, 16],
  "name parser": [30, 3, -9, -2, -2, -37],
  "name patch": [-6, -9, -9, -2, 0, 21],
  "name persist": [0, -17, 12, -2, 0, 4],
  "name pip": [16, -13, -3, -1, 0, -1],
  "name plugin": [-1, -17, -5, -19, 3, 28],
  "name populat": [-10, 19, -1, -3, 0, -11],
  "name power": [-8, 18, -3, -8, 0, -6],
  "name prefer": [-17, 17, -1, 4, 0, -5],
  "name print": [-15, 16, -2, 9, 0, -13],
  "name privat": [-9, 18, -4, -5, 0, -7],
  "name proces": [-7, -27, 10, -3, 0, 23],
  "name program": [-4, -13, -1, -1, 0, 17],
  "name project": [-11, -7, -1, -5, -1, 21],
  "name promis": [-21, 11, 6, -2, 0, 3],
  "name provide": [-5, -14, -1, -2, 0, 18],
  "name py": [-12, -15, -20, -1, -5, 36],
  "name quer": [4, -19, -1, 24, -1, -7],
  "name rang": [-17, -11, 5, 15, -2, 11],
  "name raw": [-16, 23, -12, 6, -2, -11],
  "name readm": [2, -23, -4, 20, -4, -4],
  "name receive": [18, -20, -1, -4, 0, 5],
  "name referen": [-2, -13, -5, -2, 0, 16],
  "name regex": [16, -16, 2, -2, 0, -2],
  "name replac": [-9, 18, 2, -10, -1, -12],
  "name resolve": [-2, -12, -3, -4, 0, 16],
  "name respons": [-1, 6, 1, 11, -1, -18],
  "name retr": [-14, -11, -1, -1, 0, 23],
  "name return": [-16, 11, -1, -4, 0, 5],
  "name rpc": [-14, 19, -3, 9, 4, -13],
  "name rs": [-21, -18, 5, 15, -1, 10],
  "name rt": [-5, 22, -2, -1, 0, -18],
  "name runtim": [-20, -10, -14, 4, -2, 27],
  "name scalar": [-12, 7, -4, 19, -10, -8],
  "name schedul": [-16, -2, -1, -3, 0, 17],
  "name screen": [15, 4, -2, 5, 0, -21],
  "name second": [18, -13, -2, -2, 0, -4],
  "name seriali": [-17, 13, -4, -6, 0, 10],
  "name server": [-5, -10, -12, 6, -3, 18],
  "name set": [15, 7, 14, -35, -1, -9],
  "name shel": [5, 26, -5, -19, -4, -21],
  "name show": [-2, 17, -5, -10, 0, -8],
  "name siz": [17, -1, -5, 3, -1, -16],
  "name skip": [-22, 20, -3, -5, 0, 3],
  "name socket": [21, 11, -1, -17, -5, -19],
  "name sourc": [16, 1, -9, -12, -1, -7],
  "name sql": [-21, 14, -13, 8, -8, 5],
  "name src": [-24, 15, -4, -3, 0, 12],
  "name start": [18, -21, -6, -4, 0, 11],
  "name startup": [-5, -14, -1, -3, 0, 18],
  "name std": [13, -20, 22, -8, 0, -12],
  "name storag": [5, 12, -6, 7, -5, -19],
  "name str": [-7, -11, 33, -12, -3, -3],
  "name string": [-2, -18, 17, 0, 0, 0],
  "name struct": [-10, 14, 7, -2, -2, -15],
  "name styl": [-8, -26, -5, 5, -1, 31],
  "name tabl": [-6, -13, 16, -21, -7, 24],
  "name tar": [-14, 17, -2, -1, 0, -3],
  "name task": [12, -17, 3, 2, 0, -1],
  "name test": [-33, -10, -8, -11, -3, 39],
  "name text": [-10, -9, -5, -7, 0, 26],
  "name tim": [18, -4, -13, 17, -1, -29],
  "name timeout": [-6, 13, -2, 9, 0, -15],
  "name titl": [-18, 8, -1, -5, 0, 9],
  "name trac": [-23, 16, -4, -1, 0, 10],
  "name tracker": [-5, -19, -1, 7, -1, 16],
  "name transac": [7, 6, 12, -4, 0, -24],
  "name transla": [0, 17, 0, -3, 0, -16],
  "name transpo": [-23, -10, -1, 18, -1, 5],
  "name tru": [-3, 23, -5, -13, -1, -12],
  "name ts": [2, -6, -17, -6, -1, 16],
  "name txt": [-14, -5, -2, 21, 15, -23],
  "name typ": [-16, 21, -2, -4, -8, -3],
  "name uint": [1, 16, -3, -5, -1, -18],
  "name undefin": [-5, 18, -2, -1, 0, -12],
  "name uniqu": [5, -20, -4, 9, 0, 8],
  "name upgrad": [-9, 25, -2, -6, 0, -14],
  "name use": [3, 14, 14, -2, -3, -36],
  "name utf": [-28, 26, 20, -3, 0, -25],
  "name uv": [1, 6, -27, 6, 16, -20],
  "name valu": [4, 16, 9, 2, -6, -34],
  "name vector": [-20, 9, 3, 0, 0, 6],
  "name version": [1, -12, -11, -11, -4, 26],
  "name view": [-17, 0, -2, 2, 6, 12],
  "name web": [10, 16, 1, -7, -5, -26],
  "name wher": [-3, -14, -4, -2, -1, 21],
  "name window": [-27, 17, -12, -12, -1, 12],
  "name with": [1, 8, -8, 12, -1, -19],
  "name work": [-14, -8, -1, -4, 0, 20],
  "name worker": [-2, -29, -4, 19, -1, 16],
  "name wrap": [-20, 12, 5, 4, 0, -4],
  "name writ": [5, 0, -5, 16, -2, -17],
  "no source": [-36, -22, -54, 6, 3, 26],
  "removed build": [-2, -11, -10, -3, 2, 17],
  "removed ci": [2, -19, -2, -9, 2, 18],
  "removed docs": [-10, -2, -16, 8, -14, 14],
  "removed manifest": [9, -18, 0, -8, -2, 7],
  "removed source": [-2, -21, -29, -36, -1, 39],
  "removed test": [-3, 7, -19, -21, -6, 11],
  "renamed docs": [-4, -18, -3, 20, -5, -6],
  "renamed source": [-3, -17, -17, -22, 1, 30],
  "renamed test": [-5, 10, -18, -21, -6, 11],
  "second CODE": [10, -11, -1, -23, -5, 17],
  "second FLAG": [11, -2, 8, -23, -2, -5],
  "second NUMBER": [-5, 17, 7, 8, -2, -26],
  "second VERSION": [0, -34, -7, 33, 11, -14],
  "second a": [2, -29, 33, 7, -13, 6],
  "second about": [6, -15, -1, 14, -1, -9],
  "second accept": [-8, -11, 0, -1, 0, 17],
  "second action": [-9, 14, -3, -20, -2, 3],
  "second actual": [-14, 16, -4, 6, -1, -12],
  "second ad": [-22, -2, -1, -3, 0, 22],
  "second allocat": [-13, -11, 27, 0, 0, -12],
  "second alt": [-8, 17, 0, -1, 0, -12],
  "second and": [19, -13, -19, -2, 7, -3],
  "second android": [19, -12, 0, -1, 0, -10],
  "second annotat": [-19, -25, -3, 5, -1, 34],
  "second any": [17, -2, -7, -5, -2, -10],
  "second argumen": [-5, -16, -3, -18, 0, 32],
  "second auto": [-17, 22, 4, -7, -2, -7],
  "second automat": [-1, -17, 0, -2, -2, 16],
  "second back": [-9, 18, -8, -22, -2, 4],
  "second backof": [-9, -14, 0, 0, 0, 20],
  "second bind": [-7, 19, -3, -3, 0, -13],
  "second block": [-6, 20, -7, -5, 0, -8],
  "second both": [17, -11, -1, -1, 0, -9],
  "second box": [-2, -16, 11, -6, 0, 9],
  "second bubbl": [13, -7, 0, 1, 6, -15],
  "second buffer": [-8, 41, -12, -6, -1, -28],
  "second build": [-6, -8, -15, -18, -15, 34],
  "second bulk": [-7, 16, 3, 3, 0, -16],
  "second bundl": [-14, -10, -5, 23, -2, 0],
  "second cal": [12, 13, -23, -6, 0, -7],
  "second can": [21, -12, 3, -9, -1, -10],
  "second cas": [-20, 26, 7, -2, -1, -14],
  "second chunk": [-20, 18, 7, -2, 0, -5],
  "second cli": [30, -15, -2, 2, -1, -25],
  "second clip": [-10, 0, -1, -15, 0, 14],
  "second cod": [-6, -13, -13, 2, -5, 20],
  "second column": [6, 5, -4, 8, -1, -23],
  "second commit": [-15, 6, -3, -12, -1, 18],
  "second common": [15, -26, -1, -5, -6, 10],
  "second compil": [3, -19, 9, -5, 0, 14],
  "second conditi": [-15, 17, -2, -3, 0, -1],
  "second config": [-20, 13, -4, -20, -3, 15],
  "second configu": [20, -6, -2, -1, 0, -12],
  "second connect": [-18, 11, -1, -4, -2, 11],
  "second control": [21, -13, -1, -5, 0, -9],
  "second correct": [-18, 23, -3, 7, 0, -18],
  "second creat": [-1, 15, 0, -9, -1, -16],
  "second cursor": [-2, 10, -6, 9, -1, -17],
  "second customi": [24, -22, -1, 0, 0, -4],
  "second dead": [-4, -23, -5, 8, -1, 16],
  "second debug": [1, -12, -6, -20, -1, 22],
  "second decimal": [-6, 18, -1, -1, -1, -12],
  "second default": [1, -10, 1, 21, -7, -10],
  "second delet": [-14, 23, -1, -3, 0, -10],
  "second depende": [-11, -5, 6, -17, -5, 20],
  "second depreca": [9, -23, -21, 12, -9, 12],
  "second descrip": [-6, -18, -2, 6, -1, 17],
  "second detecti": [11, 7, -4, -6, 0, -18],
  "second dif": [-21, 19, 2, 7, 0, -12],
  "second doc": [-14, -27, -5, 24, -4, 0],
  "second documen": [-19, 4, -2, 19, -1, -13],
  "second duplica": [-3, -29, 25, 5, -2, 6],
  "second ear": [-18, 19, -2, 0, 0, 1],
  "second empt": [-9, 3, -3, -13, 0, 16],
  "second enum": [4, 14, -3, -2, 0, -20],
  "second env": [-10, -13, 18, -4, 10, -4],
  "second environ": [13, -22, -3, 10, -2, -1],
  "second error": [4, 9, -12, -34, -3, 5],
  "second escap": [-15, 18, -2, -5, 0, 1],
  "second event": [13, 10, -5, -3, 0, -23],
  "second exampl": [0, -5, -2, -15, -8, 26],
  "second experim": [24, -23, -1, 1, -1, -10],
  "second explici": [-38, 13, -9, -13, 4, 20],
  "second exponen": [0, -15, 14, 5, 0, -5],
  "second extensi": [2, 18, -4, -8, -1, -15],
  "second externa": [17, -3, -4, -3, 0, -12],
  "second extra": [-11, -14, 0, 14, -1, 6],
  "second fil": [15, -13, 14, -8, -1, -11],
  "second fix": [-15, -26, -4, -12, -3, 45],
  "second flak": [-1, -4, 0, -8, -10, 17],
  "second flush": [0, -19, 4, -1, 0, 15],
  "second for": [14, -3, -27, 4, -7, -5],
  "second functio": [-20, -4, -6, 9, -1, 12],
  "second generat": [-3, -12, 7, -12, -6, 18],
  "second get": [15, -4, -5, 6, 0, -18],
  "second grpc": [3, 20, -2, -3, -3, -23],
  "second head": [-16, 10, 7, 0, -1, -2],
  "second helper": [19, -9, -2, -5, 0, -3],
  "second hid": [22, -24, -2, -1, 0, 3],
  "second how": [-16, -27, -3, 28, -1, 10],
  "second http": [3, -1, -10, 13, -1, -16],
  "second import": [-7, -4, -15, -4, -4, 19],
  "second improve": [5, -21, -2, 6, -2, 10],
  "second in": [4, 32, -6, -22, -3, -25],
  "second incorre": [-15, -3, -2, 17, -1, -7],
  "second index": [-21, 24, -7, -6, 0, 2],
  "second informa": [-22, -9, 0, 16, 0, 11],
  "second integra": [19, -14, -1, -4, 0, -2],
  "second interac": [-7, -10, -1, 19, -1, -13],
  "second interna": [-15, -22, 6, 14, -2, 15],
  "second issu": [-18, 47, 2, -15, -2, -37],
  "second jsdoc": [-11, -24, -2, 33, 0, -17],
  "second ke": [22, -15, -3, -2, 0, -10],
  "second latest": [3, -20, -1, -4, 7, 12],
  "second laz": [13, 5, -8, 8, 0, -25],
  "second leak": [-13, 25, -5, -2, 0, -12],
  "second licens": [2, -18, -1, -8, -5, 20],
  "second lifetim": [0, 18, -4, -11, -1, -8],
  "second link": [5, -29, -6, 33, -5, -17],
  "second lint": [-6, -9, -1, -10, -1, 18],
  "second linter": [-7, -28, 0, -12, -1, 36],
  "second local": [-11, 22, -4, -8, -1, -8],
  "second lockfil": [18, -10, -4, -6, -2, 1],
  "second log": [-6, 18, 0, -24, 1, -3],
  "second mak": [-14, 5, 13, -1, 0, -5],
  "second manag": [-1, -31, -7, -1, 0, 32],
  "second match": [-14, -11, 13, -4, 0, 13],
  "second metadat": [-11, -7, 2, -8, 0, 17],
  "second method": [30, -26, -4, -6, 0, -9],
  "second metric": [-10, -18, 11, 1, -1, 18],
  "second mis": [-30, 19, -5, 9, -1, -5],
  "second mod": [-17, 4, -2, -11, 2, 14],
  "second modul": [5, 19, 6, -8, -5, -24],
  "second mor": [-18, -16, 3, 24, -3, 8],
  "second multipl": [-16, 16, 7, -6, -1, -1],
  "second n": [-1, 18, -4, 4, 0, -21],
  "second namespa": [-21, 13, 2, -1, -1, 4],
  "second newlin": [-16, 23, -1, -3, 0, -8],
  "second next": [-15, -6, 16, 9, 0, -11],
  "second non": [8, -24, 8, 5, -2, 12],
  "second not": [-15, 17, 12, -21, -9, -4],
  "second of": [-8, 12, 11, -15, -1, -2],
  "second off": [-11, 25, -7, -9, 0, -9],
  "second on": [-31, 10, -13, 5, -1, 14],
  "second opt": [-15, 17, -1, 6, 0, -12],
  "second option": [24, -10, 7, -18, -1, -12],
  "second order": [-10, 28, -6, -8, -3, -13],
  "second otlp": [-19, -4, 7, 0, -3, 17],
  "second out": [-8, -21, -10, -5, -1, 29],
  "second outdat": [-4, -1, -2, 17, -2, -14],
  "second own": [12, 6, -3, -1, 0, -19],
  "second panic": [-14, 32, -3, -12, 0, -9],
  "second param": [27, -18, -1, -2, 0, -14],
  "second paramet": [-14, -7, -2, -8, 0, 24],
  "second pars": [23, -21, 13, -16, -1, -2],
  "second partial": [-18, 21, 2, -4, 0, -6],
  "second patch": [-4, -21, -2, -5, -1, 28],
  "second peer": [-4, 25, 0, -1, -3, -20],
  "second persist": [13, -14, 0, 1, 0, 2],
  "second plugin": [-12, -7, -17, 20, -5, 8],
  "second postgr": [5, 13, -1, -2, 4, -19],
  "second proces": [-2, 14, 4, -3, 0, -14],
  "second prometh": [25, -19, 1, 0, -1, -14],
  "second proper": [-30, 31, -4, -10, -1, 0],
  "second quer": [6, 9, -2, 8, -3, -20],
  "second receive": [-18, 15, -1, 6, 0, -2],
  "second recursi": [-11, 19, -1, -1, 0, -10],
  "second referen": [1, -11, -11, 27, -1, -18],
  "second regex": [2, 9, -2, 6, 0, -19],
  "second relatio": [16, -7, -1, 6, 0, -19],
  "second releas": [-23, -4, 7, -21, -3, 28],
  "second remot": [-19, 23, -6, -1, 0, 1],
  "second remov": [-19, 16, -17, -9, -3, 16],
  "second render": [7, -18, 9, 2, 0, 3],
  "second reset": [16, -22, 12, -1, 0, -2],
  "second resolve": [-12, 18, -5, -4, 0, -1],
  "second retr": [-16, 0, -1, -5, -3, 17],
  "second return": [2, -17, 6, 11, -1, 2],
  "second rout": [19, -15, 1, 5, -2, -12],
  "second rul": [19, -7, -4, -1, -1, -13],
  "second schema": [-18, 6, 0, -5, -8, 15],
  "second script": [-19, 7, -3, -5, 0, 15],
  "second sensiti": [15, -14, -1, -1, 0, -2],
  "second seriali": [-20, 12, 6, -1, 0, -1],
  "second servic": [21, -12, 3, -3, -1, -12],
  "second shar": [2, 15, -8, -4, 6, -17],
  "second should": [-23, 23, -5, 3, -2, -6],
  "second signatu": [-21, -3, -7, -12, -2, 30],
  "second skip": [-4, -15, -4, -3, 0, 20],
  "second smooth": [7, 12, -2, -2, -1, -16],
  "second som": [5, -35, 17, 8, -5, 13],
  "second sourc": [17, -12, -6, 10, -1, -16],
  "second specif": [23, -17, -3, -2, -3, -4],
  "second spel": [-6, 0, -1, 17, 0, -18],
  "second sqlit": [-17, 3, -1, -1, 0, 14],
  "second stal": [-12, 1, -8, 15, 0, -5],
  "second start": [8, -24, 5, 8, 0, 8],
  "second startup": [11, 7, -1, -1, 0, -18],
  "second static": [-5, 0, 12, 12, -3, -22],
  "second str": [-25, 22, 20, -16, -3, -12],
  "second strict": [-18, 25, -3, -4, 0, -8],
  "second suggest": [17, -19, -2, 4, 0, -7],
  "second support": [35, -16, -12, -27, -4, -7],
  "second sur": [-29, 48, -8, -8, 5, -29],
  "second switch": [3, -13, -1, -7, 0, 14],
  "second symlink": [-14, -16, -1, 24, 0, -5],
  "second task": [-11, 18, -3, -12, 0, 2],
  "second templat": [15, -12, -5, -6, -3, 3],
  "second test": [-33, -11, -5, -11, -8, 39],
  "second that": [-29, 9, -15, 30, -5, -23],
  "second the": [0, -21, -19, 18, -1, 9],
  "second them": [2, 14, 0, 0, 0, -18],
  "second through": [19, -13, -8, -4, 0, -1],
  "second timeout": [-13, 15, -1, 6, -1, -13],
  "second titl": [5, -6, 0, 13, 0, -15],
  "second to": [18, -20, 0, -9, 5, 1],
  "second transac": [20, -1, -2, -12, -1, -13],
  "second tupl": [-11, 18, -1, -1, 0, -10],
  "second typ": [10, 3, -21, -15, -4, 6],
  "second typo": [-2, -19, -2, 5, -2, 17],
  "second ui": [-4, -13, -2, -3, 0, 19],
  "second unit": [1, -14, -5, -3, -2, 14],
  "second unneces": [-16, -11, 26, -19, -13, 9],
  "second unstabl": [-3, -17, -4, 18, 0, -3],
  "second unsuppo": [-9, 22, -2, -1, 0, -15],
  "second up": [-26, -18, 23, 10, -9, 6],
  "second updat": [-6, 5, -8, -19, -16, 20],
  "second usag": [-7, 22, -6, -23, -1, 2],
  "second use": [4, 13, 9, 16, -2, -36],
  "second user": [17, -15, 3, 13, -2, -21],
  "second variabl": [13, -15, -5, 6, 0, 1],
  "second variou": [-10, -16, 0, 0, -1, 21],
  "second vec": [-5, -18, 7, 10, 0, 3],
  "second vendor": [17, -9, 3, -12, -4, -4],
  "second version": [16, -9, -1, 9, -23, -2],
  "second we": [-2, -13, -2, -7, 0, 18],
  "second web": [14, -22, -2, 0, 0, 12],
  "second window": [-3, 21, 0, -1, -1, -19],
  "second with": [-4, 22, -3, 4, -4, -26],
  "second without": [-12, 17, -2, -2, 0, -5],
  "second word": [12, -17, -2, -6, 0, 12],
  "second wrong": [12, -20, -1, 5, 0, 9],
  "second yaml": [-11, 16, -1, 0, 0, -8],
  "share build": [-12, 0, -14, -28, 13, 11],
  "share ci": [-2, -21, -19, -50, -6, 54],
  "share data": [-47, -15, -28, 31, -44, 23],
  "share docs": [-16, -35, -70, 80, -40, -44],
  "share lock": [-9, -8, 10, -70, 40, 6],
  "share manifest": [-15, 2, 6, -34, 35, 0],
  "share source": [16, 4, 0, -10, -105, 7],
  "share test": [17, 43, -12, -122, -46, -10],
  "share tooling": [-19, -14, -11, -10, -17, 42],
  "sources -1": [-22, -13, -21, 8, 1, 21],
  "sources 1": [-34, 44, -11, 20, -43, -19],
  "sources 2": [21, 9, -5, -29, -9, -7],
  "sources 3": [21, -25, 19, -43, 17, 7],
  "sources 4": [29, -42, 2, -17, 4, 15],
  "sources 5": [14, -78, -4, 10, -11, 39],
  "title CODE": [2, 5, 6, 5, -21, -7],
  "title CODE CODE": [9, -7, -30, -22, -8, 19],
  "title CODE NUMBER": [6, 18, -3, 1, 0, -30],
  "title CODE VERSION": [19, 4, 0, -5, 5, -24],
  "title CODE befor": [-17, -10, 2, 12, 0, 11],
  "title CODE build": [3, -17, 2, 12, -1, -2],
  "title CODE chang": [-6, 19, -1, -6, 0, -9],
  "title CODE config": [-13, -14, -1, 0, 0, 25],
  "title CODE context": [-11, 17, -2, -3, 0, -5],
  "title CODE decorat": [17, -12, -2, -1, 0, -4],
  "title CODE default": [0, 15, -1, 1, 0, -17],
  "title CODE documen": [-8, -6, -1, 20, 0, -9],
  "title CODE exampl": [-11, -17, -2, 39, -1, -22],
  "title CODE featur": [-1, 18, -2, 1, 0, -19],
  "title CODE fil": [2, -18, -6, 10, 0, 10],
  "title CODE for": [28, 5, 14, -58, 4, -22],
  "title CODE from": [-26, 27, -1, 9, 5, -17],
  "title CODE functio": [24, -5, -11, -8, -3, -7],
  "title CODE in": [-35, 2, -15, 4, -3, 32],
  "title CODE is": [-35, 4, 6, 12, -2, 7],
  "title CODE logic": [-6, -14, -2, -3, 0, 21],
  "title CODE method": [11, -19, -3, -25, -4, 26],
  "title CODE not": [-1, 26, -2, -16, -1, -12],
  "title CODE object": [15, -15, -1, -4, 0, 7],
  "title CODE on": [5, 2, 6, -20, -2, 0],
  "title CODE operati": [25, -15, 6, -4, -1, -15],
  "title CODE option": [3, 0, -9, -20, -1, 11],
  "title CODE optiona": [-7, 18, -1, -2, 0, -11],
  "title CODE positio": [-5, -12, -1, -2, 0, 18],
  "title CODE prefix": [-16, 6, -3, 16, 0, -5],
  "title CODE prop": [19, -4, -3, -3, 0, -13],
  "title CODE report": [-13, 16, 0, -2, 0, -2],
  "title CODE return": [-3, 15, -7, 6, 0, -16],
  "title CODE rul": [-17, -4, -1, -1, 0, 20],
  "title CODE spec": [-4, -18, 0, 6, 0, 15],
  "title CODE support": [-8, -16, -2, -1, 0, 26],
  "title CODE templat": [31, -18, -1, -4, -2, -18],
  "title CODE to": [5, 15, -25, 7, -17, -14],
  "title CODE typ": [11, 4, 9, -21, -2, -12],
  "title FLAG": [9, 12, -8, -10, -6, -20],
  "title NUMBER": [-4, 4, -39, 7, 9, 1],
  "title NUMBER NUMBER": [21, -4, -6, -20, -1, 3],
  "title NUMBER to": [-15, -4, -1, -7, 3, 20],
  "title VERSION": [8, 4, -19, -18, 13, -9],
  "title VERSION to": [-24, 0, -2, -19, -13, 42],
  "title a CODE": [27, -25, 14, -15, 0, -6],
  "title a modul": [10, -8, -2, 15, 0, -17],
  "title a rang": [21, -13, -1, -3, 0, -9],
  "title a singl": [-14, 1, 13, -2, -2, 1],
  "title about": [-11, -27, -10, 39, -4, -7],
  "title about CODE": [-3, 13, -1, 8, 0, -20],
  "title abstrac": [-14, -21, -5, -10, -2, 33],
  "title acces": [-25, 4, 11, 7, -2, -3],
  "title acciden": [-4, -12, -4, 1, -1, 17],
  "title accord": [-11, 19, -1, -1, 0, -12],
  "title account": [-15, 34, -7, -3, 0, -22],
  "title acl": [-2, -5, -1, 16, -1, -12],
  "title acros": [-6, 12, -16, -7, -12, 9],
  "title activat": [26, -5, -6, -7, -1, -23],
  "title actual": [-32, 12, -13, 5, -3, 4],
  "title ad": [31, -48, -15, 20, -11, -5],
  "title ad CODE": [14, -8, -1, 9, 0, -24],
  "title ad mor": [-12, -6, 0, -4, 0, 18],
  "title adapter": [5, -19, -2, -4, 0, 15],
  "title add": [19, -18, -25, 4, -10, 0],
  "title add CODE": [62, -54, -8, -36, 4, -7],
  "title add VERSION": [-20, -6, -1, 32, -1, -18],
  "title add a": [30, -18, 3, 3, -1, -24],
  "title add back": [-20, 13, -1, -11, 4, 9],
  "title add comment": [9, -10, 0, -15, 0, 14],
  "title add depreca": [-20, 1, 0, 21, 0, -4],
  "title add interna": [-14, -5, 0, 15, 0, 1],
  "title add metric": [-4, -14, 0, -3, 0, 16],
  "title add mis": [-44, 33, -2, 2, 2, -6],
  "title add mor": [-22, -1, 6, 16, 0, 4],
  "title add not": [-15, -4, 0, 15, 0, -2],
  "title add plugin": [-12, 9, 0, 18, -1, -19],
  "title add support": [43, -28, -3, -14, -1, -12],
  "title add test": [-29, 6, -3, -7, -2, 25],
  "title add typ": [13, -15, -1, -5, -1, 5],
  "title add unit": [-2, -13, 0, -1, 0, 14],
  "title adjust": [-14, 24, -8, -12, -11, -3],
  "title admin": [22, -15, -3, -1, 0, -7],
  "title after": [-19, 42, -10, 3, -5, -40],
  "title again": [-21, 24, -4, -12, -7, 2],
  "title against": [-11, 18, -9, -4, -8, 2],
  "title agent": [-3, 20, -1, -16, -3, -8],
  "title aggrega": [-14, 19, -15, 7, -2, -9],
  "title algorit": [16, -18, -1, 0, 0, 1],
  "title alia": [-1, 17, 6, -15, -1, -19],
  "title alias": [14, -11, -13, 12, -2, -8],
  "title align": [-13, 1, -10, -1, -7, 16],
  "title align CODE": [-18, 17, -2, 8, 0, -9],
  "title alignme": [11, 16, -8, -8, 0, -22],
  "title all": [-15, 14, 7, 9, -1, -18],
  "title allocat": [-19, -21, 30, -13, -1, 6],
  "title allow": [10, 15, -5, -57, -21, -13],
  "title allow CODE": [-27, 34, -3, -3, 0, -9],
  "title allow return": [13, -16, 0, 0, 0, 2],
  "title allow set": [15, -16, 0, -1, 0, 1],
  "title along": [-7, -12, -1, -1, -1, 19],
  "title also": [-2, 3, -12, 21, -4, -22],
  "title alt": [-15, 32, -4, -4, 0, -21],
  "title analysi": [-2, -20, -5, -10, -2, 21],
  "title analyz": [12, 8, -5, -2, 0, -24],
  "title anchor": [-14, 9, 13, 2, -1, -16],
  "title and": [-2, -7, -1, 3, 23, -9],
  "title and cach": [2, -14, 17, -1, 0, -7],
  "title and cod": [-6, -10, -4, -1, 0, 18],
  "title and doc": [-2, 11, 0, -18, -4, 12],
  "title and sync": [-17, 6, 10, -2, 0, 3],
  "title and test": [19, 6, 0, 2, -7, -20],
  "title and updat": [-20, 2, -1, 12, 9, -4],
  "title android": [14, 21, -3, -9, -1, -33],
  "title animati": [18, 11, -1, 5, 0, -32],
  "title annotat": [-29, -9, -4, 8, -5, 24],
  "title annotat for": [-4, 15, 4, 2, -1, -17],
  "title anonymo": [-14, 19, -1, -1, 0, -7],
  "title another": [12, 7, -5, -19, 0, -1],
  "title any": [27, -4, -19, -17, -3, -8],
  "title ap": [-7, 5, -23, -6, -3, 11],
  "title api": [-2, -13, -30, 9, -6, 14],
  "title api for": [10, -20, -2, -3, 0, 11],
  "title app": [-2, 24, 8, -31, -2, -18],
  "title applica": [10, -1, 10, -8, 0, -19],
  "title are": [-14, -12, -1, 4, 10, 18],
  "title arg": [6, -20, -13, 4, -1, 14],
  "title argumen": [17, -17, -8, -24, -4, 17],
  "title aria": [-16, 26, -1, -2, 0, -18],
  "title arithme": [21, -12, -2, -3, -1, -8],
  "title arra": [10, 9, 11, -42, 0, -17],
  "title arrow": [-5, -19, -5, -2, 7, 16],
  "title artifac": [-8, 27, -9, -17, -10, -7],
  "title as": [10, 23, -20, -34, 0, -15],
  "title as CODE": [24, -5, -3, -6, -1, -18],
  "title as a": [-11, 24, -6, -8, 9, -15],
  "title asci": [-6, 17, 4, -4, 0, -16],
  "title ask": [21, -19, -1, -5, 0, -3],
  "title asserti": [4, 2, -2, -21, -1, 15],
  "title asset": [-15, 33, -10, -13, -2, -15],
  "title assign": [-19, 27, -4, -3, 0, -10],
  "title assum": [-6, 19, -1, -4, 0, -13],
  "title async": [-12, 17, 8, -14, -1, -11],
  "title at": [-13, 1, 26, 1, 3, -17],
  "title atomic": [4, 14, 5, -25, -1, -11],
  "title atomica": [1, 18, -6, -3, 0, -14],
  "title attribu": [-4, 19, 3, -10, -2, -15],
  "title auth": [-6, 24, -2, -7, -3, -21],
  "title authent": [29, -19, -3, -13, -1, -6],
  "title author": [4, -4, -2, 14, -1, -20],
  "title auto": [7, -2, -25, -8, -8, 8],
  "title auto generat": [-7, -20, -2, 11, 0, 15],
  "title autocom": [9, 16, -6, -18, 0, -15],
  "title automat": [24, -30, -1, -5, -13, 12],
  "title availab": [25, -20, -7, -13, -3, 5],
  "title avoid": [-17, -13, 44, -34, -21, -1],
  "title avoid redunda": [-3, -10, 27, -1, 0, -22],
  "title avoid unneces": [3, -19, 10, 0, 0, 6],
  "title awar": [9, 13, -10, -3, -2, -16],
  "title aws": [12, -11, -8, -7, 16, -12],
  "title b": [-2, 18, 1, -3, -4, -20],
  "title babel": [-18, -16, 2, -12, -7, 34],
  "title back": [-9, 28, -16, -38, 13, -10],
  "title backend": [-19, -7, 0, 8, 11, 13],
  "title backgro": [5, 2, -3, 24, -2, -31],
  "title backof": [4, -30, -2, -1, 0, 27],
  "title bad": [9, -22, -2, 5, -1, 11],
  "title badg": [17, -19, -1, 8, 0, -8],
  "title bar": [5, 10, 5, 11, -1, -34],
  "title bas": [10, -8, -16, -14, -6, 14],
  "title bas on": [19, -21, -7, 2, 0, 7],
  "title bash": [3, 33, -6, -13, 0, -30],
  "title batch": [8, -6, 20, -14, -3, -11],
  "title be": [-19, 16, 0, 2, -10, -5],
  "title befor": [-10, 24, -11, 0, -4, -17],
  "title befor CODE": [-14, -7, 1, 14, 0, 2],
  "title befor open": [20, -17, -1, 0, 0, -4],
  "title behavio": [-13, 14, -24, 14, -4, -11],
  "title behavio of": [-10, 5, -1, 21, 0, -19],
  "title behind": [-18, 24, -2, -12, 0, -2],
  "title below": [-3, 15, -1, 0, 0, -13],
  "title benchma": [3, -17, -1, -11, -4, 15],
  "title best": [-4, -22, -3, 8, 0, 13],
  "title better": [-12, -8, 12, 17, -6, -2],
  "title between": [13, -6, 9, 3, 0, -25],
  "title binar": [25, -16, 20, -21, -6, -22],
  "title bind": [-2, 33, -16, -20, -1, -32],
  "title blink": [-12, 18, -1, -1, 0, -10],
  "title blob": [17, 18, -2, -16, -2, -31],
  "title block": [2, -7, -14, 24, -2, -21],
  "title bod": [9, 16, -10, -4, -1, -28],
  "title bold": [7, -20, -2, 14, 0, -2],
  "title bool": [-26, 13, 11, -8, -1, 2],
  "title boot": [-7, -10, 22, -2, 0, -13],
  "title border": [13, 17, -8, -4, -1, -28],
  "title borrow": [-11, 4, 16, -7, 0, -13],
  "title bot": [-14, 4, 0, -15, 0, 19],
  "title bound": [-1, 13, 3, 1, 12, -30],
  "title box": [-13, -19, 26, -14, -1, 8],
  "title bracket": [-2, -14, -2, 15, -1, 2],
  "title branch": [-20, -17, 7, 18, -12, 11],
  "title broken": [-4, 7, -2, 15, -2, -27],
  "title browser": [-12, 17, 9, -6, 8, -18],
  "title bubbl": [8, -20, 0, 9, 10, -11],
  "title buffer": [-13, 43, -20, -18, -3, -19],
  "title bug": [-15, 32, -9, -7, -9, -10],
  "title bugfix": [-24, 26, -1, -2, -7, -1],
  "title build": [-2, -5, 1, -27, -14, 17],
  "title builder": [-13, 5, 3, -19, -8, 14],
  "title builtin": [6, -28, 12, 0, -1, 10],
  "title bulk": [-25, 38, -5, -11, -1, -18],
  "title bump": [-19, -24, -19, -37, 28, 17],
  "title bump CODE": [0, 16, -1, -5, 18, -28],
  "title bump version": [5, -6, 0, -1, -15, 14],
  "title bundl": [-13, -11, 9, 43, -7, -41],
  "title button": [5, 19, -4, -1, 0, -33],
  "title by": [-3, 3, 15, -36, -11, 4],
  "title by CODE": [-16, 29, -8, -4, -1, -8],
  "title bypas": [17, -14, -1, -7, 0, 3],
  "title cach": [-26, 10, 30, -7, -15, -21],
  "title cal": [-25, 27, 10, -47, -5, -3],
  "title cal CODE": [-15, 29, -2, -2, 0, -18],
  "title callbac": [-4, 21, -1, -3, -2, -23],
  "title caller": [-16, -5, -4, -9, 0, 20],
  "title can": [22, -10, -6, -5, 5, -12],
  "title cancel": [-20, -2, -5, 18, 0, 9],
  "title cancell": [-19, 2, -2, 18, 0, -8],
  "title canonic": [-15, -4, -6, -19, -3, 30],
  "title cap": [-14, 17, -2, -5, 0, -1],
  "title cargo": [1, 28, -8, -10, -2, -24],
  "title cas": [-21, 22, 12, -11, -7, -5],
  "title cast": [-7, 20, -25, -38, -8, 10],
  "title catch": [14, -20, -2, 5, 0, 4],
  "title categor": [16, 8, -1, -11, 0, -18],
  "title caus": [-14, 20, -4, -9, -3, -4],
  "title center": [1, 17, -1, -6, 0, -18],
  "title central": [-16, -27, -5, -8, -1, 36],
  "title cfg": [-10, -2, -3, -14, 0, 18],
  "title chang": [-2, 0, 4, -26, -12, 16],
  "title chang CODE": [-13, 20, -2, -5, 0, -5],
  "title changel": [7, -23, 5, 1, -4, 10],
  "title channel": [-21, 11, -11, -4, -1, 10],
  "title charact": [-21, 11, -8, 3, -1, 2],
  "title check": [-14, -4, 20, -54, -19, 25],
  "title check for": [-7, 18, 11, -10, -1, -19],
  "title check to": [-10, 18, 8, -9, 0, -11],
  "title checker": [-10, -8, -6, -6, -5, 23],
  "title child": [-6, 18, 3, -9, -1, -18],
  "title chrom": [18, 2, -3, -3, 0, -22],
  "title chunk": [-13, 4, 27, -11, -2, -19],
  "title ci": [12, 20, -10, -38, -18, -5],
  "title circuit": [-1, 15, 3, -2, 0, -16],
  "title circula": [1, -15, 2, -5, -1, 16],
  "title clarif": [-19, -31, -18, 8, -4, 26],
  "title clarif CODE": [-11, -5, -1, 30, 0, -22],
  "title clarit": [-3, -21, -8, -5, -3, 29],
  "title clas": [-16, 29, -1, -14, -4, -11],
  "title claus": [-1, -11, -1, -14, 0, 18],
  "title clean": [-8, 5, -9, 16, 2, -14],
  "title cleanup": [-32, 18, -29, -12, -8, 14],
  "title clearer": [-8, -17, -2, 15, 0, -1],
  "title cli": [28, -15, -13, 5, -9, -16],
  "title click": [8, 14, -3, 14, -1, -31],
  "title clip": [-20, -16, -5, -27, -1, 35],
  "title clipboa": [20, -14, -7, 11, 0, -19],
  "title clon": [19, -7, 0, -7, 0, -12],
  "title clos": [-38, 26, -20, 17, -1, -12],
  "title cod": [-41, -28, 8, 20, -20, 31],
  "title cod block": [-5, -19, -1, 20, 0, -1],
  "title cod styl": [-13, 2, -1, -5, -1, 14],
  "title cod to": [-14, 4, -2, 16, -2, -8],
  "title codec": [18, 11, -1, -25, 0, -5],
  "title coerc": [-14, 22, -2, -4, 0, -7],
  "title collect": [1, -10, 20, 2, 12, -16],
  "title collisi": [-8, 17, -6, 4, 0, -13],
  "title colon": [-18, 20, -1, -1, 0, -4],
  "title color": [6, 22, -11, -3, -2, -24],
  "title column": [4, 28, -10, -3, -9, -42],
  "title com": [-2, 10, 8, -3, -1, -18],
  "title combin": [4, -17, -4, 18, 0, -8],
  "title comma": [8, -23, -2, 15, -1, 2],
  "title command": [8, 16, -7, -3, -8, -27],
  "title comment": [-33, -1, -2, -9, -6, 29],
  "title commit": [-12, -2, -4, -35, -5, 36],
  "title common": [1, -25, 5, -14, -11, 25],
  "title compact": [13, 4, -9, -4, -1, -18],
  "title compar": [-3, 18, -5, -4, 0, -12],
  "title compat": [-36, 24, 5, -13, -3, 0],
  "title compati": [-17, 24, -28, -9, 7, -6],
  "title compati with": [-13, 20, -5, -3, 5, -9],
  "title compil": [-19, 1, 31, -13, -4, -7],
  "title compil tim": [-4, -2, 15, -1, 0, -12],
  "title compile": [-21, -1, 7, -7, -2, 16],
  "title complet": [43, -12, -34, -7, -16, -13],
  "title complia": [-12, 15, -1, -3, 0, -1],
  "title composi": [1, 14, 4, -6, 0, -20],
  "title compres": [13, -27, -5, 5, 0, 9],
  "title comput": [14, -13, 12, -7, -1, -10],
  "title comput CODE": [15, -19, 5, 0, 0, -1],
  "title concat": [6, -19, 12, -2, -1, 2],
  "title conditi": [-11, 24, -16, -34, -3, 5],
  "title config": [-8, 4, -21, -31, 1, 28],
  "title config in": [22, -7, -3, -6, 0, -10],
  "title config to": [-35, 16, 0, -5, 0, 21],
  "title configu": [33, 0, -11, -37, -8, -18],
  "title confirm": [2, -13, -1, -5, 0, 15],
  "title conflic": [-11, 27, -12, -20, -6, -7],
  "title confus": [-8, 21, -1, -17, 0, -4],
  "title connect": [17, 9, -16, -3, -6, -20],
  "title conside": [-30, 17, 11, -7, -1, -2],
  "title consist": [-19, -6, -31, 15, -4, 14],
  "title consol": [10, -3, -16, 22, 4, -30],
  "title consoli": [-11, -26, 9, -3, -6, 24],
  "title const": [-6, -14, -6, -13, 0, 27],
  "title constra": [24, 10, -6, -4, -2, -40],
  "title constru": [-21, 25, 13, -23, -2, -16],
  "title content": [9, -7, -11, 21, -3, -22],
  "title context": [-12, 17, -30, 4, -5, -6],
  "title context in": [-4, 20, -1, -6, 0, -13],
  "title control": [19, 2, -12, -20, -5, -8],
  "title conveni": [15, 0, -1, -13, -1, -9],
  "title convers in": [-16, 19, 0, 0, 0, -4],
  "title convert to": [-1, -16, -1, 9, 0, 10],
  "title cooki": [-3, 20, -4, -3, 0, -14],
  "title coordin": [-22, 22, -4, -3, 0, 1],
  "title corner": [24, 4, -4, -4, -1, -33],
  "title correct": [-63, 44, -4, 5, -8, -28],
  "title cost": [0, -14, 17, -2, 0, -6],
  "title count": [22, 1, -8, -1, -3, -31],
  "title counter": [-10, 22, -3, -11, -1, -5],
  "title coupl": [-19, -9, 15, 0, 0, 7],
  "title cover": [-15, -27, -5, 15, -1, 23],
  "title coverag": [-14, -41, -4, 1, -3, 39],
  "title cpu": [17, 6, -10, -9, 0, -11],
  "title crash": [10, 21, -10, -16, -1, -29],
  "title creat": [16, -5, 15, -20, -5, -14],
  "title credent": [1, 16, -14, -9, -1, -11],
  "title cros": [-16, 14, -16, 22, -7, -15],
  "title css": [3, 27, -24, -2, 3, -19],
  "title ctx": [1, 11, -3, -1, 0, -17],
  "title current": [20, -17, 14, 10, -6, -19],
  "title cursor": [9, 14, -5, 0, -10, -26],
  "title custom CODE": [-27, 2, -2, 20, 0, 5],
  "title customi": [26, -28, -3, 14, 0, -14],
  "title cut": [-12, -10, 21, -1, 0, -12],
  "title cycl": [17, -10, 0, -1, 0, -6],
  "title d": [-14, 24, 7, -3, -1, -21],
  "title dangl": [-20, 38, -7, -3, 0, -28],
  "title darwin": [-3, 11, -1, -4, 10, -18],
  "title dat": [-9, 16, -7, 11, -2, -14],
  "title data": [1, 7, 8, -36, -15, 1],
  "title databas": [-8, 24, -10, -7, -3, -11],
  "title datatyp": [14, 5, -2, -6, -1, -21],
  "title datetim": [-17, 18, -2, -5, -1, 2],
  "title db": [1, -12, -9, -7, -4, 19],
  "title ddl": [-12, 22, -9, -2, 0, -5],
  "title dead": [-8, -16, -15, 7, -1, 18],
  "title deadloc": [-4, 17, -1, -3, 0, -14],
  "title deal": [-15, 23, -5, -9, 0, 0],
  "title deal with": [-11, 16, -3, -5, 0, 0],
  "title debug": [-11, -3, -16, -30, 6, 25],
  "title decimal": [-8, 32, -9, -7, -4, -20],
  "title declara": [5, 16, -12, -11, 6, -18],
  "title decod": [-9, 20, 16, -11, -1, -29],
  "title decorat": [10, 7, -5, -3, -1, -17],
  "title decoupl": [-8, -6, -5, -18, -1, 24],
  "title decreas": [4, -14, 14, -5, 0, -3],
  "title dedupli": [10, 15, -1, -7, -3, -23],
  "title deep": [22, -5, -13, -6, -3, -10],
  "title deepcop": [-14, 4, 14, -1, 0, -7],
  "title default": [0, 20, -20, 6, 0, -28],
  "title default in": [14, -15, -2, -2, 0, 5],
  "title default valu": [-20, 15, -4, 5, -1, -4],
  "title defer": [5, -5, 18, -9, -2, -16],
  "title defin": [13, -17, -16, -9, -6, 12],
  "title definit": [-13, 32, -5, -10, -2, -13],
  "title dela": [14, -15, -9, -2, 0, 8],
  "title delegat": [-2, 21, -3, -4, 0, -18],
  "title delet": [-10, 41, -19, -16, -3, -20],
  "title dens": [-13, 19, 0, -9, 0, -4],
  "title dep": [-10, 1, 5, -36, 20, 2],
  "title depende": [-1, 4, 17, -36, -8, 4],
  "title depreca": [-20, 2, -57, 6, -25, 19],
  "title depreca CODE": [-15, 21, -14, -26, -3, 7],
  "title depreca api": [-4, 17, -1, -4, 0, -12],
  "title depreca method": [-6, -17, -1, 5, -1, 17],
  "title depreca notic": [-16, -3, 0, 12, 0, 6],
  "title depreca option": [22, -18, -1, 8, -2, -15],
  "title depreca warn": [-12, 17, -1, -3, 0, -4],
  "title derefer": [-18, -7, 16, -5, -4, 7],
  "title derivat": [2, 4, -1, -1, 12, -18],
  "title describ": [1, -6, -2, 17, -1, -17],
  "title descrip": [-30, -31, -19, 59, -12, -11],
  "title descrip for": [-19, -4, 0, 21, -1, -1],
  "title destro": [-22, 26, -10, -9, 0, -7],
  "title detect": [24, 1, 0, -16, -1, -30],
  "title detecti": [11, 20, 5, -15, -1, -31],
  "title dev": [12, -1, -3, -27, 7, 0],
  "title devtool": [13, 20, -6, -6, -8, -32],
  "title diagnos": [-13, 29, -8, -4, 0, -13],
  "title diction": [1, -15, 17, -1, 7, -13],
  "title differe": [-27, 18, -11, 15, -4, 3],
  "title dim": [20, -7, -4, -11, 0, -13],
  "title dir": [-9, 29, -19, -16, -3, -15],
  "title direct": [-11, -28, 9, 3, -10, 30],
  "title direct in": [10, -18, -1, 12, 0, -6],
  "title directo": [-29, 41, -1, -10, -11, -16],
  "title disabl": [-7, 21, 5, -18, 0, -20],
  "title disallo": [-11, 21, 4, -7, -3, -21],
  "title disambi": [-6, 12, -2, 9, -1, -20],
  "title displa": [11, 11, -14, -18, -1, -12],
  "title do": [-5, 5, 9, -21, -12, 10],
  "title do not": [-6, 3, 12, -19, -6, 10],
  "title doc": [-20, -14, -2, 17, -10, 3],
  "title docker": [-34, -10, -8, -5, 24, 16],
  "title docstri": [-23, -42, -13, 55, -2, -37],
  "title docstri for": [-1, -19, -4, 26, 0, -11],
  "title doctest": [-5, -23, -11, 22, -2, -4],
  "title documen": [-25, -18, -1, 37, -8, -19],
  "title documen CODE": [0, -3, 0, -13, 0, 14],
  "title domain": [-2, 11, 15, -20, -1, -8],
  "title dont": [-30, 5, 16, 8, -5, -8],
  "title doubl": [-13, 15, 9, 12, -3, -38],
  "title downloa": [28, -7, -16, -17, -2, -12],
  "title draw": [-2, 8, -2, 10, 0, -18],
  "title driver": [-14, -16, -14, -22, 4, 34],
  "title drop CODE": [-8, -25, 11, -1, 4, 15],
  "title duplica": [20, -36, 25, -12, -4, 10],
  "title dur": [-15, 23, -30, 1, -6, 2],
  "title dynamic": [7, 11, 3, -5, -3, -20],
  "title each": [-3, -1, -10, -14, -1, 16],
  "title ear": [-14, 14, -3, -9, 0, 5],
  "title edg": [17, -21, 8, -6, -1, 2],
  "title edit": [-22, 23, -2, -9, -4, 5],
  "title effect": [-26, 26, -2, 10, -2, -22],
  "title efficie": [2, -21, 17, -3, 0, -1],
  "title either": [-20, 16, -6, -4, -1, 12],
  "title emb": [12, -16, -2, -5, 0, 6],
  "title embed": [-16, 18, 1, -11, -1, -1],
  "title empt": [-21, 22, 0, -21, -5, 0],
  "title enabl": [-23, -1, 10, -38, 4, 30],
  "title enabl CODE": [-38, 6, 2, -9, -1, 32],
  "title encod": [7, 13, 10, -20, -2, -19],
  "title enforc": [-31, 20, -7, -7, -1, 6],
  "title english": [6, -12, -9, 16, -1, -16],
  "title enhanc": [-11, -17, -8, 16, -4, 19],
  "title enhance": [10, -17, -5, 19, -6, -13],
  "title ensur": [-22, 15, -30, 10, -7, 0],
  "title ensur that": [-5, 38, -6, -7, -2, -30],
  "title entit": [2, 12, 12, -15, -1, -24],
  "title entr": [-20, 6, 8, -2, -2, 10],
  "title env": [-11, 0, 13, -28, 23, -1],
  "title environ": [10, -6, -24, 8, 14, -11],
  "title equal": [-18, 27, 7, 3, -2, -27],
  "title equalit": [-15, 21, 8, -2, -1, -19],
  "title err": [-5, 9, -3, 10, -1, -21],
  "title error": [19, -8, -42, -30, -4, 15],
  "title error handl": [21, -27, -1, -3, 0, 12],
  "title error log": [3, -30, 0, -1, 0, 25],
  "title error messag": [13, -4, -5, -16, -1, 5],
  "title es": [-13, -2, -2, -2, -3, 16],
  "title eslint": [-30, 1, -4, -16, 7, 22],
  "title esm": [-17, 14, -8, -3, -1, 0],
  "title etc": [-4, 12, 8, -2, 11, -31],
  "title evaluat": [21, -5, 7, -6, -1, -28],
  "title even": [-17, 31, -1, -7, -1, -18],
  "title event": [24, 3, -17, -8, -5, -18],
  "title ever": [-5, -17, 17, -2, -2, 7],
  "title exampl": [-13, -23, -21, 17, -1, 5],
  "title exampl for": [-12, -9, 0, 23, 0, -8],
  "title excepti": [8, -22, -4, 3, -1, 16],
  "title exec": [-19, 3, -3, 10, 0, 5],
  "title execut": [5, -19, -3, 14, -2, 4],
  "title executa": [13, -17, -6, -10, -1, 15],
  "title exist": [7, 22, -17, -22, -3, -18],
  "title existen": [-17, 20, -2, 9, -1, -24],
  "title exit": [-16, 15, 8, -4, 0, -12],
  "title exp": [5, -20, -2, -3, 5, 9],
  "title expand": [8, -9, -19, 13, -3, -6],
  "title expect": [0, 7, -2, -29, -3, 17],
  "title experim": [25, -13, -6, 6, -2, -21],
  "title expir": [-19, 26, -2, -1, 0, -12],
  "title explain": [21, -17, -4, 5, 0, -11],
  "title explana": [-1, -20, -1, 26, 0, -20],
  "title explici": [-35, 16, -19, -7, 0, 18],
  "title exponen": [6, -15, 15, 6, 0, -9],
  "title export": [3, -4, -21, -17, -3, 9],
  "title expos": [12, -21, -6, -20, -2, 13],
  "title expos CODE": [24, -5, -3, -4, 0, -19],
  "title express": [6, 29, -15, -18, -8, -19],
  "title extend": [-11, -12, 7, 3, -1, 16],
  "title extensi": [7, 14, 1, -11, -13, -17],
  "title extra": [-16, -8, 15, 9, 0, -2],
  "title extract": [11, 2, -21, -29, -6, 9],
  "title extract CODE": [5, -16, -5, -4, 0, 14],
  "title f": [-10, 19, -5, 7, -1, -17],
  "title factor": [-19, -4, 4, 7, -9, 16],
  "title fail": [9, -21, -11, -23, -3, 30],
  "title failur": [-17, -2, 0, -16, -3, 25],
  "title fallbac": [-14, 32, -7, -8, -3, -22],
  "title fallbac for": [-17, 17, 0, -4, 0, 1],
  "title fals": [-14, 28, -6, -14, -2, -3],
  "title faster": [-14, -6, 25, -4, -1, -15],
  "title fatal": [-21, 15, -2, -1, 0, 4],
  "title favor": [-11, -28, -6, 7, -2, 30],
  "title favor of": [-7, -21, -3, 5, -1, 23],
  "title featur": [5, -11, 3, 16, 15, -18],
  "title field": [-17, 26, 19, -33, -11, -7],
  "title field for": [20, -4, -1, -4, -1, -13],
  "title fil": [9, 9, -14, -25, -16, 2],
  "title fil to": [17, 0, -4, -1, 0, -16],
  "title filter": [-2, 20, 29, -42, -9, -37],
  "title find": [-8, 1, 18, -11, -1, -6],
  "title finish": [5, -7, -3, 15, 0, -17],
  "title fish": [-10, -13, -8, 21, 0, -5],
  "title fix": [-45, -23, -34, 21, 4, 34],
  "title fix CODE": [-32, 54, -2, -20, -4, -23],
  "title fix a": [-2, -20, 0, 13, -3, 8],
  "title fix compila": [0, 15, 0, -1, 0, -14],
  "title fix doc": [0, -13, 0, -11, 0, 19],
  "title fix for": [-6, -21, -2, -11, -1, 34],
  "title fix functio": [-1, -16, 0, 17, 0, -7],
  "title fix lint": [-1, -28, 0, -6, 3, 28],
  "title fix linter": [-3, -27, 0, -7, -1, 33],
  "title fix som": [18, -23, -1, -2, 0, 12],
  "title fix spel": [-2, -12, 0, 22, 0, -15],
  "title fix test": [-1, -19, 0, 1, 0, 19],
  "title fix typ": [3, 12, -1, 9, -1, -26],
  "title fix typo": [10, -31, -1, 8, -1, 15],
  "title fixtur": [6, -19, -3, 6, -4, 12],
  "title flag": [-13, 17, 1, 13, -2, -20],
  "title flat": [30, -11, -4, 8, -1, -35],
  "title flexibl": [4, -20, -4, -7, -1, 18],
  "title flicker": [15, -5, 0, -1, 0, -17],
  "title flight": [-22, 15, -3, -1, 0, 13],
  "title float": [4, 17, -14, -12, -1, -12],
  "title flow": [16, 0, -15, -4, -1, -16],
  "title flush": [-14, 10, 13, -6, -1, -11],
  "title fn": [28, -10, 3, -14, -1, -20],
  "title focu": [-7, 5, -4, 15, 0, -22],
  "title folder": [12, 6, -6, 6, -1, -22],
  "title for": [-10, 13, 12, 12, -11, -18],
  "title for clarit": [0, -15, -5, -2, -2, 21],
  "title for laz": [-10, 28, -6, -3, 0, -14],
  "title for log": [14, -14, -2, -5, 0, 2],
  "title for nativ": [-18, 13, 4, -2, 0, 2],
  "title for nest": [13, -15, 7, -2, 0, -1],
  "title for now": [-3, -14, 0, -1, -1, 17],
  "title for python": [20, -6, -2, -5, 0, -10],
  "title for remov": [16, 0, -1, -3, 0, -13],
  "title for rust": [3, -20, -3, 12, 0, 5],
  "title for the": [19, 1, -1, -3, -2, -21],
  "title for us": [-18, 10, 0, 2, 0, 7],
  "title forc": [-4, 19, -8, -10, -1, -10],
  "title fork": [16, -17, 7, -8, 4, 1],
  "title form": [-11, 26, -6, -3, -1, -18],
  "title format": [1, 7, -8, 20, -9, -21],
  "title format in": [4, 14, 0, 6, 0, -22],
  "title formatt": [14, -15, -4, -13, -2, 12],
  "title forward": [-5, 29, -11, -16, -2, -19],
  "title found": [12, -29, -8, 0, -2, 26],
  "title fram": [6, 27, -14, -6, -1, -28],
  "title from": [6, 9, 2, -29, -18, 3],
  "title from CODE": [1, 6, 0, 9, 3, -17],
  "title from VERSION": [-23, -20, -2, -15, -16, 63],
  "title from typ": [4, -8, 17, 3, 0, -13],
  "title frozen": [-12, 19, -3, -6, 0, -2],
  "title functio": [22, -9, -20, -5, 0, -4],
  "title functio for": [0, -13, -1, -5, 0, 16],
  "title fuz": [-23, -7, -2, -2, -2, 31],
  "title gat": [-13, 3, -2, -11, 0, 16],
  "title gc": [10, 15, -3, -5, 7, -34],
  "title gen": [18, -7, 3, -14, 8, -13],
  "title general": [5, -28, -11, -21, 0, 29],
  "title generat": [-1, 13, -3, -12, -23, -2],
  "title generat cod": [3, -8, 10, 12, 0, -19],
  "title generat fil": [-11, -16, 5, -6, -2, 23],
  "title getter": [-5, 11, -10, -17, 0, 6],
  "title git": [6, 3, -7, -29, 10, -1],
  "title github": [-28, -26, -5, -5, 35, 6],
  "title giv": [13, -3, -8, -22, 0, 6],
  "title glob": [-2, -16, 2, 7, -7, 14],
  "title go": [7, -22, 3, -10, 19, -8],
  "title go VERSION": [13, -9, 6, -6, -21, 9],
  "title go mod": [-3, -16, 0, -9, 4, 18],
  "title go version": [3, -3, 0, -8, -12, 15],
  "title golangc": [1, -16, -3, -2, -2, 17],
  "title got": [-15, 22, -2, -2, 0, -12],
  "title gracefu": [-1, 22, -4, -2, -1, -26],
  "title graph": [5, -13, 14, -2, 0, -6],
  "title group": [26, -22, 12, -8, 13, -17],
  "title grpc": [-1, 11, -9, 11, 4, -20],
  "title guard": [-10, 27, -10, -4, 0, -17],
  "title gues": [-20, 15, -7, 8, 0, -3],
  "title guid": [-16, -18, -2, 30, -1, -15],
  "title guideli": [-2, 13, 0, 8, 0, -18],
  "title handl": [-1, 11, -45, -15, -9, 12],
  "title handl CODE": [11, 6, -3, 6, 0, -23],
  "title handl nil": [-1, -17, 0, 7, 0, 12],
  "title handler": [-10, 5, -1, -23, 6, 11],
  "title hap": [-8, -16, -1, -8, 0, 24],
  "title harden": [-15, 19, -3, -1, 0, -10],
  "title hash": [-16, 16, 17, -17, -15, -9],
  "title head": [-17, 5, 10, 0, -2, -1],
  "title header": [4, 14, -6, -14, -4, -10],
  "title height": [-15, 27, -1, -1, 0, -18],
  "title help": [11, 9, 0, 17, -2, -46],
  "title helper": [30, 7, -17, -13, -4, -21],
  "title hidden": [-2, 19, -3, -7, 0, -15],
  "title higher": [3, 15, -2, -3, -1, -15],
  "title highlig": [2, -1, -6, 18, 0, -16],
  "title hint": [23, -23, -17, -5, -1, 9],
  "title histogr": [18, 8, -18, -12, -5, -19],
  "title homepag": [-10, -19, -1, 15, -1, 8],
  "title honor": [-16, 46, -4, -5, 0, -31],
  "title hook": [9, -18, 23, -34, -3, 8],
  "title hostnam": [-11, 21, -2, -1, -1, -16],
  "title hover": [10, 3, 4, -9, 0, -19],
  "title how": [-18, -34, -8, 43, -1, 0],
  "title how to": [-2, -17, -2, 27, 0, -17],
  "title html": [4, 1, 17, -14, 0, -15],
  "title http": [16, -19, -22, 7, -9, 0],
  "title hydrat": [-12, 39, -14, -6, 0, -24],
  "title hydrati": [2, 3, 10, -6, 0, -21],
  "title i": [-3, -21, 8, 5, 0, 9],
  "title id": [-5, 12, 18, -5, -2, -19],
  "title identif": [-2, 15, -13, -8, -2, -4],
  "title ids": [-8, 25, 2, -4, -1, -26],
  "title if": [12, -7, -2, -39, -5, 11],
  "title ignor": [-5, -6, -13, -11, -4, 22],
  "title imag": [-12, -23, -6, -10, 2, 32],
  "title impl": [37, -16, -11, -26, -1, -16],
  "title impl CODE": [29, -24, -3, 0, 0, -9],
  "title impleme": [15, -22, 16, -43, -6, 9],
  "title impleme CODE": [50, -28, 0, -7, -2, -33],
  "title impleme of": [18, -11, -4, -7, -1, 0],
  "title impleme to": [-21, 14, 4, -1, -1, 3],
  "title implici": [22, -7, -6, 3, -1, -24],
  "title import": [-3, 5, -13, -35, -1, 12],
  "title import to": [0, 12, 1, 5, 0, -17],
  "title improv": [-27, -14, 29, 16, -15, 1],
  "title improv CODE": [-1, -13, 5, 17, -1, -11],
  "title improv log": [-14, 26, -1, -7, 0, -14],
  "title improv typ": [22, -2, -9, -14, 0, -6],
  "title improve": [-5, -33, 17, 19, -12, 7],
  "title in": [-1, 25, -7, -16, -21, -13],
  "title in CODE": [-36, 3, 33, -7, -19, 16],
  "title in ISSUE": [-1, -15, 0, -1, 0, 15],
  "title in a": [17, -18, 9, -5, -1, -2],
  "title in build": [-11, 16, -1, -6, 0, 0],
  "title in comment": [-1, -9, 0, -16, 0, 24],
  "title in dev": [16, 2, -6, -3, -2, -12],
  "title in error": [-20, 14, -2, -4, 0, 8],
  "title in exampl": [6, -8, 0, -13, 0, 15],
  "title in favor": [-7, -21, -3, 5, -1, 23],
  "title in generat": [-6, 19, -2, -2, 0, -12],
  "title in static": [-11, 20, 0, -1, 0, -13],
  "title in the": [16, -14, -20, 5, -6, 9],
  "title includ": [14, 4, -14, 9, -4, -23],
  "title incompa": [-17, 22, -2, -8, 1, -10],
  "title incompl": [-11, 20, -1, -3, 0, -11],
  "title incorre": [-15, 12, -6, 16, -2, -21],
  "title increas": [-8, -9, -9, -13, -2, 25],
  "title indent": [5, -14, -5, -7, 0, 15],
  "title indicat": [20, -9, -4, 10, 0, -27],
  "title infer": [13, 5, -9, -12, -1, -13],
  "title inferen": [-22, 22, 0, -8, -1, -9],
  "title informa": [-5, -19, 8, 19, -2, -3],
  "title inherit": [-5, -4, -15, -10, -1, 20],
  "title inherit from": [6, -20, -2, 0, 0, 16],
  "title initial": [-21, 34, -8, -8, -2, -13],
  "title inlin": [-7, 9, -20, 4, -5, 10],
  "title inner": [-24, 17, -7, -9, -2, 7],
  "title input": [-4, -1, -2, 9, -19, 4],
  "title insensi": [-16, 16, 6, 7, 0, -19],
  "title insid": [-26, 26, -4, 1, -2, -14],
  "title inspect": [-17, -15, -6, -12, 0, 31],
  "title install": [-6, 24, -9, -2, -7, -16],
  "title instanc": [-13, 28, 9, -10, -8, -20],
  "title instead": [-19, 4, 12, 5, -1, -3],
  "title instead of": [-21, 9, 8, 8, -7, -3],
  "title instruc": [10, -22, -3, -10, 0, 13],
  "title int": [19, 2, -3, -3, -2, -23],
  "title integer": [-22, 31, -2, -9, -1, -8],
  "title integri": [6, -21, -3, -1, -1, 16],
  "title interac": [-22, 9, -4, 17, -2, -8],
  "title interfa for": [20, -8, -4, -3, 0, -8],
  "title interna": [-25, -15, 8, 4, -5, 25],
  "title interpo": [8, 12, -1, -3, 0, -17],
  "title interpr": [-3, 22, -18, -7, 0, -6],
  "title interru": [16, -12, 9, -2, 0, -13],
  "title into": [-17, -6, -12, 7, -16, 18],
  "title introdu": [-3, -20, 4, 18, -2, -3],
  "title invert": [-21, 11, -4, -3, 0, 4],
  "title invocat": [-18, -3, 3, -3, 0, 14],
  "title ipv6": [21, -11, -2, -1, 0, -10],
  "title is": [-8, 6, 1, -18, -8, 9],
  "title is not": [8, 17, 5, -20, 3, -17],
  "title is now": [-13, -15, 1, -5, -1, 26],
  "title isolat": [-1, -27, 15, -9, -3, 15],
  "title issu": [-29, 21, -6, 7, -12, -7],
  "title item": [0, 15, -8, -18, -2, -1],
  "title item to": [14, -12, -1, -1, 0, -3],
  "title iterato": [0, 15, -9, -15, 0, -5],
  "title its": [-15, 10, -18, -4, -4, 14],
  "title itself": [-14, 20, -2, -3, 0, -7],
  "title join": [-13, 27, 20, -15, -7, -27],
  "title js": [-13, 4, -18, -7, 13, 8],
  "title jsdoc": [-7, -37, -4, 36, 0, -16],
  "title jsdoc for": [-2, -10, -1, 22, 0, -15],
  "title json": [33, -2, -6, -20, -6, -22],
  "title json propert": [-10, 18, 0, -5, 0, -4],
  "title jsx": [-15, 22, -4, -1, 0, -6],
  "title ke": [20, 1, 4, -12, -6, -26],
  "title key": [-15, 20, 1, -7, -8, -7],
  "title keyboar": [-8, 11, -3, 15, 7, -20],
  "title keyword": [-39, -9, -11, -13, -3, 43],
  "title kind": [-10, -20, -4, -18, 0, 32],
  "title known": [2, -18, -5, 6, -2, 14],
  "title label": [-6, -2, 25, -10, -3, -8],
  "title languag": [-17, -8, -3, 4, -2, 15],
  "title laz": [30, -8, -31, 8, -2, -13],
  "title laz load": [0, 6, -4, 11, 0, -18],
  "title lead": [-5, 22, -2, -9, -1, -8],
  "title leak": [-29, 47, -11, -5, -1, -22],
  "title legac": [-32, 19, 3, -1, -3, 1],
  "title length": [12, -1, 6, 2, -2, -18],
  "title les": [-2, -3, -2, 17, -2, -13],
  "title let": [-13, -6, 18, -4, -1, 10],
  "title level": [-10, -3, -1, -11, -4, 20],
  "title lib": [-17, 1, -10, 3, -1, 16],
  "title libc": [2, -14, -1, -3, 0, 15],
  "title librar": [18, -37, -2, -15, 8, 10],
  "title licens": [18, -7, -6, -44, -11, 21],
  "title lifecyc": [9, 6, -4, 2, -1, -19],
  "title lifetim": [-4, 31, -9, -17, -2, -19],
  "title limit": [-2, 0, 18, -24, -5, -4],
  "title limiter": [17, 11, -8, -2, 0, -18],
  "title lin": [0, 24, -3, -10, -7, -15],
  "title link": [11, -15, -38, 36, -15, -39],
  "title link to": [-7, -6, -2, 28, -2, -22],
  "title lint": [-49, 15, -16, -20, 18, 4],
  "title linter": [-22, -28, -1, -30, -2, 48],
  "title list": [21, 6, -21, -22, -8, -9],
  "title list in": [-12, -13, -1, -2, 0, 22],
  "title listene": [2, 5, -7, 16, 0, -26],
  "title literal": [17, 6, -5, -18, 2, -16],
  "title littl": [19, -25, 12, -3, 0, -7],
  "title llvm": [-7, -16, -2, -1, 4, 17],
  "title load": [15, 2, 14, -19, -5, -29],
  "title load in": [-6, 17, 3, -4, 0, -12],
  "title loader": [-7, 23, -12, 4, -2, -15],
  "title lock": [0, 27, -12, -26, -6, -18],
  "title lockfil": [12, -4, -16, -25, 10, 1],
  "title log": [10, -1, -39, -68, 11, 19],
  "title log level": [-10, -16, 4, -1, 0, 20],
  "title logic": [-50, 13, 5, -40, -6, 27],
  "title logic for": [-9, -11, 1, -1, 0, 18],
  "title long": [10, 3, 0, -4, -1, -18],
  "title longer": [18, -30, 6, 6, -3, 3],
  "title lookup": [-22, -1, 40, -17, -2, -27],
  "title lookup in": [-1, -20, 24, 0, 0, -7],
  "title loop": [-26, 2, 22, -10, -1, 1],
  "title lowerca": [-15, 18, 7, -4, 0, -15],
  "title macro": [8, 15, -5, -1, -2, -26],
  "title magic": [-1, -16, -6, 9, 0, 11],
  "title main": [-25, -9, -17, 11, -10, 25],
  "title maintai": [-27, -4, -7, 4, 15, 7],
  "title mak": [0, -4, -3, -15, -7, 12],
  "title mak CODE": [-8, -13, 12, -30, 1, 26],
  "title mak sur": [-17, 34, -6, -2, -1, -16],
  "title mak the": [21, -12, -2, 1, -2, -10],
  "title man": [-57, 5, -17, 60, -3, -19],
  "title manag": [-7, -6, -18, -16, -1, 24],
  "title manager": [21, -21, 0, -1, -2, -3],
  "title map": [-2, 7, 35, -20, -8, -40],
  "title map for": [-11, 22, -1, -5, 0, -11],
  "title mapping": [-14, -5, -3, -9, -1, 20],
  "title margin": [1, 13, -1, -1, 0, -15],
  "title mark": [25, -9, -12, -3, -5, -12],
  "title markdow": [-15, -10, 5, 26, 4, -17],
  "title marker": [-14, 30, -4, -3, -2, -17],
  "title mask": [-19, 22, -2, -5, 0, -6],
  "title match": [-17, 10, 15, -20, -16, 10],
  "title matrix": [-5, -18, -1, 12, -1, 7],
  "title may": [-18, 24, -4, 7, 0, -13],
  "title md5": [-12, 19, 0, -1, -1, -12],
  "title mechani": [14, 6, -3, -5, 0, -20],
  "title mem": [20, -9, 7, -1, 0, -20],
  "title memoiz": [-14, -8, -7, 0, 0, 20],
  "title memor": [3, 8, 2, -18, -5, -7],
  "title memor leak": [-15, 19, -5, -1, 0, -2],
  "title mention": [-4, -28, -6, 35, -1, -28],
  "title menu": [-7, 37, -5, 4, -1, -41],
  "title merg": [14, -1, 7, -5, -6, -19],
  "title messag": [21, 1, -45, -22, -5, 2],
  "title messag when": [16, -18, -5, -4, 0, 10],
  "title metadat": [-11, 10, -7, 17, -4, -9],
  "title metadat and": [-23, -2, 0, 21, -1, 2],
  "title method": [11, -25, -8, -24, -14, 30],
  "title method to": [21, -31, -4, -18, 0, 17],
  "title metric on": [-14, 21, -2, -1, 0, -7],
  "title might": [-5, 18, -11, 0, 0, -7],
  "title migrati": [25, -3, -13, 11, -1, -36],
  "title minor": [-30, -30, 10, 5, -6, 33],
  "title mis": [-12, 12, -19, 18, 4, -20],
  "title mis CODE": [-13, 18, -1, -7, 2, -6],
  "title mix": [-15, 20, -4, -6, 0, 1],
  "title mock": [-13, -12, -1, -1, -1, 21],
  "title mod tid": [-8, -14, 0, -9, 1, 22],
  "title moderni": [-8, 16, -5, -2, 0, -11],
  "title modif": [-6, -11, -10, -4, -3, 21],
  "title modul": [6, -15, 38, -1, -10, -15],
  "title mor": [-4, -20, 10, 11, -2, 10],
  "title mor robust": [-15, 34, -2, -3, -1, -23],
  "title msg": [-9, 4, -4, 14, -1, -15],
  "title multi": [-20, 24, -8, 15, -2, -23],
  "title multipl": [-4, 20, -14, -11, -3, -7],
  "title mutat": [-15, 17, 2, -2, 0, -8],
  "title mutex": [-19, 32, -8, -9, -1, -15],
  "title myp": [-20, 28, -9, -3, -2, 3],
  "title nam": [-4, 8, 6, -21, -25, 7],
  "title nam for": [-8, 21, -3, -9, -1, -6],
  "title nativ": [26, -2, -24, -20, -11, -10],
  "title navigat": [20, 2, -10, -8, -2, -20],
  "title need": [7, -33, 20, -9, -1, 14],
  "title negativ": [-5, 24, 6, -9, -1, -27],
  "title nest": [8, 15, 13, -4, -3, -33],
  "title net": [29, -3, -5, -11, 7, -22],
  "title network": [-2, 17, -7, -2, -1, -10],
  "title new": [6, 15, -10, -2, -16, -15],
  "title newer": [15, -11, 5, -15, -2, 1],
  "title newlin": [-16, 15, -8, 7, -1, -7],
  "title next": [-25, 10, 16, 5, -1, -13],
  "title nil": [-12, -14, -10, 9, -1, 19],
  "title nit": [-4, -15, -2, -1, 0, 18],
  "title no": [4, -8, 4, -18, -6, 14],
  "title no longer": [13, -25, 5, 5, -1, 5],
  "title nod": [13, -8, 14, -21, -15, 1],
  "title normali": [1, -13, 3, -7, -1, 14],
  "title not": [-20, 38, 4, -33, 6, -9],
  "title not b": [-4, 20, 0, -6, 0, -11],
  "title not exist": [15, -19, -2, -5, 0, 11],
  "title not hav": [-3, -7, 0, -11, 0, 18],
  "title not n": [-5, -16, 6, -4, 0, 17],
  "title not use": [-16, -8, 6, -9, -1, 20],
  "title not work": [-16, 25, -2, -5, 0, -5],
  "title notic": [-20, -16, -1, 25, 0, -6],
  "title notific": [13, 6, -5, -14, -2, -8],
  "title now": [16, -52, 1, -40, 0, 46],
  "title ns": [4, -16, 15, 0, 0, -4],
  "title o": [-1, -24, 16, -5, 0, 9],
  "title object": [-5, 8, 11, -20, -5, -4],
  "title of": [-2, 10, 18, -3, -19, -19],
  "title of CODE": [-31, -9, 19, 18, 1, 4],
  "title of the": [16, -4, -12, -15, -3, 8],
  "title off": [-19, 33, -2, -15, -1, -17],
  "title offset": [-14, 28, 11, -10, -1, -25],
  "title old": [26, -9, -18, -4, -4, -8],
  "title omit": [-23, 10, -7, -3, 0, 13],
  "title on CODE": [12, -26, 16, 14, -5, -3],
  "title on error": [8, -17, -1, -1, 0, 12],
  "title on if": [-16, 16, -1, -2, 0, 1],
  "title on linux": [9, 9, 1, -2, 0, -18],
  "title on when": [-10, 19, -3, -3, 0, -6],
  "title on window": [-19, 9, -4, -9, 1, 13],
  "title onc": [-22, 21, 10, 8, -1, -25],
  "title one": [7, 8, -25, -20, 3, 4],
  "title oom": [8, 9, -2, 0, 0, -17],
  "title open": [35, -17, -6, -17, -2, -18],
  "title operato": [1, 14, 2, -16, -1, -15],
  "title optimis": [20, 2, -19, -1, 0, -12],
  "title optimiz": [-20, -3, 29, -25, -7, -10],
  "title option": [30, -22, -24, 3, -11, -6],
  "title option for": [24, -22, -3, 1, 0, -7],
  "title option in": [-18, -9, 5, -1, 0, 21],
  "title option to": [47, -6, 3, -23, -1, -44],
  "title order": [-18, 28, -2, -2, -7, -15],
  "title order by": [-14, 22, -1, -1, -1, -8],
  "title organiz": [-11, -24, -3, 1, 8, 21],
  "title origin": [-15, 29, -8, -2, 0, -16],
  "title origina": [-12, 28, -8, -5, 0, -16],
  "title otel": [-16, -11, -1, -6, 15, 13],
  "title other": [4, 10, -7, -19, -2, -3],
  "title otlp": [-18, -1, 4, -4, -4, 23],
  "title out": [-8, -17, -29, -14, -8, 39],
  "title outdat": [-11, 11, -8, 22, -4, -22],
  "title output": [10, 27, -43, -19, -10, -16],
  "title outsid": [-6, 26, -7, -7, -3, -16],
  "title over": [14, -24, 23, -14, -4, -4],
  "title overflo": [-17, 24, 8, -10, -1, -15],
  "title overhea": [3, -22, 21, -1, 0, -11],
  "title overla": [-7, 24, -3, -2, 0, -22],
  "title overloa": [-4, 29, -3, -23, -1, -13],
  "title overrid": [1, 21, -3, -6, -3, -30],
  "title overrid CODE": [-22, 25, -2, -1, 0, -3],
  "title overwri": [-21, 33, -9, 8, -2, -29],
  "title own": [-20, 25, -5, -14, -3, 0],
  "title oxlint": [-17, -12, -4, -3, 7, 17],
  "title p": [-8, 10, -1, 13, -1, -21],
  "title packag": [-11, 6, 2, -23, 0, 10],
  "title pad": [-27, 22, 12, -5, -1, -3],
  "title pag": [-13, -13, -17, 57, -8, -37],
  "title pag for": [-24, 6, -2, 22, 0, -4],
  "title panic": [-28, 24, -7, 18, -4, -24],
  "title paralle": [21, -22, 8, -7, -1, -6],
  "title param": [-10, 29, -10, -5, -1, -19],
  "title paramet": [-18, -10, -21, 29, -5, -5],
  "title paramet to": [17, -2, -1, -3, 0, -14],
  "title paren": [-15, 23, -5, -2, -1, -10],
  "title parent": [21, 3, -15, -12, -1, -21],
  "title parenth": [-18, 17, 9, -1, -1, -14],
  "title parquet": [25, -16, -1, 3, 0, -20],
  "title pars": [11, 4, 21, -24, -11, -17],
  "title pars of": [14, -13, 8, -5, 0, -6],
  "title parser for": [-7, 21, -2, -4, -1, -11],
  "title partial": [-4, 25, -5, -9, 0, -22],
  "title partiti": [37, -11, -14, -3, -2, -39],
  "title pas": [5, 12, -7, -8, -17, -10],
  "title pas to": [-14, 22, -3, -4, 0, -4],
  "title passwor": [20, 8, -7, -17, -1, -14],
  "title patch": [-16, -37, -15, -13, -6, 57],
  "title path": [6, 15, -5, -43, -20, -5],
  "title path for": [16, 9, -9, -1, 0, -20],
  "title pattern": [18, -2, -18, -14, -5, 2],
  "title pattern for": [16, -17, 0, -2, 0, 2],
  "title paus": [-7, -14, 14, 9, 0, 5],
  "title peer": [-22, 37, 9, -5, -12, -23],
  "title peer depende": [-8, 21, 6, -1, -2, -18],
  "title per": [21, 15, 0, 0, -6, -49],
  "title percent": [-18, 23, -4, -1, 0, -6],
  "title perf": [14, -18, -2, -1, 0, 3],
  "title perform": [-34, -21, 39, -9, -3, 12],
  "title persist": [31, -22, -13, -5, -1, -1],
  "title physica": [-20, 29, -11, -5, 0, -2],
  "title pick": [-12, 5, -17, -5, 2, 16],
  "title picker": [-14, 19, 7, 0, 0, -19],
  "title pipelin": [7, -25, -13, -10, -2, 18],
  "title placeho": [-4, 14, 9, -6, -1, -21],
  "title plan": [12, 5, -5, -7, 0, -15],
  "title platfor": [-12, 34, -24, -2, 2, -27],
  "title plugin": [-6, -19, 24, 3, -17, 12],
  "title plugin for": [-12, 19, -3, -2, 0, -5],
  "title pnpm": [-11, -24, -2, -4, -4, 32],
  "title point": [-12, 4, -4, 19, 7, -30],
  "title polic": [8, 16, -5, -9, -3, -12],
  "title pool": [30, -28, -2, -6, 0, -2],
  "title port": [5, 9, -8, 15, -6, -26],
  "title positio": [-21, 9, -8, -25, -9, 20],
  "title positio on": [-9, -46, -6, -8, -1, 54],
  "title positiv": [-22, 21, -1, -17, -1, 12],
  "title possibl": [-5, 18, 17, -26, -4, -22],
  "title postgr": [-14, 19, -6, 4, 4, -18],
  "title potenti": [1, 15, -4, -3, -1, -13],
  "title pre": [7, -5, -5, -33, -6, 20],
  "title pre commit": [-19, -4, -1, -14, -1, 32],
  "title precis": [16, -17, -2, -3, 0, 3],
  "title precisi": [-23, 18, -6, -5, -2, 9],
  "title prefer": [-8, -16, 16, -2, -1, 4],
  "title prefix": [22, -3, -13, 14, -6, -27],
  "title preload": [24, -6, -10, -5, -1, -13],
  "title prepara": [-10, -17, -1, 5, 0, 15],
  "title pres": [20, -10, -1, -1, 0, -15],
  "title present": [16, 0, 2, 3, -1, -28],
  "title pret": [15, -15, 9, -3, -1, -6],
  "title prettie": [-11, -26, -1, 18, -1, -5],
  "title prevent": [5, 21, -5, -16, -3, -25],
  "title preview": [17, -14, -4, -27, -2, 21],
  "title previou": [10, -17, -10, -15, 0, 21],
  "title primar": [4, 5, 12, -6, 0, -20],
  "title print": [-16, 13, -7, -7, -1, 5],
  "title priorit": [9, 4, -7, -4, 10, -23],
  "title privat": [-5, 25, -5, -21, -2, -13],
  "title prob": [11, -20, 14, 0, 0, -6],
  "title procedu": [25, -18, -6, -2, -1, -8],
  "title proces": [-17, 18, 12, -21, -6, -10],
  "title process": [23, -8, -1, -5, -1, -15],
  "title produc": [-14, 13, -11, -6, -1, 9],
  "title progres": [28, -21, -4, -1, 0, -8],
  "title project": [16, -3, 3, 2, -10, -19],
  "title prom": [-8, -5, 20, -3, -2, -12],
  "title promis": [-6, -13, 2, -4, 0, 19],
  "title promot": [25, -10, -1, -7, -5, -16],
  "title prop": [15, 9, -21, -7, -2, -20],
  "title prop to": [19, -7, 0, -3, 0, -13],
  "title propaga": [0, 8, -21, -4, 0, 3],
  "title proper": [-29, 29, -4, -39, -5, 6],
  "title proper set": [-1, -14, 0, -1, 0, 15],
  "title propert": [-23, 17, -14, -12, -5, 11],
  "title proposa": [25, -15, -6, -1, 0, -12],
  "title protect": [4, 14, -9, -5, -1, -17],
  "title proto": [-20, 21, -4, 1, 11, -13],
  "title protobu": [-17, 12, 3, -4, -4, 8],
  "title protoco": [-12, -9, -8, 21, -1, 1],
  "title provid": [0, -6, -3, 25, -1, -22],
  "title provide": [-22, 1, -6, -5, -1, 21],
  "title pub": [-25, -31, -7, -7, -1, 43],
  "title pul": [-2, -18, -9, -25, -1, 33],
  "title put": [-21, 9, -5, -9, -1, 14],
  "title python": [30, 1, -23, -14, -1, -14],
  "title python VERSION": [28, -1, -1, 0, 4, -31],
  "title qualif": [-18, 21, -3, 7, -2, -24],
  "title qualit": [-16, -12, -7, 13, 0, 16],
  "title quantil": [15, -1, -2, -4, 0, -14],
  "title quer": [1, 33, -20, -20, -9, -24],
  "title queu": [-4, 18, -3, -5, 0, -14],
  "title quot": [-22, 15, -11, 2, -3, 5],
  "title rac": [-22, 31, -3, -6, 0, -15],
  "title random": [18, -15, -3, -1, -1, -1],
  "title rang": [21, -17, 5, -18, -3, -4],
  "title rat": [20, -20, -7, -7, -1, 8],
  "title rat limit": [16, -12, -5, -3, 0, 2],
  "title rather": [-10, 21, -11, 7, -4, -17],
  "title read": [-2, 7, 24, -18, -8, -15],
  "title readabi": [-9, -16, -1, -5, 0, 22],
  "title readm": [-20, 2, -6, -4, -4, 14],
  "title readon": [-11, 21, -4, -3, 0, -7],
  "title reason": [-3, -13, 2, -6, 0, 16],
  "title receive": [-19, 17, -2, 8, -1, -2],
  "title recomme": [-9, -19, -8, 24, 8, -16],
  "title record": [5, -4, 16, -18, -2, -7],
  "title recursi": [-32, 30, 7, -3, -1, -11],
  "title redirec": [-18, 8, -6, 2, -1, 11],
  "title reduc": [-3, -28, 15, -4, -5, 6],
  "title reducti": [-5, -20, -5, 8, -2, 14],
  "title redunda": [-10, -6, 25, -21, -3, -6],
  "title reexpor": [7, -22, -2, -3, 0, 18],
  "title ref": [11, 0, -6, 21, -5, -33],
  "title refacto": [-3, -4, 5, -24, -3, 9],
  "title referen": [-32, -4, -39, 52, -13, -23],
  "title referen to": [-16, -2, -5, 24, -1, -9],
  "title refin": [16, -14, -10, 6, -3, -6],
  "title reflect": [9, 3, -7, 10, 4, -23],
  "title refresh": [-20, 24, -9, 0, -1, -6],
  "title regardl": [16, 0, -4, -2, 0, -23],
  "title regex": [-14, 6, 28, -2, -2, -20],
  "title region": [12, 11, -13, -12, -3, -17],
  "title registe": [-1, 22, -5, -19, -4, -11],
  "title regress": [2, 17, 7, -20, -1, -14],
  "title reject": [14, 4, -17, -2, 0, -19],
  "title relat": [-17, -32, 10, 17, 9, 9],
  "title relatio": [27, 3, -21, -1, -1, -25],
  "title relativ": [-40, 23, -4, -11, -1, 18],
  "title releas": [1, -4, 3, -21, -12, 15],
  "title releas version": [-10, 19, -1, -2, 0, -10],
  "title reload": [-1, 15, 8, -1, -1, -36],
  "title remain": [-16, -14, 5, 4, -7, 19],
  "title remot": [6, 12, -1, -10, 5, -29],
  "title remov CODE": [-55, 21, -17, -22, 4, 21],
  "title remov depreca": [18, -22, -3, -5, -5, 10],
  "title remov extra": [-7, -14, -6, 19, -1, -1],
  "title remov incorre": [-3, -24, -1, 21, 0, 2],
  "title removal": [-16, 33, -9, -23, -3, -1],
  "title renam": [-20, 15, -24, -9, -9, 10],
  "title render": [13, -11, 9, 17, -3, -25],
  "title rendere": [1, 25, 16, -5, -5, -35],
  "title reorder": [-19, -13, -2, 25, 0, -16],
  "title repeat": [2, -17, 17, -5, -2, 4],
  "title replac": [-25, 1, 12, 12, 0, -8],
  "title replac CODE": [-15, -23, 2, 11, 4, 18],
  "title replac depreca": [7, 19, -1, -3, 0, -22],
  "title replace": [-16, 2, -9, 2, 13, -1],
  "title report": [23, 3, -18, -26, -2, -16],
  "title request": [-14, 18, -11, 7, -4, -7],
  "title requir": [-13, 3, -6, -16, -6, 19],
  "title require": [-13, 17, 4, -10, 10, -12],
  "title reserv": [28, -17, -4, -11, 0, -18],
  "title resiz": [0, 28, -7, -5, 0, -31],
  "title resolv": [17, -13, 17, -29, 12, -2],
  "title resourc": [4, 11, -10, -17, -1, -4],
  "title respect": [-6, 33, -19, -16, -1, -23],
  "title restart": [-6, 21, -3, -3, 0, -16],
  "title restor": [21, 2, -12, -25, -5, -8],
  "title result": [-6, 21, -1, -17, -2, -11],
  "title resum": [4, 0, 9, 9, 0, -20],
  "title retain": [-10, 18, -11, -3, 0, -2],
  "title retenti": [-18, 25, -4, -1, 0, -8],
  "title retr": [-11, 3, -10, -23, -7, 19],
  "title retriev": [17, -15, 10, -2, 0, -12],
  "title retryab": [12, 5, -1, -3, -1, -23],
  "title return CODE": [-26, 6, 4, 9, -1, 7],
  "title reus": [-16, -3, 5, -9, -2, 15],
  "title rewrit": [0, 6, 16, 1, -1, -22],
  "title rhs": [1, -13, -5, -4, -2, 16],
  "title robust": [-32, 52, -8, -8, -2, -38],
  "title rollbac": [-17, 16, -2, -2, -2, 0],
  "title round": [17, 8, -5, -3, -1, -26],
  "title rout": [9, 14, -5, -3, -7, -28],
  "title row": [-5, 27, -13, -4, -1, -22],
  "title run": [-5, -8, 1, -40, -15, 25],
  "title runner": [-14, -22, -4, -3, -1, 34],
  "title runtim": [-17, 18, -10, -6, -5, 5],
  "title rust": [-3, -14, 0, 18, -4, -6],
  "title rustc": [-14, 19, -4, -8, 0, -2],
  "title s CODE": [-22, 15, 2, -5, 0, 4],
  "title sam": [-25, 37, -9, -20, -3, -6],
  "title sampl": [-16, -5, -15, 17, -4, 7],
  "title sanitiz": [-14, 20, -2, -1, 0, -8],
  "title scal": [-6, 23, -4, -2, -10, -8],
  "title scan": [30, -31, 4, 4, -1, -13],
  "title schema": [9, 9, -6, -21, -27, 0],
  "title scop": [-20, 6, 12, -16, -2, 5],
  "title screens": [10, -17, 0, 11, -1, -4],
  "title script": [-16, 8, -26, -22, 16, 18],
  "title script to": [-10, -5, -2, -8, 0, 20],
  "title sdk": [-22, -11, -2, -16, 15, 22],
  "title search": [11, 18, -19, -8, -2, -18],
  "title second": [4, -13, -4, -9, -4, 16],
  "title secret": [15, -18, -1, 8, -2, -8],
  "title section": [0, -10, -12, 31, -2, -29],
  "title see": [-3, 17, -14, 7, 0, -23],
  "title select": [9, 11, -14, 5, -2, -21],
  "title semanti": [0, -3, -5, 21, -1, -20],
  "title send": [-16, 33, -13, 9, -1, -32],
  "title separat": [-8, -13, -17, -3, 14, 16],
  "title ser": [11, -7, -21, -5, -2, 12],
  "title seriali": [-28, 32, 5, -20, -3, -6],
  "title server": [9, 17, 2, -22, -6, -22],
  "title servic": [14, -5, -5, -16, -2, -2],
  "title session": [-12, 27, -6, 0, -2, -18],
  "title set and": [18, -15, 0, -1, 0, -5],
  "title set default": [-9, -12, 0, 5, 0, 14],
  "title setting": [-35, 18, -8, -5, -2, 18],
  "title setup": [4, -23, -11, 2, -3, 16],
  "title shadow": [0, 21, -8, -5, -1, -16],
  "title shar": [-3, 18, 8, -15, 7, -24],
  "title shel": [6, -4, -10, 23, 5, -27],
  "title shift": [-22, 9, -2, 7, 0, 3],
  "title short": [15, -13, -2, -12, -1, 5],
  "title should": [-58, 67, 5, -12, 2, -43],
  "title should be": [-21, 17, 9, 6, -1, -18],
  "title show": [24, 1, -40, -3, -2, -25],
  "title shown": [-6, -9, -2, 18, 0, -11],
  "title shutdow": [-23, 20, -5, 1, 0, -3],
  "title sid": [-19, 27, 12, -8, -1, -24],
  "title sidebar": [-11, 14, 0, 28, 0, -34],
  "title sign": [14, 4, -3, -14, -1, -16],
  "title signatu": [-36, 17, -24, -27, -6, 34],
  "title signatu of": [-7, -8, -4, -12, -1, 27],
  "title silenc": [-14, -7, -2, -1, 0, 15],
  "title silent": [4, 12, -3, -2, -1, -18],
  "title simplif": [12, -23, -6, 2, -4, 11],
  "title simplif CODE": [6, -18, -1, -4, 0, 11],
  "title singl": [-16, -7, 8, 14, -12, 7],
  "title siz": [-17, 25, 13, -36, -3, -10],
  "title skip": [20, -38, 27, -1, -3, 5],
  "title skip non": [-4, -17, -1, 0, 0, 20],
  "title slash": [-21, 44, -9, -7, 0, -24],
  "title slic": [-28, -16, 35, -13, -2, 6],
  "title smaller": [8, -22, 12, -1, -1, 3],
  "title smooth": [-5, 23, -3, -3, -1, -20],
  "title snapsho": [4, -16, 10, 28, -6, -18],
  "title so": [8, 19, 0, -5, 6, -38],
  "title soft": [12, 2, -1, 1, 0, -15],
  "title som": [3, -28, 21, 11, -7, 6],
  "title sometim": [-14, 21, 7, -17, -1, -4],
  "title sourc": [11, 6, -2, 4, -8, -28],
  "title sp": [-13, -39, 33, -7, -2, -1],
  "title sp up": [-11, -15, 21, -2, -1, 0],
  "title spac": [-22, 20, -10, -2, -1, 2],
  "title span": [11, 1, -4, -17, 0, 2],
  "title spars": [-16, -11, 21, 0, 0, -9],
  "title spec": [-8, -29, 5, 27, -5, 14],
  "title spec for": [-14, -11, -1, 9, 0, 13],
  "title specif": [23, -26, -14, 27, -7, -19],
  "title specifi": [19, -7, -4, -16, -4, -2],
  "title split": [-8, -38, 5, 21, -3, 9],
  "title sponsor": [-15, -12, 0, 20, -5, -9],
  "title sql": [-24, 20, 12, -12, 4, -10],
  "title stabl": [-22, -14, -11, 21, 7, 9],
  "title stack": [25, -2, 16, -24, -2, -28],
  "title stal": [4, -2, -12, 14, -1, -16],
  "title standal": [-20, -6, -7, 1, 0, 25],
  "title standar": [-24, 1, -14, 3, -6, 23],
  "title start": [-10, -6, -2, 25, -3, -13],
  "title startup": [16, -20, 29, -15, -2, -18],
  "title static": [-7, 7, 20, 5, -5, -29],
  "title statist": [25, -3, -4, -4, -1, -25],
  "title std": [1, -8, -2, 16, 3, -13],
  "title stdout": [-17, 6, -1, 17, 0, -14],
  "title step": [13, -17, 11, 3, -3, -15],
  "title stor": [-15, -26, 4, 8, -2, 26],
  "title storag": [10, 20, 3, 1, -10, -30],
  "title str": [0, 8, 28, -12, -15, -21],
  "title str in": [-13, 15, -1, 3, 0, -5],
  "title stra": [-9, -15, -4, 0, 0, 21],
  "title strateg": [-9, 2, 18, -1, -1, -11],
  "title stream": [20, 5, -5, -15, -2, -19],
  "title strict": [-22, 28, -7, -12, -1, -2],
  "title strip": [-22, 52, -5, -18, -4, -31],
  "title struct": [11, -18, -2, -17, -7, 18],
  "title styl": [6, 17, -10, 3, 0, -23],
  "title styl for": [13, 2, -1, -1, 0, -16],
  "title subclas": [15, -16, -4, -4, 0, 4],
  "title subcomm": [5, -6, -6, 18, -1, -18],
  "title subquer": [-14, 33, -10, -1, -1, -23],
  "title support": [43, -10, -37, -11, 4, -44],
  "title support CODE": [17, -8, -5, 3, -2, -15],
  "title support and": [16, 4, 0, -1, -7, -13],
  "title support local": [-16, 17, 0, 0, 0, -1],
  "title support multipl": [-12, -6, 0, 0, 0, 18],
  "title support to": [-18, -14, 0, 7, 0, 23],
  "title sur": [-27, 43, -12, -6, 5, -25],
  "title suspend": [-2, -9, 21, -1, 0, -17],
  "title swap": [-20, 6, -3, 10, 8, -10],
  "title switch": [-2, -4, 11, -9, 20, -7],
  "title symbol": [-18, 4, -4, -8, 0, 16],
  "title symlink": [3, -23, -7, 23, 0, -3],
  "title sys": [13, 4, -1, -5, 3, -17],
  "title t": [12, -20, -4, 7, 0, 1],
  "title tab": [27, 3, -17, 4, -5, -25],
  "title tag": [-10, 38, -24, 0, -17, -29],
  "title tak": [0, 7, 8, -3, -3, -21],
  "title target": [1, 31, -33, -35, -11, -8],
  "title telemet": [12, 7, -1, -3, 0, -16],
  "title temp": [-11, -4, -3, -7, -1, 18],
  "title templat": [32, -20, -10, -12, -15, 2],
  "title term": [13, -18, -18, 3, 4, 6],
  "title termina": [22, 4, -1, -12, -2, -21],
  "title test": [-35, -16, -39, 1, 5, 40],
  "title test for": [-25, -21, -2, -6, -2, 43],
  "title test in": [14, 4, 0, 0, 0, -16],
  "title text": [3, 14, 0, 3, -1, -35],
  "title than": [-8, 17, -19, 0, -4, -6],
  "title that": [-3, -7, -1, 28, -4, -21],
  "title that CODE": [-15, 8, -4, 20, -1, -20],
  "title that do": [6, -18, 4, -8, 0, 15],
  "title the": [2, -4, -4, 13, -32, -2],
  "title the CODE": [-23, -6, -1, 10, 1, 22],
  "title the cli": [-16, -10, -1, 15, 0, 10],
  "title the origina": [-12, 15, -1, -1, 0, -1],
  "title the version": [11, -17, -1, -3, 0, 9],
  "title their": [5, -1, 2, 8, -1, -20],
  "title them": [3, 17, 3, 3, 7, -35],
  "title ther": [15, -22, -3, -8, 0, 17],
  "title third": [13, 5, -1, 0, -1, -17],
  "title thread": [-28, 22, 5, -11, -2, 1],
  "title thresho": [16, -13, -4, -1, 0, -4],
  "title through": [14, 10, -52, -12, -4, 6],
  "title tid": [-24, 0, -6, 4, 1, 5],
  "title tim": [-13, 2, 24, -12, -1, -2],
  "title timeout": [-15, 25, -12, 0, -5, -13],
  "title timesta": [-2, 22, -1, -1, 5, -30],
  "title timezon": [-11, 25, -2, -3, -1, -18],
  "title titl": [6, 15, -8, 9, -2, -27],
  "title to CODE": [20, -13, -14, 2, 1, -4],
  "title to NUMBER": [-23, -6, -4, -8, 11, 21],
  "title to VERSION": [14, -39, -7, -11, 7, 21],
  "title to be": [-15, 12, 0, -2, -3, 6],
  "title to build": [20, -10, -2, -2, 0, -10],
  "title to default": [5, 14, -1, -7, 0, -15],
  "title to get": [29, -11, -3, -6, 0, -17],
  "title to import": [16, -12, -1, -1, 0, -3],
  "title to improv": [-4, -17, 18, -2, 0, 1],
  "title to nativ": [12, 6, -1, -2, 0, -15],
  "title to not": [22, -7, -1, -22, 0, 4],
  "title to read": [5, -20, 6, 8, 0, 0],
  "title to run": [0, -19, -1, -4, -1, 21],
  "title to set": [19, -1, -1, -4, 0, -16],
  "title to support": [-14, 21, 4, -2, -5, -3],
  "title to use": [-2, 3, 22, 1, -14, -11],
  "title todo": [-15, -20, -1, 1, 0, 20],
  "title token": [-14, 21, -10, -10, -2, 2],
  "title tool": [16, -1, -5, -5, 0, -15],
  "title toolcha": [5, -32, -6, -7, -7, 30],
  "title top": [-4, 20, -17, -3, -3, -9],
  "title trac": [12, -26, -2, -28, -2, 21],
  "title track": [-1, -14, 10, -33, 4, 18],
  "title transac": [19, 11, -6, -18, -1, -18],
  "title transfe": [24, -16, -2, 2, -1, -16],
  "title transfo": [8, -15, 8, -17, -2, 12],
  "title transit": [-4, 27, -7, -11, -4, -10],
  "title transpa": [1, 14, -5, 13, -2, -27],
  "title transpo": [7, 13, -4, -15, -1, -6],
  "title trap": [6, 11, -1, -1, -1, -19],
  "title travers": [4, 12, 11, -4, -3, -29],
  "title tre": [-4, -6, 25, -6, -3, -21],
  "title tru": [-14, 12, 7, -7, -2, -7],
  "title truncat": [8, 22, -6, -12, -3, -25],
  "title try": [-6, -9, 18, -18, -2, 8],
  "title ts": [-1, -8, -5, -13, -7, 19],
  "title tsconfi": [-20, 23, -6, -4, -1, 2],
  "title tutoria": [-6, -2, -1, 18, -4, -14],
  "title tweak": [-25, -7, -5, -1, -1, 23],
  "title twic": [16, -19, -3, -5, 0, 9],
  "title two": [16, -7, -6, 7, -1, -17],
  "title typ": [-13, 19, -15, -24, -20, 9],
  "title typ CODE": [22, -1, -4, -4, -1, -21],
  "title typ annotat": [2, 23, -2, -13, 0, -16],
  "title typ check": [-15, -21, 20, -1, 0, 14],
  "title typ definit": [-3, 18, -1, -5, 0, -11],
  "title typ error": [-8, 19, -1, -6, -1, -9],
  "title typ from": [0, -13, -3, -1, 0, 17],
  "title typ of": [-3, 35, -9, -11, -2, -26],
  "title typ on": [14, 1, -2, -1, 0, -17],
  "title typ to": [-33, 25, 7, -10, -1, 6],
  "title typescr": [-20, -13, 10, -4, -3, 22],
  "title typo in": [-9, 21, -2, -11, -1, -7],
  "title ui": [12, -1, -18, -24, -3, 13],
  "title uint64": [-17, 23, -1, -2, -1, -14],
  "title undefin": [11, 9, -5, -4, 0, -22],
  "title undo": [-10, -5, -3, -18, -3, 23],
  "title unicod": [-2, 18, -4, -1, -3, -16],
  "title unif": [-20, -14, -12, 10, -4, 22],
  "title unknown": [13, 2, -9, 3, -2, -19],
  "title unload": [2, 13, -1, -1, 0, -15],
  "title unneces": [-2, -27, 34, -33, -19, 13],
  "title unsound": [-7, 18, -4, -3, 0, -11],
  "title unstabl": [-10, -3, -7, 18, -1, -7],
  "title unsuppo": [-16, 21, -5, -6, -2, -5],
  "title until": [-20, 22, -5, -3, 0, 0],
  "title unus": [-30, 2, 2, -17, 6, 12],
  "title unus CODE": [-9, -6, -13, -9, 4, 22],
  "title up": [-27, -23, 20, 26, -10, 2],
  "title updat CODE": [-29, 3, -3, 28, -11, -6],
  "title updat doc": [-7, -10, -1, -5, -2, 18],
  "title updat exampl": [8, 3, 0, -31, -2, 24],
  "title updat for": [-13, -14, -1, 15, -2, 7],
  "title updat generat": [-7, -16, 0, -15, -4, 32],
  "title updat link": [-2, -6, -1, 19, -2, -14],
  "title updat nix": [-1, -2, 0, -1, -12, 15],
  "title updat to": [4, -13, 6, -15, -1, 13],
  "title updat typ": [-6, -1, 0, -12, 0, 16],
  "title upgrad": [-8, 5, -18, -25, 12, 5],
  "title upgrad to": [20, -12, -3, 4, 2, -14],
  "title upon": [-6, 19, 0, 0, 0, -16],
  "title upsert": [13, 12, -3, -8, -1, -28],
  "title upstrea": [-27, -18, -12, -12, -4, 40],
  "title url": [17, 1, -16, -5, -3, -12],
  "title us": [0, 9, 12, 9, -2, -28],
  "title us CODE": [13, 7, -12, 4, -1, -17],
  "title us in": [-5, 18, -1, 1, -1, -16],
  "title usag": [-23, 15, -3, -3, -3, 0],
  "title use": [-20, 0, 22, -27, -12, 18],
  "title use CODE": [-19, -6, 0, -2, -15, 23],
  "title use a": [-20, -10, 20, -10, -2, 16],
  "title use nativ": [-5, -11, -2, 0, -1, 16],
  "title use the": [13, 13, -6, 0, -2, -24],
  "title user": [22, -8, -8, 10, -6, -22],
  "title utc": [-8, 0, -2, -16, -4, 23],
  "title utf8": [-16, 18, -1, 0, 0, -3],
  "title util": [6, 6, -5, -22, -1, 5],
  "title util in": [0, -14, -1, -1, 0, 14],
  "title utilit": [22, -11, -14, -7, -2, -2],
  "title uv": [16, -25, 5, 2, -5, 2],
  "title valid": [-18, 40, -14, -16, -3, -9],
  "title validat": [-6, 19, 1, -13, -11, -14],
  "title validat CODE": [-13, 19, -3, -1, 0, -6],
  "title validat for": [-12, 18, 3, -4, 0, -7],
  "title valu": [-8, 17, 8, -8, -12, -16],
  "title valu for": [-25, 23, 3, 0, 0, -5],
  "title valu of": [11, -24, 2, 17, 0, -2],
  "title var": [4, -8, -3, -14, -1, 15],
  "title variabl": [1, -18, -12, 8, -4, 15],
  "title variabl nam": [1, -15, -3, -3, 0, 18],
  "title variant": [-19, -8, 14, -18, -1, 20],
  "title vec": [14, -17, 7, 6, 0, -12],
  "title vector": [16, -6, 14, -7, 0, -24],
  "title vendor": [14, -2, 10, -20, 1, -18],
  "title ver": [-29, -4, -2, -14, 0, 32],
  "title verbos": [20, -13, 5, -17, 0, -1],
  "title verif": [-15, -5, -2, -12, -1, 21],
  "title version in": [14, -16, 2, -6, -7, 11],
  "title version to": [2, -16, -2, -4, -1, 17],
  "title via": [5, -2, 17, -6, -3, -14],
  "title view": [16, -7, -26, 11, -4, -6],
  "title virtual": [-15, 28, 13, -9, -2, -36],
  "title visibil": [-24, -1, -4, 7, 0, 10],
  "title visibl": [16, 4, -1, -5, -1, -17],
  "title vitest": [-6, -15, -3, -1, -6, 23],
  "title wait": [-7, -3, 18, -2, 0, -16],
  "title walk": [10, -18, 11, -5, 0, 0],
  "title warn": [30, -7, -43, 6, -6, -18],
  "title warn about": [-2, -17, -2, 20, -1, -5],
  "title warn in": [5, 19, -2, -1, 0, -24],
  "title warn when": [23, -22, -3, -2, 0, 3],
  "title warning": [-18, 7, -30, -32, -7, 24],
  "title warning in": [3, 19, -2, 3, 0, -24],
  "title was": [-5, 22, -9, -9, -7, -9],
  "title wasm": [-10, 19, -2, -11, -9, -3],
  "title watch": [7, 2, -2, 4, -2, -20],
  "title watcher": [-16, -3, 12, -5, -1, 6],
  "title we": [-23, -7, 14, -14, 5, 18],
  "title we do": [-3, -14, -2, -2, 0, 18],
  "title weak": [-5, 17, -2, -2, 0, -13],
  "title web": [-10, 6, -4, -18, -1, 9],
  "title websit": [-23, -14, -2, 17, -1, 5],
  "title when": [20, 20, 17, -50, -19, -43],
  "title when FLAG": [13, -16, -3, -1, 0, 7],
  "title when build": [-12, 17, 2, -2, 0, -8],
  "title when it": [-14, 20, -2, -2, 0, -6],
  "title when us": [-6, 14, 0, 4, 0, -18],
  "title wher": [-37, 24, 11, -10, 5, 1],
  "title whil": [-11, 27, -1, -7, 0, -16],
  "title whiteli": [-8, -5, -1, -12, 0, 19],
  "title whos": [-15, 13, -1, -4, 0, 3],
  "title wid": [-17, 0, 0, -1, -4, 19],
  "title wil": [36, -27, -6, -12, -1, -8],
  "title win": [-12, 19, -2, -1, 0, -8],
  "title window": [-2, 45, -22, -43, -13, -29],
  "title with": [8, 24, -25, -17, -7, -19],
  "title with a": [-18, 7, -1, 7, -1, 6],
  "title without": [-2, 19, 3, -13, -1, -21],
  "title wo": [-4, -13, -1, -2, 0, 17],
  "title work": [-8, 23, 8, 0, -4, -29],
  "title work again": [-9, 19, -2, -1, -1, -10],
  "title worker": [9, 8, 16, -14, -1, -35],
  "title workspa": [-19, -10, 16, -12, -4, 18],
  "title wrapper": [19, -1, 2, -26, 0, 1],
  "title writer": [25, -20, -2, 1, 0, -11],
  "title x": [-6, -30, -3, -8, 0, 27],
  "title yaml": [9, 2, -8, -22, 28, -31],
  "title yarn": [-17, 2, -2, -2, -4, 15]
};

// src/classify/model/guess.ts
var CLASSES = ["feature", "fix", "performance", "docs", "dependencies", "chore"];
var WEIGHT_SCALE = 50;
var QUIET_FROM = 0.6;
var CAUTION = { features: ["first fix", "first drop", "no source"], quietFrom: 0.8 };
var SURE_FROM = 0.5;
var KNOWN_WORD = /^(?:title|group) [a-z]{3,}$/;
var shipped;
function guessCategory(signals, isNews) {
  shipped ??= new Map(Object.entries(weights_default));
  return guess(featuresOf(signals), shipped, isNews);
}
function guess(features, weights, isNews = false) {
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
  const quiet = !isNews && total(classes.filter(({ category }) => isMaintenance(category))) / total(classes) >= quietFrom;
  const best = classes.filter(({ category }) => isMaintenance(category) === quiet).reduce((one, other) => other.odds > one.odds ? other : one);
  const understood = [...features.keys()].some((name) => KNOWN_WORD.test(name) && weights.has(name));
  return { category: best.category, unsure: !understood || best.odds / total(classes) < SURE_FROM };
}

// src/classify/other-languages.ts
var WORDS = [
  [
    "fix",
    /^(?:修复|修復|修正|解决|解決|исправ|почин|corrig|correç|arregl|soluciona|répar|beheb|poprawk|napraw)|(?:を修正|の修正|버그 ?수정|오류 ?수정| behoben| korrigiert)$/i
  ],
  ["docs", /^(?:(?:更新|完善|补充)?文档|ドキュメント|문서|документац|documenta(?:ción|ção)|dokumentation)/i],
  ["chore", /^(?:重构|重構|清理|リファクタ|리팩[터토]|рефактор|refatora|refactoriz|nettoy|aufräum)/i],
  [
    "feature",
    /^(?:新增|添加|增加|支持|支援|实现|добав|реализ|ajout|añad|agreg|adicion|aggiun|dodaj|dodan)|(?:を追加|の追加|に対応|추가|지원|구현| hinzugefügt| hinzufügen)$/i
  ]
];
var LONGEST_TITLE2 = 300;
function categoryInOtherLanguage(title) {
  const bounded = title.slice(0, LONGEST_TITLE2).replace(/[.。]$/, "");
  return WORDS.find(([, pattern]) => pattern.test(bounded))?.[0] ?? null;
}

// src/classify/release-note.ts
var HEADING2 = /^(?:proposed |suggested )?(?:release notes?|changelog entry)(?: optional| if applicable| if any)?$/;
var NONE = /^(?:none|no release notes?(?: needed| required)?|release note none)$/;
var NO_ANSWER = /^(?:|n a|na|no|yes|not applicable|not needed)$/;
function findReleaseNote({ description, update }) {
  const fenced = description.flatMap(
    (block) => block.kind === "code" && /^release-notes?\b/.test(block.language) ? withoutComments(block.content) : []
  );
  const sections = update ? [] : findSections(description, HEADING2).map(({ markdown }) => markdown);
  const texts = (fenced.length > 0 ? fenced : sections).map((text) => text.trim()).filter(isAnswer);
  if (texts.length === 0) return null;
  const notes = texts.filter((text) => !NONE.test(normalise(text)));
  return notes.length > 0 ? { kind: "text", markdown: notes.join("\n\n") } : { kind: "none" };
}
var isAnswer = (text) => !NO_ANSWER.test(normalise(text)) && !isInstruction(text) && !/^https?:\S+$/.test(text);

// src/classify/security.ts
var ADVISORY = /\b(?:CVE-\d{4}-\d{4,7}|GHSA(?:-[a-z\d]{4}){3}|(?:RUSTSEC|PYSEC|GO)-\d{4}-\d{1,5})\b/gi;
var WEAKNESS = /\[security\]|\bsecurity (?:fix|issue|hole|flaw|advisor|update|upgrade|patch)|\bvulnerabilit(?:y|ies)\b(?! (?:scan|report|check|data))|\b(?:xss|ssrf|redos|(?:sql|command|code|shell|header) injection|(?:path|directory) traversal|prototype pollution|remote code execution|privilege escalation)\b(?! (?:rule|check|detect|scan|test|lint))/i;
var UPSTREAM = /^(?:#{1,6} |\*\*)?(?:release notes|changelog|commits|sourced from)\b/im;
var MENDS = /^\W{0,4}(?:this (?:pr |change )?)?(?:fix|address|resolve|mitigate|close|patch)/i;
function securityEvidence({ change, title, update }, category) {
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

// src/classify/rules.ts
var REMOVAL = /^remov\w+ (?!.{0,200}\b(?:unused|dead|redundant|unne\w+|duplicate|comments?|tests?)\b)/i;
var ABOVE_FILES = [byConfig, byLabel, byBox, byPrefix, byIssue, byUpdate];
var FROM_FILES = [byFiles, byRevert, byBranch, byOtherLanguage];
var decideCategory = (signals, breaking) => sharpen(decideByRules(signals, breaking) ?? byWords(signals), signals);
function decideByRules(signals, breaking) {
  const stated = firstDecision(ABOVE_FILES, signals);
  const overruled = stated && !breaking && yieldsToFiles(stated) ? byFiles(signals) : null;
  return overruled ?? stated ?? firstDecision(FROM_FILES, signals);
}
function turnsOnFiles(signals) {
  const stated = firstDecision(ABOVE_FILES, signals);
  return stated === null || yieldsToFiles(stated);
}
var yieldsToFiles = ({ evidence, category }) => evidence === "prefix" && !isMaintenance(category);
function firstDecision(rungs, signals) {
  for (const rung of rungs) {
    const verdict = rung(signals);
    if (verdict) return verdict;
  }
  return null;
}
function sharpen(verdict, signals) {
  const { category, evidence } = verdict;
  if (evidence === "config" || evidence === "files" || category === "security") return verdict;
  const sign = securityEvidence(signals, category);
  if (sign !== null) return { category: "security", evidence, reason: sign };
  const open = evidence === "words" || evidence === "prefix" && (category === "feature" || category === "chore");
  return open && /^(?:(?:soft[- ])?deprecates? |mark .{1,80} deprecated\b)/i.test(signals.title.text) ? { category: "deprecation", evidence, reason: "its title says that it deprecates something" } : verdict;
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
  if (title.reverts && !isMaintenance(category))
    return { category: "fix", evidence: "prefix", reason: "it reverts released work" };
  if (title.scope?.toLowerCase() === "ci" && !isMaintenance(category) && category !== "security")
    return { category: "chore", evidence: "prefix", reason: `prefix ${name}(ci)` };
  if (hasDependencyScope(title) && (category === "fix" || isMaintenance(category)))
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
function byOtherLanguage({ title }) {
  const category = categoryInOtherLanguage(title.text);
  return category && { category, evidence: "words", reason: "its words" };
}
function byWords(signals) {
  const guess2 = guessCategory(signals, findReleaseNote(signals)?.kind === "text");
  const { category } = guess2;
  const unsure = guess2.unsure || isMaintenance(category) && REMOVAL.test(signals.title.text);
  return { category, evidence: "words", reason: unsure ? "a guess from its words" : "its words", unsure };
}

// src/classify/release-commit.ts
var LONGEST_TITLE3 = 150;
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
function marksRelease(title, change, version) {
  if (change.title.length > LONGEST_TITLE3 || saysOtherwise(title) || bringsWork(change)) return false;
  return namesRelease(title) || version !== void 0 && isNameAndVersion(title, version);
}
function isNameAndVersion({ text }, version) {
  const words = text.split(" ");
  return words.length <= 2 && [version, `v${version}`].includes(words.at(-1) ?? "") && !/^(?:support|use|require)s?$/i.test(words[0] ?? "");
}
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

// src/classify/classify-change.ts
var RELEASE = { category: "chore", evidence: "words", reason: "it only marks a release" };
function classifyChange(change, config, version) {
  const signals = readSignals(change, config);
  const { title } = signals;
  const isRelease = marksRelease(title, change, version);
  const breakage = isRelease ? null : findBreakage(signals);
  const verdict = isRelease ? RELEASE : decideCategory(signals, breakage !== null);
  const written = isRelease ? null : findReleaseNote(signals);
  const declined = written?.kind === "none" && breakage === null;
  const sorting = {
    category: verdict.category,
    evidence: verdict.evidence,
    reason: breakage ? `${verdict.reason}; breaking by ${breakage.reason}` : verdict.reason,
    unsure: verdict.unsure === true && breakage === null,
    folded: null,
    breaking: breakage !== null,
    migration: breakage?.migration ?? null,
    note: written?.kind === "text" ? noteFromAuthor(written.markdown) : noteFromTitle(title, change),
    noteSource: written?.kind === "text" ? "author" : "title",
    scope: hasDependencyScope(title) || title.scope?.toLowerCase() === verdict.category ? null : title.scope,
    dependency: isRelease ? null : signals.update?.bump ?? null,
    tickets: findTickets(change, config),
    leftOut: excluded(signals, config) ?? (isRelease ? "the release's own version bump" : declined ? "its release note says NONE" : null)
  };
  return Object.assign({}, change, sorting);
}
function needsFiles(change, config) {
  if (change.files !== null && change.files.length >= change.fileCount) return false;
  const signals = readSignals(change, config);
  if (excluded(signals, config) !== null || marksRelease(signals.title, change)) return false;
  if (mayExcludeByPath(change, config)) return true;
  return turnsOnFiles(signals) && !change.files?.some(({ path }) => mayShip(path));
}
function excluded({ change, configured, labels }, config) {
  const skip = [...configured, ...labels].find(({ meaning }) => meaning === "skip");
  return change.leftOut ?? exclusionOf(change, config) ?? skip?.name ?? null;
}

export {
  ADVISORY,
  isReleaseCommit,
  classifyChange,
  needsFiles
};
