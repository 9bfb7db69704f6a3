import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  slackPoster
} from "./chunk-OUWB4BNE.js";
import {
  escapeSlack,
  oneLine,
  slackLink,
  toMrkdwn
} from "./chunk-NVY3RJNS.js";
import {
  outline
} from "./chunk-ADHDYGO7.js";
import {
  wordsOf
} from "./chunk-2KJWNDHN.js";
import {
  lookUpReleases,
  publishedRelease
} from "./chunk-HE2WKDTU.js";
import {
  lookUp,
  orWarn
} from "./chunk-4UGTFRNH.js";
import {
  GitHubError
} from "./chunk-3LSZI4AT.js";
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import {
  toLf
} from "./chunk-JOV3ZQAA.js";
import {
  groupBy
} from "./chunk-XYOVC2WM.js";
import {
  readBody
} from "./chunk-E4OZSARA.js";
import {
  portableBody
} from "./chunk-I7DVRZGE.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";
import {
  DraftwrightError,
  messageOf
} from "./chunk-NWKKIXTS.js";

// src/extras/announce/board.ts
var POST_FIELDS = "id number url body createdAt locked viewerDidAuthor authorAssociation author { __typename }";
async function findPost(board, { marker }, earliest) {
  let found = null;
  for (let after = null; ; ) {
    const { nodes, pageInfo } = await board.page(after);
    const posts = nodes.filter((post) => post !== null);
    found = posts.findLast((post) => post.body.includes(marker) && isTrusted(post)) ?? found;
    if (!pageInfo.hasNextPage || posts.some((post) => post.createdAt < earliest)) return found;
    after = pageInfo.endCursor;
  }
}
var isTrusted = ({ viewerDidAuthor, author, authorAssociation }) => viewerDidAuthor || author?.__typename === "Bot" || ["OWNER", "MEMBER", "COLLABORATOR"].includes(authorAssociation);
async function createPost(board, copy, earliest, log) {
  const created = await board.create(copy).catch((error) => {
    if (isUnconfirmed(error)) return null;
    throw explainRefusal(error, `open the ${board.noun}`, board.hint);
  });
  const first = await findPost(board, copy, earliest);
  if (created && first && first.number < created.number) {
    await board.withdraw(created);
    log.warn(`Another run opened the ${board.noun} at the same moment, so this run withdrew its own.`);
    return first;
  }
  const post = created ?? first;
  if (!post) {
    throw new DraftwrightError(
      `GitHub did not confirm the ${board.noun}, and does not list it yet. Run this again in a minute: it looks before it creates.`
    );
  }
  log.info(`Opened the ${board.noun}: ${post.url}`);
  return post;
}
var isUnconfirmed = (error) => error instanceof GitHubError && (error.kind === "transient" || error.kind === "tooComplex");
function explainRefusal(error, action, hint) {
  const isForbidden = error instanceof GitHubError && error.kind === "refused" && /not accessible|permission/i.test(error.message);
  return isForbidden ? new DraftwrightError(`The token may not ${action}. ${hint}`, { cause: error }) : error;
}

// src/extras/announce/copy.ts
var LONGEST_TITLE = 250;
var LONGEST_NOTES = 64e3;
function copyOf(release, discussionUrl = null) {
  const repository = fullName(release.repository).toLowerCase();
  const marker = `<!-- draftwright:announce ${repository} ${encodeURIComponent(release.tag)} -->`;
  const notes = portableBody(release.body, release).trim();
  const isWhole = notes.length <= LONGEST_NOTES;
  const link = `**Release:** <${release.url}>${isWhole ? "" : " (the notes below are cut short)"}`;
  return {
    title: Array.from(release.title).slice(0, LONGEST_TITLE).join(""),
    body: [
      marker,
      link,
      discussionUrl ? `**Discussion:** <${discussionUrl}>` : [],
      isWhole ? notes : wholeLines(notes)
    ].flat().join("\n\n").trim(),
    marker
  };
}
var wholeLines = (notes) => notes.slice(0, Math.max(0, notes.lastIndexOf("\n", LONGEST_NOTES)));

