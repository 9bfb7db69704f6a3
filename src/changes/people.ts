import { personKey, type Commit, type Person, type PullRequest, type Signature } from '../model/history.ts'
import { uniqueBy } from '../text/collections.ts'

/** The account behind an e-mail address in lower case. */
export type Accounts = ReadonlyMap<string, string>

const NOREPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./i
const CO_AUTHOR = /^co-authored-by:([^<>\n]{1,200})<([^<>\s]{1,200})>/gim
const COPILOT = /^copilot(?:-swe-agent)?$/i
/** A login, or a name with no space. "Jan de Bot" is a person, and so is "Talbot". */
const BOT_ACCOUNT = /\[bot\]$|(?:^|[-_.])(?:bot|robot)$/i
/** A name of several words is a bot's only if one of them says what it works on. */
const BOT_OF_A_JOB =
  /\b(?:release\w*|ci|cd|build|deploy\w*|auto\w*|git\w*|actions?|merge|sync|update\w*|depend\w*|deps|renovate|docs?|l10n|i18n|translat\w+|locali[sz]ation|format\w*|lint\w*|test\w*|version\w*|changelog|publish\w*|backport|service|team|app|dev\w*ops|crowdin|transifex|weblate|snyk|the)\b.* (?:ro)?bot$/i
/** Automation, coding assistants and translation services, by the whole of their names. */
const SERVICE =
  /^(?:dependabot|renovate(?:bot)?|github[- ]actions?|actions-user|bors|web-flow|semantic-release|pre-commit-ci|(?:github )?copilot(?:[- ].*)?|cursor(?: ?agent| ai)?|(?:google )?antigravity|(?:anthropic )?claude (?:code|opus|sonnet|haiku|\d).*|(?:openai )?codex|chatgpt.*|gemini[- ](?:cli|code[- ]assist|\d).*|google-labs-jules|devin[- ]ai.*|aider(?: \(.*)?|openhands(?:-agent)?|coderabbit(?:ai)?|sourcery[- ]ai|qwen[- ]coder?|roo ?code|kilo ?code|mistral[- ]vibe|windsurf|opencode|amazon[- ]q(?:[- ].*)?|(?:hosted |codeberg )?weblate(?: .*)?|crowdin(?:[- ].*)?|transifex(?:[- ].*)?|translatewiki(?:\.net)?|lokalise|poeditor|languages add-on|libretranslate|deepl)$/i
/** Claude, Devin and Jules are also people, so only the address or the account tells. */
const SERVICE_ADDRESS =
  /^(?:cursoragent|codex|copilot|bot|action)@|^gemini@google\.com$|@cline\.bot$|^(?:no-?reply[\w+-]*|hosted|support(?:\+\w+)?|agent|aider|amp|openhands|junie)@(?:[\w-]+\.)?(?:anthropic\.com|openai\.com|aider\.chat|ampcode\.com|all-hands\.dev|opencode\.ai|warp\.dev|jetbrains\.com|weblate\.org|crowdin\.com|transifex\.com)$|@translatewiki\.net$/i
const SERVICE_LOGIN = /^claude$/i
const DELETED = 'ghost'
/** GitHub gives this account to commits whose address it cannot use. It is nobody's. */
const PLACEHOLDER = 'invalid-email-address'

export function coAuthorsOf(commit: Commit): Signature[] {
  return [...commit.body.matchAll(CO_AUTHOR)].map(([, name = '', email = '']) => ({
    name: name.trim(),
    email,
    login: null,
  }))
}

export function loginOf({ email, login }: Signature, accounts: Accounts): string | null {
  const found = login ?? accounts.get(email.toLowerCase()) ?? NOREPLY.exec(email)?.[1] ?? null
  return found === PLACEHOLDER ? null : found
}

function isBotName(name: string): boolean {
  if (SERVICE.test(name) || name.endsWith('[bot]')) return true
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  return BOT_OF_A_JOB.test(words) || (!name.includes(' ') && BOT_ACCOUNT.test(name))
}

const isBotLogin = (login: string): boolean => SERVICE_LOGIN.test(login) || isBotName(login)

function personOf(signature: Signature, accounts: Accounts): Person {
  const login = loginOf(signature, accounts)
  const mailbox = signature.email.replace(/@.*/, '')
  const endsInBot = / (?:ro)?bot$/i.test(signature.name)
  // Anna Bot may well have the login `anna-bot`.
  const isNamedAfterThem =
    endsInBot && login?.toLowerCase() === signature.name.toLowerCase().replaceAll(' ', '-')
  const bot =
    (isBotLogin(login ?? '') && !isNamedAfterThem) ||
    isBotName(signature.name) ||
    SERVICE_ADDRESS.test(signature.email) ||
    (endsInBot && /[-_+](?:ro)?bot$|^no-?reply/i.test(mailbox))
  // Some people sign with their address in place of a name.
  const name = signature.name.replace(/\[bot\]$|\(@[\w-]+\)|@\S+/g, '').trim()
  return { login: login?.replace(/\[bot\]$/, '') ?? null, name, bot }
}

/** New coding assistants come all the time. They add themselves as co-authors, with a brand and its maker's no-reply address. */
const signsAsProduct = ({ name, email }: Signature): boolean =>
  /^(?:no|yes)-?reply@(?!.*\bgit(?:hub|lab)\b)/i.test(email) && /^\S+$|\d/.test(name)

/** The author first, then co-authors, once each. */
export function authorsOf(
  commits: readonly Commit[],
  pull: PullRequest | null,
  accounts: Accounts,
): Person[] {
  // A deleted account's no-reply address still holds its login, which someone else may have taken since.
  // The same goes for a mannequin, which stands for someone whose work was imported.
  const hasNoAccount = pull?.author === null || pull?.author?.login === null
  const isGone = ({ email, login }: Signature): boolean =>
    hasNoAccount && login === null && !accounts.has(email.toLowerCase())
  const committers = commits.flatMap(({ author }) => (isGone(author) ? [] : personOf(author, accounts)))
  const coAuthors = commits.flatMap(coAuthorsOf).map((signature) => {
    const person = personOf(signature, accounts)
    return { ...person, bot: person.bot || (person.login === null && signsAsProduct(signature)) }
  })
  const opener = pull?.author
    ? [
        ...humanBehind(pull),
        {
          ...pull.author,
          login: pull.author.login === PLACEHOLDER ? null : pull.author.login,
          bot: pull.author.bot || isBotLogin(pull.author.name),
        },
      ]
    : []
  const everyone = [...opener, ...committers, ...coAuthors]
  // A signature with no account is most often someone who is credited already, under another address.
  const known = new Set(
    [...everyone.filter(({ login }) => login), ...(pull?.author === undefined ? [] : committers)].map(
      ({ name }) => name,
    ),
  )
  const people = everyone.filter((person) =>
    person.login
      ? person.login !== DELETED
      : person.name !== '' && (opener.includes(person) || !known.has(person.name)),
  )
  return uniqueBy(people, personKey)
}

/** Copilot opens a pull request for the person whom it assigns. */
function humanBehind({ author, assignees }: PullRequest): Person[] {
  const humans = assignees.filter((person) => !person.bot && !COPILOT.test(person.name))
  return COPILOT.test(author?.name ?? '') && humans.length === 1 ? humans : []
}
