import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src/`, in the order of a record's way through them. Each imports only from those before it. */
const STAGES = ['model', 'syntax', 'read', 'supply', 'mapping', 'audit', 'convert', 'report', 'io', 'jobs', 'cli'];

/** Each of these libraries is used in one folder only, which guards its unsafe defaults. */
const LIBRARY_HOMES = { 'fast-xml-parser': 'syntax', xmlbuilder2: 'syntax', 'json-logic-js': 'mapping', undici: 'io' };

function importsAllowedIn(stage) {
  const foreignLibraries = Object.entries(LIBRARY_HOMES)
    .filter(([, home]) => home !== stage)
    .map(([name, home]) => ({ name, message: `Use it through src/${home}/.` }));
  const later = [...STAGES.slice(STAGES.indexOf(stage) + 1), 'core.js', 'index.js'].join('|');
  const regex = `^(\\.\\.\\x2F)+(${later})(\\x2F|$)`;
  const message = `src/${stage}/ may import only from the stages before it. See docs/source.md.`;
  return {
    'no-restricted-imports': ['error', { paths: foreignLibraries, patterns: [{ regex, message }] }],
    'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
  };
}

export default defineConfig(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  // These are type-checked against the installed package, by .ci/package.
  { files: ['.ci/**/*.ts'], extends: [typescript.configs.strict] },
  STAGES.map((stage) => ({ files: [`src/${stage}/**`], rules: importsAllowedIn(stage) })),
);
