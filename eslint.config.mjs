import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Lints the scripts inside pages and single-file components. */
const scriptBlocks = {
  preprocess: (text) =>
    [...text.matchAll(/<script([^>]*)>([^]*?)<\/script>/g)].map(
      ({ 1: attributes, 2: code, index }) => ({
        text: text.slice(0, index).replace(/[^\n]/g, '') + code,
        filename: attributes.includes('"ts"') ? 'script.ts' : 'script.js',
      }),
    ),
  postprocess: (messages) => messages.flat(),
};

/** Without `visible` or `hidden`, Puppeteer looks again only when the page changes outside its shadow roots. */
const waitThatMissesShadowRoots = {
  selector:
    'CallExpression[callee.property.name=waitForSelector][arguments.length=1] > Literal[value=/>>>/]',
  message: 'Pass { visible: true }, or this wait can miss a change inside a shadow root.',
};

export default defineConfig(
  { ignores: ['**/dist/', '**/.tmp/', '**/.angular/', '**/.temp/'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.{js,jsx}'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.jsx'], extends: [ts.configs.recommended] },
  // Tests and benchmarks in Node send functions to the page.
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['{test,bench}/**/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.mjs'], rules: { 'no-restricted-syntax': ['error', waitThatMissesShadowRoots] } },
  {
    files: ['test/**/*.js', 'test/{react,support}/*.jsx'],
    languageOptions: { globals: globals.mocha },
  },
  { files: ['test/**/*.spec.jsx'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.strict] },
  {
    files: ['src/**/*.ts', 'demo/*.ts', 'demo/{scenes,extensions,guests}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-deprecated': 'error',
    },
  },
  {
    files: ['src/{model,press,registry,session}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'Node', 'Element', 'localStorage', 'requestAnimationFrame'],
      ],
    },
  },
  { files: ['**/*.{html,vue,svelte}'], processor: scriptBlocks },
  {
    // Their templates use the variables.
    files: ['**/*.{html,vue,svelte}/*'],
    languageOptions: { globals: { CmMenu: 'readonly', CmGuest: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'prefer-const': 'off' },
  },
);
