// turbo, with telemetry off on every platform.
import { turbo } from './run.js';

turbo(...process.argv.slice(2));
