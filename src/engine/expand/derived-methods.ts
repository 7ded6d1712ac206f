// The methods of each derivable trait, as tokens.
import type { Span } from '../source/span';
import { attributeArguments, hasAttribute } from '../syntax/attributes';
import type { EnumItem, Field, StructItem, Variant } from '../syntax/items';
import type { TokenTree } from '../syntax/tokens';
import { freshMark, generatedSpan } from './build';
import { type Quote, type Quoted, quoteAt, stringToken } from './quote';

type Shape = StructItem | Variant;

/** One field of `self`, and the same field of `other`. Its code points at the field, where rustc reports a missing impl. */
interface FieldAccess {
  readonly field: Field;
  readonly quote: Quote;
  readonly name: string;
  /** Places. */
  readonly own: Quoted;
  readonly other: Quoted;
}

/** The type that a trait is derived for, and the ways in which the derives take it apart. */
export class DeriveInput {
  private readonly mark = freshMark();
  readonly quote: Quote;

  constructor(
    readonly item: StructItem | EnumItem,
    readonly span: Span,
    readonly isCopy: boolean,
  ) {
    this.quote = quoteAt(span, this.mark);
  }

  /** Runs `body` for the shape that `self` has. */
  matchSelf(body: (fields: FieldAccess[], shape: Shape) => Quoted): Quoted {
    const { item, quote } = this;
    if (item.kind !== 'enum') return body(this.fieldsOf(item), item);
    if (item.variants.length === 0) return quote`match *self {}`;
    const arms = item.variants.map(
      (variant) => quote`${this.pattern(variant, 'own')} => { ${body(this.fieldsOf(variant), variant)} }`,
    );
    return quote`match self { ${arms} }`;
  }

  /** Runs `body` when `self` and `other` have the same fields; otherwise `compare` decides by their discriminants. */
  matchBoth(body: (fields: FieldAccess[]) => Quoted, compare: (own: Quoted, other: Quoted) => Quoted): Quoted {
    const { item, quote } = this;
    if (item.kind !== 'enum') return body(this.fieldsOf(item));
    const byDiscriminant = compare(this.discriminant('self'), this.discriminant('other'));
    const arms = item.variants
      .filter((variant) => variant.fields.length > 0)
      .map(
        (variant) =>
          quote`(${this.pattern(variant, 'own')}, ${this.pattern(variant, 'other')}) => { ${body(this.fieldsOf(variant))} }`,
      );
    return arms.length === 0 ? byDiscriminant : quote`match (self, other) { ${arms} _ => ${byDiscriminant} }`;
  }

  discriminant(value: string): Quoted {
    return this.quote`::core::intrinsics::discriminant_value(${value})`;
  }

  /** A value of the shape, with each field from `value`. */
  construct(shape: Shape, value: (field: FieldAccess) => Quoted): Quoted {
    return this
      .quote`${this.pathTo(shape)} { ${this.fieldsOf(shape).map((field) => field.quote`${field.name}: ${value(field)},`)} }`;
  }

  private pathTo(shape: Shape): Quoted {
    const type = rawName(this.item.name.name);
    return shape.kind === 'variant' ? this.quote`${type}::${rawName(shape.name.name)}` : type;
  }

  private pattern(variant: Variant, side: 'own' | 'other'): Quoted {
    const fields = variant.fields.map(({ name }, index) => this.quote`${rawName(name.name)}: ${`${side}_${index}`},`);
    return this.quote`${this.pathTo(variant)} { ${fields} }`;
  }

  private fieldsOf(shape: Shape): FieldAccess[] {
    const isPacked = attributeArguments(this.item.attributes, 'repr').some((hint) => hint.startsWith('packed'));
    return shape.fields.map((field, index) => {
      const quote = quoteAt(generatedSpan('derive', field.span), this.mark);
      const name = rawName(field.name.name);
      const place = (value: string, side: string): Quoted => {
        if (shape.kind === 'variant') return quote`(*${`${side}_${index}`})`;
        // A field of a packed struct may be misaligned, so it is copied before it is borrowed.
        return isPacked ? quote`({ ${value}.${name} })` : quote`${value}.${name}`;
      };
      return { field, quote, name, own: place('self', 'own'), other: place('other', 'other') };
    });
  }
}

export const DERIVABLE_TRAITS: ReadonlyMap<string, { path: string; methods: (input: DeriveInput) => TokenTree[] }> =
  new Map([
    ['Debug', { path: 'core::fmt::Debug', methods: debugMethods }],
    ['Clone', { path: 'core::clone::Clone', methods: cloneMethods }],
    ['Copy', { path: 'core::marker::Copy', methods: () => [] }],
    ['PartialEq', { path: 'core::cmp::PartialEq', methods: partialEqMethods }],
    ['Eq', { path: 'core::cmp::Eq', methods: eqMethods }],
    ['PartialOrd', { path: 'core::cmp::PartialOrd', methods: partialOrdMethods }],
    ['Ord', { path: 'core::cmp::Ord', methods: ordMethods }],
    ['Hash', { path: 'core::hash::Hash', methods: hashMethods }],
    ['Default', { path: 'core::default::Default', methods: defaultMethods }],
  ]);

/** A name may be a keyword that was written with `r#`. */
function rawName(name: string): string {
  return /^\d/.test(name) ? name : `r#${name}`;
}

