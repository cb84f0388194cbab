#include "structure/width/completion.h"

#include "base/numbers.h"
#include "structure/width/exact/labeling.h"
#include "structure/width/exact/stages.h"

#include <assert.h>

typedef struct {
  Context *ctx;
  Workbench *bench;
  Moves *moves;
  Decider decider;
  const Stages *stages;
} Builder;

// A label for each vertex, or NONE for a vertex that has not been given one.
typedef struct {
  int32_t of[MAX_BITS];
} Labels;

static Bits having(const Workbench *bench, Bits part, int32_t label) {
  Bits found = 0;
  for (; part; part &= part - 1)
    found |= bench->label[lowest(part)] == label ? lowest_bit(part) : 0;
  return found;
}

// The least label that no vertex of the part has in `labels`.
static int32_t first_unused(const int32_t *labels, Bits part) {
  Bits used = 0;
  for (; part; part &= part - 1)
    used |= labels[lowest(part)] == NONE ? 0 : bit(labels[lowest(part)]);
  return ~used ? lowest(~used) : MAX_BITS;
}

void apply_move(Workbench *bench, Bits piece, Move move) {
  Bits first = move.kind == NODE_VERTEX ? piece : having(bench, piece, move.i);
  Bits second = having(bench, piece, move.j);
  for (Bits rest = piece; rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    bench->piece[v] = piece;
    if (move.kind == NODE_JOIN)
      bench->built[v] |= first & bit(v) ? second : second & bit(v) ? first : 0;
    else if (move.kind != NODE_UNION && first & bit(v))
      bench->label[v] = move.kind == NODE_VERTEX ? move.i : move.j;
  }
}

static void play(Builder *b, Move move) {
  Workbench *bench = b->bench;
  if (move.i >= bench->width || move.j >= bench->width)
    fail(b->ctx, ERROR_INTERNAL, "The moves ran out of labels. Please report this.");
  if (failed(b->ctx) || !RESERVE(b->ctx, b->moves->moves, b->moves->capacity, b->moves->count + 1))
    return;
  assert((move.kind == NODE_VERTEX) == (bench->piece[move.vertex] == 0));
  assert(move.kind == NODE_UNION ? !(bench->piece[move.vertex] & bit(move.other))
                                 : move.i != move.j);
  b->moves->moves[b->moves->count++] = move;
  Bits piece = bench->piece[move.vertex] | bit(move.vertex);
  piece |= move.kind == NODE_UNION ? bench->piece[move.other] : 0;
  apply_move(bench, piece, move);
}

// Within the vertex set `piece`, makes every join that adds at least one edge and adds only edges
// of the target graph. Those edges are needed anyway, so making the join now does no harm.
static void join_all(Builder *b, Bits piece) {
  const Workbench *bench = b->bench;
  for (int32_t i = 0; i < bench->width; i++) {
    Bits first = having(bench, piece, i);
    Bits missing = 0;
    for (Bits rest = first; rest; rest &= rest - 1)
      missing |= ~bench->built[lowest(rest)];
    for (int32_t j = i + 1; first && j < bench->width; j++) {
      Bits second = having(bench, piece, j);
      if ((second & missing) && is_subset(second, neighbors_of_all(&bench->target, first)))
        play(b, (Move){NODE_JOIN, lowest(piece), NONE, i, j});
    }
  }
}

// Whether the piece (a labeled graph built so far) has exactly the target graph's edges among its
// vertices, and vertices with the same label have the same target neighbors outside the piece.
static bool is_sound(const Workbench *bench, Bits piece) {
  for (Bits rest = piece; rest; rest &= rest - 1) {
    Bits wanted = bench->target.neighbors[lowest(rest)];
    int32_t fellow = lowest(having(bench, piece, bench->label[lowest(rest)]));
    if (bench->built[lowest(rest)] != (wanted & piece) ||
        ((wanted ^ bench->target.neighbors[fellow]) & ~piece))
      return false;
  }
  return true;
}

// Renames labels until the piece's vertices in each set of `blocks` have a single label. Then,
// unless `wish` is NULL, renames further until each vertex has the label that `wish` gives it.
static void relabel(Builder *b, Bits piece, const Blocks *blocks, const Labels *wish) {
  const Workbench *bench = b->bench;
  for (Bits rest = piece; rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    Bits block = blocks->sets[block_meeting(blocks, bit(v))] & piece;
    Bits right = wish ? having(bench, block, wish->of[v]) : 0;
    int32_t kept = bench->label[lowest(right ? right : block)];
    if (bench->label[v] != kept)
      play(b, (Move){NODE_RENAME, v, NONE, bench->label[v], kept});
  }
  for (Bits wrong = piece; wish && wrong && !failed(b->ctx);) {
    int32_t free_to_go = NONE;
    wrong = 0;
    for (Bits rest = piece; rest; rest &= rest - 1) {
      int32_t v = lowest(rest);
      wrong |= bench->label[v] == wish->of[v] ? 0 : bit(v);
      free_to_go = having(bench, piece, wish->of[v]) ? free_to_go : v;
    }
    // If every label that is still wanted is held by other vertices, the renames form a cycle.
    // Renaming one label to an unused label breaks the cycle.
    int32_t v = free_to_go != NONE ? free_to_go : wrong ? lowest(wrong) : NONE;
    if (v != NONE)
      play(b, (Move){NODE_RENAME, v, NONE, bench->label[v],
                     v == free_to_go ? wish->of[v] : first_unused(bench->label, piece)});
  }
}

