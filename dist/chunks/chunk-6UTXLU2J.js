import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  printEntry
} from "./chunk-OAGNMCBN.js";
import {
  asPlainList,
  composeNotes,
  linker
} from "./chunk-YC3A6C3Y.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  portableBody
} from "./chunk-I7DVRZGE.js";
import {
  fullName
} from "./chunk-KN7LHZTU.js";

// src/extras/digest/range-notes.ts
function rangeNotes({ repository, base, head, changes }, config) {
  return composeNotes(
    {
      repository,
      tag: head,
      version: shortSha(head),
      tagExists: true,
      prerelease: false,
      head,
      date: changes.at(-1)?.mergedAt.slice(0, 10) ?? "",
      previousTag: base,
      previousReason: "the range starts there",
      lastStable: null,
      bump: "none",
      bumpedBy: [],
      nextVersion: "",
      changes,
      newcomers: []
    },
    asPlainList(config)
  );
}
function linkerOf({ release }, named) {
  const link = linker(release, "full");
  const { repository } = release;
  if (!named || !repository) return link;
  const name = (markdown) => markdown.replace(/^\[(?=[#!])/, () => `[${fullName(repository)}`);
  return { ...link, change: (id) => name(link.change(id)), issue: (number) => name(link.issue(number)) };
}
function entryPrinter(notes, named) {
  const link = linkerOf(notes, named);
  const { repository, tag } = notes.release;
  return (entry) => {
    const markdown = printEntry(entry, notes, link);
    return repository ? portableBody(markdown, { repository, tag }) : markdown;
  };
}
var entriesOf = ({ sections }) => sections.flatMap(({ entries }) => entries);

export {
  rangeNotes,
  linkerOf,
  entryPrinter,
  entriesOf
};
