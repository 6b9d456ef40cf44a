import { Controller, Get, Injectable, Scope, UnauthorizedException, UseGuards } from '@nestjs/common';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import jwt from 'jsonwebtoken';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fail, startApp } from './support/app.js';

const KEY = 'key of the tests';

@Injectable()
class Tokens extends PassportStrategy(Strategy, 'jwt') {
  constructor() {
    super({ jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(), secretOrKey: KEY });
  }
  validate(payload) {
    return payload;
  }
}

@Injectable({ scope: Scope.REQUEST })
class OwnGuard extends AuthGuard('jwt') {
  handleRequest(_error, user) {
    return user || fail(new UnauthorizedException('Sign in'));
  }
}
class Optional extends AuthGuard('jwt') {
  handleRequest(_error, user) {
    return user;
  }
}

@Controller()
class Routes {
  @Get('stock') @UseGuards(AuthGuard('jwt')) stock() {}
  @Get('own') @UseGuards(OwnGuard) own() {}
  @Get('optional') @UseGuards(new Optional()) optional() {}
}

let server;
beforeAll(async () => {
  server = await startApp({ providers: [Tokens], controllers: [Routes] });
});
afterAll(() => server.app.close());
const bearer = (token) => ({ headers: token ? { authorization: `Bearer ${token}` } : {} });

describe.each(['/stock', '/own'])('the guard of %s', (path) => {
  it.each([
    ['TokenExpiredError: jwt expired', jwt.sign({}, KEY, { expiresIn: -1 })],
    ['JsonWebTokenError: invalid signature', jwt.sign({}, 'another key')],
    ['No auth token', undefined],
  ])('logs the reason "%s", and does not tell the caller', async (reason, token) => {
    const { status, text } = await server.call(path, bearer(token));
    expect([status, text.includes(reason.split(': ').at(-1))]).toEqual([401, false]);
    expect(server.logs).toMatchObject([{ statusCode: 401, reason }]);
  });

  it('keeps the text of a broken token out of the reason', async () => {
    const [header] = jwt.sign({}, KEY).split('.');
    await server.call(path, bearer(`${header}.${Buffer.from('hunter2x').toString('base64url')}.c2ln`));
    expect(server.logs).toMatchObject([{ reason: expect.stringContaining('SyntaxError') }]);
    expect(JSON.stringify(server.logs)).not.toContain('hunter2x');
  });

  it('lets a valid token in', async () => {
    expect((await server.call(path, bearer(jwt.sign({}, KEY)))).status).toBe(200);
  });
});

it('a guard that lets a request in without a token logs nothing', async () => {
  expect([(await server.call('/optional')).status, server.logs]).toEqual([200, []]);
});
