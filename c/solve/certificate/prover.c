// A group is a set of vertices that is happy, and earns its weight, if they all have one color. A
// proof by shares is a Lagrangian dual solution, which splits each group's weight among its
// members. A proof by cases branches on a vertex or a group, and proves each branch.
#include "solve/certificate/prover.h"

#include "solve/general/search/branching.h"
#include "solve/general/search/tighten.h"

// If a proof by cases exceeds one of these limits, the prover writes a proof by shares instead,
// which gives a weaker bound.
enum { MAX_CASE_DEPTH = 100, MAX_CASE_BYTES = 20000000, MAX_CASE_WORK = 400000000 };

bool within_grace(Context *ctx, int64_t work) {
  return !out_of_time(ctx, work) || elapsed_ms(ctx) < 1.1 * ctx->time_limit_ms ||
         in_time(ctx, 0, "writing it");
}

// One node of the tree of cases: what remains of the model there, and its relaxation.
typedef struct {
  Rest rest;
  Node node;
} Step;

static void write_shares(JsonWriter *json, const Node *node) {
  const Model *model = &node->piece->model;
  json_open_object(json, NULL);
  json_integer(json, "scale", node->exact.scale);
  json_open_array(json, "shares");
  for (int32_t g = 0;
       g < model->group_count && within_grace(json->text.ctx, 10 * (int64_t)model->color_count);
       g++) {
    for (int32_t c = first_color(model, g); c < end_color(model, g); c++) {
      const int64_t *shares = exact_shares(&node->exact, &node->lp, g, c);
      for (int32_t i = 0; i < group_size(model, g) - 1; i++)
        json_integer(json, NULL, shares[i]);
    }
  }
  json_close_array(json);
  json_close_object(json);
}

static int64_t prove_case(Prover *prover, const Step *above);

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_CASE_DEPTH.
static bool write_vertex_cases(Prover *prover, const Step *step, int32_t vertex) {
  JsonWriter *json = prover->json;
  json_string(json, "vertex", name_of(&prover->search.task->source->names, vertex));
  json_open_array(json, "cases");
  bool proven = true;
  for (int32_t c = 0; c < prover->present.whole.color_count && proven; c++) {
    prover->present.fixed[vertex] = c;
    proven = prove_case(prover, step) <= prover->target;
  }
  prover->present.fixed[vertex] = NONE;
  json_close_array(json);
  return proven;
}

static void fix_members(Case *present, const Rest *rest, int32_t g, int32_t color) {
  const Model *model = &rest->piece.model;
  for (int32_t j = model->start[g]; j < model->start[g + 1]; j++)
    present->fixed[rest->vertex[model->member[j]]] = color;
}

// Writes a case for each color in which group g of `step->rest` can be happy, and a last case in
// which g is unhappy.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_CASE_DEPTH.
static bool write_group_cases(Prover *prover, const Step *step, int32_t g) {
  const Rest *rest = &step->rest;
  JsonWriter *json = prover->json;
  const Model *model = &rest->piece.model;
  json_integer(json, "group", rest->group[g]);
  json_open_array(json, "cases");
  bool proven = true;
  for (int32_t c = first_color(model, g); c < end_color(model, g) && proven; c++) {
    fix_members(&prover->present, rest, g, c);
    proven = prove_case(prover, step) <= prover->target;
  }
  fix_members(&prover->present, rest, g, NONE);
  prover->present.dropped[rest->group[g]] = true;
  proven = proven && prove_case(prover, step) <= prover->target;
  prover->present.dropped[rest->group[g]] = false;
  json_close_array(json);
  prover->needs_version_2 |= proven;
  return proven;
}

// Splits into cases, by the branching rules of the search. Returns false, with nothing written,
// unless every case proves a bound of at most `prover->target`.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_CASE_DEPTH.
static bool prove_by_cases(Prover *prover, const Step *step) {
  Context *ctx = prover->search.ctx;
  const Model *model = &step->rest.piece.model;
  const Node *node = &step->node;
  Restriction none;
  if (!restriction_open(ctx, &none, model, NULL))
    return false;
  int32_t g = prover->search.task->problem == PROBLEM_MHV
                  ? choose_group(ctx, model, node->level, &none)
                  : NONE;
  JsonMark before = json_mark(prover->json);
  json_open_object(prover->json, NULL);
  bool proven =
      g != NONE ? write_group_cases(prover, step, g)
                : write_vertex_cases(prover, step,
                                     step->rest.vertex[choose_vertex(ctx, &node->lp, node->level)]);
  json_close_object(prover->json);
  if (!proven)
    json_rewind(prover->json, before);
  return proven;
}

static bool may_take_cases(Prover *prover, int32_t depth) {
  return prover->with_cases && depth < MAX_CASE_DEPTH &&
         prover->json->text.length < MAX_CASE_BYTES && prover->search.work < MAX_CASE_WORK &&
         !must_stop(&prover->search);
}

static bool open_step(Prover *prover, Step *step, const Step *above) {
  Context *ctx = prover->search.ctx;
  Rest *rest = &step->rest;
  Node *node = &step->node;
  if (!within_grace(ctx, prover->group_count) ||
      !build_rest(ctx, &prover->present, prover->groups, prover->group_count, rest))
    return false;
  rest->piece.value = prover->target - rest->earned;
  *node = (Node){.piece = &rest->piece,
                 .depth = above ? above->node.depth + 1 : 0,
                 .trial = ALLOCATE(ctx, int32_t, rest->piece.model.vertex_count)};
  if (!within_grace(ctx, prover->group_count) || !open_relaxation(&prover->search, node))
    return false;
  if (above &&
      !start_from_larger(ctx, &prover->present, rest, &node->lp, &above->rest, &above->node.lp))
    return false;
  return within_grace(ctx, node->lp.share_count);
}

// Writes a proof for the present case, and returns its bound. `above` is the parent case, or NULL
// at the top. A case with a parent writes nothing if its bound is above the target.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_CASE_DEPTH.
static int64_t prove_case(Prover *prover, const Step *above) {
  Context *ctx = prover->search.ctx;
  MemoryMark mark = memory_mark(ctx);
  Step step;
  Node *node = &step.node;
  if (!open_step(prover, &step, above))
    return INT64_MAX;
  if (!is_closed(node))
    tighten(&prover->search, node);
  if (!within_grace(ctx, node->lp.share_count))
    return INT64_MAX;
  int64_t bound = step.rest.earned + exact_bound_evaluate(&node->exact, &node->lp);
  if (bound > prover->target && may_take_cases(prover, node->depth) &&
      prove_by_cases(prover, &step))
    bound = prover->target;
  else if (!above || bound <= prover->target)
    write_shares(prover->json, node);
  memory_release(ctx, mark);
  return bound;
}

int64_t prove(Prover *prover) {
  return prove_case(prover, NULL);
}
