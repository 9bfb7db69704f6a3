import { personKey, type Commit, type Person, type PullRequest, type Signature } from '../model/history.ts'
import { uniqueBy } from '../text/collections.ts'

/** The account behind an e-mail address in lower case. */
export type Accounts = ReadonlyMap<string, string>

const NOREPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./i
const CO_AUTHOR = /^co-authored-by:([^<>\n]{1,200})<([^<>\s]{1,200})>/gim
const COPILOT = /^copilot(?:-swe-agent)?$/i
const BOT_NAME =
  /\[bot\]$|(?:^|[-_ ])(?:bot|robot)$|[a-z]Bot$|^(?:dependabot|renovate(?:bot)?|github[- ]actions?|actions-user|copilot(?:-swe-agent| autofix.*)?|cursor ?agent|bors|weblate|web-flow)$/
const BOT_ADDRESS = /^noreply@anthropic\.com$|^(?:cursoragent|codex|copilot|bot|action)@/i
const DELETED = 'ghost'

export function coAuthorsOf(commit: Commit): Signature[] {
  return [...commit.body.matchAll(CO_AUTHOR)].map(([, name = '', email = '']) => ({
    name: name.trim(),
    email,
    login: null,
  }))
}

export function loginOf({ email, login }: Signature, accounts: Accounts): string | null {
  return login ?? accounts.get(email.toLowerCase()) ?? NOREPLY.exec(email)?.[1] ?? null
}

const looksLikeBot = (name: string): boolean => BOT_NAME.test(name) || BOT_NAME.test(name.toLowerCase())

function personOf(signature: Signature, accounts: Accounts): Person {
  const login = loginOf(signature, accounts)
  const bot = looksLikeBot(login ?? '') || looksLikeBot(signature.name) || BOT_ADDRESS.test(signature.email)
  // Some people sign with their address in place of a name.
  const name = signature.name.replace(/\[bot\]$|@\S+/g, '').trim()
  return { login: login?.replace(/\[bot\]$/, '') ?? null, name, bot }
}

/** The author first, then co-authors, once each. */
export function authorsOf(
  commits: readonly Commit[],
  pull: PullRequest | null,
  accounts: Accounts,
): Person[] {
  // A deleted account's no-reply address still spells its login, which someone else may have taken since.
  const isGone = ({ email, login }: Signature): boolean =>
    pull?.author === null && login === null && !accounts.has(email.toLowerCase())
  const committers = commits.flatMap(({ author }) => (isGone(author) ? [] : personOf(author, accounts)))
  const coAuthors = commits.flatMap(coAuthorsOf).map((signature) => personOf(signature, accounts))
  const opener = pull?.author
    ? [...humanBehind(pull), { ...pull.author, bot: pull.author.bot || looksLikeBot(pull.author.name) }]
    : []
  const everyone = [...opener, ...committers, ...coAuthors]
  // A signature with no account is most often someone who is credited already, under another address.
  const known = new Set(
    [...everyone.filter(({ login }) => login), ...(pull?.author === undefined ? [] : committers)].map(
      ({ name }) => name,
    ),
  )
  const people = everyone.filter(({ login, name }) =>
    login ? login !== DELETED : name !== '' && !known.has(name),
  )
  return uniqueBy(people, personKey)
}

/** Copilot opens a pull request for the person whom it assigns. */
function humanBehind({ author, assignees }: PullRequest): Person[] {
  const humans = assignees.filter((person) => !person.bot && !COPILOT.test(person.name))
  return COPILOT.test(author?.name ?? '') && humans.length === 1 ? humans : []
}
