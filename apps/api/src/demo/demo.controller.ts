import { ExceptionBag } from '@errs/core';
import { InBag, ThrowsExceptionBag } from '@errs/nest';
import { Controller, Get, HttpCode, Param, Post, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Database } from '../database/database.js';
import { BrokenServer } from './broken-server.js';
import { LogBuffer } from './log-buffer.js';

const REPRICING_MS = 3000;
const PROXY_PAGE =
  '<html>\n<head><title>502 Bad Gateway</title></head>\n<body><h1>502 Bad Gateway</h1></body>\n</html>\n';

/** Sets off the failures that the shop cannot be made to have from outside, and shows the log. */
@Controller('demo-only')
@ApiExcludeController()
export class DemoController {
  constructor(
    private readonly logs: LogBuffer,
    private readonly database: Database,
    private readonly brokenServer: BrokenServer,
  ) {}

  @Get('logs/:requestId')
  findLogs(@Param('requestId') requestId: string): object[] {
    return this.logs.find(requestId);
  }

  @Post('reprice/:id')
  @HttpCode(204)
  async reprice(@Param('id') id: string): Promise<void> {
    await this.database.product.update({
      where: { id },
      data: { repricingUntil: new Date(Date.now() + REPRICING_MS) },
    });
  }

  @Get('report')
  report(): Promise<number> {
    return this.sumFirstOrder({ year: 1999, exportTo: 'sftp://reports:s3cr3t@files.example.com/shop' });
  }

  @Post('label')
  printLabel(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.brokenServer.send('PRINT 1042', (error) => {
        if (!error) {
          resolve();
          return;
        }
        // The error says "read ECONNRESET" and no more, and none of its frames are ours.
        const context = { orderId: 1042, printer: { name: 'packing-2', password: 's3cr3t' } };
        reject(ExceptionBag.from('printing the label', error).with(context).captureStackTrace());
      });
    });
  }

  /** Acts as a reverse proxy whose upstream is broken. */
  @Get('behind-proxy')
  proxy(@Res() response: Response): void {
    this.brokenServer.send('GET / HTTP/1.1\r\n\r\n', (error) => {
      if (error) response.status(502).removeHeader('x-request-id');
      response.send(error ? PROXY_PAGE : 'OK');
    });
  }

  @Get('offline')
  dropConnection(@Req() request: Request, @Res() _response: Response): void {
    request.socket.resetAndDestroy();
  }

  /** Has a bug on purpose: it assumes that there is such an order. */
  @ThrowsExceptionBag('building the sales report')
  private async sumFirstOrder(@InBag('report') report: { year: number; exportTo: string }): Promise<number> {
    const orders = await this.database.order.findMany({ where: { id: -report.year } });
    return (orders[0] as (typeof orders)[number]).totalCents;
  }
}
