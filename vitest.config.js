import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// `--mode reference` runs the checks that need the reference material in ../shared, and only those.
export default defineConfig(({ mode }) => ({
  // Tests name the source, but run what `npm test` has just built from it, which Node loads and runs much faster.
  resolve: {
    alias: [
      { find: /^(?:\.\.\/)+src\/(?!report\/browser\/)(.*)\.ts$/, replacement: `${import.meta.dirname}/dist/$1.js` },
    ],
  },
  test: {
    include: [mode === 'reference' ? 'test/**/*.check.js' : 'test/**/*.test.js'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: availableParallelism(),
    // Loading and warming up the built code costs more than most files' tests, so a worker does it once.
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
  },
}));
