import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  outline
} from "./chunk-3VGQSI4L.js";
import {
  wordsOf
} from "./chunk-TOXPQ4RA.js";
import "./chunk-TOTEE6W5.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import {
  visit
} from "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/render/formats/whats-new.ts
function printWhatsNew(tree, { repository, tag, version, date }) {
  const whatsNew = {
    schemaVersion: 1,
    repository: repository && fullName(repository),
    tag,
    version,
    date,
    url: repository && pageUrl(repository, "release", tag),
    sections: outline(tree).map((section) => ({ ...section, items: section.items.map(itemData) }))
  };
  return `${JSON.stringify(whatsNew, null, 2)}
`;
}
function itemData({ type, lead, details }) {
  const links = [];
  const whole = { type: "root", children: [lead, ...details] };
  visit(whole, "link", (link) => {
    links.push({ text: wordsOf(link), url: link.url });
  });
  return { type, text: wordsOf(lead), details: wordsOf({ type: "root", children: details }) || null, links };
}
export {
  printWhatsNew
};
