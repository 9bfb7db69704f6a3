import Mustache from 'mustache'
import * as z from 'zod'
import { messageOf } from '../../model/errors.ts'
import { unique } from '../../text/collections.ts'
import { suggestSpelling } from '../../text/spelling.ts'

export const RELEASE_VARIABLES = [
  'version',
  'tag',
  'previous-tag',
  'date',
  'prerelease',
  'owner',
  'repository',
  'repository-url',
  'compare-url',
] as const

export const ENTRY_VARIABLES = [
  'note',
  'title',
  'scope',
  'references',
  'number',
  'sha',
  'url',
  'tickets',
  'authors',
  'category',
  'component',
  'breaking',
] as const

/** A mustache template that uses no variables but these. Mustache itself would print an unknown one as nothing. */
export const template = (variables: readonly string[]) =>
  z
    .string()
    .trim()
    .superRefine((source, context) => {
      for (const message of mistakesIn(source, variables)) context.addIssue({ code: 'custom', message })
    })

function mistakesIn(source: string, variables: readonly string[]): string[] {
  try {
    return unique(namesIn(Mustache.parse(source), false))
      .filter((name) => !variables.includes(name))
      .map((name) => `{{${name}}} is not a variable here. ${suggestSpelling(name, variables)}`)
  } catch (error) {
    return [`This is not a mustache template. ${messageOf(error)}.`]
  }
}

function namesIn(spans: Mustache.TemplateSpans, isInSection: boolean): string[] {
  return spans.flatMap(([kind, name, , , inner]) => {
    if (kind === '>') return [`>${name}`]
    if (kind === '#' || kind === '^')
      return [name, ...namesIn(Array.isArray(inner) ? inner : [], isInSection || kind === '#')]
    return (kind === 'name' || kind === '&') && !(isInSection && name === '.') ? [name] : []
  })
}
