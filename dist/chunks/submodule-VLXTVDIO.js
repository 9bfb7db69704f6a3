import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  rangeNotes
} from "./chunk-RFGYXC7G.js";
import {
  printDocument,
  sectionPart
} from "./chunk-6WUWGSXD.js";
import "./chunk-F6IETZNG.js";
import "./chunk-X2FCUBHW.js";
import {
  compareUrl,
  printLink
} from "./chunk-CGRC5RRD.js";
import {
  readTree
} from "./chunk-E7GU4ZRT.js";
import "./chunk-WNKRZHOX.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-AGV4B2L6.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import {
  isBreakingOrSecurity
} from "./chunk-5RI33DO7.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import {
  printTitle
} from "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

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
