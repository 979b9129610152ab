import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/{remote,doi}/*.check.js'], testTimeout: 60_000 } });
