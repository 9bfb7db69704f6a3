import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-CJ3E7BLX.js";
import "./chunk-MNKP6ZG3.js";
import "./chunk-PDE4DAXW.js";
import "./chunk-SSNHDC46.js";
import {
  prefixLines
} from "./chunk-ORXBTCK2.js";
import "./chunk-W6SUCOV2.js";
import "./chunk-N4QHVW43.js";
import "./chunk-N72LOG3Z.js";
import "./chunk-5VX3MNZ2.js";
import "./chunk-NM223FYW.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-V6ONBSDN.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-66QW6JZI.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-JWIMU4AK.js";

// src/action/announce-command.ts
var run = async ({ project, event, input, flag, saveFile }) => {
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
