#ifndef HAPPY_SOLVE_INTERVAL_RECORD_H
#define HAPPY_SOLVE_INTERVAL_RECORD_H

#include "base/json_writer.h"
#include "solve/interval/layer.h"

// Writes a state (h, a, u) of layer.h into the JSON object that `json` has open, under the keys
// "happy", "color" and "other".
void describe_interval_state(JsonWriter *json, const Task *task, const Layer *layer, int32_t state);

// Records all transitions from the table `from` to the table `to` in task->ledger (see
// ledger/ledger.h). `rank` is the position, from the left, of the interval endpoint between the two
// tables.
bool record_endpoint(const Task *task, int32_t rank, const Layer *from, const Layer *to);

#endif