function debugMethods(input: DeriveInput): TokenTree[] {
  const { quote, span } = input;
  const body = input.matchSelf((fields, shape) => {
    const name = stringToken(shape.name.name, span);
    if (fields.length === 0) return quote`formatter.write_str(${name})`;
    const isNamed = shape.shape === 'named';
    const statements = fields.map(({ field, quote, own }, index) => {
      const label = isNamed ? quote`${stringToken(field.name.name, span)},` : [];
      const value = index === fields.length - 1 && mayBeUnsized(shape, field) ? quote`&&${own}` : quote`&${own}`;
      return quote`builder.field(${label} ${value});`;
    });
    return quote`let mut builder = formatter.${isNamed ? 'debug_struct' : 'debug_tuple'}(${name}); ${statements} builder.finish()`;
  });
  return quote`fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { ${body} }`;
}

function mayBeUnsized(shape: Shape, { type }: Field): boolean {
  if (shape.kind === 'variant') return false;
  if (type.kind !== 'path') return type.kind === 'slice' || type.kind === 'dyn';
  return type.path.segments[0].name === 'str' || shape.generics.parameters.length > 0;
}

function cloneMethods(input: DeriveInput): TokenTree[] {
  const { item, quote } = input;
  const isBitwise =
    item.kind === 'union' || (input.isCopy && item.generics.parameters.every(({ kind }) => kind !== 'type'));
  const body = isBitwise
    ? quote`*self`
    : input.matchSelf((_, shape) =>
        input.construct(shape, ({ quote, own }) => quote`::core::clone::Clone::clone(&${own})`),
      );
  return quote`#[inline] fn clone(&self) -> Self { ${body} }`;
}

function partialEqMethods(input: DeriveInput): TokenTree[] {
  const { quote } = input;
  const body = input.matchBoth(
    (fields) =>
      returnEarly(
        fields,
        quote`true`,
        ({ quote, own, other }) => quote`${own} == ${other}`,
        (test) => quote`if !(${test}) { return false; }`,
      ),
    (own, other) => quote`${own} == ${other}`,
  );
  return quote`#[inline] fn eq(&self, other: &Self) -> bool { ${body} }`;
}

/** The method is never called: it is there so that a field that is not `Eq` is a type error. */
function eqMethods(input: DeriveInput): TokenTree[] {
  if (input.item.kind === 'union' || !input.span.file.isUser) return [];
  const body = input.matchSelf((fields) =>
    fields.map(({ quote, own }) => quote`::core::cmp::Eq::assert_fields_are_eq(&${own});`),
  );
  return input.quote`fn assert_fields_are_eq(&self) { ${body} }`;
}

function partialOrdMethods(input: DeriveInput): TokenTree[] {
  const { quote } = input;
  const equal = quote`::core::option::Option::Some(::core::cmp::Ordering::Equal)`;
  const body = orderingBody(input, quote`::core::cmp::PartialOrd::partial_cmp`, equal);
  return quote`#[inline] fn partial_cmp(&self, other: &Self) -> ::core::option::Option<::core::cmp::Ordering> { ${body} }`;
}

function ordMethods(input: DeriveInput): TokenTree[] {
  const { quote } = input;
  const body = orderingBody(input, quote`::core::cmp::Ord::cmp`, quote`::core::cmp::Ordering::Equal`);
  return quote`#[inline] fn cmp(&self, other: &Self) -> ::core::cmp::Ordering { ${body} }`;
}

function orderingBody(input: DeriveInput, method: readonly TokenTree[], equal: Quoted): Quoted {
  const { quote } = input;
  const methodWords = method.map((token) => (token.kind === 'identifier' ? token.text : token));
  return input.matchBoth(
    (fields) =>
      returnEarly(
        fields,
        equal,
        ({ quote, own, other }) => quote`${methodWords}(&${own}, &${other})`,
        (test) => quote`match ${test} { ${equal} => {} ordering => return ordering }`,
      ),
    (own, other) => quote`${method}(&${own}, &${other})`,
  );
}

/** Compares field by field: each but the last may return, and the last is the result. */
function returnEarly(
  fields: FieldAccess[],
  empty: Quoted,
  compare: (field: FieldAccess) => Quoted,
  guard: (test: Quoted) => Quoted,
): Quoted {
  if (fields.length === 0) return empty;
  return fields.map((field, index) => (index < fields.length - 1 ? guard(compare(field)) : compare(field)));
}

function hashMethods(input: DeriveInput): TokenTree[] {
  const { item, quote } = input;
  const integer =
    attributeArguments(item.attributes, 'repr').find((hint) => /^[iu](?:\d+|size)$/.test(hint)) ?? 'isize';
  const hasTag = item.kind === 'enum' && item.variants.length > 1;
  const tag = hasTag ? quote`::core::hash::Hash::hash(&(${input.discriminant('self')} as ${integer}), state);` : [];
  const body = input.matchSelf((fields) =>
    fields.map(({ quote, own }) => quote`::core::hash::Hash::hash(&${own}, state);`),
  );
  return quote`#[inline] fn hash<__H: ::core::hash::Hasher>(&self, state: &mut __H) { ${tag} ${body} }`;
}

function defaultMethods(input: DeriveInput): TokenTree[] {
  const { item, quote } = input;
  const shape =
    item.kind === 'enum' ? item.variants.find((variant) => hasAttribute(variant.attributes, 'default')) : item;
  const body = shape ? input.construct(shape, ({ quote }) => quote`::core::default::Default::default()`) : [];
  return quote`#[inline] fn default() -> Self { ${body} }`;
}
