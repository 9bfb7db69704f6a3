import type { Config } from '../config/config.ts'
import type { Change } from '../model/change.ts'
import { tickedKinds } from './boxes.ts'
import { configuredIndicators } from './config-rules.ts'
import { readUpdate, type Update } from './dependency.ts'
import { readDescription, type DescriptionBlock } from './description.ts'
import { readTitle } from './headline.ts'
import { readLabels } from './labels.ts'
import type { Indicator } from './meaning.ts'
import type { Title } from './title.ts'

/** What a change says about itself, read once for all the rules. */
export interface Signals {
  change: Change
  title: Title
  /** Labels and scopes that the config maps, named as a reason is: `label shiny in the config`. */
  configured: Indicator[]
  /** The other labels, named in the same way. */
  labels: Indicator[]
  boxes: Indicator[]
  /** Empty for a bot's update of a dependency, as are the messages: they quote another project's changelog. */
  description: DescriptionBlock[]
  messages: string[]
  update: Update | null
}

export function readSignals(change: Change, config: Config, projectName?: string): Signals {
  const title = readTitle(change, config, projectName)
  const update = readUpdate(title, change)
  const byBot = change.authors[0]?.bot === true
  const quotesUpstream = byBot && (update !== null || title.prefix?.category === 'dependencies')
  const description = quotesUpstream ? [] : readDescription(change.body)
  const { configured, otherLabels } = configuredIndicators(change.labels, title.scope, config)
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
