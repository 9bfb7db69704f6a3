import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-3YQ2HEJ4.js";
import "./chunk-JGAQVKHW.js";
import "./chunk-RQ6DEG2G.js";
import "./chunk-YHF5G35C.js";
import "./chunk-DUO2JZ7X.js";
import "./chunk-WDWXBOZZ.js";
import "./chunk-X5PZ5JQQ.js";
import "./chunk-T55TT6KE.js";
import "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-TIISJUQV.js";
import "./chunk-4R54OYXR.js";
import "./chunk-63UHSHTU.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-GOX42VLC.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-ESPQQYCA.js";
import "./chunk-63ZHTB4I.js";
import "./chunk-TX5WPSLP.js";
import "./chunk-MFGWYWER.js";
import "./chunk-V2EGBCYO.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
