import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-3KYBVFEN.js";
import "./chunk-S2SIRPGZ.js";
import "./chunk-QZMELB7D.js";
import "./chunk-DLWKBKWI.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";
export {
  connect
};
