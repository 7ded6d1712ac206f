// Links: everything that a view holds, in a URL's fragment.
export { decodeLink, parseStep } from './decode';
export { embedHtml, encodeLink, linkUrl } from './encode';
export type { LinkPosition, LinkState } from './model';
