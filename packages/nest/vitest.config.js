import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.shared.js';

// The tests run the built package. Compiled here, its classes would gain decorator metadata that users never get.
export default mergeConfig(shared, { test: { server: { deps: { external: [/\/packages\/\w+\/dist\//] } } } });
