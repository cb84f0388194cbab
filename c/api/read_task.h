#ifndef HAPPY_API_READ_TASK_H
#define HAPPY_API_READ_TASK_H

#include "api/call.h"
#include "solve/task.h"

// A task with what it points into. 1 and "1" are one color: a precolored vertex keeps its own
// spelling, and a free one takes the color's first.
typedef struct {
  Task task;
  Source source;
  Names colors;
  bool *vertex_color_is_integer;
  bool *color_is_integer;
  bool is_compact; // Vertices and colors are numbers, in the reply too.
} TaskInput;

// Reads the request's `problem`, `graph` and `precoloring`. Fails for a problem that is not taken.
bool read_task(Call *call, Problems taken, TaskInput *input);

bool read_problem(Call *call, Problems taken, Problem *problem);

// A copy, since the request is freed before the algorithm runs.
typedef struct {
  char chars[80];
} AlgorithmName;
bool read_algorithm_name(Call *call, AlgorithmName *algorithm);

// For calls that pick their own algorithm, yet take a request that was made for `solve`.
bool require_auto(Call *call);

// Writes `colors`: the names of all, in the order that tables by color use.
void write_colors(JsonWriter *json, const TaskInput *input);

// Writes a color as the request spelled it. `vertex` may be NONE.
void write_color(JsonWriter *json, const char *key, const TaskInput *input, int32_t vertex,
                 int32_t color);

#endif
