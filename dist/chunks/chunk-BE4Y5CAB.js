import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/render/formats/names.ts
var FORMATS = {
  text: { extension: "txt", load: async () => (await import("./text-IBD7BP3D.js")).printText },
  slack: { extension: "txt", load: async () => (await import("./slack-EDC3FYFB.js")).printSlack },
  "whats-new": { extension: "json", load: async () => (await import("./whats-new-HDVCZD6U.js")).printWhatsNew },
  docx: { extension: "docx", load: async () => (await import("./word-EJWGAF7R.js")).printWord }
};
var isFormat = (name) => Object.hasOwn(FORMATS, name);

export {
  FORMATS,
  isFormat
};
