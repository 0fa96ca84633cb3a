import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/eslint/layers.mjs';
import { noCircles } from './scripts/eslint/no-circles.mjs';

/** Browser globals that a worker or Node lacks. */
const domGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals.worker && name in globals.nodeBuiltin))
  .map((name) => ({ name, message: 'This layer runs unchanged in a browser, a worker and Node.' }));

/** The plugins see one file at a time, so they must be told which classes are elements. */
const elementBaseClasses = [
  'LitElement',
  'ReactiveElement',
  'QuadrilleElement',
  'DataBoundElement',
  'ConfigElement',
  'FormControl',
  'Field',
];

const NODE_FILES = ['*.js', '**/*.mjs', '.storybook/main.js', 'src/server/**'];

export default defineConfig(
  globalIgnores(['dist/', 'build/', 'bench/build/', 'storybook-static/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: NODE_FILES, languageOptions: { globals: globals.nodeBuiltin } },
  {
    files: ['**/*.{js,ts}'],
    ignores: NODE_FILES,
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    settings: { lit: { elementBaseClasses }, wc: { elementBaseClasses } },
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    // The same exceptions as the compiler makes.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { quadrille: { rules: { layers, 'no-circles': noCircles } } },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'quadrille/layers': 'error',
      'quadrille/no-circles': 'error',
      'max-lines': ['error', 400],
      '@typescript-eslint/no-floating-promises': 'error',
      // These catch the `any` that nobody wrote, such as the result of JSON.parse.
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['src/{engine,files}/**'],
    rules: { 'no-restricted-globals': ['error', { globals: domGlobals, checkGlobalObject: true }] },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['describe', 'it'].map((object) => ({ object, property: 'only', message: 'It hides the other tests.' })),
      ],
    },
  },
  // The benchmark drivers run in Node, and send functions to the page.
  { files: ['bench/**/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['bench/page/timing.js'], rules: { 'no-cond-assign': 'off' } },
);
