// Instances: the concrete things that run. Interned (compare with ===), and fit to be WeakMap keys.
import type { Definition, TraitDefinition } from '../resolve/definitions';
import { type Arena, arenaOf, freshId, memoize } from './arena';
import { mapSignature } from './fold';
import { adtTy, argumentsKey, pointerTy, referenceTy, tupleTy, UNIT } from './intern';
import { genericsOf, traitAncestry } from './items/generics';
import { typeOf } from './items/lowering';
import { isVariantLike, signatureOf, variantIndex, variantsOf } from './items/signatures';
import { declaringTrait, findValueMember, knownTraitName } from './known';
import { itemName, typeName } from './names';
import { callSignature, fieldTypes, instantiate } from './queries';
import { CALL_METHODS, closureKindOfTrait, declaredCallSignature } from './traits/builtin';
import { emptyEnvironment } from './traits/environment';
import { Solver } from './traits/solver';
import type { AdtTy, ClosureTy, GenericArguments, Signature, Ty } from './ty';
import type { AnonymousConstant, Closure, ClosureKind } from './typed-tree';

export type InstanceKind =
  /** A function, constant or static with a body: `typedBody(definition)`. */
  | { readonly kind: 'item'; readonly definition: Definition }
  /** A function without a body outside a trait: an intrinsic, or one in an `extern` block. */
  | { readonly kind: 'intrinsic'; readonly definition: Definition }
  /** `closure.body`. It takes the environment (as `closure.kind` says), then each parameter by itself. */
  | { readonly kind: 'closure'; readonly closure: Closure; readonly ty: ClosureTy }
  | { readonly kind: 'anonymous-constant'; readonly constant: AnonymousConstant }
  /** A tuple struct or variant used as a function. */
  | { readonly kind: 'constructor'; readonly ty: AdtTy; readonly variant: number }
  /** A trait method on `dyn`: see `devirtualize`. A by-value `self` (`FnOnce::call_once(*boxed, …)`) is an unsized place. */
  | { readonly kind: 'virtual'; readonly definition: Definition }
  /** `Fn*::call*(self, tuple)` for a closure, `fn-item` or `fn-ptr`: spreads the tuple. For `FnOnce` on a closure of another kind, drops it after. */
  | { readonly kind: 'call-shim'; readonly callee: Ty; readonly via: ClosureKind }
  /** A closure with no captures behind a function pointer: takes only the parameters. */
  | { readonly kind: 'closure-pointer-shim'; readonly ty: ClosureTy }
  /** `Clone::clone(&self)` for a tuple, closure, `fn-item` or `fn-ptr`: a copy if `isCopy`, or else field by field. */
  | { readonly kind: 'clone-shim'; readonly ty: Ty }
  /** `drop_in_place(*mut ty)`. */
  | { readonly kind: 'drop-glue'; readonly ty: Ty };
/** `args` instantiate the types of its body. */
export type Instance = InstanceKind & {
  readonly id: number;
  readonly args: GenericArguments;
};

const instanceTable = memoize((_arena: Arena) => new Map<string, Instance>());

function intern(arena: Arena, name: string, args: GenericArguments, make: () => Instance | InstanceKind): Instance {
  const table = instanceTable(arena);
  const key = name + argumentsKey(args);
  let instance = table.get(key);
  if (!instance) {
    const made = make();
    instance = 'id' in made ? made : { ...made, id: freshId(), args };
    table.set(key, instance);
  }
  return instance;
}

function itemInstance(definition: Definition, args: GenericArguments): Instance {
  return intern(arenaOf(definition, args), `item${definition.id}`, args, () => {
    if (isVariantLike(definition)) {
      const ty = adtTy(definition.kind === 'variant' ? definition.parent : definition, args);
      return { kind: 'constructor', ty, variant: variantIndex(definition) };
    }
    if (definition.kind === 'function' && !definition.hasBody) return { kind: 'intrinsic', definition };
    return { kind: 'item', definition };
  });
}

/** For a function, constructor, constant or static with concrete arguments. Picks the impl for a trait's item. */
export function resolveInstance(definition: Definition, args: GenericArguments): Instance {
  const trait = declaringTrait(definition);
  if (!trait) return itemInstance(definition, args);
  return intern(arenaOf(definition, args), `member${definition.id}`, args, () =>
    resolveMember(trait, definition, args),
  );
}

