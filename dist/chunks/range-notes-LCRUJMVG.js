import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
} from "./chunk-J3HWUOMH.js";
import "./chunk-JJVBSIQ2.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-OEGROSDA.js";
import "./chunk-YE4HQUG5.js";
import "./chunk-YQZW5RFV.js";
import "./chunk-7IJ3WWL5.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-6F25GUOE.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-5EKIQQTW.js";
export {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
};
