import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles one export of the built package for a browser, as an app's bundler would. */
export async function bundle(name, entry) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export ${name === '*' ? name : `{ ${name} }`} from '${entry}'`,
      resolveDir: import.meta.dirname,
    },
    ...{
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      platform: 'browser',
      write: false,
      metafile: true,
    },
    external: ['react', 'axios', 'next'],
  });
  const [{ text }] = outputFiles;
  const imports = new Set(Object.values(metafile.outputs)[0].imports.map(({ path }) => path));
  return { text, imports: [...imports].sort(), bytes: gzipSync(text, { level: 9 }).length };
}
