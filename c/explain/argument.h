// Explains why no coloring beats a solution. The first choice is a packing of obstacles
// (packing.h). Where a packing is too weak, the explanation adds a case analysis or a Lagrangian
// dual solution (shares.h). docs/explanations.md describes the reply.
#ifndef HAPPY_EXPLAIN_ARGUMENT_H
#define HAPPY_EXPLAIN_ARGUMENT_H

#include "base/json_writer.h"
#include "solve/task.h"

// Adds the obstacles to an open object. If the obstacles do not prove the solution optimal, tries
// to add an `argument` by cases or shares. When time runs out it writes what it has. The task's
// edges must be listed.
bool write_explanation(Context *ctx, const Task *task, const Solution *solution, JsonWriter *json);

#endif
