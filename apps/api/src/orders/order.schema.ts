import type { OrderInput } from '@shop/contract';
import { z } from 'zod';
import { line } from '../text.js';

export const orderSchema = z.object({
  productId: line('Choose a product'),
  quantity: z.int('Enter a whole number').min(1, 'Order at least one').max(99, 'Order at most 99'),
  cardToken: line('Choose a card'),
}) satisfies z.ZodType<OrderInput>;
