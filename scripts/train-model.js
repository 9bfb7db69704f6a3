// Trains the global model, which classifies changes by their words and files. docs/dev/model.md describes the method.
import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { readRows, score } from './labelled-rows.js'

const USAGE = `Usage: node scripts/train-model.js [--out FILE | --folds] TRAIN.jsonl.gz...
  --out FILE  where the model goes (default: src/classify/model/weights.json)
  --folds     write nothing, and score repositories that are left out of training in turn`

const FIT = { epochs: 4, learningRate: 0.1, damping: 0.3 }
/** A feature that fewer projects share describes those projects, not changes. */
const FEWEST_REPOSITORIES = 3
const MOST_FEATURES = 8000
const FOLDS = 3
/** With `--folds`, the newest third of a repository is classified, after learning from the changes before it. */
const MOST_TESTED = 200

const source = join(import.meta.dirname, '../src')
const engine = await loadEngine()

/** The very code that classifies a release, bundled in memory because Node 20 reads no TypeScript. */
async function loadEngine() {
  const modules = [
    'classify/model/guess',
    'classify/model/questions',
    'classify/model/regression',
    'classify/release-commit',
    'classify/row',
    'classify/rules',
    'classify/signals',
    'config/config',
    'learn/habits',
    'text/collections',
  ]
  const contents = modules.map((name) => `export * from './${name}.ts'`).join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: source },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  })
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)
}

function readExamples(path) {
  const config = engine.defaultConfig()
  const rows = readRows(path)
  // Rows that were labelled by their commit type do not tell what a changelog would list.
  const unknown = rows.some(({ label }) => label === 'unlisted') ? null : 'unlisted'
  return rows.map((row, at) => {
    const change = engine.rowToChange(engine.rowSchema.parse(row))
    const signals = engine.readSignals(change, config)
    const outcome = row.label === 'internal' ? 'chore' : row.label
    return {
      set: basename(path),
      repository: row.repo,
      label: row.label,
      signals,
      outcome,
      answers: engine
        .answersTo(outcome)
        .map((answer, at) => (engine.QUESTION_NAMES[at] === unknown ? null : answer)),
      isRelease: engine.isReleaseCommit(change),
      features: engine.modelFeatures(signals),
      // The files of a change are not always known, so the model learns that case too.
      withoutFiles: at % 10 === 0 && engine.modelFeatures({ ...signals, change: { ...change, files: null } }),
    }
  })
}

function sharedFeatures(lessons) {
  const seenIn = new Map()
  for (const { features, repository } of lessons)
    for (const name of features.keys()) seenIn.set(name, (seenIn.get(name) ?? new Set()).add(repository))
  return [...seenIn].filter(([, seen]) => seen.size >= FEWEST_REPOSITORIES).map(([name]) => name)
}

/** Each repository gets a feature of its own, which takes up its habits of labelling and is then dropped. */
function fitOn(lessons, names) {
  const kept = new Set(names)
  const examples = lessons.map(({ repository, features, answers }) => ({
    features: new Map([...features].filter(([name]) => kept.has(name))).set(repository, 2),
    answers,
  }))
  return [...engine.fit(examples, FIT)].filter(([name]) => kept.has(name))
}

/** Fits once to find the strongest features, and again on those alone. */
function train(examples) {
  const lessons = examples
    .filter(({ isRelease }) => !isRelease)
    .flatMap((each) => (each.withoutFiles ? [each, { ...each, features: each.withoutFiles }] : [each]))
  const strongest = fitOn(lessons, sharedFeatures(lessons))
    .sort(([, a], [, b]) => Math.hypot(...b) - Math.hypot(...a))
    .slice(0, MOST_FEATURES)
    .map(([name]) => name)
  const whole = (weight) => Math.round(weight * engine.WEIGHT_SCALE)
  const model = fitOn(lessons, strongest).sort(([a], [b]) => engine.compareText(a, b))
  return new Map(model.map(([name, weights]) => [name, weights.map(whole)]))
}

/** The answers for the newest changes of one repository, without its past and with it. */
function classifyNewest(examples, model) {
  const oldestFirst = examples.toSorted((a, b) => a.signals.change.pr - b.signals.change.pr)
  const cut = examples.length - Math.min(MOST_TESTED, Math.ceil(examples.length / 3))
  const past = oldestFirst.slice(0, cut).filter(({ isRelease }) => !isRelease)
  const habits = engine.learnHabits(past.slice(-engine.MOST_LESSONS), model)
  const categoryOf = ({ isRelease, signals }, learnt) =>
    isRelease ? 'chore' : engine.decideCategory(signals, signals.title.breaking, learnt, model).category
  return oldestFirst.slice(cut).flatMap((each) => [
    { name: `${each.set}, no past`, label: each.label, category: categoryOf(each, null) },
    { name: `${each.set}, with past`, label: each.label, category: categoryOf(each, habits) },
  ])
}

function scoreFolds(examples) {
  const repositories = [...engine.groupBy(examples, ({ repository }) => repository).values()]
  const models = Array.from({ length: FOLDS }, (_, fold) =>
    train(repositories.filter((_, at) => at % FOLDS !== fold).flat()),
  )
  const answers = repositories.flatMap((own, at) => classifyNewest(own, models[at % FOLDS]))
  for (const [name, some] of engine.groupBy(answers, ({ name }) => name))
    console.log(name, JSON.stringify(score(some)))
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
