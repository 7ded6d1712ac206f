// boxlens svg: prints the diagram of one step.
import { DEFAULT_SETTINGS } from '../common/settings';
import { type LinkPosition, parseStep } from '../link';
import { drawStep } from './drawing';
import { readSource } from './input';
import { onlyOperand, readArguments, readFlag, readSettings, SETTING_FLAGS, UsageError } from './options';
import { inert, printError, printLine } from './terminal';

export async function svgCommand(args: readonly string[]): Promise<number> {
  const { flags, operands } = readArguments(args, { ...SETTING_FLAGS, step: 'string' });
  const position: LinkPosition = readFlag(flags, 'step', parseStep, 'a number from 1, or end') ?? { kind: 'end' };
  const settings = { ...DEFAULT_SETTINGS, ...readSettings(flags) };
  const drawing = drawStep(await readSource(onlyOperand(operands, 'file')), settings, position);
  if ('fault' in drawing) {
    printError(`there is nothing to draw. ${drawing.fault}`);
    return 1;
  }
  if (position.kind === 'step' && position.step > drawing.stepCount) {
    throw new UsageError(`--step ${position.step} is past the end: the run has ${drawing.stepCount} steps`);
  }
  printLine(inert(drawing.svg.trimEnd()));
  return 0;
}
