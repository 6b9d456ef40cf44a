// pnpm bench [suite…] runs the named suites, or all of them.
import { cpus } from 'node:os';

process.env.NODE_ENV = 'production';

const SUITES: Readonly<Record<string, () => Promise<void>>> = {
  errors: async () => (await import('./errors.js')).benchErrors(),
  growth: async () => (await import('./growth.js')).benchGrowth(),
  logger: async () => (await import('./logger.js')).benchLogger(),
  clients: async () => (await import('./clients.js')).benchClients(),
  cli: async () => (await import('./cli.js')).benchCli(),
  types: async () => (await import('./types.js')).benchTypes(),
  migrate: async () => (await import('./migrate.js')).benchMigrate(),
  servers: async () => (await import('./servers.js')).benchServers([404, 200]),
  crashes: async () => (await import('./servers.js')).benchServers([500]),
  bodies: async () => (await import('./large-bodies.js')).benchLargeBodies(),
  graphql: async () => (await import('./graphql.js')).benchGraphql(),
  integrations: async () => (await import('./integrations.js')).benchIntegrations(),
  jobs: async () => (await import('./jobs.js')).benchJobs(),
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown'}`);
console.log('Median ratio to the first row, and the middle half of the rounds.');
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(SUITES)) {
  const suite = SUITES[name];
  if (!suite)
    throw new Error(`There is no suite "${name}". The suites are ${Object.keys(SUITES).join(', ')}.`);
  await suite();
}
