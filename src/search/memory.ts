import { getHeapStatistics } from "node:v8";

/** For `watchMemory`. It leaves room for garbage, and for an array that doubles. */
export function memoryIsShort(): boolean {
  const heap = getHeapStatistics();
  return heap.used_heap_size > Math.min(heap.heap_size_limit * 0.6, 1.5 * 2 ** 30);
}
