import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  FORMATS,
  assembleNotes,
  explain,
  formatBody,
  isFormat,
  printList,
  printManifest
} from "./chunk-4LQKIB26.js";
import "./chunk-XFT5SCKX.js";
import {
  bodyLength,
  mergeBody,
  outdatedVersion,
  restoreLineEnds
} from "./chunk-UIBCE7CW.js";
import {
  chooseRange,
  collectRelease,
  failedAmong,
  prefetchCheckFacts,
  prefetchForRequest,
  readCheckNames,
  reasonToSkipTag,
  renderDocument,
  runChecks
} from "./chunk-2EQMQ3C4.js";
import "./chunk-MQL5BCF3.js";
import "./chunk-YZ5MQ2FW.js";
import "./chunk-DWHUUNGJ.js";
import {
  BUMP_WORDS,
  compareNumbers,
  compareTags
} from "./chunk-JWR372H6.js";
import {
  logged
} from "./chunk-BHADK7QS.js";
import {
  listReleases,
  releaseById,
  releasesByTag,
  toStored
} from "./chunk-M5VF5MOD.js";
import "./chunk-ADCDSHNP.js";
import {
  branchOf,
  dispatchedVersion,
  tagOf
} from "./chunk-HJITIJGL.js";
import {
  editsOf,
  factsOf,
  hashOf,
  listedIds,
  readPrerelease,
  stripMarkers
} from "./chunk-NWI36IAH.js";
import "./chunk-ZXCHEC57.js";
import {
  citedIds
} from "./chunk-R3A752CK.js";
import "./chunk-Y765J6L7.js";
import "./chunk-XWFASD3K.js";
import {
  FEWEST_LISTED,
  publishedRelease
} from "./chunk-HE2WKDTU.js";
import "./chunk-4UGTFRNH.js";
import "./chunk-M6YPFKSO.js";
import "./chunk-OAVCE34R.js";
import {
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
import {
  GitHubError,
  ifTooComplex
} from "./chunk-3LSZI4AT.js";
import "./chunk-5KHR7DHT.js";
import "./chunk-U7VCBVIY.js";
import {
  foldOpening,
  printDocument,
  releaseName
} from "./chunk-OAGNMCBN.js";
import "./chunk-QQFQEWOQ.js";
import {
  printLink
} from "./chunk-YC3A6C3Y.js";
import {
  isStable,
  parseTag,
  tagRef
} from "./chunk-CSPHPDLE.js";
import "./chunk-4X6OMOS4.js";
import "./chunk-D3JNYOTP.js";
import "./chunk-WNVEHUUB.js";
import {
  isFullSha
} from "./chunk-YMIKCGLZ.js";
import "./chunk-KKARR3KW.js";
import {
  isListed
} from "./chunk-TGT5LBZM.js";
import "./chunk-YGQKXMB5.js";
import {
  count,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import "./chunk-TK2MXF3D.js";
import {
  escapeHtml,
  printTitle
} from "./chunk-46SSM7X4.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  unique
} from "./chunk-XYOVC2WM.js";
import "./chunk-OLEKMIVZ.js";
import {
  pageUrl
} from "./chunk-KN7LHZTU.js";
import {
  DraftwrightError,
  UsageError,
  describeFailure,
  messageOf
} from "./chunk-NWKKIXTS.js";
import "./chunk-KLGAQXGJ.js";
import "./chunk-X45TFC5K.js";
import "./chunk-JWIMU4AK.js";

// src/releases/save.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/releases/drafter-draft.ts
var LINE = /^.+$/gm;
var MENTION = /@[\w-]+/g;
var PERSON = String.raw`(?:@[\w-]+|\[[^\s()]{1,60}\]\([^\s()]*/apps/[\w-]+\))`;
var PEOPLE = new RegExp(`${PERSON}(?:(?:, | and )${PERSON})*`, "g");
function isDrafterDraft({ tag, body }, { release, config, tags }) {
  if (!config.drafter || tags.includes(tag)) return false;
  const cited = new Set(citedIds(body));
  const titles = release.changes.slice(0, 20).map(({ title }) => title);
  const noChanges = config.drafter.templates.noChanges.trim();
  return release.changes.some(({ id }) => cited.has(id)) || titles.some((title) => title.includes(" ") && body.includes(title)) || (body.match(LINE) ?? []).some((line) => line === noChanges);
}
function withTemplateRefilled({ tag, body }, { release, config, document }) {
  const old = parseTag(tag)?.version;
  const passages = document.flatMap((part) => part.kind === "passage" ? part.markdown : []);
  const today = new Set(passages.flatMap((markdown) => markdown.match(LINE) ?? []));
  const { noChanges = "", noContributors = "", noNewcomers = "" } = config.drafter?.templates ?? {};
  const withoutPeople = (line) => (noContributors ? line.replace(noContributors, "@") : line).replace(PEOPLE, "@");
  const refilled = toLf(body).replace(LINE, (line) => {
    if ([noChanges, noNewcomers].some((text) => text.trim() === line) && !today.has(line)) return "";
    const renamed = old ? line.replaceAll(old, () => release.version) : line;
    if (today.has(renamed)) return renamed;
    const people = line.match(MENTION) ?? [];
    const grown = [...today].find(
      (other) => withoutPeople(other) === withoutPeople(renamed) && people.every((person) => other.match(MENTION)?.includes(person))
    );
    return grown ?? line;
  });
  return restoreLineEnds(body, passages.reduce(withLinesAdded, refilled));
}
function withLinesAdded(body, passage) {
  const wanted = passage.match(LINE) ?? [];
  const lines = body.split("\n");
  const from = lines.indexOf(wanted[0] ?? "\n");
  const to = lines.findLastIndex((line) => wanted.includes(line)) + 1;
  const isPartOfIt = from >= 0 && lines.slice(from, to).every((line) => line === "" || wanted.includes(line));
  return isPartOfIt ? [...lines.slice(0, from), passage, ...lines.slice(to)].join("\n") : body;
}
function takeoverWarnings({ body }, { release }) {
  const cited = new Set(citedIds(body));
  const ids = release.changes.filter(({ id, leftOut }) => leftOut !== null && cited.has(id)).map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    `The draft that was taken over names ${nameSome(ids)}, which the notes leave out. Nothing was removed: delete what did not ship.`
  ];
}

