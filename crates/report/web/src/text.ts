// Text on a canvas, which does not wrap it or keep it inside.

export const INK = "#1c2430";
export const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

const ruler = document.createElement("canvas").getContext("2d");

/** That of the widest text. */
export function widthOf(texts: string[], font: string): number {
  if (!ruler) return 0;
  ruler.font = font;
  return texts.reduce((widest, text) => Math.max(widest, ruler.measureText(text).width), 0);
}

/** Breaks text into lines that fit a room: after a space or an underscore, or else wherever a line is full. */
export function wrap(text: string, font: string, room: number): string[] {
  const fits = (line: string) => widthOf([line.trimEnd()], font) <= room;
  const lines = [""];
  for (const piece of text.split(/(?<=[ _])/).flatMap((word) => (fits(word) ? word : [...word]))) {
    if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
}

/** The place nearest to `wanted` for the middle of something so long, within a room that starts at 0. */
export function inside(wanted: number, length: number, room: number): number {
  return Math.max(length / 2, Math.min(room - length / 2, wanted));
}
