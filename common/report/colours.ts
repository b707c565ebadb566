/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

export function colourOf(index: number): string {
  return COLOURS[index % COLOURS.length];
}
