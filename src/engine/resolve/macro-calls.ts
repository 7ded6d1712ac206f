// Finds the macro that a call names, and expands the call.
import { unit } from '../expand/build';
import type { CallSite } from '../expand/builtin-macros';
import { expandRules } from '../expand/transcribe';
import { LimitError } from '../source/diagnostic';
import type { Expression, MacroCall, Path } from '../syntax/ast';
import type { Cursor } from '../syntax/cursor';
import { syntaxError } from '../syntax/errors';
import { parseExpression } from '../syntax/parse-expressions';
import { parseAll } from '../syntax/parser';
import { textualMacro, walkPath } from './lookup';
import { definitionPath } from './modules';
import type { Macro, Scope } from './scope';
import { reportUnknownMacro } from './unknown-names';

export function findMacro(path: Path, scope: Scope): Macro | undefined {
  const { segments } = path;
  const textual = segments.length === 1 && !path.isGlobal ? textualMacro(segments[0].name, scope) : undefined;
  const { entity, length } = textual ? { entity: textual, length: 1 } : walkPath(path, 'macro', scope);
  return length === segments.length && (entity?.kind === 'macroRules' || entity?.kind === 'builtinMacro')
    ? entity
    : undefined;
}

/** The scope of what a call expands to. */
export function insideExpansion(call: MacroCall, scope: Scope): Scope {
  const { recursionLimit } = scope.crate;
  if (scope.macroDepth >= recursionLimit) throw new LimitError(`${recursionLimit} nested macro calls`, call.span);
  return { ...scope, macroDepth: scope.macroDepth + 1 };
}

/**
 * Expands a call by one step, and parses the result. A built-in macro gives an expression, which `fromExpression`
 * converts where one may stand. Returns nothing after reporting an error.
 */
export function expandCall<Node>(
  call: MacroCall,
  scope: Scope,
  parse: (cursor: Cursor) => Node,
  fromExpression?: (value: Expression) => Node,
): Node | undefined {
  const { reporter, budget, configuration, isUser } = scope.crate;
  const macro = findMacro(call.path, scope);
  if (!macro) {
    reportUnknownMacro(call.path, scope);
    return undefined;
  }
  return reporter.attempt(() => {
    if (macro.kind === 'macroRules')
      return parseAll(expandRules(macro, call, budget, !isUser), call.span, configuration.configure, parse);
    const value = macro.expand(call, callSite(insideExpansion(call, scope)));
    if (!fromExpression) throw syntaxError(`\`${macro.name}!\` gives a value, which cannot stand here`, call.span);
    return fromExpression(value);
  });
}

/** After an error the result is `()`, which no later phase will see. */
export function expandExpression(call: MacroCall, scope: Scope): Expression {
  return expandCall(call, scope, parseMacroExpression, (value) => value) ?? unit(call.span);
}

function parseMacroExpression(cursor: Cursor): Expression {
  const expression = parseExpression(cursor);
  cursor.eat(';');
  return expression;
}

function callSite(scope: Scope): CallSite {
  return {
    configuration: scope.crate.configuration,
    modulePath: () => definitionPath(scope.module),
    expandEagerly: (value) =>
      value.kind === 'macro'
        ? callSite(insideExpansion(value, scope)).expandEagerly(expandExpression(value, scope))
        : value,
  };
}
