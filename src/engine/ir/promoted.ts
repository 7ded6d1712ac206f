// Promoted constants, whose bodies are made on first use: most are the text of a panic that never happens.
import type { Body, Constant } from './body';

export function promotedConstant(makeBody: () => Body): Constant {
  return new Promoted(makeBody);
}

class Promoted {
  readonly kind = 'promoted';
  private made: Body | undefined;

  constructor(private readonly makeBody: () => Body) {}

  get body(): Body {
    this.made ??= this.makeBody();
    return this.made;
  }
}
