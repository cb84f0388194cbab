// The problems: Maximum Happy Vertices (MHV), Maximum Happy Edges (MHE) and soft happiness, in
// which a happy vertex needs only a share of its neighbors to have its color. Each algorithm and
// API call declares the problems that it takes, and is never given another. So code that takes only
// MHV and MHE may treat "not MHV" as MHE.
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
  const char *name;    // The problem's name in requests.
  const char *title;   // The problem's name in messages.
  const char *meaning; // What the problem is, in a few words.
  // If true, the value is the weight of the happy edges. If false, it is the number of happy
  // vertices, and weights are ignored.
  bool counts_edges;
  // Sets `value` to the score of a whole coloring, computed from the problem's definition. If
  // `counts_edges` is false, also marks the happy vertices in `happy`.
  bool (*recount)(Context *ctx, const struct Task *task, const int32_t *color, bool *happy,
                  int64_t *value);
} ProblemDescription;

extern const ProblemDescription problem_descriptions[PROBLEM_COUNT];

static inline bool is_among(Problem problem, Problems problems) {
  return problems >> problem & 1;
}

// Fails unless `problem` is in `taken`. In the error message, `who` is the algorithm or call that
// refuses the problem, and `instead` is the suggested alternative.
bool require_problem(Context *ctx, Problem problem, Problems taken, const char *who,
                     const char *instead);

#endif
