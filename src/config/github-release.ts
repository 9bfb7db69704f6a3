import * as z from 'zod'
import type { Log } from '../model/log.ts'
import type { Config } from './config.ts'
import { listOf } from './schema/fields.ts'
import { configSchema } from './schema/root.ts'
import { validateLoosely } from './validate.ts'
import { place, type YamlFile } from './yaml-file.ts'

const names = listOf(z.string().trim())
  .default([])
  .transform((all) => all.filter((name) => name !== ''))

const exclude = z.strictObject({ labels: names, authors: names }).prefault({})

const category = z.strictObject({ title: z.string().trim().default(''), labels: names, exclude })

const releaseSchema = z.strictObject({
  changelog: z.strictObject({ exclude, categories: listOf(category).default([]) }).prefault({}),
})

/** Reads `.github/release.yml`, which sets up GitHub's own generated notes. */
export function readGitHubRelease(file: YamlFile, log: Log): Config {
  const { changelog } = validateLoosely(releaseSchema, file, log)
  const sections = changelog.categories.filter(({ title, labels }, at) => {
    const isWhole = title !== '' && labels.length > 0
    if (!isWhole)
      log.warn(
        `${place(file, ['changelog', 'categories', at])}: A category needs a title and labels, so this one is ignored.`,
      )
    return isWhole
  })
  return configSchema.parse({ exclude: changelog.exclude, sections })
}
