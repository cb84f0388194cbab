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
  // The number, in the algorithm's table, of the state that the line leads to, or NONE.
  int32_t state;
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
  // The index in the ledger's `description_at` of this step's first state. It has meaning only if
  // ledger_describe was called for the step.
  int32_t first_description;
} LedgerStep;

typedef struct Ledger {
  Context *ctx;
  int32_t shown; // The "shown step": the step whose table the user asked to see.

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

  // `label` and `joined` explain why a line of the shown step is impossible. The algorithm sorts
  // the vertices into numbered sets, called labels. If `joined` holds two labels, the cause is an
  // edge between those sets: one end claims to be happy, and the other end has another
  // color. If `joined` holds NONE, the cause is two vertices with the same label that claim to be
  // happy in different colors.
  int32_t *label; // Each vertex's label, or NONE.
  int32_t joined[2];
  // Whether a line's value is the number of vertices that are happy so far, instead of the number
  // of claims.
  bool counts_happy;
} Ledger;

bool ledger_open(Context *ctx, Ledger *ledger, int32_t vertex_count, int32_t shown);

// Tells the ledger how many steps there will be, and fails if they are too many. If `ledger->shown`
// is past the last step, it is lowered to the last step.
bool ledger_expect(Ledger *ledger, int32_t step_count);

// To add a line, first add its sources and picks, and then call ledger_add.
bool ledger_source(Ledger *ledger, int32_t line);
bool ledger_pick(Ledger *ledger, Pick pick);
bool ledger_add(Ledger *ledger, Line line);

// Ends the current step. Among the lines added since the previous step ended, the best line for
// each state becomes a row.
bool ledger_close_step(Ledger *ledger, int32_t state_count);

// The index of the line that is the state's row, or NONE. ledger_close_step must have ended `step`.
static inline int32_t ledger_row(const Ledger *ledger, int32_t step, int32_t state) {
  return ledger->best.items[ledger->steps[step].first_state + state];
}

// Returns a writer, to which the caller writes one JSON value that describes a state. Call it after
// ledger_close_step, once for each state of that step in order. This is required for the step
// `shown`, and for the steps that hold the sources of its lines.
JsonWriter *ledger_describe(Ledger *ledger);

#endif
