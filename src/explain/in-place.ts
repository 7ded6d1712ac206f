// Writes the code that builds a value directly in its box.
import type { BoxingSite, Construction, Constructor, SourceRange } from '../engine';
import type { Edit, SourceText } from './source-edits';

/** From this many elements on, one `fill` is clearer than a loop, and much faster in a debug build. */
const LONG_ARRAY = 65_536;

export interface Style {
  /** How `Box::new([x; N])` is rewritten. `unwrap` needs `T: Debug`, and `vec!` needs `T: Clone`. */
  readonly arrays: 'unwrap' | 'unreachable' | 'in-place';
  /** Whether a constructor stays beside its new form, since something else still calls it. */
  readonly keepsConstructors: boolean;
}

type Repeat = Extract<Construction, { kind: 'repeat' }>;
type Call = Extract<Construction, { kind: 'constructor' }>;

export class Rewriter {
  usesUnsafe = false;
  private readonly edits: Edit[] = [];
  /** The new forms of each constructor, by where it starts and then by their names. */
  private readonly forms = new Map<number, { maker: Constructor; texts: Map<string, string> }>();
  private readonly boxed: string;
  private readonly place: string;

  constructor(
    private readonly source: SourceText,
    private readonly style: Style,
  ) {
    this.boxed = source.freshName('boxed');
    this.place = source.freshName('place');
  }

  rewrite(sites: readonly BoxingSite[]): string {
    for (const { range, value } of sites) this.edits.push(this.boxingEdit(range, value, value.typeName));
    for (const { maker, texts } of this.forms.values())
      this.edits.push(this.constructorEdit(maker, [...texts.values()]));
    return this.source.apply(this.edits);
  }

  /** Replaces `range` with an expression of type `Box<typeName>`. */
  private boxingEdit(range: SourceRange, value: Construction, typeName: string): Edit {
    const { source, boxed, place } = this;
    const { start, end } = range;
    if (value.kind === 'constructor') return { start, end, text: this.callOf(value, 'boxed', []) };
    if (value.kind === 'repeat' && this.style.arrays !== 'in-place') return this.vectorEdit(range, value);
    this.usesUnsafe = true;
    return this.blockEdit(range, [
      `let mut ${boxed} = Box::<${typeName}>::new_uninit();`,
      `let ${place} = ${boxed}.as_mut_ptr();`,
      '// SAFETY: every part is written, through raw pointers, before `assume_init`.',
      'unsafe {',
      ...source.indented([...this.fill(`(*${place})`, value, 0), `${boxed}.assume_init()`]),
      '}',
    ]);
  }

  /** Statements and a last expression, in braces unless they can be the end of the block that they are in. */
  private blockEdit({ start, end }: SourceRange, lines: readonly string[]): Edit {
    const { source } = this;
    const following = source.text.slice(end, end + 200);
    if (
      source.lineBefore(start).trim() === '' &&
      /^\s*}/.test(following) &&
      /[{};]\s*$/.test(source.text.slice(Math.max(0, start - 200), start))
    ) {
      return { start, end, text: source.linesAt(start, lines) };
    }
    const block = source.linesAt(start, ['{', ...source.indented(lines), '}']);
    return { start, end, text: /^\s*[.[]/.test(following) ? `(${block})` : block };
  }

  private vectorEdit(range: SourceRange, { element, length }: Repeat): Edit {
    const { source } = this;
    const count = source.slice(length);
    const elementType = /^\w+$/.test(element.typeName) ? element.typeName : '_';
    const type = `Box<[${elementType}; ${count}]>`;
    const unwrap = this.style.arrays === 'unwrap' ? 'unwrap()' : 'unwrap_or_else(|_| unreachable!())';
    const expression = `vec![${source.slice(element.range)}; ${count}].into_boxed_slice().try_into().${unwrap}`;
    const binding = /^\s*let (?:mut )?\w+(: Box<\[.*\]>)?( *= *)$/.exec(source.lineBefore(range.start));
    if (!binding || source.text[range.end] !== ';')
      return this.blockEdit(range, [`let ${this.boxed}: ${type} = ${expression};`, this.boxed]);
    return {
      start: range.start - binding[2].length,
      end: range.end,
      text: `${binding[1] ? '' : `: ${type}`} = ${expression}`,
    };
  }

  /** Statements that initialize `target`, a place behind a raw pointer, without making a reference to it. */
  private fill(target: string, value: Construction, depth: number): string[] {
    const pointer = target === `(*${this.place})` ? this.place : `(&raw mut ${target})`;
    switch (value.kind) {
      case 'literal':
        return value.parts.flatMap((part) => this.fill(target + part.path, part.value, depth));
      case 'repeat':
        return value.isZeroed ? [`${pointer}.write_bytes(0, 1);`] : this.fillRepeat(target, pointer, value, depth);
      case 'constructor':
        return [`${this.callOf(value, 'in_place', [pointer.replace(/^\((.*)\)$/, '$1')])};`];
      case 'opaque': {
        const text = this.source.slice(value.range);
        // `write` would copy a large argument once more. Assigning is sound when there is no old value to drop.
        return [value.isLarge && value.isCopy ? `${target} = ${text};` : `${pointer}.write(${text});`];
      }
    }
  }

