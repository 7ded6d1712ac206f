// The variables and labels that are in scope while one body is resolved, with `macro_rules` hygiene.
import type { Expression, Identifier, Local } from '../syntax/ast';
import type { Mark } from '../syntax/tokens';
import type { Definition } from './definitions';
import type { ConstantPlace, Rib, Scope, TextualMacros } from './scope';

export interface Variable {
  readonly name: Identifier;
  readonly local: Local;
  /** Where it was declared. An item of a block inside that place hides it. */
  readonly rib: Rib;
  readonly macros: TextualMacros | undefined;
}

/** Something that `break` can leave, or a closure, which it cannot. */
export interface JumpTarget {
  readonly node: Expression;
  readonly label: Identifier | undefined;
}

export class BodyState {
  readonly jumpTargets: JumpTarget[] = [];
  /** Whether a `?` returns from the body itself, and not from a closure in it. */
  usesTry = false;
  /** How deeply nested the expression that is being resolved is. */
  depth: number;
  /** Every name that has been declared, with the declarations that are still in scope. */
  private readonly byName = new Map<string, Variable[]>();
  private readonly inScope: Variable[] = [];
  private readonly latest = new Map<string, Local>();

  constructor(
    readonly owner: Definition,
    /** The body that holds this one, which is then a constant or a nested item. */
    readonly outer: BodyState | undefined,
    /** Where it stands, when it is a constant. */
    readonly place?: ConstantPlace,
  ) {
    this.depth = outer?.depth ?? 0;
  }

  get isInClosure(): boolean {
    return this.jumpTargets.some(({ node }) => node.kind === 'closure');
  }

  declare(name: Identifier, local: Local, { rib, macros }: Scope): void {
    const variable = { name, local, rib, macros };
    const sameName = this.byName.get(name.name);
    if (sameName) sameName.push(variable);
    else this.byName.set(name.name, [variable]);
    this.inScope.push(variable);
    this.latest.set(name.name, local);
  }

  /** Pass the result to `leave` to end the scope of what is declared in between. */
  enter(): number {
    return this.inScope.length;
  }

  leave(count: number): void {
    for (const { name } of this.inScope.splice(count)) this.byName.get(name.name)?.pop();
  }

  /** A name that a macro wrote finds what that same expansion declared, or else what the macro's definition could see. */
  find(name: Identifier, scope: Scope): Variable | undefined {
    const candidates = this.byName.get(name.name);
    if (!candidates) return undefined;
    let through: Mark | undefined;
    for (let { mark } = name; ; mark = mark.parent) {
      const found = candidates.findLast(
        (variable) => variable.name.mark === mark && !(through && isDefined(through, variable.macros)),
      );
      if (found || !mark || !isDefined(mark, scope.macros)) return found;
      through = mark;
    }
  }

  /** The last variable of that name, even if its scope has ended. */
  lastDeclared(name: string): Local | undefined {
    return this.latest.get(name);
  }

  names(): string[] {
    return this.inScope.map(({ name }) => name.name);
  }
}

/** Whether the macro behind `mark` is among `macros`. It cannot see a variable that is declared after it. */
function isDefined(mark: Mark, macros: TextualMacros | undefined): boolean {
  for (let link = macros; link; link = link.parent) {
    if (link.macro === mark.macro) return true;
  }
  return false;
}
