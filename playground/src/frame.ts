// The only place where input becomes markup. The frame has an empty `sandbox` attribute.
import { byId } from './dom';

// A link asks for a new window, which the sandbox refuses, so that a click leaves the preview alone.
const HEAD = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta http-equiv="x-dns-prefetch-control" content="off">
<base target="_blank">`;

const FRAGMENT_STYLE = `<style>
body { margin: 14px; color: #222; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
blockquote { margin-inline: 0; padding-inline-start: 1em; border-inline-start: 3px solid #ccc }
img, svg, video { max-width: 100% }
img, video { object-fit: contain }
body > svg[viewBox] { height: auto; max-height: calc(100vh - 28px) }
</style>`;

// The chequered ground shows a white drawing too.
const DRAWING_STYLE = `<style>
body { margin: 0; background: repeating-conic-gradient(#e4e4e4 0 25%, #fff 0 50%) 0 0 / 16px 16px }
img { position: fixed; inset: 8px; width: calc(100% - 16px); height: calc(100% - 16px); object-fit: contain }
</style>`;

export type Kind = 'fragment' | 'document' | 'drawing';

function bodyOf(html: string, kind: Kind): string {
  if (html === '') return '';
  if (kind === 'drawing') {
    // As an image, the file is read as XML, and scales even if it has no `viewBox`.
    const address = `data:image/svg+xml,${encodeURIComponent(html)}`;
    return `${DRAWING_STYLE}<img alt="The drawing" src="${address}">`;
  }
  // A policy may allow `link`, whose `preconnect` no Content-Security-Policy stops.
  const content = html.replace(/<link(?=[\s>])/g, '<wbr');
  return kind === 'document' ? content : FRAGMENT_STYLE + content;
}

export function showInFrame(id: string, html: string, kind: Kind): void {
  const page = HEAD + bodyOf(html, kind);
  const frame = byId<HTMLIFrameElement>(id);
  if (frame.srcdoc === page) return;
  // A new frame each time, since reloading the old one would add to the browser's history.
  const fresh = frame.cloneNode() as HTMLIFrameElement;
  fresh.srcdoc = page;
  frame.replaceWith(fresh);
}
