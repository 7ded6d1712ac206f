// Whether this is the embed or the full page, which holds until the next reload.
import { decodeLink } from '../link';

export function addressAsksForEmbed(): boolean {
  return decodeLink(location.href).state.embed === true;
}

export const IS_EMBED = addressAsksForEmbed();
