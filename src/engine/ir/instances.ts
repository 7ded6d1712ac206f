// Finds and keeps the bodies of definitions and instances.
import { type Closure, type Instance, instanceName, type TypedBody, typedBody } from '../types';
import type { Body, Profile } from './body';
import { elaborateDrops } from './drops/elaborate';
import { dropGlue } from './drops/glue';
import { lowerBody } from './lower';
import { monomorphize } from './monomorphize';
import { shimBody } from './shims';
import { simplify } from './simplify';

const builtBodies = new WeakMap<TypedBody, Body>();
const genericBodies = new WeakMap<TypedBody, Body>();
const concreteBodies: Record<Profile, WeakMap<Instance, Body>> = { debug: new WeakMap(), release: new WeakMap() };

/** Generic and as written, with `inspect` statements and every drop that a scope asks for. */
export function builtBody(
  typed: TypedBody,
  closure?: Closure,
  isConstant = !closure && typed.owner.kind !== 'function',
): Body {
  return cached(builtBodies, typed, () => lowerBody(typed, { closure, isConstant }));
}

/** Concrete, with drops elaborated. For any instance but an `intrinsic` or `virtual` one. */
export function instanceBody(instance: Instance, profile: Profile): Body {
  return cached(concreteBodies[profile], instance, () => {
    switch (instance.kind) {
      case 'drop-glue':
        return simplify(dropGlue(instance.ty));
      case 'constructor':
      case 'call-shim':
      case 'closure-pointer-shim':
      case 'clone-shim':
        return simplify(shimBody(instance));
      default: {
        const generic = genericBody(instance);
        if (!generic) throw new Error(`\`${instanceName(instance)}\` has no body`);
        return monomorphize(generic, instance.args, profile);
      }
    }
  });
}

/** For an instance that has source text: its body with drops elaborated, before its types are known. */
export function genericBody(instance: Instance): Body | undefined {
  const closure = instance.kind === 'closure' ? instance.closure : undefined;
  const typed = sourceOf(instance);
  if (!typed) return undefined;
  const built = instance.kind === 'anonymous-constant' ? builtBody(typed, undefined, true) : builtBody(typed, closure);
  return cached(genericBodies, typed, () => elaborateDrops(built, typed.owner));
}

function sourceOf(instance: Instance): TypedBody | undefined {
  switch (instance.kind) {
    case 'item':
      return typedBody(instance.definition);
    case 'closure':
      return instance.closure.body;
    case 'anonymous-constant':
      return instance.constant.body();
    default:
      return undefined;
  }
}

function cached<Key extends object>(cache: WeakMap<Key, Body>, key: Key, make: () => Body): Body {
  let body = cache.get(key);
  if (!body) {
    body = make();
    cache.set(key, body);
  }
  return body;
}
