// Takes the place of node:http in the bundle. An `import` of it reads every export, and on Node 24 that loads the
// WebSocket client, which takes longer than all the rest of the module.
module.exports = process.getBuiltinModule('node:http')
