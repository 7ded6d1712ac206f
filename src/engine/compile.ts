// The phases before the machine, in order. Each runs only on what the one before has accepted.
import { MAX_SOURCE_BYTES, type Settings } from '../common/settings';
import { formatSize } from '../common/sizes';
import { checkItemLifetimes, checkOwnership } from './borrow';
import {
  checkBody,
  checkDeclarations,
  checkItems,
  findRunTimeCall,
  inSourceOrder,
  lintProgram,
  writtenBodies,
} from './checks';
import { evaluateConstant, evaluateInteger } from './machine';
import { resolveProgram, type UserCrate } from './resolve';
import { CompileError, type Diagnostic, LimitError } from './source/diagnostic';
import type { SourceFile } from './source/span';
import { type CheckedCrate, checkCrate, provideConstantEvaluator, resolveInstance } from './types';

// Array lengths need the machine during type checking. Passing it in keeps the cycle out of the imports.
provideConstantEvaluator((instance) => {
  const error = instance.kind === 'anonymous-constant' ? findRunTimeCall(instance.constant.body()) : undefined;
  if (error) throw new CompileError(error);
  return evaluateInteger(instance);
});

export interface Compilation {
  readonly crate: UserCrate;
  /** Absent when the program did not get as far as type checking. */
  readonly checked?: CheckedCrate;
  /** In the order in which rustc reports them. */
  readonly errors: readonly Diagnostic[];
  /** Whether the errors are all about ownership, so that the program could still run. */
  readonly isRunnable: boolean;
}

/** rustc evaluates every free constant and static, used or not. One that fails throws its error. */
function evaluateConstants({ definitions }: UserCrate): void {
  for (const definition of definitions) {
    if ((definition.kind !== 'const' && definition.kind !== 'static') || !definition.hasBody) continue;
    if (definition.parent?.kind !== 'impl' && definition.parent?.kind !== 'trait')
      evaluateConstant(resolveInstance(definition, []));
  }
}

export function compile(file: SourceFile, settings: Settings): Compilation {
  if (file.text.length > MAX_SOURCE_BYTES || new TextEncoder().encode(file.text).length > MAX_SOURCE_BYTES) {
    throw new LimitError(`${formatSize(MAX_SOURCE_BYTES)} of source`, undefined);
  }
  const crate = resolveProgram(file, { debugAssertions: settings.profile === 'debug' });
  if (crate.diagnostics.length > 0) return { crate, errors: crate.diagnostics, isRunnable: false };
  const itemErrors = checkItems(crate);
  if (itemErrors.length > 0) return { crate, errors: inSourceOrder(itemErrors), isRunnable: false };
  const checked = checkCrate(crate);
  const unsound = checkDeclarations(crate);
  const declared = unsound.length + checked.diagnostics.length > 0 ? unsound : checkItemLifetimes(crate);
  const bodies = declared.length > 0 ? [] : writtenBodies(checked.bodies);
  const found = bodies.map((body) => checkBody(body));
  const early = [...declared, ...checked.diagnostics];
  if (early.length > 0) return { crate, checked, errors: [...early, ...found.flat()], isRunnable: false };
  // A mistake in one body does not hide the ownership errors of another.
  const errors = bodies.flatMap((body, at) => (found[at].length > 0 ? inSourceOrder(found[at]) : checkOwnership(body)));
  if (errors.length > 0) return { crate, checked, errors, isRunnable: found.flat().length === 0 };
  evaluateConstants(crate);
  const lints = inSourceOrder(lintProgram(crate, checked));
  return { crate, checked, errors: lints, isRunnable: lints.length === 0 };
}
