import assert from 'node:assert/strict';
import { defineErrors } from '@errs/core';
import { ErrsModule, InBag, ThrowsExceptionBag } from '@errs/nest';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

// Exported, so that the compiler has to write a declaration for it.
export const Errors = defineErrors({
  NoCat: { code: 'NO_CAT', status: 404, message: (d: { id: string }) => `No cat ${d.id}` },
});

@Controller()
class Cats {
  @Get(':id')
  @ThrowsExceptionBag()
  find(@Param('id') @InBag('id') id: string) {
    throw Errors.NoCat({ id });
  }
}

@Module({ imports: [ErrsModule.forRoot()], controllers: [Cats] })
class Root {}

const app = await NestFactory.create(Root, { logger: ['warn'] });
await app.listen(0, '127.0.0.1');
const body: unknown = await (await fetch(`${await app.getUrl()}/7`)).json();
await app.close();

assert(Errors.NoCat.is(body));
assert.deepEqual([body.statusCode, body.details.id], [404, '7']);
console.log('Nest 12, ESM: ok');
