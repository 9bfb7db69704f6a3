import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
} from "./chunk-IIYE4RMK.js";
import "./chunk-MTF6IQU7.js";
import "./chunk-QEGKIHXU.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-OYNE7VMD.js";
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
