import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  FORMATS,
  isFormat
} from "./chunk-BE4Y5CAB.js";
import {
  failedAmong,
  readCheckNames
} from "./chunk-MXZUG6X6.js";
import {
  chooseRange,
  readLaterCommits
} from "./chunk-7NZWUERD.js";
import {
  BUMP_WORDS,
  isMoving
} from "./chunk-7BDUQRIK.js";
import {
  meanwhile
} from "./chunk-WDWXBOZZ.js";
import {
  branchOf,
  dispatchedVersion,
  tagOf
} from "./chunk-YXHOVAAA.js";
import "./chunk-Y4TFJBWI.js";
import {
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import {
  inBackground
} from "./chunk-VBLIEZ3L.js";
import "./chunk-CVHSDVQO.js";
import {
  parseTag,
  tagRef
} from "./chunk-X2FCUBHW.js";
import "./chunk-XYOVC2WM.js";
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/commands/draft.ts
async function draft(project, request) {
  const choosing = inBackground(chooseRange(project, request));
  if (request.isPushed && request.version && project.history.source === "api") {
    void inBackground(readLaterCommits(project, tagRef(request.version)));
  }
  const engine = meanwhile(() => import("./fill-draft-ZLRT57B5.js"));
  const [{ fillDraft }, tags] = await Promise.all([engine, project.history.tags()]);
  const skip2 = request.isPushed && doubtAbout(request.version ?? "", tags);
  return skip2 ? { skip: skip2 } : fillDraft(project, choosing, request);
}
function doubtAbout(pushed, tags) {
  const tag = parseTag(pushed);
  if (tag && isMoving(tag, tags)) return `${pushed} is a moving tag, not a release`;
  return tags.includes(pushed) ? null : `the tag ${pushed} no longer exists`;
}

// src/action/trigger.ts
async function readTrigger(project, event, given, dryRun) {
  const { name, payload, ref } = event;
  const typed = given ?? dispatchedVersion(event);
  const version = typed?.toLowerCase() === "auto" ? void 0 : typed;
  if (payload.deleted || name === "delete")
    return { skip: `${ref.replace(/^refs\/\w+\//, "") || "The ref"} was deleted` };
  if (name === "workflow_run") return afterWorkflow(project, event, version);
  if (name === "release" && payload.release) return forRelease(event, payload.release, version);
  const tag = tagOf(ref);
  if (tag && version === void 0) return forTag(tag);
  const branch = branchOf(ref);
  if (!tag && (branch === null || name === "merge_group") && !dryRun) {
    return { skip: `a ${name} event is for commits that have not landed. Set dry-run to preview their notes` };
  }
  const isBump = typed === void 0 || BUMP_WORDS.some((word) => word === typed.toLowerCase());
  return {
    version,
    rolling: branch !== null && (name === "workflow_dispatch" ? typed === void 0 : isBump)
  };
}
function forTag(tag) {
  return parseTag(tag) ? { version: tag, isPushed: true } : { skip: `the tag ${tag} is no version` };
}
function forRelease({ payload }, release, version) {
  if (payload.action === "deleted") return { skip: `the release ${release.tag_name} was deleted` };
  if (version !== void 0) return { version };
  if (!parseTag(release.tag_name)) return { skip: `the tag ${release.tag_name} is no version` };
  const target = release.target_commitish;
  return {
    version: release.tag_name,
    releaseId: release.id,
    ...target && { head: { revision: target, branch: null } }
  };
}
async function afterWorkflow({ history }, { payload, repository }, version) {
  const run2 = payload.workflow_run;
  if (run2?.event !== "push" || run2.head_repository?.full_name.toLowerCase() !== repository.toLowerCase()) {
    return { skip: "the workflow that ended was not started by a push in this repository" };
  }
  if (run2.conclusion !== "success") return { skip: "the workflow that ended did not succeed" };
  const pushed = run2.head_branch ?? "";
  if (version !== void 0) return { version, head: { revision: run2.head_sha, branch: run2.head_branch } };
  const [sha] = await history.resolve([tagRef(pushed)]);
  return sha === run2.head_sha ? forTag(pushed) : { skip: "the workflow that ended was not for a tag" };
}

// src/action/draft-command.ts
var run = async (context) => {
  const { project, event, input, flag, lines } = context;
  const gates = readCheckNames(input("fail-on") ?? "");
  const format = readFormat(input("format"));
  const switches = {
    dryRun: flag("dry-run"),
    create: flag("create", true),
    updatePublished: flag("update-published")
  };
  const trigger = await readTrigger(project, event, input("version"), switches.dryRun);
  if ("skip" in trigger) return skip(trigger.skip);
  const drafted = await draft(project, {
    ...trigger,
    ...switches,
    previous: input("previous"),
    paths: lines("paths")
  });
  if ("skip" in drafted) return skip(drafted.skip);
  const failed = drafted.verdicts ? failedAmong(gates, drafted.verdicts) : [];
  const failure = drafted.refusal?.message ?? (failed.length > 0 && `These checks did not pass, and \`fail-on\` names them: ${joinWithAnd(failed)}.`);
  const { draftSummary, draftOutputs } = await import("./draft-report-VXA4IBYD.js");
  return {
    outputs: await draftOutputs(drafted, format, context),
    summary: draftSummary(drafted),
    ...failure && { failure }
  };
};
function skip(reason) {
  const notice = `Skipped: ${reason}.`;
  return { outputs: { status: "skipped" }, summary: "This run was skipped. Its notice says why.", notice };
}
function readFormat(name) {
  if (name === void 0 || name === "markdown") return null;
  if (isFormat(name)) return name;
  throw new UsageError(`There is no format "${name}". ${suggestSpelling(name, Object.keys(FORMATS))}`);
}
export {
  run
};
