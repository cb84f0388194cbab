#ifndef HAPPY_EXPLAIN_WRITE_PACKING_H
#define HAPPY_EXPLAIN_WRITE_PACKING_H

#include "base/json_writer.h"
#include "explain/packing.h"

// Writes the vertex (in MHV) or the edge (in MHE) whose index is `group`.
void write_item(JsonWriter *json, const char *key, const Task *task, int32_t group);

// Checks the packing, and adds `obstacles`, `scale`, `counted` and `bound` to the open JSON object.
bool write_packing(JsonWriter *json, const Ground *ground, const Packing *packing);

#endif
