import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/text/phrases.ts
function count(number, singular, plural = `${singular}s`) {
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${number === 1 ? singular : plural}`;
}
function joinWithAnd(items) {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.slice(-1).join("")}`;
}
function nameSome(items, most = 10) {
  return joinWithAnd(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items);
}
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export {
  count,
  joinWithAnd,
  nameSome,
  escapeRegExp
};
