import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  bareLogin,
  personKey
} from "./chunk-YMIKCGLZ.js";
import {
  compareText,
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";

// src/notes/notes.ts
var changesOf = ({ change, joined }) => [
  change,
  ...joined
];

// src/notes/credit.ts
var hasPrintableName = ({ login, name }) => login !== null || name.trim() !== "" && !/\S@\S/.test(name);
function creditable(people, { credit }) {
  if (people.length === 0) return [];
  const excluded = credit.exclude.map(bareLogin);
  const knownNames = new Set(
    people.filter(({ login }) => login !== null).map(({ name }) => name.toLowerCase())
  );
  const isCreditable = (person) => !person.bot && !excluded.includes(personKey(person)) && !excluded.includes(person.name.toLowerCase()) && hasPrintableName(person) && (person.login === null ? !knownNames.has(personKey(person)) : person.login !== "ghost");
  return uniqueBy(people.filter(isCreditable), personKey);
}
function authorsOf(entries, config) {
  return creditable(
    entries.flatMap(({ authors }) => authors),
    config
  );
}
function thank(entries, newcomers, config) {
  const changes = entries.flatMap(changesOf);
  const authors = new Set(entries.flatMap((entry) => entry.authors.map(personKey)));
  const others = (people, own) => creditable(
    people.filter((person) => person !== null),
    config
  ).filter((person) => !own.some((author) => personKey(author) === personKey(person)));
  const greetings = newcomers.filter(({ person }) => authors.has(personKey(person))).map(({ person, change }) => ({ person, work: change }));
  const reports = changes.flatMap(
    ({ closes, authors: authors2 }) => closes.flatMap(
      ({ author, number }) => others([author], authors2).map((person) => ({ person, work: number }))
    )
  );
  const reviews = changes.flatMap(
    ({ id, reviewers, authors: authors2 }) => others(reviewers, authors2).map((person) => ({ person, work: id }))
  );
  const thanks = [
    ...byPerson(greetings).map(([person, changes2]) => ({ role: "newcomer", person, changes: changes2 })),
    ...byPerson(reports).map(([person, issues]) => ({ role: "reporter", person, issues })),
    ...byPerson(reviews).map(([person, changes2]) => ({ role: "reviewer", person, changes: changes2 }))
  ];
  return thanks.filter(({ role }) => config.credit[`${role}s`]);
}
function byPerson(deeds) {
  return [...groupBy(deeds, ({ person }) => personKey(person)).values()].flatMap(
    (own) => own[0] ? [[own[0].person, unique(own.map(({ work }) => work))]] : []
  );
}

// src/notes/order.ts
function orderEntries(entries, config) {
  if (config.drafter) return inDrafterOrder(entries, config.drafter);
  const names = [null, ...Object.values(config.components)];
  const ranked = entries.map((entry) => ({ entry, ...interestIn(entry) })).sort(
    (a, b) => names.indexOf(a.entry.component) - names.indexOf(b.entry.component) || Number(b.entry.change.breaking) - Number(a.entry.change.breaking) || Number(b.hasTicket) - Number(a.hasTicket) || b.reactions - a.reactions || b.issues - a.issues
  );
  const groups = groupBy(
    ranked,
    ({ entry, hasTicket }) => entry.change.scope === null ? entry : JSON.stringify([entry.component, entry.change.breaking, hasTicket, entry.change.scope.toLowerCase()])
  );
  return [...groups.values()].flat().map(({ entry }) => entry);
}
function interestIn(entry) {
  const changes = changesOf(entry);
  return {
    hasTicket: changes.some(({ tickets }) => tickets.length > 0),
    reactions: changes.reduce((sum, { reactions }) => sum + reactions, 0),
    issues: changes.reduce((sum, { closes }) => sum + closes.length, 0)
  };
}
function inDrafterOrder(entries, { sortBy, descending }) {
  const keyOf = ({ change }) => sortBy === "title" ? change.title.toLowerCase() : change.mergedAt;
  const ascending = entries.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return descending ? ascending.reverse() : ascending;
}

export {
  changesOf,
  hasPrintableName,
  creditable,
  authorsOf,
  thank,
  orderEntries,
  interestIn
};
