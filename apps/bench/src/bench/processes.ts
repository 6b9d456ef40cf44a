import { type Child, startChild } from '../child.js';
import { interleave, type Sample, type Times } from './compare.js';

/** Two processes of the same code can differ by a few percent, so each contender gets several in turn. */
const PROCESSES = 5;
const ROUNDS = 6;

/**
 * Gives each contender a process of its own, so that none pays for another's garbage.
 *
 * @param contenders - The arguments of `file`, by name.
 */
export async function interleaveProcesses(
  file: string,
  contenders: Record<string, readonly string[]>,
  sample: (child: Child) => Promise<number>,
): Promise<Times> {
  const times: Times = new Map();
  for (let run = 0; run < PROCESSES; run++) {
    const children = await Promise.all(
      Object.entries(contenders).map(async ([name, args]) => ({
        name,
        ...(await startChild(new URL(file, import.meta.url), [...args])),
      })),
    );
    await interleave(
      Object.fromEntries(children.map((child): [string, Sample] => [child.name, () => sample(child)])),
      ROUNDS,
      times,
    );
    for (const child of children) child.process.kill();
  }
  return times;
}
