import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-STWNFCHG.js";
import "./chunk-2UOKBGNM.js";
import "./chunk-JXGZGUBM.js";
import "./chunk-KSBAPER6.js";
import {
  prefixLines
} from "./chunk-2WNXBKY3.js";
import "./chunk-W3EPPFFZ.js";
import "./chunk-MBATZSB6.js";
import "./chunk-COYKKQKB.js";
import "./chunk-ZMXYCZ5B.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-EOAHHFMF.js";
import "./chunk-7YYPL56M.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-M67WK6PY.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-JWIMU4AK.js";

// src/action/announce-command.ts
var run = async ({ project, event, input, flag, lines, saveFile }) => {
  const version = input("version") ?? event.payload.release?.tag_name ?? /^refs\/tags\/(.+)/.exec(event.ref)?.[1];
  if (!version) {
    throw new UsageError(
      `This ${event.name} event names no release to announce. Run on \`release: published\`, or set \`version\` to a tag.`
    );
  }
  const { release, status, slack, copy, discussionUrl, issueUrl, steps } = await announce(project, {
    version,
    discussionCategory: input("discussion-category"),
    mirrorRepository: input("mirror-repository"),
    mirrorLabels: lines("mirror-labels"),
    dryRun: flag("dry-run")
  });
  const box = status === "previewed" ? "[ ]" : "[x]";
  const pages = [discussionUrl, issueUrl].filter((url) => url !== null);
  return {
    outputs: {
      status,
      tag: release.tag,
      body: release.body,
      "release-id": String(release.id),
      "release-url": release.url,
      "formatted-file": saveFile("slack.txt", `${slack}
`),
      "discussion-url": discussionUrl ?? "",
      "issue-url": issueUrl ?? ""
    },
    ...status === "skipped" && {
      notice: "No place to announce it is set. The Slack message is in `formatted-file`."
    },
    summary: [
      status === "previewed" ? "## Announcement (dry run)" : "## Announcement",
      steps.map((step) => `- ${box} ${step}`).join("\n") || "There was nothing to send.",
      ...pages,
      "### The Slack message",
      prefixLines(slack, "    "),
      "### The notes",
      copy.body
    ].join("\n\n")
  };
};
export {
  run
};
