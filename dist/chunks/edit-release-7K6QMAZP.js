import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  BATCH_SIZE,
  byImportance,
  citedIn,
  connectModel,
  editingQuestion,
  excerpt,
  needsHighlights,
  noPassages,
  passagesSchema,
  reportingRefusals,
  revise,
  sourceOf,
  tidy,
  translatingInstructions,
  vetPassages,
  vetText,
  withoutCitation
} from "./chunk-F4Q2JEFU.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-7JCLDIIT.js";
import {
  _enum,
  array,
  boolean,
  object,
  string,
  tuple
} from "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
import {
  heading,
  label,
  list,
  paragraph,
  passageProse,
  text
} from "./chunk-ZKU7KMMV.js";
import {
  asPlainList,
  changesOf,
  composeNotes,
  leaveOutHidden,
  linker,
  placement
} from "./chunk-YC3A6C3Y.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-4X6OMOS4.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-WNVEHUUB.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import {
  hasEntry
} from "./chunk-TGT5LBZM.js";
import {
  CATEGORIES
} from "./chunk-YGQKXMB5.js";
import {
  count,
  nameSome
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  safeBlocks,
  titleNodes
} from "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import {
  inBatches,
  unique
} from "./chunk-XYOVC2WM.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/extras/llm/apply-readings.ts
function mayReword(change) {
  const isTitle = change.noteSource === "title" || change.noteSource === "tracker";
  return hasEntry(change) && isTitle && !change.breaking && change.dependency === null;
}
var maySettle = (change) => hasEntry(change) && change.unsure && change.category !== "security";
function applyReadings(changes, readings, config) {
  const { write } = config.editor;
  const { sectionOf } = placement(config);
  const byId = new Map(readings.map((reading2) => [reading2.id, reading2]));
  return changes.map((change) => {
    const { entry, category } = byId.get(change.id) ?? {};
    const worded = entry && write.includes("entries") && mayReword(change) ? { ...change, note: entry, noteSource: "editor" } : change;
    if (!category || !write.includes("categories") || !maySettle(change)) return worded;
    const settled = {
      ...worded,
      category,
      evidence: "editor",
      reason: "settled by the editor",
      unsure: false
    };
    return sectionOf(settled).hidden ? worded : settled;
  });
}

// src/extras/llm/memory.ts
import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
var FORMAT = "1";
var FULL_LENGTH = 2e4;
var MAX_LENGTH = 32e3;
var MAX_INFLATED_BYTES = 1e6;
var reading = object({
  id: string(),
  /** Of the change as the model saw it. */
  fingerprint: string(),
  entry: string().nullable(),
  category: _enum(CATEGORIES).nullable(),
  /** A passage that told of it has fallen, so it is to be read again. */
  again: boolean()
});
var memorySchema = object({
  /** The fingerprint of the model's name and of what it was told to write. */
  settings: string(),
  readings: array(reading),
  passages: passagesSchema,
  /** By the fingerprint of language and text. Null where the translation was refused. */
  translations: array(tuple([string(), string().nullable()]))
});
var fingerprint = (value) => createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 8);
function pack(memory) {
  return FORMAT + deflateRawSync(JSON.stringify(memory)).toString("base64url");
}
function unpack(packed, settings) {
  const blank = { settings, readings: [], passages: noPassages(), translations: [] };
  if (!packed?.startsWith(FORMAT) || packed.length > MAX_LENGTH) return blank;
  try {
    const bytes = Buffer.from(packed.slice(FORMAT.length), "base64url");
    const json = inflateRawSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES }).toString();
    const memory = memorySchema.parse(JSON.parse(json));
    return memory.settings === settings ? memory : blank;
  } catch {
    return blank;
  }
}
function hasRoom(memory, log) {
  if (pack(memory).length < FULL_LENGTH) return true;
  log.warn("The draft has no room for more of the editor's words, so the rest keeps its plain wording.");
  return false;
}
var fits = (memory) => pack(memory).length <= MAX_LENGTH && Buffer.byteLength(JSON.stringify(memory)) <= MAX_INFLATED_BYTES;

