#include "solve/treewidth/pairwise.h"

#include "base/memory.h"
#include "graph/common_color.h"
#include "solve/twins.h"

static Variable variable_for(const Task *task, int32_t v, const int32_t *common) {
  Variable variable = {.vertex = v, .colors = task->precolor[v] == NONE ? task->color_count : 1};
  if (common && common[v] != MIXED) {
    variable.claimable = max32(common[v], 0);
    variable.claims = common[v] == NONE ? task->color_count : 1;
  }
  // In MHV with one color every vertex is happy. Only the state that claims to be happy is needed,
  // and the state without that claim is left out.
  if (common && task->color_count == 1)
    variable.colors = 0;
  return variable;
}

// The part of the score that does not depend on the variables' states. It comes from vertices that
// have no variable, and from edges between twins (vertices that share a variable).
static int64_t sum_constant(const Pairwise *terms, const Graph *graph) {
  const Task *task = terms->task;
  if (task->color_count == 1)
    return task_total(task);
  int64_t constant = 0;
  for (int32_t e = 0; task->problem == PROBLEM_MHE && e < graph->edge_count; e++) {
    Edge edge = graph->edges[e];
    if (terms->variable_of[edge.u] == terms->variable_of[edge.v] &&
        task->precolor[edge.u] == task->precolor[edge.v])
      constant += edge.weight;
  }
  return constant;
}

bool pairwise_open(Context *ctx, Pairwise *terms, const Task *task) {
  const Graph *graph = source_graph(ctx, task->source);
  if (!graph)
    return false;
  int32_t n = graph->vertex_count;
  const int32_t *first_twin = find_twins(ctx, task, graph);
  const int32_t *common =
      task->problem == PROBLEM_MHV ? source_common_colors(ctx, task->source, task->precolor) : NULL;
  Edge *edges = ALLOCATE(ctx, Edge, graph->edge_count);
  *terms = (Pairwise){.task = task,
                      .variables = ALLOCATE(ctx, Variable, n),
                      .next_twin = allocate_filled(ctx, n, NONE),
                      .variable_of = allocate_filled(ctx, n, NONE)};
  if (failed(ctx))
    return false;
  int32_t count = 0;
  for (int32_t v = 0; v < n; v++) {
    Variable variable = variable_for(task, v, common);
    if (state_count(&variable) == 1)
      continue;
    if (first_twin[v] == v) {
      terms->variables[terms->variable_of[v] = count++] = variable;
    } else {
      terms->next_twin[v] = terms->next_twin[first_twin[v]];
      terms->next_twin[first_twin[v]] = v;
    }
    terms->variable_of[v] = terms->variable_of[first_twin[v]];
    terms->variables[terms->variable_of[v]].twins++;
  }
  int32_t edge_count = 0;
  for (int32_t e = 0; e < graph->edge_count; e++) {
    Edge edge = graph->edges[e];
    int32_t x = terms->variable_of[edge.u];
    int32_t y = terms->variable_of[edge.v];
    if (x == NONE || y == NONE || first_twin[edge.u] != edge.u || first_twin[edge.v] != edge.v)
      continue;
    // In MHV an edge matters only if at least one of its ends may claim to be happy.
    if (!common || terms->variables[x].claims + terms->variables[y].claims > 0)
      edges[edge_count++] = (Edge){x, y, edge.weight};
  }
  terms->constant = sum_constant(terms, graph);
  return graph_build(ctx, &terms->graph, count, edges, edge_count);
}

int32_t color_in_state(const Pairwise *terms, const Variable *variable, int32_t state) {
  if (state < variable->colors)
    return variable->colors == 1 ? terms->task->precolor[variable->vertex] : state;
  return variable->claimable + state - variable->colors;
}

void own_term(const Pairwise *terms, int32_t x, int64_t *table) {
  const Variable *variable = &terms->variables[x];
  for (int32_t state = 0; state < state_count(variable); state++)
    table[state] = state < variable->colors ? 0 : variable->twins;
  const Graph *graph = terms->task->source->graph;
  for (int32_t v = variable->vertex; v != NONE && terms->task->problem == PROBLEM_MHE;
       v = terms->next_twin[v]) {
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      if (terms->task->precolor[graph->neighbor[i]] != NONE)
        table[terms->task->precolor[graph->neighbor[i]]] += graph->weight[i];
    }
  }
}

void shared_term(const Pairwise *terms, int32_t x, int32_t i, int64_t *table) {
  const Variable *own = &terms->variables[x];
  const Variable *other = &terms->variables[terms->graph.neighbor[i]];
  bool edges = terms->task->problem == PROBLEM_MHE;
  int64_t matched = edges ? (int64_t)terms->graph.weight[i] * own->twins * other->twins : 0;
  // The penalty when a vertex claims to be happy but its neighbor has another color. It outweighs
  // the value of any coloring.
  int64_t broken = -1 - (int64_t)terms->task->source->vertex_count;
  for (int32_t theirs = 0; theirs < state_count(other); theirs++) {
    int32_t color = color_in_state(terms, other, theirs);
    for (int32_t state = 0; state < state_count(own); state++) {
      bool claimed = state >= own->colors || theirs >= other->colors;
      *table++ = color_in_state(terms, own, state) == color ? matched : claimed ? broken : 0;
    }
  }
}
