import { posix } from 'node:path'
import type { Config } from '../../config/config.ts'
import { mergeBody } from '../../merge/merge.ts'
import type { Log } from '../../model/log.ts'
import type { Release } from '../../model/release.ts'
import { composeNotes } from '../../notes/compose.ts'
import { renderDocument } from '../../render/document.ts'
import { printTitle } from '../../markdown/print.ts'
import { releaseName } from '../../render/template.ts'
import { replaceVersion } from './changelog/links.ts'
import { isOurs } from '../../changelog/outline.ts'
import { isMdx, mapDocument, markersFromMdx, markersToMdx, toAscii, toMdx, toRst } from './markup.ts'
import { printDocument } from '../../model/document.ts'
import type { Files } from './plan.ts'

/** Plans the release's own page. One that an earlier run wrote for a `former` version moves here, edits and all. */
export function writePage(
  files: Files,
  release: Release,
  { template, former, config, log }: { template: string; former: string[]; config: Config; log: Log },
): void {
  const pathOf = (version: string): string =>
    posix.normalize(
      template
        .replaceAll('{{version}}', () => version)
        .replaceAll('{{tag}}', () => replaceVersion(release.tag, release.version, version)),
    )
  const path = pathOf(release.version)
  const title = `# ${printTitle(releaseName(release, config))}\n`
  const document = renderDocument(composeNotes(release, config), { links: 'full' })
  if (/\.rst$/i.test(path)) {
    // There are no markers to tell our words from a person's, so the page is written once.
    if (files.read(path) === null) files.write(path, `${toRst(`${title}\n${printDocument(document)}`)}\n`)
    else log.notice(`${path} exists already, and was left as it is. Delete it to have it written again.`)
    return
  }

  const read = (name: string): string | null => {
    const page = files.read(name)
    return page && markersFromMdx(page)
  }
  let text = read(path)
  const moved = former.find((version) => isOurs(read(pathOf(version)) ?? ''))
  if (text === null && moved !== undefined) {
    text = (read(pathOf(moved)) ?? '').replace(/^# .*/m, (line) =>
      replaceVersion(line, moved, release.version),
    )
    files.write(pathOf(moved), null)
  }

  const convert = (markdown: string): string => {
    const escaped = isMdx(path) ? toMdx(markdown) : markdown
    return files.isLegacy(path) ? toAscii(escaped) : escaped
  }
  const { body, warnings } = mergeBody(text ?? convert(title), mapDocument(document, convert), {
    repositoryUrl: release.repository?.url,
  })
  for (const warning of warnings) log.warn(`${path}: ${warning}`)
  const ended = body === text || /[\r\n]$/.test(body) ? body : body + (body.includes('\r\n') ? '\r\n' : '\n')
  files.write(path, isMdx(path) ? markersToMdx(ended) : ended)
}
