import { readFileSync } from 'node:fs';

/** An esbuild plugin with which `import 'recipe:datadog.ts'` loads the sample of that name from the guide. */
export const recipes = {
  name: 'recipes',
  setup(build) {
    build.onResolve({ filter: /^recipe:/ }, ({ path }) => ({
      path: path.slice('recipe:'.length),
      namespace: 'recipe',
    }));
    build.onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) => {
      const samples = readFileSync('../../docs/opentelemetry.md', 'utf8').split(/^```\w*\n/m);
      const contents = samples.find((sample) => sample.startsWith(`// ${path}\n`));
      if (!contents) throw new Error(`docs/opentelemetry.md has no sample named ${path}`);
      return { contents, loader: 'tsx', resolveDir: process.cwd() };
    });
  },
};
