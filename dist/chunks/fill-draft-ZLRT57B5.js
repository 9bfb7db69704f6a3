import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  describeWithWording,
  finishChecks,
  judgeRelease,
  readCheckFacts,
  writeNotes
} from "./chunk-P5RJSYPV.js";
import "./chunk-MXZUG6X6.js";
import {
  bodyLength,
  mergeBody
} from "./chunk-SUZTEYYO.js";
import {
  citedIds,
  factsOf,
  hash,
  rewordedEntries,
  stripMarkers,
  withLookups
} from "./chunk-P6YZCVIO.js";
import "./chunk-D63LWM5Y.js";
import "./chunk-YHF5G35C.js";
import "./chunk-DUO2JZ7X.js";
import {
  renderDocument
} from "./chunk-O7XGB274.js";
import "./chunk-7NZWUERD.js";
import {
  compareNumbers,
  compareTags
} from "./chunk-7BDUQRIK.js";
import {
  meanwhile
} from "./chunk-WDWXBOZZ.js";
import {
  lookUpReleases,
  publishedRelease,
  readRelease
} from "./chunk-AL2EIRJG.js";
import {
  printDocument
} from "./chunk-X5PZ5JQQ.js";
import "./chunk-ITHMSRPA.js";
import "./chunk-T55TT6KE.js";
import "./chunk-Y4TFJBWI.js";
import "./chunk-SOO2HIXH.js";
import "./chunk-BRVV7MAK.js";
import {
  GitHubError
} from "./chunk-2BTRJJE7.js";
import "./chunk-4R54OYXR.js";
import "./chunk-63UHSHTU.js";
import "./chunk-SM74IOI7.js";
import {
  inBackground,
  once
} from "./chunk-VBLIEZ3L.js";
import "./chunk-YMXJRHXG.js";
import {
  releaseName
} from "./chunk-3MW5WY4Y.js";
import "./chunk-CVHSDVQO.js";
import {
  isStable,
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
import {
  pageUrl
} from "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-6F25GUOE.js";
import {
  isFullSha
} from "./chunk-YMIKCGLZ.js";
import "./chunk-W34JFA7P.js";
import "./chunk-V6TGBPT6.js";
import {
  unique
} from "./chunk-XYOVC2WM.js";
import {
  count,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-OYNE7VMD.js";
import "./chunk-5EKIQQTW.js";

// src/draft/release/drafter-draft.ts
var LINE = /^.+$/gm;
function isDrafterDraft({ tag, body }, { release, config, tags }) {
  if (!config.drafter || tags.includes(tag)) return false;
  const cited = new Set(citedIds(body));
  const titles = release.changes.slice(0, 20).map(({ title }) => title);
  const noChanges = config.drafter.templates.noChanges.trim();
  return release.changes.some(({ id }) => cited.has(id)) || titles.some((title) => title.includes(" ") && body.includes(title)) || (body.match(LINE) ?? []).some((line) => line === noChanges);
}
function withTemplateRefilled({ tag, body }, { release, config, document }) {
  const old = parseTag(tag)?.version;
  const today = new Set(
    document().flatMap((part) => part.kind === "passage" && part.markdown.match(LINE) || [])
  );
  return body.replace(LINE, (line) => {
    if (line === config.drafter?.templates.noChanges.trim() && !today.has(line)) return "";
    const refilled = old ? line.replaceAll(old, () => release.version) : line;
    return today.has(refilled) ? refilled : line;
  });
}
function takeoverWarnings({ body }, { release }) {
  const cited = new Set(citedIds(body));
  const ids = release.changes.filter(({ id, leftOut }) => leftOut !== null && cited.has(id)).map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    `The draft that was taken over names ${nameSome(ids)}, which the notes leave out. Nothing was removed: delete what did not ship.`
  ];
}

// src/draft/release/rolling.ts
var isUntagged = (tag) => tag === "" || tag.startsWith("untagged-");
var tagOf = ({ tag, facts }) => isUntagged(tag) ? facts?.tag ?? tag : tag;
function rollingBranch(draft, aim) {
  if (draft.facts) return draft.facts.branch ?? null;
  if (!isDrafterDraft(draft, aim)) return null;
  return draft.target === null || isFullSha(draft.target) ? aim.defaultBranch : draft.target.replace(/^refs\/heads\//, "");
}
function rollingCandidates(releases, aim) {
  const { family } = parseTag(aim.release.tag) ?? {};
  return releases.filter((draft) => {
    const branch = draft.isDraft ? rollingBranch(draft, aim) : null;
    if (branch === null) return false;
    const tag = tagOf(draft);
    const isTaken = tag !== aim.release.tag && aim.tags.includes(tag) && !releases.some((other) => other.id !== draft.id && other.tag === tag);
    if (isTaken || (parseTag(draft.facts?.tag ?? tag)?.family ?? family) !== family) return false;
    return aim.rolling ? branch === aim.branch : !draft.facts || lineOf(draft.facts.since) === lineOf(aim.release.lastStable);
  });
}
var lineOf = (tag) => parseTag(tag ?? "")?.numbers.slice(0, 2).join(".") ?? "";
function isPlainlyOnLine({ facts }, { release, rolling }) {
  const isHead = ({ sha }) => sha === facts?.head;
  return rolling || release.head === facts?.head || release.changes.some((change) => isHead(change) || change.commits.some(isHead));
}

// src/draft/release/choose.ts
function chooseRelease(releases, aim, isOnLine) {
  const { tag } = aim.release;
  const published = releases.find((release) => !release.isDraft && release.tag === tag);
  if (published) return { release: published, rolls: false, warnings: [] };
  const preferences = [
    ({ id }) => id === aim.releaseId,
    (draft2) => tagOf(draft2) === tag,
    ({ facts }) => facts !== null,
    ({ facts }) => facts?.branch === (aim.branch ?? aim.defaultBranch)
  ];
  const byPreference = (a, b) => preferences.map((holds) => Number(holds(b)) - Number(holds(a))).find(Boolean) ?? a.id - b.id;
  const named = releases.filter((release) => release.isDraft && tagOf(release) === tag).sort(byPreference);
  const [own, ...others] = named.filter(
    (draft2) => draft2.id === aim.releaseId || rollingBranch(draft2, aim) === null
  );
  const [rolling] = rollingCandidates(releases, aim).filter(isOnLine).sort(byPreference);
  if (own) {
    const warnings = [
      others.length > 0 && `${tag} has ${others.length + 1} drafts. The one with id ${own.id} was filled: delete the rest (${joinWithAnd(others.map(({ id }) => `id ${id}`))}) once you have what you need from them.`,
      rolling !== void 0 && rolling !== own && `${tag} has a draft already, so that one was filled and the rolling draft ${rolling.tag} was left as it is. Copy over any edits, then delete it.`
    ];
    return { release: own, rolls: own === rolling, warnings: warnings.filter((warning) => warning !== false) };
  }
  const draft = rolling ?? (aim.rolling ? void 0 : named[0]);
  return { release: draft ?? null, rolls: draft !== void 0, warnings: [] };
}

// src/draft/release/read.ts
function sighting(id, tag, body, isDraft) {
  return { id, tag, body, isDraft, facts: isDraft ? factsOf(body) : null, target: null };
}
function toStored(release) {
  return {
    ...sighting(release.id, release.tag_name, release.body ?? "", release.draft),
    target: release.target_commitish,
    name: release.name ?? "",
    prerelease: release.prerelease,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: release.assets.map(({ name }) => name)
  };
}
async function listReleases(github, count2) {
  return (await github.rest("GET /repos/{owner}/{repo}/releases", { per_page: count2 })).map(
    toStored
  );
}
async function releasesByTag(github, tags) {
  const nodes = await lookUpReleases(github, tags);
  return nodes.map((node) => sighting(node.databaseId, node.tagName, node.description ?? "", node.isDraft));
}
async function releaseById(github, id) {
  const release = await readRelease(github, id);
  return release && toStored(release);
}

// src/draft/survey.ts
async function surveyReleases(github) {
  return { releases: await listReleases(github, 100) };
}
function storedMemory({ releases }, aim) {
  const { release } = chooseRelease(releases, aim, () => true);
  return factsOf(release?.body ?? "")?.memory ?? null;
}
function publishedNotes({ releases }, tag) {
  const release = releases.find((each) => !each.isDraft && each.tag === tag);
  return release && stripMarkers(release.body) || null;
}

// src/draft/save.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/draft/release/candidates.ts
var MOST_CANDIDATES = 20;
function candidateTags({ release, tags }, names = tags) {
  const final = parseTag(release.tag);
  if (!final) return [];
  return names.flatMap((name) => name.includes(final.numbers.slice(0, 2).join(".")) && parseTag(name) || []).filter(
    (tag) => tag.family === final.family && !isStable(tag) && compareNumbers(tag, final) === 0 && compareTags(tag, final) < 0
  ).sort(compareTags).slice(-MOST_CANDIDATES).map(({ name }) => name);
}
function candidateWording(releases, plan) {
  const byTag = new Map(
    releases.toSorted((a, b) => Number(b.isDraft) - Number(a.isDraft)).map(({ tag, body }) => [tag, body])
  );
  return candidateTags(plan, [...byTag.keys()]).flatMap(
    (tag) => rewordedEntries(byTag.get(tag) ?? "", plan.document())
  );
}

// src/draft/release/fill.ts
var GITHUB_LIMIT = 125e3;
var ROOM_FOR_EDITS = 5e3;
function fillNewDraft(plan, view, repository) {
  const { tag, prerelease, tagExists, head } = plan.release;
  const { body, ...rest } = merge(
    "",
    { title: hash(plan.name), ...rollingFacts(plan) },
    plan,
    view,
    repository
  );
  return { ...rest, fields: { tag, body, name: plan.name, prerelease, target: tagExists ? void 0 : head } };
}
function fillRelease(stored, plan, view, repository) {
  const name = stored.isDraft ? followingName(stored, plan, view.rolls) : void 0;
  const title = name === plan.name ? hash(name) : factsOf(stored.body)?.title;
  const facts = { title, ...view.rolls && rollingFacts(plan) };
  const isDrafters = view.rolls && !stored.facts;
  const found = isDrafters ? withTemplateRefilled(stored, plan) : stored.body;
  const { body, added, warnings } = merge(found, facts, plan, view, repository);
  if (isDrafters) warnings.push(...takeoverWarnings(stored, plan));
  if (!stored.isDraft) return { added, warnings, fields: { tag: stored.tag, body } };
  const keepsTag = plan.rolling && view.rolls && tagOf(stored) !== (stored.facts?.tag ?? tagOf(stored));
  const tag = keepsTag ? stored.tag : plan.release.tag;
  if (tag !== plan.release.tag) {
    warnings.push(
      `The rolling draft keeps the tag ${tag} that it was given by hand, but its notes are written for ${plan.release.tag}. Push ${tag}, or run the workflow with that version, before you publish.`
    );
  }
  const before = parseTag(tagOf(stored));
  const changesSort = view.rolls && tag !== stored.tag && (before ? !isStable(before) : false) !== plan.release.prerelease;
  const prerelease = changesSort ? plan.release.prerelease : void 0;
  const fields = {
    tag,
    body,
    name: name === stored.name ? void 0 : name,
    prerelease,
    target: newTarget(stored, plan, view.rolls)
  };
  return { added, warnings, fields };
}
function changesNothing(stored, { tag, body, name, target }, plan) {
  const keepsTarget = plan.release.tagExists || (target ?? stored.target) === stored.target;
  return tag === stored.tag && body === stored.body && name === void 0 && keepsTarget;
}
var rollingFacts = ({ rolling, branch, release }) => rolling && !release.tagExists ? { branch, since: release.lastStable, head: release.head } : {};
function followingName({ name, tag, facts }, plan, rolls) {
  if (facts?.title === hash(name)) return plan.name;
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
  return mergeBody(body, plan.document(), {
    placeholder: plan.config.placeholder,
    repositoryUrl: repository.url,
    limit: { length: GITHUB_LIMIT - ROOM_FOR_EDITS, link },
    carried: candidateWording(view.releases, plan),
    facts: { ...facts, tag, memory: plan.memory }
  });
}
function refuseIfTooLong({ tag, body }) {
  if (bodyLength(body) <= GITHUB_LIMIT) return;
  throw new DraftwrightError(
    `Nothing was written: the body of ${tag} would have ${count(bodyLength(body), "character")}, and GitHub allows ${count(GITHUB_LIMIT, "character")}. What is left is breaking changes, security fixes and text written by hand, which are never cut. Move some of it to a file, or narrow the range with \`previous\`.`
  );
}

// src/draft/release/look.ts
var RECENT = 30;
function createLook(github, plan) {
  const { tag, head } = plan.release;
  const known = new Map(plan.survey.releases.map((release) => [release.id, release]));
  const containing = /* @__PURE__ */ new Map();
  const branchOf = (draft) => rollingBranch(draft, plan) ?? "";
  const isOnLine = (draft) => isPlainlyOnLine(draft, plan) || (containing.get(branchOf(draft)) ?? true);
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
      (draft) => !isPlainlyOnLine(draft, plan)
    );
    const branches = unique(inDoubt.map(branchOf)).filter((branch) => !containing.has(branch));
    await Promise.all(
      branches.map(async (branch) => containing.set(branch, await plan.branchContains(branch, head)))
    );
  }
  return async (own) => {
    const deleted = /* @__PURE__ */ new Set();
    async function readById(id) {
      const release = await releaseById(github, id);
      if (!release) deleted.add(id);
      return release;
    }
    const expected = choose(own).release;
    const ids = unique([expected?.id, plan.releaseId, own]).filter((id) => typeof id === "number");
    const [listed, tagged, , ...read] = await Promise.all([
      listReleases(github, RECENT),
      releasesByTag(github, [tag, ...candidateTags(plan)]),
      askBranches(),
      publishedRelease(github, tag).then((release) => release && toStored(release)),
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

// src/draft/release/write.ts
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
  const draft = toStored(
    await github.rest("POST /repos/{owner}/{repo}/releases", parameters, ONCE)
  );
  async function discard() {
    try {
      await github.rest(`DELETE ${RELEASE}`, { release_id: draft.id });
    } catch (error) {
      if (!(error instanceof GitHubError && error.status === 404)) throw error;
    }
  }
  return { draft, discard };
}
async function updateRelease(github, id, update) {
  return toStored(
    await github.rest(`PATCH ${RELEASE}`, { release_id: id, ...toFields(update) }, ONCE)
  );
}

// src/draft/release/update.ts
var isForbidden = ({ status }) => status === 403 || status === 404;
async function updateChecked(github, stored, update, plan, log) {
  let release;
  try {
    release = await updateRelease(github, stored.id, update);
  } catch (fault) {
    if (!(fault instanceof GitHubError && fault.kind === "refused")) throw fault;
    const now = await releaseById(github, stored.id);
    if (now?.isDraft !== stored.isDraft) return null;
    const mayRetarget = stored.isDraft && plan.release.tagExists && (update.target ?? stored.target) !== plan.defaultBranch;
    if (!isForbidden(fault) || !mayRetarget) throw fault;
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
  } catch (fault) {
    throw new DraftwrightError(
      `${what} The write could not be taken back, so check its tag and body. ${messageOf(fault)}`,
      { cause: fault }
    );
  }
}
function explainRefusal(fault, { tag, target }, { release, defaultBranch }) {
  if (fault.kind !== "refused") return fault;
  const refused = `GitHub refused to write the draft of ${tag}`;
  if (!isForbidden(fault)) return new DraftwrightError(`${refused}. ${fault.message}`, { cause: fault });
  const workflows = release.tagExists ? "" : ` If it has that, ${target ?? "the draft's target"} has other workflow files than ${defaultBranch}, and a workflow's token may not aim a release at such a commit: push the tag first, or use a token with the \`workflow\` scope.`;
  return new DraftwrightError(
    `${refused} (${fault.status}). The token needs \`contents: write\` under \`permissions:\`; a run from a fork cannot have it.${workflows}`,
    { cause: fault }
  );
}

// src/draft/release/twin.ts
async function yieldToTwin({ draft, discard }, look, wait, log) {
  try {
    let view = await look(draft.id);
    const isLaterRun = view.release?.facts?.title && view.release.id > draft.id;
    if (isLaterRun) {
      await wait();
      view = await look(draft.id);
    }
    const { release: twin, own } = view;
    if (!twin) return false;
    if (own && (!own.isDraft || own.body !== draft.body || own.assets.length > 0)) {
      log.warn(
        `${draft.tag} got a second release at the same moment. Both are in use, so both were kept: compare them, and delete one. The other is ${twin.url}`
      );
      return false;
    }
    await discard();
    log.info(
      `${draft.tag} got another release at the same moment, so the draft that this run made was deleted again.`
    );
    return true;
  } catch (fault) {
    if (!(fault instanceof GitHubError)) throw fault;
    log.warn(`The draft was created, but check that ${draft.tag} has no second one. ${fault.message}`);
    return false;
  }
}

// src/draft/save.ts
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
var PATIENCE_MS = 24e3;
async function saveDraft(github, plan, log, pauseMs = 1e3) {
  const look = createLook(github, plan);
  const wait = () => sleep(2 * pauseMs);
  const started = Date.now();
  let doubt = null;
  for (const { pause, mayCreate } of LOOKS) {
    if (doubt && Date.now() - started > PATIENCE_MS) break;
    if (doubt) await sleep(Math.max(pause * pauseMs, Math.min(doubt.fault.retryAfterMs ?? 0, PATIENCE_MS)));
    const view = await look();
    const stored = view.release;
    if (skips(view, plan, log)) {
      const unwritten = { ...fillNewDraft(plan, view, github.repository), added: [] };
      return toSaved(plan.dryRun ? "previewed" : "skipped", unwritten, stored);
    }
    const work = stored ? { stored, ...fillRelease(stored, plan, view, github.repository) } : { stored, ...fillNewDraft(plan, view, github.repository) };
    const finish = (status, release = stored, added = work.added) => {
      for (const warning of [...view.warnings, ...work.warnings]) log.warn(warning);
      return toSaved(status, { ...work, added }, release);
    };
    if (plan.dryRun) return finish("previewed");
    if (stored && changesNothing(stored, work.fields, plan)) {
      return finish(doubt?.status ?? "unchanged", stored, doubt?.added ?? []);
    }
    if (!stored && doubt?.status === "created" && !mayCreate) continue;
    refuseIfTooLong(work.fields);
    try {
      if (work.stored) {
        const answer = await updateChecked(github, work.stored, work.fields, plan, log);
        if (answer) return finish(answer.status, answer.release);
      } else {
        const created = await createDraft(github, work.fields);
        if (doubt) await wait();
        if (!await yieldToTwin(created, look, wait, log)) return finish("created", created.draft);
        doubt = null;
      }
    } catch (fault) {
      if (!(fault instanceof GitHubError)) throw fault;
      if (fault.kind !== "passing") throw explainRefusal(fault, work.fields, plan);
      log.info(`The write got no clear answer, so the release is read again. ${fault.message}`);
      doubt = { fault, status: stored ? "updated" : "created", added: work.added };
    }
  }
  if (doubt) throw doubt.fault;
  throw new DraftwrightError(
    `Something else keeps replacing the draft of ${plan.release.tag}. Run it again once that has stopped.`
  );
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

// src/commands/save-notes.ts
function unsaved(whole) {
  const saved = { status: "skipped", body: whole, release: null, added: [] };
  return { whole, saved, refusal: null, verdicts: null };
}
async function saveNotes(project, plan, facts) {
  const { release, survey } = plan;
  const whole = once(() => printDocument(plan.document()));
  const judged = once(async () => judgeRelease(project, release, await facts));
  if (survey.releases.some(({ isDraft, tag }) => isDraft || tag === release.tag)) whole();
  else void inBackground(Promise.all([meanwhile(whole), meanwhile(judged)]));
  const outcome = await saveDraft(project.github, plan, project.log).then(
    (saved) => ({ saved }),
    (error) => {
      if (!(error instanceof DraftwrightError)) throw error;
      return { refusal: error };
    }
  );
  const notes = { ...unsaved(whole()), ...outcome };
  if (notes.saved.status === "skipped" && notes.refusal === null) return notes;
  const assets = notes.saved.release?.assets ?? null;
  return { ...notes, verdicts: await finishChecks(project, release, await judged(), assets) };
}

// src/commands/fill-draft.ts
async function fillDraft(project, choosing, request) {
  const { history, github, log } = project;
  const surveyed = inBackground(surveyReleases(github));
  const range = withLookups(project, await choosing, request.paths);
  const facts = readCheckFacts(project, range);
  const release = await describeWithWording(project, range);
  const [config, survey, tags, defaultBranch] = await Promise.all([
    project.config,
    surveyed,
    history.tags(),
    history.defaultBranch()
  ]);
  const aim = {
    release,
    config,
    tags,
    defaultBranch: defaultBranch ?? "main",
    rolling: request.rolling ?? false,
    branch: (request.head ?? project.head).branch,
    releaseId: request.releaseId ?? null
  };
  const written = await writeNotes(project, release, () => ({
    memory: storedMemory(survey, aim),
    previousNotes: publishedNotes(survey, release.previousTag)
  }));
  const document = once(() => renderDocument(written.notes, { links: "short" }));
  if (aim.rolling && range.commits.length === 0) {
    log.info(`Nothing has landed since ${release.previousTag ?? "the start"}, so no draft is needed.`);
    return { ...written, ...unsaved(printDocument(document())) };
  }
  log.progress(`Writing the draft of ${release.tag}`);
  const { create, updatePublished, dryRun } = request;
  const plan = {
    ...aim,
    document,
    survey,
    create,
    updatePublished,
    dryRun,
    name: releaseName(release, config),
    memory: written.memory,
    branchContains: async (branch, sha) => await history.firstContained(`refs/heads/${branch}`, [sha]) !== null
  };
  return { ...written, ...await saveNotes(project, plan, facts) };
}
export {
  fillDraft
};
