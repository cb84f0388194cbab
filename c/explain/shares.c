// A group is a set of vertices that earns its weight if they all have one color. For each color,
// the group's weight is split among its members into "shares". A vertex's "load" in a color is the
// sum of its shares in that color. The sum of each vertex's largest load is an upper bound on the
// weight that these groups earn.
#include "explain/shares.h"

#include "base/union_find.h"
#include "explain/write_packing.h"
#include "solve/general/search/branching.h"
#include "solve/general/search/tighten.h"
#include "solve/trace.h"

// `tighten` stops as soon as the bound is low enough. These extra steps lower it further, which
// leaves slack for rounding the shares.
enum { POLISHING_STEPS = 1500 };

// The denominators to try, roundest first: whole numbers, halves, and one to four decimal places.
static const int64_t scales[] = {1, 2, 10, 100, 1000, 10000};

typedef struct {
  const Task *task;
  Rest rest;
  Node node;
  int64_t scale;
  int64_t *share; // Each member's share of one group's weight, as round_shares last set it.
  // The sum of the shares that vertex v of `rest` gets in color c, at v * color_count + c.
  int64_t *load;
} Shares;

// Rounds group g's shares in one color to multiples of 1 / `shares->scale`. It rounds their running
// sums, so that the shares are not negative and add up to exactly the weight.
static void round_shares(Shares *shares, int32_t g, int32_t color) {
  const Model *model = &shares->rest.piece.model;
  const ExactBound *exact = &shares->node.exact;
  const int64_t *fine = exact_shares(exact, &shares->node.lp, g, color);
  int64_t whole = shares->scale * model->weight[g];
  int64_t fine_sum = 0;
  int64_t given = 0;
  for (int32_t i = 0; i < group_size(model, g); i++) {
    fine_sum += fine[i];
    double wanted = (double)fine_sum / (double)exact->scale * (double)shares->scale;
    bool is_last = i == group_size(model, g) - 1;
    int64_t sum = is_last ? whole : max64(given, min64((int64_t)(wanted + 0.5), whole));
    shares->share[i] = sum - given;
    given = sum;
  }
}

static int64_t largest_load(const Shares *shares, int32_t v) {
  int32_t colors = shares->task->color_count;
  int64_t largest = 0;
  for (int32_t c = 0; c < colors; c++)
    largest = max64(largest, shares->load[v * colors + c]);
  return largest;
}

// Fills `shares->load` from the rounded shares, and returns the sum of each vertex's largest load.
static int64_t sum_loads(Shares *shares) {
  const Model *model = &shares->rest.piece.model;
  for (int32_t slot = 0; slot < model->vertex_count * model->color_count; slot++)
    shares->load[slot] = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    for (int32_t c = first_color(model, g); c < end_color(model, g); c++) {
      round_shares(shares, g, c);
      for (int32_t i = 0; i < group_size(model, g); i++)
        shares->load[members_of(model, g)[i] * model->color_count + c] += shares->share[i];
    }
  }
  int64_t sum = 0;
  for (int32_t v = 0; v < model->vertex_count; v++)
    sum += largest_load(shares, v);
  return sum;
}

static void write_loads(JsonWriter *json, const Shares *shares) {
  const Model *model = &shares->rest.piece.model;
  json_open_array(json, "loads");
  for (int32_t v = 0; v < model->vertex_count; v++) {
    json_open_object(json, NULL);
    trace_vertex(json, "vertex", shares->task, shares->rest.vertex[v]);
    json_open_array(json, "byColor");
    for (int32_t c = 0; c < model->color_count; c++)
      json_integer(json, NULL, shares->load[v * model->color_count + c]);
    json_close_array(json);
    json_integer(json, "largest", largest_load(shares, v));
    json_close_object(json);
  }
  json_close_array(json);
}

