// Checks the lifetimes of declarations: an impl's methods against its trait's, and references in fields and associated types.
import { headOfItem, signatureTypes } from '../checks';
import type { Definition, FunctionDefinition, ImplDefinition, TraitDefinition, UserCrate } from '../resolve';
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import { genericsOf, implementedTrait } from '../types';
import { Assumptions } from './regions/assumptions';
import { type Cause, Constraints } from './regions/constraints';
import { declarationOf, declaredFields } from './regions/declarations';
import { type RegionType, regionsIn, STATIC } from './regions/region-type';
import { enterItem } from './regions/signature';
import { type Arguments, regionFor, Solver } from './regions/solver';
import { parameterError } from './signature-errors';

/** For a crate whose declarations are otherwise sound. */
export function checkItemLifetimes({ definitions }: UserCrate): Diagnostic[] {
  return definitions.flatMap((item) => {
    if (item.kind === 'struct') return checkReferences(item, declaredFields(item)[0]);
    const impl = item.parent;
    if (impl?.kind !== 'impl' || !impl.trait || impl.item.isDerived) return [];
    if (item.kind === 'typeAlias') return checkReferences(item, [declarationOf(item).output]);
    return item.kind === 'function' ? checkMethod(item, impl, impl.trait) : [];
  });
}

/** Whatever lifetimes a caller of the trait's method chooses, the impl's method has to accept them. */
function checkMethod(method: FunctionDefinition, impl: ImplDefinition, trait: TraitDefinition): Diagnostic[] {
  const declared = trait.members.find(({ kind, name }) => kind === 'function' && name === method.name);
  const reference = implementedTrait(impl);
  if (!declared || !reference) return [];
  const [own, wanted, header] = [method, declared, impl].map(declarationOf);
  if (own.lifetimes.length + wanted.lifetimes.length === 0) return [];

  const constraints = new Constraints();
  const solver = new Solver(constraints, method, new Map());
  const cause: Cause = { kind: 'other', span: headOfItem(method) };
  const newRegions = (count: number): number[] => Array.from({ length: count }, () => constraints.newRegion());
  const ofImpl = newRegions(header.lifetimes.length);
  const ofCaller = newRegions(wanted.lifetimes.length - declarationOf(trait).lifetimes.length);
  constraints.closeSignature();

  const { identity, parentCount } = genericsOf(method);
  const ownArguments: Arguments = {
    erased: identity,
    types: identity.map((ty) => constraints.fresh(ty)),
    regions: [...ofImpl, ...newRegions(own.lifetimes.length - ofImpl.length)],
  };
  const asImpl = (type: RegionType): RegionType => solver.instantiate(type, ownArguments, cause);
  const headerTypes = header.inputs.map(asImpl);
  const traitArguments: Arguments = {
    erased: [...reference.args, ...identity.slice(parentCount)],
    types: [...headerTypes, ...ownArguments.types.slice(parentCount)],
    regions: [...(header.traitRegions ?? []).map((region) => regionFor(region, ownArguments)), ...ofCaller],
  };
  const [output, ...inputs] = [wanted.output, ...wanted.inputs].map((type) =>
    solver.instantiate(type, traitArguments, cause),
  );
  for (const [index, input] of inputs.entries()) constraints.relate(input, asImpl(own.inputs[index]), cause);
  constraints.relate(asImpl(own.output), output, cause);

  for (const longer of [...ofImpl, ...ofCaller]) {
    for (const [shorter, edge] of constraints.reachableFrom(longer)) {
      if (!edge || !constraints.isUniversal(shorter)) continue;
      const assumptions = new Assumptions(solver, cause);
      assumptions.addBounds(impl, ownArguments);
      assumptions.addBounds(declared, traitArguments);
      for (const type of [...headerTypes, ...inputs, output]) assumptions.addImplied(type);
      if (!assumptions.imply(longer, shorter)) return [mismatchError(method, declared, edge.longer === longer)];
    }
  }
  return [];
}

/** rustc gives a code only when none of the method's own lifetimes takes part. */
function mismatchError(method: Definition, declared: Definition, hasCode: boolean): Diagnostic {
  return {
    code: hasCode ? 'E0308' : undefined,
    message: `the lifetimes of \`${method.name}\` ask for more, or promise less, than those in the trait`,
    span: headOfItem(method),
    related: declared.isUser ? [{ span: headOfItem(declared), message: 'the trait declares it like this' }] : [],
    help: "An impl cannot tie a parameter to a lifetime that the trait leaves open. Copy the trait's signature.",
  };
}

/** `&'a T` needs `T: 'a`. A struct gets such bounds for free, unless `'a` is `'static`. */
function checkReferences(item: Definition, types: readonly RegionType[]): Diagnostic[] {
  if (!types.some((type) => regionsIn(type).length > 0)) return [];
  const constraints = new Constraints();
  const solver = new Solver(constraints, item, new Map());
  const signature = enterItem(item, item.span, constraints, solver);
  const check = (type: RegionType, span: Span): Diagnostic[] => {
    if (!type) return [];
    const [shorter] = type.regions;
    const isDemand = type.ty.kind === 'ref' && (item.kind === 'struct' ? shorter === STATIC : shorter >= STATIC);
    const held = isDemand ? regionsIn(type.parts[0], true) : [];
    const longer = held.find(
      (region) => region !== STATIC && constraints.isUniversal(region) && !signature.promises(region, shorter),
    );
    if (longer === undefined) return type.parts.flatMap((part) => check(part, span));
    const parameter = [...constraints.parameterRegions].find(([, region]) => region === longer);
    if (parameter) return [parameterError(genericsOf(item).parameters[parameter[0]].name, signature, shorter, span)];
    return [{ code: 'E0491', message: 'this reference may last longer than the data that it refers to', span }];
  };
  return signatureTypes(item).flatMap(({ span }, index) => {
    return check(solver.instantiate(types[index], signature.args, { kind: 'other', span }), span).slice(0, 1);
  });
}
