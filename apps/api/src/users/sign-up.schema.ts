import type { SignUpInput } from '@shop/contract';
import { z } from 'zod';
import { line } from '../text.js';

export const signUpSchema = z.object({
  name: line('Enter your name'),
  email: z
    .string('Enter your email')
    .trim()
    .toLowerCase()
    .max(254, 'Use a shorter address')
    .check(z.email('Enter an email like name@example.com')),
}) satisfies z.ZodType<SignUpInput>;
