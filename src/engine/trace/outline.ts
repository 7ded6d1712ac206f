// Which locals of a body are worth showing, and where the values in the others come from.
import type { FramePlan } from '../frames';
import {
  type Block,
  calleeOf,
  isIndirect,
  type Local,
  type LocalId,
  type Operand,
  type Place,
  type Rvalue,
} from '../ir';
import { layoutOf } from '../layout';
import { type Span, spanText } from '../source/span';
import { isCopy, isSized, needsDrop, type Ty, variantsOf } from '../types';
import { isUserCode } from './functions';
import { writtenSpan } from './ranges';

/** From this size on, a temporary is always shown. */
export const LARGE_BYTES = 128;

export const RESULT_LABEL = 'return value';

/** How many hidden temporaries to look through for the place behind them. */
const LONGEST_CHAIN = 8;

/** A value on its way from a place that is shown. */
export interface Transfer {
  readonly kind: 'move' | 'copy';
  readonly place: Place;
  /** Its position among a call's arguments or a literal's fields. */
  readonly position: number;
}

export function sizeOf(ty: Ty): number {
  return isSized(ty) ? layoutOf(ty).size : 0;
}

export class Outline {
  private readonly shown: readonly boolean[];
  private readonly definitions = new Map<LocalId, Rvalue | undefined>();
  private readonly firstWrites = new Map<LocalId, number>();

  private readonly notable = new Map<readonly Operand[], readonly Transfer[]>();
  /** The locals that a macro's own text passes on. The macro's result is not among them. */
  private readonly usedByMacros = new Set<LocalId>();

  constructor(private readonly plan: FramePlan) {
    for (const instruction of plan.body.blocks.flatMap(({ statements, terminator }) => [...statements, terminator])) {
      if (instruction.kind !== 'assign' && instruction.kind !== 'checked-assign' && instruction.kind !== 'call')
        continue;
      if (instruction.span.file !== plan.body.span.file) {
        const handedOn =
          instruction.kind === 'call'
            ? instruction.args
            : 'operand' in instruction.value
              ? [instruction.value.operand]
              : [];
        for (const operand of handedOn) if (operand.kind === 'move') this.usedByMacros.add(operand.place.local);
      }
      const { local, projections } = instruction.kind === 'call' ? instruction.destination : instruction.place;
      if (projections.length > 0) continue;
      // A temporary that several branches write has no one origin.
      const isOnlyWrite = instruction.kind === 'assign' && !this.firstWrites.has(local);
      this.definitions.set(local, isOnlyWrite ? instruction.value : undefined);
      this.firstWrites.set(local, Math.min(instruction.span.start, this.firstWrites.get(local) ?? Infinity));
    }
    this.shown = plan.body.locals.map((local, id) => this.matters(local, id));
  }

  isShown(local: LocalId): boolean {
    return this.shown[local];
  }

  /** Whether no write to the local stands earlier in the text. */
  isFirstWrite(local: LocalId, span: Span): boolean {
    return this.plan.body.locals[local].role !== 'parameter' && this.firstWrites.get(local) === span.start;
  }

  /** The shown place that an operand takes its value from. */
  transfer(operand: Operand, position: number = 0): Transfer | undefined {
    let current = operand;
    for (let step = 0; step < LONGEST_CHAIN && current.kind !== 'constant'; step += 1) {
      const { place } = current;
      if (this.shown[place.local] || (isIndirect(place) && sizeOf(place.ty) >= LARGE_BYTES)) {
        // A temporary is spent by its use, even when its type is `Copy`.
        const isSpent = current.kind === 'move' && this.plan.body.locals[place.local].role === 'temporary';
        return { kind: isCopy(place.ty) && !isSpent ? 'copy' : 'move', place, position };
      }
      const definition = place.projections.length === 0 ? this.definitions.get(place.local) : undefined;
      if (definition?.kind !== 'use') return undefined;
      current = definition.operand;
    }
    return undefined;
  }

  /** The operands that hand over ownership or many bytes, largest first. */
  notableTransfers(operands: readonly Operand[]): readonly Transfer[] {
    const known = this.notable.get(operands);
    if (known) return known;
    const transfers = operands
      .flatMap((operand, position) => this.transfer(operand, position) ?? [])
      .filter(({ kind, place }) => (kind === 'move' && place.ty.kind !== 'ref') || sizeOf(place.ty) >= LARGE_BYTES)
      .sort((a, b) => sizeOf(b.place.ty) - sizeOf(a.place.ty));
    this.notable.set(operands, transfers);
    return transfers;
  }

