// Reports a body that needs more of its lifetimes than its signature promises.
import type { Diagnostic } from '../source/diagnostic';
import { type Span, spanText } from '../source/span';
import { genericsOf } from '../types';
import type { Subject } from './accesses';
import { ENVIRONMENT_LOCAL } from './places';
import type { BodyRegions } from './regions/body-constraints';
import { blame, type Cause, type Constraints, originOf, WHOLE_CALL } from './regions/constraints';
import { type Region, regionsIn, STATIC } from './regions/region-type';
import type { FunctionSignature } from './regions/signature';

export function checkSignature(subject: Subject, regions: BodyRegions): Diagnostic[] {
  const { constraints, signature } = regions;
  if (!signature) return checkClosureEnvironment(regions);
  const findBreach = (longer: Region): { shorter: Region; cause: Cause; origin: Span } | undefined => {
    const reached = constraints.reachableFrom(longer);
    const shorter = [...reached.keys()].find(
      (region) =>
        region !== longer &&
        region !== WHOLE_CALL &&
        constraints.isUniversal(region) &&
        !signature.promises(longer, region),
    );
    return shorter === undefined
      ? undefined
      : { shorter, cause: blame(reached, shorter), origin: originOf(reached, shorter) };
  };
  const errors: Diagnostic[] = [];
  for (const longer of signature.lifetimes.keys()) {
    const breach = findBreach(longer);
    if (breach) errors.push(lifetimeError(subject, signature, longer, breach.shorter, breach.cause));
  }
  for (const [index, region] of constraints.parameterRegions) {
    const breach = findBreach(region);
    if (breach)
      errors.push(
        parameterError(genericsOf(subject.owner).parameters[index].name, signature, breach.shorter, breach.origin),
      );
  }
  return errors.length > 0 ? errors : checkProjections(subject, constraints, signature);
}

/** An associated type is `'static` when its type parameter is, or when a bound says so. */
function checkProjections({ owner }: Subject, constraints: Constraints, signature: FunctionSignature): Diagnostic[] {
  return [...constraints.projectionRegions].flatMap(([index, region]): Diagnostic[] => {
    const reached = constraints.reachableFrom(region);
    if (!reached.has(STATIC) || signature.promises(constraints.parameterRegions.get(index) ?? STATIC, STATIC))
      return [];
    const { name } = genericsOf(owner).parameters[index];
    const message = `an associated type of \`${name}\` might hold references that do not last as long as this needs`;
    return [
      {
        code: 'E0310',
        message,
        span: originOf(reached, STATIC),
        help: "Add a `where` clause that makes it `'static`.",
      },
    ];
  });
}

function lifetimeName({ lifetimes }: FunctionSignature, region: Region): string | undefined {
  return region === STATIC ? "'static" : lifetimes.get(region)?.name;
}

function lifetimeError(
  { owner }: Subject,
  signature: FunctionSignature,
  longer: Region,
  shorter: Region,
  { kind, span }: Cause,
): Diagnostic {
  const item = owner.kind === 'function' ? owner.item : undefined;
  const parameterOf = (region: Region): number | undefined => signature.lifetimes.get(region)?.parameter;
  const describe = (region: Region): string => {
    const name = lifetimeName(signature, region);
    const parameter = item?.parameters[parameterOf(region) ?? -1];
    if (name) return `\`${name}\``;
    return parameter
      ? `the borrow in \`${spanText(parameter.pattern.span).replace(/^&?(mut )?/, '')}\``
      : 'the lifetime in the impl';
  };
  const source = signature.lifetimes.get(longer);
  const related = source && !source.name ? [{ span: source.span, message: 'this lifetime is left out' }] : [];
  const message = `this needs ${describe(longer)} to last as long as ${describe(shorter)}, which the signature does not promise`;
  if (kind === 'capture') {
    const help = 'Add the lifetime to the `use<…>` list, or remove the list.';
    return {
      code: 'E0700',
      message: `this value depends on ${describe(longer)}, which \`use<…>\` leaves out`,
      span,
      related,
      help,
    };
  }
  if (shorter === STATIC && (kind === 'argument' || kind === 'assignment')) {
    const help = 'Hand over an owned value, or share it with `Rc` or `Arc`.';
    return {
      code: 'E0521',
      message: `${describe(longer)} may end when the function returns, but this keeps it for longer`,
      span,
      related,
      help,
    };
  }
  const [named, anonymous] = lifetimeName(signature, shorter) ? [shorter, longer] : [longer, shorter];
  const name = lifetimeName(signature, named);
  const parameter = parameterOf(anonymous);
  const isSelf = parameter === 0 && item?.hasSelf;
  const isTraitImpl = owner.parent?.kind === 'impl' && owner.parent.trait !== undefined;
  if (
    name &&
    named !== STATIC &&
    parameter !== undefined &&
    !isSelf &&
    !isTraitImpl &&
    !regionsIn(signature.output).includes(anonymous)
  ) {
    return { code: 'E0621', message, span, related, help: `Write \`${name}\` in the type of that parameter too.` };
  }
  const help =
    shorter === STATIC
      ? "Use an owned value, or replace `'static` with a lifetime parameter. A `Box<dyn Trait>` is `'static` unless it says `+ '_`."
      : 'Give both the same named lifetime, or use an owned value.';
  return { message, span, related, help };
}

export function parameterError(name: string, signature: FunctionSignature, shorter: Region, span: Span): Diagnostic {
  const lifetime = lifetimeName(signature, shorter);
  return {
    code: shorter === STATIC ? 'E0310' : lifetime ? 'E0309' : 'E0311',
    message: `\`${name}\` might hold references that do not last as long as this needs`,
    span,
    help: lifetime
      ? `Add the bound \`${name}: ${lifetime}\`.`
      : `Name the lifetime, and add a bound such as \`${name}: 'a\`.`,
  };
}

/** An `Fn` or `FnMut` closure only borrows itself for each call, so nothing borrowed from it may get out. */
function checkClosureEnvironment({ constraints, locals }: BodyRegions): Diagnostic[] {
  const environment = locals[ENVIRONMENT_LOCAL];
  if (environment?.ty.kind !== 'ref') return [];
  const [borrowed] = environment.regions;
  const reached = constraints.reachableFrom(borrowed);
  const leak = [...reached.keys()].find((region) => region !== borrowed && constraints.isUniversal(region));
  if (leak === undefined) return [];
  const { kind, span } = blame(reached, leak);
  const message = 'a reference to a captured variable cannot leave a closure that may be called again';
  return [kind === 'return' ? { message, span } : { code: 'E0521', message, span }];
}
