import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  suggestSpelling
} from "./chunk-TE6YTXRH.js";
import {
  _enum,
  array,
  boolean,
  int,
  number,
  preprocess,
  record,
  strictObject,
  string,
  union
} from "./chunk-KNYPPUEX.js";
import {
  mustache_default
} from "./chunk-QQFQEWOQ.js";
import {
  patternMistake
} from "./chunk-KKARR3KW.js";
import {
  CATEGORIES
} from "./chunk-YGQKXMB5.js";
import {
  unique
} from "./chunk-XYOVC2WM.js";
import {
  messageOf
} from "./chunk-NWKKIXTS.js";

// src/config/schema/announce.ts
var announceKeys = {
  submodules: boolean().default(false).describe("Also lists the changes of each GitHub submodule that the release moves.")
};

// src/config/schema/fields.ts
var listOf = (item) => preprocess((value) => Array.isArray(value) ? value : [value], array(item));
var text = string().trim().min(1);
var texts = listOf(text);
var patternText = string().trim().min(1).superRefine((source, context) => {
  const message = patternMistake(source);
  if (message !== null) context.addIssue({ code: "custom", message });
});

// src/config/schema/template.ts
var RELEASE_VARIABLES = [
  "version",
  "tag",
  "previous-tag",
  "date",
  "prerelease",
  "owner",
  "repository",
  "repository-url",
  "compare-url"
];
var ENTRY_VARIABLES = [
  "note",
  "title",
  "scope",
  "references",
  "number",
  "sha",
  "url",
  "tickets",
  "authors",
  "category",
  "component",
  "breaking"
];
var template = (variables) => string().trim().superRefine((source, context) => {
  for (const message of mistakesIn(source, variables)) context.addIssue({ code: "custom", message });
});
function mistakesIn(source, variables) {
  try {
    return unique(namesIn(mustache_default.parse(source), false)).filter((name) => !variables.includes(name)).map((name) => `{{${name}}} is not a variable here. ${suggestSpelling(name, variables)}`);
  } catch (error) {
    return [`This is not a mustache template. ${messageOf(error)}.`];
  }
}
function namesIn(spans, isInSection) {
  return spans.flatMap(([kind, name, , , inner]) => {
    if (kind === ">") return [`>${name}`];
    if (kind === "#" || kind === "^")
      return [name, ...namesIn(Array.isArray(inner) ? inner : [], isInSection || kind === "#")];
    return (kind === "name" || kind === "&") && !(isInSection && name === ".") ? [name] : [];
  });
}

// src/config/schema/draft.ts
var draftKeys = {
  placeholder: patternText.optional().describe(
    "Text, or a `/pattern/`, in someone else's draft that the notes replace, as `<!-- draftwright -->` does."
  ),
  placement: _enum(["below", "above", "opening-above"]).default("below").describe(
    "Where the notes go in someone else's draft that has no placeholder. With `opening-above`, only the language model's opening is written, above their text."
  ),
  assets: listOf(template(["version", "tag"]).min(1)).default([]).describe("Files that the draft should have: globs, with `{{version}}` and `{{tag}}` filled in.")
};

// src/config/schema/editor.ts
var language = text.regex(
  /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/,
  "must be a language tag, such as `de`, `pt-BR` or `zh-Hant`"
);
var editorKeys = {
  editor: strictObject({
    write: listOf(_enum(["highlights", "entries", "narrative", "brief", "categories"])).default(["highlights"]).describe("What the model writes. `categories` settles those that the sorting was unsure of."),
    audience: _enum(["developers", "users"]).default("developers").describe("Who it writes for."),
    translations: listOf(language).default([]).describe("Languages to add a translation in, such as `de`."),
    focus: text.optional().describe("What matters most to your readers."),
    rules: texts.default([]).describe("House rules for the prose."),
    budget: int().min(1).max(1e3).default(200).describe("How many changes of a release the model reads, the most important first."),
    "max-tokens": int().min(256).default(8192).describe("The most tokens of each answer, reasoning included."),
    timeout: number().positive().max(3600).default(60).describe("Seconds to wait for each answer.")
  }).prefault({}).describe("The optional editor. It is off until `editor-model` names a model.")
};

