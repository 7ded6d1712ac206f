// Writes an unmatched value as a pattern.
import { type AdtTy, type Ty, variantsOf } from '../../types';
import { rangesOf } from './constructors';
import type { Witness } from './coverage';

export function witnessText({ ty, form, fields }: Witness): string {
  const parts = fields.map(witnessText);
  switch (form?.kind) {
    case undefined:
    case 'unlisted':
      return '_';
    case 'range':
      if (ty.kind === 'bool' && form.low !== form.high) return '_';
      if (ty.kind === 'int' && form.high > rangesOf(ty)[0].high) return `${scalarText(form.low, ty)}..`;
      return form.low === form.high
        ? scalarText(form.low, ty)
        : `${scalarText(form.low, ty)}..=${scalarText(form.high, ty)}`;
    case 'slice':
      return `[${(form.isOpen ? parts.toSpliced(form.prefix, 0, '..') : parts).join(', ')}]`;
    case 'variant':
    case 'single':
      if (ty.kind === 'adt') return variantText(ty, form.kind === 'variant' ? form.index : 0, parts);
      return ty.kind === 'ref' ? `&${ty.mutable ? 'mut ' : ''}${parts[0]}` : `(${parts.join(', ')})`;
  }
}

function scalarText(value: bigint, ty: Ty): string {
  if (ty.kind === 'bool') return String(value === 1n);
  if (ty.kind !== 'int')
    return value > 32n && value < 127n ? `'${String.fromCodePoint(Number(value))}'` : `'\\u{${value.toString(16)}}'`;
  const [{ low, high }] = rangesOf(ty);
  if (value >= high) return `${ty.name}::MAX`;
  return value <= low && ty.signed ? `${ty.name}::MIN` : String(value);
}

function variantText({ definition }: AdtTy, index: number, parts: readonly string[]): string {
  const { name, form, fields } = variantsOf(definition)[index];
  const isInPrelude = !definition.isUser && (definition.name === 'Option' || definition.name === 'Result');
  const path = definition.kind === 'enum' && !isInPrelude ? `${definition.name}::${name}` : name;
  if (form !== 'braces') return form === 'unit' ? path : `${path}(${parts.join(', ')})`;
  const named = parts.flatMap((part, at) => (part === '_' ? [] : [`${fields[at].name}: ${part}`]));
  return `${path} { ${[...named, ...(named.length < parts.length ? ['..'] : [])].join(', ')} }`;
}
