import { readMetadata } from '../html';

/** Whether the library takes `url` for a page's address. */
export function isAddress(url: string): boolean {
  try {
    readMetadata(null, { url });
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
