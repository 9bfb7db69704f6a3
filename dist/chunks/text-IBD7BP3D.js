import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  prefixLines,
  printAll,
  printList,
  printTable,
  printText,
  printWith,
  wordsOf
} from "./chunk-TOXPQ4RA.js";
import "./chunk-TOTEE6W5.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-OYNE7VMD.js";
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
