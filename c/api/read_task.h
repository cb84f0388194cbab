#ifndef HAPPY_API_READ_TASK_H
#define HAPPY_API_READ_TASK_H

#include "api/call.h"
#include "solve/task.h"

// A task, with the data that it points to. The number 1 and the string "1" are the same color. In
// the reply a precolored vertex keeps its own spelling, and a free vertex gets the spelling that
// its color had first.
typedef struct {
  Task task;
  Source source;
  Names colors;
  bool *vertex_color_is_integer;
  bool *color_is_integer;
  bool is_compact; // Vertices and colors are numbers, in the reply too.
} TaskInput;

// Reads the request's `problem`, `graph` and `precoloring`. Fails unless the problem is in `taken`.
bool read_task(Call *call, Problems taken, TaskInput *input);

bool read_problem(Call *call, Problems taken, Problem *problem);

// A copy of the request's `algorithm`, since the request is freed before the algorithm runs.
typedef struct {
  char chars[80];
} AlgorithmName;
bool read_algorithm_name(Call *call, AlgorithmName *algorithm);

// Fails unless `algorithm` is absent or "auto". It is for calls that pick their own algorithm, but
// accept a request that was written for `solve`.
bool require_auto(Call *call);

// Writes the field `colors`: the names of all colors, in the order of every array that is indexed
// by color.
void write_colors(JsonWriter *json, const TaskInput *input);

// Writes a color as the request spelled it. `vertex` may be NONE.
void write_color(JsonWriter *json, const char *key, const TaskInput *input, int32_t vertex,
                 int32_t color);

#endif
