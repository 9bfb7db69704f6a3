import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  formatNotes,
  printExplanation,
  printManifest
} from "./chunk-SFIF7ZNG.js";
import {
  FORMATS,
  isFormat
} from "./chunk-BE4Y5CAB.js";
import {
  describeWithWording,
  finishChecks,
  judgeRelease,
  readCheckFacts,
  writeNotes
} from "./chunk-P5RJSYPV.js";
import "./chunk-MXZUG6X6.js";
import {
  withLookups
} from "./chunk-P6YZCVIO.js";
import "./chunk-D63LWM5Y.js";
import "./chunk-YHF5G35C.js";
import "./chunk-DUO2JZ7X.js";
import {
  renderDocument
} from "./chunk-O7XGB274.js";
import {
  chooseRange
} from "./chunk-7NZWUERD.js";
import {
  isMoving,
  readFamilies,
  tagMeantBy
} from "./chunk-7BDUQRIK.js";
import "./chunk-WDWXBOZZ.js";
import {
  printDocument
} from "./chunk-X5PZ5JQQ.js";
import "./chunk-ITHMSRPA.js";
import "./chunk-T55TT6KE.js";
import {
  UnknownRevisionError
} from "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import {
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import "./chunk-2BTRJJE7.js";
import "./chunk-4R54OYXR.js";
import "./chunk-63UHSHTU.js";
import "./chunk-SM74IOI7.js";
import "./chunk-VBLIEZ3L.js";
import "./chunk-YMXJRHXG.js";
import "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import {
  parseTag
} from "./chunk-X2FCUBHW.js";
import "./chunk-ESPQQYCA.js";
import "./chunk-63ZHTB4I.js";
import "./chunk-TX5WPSLP.js";
import "./chunk-MFGWYWER.js";
import "./chunk-SMM3FNTD.js";
import "./chunk-EF4DSG6Q.js";
import "./chunk-KMFIDQPH.js";
import "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-6F25GUOE.js";
import "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import "./chunk-XYOVC2WM.js";
import "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/commands/preview.ts
async function preview(project, request) {
  const chosen = await chooseRange(project, await readRange(project, request.range ?? ""));
  const range = withLookups(project, chosen, request.paths);
  const facts = request.withChecks ? readCheckFacts(project, range) : null;
  const release = await describeWithWording(project, range);
  const judged = facts && judgeRelease(project, release, await facts);
  const verdicts = judged && await finishChecks(project, release, judged, null);
  const written = await writeNotes(project, release, () => ({ memory: null, previousNotes: null }));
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