function resolveMember(trait: TraitDefinition, member: Definition, args: GenericArguments): Instance | InstanceKind {
  const [selfTy] = args;
  if (selfTy.kind === 'dyn' && selfTy.shape.principal && traitAncestry(selfTy.shape.principal).includes(trait)) {
    return { kind: 'virtual', definition: member };
  }
  const { parentCount } = genericsOf(member);
  const solver = new Solver(emptyEnvironment(arenaOf(member, args), true));
  const selection = solver.selectImpl({ trait, args: args.slice(0, parentCount) });
  const override = selection && findValueMember(selection.impl, member.name);
  if (override) return itemInstance(override, [...selection.args, ...args.slice(parentCount)]);
  if (!selection && declaredCallSignature(selfTy)) {
    const via = closureKindOfTrait(trait);
    if (via) return { kind: 'call-shim', callee: selfTy, via };
  }
  if (!selection && knownTraitName(trait) === 'Clone' && member.name === 'clone')
    return { kind: 'clone-shim', ty: selfTy };
  if ('hasBody' in member && member.hasBody) return itemInstance(member, args);
  throw new Error(`no impl provides \`${itemName(member, args)}\``);
}

/** What a `reify` cast of this `fn-item` or `closure` type points to. */
export function resolveCallable(ty: Ty): Instance {
  if (ty.kind === 'fn-item') return resolveInstance(ty.definition, ty.args);
  if (ty.kind !== 'closure') throw new Error(`\`${typeName(ty)}\` is not a function`);
  return intern(ty.arena, `pointer${ty.id}`, ty.args, () => ({ kind: 'closure-pointer-shim', ty }));
}

export function closureInstance(ty: ClosureTy): Instance {
  return intern(ty.arena, `closure${ty.id}`, ty.args, () => ({ kind: 'closure', closure: ty.closure, ty }));
}

export function anonymousConstantInstance(constant: AnonymousConstant, args: GenericArguments): Instance {
  return intern(arenaOf(constant.owner, args), `constant${constant.id}`, args, () => ({
    kind: 'anonymous-constant',
    constant,
  }));
}

export function dropGlueInstance(ty: Ty): Instance {
  return intern(ty.arena, 'drop', [ty], () => ({ kind: 'drop-glue', ty }));
}

/** A vtable only has to name its concrete type: this gives the target of a `virtual` call. An upcast keeps the concrete type. */
export function devirtualize(method: Instance, concrete: Ty): Instance {
  return method.kind === 'virtual' ? resolveInstance(method.definition, [concrete, ...method.args.slice(1)]) : method;
}

function environmentTy(callee: Ty, kind: ClosureKind): Ty {
  return kind === 'FnOnce' ? callee : referenceTy(callee, kind === 'FnMut');
}

/** What callers pass and get, shims and a closure's environment included. A constant has no inputs. */
export const instanceSignature = memoize((instance: Instance): Signature => {
  const safe = (inputs: readonly Ty[], output: Ty): Signature => ({ inputs, output, isUnsafe: false });
  const concrete = (ty: Ty): Ty => instantiate(ty, instance.args);
  switch (instance.kind) {
    case 'item':
    case 'intrinsic':
    case 'virtual': {
      const { definition } = instance;
      return definition.kind === 'function'
        ? mapSignature(signatureOf(definition), concrete)
        : safe([], concrete(typeOf(definition)));
    }
    case 'closure': {
      const { inputs, output } = callSignature(instance.ty);
      return safe([environmentTy(instance.ty, instance.closure.kind), ...inputs], output);
    }
    case 'anonymous-constant':
      return safe([], concrete(instance.constant.body().returnTy));
    case 'constructor':
      return safe(fieldTypes(instance.ty, instance.variant), instance.ty);
    case 'call-shim': {
      const { inputs, output } = callSignature(instance.callee);
      return safe([environmentTy(instance.callee, instance.via), tupleTy(inputs)], output);
    }
    case 'closure-pointer-shim':
      return callSignature(instance.ty);
    case 'clone-shim':
      return safe([referenceTy(instance.ty, false)], instance.ty);
    case 'drop-glue':
      return safe([pointerTy(instance.ty, true)], UNIT);
  }
});

/** For people: `main`, `Box::<Big>::new`, `<Big as Drop>::drop`, `main::{closure}`. */
export const instanceName = memoize((instance: Instance): string => {
  switch (instance.kind) {
    case 'item':
    case 'intrinsic':
    case 'virtual':
      return itemName(instance.definition, instance.args);
    case 'closure':
    case 'closure-pointer-shim':
      return `${itemName(instance.ty.closure.owner, instance.args)}::{closure}`;
    case 'anonymous-constant':
      return `${instance.constant.owner.name}::{constant}`;
    case 'constructor':
      return itemName(variantsOf(instance.ty.definition)[instance.variant].definition, instance.args);
    case 'call-shim':
      return `<${typeName(instance.callee)} as ${instance.via}>::${CALL_METHODS[instance.via]}`;
    case 'clone-shim':
      return `<${typeName(instance.ty)} as Clone>::clone`;
    case 'drop-glue':
      return `drop_in_place::<${typeName(instance.ty)}>`;
  }
});
