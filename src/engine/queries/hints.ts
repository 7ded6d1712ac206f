// Types and sizes for the editor to show beside the source.
import { framePlan } from '../frames';
import type { Profile } from '../ir';
import { layoutOf } from '../layout';
import type { Definition, UserCrate } from '../resolve';
import { type Span, spanText } from '../source/span';
import type { EditorHints } from '../trace/outcome';
import { rangeOf, writtenSpan } from '../trace/ranges';
import {
  type CheckedCrate,
  genericsOf,
  instantiate,
  isSized,
  resolveInstance,
  type Ty,
  typeName,
  typeOf,
} from '../types';
import { contentsOf } from './expressions';

/** Frames have sizes only in a program that can run, for which `profile` is given. */
export function editorHints(crate: UserCrate, checked: CheckedCrate, profile: Profile | undefined): EditorHints {
  const hovers = new Map<string, EditorHints['hovers'][number]>();
  const add = (span: Span | undefined, ty: Ty): void => {
    const key = `${span?.start} ${span?.end}`;
    if (span && !hovers.has(key)) hovers.set(key, { range: rangeOf(span), typeName: typeName(ty), size: typeSize(ty) });
  };
  for (const body of checked.bodies) {
    const { patterns, expressions } = contentsOf(body);
    for (const pattern of patterns) {
      if (pattern.kind !== 'binding' || pattern.variable.isSynthetic) continue;
      add(pattern.variable.span.file.isUser ? pattern.variable.span : undefined, pattern.variable.ty);
    }
    for (const node of expressions) {
      const isStatementLike = node.ty.kind === 'never' || (node.ty.kind === 'tuple' && node.ty.args.length === 0);
      // The outermost node of a macro's expansion comes first, and stands for the whole call.
      const isMacroValue = node.span.expansion?.macroName === 'vec' || node.span.expansion?.macroName === 'format';
      if (
        node.isAdjustment ||
        isStatementLike ||
        node.kind === 'function' ||
        node.kind === 'block' ||
        node.kind === 'match'
      )
        continue;
      if (node.span.file.isUser ? !node.span.expansion : isMacroValue) add(writtenSpan(node.span), node.ty);
    }
  }
  const sizes = crate.definitions.flatMap((definition) => sizeHint(definition, profile) ?? []);
  return { hovers: [...hovers.values()], sizes };
}

/** A hint is a courtesy: a type that is generic, broken or too big simply has none. */
function attempt(measure: () => number | undefined): number | undefined {
  try {
    return measure();
  } catch {
    return undefined;
  }
}

function typeSize(ty: Ty): number | undefined {
  return ty.flags === 0 ? attempt(() => (isSized(ty) ? layoutOf(ty).size : undefined)) : undefined;
}

function sizeHint(definition: Definition, profile: Profile | undefined): EditorHints['sizes'][number] | undefined {
  const { kind, span, name } = definition;
  const isType = kind === 'struct' || kind === 'enum' || kind === 'union' || kind === 'typeAlias';
  const isFunction = kind === 'function' && definition.hasBody;
  if (!(isType || isFunction) || span.expansion || genericsOf(definition).parameters.length > 0) return undefined;
  const head = /\b(?:struct|enum|union|type|fn)\s+([\p{XID_Continue}#]+)/u.exec(spanText(span));
  if (head?.[1] !== name) return undefined;
  const end = span.start + head.index + head[0].length;
  const size = attempt(() =>
    isType
      ? typeSize(instantiate(typeOf(definition), []))
      : profile && framePlan(resolveInstance(definition, []), profile).size,
  );
  return size === undefined
    ? undefined
    : { range: rangeOf({ ...span, start: end - name.length, end }), of: isType ? 'type' : 'frame', size };
}
