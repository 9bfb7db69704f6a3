import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-EA4FNFGB.js";
import "./chunk-L6L762ZL.js";
import "./chunk-6OY2FHJA.js";
import "./chunk-ZUVCDHLW.js";
import "./chunk-QH745PQJ.js";
import "./chunk-OC6FAL6I.js";
import "./chunk-P355QGY5.js";
import "./chunk-FDSGMXHP.js";
import "./chunk-JOPZNI7Y.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-2WNNYYFO.js";
import "./chunk-MBATZSB6.js";
import "./chunk-HFWPI5SR.js";
import "./chunk-AV52R5RD.js";
import "./chunk-LLJ3USKN.js";
import "./chunk-FJWWYW7J.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-Q6UTFWO7.js";
import "./chunk-WRGCJMXV.js";
import "./chunk-XWFASD3K.js";
import "./chunk-GQEAPKSZ.js";
import "./chunk-4BZ5QFUX.js";
import "./chunk-RLNGDDJH.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-BAXUWB2E.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-M67WK6PY.js";
import "./chunk-KKZ3IS24.js";
import "./chunk-KALKCCHU.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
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
    focus: input("focus"),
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
