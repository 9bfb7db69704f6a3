import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  FORMATS,
  formatNotes,
  isFormat,
  printExplanation,
  printManifest,
  writeNotes
} from "./chunk-JDWKFH7V.js";
import {
  chooseRange,
  collectRelease,
  prefetchCheckFacts,
  prefetchForRequest,
  renderDocument,
  runChecks
} from "./chunk-TY6GGUSQ.js";
import {
  isMoving,
  readFamilies,
  tagMeantBy
} from "./chunk-MS7BYFSJ.js";
import "./chunk-PYN5Q5QQ.js";
import "./chunk-I3AW6QNP.js";
import "./chunk-YYUOWF5B.js";
import {
  printDocument
} from "./chunk-6WUWGSXD.js";
import "./chunk-F6IETZNG.js";
import {
  parseTag
} from "./chunk-X2FCUBHW.js";
import "./chunk-CGRC5RRD.js";
import "./chunk-ADCDSHNP.js";
import "./chunk-EPSXAQV5.js";
import {
  UnknownRevisionError
} from "./chunk-7TLVP5VG.js";
import "./chunk-Q4YTBM4S.js";
import "./chunk-2PJXP2MC.js";
import "./chunk-AGV4B2L6.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import {
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import "./chunk-4W644SDK.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-HHLY2HOF.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-5RI33DO7.js";
import "./chunk-MN2LDJAV.js";
import "./chunk-63UHSHTU.js";
import "./chunk-7KNTD3AU.js";
import "./chunk-4TRAUINY.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-W32ZSDJ7.js";
import "./chunk-L5VM43NE.js";
import "./chunk-LPTPR6YV.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-5EKIQQTW.js";

// src/commands/preview.ts
async function preview(project, request) {
  const ends = await readRange(project, request.range ?? "");
  prefetchForRequest(project, ends);
  const range = await chooseRange(project, { ...ends, paths: request.paths });
  const checkFacts = request.withChecks ? prefetchCheckFacts(project, range) : null;
  const release = await collectRelease(project, range);
  const written = await writeNotes(project, release);
  const verdicts = checkFacts && await runChecks(project, release, await checkFacts, null);
  return { ...written, verdicts };
}
async function readRange({ history }, text) {
  const ends = text.split(/\.{2,3}/);
  if (ends.length > 2) throw new UsageError(`"${text}" is no range. Write it as FROM..TO.`);
  const previous = ends.length === 2 && ends[0] ? ends[0] : void 0;
  const to = ends.at(-1) ?? "";
  if (to === "" || to === "HEAD") return { previous, rolling: true };
  const tags = await history.tags();
  const typed = parseTag(to);
  const meant = typed && !isMoving(typed, tags) ? tagMeantBy(typed, readFamilies(tags), null) : null;
  if (meant?.exists) return { previous, version: meant.name };
  const [sha, branchTip] = await history.resolve([to, `refs/heads/${to}`]);
  if (!sha) throw new UnknownRevisionError(to);
  return { previous, rolling: true, head: { revision: sha, branch: sha === branchTip ? to : null } };
}

// src/cli/preview-command.ts
var NAMES = ["markdown", "json", ...Object.keys(FORMATS)];
var command = {
  arguments: "[TAG | FROM..TO]",
  maxPositionals: 1,
  shared: ["directory", "config", "offline"],
  options: {
    format: { value: "NAME", description: `One of ${NAMES.join(", ")}. By default, markdown.` },
    explain: { description: "Run the checks, and add the reason for every decision." },
    path: {
      value: "GLOB",
      description: "List only changes that touch it. May be repeated; ! takes paths out."
    }
  },
  async run({ positionals: [range], option, options, flag, openProject }) {
    const format = option("format")?.toLowerCase() ?? "markdown";
    if (!NAMES.includes(format))
      throw new UsageError(`There is no format "${format}". ${suggestSpelling(format, NAMES)}`);
    if (flag("explain") && isFormat(format))
      throw new UsageError("--explain goes with the formats markdown and json.");
    if (format === "docx" && process.stdout.isTTY)
      throw new UsageError("A Word file is no text. Send it to a file: > notes.docx");
    const written = await preview(await openProject(), {
      range,
      paths: options("path"),
      withChecks: flag("explain")
    });
    const { notes } = written;
    if (format === "json") return printManifest(notes.release);
    if (isFormat(format)) return formatNotes(format, notes, notes.release);
    const links = notes.release.repository?.forge === "github" ? "short" : "full";
    const markdown = printDocument(renderDocument(notes, { links }));
    if (!flag("explain")) return `${markdown}
`;
    return `${markdown}

---

## Why

${printExplanation({ ...written, added: [], links, mostRows: Infinity })}
`;
  }
};
export {
  command
};
