import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/render/formats/names.ts
var FORMATS = {
  text: { extension: "txt", load: async () => (await import("./text-4DQESBNC.js")).printText },
  slack: { extension: "txt", load: async () => (await import("./slack-AUSVTISX.js")).printSlack },
  "whats-new": { extension: "json", load: async () => (await import("./whats-new-VL64RR77.js")).printWhatsNew },
  docx: { extension: "docx", load: async () => (await import("./word-FM4ATXPU.js")).printWord }
};
var isFormat = (name) => Object.hasOwn(FORMATS, name);

export {
  FORMATS,
  isFormat
};
