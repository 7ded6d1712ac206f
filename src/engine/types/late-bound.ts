// Signatures can depend on bodies: an array length is an expression, and `impl Trait` hides what a body returns.
// Bodies depend on signatures in turn, so these services are handed in, which keeps the cycle out of the imports.
import type { Definition } from '../resolve/definitions';
import type { Expression } from '../syntax/ast';
import type { Instance } from './instances';
import type { Opaque, Ty } from './ty';
import type { TypedBody } from './typed-tree';

export interface BodyServices {
  /** The value of a constant expression in the text of `owner`, as a `const` type; after a mistake, the error type. */
  evaluate(owner: Definition, expression: Expression, ty: Ty): Ty;
  /** In terms of the owner's parameters. Absent while the owner's body is being checked. */
  hiddenType(opaque: Opaque): Ty | undefined;
  typedBody(definition: Definition): TypedBody;
  constantValue(instance: Instance): bigint;
}

let services: BodyServices | undefined;

export function provideBodyServices(provided: BodyServices): void {
  services = provided;
}

export function bodyServices(): BodyServices {
  if (!services) throw new Error('`provideConstantEvaluator` has not been called');
  return services;
}
