import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, mergeConfig } from 'vitest/config';
import shared, { forMode } from '../../vitest.shared.js';

/** Resolves the packages that a folder of test/ holds from there, for the tests and for the package under test. */
function packagesOf(folder) {
  const manifest = fileURLToPath(new URL(`test/${folder}/package.json`, import.meta.url));
  const names = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).devDependencies);
  return {
    name: folder,
    enforce: 'pre',
    resolveId(source, importer) {
      const isHeld = names.some((name) => source === name || source.startsWith(`${name}/`));
      return isHeld && importer !== manifest ? this.resolve(source, manifest) : undefined;
    },
  };
}

// The tests run the built package. Compiled here, its classes would gain decorator metadata that users never get.
const newest = mergeConfig(shared, {
  test: {
    name: 'Nest 12',
    env: { NEST_MAJOR: '12' },
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
  },
});

function withPackagesOf(folder, name, major) {
  return mergeConfig(shared, {
    plugins: [packagesOf(folder)],
    test: {
      name,
      env: { NEST_MAJOR: String(major) },
      typecheck: { enabled: false },
      setupFiles: major === 10 ? ['test/support/quiet-nest-10.js'] : [],
      // Left to Node, the built package would import the Nest beside it.
      server: { deps: { external: [/\/packages\/core\/dist\//], inline: [/\/packages\/nest\/dist\//] } },
    },
  });
}

const older = [11, 10].map((major) => withPackagesOf(`nest-${major}`, `Nest ${major}`, major));

const bullMq6 = forMode(withPackagesOf('bullmq-6', 'BullMQ 6', 12), 'services');
bullMq6.test.include = ['test/services/{queues,bundled-worker}.services.ts'];
bullMq6.test.env = { ...bullMq6.test.env, BULLMQ_MAJOR: '6' };

export default defineConfig(({ mode }) => {
  const projects = [newest, ...older].map((project) => forMode(project, mode));
  return { test: { projects: mode === 'services' ? [...projects, bullMq6] : projects } };
});
