import * as z from 'zod'

/** Changes from beyond the repository. */
export const announceKeys = {
  submodules: z
    .boolean()
    .default(false)
    .describe('Also lists the changes of each GitHub submodule that the release moves.'),
}
