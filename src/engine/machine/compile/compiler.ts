// Keeps the code of each function. Code for the library alone serves every later run with the same settings.
import { type FramePlan, framePlan } from '../../frames';
import type { Profile } from '../../ir';
import type { Instance } from '../../types';
import type { ConstantEvaluator } from '../constant-pool';
import type { SitePolicy } from '../observer';
import { weaklyCached } from '../weakly-cached';
import type { Code } from './code';
import type { Linker } from './context';
import { compileFunction, isUserCode } from './function';
import { Leaves } from './leaves';

interface CompilerOptions {
  readonly policy: SitePolicy<unknown> | undefined;
  readonly stopsAtMovedValues: boolean;
  readonly profile: Profile;
}

export class Compiler implements Linker {
  private readonly coldCode = weaklyCached((instance: Instance) => this.compile(instance, this.planOf(instance)));
  private readonly hotCode = weaklyCached((instance: Instance) => this.compile(instance, this.planOf(instance), true));
  private readonly leaves = new Leaves((instance) => this.planIfSilent(instance));

  constructor(
    private readonly options: CompilerOptions,
    readonly evaluator: ConstantEvaluator,
  ) {}

  codeOf(instance: Instance, isHot = false): Code {
    return isHot ? this.hotCode(instance) : this.coldCode(instance);
  }

  compile(instance: Instance | undefined, plan: FramePlan, isHot = false): Code {
    return compileFunction({ ...this.options, linker: this, leaves: this.leaves }, instance, plan, isHot);
  }

  private planOf(instance: Instance): FramePlan {
    return framePlan(instance, this.options.profile);
  }

  private planIfSilent(instance: Instance): FramePlan | undefined {
    try {
      const plan = this.planOf(instance);
      return isUserCode(instance, plan) || this.options.policy?.observes(instance, plan) ? undefined : plan;
    } catch {
      // This only looks ahead. A function that cannot be compiled fails when it is called, if it ever is.
      return undefined;
    }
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
