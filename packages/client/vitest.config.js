import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { defineConfig } from 'vitest/config';
import shared from '../../vitest.shared.js';

const fromReact18 = createRequire(new URL('test/react-18/package.json', import.meta.url));
const folderOf = (name) => dirname(fromReact18.resolve(`${name}/package.json`));

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared.test, name: 'client', env: { REACT_MAJOR: '19' } } },
      {
        resolve: {
          alias: Object.fromEntries(
            ['react', 'react-dom', '@tanstack/react-query'].map((name) => [name, folderOf(name)]),
          ),
        },
        test: {
          name: 'React 18',
          include: ['test/react.test.tsx'],
          restoreMocks: true,
          env: { REACT_MAJOR: '18' },
        },
      },
    ],
  },
});
