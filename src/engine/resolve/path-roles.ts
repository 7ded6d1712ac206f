// The places in which a path can stand, what each accepts, and the error for anything else.
import type { Path } from '../syntax/ast';
import type { Definition, PathTarget } from './definitions';
import type { Namespace, Scope } from './scope';

export type PathRole = 'type' | 'trait' | 'struct' | 'value' | 'callee' | 'unitPattern' | 'tuplePattern';

interface RoleRules {
  readonly wanted: string;
  readonly unknownCode: string;
  readonly wrongKindCode: string;
}

export const ROLES: Readonly<Record<PathRole, RoleRules>> = {
  type: { wanted: 'type', unknownCode: 'E0425', wrongKindCode: 'E0573' },
  trait: { wanted: 'trait', unknownCode: 'E0405', wrongKindCode: 'E0404' },
  struct: { wanted: 'struct', unknownCode: 'E0422', wrongKindCode: 'E0574' },
  value: { wanted: 'value', unknownCode: 'E0425', wrongKindCode: 'E0423' },
  callee: { wanted: 'function', unknownCode: 'E0425', wrongKindCode: 'E0423' },
  unitPattern: { wanted: 'constant or unit variant', unknownCode: 'E0531', wrongKindCode: 'E0532' },
  tuplePattern: { wanted: 'tuple struct or tuple variant', unknownCode: 'E0531', wrongKindCode: 'E0532' },
};

export function namespaceOf(role: PathRole): Namespace {
  return role === 'type' || role === 'trait' || role === 'struct' ? 'type' : 'value';
}

export function fitsRole(target: PathTarget, role: PathRole): boolean {
  switch (target.kind) {
    case 'definition':
      return definitionFits(target.definition, role);
    case 'local':
      return role === 'value' || role === 'callee';
    case 'primitive':
      return role === 'type';
    case 'genericParameter':
      return target.parameter.kind === 'type' ? role === 'type' : role === 'value' || role === 'callee';
    default:
      return role !== 'trait';
  }
}

function definitionFits(definition: Definition, role: PathRole): boolean {
  const { kind } = definition;
  const shape = kind === 'struct' || kind === 'variant' ? definition.shape : undefined;
  switch (role) {
    case 'type':
      return kind === 'struct' || kind === 'union' || kind === 'enum' || kind === 'typeAlias';
    case 'trait':
      return kind === 'trait';
    case 'struct':
      return kind === 'struct' || kind === 'union' || kind === 'variant' || kind === 'typeAlias';
    case 'unitPattern':
      return kind === 'const' || shape === 'unit';
    case 'tuplePattern':
      return shape === 'tuple';
    default:
      return kind === 'function' || kind === 'const' || kind === 'static' || shape === 'tuple' || shape === 'unit';
  }
}

export function pathText({ segments }: { readonly segments: readonly { readonly name: string }[] }): string {
  return segments.map(({ name }) => name).join('::');
}

export function describeTarget(target: PathTarget): string {
  if (target.kind === 'local') return 'a variable';
  if (target.kind === 'genericParameter') return 'a generic parameter';
  if (target.kind !== 'definition') return 'a type';
  const { definition } = target;
  switch (definition.kind) {
    case 'struct':
    case 'variant':
      return definition.shape === 'named'
        ? `a ${definition.kind} with named fields`
        : `a ${definition.shape} ${definition.kind}`;
    case 'enum':
      return 'an enum';
    case 'const':
      return 'a constant';
    case 'typeAlias':
      return 'a type alias';
    default:
      return `a ${definition.kind}`;
  }
}

export function reportWrongKind(path: Path, target: PathTarget, role: PathRole, { crate: { reporter } }: Scope): void {
  const definition = target.kind === 'definition' ? target.definition : undefined;
  const { span } = path;
  const message = `\`${pathText(path)}\` is ${describeTarget(target)}, but a ${ROLES[role].wanted} is needed here`;
  if (definition?.kind === 'trait' && role === 'type') {
    const edits = [{ span: { ...span, end: span.start }, text: 'dyn ' }];
    const help = 'Write `dyn` before it for a trait object, or `impl` for some one type that has the trait.';
    reporter.report('later', { code: 'E0782', message, span, help, fix: { title: 'Add `dyn`', edits } });
  } else if (definition?.kind === 'variant' && definition.shape === 'named' && namespaceOf(role) === 'value') {
    const code = role === 'tuplePattern' ? 'E0164' : 'E0533';
    reporter.report('later', { code, message, span, help: `Write \`${pathText(path)} { … }\` with its fields.` });
  } else {
    reporter.report('unknown name', {
      code: ROLES[role].wrongKindCode,
      message,
      span,
      help: role === 'trait' ? undefined : usageHelp(definition, path),
    });
  }
}

function usageHelp(definition: Definition | undefined, path: Path): string | undefined {
  if (definition?.kind !== 'struct' && definition?.kind !== 'variant') return undefined;
  if (!definition.isUser && definition.kind === 'struct')
    return `Its functions are reached with \`::\`, as in \`${definition.name}::new()\`.`;
  return `Write \`${pathText(path)}${{ named: ' { … }', tuple: '(…)', unit: '' }[definition.shape]}\`.`;
}
