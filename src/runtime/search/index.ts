export { type DefinitionUnderTest, type Sampling, sampleDefinition } from "./definition.js";
export {
  type Domain,
  allIntegers,
  allNaturals,
  among,
  atLeast,
  atMost,
  between,
  congruentTo,
  exactly,
  gatherWithin,
  joinWithin,
  meet,
  narrow,
  unlisted,
  upUntil,
} from "./domain.js";
export { exists, forAll } from "./quantifiers.js";
export { recurrence } from "./recurrence.js";
export type { Hints } from "./sampling.js";
export {
  collectMembers,
  countMembers,
  findGreatest,
  infimum,
  isFiniteDomain,
  nthMember,
  supremum,
} from "./sets.js";
export { type SearchSettings, defaultBudget, defaultSeed } from "./settings.js";
export { dividing, onceAtLeast, rationalRoots, scaledAtMost, scaledEqual, whileAtMost } from "./solving.js";
export { type Finding, searchStatement } from "./statement.js";
export {
  type Goal,
  type Statement,
  auxiliary,
  computed,
  conclude,
  each,
  given,
  givenPart,
  suchThat,
} from "./steps.js";
export { type ShapeOf, valuesOf } from "./values.js";
