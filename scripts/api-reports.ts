// Compares each entry point's public types with its report in packages/*/api. --update rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { PACKAGES, ROOT } from './run.js';

const update = process.argv.includes('--update');

function isCurrent(projectFolder: string, name: string, types: string): boolean {
  const reportFolder = join(projectFolder, 'api');
  mkdirSync(reportFolder, { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder,
      mainEntryPointFilePath: join(projectFolder, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'NodeNext', lib: ['ES2023', 'DOM'], skipLibCheck: true },
          files: [join(projectFolder, types)],
        },
      },
      // Types that are used and not exported are part of the promise too.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: join(projectFolder, 'node_modules/.api'),
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
  const messageCallback = (message: { handled: boolean; logLevel: ExtractorLogLevel }): void => {
    message.handled = message.logLevel !== ExtractorLogLevel.Error;
  };
  const { apiReportChanged, errorCount } = Extractor.invoke(config, { localBuild: update, messageCallback });
  return errorCount === 0 && (update || !apiReportChanged);
}

for (const name of PACKAGES) {
  const folder = join(ROOT, 'packages', name);
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    exports: Record<string, { import?: { types: string } }>;
  };
  for (const [path, { import: entry }] of Object.entries(exports)) {
    if (!entry || path === './internal' || isCurrent(folder, path.slice(2) || 'index', entry.types)) continue;
    console.error(
      `The public types of ${join('@errs', name, path)} have changed. If that is meant, run "pnpm api".`,
    );
    process.exitCode = 1;
  }
}
