import { sanitize, sanitizeSvg } from 'ferrule';
import { expect, test } from 'vitest';

function isKept(type: string): boolean[] {
  const url = `data:${type};base64,AAAA`;
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg"><image href="${url}"/></svg>`;
  return [
    sanitize(`<img src="${url}">`, { urls: { dataImages: true } }),
    sanitize(`<p style="background:url(${url})">`, { preset: 'email' }),
    sanitize(drawing, { preset: 'drawing' }),
    sanitizeSvg(drawing),
  ].map((result) => result.includes(url));
}

test.each([
  'image/pjpeg',
  'IMAGE/X-PNG',
  'image/x-ms-bmp',
  'image/x-windows-bmp',
  'image/x-citrix-pjpeg',
  'image/x-icon',
  'image/vnd.microsoft.icon',
])('%s is a raster image', (type) => {
  expect(isKept(type)).toEqual([true, true, true, true]);
});

test.each(['image/x-svg', 'image/x-png+xml', 'image/x-', 'text/x-png'])('%s is none', (type) => {
  expect(isKept(type)).toEqual([false, false, false, false]);
});