// src/extras/announce/discussions.ts
var CATEGORIES = `query DiscussionCategories($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) {
    id
    hasDiscussionsEnabled
    discussionCategories(first: 100) { nodes { id name slug } }
  }
}`;
var DISCUSSIONS = `query Discussions($owner: String!, $name: String!, $after: String) {
  repository(owner: $owner, name: $name) {
    discussions(first: 50, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${POST_FIELDS} }
      pageInfo { hasNextPage endCursor }
    }
  }
}`;
var CREATE = `mutation CreateDiscussion($input: CreateDiscussionInput!) {
  createDiscussion(input: $input) { discussion { ${POST_FIELDS} } }
}`;
var UPDATE = `mutation UpdateDiscussion($id: ID!, $body: String!) {
  updateDiscussion(input: { discussionId: $id, body: $body }) { clientMutationId }
}`;
var DELETE = `mutation DeleteDiscussion($id: ID!) { deleteDiscussion(input: { id: $id }) { clientMutationId } }`;
var HINT = "Give it `discussions: write` under `permissions:`. An announcement category may need a maintainer's token.";
async function discussionBoard(github, category) {
  const ids = await findCategory(github, category);
  return {
    noun: `Discussion in ${fullName(github.repository)}`,
    hint: HINT,
    async page(after) {
      const data = await github.query(DISCUSSIONS, { after });
      return data.repository.discussions;
    },
    async create({ title, body }) {
      const input = { ...ids, title, body };
      const data = await github.mutate(CREATE, { input });
      return data.createDiscussion.discussion;
    },
    async edit({ id }, body) {
      await github.mutate(UPDATE, { id, body });
    },
    async withdraw({ id }) {
      await github.mutate(DELETE, { id });
    }
  };
}
async function findCategory(github, wanted) {
  const name = fullName(github.repository);
  const { repository } = await github.query(CATEGORIES).catch((error) => {
    throw explainRefusal(error, `read the Discussions of ${name}`, HINT);
  });
  if (!repository?.hasDiscussionsEnabled)
    throw new DraftwrightError(`${name} has no Discussions. Turn them on under Settings, General, Features.`);
  const categories = repository.discussionCategories.nodes;
  const category = categories.find(
    (each) => [each.name.toLowerCase(), each.slug].includes(wanted.toLowerCase())
  );
  if (category) return { repositoryId: repository.id, categoryId: category.id };
  const names = joinWithAnd(categories.map((each) => `"${each.name}"`)) || "none";
  throw new DraftwrightError(
    `${name} has no Discussion category "${wanted}". Create it, or choose one that exists: ${names}.`
  );
}

// src/extras/announce/highlights.ts
var MOST_HIGHLIGHTS = 7;
var TRANSLATION = /<!-- translation:[\w-]{1,35} -->[^]*?(?:<!-- \/translation:[\w-]{1,35} -->|$)/g;
var KINDS = {
  aside: /\b(?:contributors|thanks|thank you|acknowledge?ments|sponsors|stakeholder brief|install(?:ation|ing)?|downloads|checksums|how to|getting started)\b/i,
  chosen: /\bhighlights\b/i,
  breaking: /(?<!non-?)\bbreaking\b/i,
  minor: /\b(?:dependenc(?:y|ies)|chores?|maintenance|internal)\b/i
};
function kindOf({ under, title }) {
  const titles = [...under, title].join("\n");
  return Object.entries(KINDS).find(([, pattern]) => pattern.test(titles))?.[0] ?? "news";
}
function gistOf(release) {
  const sections = outline(readBody(release.body.replace(TRANSLATION, ""), release));
  const byKind = groupBy(
    sections.toSorted((a, b) => Number(a.folded) - Number(b.folded)),
    kindOf
  );
  const lines = (kind, takes = isEntry) => (byKind.get(kind) ?? []).flatMap(
    ({ title, items }) => items.filter(takes).map(({ lead }) => ({ section: title, content: lead }))
  );
  const [chosen, breaking, news] = [lines("chosen"), lines("breaking"), lines("news")];
  const [first] = sections;
  const opening = first && kindOf(first) === "news" && first.items.find((item) => isEntry(item) || isProse(item));
  return {
    opening: opening && !isEntry(opening) ? opening.lead : null,
    chosen: chosen.length > 0 ? chosen : lines("chosen", isProse),
    breaking,
    // Chores are news only when a release has nothing else.
    others: breaking.length + news.length > 0 ? news : lines("minor")
  };
}
var isEntry = ({ type }) => type === "entry";
var isProse = ({ lead }) => lead.type === "paragraph" && lead.children.some((node) => node.type === "text" && new RegExp("\\p{L}", "u").test(node.value));
function chooseHighlights({ chosen, breaking, others }) {
  return (chosen.length > 0 ? [...chosen, ...breaking] : [...breaking, ...others]).slice(0, MOST_HIGHLIGHTS);
}

