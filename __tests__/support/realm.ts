// Jest gives each test file an `Error` of its own, so what Node itself throws would fail `instanceof Error` only in tests.
import { runInThisContext } from 'node:vm'

const NodeError: ErrorConstructor = runInThisContext('Error')
const isInstance = Function.prototype[Symbol.hasInstance]

Object.defineProperty(Error, Symbol.hasInstance, {
  value(this: unknown, value: unknown) {
    return isInstance.call(this, value) || (this === Error && isInstance.call(NodeError, value))
  },
})