// src/extras/llm/ask-translations.ts
var BATCH_SIZE2 = 40;
var translationsOf = (id) => object({ translations: array(object({ id, text: string() })) });
var translationKey = (language, text2) => fingerprint([language, text2]);
async function askTranslations(texts, recalled, desk) {
  const known = new Map(recalled.translations);
  const languages = unique(desk.config.editor.translations);
  const originals = new Map(
    languages.flatMap((language) => texts.map((text2) => [translationKey(language, text2), text2]))
  );
  const memory = { ...recalled, translations: [] };
  for (const [key, translation] of known) {
    const original = originals.get(key);
    if (original !== void 0)
      memory.translations.push([key, vet(translation ?? "", original, () => void 0)]);
  }
  for (const language of languages) {
    const missing = texts.filter((text2) => !known.has(translationKey(language, text2)));
    for (const batch of inBatches(missing, BATCH_SIZE2)) {
      if (!hasRoom(memory, desk.log)) return memory;
      const added = await translateBatch(batch, language, desk);
      const isKept = fits({ ...memory, translations: [...memory.translations, ...added] });
      if (!isKept) desk.refuse("an answer", "is too long");
      for (const [key, text2] of added) memory.translations.push([key, isKept ? text2 : null]);
    }
  }
  return memory;
}
async function translateBatch(batch, language, desk) {
  const texts = batch.map((text2, at) => ({ id: `text-${at + 1}`, text: text2 }));
  const answer = await desk.ask({
    instructions: translatingInstructions(language, desk.config),
    material: { texts },
    asked: translationsOf(_enum(texts.map(({ id }) => id))),
    accepted: translationsOf(string())
  });
  if (!answer) return [];
  return texts.map(({ id, text: text2 }) => {
    const refuse = (why) => {
      desk.refuse(`a line of the translation into ${language}`, why);
    };
    const translation = answer.translations.find((candidate) => candidate.id === id);
    if (!translation) refuse("is missing");
    return [translationKey(language, text2), vet(translation?.text ?? "", text2, refuse)];
  });
}
function vet(translation, original, refuse) {
  return vetText(translation, original.length * 4 + 100, [{ id: "", entry: original }], refuse);
}

// src/extras/llm/read-changes.ts
var LONGEST_ENTRY = 300;
var fingerprintOf = (source) => fingerprint({ ...source, category: void 0 });
function recall(memory, grounds) {
  const ignore = () => void 0;
  const valid = memory.readings.flatMap((reading2) => {
    const source = grounds.changes.get(reading2.id);
    return source && fingerprintOf(source) === reading2.fingerprint ? [{ reading: reading2, source }] : [];
  });
  const changes = new Map(valid.map(({ source }) => [source.id, source]));
  const passages = vetPassages(memory.passages, { ...grounds, changes }, ignore);
  const [before, now] = [new Set(citedIn(memory.passages)), new Set(citedIn(passages))];
  const readings = valid.map(({ reading: reading2, source }) => ({
    ...reading2,
    entry: vetText(reading2.entry ?? "", LONGEST_ENTRY, [source], ignore),
    again: reading2.again || before.has(source.id) && !now.has(source.id)
  }));
  return { ...memory, readings, passages };
}
async function readChanges(assignments, recalled, desk) {
  const earlier = new Map(recalled.readings.map((reading2) => [reading2.id, reading2]));
  const unread = assignments.flatMap((assignment) => {
    const reading2 = earlier.get(assignment.source.id);
    if (!reading2) return [assignment];
    return reading2.again ? [{ ...assignment, reword: false, settle: false }] : [];
  });
  let memory = recalled;
  for (const batch of inBatches(unread, BATCH_SIZE)) {
    if (!hasRoom(memory, desk.log)) break;
    const answer = await desk.ask(editingQuestion(batch, memory.passages, desk));
    if (!answer) continue;
    const next = take(answer, batch, memory, desk);
    if (!fits(next)) desk.refuse("an answer", "is too long");
    memory = fits(next) ? next : take({ ...noPassages(), entries: [], categories: [] }, batch, memory, desk);
  }
  return memory;
}
function take(answer, batch, memory, { grounds, refuse }) {
  const assigned = new Map(batch.map((assignment) => [assignment.source.id, assignment]));
  if (answer.entries.some(({ id }) => !assigned.get(id)?.reword)) refuse("an entry", "was not asked for");
  if (answer.categories.some(({ id }) => !assigned.get(id)?.settle)) refuse("a category", "was not asked for");
  const readings = new Map(memory.readings.map((reading2) => [reading2.id, reading2]));
  for (const assignment of batch) {
    const { id } = assignment.source;
    readings.set(id, { ...readings.get(id) ?? readingOf(assignment, answer, refuse), again: false });
  }
  const changes = new Map([...grounds.changes].filter(([id]) => readings.has(id)));
  const passages = revise(memory.passages, vetPassages(answer, { ...grounds, changes }, refuse));
  return { ...memory, readings: [...readings.values()], passages };
}
function readingOf({ source, reword, settle }, answer, refuse) {
  const text2 = answer.entries.find(({ id }) => reword && id === source.id)?.text ?? "";
  const named = answer.categories.find(({ id }) => settle && id === source.id)?.category;
  const category = CATEGORIES.find((known) => known === named) ?? null;
  if (named !== void 0 && category === null) refuse(`the category of ${source.id}`, "does not exist");
  const entry = vetText(withoutCitation(text2, [source.id]), LONGEST_ENTRY, [source], (why) => {
    refuse(`the entry of ${source.id}`, why);
  });
  return { id: source.id, fingerprint: fingerprintOf(source), entry, category, again: false };
}

