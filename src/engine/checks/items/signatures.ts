// Checks that the types in an item's signature can exist, and the special demands on `main` and on statics.
import type { ConstantDefinition, Definition, FunctionDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import { hasAttribute } from '../../syntax/attributes';
import {
  declaredFieldTypes,
  HAS_ERROR,
  holds,
  knownGoal,
  knownTraitName,
  libraryTrait,
  ownPredicates,
  type Predicate,
  signatureOf,
  substitutePredicate,
  type Ty,
  traitGoal,
  typeName,
  typeOf,
} from '../../types';
import { signatureTypes } from '../written-types';
import { unmetBoundError } from './bound-errors';
import { headOfItem } from './spans';

export function checkSignatureTypes(item: Definition): Diagnostic[] {
  const written = signatureTypes(item);
  const types = declaredTypes(item);
  return written.flatMap(({ span }, index) => {
    const ty = types.at(index);
    const unmet = ty && !(ty.flags & HAS_ERROR) ? findUnmetDemand(ty, item) : undefined;
    return unmet ? [unmetBoundError(unmet.demand, `\`${typeName(unmet.by)}\``, span)] : [];
  });
}

/** In the order of `signatureTypes`. The bounds in a free type alias are not enforced. */
function declaredTypes(item: Definition): readonly Ty[] {
  switch (item.kind) {
    case 'function':
      return [...signatureOf(item).inputs, signatureOf(item).output];
    case 'struct':
    case 'union':
    case 'variant':
      return declaredFieldTypes(item);
    case 'impl':
    case 'const':
    case 'static':
      return [typeOf(item)];
    default:
      return [];
  }
}

function findUnmetDemand(root: Ty, scope: Definition): { demand: Predicate; by: Ty } | undefined {
  const parts = new Set([root]);
  for (const ty of parts) {
    const demand = demandsOf(ty).find((predicate) => !holds(predicate, scope));
    if (demand) return { demand, by: ty };
    for (const part of ty.args) parts.add(part);
  }
  return undefined;
}

function demandsOf(ty: Ty): readonly Predicate[] {
  if (ty.kind === 'array' || ty.kind === 'slice') return [knownGoal('Sized', ty.element)];
  if (ty.kind !== 'adt') return [];
  const demands = ownPredicates(ty.definition).map((predicate) => substitutePredicate(predicate, ty.args));
  // Of the library's bounds, only a plainly unsized argument is worth loading impls for.
  const isUnsized = (demand: Predicate): boolean =>
    demand.kind === 'trait' && /^(str|slice|dyn)$/.test(demand.args[0].kind);
  return ty.definition.isUser ? demands : demands.filter((demand) => isUnsized(demand) && isSizedBound(demand));
}

function isSizedBound(demand: Predicate): boolean {
  return demand.kind === 'trait' && knownTraitName(demand.trait) === 'Sized';
}

export function checkMain(main: FunctionDefinition): Diagnostic[] {
  const { generics, parameters, result } = main.item;
  const span = headOfItem(main);
  if (generics.parameters.length > 0) return [{ code: 'E0131', message: '`main` cannot be generic', span }];
  if (parameters.length > 0) return [{ code: 'E0308', message: '`main` takes no parameters', span }];
  const { output } = signatureOf(main);
  if (
    !result ||
    output.flags & HAS_ERROR ||
    holds(traitGoal(libraryTrait('std::process::Termination'), [output]), main)
  )
    return [];
  const help = 'It can return `()`, an `ExitCode`, or a `Result` whose error implements `Debug`.';
  return [{ code: 'E0277', message: `\`main\` cannot return \`${typeName(output)}\``, span: result.span, help }];
}

export function checkStatic(definition: ConstantDefinition): Diagnostic[] {
  const ty = typeOf(definition);
  const { isMutable, type } = definition.item;
  const isExempt =
    isMutable ||
    !definition.hasBody ||
    !definition.span.file.isUser ||
    hasAttribute(definition.attributes, 'thread_local');
  if (isExempt || ty.flags & HAS_ERROR || holds(traitGoal(libraryTrait('core::marker::Sync'), [ty]), definition))
    return [];
  const message = `every thread can see a static, and \`${typeName(ty)}\` cannot be shared between threads`;
  return [{ code: 'E0277', message, span: type.span, help: 'Use a `Mutex`, an atomic, or `thread_local!`.' }];
}
