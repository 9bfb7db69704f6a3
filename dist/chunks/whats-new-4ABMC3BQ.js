import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  outline
} from "./chunk-ADHDYGO7.js";
import {
  wordsOf
} from "./chunk-2KJWNDHN.js";
import "./chunk-E4OZSARA.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";
import "./chunk-NWKKIXTS.js";
import {
  visit
} from "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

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
