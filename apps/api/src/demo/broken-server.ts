import { connect, createServer } from 'node:net';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { listen } from './listen.js';

/** A server that resets every connection, and a callback-style client for it. */
@Injectable()
export class BrokenServer implements OnModuleInit {
  private port = 0;

  async onModuleInit(): Promise<void> {
    this.port = await listen(createServer((socket) => socket.once('data', () => socket.resetAndDestroy())));
  }

  send(text: string, callback: (error?: Error) => void): void {
    connect(this.port, '127.0.0.1')
      .once('error', callback)
      .once('data', () => callback())
      .write(text);
  }
}
