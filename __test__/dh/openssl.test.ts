import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DH } from 'ferrule/dh';
import { describe, expect, onTestFinished, test } from 'vitest';
import { STRONG, WEAK, allowWeak, derOf, element, integer } from './support';

// LibreSSL and older releases have other options and another layout of text.
const hasOpenssl = /^OpenSSL [3-9]/.test(String(spawnSync('openssl', ['version']).stdout));

const openssl = (command: string, input?: string | Buffer, cwd?: string) =>
  execFileSync('openssl', command.split(' '), { input, cwd, stdio: 'pipe' });
const textOf = (bytes: Buffer) => bytes.toString().replaceAll('\r\n', '\n');

const DH_KEY_AGREEMENT = Buffer.from('06092a864886f70d010301', 'hex');

describe.skipIf(!hasOpenssl)('the openssl command', () => {
  const { p } = new DH(WEAK, allowWeak);

  test.each([
    ['a small generator', derOf(p, 2n)],
    ['a large generator', derOf(p, p >> 3n)],
    ['a length for private keys', derOf(p, 5n, 160n)],
  ])('writes the same PEM, DER and text for %s', (_, der) => {
    const pem = textOf(openssl('dhparam -inform DER', der));
    const dh = new DH(pem, allowWeak);
    expect(dh.toPem()).toBe(pem);
    expect(dh.toDer()).toEqual(openssl('dhparam -outform DER', pem));
    expect(dh.toText()).toBe(textOf(openssl('pkeyparam -text -noout', pem)));
  });

  test('accepts generated parameters', async () => {
    const dh = await DH.generate(512, 5, allowWeak);
    expect(textOf(openssl('dhparam -check -text', dh.toPem()))).toContain('5 (0x5)');
  });

  test('rejects what paramsOk rejects', () => {
    const dh = new DH(derOf(2n ** 521n - 1n, 2n), allowWeak);
    expect(dh.paramsOk()).toBe(false);
    expect(() => openssl('dhparam -check', dh.toPem())).toThrow('safe prime');
  });

  test.each([
    ['2,048', STRONG],
    ['512', WEAK],
  ])('derives the same secret with %s bits', (_, pem) => {
    const folder = mkdtempSync(join(tmpdir(), 'ferrule-dh-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const run = (command: string) => openssl(command, undefined, folder);

    const dh = new DH(pem, allowWeak).generateKey();
    const algorithm = element(0x30, DH_KEY_AGREEMENT, dh.toDer());
    const publicKey = element(0x30, algorithm, element(3, Buffer.of(0), integer(dh.pubKey)));
    writeFileSync(join(folder, 'ours.der'), publicKey);
    writeFileSync(join(folder, 'parameters.pem'), dh.toPem());

    run('genpkey -paramfile parameters.pem -out theirs.pem');
    const listing = textOf(run('pkey -in theirs.pem -text_pub -noout'));
    const theirs = BigInt(
      `0x${/public-key:([\s\da-f:]+)\n/.exec(listing)[1].replace(/[\s:]/g, '')}`,
    );
    const derive = 'pkeyutl -derive -inkey theirs.pem -peerkey ours.der -peerform DER';
    expect(dh.computeKey(theirs, { trim: true })).toEqual(run(derive));
    expect(dh.computeKey(theirs)).toEqual(run(`${derive} -pkeyopt dh_pad:1`));
  });
});
