import type { CodePatch } from "./wasm.js";

/** `i32.const 0`, and then `nop`s. */
const falseInEightBytes = "4100010101010101";

const importLoop =
  "l___private_Init_Data_Array_Basic_0__Array_forIn_x27Unsafe_loop___at___00__private_Lean_Environment_0__Lean_importModulesCore_go_spec__0___redArg";

/** Changes to how Lean's front end loads and saves modules. None touches the kernel or the elaborator. */
export const patches: readonly CodePatch[] = [
  // On Emscripten the build makes every file a `module`. Without that case the header decides, as it should.
  {
    symbol: "l_Lean_Elab_processHeaderCore",
    before: "41f494ca002d0000", // System.Platform.isEmscripten
    after: falseInEightBytes,
  },
  // On Emscripten it also drops the imports' compiled code, which breaks imported notation and the compiler.
  {
    symbol: "l_Lean_finalizeImport",
    before: "41ec94c2002d0000", // System.Platform.isEmscripten
    after: falseInEightBytes,
  },
  // Nor does it read the `.ir` files of a project's modules. The case that loads every import's data stays.
  {
    symbol: importLoop,
    before: "41ec94c2002d0000211c02402006220e450d00201c", // isEmscripten is saved, and tested for the data
    after: `${falseInEightBytes}211c02402006220e450d004101`,
  },
  // The library has no `.ir` files. Its `.olean` files name its compiled code, which is in the binary.
  {
    symbol: "l___private_Lean_Environment_0__Lean_ImportedModule_interpData_x3f",
    before: "20010d0020002802082d000c0d00", // use the `.olean` if level = .exported ∧ irPhases = .runtime
    after: "20002802104101470d0001010101", // use the `.olean` if irData? = none
  },
  // The `.olean` is written after errors too, which are printed as before. Its environment is the one that an
  // editor works in: a failed proof is `sorryAx`.
  {
    symbol: "l_Lean_Language_SnapshotTree_runAndReport",
    before: "4103410120021b", // return hasErrors
    after: "4101410120021b", // return false
  },
];
