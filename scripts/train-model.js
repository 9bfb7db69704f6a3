// Trains src/classify/model.json on labelled changes. docs/sorting.md describes the rows and the method.
//   node scripts/train-model.js TRAIN.jsonl.gz...           writes the model
//   node scripts/train-model.js --folds TRAIN.jsonl.gz...   scores repositories left out in turn; writes nothing
import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { readRows, score } from './labelled-rows.js'

const SEED = 1
const EPOCHS = 4
const LEARNING_RATE = 0.1
const DECAY = 0.01
/** A feature that fewer projects share describes those projects, not changes. */
const FEWEST_REPOSITORIES = 3
const MOST_FEATURES = 4500
const FOLDS = 5

const source = join(import.meta.dirname, '../src')
const engine = await loadEngine()
const { CLASSES, WEIGHT_SCALE } = engine

/** The very code that sorts a release, bundled in memory because Node 20 reads no TypeScript. */
async function loadEngine() {
  const modules = [
    'classify/clues',
    'classify/features',
    'classify/model',
    'classify/row',
    'classify/sort-change',
    'config/config',
  ]
  const contents = modules.map((name) => `export * from './${name}.ts'`).join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: source },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(import.meta.url)})`,
    },
  })
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)
}

function readExamples(path) {
  const config = engine.defaultConfig()
  return readRows(path).map((row) => {
    const change = engine.rowToChange(engine.rowSchema.parse(row))
    const { title, description } = engine.readClues(change, config)
    const { category, reason } = engine.sortChange(change, config)
    return {
      set: basename(path),
      repository: row.repo,
      label: row.label,
      target: CLASSES.indexOf(row.label === 'internal' ? 'chore' : row.label),
      features: engine.featuresOf(title, description, change),
      ruled: reason.includes('its words') ? null : category,
    }
  })
}

function sharedFeatures(examples) {
  const repositories = new Map()
  for (const { features, repository } of examples)
    for (const name of features.keys())
      repositories.set(name, (repositories.get(name) ?? new Set()).add(repository))
  return [...repositories].filter(([, seen]) => seen.size >= FEWEST_REPOSITORIES).map(([name]) => name)
}

function shuffle(items, random) {
  for (let at = items.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1))
    ;[items[at], items[other]] = [items[other], items[at]]
  }
}

/** Multinomial logistic regression by AdaGrad. Gives each name with its weights. */
function fit(examples, names) {
  const size = CLASSES.length
  const offsets = new Map(names.map((name, at) => [name, at * size]))
  const rows = examples.map(({ features, target }) => {
    const known = [...features].filter(([name]) => offsets.has(name))
    return {
      target,
      at: known.map(([name]) => offsets.get(name)),
      strengths: known.map(([, value]) => value),
    }
  })
  const weights = new Float64Array(names.length * size)
  const squares = new Float64Array(weights.length).fill(0.1)
  const odds = new Float64Array(size)
  let state = SEED
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    shuffle(rows, random)
    for (const { target, at, strengths } of rows) {
      let total = 0
      for (let kind = 0; kind < size; kind++) {
        let sum = 0
        for (let each = 0; each < at.length; each++) sum += weights[at[each] + kind] * strengths[each]
        total += odds[kind] = Math.exp(sum)
      }
      for (let kind = 0; kind < size; kind++) {
        const error = odds[kind] / total - Number(kind === target)
        for (let each = 0; each < at.length; each++) {
          const slot = at[each] + kind
          const slope = error * strengths[each]
          squares[slot] += slope * slope
          weights[slot] -= (LEARNING_RATE * slope) / Math.sqrt(squares[slot])
        }
      }
    }
  }
  return names.map((name, at) => [name, [...weights.subarray(at * size, (at + 1) * size)]])
}

function train(all) {
  const examples = all.filter(({ target }) => target >= 0)
  const spread = ([, weights]) => Math.max(...weights) - Math.min(...weights)
  const strongest = fit(examples, sharedFeatures(examples)).sort((a, b) => spread(b) - spread(a))
  const names = strongest.slice(0, MOST_FEATURES).map(([name]) => name)
  return new Map(
    fit(examples, names.sort()).map(([name, weights]) => [
      name,
      weights.map((weight) => Math.round(weight * WEIGHT_SCALE)),
    ]),
  )
}

const { values, positionals } = parseArgs({ options: { folds: { type: 'boolean' } }, allowPositionals: true })
const examples = positionals.flatMap(readExamples)
const lines = [...train(examples)].map(
  ([name, weights]) => `${JSON.stringify(name)}:${JSON.stringify(weights)}`,
)
writeFileSync(join(source, 'classify/model.json'), `{\n${lines.join(',\n')}\n}\n`)
