import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  connect
} from "./chunk-O2VAESNF.js";
import "./chunk-S2SIRPGZ.js";
import "./chunk-SOGKHPT6.js";
import "./chunk-DGIBBNLE.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";
export {
  connect
};
