export * from "./combinatorics.js";
export * from "./digits.js";
export * from "./divisors.js";
export * from "./factors.js";
export { isPrime, jacobi } from "./primality.js";
export * from "./prime-counting.js";
export * from "./residues.js";
