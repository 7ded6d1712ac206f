// Makes types equal by binding inference variables, and undoes that on request.
import { shallow } from '../fold';
import { MAX_TYPE_WEIGHT, typeWeightLimit } from '../intern';
import { type GenericArguments, HAS_ERROR, HAS_VARIABLE, type Ty, type VariableTy } from '../ty';

export class Unifier {
  /** Every variable that is bound, oldest first. */
  readonly trail: VariableTy[] = [];
  private readonly notes = new Map<string, Ty>();
  private readonly noteKeys: string[] = [];

  /** Leaves nothing bound when it fails. */
  unify(left: Ty, right: Ty): boolean {
    const mark = this.trail.length;
    if (this.equate(left, right)) return true;
    this.rollBack(mark);
    return false;
  }

  /** Leaves nothing bound when it fails. */
  unifyAll(left: GenericArguments, right: GenericArguments): boolean {
    const mark = this.trail.length;
    if (this.equateAll(left, right)) return true;
    this.rollBack(mark);
    return false;
  }

  /** Runs `action` and undoes its bindings and notes. */
  probe<Result>(action: () => Result): Result {
    const mark = this.trail.length;
    const { noteCount } = this;
    const result = action();
    this.rollBack(mark);
    this.forgetNotes(noteCount);
    return result;
  }

  /** Runs `action`, and undoes its bindings and notes if it gives nothing. */
  attempt<Result>(action: () => Result | undefined): Result | undefined {
    const mark = this.trail.length;
    const { noteCount } = this;
    const result = action();
    if (result !== undefined) return result;
    this.rollBack(mark);
    this.forgetNotes(noteCount);
    return undefined;
  }

  /** Keeps a result for as long as the bindings that it may rest on. */
  note(key: string, value: Ty): void {
    this.notes.set(key, value);
    this.noteKeys.push(key);
  }

  recall(key: string): Ty | undefined {
    return this.notes.get(key);
  }

  get noteCount(): number {
    return this.noteKeys.length;
  }

  forgetNotes(keptCount: number): void {
    if (this.noteKeys.length > keptCount) for (const key of this.noteKeys.splice(keptCount)) this.notes.delete(key);
  }

  private rollBack(mark: number): void {
    for (let index = this.trail.length - 1; index >= mark; index--) this.trail[index].value = undefined;
    this.trail.length = mark;
  }

  private equateAll(left: GenericArguments, right: GenericArguments): boolean {
    for (let index = 0; index < left.length; index++) if (!this.equate(left[index], right[index])) return false;
    return true;
  }

  private equate(leftTy: Ty, rightTy: Ty): boolean {
    const left = shallow(leftTy);
    const right = shallow(rightTy);
    if (left === right) return true;
    if (!((left.flags | right.flags) & (HAS_VARIABLE | HAS_ERROR))) return false;
    if (left.kind === 'variable' && right.kind === 'variable') return this.join(left, right);
    if (left.kind === 'variable') return this.bind(left, right);
    if (right.kind === 'variable') return this.bind(right, left);
    if (left.kind === 'error' || right.kind === 'error')
      return this.spreadError(left.kind === 'error' ? [right, left] : [left, right]);
    return left.tag === right.tag && this.equateAll(left.args, right.args);
  }

  /** What a mistake has kept unknown must not be reported as a second mistake. */
  private spreadError([ty, error]: readonly [Ty, Ty]): boolean {
    return ty.args.every((argument) => this.equate(argument, error));
  }

  /** The younger points to the older, which keeps chains short. */
  private join(left: VariableTy, right: VariableTy): boolean {
    if (left.family === right.family) return left.id > right.id ? this.set(left, right) : this.set(right, left);
    if (left.family === 'any') return this.set(left, right);
    return right.family === 'any' && this.set(right, left);
  }

  private bind(variable: VariableTy, ty: Ty): boolean {
    const fits = variable.family === 'any' ? !occurs(variable, ty) : ty.kind === variable.family || ty.kind === 'error';
    return fits && this.set(variable, ty);
  }

  private set(variable: VariableTy, ty: Ty): boolean {
    variable.value = ty;
    this.trail.push(variable);
    return true;
  }
}

/** Variables hide how large a type has grown, so this also stops one that doubles from line to line. */
function occurs(variable: VariableTy, ty: Ty): boolean {
  if (!(ty.flags & HAS_VARIABLE)) return false;
  const pending = [ty];
  let weight = 0;
  for (let part = pending.pop(); part; part = pending.pop()) {
    const outer = shallow(part);
    if (outer === variable) return true;
    if (++weight > MAX_TYPE_WEIGHT) throw typeWeightLimit();
    if (outer.flags & HAS_VARIABLE) pending.push(...outer.args);
  }
  return false;
}

/** A quick test, with no binding, of whether `actual` could be an instance of the generic type `declared`. */
export function mayInstantiate(declared: Ty, actualTy: Ty): boolean {
  if (declared.kind === 'param' || declared.kind === 'projection' || declared.kind === 'error') return true;
  const actual = shallow(actualTy);
  if (actual.kind === 'variable') return actual.family === 'any' || actual.family === declared.kind;
  if (actual.kind === 'error') return true;
  return declared.tag === actual.tag && mayInstantiateAll(declared.args, actual.args);
}

export function mayInstantiateAll(declared: GenericArguments, actual: GenericArguments): boolean {
  for (let index = 0; index < declared.length; index++)
    if (!mayInstantiate(declared[index], actual[index])) return false;
  return true;
}
