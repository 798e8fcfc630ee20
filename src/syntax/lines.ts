/** Turns offsets into places. Lines count from 1, and columns count code points from 0, as Lean's do. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  place(offset: number): { line: number; column: number } {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const start = low === 0 && offset > 0 && this.text.startsWith("\ufeff") ? 1 : this.starts[low]!;
    return { line: low + 1, column: offset - start - (this.pairsBefore(offset) - this.pairsBefore(start)) };
  }

  private pairEnds: number[] | undefined;

  /** How many characters before `offset` take two UTF-16 units. A search, since a line can be very long. */
  private pairsBefore(offset: number): number {
    this.pairEnds ??= Array.from(
      this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g),
      (pair) => pair.index + 1,
    );
    let low = 0;
    let high = this.pairEnds.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pairEnds[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
