import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-CR6TLFAL.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-63UHSHTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-JWIMU4AK.js";
export {
  defaultConfig
};
