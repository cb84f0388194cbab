#ifndef HAPPY_API_READ_TASK_H
#define HAPPY_API_READ_TASK_H

#include "api/call.h"
#include "solve/task.h"

// A task (the problem instance to solve), with the data that the task points to. A request may
// write a color as the number 1 or as the string "1", and both mean the same color. The reply
// writes a precolored vertex's color as the request did for that vertex. For any other vertex, it
// writes the color as it first appeared in the request.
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

// Writes a color as a JSON number or a string, as the request did. If `vertex` is precolored,
// follows its entry in the precoloring. Otherwise, or if `vertex` is NONE, follows the first entry
// with that color.
void write_color(JsonWriter *json, const char *key, const TaskInput *input, int32_t vertex,
                 int32_t color);

#endif
