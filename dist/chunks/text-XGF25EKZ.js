import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
} from "./chunk-6X6Z2FRY.js";
import "./chunk-UNSB5YPF.js";
import "./chunk-GSFEOGCP.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-RD4RSDR4.js";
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
