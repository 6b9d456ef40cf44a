import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, medianOf, printRatios, run, SIZES } from './cli.js';
import { writeProject } from './cli-project.js';

const ROUNDS = 3;

/** Gives each throw a message of its own, so that every route gets an entry and every feature a catalog. */
function varyMessages(folder: string): void {
  let count = 0;
  for (const name of readdirSync(join(folder, 'src'))) {
    const path = join(folder, 'src', name);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replaceAll('No row', () => `No row in table ${count++}:`),
    );
  }
}

/** A migration changes its project, so each round gets a new one. */
function measureRound(size: number): Record<'routes' | 'migrate', ReturnType<typeof run>> {
  const folder = mkdtempSync(join(tmpdir(), 'errs-bench-'));
  try {
    // `errs routes` is at its fastest on the flat call graph, which makes that the hardest comparison.
    writeProject(folder, 'flat', size);
    varyMessages(folder);
    const routes = run([BIN, 'routes', '--json'], folder);
    const migrate = run([BIN, 'migrate'], folder);
    if (!migrate.output.includes(`Gave a code to ${size} throws`)) {
      throw new Error(`Expected ${size} throws to get a code:\n${migrate.output}`);
    }
    return { routes, migrate };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchMigrate(): void {
  console.log(`\nerrs migrate, with one throw to convert in each route: medians of ${ROUNDS} runs`);
  for (const size of SIZES) {
    const rounds = Array.from({ length: ROUNDS }, () => measureRound(size));
    const migrate = medianOf(rounds.map((round) => round.migrate));
    printRatios(
      `${size} routes, against errs routes`,
      migrate,
      medianOf(rounds.map(({ routes }) => routes)),
      2,
    );
  }
}
