import type { Drafted } from '../commands/draft.ts'
import { stripMarkers } from '../merge/read-back.ts'
import { formatBody } from '../render/formats/format.ts'
import { FORMATS, type Format } from '../render/formats/names.ts'
import { printManifest } from '../render/manifest.ts'
import type { ActionContext } from './command.ts'

export async function draftOutputs(
  { notes, whole, saved }: Drafted,
  format: Format | null,
  { saveFile }: ActionContext,
): Promise<Record<string, string>> {
  const { release } = notes
  const formatted =
    format && saveFile(`notes.${FORMATS[format].extension}`, await formatBody(format, saved.body, release))
  return {
    status: saved.status,
    tag: release.tag,
    'previous-tag': release.previousTag ?? '',
    bump: release.bump,
    'next-version': release.nextVersion,
    body: saved.body,
    notes: stripMarkers(saved.body),
    'notes-file': saveFile('notes.md', `${whole}\n`),
    'manifest-file': saveFile('manifest.json', printManifest(release)),
    'formatted-file': formatted ?? '',
    'release-id': String(saved.release?.id ?? ''),
    'release-url': saved.release?.url ?? '',
    'upload-url': saved.release?.uploadUrl ?? '',
  }
}
