import * as z from 'zod'
import { announceKeys } from './announce.ts'
import { draftKeys } from './draft.ts'
import { editorKeys } from './editor.ts'
import { layoutKeys } from './layout.ts'
import { prepareKeys } from './prepare.ts'
import { sortingKeys } from './sorting.ts'
import { trackersKeys } from './trackers.ts'

export const configSchema = z.strictObject({
  ...layoutKeys,
  ...sortingKeys,
  ...draftKeys,
  ...prepareKeys,
  ...announceKeys,
  ...trackersKeys,
  ...editorKeys,
})
