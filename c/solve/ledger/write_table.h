// Writes one table of a dynamic program as JSON, from the record in a ledger (see ledger.h). A line
// is one transition into a state of the table. The best line for each state is a row.
#ifndef HAPPY_SOLVE_LEDGER_WRITE_TABLE_H
#define HAPPY_SOLVE_LEDGER_WRITE_TABLE_H

#include "solve/ledger/ledger.h"

// Which of the table's lines to write. The line that the optimum comes from is always written.
typedef struct {
  int32_t max_lines;
  bool with_removed; // Whether to include lines that did not become rows.
  int32_t row;       // A row to write even if it is past `max_lines`, or NONE.
} LineChoice;

// Adds the table of step `ledger->shown` to the JSON object that `json` has open. The algorithm
// must have finished filling the ledger. `task->source->graph` must not be NULL; source_graph
// builds it.
bool write_table(JsonWriter *json, const Task *task, Ledger *ledger, LineChoice choice);

#endif
