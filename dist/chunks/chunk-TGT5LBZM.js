import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/change.ts
var MAX_SCANNED_LENGTH = 65536;
var hasEntry = (change) => change.leftOut === null && change.joins === null;
var isListed = (change) => change.leftOut === null;
var isBreakingOrSecurity = ({ breaking, category }) => breaking || category === "security";
var isGuess = ({ evidence }) => ["words", "files", "branch"].includes(evidence);

export {
  MAX_SCANNED_LENGTH,
  hasEntry,
  isListed,
  isBreakingOrSecurity,
  isGuess
};
