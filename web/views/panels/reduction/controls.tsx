// The Reduction view's controls, which set a value for each variable and a color for each clause.

import { colorOfLiteral, type Game, opposite, ownerOf, type Play } from "../../../lesson/play.js";
import { chipOf } from "../../../telling/chip.js";
import { Button, Group, Menu, type Parent } from "../../widgets/controls.js";

export interface Playing {
  game: Game;
  play: Play;
  cheats: boolean;
  /** Applies a new coloring, and selects `vertex`, the clique vertex that was changed. */
  move(play: Play, vertex: string): void;
}

export const literalChip = ({ literal, swatch }: Game, color: string) =>
  chipOf(literal(color), swatch(color).strong);

interface Choosing {
  game: Game;
  subject: string;
  own: readonly string[];
  chosen: string;
  choose(color: string): void;
}

/** A menu of the "foreign" colors: those that are not among the vertex's own literals. */
function ForeignMenu({ game, subject, own, chosen, choose }: Choosing) {
  const foreign = game.colors.filter((color) => !own.includes(color));
  if (foreign.length === 0) return null;
  return (
    <Menu
      label={`A foreign color for ${subject}`}
      value={foreign.includes(chosen) ? chosen : ""}
      options={[["", "foreign…"], ...foreign.map((color) => [color, game.literal(color)] as const)]}
      onChoose={(color) => choose(color || (own[0] ?? chosen))}
    />
  );
}

function Row({
  captions = [],
  children,
  ...choosing
}: Choosing & Parent & { captions?: string[] }) {
  const { game, subject, own, chosen, choose } = choosing;
  return (
    <Group class="move" label={subject}>
      <strong class="subject">{subject}</strong>
      {own.map((color, at) => (
        <Button aria-pressed={color === chosen} onClick={() => choose(color)}>
          {captions[at]}
          {literalChip(game, color)}
        </Button>
      ))}
      {children}
    </Group>
  );
}

function VariableRow({ game, play, cheats, move, at }: Playing & { at: number }) {
  const { color = "", dissenters = 0 } = play.variables[at] ?? {};
  const set = (change: Partial<Play["variables"][number]>): void =>
    move(
      { ...play, variables: play.variables.with(at, { color, dissenters, ...change }) },
      `x${at + 1}.1`,
    );
  const choosing: Choosing = {
    game,
    subject: game.literal(`x${at + 1}`),
    own: [`x${at + 1}`, `¬x${at + 1}`],
    chosen: color,
    choose: (each) => set({ color: each }),
  };
  const dissent = (count: number): void =>
    set({ dissenters: Math.max(0, Math.min(Math.round(count), play.copies - 1)) });
  return (
    <Row {...choosing} captions={["true: ", "false: "]}>
      {cheats && <ForeignMenu {...choosing} />}
      {cheats && play.copies > 1 && (
        <label>
          but{" "}
          <input
            type="number"
            min={0}
            max={play.copies - 1}
            value={dissenters}
            onChange={(event) => dissent(Number(event.currentTarget.value))}
          />{" "}
          copies {game.literal(opposite(color))}
        </label>
      )}
    </Row>
  );
}

function ClauseRow({ game, play, cheats, move, at }: Playing & { at: number }) {
  const { vertex = "", literals = [] } = game.reduction.clauses[at] ?? {};
  const choosing: Choosing = {
    game,
    subject: vertex,
    own: literals.map(colorOfLiteral),
    chosen: play.clauses[at] ?? "",
    choose: (color) => move({ ...play, clauses: play.clauses.with(at, color) }, vertex),
  };
  return (
    <Row {...choosing}>{(cheats || literals.length === 0) && <ForeignMenu {...choosing} />}</Row>
  );
}

/**
 * The coloring after a tap on `vertex`: a variable flips its value, and a clause
 * takes its next color.
 */
export function afterTap(game: Game, play: Play, vertex: string, cheats: boolean): Play {
  const { isClause, index } = ownerOf(vertex);
  if (!isClause) {
    const color = opposite(play.variables[index]?.color ?? "");
    return { ...play, variables: play.variables.with(index, { color, dissenters: 0 }) };
  }
  const own = game.reduction.clauses[index]?.literals.map(colorOfLiteral) ?? [];
  const colors = [...new Set([...own, ...(cheats || own.length === 0 ? game.colors : [])])];
  const next = colors[(colors.indexOf(play.clauses[index] ?? "") + 1) % colors.length] ?? "";
  return { ...play, clauses: play.clauses.with(index, next) };
}

/** A button for each variable. Each press gives one more of its copies the opposite value. */
export function SplitButtons({ game, play, move }: Playing) {
  if (play.copies === 1) return null;
  return play.variables.map(({ color, dissenters }, at) => {
    const next = { color, dissenters: (dissenters + 1) % play.copies };
    return (
      <Button
        onClick={() => move({ ...play, variables: play.variables.with(at, next) }, `x${at + 1}.1`)}
      >
        {next.dissenters > 0 ? "Split" : "Reunite"} {game.literal(`x${at + 1}`)}
      </Button>
    );
  });
}

export function PlayControls(playing: Playing) {
  return (
    <div class="play">
      <div class="moves">
        <h3>Give each clause one of its literals</h3>
        {playing.play.clauses.map((_, at) => (
          <ClauseRow {...playing} at={at} />
        ))}
      </div>
      <div class="moves">
        <h3>Set each variable, and so its copies' color</h3>
        {playing.play.variables.map((_, at) => (
          <VariableRow {...playing} at={at} />
        ))}
      </div>
    </div>
  );
}
