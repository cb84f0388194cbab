#ifndef HAPPY_API_WRITE_SOLUTION_H
#define HAPPY_API_WRITE_SOLUTION_H

#include "api/read_task.h"

// Verifies a solution by computing its value again from its coloring. Then writes the fields of a
// `solve` reply into the object that is open in `json`.
bool write_solution(const Call *call, JsonWriter *json, const TaskInput *input,
                    const Solution *solution);

void warn_of_limits(Call *call, const Solution *solution);

// Raises the memory limit, so that an answer found at the request's limit can still be written.
void lift_memory_limit(Context *ctx);

// Adds `coloring`, with each color spelled as in the request.
void write_coloring(JsonWriter *json, const TaskInput *input, const int32_t *color);

#endif
