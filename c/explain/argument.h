// Explains why no coloring beats a solution. The first choice is a packing of obstacles
// (packing.h). An obstacle is a set of vertices or edges that cannot all be happy, and a packing
// adds up the losses that several obstacles force. Where a packing is too weak, the explanation
// adds a case analysis or a Lagrangian dual solution (shares.h). docs/explanations.md describes the
// reply.
#ifndef HAPPY_EXPLAIN_ARGUMENT_H
#define HAPPY_EXPLAIN_ARGUMENT_H

#include "base/json_writer.h"
#include "solve/task.h"

// Adds the obstacles to the JSON object that is open in `json`. If the obstacles do not prove the
// solution optimal, tries to add an `argument` field, with a case analysis or a dual solution. When
// time runs out it writes what it has. `task->source->graph` must be set; source_graph sets it.
bool write_explanation(Context *ctx, const Task *task, const Solution *solution, JsonWriter *json);

#endif
