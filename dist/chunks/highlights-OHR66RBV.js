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
} from "./chunk-AXEVKQUG.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-TIISJUQV.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-KMFIDQPH.js";
import {
  hasEntry
} from "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import {
  inBatches
} from "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/editor/highlights.ts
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
