import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  announce
} from "./chunk-3DMPFUMY.js";
import "./chunk-FSJJAKNZ.js";
import "./chunk-XWYHH2MI.js";
import "./chunk-4R4VYFND.js";
import "./chunk-E7XZPJD4.js";
import "./chunk-BJIKVECW.js";
import "./chunk-CH34QY7G.js";
import "./chunk-C2F7QFBH.js";
import "./chunk-TG332GBS.js";
import "./chunk-WOZNCWBL.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-OZ5A6AGO.js";
import "./chunk-GPXMAKE3.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-3GWMCJY3.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-DFLYCS6R.js";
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