// src/config/schema/layout.ts
var section = strictObject({
  title: text.describe("The heading."),
  categories: listOf(_enum([...CATEGORIES, "breaking"])).default([]).describe("Takes changes of these categories."),
  labels: texts.default([]).describe("Takes changes with one of these labels. `*` takes all that are left."),
  paths: texts.default([]).describe("Takes changes that touch one of these globs."),
  exclude: strictObject({
    labels: texts.default([]).describe("Changes with one of these labels."),
    authors: texts.default([]).describe("Changes by these logins, with or without `[bot]`.")
  }).prefault({}).describe("Changes that this section leaves to the next."),
  folded: boolean().default(false).describe("Shows the entries only on a click."),
  hidden: boolean().default(false).describe("Leaves its changes out, unless they are breaking.")
});
var layoutKeys = {
  sections: listOf(section).default([]).describe(
    "Your own sections. The first match wins. A change that matches none goes to its default section."
  ),
  components: record(text, text).default({}).describe("Paths, each with a name to group entries under. The longest match wins."),
  fold: strictObject({
    docs: boolean().default(true).describe("Documentation, unless the release has nothing else to show."),
    minor: boolean().default(true).describe("Changes that users hardly see, such as typos, translations and bookkeeping."),
    "long-sections": boolean().default(true).describe(
      "The less important entries of a section with more than 60, which is also grouped by area."
    )
  }).prefault({}).describe("What is shown only after a click. Your own sections are not affected."),
  join: boolean().default(true).describe(
    "Gives one entry to pull requests with one title, to translations, and to the commits of a ticket."
  ),
  credit: strictObject({
    authors: boolean().default(true).describe("Name the authors in each entry."),
    repeat: boolean().default(false).describe("Name the author in each entry even if there is only one."),
    newcomers: boolean().default(true).describe("Greet first contributions."),
    reporters: boolean().default(true).describe("Thank those who reported the closed issues."),
    reviewers: boolean().default(false).describe("Thank reviewers."),
    exclude: texts.default([]).describe("Logins or names never to credit.")
  }).prefault({}).describe("Who is thanked."),
  show: strictObject({
    opening: boolean().default(true).describe("The sentence that counts the changes."),
    "first-release": boolean().default(true).describe("A first release says that it is the first, and folds its fixes."),
    "other-changes": boolean().default(true).describe("The heading above the folded sections."),
    references: boolean().default(true).describe("Numbers, SHAs and tickets in each entry."),
    contributors: boolean().default(true).describe("The Contributors section."),
    "compare-link": boolean().default(true).describe("The link to the full changelog.")
  }).prefault({}).describe("Parts of the notes that can be turned off."),
  name: template(RELEASE_VARIABLES).optional().describe("A template for the release's name. The default is the tag."),
  header: template(RELEASE_VARIABLES).optional().describe("A template for text above the notes."),
  footer: template(RELEASE_VARIABLES).optional().describe("A template for text below the notes."),
  templates: strictObject({
    entry: template([...ENTRY_VARIABLES, ...RELEASE_VARIABLES]).min(1).optional().describe("A template for each entry."),
    heading: template(["title"]).min(1).optional().describe("A template for each section's heading. The default is `## {{title}}`.")
  }).prefault({}).describe("Templates for parts of the notes."),
  "github-notes": boolean().default(false).describe("Appends GitHub's own generated notes.")
};

