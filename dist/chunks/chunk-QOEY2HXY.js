import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/render/formats/names.ts
var FORMATS = {
  text: { extension: "txt", load: async () => (await import("./text-OHVOGSXT.js")).printText },
  slack: { extension: "txt", load: async () => (await import("./slack-ISYRRTOF.js")).printSlack },
  "whats-new": { extension: "json", load: async () => (await import("./whats-new-FJ3EQJKO.js")).printWhatsNew },
  docx: { extension: "docx", load: async () => (await import("./word-DMYWZCBE.js")).printWord }
};
var isFormat = (name) => Object.hasOwn(FORMATS, name);

export {
  FORMATS,
  isFormat
};
