import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import {
  Controller,
  Get,
  InternalServerErrorException,
  Param,
  Res,
  Sse,
  StreamableFile,
} from '@nestjs/common';
import { concat, map, of, timer } from 'rxjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CAT_404, fail, MASKED, noCat, PLATFORMS, startApp } from './support/app.js';

async function* breakOff() {
  yield 'start';
  await setTimeout(20);
  throw new Error('PRIVATE');
}

@Controller()
class Streams {
  @Get('chunk/:type') async chunk(@Res() reply, @Param('type') type) {
    (reply.raw ?? reply).writeHead(200, { 'Content-Type': `text/${type}` }).write('data: 1\n\n');
    await setTimeout(20);
    fail(new Error('PRIVATE'));
  }
  @Get('missing-file') missing() {
    return new StreamableFile(createReadStream('/PRIVATE/missing'), { disposition: 'attachment', length: 5 });
  }
  @Get('broken-file') broken() {
    return new StreamableFile(Readable.from(breakOff(), { objectMode: false }));
  }
  @Sse('events/:id') events(@Param('id') id, ...rest) {
    return concat(
      of({ data: `${id}${rest.join('')}` }),
      timer(20).pipe(map(() => fail(new InternalServerErrorException('PRIVATE')))),
    );
  }
  @Sse('slow-refusal') async refusal() {
    await setTimeout(20);
    fail(noCat());
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  let server;
  beforeAll(async () => {
    server = await startApp({ platform, controllers: [Streams] });
  });
  afterAll(() => server.app.close());

  it.each(['/chunk/plain', '/broken-file'])('breaks the connection once %s has begun', async (path) => {
    await expect(server.call(path)).rejects.toThrow('terminated');
    expect(server.logs).toMatchObject([
      { level: 'error', path, delivered: false, error: { message: 'PRIVATE' } },
    ]);
  });

  it('answers a file that fails at once', async () => {
    const { body, headers } = await server.call('/missing-file');
    expect(body).toMatchObject(MASKED);
    expect(headers['content-disposition']).toBeUndefined();
    expect(server.logs).toMatchObject([{ requestId: body.requestId, error: { code: 'ENOENT' } }]);
  });

  it.each(['/events/1', '/chunk/event-stream'])(
    'ends the started event stream %s with a masked event',
    async (path) => {
      const { status, text } = await server.call(path);
      expect([status, text]).toEqual([200, expect.stringContaining('data: 1\n')]);
      const event = JSON.parse(/event: error\n(?:id: .*\n)?data: (.*)/.exec(text)[1]);
      expect(event).toMatchObject(MASKED);
      expect(server.logs).toMatchObject([{ requestId: event.requestId, error: { message: 'PRIVATE' } }]);
    },
  );

  it('answers with a status when an event stream is refused before it starts', async () => {
    expect(await server.call('/slow-refusal')).toMatchObject({ status: 404, body: CAT_404 });
  });
});
