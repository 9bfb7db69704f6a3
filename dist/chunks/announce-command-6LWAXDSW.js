import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-GWFQUN24.js";
import "./chunk-OUWB4BNE.js";
import "./chunk-NVY3RJNS.js";
import "./chunk-ADHDYGO7.js";
import "./chunk-2KJWNDHN.js";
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

// src/cli/announce-command.ts
var command = {
  arguments: "TAG",
  maxPositionals: 1,
  shared: ["directory", "config"],
  options: {
    "discussion-category": { value: "NAME", description: "Open a Discussion in this category" },
    "mirror-repository": { value: "OWNER/NAME", description: "Open a locked issue with the notes there" },
    "mirror-label": { value: "NAME", description: "Give that issue a label. May be repeated." },
    "dry-run": { description: "Say what would be done, and send nothing" }
  },
  async run({ positionals: [version], option, options, flag, openProject }) {
    if (!version) throw new UsageError("Name the published release, as in: draftwright announce v1.2.0");
    const { status, slack, steps, discussionUrl, issueUrl } = await announce(await openProject(), {
      version,
      discussionCategory: option("discussion-category"),
      mirrorRepository: option("mirror-repository"),
      mirrorLabels: options("mirror-label"),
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