// src/extras/llm/translation.ts
function textsToTranslate(original) {
  const texts = /* @__PURE__ */ new Set();
  retell(original, (text2) => {
    if (text2 !== "") texts.add(text2);
    return text2;
  });
  return [...texts];
}
function translationProse(language, original, say) {
  const name = new Intl.DisplayNames([language, "en"], { type: "language" }).of(language) ?? language;
  const title = name.replace(/^./, (initial) => initial.toLocaleUpperCase(language));
  return {
    key: `translation:${language}`,
    position: "end",
    content: [heading(2, title), ...retell(original, say)]
  };
}
function retell({ passages, sections, budgeted, cite }, say) {
  const voice = { say, cite, depth: 3 };
  const prose = passageProse(passages, voice);
  const proseAt = (at) => prose.flatMap(({ position, content }) => position === at ? content : []);
  const isTold = ({ change }) => change.breaking || budgeted.has(change.id);
  const lists = sections.flatMap(({ title, entries }) => {
    const items = entries.filter(isTold).map((entry) => itemOf(entry, voice));
    if (items.length === 0) return [];
    return title === "" ? [list(false, items)] : [heading(3, say(title)), list(false, items)];
  });
  const untold = sections.flatMap(({ entries }) => entries).filter((entry) => !isTold(entry)).length;
  const rest = untold > 0 ? [paragraph(...titleNodes(say(`The list above has ${count(untold, "more change")}.`)))] : [];
  return [...proseAt("opening"), ...lists, ...rest, ...proseAt("end")];
}
function itemOf(entry, { say, cite }) {
  const { note, noteSource, scope, migration } = entry.change;
  const line = say(tidy(note.split("\n\n")[0] ?? ""));
  const [block] = noteSource === "author" || noteSource === "changelog" ? safeBlocks(line) : [];
  const words = block?.type === "paragraph" ? block.children : titleNodes(line);
  const guidance = migration === null ? [] : safeBlocks(migration).filter(isBlock);
  return [
    paragraph(...label(scope ?? ""), ...words, ...cite(changesOf(entry).map(({ id }) => id))),
    ...guidance
  ];
}
var BLOCKS = /* @__PURE__ */ new Set(["blockquote", "code", "heading", "list", "paragraph", "table"]);
var isBlock = (node) => BLOCKS.has(node.type);

