import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  escapeSlack,
  oneLine,
  printSlack,
  slackLink,
  toMrkdwn
} from "./chunk-3Q3VCMES.js";
import "./chunk-XUDNKWI4.js";
import "./chunk-VCRQSOOT.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-5EKIQQTW.js";
export {
  escapeSlack,
  oneLine,
  printSlack,
  slackLink,
  toMrkdwn
};
