import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-PZ2E3ULS.js";
import "./chunk-2AVZRDIF.js";
import "./chunk-ORCZSB2Q.js";
import "./chunk-J7JBJIWU.js";
import "./chunk-UWRG3S6O.js";
import "./chunk-IIYE4RMK.js";
import "./chunk-MTF6IQU7.js";
import "./chunk-EF6QTEJ2.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-MR4H5MLM.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-QEGKIHXU.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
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
