import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const NODE = { group: ['node:*', 'electron', 'better-sqlite3'], message: 'Node belongs in src/main.' };
const MAIN = { regex: '(^|/)main/', message: 'Reach the main process through core/api.ts.' };
const RENDERER = { regex: '(^|/)renderer/|^svelte|^chart\\.js', message: 'This belongs in src/renderer.' };

const forbidImports = (files, patterns, paths = []) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns, paths }] },
});

/** Each folder may use only those before it. */
const CORE_ROOMS = [
  'numeric',
  'text',
  'theory',
  'distributions',
  'record',
  'array',
  'beach',
  'synthesis',
  'campaign',
  'library',
  'api',
];
const IMPORT_ROOMS = ['columns', 'time', 'timeline', 'site'];

const inOrder = (parent, rooms) =>
  rooms.slice(0, -1).map((room, index) => ({
    target: `${parent}/${room}`,
    from: rooms.slice(index + 1).map((later) => `${parent}/${later}`),
    message: `The folders of ${parent} build on each other in this order: ${rooms.join(', ')}.`,
  }));

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { files: ['**/*.js', 'src/main/**'], languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**', 'tests/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...inOrder('src/core', CORE_ROOMS), ...inOrder('src/main/import', IMPORT_ROOMS)] },
      ],
    },
  },
  forbidImports(['src/core/**'], [NODE, MAIN, RENDERER], builtinModules),
  forbidImports(['src/renderer/**'], [NODE, MAIN], builtinModules),
  forbidImports(['src/main/**'], [RENDERER]),
);
