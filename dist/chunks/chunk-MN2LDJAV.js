import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/model/category.ts
var CATEGORIES = [
  "security",
  "feature",
  "fix",
  "performance",
  "deprecation",
  "docs",
  "dependencies",
  "chore"
];
var EVIDENCE = [
  "config",
  "note",
  "label",
  "checkbox",
  "prefix",
  "issue",
  "files",
  "branch",
  "words",
  "editor"
];
var isMaintenance = (category) => category === "docs" || category === "dependencies" || category === "chore";

export {
  CATEGORIES,
  EVIDENCE,
  isMaintenance
};
