import type { Command } from '../command';
import { markdownCommand } from './markdown';
import { piglatinCommand } from './piglatin';
import { sanitizeCommand } from './sanitize';
import { shuffleCommand } from './shuffle';
import { textCommand } from './text';

/** Every command, under its heading in the help. */
export const commandGroups: Record<string, readonly Command[]> = {
  'HTML commands': [sanitizeCommand, textCommand, markdownCommand],
  'Other commands': [piglatinCommand, shuffleCommand],
};

export const commands: readonly Command[] = Object.values(commandGroups).flat();
