import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  formatBody,
  printExplanation,
  printManifest
} from "./chunk-SFIF7ZNG.js";
import {
  FORMATS
} from "./chunk-BE4Y5CAB.js";
import "./chunk-MXZUG6X6.js";
import "./chunk-O7XGB274.js";
import "./chunk-X5PZ5JQQ.js";
import "./chunk-BRVV7MAK.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-63ZHTB4I.js";
import {
  printLink
} from "./chunk-TX5WPSLP.js";
import {
  printTitle
} from "./chunk-MFGWYWER.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/action/draft-report.ts
var MOST_ROWS = 400;
var OUTCOMES = {
  created: "The draft was created.",
  updated: "The draft was updated.",
  unchanged: "The draft was up to date.",
  skipped: "Nothing was written.",
  previewed: "This was a dry run, so nothing was written."
};
function draftSummary(drafted) {
  const { notes, saved, refusal } = drafted;
  const outcome = [
    OUTCOMES[saved.status],
    refusal && printTitle(refusal.message),
    saved.release && printLink("Open the release", saved.release.url)
  ];
  return [
    `# ${printTitle(notes.release.tag)}`,
    outcome.filter(Boolean).join(" "),
    "---",
    saved.body,
    "---",
    "## Before you publish",
    printExplanation({ ...drafted, added: saved.added, links: "full", mostRows: MOST_ROWS })
  ].join("\n\n");
}
async function draftOutputs({ notes, whole, saved }, format, { saveFile }) {
  const { release } = notes;
  const formatted = format && saveFile(`notes.${FORMATS[format].extension}`, await formatBody(format, saved.body, release));
  return {
    status: saved.status,
    tag: release.tag,
    "previous-tag": release.previousTag ?? "",
    bump: release.bump,
    "next-version": release.nextVersion,
    body: saved.body,
    "notes-file": saveFile("notes.md", `${whole}
`),
    "manifest-file": saveFile("manifest.json", printManifest(release)),
    "formatted-file": formatted ?? "",
    "release-id": String(saved.release?.id ?? ""),
    "release-url": saved.release?.url ?? "",
    "upload-url": saved.release?.uploadUrl ?? ""
  };
}
export {
  draftOutputs,
  draftSummary
};
