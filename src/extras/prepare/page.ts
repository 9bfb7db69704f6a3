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
import { asciiDocument } from './changelog/restyle.ts'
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
  let text = files.read(path)
  const moved = former.find((version) => isOurs(files.read(pathOf(version)) ?? ''))
  if (text === null && moved !== undefined) {
    text = (files.read(pathOf(moved)) ?? '').replace(/^# .*/m, (title) =>
      replaceVersion(title, moved, release.version),
    )
    files.write(pathOf(moved), null)
  }

  const document = renderDocument(composeNotes(release, config), { links: 'full' })
  const { body, warnings } = mergeBody(
    text ?? `# ${printTitle(releaseName(release, config))}\n`,
    files.isLegacy(path) ? asciiDocument(document) : document,
    { repositoryUrl: release.repository?.url },
  )
  for (const warning of warnings) log.warn(`${path}: ${warning}`)
  files.write(
    path,
    body === text || /[\r\n]$/.test(body) ? body : body + (body.includes('\r\n') ? '\r\n' : '\n'),
  )
}
