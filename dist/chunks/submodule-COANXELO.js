import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  printDocument,
  sectionPart
} from "./chunk-X5PZ5JQQ.js";
import {
  readTree
} from "./chunk-TOTEE6W5.js";
import {
  entriesOf,
  entryPrinter
} from "./chunk-GOX42VLC.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-ESPQQYCA.js";
import "./chunk-63ZHTB4I.js";
import {
  compareUrl,
  printLink
} from "./chunk-TX5WPSLP.js";
import {
  printTitle
} from "./chunk-MFGWYWER.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-6F25GUOE.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  isWeighty
} from "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-XYOVC2WM.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/digest/submodule.ts
var MOST_ENTRIES = 50;
function submodulePassage(path, notes) {
  const { previousTag, tag } = notes.release;
  const all = entriesOf(notes);
  const shown = new Set(all.filter(({ change }, at) => at < MOST_ENTRIES || isWeighty(change)));
  const print = entryPrinter(notes, true);
  const sections = notes.sections.flatMap((section) => {
    const entries = section.entries.filter((entry) => shown.has(entry));
    const heading = `### ${printTitle(section.title || "Changes")}`;
    return entries.length > 0 ? sectionPart({ ...section, entries, folded: false }, heading, print) : [];
  });
  const range = printLink(`${shortSha(previousTag ?? "")}...${shortSha(tag)}`, compareUrl(notes.release));
  const cut = shown.size < all.length ? ` The first ${shown.size} are below.` : "";
  const markdown = [
    `## Submodule ${printTitle(path)}`,
    `${all.length > 0 ? count(all.length, "change") : "No changes to list"} in ${range}.${cut}`,
    printDocument(sections)
  ].join("\n\n");
  return { key: `submodule:${path}`, position: "end", content: readTree(markdown).children };
}
export {
  submodulePassage
};
