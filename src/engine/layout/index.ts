// The door of layout: sizes, alignments, field orders and niches, exactly as rustc computes them for x86-64.
export * from './layout';
export { reprOf } from './repr';
export { layoutOf, SIZE_BOUND } from './type-layout';
