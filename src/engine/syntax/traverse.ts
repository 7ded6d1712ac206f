// Visits and copies syntax by its structure, for the few callers that do not care what each node is.
import type { Type } from './ast';

/** Fields that point out of the tree, or at what never changes. */
const SHARED_FIELDS: ReadonlySet<string> = new Set(['span', 'operatorSpan', 'headSpan', 'mark', 'input', 'literal']);

/** A deep copy of syntax that has not been resolved yet. */
export function copySyntax<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(copySyntax) as Node;
  const fields = Object.entries(node).map(([key, value]) => [key, SHARED_FIELDS.has(key) ? value : copySyntax(value)]);
  return Object.fromEntries(fields) as Node;
}

/** A type and the types written inside it, apart from those in bounds and constants. */
export function typesWithin(type: Type): Type[] {
  return [type, ...childTypes(type).flatMap(typesWithin)];
}

function childTypes(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'path':
      return type.path.segments
        .flatMap((segment) => segment.generics?.arguments ?? [])
        .flatMap((argument) => (argument.kind === 'type' ? argument.type : []));
    case 'reference':
    case 'pointer':
      return [type.target];
    case 'array':
    case 'slice':
      return [type.element];
    case 'tuple':
      return type.elements;
    default:
      return [];
  }
}
