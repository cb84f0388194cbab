// The transitions of the dynamic program on intervals. layer.h describes the states and their rows.
// In a state, `a` is the color of the open interval that reaches farthest right.
#include "solve/interval/layer.h"

#include "base/numbers.h"

typedef struct {
  int32_t colors;
  const Layer *from;
  Layer *to;
  Choice *choices;
} Step;

static inline void carry(const Step *step, int32_t state, int32_t gain, int32_t row, int32_t a,
                         int32_t color) {
  int32_t value = step->from->value[state];
  int32_t target = row * step->colors + a;
  if (value == UNREACHABLE || value + gain <= step->to->value[target])
    return;
  step->to->value[target] = value + gain;
  if (step->choices)
    step->choices[target] = (Choice){state, color};
}

static void end_interval(const Step *step, int32_t v) {
  int32_t s = step->from->open_count;
  int32_t place = 0;
  for (int32_t i = 0, kept = 0; i < s; i++) {
    if (step->from->open[i] == v)
      place = i;
    else
      step->to->open[kept++] = step->from->open[i];
  }
  for (int32_t row = 0; row < row_count(s); row++) {
    int32_t next_row = row_after_end(s, row, place);
    for (int32_t a = 0; a < step->colors; a++)
      carry(step, row * step->colors + a, 0, next_row, s == 1 ? 0 : a, NONE);
  }
}

// Applies the transitions in which the new interval reaches farthest right, and takes a color b
// other than the color a of the interval that reached farthest before. The best a for each b comes
// from prefix and suffix maxima over the colors, which avoids trying every pair of colors.
static void overtake(const Step *step, int32_t row, int32_t lost, int32_t next_row,
                     int32_t precolor, int32_t *best_from) {
  int32_t first = row * step->colors;
  const int32_t *value = step->from->value;
  best_from[step->colors] = NONE;
  for (int32_t a = step->colors - 1; a >= 0; a--) {
    int32_t later = best_from[a + 1];
    best_from[a] = later != NONE && value[later] > value[first + a] ? later : first + a;
  }
  for (int32_t b = 0, before = NONE; b < step->colors; b++) {
    int32_t after = best_from[b + 1];
    int32_t best =
        before == NONE || (after != NONE && value[after] > value[before]) ? after : before;
    if (best != NONE && (precolor == NONE || precolor == b))
      carry(step, best, -lost, next_row, b, b);
    before = before == NONE || value[first + b] > value[before] ? first + b : before;
  }
}

static void start_interval(const Step *step, int32_t v, int32_t precolor, const int32_t *right,
                           int32_t *scratch) {
  int32_t s = step->from->open_count;
  const int32_t *open = step->from->open;
  int32_t farthest = farthest_open(step->from, right);
  for (int32_t i = 0; i < s; i++)
    step->to->open[i] = open[i];
  step->to->open[s] = v;
  int32_t first_u_row = s + 2;
  for (int32_t row = 0; row < row_count(s); row++) {
    int32_t u = row - s - 1;
    bool one_color = row <= s;
    for (int32_t a = 0; a < step->colors; a++) {
      if (precolor == NONE || precolor == a)
        carry(step, s == 0 ? 0 : row * step->colors + a, one_color,
              one_color ? row + 1 : first_u_row + u, a, a);
    }
    int32_t lost = one_color ? row : 0;
    if (s > 0 && right[v] > right[open[farthest]]) {
      overtake(step, row, lost, first_u_row + farthest, precolor, scratch);
      continue;
    }
    // The new interval ends before the farthest one, so the next state does not record the new
    // interval's color. All colors other than `a` lead to the same state, and it is enough to try
    // one of them.
    int32_t next_row = first_u_row + (!one_color && right[v] < right[open[u]] ? u : s);
    for (int32_t a = 0; s > 0 && a < step->colors; a++) {
      int32_t b = precolor == NONE ? a == 0 : precolor;
      if (b != a && b < step->colors)
        carry(step, row * step->colors + a, -lost, next_row, a, b);
    }
  }
}

void advance_layer(const Task *task, int32_t rank, const Layer *from, Layer *to, Choice *choices,
                   int32_t *scratch) {
  const Intervals *intervals = task->source->intervals;
  int32_t v = intervals->event[rank];
  const Step step = {task->color_count, from, to, choices};
  to->open_count = from->open_count + (v >= 0 ? 1 : -1);
  for (int32_t state = 0; state < row_count(to->open_count) * step.colors; state++)
    to->value[state] = UNREACHABLE;
  if (v >= 0)
    start_interval(&step, v, task->precolor[v], intervals->right, scratch);
  else
    end_interval(&step, ~v);
}
