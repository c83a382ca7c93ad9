import type { Command } from '../command';
import { sanitizeCommand } from './sanitize';
import { textCommand } from './text';

/** Every command, in the order of the help. */
export const commands: readonly Command[] = [sanitizeCommand, textCommand];