// Chooses a label number for each block of stage->labels, a set of vertices that share a label in
// this union. A block takes the number label[v], where v is its lowest vertex in `known`, unless
// another block has taken that number. The remaining blocks get unused numbers.
static Labels spread_labels(const Stage *stage, const int32_t *label, Bits known) {
  Bits set = stage->parts[0] | stage->parts[1];
  Labels spread;
  for (int32_t v = 0; v < MAX_BITS; v++)
    spread.of[v] = NONE;
  Bits used = 0;
  for (int32_t pass = 0; pass < 2; pass++) {
    for (int32_t at = 0; at < stage->labels.count; at++) {
      Bits block = stage->labels.sets[at];
      bool inherits = (block & known) && !(used & bit(label[lowest(block & known)]));
      if (spread.of[lowest(block)] != NONE || (pass == 0 && !inherits))
        continue;
      int32_t chosen = pass == 0 ? label[lowest(block & known)] : first_unused(spread.of, set);
      used |= bit(chosen);
      for (; block; block &= block - 1)
        spread.of[lowest(block)] = chosen;
    }
  }
  return spread;
}

// Returns which of the union's two parts is built first; the other part then adapts to its labels.
// A part goes first if it contains a rigid piece: a user's piece that has no spare label to rename
// with (see is_rigid). If neither part does, the part with more vertices in the user's pieces goes
// first.
static int32_t leading_side(const Builder *b, const Stage *stage) {
  const Pieces *pieces = &b->decider.pieces;
  for (Bits rest = (stage->parts[0] | stage->parts[1]) & pieces->placed; rest; rest &= rest - 1) {
    if (is_rigid(&b->decider, pieces->piece[lowest(rest)], &stage->labels))
      return (stage->parts[1] & lowest_bit(rest)) != 0;
  }
  return size_of(stage->parts[1] & pieces->placed) > size_of(stage->parts[0] & pieces->placed);
}

// Carries out the operations that build the vertex set `part`, so that each of `blocks` ends with
// one label. `made_by` is the index of the part's last union in b->stages, or NONE if the part is
// one vertex or one piece that the user built. `wish` gives the label that each vertex must end
// with, and may be NULL. `blocks` is NULL for the whole graph.
// NOLINTNEXTLINE(misc-no-recursion): one level a vertex.
static void build(Builder *b, Bits part, int32_t made_by, const Blocks *blocks,
                  const Labels *wish) {
  Bits placed = part & b->decider.pieces.placed;
  if (made_by == NONE && !placed)
    play(b, (Move){NODE_VERTEX, lowest(part), NONE, wish ? wish->of[lowest(part)] : 0, NONE});
  if (made_by != NONE) {
    const Stage *stage = &b->stages->stages[made_by];
    int32_t lead = leading_side(b, stage);
    // `wish` has the label that each vertex must end with. To save renames, the subexpressions that
    // the user built keep their labels, and the labels in `wish` are reached by renaming after the
    // union. Such renaming needs a spare label. If no label is spare, or `part` contains nothing
    // that the user built, `wish` is passed down to the union's two parts instead.
    bool passes_wish = wish && (!placed || stage->kept.count == b->bench->width);
    Labels labels;
    if (passes_wish)
      labels = spread_labels(stage, wish->of, part);
    build(b, stage->parts[lead], stage->made_by[lead], &stage->labels,
          passes_wish ? &labels : NULL);
    if (failed(b->ctx))
      return;
    if (!passes_wish)
      labels = spread_labels(stage, b->bench->label, stage->parts[lead]);
    build(b, stage->parts[!lead], stage->made_by[!lead], &stage->labels, &labels);
    play(b,
         (Move){NODE_UNION, lowest(stage->parts[lead]), lowest(stage->parts[!lead]), NONE, NONE});
    join_all(b, part);
  }
  if (blocks)
    relabel(b, part, blocks, wish);
}

// Makes the missing joins within each piece that the user has built, and registers the pieces with
// the exact search. Returns false if some piece cannot be part of any expression for the target.
static bool take_pieces(Builder *b) {
  const Workbench *bench = b->bench;
  Pieces *pieces = &b->decider.pieces;
  for (int32_t v = 0; v < MAX_BITS; v++) {
    Bits piece = bench->piece[v];
    if (!piece)
      continue;
    if (v == lowest(piece)) {
      join_all(b, piece);
      if (!is_sound(bench, piece))
        return false;
    }
    pieces->placed |= bit(v);
    pieces->piece[v] = piece;
    pieces->label[v] = bench->label[v];
    pieces->fellows[v] = having(bench, piece, bench->label[v]);
    pieces->leaders &= v == lowest(pieces->fellows[v]) ? ~0ULL : ~bit(v);
  }
  return true;
}

Verdict complete(Context *ctx, Workbench *bench, Moves *moves) {
  Effort effort = {.ctx = ctx};
  Builder b = {.ctx = ctx, .bench = bench, .moves = moves};
  *moves = (Moves){0};
  decider_open(&b.decider, &effort, &bench->target, bench->width);
  Verdict verdict = take_pieces(&b) ? UNDECIDED : IMPOSSIBLE;
  for (int64_t turn = 1000000; verdict == UNDECIDED && charge(&effort, 0); turn += turn / 2) {
    begin_turn(&effort, turn);
    verdict = decide(&b.decider);
  }
  Bits all = bench->target.all;
  if (verdict != POSSIBLE || !all || !(b.stages = list_stages(&b.decider)))
    return failed(ctx) ? UNDECIDED : verdict;
  build(&b, all, b.stages->count - 1, NULL, NULL);
  if (!failed(ctx) && (bench->piece[0] != all || !is_sound(bench, all)))
    fail(ctx, ERROR_INTERNAL, "The moves found build another graph. Please report this.");
  return failed(ctx) ? UNDECIDED : POSSIBLE;
}
