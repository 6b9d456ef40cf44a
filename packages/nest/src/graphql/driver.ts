import type { ErrsOptions } from '../pipeline/options.js';

/** The options with which a driver is started: `GraphQLModule`'s, with the finished schema. */
export type DriverOptions = Record<string, unknown>;

/** What errs knows about one of Nest's GraphQL drivers. */
export interface GraphqlDriver {
  /** By the methods of the driver's instance. */
  recognises(driver: object): boolean;
  /** The options to replace, so that the server's own hooks pass every error through errs. */
  hooksFor(given: DriverOptions, options: ErrsOptions, driver: object): DriverOptions;
}
