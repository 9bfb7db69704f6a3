import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-ZZQF5TQC.js";
import "./chunk-PZAKVC47.js";
import "./chunk-GG5H7OYG.js";
import "./chunk-MCRIGQ7L.js";
import "./chunk-UQZU3DCO.js";
import "./chunk-M7FCBHCK.js";
import "./chunk-WHI47XQW.js";
import "./chunk-SOGKHPT6.js";
import "./chunk-W6UCO7F4.js";
import "./chunk-P57LXLSL.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-DGIBBNLE.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-J3HWUOMH.js";
import "./chunk-JJVBSIQ2.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-OEGROSDA.js";
import "./chunk-YE4HQUG5.js";
import "./chunk-YQZW5RFV.js";
import "./chunk-7IJ3WWL5.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-6F25GUOE.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-MWSVWPY4.js";
import "./chunk-YEVGGRGR.js";
import "./chunk-66QW6JZI.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-5EKIQQTW.js";

// src/action/digest-command.ts
var run = async ({ project, input, flag, lines, saveFile }) => {
  const own = fullName(project.github.repository);
  const names = lines("repositories");
  const wanted = (names.length > 0 ? names : [own]).map((name) => ({
    name,
    open: async () => name.toLowerCase() === own.toLowerCase() ? project : project.openOther(name)
  }));
  const { markdown, text, extension, posted } = await digest(wanted, {
    since: input("since"),
    until: input("until"),
    timeZone: input("time-zone"),
    format: input("format"),
    groupBy: input("group-by"),
    dryRun: flag("dry-run")
  });
  return {
    outputs: {
      status: posted ? "created" : "previewed",
      body: text,
      "notes-file": saveFile("digest.md", `${markdown}
`),
      "formatted-file": saveFile(`digest.${extension}`, `${text}
`)
    },
    summary: markdown
  };
};
export {
  run
};
