// Applies the elision rules to signatures, and reports lifetimes that may not be left out: E0106 and its relatives.
import type { Definition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type { Identifier, Path, Type } from '../../syntax/ast';
import { genericsSyntax } from '../../types';
import { boundPaths, innerTypes, lifetimeNames, namedItem, pathTypes, signatureTypes } from '../written-types';

/** One place in a type where a lifetime stands, or would. */
interface Slot {
  /** Absent where it is left out or written `'_`. */
  readonly name: string | undefined;
  readonly span: Span;
  /** It is a lifetime argument of a path, and nothing at all is written for it. */
  readonly isHidden: boolean;
}

export function checkLifetimesAreGiven(item: Definition): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const { parameters: generics, predicates } = genericsSyntax(item);
  const bounds = [...generics, ...predicates].flatMap((owner) => (owner.kind === 'const' ? [] : owner.bounds));
  for (const path of boundPaths(bounds)) pathSlots(path, errors);
  const firstElided = (slots: readonly Slot[]): Slot | undefined => slots.find(({ name }) => name === undefined);
  if (item.kind === 'function') {
    const { parameters, result, hasSelf } = item.item;
    checkFunction(
      parameters.map(({ type }) => type),
      result,
      hasSelf,
      errors,
    );
  } else if (item.kind === 'impl') {
    const { selfType, trait } = item.item;
    const slots = [...(trait ? pathSlots(trait, errors) : []), ...slotsIn(selfType, errors)];
    const hidden = slots.find(({ isHidden }) => isHidden);
    const help = "Write `<'_>` after its name, or declare a lifetime on the impl.";
    if (hidden)
      errors.push({ code: 'E0726', message: 'an impl must show that this has a lifetime', span: hidden.span, help });
  } else if (item.kind !== 'const' && item.kind !== 'static') {
    for (const type of signatureTypes(item)) {
      const slot = firstElided(slotsIn(type, errors));
      if (slot) errors.push(storedReferenceError(item, slot));
    }
  }
  return errors;
}

function storedReferenceError(item: Definition, { span, isHidden }: Slot): Diagnostic {
  const isAssociated = item.parent?.kind === 'impl';
  const owner = item.kind === 'variant' ? item.parent : item;
  return {
    code: isAssociated && !isHidden ? undefined : 'E0106',
    message: 'this borrows something, so it needs a lifetime that says for how long',
    span,
    help: isAssociated
      ? "Declare a lifetime on the impl, as in `impl<'a>`, and use it here."
      : `Declare one, as in \`${owner.name}<'a>\`, and use it here. Or store an owned value instead.`,
  };
}

function checkFunction(
  inputs: readonly Type[],
  result: Type | undefined,
  hasSelf: boolean,
  errors: Diagnostic[],
): void {
  const slots = inputs.map((type) => slotsIn(type, errors, true));
  const elided = result && slotsIn(result, errors).find(({ name }) => name === undefined);
  if (!elided || (hasSelf && slots[0].length > 0)) return;
  const borrowing = slots.filter((own) => own.length > 0);
  const distinct = new Set(borrowing.flat().map((slot) => slot.name ?? slot));
  if (borrowing.length === 1 && distinct.size === 1) return;
  errors.push({
    code: 'E0106',
    message:
      borrowing.length === 0
        ? 'the result is a borrow, but there is no parameter that it could borrow from'
        : 'the result is a borrow, but the signature does not say which parameter it borrows from',
    span: elided.span,
    related: borrowing.flat().map(({ span }) => ({ span, message: 'it could be this one' })),
    help:
      borrowing.length === 0
        ? "Return an owned value, or a `'static` reference."
        : "Declare a lifetime `<'a>`, and write it on the result and on the parameters that it may come from.",
  });
}

function slotFor(lifetime: Identifier | undefined, span: Span): Slot {
  return { name: lifetime?.name === "'_" ? undefined : lifetime?.name, span: lifetime?.span ?? span, isHidden: false };
}

/** Function types inside have elision rules of their own, so they are checked on the way and give no slots. */
function slotsIn(type: Type, errors: Diagnostic[], isInput = false): Slot[] {
  switch (type.kind) {
    case 'function':
      checkFunction(type.parameters, type.result, false, errors);
      return [];
    case 'path':
      return pathSlots(type.path, errors, isInput);
    case 'reference':
      return [slotFor(type.lifetime, type.span), ...slotsIn(type.target, errors, isInput)];
    case 'dyn':
    case 'impl': {
      const slots = [
        ...boundPaths(type.bounds).flatMap((path) => pathSlots(path, errors, isInput)),
        ...type.bounds.flatMap((bound) => (bound.kind === 'lifetime' ? [slotFor(bound.lifetime, bound.span)] : [])),
      ];
      const binders = type.bounds.flatMap((bound) =>
        bound.kind === 'trait' ? bound.binder.map(({ name }) => name.name) : [],
      );
      return isInput && type.kind === 'impl' ? [] : slots.filter(({ name }) => !name || !binders.includes(name));
    }
    default:
      return innerTypes(type).flatMap((inner) => slotsIn(inner, errors, isInput));
  }
}

function pathSlots(path: Path, errors: Diagnostic[], isInput = false): Slot[] {
  const { generics } = path.segments[path.segments.length - 1];
  if (generics?.isParenthesized) {
    const [inputs, result] = pathTypes(path);
    checkFunction(innerTypes(inputs), result, false, errors);
    return [];
  }
  const item = namedItem(path);
  const expected = item ? lifetimeNames(item).length : undefined;
  const written = generics?.lifetimes ?? [];
  if (item?.isUser && written.length > 0 && written.length !== expected) {
    const message = `\`${item.name}\` takes ${expected} lifetime argument${expected === 1 ? '' : 's'}, not ${written.length}`;
    errors.push({ code: 'E0107', message, span: path.span });
  }
  const hidden = Array.from({ length: written.length === 0 ? (expected ?? 0) : 0 }, (): Slot => {
    return { name: undefined, span: path.span, isHidden: true };
  });
  const own = path.segments
    .flatMap((segment) => segment.generics?.lifetimes ?? [])
    .map((lifetime) => slotFor(lifetime, path.span));
  return [...hidden, ...own, ...pathTypes(path).flatMap((inner) => slotsIn(inner, errors, isInput))];
}
