import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  outline
} from "./chunk-PDE4DAXW.js";
import {
  wordsOf
} from "./chunk-ORXBTCK2.js";
import "./chunk-W6SUCOV2.js";
import "./chunk-V6ONBSDN.js";
import {
  visit
} from "./chunk-RD4RSDR4.js";
import "./chunk-66QW6JZI.js";
import {
  fullName,
  pageUrl
} from "./chunk-KN7LHZTU.js";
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
