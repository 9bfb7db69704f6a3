import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  BATCH_SIZE,
  PASSAGE_NAMES,
  byImportance,
  connectModel,
  editingQuestion,
  excerpt,
  needsHighlights,
  noPassages,
  reportingRefusals,
  revise,
  sourceOf,
  vetPassages
} from "./chunk-F4Q2JEFU.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-U7VCBVIY.js";
import {
  componentFinder
} from "./chunk-4X6OMOS4.js";
import {
  hasEntry
} from "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  inBatches
} from "./chunk-XYOVC2WM.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/extras/llm/one-off.ts
function digestPassages(changes, context) {
  const componentOf = componentFinder(context.config.components);
  const sources = byImportance(changes).filter(hasEntry).map((change) => {
    const area = componentOf(change) ?? change.scope;
    return { ...sourceOf(change), ...area !== null && { area } };
  });
  return writePassages(sources, PASSAGE_NAMES, context);
}
async function highlightEntries(entries, context) {
  const sources = entries.map((entry, at) => ({ id: `entry-${at + 1}`, entry: excerpt(entry, 1500) }));
  return (await writePassages(sources, ["highlights"], context)).highlights;
}
async function writePassages(sources, offered, context) {
  const { config, log } = context;
  const tasks = offered.filter(
    (task) => config.editor.write.includes(task) && (task !== "highlights" || needsHighlights(sources))
  );
  if (tasks.length === 0 || sources.length === 0) return noPassages();
  log.progress("Asking the language model");
  const ask = connectModel(context);
  const chosen = sources.slice(0, config.editor.budget);
  const grounds = { changes: new Map(chosen.map((source) => [source.id, source])), tags: [] };
  const background = { config, tasks, previousNotes: null, byArea: true };
  return reportingRefusals(log, async (refuse) => {
    let passages = noPassages();
    for (const batch of inBatches(chosen, BATCH_SIZE)) {
      const assignments = batch.map((source) => ({ source, reword: false, settle: false }));
      const answer = await ask(editingQuestion(assignments, passages, background));
      if (answer) passages = revise(passages, vetPassages(answer, grounds, refuse));
    }
    return passages;
  });
}
export {
  digestPassages,
  highlightEntries
};
