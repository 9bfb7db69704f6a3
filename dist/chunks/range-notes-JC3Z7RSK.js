import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
} from "./chunk-QZBUV7BS.js";
import "./chunk-5ZJXEIF5.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-JHVQQNLN.js";
import "./chunk-UIXWPX57.js";
import "./chunk-QEGKIHXU.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-JWIMU4AK.js";
export {
  entriesOf,
  entryPrinter,
  linkerOf,
  rangeNotes
};
