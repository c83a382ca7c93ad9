import { type Command, defineCommand } from '../command';
import { convert, convertOptions } from '../convert';

export const markdownCommand: Command = defineCommand({
  name: 'markdown',
  summary: 'Turn HTML into Markdown',
  operands: '[FILE...]',
  options: convertOptions,
  notes: `With no FILE, or with -, standard input is read. Output is UTF-8.
A folder stands for its HTML files, at any depth.
The preset is markdown, unless the policy or --preset names another.
The result holds no raw HTML, and nothing that a reader would not see.

Examples:
  ferrule markdown page.html
  ferrule markdown site --out-dir notes
  ferrule markdown --jsonl --field body pages.jsonl -o markdown.jsonl`,
  run: ({ values, operands }, reporter) => convert('markdown', operands, values, reporter),
});
