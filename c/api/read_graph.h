#ifndef HAPPY_API_READ_GRAPH_H
#define HAPPY_API_READ_GRAPH_H

#include "api/call.h"
#include "structure/source.h"

// Reads the request's `graph`, in any form.
bool read_graph(Call *call, Source *source);

bool read_edge_form(Call *call, const cJSON *graph, Source *source);

// Makes the edges the graph of a source that has its vertex count. Drops loops and repeats, with a
// warning.
bool take_edges(Call *call, Source *source, Edge *edges, int32_t count);

#endif
