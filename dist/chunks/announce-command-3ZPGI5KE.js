import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-STWNFCHG.js";
import "./chunk-2UOKBGNM.js";
import "./chunk-JXGZGUBM.js";
import "./chunk-KSBAPER6.js";
import "./chunk-2WNXBKY3.js";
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
