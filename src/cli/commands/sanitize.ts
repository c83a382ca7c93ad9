import { type Command, defineCommand } from '../command';
import { convert, convertOptions } from '../convert';
import { UsageError } from '../errors';

export const sanitizeCommand: Command = defineCommand({
  name: 'sanitize',
  summary: 'Remove from HTML whatever the policy does not allow',
  operands: '[FILE...]',
  options: {
    check: { type: 'boolean', help: 'only list what would be removed; exit 1 if anything' },
    ...convertOptions,
  },
  notes: `With no FILE, or with -, standard input is read. Output is UTF-8.
A folder stands for its HTML files, at any depth.
An .svg or .svgz file is read and written as SVG, and an .xhtml file as XHTML.
Only a file that is known to be HTML, XHTML or SVG is replaced.
A whole page that is replaced keeps its head, unless --fragment is given.
Exit status: 0 done, 1 --check found something, 2 error.

Examples:
  ferrule sanitize page.html -o clean.html
  ferrule sanitize --document site --out-dir clean
  ferrule sanitize --preset markdown --check docs/*.html
  ferrule sanitize --svg uploads --in-place
  ferrule sanitize --jsonl --field body export.jsonl -o clean.jsonl`,
  async run({ values, operands }, reporter) {
    // Refused, so that nobody takes the list of removals for sanitized output.
    if (values.check && (values.output ?? values['out-dir'] ?? values['in-place'])) {
      throw new UsageError('--check writes no files: leave out -o, --out-dir and --in-place');
    }
    await convert(values.check ? 'check' : 'sanitize', operands, values, reporter);
  },
});
