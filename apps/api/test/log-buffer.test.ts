import { expect, it, vi } from 'vitest';
import { LogBuffer } from '../src/demo/log-buffer.js';

it('keeps the latest 200 entries', () => {
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const buffer = new LogBuffer();
  for (let index = 0; index <= 200; index++) buffer.write(JSON.stringify({ requestId: String(index) }));
  stdout.mockRestore();
  expect([buffer.find('0'), buffer.find('1')]).toEqual([[], [{ requestId: '1' }]]);
});
