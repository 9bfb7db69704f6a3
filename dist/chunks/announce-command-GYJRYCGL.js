import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-7GGI2ZP4.js";
import "./chunk-5N5XPA3N.js";
import "./chunk-KYLLCTFE.js";
import "./chunk-J2ZCOMZ3.js";
import "./chunk-WXRFYVSE.js";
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
