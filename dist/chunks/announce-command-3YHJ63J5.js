import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-7GGI2ZP4.js";
import "./chunk-5N5XPA3N.js";
import "./chunk-KYLLCTFE.js";
import "./chunk-J2ZCOMZ3.js";
import {
  prefixLines
} from "./chunk-WXRFYVSE.js";
import "./chunk-E7GU4ZRT.js";
import "./chunk-WNKRZHOX.js";
import "./chunk-NJHPIZRZ.js";
import "./chunk-Q4YTBM4S.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-4W644SDK.js";
import "./chunk-MZXIGHKN.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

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
