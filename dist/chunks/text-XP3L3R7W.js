import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
} from "./chunk-2WNXBKY3.js";
import "./chunk-W3EPPFFZ.js";
import "./chunk-MBATZSB6.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-M67WK6PY.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";
export {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
};
