import { hasEntry, type ClassifiedChange } from '../../model/change.ts'
import type { Additions, Prose } from '../../model/prose.ts'
import type { Release } from '../../model/release.ts'
import { asPlainList, composeNotes } from '../../notes/compose.ts'
import { leaveOutHidden } from '../../notes/placement.ts'
import { linker } from '../../render/references.ts'
import { unique } from '../../text/collections.ts'
import { count, nameSome } from '../../text/phrases.ts'
import { applyReadings, mayReword, maySettle } from './apply-readings.ts'
import { askTranslations, translationKey } from './ask-translations.ts'
import type { Passages } from './blocks.ts'
import type { Task } from './instructions.ts'
import { fingerprint, pack, unpack, type Memory } from './memory.ts'
import { connectModel, type EditorContext } from './model.ts'
import { passageProse, text, type Voice } from './passages.ts'
import type { Assignment } from './question.ts'
import { readChanges, recall, type Desk } from './read-changes.ts'
import { byImportance, excerpt, needsHighlights, sourceOf } from './sources.ts'
import { textsToTranslate, translationProse, type Original } from './translation.ts'
import { reportingRefusals, type Refuse } from './vet.ts'

interface EditRequest extends EditorContext {
  /** What the last run gave. */
  memory: string | null
  previousNotes: string | null
}

interface Edition {
  release: Release
  additions: Additions
  /** For the next run, so that it need not ask again. */
  memory: string | null
  /** What a model wrote, such as `the highlights`. */
  written: string[]
}

/** Has a language model write what the config asks for. Where it fails, the plain wording stands, with a warning. */
export function editRelease(release: Release, request: EditRequest): Promise<Edition> {
  const { config, setting, log } = request
  const { write, audience, focus, rules, budget } = config.editor
  const shown = byImportance(leaveOutHidden(release.changes, config))
  const budgeted = shown.slice(0, budget)
  if (shown.length > budget) {
    log.info(`The editor reads ${budget} of ${count(shown.length, 'change')}, as \`editor.budget\` says.`)
  }
  const isLarge = needsHighlights(shown.filter(hasEntry))
  const settings = fingerprint([setting('editor-model'), unique(write).sort(), audience, focus, rules])

  log.progress('Asking the editor')
  return reportingRefusals(log, async (refuse) => {
    const desk = deskFor(release, shown, request, refuse)
    const recalled = recall(unpack(request.memory, settings), desk.grounds)
    const read = await readChanges(assign(budgeted, write, isLarge), recalled, desk)

    const edited = { ...release, changes: applyReadings(release.changes, read.readings, config) }
    const original: Original = {
      passages: {
        highlights: isLarge ? read.passages.highlights : [],
        narrative: leadWithBreaks(read.passages.narrative, shown),
        brief: read.passages.brief,
      },
      sections: composeNotes(edited, asPlainList(config)).sections,
      budgeted: new Set(budgeted.map(({ id }) => id)),
      cite: config.show.references ? citeIn(release) : () => [],
    }
    const memory = await askTranslations(textsToTranslate(original), read, desk)
    const prose = [
      ...passageProse(original.passages, { say: (words) => words, cite: original.cite, depth: 2 }),
      ...translations(config.editor.translations, original, memory),
    ]
    return {
      release: edited,
      additions: { prose, foldList: original.passages.narrative.length > 0 },
      memory: memory.readings.length + memory.translations.length > 0 ? pack(memory) : null,
      written: nameWritten(prose, edited.changes),
    }
  })
}

function deskFor(release: Release, shown: ClassifiedChange[], request: EditRequest, refuse: Refuse): Desk {
  return {
    config: request.config,
    tasks: request.config.editor.write,
    previousNotes: request.previousNotes && excerpt(request.previousNotes, 2000),
    ask: connectModel(request),
    grounds: {
      changes: new Map(shown.map((change) => [change.id, sourceOf(change)])),
      tags: [release.tag, release.previousTag ?? ''],
    },
    refuse,
    log: request.log,
  }
}

/** A passage needs every change. Without one, only those with something to reword or settle are sent. */
function assign(changes: ClassifiedChange[], write: Task[], isLarge: boolean): Assignment[] {
  const needsAll =
    write.includes('narrative') || write.includes('brief') || (write.includes('highlights') && isLarge)
  return changes
    .map((change) => ({
      source: sourceOf(change),
      reword: write.includes('entries') && mayReword(change),
      settle: write.includes('categories') && maySettle(change),
    }))
    .filter(({ reword, settle }) => needsAll || reword || settle)
}

/** Breaking changes come first whatever the model says, and in their own words if it passed over them. */
function leadWithBreaks(
  narrative: Passages['narrative'],
  changes: ClassifiedChange[],
): Passages['narrative'] {
  if (narrative.length === 0) return []
  const breaks = changes.filter((change) => change.breaking && hasEntry(change))
  const leading = narrative.filter(({ changes }) => breaks.some(({ id }) => changes.includes(id)))
  const untold = breaks
    .filter(({ id }) => !leading.some(({ changes }) => changes.includes(id)))
    .map(({ id, note }) => ({ changes: [id], text: `Breaking change: ${note.split('\n\n')[0] ?? ''}` }))
  return unique([...untold, ...leading, ...narrative])
}

function citeIn(release: Release): Voice['cite'] {
  const link = linker(release, 'short')
  return (ids) => [text(` (${ids.map(link.change).join(', ')})`)]
}

/** A line with no translation stands as it is, so that the list stays whole. A language with none is left out. */
function translations(languages: string[], original: Original, memory: Memory): Prose[] {
  const known = new Map(memory.translations)
  const texts = textsToTranslate(original)
  return unique(languages).flatMap((language) => {
    const say = (words: string): string | null => known.get(translationKey(language, words)) ?? null
    return texts.some(say) ? translationProse(language, original, (words) => say(words) ?? words) : []
  })
}

function nameWritten(prose: Prose[], changes: ClassifiedChange[]): string[] {
  const naming = (what: string, some: ClassifiedChange[]): string[] =>
    some.length > 0
      ? [
          `the ${what} of ${nameSome(
            some.map(({ id }) => id),
            50,
          )}`,
        ]
      : []
  return [
    ...prose.map(({ key }) => `the ${key.replace(':', ' into ')}`),
    ...naming(
      'wording',
      changes.filter(({ noteSource }) => noteSource === 'editor'),
    ),
    ...naming(
      'category',
      changes.filter(({ evidence }) => evidence === 'editor'),
    ),
  ]
}
