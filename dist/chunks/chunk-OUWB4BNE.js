import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  UnreachableError,
  requestJson
} from "./chunk-7JCLDIIT.js";
import {
  DraftwrightError,
  UsageError
} from "./chunk-NWKKIXTS.js";

// src/extras/announce/webhook.ts
var TRIES = 3;
var NEW_WEBHOOK = "Make a new webhook in Slack, and put its address in `slack-webhook`.";
var HINTS = {
  invalid_token: `The webhook was revoked, or its address is incomplete. ${NEW_WEBHOOK}`,
  400: "Slack could not read the message. Check that `slack-webhook` is an incoming webhook.",
  403: "Ask the workspace's admin whether this webhook may post to its channel.",
  410: `Its channel is archived. ${NEW_WEBHOOK}`,
  429: "Run it again in a few minutes."
};
function slackPoster(address, log) {
  if (address === void 0) return null;
  if (!/^https?:\/\/\S+$/i.test(address) || !URL.canParse(address))
    throw new UsageError(
      "`slack-webhook` is not a web address. It should start with https://hooks.slack.com/."
    );
  return async (mrkdwn) => {
    await post(address, mrkdwn);
    log.info("Posted to Slack.");
  };
}
async function post(address, text) {
  const answer = await requestJson(address, {
    body: { text, unfurl_links: false },
    tries: TRIES,
    once: true,
    // Only a 429 says both that nothing was posted and that another try may succeed.
    shouldRetry: ({ status }) => status === 429
  }).catch((error) => {
    throw error instanceof UnreachableError ? unconfirmed("No answer came from Slack") : error;
  });
  if (answer.status < 300) return;
  if (answer.status >= 500 || answer.status === 408) throw unconfirmed(`Slack answered ${describe(answer)}`);
  const hint = HINTS[wordIn(answer)] ?? HINTS[answer.status] ?? NEW_WEBHOOK;
  throw new DraftwrightError(
    `Slack refused the message with ${describe(answer)}, so nothing was posted. ${hint}`
  );
}
var wordIn = ({ text }) => /^[a-z_]{1,50}$/.exec(text.trim())?.[0] ?? "";
var describe = (answer) => `${answer.status} ${wordIn(answer)}`.trim();
var unconfirmed = (cause) => new DraftwrightError(
  `${cause}. The message may have been posted, so it was not sent again. Look at the channel before you run this again.`
);

export {
  slackPoster
};
