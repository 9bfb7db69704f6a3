import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  foldOpening,
  sectionPart
} from "./chunk-X5PZ5JQQ.js";
import {
  address,
  asOneItem,
  fillSlots,
  printEntry,
  printNumbers,
  printUntrusted,
  printed,
  releaseValues,
  renderTemplate,
  slot,
  wordingOf
} from "./chunk-3MW5WY4Y.js";
import {
  releaseVariables
} from "./chunk-CVHSDVQO.js";
import {
  authorsOf,
  hasPrintableName
} from "./chunk-63ZHTB4I.js";
import {
  compareUrl,
  linker,
  printLink
} from "./chunk-TX5WPSLP.js";
import {
  escapeHtml,
  escapeUrl,
  printMarkdown,
  printTitle
} from "./chunk-MFGWYWER.js";
import {
  bareLogin,
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  compareText
} from "./chunk-XYOVC2WM.js";
import {
  count,
  joinWithAnd
} from "./chunk-O565AWLQ.js";

// src/render/drafter-variables.ts
function fill(template, variables) {
  const expanded = template.replace(
    /([@#]?)\$([A-Z_]+)/g,
    (written, sign, name, at) => {
      if (!(name in variables)) return written;
      if (!(sign + name in variables)) return sign + slot(name);
      return slot(
        template[at - 1] === "[" && `[${sign}${name}` in variables ? `[${sign}${name}` : sign + name
      );
    }
  );
  return fillSlots(expanded, (name) => variables[name]?.() ?? "");
}
function bodyVariables({ release, config, sections, thanks }, { templates, excludedContributors }, link) {
  const isThanked = (person) => !excludedContributors.map(bareLogin).includes(personKey(person));
  const contributors = () => authorsOf(
    sections.flatMap(({ entries }) => entries),
    config
  ).filter(isThanked).sort((a, b) => compareText(personKey(a), personKey(b))).map(link.person);
  const changes = new Map(release.changes.map((change) => [change.id, change]));
  const newcomers = () => thanks.flatMap((line) => {
    const first = line.role === "newcomer" && changes.get(line.changes[0] ?? "");
    if (!first || !isThanked(line.person)) return [];
    return [
      fill(templates.newcomer, { ...personVariables(line.person, link), ...numberVariables(first, link) })
    ];
  });
  const plain = Object.entries(releaseVariables(release, templates));
  return {
    ...Object.fromEntries(plain.map(([name, value]) => [name, () => value])),
    CONTRIBUTORS: () => printed(joinWithAnd(contributors()) || templates.noContributors),
    NEW_CONTRIBUTORS: () => printed(newcomers().join("\n") || templates.noNewcomers)
  };
}
function changeVariables(entry, templates, link) {
  const { change } = entry;
  const authors = () => {
    const people = entry.authors.length > 0 ? entry.authors : [change.authors[0]];
    const names = people.map((author) => fill(templates.author, personVariables(author, link)));
    const last = names.splice(-1);
    return [names.join(templates.authorSeparator), ...last].filter(Boolean).join(templates.lastAuthorSeparator);
  };
  return {
    ...personVariables(change.authors[0], link),
    ...numberVariables(change, link),
    "#NUMBER": () => ({ markdown: printNumbers(entry, link), text: change.id }),
    AUTHORS: () => printed(authors()),
    BODY: () => ({ markdown: onOwnLines(printUntrusted(change.body)), text: change.body }),
    BASE_REF_NAME: () => change.baseBranch ?? "",
    HEAD_REF_NAME: () => change.branch ?? ""
  };
}
var onOwnLines = (blocks) => blocks.includes("```") ? `
${blocks}
` : blocks;
function numberVariables(change, link) {
  return {
    NUMBER: () => String(change.pr ?? change.id),
    "#NUMBER": () => ({ markdown: link.change(change.id), text: change.id }),
    "[#NUMBER": () => printed(change.id),
    URL: () => address(link.changeUrl(change))
  };
}
function personVariables(person, link) {
  const known = person && hasPrintableName(person) ? person : void 0;
  const name = known ? known.login ?? known.name : "ghost";
  const canBeMentioned = known !== void 0 && known.login !== null && !known.bot;
  const unlinked = known?.bot ? `${name}[bot]` : name;
  const mention = () => canBeMentioned ? { markdown: link.person(known), text: `@${name}` } : unlinked;
  return {
    AUTHOR: () => name,
    "@AUTHOR": mention,
    "[@AUTHOR": () => canBeMentioned ? printed(`@${name}`) : unlinked,
    AUTHOR_MENTION: mention,
    AUTHOR_URL: () => address(known ? link.personUrl(known) : "")
  };
}

// src/render/drafter-layout.ts
function drafterLayout(notes, rules, link) {
  const { templates, replace } = rules;
  const variables = bodyVariables(notes, rules, link);
  const [above = "", below = ""] = templates.body.split("$CHANGES").map((part) => replace(fill(part, variables)));
  const empty = notes.sections.length === 0 ? replace(templates.noChanges.trim()) : "";
  const opening = ({ title, folded, entries }) => {
    const heading = title === "" ? "" : replace(
      fill(
        templates.category.replaceAll("$TITLE", () => title),
        variables
      )
    );
    return [heading, folded ? foldOpening(count(entries.length, "change")) : ""].filter(Boolean).join("\n\n");
  };
  const print = (entry, { title }) => {
    const { line, details } = wordingOf(withOwnTitle(entry), templates.change.replace(/^\s*\* /, ""));
    const own = changeVariables(entry, templates, link);
    const TITLE = () => ({ markdown: line, text: withOwnTitle(entry).change.note });
    const filled = fill(templates.change, { ...variables, ...own, TITLE, CATEGORY: () => title });
    return asOneItem([replace(filled).trim() || filled, ...details]);
  };
  const sections = notes.sections.map(
    (section) => sectionPart(section, opening(section), (entry) => print(entry, section))
  );
  return { above: { header: above, opening: empty }, sections, below: { footer: below } };
}
function withOwnTitle(entry) {
  const { change, joined } = entry;
  const isReworded = change.noteSource !== "title" || change.dependency !== null && joined.length > 0;
  return isReworded ? entry : { ...entry, change: { ...change, note: change.title } };
}

// src/render/document.ts
var MOST_REVIEWS_NAMED = 5;
function renderDocument(notes, { links }) {
  const link = linker(notes.release, links);
  const { drafter } = notes.config;
  const { above, sections, below } = drafter ? drafterLayout(notes, drafter, link) : ownLayout(notes, link, links);
  const passages = (texts) => Object.entries(texts).flatMap(([key, markdown]) => markdown ? [{ kind: "passage", key, markdown }] : []);
  const prose = (at) => notes.prose.filter(({ position }) => position === at).flatMap((each) => passages({ [each.key]: printProse(each) }));
  return [...passages(above), ...prose("opening"), ...sections, ...passages(below), ...prose("end")];
}
function ownLayout(notes, link, style) {
  const { release, config } = notes;
  const { header = "", footer = "", templates } = config;
  const heading = (title) => renderTemplate(templates.heading ?? "## {{title}}", { title });
  const opening = ({ title, folded, entries }) => folded ? foldOpening(`${escapeHtml(title)} (${entries.length})`) : heading(title);
  const sections = notes.sections.map(
    (section) => sectionPart(section, opening(section), (entry) => printEntry(entry, notes, link))
  );
  if (notes.thanks.length > 0) {
    const entries = notes.thanks.map((thanks) => thanksPart(thanks, link));
    sections.push({
      kind: "section",
      key: "contributors",
      opening: heading("\u{1F64C} Contributors"),
      closing: "",
      entries
    });
  }
  return {
    above: {
      header: renderTemplate(header, releaseValues(release)),
      opening: printTitle(notes.opening ?? "")
    },
    sections,
    below: {
      compare: printCompareLink(notes, style),
      footer: renderTemplate(footer, releaseValues(release))
    }
  };
}
function printProse({ key, content }) {
  const markdown = printMarkdown(content);
  return key.startsWith("translation:") ? `<!-- ${key} -->

${markdown}

<!-- /${key} -->` : markdown;
}
function thanksPart(thanks, link) {
  const markdown = `- ${link.person(thanks.person)} ${describeWork(thanks, link)}`;
  return { key: `${thanks.role}:${personKey(thanks.person)}`, changes: [], markdown, importance: 0 };
}
function describeWork(thanks, link) {
  if (thanks.role === "reporter") return `reported ${joinWithAnd(thanks.issues.map(link.issue))}`;
  const changes = joinWithAnd(thanks.changes.map(link.change));
  if (thanks.role === "newcomer") return `made their first contribution in ${changes}`;
  return `reviewed ${thanks.changes.length > MOST_REVIEWS_NAMED ? count(thanks.changes.length, "change") : changes}`;
}
function printCompareLink({ release, config }, style) {
  const url = compareUrl(release);
  if (url === "" || !config.show["compare-link"]) return "";
  const range = [release.previousTag, release.tag].filter(Boolean).join("...");
  return `**Full changelog**: ${style === "full" ? printLink(printTitle(range), url) : escapeUrl(url)}`;
}

export {
  renderDocument
};
