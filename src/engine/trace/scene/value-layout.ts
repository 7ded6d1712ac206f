// The layout of a selected value: offsets, padding, niche and bytes.
import { code } from '../../../common/prose';
import { libraryName } from '../../checks';
import { type Layout, layoutOf } from '../../layout';
import type { Inspector } from '../../machine';
import { fieldTypes, type Ty, typeName, variantsOf } from '../../types';
import type { LayoutPart, ValueLayout } from '../model';
import { fieldName } from '../outline';
import type { ValueNode } from './values';

const SHOWN_BYTES = 64;

export function valueLayout(inspector: Inspector, node: ValueNode): ValueLayout {
  const { ty, address, value } = node;
  const layout = layoutOf(ty);
  const shown = Math.min(value.size, SHOWN_BYTES);
  const bytes = value.kind === 'vacant' ? new Array<null>(shown).fill(null) : inspector.bytes(address, shown);
  const parts = withPadding(partsOf(inspector, node, layout), value.size);
  return {
    typeName: value.typeName,
    size: value.size,
    align: layout.align,
    parts,
    niche: describeNiche(ty, layout),
    bytes,
  };
}

function partsOf(inspector: Inspector, node: ValueNode, { shape, abi }: Layout): LayoutPart[] {
  const { ty, address, metadata, value } = node;
  if (shape.kind === 'primitive' && abi.kind === 'pair') {
    const second = abi.second.kind === 'pointer' ? 'vtable' : 'length';
    return ['address', second].map((label, index) => ({ kind: 'field', label, offset: index * 8, size: 8 }));
  }
  const variant = shape.kind === 'enum' ? inspector.variant(address, ty) : 0;
  if ((shape.kind !== 'struct' && shape.kind !== 'enum') || variant === undefined) {
    return [{ kind: 'field', label: 'value', typeName: value.typeName, offset: 0, size: value.size }];
  }
  const [only, ...others] = fieldTypes(ty, variant);
  // A library type around one field, such as `String`, is that field.
  if (libraryName(ty) && shape.kind === 'struct' && only?.kind === 'adt' && others.length === 0) {
    return partsOf(inspector, { ...node, ty: only }, layoutOf(only));
  }
  const fields = fieldTypes(ty, variant).map(
    (fieldTy, index): LayoutPart => ({
      kind: 'field',
      label: fieldName(ty, variant, index),
      typeName: typeName(fieldTy),
      offset: inspector.fieldOffset(ty, variant, index, metadata),
      size: inspector.sizeOfValue(fieldTy, metadata),
    }),
  );
  const tag = shape.kind === 'enum' ? shape.tag : undefined;
  if (!tag || (tag.kind === 'niche' && tag.untaggedVariant === variant)) return fields;
  return [
    ...fields,
    { kind: 'tag', label: tag.kind === 'niche' ? 'niche' : 'tag', offset: tag.offset, size: tag.scalar.size },
  ];
}

function withPadding(parts: readonly LayoutPart[], size: number): LayoutPart[] {
  const padded: LayoutPart[] = [];
  let end = 0;
  const padTo = (offset: number): void => {
    if (offset > end) padded.push({ kind: 'padding', label: 'padding', offset: end, size: offset - end });
  };
  for (const part of parts.filter((each) => each.size > 0).sort((a, b) => a.offset - b.offset)) {
    padTo(part.offset);
    padded.push(part);
    end = part.offset + part.size;
  }
  padTo(size);
  return padded;
}

function describeNiche(ty: Ty, { shape, niche, sized }: Layout): string | undefined {
  if (shape.kind === 'enum' && shape.tag?.kind === 'niche' && ty.kind === 'adt') {
    const { untaggedVariant, firstVariant, offset } = shape.tag;
    const variants = variantsOf(ty.definition);
    const [tagged, untagged] = [firstVariant, untaggedVariant].map((index) => code(variants[index].name));
    return `It needs no tag: ${tagged} is a bit pattern at offset ${offset} that ${untagged} never has.`;
  }
  if (!niche || !sized) return undefined;
  return `Some bit patterns at offset ${niche.offset} are never valid, so an \`Option\` of it is no larger.`;
}
