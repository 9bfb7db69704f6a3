import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-SBGDFMCV.js";
import "./chunk-MNKP6ZG3.js";
import "./chunk-MLL67RVY.js";
import "./chunk-5VQ5NRHJ.js";
import "./chunk-N6RWTEDK.js";
import "./chunk-OBAK53DH.js";
import "./chunk-4PS7ARPK.js";
import "./chunk-YB3674NH.js";
import "./chunk-VX4Z6MKZ.js";
import "./chunk-N4QHVW43.js";
import "./chunk-N72LOG3Z.js";
import "./chunk-XFNKLX2V.js";
import "./chunk-OCYDEG4W.js";
import "./chunk-5VX3MNZ2.js";
import "./chunk-NM223FYW.js";
import "./chunk-OYNE7VMD.js";
import "./chunk-ONPQNOB3.js";
import "./chunk-W6NIRJEA.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MF5AJDBL.js";
import "./chunk-QS5A2C3X.js";
import "./chunk-XDUH6Y22.js";
import "./chunk-K5YHGAM2.js";
import "./chunk-V6ONBSDN.js";
import "./chunk-RD4RSDR4.js";
import "./chunk-JSPDQKM6.js";
import "./chunk-66QW6JZI.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-ETAVVHBR.js";
import "./chunk-HKMGGC2N.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-JWIMU4AK.js";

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
