export const isOnWine = process.platform === 'win32' && 'WINEPREFIX' in process.env;
