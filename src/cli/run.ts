// boxlens run: runs programs, and reports on each for people or as JSON.
import type { RunResult } from '../common/result';
import { DEFAULT_SETTINGS, type Settings } from '../common/settings';
import { finish, runProgram } from '../engine';
import { advise, resultOf } from '../explain';
import { InputError, readSource } from './input';
import { type Flags, readArguments, readSettings, SETTING_FLAGS, UsageError } from './options';
import { printAllocations, printReport } from './report';
import { inertJson, paint, printError, printLine } from './terminal';

export async function runCommand(args: readonly string[]): Promise<number> {
  const { flags, operands } = readArguments(args, { ...SETTING_FLAGS, json: 'boolean', allocations: 'boolean' });
  const settings = { ...DEFAULT_SETTINGS, ...readSettings(flags) };
  if (operands.length === 0) throw new UsageError('give a file to run, or - for standard input');
  let exitCode = 0;
  for (const [index, file] of operands.entries()) {
    if (operands.length > 1 && !flags.json) printLine(`${index > 0 ? '\n' : ''}${paint(`── ${file}`, 'bold')}`);
    exitCode = Math.max(exitCode, await runFile(file, settings, flags));
  }
  return exitCode;
}

async function runFile(file: string, settings: Settings, flags: Flags): Promise<number> {
  let source: string;
  try {
    source = await readSource(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (flags.json) printLine(inertJson({ file, ...unreadResult(error) }));
    else printError(error.message);
    return error.reason === 'unreadable' ? 2 : 1;
  }
  const run = runProgram(source, settings);
  const { outcome } = run.summary();
  if (flags.json) {
    printLine(inertJson({ file, ...resultOf(run, flags.allocations === true) }));
  } else {
    printReport(file, run, finish(advise(run)));
    if (flags.allocations) printAllocations(run.allocatorCalls());
  }
  if (outcome.kind === 'internal-error' && process.env.BOXLENS_DEBUG) console.error(outcome.stack);
  return outcome.kind === 'exit' && outcome.exitCode === 0 ? 0 : 1;
}

/** Every file gets its line, so that a script can pair lines with files. */
function unreadResult({ reason, message }: InputError): RunResult {
  const outcome = reason === 'too-large' ? 'limit' : 'compile-error';
  return { outcome, message, stdout: '', stderr: '', peakStack: 0, peakHeap: 0, bytesCopied: 0, leakedBytes: 0 };
}
