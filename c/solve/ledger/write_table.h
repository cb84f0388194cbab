#ifndef HAPPY_SOLVE_LEDGER_WRITE_TABLE_H
#define HAPPY_SOLVE_LEDGER_WRITE_TABLE_H

#include "solve/ledger/ledger.h"

// Which lines of the shown step to write. The line that the optimum comes from is always written.
typedef struct {
  int32_t max_lines;
  bool with_removed; // Whether to include lines that did not become rows.
  int32_t row;       // A row to write even if it is past `max_lines`, or NONE.
} LineChoice;

// Adds the shown step of a finished ledger to an open object. The task's edges must be listed.
bool write_table(JsonWriter *json, const Task *task, Ledger *ledger, LineChoice choice);

#endif
