// Turns written types and bounds into `Ty`s and predicates. Associated types are left for the solver.
import {
  type Definition,
  type ImplDefinition,
  type PathTarget,
  resolutionOf,
  type TraitDefinition,
  type TypeAliasDefinition,
} from '../../resolve/definitions';
import { UnsupportedError } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type { Bound, Expression, GenericArgument, Path, PathSegment, TraitBound, Type, TypeOf } from '../../syntax/ast';
import { freshId, memoizeAcyclic, report } from '../arena';
import { substitute, substituteAll } from '../fold';
import {
  adtTy,
  arrayTy,
  constTy,
  dynShape,
  dynTy,
  ERROR,
  freshVariable,
  functionPointerTy,
  NEVER,
  opaqueTy,
  pointerTy,
  primitiveTy,
  projectionTy,
  referenceTy,
  sliceTy,
  tupleTy,
  UNIT,
  USIZE,
} from '../intern';
import { declaringTrait, findTypeMember, traitGoal } from '../known';
import { bodyServices } from '../late-bound';
import {
  type GenericArguments,
  HAS_VARIABLE,
  type Opaque,
  type Predicate,
  type ProjectionTy,
  type TraitReference,
  type Ty,
} from '../ty';
import {
  boundOffersType,
  boundsOnParameter,
  type GenericParameter,
  genericsOf,
  supertraitBounds,
  traitAncestry,
  traitBounds,
  traitOfBound,
} from './generics';
import { lacksAllocatorParameter, noteUse } from './stability';

/**
 * What stands for an argument that is not written. In a `type` it is the parameter's default; in the path
 * of a `value` it is inferred, unless some other argument is written.
 */
type PathPosition = 'type' | 'value';

const opaques = new WeakMap<TypeOf<'impl'>, Opaque>();

export class TypeLowering {
  /** The bounds that are being searched for an associated type, which a wrong program can make circular. */
  private readonly searching = new Set<TraitBound>();

  constructor(
    private readonly owner: Definition,
    /** In a body, `_` and omitted arguments become inference variables. */
    private readonly isInBody = false,
  ) {}

  type(type: Type): Ty {
    switch (type.kind) {
      case 'path':
        return this.pathPrefix(type.path, type.path.segments.length, 'type');
      case 'reference':
        return referenceTy(this.type(type.target), type.isMutable);
      case 'pointer':
        return pointerTy(this.type(type.target), type.isMutable);
      case 'tuple':
        return tupleTy(type.elements.map((element) => this.type(element)));
      case 'array':
        return arrayTy(this.type(type.element), this.constant(type.length, USIZE));
      case 'slice':
        return sliceTy(this.type(type.element));
      case 'function': {
        const inputs = type.parameters.map((parameter) => this.type(parameter));
        return functionPointerTy({
          inputs,
          output: type.result ? this.type(type.result) : UNIT,
          isUnsafe: type.isUnsafe,
        });
      }
      case 'dyn':
        return this.traitObject(type);
      case 'impl':
        return this.implTrait(type);
      case 'never':
        return NEVER;
      case 'infer':
        return this.placeholder(type.span);
      case 'macro':
        throw new Error('a macro in a type was not expanded');
    }
  }

  /** An array length or a const argument. */
  constant(expression: Expression, ty: Ty): Ty {
    if (expression.kind === 'underscore') return this.placeholder(expression.span);
    if (expression.kind === 'block' && expression.statements.length === 0 && expression.tail) {
      return this.constant(expression.tail, ty);
    }
    if (expression.kind === 'literal' && expression.literal.kind === 'integer' && ty === USIZE) {
      const { value, suffix } = expression.literal;
      if ((suffix === '' || suffix === 'usize') && value === BigInt.asUintN(64, value))
        return constTy(value, this.owner);
    }
    if (expression.kind === 'path' && expression.path.segments.length === 1) {
      const { target } = resolutionOf(expression.path);
      if (target.kind === 'genericParameter') return parameterFor(target).ty;
    }
    return bodyServices().evaluate(this.owner, expression, ty);
  }

  /** The type that the first `count` segments of a path name. */
  pathPrefix(path: Path, count: number, position: PathPosition): Ty {
    const { target, length } = resolutionOf(path);
    let ty = this.pathBase(path, length === count ? position : 'type');
    for (let index = length; index < count; index++) {
      const impl =
        index === length && target.kind === 'selfType' && target.owner.kind === 'impl' ? target.owner : undefined;
      ty = this.associatedType(ty, path.segments[index], impl);
    }
    return ty;
  }

