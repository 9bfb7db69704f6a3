import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  unique
} from "./chunk-XYOVC2WM.js";

// src/pipeline/settings.ts
var variableOf = (name) => `DRAFTWRIGHT_${name.toUpperCase().replaceAll("-", "_")}`;
var settingIn = (env, name) => env[variableOf(name)]?.trim() || void 0;
var TRACKERS = ["jira-url", "jira-email", "jira-token", "linear-key", "linear-url"];
var MODEL = ["editor-url", "editor-model", "editor-key", "editor-protocol"];
var SETTINGS = {
  draft: [...TRACKERS, ...MODEL],
  preview: [...TRACKERS, ...MODEL],
  prepare: TRACKERS,
  announce: [...MODEL, "slack-webhook", "mirror-token"],
  digest: [...TRACKERS, ...MODEL, "slack-webhook"]
};
var ALL_SETTINGS = unique(Object.values(SETTINGS).flat());
function noticeIgnored(reader, ignored, log) {
  if (ignored.length > 0)
    log.notice(`${reader} ignores ${joinWithAnd(ignored.map((name) => `\`${name}\``))}.`);
}
function secretsIn(env) {
  const isOurs = (name) => /^(?:INPUT|DRAFTWRIGHT|GH|GITHUB)_(?:.*[-_])?(?:TOKEN|KEY|WEBHOOK)$/.test(name);
  return Object.entries(env).flatMap(([name, value]) => isOurs(name) && value?.trim() ? value.trim() : []);
}

export {
  variableOf,
  settingIn,
  SETTINGS,
  ALL_SETTINGS,
  noticeIgnored,
  secretsIn
};
