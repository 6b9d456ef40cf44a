// Builds and runs the demo. With --watch, it rebuilds and reloads on every change.
import { turbo, TURBO } from './run.js';
import { portFrom } from './stack/ports.js';
import { Service, startApi, startNext, urlOf } from './stack/services.js';

const watch = process.argv.includes('--watch');
const services: Service[] = [];
let isStopping = false;

async function stop(exitCode: number, reason?: string): Promise<void> {
  if (isStopping) return;
  isStopping = true;
  if (reason) console.error(reason);
  await Promise.all(services.map((service) => service.stop()));
  process.exit(exitCode);
}

try {
  const webPort = await portFrom('WEB_PORT', 3000);
  const apiPort = await portFrom('API_PORT', 3001);
  if (webPort === apiPort)
    throw new Error(`WEB_PORT and API_PORT are both ${webPort}. Set one of them to another port.`);

  console.log('Building the demo…');
  turbo(
    'run',
    'build',
    watch ? '--filter=@shop/web^...' : '--filter=@shop/web...',
    '--output-logs=errors-only',
  );

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop(0));
  const api = startApi(apiPort, webPort, { watch });
  const web = startNext('.', webPort, {
    watch,
    stdout: watch ? 'inherit' : 'ignore',
    env: { API_URL: urlOf(apiPort) },
  });
  services.push(api, web);
  if (watch) services.push(new Service('The compiler', [TURBO, 'run', 'dev', '--ui=stream']));
  // Ctrl-C reaches the children too, and one may be gone a moment before this process hears of it.
  for (const { name, exited } of services)
    void exited.then(() => setTimeout(() => void stop(1, `${name} stopped.`), 200));

  await api.answers(`${urlOf(apiPort)}/products`);
  await web.answers(urlOf(webPort));
  console.log(`\nThe demo is at ${urlOf(webPort)}`);
  console.log(`Its API is documented at ${urlOf(apiPort)}/docs, and logs below. Ctrl-C stops both.\n`);
} catch (error) {
  await stop(1, (error as Error).message);
}