  /** The arguments for `definition`: those of its parent, then the ones on `segment`. */
  arguments(
    definition: Definition,
    inherited: GenericArguments,
    segment: PathSegment | undefined,
    position: PathPosition,
  ): Ty[] {
    if (segment) noteUse(this.owner, definition, segment.span);
    const args = [...inherited];
    const written = segment?.generics?.arguments ?? [];
    const own = genericsOf(definition).parameters.slice(args.length);
    const nameable = own.filter(({ syntax }) => syntax?.kind !== 'impl');
    const isInferred = this.isInBody && position === 'value' && written.length === 0;
    const requiredCount = nameable.filter((parameter) => !hasDefault(parameter)).length;
    if (segment && written.length === nameable.length + 1 && lacksAllocatorParameter(definition, this.owner)) {
      throw new UnsupportedError(`\`${definition.name}\` with an allocator of its own`, segment.span);
    }
    if (segment && (written.length > nameable.length || (!isInferred && written.length < requiredCount))) {
      const expected = written.length > nameable.length ? nameable.length : requiredCount;
      const message = `\`${definition.name}\` takes ${expected} generic argument${expected === 1 ? '' : 's'}, not ${written.length}`;
      const error = this.error('E0107', message, segment.span);
      return [...args, ...own.map(() => error)];
    }
    for (const [index, parameter] of own.entries()) {
      if (index < written.length) args.push(this.argument(written[index], parameter));
      else if (isInferred || !hasDefault(parameter)) args.push(freshVariable());
      else args.push(substitute(defaultOf(parameter), args));
    }
    return args;
  }

  traitReference(path: Path, trait: TraitDefinition, selfTy: Ty): TraitReference {
    return { trait, args: this.arguments(trait, [selfTy], path.segments.at(-1), 'type') };
  }

  /** What `selfTy: bounds` demands. */
  bounds(selfTy: Ty, bounds: readonly Bound[]): Predicate[] {
    return traitBounds(bounds).flatMap((bound) => {
      const reference = this.boundReference(bound, selfTy);
      return reference ? [traitGoal(reference.trait, reference.args), ...this.constraints(reference, bound.path)] : [];
    });
  }

  private boundReference(bound: TraitBound, selfTy: Ty): TraitReference | undefined {
    const trait = traitOfBound(bound);
    return trait && this.traitReference(bound.path, trait, selfTy);
  }

  private constraints(reference: TraitReference, path: Path): Predicate[] {
    const generics = path.segments.at(-1)?.generics;
    return (generics?.constraints ?? []).flatMap(({ name, type, bounds }): Predicate[] => {
      if (generics?.isParenthesized && type?.kind === 'impl') {
        this.error('E0562', '`impl Trait` cannot be the result in an `Fn` bound: use `Box<dyn …>`', type.span);
      }
      const projection = this.projectionIn(reference, name);
      if (!projection) {
        this.error('E0220', `\`${reference.trait.name}\` has no associated type \`${name.name}\``, name.span);
        return [];
      }
      return type ? [{ kind: 'projection', projection, ty: this.type(type) }] : this.bounds(projection, bounds);
    });
  }

  private argument(argument: GenericArgument, parameter: GenericParameter): Ty {
    if (argument.kind === 'type' && (!parameter.isConst || argument.type.kind === 'infer'))
      return this.type(argument.type);
    if (argument.kind === 'const' && parameter.isConst)
      return this.constant(argument.value, constParameterTy(parameter));
    const { span } = argument.kind === 'type' ? argument.type : argument.value;
    return this.error(
      'E0747',
      `\`${parameter.name}\` must be given a ${parameter.isConst ? 'constant' : 'type'}`,
      span,
    );
  }

  private pathBase(path: Path, position: PathPosition): Ty {
    const { target, length } = resolutionOf(path);
    const segment: PathSegment | undefined = path.segments[length - 1];
    if (segment?.generics && target.kind !== 'definition') {
      return this.error('E0109', `\`${segment.name}\` takes no generic arguments`, segment.generics.span);
    }
    switch (target.kind) {
      case 'primitive':
        return primitiveTy(target.name);
      case 'genericParameter':
        return parameterFor(target).ty;
      case 'selfType':
        return target.owner.kind === 'trait' ? genericsOf(target.owner).identity[0] : typeOf(target.owner);
      case 'qualified':
        return path.selfType ? this.type(path.selfType) : ERROR;
      case 'definition':
        return this.namedType(target.definition, path, length, position);
      case 'local':
        return this.error('E0573', `\`${target.local.name}\` is a variable, not a type`, path.span);
    }
  }

