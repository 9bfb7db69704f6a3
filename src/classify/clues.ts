import type { Config } from '../config/config.ts'
import type { Change } from '../model/change.ts'
import { tickedKinds } from './boxes.ts'
import { configuredSigns } from './config-rules.ts'
import { readUpdate, type Update } from './dependency.ts'
import { readDescription, type Block } from './description.ts'
import { headlineOf } from './headline.ts'
import { readLabels } from './labels.ts'
import type { Sign } from './meaning.ts'
import { withoutTickets } from './tickets.ts'
import { parseTitle, type Title } from './title.ts'

/** What a change says about itself, read once for all the rules. */
export interface Clues {
  change: Change
  title: Title
  /** Labels and scopes that the config maps, named as a reason is: `label shiny in the config`. */
  configured: Sign[]
  /** The other labels, named in the same way. */
  labels: Sign[]
  boxes: Sign[]
  /** Empty for a bot's update of a dependency, as are the messages: they quote another project's changelog. */
  description: Block[]
  messages: string[]
  update: Update | null
}

export function readClues(change: Change, config: Config): Clues {
  const title = parseTitle(withoutTickets(headlineOf(change), config))
  const update = readUpdate(title, change)
  const byBot = change.authors[0]?.bot === true
  const quotesUpstream = byBot && (update !== null || title.prefix?.category === 'dependencies')
  const description = quotesUpstream ? [] : readDescription(change.body)
  const { configured, otherLabels } = configuredSigns(change.labels, title.scope, config)
  return {
    change,
    title,
    configured,
    labels: readLabels(otherLabels).map((sign) => ({ ...sign, name: `label ${sign.name}` })),
    boxes: tickedKinds(description),
    description,
    messages: quotesUpstream ? [] : change.messages,
    update,
  }
}