// src/extras/announce/mirror.ts
var REPOSITORY = `query MirrorRepository($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) { id hasIssuesEnabled }
}`;
var ISSUES = `query MirrorIssues($owner: String!, $name: String!, $after: String) {
  repository(owner: $owner, name: $name) {
    issues(first: 50, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${POST_FIELDS} }
      pageInfo { hasNextPage endCursor }
    }
  }
}`;
var CREATE2 = `mutation CreateIssue($input: CreateIssueInput!) {
  createIssue(input: $input) { issue { ${POST_FIELDS} } }
}`;
var UPDATE2 = `mutation UpdateIssue($id: ID!, $body: String!) {
  updateIssue(input: { id: $id, body: $body }) { clientMutationId }
}`;
var CLOSE = `mutation CloseIssue($id: ID!) {
  closeIssue(input: { issueId: $id, stateReason: NOT_PLANNED }) { clientMutationId }
}`;
var HINT2 = "Set `mirror-token` to a token with `issues: write` there: a workflow's own token reaches only its own repository.";
async function mirrorBoard(github, labels) {
  const name = fullName(github.repository);
  const { repository } = await github.query(REPOSITORY);
  if (!repository) throw new DraftwrightError(`${name} does not exist, or the token cannot see it. ${HINT2}`);
  if (!repository.hasIssuesEnabled)
    throw new DraftwrightError(`${name} has no issues. Turn them on under Settings, General, Features.`);
  const labelIds = await findLabels(github, labels);
  return {
    noun: `issue in ${name}`,
    hint: HINT2,
    async page(after) {
      const data = await github.query(ISSUES, { after }).catch((error) => {
        throw explainRefusal(error, `read the issues of ${name}`, HINT2);
      });
      return data.repository.issues;
    },
    async create({ title, body }) {
      const input = { repositoryId: repository.id, title, body, labelIds };
      const data = await github.mutate(CREATE2, { input });
      return data.createIssue.issue;
    },
    async edit({ id }, body) {
      await github.mutate(UPDATE2, { id, body });
    },
    async withdraw({ id }) {
      await github.mutate(CLOSE, { id });
    }
  };
}
async function findLabels(github, names) {
  const field = (key) => `label(name: ${key}) { id }`;
  const labels = await lookUp(
    github,
    { name: "Labels", keyType: "String!", field, batchSize: 50 },
    names
  );
  const missing = names.filter((_, at) => !labels[at]).map((name) => `"${name}"`);
  if (missing.length > 0)
    throw new DraftwrightError(
      `${fullName(github.repository)} has no label ${joinWithAnd(missing)}. Create it there, or take it out of \`mirror-labels\`.`
    );
  return labels.flatMap((label) => label?.id ?? []);
}
async function lockIssue(github, { number, url }) {
  try {
    await github.rest("PUT /repos/{owner}/{repo}/issues/{issue_number}/lock", { issue_number: number });
  } catch (error) {
    const cause = messageOf(explainRefusal(error, "lock it", HINT2));
    throw new DraftwrightError(`${url} is open but not locked. ${cause} The next run locks it.`, {
      cause: error
    });
  }
}

// src/extras/announce/published.ts
async function findPublished(github, version) {
  for (const tag of /^\d/.test(version) ? [version, `v${version}`] : [version]) {
    const release = await publishedRelease(github, tag);
    if (release && !release.draft) return toPublished(release, github.repository);
    if (release ?? (await lookUpReleases(github, [tag])).some(({ isDraft }) => isDraft)) {
      throw new DraftwrightError(
        `The release ${tag} is still a draft, so nothing was announced. Publish it, then run this again. If you just did, give GitHub a few minutes.`
      );
    }
  }
  throw new DraftwrightError(
    `${fullName(github.repository)} has no published release ${version}. Check the tag, and if its release is a draft, publish it first.`
  );
}
function toPublished(release, repository) {
  const name = release.name?.trim() || release.tag_name;
  const namesProject = name.toLowerCase().includes(repository.name.toLowerCase());
  const { created_at: created, published_at: published } = release;
  return {
    repository,
    id: release.id,
    tag: release.tag_name,
    title: namesProject ? name : `${repository.name} ${name}`,
    body: toLf(release.body ?? ""),
    url: release.html_url,
    earliest: published !== null && published < created ? published : created,
    discussionUrl: release.discussion_url ?? null
  };
}

