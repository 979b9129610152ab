import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each of these libraries is used in one folder only, which guards its unsafe defaults. */
const LIBRARY_HOMES = { 'fast-xml-parser': 'xml', xmlbuilder2: 'xml', 'json-logic-js': 'mapping', undici: 'remote' };

const librariesForeignTo = (folder) => ({
  'no-restricted-imports': [
    'error',
    ...Object.entries(LIBRARY_HOMES)
      .filter(([, home]) => home !== folder)
      .map(([name, home]) => ({ name, message: `Use it through src/${home}/.` })),
  ],
});

export default defineConfig(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  { ignores: ['assets/**'], languageOptions: { globals: globals.node } },
  { files: ['assets/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      ...librariesForeignTo(),
    },
  },
  Object.values(LIBRARY_HOMES).map((folder) => ({ files: [`src/${folder}/**`], rules: librariesForeignTo(folder) })),
);
