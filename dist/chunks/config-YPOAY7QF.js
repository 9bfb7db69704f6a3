import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-G2ZV6AKL.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-OJ7G7INB.js";
import "./chunk-G6BYIA6S.js";
import "./chunk-63UHSHTU.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";
export {
  defaultConfig
};
