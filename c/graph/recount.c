#include "graph/recount.h"

void graph_mark_happy(const Graph *graph, const int32_t *color, bool *happy) {
  for (int32_t v = 0; v < graph->vertex_count; v++)
    happy[v] = true;
  for (int32_t e = 0; e < graph->edge_count; e++) {
    Edge edge = graph->edges[e];
    if (color[edge.u] != color[edge.v])
      happy[edge.u] = happy[edge.v] = false;
  }
}

void graph_mark_softly_happy(const Graph *graph, Fraction rho, const int32_t *color, bool *happy) {
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    int64_t matches = 0;
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      matches += color[graph->neighbor[i]] == color[v];
    happy[v] = matches * rho.denominator >= (int64_t)rho.numerator * degree(graph, v);
  }
}

int64_t graph_happy_weight(const Graph *graph, const int32_t *color) {
  int64_t weight = 0;
  for (int32_t e = 0; e < graph->edge_count; e++) {
    Edge edge = graph->edges[e];
    if (color[edge.u] == color[edge.v])
      weight += edge.weight;
  }
  return weight;
}
