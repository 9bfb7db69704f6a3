import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-II7CVHVJ.js";
import "./chunk-FSJJAKNZ.js";
import "./chunk-IE2X3CUV.js";
import "./chunk-2V2TFSHP.js";
import "./chunk-GYZM4WOU.js";
import "./chunk-XZEPSX22.js";
import "./chunk-NHV7O3DE.js";
import "./chunk-BQFOGJHQ.js";
import "./chunk-DPLXLPY7.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-GC7K4CML.js";
import "./chunk-2WNNYYFO.js";
import "./chunk-CH34QY7G.js";
import "./chunk-CMN5YZZL.js";
import "./chunk-TG332GBS.js";
import "./chunk-WOZNCWBL.js";
import "./chunk-A5UY67JC.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-OZ5A6AGO.js";
import "./chunk-IDYZTQCU.js";
import "./chunk-XWFASD3K.js";
import "./chunk-AV732GBB.js";
import "./chunk-GPXMAKE3.js";
import "./chunk-RLNGDDJH.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-5RI33DO7.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-XAO6DZGA.js";
import "./chunk-O5HMZSVX.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import "./chunk-3GWMCJY3.js";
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
