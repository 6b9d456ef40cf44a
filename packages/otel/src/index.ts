export { ErrsSpanProcessor } from './span-processor.js';
export type { FinishedSpan, SpanProcessor } from './sdk-types.js';
