/** The label of the locale's encoding, if its name has one: `language_TERRITORY.codeset@modifier`. */
export function localeLabel(): string | undefined {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || (process.platform === 'win32' ? '' : 'C');
  if (locale === 'C' || locale === 'POSIX') return 'US-ASCII';
  return /\.([^@]+)/.exec(locale)?.[1];
}