// src/releases/rolling.ts
var isUntagged = (tag) => tag === "" || tag.startsWith("untagged-");
var tagOf2 = ({ tag, facts }) => isUntagged(tag) ? facts?.tag ?? tag : tag;
function rollingBranch(draft2, target) {
  if (draft2.facts) return draft2.facts.branch ?? null;
  if (!isDrafterDraft(draft2, target)) return null;
  return draft2.target === null || isFullSha(draft2.target) ? target.defaultBranch : draft2.target.replace(/^refs\/heads\//, "");
}
function rollingCandidates(releases, target) {
  const { family } = parseTag(target.release.tag) ?? {};
  return releases.filter((draft2) => {
    const branch = draft2.isDraft ? rollingBranch(draft2, target) : null;
    if (branch === null) return false;
    const tag = tagOf2(draft2);
    const isTaken = tag !== target.release.tag && target.tags.includes(tag) && !releases.some((other) => other.id !== draft2.id && other.tag === tag);
    if (isTaken || (parseTag(draft2.facts?.tag ?? tag)?.family ?? family) !== family) return false;
    return target.rolling ? branch === target.branch : !draft2.facts || lineOf(draft2.facts.since) === lineOf(target.release.lastStable);
  });
}
var lineOf = (tag) => parseTag(tag ?? "")?.numbers.slice(0, 2).join(".") ?? "";
function isPlainlyOnLine({ facts }, { release, rolling }) {
  const isHead = ({ sha }) => sha === facts?.head;
  return rolling || release.head === facts?.head || release.changes.some((change) => isHead(change) || change.commits.some(isHead));
}

// src/releases/candidates.ts
var MOST_CANDIDATES = 20;
function candidateTags({ release, tags }, names = tags) {
  const final = parseTag(release.tag);
  if (!final) return [];
  return names.flatMap((name) => name.includes(final.numbers.slice(0, 2).join(".")) && parseTag(name) || []).filter(
    (tag) => tag.family === final.family && !isStable(tag) && compareNumbers(tag, final) === 0 && compareTags(tag, final) < 0
  ).sort(compareTags).slice(-MOST_CANDIDATES).map(({ name }) => name);
}
function candidateEdits(releases, plan) {
  const byTag = new Map(
    releases.toSorted((a, b) => Number(b.isDraft) - Number(a.isDraft)).map(({ tag, body }) => [tag, body])
  );
  const candidates = candidateTags(plan, [...byTag.keys()]).map((tag) => ({
    tag,
    ...readPrerelease(byTag.get(tag) ?? "", plan.document)
  }));
  return {
    carried: candidates.flatMap(({ carried }) => carried),
    notices: candidates.flatMap(
      ({ tag, left }) => left.length > 0 ? `${tag} has edits that were not carried into ${plan.release.tag}: ${joinWithAnd(left)}. Repeat those that still apply.` : []
    )
  };
}
function abandonedDraftWarnings(releases, plan) {
  const { release, tags, document } = plan;
  const ids = new Set(release.changes.map(({ id }) => id));
  return releases.flatMap((draft2) => {
    const tag = tagOf2(draft2);
    if (!draft2.isDraft || tag === release.tag || tags.includes(tag)) return [];
    const isOfFamily = parseTag(tag)?.family === parseTag(release.tag)?.family;
    if (!isOfFamily || rollingBranch(draft2, plan) !== null || !listedIds(draft2.body).some((id) => ids.has(id)))
      return [];
    const edits = draft2.facts ? editsOf(draft2.body, document) : ["text of its own"];
    if (edits.length === 0) return [];
    return `The draft ${tag} lists changes of ${release.tag}, but its tag does not exist. It has ${joinWithAnd(edits)}: copy over what you need, then delete it.`;
  });
}

// src/releases/fill.ts
var GITHUB_LIMIT = 125e3;
var ROOM_FOR_EDITS = 5e3;
var MOST_FORMER_TAGS = 5;
function fillNewDraft(plan, view, repository) {
  const { tag, prerelease, tagExists, head } = plan.release;
  const { body, ...rest } = merge(
    "",
    { title: hashOf(plan.name), ...rollingFacts(plan) },
    plan,
    view,
    repository
  );
  return { ...rest, fields: { tag, body, name: plan.name, prerelease, target: tagExists ? void 0 : head } };
}
function fillRelease(stored, plan, view, repository) {
  const name = stored.isDraft ? followingName(stored, plan, view.rolls) : void 0;
  const title = name === plan.name ? hashOf(name) : factsOf(stored.body)?.title;
  const facts = { title, former: formerTags(stored, plan), ...view.rolls && rollingFacts(plan) };
  const isDrafters = view.rolls && !stored.facts;
  const found = isDrafters ? withTemplateRefilled(stored, plan) : stored.body;
  const isForeign = !title && !view.rolls;
  const document = isForeign && plan.config.placement === "opening-above" ? openingOf(plan.document) : plan.document;
  const { body, ...report } = merge(found, facts, { ...plan, document }, view, repository);
  const { warnings } = report;
  if (isDrafters) warnings.push(...takeoverWarnings(stored, plan));
  if (!stored.isDraft) return { ...report, fields: { tag: stored.tag, body } };
  const keepsTag = plan.rolling && view.rolls && tagOf2(stored) !== (stored.facts?.tag ?? tagOf2(stored));
  const tag = keepsTag ? stored.tag : plan.release.tag;
  if (tag !== plan.release.tag) {
    warnings.push(
      `The rolling draft keeps the tag ${tag} that it was given by hand, but its notes are written for ${plan.release.tag}. Push ${tag}, or run the workflow with that version, before you publish.`
    );
  }
  const outdated = outdatedVersion(name ?? stored.name, { ...facts, tag });
  if (outdated !== void 0) {
    warnings.push(
      `The title "${name ?? stored.name}" names ${outdated}, but the draft is now for ${tag}. It was typed by hand, so it was kept: correct it before you publish.`
    );
  }
  const before = parseTag(tagOf2(stored));
  const changesKind = view.rolls && tag !== stored.tag && (before ? !isStable(before) : false) !== plan.release.prerelease;
  const prerelease = changesKind ? plan.release.prerelease : void 0;
  const fields = {
    tag,
    body,
    name: name === stored.name ? void 0 : name,
    prerelease,
    target: newTarget(stored, plan, view.rolls)
  };
  return { ...report, fields };
}
function changesNothing(stored, { tag, body, name, target }, plan) {
  const keepsTarget = plan.release.tagExists || (target ?? stored.target) === stored.target;
  return tag === stored.tag && body === stored.body && name === void 0 && keepsTarget;
}
function formerTags(stored, { release, tags }) {
  const facts = factsOf(stored.body);
  return unique([...facts?.former?.split(" ") ?? [], facts?.tag ?? stored.tag]).filter((tag) => tag !== release.tag && !tags.includes(tag) && parseTag(tag)).slice(-MOST_FORMER_TAGS).join(" ");
}
function openingOf(document) {
  const passages = (...keys) => document.filter(({ kind, key }) => kind === "passage" && keys.includes(key));
  const written = passages("narrative", "highlights");
  return written.length > 0 ? written : passages("opening");
}
var rollingFacts = ({ rolling, branch, release }) => rolling && !release.tagExists ? { branch, since: release.lastStable, head: release.head } : {};
function followingName({ name, tag, facts }, plan, rolls) {
  if (facts?.title === hashOf(name)) return plan.name;
  if (!rolls || facts?.title) return void 0;
  const version = parseTag(tag)?.version;
  return version ? name.replace(version, () => plan.release.version) : name || plan.name;
}
function newTarget({ target, facts }, { release, defaultBranch }, rolls) {
  if (release.tagExists) return isFullSha(target) ? defaultBranch : void 0;
  return rolls || facts?.title && isFullSha(target) ? release.head : void 0;
}
function merge(body, facts, plan, view, repository) {
  const { tag, previousTag, tagExists, head } = plan.release;
  const end = tagExists ? tag : head;
  const link = previousTag ? pageUrl(repository, "compare", `${previousTag}...${end}`) : pageUrl(repository, "commits", end);
  const { carried, notices } = candidateEdits(view.releases, plan);
  const others = view.releases.filter(({ id }) => id !== view.release?.id);
  const merged = mergeBody(body, plan.document, {
    above: plan.config.placement !== "below",
    placeholder: plan.config.placeholder,
    repositoryUrl: repository.url,
    limit: { length: GITHUB_LIMIT - ROOM_FOR_EDITS, link },
    carried,
    facts: { ...facts, tag, memory: plan.memory }
  });
  return { ...merged, notices, warnings: [...merged.warnings, ...abandonedDraftWarnings(others, plan)] };
}
function refuseIfTooLong({ tag, body }) {
  if (bodyLength(body) <= GITHUB_LIMIT) return;
  throw new DraftwrightError(
    `Nothing was written: the body of ${tag} would have ${count(bodyLength(body), "character")}, and GitHub allows ${count(GITHUB_LIMIT, "character")}. What is left is breaking changes, security fixes and text written by hand, which are never cut. Move some of it to a file, or narrow the range with \`previous\`.`
  );
}

// src/releases/choose.ts
function chooseRelease(releases, target, isOnLine) {
  const { tag } = target.release;
  const published = releases.find((release) => !release.isDraft && release.tag === tag);
  if (published) return { release: published, rolls: false, warnings: [] };
  const preferences = [
    ({ id }) => id === target.releaseId,
    (draft3) => tagOf2(draft3) === tag,
    ({ facts }) => facts !== null,
    ({ facts }) => facts?.branch === (target.branch ?? target.defaultBranch)
  ];
  const byPreference = (a, b) => preferences.map((holds) => Number(holds(b)) - Number(holds(a))).find(Boolean) ?? a.id - b.id;
  const named = releases.filter((release) => release.isDraft && tagOf2(release) === tag).sort(byPreference);
  const [own, ...others] = named.filter(
    (draft3) => draft3.id === target.releaseId || rollingBranch(draft3, target) === null
  );
  const [rolling] = rollingCandidates(releases, target).filter(isOnLine).sort(byPreference);
  if (own) {
    const warnings = [
      others.length > 0 && `${tag} has ${others.length + 1} drafts. The one with id ${own.id} was filled: delete the rest (${joinWithAnd(others.map(({ id }) => `id ${id}`))}) once you have what you need from them.`,
      rolling !== void 0 && rolling !== own && `${tag} has a draft already, so that one was filled and the rolling draft ${rolling.tag} was left as it is. Copy over any edits, then delete it.`
    ];
    return { release: own, rolls: own === rolling, warnings: warnings.filter((warning) => warning !== false) };
  }
  const draft2 = rolling ?? (target.rolling ? void 0 : named[0]);
  return { release: draft2 ?? null, rolls: draft2 !== void 0, warnings: [] };
}

// src/releases/look.ts
var RECENT = 30;
var withoutList = (cause) => new DraftwrightError(
  "GitHub could not list the releases, so the rolling draft cannot be found. Push a tag, or give a `version`.",
  { cause }
);
var unreadable = (cause) => new DraftwrightError(
  `The release could not be read, so it is left as it is. ${cause.message} Run it again later, or copy the notes from the job summary.`,
  { cause }
);
function createLook(github, history, plan) {
  const { tag, head } = plan.release;
  const known = new Map(plan.releases.map((release) => [release.id, release]));
  const containing = /* @__PURE__ */ new Map();
  const branchOf2 = (draft2) => rollingBranch(draft2, plan) ?? "";
  const isOnLine = (draft2) => isPlainlyOnLine(draft2, plan) || (containing.get(branchOf2(draft2)) ?? true);
  const choose = (own) => chooseRelease(
    [...known.values()].filter(({ id }) => id !== own),
    plan,
    isOnLine
  );
  function note(release) {
    if (release && (!release.isDraft || known.get(release.id)?.isDraft !== false))
      known.set(release.id, release);
  }
  async function askBranches() {
    const inDoubt = rollingCandidates([...known.values()], plan).filter(
      (draft2) => !isPlainlyOnLine(draft2, plan)
    );
    const branches = unique(inDoubt.map(branchOf2)).filter((branch) => !containing.has(branch));
    await Promise.all(
      branches.map(
        async (branch) => containing.set(branch, await history.firstContained(`refs/heads/${branch}`, [head]) !== null)
      )
    );
  }
  return async (own) => {
    const deleted = /* @__PURE__ */ new Set();
    async function readById(id) {
      const release = await ifTooComplex(
        releaseById(github, id),
        (error) => Promise.reject(unreadable(error))
      );
      if (!release) deleted.add(id);
      return release;
    }
    const expected = choose(own).release;
    const unplaced = rollingCandidates(
      [...known.values()].map((each) => ({ ...each, target: plan.branch })),
      plan
    ).filter(({ facts }) => !facts);
    const ids = unique([expected?.id, plan.releaseId, own, ...unplaced.map(({ id }) => id)]).filter(
      (id) => typeof id === "number"
    );
    const listing = listReleases(github, RECENT);
    const byTag = releasesByTag(github, [tag, ...candidateTags(plan)]);
    const [listed, tagged, , ...read] = await Promise.all([
      // The draft of a tag is also found by that tag. A rolling draft is found only in the list.
      ifTooComplex(listing, (error) => plan.rolling ? Promise.reject(withoutList(error)) : []),
      // Without it, only a list that shows the tag, or all releases, rules out a second draft.
      ifTooComplex(byTag, async (error) => {
        const all = await listing;
        if (all.length < FEWEST_LISTED || all.some((each) => each.tag === tag)) return [];
        throw unreadable(error);
      }),
      askBranches(),
      ifTooComplex(publishedRelease(github, tag), () => byTag.then(() => null)).then(
        (release) => release && toStored(release)
      ),
      ...ids.map(readById)
    ]);
    for (const release of [...tagged, ...listed, ...read]) note(release);
    for (; ; ) {
      for (const id of deleted) known.delete(id);
      await askBranches();
      const choice = choose(own);
      const fresh = read.findLast((release2) => release2?.id === choice.release?.id);
      if (!choice.release || fresh) {
        const now = expected?.isDraft ? known.get(expected.id) : void 0;
        return {
          ...choice,
          release: choice.release && fresh ? { ...fresh, isDraft: choice.release.isDraft } : null,
          own: read.find((release2) => release2?.id === own) ?? null,
          releases: [...known.values()],
          overtaken: now && !now.isDraft && now.tag !== tag ? now : null
        };
      }
      const release = await readById(choice.release.id);
      read.push(release);
      note(release);
    }
  };
}

// src/releases/write.ts
var RELEASE = "/repos/{owner}/{repo}/releases/{release_id}";
var ONCE = { once: true };
var toFields = ({ tag, body, name, prerelease, target }) => ({
  tag_name: tag,
  body,
  name,
  prerelease,
  target_commitish: target
});
async function createDraft(github, fields) {
  const parameters = { ...toFields(fields), draft: true };
  const draft2 = toStored(
    await github.rest("POST /repos/{owner}/{repo}/releases", parameters, ONCE)
  );
  async function discard() {
    try {
      await github.rest(`DELETE ${RELEASE}`, { release_id: draft2.id });
    } catch (error) {
      if (!(error instanceof GitHubError && error.status === 404)) throw error;
    }
  }
  return { draft: draft2, discard };
}
async function updateRelease(github, id, update) {
  return toStored(
    await github.rest(`PATCH ${RELEASE}`, { release_id: id, ...toFields(update) }, ONCE)
  );
}

// src/releases/update.ts
var isForbidden = ({ status }) => status === 403 || status === 404;
async function updateChecked(github, stored, update, plan, log) {
  let release;
  try {
    release = await updateRelease(github, stored.id, update);
  } catch (error) {
    if (!(error instanceof GitHubError && error.kind === "refused")) throw error;
    const now = await releaseById(github, stored.id);
    if (now?.isDraft !== stored.isDraft) return null;
    const mayRetarget = stored.isDraft && plan.release.tagExists && (update.target ?? stored.target) !== plan.defaultBranch;
    if (!isForbidden(error) || !mayRetarget) throw error;
    return now.body === stored.body ? updateChecked(github, stored, { ...update, target: plan.defaultBranch }, plan, log) : null;
  }
  const isBodyAlone = update.tag === stored.tag && update.name === void 0;
  if (stored.isDraft && !release.isDraft && !(plan.updatePublished && isBodyAlone)) {
    return { status: "skipped", release: await restore(github, stored, update, log) };
  }
  if (release.tag !== update.tag) release = await updateRelease(github, stored.id, update);
  if (release.tag !== update.tag) {
    throw new DraftwrightError(
      `GitHub saved the draft under the tag ${release.tag}, not ${update.tag}. Choose the tag again at ${release.url} before you publish.`
    );
  }
  return { status: "updated", release };
}
async function restore(github, stored, update, log) {
  const what = `${stored.tag} was published in the instant before the notes were written.`;
  const old = {
    tag: stored.tag,
    body: stored.body,
    name: update.name === void 0 ? void 0 : stored.name,
    prerelease: update.prerelease === void 0 ? void 0 : stored.prerelease
  };
  try {
    const release = await updateRelease(github, stored.id, old);
    log.warn(
      `${what} It stays published, and was put back as it had been a moment earlier. Check it: ${release.url}`
    );
    return release;
  } catch (error) {
    throw new DraftwrightError(
      `${what} The write could not be taken back, so check its tag and body. ${messageOf(error)}`,
      { cause: error }
    );
  }
}
var isRefusedBranch = (error, { rolling, release, branch, defaultBranch }) => error.kind === "refused" && isForbidden(error) && rolling && !release.tagExists && branch !== defaultBranch;
function explainRefusal(error, { tag, target }, { release, defaultBranch }) {
  if (error.kind !== "refused") return error;
  const refused = `GitHub refused to write the draft of ${tag}`;
  if (!isForbidden(error)) return new DraftwrightError(`${refused}. ${error.message}`, { cause: error });
  const workflows = release.tagExists ? "" : ` If it has that, ${target ?? "the draft's target"} has other workflow files than ${defaultBranch}, and a workflow's token may not point a release at such a commit: push the tag first, or use a token with the \`workflow\` scope.`;
  return new DraftwrightError(
    `${refused} (${error.status}). The token needs \`contents: write\` under \`permissions:\`; a run from a fork cannot have it.${workflows}`,
    { cause: error }
  );
}

// src/releases/duplicate-draft.ts
async function yieldToDuplicate({ draft: draft2, discard }, look, wait, log) {
  try {
    let view = await look(draft2.id);
    const isLaterRun = view.release?.facts?.title && view.release.id > draft2.id;
    if (isLaterRun) {
      await wait();
      view = await look(draft2.id);
    }
    const { release: duplicate, own } = view;
    if (!duplicate) return false;
    if (own && (!own.isDraft || own.body !== draft2.body || own.assets.length > 0)) {
      log.warn(
        `${draft2.tag} got a second release at the same moment. Both are in use, so both were kept: compare them, and delete one. The other is ${duplicate.url}`
      );
      return false;
    }
    await discard();
    log.info(
      `${draft2.tag} got another release at the same moment, so the draft that this run made was deleted again.`
    );
    return true;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    log.warn(`The draft was created, but check that ${draft2.tag} has no second one. ${error.message}`);
    return false;
  }
}

// src/releases/save.ts
var LOOKS = [
  { pause: 0, mayCreate: true },
  { pause: 0.5, mayCreate: false },
  { pause: 2, mayCreate: false },
  { pause: 3, mayCreate: true },
  { pause: 2, mayCreate: false },
  { pause: 2, mayCreate: true },
  { pause: 2, mayCreate: false },
  { pause: 2, mayCreate: true },
  { pause: 2, mayCreate: false }
];
var RETRY_LIMIT_MS = 24e3;
async function saveDraft({ github, history, log }, plan, pauseMs = 1e3) {
  const look = createLook(github, history, plan);
  const wait = () => sleep(2 * pauseMs);
  const started = Date.now();
  let unconfirmed = null;
  for (const { pause, mayCreate } of LOOKS) {
    if (unconfirmed && Date.now() - started > RETRY_LIMIT_MS) break;
    if (unconfirmed)
      await sleep(Math.max(pause * pauseMs, Math.min(unconfirmed.error.retryAfterMs ?? 0, RETRY_LIMIT_MS)));
    const view = await look();
    const stored = view.release;
    if (skips(view, plan, log)) {
      const unwritten = { ...fillNewDraft(plan, view, github.repository), added: [] };
      return toSaved(plan.dryRun ? "previewed" : "skipped", unwritten, stored);
    }
    const work = stored ? { stored, ...fillRelease(stored, plan, view, github.repository) } : { stored, ...fillNewDraft(plan, view, github.repository) };
    const finish = (status, release = stored, added = work.added) => {
      if (work.kept.length > 0) log.info(`The draft's edits were kept: ${work.kept.join(", ")}.`);
      for (const notice of work.notices) log.notice(notice);
      for (const warning of [...view.warnings, ...work.warnings]) log.warn(warning);
      return toSaved(status, { ...work, added }, release);
    };
    if (plan.dryRun) return finish("previewed");
    if (stored && changesNothing(stored, work.fields, plan)) {
      return finish(unconfirmed?.status ?? "unchanged", stored, unconfirmed?.added ?? []);
    }
    if (!stored && unconfirmed?.status === "created" && !mayCreate) continue;
    refuseIfTooLong(work.fields);
    if (stored && work.kept.length > 0 && !await isUnchanged(github, stored)) continue;
    try {
      if (work.stored) {
        const answer = await updateChecked(github, work.stored, work.fields, plan, log);
        if (answer) return finish(answer.status, answer.release);
      } else {
        const created = await createDraft(github, work.fields);
        if (unconfirmed) await wait();
        if (!await yieldToDuplicate(created, look, wait, log)) return finish("created", created.draft);
        unconfirmed = null;
      }
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      if (isRefusedBranch(error, plan)) {
        log.warn(
          `The rolling draft of ${plan.branch} was not written. Its tag will get a draft when it is pushed. ${explainRefusal(error, work.fields, plan).message}`
        );
        return toSaved("skipped", { ...work, added: [] }, stored);
      }
      if (error.kind !== "transient") throw explainRefusal(error, work.fields, plan);
      log.info(`The write got no clear answer, so the release is read again. ${error.message}`);
      unconfirmed = { error, status: stored ? "updated" : "created", added: work.added };
    }
  }
  if (unconfirmed) throw unconfirmed.error;
  throw new DraftwrightError(
    `Something else keeps replacing the draft of ${plan.release.tag}. Run it again once that has stopped.`
  );
}
async function isUnchanged(github, stored) {
  const now = await releaseById(github, stored.id);
  return ["body", "tag", "name", "isDraft"].every((field) => now?.[field] === stored[field]);
}
function toSaved(status, { fields, added }, stored) {
  const release = stored && {
    id: stored.id,
    url: stored.url,
    uploadUrl: stored.uploadUrl,
    assets: stored.assets
  };
  return { status, body: fields.body, release, added };
}
function skips({ release, overtaken }, plan, log) {
  const { tag } = plan.release;
  if (release && !release.isDraft && !plan.updatePublished) {
    log.warn(`${tag} is published, so nothing was written. To edit its body, set \`update-published: true\`.`);
  } else if (overtaken && plan.rolling) {
    log.warn(
      `The rolling draft was published as ${overtaken.tag} during this run, so nothing was written. The next push starts a new one.`
    );
  } else if (!release && !plan.create) {
    log.info(
      `${tag} has no draft and \`create\` is false, so nothing was written. Only a token with \`contents: write\` sees drafts.`
    );
  } else return false;
  return true;
}

// src/pipeline/save-notes.ts
async function draftTarget(project, release, request) {
  const { history } = project;
  const [config, releases, tags, defaultBranch] = await Promise.all([
    project.config(),
    project.releases(),
    history.tags(),
    history.defaultBranch()
  ]);
  return {
    release,
    config,
    releases,
    tags,
    defaultBranch: defaultBranch ?? "main",
    rolling: request.rolling ?? false,
    branch: (request.head ?? project.head).branch,
    releaseId: request.releaseId ?? null
  };
}
async function saveNotes(project, range, plan) {
  const { release, document } = plan;
  if (plan.rolling && range.commits.length === 0) {
    project.log.info(`Nothing has landed since ${release.previousTag ?? "the start"}, so no draft is needed.`);
    return { saved: unsaved(document), refusal: null };
  }
  project.log.progress(`Writing the draft of ${release.tag}`);
  try {
    return { saved: await saveDraft(project, plan), refusal: null };
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error;
    return { saved: unsaved(document), refusal: error };
  }
}
var unsaved = (document) => ({
  status: "skipped",
  body: printDocument(document),
  release: null,
  added: []
});

// src/releases/earlier-text.ts
function storedMemory(target) {
  const { release } = chooseRelease(target.releases, target, () => true);
  return factsOf(release?.body ?? "")?.memory ?? null;
}
function previousNotes({ releases, release }) {
  const previous = releases.find(({ isDraft, tag }) => !isDraft && tag === release.previousTag);
  return previous && stripMarkers(previous.body) || null;
}

// src/commands/draft.ts
async function draft(project, request) {
  prefetchForRequest(project, request);
  const skip2 = request.isPushed && await reasonToSkipTag(project, request.version ?? "");
  if (skip2) return { skip: skip2 };
  const range = await chooseRange(project, request);
  const checkFacts = prefetchCheckFacts(project, range);
  const release = await collectRelease(project, range);
  const target = await draftTarget(project, release, request);
  const assembled = await assembleNotes(project, release, {
    memory: storedMemory(target),
    previousNotes: previousNotes(target)
  });
  const document = renderDocument(assembled.notes, { links: "short" });
  const { create, updatePublished, dryRun } = request;
  const name = releaseName(release, target.config);
  const plan = { ...target, name, document, memory: assembled.memory, create, updatePublished, dryRun };
  const { saved, refusal } = await saveNotes(project, range, plan);
  const wasSkipped = saved.status === "skipped" && refusal === null;
  const verdicts = wasSkipped ? null : await runChecks(project, release, await checkFacts, saved.release?.assets ?? null);
  return { ...assembled, whole: printDocument(document), saved, refusal, verdicts };
}

// src/action/draft-outputs.ts
async function draftOutputs({ notes, whole, saved }, format, { saveFile }) {
  const { release } = notes;
  const formatted = format && saveFile(`notes.${FORMATS[format].extension}`, await formatBody(format, saved.body, release));
  return {
    status: saved.status,
    tag: release.tag,
    "previous-tag": release.previousTag ?? "",
    bump: release.bump,
    "next-version": release.nextVersion,
    body: saved.body,
    notes: stripMarkers(saved.body),
    "notes-file": saveFile("notes.md", `${whole}
`),
    "manifest-file": saveFile("manifest.json", printManifest(release)),
    "formatted-file": formatted ?? "",
    "release-id": String(saved.release?.id ?? ""),
    "release-url": saved.release?.url ?? "",
    "upload-url": saved.release?.uploadUrl ?? ""
  };
}

// src/action/draft-summary.ts
var MOST_ROWS = 400;
var MOST_OPEN_ROWS = 10;
var OUTCOMES = {
  created: "The draft was created.",
  updated: "The draft was updated.",
  unchanged: "The draft was up to date.",
  skipped: "Nothing was written.",
  previewed: "This was a dry run, so nothing was written."
};
function draftSummary(drafted) {
  const { notes, saved, refusal } = drafted;
  const { facts, guesses, details } = explain({
    ...drafted,
    added: isFirstRun(drafted) ? [] : saved.added,
    links: "full",
    mostRows: MOST_ROWS
  });
  const warnings = printMessages([...refusal ? [refusal.message] : [], ...logged.warnings]);
  const attention = [printList(warnings), ...guesses.map(printTable)].filter(Boolean);
  const link = saved.release ? ` ${printLink("Open the release", saved.release.url)}` : "";
  return [
    `# ${printTitle(notes.release.tag)}`,
    ...attention.length > 0 ? ["## Needs your attention", ...attention] : [],
    "## What this run did",
    OUTCOMES[saved.status] + link,
    printList([...facts, ...printMessages([...logged.notices, ...logged.decisions])]),
    "---",
    saved.body,
    "---",
    "## Details",
    ...details.map(printTable)
  ].join("\n\n");
}
function isFirstRun({ notes, saved }) {
  const added = new Set(saved.added);
  return saved.status === "created" || notes.release.changes.filter(isListed).every(({ id }) => added.has(id));
}
var printMessages = (messages) => unique(messages).map((message) => printTitle(message));
var printTable = ({ title, rows, markdown }) => rows > MOST_OPEN_ROWS ? `${foldOpening(escapeHtml(title))}

${markdown}

</details>` : `### ${title}

${markdown}`;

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
  return parseTag(tag) ? { version: tag, isPushed: true } : { skip: `the tag ${tag} is not a version` };
}
function forRelease({ payload }, release, version) {
  if (payload.action === "deleted") return { skip: `the release ${release.tag_name} was deleted` };
  if (version !== void 0) return { version };
  if (!parseTag(release.tag_name)) return { skip: `the tag ${release.tag_name} is not a version` };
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
  const failure = (drafted.refusal && describeFailure(drafted.refusal, "draft")) ?? (failed.length > 0 && `These checks did not pass, and \`fail-on\` names them: ${joinWithAnd(failed)}.`);
  const { status, release } = drafted.saved;
  const summary = draftSummary(drafted);
  project.log.info(`${drafted.notes.release.tag}: ${OUTCOMES[status]} ${release?.url ?? ""}`.trim());
  return {
    outputs: await draftOutputs(drafted, format, context),
    summary,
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
