// Replaces the generic parameters in places, operands and constants with one instance's arguments.
import { layoutOf } from '../layout';
import { fieldTypes, type GenericArguments, instantiate, type Ty } from '../types';
import type { Body, Constant, LocalId, Operand, Place } from './body';
import { promotedConstant } from './promoted';
import type { Rewriter } from './rewrite';

export class Substitution implements Rewriter {
  private readonly types = new Map<Ty, Ty>();

  constructor(
    private readonly args: GenericArguments,
    private readonly concreteBody: (generic: Body) => Body,
  ) {}

  ty(generic: Ty): Ty {
    if (generic.flags === 0) return generic;
    let concrete = this.types.get(generic);
    if (!concrete) {
      concrete = instantiate(generic, this.args);
      this.types.set(generic, concrete);
    }
    return concrete;
  }

  local(local: LocalId): LocalId {
    return local;
  }

  place(place: Place): Place {
    if (place.ty.flags === 0 && place.projections.every(({ ty }) => ty.flags === 0)) return place;
    const projections =
      place.projections.length === 0
        ? place.projections
        : place.projections.map((step) => ({ ...step, ty: this.ty(step.ty) }));
    return { local: place.local, projections, ty: this.ty(place.ty) };
  }

  operand(operand: Operand): Operand {
    const { span } = operand;
    if (operand.kind === 'constant')
      return { kind: 'constant', value: this.constant(operand.value), ty: this.ty(operand.ty), span };
    const place = this.place(operand.place);
    return place === operand.place ? operand : { kind: operand.kind, place, span };
  }

  private constant(constant: Constant): Constant {
    switch (constant.kind) {
      case 'item':
      case 'block':
        return { ...constant, args: constant.args.map((argument) => this.ty(argument)) };
      case 'parameter': {
        const argument = this.ty(constant.parameter);
        if (argument.kind !== 'const') throw new Error('a const parameter has no value');
        return { kind: 'integer', value: argument.value };
      }
      case 'offset-of':
        return { kind: 'integer', value: BigInt(offsetOf(this.ty(constant.container), constant.path)) };
      case 'promoted':
        return promotedConstant(() => this.concreteBody(constant.body));
      default:
        return constant;
    }
  }
}

function offsetOf(container: Ty, path: readonly number[]): number {
  let offset = 0;
  let ty = container;
  for (const index of path) {
    const { shape } = layoutOf(ty);
    if (shape.kind === 'struct') offset += shape.offsets[index];
    ty = fieldTypes(ty)[index];
  }
  return offset;
}
