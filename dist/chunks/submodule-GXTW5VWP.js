import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  rangeNotes
} from "./chunk-NOCFXKGL.js";
import {
  printDocument,
  sectionPart
} from "./chunk-PI5WBUJD.js";
import "./chunk-3Y7CRI6P.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import {
  compareUrl,
  printLink
} from "./chunk-Y7PCOHNC.js";
import {
  readTree
} from "./chunk-W3EPPFFZ.js";
import "./chunk-MBATZSB6.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-FJWWYW7J.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-Q4QMWOKA.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  isBreakingOrSecurity
} from "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-TK2MXF3D.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import {
  printTitle
} from "./chunk-V7NCLSXN.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/extras/digest/submodule.ts
var MOST_ENTRIES = 50;
function submodulePassage(path, range, config) {
  const notes = rangeNotes(range, config);
  const { previousTag, tag } = notes.release;
  const all = entriesOf(notes);
  const shown = new Set(all.filter(({ change }, at) => at < MOST_ENTRIES || isBreakingOrSecurity(change)));
  const print = entryPrinter(notes, true);
  const sections = notes.sections.flatMap((section) => {
    const entries = section.entries.filter((entry) => shown.has(entry));
    const heading = `### ${printTitle(section.title || "Changes")}`;
    return entries.length > 0 ? sectionPart({ ...section, entries, folded: false }, heading, print) : [];
  });
  const link = printLink(`${shortSha(previousTag ?? "")}...${shortSha(tag)}`, compareUrl(notes.release));
  const cut = shown.size < all.length ? ` The first ${shown.size} are below.` : "";
  const markdown = [
    `## Submodule ${printTitle(path)}`,
    `${all.length > 0 ? count(all.length, "change") : "No changes to list"} in ${link}.${cut}`,
    printDocument(sections)
  ].join("\n\n");
  return { key: `submodule:${path}`, position: "end", content: readTree(markdown).children };
}
export {
  submodulePassage
};
