const { readFileSync } = require('node:fs')
const { join } = require('node:path')
const graphql = require('graphql')

// Read as a file, since importing the package would build a second copy of the schema.
const path = join(__dirname, '../../../node_modules/@octokit/graphql-schema/schema.json')
const schema = graphql.buildClientSchema(JSON.parse(readFileSync(path, 'utf8')), { assumeValid: true })

const isTime = (text) => /^\d{4}-\d\d-\d\dT/.test(text) && !Number.isNaN(Date.parse(text))
const SCALARS = { GitObjectID: (text) => /^[\da-f]{40}$/i.test(text), GitTimestamp: isTime, DateTime: isTime }
for (const [name, accepts] of Object.entries(SCALARS)) {
  const parseValue = (value) => (accepts(value) ? value : undefined)
  Object.assign(schema.getType(name), { parseValue, parseLiteral: (node) => parseValue(node.value) })
}

module.exports = { graphql, schema }
