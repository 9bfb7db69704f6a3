import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  TIMED_OUT,
  backoffMs,
  lastingNetworkCause,
  networkCause,
  retryAfterMs,
  send
} from "./chunk-U7VCBVIY.js";
import {
  DraftwrightError
} from "./chunk-NWKKIXTS.js";

// src/net/request.ts
import { setTimeout as sleep } from "node:timers/promises";
var UnreachableError = class extends DraftwrightError {
};
var LONGEST_WAIT_MS = 6e4;
var isTransientAnswer = ({ status }) => status >= 500 || [408, 409, 429].includes(status);
async function requestJson(url, request = {}) {
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    throw new DraftwrightError("An address is not valid. It must start with https:// or http://.");
  for (let tries = 1; ; tries++) {
    const isLast = tries >= (request.tries ?? 4);
    let wait = backoffMs(tries);
    try {
      const answer = await sendJson(url, request);
      wait = retryAfterMs(answer.headers.get("retry-after")) ?? wait;
      if (isLast || !(request.shouldRetry ?? isTransientAnswer)(answer) || wait > LONGEST_WAIT_MS)
        return answer;
    } catch (error) {
      const cause = networkCause(error);
      const lasting = lastingNetworkCause(error);
      if (lasting)
        throw new DraftwrightError(`${new URL(url).host} could not be reached: ${lasting}`, { cause: error });
      if (isLast || request.once || cause === TIMED_OUT) {
        throw new UnreachableError(`${new URL(url).host} could not be reached: ${cause}.`, { cause: error });
      }
    }
    await sleep(wait);
  }
}
function sendJson(url, { method, headers, body, timeoutMs = 15e3 }) {
  return send(url, {
    method: method ?? (body === void 0 ? "GET" : "POST"),
    headers: {
      accept: "application/json",
      "content-type": "application/json",
      "user-agent": "draftwright",
      ...headers
    },
    body: body === void 0 ? void 0 : JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs)
  });
}

export {
  UnreachableError,
  isTransientAnswer,
  requestJson
};
