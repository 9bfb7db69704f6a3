import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-XNWKRMY5.js";
import "./chunk-S2SIRPGZ.js";
import "./chunk-4W644SDK.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";
export {
  connect
};
