import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const resolve = { alias: { '@core': path('src/core') } };

/** Bundled, because every start and every worker would otherwise load hundreds of small files. */
const BUNDLED = Object.keys(manifest.dependencies).filter((name) =>
  /^(@stdlib\/|zod$|d3-|pure-rand$|quickselect$|fft\.js$)/.test(name),
);

/** The notices of the libraries that a bundle holds. */
const license = { fileName: 'licenses.md' };

/** The font in exported figures has a licence of its own, which the list of notices does not pick up. */
const fontLicense: Plugin = {
  name: 'font-license',
  generateBundle() {
    const source = readFileSync(path('node_modules/@expo-google-fonts/arimo/LICENSE_FONT'));
    this.emitFile({ type: 'asset', fileName: 'font-license.md', source });
  },
};

export default defineConfig({
  main: {
    resolve,
    build: {
      license,
      externalizeDeps: { exclude: BUNDLED },
      rolldownOptions: {
        input: {
          electron: path('src/main/electron/main.ts'),
          cli: path('src/main/cli/main.ts'),
          desktop: path('src/main/cli/desktop.ts'),
          'file-worker': path('src/main/jobs/file-worker.ts'),
          worker: path('src/main/jobs/worker.ts'),
        },
        // One flat folder: src/main/installation.ts finds the other files from its own place.
        output: {
          format: 'es',
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          // V8 folds a `const` into the loops that use it, and must load a `var` each time.
          topLevelVar: false,
          // licenses.md has them.
          comments: false,
          // Less text to parse at each start. Names are kept, for stack traces.
          minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
        },
      },
    },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: { preload: path('src/main/electron/preload.ts') },
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    resolve,
    plugins: [svelte({ configFile: false }), fontLicense],
    build: {
      license,
      minify: true,
      chunkSizeWarningLimit: 2000,
      modulePreload: false,
      // jsPDF loads these only to render HTML and canvases, which figures do not need.
      rolldownOptions: { external: ['canvg', 'dompurify', 'html2canvas'] },
    },
  },
});
