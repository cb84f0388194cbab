// Rebuilds the partial coloring behind a line, which is one transition of a dynamic program (see
// ledger.h). A line holds "picks": the colors that some vertices take, and whether each claims to
// be happy. It also points to its "sources": the lines of earlier tables that it builds on. A label
// is a numbered set of vertices, given by `ledger->label`.
#include "solve/ledger/witness.h"

static bool failed_check(const Witness *witness) {
  return fail(witness->ledger->ctx, ERROR_INTERNAL,
              "A line of the table failed its own check. Please report this.");
}

bool witness_open(Witness *witness, const Task *task, const Ledger *ledger) {
  Context *ctx = ledger->ctx;
  int32_t n = task->source->vertex_count;
  *witness = (Witness){.task = task,
                       .ledger = ledger,
                       .color = ALLOCATE(ctx, int32_t, n),
                       .claims = ALLOCATE(ctx, bool, n),
                       .counted = ALLOCATE(ctx, bool, n)};
  return !failed(ctx);
}

static void apply_line(Witness *witness, const Line *line) {
  const Ledger *ledger = witness->ledger;
  for (int32_t i = 0; i < line->pick_count; i++) {
    Pick pick = ledger->picks[line->first_pick + i];
    witness->color[pick.vertex] = pick.color;
    witness->claims[pick.vertex] = pick.claims;
    witness->counted[pick.vertex] = pick.claims && !pick.assumed;
  }
  for (int32_t i = 0; i < line->source_count; i++)
    list_push(ledger->ctx, &witness->stack, ledger->sources.items[line->first_source + i]);
}

static bool is_happy_so_far(const Witness *witness, int32_t v) {
  const Graph *graph = witness->task->source->graph;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t color = witness->color[graph->neighbor[i]];
    if (color != NONE && color != witness->color[v])
      return false;
  }
  return witness->color[v] != NONE;
}

bool find_witness(Witness *witness, const Line *line) {
  const Ledger *ledger = witness->ledger;
  int32_t n = witness->task->source->vertex_count;
  for (int32_t v = 0; v < n; v++) {
    witness->color[v] = NONE;
    witness->claims[v] = false;
    witness->counted[v] = false;
  }
  // Applies the line's picks, then those of its sources, their sources, and so on. The order does
  // not matter, because each vertex appears in at most one of these picks.
  apply_line(witness, line);
  while (witness->stack.count > 0)
    apply_line(witness, &ledger->lines[list_pop(&witness->stack)]);
  int64_t counted = 0;
  for (int32_t v = 0; v < n; v++) {
    if (ledger->counts_happy)
      witness->counted[v] = is_happy_so_far(witness, v);
    counted += witness->counted[v];
  }
  bool has_count = witness->task->problem == PROBLEM_MHV && !line->impossible;
  return !failed(ledger->ctx) && (!has_count || counted == line->value || failed_check(witness));
}

// `claimant` is a vertex that claims to be happy. Returns a neighbor of another color, or NONE.
// Only edges between the two labels in `ledger->joined` are considered.
static int32_t find_breaker(const Witness *witness, int32_t claimant) {
  const Ledger *ledger = witness->ledger;
  const Graph *graph = witness->task->source->graph;
  int32_t label = ledger->label[claimant];
  if (label != ledger->joined[0] && label != ledger->joined[1])
    return NONE;
  int32_t other_label = ledger->joined[label == ledger->joined[0]];
  for (int32_t i = graph->start[claimant]; i < graph->start[claimant + 1]; i++) {
    int32_t v = graph->neighbor[i];
    int32_t color = witness->color[v] == NONE ? witness->task->precolor[v] : witness->color[v];
    if (ledger->label[v] == other_label && color != witness->color[claimant])
      return v;
  }
  return NONE;
}

// `claimant` is a vertex that claims to be happy. Returns a vertex with the same label that claims
// to be happy in another color, or NONE.
static int32_t find_rival(const Witness *witness, int32_t claimant) {
  const int32_t *label = witness->ledger->label;
  for (int32_t v = 0; v < witness->task->source->vertex_count; v++) {
    if (witness->claims[v] && label[v] == label[claimant] &&
        witness->color[v] != witness->color[claimant])
      return v;
  }
  return NONE;
}

bool find_conflict(const Witness *witness, int32_t pair[2]) {
  const Ledger *ledger = witness->ledger;
  for (int32_t v = 0; v < witness->task->source->vertex_count; v++) {
    if (!witness->claims[v] || ledger->label[v] == NONE)
      continue;
    pair[0] = v;
    pair[1] = ledger->joined[0] == NONE ? find_rival(witness, v) : find_breaker(witness, v);
    if (pair[1] != NONE)
      return true;
  }
  return failed_check(witness);
}
