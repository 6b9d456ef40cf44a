import { InBag, ThrowsAxiosExceptionBag } from '@errs/nest';
import { Injectable } from '@nestjs/common';
import axios, { type AxiosInstance } from 'axios';
import { Config } from '../config.js';

@Injectable()
export class PaymentsClient {
  private readonly http: AxiosInstance;

  constructor({ payments }: Config) {
    const headers = { authorization: `Bearer ${payments.apiKey}` };
    this.http = axios.create({ baseURL: payments.url, headers, timeout: 1500, proxy: false });
  }

  /** Whatever goes wrong here is a 502 or a 504 to our own caller, unless someone catches it and says otherwise. */
  @ThrowsAxiosExceptionBag('charging the card')
  async charge(@InBag('charge') charge: { cardToken: string; amountCents: number }): Promise<void> {
    await this.http.post('/charges', charge);
  }
}
