// What the lints share. Only those that rustc denies by default are here, since only they stop a program.
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';

/** rustc gives the lint's name as the code of the error. */
export function lintError(name: string, message: string, span: Span, help?: string): Diagnostic {
  const silence = `\`#[allow(${name})]\` turns this check off.`;
  return { code: name, message, span, help: help ? `${help} ${silence}` : silence };
}

/** The one lint that rustc reports under an error code. */
export const VARIANT_NAME_CODE = 'E0170';
