// Works out constants, statics and promoted expressions, each on a machine of its own.
import { promotedPlan } from '../frames';
import { type Body, RETURN_LOCAL } from '../ir';
import { layoutOf } from '../layout';
import type { Definition } from '../resolve/definitions';
import { CompileError, LimitError, UnsupportedError } from '../source/diagnostic';
import { type Span, userSpan } from '../source/span';
import { type Instance, instanceSignature, resolveInstance } from '../types';
import { callWithWords } from './calls';
import { captureImage } from './capture';
import { type Code, Instruction } from './compile/code';
import { Compiler } from './compile/compiler';
import { type ConstantEvaluator, type Image, imageOfTexts, isMutableStatic } from './constant-pool';
import { Cpu } from './cpu';
import { localAddress } from './locals';
import { integerCodec, load } from './memory/scalar';
import type { MachineOutcome } from './outcome';
import { runGuarded } from './run-guarded';
import type { MachineSettings } from './settings';
import { validateAt } from './validity';

const WORK_LIMIT = 100_000_000;
const NESTING_LIMIT = 128;
const SETTINGS: MachineSettings = { profile: 'debug', stackLimit: 2 ** 40, oom: 'abort' };

const images = new WeakMap<Instance | Body, Image>();
const inProgress = new Set<Instance | Body>();

export const evaluator: ConstantEvaluator = {
  ofInstance: (instance: Instance): Image => images.get(instance) ?? evaluate(instance, compiler.codeOf(instance)),
  ofPromoted: (body: Body): Image =>
    images.get(body) ?? arrayOfTexts(body) ?? evaluate(body, compiler.compile(undefined, promotedPlan(body))),
  ofStatic(definition: Definition): Image | undefined {
    const instance = resolveInstance(definition, []);
    return inProgress.has(instance) ? undefined : evaluator.ofInstance(instance);
  },
};

const compiler = new Compiler({ profile: 'debug', policy: undefined, stopsAtMovedValues: false }, evaluator);

/** Evaluates a constant or a static for its errors: throws `CompileError` where rustc reports E0080. */
export function evaluateConstant(instance: Instance): void {
  evaluator.ofInstance(instance);
}

/** The value of a constant that is an integer, a `bool` or a `char`. */
export function evaluateInteger(instance: Instance): bigint {
  const { bytes, size } = evaluator.ofInstance(instance);
  const ty = instanceSignature(instance).output;
  return BigInt(load(bytes[0].chunk, 0, integerCodec(size, ty.kind === 'int' && ty.signed)));
}

/** Every format string makes an array of string literals, which is too simple to start a machine for. */
function arrayOfTexts(body: Body): Image | undefined {
  const [{ statements, terminator }] = body.blocks;
  const [statement] = statements;
  if (statements.length !== 1 || terminator.kind !== 'return' || statement.kind !== 'assign') return undefined;
  const { place, value } = statement;
  if (place.ty.kind !== 'array' || value.kind !== 'aggregate') return undefined;
  const texts = value.fields.flatMap((field) =>
    field.kind === 'constant' && field.value.kind === 'string' ? [field.value.value] : [],
  );
  if (texts.length === 0 || texts.length < value.fields.length) return undefined;
  const image = imageOfTexts(texts);
  images.set(body, image);
  return image;
}

function evaluate(key: Instance | Body, code: Code): Image {
  const { span } = code.plan.body;
  if (inProgress.has(key)) {
    throw new CompileError({ code: 'E0391', message: 'the value of this constant depends on itself', span });
  }
  if (inProgress.size >= NESTING_LIMIT) throw new LimitError(`${NESTING_LIMIT} constants defined by one another`, span);
  inProgress.add(key);
  try {
    const image = run(code);
    images.set(key, image);
    return image;
  } finally {
    inProgress.delete(key);
  }
}

function run(code: Code): Image {
  const { instance, plan, storage } = code;
  const { ty } = plan.body.locals[RETURN_LOCAL];
  const { size, align } = layoutOf(ty);
  const isMutable = instance?.kind === 'item' && isMutableStatic(instance.definition);
  let image: Image | undefined;
  const start: Instruction = new Instruction((cpu) => {
    const isLent = storage.locals[RETURN_LOCAL].kind === 'lent';
    const result = isLent ? cpu.memory.allocate(size, align, { kind: 'runtime' }).address : undefined;
    return callWithWords(cpu, code, start, [], undefined, result);
  });
  // The value may point at temporaries of the constant's own body, so it is taken while their frame is still there.
  const cpu = new Cpu(undefined, SETTINGS, evaluator, start);
  cpu.beforeLastReturn = (): void => {
    const address = localAddress(cpu, RETURN_LOCAL);
    validateAt(cpu.memory, address, ty);
    image = captureImage(cpu, { address, size, align }, isMutable);
    cpu.stop();
  };
  const outcome = runGuarded(cpu, WORK_LIMIT, () => image !== undefined);
  if (image) return image;
  throw failure(outcome, outermostUserSpan(cpu) ?? plan.body.span);
}

/** rustc blames the part of the constant's own expression that led to the failure. */
function outermostUserSpan(cpu: Cpu): Span | undefined {
  let found: Span | undefined;
  let instruction = cpu.current;
  for (let frame = cpu.frame; frame; frame = frame.caller) {
    found = (instruction.span && userSpan(instruction.span)) ?? found;
    instruction = frame.call;
  }
  return found;
}

function failure(outcome: MachineOutcome | undefined, span: Span): Error {
  const error = (reason: string): Error =>
    new CompileError({ code: 'E0080', message: `this constant cannot be worked out: ${reason}`, span });
  switch (outcome?.kind) {
    case undefined:
      return new LimitError('100 million operations in one constant', span);
    case 'panic':
      return error(`it panics with "${outcome.message}"`);
    case 'ub':
    case 'abort':
      return error(outcome.message);
    case 'limit':
      return new LimitError(outcome.limit, span);
    case 'unsupported':
      return new UnsupportedError(outcome.feature, span);
    default:
      return error('it never gives a value');
  }
}
