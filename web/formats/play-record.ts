// How far a person has come in Play, as it is saved.

export interface PlayRecord {
  /** The level after the highest that was won. */
  level: number;
  /** Chooses each level's puzzle. It counts the puzzles that were revealed. */
  seed: number;
}

export const PLAY_KEY = "happy-coloring/play";
const VERSION = 1;
/** An address has room for nine digits. */
const LARGEST = 999_999_999;

export const recordToText = ({ level, seed }: PlayRecord): string =>
  JSON.stringify({ version: VERSION, level, seed });

const countFrom = (least: number, value: number): number =>
  Number.isInteger(value) && value >= least && value <= LARGEST ? value : least;

/** What is missing or damaged starts afresh. */
export function recordFromText(text: string | null): PlayRecord {
  try {
    const { level, seed } = JSON.parse(text ?? "");
    return { level: countFrom(1, level), seed: countFrom(0, seed) };
  } catch {
    return { level: 1, seed: 0 };
  }
}
