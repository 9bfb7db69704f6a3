// Preloaded into each process under test, so that a wrong address fails the test and reaches no real service.
const { Socket } = require('node:net')

const { connect } = Socket.prototype
Socket.prototype.connect = function (...args) {
  const [{ host }] = args.flat()
  if (host === '127.0.0.1') return connect.apply(this, args)
  process.stderr.write(`Tests connect to 127.0.0.1 only, and not to ${host}.\n`)
  process.exit(70)
}
