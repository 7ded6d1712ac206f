// What stands for each local that is forwarded, or that an inlined call has tied to its caller's.
import type { AssignStatement, LocalId, Operand, Statement } from '../../ir';
import { visitAccesses } from '../../ir';
import { compileRvalue } from './assignments';
import type { Binding, BodyContext } from './context';
import type { Forwarding } from './forwarding';
import { compileOperand } from './operands';
import { compilePlace } from './places';

export class Bindings {
  private readonly bindings = new Map<LocalId, Binding | undefined>();

  /** `isSilent` tells whether a statement has no site. */
  constructor(
    private readonly context: BodyContext,
    readonly forwarding: Forwarding,
    private readonly isSilent: (statement: Statement) => boolean,
  ) {}

  bind(local: LocalId, binding: Binding): void {
    this.bindings.set(local, binding);
  }

  of(local: LocalId): Binding | undefined {
    if (!this.bindings.has(local)) {
      const definition = this.definitionOf(local);
      this.bindings.set(local, definition && this.compile(definition));
    }
    return this.bindings.get(local);
  }

  /** Whether a statement defines a local that nothing will look for in its storage. */
  replaces(statement: Statement): boolean {
    if (statement.kind !== 'assign' || this.definitionOf(statement.place.local) !== statement) return false;
    if (!this.context.isTracked || statement.value.kind !== 'borrow') return true;
    // The picture follows the references in tracked frames, so those that it can reach are stored as well.
    const { local } = statement.place;
    return this.context.body.locals[local].role === 'temporary' && this.forwarding.isOnlyPassed(local);
  }

  /** An argument of an inlined call, if the callee can read it in place of a copy. */
  ofArgument(operand: Operand): Binding | undefined {
    if (operand.kind === 'constant') {
      return operand.value.kind === 'integer'
        ? { value: compileOperand(this.context, operand), isStable: true }
        : undefined;
    }
    const { local, projections } = operand.place;
    const binding = this.of(local);
    const isOutOfReach = binding ? binding.isStable : !this.forwarding.isBorrowed(local);
    if (!isOutOfReach || projections.some(({ kind }) => kind !== 'field')) return undefined;
    const target = projections.length === 0 ? binding?.target : undefined;
    return { value: compileOperand(this.context, operand), target, isStable: true };
  }

  private definitionOf(local: LocalId): AssignStatement | undefined {
    const { stable, adjacent } = this.forwarding;
    const definition = stable.get(local) ?? adjacent.get(local);
    if (!definition || !this.context.isTracked) return definition;
    if (definition.value.kind === 'borrow' && stable.has(local)) return definition;
    return adjacent.has(local) && this.isUnseenNumber(definition) ? definition : undefined;
  }

  /** Whether it only works out a number for the next step, in a way that cannot fail. */
  private isUnseenNumber(definition: AssignStatement): boolean {
    const { role, scoped, ty } = this.context.body.locals[definition.place.local];
    let readsMemory = false;
    visitAccesses(definition, ({ projections }) => {
      readsMemory ||= projections.length > 0;
    });
    const isNumber = ty.kind === 'int' || ty.kind === 'float' || ty.kind === 'bool' || ty.kind === 'char';
    return role === 'temporary' && !scoped && isNumber && !readsMemory && this.isSilent(definition);
  }

  private compile({ place, value: rvalue }: AssignStatement): Binding | undefined {
    if (rvalue.kind === 'repeat') return undefined;
    const value = compileRvalue(this.context, rvalue, place.ty);
    if (!this.forwarding.stable.has(place.local)) return { value, isStable: false };
    if (rvalue.kind === 'borrow') {
      return { value, target: { ...compilePlace(this.context, rvalue.place), checkedAs: undefined }, isStable: true };
    }
    const copied = rvalue.kind === 'use' && rvalue.operand.kind !== 'constant' ? rvalue.operand.place : undefined;
    const source = copied?.projections.length === 0 ? this.of(copied.local) : undefined;
    return { value, target: source?.target, isStable: true };
  }
}