  private namedType(definition: Definition, path: Path, length: number, position: PathPosition): Ty {
    const segment = path.segments[length - 1];
    const trait = declaringTrait(definition);
    if (segment.generics && segment.generics.constraints.length > 0 && definition.kind !== 'trait') {
      const code = segment.generics.isParenthesized ? 'E0214' : 'E0229';
      return this.error(code, `\`${definition.name}\` takes plain arguments in angle brackets`, segment.generics.span);
    }
    if (definition.kind === 'typeAlias' && trait) {
      if (!path.selfType) return this.ambiguousAssociatedType(segment);
      const inherited = this.arguments(trait, [this.type(path.selfType)], path.segments[length - 2], 'type');
      return projectionTy(definition, this.arguments(definition, inherited, segment, 'type'));
    }
    switch (definition.kind) {
      case 'struct':
      case 'union':
      case 'enum':
        return adtTy(definition, this.arguments(definition, [], segment, position));
      case 'typeAlias':
        return substitute(typeOf(definition), this.arguments(definition, [], segment, position));
      case 'trait':
        return this.error(
          'E0782',
          `\`${definition.name}\` is a trait: as a type, write \`dyn ${definition.name}\` or \`impl ${definition.name}\``,
          path.span,
        );
      default:
        return this.error('E0573', `\`${definition.name}\` is not a type`, path.span);
    }
  }

  /** `base::Name`, where the base is a parameter, or the `Self` of `impl`. */
  private associatedType(base: Ty, segment: PathSegment, impl: ImplDefinition | undefined): Ty {
    if (base.kind === 'error') return base;
    const parameter = base.kind === 'param' ? genericsOf(this.owner).parameters[base.index] : undefined;
    const enclosing = impl ? implementedTrait(impl) : parameter && selfTraitReference(parameter);
    const inEnclosing = enclosing && this.projectionIn(enclosing, segment);
    if (inEnclosing) return inEnclosing;
    if (!parameter && !enclosing) return this.ambiguousAssociatedType(segment);
    const bounds = parameter ? traitBounds(boundsOnParameter(parameter, this.owner)) : [];
    const found = new Set<Ty>();
    for (const bound of bounds) {
      if (this.searching.has(bound) || !boundOffersType(bound, segment.name)) continue;
      this.searching.add(bound);
      const reference = this.boundReference(bound, base);
      this.searching.delete(bound);
      const projection = reference && this.projectionIn(reference, segment);
      if (projection) found.add(projection);
    }
    const [first] = found;
    if (found.size > 1 && !(first.flags & HAS_VARIABLE)) return this.ambiguousAssociatedType(segment, 'E0221');
    return first ?? this.error('E0220', `no trait here has an associated type \`${segment.name}\``, segment.span);
  }

  /** The associated type of this name in the trait or one above it. */
  private projectionIn(reference: TraitReference, segment: PathSegment): ProjectionTy | undefined {
    let { trait, args } = reference;
    for (let steps = traitAncestry(trait).length; steps > 0; steps--) {
      const member = findTypeMember(trait, segment.name);
      if (member) return projectionTy(member, this.arguments(member, args, segment, 'type'));
      const bound = supertraitBounds(trait).find((candidate) => boundOffersType(candidate, segment.name));
      const above = bound && new TypeLowering(trait).boundReference(bound, genericsOf(trait).identity[0]);
      if (!above) return undefined;
      args = substituteAll(above.args, args);
      trait = above.trait;
    }
    return undefined;
  }

  private ambiguousAssociatedType({ name, span }: PathSegment, code = 'E0223'): Ty {
    return this.error(
      code,
      `it is not clear which trait \`${name}\` comes from: write \`<Type as Trait>::${name}\``,
      span,
    );
  }

  private traitObject({ bounds, span }: TypeOf<'dyn'>): Ty {
    // `Self` is not known in a trait object, and nothing that is kept may mention it.
    const predicates = this.bounds(UNIT, bounds);
    const traits = predicates.filter((predicate) => predicate.kind === 'trait');
    if (traits.length === 0) return this.error('E0224', 'a trait object needs a trait', span);
    const [principal, second] = traits.filter(({ trait }) => !trait.item.isAuto);
    if (second) return this.error('E0225', 'a trait object can have only one trait, besides ones like `Send`', span);
    const fixed = new Map<TypeAliasDefinition, Ty>();
    for (const predicate of predicates) {
      if (predicate.kind === 'projection') fixed.set(predicate.projection.definition, predicate.ty);
    }
    const missing = principal && unfixedAssociatedType(principal.trait, fixed);
    if (missing) return this.error('E0191', `this trait object must say what \`${missing.name}\` is`, span);
    const entries = [...fixed].sort(([left], [right]) => left.id - right.id);
    const autoTraits = traits.map(({ trait }) => trait).filter((trait) => trait.item.isAuto);
    const shape = dynShape(
      principal?.trait,
      entries.map(([member]) => member),
      autoTraits,
    );
    return dynTy(shape, [...(principal?.args.slice(1) ?? []), ...entries.map(([, ty]) => ty)]);
  }

