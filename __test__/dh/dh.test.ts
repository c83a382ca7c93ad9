import { checkPrimeSync, getDiffieHellman } from 'node:crypto';
import { inspect } from 'node:util';
import { DataError, LimitError } from 'ferrule';
import { DH } from 'ferrule/dh';
import { describe, expect, test } from 'vitest';
import { STRONG, WEAK, allowWeak, derOf } from './support';

const { p } = new DH(WEAK, allowWeak);
const numberOf = (bytes: Buffer) => BigInt(`0x${bytes.toString('hex')}`);
const withCode = (code: string) => expect.objectContaining({ code });

describe('parameters', () => {
  test.each<[string, string | Uint8Array]>([
    ['bytes', new TextEncoder().encode(STRONG)],
    ['DER', new DH(STRONG).toDer()],
    ['CRLF and a byte-order mark', `\ufeff${STRONG.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${STRONG}`, 'utf16le')],
    ['indented text', STRONG.replaceAll('\n', ' \n\t')],
    ['one line', STRONG.replaceAll('\n', '')],
    ['a bundle', `0 é\n${STRONG.replaceAll('DH PARAMETERS', 'CERTIFICATE')}${STRONG}${WEAK}`],
  ])('are read from %s', (_, input) => {
    expect(new DH(input).toPem()).toBe(STRONG);
  });

  test.each<[string, string | Uint8Array]>([
    ['neither PEM', ''],
    ['no DH PARAMETERS', STRONG.replaceAll('DH PARAMETERS', 'CERTIFICATE')],
    ['X9.42', STRONG.replaceAll('DH PARAMETERS', 'X9.42 DH PARAMETERS')],
    ['X9.42', derOf(p, 2n, p >> 1n)],
    ['cut off', STRONG.slice(0, 100)],
    ['not Base64', STRONG.replace('MII', 'M*I')],
    ['not Base64', STRONG.replace('MII', 'MéI')],
    ['DER', derOf(p)],
    ['DER', Buffer.concat([derOf(p, 2n), Buffer.of(0)])],
    ['even', derOf(p + 1n, 2n)],
    ['generator', derOf(p, 1n)],
    ['generator', derOf(p, p - 1n)],
  ])('are refused: %s', (reason, input) => {
    expect(() => new DH(input, allowWeak)).toThrow(DataError);
    expect(() => new DH(input, allowWeak)).toThrow(reason);
  });

  test('are refused wherever they are cut', () => {
    const der = derOf(p, 2n);
    for (let end = 0; end < der.length; end++) {
      expect(() => new DH(der.subarray(0, end), allowWeak)).toThrow(DataError);
    }
  });

  test('keep the length of private keys', () => {
    const dh = new DH(derOf(p, 2n, 160n), allowWeak);
    expect(dh.toDer()).toEqual(derOf(p, 2n, 160n));
  });

  test('under 2,048 bits need an opt-in, and some sizes are never taken', async () => {
    expect(() => new DH(WEAK)).toThrow(expect.objectContaining({ limit: 'allowWeak' }));
    expect(() => new DH(derOf(2n ** 2047n - 1n, 2n))).toThrow(LimitError);
    await expect(DH.generate(1024)).rejects.toThrow(LimitError);
    for (const prime of [0n, 23n, 2n ** 10_000n + 1n]) {
      expect(() => new DH(derOf(prime, 2n), allowWeak)).toThrow(LimitError);
    }
    await expect(DH.generate(1e9)).rejects.toThrow(LimitError);
  });

  test('are checked by paramsOk', () => {
    expect(new DH(STRONG).paramsOk()).toBe(true);
    expect(new DH(WEAK, allowWeak).paramsOk()).toBe(true);
    // The first is divisible by 3; the second is prime, but not safe.
    expect(new DH(derOf(2n ** 512n - 1n, 2n), allowWeak).paramsOk()).toBe(false);
    expect(new DH(derOf(2n ** 521n - 1n, 2n), allowWeak).paramsOk()).toBe(false);
  });

  test('are generated, with a key pair', async () => {
    const dh = await DH.generate(512, null, allowWeak);
    expect([dh.p.toString(2).length, dh.g, dh.isPrivate]).toEqual([512, 2n, true]);
    expect([checkPrimeSync(dh.p), checkPrimeSync(dh.p >> 1n), dh.p % 24n]).toEqual([
      true,
      true,
      23n,
    ]);
  });
});

