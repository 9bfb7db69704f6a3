import { changelogPaths } from '../changelog/prepared-wording.ts'
import { decodeText } from '../text/decode.ts'
import type { ChosenRange } from './choose-range.ts'
import { packageFolder } from './package-paths.ts'
import type { Project } from './project.ts'

/** The package's changelog at the end of the range. Empty if it has none. */
export async function readChangelog({ config, history }: Project, range: ChosenRange): Promise<string> {
  const paths = changelogPaths(await config(), packageFolder(range.target.prefix, range.paths))
  const files = await history.readFiles(range.head.sha, paths)
  const bytes = paths.map((path) => files.get(path)).find(Boolean)
  return bytes ? decodeText(bytes).text : ''
}