  private implTrait(type: TypeOf<'impl'>): Ty {
    const { owner } = this;
    const { parameters, identity } = genericsOf(owner);
    const parameter = parameters.find(({ syntax }) => syntax === type);
    if (parameter) return parameter.ty;
    if (owner.kind !== 'function' || this.isInBody) {
      return this.error(
        'E0562',
        '`impl Trait` is allowed only in the parameters and the result of a function',
        type.span,
      );
    }
    const opaque = opaques.get(type) ?? { id: freshId(), owner, span: type.span, bounds: type.bounds };
    opaques.set(type, opaque);
    return opaqueTy(opaque, identity);
  }

  private placeholder(span: Span): Ty {
    return this.isInBody
      ? freshVariable()
      : this.error('E0121', 'an item must spell out its types: `_` is not allowed here', span);
  }

  private error(code: string, message: string, span: Span): Ty {
    report(this.owner, { code, message, span });
    return ERROR;
  }
}

/** An associated type that neither the object nor a supertrait bound fixes, and that no `where` clause excuses. */
function unfixedAssociatedType(principal: TraitDefinition, fixed: ReadonlyMap<Definition, Ty>): Definition | undefined {
  const ancestry = traitAncestry(principal);
  const constraints = ancestry
    .flatMap(supertraitBounds)
    .flatMap(({ path }) => path.segments.at(-1)?.generics?.constraints ?? []);
  return ancestry
    .flatMap((trait) => trait.members)
    .find(
      (member) =>
        member.kind === 'typeAlias' &&
        !fixed.has(member) &&
        member.item.generics.predicates.length === 0 &&
        !constraints.some(({ name }) => name.name === member.name),
    );
}

export function parameterFor(target: Extract<PathTarget, { kind: 'genericParameter' }>): GenericParameter {
  const parameter = genericsOf(target.owner).parameters.find(({ syntax }) => syntax === target.parameter);
  if (!parameter) throw new Error(`\`${target.parameter.name.name}\` is not a parameter of \`${target.owner.name}\``);
  return parameter;
}

function selfTraitReference({ owner, syntax }: GenericParameter): TraitReference | undefined {
  return !syntax && owner.kind === 'trait' ? { trait: owner, args: genericsOf(owner).identity } : undefined;
}

export function constParameterTy({ owner, syntax }: GenericParameter): Ty {
  return syntax?.kind === 'const' ? new TypeLowering(owner).type(syntax.type) : ERROR;
}

export function hasDefault({ syntax }: GenericParameter): boolean {
  return syntax !== undefined && syntax.kind !== 'impl' && syntax.default !== undefined;
}

export function reportCycle(definition: Definition): Ty {
  report(definition, { code: 'E0391', message: 'this is defined in terms of itself', span: definition.span });
  return ERROR;
}

export const defaultOf: (parameter: GenericParameter) => Ty = memoizeAcyclic(
  (parameter: GenericParameter) => {
    const { syntax, owner } = parameter;
    if (!syntax || syntax.kind === 'impl' || !syntax.default) return ERROR;
    const lowering = new TypeLowering(owner);
    return syntax.kind === 'type'
      ? lowering.type(syntax.default)
      : lowering.constant(syntax.default, constParameterTy(parameter));
  },
  ({ owner }) => reportCycle(owner),
);

/** The declared type of a constant, static, alias or ADT, or the self type of an impl. */
export const typeOf: (definition: Definition) => Ty = memoizeAcyclic((definition: Definition) => {
  switch (definition.kind) {
    case 'struct':
    case 'union':
    case 'enum':
      return adtTy(definition, genericsOf(definition).identity);
    case 'variant':
      return typeOf(definition.parent);
    case 'impl':
      return new TypeLowering(definition).type(definition.item.selfType);
    case 'const':
    case 'static':
    case 'typeAlias':
      return definition.item.type ? new TypeLowering(definition).type(definition.item.type) : ERROR;
    default:
      throw new Error(`the ${definition.kind} \`${definition.name}\` has no type`);
  }
}, reportCycle);

export const implementedTrait: (impl: Definition) => TraitReference | undefined = memoizeAcyclic(
  (impl: Definition) => {
    if (impl.kind !== 'impl' || !impl.trait || !impl.item.trait) return undefined;
    return new TypeLowering(impl).traitReference(impl.item.trait, impl.trait, typeOf(impl));
  },
  (impl) => void reportCycle(impl),
);
