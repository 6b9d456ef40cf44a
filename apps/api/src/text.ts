import { z } from 'zod';

/** A line of text that PostgreSQL can store: it refuses the NUL character. */
export function line(missing: string, max = 100): z.ZodString {
  return z
    .string(missing)
    .trim()
    .min(1, missing)
    .max(max, `Use at most ${max} characters`)
    .regex(/^\P{Cc}*$/u, 'Remove the control characters');
}
