import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  defaultConfig
} from "./chunk-ECVBKK5I.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";
export {
  defaultConfig
};
