// Resolves patterns: tells variables from constants, and declares the variables.
import type { Expression, Identifier, Local, Pattern, PatternOf } from '../syntax/ast';
import { parsePattern } from '../syntax/parse-patterns';
import { makePath, plainSegment } from '../syntax/parse-types';
import type { BodyState } from './body-state';
import { walkPath } from './lookup';
import { expandCall, insideExpansion } from './macro-calls';
import { describeTarget, fitsRole } from './path-roles';
import { targetOf } from './paths';
import type { Scope } from './scope';
import { resolvePath } from './types';

interface Bound {
  readonly name: Identifier;
  readonly local: Local;
  readonly byReference: PatternOf<'binding'>['byReference'];
}

/** Resolves the patterns of one `let`, match arm or parameter list, among which a name may be bound only once. */
export class PatternResolver {
  private readonly bound: Bound[] = [];
  /** The variables of earlier alternatives of the or-patterns that are being resolved. */
  private readonly shared: Bound[] = [];

  constructor(private readonly isParameterList = false) {}

  declareIn(body: BodyState, scope: Scope): void {
    for (const { name, local } of this.bound) body.declare(name, local, scope);
  }

  resolve(pattern: Pattern, scope: Scope): Pattern {
    switch (pattern.kind) {
      case 'wildcard':
      case 'rest':
        return pattern;
      case 'binding':
        return this.resolveBinding(pattern, scope);
      case 'literal':
        return pattern;
      case 'range':
        pattern.start &&= scope.crate.resolver.constant(pattern.start, scope);
        pattern.end &&= scope.crate.resolver.constant(pattern.end, scope);
        return pattern;
      case 'path':
        resolvePath(pattern.path, 'unitPattern', scope);
        return pattern;
      case 'tupleStruct':
      case 'tuple':
      case 'slice':
        if (pattern.kind === 'tupleStruct') resolvePath(pattern.path, 'tuplePattern', scope);
        pattern.elements.forEach((element, index) => {
          pattern.elements[index] = this.resolve(element, scope);
        });
        return pattern;
      case 'struct':
        resolvePath(pattern.path, 'struct', scope);
        for (const field of pattern.fields) field.pattern = this.resolve(field.pattern, scope);
        return pattern;
      case 'reference':
        pattern.target = this.resolve(pattern.target, scope);
        return pattern;
      case 'or':
        return this.resolveAlternatives(pattern, scope);
      case 'macro': {
        const expanded = expandCall(pattern, scope, parsePattern, literalPattern);
        return this.resolve(expanded ?? { kind: 'wildcard', span: pattern.span }, insideExpansion(pattern, scope));
      }
    }
  }

  private resolveBinding(pattern: PatternOf<'binding'>, scope: Scope): Pattern {
    const { name, span } = pattern;
    const { reporter } = scope.crate;
    const item = targetOf(walkPath({ isGlobal: false, segments: [name] }, 'value', scope).entity);
    const isShadowable = !item || (item.kind === 'definition' && item.definition.kind === 'function');
    if (!isShadowable) {
      const isBare = !pattern.byReference && !pattern.local.isMutable && !pattern.subpattern;
      if (isBare && fitsRole(item, 'unitPattern')) {
        return {
          kind: 'path',
          span,
          path: { ...makePath(span, [plainSegment(name)]), resolution: { target: item, length: 1 } },
        };
      }
      reporter.error(
        'E0530',
        `a variable cannot be called \`${name.name}\`, which is ${describeTarget(item)}`,
        name.span,
      );
    }
    if (findBound(this.bound, name)) {
      const [code, place] = this.isParameterList ? ['E0415', 'parameter list'] : ['E0416', 'pattern'];
      reporter.error(code, `\`${name.name}\` is bound twice in this ${place}`, name.span);
    }
    const { byReference } = pattern;
    const earlier = findBound(this.shared, name);
    if (earlier && (earlier.byReference !== byReference || earlier.local.isMutable !== pattern.local.isMutable)) {
      reporter.error('E0409', `\`${name.name}\` must be bound in the same way in every alternative`, name.span);
    }
    pattern.local = earlier?.local ?? pattern.local;
    this.bound.push({ name, local: pattern.local, byReference });
    pattern.subpattern &&= this.resolve(pattern.subpattern, scope);
    return pattern;
  }

  private resolveAlternatives(pattern: PatternOf<'or'>, scope: Scope): Pattern {
    const { alternatives } = pattern;
    const boundBefore = this.bound.length;
    const sharedBefore = this.shared.length;
    const boundByEach = alternatives.map((alternative, index) => {
      alternatives[index] = this.resolve(alternative, scope);
      const own = this.bound.splice(boundBefore);
      this.shared.push(...own.filter(({ name }) => !findBound(this.shared.slice(sharedBefore), name)));
      return own;
    });
    for (const variable of this.shared.splice(sharedBefore)) {
      this.bound.push(variable);
      const lacking = alternatives.find((_, index) => !findBound(boundByEach[index], variable.name));
      if (lacking)
        scope.crate.reporter.error(
          'E0408',
          `\`${variable.name.name}\` is not bound in every alternative`,
          lacking.span,
        );
    }
    return pattern;
  }
}

function findBound(variables: readonly Bound[], { name, mark }: Identifier): Bound | undefined {
  return variables.find((variable) => variable.name.name === name && variable.name.mark === mark);
}

function literalPattern(value: Expression): Pattern {
  return { kind: 'literal', span: value.span, value };
}
