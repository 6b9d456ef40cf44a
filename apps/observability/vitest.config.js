import { defineConfig, mergeConfig } from 'vitest/config';
import shared, { forMode } from '../../vitest.shared.js';

const config = mergeConfig(shared, {
  test: { globalSetup: 'test/support/build-fixture.ts', typecheck: { enabled: false } },
});

export default defineConfig(({ mode }) => forMode(config, mode));