// src/extras/announce/slack-message.ts
var LONGEST_LINE = 380;
var LONGEST_HEADING = 60;
var LONGEST_TITLE2 = 120;
function slackMessage(release, gist) {
  const groups = [...groupBy(chooseHighlights(gist), (line) => line.section)].map(
    ([section, lines]) => [
      ...section ? [`*${shortened(section, LONGEST_HEADING)}*`] : [],
      ...lines.map(({ content }) => `\u2022 ${fitted(content)}`)
    ].join("\n")
  );
  return [
    `*${shortened(release.title, LONGEST_TITLE2)}* is out`,
    ...gist.opening ? [fitted(gist.opening)] : [],
    ...groups,
    slackLink(release.url, "Read the full release notes")
  ].join("\n\n");
}
function fitted(content) {
  const mrkdwn = oneLine(toMrkdwn(content));
  return mrkdwn.length <= LONGEST_LINE ? mrkdwn : shortened(wordsOf(content), LONGEST_LINE);
}
function shortened(text, longest) {
  const whole = escapeSlack(oneLine(text));
  if (whole.length <= longest) return whole;
  const cut = whole.slice(0, longest - 1);
  const lastSpace = cut.lastIndexOf(" ");
  return `${lastSpace > longest / 2 ? cut.slice(0, lastSpace) : cut.replace(/&\w{0,3}$|[\ud800-\udbff]$/, "")}\u2026`;
}

// src/extras/announce/slack-record.ts
var RECORD = "<!-- draftwright:posted-to-slack -->";
var recordsSlack = (post) => post?.body.includes(RECORD) === true;
async function recordSlack(board, post, { marker }, log) {
  const editing = board.edit(
    post,
    post.body.replace(marker, () => marker + RECORD)
  );
  await orWarn(
    editing,
    log,
    `The ${board.noun} could not record the Slack message, so a rerun would post it again`
  );
}

// src/commands/announce.ts
async function announce(project, options) {
  const { github, setting, log } = project;
  if (!github) {
    throw new DraftwrightError(
      "Announcing reads the published release from GitHub. Run it in a clone with a GitHub remote, with GH_TOKEN set."
    );
  }
  const postToSlack = slackPoster(setting("slack-webhook"), log);
  const mirror = options.mirrorRepository ? github.other(options.mirrorRepository, setting("mirror-token")) : null;
  log.progress(`Reading the release ${options.version}`);
  const release = await findPublished(github, options.version);
  const copy = copyOf(release);
  const slack = slackMessage(release, await withEditor(gistOf(release), project));
  const lookAt = async (board) => ({
    board,
    post: await findPost(board, copy, release.earliest)
  });
  if (release.discussionUrl) log.info(`The release has a Discussion of its own: ${release.discussionUrl}`);
  const category = release.discussionUrl ? void 0 : options.discussionCategory;
  const discussions = category ? await lookAt(await discussionBoard(github, category)) : null;
  const issues = mirror && await lookAt(await mirrorBoard(mirror, options.mirrorLabels ?? []));
  const wasPosted = recordsSlack(discussions?.post) || recordsSlack(issues?.post);
  if (postToSlack && wasPosted)
    log.notice("An earlier run posted this release to Slack, so it is not posted again.");
  const steps = [
    discussions?.post === null && `open the ${discussions.board.noun}`,
    issues?.post === null && `open the ${issues.board.noun}`,
    issues && !issues.post?.locked && `lock the ${issues.board.noun}`,
    postToSlack && !wasPosted && "post to Slack"
  ].filter((step) => typeof step === "string");
  if (options.dryRun) log.info(`A real run would ${joinWithAnd(steps) || "send nothing"}.`);
  async function ensure({ board, post }, text) {
    if (post) log.info(`The ${board.noun} is already there: ${post.url}`);
    return post ?? (options.dryRun ? null : createPost(board, text, release.earliest, log));
  }
  const discussion = discussions && await ensure(discussions, copy);
  const discussionUrl = discussion?.url ?? release.discussionUrl;
  const issue = issues && await ensure(issues, copyOf(release, discussionUrl));
  if (!options.dryRun) {
    if (mirror && issue && !issue.locked) await lockIssue(mirror, issue);
    if (postToSlack && !wasPosted) {
      await postToSlack(slack);
      if (discussions && discussion) await recordSlack(discussions.board, discussion, copy, log);
      else if (issues && issue) await recordSlack(issues.board, issue, copy, log);
    }
  }
  const idle = options.discussionCategory || mirror ? "unchanged" : "skipped";
  return {
    release,
    status: options.dryRun ? "previewed" : steps.length > 0 ? "created" : idle,
    slack,
    copy,
    discussionUrl,
    issueUrl: issue?.url ?? null,
    steps
  };
}
async function withEditor(gist, { config, setting, log }) {
  if (gist.chosen.length > 0 || !setting("editor-model")) return gist;
  const { highlightEntries } = await import("./one-off-BP7OQVCQ.js");
  const { highlightNodes } = await import("./passages-OTJKEKXA.js");
  const entries = [...gist.breaking, ...gist.others].map(({ content }) => wordsOf(content));
  const highlights = await highlightEntries(entries, { config: await config(), setting, log });
  return {
    ...gist,
    chosen: highlights.map((each) => ({ section: "Highlights", content: highlightNodes(each, []) }))
  };
}

export {
  announce
};
