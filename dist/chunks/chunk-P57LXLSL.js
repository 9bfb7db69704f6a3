import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  TIMED_OUT,
  backoffMs,
  fetchThroughProxy,
  networkCause,
  retryAfterMs
} from "./chunk-DGIBBNLE.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

// src/net/request.ts
import { setTimeout as sleep } from "node:timers/promises";
var UnreachableError = class extends DraftwrightError {
};
var LONGEST_WAIT_MS = 6e4;
var isPassing = (status) => status >= 500 || [408, 409, 429].includes(status);
async function requestJson(url, request = {}) {
  if (!URL.canParse(url))
    throw new DraftwrightError("An address is not valid. It must start with https:// or http://.");
  for (let tries = 1; ; tries++) {
    const isLast = tries >= (request.tries ?? 4);
    let wait = backoffMs(tries);
    try {
      const answer = await send(url, request);
      wait = retryAfterMs(answer.headers.get("retry-after")) ?? wait;
      if (isLast || !isPassing(answer.status) || wait > LONGEST_WAIT_MS) return answer;
    } catch (error) {
      const cause = networkCause(error);
      if (isLast || cause === TIMED_OUT) {
        throw new UnreachableError(`${new URL(url).host} could not be reached: ${cause}.`, { cause: error });
      }
    }
    await sleep(wait);
  }
}
async function send(url, { method, headers, body, timeoutMs = 15e3 }) {
  const response = await fetchThroughProxy(url, {
    method: method ?? (body === void 0 ? "GET" : "POST"),
    headers: {
      accept: "application/json",
      "content-type": "application/json",
      "user-agent": "draftwright",
      ...headers
    },
    body: body === void 0 ? null : JSON.stringify(body),
    // A redirect would carry the credentials to a host that nobody named.
    redirect: "manual",
    signal: AbortSignal.timeout(timeoutMs)
  });
  const text = await response.text();
  return { status: response.status, headers: response.headers, text, json: parseJson(text) };
}
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}

export {
  UnreachableError,
  requestJson
};
