import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  BUMP_WORDS,
  defaultFamily,
  nextPrerelease,
  readFamilies,
  startCandidates,
  tagMeantBy,
  unfinishedPrereleases
} from "./chunk-7BDUQRIK.js";
import {
  drafterTagPrefix
} from "./chunk-WDWXBOZZ.js";
import {
  UnknownRevisionError,
  descendantsOf,
  tipsOf
} from "./chunk-Y4TFJBWI.js";
import {
  inBackground,
  oncePer
} from "./chunk-VBLIEZ3L.js";
import {
  isStable,
  parseTag,
  respell,
  tagRef
} from "./chunk-X2FCUBHW.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";

// src/commands/choose-target.ts
async function chooseTarget(project, request, tags, families) {
  const { version = "auto", family: prefix = null } = request;
  const head = request.head ?? { revision: project.head.sha, branch: project.head.branch };
  const word = BUMP_WORDS.find((each) => each === version.toLowerCase());
  function named(name) {
    const tag = parseTag(name);
    if (!tag) {
      throw new UsageError(
        `"${version}" is no version. Give a tag or a version, such as v1.2.0, or auto, patch, minor or major.`
      );
    }
    const exists = tags.includes(name);
    const candidates = startCandidates(tag, families);
    const kind = candidates[0] && !isStable(candidates[0]) ? "prerelease" : "stable version";
    return {
      tag,
      exists,
      bump: null,
      revision: exists ? tagRef(name) : head.revision,
      sideBranch: null,
      prefix: tag.prefix,
      family: families.get(tag.family) ?? [],
      candidates,
      reason: `it is the highest ${kind} below ${name}`
    };
  }
  if (!word) {
    const typed = parseTag(version);
    const isAsTyped = !typed || tags.includes(version) && prefix === null;
    return named(isAsTyped ? version : tagMeantBy(typed, families, prefix).name);
  }
  const family = defaultFamily(families, prefix);
  const isDefault = head.branch !== null && head.branch === await project.history.defaultBranch();
  const highestHeld = async (among) => {
    const found = among.length > 0 && await project.history.firstContained(
      head.revision,
      among.map(({ name }) => tagRef(name))
    );
    return among.find(({ name }) => tagRef(name) === found);
  };
  const stable = family.filter(isStable);
  const last = isDefault ? stable[0] : await highestHeld(stable);
  if (word === "auto" && (!request.rolling || !last)) {
    const series = await highestHeld(unfinishedPrereleases(family, last));
    const isStale = series && last && await project.history.firstContained(tagRef(last.name), [tagRef(series.name)]);
    const next = series && !isStale && respell(series, nextPrerelease(series));
    if (next && !tags.includes(next)) return named(next);
  }
  return {
    tag: null,
    exists: false,
    bump: word === "auto" ? null : word,
    revision: head.revision,
    sideBranch: isDefault ? null : head.branch ?? "HEAD",
    prefix: family[0]?.prefix ?? prefix ?? "",
    family,
    candidates: last ? stable.slice(stable.indexOf(last)) : [],
    reason: `it is the highest stable version${isDefault ? "" : ` that ${head.branch ?? "the commit"} contains`}`
  };
}

// src/commands/choose-range.ts
var MOST_TAGS_RESOLVED = 100;
async function chooseRange(project, request) {
  const { history, pulls, log } = project;
  log.progress("Choosing the range");
  const readRange = oncePer((base, head2) => history.range(base, head2, pulls.prefetch));
  if (request.previous && request.version && [request.previous, request.version].every(parseTag)) {
    const [base, head2] = [tagRef(request.previous), tagRef(request.version)];
    void inBackground(Promise.all([readRange(base, head2), history.resolve([base])]));
  }
  const tags = await history.tags();
  const families = readFamilies(tags);
  const isPlainTag = tags.includes(request.version ?? "");
  const family = request.family ?? (isPlainTag ? null : drafterTagPrefix(await project.config));
  const target = await chooseTarget(project, { ...request, family }, tags, families);
  const given = request.previous === void 0 ? null : spellStart(request.previous, target, tags, families);
  const prereleases = target.tag ? [] : unfinishedPrereleases(target.family, target.candidates[0]).slice(0, MOST_TAGS_RESOLVED);
  const [{ start, commits }, prereleaseShas] = await Promise.all([
    given ? takeStart(project, given, target, readRange) : findStart(project, target, readRange),
    history.resolve(prereleases.map(({ name }) => tagRef(name)))
  ]);
  log.info(
    start ? `Starting from ${start.name}: ${start.reason}.` : "No earlier version is tagged, so the notes cover all history."
  );
  const [head] = commits.length > 0 ? tipsOf(commits) : await headCommit(project, target.revision);
  if (!head) throw new UnknownRevisionError(target.revision);
  const passedOver = given ? 0 : target.candidates.findIndex(({ name }) => name === start?.name);
  const lastStable = target.candidates.slice(Math.max(0, passedOver)).find(isStable) ?? null;
  const series = prereleases.find((_, at) => commits.some(({ sha }) => sha === prereleaseShas[at])) ?? null;
  return { target, start, lastStable, series, head, commits };
}
async function headCommit({ history }, revision) {
  const [sha] = await history.resolve([revision]);
  return sha ? history.commits([sha]) : [];
}
function spellStart(previous, target, tags, families) {
  const typed = parseTag(previous);
  const name = tags.includes(previous) || !typed ? previous : tagMeantBy(typed, families, target.prefix || null).name;
  return tags.includes(name) ? { name, revision: tagRef(name) } : { name: previous, revision: previous };
}
async function takeStart({ history }, { name, revision }, target, readRange) {
  const [[sha], { commits }] = await Promise.all([
    history.resolve([revision]),
    readRange(revision, target.revision)
  ]);
  if (!sha) throw new UnknownRevisionError(name);
  return { start: { name, sha, reason: "it was named as the start" }, commits };
}
async function findStart({ history }, target, readRange) {
  let { candidates, reason } = target;
  for (; ; ) {
    const [best, ...lower] = candidates;
    if (!best) return { start: null, ...await readRange(null, target.revision) };
    const [{ commits, mergeBase }, [sha, ...shas]] = await Promise.all([
      readRange(tagRef(best.name), target.revision),
      history.resolve(candidates.slice(0, MOST_TAGS_RESOLVED).map(({ name }) => tagRef(name)))
    ]);
    if (!sha) throw new UnknownRevisionError(best.name);
    const after = mergeBase === null ? new Set(commits.map((commit) => commit.sha)) : descendantsOf(mergeBase, commits);
    if (target.exists) for (const tip of tipsOf(commits)) after.delete(tip.sha);
    const later = shas.findIndex((other) => other !== null && after.has(other));
    if (later < 0) return { start: { name: best.name, sha, reason }, commits };
    candidates = lower.slice(later);
    reason = `it was tagged after ${best.name}, which is a stray`;
  }
}

// src/commands/later-commits.ts
var LATER_COMMITS = { api: 300, clone: 5e3 };
async function readLaterCommits({ history }, head) {
  const branch = await history.defaultBranch();
  try {
    return branch ? await history.firstCommits(head, `refs/heads/${branch}`, LATER_COMMITS[history.source]) : [];
  } catch (error) {
    if (error instanceof UnknownRevisionError) return [];
    throw error;
  }
}

export {
  chooseRange,
  LATER_COMMITS,
  readLaterCommits
};
