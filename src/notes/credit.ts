import type { Config } from '../config/config.ts'
import { bareLogin, personKey, type Person } from '../model/history.ts'
import type { Newcomer } from '../model/release.ts'
import { groupBy, unique, uniqueBy } from '../text/collections.ts'
import { changesOf, type Entry, type Thanks } from './notes.ts'

/** Git takes any text for a name, an e-mail address too. */
export const hasPrintableName = ({ login, name }: Person): boolean =>
  login !== null || (name.trim() !== '' && !/\S@\S/.test(name))

/** "Ada Byron" beside `@adabyron` is one person, and so is a name with and without its accents. */
const squeezed = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[ -]/g, '')

/** Those who may be thanked, once each. Bots and deleted accounts never are. */
export function creditable(people: Person[], { credit }: Config): Person[] {
  if (people.length === 0) return []
  const excluded = credit.exclude.map(bareLogin)
  const knownNames = new Set(
    people.flatMap(({ login, name }) => (login === null ? [] : [login, name].map(squeezed))),
  )
  const isCreditable = (person: Person): boolean =>
    !person.bot &&
    !excluded.includes(personKey(person)) &&
    !excluded.includes(person.name.toLowerCase()) &&
    hasPrintableName(person) &&
    (person.login === null ? !knownNames.has(squeezed(person.name)) : person.login !== 'ghost')
  return uniqueBy(people.filter(isCreditable), (person) =>
    person.login === null ? squeezed(person.name) : personKey(person),
  )
}

export function authorsOf(entries: Entry[], config: Config): Person[] {
  return creditable(
    entries.flatMap(({ authors }) => authors),
    config,
  )
}

const MOST_REPEATS = 3

/** The person who wrote all that bots did not, where naming them in each entry would be clutter. */
export function findSoleAuthor(entries: Entry[], config: Config): Person | null {
  const { credit, templates, drafter } = config
  if (!credit.authors || credit.repeat || templates.entry !== undefined || drafter) return null
  const isByBots = ({ change, authors }: Entry): boolean =>
    authors.length === 0 && change.authors[0]?.bot === true
  const byPeople = entries.filter((entry) => !isByBots(entry))
  const [author, ...others] = authorsOf(byPeople, config)
  const wroteAll = others.length === 0 && byPeople.every(({ authors }) => authors.length > 0)
  return author && wroteAll && byPeople.length > MOST_REPEATS ? author : null
}

/** Newcomers, then reporters, then reviewers. Only for work that the notes show, and never for one's own change. */
export function thank(entries: Entry[], newcomers: Newcomer[], config: Config): Thanks[] {
  const changes = entries.flatMap(changesOf)
  const authors = new Set(entries.flatMap((entry) => entry.authors.map(personKey)))
  const others = (people: (Person | null)[], own: Person[]): Person[] =>
    creditable(
      people.filter((person) => person !== null),
      config,
    ).filter((person) => !own.some((author) => personKey(author) === personKey(person)))

  const greetings = newcomers
    .filter(({ person }) => authors.has(personKey(person)))
    .map(({ person, change }) => ({ person, work: change }))
  const reports = changes.flatMap(({ closes, authors }) =>
    closes.flatMap(({ author, number }) =>
      others([author], authors).map((person) => ({ person, work: number })),
    ),
  )
  const reviews = changes.flatMap(({ id, reviewers, authors }) =>
    others(reviewers, authors).map((person) => ({ person, work: id })),
  )
  const thanks = [
    ...byPerson(greetings).map(([person, changes]): Thanks => ({ role: 'newcomer', person, changes })),
    ...byPerson(reports).map(([person, issues]): Thanks => ({ role: 'reporter', person, issues })),
    ...byPerson(reviews).map(([person, changes]): Thanks => ({ role: 'reviewer', person, changes })),
  ]
  return thanks.filter(({ role }) => config.credit[`${role}s`])
}

function byPerson<Work>(deeds: { person: Person; work: Work }[]): [Person, Work[]][] {
  return [...groupBy(deeds, ({ person }) => personKey(person)).values()].flatMap((own): [Person, Work[]][] =>
    own[0] ? [[own[0].person, unique(own.map(({ work }) => work))]] : [],
  )
}
