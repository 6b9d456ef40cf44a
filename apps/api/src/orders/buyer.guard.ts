import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { OrderErrors } from '@shop/contract';
import type { Request } from 'express';
import { Database } from '../database/database.js';

export interface BuyerRequest extends Request {
  /** errs logs this id with every failure of the request. */
  user: { id: number };
}

@Injectable()
export class BuyerGuard implements CanActivate {
  constructor(private readonly database: Database) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<BuyerRequest>();
    const session = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const user = session && (await this.database.user.findUnique({ where: { session } }));
    if (!user) throw OrderErrors.SignedOut().withHeaders({ 'WWW-Authenticate': 'Bearer' });

    request.user = { id: user.id };
    if (user.suspended) throw OrderErrors.AccountSuspended();
    return true;
  }
}
