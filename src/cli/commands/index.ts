import type { Command } from '../command';
import { piglatinCommand } from './piglatin';
import { sanitizeCommand } from './sanitize';
import { shuffleCommand } from './shuffle';
import { textCommand } from './text';

/** Every command, in the order of the help. */
export const commands: readonly Command[] = [
  sanitizeCommand,
  textCommand,
  piglatinCommand,
  shuffleCommand,
];
