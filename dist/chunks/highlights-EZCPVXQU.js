import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  BATCH_SIZE,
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
} from "./chunk-2CQSSHRQ.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-MZXIGHKN.js";
import {
  hasEntry
} from "./chunk-5RI33DO7.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-LPTPR6YV.js";
import {
  inBatches
} from "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

// src/extras/llm/highlights.ts
function highlightChanges(changes, context) {
  return highlight(byImportance(changes).filter(hasEntry).map(sourceOf), context);
}
function highlightEntries(entries, context) {
  return highlight(
    entries.map((entry, at) => ({ id: `entry-${at + 1}`, entry: excerpt(entry, 1500) })),
    context
  );
}
async function highlight(sources, context) {
  const { config, log } = context;
  if (!config.editor.write.includes("highlights") || !needsHighlights(sources)) return [];
  log.progress("Asking the editor for highlights");
  const ask = connectModel(context);
  const chosen = sources.slice(0, config.editor.budget);
  const grounds = { changes: new Map(chosen.map((source) => [source.id, source])), tags: [] };
  const background = { config, tasks: ["highlights"], previousNotes: null };
  return reportingRefusals(log, async (refuse) => {
    let passages = noPassages();
    for (const batch of inBatches(chosen, BATCH_SIZE)) {
      const assignments = batch.map((source) => ({ source, reword: false, settle: false }));
      const answer = await ask(editingQuestion(assignments, passages, background));
      if (answer) passages = revise(passages, vetPassages(answer, grounds, refuse));
    }
    return passages.highlights;
  });
}
export {
  highlightChanges,
  highlightEntries
};
