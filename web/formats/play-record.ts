// The saved form of a player's progress in Play, the puzzle game.

export interface PlayRecord {
  /** The level after the highest that was won. */
  level: number;
  /**
   * The seed that selects each level's puzzle. It goes up by one whenever the player reveals an
   * answer.
   */
  seed: number;
}

export const PLAY_KEY = "happy-coloring/play";
const VERSION = 1;
/** The largest level or seed. A link such as "#play/7" allows nine digits. */
const LARGEST = 999_999_999;

export const recordToText = ({ level, seed }: PlayRecord): string =>
  JSON.stringify({ version: VERSION, level, seed });

const countFrom = (least: number, value: number): number =>
  Number.isInteger(value) && value >= least && value <= LARGEST ? value : least;

/** Parses a saved record. A missing or damaged field gets its initial value. */
export function recordFromText(text: string | null): PlayRecord {
  try {
    const { level, seed } = JSON.parse(text ?? "");
    return { level: countFrom(1, level), seed: countFrom(0, seed) };
  } catch {
    return { level: 1, seed: 0 };
  }
}
