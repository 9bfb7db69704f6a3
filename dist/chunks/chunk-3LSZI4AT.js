import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  PROXY_LOGIN,
  lastingNetworkCause,
  networkCause,
  retryAfterMs
} from "./chunk-U7VCBVIY.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-NWKKIXTS.js";

// src/github/errors.ts
var GitHubError = class _GitHubError extends DraftwrightError {
  manualEntry = "troubleshooting.md#github-refuses-or-does-not-answer";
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
  /** The same failure, once a small request has shown that GitHub is up. */
  asTooComplex() {
    const message = `${this.message.replace(TRY_LATER, "").trim()} GitHub answers other requests, so this one seems too heavy for it.`;
    return new _GitHubError(message, { kind: "tooComplex", status: this.status, cause: this });
  }
  /** The same failure, once it is clear that asking for less would not help. */
  asOutage() {
    return new _GitHubError(this.message, {
      kind: "transient",
      status: this.status,
      retryAfterMs: this.retryAfterMs,
      cause: this
    });
  }
};
var isTooComplex = (error) => error instanceof GitHubError && error.kind === "tooComplex";
async function ifTooComplex(request, otherwise) {
  try {
    return await request;
  } catch (error) {
    if (!isTooComplex(error)) throw error;
    return otherwise(error);
  }
}
var isTransient = ({ kind }) => kind === "transient" || kind === "tooComplex";
var PERMISSIONS = "The token needs `contents: write`, `pull-requests: read` and `issues: read` under `permissions:`.";
var DIFF_TOO_LARGE = /diff is (?:taking too long|too large)|not_available|too_large/;
var TRY_LATER = "Run it again when GitHub is back.";
var isHttpFailure = (error) => error instanceof Error && "response" in error && error.response !== void 0;
var brokenAnswer = () => new GitHubError(
  "GitHub's answer was not JSON. Check the address of the API and any proxy, and run it again.",
  { kind: "transient", status: 200 }
);
function requestError(error) {
  if (error instanceof Error && error.cause instanceof GitHubError) return error.cause;
  if (!isHttpFailure(error)) {
    const lasting = lastingNetworkCause(error);
    const message2 = `GitHub could not be reached: ${lasting ?? `${networkCause(error)}. ${TRY_LATER}`}`;
    return new GitHubError(message2, { kind: lasting ? "refused" : "transient", status: 0, cause: error });
  }
  const { status, headers } = error.response;
  const message = messageOf(error).replace(/ - https:\S+$/, "").replace(/\s+/g, " ").slice(0, 300);
  const limit = status === 403 || status === 429 ? limitError(message, status, headers) : null;
  if (limit) return limit;
  const failure = (kind, hint) => new GitHubError(`GitHub answered ${status}: ${message.replace(/\.$/, "")}. ${hint}`.trim(), {
    kind,
    status,
    retryAfterMs: retryAfterMs(headers["retry-after"]),
    cause: error
  });
  if (status === 407)
    return new GitHubError(`GitHub could not be reached: ${PROXY_LOGIN}`, { kind: "refused", status });
  if (DIFF_TOO_LARGE.test(message)) return failure("tooComplex", "");
  if (status >= 500 || status === 408) return failure("transient", TRY_LATER);
  if (status === 401) return failure("refused", "Check that the token is right and has not expired.");
  return failure("refused", status === 403 ? PERMISSIONS : "");
}
function queryError(errors, headers) {
  const message = [...new Set(errors.map((error) => error.message))].join(" ").slice(0, 300);
  const has = (pattern) => errors.some((error) => pattern.test(`${error.type ?? ""} ${error.message}`));
  const failure = (kind, hint) => new GitHubError(`GitHub could not answer a query: ${message} ${hint}`.trim(), { kind, status: 200 });
  const limit = has(/RATE_LIMIT|rate limit/) ? limitError(`rate limit: ${message}`, 200, headers) : null;
  if (limit) return limit;
  if (has(/RESOURCE_LIMITS_EXCEEDED|MAX_NODE_LIMIT|went wrong|time[d ]*out/i))
    return failure("tooComplex", TRY_LATER);
  if (has(/^(?:INTERNAL|SERVICE_UNAVAILABLE)/)) return failure("transient", TRY_LATER);
  return failure("refused", has(/^FORBIDDEN|not accessible/) ? PERMISSIONS : "");
}
function limitError(message, status, headers) {
  const wait = retryAfterMs(headers["retry-after"]);
  const isSecondary = /secondary rate|abuse/i.test(message);
  const isUsedUp = String(headers["x-ratelimit-remaining"]) === "0" || /rate limit/i.test(message) && wait === null;
  if (isUsedUp && !isSecondary) {
    const hint = `It resets ${resetTime(headers)}: run it again then, or use another token.`;
    return new GitHubError(`The token's GitHub rate limit is used up. ${hint}`, {
      kind: "rateLimited",
      status
    });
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
  isTooComplex,
  ifTooComplex,
  isTransient,
  brokenAnswer,
  requestError,
  queryError,
  resetTime
};
