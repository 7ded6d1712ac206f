// Turns a closure's uses of outer variables into uses of the fields of its environment.
import type { Capture, Closure, Expression, Variable } from '../../types';
import type { Block, Body, Place, Projection } from '../body';
import { derefPlace, extendPlace, fieldPlace, localPlace } from '../places';
import { placeRewriter, rewriteStatement, rewriteTerminator } from '../rewrite';

const ENVIRONMENT_LOCAL = 1;

/**
 * The places of a body's variables. An outer variable gets a stand-in with a negative local, because a closure
 * may capture only parts of it: which field is meant shows only once a whole place has been put together.
 */
export class VariablePlaces extends Map<Variable, Place> {
  readonly outer: Variable[] = [];

  placeOf({ variable, ty }: Extract<Expression, { kind: 'variable' }>): Place {
    let place = this.get(variable);
    if (!place) {
      place = localPlace(-this.outer.push(variable), ty);
      this.set(variable, place);
    }
    return place;
  }
}

export function isOuterVariable(place: Place): boolean {
  return place.local < 0;
}

export function resolveCaptures(body: Body, closure: Closure, outer: readonly Variable[]): Body {
  if (outer.length === 0) return { ...body, closure };
  const parameter = localPlace(ENVIRONMENT_LOCAL, body.locals[ENVIRONMENT_LOCAL].ty);
  const environment = closure.kind === 'FnOnce' ? parameter : derefPlace(parameter);
  const resolve = (place: Place): Place | undefined => {
    if (!isOuterVariable(place)) return place;
    const variable = outer[-place.local - 1];
    const index = closure.captures.findIndex(
      (capture) => capture.variable === variable && covers(capture, place.projections),
    );
    if (index < 0) return undefined;
    const { mode, ty, path } = closure.captures[index];
    const field = fieldPlace(environment, 0, index, ty);
    return extendPlace(mode === 'value' ? field : derefPlace(field), place.projections.slice(path.length));
  };
  const rewriter = placeRewriter((place) => {
    const resolved = resolve(place);
    if (!resolved) throw new Error(`a closure uses \`${outer[-place.local - 1].name}\` without capturing it`);
    return resolved;
  });
  const blocks = body.blocks.map(
    ({ statements, terminator, isCleanup }): Block => ({
      // Naming a place without reading it, as `match pair { (a, _) => … }` does, captures nothing.
      statements: statements
        .filter((statement) => statement.kind !== 'inspect' || resolve(statement.place))
        .map((statement) => rewriteStatement(statement, rewriter)),
      terminator: rewriteTerminator(terminator, rewriter),
      isCleanup,
    }),
  );
  return { ...body, blocks, closure };
}

function covers({ path }: Capture, projections: readonly Projection[]): boolean {
  return path.every((step, index) => {
    const projection = projections.at(index);
    return step === 'deref' ? projection?.kind === 'deref' : projection?.kind === 'field' && projection.index === step;
  });
}
