import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  UnreachableError,
  requestJson
} from "./chunk-MZXIGHKN.js";
import {
  backoffMs,
  retryAfterMs
} from "./chunk-7KNTD3AU.js";
import {
  DraftwrightError,
  UsageError
} from "./chunk-OYNE7VMD.js";

// src/extras/announce/webhook.ts
import { setTimeout as sleep } from "node:timers/promises";
var TRIES = 3;
var LONGEST_WAIT_MS = 6e4;
var NEW_WEBHOOK = "Make a new webhook in Slack, and put its address in `slack-webhook`.";
var CURES = {
  400: "Slack could not read the message. Check that `slack-webhook` is an incoming webhook.",
  403: "Ask the workspace's admin whether this webhook may post to its channel.",
  410: `Its channel is archived. ${NEW_WEBHOOK}`,
  429: "Run it again in a few minutes."
};
function slackPoster(address, log) {
  if (address === void 0) return null;
  if (!/^https?:\/\/\S+$/i.test(address) || !URL.canParse(address))
    throw new UsageError("`slack-webhook` is no web address. It should start with https://hooks.slack.com/.");
  return async (mrkdwn) => {
    await post(address, mrkdwn);
    log.info("Posted to Slack.");
  };
}
async function post(address, text) {
  for (let tries = 1; ; tries++) {
    const answer = await sendOnce(address, text);
    if (answer.status < 300) return;
    if (answer.status >= 500 || answer.status === 408) throw fateUnknown(`Slack answered ${describe(answer)}`);
    const wait = retryAfterMs(answer.headers.get("retry-after")) ?? backoffMs(tries);
    if (answer.status !== 429 || tries === TRIES || wait > LONGEST_WAIT_MS) {
      const cure = CURES[answer.status] ?? NEW_WEBHOOK;
      throw new DraftwrightError(
        `Slack refused the message with ${describe(answer)}, so nothing was posted. ${cure}`
      );
    }
    await sleep(wait);
  }
}
async function sendOnce(address, text) {
  try {
    return await requestJson(address, { body: { text, unfurl_links: false }, tries: 1 });
  } catch (error) {
    throw error instanceof UnreachableError ? fateUnknown("No answer came from Slack") : error;
  }
}
var describe = ({ status, text }) => /^[a-z_]{1,50}$/.test(text.trim()) ? `${status} ${text.trim()}` : String(status);
var fateUnknown = (cause) => new DraftwrightError(
  `${cause}. The message may have been posted, so it was not sent again. Look at the channel before you run this again.`
);

export {
  slackPoster
};
