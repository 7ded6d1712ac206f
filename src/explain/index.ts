// Words for steps and verdicts, and advice on what to write instead.
export { advise } from './advice';
export type { Advice, Verdict } from './model';
export { describeSlot } from './overflow';
export { resultOf } from './result';
export { describeStep } from './steps';
export { asSentence, verdictOf, verdictSentence } from './verdict';
