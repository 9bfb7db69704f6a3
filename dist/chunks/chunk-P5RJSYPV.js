import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  CHECKS,
  skipped,
  verdictOn
} from "./chunk-MXZUG6X6.js";
import {
  adviseBump,
  applyChangelogWording,
  bumpFor,
  changelogPaths,
  describeRelease,
  exceeds,
  packageFolder,
  packagePaths
} from "./chunk-P6YZCVIO.js";
import {
  MANIFEST_NAMES,
  packageNameOf
} from "./chunk-D63LWM5Y.js";
import {
  describeCommits,
  findReverted,
  gatherChanges,
  numbersIn,
  referenceShortener
} from "./chunk-YHF5G35C.js";
import {
  isReleaseCommit
} from "./chunk-DUO2JZ7X.js";
import {
  LATER_COMMITS
} from "./chunk-7NZWUERD.js";
import {
  promisedBump
} from "./chunk-7BDUQRIK.js";
import {
  meanwhile
} from "./chunk-WDWXBOZZ.js";
import {
  parseRemote
} from "./chunk-ITHMSRPA.js";
import {
  essenceOf,
  orWarn,
  present
} from "./chunk-T55TT6KE.js";
import {
  inBackground
} from "./chunk-VBLIEZ3L.js";
import {
  sameVersion
} from "./chunk-YMXJRHXG.js";
import {
  isStable,
  parseTag,
  tagRef
} from "./chunk-X2FCUBHW.js";
import {
  composeNotes
} from "./chunk-ESPQQYCA.js";
import {
  decodeText
} from "./chunk-DFLYCS6R.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  pathMatcher
} from "./chunk-6F25GUOE.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  hasEntry,
  isShown
} from "./chunk-W34JFA7P.js";
import {
  isQuiet
} from "./chunk-V6TGBPT6.js";
import {
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";

// src/commands/run-checks.ts
import { posix } from "node:path";

// src/checks/changes.ts
function checkRevertedLater(release, later) {
  const listed = release.changes.filter(isShown);
  const revertedBy = findReverted([...listed, ...later], referenceShortener(release.repository));
  const reverted = listed.flatMap((change) => {
    const revert = revertedBy.get(change);
    return revert && later.includes(revert) ? `${change.id} by ${revert.id}` : [];
  });
  return verdictOn(
    reverted,
    (pairs) => `${release.tag} ships what has been reverted since: ${nameSome(pairs)}.`
  );
}
function checkLateChanges(release) {
  const pull = release.changes.findLast((change) => change.pr !== null && isReleaseCommit(change));
  if (!pull) return skipped("No release pull request was merged.");
  const description = referenceShortener(release.repository)(pull.body);
  const numbers = new Set(numbersIn(description));
  const shas = new Set(description.match(/\b[\da-f]{7,64}\b/g)?.map(shortSha));
  const words = description.split("\n").map(essenceOf).join("\n");
  const isKnown = (change) => numbers.has(change.pr ?? 0) || numbers.has(Number(change.backport?.slice(1))) || [change, ...change.commits].some(({ sha }) => shas.has(shortSha(sha))) || words.includes(essenceOf(change.note) || change.note);
  const listed = release.changes.filter(isShown);
  const known = listed.filter(isKnown);
  const isVisible = ({ breaking, category }) => breaking || !isQuiet(category);
  const mentioned = new Set(known);
  const late = listed.filter((change) => isVisible(change) && !mentioned.has(change));
  const isList = /^ {0,3}[-*+] (?!\[[ x]\])/m.test(description) || known.length * 3 >= late.length;
  if (known.length === 0 || !isList)
    return skipped(`The description of ${pull.id} does not list the changes.`);
  return verdictOn(late, () => {
    const last = parseTag(release.lastStable ?? release.tag);
    const [before, after] = [adviseBump(known, last).bump, adviseBump(listed, last).bump];
    const effect = exceeds(after, before) ? `That raises the bump from ${before} to ${after}.` : `The bump stays ${after}.`;
    return `The release pull request ${pull.id} does not know of ${nameSome(late.map(({ id }) => id))}. ${effect}`;
  });
}
function checkMigration({ changes }) {
  const bare = changes.filter(
    (change) => hasEntry(change) && change.breaking && !change.migration && change.noteSource === "title"
  );
  return verdictOn(
    bare.map(({ id }) => id),
    (ids) => `Breaking, with no word on how to migrate: ${nameSome(ids)}. Add a "BREAKING CHANGE:" paragraph to the description.`
  );
}

// src/checks/repository.ts
function checkBlockers(numbers) {
  const ids = numbers.toSorted((a, b) => a - b).map((number) => `#${number}`);
  return verdictOn(ids, () => `Still open, and labelled as blocking a release: ${nameSome(ids, 30)}.`);
}
function checkAssets(release, expected, attached) {
  if (expected.length === 0) return skipped("The config expects no files.");
  if (!attached) return skipped("There is no draft to look at.");
  const globs = expected.map(
    (glob) => glob.replace(/\{\{ *(version|tag) *\}\}/g, (_, name) => release[name])
  );
  const missing = globs.filter((glob) => !attached.some(pathMatcher([glob])));
  return verdictOn(missing, () => `The draft lacks ${nameSome(missing)}.`);
}

// src/checks/version.ts
function checkVersion(release) {
  const tag = parseTag(release.tag);
  const start = parseTag(release.previousTag ?? "");
  const from = start && isStable(start) && start.family === tag?.family ? start : parseTag(release.lastStable ?? "");
  if (!tag || !from) return skipped("There is no earlier stable version.");
  const promised = promisedBump(from, tag);
  if (!promised) return skipped("This kind of version promises nothing.");
  const tooMuch = release.changes.filter(
    (change) => (change.breaking || !change.unsure) && exceeds(bumpFor(change, from), promised)
  );
  return verdictOn(tooMuch, (changes) => {
    const needed = changes.some((change) => bumpFor(change, from) === "major") ? "major" : "minor";
    const named = changes.map(({ id, breaking, category }) => `${id} (${breaking ? "breaking" : category})`);
    return `${release.tag} is a ${promised} release after ${from.name}, but a ${needed} one is called for by ${nameSome(named)}.`;
  });
}
function checkVersionFiles(release, declared) {
  if (!release.tagExists) return skipped("The tag does not exist yet.");
  if (declared.size === 0) return skipped("No manifest states a version.");
  const wrong = [...declared].filter(([, version]) => !sameVersion(version, release.version));
  return verdictOn(
    wrong,
    (files) => `The tag is ${release.tag}, but ${joinWithAnd(files.map(([path, version]) => `${path} says ${version}`))}.`
  );
}

// src/github/blockers.ts
var LABELS = ["release-blocking", "release-blocker"];
async function openBlockers(github) {
  const { repository } = await github.query(
    `query Blockers($owner: String!, $name: String!, $labels: [String!]) { repository(owner: $owner, name: $name) {
      issues(first: 100, states: OPEN, labels: $labels) { nodes { number } }
      pullRequests(first: 100, states: OPEN, labels: $labels) { nodes { number } }
    } }`,
    { labels: LABELS }
  );
  return Object.values(repository ?? {}).flatMap((items) => present(items).map(({ number }) => number));
}

// src/commands/run-checks.ts
var UNKNOWN = { outcome: "unknown" };
function readCheckFacts(project, range) {
  const { github, log } = project;
  const facts = Promise.all([
    github ? orWarn(openBlockers(github), log, "Release blockers were not checked") : [],
    orWarn(readDeclaredVersions(project, range), log, "The version files were not checked"),
    orWarn(readLaterReverts(project, range), log, "Later reverts were not checked")
  ]);
  return inBackground(
    facts.then(([blockers, declaredVersions, laterReverts]) => ({
      blockers,
      declaredVersions,
      laterReverts
    }))
  );
}
async function readDeclaredVersions({ history }, range) {
  const folder = await packageFolder(range);
  const isElsewhere = folder === "" && packageNameOf(range.target.prefix) !== "";
  if (!range.target.exists || isElsewhere || range.target.tag?.suffix) return /* @__PURE__ */ new Map();
  const paths = MANIFEST_NAMES.map((name) => posix.join(folder, name));
  const [files, { declaredVersion }] = await Promise.all([
    history.readFiles(range.head.sha, paths),
    meanwhile(() => import("./manifest-C4H5HCJX.js"))
  ]);
  return new Map(
    [...files].flatMap(([path, bytes]) => {
      const version = declaredVersion(path, decodeText(bytes).text);
      return version === null ? [] : [[path, version]];
    })
  );
}
async function readLaterReverts(project, range) {
  const [onDefault, onOwn] = await Promise.all([
    range.laterCommits(),
    laterOnOwnBranch(project, range.head.sha)
  ]);
  if (!onDefault) return null;
  const later = uniqueBy([...onDefault.slice(0, LATER_COMMITS.api), ...onOwn], ({ sha }) => sha);
  return describeCommits(
    project,
    later.filter(({ subject, body }) => /revert/i.test(subject + body))
  );
}
async function laterOnOwnBranch({ history, head }, released) {
  if (head.sha === released || head.branch === null || head.branch === await history.defaultBranch())
    return [];
  const later = await history.firstCommits(released, head.sha, LATER_COMMITS.api);
  return later.some(({ parents }) => parents.includes(released)) ? later : [];
}
function judgeRelease(project, release, facts) {
  const { blockers, declaredVersions, laterReverts } = facts;
  const ofBlockers = blockers ? checkBlockers(blockers) : UNKNOWN;
  return {
    version: checkVersion(release),
    "version-files": declaredVersions ? checkVersionFiles(release, declaredVersions) : UNKNOWN,
    blockers: project.github ? ofBlockers : skipped("Git alone knows of no issues."),
    "reverted-later": laterReverts ? checkRevertedLater(release, laterReverts) : UNKNOWN,
    "late-changes": checkLateChanges(release),
    migration: checkMigration(release)
  };
}
async function finishChecks(project, release, early, assets) {
  const verdicts = { ...early, assets: checkAssets(release, (await project.config).assets, assets) };
  for (const name of CHECKS) {
    const verdict = verdicts[name];
    if (verdict.outcome === "found") project.log.warn(`${verdict.message} (check: ${name})`);
  }
  return verdicts;
}

// src/commands/gather-submodules.ts
async function submoduleProse(project, release) {
  if (!(await project.config).submodules || release.previousTag === null) return [];
  const moves = await findMoves(project, release.previousTag, release.head);
  const own = moves.length > 0 ? await withinPackage(project, release, moves) : [];
  const passages = await Promise.all(own.map((move) => describeMove(project, move)));
  return passages.filter((passage) => passage !== null);
}
async function withinPackage(project, { tag, head }, moves) {
  const quiet = { ...project, log: { ...project.log, info: () => void 0 } };
  const globs = await packagePaths(quiet, parseTag(tag)?.prefix ?? "", head);
  const matches = pathMatcher(globs);
  return globs.length > 0 ? moves.filter(({ path }) => matches(path)) : moves;
}
async function findMoves({ history }, previous, head) {
  const [tagged] = await history.resolve([tagRef(previous)]);
  const [before, after] = await Promise.all([
    history.submodules(tagged ?? previous),
    history.submodules(head)
  ]);
  return [...after].flatMap(([path, { sha, url }]) => {
    const base = before.get(path)?.sha;
    return base && base !== sha ? [{ path, url, base, head: sha }] : [];
  });
}
async function describeMove(project, { path, url, base, head }) {
  const { github, log } = project;
  if (!github) {
    log.warn(
      `The submodule ${path} moved, but its changes can be listed only through GitHub's API. Set GH_TOKEN.`
    );
    return null;
  }
  const repository = neighbourAt(url, github.repository);
  if (!repository) {
    log.info(`The submodule ${path} is not on this GitHub, so its changes are not listed.`);
    return null;
  }
  try {
    const other = { ...await project.openOther(fullName(repository)), setting: () => void 0 };
    const [changes, config] = await Promise.all([gatherChanges(other, { base, head }), other.config]);
    const { rangeNotes } = await import("./range-notes-2HCE26HY.js");
    const { submodulePassage } = await import("./submodule-COANXELO.js");
    return submodulePassage(path, rangeNotes({ repository, base, head, changes }, config));
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    throw new DraftwrightError(
      `The changes of the submodule ${path} could not be listed. ${error.message} Use a token that can read ${fullName(repository)}, or turn \`submodules\` off.`,
      { cause: error }
    );
  }
}
function neighbourAt(url, home) {
  const repository = parseRemote(/^\.\.?\//.test(url) ? new URL(url, `${home.url}/`).href : url, home.url);
  return repository && new URL(repository.url).host === new URL(home.url).host ? repository : null;
}

// src/commands/write-notes.ts
async function describeWithWording(project, range) {
  const changelog = inBackground(readChangelog(project, range));
  const release = await describeRelease(project, range);
  return applyChangelogWording(release, await changelog);
}
async function readChangelog({ config, history }, range) {
  const paths = changelogPaths(await config, await packageFolder(range));
  const files = await history.readFiles(range.head.sha, paths);
  const bytes = paths.map((path) => files.get(path)).find(Boolean);
  return bytes ? decodeText(bytes).text : "";
}
async function writeNotes(project, release, editorContext) {
  const { setting, log } = project;
  const config = await project.config;
  const edit = async () => {
    const { editRelease } = await import("./edit-release-VMLWCOGD.js");
    return editRelease(release, { config, setting, log, ...editorContext() });
  };
  const [edited, submodules, generated] = await Promise.all([
    setting("editor-model") || setting("editor-url") ? edit() : null,
    submoduleProse(project, release),
    config["github-notes"] ? orWarn(githubNotes(project, release), log, "GitHub's own notes are not appended") : null
  ]);
  const prose = [...edited?.additions.prose ?? [], ...submodules, ...generated ?? []];
  return {
    notes: composeNotes(edited?.release ?? release, config, {
      prose,
      foldList: edited?.additions.foldList ?? false
    }),
    memory: edited?.memory ?? null,
    byModel: edited?.written ?? []
  };
}
async function githubNotes({ github }, release) {
  if (!github) return [];
  const [{ body }, { githubNotesProse }] = await Promise.all([
    // It saves nothing, although it is a POST.
    github.rest("POST /repos/{owner}/{repo}/releases/generate-notes", {
      tag_name: release.tag,
      ...!release.tagExists && { target_commitish: release.head },
      ...release.previousTag !== null && { previous_tag_name: release.previousTag }
    }),
    import("./github-notes-BYNJEXAP.js")
  ]);
  return [githubNotesProse(body, github.repository)];
}

export {
  readCheckFacts,
  judgeRelease,
  finishChecks,
  describeWithWording,
  writeNotes
};
