import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  digest
} from "./chunk-EWECVXQS.js";
import "./chunk-2AVZRDIF.js";
import "./chunk-B5Y2KOVX.js";
import "./chunk-WXG6SB4Y.js";
import "./chunk-MT65IRLN.js";
import "./chunk-OBAK53DH.js";
import "./chunk-ERFRWUH5.js";
import "./chunk-WACDDSUW.js";
import "./chunk-7U7FZCD6.js";
import "./chunk-EF6QTEJ2.js";
import "./chunk-MWTQCWNU.js";
import "./chunk-MR4H5MLM.js";
import "./chunk-Z6RKS6YO.js";
import "./chunk-63UHSHTU.js";
import "./chunk-TLHXDM6C.js";
import "./chunk-47E7MXWS.js";
import "./chunk-UQ2XEOJF.js";
import "./chunk-ZO5ZDSUP.js";
import "./chunk-CVHSDVQO.js";
import "./chunk-X2FCUBHW.js";
import "./chunk-MVGNYMR2.js";
import "./chunk-TXAVJRDD.js";
import "./chunk-JHVQQNLN.js";
import "./chunk-UIXWPX57.js";
import "./chunk-QEGKIHXU.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-OOS4GEWQ.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-TUU6S4MP.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-YZMZRONB.js";
import "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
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
