import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  applyEdits,
  findVersions,
  openCheckout
} from "./chunk-XN7D5HWB.js";
import "./chunk-MQL5BCF3.js";
import {
  declaredVersion,
  folderCandidates,
  isCalendar,
  packageName,
  packageNameOf,
  pickPackageFolder,
  readFamilies,
  sameVersion
} from "./chunk-JWR372H6.js";
import {
  CONFIG_PATHS,
  isRecord,
  parseYamlFile
} from "./chunk-4LPFJII7.js";
import {
  defaultConfig
} from "./chunk-A4RB5TDP.js";
import "./chunk-ZXCHEC57.js";
import {
  require_dist
} from "./chunk-XWFASD3K.js";
import "./chunk-TE6YTXRH.js";
import "./chunk-MUNKMHOS.js";
import "./chunk-KNYPPUEX.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-CSPHPDLE.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-KKARR3KW.js";
import "./chunk-YGQKXMB5.js";
import {
  count,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  compareText,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import "./chunk-KN7LHZTU.js";
import {
  ACTION,
  DraftwrightError,
  PLACEHOLDER,
  messageOf
} from "./chunk-NWKKIXTS.js";
import {
  __toESM
} from "./chunk-JWIMU4AK.js";

// src/commands/init.ts
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

// src/extras/init/findings.ts
var MOST_NAMED = 6;
var DEEDS = {
  draftwright: "runs Draftwright",
  "release-drafter": "runs release-drafter",
  drafts: "makes drafts",
  publishes: "publishes releases"
};
function describeFindings({
  families,
  packages,
  versionFiles,
  workflows,
  configPaths
}) {
  const findings = {
    Tags: families.map(
      ({ latest, size }) => `${count(size, isCalendar(latest) ? "calendar version" : "version")} up to ${latest.name}`
    ),
    Packages: packages.flatMap(
      ({ latest, folder }) => folder === null ? [] : `${latest.prefix}${latest.v}* in ${folder}`
    ),
    "Version files": versionFiles.map(({ path, version }) => `${path} (${version})`),
    "Release workflows": workflows.map(({ path, does }) => `${path} ${DEEDS[does]}`),
    Config: configPaths.map((path, at) => `${path} (${at === 0 ? "followed" : "not followed"})`)
  };
  return Object.entries(findings).map(([name, found]) => `${name}: ${nameSome(found, MOST_NAMED) || "none"}`);
}

// src/extras/init/proposal.ts
var import_yaml2 = __toESM(require_dist(), 1);

// src/extras/init/release-workflows.ts
var DEEDS2 = ["draftwright", "release-drafter", "drafts", "publishes"];
var WORKFLOWS_FOLDER = ".github/workflows";
var GORELEASER_PATHS = [".goreleaser.yml", ".goreleaser.yaml", "goreleaser.yml", "goreleaser.yaml"];
var DRAFT_INPUTS = /* @__PURE__ */ new Map([
  ["softprops/action-gh-release", "draft"],
  ["ncipollo/release-action", "draft"],
  ["actions/create-release", "draft"],
  ["taiki-e/create-gh-release-action", "draft"],
  ["marvinpinto/action-automatic-releases", "draft"],
  ["svenstaro/upload-release-action", "draft"],
  ["tauri-apps/tauri-action", "releaseDraft"]
]);
function findReleaseWorkflows(paths, files) {
  const parsed = new Map(paths.map((path) => [path, readKeys(path, files)]));
  const goreleaserDrafts = GORELEASER_PATHS.some((path) => isOn(keysOf(readKeys(path, files).release).draft));
  return [...parsed].flatMap(([path, workflow]) => {
    const jobs = jobsOf(workflow);
    const calledJobs = jobs.flatMap(({ uses }) => jobsOf(parsed.get(textOf(uses).replace("./", "")) ?? {}));
    const deeds = [...jobs, ...calledJobs].flatMap(({ steps }) => [steps].flat()).map((step) => deedOf(keysOf(step), goreleaserDrafts));
    const does = DEEDS2.find((deed) => deeds.includes(deed));
    const events = eventsOf(workflow);
    const onlyFollows = Object.keys(events).every((event) => event === "workflow_call" || event === "release");
    if (!does || onlyFollows && does !== "draftwright") return [];
    return [{ path, name: textOf(workflow.name) || path, runsOnTags: runsOnTags(events), does }];
  });
}
function deedOf(step, goreleaserDrafts) {
  const action = textOf(step.uses).replace(/@.*/s, "").toLowerCase();
  const inputs = keysOf(step.with);
  const script = textOf(step.run).replace(/^[ \t]*#.*/gm, "");
  const draftInput = DRAFT_INPUTS.get(action);
  const makes = (isDraft) => isDraft ? "drafts" : "publishes";
  if (action.endsWith("/draftwright")) return (inputs.command ?? "draft") === "draft" ? "draftwright" : null;
  if (action.endsWith("/release-drafter")) return "release-drafter";
  if (draftInput) return makes(isOn(inputs[draftInput]));
  if (/\bgh release create\b/.test(script)) return makes(hasDraftFlag(script));
  const command2 = action === "goreleaser/goreleaser-action" ? `goreleaser ${textOf(inputs.args)}` : script;
  if (/\bgoreleaser release\b/.test(command2) && !command2.includes("--snapshot"))
    return makes(goreleaserDrafts || hasDraftFlag(command2));
  return script.includes("electron-builder") && /(?:--publish|-p)[ =](?:always|onTag)/.test(script) ? "drafts" : null;
}
function runsOnTags(events) {
  const filters = Object.keys(keysOf(events.push));
  const hasFilter = (kind) => filters.some((filter) => filter.startsWith(kind));
  return "push" in events && (hasFilter("tags") || !hasFilter("branches"));
}
function eventsOf({ on }) {
  return isRecord(on) ? on : Object.fromEntries([on].flat().map((event) => [textOf(event), null]));
}
function readKeys(path, files) {
  try {
    return keysOf(parseYamlFile(path, Buffer.from(files.read(path) ?? "")).data);
  } catch (error) {
    if (error instanceof DraftwrightError) return {};
    throw error;
  }
}
var jobsOf = (workflow) => Object.values(keysOf(workflow.jobs)).map(keysOf);
var keysOf = (value) => isRecord(value) ? value : {};
var textOf = (value) => typeof value === "string" ? value : "";
var hasDraftFlag = (command2) => /\s--draft\b(?!=false)/.test(command2);
var isOn = (value) => value === true || /^true$|\$\{\{/.test(textOf(value));

// src/extras/init/workflow.ts
var import_yaml = __toESM(require_dist(), 1);
var ADDRESS_ADVICE = ACTION.startsWith(PLACEHOLDER) ? `Replace ${PLACEHOLDER} with the repository that holds Draftwright's code.` : null;
var escapeFilter = (text) => text.replace(/[\\*?+[\]!]/g, "\\$&");
var list = (items) => (0, import_yaml.stringify)(items, {
  collectionStyle: "flow",
  defaultStringType: "QUOTE_SINGLE",
  flowCollectionPadding: false,
  lineWidth: 0
}).trim();
function writeWorkflow(trigger) {
  const follows = trigger.kind === "after";
  const lines = [
    "name: Draftwright",
    "",
    "on:",
    ...eventLines(trigger),
    "  workflow_dispatch:",
    "    inputs:",
    "      version:",
    "        description: A tag, a version, or auto, patch, minor or major",
    "        default: auto",
    "",
    "permissions:",
    "  contents: write",
    "  pull-requests: read",
    "  issues: read",
    "",
    "# Two runs at once could each make a draft.",
    `concurrency: draftwright-\${{ ${follows ? "github.event.workflow_run.head_branch || " : ""}github.ref }}`,
    "",
    "jobs:",
    "  draft:",
    "    runs-on: ubuntu-latest",
    "    steps:",
    ...ADDRESS_ADVICE ? [`      # ${ADDRESS_ADVICE}`] : [],
    `      - uses: ${ACTION}`,
    "        with:",
    "          version: ${{ inputs.version }}"
  ];
  return `${lines.join("\n")}
`;
}
function eventLines(trigger) {
  if (trigger.kind === "after") {
    const workflows = list(trigger.workflows.map(escapeFilter));
    return ["  workflow_run:", `    workflows: ${workflows}`, "    types: [completed]"];
  }
  const { tags, rollingBranch } = trigger;
  const branches = rollingBranch === null ? [] : [`    branches: ${list([escapeFilter(rollingBranch)])}`];
  return ["  push:", ...branches, `    tags: ${list(tags)}`];
}

// src/extras/init/proposal.ts
var WORKFLOW_PATH = `${WORKFLOWS_FOLDER}/draftwright.yml`;
var CONFIG_PATH = ".github/draftwright.yml";
function propose(survey, config) {
  const parts = [proposeWorkflow(survey), proposeConfig(survey, config)];
  return {
    files: new Map(parts.flatMap(({ files }) => [...files])),
    advice: parts.flatMap(({ advice }) => advice)
  };
}
function proposeWorkflow(survey) {
  const { workflows } = survey;
  if (workflows.some(({ does, path }) => does === "draftwright" && path !== WORKFLOW_PATH))
    return { files: /* @__PURE__ */ new Map(), advice: [] };
  const isNew = !workflows.some(({ does }) => does === "draftwright");
  return {
    files: /* @__PURE__ */ new Map([[WORKFLOW_PATH, writeWorkflow(chooseTrigger(survey))]]),
    advice: [...workflows.map(adviceOn), isNew ? ADDRESS_ADVICE : null].filter((line) => line !== null)
  };
}
function chooseTrigger({ workflows, families, defaultBranch }) {
  const makers = workflows.filter(
    ({ does, runsOnTags: runsOnTags2 }) => runsOnTags2 && (does === "drafts" || does === "publishes")
  );
  if (makers.length > 0) return { kind: "after", workflows: unique(makers.map(({ name }) => name)) };
  const prefixes = unique(families.map(({ latest }) => escapeFilter(latest.prefix)));
  const [prefix = ""] = prefixes;
  const spellings = unique(["v", "", ...families.map(({ latest }) => latest.v)]);
  const tags = prefixes.length > 1 ? ["**"] : spellings.map((v) => `${prefix}${v}[0-9]*`);
  const rolls = workflows.some(({ does }) => does === "release-drafter");
  return { kind: "push", tags, rollingBranch: rolls ? defaultBranch ?? "main" : null };
}
function adviceOn({ path, does, runsOnTags: runsOnTags2 }) {
  if (does === "release-drafter")
    return `Remove release-drafter from ${path}, or the two will write over each other.`;
  if (does === "publishes")
    return `Have ${path} leave its release as a draft: a published release's notes are left alone.`;
  if (does === "drafts" && !runsOnTags2)
    return `No tag starts ${path}, so add Draftwright there as a step after the one that makes the draft, with that draft's tag as "version".`;
  return null;
}
function proposeConfig({ packages, configPaths: [existing] }, config) {
  const known = Object.keys(config?.packages ?? {}).map(packageNameOf);
  const unlisted = packages.filter(
    ({ needsConfig, latest }) => needsConfig && !known.includes(packageNameOf(latest.prefix))
  );
  if (unlisted.length === 0) return { files: /* @__PURE__ */ new Map(), advice: [] };
  const folders = Object.fromEntries(unlisted.map(({ latest, folder }) => [latest.prefix || "v", folder]));
  if (existing === void 0 && !config?.drafter) {
    const text = `# Tag prefixes, each with the paths that its releases ship.
${(0, import_yaml2.stringify)({ packages: folders })}`;
    const advice = `Check ${CONFIG_PATH}: changes outside the paths that it names are not listed.`;
    return { files: /* @__PURE__ */ new Map([[CONFIG_PATH, text]]), advice: [advice] };
  }
  const cost = existing?.includes("draftwright") ? "" : " That file would replace the config that is followed now.";
  const pairs = joinWithAnd(Object.entries(folders).map(([prefix, folder]) => `"${prefix}: ${folder}"`));
  return {
    files: /* @__PURE__ */ new Map(),
    advice: [`To list only a package's own changes, put ${pairs} under "packages" in ${CONFIG_PATH}.${cost}`]
  };
}

// src/extras/init/packages.ts
import { posix } from "node:path";
var VERSION_MODULE = /^(?:src\/|lib\/)?[^/]+\/(?:\w+\.py|version\.rb)$/;
function findVersionFiles(files) {
  const inPackages = folderCandidates(files.tracked).manifests.flatMap((path) => {
    const version = declaredVersion(path, files.read(path) ?? "");
    return version === null ? [] : [{ path, version, folder: posix.dirname(path) }];
  });
  return uniqueBy([...rootVersionFiles(files), ...inPackages], ({ path }) => path);
}
function rootVersionFiles(files) {
  try {
    return findVersions(files, { folder: "", others: [] }, defaultConfig()).filter(
      ({ standing, path }) => standing === "manifest" || standing === "possible" && VERSION_MODULE.test(path)
    ).map(({ path, version }) => ({ path, version, folder: "." }));
  } catch (error) {
    if (error instanceof DraftwrightError) return [];
    throw error;
  }
}
function findPackages(latestTags, files, versionFiles, repositoryName) {
  const { manifests, folders } = folderCandidates(files.tracked);
  const names = new Map(manifests.map((path) => [path, packageName(path, files.read(path) ?? "")]));
  const byName = uniqueBy(latestTags, ({ prefix }) => packageNameOf(prefix)).map((latest) => {
    const name = packageNameOf(latest.prefix);
    return { latest, folder: name === "" ? null : pickPackageFolder(name, names, folders, repositoryName) };
  });
  const hasSeveralFolders = unique(versionFiles.map(({ folder }) => folder)).length > 1;
  const unclaimed = versionFiles.filter(({ folder }) => !byName.some((other) => other.folder === folder));
  return byName.map(({ latest, folder }) => {
    const guess = folder === null && byName.length > 1 ? folderAtVersion(latest, unclaimed) : null;
    const needsConfig = guess !== null && (hasSeveralFolders || latest.prefix.includes(posix.basename(guess)));
    return { latest, folder: needsConfig ? guess : folder, needsConfig };
  });
}
function folderAtVersion(tag, versionFiles) {
  const rootIsItsPackage = packageNameOf(tag.prefix) === "" && versionFiles.some(({ folder }) => folder === ".");
  const stating = versionFiles.filter(({ version }) => sameVersion(version, tag.version));
  const [only = ".", ...others] = unique(stating.map(({ folder }) => folder));
  return rootIsItsPackage || only === "." || others.length > 0 ? null : only;
}

// src/extras/init/survey.ts
function surveyClone({ files, tags, workflowPaths, repository, defaultBranch }) {
  const families = [...readFamilies(tags).values()].flatMap((family) => family.slice(0, 1).map((latest) => ({ latest, size: family.length }))).sort((a, b) => b.size - a.size || compareText(a.latest.name, b.latest.name));
  const versionFiles = findVersionFiles(files);
  const latestTags = families.map(({ latest }) => latest);
  return {
    families,
    packages: findPackages(latestTags, files, versionFiles, repository?.name ?? null),
    versionFiles,
    workflows: findReleaseWorkflows(workflowPaths, files),
    configPaths: CONFIG_PATHS.filter((path) => files.read(path) !== null),
    defaultBranch
  };
}

// src/commands/init.ts
async function init(project, { force, dryRun }) {
  const { directory, history, repository, head, log } = project;
  if (directory === null)
    throw new DraftwrightError(
      "A bare repository has no place for files. Run init in a clone with a work tree."
    );
  if (repository && repository.forge !== "github")
    log.warn(`The remote is ${repository.url}, but the workflow is for GitHub Actions.`);
  const [tags, tracked, defaultBranch, config] = await Promise.all([
    history.tags(),
    history.listFiles(head.sha),
    history.defaultBranch(),
    project.config().catch((error) => {
      log.warn(messageOf(error));
      return null;
    })
  ]);
  const files = openCheckout(directory, tracked);
  const workflowPaths = listWorkflows(directory);
  const survey = surveyClone({
    files,
    tags,
    workflowPaths,
    repository,
    defaultBranch: defaultBranch ?? head.branch
  });
  const proposal = propose(survey, config);
  for (const [path, text] of proposal.files)
    if (toLf(files.read(path) ?? "") !== text) files.write(path, text);
  const edits = files.edits();
  const inTheWay = force ? [] : edits.flatMap(({ path, before }) => before ? path : []);
  if (inTheWay.length > 0 && !dryRun)
    throw new DraftwrightError(
      `Nothing was written, because ${joinWithAnd(inTheWay)} exists. See the new text with --dry-run, and replace it with --force.`
    );
  if (!dryRun) applyEdits(directory, edits);
  return [describeFindings(survey), describeEdits(edits, dryRun), proposal.advice].filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`).join("\n");
}
function listWorkflows(directory) {
  const folder = join(directory, WORKFLOWS_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS_FOLDER}/${name}`);
}
function describeEdits(edits, dryRun) {
  if (edits.length === 0) return ["Draftwright is set up already, so nothing was written."];
  return edits.map(
    ({ path, before, after }) => dryRun ? `Would ${before ? "replace" : "write"} ${path}:

${String(after)}` : `${before ? "Replaced" : "Wrote"} ${path}.`
  );
}

// src/cli/init-command.ts
var command = {
  arguments: "",
  maxPositionals: 0,
  shared: ["directory", "offline"],
  options: {
    force: { description: "Replace the workflow if it exists" },
    "dry-run": { description: "Show the files, and write none" }
  },
  run: async ({ openProject, flag }) => init(await openProject(), { force: flag("force"), dryRun: flag("dry-run") })
};
export {
  command
};
