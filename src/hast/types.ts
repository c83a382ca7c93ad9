import type { Removal } from '../html/types';

/** An attribute that lost a URL. The URL itself is nowhere in the tree. */
export interface RefusedUrl {
  /** Its name in HTML, such as `src`, `srcset` or `style`. */
  attribute: string;
  /** As `inspect` gives it. Where an attribute lost several URLs, this is the first one's. */
  reason: Removal['reason'];
}

declare module 'hast' {
  interface ElementData {
    /** Present if Ferrule removed a URL from one of this element's attributes. */
    refusedUrls?: RefusedUrl[];
  }
}
