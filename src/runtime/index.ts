export * from "./budget.js";
export * from "./data.js";
export * from "./integers.js";
export * from "./list.js";
export type * from "./outcome.js";
export * from "./rationals.js";
export type * from "./shape.js";
export * from "./structural.js";
