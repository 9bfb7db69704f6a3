import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  TIMED_OUT,
  networkCause,
  retryAfterMs
} from "./chunk-7KNTD3AU.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-OYNE7VMD.js";

// src/github/errors.ts
var GitHubError = class extends DraftwrightError {
  kind;
  /** The HTTP status, or 0 when no answer came. */
  status;
  retryAfterMs;
  constructor(message, facts) {
    super(message, { cause: facts.cause });
    this.kind = facts.kind;
    this.status = facts.status;
    this.retryAfterMs = facts.retryAfterMs ?? null;
  }
};
var isTransient = ({ kind }) => kind === "transient" || kind === "tooComplex";
var PERMISSIONS = "The token needs `contents: write`, `pull-requests: read` and `issues: read` under `permissions:`.";
var TRY_LATER = "Run it again when GitHub is back.";
var isHttpFailure = (error) => error instanceof Error && "response" in error && error.response !== void 0;
function requestError(error, isQuery) {
  if (error instanceof GitHubError) return error;
  if (!isHttpFailure(error)) {
    const cause = networkCause(error);
    const kind = isQuery && cause === TIMED_OUT ? "tooComplex" : "transient";
    return new GitHubError(`GitHub could not be reached: ${cause}. ${TRY_LATER}`, {
      kind,
      status: 0,
      cause: error
    });
  }
  const { status, headers } = error.response;
  const message = messageOf(error).replace(/ - https:\S+$/, "").replace(/\s+/g, " ").slice(0, 300);
  const limit = status === 403 || status === 429 ? limitFault(message, status, headers) : null;
  if (limit) return limit;
  const fault = (kind, cure) => new GitHubError(`GitHub answered ${status}: ${message.replace(/\.$/, "")}. ${cure}`.trim(), {
    kind,
    status,
    retryAfterMs: retryAfterMs(headers["retry-after"]),
    cause: error
  });
  if (status >= 500 || status === 408)
    return fault(isQuery && [502, 504].includes(status) ? "tooComplex" : "transient", TRY_LATER);
  if (status === 401) return fault("refused", "Check that the token is right and has not expired.");
  return fault("refused", status === 403 ? PERMISSIONS : "");
}
function queryError(errors, headers) {
  const message = [...new Set(errors.map((error) => error.message))].join(" ").slice(0, 300);
  const has = (pattern) => errors.some((error) => pattern.test(`${error.type ?? ""} ${error.message}`));
  const fault = (kind, cure) => new GitHubError(`GitHub could not answer a query: ${message} ${cure}`.trim(), { kind, status: 200 });
  const limit = has(/RATE_LIMIT|rate limit/) ? limitFault(`rate limit: ${message}`, 200, headers) : null;
  if (limit) return limit;
  if (has(/RESOURCE_LIMITS_EXCEEDED|MAX_NODE_LIMIT|went wrong|time[d ]*out/i))
    return fault("tooComplex", TRY_LATER);
  if (has(/^(?:INTERNAL|SERVICE_UNAVAILABLE)/)) return fault("transient", TRY_LATER);
  return fault("refused", has(/^FORBIDDEN|not accessible/) ? PERMISSIONS : "");
}
function limitFault(message, status, headers) {
  const wait = retryAfterMs(headers["retry-after"]);
  const isSecondary = /secondary rate|abuse/i.test(message);
  const isSpent = String(headers["x-ratelimit-remaining"]) === "0" || /rate limit/i.test(message) && wait === null;
  if (isSpent && !isSecondary) {
    const cure = `It resets ${resetTime(headers)}: run it again then, or use another token.`;
    return new GitHubError(`The token's GitHub rate limit is spent. ${cure}`, { kind: "rateLimited", status });
  }
  if (!isSecondary && wait === null && status !== 429) return null;
  return new GitHubError("GitHub's secondary rate limit did not lift. Run it again in a few minutes.", {
    kind: "throttled",
    status,
    retryAfterMs: wait
  });
}
function resetTime(headers) {
  const reset = new Date(Number(headers["x-ratelimit-reset"]) * 1e3);
  return Number.isNaN(reset.getTime()) ? "within the hour" : `at ${reset.toISOString().replace(".000", "")}`;
}

export {
  GitHubError,
  isTransient,
  requestError,
  queryError,
  resetTime
};
