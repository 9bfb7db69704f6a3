import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-GWFQUN24.js";
import "./chunk-OUWB4BNE.js";
import "./chunk-NVY3RJNS.js";
import "./chunk-ADHDYGO7.js";
import {
  prefixLines
} from "./chunk-2KJWNDHN.js";
import "./chunk-HE2WKDTU.js";
import "./chunk-4UGTFRNH.js";
import "./chunk-3LSZI4AT.js";
import "./chunk-7JCLDIIT.js";
import "./chunk-U7VCBVIY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import "./chunk-JOV3ZQAA.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-E4OZSARA.js";
import "./chunk-I7DVRZGE.js";
import "./chunk-OLEKMIVZ.js";
import "./chunk-KN7LHZTU.js";
import {
  UsageError
} from "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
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
