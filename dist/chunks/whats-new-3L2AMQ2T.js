import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  outline
} from "./chunk-J2ZCOMZ3.js";
import {
  wordsOf
} from "./chunk-WXRFYVSE.js";
import "./chunk-E7GU4ZRT.js";
import "./chunk-WNKRZHOX.js";
import "./chunk-2PJXP2MC.js";
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";
import "./chunk-OYNE7VMD.js";
import {
  visit
} from "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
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
