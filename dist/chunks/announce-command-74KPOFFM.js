import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-CJ3E7BLX.js";
import "./chunk-MNKP6ZG3.js";
import "./chunk-PDE4DAXW.js";
import "./chunk-SSNHDC46.js";
import "./chunk-ORXBTCK2.js";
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

// src/cli/announce-command.ts
var command = {
  arguments: "TAG",
  maxPositionals: 1,
  shared: ["directory", "config"],
  options: {
    "discussion-category": { value: "NAME", description: "Open a Discussion in this category" },
    "mirror-repository": { value: "OWNER/NAME", description: "Open a locked issue with the notes there" },
    "dry-run": { description: "Say what would be done, and send nothing" }
  },
  async run({ positionals: [version], option, flag, openProject }) {
    if (!version) throw new UsageError("Name the published release, as in: draftwright announce v1.2.0");
    const { status, slack, steps, discussionUrl, issueUrl } = await announce(await openProject(), {
      version,
      discussionCategory: option("discussion-category"),
      mirrorRepository: option("mirror-repository"),
      dryRun: flag("dry-run")
    });
    const pages = [discussionUrl, issueUrl].filter((url) => url !== null);
    const plan = steps.map((step) => `Would ${step}.`);
    const lines = { previewed: [slack, "", ...plan], skipped: [slack], created: pages, unchanged: pages }[status];
    return lines.map((line) => `${line}
`).join("");
  }
};
export {
  command
};
