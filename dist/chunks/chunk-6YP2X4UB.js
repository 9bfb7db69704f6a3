import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/render/formats/names.ts
var FORMATS = {
  text: { extension: "txt", load: async () => (await import("./text-XGF25EKZ.js")).printText },
  slack: { extension: "txt", load: async () => (await import("./slack-I63T7KMF.js")).printSlack },
  "whats-new": { extension: "json", load: async () => (await import("./whats-new-P4UDGEQ6.js")).printWhatsNew },
  docx: { extension: "docx", load: async () => (await import("./word-5PMXUOKD.js")).printWord }
};
var isFormat = (name) => Object.hasOwn(FORMATS, name);

export {
  FORMATS,
  isFormat
};
