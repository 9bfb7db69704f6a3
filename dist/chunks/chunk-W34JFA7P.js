import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/change.ts
var MAX_SCANNED_LENGTH = 65536;
var hasEntry = (change) => change.leftOut === null && change.joins === null;
var isShown = (change) => change.leftOut === null;
var isWeighty = ({ breaking, category }) => breaking || category === "security";

export {
  MAX_SCANNED_LENGTH,
  hasEntry,
  isShown,
  isWeighty
};
