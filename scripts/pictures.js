// The pictures share the tests' fake GitHub, which is TypeScript. Node 20 needs a hook to load that.
import { register } from 'node:module'

register('./bench/strip-types.js', import.meta.url)
await import('./pictures/main.ts')
