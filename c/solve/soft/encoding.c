#include "solve/soft/encoding.h"

#include "base/numbers.h"
#include "solve/baseline.h"

static Literal has_color(const Encoding *encoding, int32_t v, int32_t color) {
  int32_t precolor = encoding->search->task->precolor[v];
  if (precolor == NONE)
    return encoding->first_color[v] + 2 * color;
  return precolor == color ? TRUE_LITERAL : FALSE_LITERAL;
}

static void choose_one_color(Encoding *encoding, int32_t v, Literal *scratch) {
  int32_t colors = encoding->search->task->color_count;
  for (int32_t c = 0; c < colors; c++)
    scratch[c] = sat_variable(encoding->sat, encoding->search->solution->color[v] == c);
  encoding->first_color[v] = scratch[0];
  sat_add_clause(encoding->sat, scratch, colors);
  for (int32_t c = 0; c < colors; c++)
    scratch[c] = negated(scratch[c]);
  sat_add_quota(encoding->sat, TRUE_LITERAL, scratch, colors, colors - 1);
}

// Returns a literal which implies that the vertex and enough of its neighbors have the color.
static Literal happy_in(Encoding *encoding, int32_t v, int32_t color, Literal *scratch) {
  const SoftSearch *search = encoding->search;
  const Graph *graph = search->graph;
  Literal own = has_color(encoding, v, color);
  int32_t count = 0;
  for (int32_t i = graph->start[v]; own != FALSE_LITERAL && i < graph->start[v + 1]; i++) {
    scratch[count] = has_color(encoding, graph->neighbor[i], color);
    count += scratch[count] != FALSE_LITERAL;
  }
  if (own == FALSE_LITERAL || count < search->need[v])
    return FALSE_LITERAL;
  Literal happy = sat_variable(encoding->sat, search->solution->color[v] == color);
  sat_add_clause(encoding->sat, (Literal[]){negated(happy), own}, 2);
  sat_add_quota(encoding->sat, happy, scratch, count, search->need[v]);
  return happy;
}

bool encode(SoftSearch *search, Encoding *encoding) {
  Context *ctx = search->ctx;
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  int32_t colors = search->task->color_count;
  *encoding = (Encoding){.search = search,
                         .sat = sat_open(search),
                         .first_color = ALLOCATE(ctx, Literal, n),
                         .happy = ALLOCATE(ctx, Literal, n)};
  Literal *scratch = ALLOCATE(ctx, Literal, n + colors);
  Literal *ways = ALLOCATE(ctx, Literal, colors + 1);
  for (int32_t v = 0; v < n && !soft_must_stop(search, 20 * (int64_t)colors); v++) {
    if (search->task->precolor[v] == NONE)
      choose_one_color(encoding, v, scratch);
  }
  for (int32_t v = 0;
       v < n && !soft_must_stop(search, colors * (20 + 4 * (int64_t)degree(graph, v))); v++) {
    encoding->happy[v] = sat_variable(encoding->sat, true);
    for (int32_t c = 0; c < colors; c++)
      ways[c] = happy_in(encoding, v, c, scratch);
    ways[colors] = negated(encoding->happy[v]);
    sat_add_clause(encoding->sat, ways, colors + 1);
  }
  memory_free(ctx, scratch);
  memory_free(ctx, ways);
  return !soft_must_stop(search, 0);
}

void offer_found(const Encoding *encoding) {
  SoftSearch *search = encoding->search;
  const Task *task = search->task;
  Solution found = {.color = ALLOCATE(search->ctx, int32_t, search->graph->vertex_count)};
  for (int32_t v = 0; found.color && v < search->graph->vertex_count; v++) {
    for (int32_t c = 0; c < task->color_count; c++)
      found.color[v] = sat_is_true(encoding->sat, has_color(encoding, v, c)) ? c : found.color[v];
  }
  if (found.color && score_solution(search->ctx, task, &found))
    soft_offer(search, found.color, found.value);
  memory_free(search->ctx, found.color);
}
