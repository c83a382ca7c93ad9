import { isAddress } from '../address';
import { type Command, defineCommand } from '../command';
import { convert } from '../convert';
import { destinationOptions } from '../destinations';
import { UsageError } from '../errors';
import { jsonlOptions } from '../jsonl/settings';
import type { Extraction } from '../mode';
import type { Options, Values } from '../options';
import { policyOptions } from '../policy';

const options = {
  as: { type: 'string', value: 'FORMAT', help: 'html (the default), markdown or text' },
  readable: { type: 'boolean', help: 'with --as text: keep addresses, list markers and the like' },
  json: { type: 'boolean', help: 'write the metadata and the content as a line of JSON' },
  url: { type: 'string', value: 'URL', help: 'the address that the page or the folder came from' },
  policy: policyOptions.policy,
  preset: policyOptions.preset,
  encoding: policyOptions.encoding,
  output: { ...destinationOptions.output, help: 'write to FILE, which must not be an input' },
  'out-dir': destinationOptions['out-dir'],
  ...jsonlOptions,
  'url-field': { type: 'string', value: 'NAME', help: "the field that holds each page's address" },
} satisfies Options;

function extractionOf(values: Values<typeof options>): Extraction {
  const { as = 'html', json = false, url, 'url-field': urlField } = values;
  if (as !== 'html' && as !== 'markdown' && as !== 'text') {
    throw new UsageError(`--as needs html, markdown or text, not '${as}'`);
  }
  if (values.readable && as !== 'text') throw new UsageError('--readable needs --as text');
  if (urlField && !values.jsonl) throw new UsageError('--url-field needs --jsonl');
  if (url && !isAddress(url)) {
    throw new UsageError('--url needs an absolute URL, such as https://example.org/');
  }
  return { as, json, url, urlField };
}

export const extractCommand: Command = defineCommand({
  name: 'extract',
  summary: "Take a page's main content and metadata",
  operands: '[FILE...]',
  options,
  notes: `With no FILE, or with -, standard input is read. Output is UTF-8.
A folder stands for its HTML files, at any depth.
Nothing is fetched: --url only says where relative links lead.
No input is ever replaced.

Examples:
  ferrule extract page.html --as markdown --url https://example.org/news/tea
  ferrule extract site --json --as text -o pages.jsonl
  ferrule extract --jsonl --field html --url-field url crawl.jsonl -o content.jsonl`,
  async run({ values, operands }, reporter) {
    const address = operands.find((operand) => /^https?:\/\//i.test(operand));
    if (address) throw new UsageError(`${address}: nothing is fetched; pipe the page in from curl`);
    await convert(extractionOf(values), operands, values, reporter);
  },
});
