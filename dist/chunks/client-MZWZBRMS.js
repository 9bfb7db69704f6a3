import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-XJY4KNCG.js";
import "./chunk-S2SIRPGZ.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";
export {
  connect
};