describe('keys', () => {
  test('come once, from generateKey', () => {
    const dh = new DH(STRONG);
    expect([dh.pubKey, dh.privKey, dh.isPublic, dh.isPrivate]).toEqual([null, null, false, false]);
    expect(() => dh.computeKey(5n)).toThrow(withCode('ERR_INVALID_STATE'));
    expect(dh.generateKey()).toBe(dh);
    const { pubKey } = dh;
    expect([dh.generateKey().pubKey, dh.isPublic, dh.isPrivate]).toEqual([pubKey, true, true]);
    expect(dh.computeKey(dh.g)).toSatisfy((secret) => numberOf(secret) === pubKey);

    const copy = dh.publicKey();
    expect([copy.p, copy.g, copy.pubKey, copy.privKey]).toEqual([dh.p, dh.g, null, null]);
    expect(copy.generateKey().pubKey).not.toBe(pubKey);
  });

  test('agree with a peer on node:crypto', () => {
    const peer = getDiffieHellman('modp14');
    const dh = new DH(derOf(numberOf(peer.getPrime()), 2n)).generateKey();
    const ours = Buffer.from(dh.pubKey.toString(16).padStart(512, '0'), 'hex');
    expect(dh.computeKey(peer.generateKeys())).toEqual(peer.computeSecret(ours));
  });

  test('give a secret as long as the prime, unless it is trimmed', () => {
    const dh = new DH(WEAK, allowWeak).generateKey();
    let peer = 2n;
    while (dh.computeKey(peer)[0] !== 0 && peer < 10_000n) peer++;
    const [padded, trimmed] = [dh.computeKey(peer), dh.computeKey(peer, { trim: true })];
    expect([padded.length, padded[0], numberOf(trimmed)]).toEqual([64, 0, numberOf(padded)]);
    expect(trimmed[0]).not.toBe(0);
  });

  test('of a peer are refused if degenerate', () => {
    const dh = new DH(WEAK, allowWeak).generateKey();
    for (const key of [-2n, 0n, 1n, p - 1n, p, p + 2n, Buffer.of(), Buffer.of(0, 1)]) {
      expect(() => dh.computeKey(key)).toThrow(DataError);
    }
  });

  test('stay out of every export and display', () => {
    const views = (dh: DH) => [dh.toPem(), dh.toDer(), dh.toText(), JSON.stringify(dh), { ...dh }];
    const dh = new DH(STRONG).generateKey();
    expect(views(dh)).toEqual(views(new DH(STRONG)));
    expect(inspect(dh, { showHidden: true, getters: true })).toBe(
      'DH { bits: 2048, isPrivate: true }',
    );
    expect(inspect(dh, { customInspect: false })).toBe('DH {}');
  });
});

test('arguments are checked', async () => {
  const dh = new DH(STRONG).generateKey();
  expect([dh.computeKey(null), dh.computeKey(undefined)]).toEqual([null, undefined]);
  const wrongType = withCode('ERR_INVALID_ARG_TYPE');
  expect(() => new DH(2048)).toThrow(wrongType);
  expect(() => new DH(null)).toThrow(wrongType);
  expect(() => new DH(WEAK, { allowWeak: 'no' })).toThrow(wrongType);
  expect(() => dh.computeKey('05')).toThrow(wrongType);
  await expect(DH.generate('2048')).rejects.toThrow(wrongType);
  await expect(DH.generate(2048.5)).rejects.toThrow(RangeError);
  await expect(DH.generate(2048, 1)).rejects.toThrow(RangeError);
});
