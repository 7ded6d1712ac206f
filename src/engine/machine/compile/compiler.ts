// Keeps the code of each function. Code for the library alone serves every later run with the same settings.
import { type FramePlan, framePlan } from '../../frames';
import type { Profile } from '../../ir';
import type { Instance } from '../../types';
import type { ConstantEvaluator } from '../constant-pool';
import { weaklyCached } from '../weakly-cached';
import type { Code } from './code';
import type { Linker } from './context';
import { compileFunction, type FunctionOptions } from './function';

export interface CompilerOptions extends FunctionOptions {
  readonly profile: Profile;
}

export class Compiler implements Linker {
  readonly profile: Profile;
  readonly codeOf = weaklyCached((instance: Instance) => this.compile(instance, framePlan(instance, this.profile)));

  constructor(
    private readonly options: CompilerOptions,
    readonly evaluator: ConstantEvaluator,
  ) {
    this.profile = options.profile;
  }

  compile(instance: Instance | undefined, plan: FramePlan): Code {
    return compileFunction(this, instance, plan, this.options);
  }
}

const NO_POLICY = {};
const compilersFor = weaklyCached((_policy: object) => new Map<string, Compiler>());

export function sharedCompiler(options: CompilerOptions, evaluator: ConstantEvaluator): Compiler {
  const compilers = compilersFor(options.policy ?? NO_POLICY);
  const key = `${options.profile} ${options.stopsAtMovedValues}`;
  const compiler = compilers.get(key) ?? new Compiler(options, evaluator);
  compilers.set(key, compiler);
  return compiler;
}
