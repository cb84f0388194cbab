// A ledger is a full record of a dynamic program's transitions, kept so that one of its tables can
// be shown to a reader.
//
// A step is the computation of one table. A line is one transition into a state: the rows of
// earlier tables that it uses (its sources), the colors and claims of happiness that the step's
// vertices choose (its picks), and the value that this gains. The best line for each state becomes
// a row of the table, and the other lines for that state are "beaten".
#ifndef HAPPY_SOLVE_LEDGER_LEDGER_H
#define HAPPY_SOLVE_LEDGER_LEDGER_H

#include "base/json_writer.h"
#include "base/list.h"
#include "solve/task.h"

typedef struct {
  int32_t vertex, color;
  bool claims;
  // The vertex chooses at a later step, and this line's state only assumes the choice.
  bool assumed;
} Pick;

typedef struct {
  // The algorithm sets the first four fields, and the ledger the rest.

  // The sort key by which lines are shown. Of lines with equal value, the first becomes the row.
  uint64_t order;
  int32_t state; // The state's number in the algorithm's table, or NONE.
  bool impossible;
  int64_t gain;

  int32_t step, first_source, source_count, first_pick, pick_count;
  int64_t value;
  int32_t row; // The line's place among the step's rows, or NONE if it is not a row.
  bool optimal;
} Line;

typedef struct {
  int32_t first_line, line_count, row_count;
  int32_t first_state; // Where this step's states begin in the ledger's `best`.
  // Where this step's states begin in `description_at`, if they are described.
  int32_t first_description;
} LedgerStep;

typedef struct Ledger {
  Context *ctx;
  int32_t shown; // The step whose table is asked for.

  LedgerStep *steps;
  Line *lines;
  Pick *picks;
  int32_t step_count, line_count, pick_count;
  int64_t step_capacity, line_capacity, pick_capacity;
  List sources;  // The sources of all lines, as indexes of lines that became rows.
  List in_order; // Each step's lines, in the order to show.
  List best;     // For each state of each step, the line that is its row, or NONE.
  JsonWriter descriptions;
  List description_at;

  // `label` and `joined` explain why a line of the shown step is impossible. If `joined` holds two
  // labels, the cause is a new edge between them that breaks a claim. Otherwise it is two vertices
  // with the same label that claim to be happy in different colors.
  int32_t *label; // Each vertex's label, or NONE.
  int32_t joined[2];
  // Whether a line's value is the number of vertices that are happy so far, instead of the number
  // of claims.
  bool counts_happy;
} Ledger;

bool ledger_open(Context *ctx, Ledger *ledger, int32_t vertex_count, int32_t shown);

// Announces the number of steps, and fails if they are too many. If `shown` is past the last step,
// it becomes the last.
bool ledger_expect(Ledger *ledger, int32_t step_count);

// To add a line, first add its sources and picks, and then call ledger_add.
bool ledger_source(Ledger *ledger, int32_t line);
bool ledger_pick(Ledger *ledger, Pick pick);
bool ledger_add(Ledger *ledger, Line line);

// Picks the rows from the lines that have been added since the last step.
bool ledger_close_step(Ledger *ledger, int32_t state_count);

// The line that is a state's row at a closed step, or NONE.
static inline int32_t ledger_row(const Ledger *ledger, int32_t step, int32_t state) {
  return ledger->best.items[ledger->steps[step].first_state + state];
}

// Call this after closing a step. It returns a writer, to which the caller writes one JSON value
// that describes the step's next state. The shown step, and the steps that it reads, must describe
// all their states in order.
JsonWriter *ledger_describe(Ledger *ledger);

#endif
