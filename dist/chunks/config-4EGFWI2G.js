import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-ZPBKP5TB.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";
export {
  defaultConfig
};
