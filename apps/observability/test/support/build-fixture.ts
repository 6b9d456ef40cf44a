// An SDK patches libraries as Node loads them, so the app runs in a process of its own, compiled as users' apps are.
import { build } from 'esbuild';
import { recipes } from './recipes.js';

export default async function buildFixture() {
  await build({
    entryPoints: { main: 'test/fixture/main.ts', 'crashes-route': 'recipe:crashes-route.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    packages: 'external',
    plugins: [recipes],
    // Makes `import()` a `require` at that point, which is what the SDKs hook.
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
}
