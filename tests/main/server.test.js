import { METHODS } from '@core/api';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder, serve, surfbeat } from '../support/cli.js';

const home = scratchFolder();
let server, port, base;

beforeAll(async () => {
  server = await serve(home);
  ({ port, pathname: base } = new URL(server.url));
});
afterAll(() => server.stop());

/** Sends the path and headers exactly as given, which fetch would not, always to our own server. */
function send(path, { headers, body } = {}) {
  return new Promise((resolve, reject) => {
    // No kept-alive socket: the server closes one while a test blocks, and the next request would meet that.
    const options = {
      agent: false,
      host: '127.0.0.1',
      port,
      path,
      headers,
      method: body === undefined ? 'GET' : 'POST',
    };
    const sent = request(options, async (response) => {
      resolve({
        status: response.statusCode,
        headers: response.headers,
        text: (await response.toArray()).join(''),
      });
    });
    sent.on('error', reject).end(body);
  });
}

it('serves the page on loopback, behind a random token, with a strict policy', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  const { status, headers, text } = await send(base);
  expect([status, text.includes('<title>Surfbeat')]).toEqual([200, true]);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'/);
  expect(headers['content-security-policy']).not.toMatch(/unsafe/);
});

describe('refuses', () => {
  it('a missing or wrong token', async () => {
    for (const path of ['/', '/index.html', '/events', `/${'0'.repeat(48)}/`, base.slice(0, -2)]) {
      expect((await send(path)).status, path).toBe(403);
    }
    expect((await send('/api/getUpdate', { body: '{"since":0}' })).status).toBe(403);
  });

  it.each([
    { Host: 'other.example' },
    { Host: 'localhost.other.example' },
    { Origin: 'http://other.example' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ])('the header %j', async (headers) => {
    expect((await send(`${base}api/getUpdate`, { headers, body: '{"since":0}' })).status).toBe(403);
  });

  it.each([
    '../main/cli.js',
    '..%2f..%2fpackage.json',
    'assets/../../../package.json',
    '..\\..\\package.json',
  ])('the path %s', async (path) => expect((await send(base + path)).status).toBe(404));

  it('an upload that names another folder', async () => {
    const upload = (batch, name) =>
      send(`${base}upload?${new URLSearchParams({ batch, name })}`, { body: 'data' });
    for (const [batch, name] of [
      ['a', '../x'],
      ['..', 'x'],
      ['a', '..'],
      ['a', 'b\\c'],
    ]) {
      expect((await upload(batch, name)).status, name).toBe(400);
    }
    expect(readFileSync(JSON.parse((await upload('a', 'gauge 1.txt')).text).answer, 'utf8')).toBe('data');
  });

  it('to let one dropped file replace another of the same name', async () => {
    const upload = async (body) =>
      JSON.parse((await send(`${base}upload?batch=b&name=eta.txt`, { body })).text).answer;
    const paths = [await upload('first'), await upload('second')];
    expect(paths.map((path) => readFileSync(path, 'utf8'))).toEqual(['first', 'second']);
  });

  it('a port that is taken', () => {
    expect(surfbeat('serve', '--port', port).stderr).toMatch(/Port \d+ cannot be used/);
  });
});

describe('validates every message', () => {
  const errorOf = async (method, body) =>
    JSON.parse((await send(`${base}api/${method}`, { body })).text).error;

  it('its method and its syntax', async () => {
    for (const method of ['nothing', 'constructor', '__proto__'])
      expect((await errorOf(method, '{}')).message).toMatch(/no such method/);
    expect((await errorOf('undo', '{')).message).toMatch(/not JSON/);
  });

  it.each(Object.keys(METHODS))('%s takes no stray input', async (method) => {
    const stray = fc.oneof(
      fc.constant(null),
      fc.integer(),
      fc.string(),
      fc.array(fc.nat()),
      fc.record({ stray: fc.jsonValue() }),
    );
    const property = fc.asyncProperty(stray, async (input) => {
      expect(await errorOf(method, JSON.stringify(input))).toMatchObject({
        kind: 'input',
        message: expect.stringMatching(/^Invalid input/),
      });
    });
    await fc.assert(property, { numRuns: 12 });
  });
});
