// boxlens link: prints a share link.
import { linkUrl } from '../link';
import { readSource } from './input';
import { onlyOperand, readArguments, readFlag, readSettings, SETTING_FLAGS } from './options';
import { DEFAULT_PORT } from './site-folder';
import { printLine } from './terminal';

export async function linkCommand(args: readonly string[]): Promise<number> {
  const { flags, operands } = readArguments(args, { ...SETTING_FLAGS, base: 'string', embed: 'boolean' });
  const parseUrl = (text: string): string | undefined => (URL.canParse(text) ? new URL(text).href : undefined);
  const base = readFlag(flags, 'base', parseUrl, 'a whole URL, such as https://example.org/boxlens/');
  const settings = readSettings(flags);
  const source = await readSource(onlyOperand(operands, 'file'));
  printLine(linkUrl(base ?? `http://localhost:${DEFAULT_PORT}/`, { source, settings, embed: flags.embed === true }));
  return 0;
}
