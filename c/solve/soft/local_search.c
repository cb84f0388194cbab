// Runs simulated annealing with several recipes, each an objective and a cooling schedule. Each
// unhappy vertex has a penalty, which is multiplied by that vertex's weight. A color is "in use" if
// free (not precolored) vertices may take it.
#include "solve/soft/local_search.h"

#include "base/limits.h"
#include "base/numbers.h"

#include <math.h>
#include <string.h>

// WEIGHT is a vertex's usual weight. It is above 1 so that weights can rise by small fractions.
enum { WEIGHT = 10, PATIENCE = 4 };

// This objective mainly counts the unhappy vertices. An unhappy vertex's penalty grows only
// slightly with the number of matching neighbors that it still needs.
static const Recipe POLISHING = {.step = 2,
                                 .most_lacking = 3,
                                 .first_temperature = 5,
                                 .last_temperature = 1.5F,
                                 .following = 1000};

// In this objective, a vertex's penalty grows with every matching neighbor that it still needs,
// which keeps a small color class from dissolving.
static const Recipe INSISTING = {.step = 1,
                                 .most_lacking = MAX_VERTICES,
                                 .cohesion = 1.5F,
                                 .balance = 4,
                                 .first_temperature = 5,
                                 .last_temperature = 1,
                                 .patience = PATIENCE};

// A recipe that maximizes modularity. It cools through the temperature at which communities are
// easiest to detect (Zhang and Moore, PNAS 111, 2014).
static Recipe modularity_for(const Graph *graph, int32_t classes) {
  double mean_degree = fmax(2, (double)graph->start[graph->vertex_count] / graph->vertex_count);
  double x = classes / (sqrt(mean_degree) - 1);
  // This approximates 1 / log2(1 + x). A library's logarithm would not round alike in every build.
  float temperature = (float)(0.69 * sqrt(1 + x) / x);
  return (Recipe){.most_lacking = MAX_VERTICES,
                  .cohesion = 1,
                  .balance = 1.3F,
                  .first_temperature = 1.5F * temperature,
                  .last_temperature = 0.5F * temperature};
}

// Lets free vertices take only the `count` most frequent precolors.
static void use_colors(Annealer *annealer, int32_t count) {
  const SoftSearch *search = annealer->search;
  for (int32_t i = 0; i < search->task->color_count; i++)
    annealer->is_in_use[search->color_order[i]] = i < min32(count, annealer->tracked);
}

// Sets the vertices' weights. A precolored vertex whose color is not in use gets 0, and is ignored.
static void set_weights(Annealer *annealer, int32_t of_free, int32_t of_precolored) {
  const SoftSearch *search = annealer->search;
  for (int32_t v = 0; v < search->graph->vertex_count; v++) {
    int32_t c = search->task->precolor[v];
    annealer->stakes[v].weight = c == NONE ? of_free : annealer->is_in_use[c] ? of_precolored : 0;
  }
}

static void start_from(Annealer *annealer, const int32_t *color) {
  memcpy(annealer->color, color, (size_t)annealer->search->graph->vertex_count * sizeof *color);
}

static void polish(Annealer *annealer, int32_t sweeps, int32_t patience) {
  Recipe recipe = POLISHING;
  recipe.patience = patience;
  use_colors(annealer, annealer->search->task->color_count);
  set_weights(annealer, WEIGHT, WEIGHT);
  anneal_softly(annealer, recipe, sweeps);
}

// Makes a starting coloring: each color in use spreads from its precolored vertices to the free
// ones, in a random order.
static void spread(LocalSearch *local) {
  Annealer *annealer = &local->annealer;
  const SoftSearch *search = annealer->search;
  const Graph *graph = search->graph;
  int32_t *front = local->front;
  int32_t count = 0;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    annealer->color[v] = search->task->precolor[v];
    if (annealer->color[v] != NONE && annealer->is_in_use[annealer->color[v]])
      front[count++] = v;
  }
  while (count > 0) {
    int32_t place = (int32_t)(mix64(annealer->random++) % (uint64_t)count);
    int32_t v = front[place];
    front[place] = front[--count];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      if (annealer->color[graph->neighbor[i]] == NONE) {
        annealer->color[graph->neighbor[i]] = annealer->color[v];
        front[count++] = graph->neighbor[i];
      }
    }
  }
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    if (annealer->color[v] == NONE)
      annealer->color[v] = search->color_order[0];
  }
  annealer->work += graph->start[graph->vertex_count];
}

static void divide(LocalSearch *local, int32_t classes, int32_t sweeps) {
  Annealer *annealer = &local->annealer;
  use_colors(annealer, classes);
  spread(local);
  set_weights(annealer, 0, 1);
  anneal_softly(annealer, modularity_for(annealer->search->graph, classes), 3 * sweeps);
  set_weights(annealer, WEIGHT, 2 * WEIGHT);
  anneal_softly(annealer, INSISTING, 16 * sweeps);
  start_from(annealer, annealer->best_color);
  polish(annealer, sweeps, PATIENCE);
}

// A lower bound on how many colors must have a happy vertex in a coloring that beats the best so
// far. A color without a happy vertex loses all its non-isolated precolored vertices. So the loop
// gives up colors, the rarest first, until too few vertices would remain to beat the best value.
static int32_t fewest_classes(const SoftSearch *search) {
  int32_t classes = search->task->color_count;
  int64_t potential = search->graph->vertex_count;
  for (; classes > 2; classes--) {
    potential -= search->precolored_count[search->color_order[classes - 1]];
    if (potential <= search->solution->value)
      break;
  }
  return classes;
}

// Does one annealing run. Three kinds alternate: a fresh start with many colors, a polish of the
// best coloring, and a fresh start with the fewest colors that could beat the best. The number of
// sweeps grows a little with each run.
static void run_next(LocalSearch *local) {
  Annealer *annealer = &local->annealer;
  const SoftSearch *search = annealer->search;
  int32_t run = local->runs++;
  int32_t sweeps = 2 + run + run / 2;
  int32_t fewest = fewest_classes(search);
  if (run % 3 == 0) {
    divide(local, fewest + ((search->task->color_count - fewest) >> (run / 3 % 4)), sweeps);
  } else if (run % 3 == 1) {
    start_from(annealer, search->solution->color);
    polish(annealer, 6 * sweeps, run % 2 == 0 ? PATIENCE : 0);
  } else {
    divide(local, fewest, sweeps);
  }
}

void search_locally(LocalSearch *local, int64_t work) {
  SoftSearch *search = local->annealer.search;
  for (int64_t limit = search->work + work; search->work < limit && !soft_must_stop(search, 1);)
    run_next(local);
}

void search_nearby(LocalSearch *local) {
  polish(&local->annealer, 20, 0);
}
