// What each problem counts. An algorithm or a call declares the problems that it takes, and never
// sees another. So within one that takes two, "not this one" may mean "the other".
#ifndef HAPPY_SOLVE_PROBLEM_H
#define HAPPY_SOLVE_PROBLEM_H

#include "base/context.h"

typedef enum { PROBLEM_MHV, PROBLEM_MHE, PROBLEM_SOFT, PROBLEM_COUNT } Problem;

// A set of problems.
typedef uint32_t Problems;
enum {
  TAKES_MHV = 1 << PROBLEM_MHV,
  TAKES_MHE = 1 << PROBLEM_MHE,
  TAKES_SOFT = 1 << PROBLEM_SOFT,
};

struct Task;

typedef struct {
  const char *name;    // In requests.
  const char *title;   // In messages.
  const char *meaning; // In a few words.
  bool counts_edges;   // By their weights. Otherwise it counts vertices, and ignores weights.
  // Scores a whole coloring from the definition. If vertices are counted, also marks the happy
  // ones.
  bool (*recount)(Context *ctx, const struct Task *task, const int32_t *color, bool *happy,
                  int64_t *value);
} ProblemDescription;

extern const ProblemDescription problem_descriptions[PROBLEM_COUNT];

static inline bool is_among(Problem problem, Problems problems) {
  return problems >> problem & 1;
}

// Fails, in the name of `who`, unless the problem is among those taken. `instead` takes it.
bool require_problem(Context *ctx, Problem problem, Problems taken, const char *who,
                     const char *instead);

#endif
