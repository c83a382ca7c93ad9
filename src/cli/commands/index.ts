import type { Command } from '../command';
import { extractCommand } from './extract';
import { markdownCommand } from './markdown';
import { piglatinCommand } from './piglatin';
import { sanitizeCommand } from './sanitize';
import { shuffleCommand } from './shuffle';
import { textCommand } from './text';

/** Every command, under its heading in the help. */
export const commandGroups: Record<string, readonly Command[]> = {
  'HTML commands': [sanitizeCommand, textCommand, markdownCommand, extractCommand],
  'Other commands': [piglatinCommand, shuffleCommand],
};

export const commands: readonly Command[] = Object.values(commandGroups).flat();
