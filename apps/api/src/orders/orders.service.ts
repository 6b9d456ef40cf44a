import { AxiosExceptionBag } from '@errs/core';
import { InBag, ThrowsExceptionBag } from '@errs/nest';
import { Injectable } from '@nestjs/common';
import { EventEmitter2 } from '@nestjs/event-emitter';
import { type Order, OrderErrors, type OrderInput, ProductErrors } from '@shop/contract';
import { Database } from '../database/database.js';
import { PaymentsClient } from '../payments/payments.client.js';
import { ORDER_PLACED, type OrderPlaced } from './receipts.listener.js';

@Injectable()
export class OrdersService {
  constructor(
    private readonly database: Database,
    private readonly payments: PaymentsClient,
    private readonly events: EventEmitter2,
  ) {}

  @ThrowsExceptionBag('placing an order')
  async place(
    userId: number,
    @InBag('order') { productId, quantity, cardToken }: OrderInput,
  ): Promise<Order> {
    const totalCents = (await this.reserve(productId, quantity)) * quantity;
    try {
      await this.pay(cardToken, totalCents);
    } catch (error) {
      // errs-ignore: the product has just been reserved, so it exists
      await this.database.product.update({
        where: { id: productId },
        data: { stock: { increment: quantity } },
      });
      throw error;
    }
    const order = await this.database.order.create({
      data: { userId, productId, quantity, totalCents },
      omit: { userId: true },
    });
    this.events.emit(ORDER_PLACED, { orderId: order.id, cardToken } satisfies OrderPlaced);
    return order;
  }

  /** Takes the stock in one statement, so that two buyers cannot both get the last one. Returns the unit price. */
  private async reserve(productId: string, quantity: number): Promise<number> {
    const [reserved] = await this.database.product.updateManyAndReturn({
      where: { id: productId, stock: { gte: quantity } },
      data: { stock: { decrement: quantity } },
    });
    if (reserved) return reserved.priceCents;

    const product = await this.database.product.findUnique({ where: { id: productId } });
    if (!product) throw ProductErrors.ProductNotFound({ productId });
    throw OrderErrors.OutOfStock({ productId, left: product.stock });
  }

  private async pay(cardToken: string, amountCents: number): Promise<void> {
    try {
      await this.payments.charge({ cardToken, amountCents });
    } catch (error) {
      // A decline is the only answer of the payment service that is the buyer's business.
      if (!(error instanceof AxiosExceptionBag && error.hasStatus(402))) throw error;
      const code = error.getResponseData<{ code?: string }>()?.code;
      throw OrderErrors.PaymentDeclined({ reason: code === 'insufficient_funds' ? code : 'other' }).causedBy(
        error,
      );
    }
  }
}