// src/extras/llm/edit-release.ts
function editRelease(release, request) {
  const { config, setting, log } = request;
  const { write, audience, focus, rules, budget } = config.editor;
  const shown = byImportance(leaveOutHidden(release.changes, config));
  const budgeted = shown.slice(0, budget);
  if (shown.length > budget) {
    log.info(`The editor reads ${budget} of ${count(shown.length, "change")}, as \`editor.budget\` says.`);
  }
  const isLarge = needsHighlights(shown.filter(hasEntry));
  const settings = fingerprint([setting("editor-model"), unique(write).sort(), audience, focus, rules]);
  log.progress("Asking the editor");
  return reportingRefusals(log, async (refuse) => {
    const desk = deskFor(release, shown, request, refuse);
    const recalled = recall(unpack(request.memory, settings), desk.grounds);
    const read = await readChanges(assign(budgeted, write, isLarge), recalled, desk);
    const edited = { ...release, changes: applyReadings(release.changes, read.readings, config) };
    const original = {
      passages: {
        highlights: isLarge ? read.passages.highlights : [],
        narrative: leadWithBreaks(read.passages.narrative, shown),
        brief: read.passages.brief
      },
      sections: composeNotes(edited, asPlainList(config)).sections,
      budgeted: new Set(budgeted.map(({ id }) => id)),
      cite: config.show.references ? citeIn(release) : () => []
    };
    const memory = await askTranslations(textsToTranslate(original), read, desk);
    const prose = [
      ...passageProse(original.passages, { say: (words) => words, cite: original.cite, depth: 2 }),
      ...translations(config.editor.translations, original, memory)
    ];
    return {
      release: edited,
      additions: { prose, foldList: original.passages.narrative.length > 0 },
      memory: memory.readings.length + memory.translations.length > 0 ? pack(memory) : null,
      written: nameWritten(prose, edited.changes)
    };
  });
}
function deskFor(release, shown, request, refuse) {
  return {
    config: request.config,
    tasks: request.config.editor.write,
    previousNotes: request.previousNotes && excerpt(request.previousNotes, 2e3),
    ask: connectModel(request),
    grounds: {
      changes: new Map(shown.map((change) => [change.id, sourceOf(change)])),
      tags: [release.tag, release.previousTag ?? ""]
    },
    refuse,
    log: request.log
  };
}
function assign(changes, write, isLarge) {
  const needsAll = write.includes("narrative") || write.includes("brief") || write.includes("highlights") && isLarge;
  return changes.map((change) => ({
    source: sourceOf(change),
    reword: write.includes("entries") && mayReword(change),
    settle: write.includes("categories") && maySettle(change)
  })).filter(({ reword, settle }) => needsAll || reword || settle);
}
function leadWithBreaks(narrative, changes) {
  if (narrative.length === 0) return [];
  const breaks = changes.filter((change) => change.breaking && hasEntry(change));
  const leading = narrative.filter(({ changes: changes2 }) => breaks.some(({ id }) => changes2.includes(id)));
  const untold = breaks.filter(({ id }) => !leading.some(({ changes: changes2 }) => changes2.includes(id))).map(({ id, note }) => ({ changes: [id], text: `Breaking change: ${note.split("\n\n")[0] ?? ""}` }));
  return unique([...untold, ...leading, ...narrative]);
}
function citeIn(release) {
  const link = linker(release, "short");
  return (ids) => [text(` (${ids.map(link.change).join(", ")})`)];
}
function translations(languages, original, memory) {
  const known = new Map(memory.translations);
  const texts = textsToTranslate(original);
  return unique(languages).flatMap((language) => {
    const say = (words) => known.get(translationKey(language, words)) ?? null;
    return texts.some(say) ? translationProse(language, original, (words) => say(words) ?? words) : [];
  });
}
function nameWritten(prose, changes) {
  const naming = (what, some) => some.length > 0 ? [
    `the ${what} of ${nameSome(
      some.map(({ id }) => id),
      50
    )}`
  ] : [];
  return [
    ...prose.map(({ key }) => `the ${key.replace(":", " into ")}`),
    ...naming(
      "wording",
      changes.filter(({ noteSource }) => noteSource === "editor")
    ),
    ...naming(
      "category",
      changes.filter(({ evidence }) => evidence === "editor")
    )
  ];
}
export {
  editRelease
};
