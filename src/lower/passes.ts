import { captureValues } from "./capture-values.js";
import { checkLowered } from "./check-lowered.js";
import { collectionLoops } from "./collection-loops.js";
import { defaultLookups } from "./default-lookups.js";
import { divisorSums } from "./divisor-sums.js";
import { dropUnused } from "./drop-unused.js";
import { useFastVersions } from "./fast-versions.js";
import { guardGrowth } from "./guard-growth.js";
import { inPlaceArrays } from "./in-place-arrays.js";
import { kleeneConnectives } from "./kleene.js";
import { memberships } from "./memberships.js";
import { modularPowers } from "./modular-powers.js";
import type { Pass } from "./pass.js";
import { plainOperators } from "./plain-operators.js";
import { searchPasses } from "./quantifiers.js";
import { simplify } from "./simplify.js";
import { sinkLets } from "./sink-lets.js";
import { tailCalls } from "./tail-calls.js";

export const passes: readonly Pass[] = [
  // Bounds are read from the specifications, so fast versions come in afterwards.
  ...searchPasses,
  useFastVersions,
  simplify,

  // Idioms.
  defaultLookups,
  divisorSums,
  modularPowers,
  memberships,
  collectionLoops,
  simplify,
  plainOperators,

  // Order of evaluation.
  dropUnused,
  sinkLets,
  kleeneConnectives,

  // From here on variables and arrays change, and expressions may no longer be moved freely.
  tailCalls,
  dropUnused,
  inPlaceArrays,
  guardGrowth,
  captureValues,

  checkLowered,
];
