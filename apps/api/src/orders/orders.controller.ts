import { CommonErrors } from '@errs/core';
import { ApiErrors } from '@errs/nest/swagger';
import { Body, Controller, Post, Req, UseGuards } from '@nestjs/common';
import { ApiBearerAuth, ApiCreatedResponse } from '@nestjs/swagger';
import { ThrottlerGuard } from '@nestjs/throttler';
import { type Order, OrderErrors, type OrderInput, ProductErrors } from '@shop/contract';
import { z } from 'zod';
import { line } from '../text.js';
import { BuyerGuard, type BuyerRequest } from './buyer.guard.js';
import { OrdersService } from './orders.service.js';

const schema = z.object({
  productId: line('Choose a product'),
  quantity: z.int('Enter a whole number').min(1, 'Order at least one').max(99, 'Order at most 99'),
  cardToken: line('Choose a card'),
}) satisfies z.ZodType<OrderInput>;

@Controller('orders')
@UseGuards(BuyerGuard, ThrottlerGuard)
@ApiBearerAuth()
@ApiErrors(CommonErrors.Internal, CommonErrors.ServiceUnavailable)
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Post()
  @ApiCreatedResponse({ description: 'The paid order' })
  @ApiErrors(OrderErrors, ProductErrors.ProductNotFound)
  @ApiErrors(
    CommonErrors.ValidationFailed,
    CommonErrors.InvalidInput,
    CommonErrors.BadGateway,
    CommonErrors.GatewayTimeout,
  )
  place(@Req() { user }: BuyerRequest, @Body({ schema }) input: OrderInput): Promise<Order> {
    return this.orders.place(user.id, input);
  }
}
