import type { DestinationStream } from 'pino';

/** What the shop needs from its surroundings. Injected by this class. */
export abstract class Config {
  abstract readonly database: { connectionString: string; max?: number };
  abstract readonly payments: { url: string; apiKey: string };
  abstract readonly log: DestinationStream;
}
