import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-NAUBVN7T.js";
import "./chunk-JGAQVKHW.js";
import "./chunk-3VGQSI4L.js";
import "./chunk-AL2EIRJG.js";
import "./chunk-BB7RBKGS.js";
import "./chunk-TOXPQ4RA.js";
import "./chunk-TOTEE6W5.js";
import "./chunk-SOO2HIXH.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-TIISJUQV.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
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
