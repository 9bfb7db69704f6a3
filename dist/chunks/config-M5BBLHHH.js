import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-H3C3ALCO.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-JWIMU4AK.js";
export {
  defaultConfig
};
