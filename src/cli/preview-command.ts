import { preview } from '../commands/preview.ts'
import { printDocument } from '../model/document.ts'
import { UsageError } from '../model/errors.ts'
import { renderDocument } from '../render/document.ts'
import { printExplanation } from '../render/explanation.ts'
import { formatNotes } from '../render/formats/format.ts'
import { FORMATS, isFormat } from '../render/formats/names.ts'
import { printManifest } from '../render/manifest.ts'
import { suggestSpelling } from '../text/spelling.ts'
import type { CliCommand } from './command.ts'

const NAMES = ['markdown', 'json', ...Object.keys(FORMATS)]

export const command: CliCommand = {
  arguments: '[TAG | FROM..TO]',
  maxPositionals: 1,
  shared: ['directory', 'config', 'offline'],
  options: {
    format: { value: 'NAME', description: `One of ${NAMES.join(', ')}. By default, markdown.` },
    explain: { description: 'Run the checks, and add the reason for every decision.' },
    path: {
      value: 'GLOB',
      description: 'List only changes that touch it. May be repeated; ! takes paths out.',
    },
  },

  async run({ positionals: [range], option, options, flag, openProject }) {
    const format = option('format')?.toLowerCase() ?? 'markdown'
    if (!NAMES.includes(format))
      throw new UsageError(`There is no format "${format}". ${suggestSpelling(format, NAMES)}`)
    if (flag('explain') && isFormat(format))
      throw new UsageError('--explain goes with the formats markdown and json.')
    if (format === 'docx' && process.stdout.isTTY)
      throw new UsageError('A Word file cannot be shown in a terminal. Send it to a file: > notes.docx')

    const written = await preview(await openProject(), {
      range,
      paths: options('path'),
      withChecks: flag('explain'),
    })
    const { notes } = written
    if (format === 'json') return printManifest(notes.release)
    if (isFormat(format)) return formatNotes(format, notes, notes.release)

    // GitHub links `#38` and `@ada` by itself.
    const links = notes.release.repository?.forge === 'github' ? 'short' : 'full'
    const markdown = printDocument(renderDocument(notes, { links }))
    if (!flag('explain')) return `${markdown}\n`
    return `${markdown}\n\n---\n\n## Why\n\n${printExplanation({ ...written, added: [], links, mostRows: Infinity })}\n`
  },
}
