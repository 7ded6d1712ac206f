// Types as text.
import { definitionPath } from '../resolve';
import type { Definition } from '../resolve/definitions';
import { attributeArguments } from '../syntax/attributes';
import { shallow, substitute, substituteAll } from './fold';
import { UNIT } from './intern';
import { type GenericParameter, genericsOf, genericsSyntax, traitBounds, traitOfBound } from './items/generics';
import { constParameterTy, defaultOf, hasDefault, implementedTrait, typeOf } from './items/lowering';
import { isVariantLike } from './items/signatures';
import { closureKindOfTrait } from './traits/builtin';
import type { DynTy, GenericArguments, OpaqueTy, Signature, TraitReference, Ty } from './ty';
import type { Closure } from './typed-tree';

/** Past this many parts, a type's arguments are left out of a name meant for people. */
const MAX_SHOWN_WEIGHT = 200;

class TypePrinter {
  constructor(private readonly isQualified: boolean) {}

  type(unresolved: Ty): string {
    const ty = shallow(unresolved);
    switch (ty.kind) {
      case 'bool':
      case 'char':
      case 'str':
        return ty.kind;
      case 'never':
        return '!';
      case 'int':
      case 'float':
      case 'param':
        return ty.name;
      case 'adt':
        return this.name(ty.definition) + this.arguments(ty.definition, ty.args, 0);
      case 'tuple':
        return `(${this.list(ty.args)}${ty.args.length === 1 ? ',' : ''})`;
      case 'array':
        return `[${this.type(ty.element)}; ${this.type(ty.length)}]`;
      case 'slice':
        return `[${this.type(ty.element)}]`;
      case 'ref':
        return `&${ty.mutable ? 'mut ' : ''}${this.type(ty.pointee)}`;
      case 'ptr':
        return `*${ty.mutable ? 'mut' : 'const'} ${this.type(ty.pointee)}`;
      case 'fn-item':
        return this.isQualified ? this.item(ty.definition, ty.args) : `fn ${ty.definition.name}`;
      case 'fn-ptr':
        return `${ty.isUnsafe ? 'unsafe ' : ''}fn${this.signature(ty)}`;
      case 'closure':
        return this.isQualified ? `${this.item(ty.closure.owner, ty.args)}${closureSuffix(ty.closure)}` : '{closure}';
      case 'dyn':
        return `dyn ${this.objectBounds(ty)}`;
      case 'projection':
        return `${this.type(ty.args[0])}::${ty.definition.name}`;
      case 'opaque':
        return this.opaque(ty);
      case 'const':
        return String(ty.value);
      case 'variable':
        return { any: '_', int: '{integer}', float: '{float}' }[ty.family];
      case 'error':
        return '_';
    }
  }

  /** Without `Self`. */
  trait({ trait, args }: TraitReference): string {
    const inputs = closureKindOfTrait(trait) && shallow(args[1]);
    if (inputs?.kind === 'tuple') return `${this.name(trait)}(${this.list(inputs.args)})`;
    return this.name(trait) + this.arguments(trait, args, 1);
  }

  /** A function, constant or constructor. */
  item(definition: Definition, args: GenericArguments): string {
    const { parent } = definition;
    const opener = this.isQualified ? '' : '::';
    if (isVariantLike(definition) && this.isQualified) {
      const variant = definition.kind === 'variant' ? `::${definition.name}` : '';
      return `${this.type(substitute(typeOf(definition), args))}${variant}::{{constructor}}`;
    }
    if (definition.kind === 'variant') return `${this.name(definition.parent)}::${definition.name}`;
    const own = this.arguments(definition, args, genericsOf(definition).parentCount, opener);
    if (parent?.kind !== 'impl' && parent?.kind !== 'trait') return this.name(definition) + own;
    const reference =
      parent.kind === 'trait' ? { trait: parent, args: genericsOf(parent).identity } : implementedTrait(parent);
    const selfTy = substitute(reference?.args[0] ?? typeOf(parent), args);
    let prefix = `<${this.type(selfTy)}>`;
    if (reference)
      prefix = `<${this.type(selfTy)} as ${this.trait({ trait: reference.trait, args: substituteAll(reference.args, args) })}>`;
    else if (selfTy.kind === 'adt')
      prefix = this.name(selfTy.definition) + this.arguments(selfTy.definition, selfTy.args, 0, opener);
    else if (selfTy.args.length === 0) prefix = this.type(selfTy);
    return `${prefix}::${definition.name}${own}`;
  }

