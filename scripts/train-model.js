// Trains the model that sorts changes by their words. docs/sorting.md describes the rows and the method.
import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { readRows, score } from './labelled-rows.js'
import { fit } from './logistic-regression.js'

const USAGE = `Usage: node scripts/train-model.js [--out FILE | --folds] TRAIN.jsonl.gz...
  --out FILE  where the model goes (default: src/classify/model/weights.json)
  --folds     write nothing, and score repositories that are left out of training in turn`

/** A feature that fewer projects share describes those projects, not changes. */
const FEWEST_REPOSITORIES = 3
const MOST_FEATURES = 3000
const FOLDS = 5
/** Changes to comments and docstrings are rare in the rows, and would be drowned. */
const DOCS_WEIGHT = 1.5

const source = join(import.meta.dirname, '../src')
const engine = await loadEngine()

/** The very code that sorts a release, bundled in memory because Node 20 reads no TypeScript. */
async function loadEngine() {
  const modules = [
    'signals',
    'model/features',
    'rules',
    'model/guess',
    'release-commit',
    'row',
    '../config/config',
  ]
  const contents = modules.map((name) => `export * from './${name}.ts'`).join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(source, 'classify') },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  })
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)
}

function readExamples(path) {
  const config = engine.defaultConfig()
  return readRows(path).map((row, at) => {
    const change = engine.rowToChange(engine.rowSchema.parse(row))
    const signals = engine.readSignals(change, config)
    const ruled = engine.isReleaseCommit(change)
      ? { category: 'chore' }
      : engine.decideByRules(signals, signals.title.breaking)
    return {
      set: basename(path),
      repository: row.repo,
      label: row.label,
      features: engine.featuresOf(signals),
      // A release can run out of requests before it knows all files, so the model learns that case too.
      withoutFiles: at % 10 === 0 && engine.featuresOf({ ...signals, change: { ...change, files: null } }),
      byRule: ruled?.category,
      // What the files decide never reaches the model, and would only teach it that rule again.
      teaches: row.label !== 'unlisted' && (!ruled || ruled.evidence === 'prefix'),
    }
  })
}

/** Each repository gets a feature of its own, which takes up its habits of labelling and is then dropped. */
function toLessons({ repository, label, features, withoutFiles }) {
  return [features, withoutFiles].filter(Boolean).map((each) => ({
    repository,
    features: new Map(each).set(repository, 2),
    target: engine.CLASSES.indexOf(label === 'internal' ? 'chore' : label),
    weight: label === 'docs' ? DOCS_WEIGHT : 1,
  }))
}

function sharedFeatures(lessons) {
  const seenIn = new Map()
  for (const { features, repository } of lessons)
    for (const name of features.keys()) seenIn.set(name, (seenIn.get(name) ?? new Set()).add(repository))
  return [...seenIn].filter(([, seen]) => seen.size >= FEWEST_REPOSITORIES).map(([name]) => name)
}

/** Fits once to find the strongest features, and again on those alone. */
function train(examples) {
  const lessons = examples.filter(({ teaches }) => teaches).flatMap(toLessons)
  const repositories = [...new Set(lessons.map(({ repository }) => repository))]
  const fitOn = (names) =>
    [...fit(lessons, [...names, ...repositories], engine.CLASSES.length)].slice(0, names.length)
  const reach = ([, weights]) => Math.max(...weights) - Math.min(...weights)
  const strongest = fitOn(sharedFeatures(lessons)).sort((a, b) => reach(b) - reach(a))
  const kept = strongest.slice(0, MOST_FEATURES).map(([name]) => name)
  const whole = (weight) => Math.round(weight * engine.WEIGHT_SCALE)
  return new Map(fitOn(kept.sort()).map(([name, weights]) => [name, weights.map(whole)]))
}

function scoreFolds(examples) {
  const repositories = [...new Set(examples.map(({ repository }) => repository))]
  const foldOf = ({ repository }) => repositories.indexOf(repository) % FOLDS
  const models = Array.from({ length: FOLDS }, (_, fold) =>
    train(examples.filter((each) => foldOf(each) !== fold)),
  )
  const answers = examples.map((each) => ({
    ...each,
    category: each.byRule ?? engine.guess(each.features, models[foldOf(each)]).category,
  }))
  for (const name of new Set(examples.map(({ set }) => set)))
    console.log(name, JSON.stringify(score(answers.filter(({ set }) => set === name))))
}

function writeModel(model, path) {
  const lines = [...model].map(([name, weights]) => `${JSON.stringify(name)}:${JSON.stringify(weights)}`)
  writeFileSync(path, `{\n${lines.join(',\n')}\n}\n`)
  console.log(`Wrote ${model.size} features to ${path}`)
}

const options = { folds: { type: 'boolean' }, out: { type: 'string' } }
const { values, positionals } = parseArgs({ options, allowPositionals: true })
if (positionals.length === 0) {
  console.error(USAGE)
  process.exit(2)
}
const examples = positionals.flatMap(readExamples)
if (values.folds) scoreFolds(examples)
else writeModel(train(examples), values.out ?? join(source, 'classify/model/weights.json'))
