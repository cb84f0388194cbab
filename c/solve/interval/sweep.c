// A sweep-line dynamic program for MHV on interval graphs. With n intervals and ℓ colors, it takes
// O(ℓn log n) at worst and usually near O(ℓn). docs/algorithms.md has the proof.
//
// Stretch each interval to the farthest right end in its closed neighborhood. An interval "allows"
// a color if that neighborhood has no other precolor. The task is then to cut the line into
// segments of one color each, so that as many stretched intervals as possible lie inside a segment
// whose color they allow.
//
// A cut is worth making only where the best value so far rises, and such a place is called an
// epoch. For each color, each epoch is a candidate start of the last segment. The candidate's worth
// is the best value at the epoch, plus the number of intervals since then that allow the color. A
// candidate is kept only if it is worth more than all earlier candidates. The worths are stored as
// differences (gaps) between consecutive kept candidates, so adding an interval changes just one
// gap.
#include "solve/interval/sweep.h"

#include "base/memory.h"
#include "graph/common_color.h"
#include "solve/algorithm.h"
#include "solve/trace.h"

typedef struct {
  int32_t rank;
  // The segment that ends at this epoch starts at the epoch `previous`, and has the color `color`.
  int32_t previous, color;
} Epoch;

// An epoch as a candidate for one color.
typedef struct {
  // A union-find link: the candidate's own epoch if it is kept, and otherwise an earlier epoch.
  int32_t kept;
  int32_t next, gap;
} Candidate;

typedef struct {
  // For one color, `last` is the epoch of the last candidate kept, which is the best one. `value`
  // is that candidate's worth.
  int32_t last, value;
} Leader;

typedef struct {
  Context *ctx;
  int32_t colors;
  int32_t value, epoch_count;
  Epoch *epochs;
  Candidate *candidates; // One candidate for each epoch and color, at epoch * colors + color.
  int64_t epoch_capacity, candidate_capacity;
  Leader *leaders;
} Segments;

static Candidate *candidate(const Segments *segments, int32_t epoch, int32_t color) {
  return &segments->candidates[(ptrdiff_t)epoch * segments->colors + color];
}

// Adds 1 to the worth of the color's candidates up to and including `epoch`.
static void add_interval(Segments *segments, int32_t epoch, int32_t color) {
  Candidate *at = candidate(segments, epoch, color);
  while (at->kept != epoch) {
    epoch = at->kept = candidate(segments, at->kept, color)->kept;
    at = candidate(segments, epoch, color);
  }
  Leader *leader = &segments->leaders[color];
  if (epoch == leader->last) {
    leader->value++;
  } else if (--at->gap == 0) {
    Candidate *overtaken = candidate(segments, at->next, color);
    if (at->next == leader->last)
      leader->last = epoch;
    *at = (Candidate){epoch, overtaken->next, overtaken->gap};
    overtaken->kept = epoch;
  }
}

static bool add_epoch(Segments *segments, Epoch epoch) {
  int32_t e = segments->epoch_count++;
  if (!RESERVE(segments->ctx, segments->epochs, segments->epoch_capacity, e + 1) ||
      !RESERVE(segments->ctx, segments->candidates, segments->candidate_capacity,
               (int64_t)(e + 1) * segments->colors))
    return false;
  segments->epochs[e] = epoch;
  for (int32_t c = 0; c < segments->colors; c++) {
    Leader *leader = &segments->leaders[c];
    if (segments->value > leader->value) {
      *candidate(segments, leader->last, c) =
          (Candidate){leader->last, e, segments->value - leader->value};
      *leader = (Leader){e, segments->value};
    }
    *candidate(segments, e, c) = (Candidate){.kept = leader->last};
  }
  return true;
}

static bool cut_if_better(Segments *segments, int32_t rank) {
  int32_t best = 0;
  for (int32_t c = 1; c < segments->colors; c++)
    best = segments->leaders[c].value > segments->leaders[best].value ? c : best;
  if (segments->leaders[best].value == segments->value)
    return true;
  segments->value = segments->leaders[best].value;
  return add_epoch(segments, (Epoch){rank, segments->leaders[best].last, best});
}

