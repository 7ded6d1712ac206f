// Links: everything that a view holds, in a URL's fragment.
export { decodeLink } from './decode';
export { embedHtml, encodeLink, linkUrl, playgroundUrl } from './encode';
export type { DecodedLink, LinkPosition, LinkState } from './model';
