// Reports calls that are well typed and still not allowed: E0040, E0161, E0512, and E0015 in constants.
import { layoutOf } from '../layout';
import { type Definition, definitionPath } from '../resolve';
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import {
  type Expression,
  type FunctionItemTy,
  fieldTypes,
  HAS_PARAMETER,
  knownTraitName,
  type Ty,
  type TypedBody,
  typeName,
  typeOf,
  variantsOf,
} from '../types';
import { calledFunction, descendants, expressionsOf, isWrittenByUser } from './walk';

export function checkCalls(body: TypedBody): Diagnostic[] {
  const errors = expressionsOf(body).flatMap((expression): Diagnostic[] => {
    const callee = calledFunction(expression);
    if (!callee || callee.definition.isUser || expression.kind !== 'call' || !isWrittenByUser(expression)) return [];
    const { name, parent } = callee.definition;
    if (name === 'transmute') return checkTransmute(callee, body.owner, expression.nameSpan);
    if (name !== 'drop' || !parent || knownTraitName(parent) !== 'Drop') return [];
    const message = 'a destructor cannot be called by hand, since it would run again at the end of the scope';
    return [
      {
        code: 'E0040',
        message,
        span: expression.nameSpan,
        help: 'Write `drop(value)`, which takes the value away and drops it once.',
      },
    ];
  });
  const { owner } = body;
  const blocks = expressionsOf(body).flatMap((block) => (block.kind === 'const-block' ? [block.constant.body()] : []));
  const constants = owner.kind !== 'function' || owner.item.isConst ? [body, ...blocks] : blocks;
  return [
    ...errors,
    ...expressionsOf(body).flatMap(checkReceiverIsSized),
    ...constants.flatMap((constant) => findRunTimeCall(constant) ?? []),
  ];
}

function checkReceiverIsSized(expression: Expression): Diagnostic[] {
  const receiver = expression.kind === 'call' && expression.origin === 'method' ? expression.args[0] : undefined;
  if (receiver?.ty.kind !== 'dyn') return [];
  const message = `this method takes \`self\` by value, and a \`${typeName(receiver.ty)}\` has no fixed size to move`;
  return [
    { code: 'E0161', message, span: receiver.span, help: 'Declare the method with `self: Box<Self>` or `&self`.' },
  ];
}

/** The error for the first call that a body evaluated at compile time may not make. */
export function findRunTimeCall({ value }: TypedBody): Diagnostic | undefined {
  return descendants(value, ({ kind }) => kind !== 'closure')
    .flatMap(checkConstantCall)
    .at(0);
}

function checkTransmute({ args: [source, target] }: FunctionItemTy, owner: Definition, span: Span): Diagnostic[] {
  if (source === target) return [];
  const [from, to] = [source, target].map((ty) => `\`${typeName(ty)}\``);
  if (hasGenericSize(source, owner) || hasGenericSize(target, owner)) {
    return [
      {
        code: 'E0512',
        message: `\`transmute\` needs equal sizes, and those of ${from} and ${to} depend on a generic parameter`,
        span,
        help: 'Cast a pointer to the value and `read` it, or use `transmute_copy`.',
      },
    ];
  }
  if (source.flags !== 0 || target.flags !== 0 || layoutOf(source).size === layoutOf(target).size) return [];
  const message = `\`transmute\` needs equal sizes, but ${from} takes ${layoutOf(source).size} bytes and ${to} takes ${layoutOf(target).size}`;
  return [{ code: 'E0512', message, span }];
}

function hasGenericSize(ty: Ty, owner: Definition): boolean {
  if (!(ty.flags & HAS_PARAMETER)) return false;
  if (ty.kind !== 'adt')
    return (
      ty.kind === 'param' || (/^(array|tuple)$/.test(ty.kind) && ty.args.some((part) => hasGenericSize(part, owner)))
    );
  return variantsOf(ty.definition).some(({ index }) =>
    fieldTypes(ty, index, owner).some((field) => hasGenericSize(field, owner)),
  );
}

const RUN_TIME_MACROS = new Set([
  'vec',
  'format',
  'print',
  'println',
  'eprint',
  'eprintln',
  'dbg',
  'assert_eq',
  'assert_ne',
]);

/** Our library does not mark every `const fn`, so only the functions named here are known not to be one. */
const ALLOCATING_FUNCTIONS =
  /^(Box|Rc|Arc|HashMap|HashSet)::(new|pin|new_uninit|new_zeroed|new_uninit_slice)$|::(with_capacity|push|push_str|to_vec)$/;
const OTHER_RUN_TIME_FUNCTIONS = /::(parse|sqrt|powf|powi|sin|cos|exp|ln|now)$/;

function checkConstantCall(expression: Expression): Diagnostic[] {
  const callee = calledFunction(expression)?.definition;
  if (expression.kind !== 'call') return [];
  const { span } = expression;
  const error = (what: string, help?: string): Diagnostic[] => [
    {
      code: 'E0015',
      message: `${what} cannot run at compile time`,
      span,
      help,
    },
  ];
  if (!isWrittenByUser(expression)) {
    const macro = userMacroOf(span);
    const isEmptyVector = macro === 'vec' && callee?.name === 'new';
    return macro && RUN_TIME_MACROS.has(macro) && !isEmptyVector ? error(`\`${macro}!\``) : [];
  }
  if (!callee) return error('a call through a function pointer');
  if (callee.kind !== 'function' || callee.item.isConst) return [];
  if (expression.origin === 'for') return error('a `for` loop', 'Use `while` instead.');
  if (callee.parent?.kind === 'trait') return error(`the trait method \`${callee.parent.name}::${callee.name}\``);
  if (callee.isUser) return error(`\`${callee.name}\``, 'Declare it as a `const fn`.');
  const name = qualifiedName(callee);
  if (OTHER_RUN_TIME_FUNCTIONS.test(name))
    return error(`\`${callee.name}\``, 'A `LazyLock` builds its value on first use.');
  return ALLOCATING_FUNCTIONS.test(name)
    ? error(`\`${name}\``, 'The heap does not exist yet. A `LazyLock` builds its value on first use.')
    : [];
}

/** The library macro that the user called. */
function userMacroOf({ expansion }: Span): string | undefined {
  if (!expansion) return undefined;
  return expansion.callSite.file.isUser ? expansion.macroName : userMacroOf(expansion.callSite);
}

function qualifiedName(callee: Definition): string {
  const owner = callee.parent?.kind === 'impl' ? typeOf(callee.parent) : undefined;
  return owner?.kind === 'adt' ? `${owner.definition.name}::${callee.name}` : definitionPath(callee);
}
