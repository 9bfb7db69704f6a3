import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
} from "./chunk-XUDNKWI4.js";
import "./chunk-VCRQSOOT.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-5EKIQQTW.js";
export {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
};
