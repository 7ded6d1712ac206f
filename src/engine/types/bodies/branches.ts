// Finds the one type of several values: the arms of a `match`, the elements of an array, the `break`s of a loop.
import { isUnknown, shallow } from '../fold';
import { ERROR, NEVER } from '../intern';
import type { Ty } from '../ty';
import type { Expression } from '../typed-tree';
import { coerce, functionPointerFor, reportMismatch, tryCoerce, valueSpan } from './coercion';
import type { BodyContext, Expectation } from './context';

interface Branch {
  value: Expression;
  /** Puts the converted value into the tree. */
  readonly store: (value: Expression) => void;
}

export class Branches {
  /** For checking each branch. Never an unknown, which the first would fix for the rest, or the target of a cast. */
  readonly expectation: Expectation;
  /** The type of the branches so far. */
  merged: Ty | undefined;
  private readonly branches: Branch[] = [];

  constructor(
    private readonly body: BodyContext,
    expected: Expectation,
  ) {
    const ty = expected && body.inference.settle(expected.ty);
    const isUseful = ty && (expected.isFirm ? !isUnknown(ty) : ty.kind === 'slice' || ty.kind === 'dyn');
    this.expectation = isUseful ? expected : undefined;
  }

  add(value: Expression, store: Branch['store']): void {
    const ty = this.body.inference.settle(value.ty);
    this.branches.push({ value: ty.kind === 'never' ? value : this.merge(value, ty), store });
  }

  /** Converts and stores every branch. `!` when none has a value. */
  finish(): Ty {
    const ty = this.merged ?? NEVER;
    for (const { value, store } of this.branches)
      store(shallow(value.ty).kind === 'never' ? coerce(this.body, value, ty) : value);
    return ty;
  }

  private merge(value: Expression, ty: Ty): Expression {
    const { body, merged } = this;
    if (!merged) {
      this.merged = this.expectation?.isFirm ? this.expectation.ty : ty;
      return this.expectation?.isFirm ? coerce(body, value, this.merged) : value;
    }
    const coerced = tryCoerce(body, value, merged);
    if (coerced) return coerced;
    const wider = functionPointerFor(body, ty, value.span) ?? ty;
    const widened = this.expectation?.isFirm ? undefined : this.widenTo(wider) && tryCoerce(body, value, wider);
    if (widened) return widened;
    const lastStatement =
      value.kind === 'block' && !value.tail && !this.expectation?.isFirm ? value.statements.at(-1) : undefined;
    reportMismatch(body, ty, merged, lastStatement?.span ?? valueSpan(value));
    if (!this.expectation?.isFirm) this.merged = ERROR;
    return value;
  }

  /** Converts the earlier branches to the type of a later one. */
  private widenTo(ty: Ty): boolean {
    for (const branch of this.branches) {
      if (shallow(branch.value.ty).kind === 'never') continue;
      const coerced = tryCoerce(this.body, branch.value, ty);
      if (!coerced) return false;
      branch.value = coerced;
    }
    this.merged = ty;
    return true;
  }
}