  private name(definition: Definition): string {
    if (!this.isQualified) return definition.name;
    // Where our library keeps an item in another module than real std does, an attribute names the real one.
    const [module] = definition.isUser ? [] : attributeArguments(definition.attributes, 'boxlens::module');
    return module ? `${module}::${definition.name}` : definitionPath(definition);
  }

  private list(types: readonly Ty[]): string {
    return types.map((ty) => (!this.isQualified && ty.weight > MAX_SHOWN_WEIGHT ? '…' : this.type(ty))).join(', ');
  }

  /** Those from `start` on, without the trailing ones that equal their defaults. */
  private arguments(
    definition: Definition,
    args: GenericArguments,
    start: number,
    opener = '',
    extra: readonly string[] = [],
  ): string {
    const { parameters } = genericsOf(definition);
    let end = parameters.length;
    while (end > start && this.isImplied(parameters[end - 1], args)) end--;
    const shown = parameters.slice(start, end).map((parameter) => this.argument(parameter, args[parameter.ty.index]));
    const showsLifetimes = this.isQualified && definition.kind !== 'function';
    const lifetimes = showsLifetimes
      ? genericsSyntax(definition).parameters.filter(({ kind }) => kind === 'lifetime')
      : [];
    const all = [...lifetimes.map(() => "'_"), ...shown, ...extra];
    return all.length === 0 ? '' : `${opener}<${all.join(', ')}>`;
  }

  private isImplied(parameter: GenericParameter, args: GenericArguments): boolean {
    if (parameter.syntax?.kind === 'impl') return !this.isQualified;
    return hasDefault(parameter) && substitute(defaultOf(parameter), args) === shallow(args[parameter.ty.index]);
  }

  private argument(parameter: GenericParameter, argument: Ty): string {
    const value = shallow(argument);
    if (value.kind !== 'const') return this.list([value]);
    const { kind } = constParameterTy(parameter);
    if (kind === 'bool') return String(value.value === 1n);
    return kind === 'char' ? `'${String.fromCodePoint(Number(value.value))}'` : String(value.value);
  }

  private signature({ inputs, output }: Pick<Signature, 'inputs' | 'output'>): string {
    const text = `(${this.list(inputs)})${shallow(output) === UNIT ? '' : ` -> ${this.type(output)}`}`;
    // rustc shows the lifetimes that a signature is generic over. Ours are erased, and nearly all are of that kind.
    return this.isQualified ? text.replace(/&(?!')/g, "&'_ ") : text;
  }

  private objectBounds(ty: DynTy): string {
    const { principal, associatedTypes, autoTraits } = ty.shape;
    const names = autoTraits.map((trait) => this.name(trait));
    if (!principal) return names.join(' + ');
    const values = ty.args.slice(ty.args.length - associatedTypes.length);
    const inputs = closureKindOfTrait(principal) && shallow(ty.args[0]);
    const constraints = associatedTypes.map(({ name }, index) => `${name} = ${this.type(values[index])}`);
    const tail =
      inputs?.kind === 'tuple'
        ? this.signature({ inputs: inputs.args, output: values[0] })
        : this.arguments(principal, [ty, ...ty.args], 1, '', constraints);
    return [this.name(principal) + tail, ...names].join(' + ');
  }

  private opaque({ opaque }: OpaqueTy): string {
    return `impl ${traitBounds(opaque.bounds)
      .map((bound) => traitOfBound(bound)?.name)
      .join(' + ')}`;
  }
}

function closureSuffix(closure: Closure | undefined): string {
  return closure ? `${closureSuffix(closure.parent)}::{{closure}}` : '';
}

const plain = new TypePrinter(false);
const qualified = new TypePrinter(true);

/** As a learner writes it: `Vec<Box<Big>>`. */
export function typeName(ty: Ty): string {
  return plain.type(ty);
}

/** As `std::any::type_name` gives it. */
export function qualifiedTypeName(ty: Ty): string {
  return qualified.type(ty);
}

export function traitName(reference: TraitReference): string {
  return plain.trait(reference);
}

export function itemName(definition: Definition, args: GenericArguments): string {
  return plain.item(definition, args);
}
