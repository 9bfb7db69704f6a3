import Mustache from 'mustache'
import type { Config } from '../config/config.ts'
import { fillVariables, releaseVariables } from '../config/release-drafter/variables.ts'
import type { RELEASE_VARIABLES } from '../config/schema/template.ts'
import type { Release } from '../model/release.ts'
import { oneLine } from '../markdown/escape.ts'
import { compareUrl } from './references.ts'
import { address, fillSlots, slot, textOf, type Value } from './slots.ts'

const AS_IT_IS = { escape: String }

export function releaseValues(release: Release): Record<(typeof RELEASE_VARIABLES)[number], Value> {
  return {
    version: release.version,
    tag: release.tag,
    'previous-tag': release.previousTag ?? '',
    date: release.date,
    prerelease: release.prerelease ? 'prerelease' : '',
    owner: release.repository?.owner ?? '',
    repository: release.repository?.name ?? '',
    'repository-url': address(release.repository?.url ?? ''),
    'compare-url': address(compareUrl(release)),
  }
}

/** The release's title, which is plain text. */
export function releaseName(release: Release, { name = '', drafter }: Config): string {
  const filled = drafter
    ? fillVariables(drafter.templates.name ?? '', releaseVariables(release, drafter.templates))
    : Mustache.render(name, mapValues(releaseValues(release), textOf), {}, AS_IT_IS)
  return oneLine(filled) || release.tag
}

/** Fills a mustache template as Markdown. An empty value is false in a `{{#section}}`. */
export function renderTemplate(template: string, values: Record<string, Value>): string {
  const view = mapValues(values, (value, name) => (textOf(value) === '' ? '' : slot(name)))
  return fillSlots(Mustache.render(template, view, {}, AS_IT_IS), (name) => values[name] ?? '')
}

const mapValues = (values: Record<string, Value>, map: (value: Value, name: string) => string) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(value, name)]))