  /** The shown place that a value borrows, through reborrows and coercions. */
  borrowed(value: Rvalue): Place | undefined {
    let current: Rvalue | undefined = value;
    for (let step = 0; step < LONGEST_CHAIN && current; step += 1) {
      let place: Place;
      if (current.kind === 'borrow' || current.kind === 'raw-borrow') {
        place = current.place;
        if (this.shown[place.local] || place.projections.length > 1) return place;
      } else if ((current.kind === 'use' || current.kind === 'cast') && current.operand.kind !== 'constant') {
        place = current.operand.place;
        if (this.shown[place.local]) return undefined;
      } else {
        return undefined;
      }
      current = this.definitions.get(place.local);
    }
    return undefined;
  }

  /** Whether a temporary is only a copy: of a `const`, or of a place that is being passed on. */
  originOf(local: LocalId): 'constant' | 'argument-copy' | undefined {
    const definition = this.definitions.get(local);
    if (definition?.kind !== 'use') return undefined;
    const { operand } = definition;
    if (operand.kind === 'constant') return operand.value.kind === 'item' ? 'constant' : undefined;
    const isPassed = ({ terminator }: Block): boolean =>
      terminator.kind === 'call' &&
      isUserCode(calleeOf(terminator)) &&
      terminator.args.some((argument) => argument.kind !== 'constant' && argument.place.local === local);
    const { locals, blocks } = this.plan.body;
    return locals[local].isPassThrough && blocks.some(isPassed) ? 'argument-copy' : undefined;
  }

  /** A variable's name, or the text of the expression that a temporary holds. */
  localLabel(id: LocalId): string {
    const local = this.plan.body.locals[id];
    if (local.role === 'return') return RESULT_LABEL;
    if (local.variable && !local.variable.isSynthetic) return local.variable.name;
    if (id === 1 && this.plan.body.closure) return 'captures';
    const isOwnText = local.span.file === this.plan.body.span.file;
    return spanText((isOwnText ? undefined : writtenSpan(local.span, local.inlined)) ?? local.span);
  }

  /** A place as source text, when it has one: `image.pixels`, `*boxed`, `grid[i]`. */
  placeLabel({ local, projections }: Place): string | undefined {
    const { locals } = this.plan.body;
    const { variable, span } = locals[local];
    // An overloaded `v[0]` or `*guard` is a temporary pointer whose text already names the place.
    const isOverloaded =
      !variable && span.file.isUser && projections[0]?.kind === 'deref' && /^\*|\]$/.test(spanText(span));
    if (!isOverloaded && (!variable || !this.shown[local])) return undefined;
    let label = this.localLabel(local);
    let ty = isOverloaded ? projections[0].ty : locals[local].ty;
    for (const projection of projections.slice(Number(isOverloaded))) {
      // Fields and indices look through references and boxes, but not through raw pointers.
      const base = label.startsWith('*') ? `(${label})` : label;
      const isLast = projection === projections.at(-1);
      if (projection.kind === 'deref') label = isLast || ty.kind === 'ptr' ? `*${label}` : label;
      else if (projection.kind === 'field') label = `${base}.${fieldName(ty, projection.variant, projection.index)}`;
      else if (projection.kind === 'element' && !projection.fromEnd) label = `${base}[${projection.offset}]`;
      else label = `${base}[${projection.kind === 'index' ? this.localLabel(projection.local) : '..'}]`;
      ty = projection.ty;
    }
    return label;
  }

  private matters(local: Local, id: LocalId): boolean {
    if (local.role === 'drop-flag') return false;
    const size = sizeOf(local.ty);
    const isForeign =
      local.span.file !== this.plan.body.span.file || (local.inlined && !isUserCode(local.inlined.callee));
    if (this.plan.homes[id].kind === 'elided') return false;
    if (local.variable && !local.variable.isSynthetic && !isForeign) return true;
    if (local.role === 'parameter') return size > 0;
    if (size >= LARGE_BYTES) return local.role === 'return' || this.plan.homes[id].kind === 'slot';
    if (
      local.isPassThrough ||
      size === 0 ||
      (isForeign && (local.inlined || local.variable || this.usedByMacros.has(id)))
    )
      return false;
    if (local.role === 'return') return !isCopy(local.ty);
    const definition = this.definitions.get(id);
    // An empty variant such as `None` owns nothing, whatever its type may.
    if (definition?.kind === 'aggregate' && definition.fields.length === 0) return false;
    return needsDrop(local.ty) && writtenSpan(local.span, local.inlined) !== undefined;
  }
}

export function fieldName(ty: Ty, variant: number, index: number): string {
  if (ty.kind === 'closure') return ty.closure.captures[index].variable.name;
  return ty.kind === 'adt' ? variantsOf(ty.definition)[variant].fields[index].name : String(index);
}

const outlines = new WeakMap<FramePlan, Outline>();

export function outlineOf(plan: FramePlan): Outline {
  const outline = outlines.get(plan) ?? new Outline(plan);
  outlines.set(plan, outline);
  return outline;
}