// src/config/schema/prepare.ts
var versionFile = preprocess(
  (value) => typeof value === "string" ? { path: value } : value,
  strictObject({
    path: text.describe("A path or a glob. With `!` in front, files to leave alone."),
    pattern: text.refine(
      (pattern) => pattern.split("{{version}}").length === 2,
      'Put {{version}} once where the version stands, as in "widget@{{version}}".'
    ).optional().describe("The text around the version, with `{{version}}` in its place. Known formats need none.")
  })
);
var prepareKeys = {
  prepare: strictObject({
    "version-files": listOf(versionFile).default([]).describe("Files that hold the version, beside those that are found."),
    changelog: union(
      [text, boolean()],
      "Give the path of a Markdown or reStructuredText file, or false for none."
    ).default(true).describe("The changelog's path within each package's folder, or `false` for none. `true` finds it."),
    "insert-before": text.optional().describe(
      "The heading of the changelog that a new release goes above. Unreleased is then left alone."
    ),
    pages: text.refine(
      (path) => /\{\{(?:version|tag)\}\}/.test(path) && !path.replace(/\{\{(?:version|tag)\}\}/g, "").includes("{{"),
      "Use {{version}} or {{tag}} and no other variable, as in docs/releases/{{version}}.md."
    ).optional().describe(
      "The path of a page for each release within each package's folder, with `{{version}}` or `{{tag}}`."
    ),
    checklist: texts.default([]).describe("More items for the release pull request's checklist.")
  }).prefault({}).describe("What `prepare` edits.")
};

// src/config/schema/sorting.ts
var meaning = _enum([...CATEGORIES, "breaking", "skip"]);
var ticket = strictObject({
  key: string().trim().regex(
    /^[A-Za-z](?:\w|-[A-Za-z])*$/,
    "Give only the part before the hyphen and the number: SHOP finds SHOP-41."
  ).describe("The part before the number: `SHOP` finds `SHOP-41`."),
  url: string().trim().regex(/^https?:\/\/\S+$/, "Give a whole address, starting with https:// and with no spaces.").regex(
    /(?<!\{)\{id\}/,
    "Put {id} where the ticket's id goes, as in https://tracker.example.com/browse/{id}."
  ).describe("The address of a ticket, with `{id}` in place of `SHOP-41`.")
});
var sortingKeys = {
  exclude: strictObject({
    labels: texts.default([]).describe("Changes with one of these labels."),
    authors: texts.default([]).describe("Changes by these logins, with or without `[bot]`."),
    titles: listOf(patternText).default([]).describe("Changes whose title holds this text, or matches this `/pattern/`."),
    paths: texts.default([]).describe("Changes that touch nothing but these globs.")
  }).prefault({}).describe("Changes to leave out."),
  labels: record(text, meaning).default({}).describe("More labels: each names a category, `breaking` or `skip`."),
  scopes: record(text, meaning).default({}).describe("Scopes of title prefixes, mapped in the same way."),
  "written-notes": boolean().default(true).describe("Reads this release's changelog section, changelog lines and fragments."),
  learn: boolean().default(true).describe("Learns categories and headings from earlier releases."),
  packages: record(string(), texts).default({}).describe("Tag prefixes, each with the globs that its releases ship."),
  tickets: listOf(ticket).default([]).describe("Ticket keys to find and link.")
};

// src/config/schema/trackers.ts
var trackersKeys = {
  trackers: strictObject({
    titles: boolean().default(false).describe(
      "Lets a ticket's title into the notes, as the wording of its entry. It is private otherwise."
    ),
    group: _enum(["parent", "ticket", "none"]).default("parent").describe("Makes one entry of the changes under one parent issue, or under one ticket."),
    "internal-labels": texts.default(["internal"]).describe("Ticket labels that leave a change out."),
    source: _enum(["changes", "parents"]).default("changes").describe(
      "With `parents`, the notes list parent issues by their titles, and no change without a ticket."
    )
  }).prefault({}).describe("How Jira and Linear tickets shape the notes.")
};

// src/config/schema/root.ts
var configSchema = strictObject({
  ...layoutKeys,
  ...sortingKeys,
  ...draftKeys,
  ...prepareKeys,
  ...announceKeys,
  ...trackersKeys,
  ...editorKeys
});

// src/config/config.ts
var defaultConfig = () => configSchema.parse({});

export {
  listOf,
  configSchema,
  defaultConfig
};
