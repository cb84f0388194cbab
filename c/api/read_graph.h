#ifndef HAPPY_API_READ_GRAPH_H
#define HAPPY_API_READ_GRAPH_H

#include "api/call.h"
#include "structure/source.h"

// Reads the request's `graph`, which is an edge list, a clique-width expression or intervals.
bool read_graph(Call *call, Source *source);

bool read_edge_form(Call *call, const cJSON *graph, Source *source);

// Builds source->graph from `edges`. source->vertex_count must be set already. Drops loops and
// repeated edges, with a warning.
bool take_edges(Call *call, Source *source, Edge *edges, int32_t count);

#endif
