/** The names in a list that is written with spaces. */
export const words = (text: string): string[] => text.trim().split(/\s+/);
