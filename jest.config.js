export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } }],
  },
  modulePathIgnorePatterns: ['<rootDir>/__tests__/fixtures/'],
  setupFiles: ['<rootDir>/__tests__/support/realm.ts'],
  testTimeout: 60_000,
  // Most tests wait for a child process, so one worker a core is not too many.
  maxWorkers: '100%',
  // A worker has grown large by the end, and giving its memory back can take longer than jest's half second.
  workerGracefulExitTimeout: 5000,
}
