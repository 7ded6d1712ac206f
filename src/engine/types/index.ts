// The door of type checking. There is no context to pass: a type knows its arena, and so its crate.
export { findPart, substitute, substitutePredicate } from './fold';
export {
  anonymousConstantInstance,
  closureInstance,
  destructorOf,
  devirtualize,
  dropGlueInstance,
  type Instance,
  type InstanceKind,
  instanceName,
  instanceSignature,
  resolveCallable,
  resolveInstance,
} from './instances';
export {
  adtTy,
  arrayTy,
  BOOL,
  CHAR,
  closureTy,
  constTy,
  F32,
  F64,
  functionItemTy,
  functionPointerTy,
  I32,
  ISIZE,
  integerTy,
  NEVER,
  pointerTy,
  referenceTy,
  STR,
  sliceTy,
  tupleTy,
  U8,
  U32,
  UNIT,
  USIZE,
} from './intern';
export { discriminantsOf, discriminantTy } from './items/discriminants';
export {
  type GenericParameter,
  type Generics,
  genericsOf,
  genericsSyntax,
  supertraitBounds,
  traitAncestry,
  traitOfBound,
} from './items/generics';
export { implementedTrait, typeOf } from './items/lowering';
export { associatedTypeBounds, ownPredicates, predicatesOf, superPredicates } from './items/predicates';
export { declaredFieldTypes, type Field, signatureOf, type Variant, variantsOf } from './items/signatures';
export {
  isBox,
  isLibraryAdt,
  knownGoal,
  knownTrait,
  knownTraitName,
  libraryTrait,
  pointeeOf,
  traitGoal,
} from './known';
export { qualifiedTypeName, traitName, typeName } from './names';
export {
  type CheckedCrate,
  type ConstantEvaluator,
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
  holds,
  instantiate,
  isCopy,
  isFreeze,
  isSized,
  isUninhabited,
  needsDrop,
  normalize,
  selectImpl,
  structTail,
  unsizedTails,
} from './queries';
export { headOf } from './traits/impls';
export * from './ty';
export type * from './typed-tree';
export { forEachChild, isPlace, subpatterns } from './walk';
