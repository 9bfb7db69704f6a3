// Rewrites the docs that follow from action.yml and the config's schema. Run it with `npm run reference`.
import { writeFileSync } from 'node:fs'
import { generate, GENERATED_PATHS } from './generate.ts'

for (const path of GENERATED_PATHS) writeFileSync(path, await generate(path))
