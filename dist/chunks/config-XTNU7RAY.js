import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-L37KOC5E.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-XAO6DZGA.js";
import "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";
export {
  defaultConfig
};