JsonWriter *trace_endpoint(const Task *task, int32_t rank) {
  int32_t v = task->source->intervals->event[rank];
  JsonWriter *json = trace_step(task, v >= 0 ? "start" : "end");
  if (json)
    trace_vertex(json, "vertex", task, v >= 0 ? v : ~v);
  return json;
}

typedef struct {
  int32_t reach; // The farthest right end in the interval's closed neighborhood.
  int32_t epoch; // The last epoch (rise of the best value) before the interval starts.
  int32_t color; // The only color that the interval allows, or NONE if it allows all.
} Stretched;

static bool sweep(const Task *task, const int32_t *common, Segments *segments) {
  Context *ctx = segments->ctx;
  const Intervals *intervals = task->source->intervals;
  int32_t *epoch_before = ALLOCATE(ctx, int32_t, intervals->vertex_count);
  // A queue of the intervals that have ended, but whose stretched end (`reach`) the sweep has not
  // passed. Each enters with the farthest right end seen so far, which never decreases. So the
  // queue is sorted by `reach`.
  Stretched *waiting = ALLOCATE(ctx, Stretched, intervals->vertex_count);
  int32_t front = 0;
  int32_t back = 0;
  for (int32_t rank = 0, reach = 0; rank < 2 * intervals->vertex_count && !failed(ctx); rank++) {
    int32_t v = intervals->event[rank];
    if (v >= 0) {
      epoch_before[v] = segments->epoch_count - 1;
      reach = max32(reach, intervals->right[v]);
    } else if (common[~v] != MIXED) {
      waiting[back++] = (Stretched){reach, epoch_before[~v], common[~v]};
    }
    int32_t first = front;
    for (; front < back && waiting[front].reach == rank && !out_of_time(ctx, segments->colors);
         front++) {
      Stretched done = waiting[front];
      for (int32_t c = max32(done.color, 0);
           c < (done.color == NONE ? segments->colors : done.color + 1); c++)
        add_interval(segments, done.epoch, c);
    }
    if (in_time(ctx, 20, "sweeping the intervals") && front > first)
      cut_if_better(segments, rank);
    JsonWriter *json = trace_endpoint(task, rank);
    if (json) {
      json_integer(json, "value", segments->value);
      json_close_object(json);
    }
  }
  return !failed(ctx);
}

// A vertex with no precolor takes the color of the segment that holds the right end of its
// unstretched interval.
static void read_coloring(const Task *task, const Segments *segments, int32_t *color) {
  const Intervals *intervals = task->source->intervals;
  const Epoch *epoch = &segments->epochs[segments->epoch_count - 1];
  for (int32_t rank = 2 * intervals->vertex_count - 1; rank >= 0; rank--) {
    if (rank <= segments->epochs[epoch->previous].rank)
      epoch = &segments->epochs[epoch->previous];
    int32_t v = ~intervals->event[rank];
    if (v >= 0)
      color[v] = task->precolor[v] == NONE ? epoch->color : task->precolor[v];
  }
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  if (!source_intervals(ctx, task->source))
    return false;
  Segments segments = {
      .ctx = ctx, .colors = task->color_count, .leaders = ALLOCATE(ctx, Leader, task->color_count)};
  int32_t *common = ALLOCATE(ctx, int32_t, task->source->vertex_count);
  if (failed(ctx) || !add_epoch(&segments, (Epoch){.rank = NONE}))
    return false;
  intervals_common_colors(task->source->intervals, task->precolor, common);
  if (!sweep(task, common, &segments))
    return false;
  read_coloring(task, &segments, solution->color);
  solution->value = solution->upper_bound = segments.value;
  solution->stats.states = (int64_t)segments.epoch_count * segments.colors;
  return true;
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  return (task->source->intervals || may_look_for_structure(ctx, task, out, 30)) &&
         source_intervals(ctx, task->source) &&
         estimated(out, (50 + 5.0 * task->color_count) * task->source->vertex_count,
                   "this is an interval graph");
}

const Algorithm interval_sweep_algorithm = {"interval-sweep", TAKES_MHV, true, estimate, solve};
