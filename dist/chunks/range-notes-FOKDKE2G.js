import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
} from "./chunk-ONPQNOB3.js";
import "./chunk-W6NIRJEA.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-XDUH6Y22.js";
import "./chunk-K5YHGAM2.js";
import "./chunk-V6ONBSDN.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-66QW6JZI.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-JWIMU4AK.js";
export {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
};
