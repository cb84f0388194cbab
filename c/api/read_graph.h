#ifndef HAPPY_API_READ_GRAPH_H
#define HAPPY_API_READ_GRAPH_H

#include "api/call.h"
#include "structure/source.h"

// Reads the request's `graph`, in any form.
bool read_graph(Call *call, Source *source);

bool read_edge_form(Call *call, const cJSON *graph, Source *source);

// Builds the source's graph from the edges. The source's vertex count must be set already. Drops
// loops and repeats, with a warning.
bool take_edges(Call *call, Source *source, Edge *edges, int32_t count);

#endif
