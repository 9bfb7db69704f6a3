import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  rangeNotes
} from "./chunk-6UTXLU2J.js";
import {
  printDocument,
  sectionPart
} from "./chunk-OAGNMCBN.js";
import "./chunk-QQFQEWOQ.js";
import {
  compareUrl,
  printLink
} from "./chunk-YC3A6C3Y.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-4X6OMOS4.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-WNVEHUUB.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import {
  isBreakingOrSecurity
} from "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import {
  count
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  printTitle
} from "./chunk-46SSM7X4.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import {
  readTree
} from "./chunk-E4OZSARA.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
