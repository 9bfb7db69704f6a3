import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  escapeSlack,
  oneLine,
  printSlack,
  slackLink,
  toMrkdwn
} from "./chunk-XWYHH2MI.js";
import "./chunk-E7XZPJD4.js";
import "./chunk-BJIKVECW.js";
import "./chunk-CH34QY7G.js";
import "./chunk-WOZNCWBL.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-3GWMCJY3.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";
export {
  escapeSlack,
  oneLine,
  printSlack,
  slackLink,
  toMrkdwn
};