static void write_split(JsonWriter *json, Shares *shares, int32_t g) {
  const Model *model = &shares->rest.piece.model;
  json_open_object(json, NULL);
  write_item(json, "item", shares->task, shares->rest.group[g]);
  trace_color(json, "color", shares->task, model->forced[g]);
  json_open_array(json, "among");
  for (int32_t i = 0; i < group_size(model, g); i++)
    trace_vertex(json, NULL, shares->task, shares->rest.vertex[members_of(model, g)[i]]);
  json_close_array(json);
  json_open_array(json, "shares");
  for (int32_t c = first_color(model, g); c < end_color(model, g); c++) {
    round_shares(shares, g, c);
    json_open_array(json, NULL);
    for (int32_t i = 0; i < group_size(model, g); i++)
      json_integer(json, NULL, shares->share[i]);
    json_close_array(json);
  }
  json_close_array(json);
  json_close_object(json);
}

// Writes the proof with the first denominator in `scales` for which the rounded shares give a bound
// of at most `value`. Returns false if there is none.
static bool write_roundest(JsonWriter *json, Shares *shares, int64_t value, bool polished) {
  const Model *model = &shares->rest.piece.model;
  size_t count = sizeof scales / sizeof *scales;
  // Without the POLISHING_STEPS extra steps, coarse rounding tends to push the bound above `value`.
  // So only the last two denominators are tried then.
  for (size_t i = polished ? 0 : count - 2; i < count; i++) {
    shares->scale = scales[i];
    int64_t collected = sum_loads(shares);
    int64_t bound = shares->rest.earned + collected / shares->scale;
    if (bound > value)
      continue;
    json_string(json, "kind", "shares");
    json_amount(json, "bound", shares->task, bound);
    json_shifted(json, "scale", shares->scale, -task_decimals(shares->task));
    json_amount(json, "certain", shares->task, shares->rest.earned);
    json_integer(json, "collected", collected);
    write_loads(json, shares);
    json_open_array(json, "splits");
    for (int32_t g = 0; g < model->group_count; g++)
      write_split(json, shares, g);
    json_close_array(json);
    return true;
  }
  return false;
}

static bool relax(Context *ctx, Shares *shares, int64_t value, bool polished) {
  Piece *piece = &shares->rest.piece;
  Node *node = &shares->node;
  Stats stats = {0};
  Task plain = {.problem = shares->task->problem, .source = shares->task->source};
  Search search = {.ctx = ctx, .task = &plain, .stats = &stats, .checkpoint = never_stop};
  piece->value = value - shares->rest.earned;
  *node = (Node){.piece = piece, .trial = ALLOCATE(ctx, int32_t, piece->model.vertex_count)};
  if (failed(ctx) || !open_relaxation(&search, node))
    return false;
  tighten(&search, node);
  if (polished)
    relaxation_iterate(ctx, &node->lp, POLISHING_STEPS, false);
  relaxation_levels(&node->lp, node->level);
  return !must_stop(&search);
}

bool write_shares(JsonWriter *json, Ground *ground, int64_t value, bool polished,
                  int32_t *undecided) {
  Context *ctx = ground->ctx;
  const Model *whole = &ground->present.whole;
  MemoryMark mark = memory_mark(ctx);
  const int32_t *groups = allocate_identity(ctx, whole->group_count);
  Shares shares = {.task = ground->task,
                   .share = ALLOCATE(ctx, int64_t, whole->vertex_count),
                   .load =
                       ALLOCATE(ctx, int64_t, (int64_t)whole->vertex_count * whole->color_count)};
  *undecided = NONE;
  bool relaxed = !failed(ctx) &&
                 build_rest(ctx, &ground->present, groups, whole->group_count, &shares.rest) &&
                 shares.rest.piece.model.vertex_count > 0 && relax(ctx, &shares, value, polished);
  bool proven = relaxed && (polished || is_closed(&shares.node)) &&
                write_roundest(json, &shares, value, polished);
  if (relaxed && !proven)
    *undecided = shares.rest.vertex[choose_vertex(ctx, &shares.node.lp, shares.node.level)];
  memory_release(ctx, mark);
  return proven;
}