  private fillRepeat(target: string, pointer: string, { element, length, size }: Repeat, depth: number): string[] {
    const { source } = this;
    const count = source.slice(length);
    const text = source.slice(element.range);
    const index = source.freshName(['i', 'j', 'k'][depth] ?? `i${depth}_`);
    const loop = (from: number, body: readonly string[]): string[] => [
      `for ${index} in ${from}..${count} {`,
      ...source.indented(body),
      '}',
    ];
    if (element.typeName === 'u8') return [`${pointer}.write_bytes(${text}, 1);`];
    // An element that is not `Copy` is a constant, which is evaluated anew for each place.
    if (!element.isCopy) return loop(0, this.fill(`${target}[${index}]`, element, depth + 1));
    if (size / element.size >= LONG_ARRAY && !element.isLarge) {
      const elements = `${pointer}.cast::<std::mem::MaybeUninit<${element.typeName}>>()`;
      return [`std::slice::from_raw_parts_mut(${elements}, ${count}).fill(std::mem::MaybeUninit::new(${text}));`];
    }
    const copy = `(&raw mut ${target}[${index}]).copy_from_nonoverlapping(&raw const ${target}[0], 1);`;
    return [...this.fill(`${target}[0]`, element, depth + 1), ...loop(1, [copy])];
  }

  /** A call of the constructor's new form, which is written on the way. */
  private callOf({ maker, range, args }: Call, form: 'boxed' | 'in_place', extra: readonly string[]): string {
    const { source } = this;
    const name = source.freshName(`${maker.name}_${form}`);
    const { texts } = this.forms.get(maker.range.start) ?? { texts: new Map<string, string>() };
    this.forms.set(maker.range.start, { maker, texts });
    if (!texts.has(name))
      texts.set(name, form === 'boxed' ? this.boxedForm(maker, name) : this.inPlaceForm(maker, name));
    const callee = source.text.slice(range.start, maker.nameAtCall.end);
    const nameStart = callee.lastIndexOf(maker.name);
    const isMethod = callee.slice(0, nameStart).trimEnd().endsWith('.');
    const path =
      maker.traitImpl && !isMethod ? `${maker.traitImpl.selfType.replace('<', '::<')}::` : callee.slice(0, nameStart);
    const given = args.slice(isMethod ? 1 : 0).map((argument) => source.slice(argument));
    return `${path}${name}${callee.slice(nameStart + maker.name.length)}(${[...given, ...extra].join(', ')})`;
  }

  private renaming({ range, name: old }: Constructor, name: string, keyword: string): Edit {
    const head = /(?:const\s+)?(?:unsafe\s+)?fn\s+/.exec(this.source.text.slice(range.start, range.end));
    const start = range.start + (head?.index ?? 0);
    const isUnsafe = keyword.includes('unsafe') || head?.[0].includes('unsafe');
    return { start, end: start + (head?.[0].length ?? 0) + old.length, text: `${isUnsafe ? 'unsafe ' : ''}fn ${name}` };
  }

  private boxedForm(maker: Constructor, name: string): string {
    const { range, returnType, result } = maker;
    const type = this.source.slice(returnType);
    const edits = [
      this.renaming(maker, name, 'fn'),
      { ...returnType, text: `Box<${type}>` },
      this.boxingEdit(result.range, result, type),
    ];
    return this.source.apply(edits, range.start, range.end);
  }

  private inPlaceForm(maker: Constructor, name: string): string {
    const { source, place } = this;
    const { range, returnType, result } = maker;
    const close = source.text.lastIndexOf(')', returnType.start);
    const separator = /[(,]\s*$/.test(source.text.slice(range.start, close)) ? '' : ', ';
    const signature = {
      start: close,
      end: returnType.end,
      text: `${separator}${place}: *mut ${source.slice(returnType)})`,
    };
    const body = this.blockEdit(result.range, [
      `// SAFETY: the caller gives a \`${place}\` that is valid for writes.`,
      'unsafe {',
      ...source.indented(this.fill(`(*${place})`, result, 0)),
      '}',
    ]);
    return source.apply([this.renaming(maker, name, 'unsafe fn'), signature, body], range.start, range.end);
  }

  /** A trait's impl can hold no other function, so there the new forms get an impl of their own. */
  private constructorEdit({ range, traitImpl }: Constructor, texts: readonly string[]): Edit {
    const { source } = this;
    const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
    const gap = (offset: number): string => newline + newline + source.indentAt(offset);
    const added = texts.join(gap(range.start));
    if (traitImpl) {
      const { start, end } = traitImpl.range;
      const head = source.text
        .slice(start, source.text.indexOf('{', start))
        .replace(/^(impl(?:<.*?>(?=\s))?).*?\sfor\s/s, '$1 ');
      return { start: end, end, text: gap(start) + source.linesAt(start, [`${head}{`, source.unit + added, '}']) };
    }
    if (this.style.keepsConstructors) return { start: range.end, end: range.end, text: gap(range.start) + added };
    return { start: range.start, end: range.end, text: added };
  }
}
