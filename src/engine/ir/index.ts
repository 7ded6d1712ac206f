// The door of the IR. It knows types and layouts, and nothing of stack frames or of the machine.
export { type Access, type AccessVisitor, visitAccesses } from './accesses';
export * from './body';
export { calleeOf, intrinsicName } from './callees';
export { retarget, reversePostorder, successors } from './edges';
export { branchTaken, COMPARISONS, evaluate, testedOperand } from './folding';
export { builtBody, genericBody, instanceBody } from './instances';
export { extendPlace, isIndirect, isWholeLocal, localPlace, operandTy, use } from './places';
export { printBody } from './print';
export { placeRewriter, rewriteStatement, rewriteTerminator } from './rewrite';
export { simplify } from './simplify';
export { isLarge, isLargeSize } from './sizes';
export { type Usage, usagesOf } from './usage';
