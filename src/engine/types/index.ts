// The door of type checking. There is no context to pass: a type knows its arena, and so its crate.
export { findPart, substitute, substitutePredicate } from './fold';
export {
  anonymousConstantInstance,
  closureInstance,
  devirtualize,
  dropGlueInstance,
  type Instance,
  instanceName,
  instanceSignature,
  resolveCallable,
  resolveInstance,
} from './instances';
export {
  arrayTy,
  BOOL,
  closureTy,
  constTy,
  functionItemTy,
  pointerTy,
  referenceTy,
  STR,
  sliceTy,
  tupleTy,
  U8,
  UNIT,
  USIZE,
} from './intern';
export { discriminantsOf, discriminantTy } from './items/discriminants';
export {
  genericsOf,
  genericsSyntax,
  traitAncestry,
} from './items/generics';
export { implementedTrait, typeOf } from './items/lowering';
export { associatedTypeBounds, opaqueBounds, ownPredicates, predicatesOf, superPredicates } from './items/predicates';
export { declaredFieldTypes, signatureOf, variantsOf } from './items/signatures';
export {
  isBox,
  isLibraryAdt,
  knownGoal,
  knownTraitName,
  libraryTrait,
  pointeeOf,
  traitGoal,
} from './known';
export { qualifiedTypeName, traitName, typeName } from './names';
export {
  type CheckedCrate,
  checkCrate,
  constantValue,
  provideConstantEvaluator,
  typedBody,
} from './program';
export {
  arrayLength,
  attributeTys,
  callSignature,
  fieldTypes,
  hasDestructor,
  hasTrivialClone,
  holds,
  instantiate,
  isCopy,
  isFreeze,
  isSized,
  isUninhabited,
  needsDrop,
  selectImpl,
  structTail,
  unsizedTails,
} from './queries';
export { headOf } from './traits/impls';
export * from './ty';
export type * from './typed-tree';
export { forEachChild, isPlace, subpatterns } from './walk';
