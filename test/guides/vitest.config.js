import { defineConfig } from 'vitest/config';

// Each command in a guide is a process of its own, which is too slow for `npm test`. See .ci/guides.
export default defineConfig({ test: { include: ['test/guides/*.walk.js'], testTimeout: 300_000 } });
