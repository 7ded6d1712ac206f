// The boxlens command. Each subcommand loads only what it needs, since a cold start is timed.
import { version } from '../../package.json';
import { COMMAND_HELP, type CommandName, GENERAL_HELP } from './help';
import { InputError } from './input';
import { UsageError } from './options';
import { printError, printLine } from './terminal';

/** Gives the exit code. */
type Command = (args: readonly string[]) => Promise<number>;

const COMMANDS: Readonly<Record<CommandName, () => Promise<Command>>> = {
  serve: async () => (await import('./serve')).serveCommand,
  run: async () => (await import('./run')).runCommand,
  link: async () => (await import('./link')).linkCommand,
  svg: async () => (await import('./svg')).svgCommand,
  site: async () => (await import('./site')).siteCommand,
  mdbook: async () => (await import('./mdbook')).mdbookCommand,
};

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

async function main(args: readonly string[]): Promise<number> {
  const [first, ...rest] = args;
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (first === 'help' || options.includes('--help') || options.includes('-h')) {
    const topic = first === 'help' ? rest[0] : first;
    printLine(isCommand(topic) ? COMMAND_HELP[topic] : GENERAL_HELP);
    return 0;
  }
  if (options.includes('--version') || options.includes('-V')) {
    printLine(`boxlens ${version}`);
    return 0;
  }
  if (isCommand(first)) return (await COMMANDS[first]())(rest);
  if (first !== undefined && !first.startsWith('-') && !first.endsWith('.rs')) {
    throw new UsageError(`there is no command "${first}"`);
  }
  return (await COMMANDS.serve())(args);
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

function reportFailure(error: unknown): number {
  const message = error instanceof Error ? error.message : String(error);
  const isMisuse = error instanceof UsageError;
  printError(isMisuse && !(error instanceof InputError) ? `${message}. See "boxlens --help".` : message);
  return isMisuse ? 2 : 1;
}

void main(process.argv.slice(2))
  .catch(reportFailure)
  .then((exitCode) => {
    process.exitCode = exitCode;
  });
