import { readLanding } from '../../changes/landing.ts'
import { coAuthorsOf, loginOf, type Accounts } from '../../changes/people.ts'
import type { GitHub } from '../../github/client.ts'
import { accountsIn } from '../../github/people.ts'
import type { Commit } from '../../model/history.ts'
import { orWarn, type Log } from '../../model/log.ts'
import { unique } from '../../text/collections.ts'

/** Gives a function that finds the accounts behind signatures. It asks of one commit for each unknown address. */
export function accountFinder(github: GitHub, log: Log): (commits: readonly Commit[]) => Promise<Accounts> {
  const accounts = new Map<string, string>()
  const asked = new Set<string>()
  return async (commits) => {
    for (const { author } of commits) if (author.login) accounts.set(author.email.toLowerCase(), author.login)
    const shas = commits.flatMap((commit) => {
      // A pull request names its author itself.
      const signatures = [...(readLanding(commit, 'github') ? [] : [commit.author]), ...coAuthorsOf(commit)]
      const unknown = signatures.filter((each) => loginOf(each, accounts) === null && !asked.has(each.email))
      for (const { email } of unknown) asked.add(email)
      return unknown.length > 0 ? commit.sha : []
    })
    const found = await orWarn(
      accountsIn(github, unique(shas)),
      log,
      'Some co-authors are named without their accounts',
    )
    for (const [email, login] of found ?? []) accounts.set(email, login)
    return accounts
  }
}
