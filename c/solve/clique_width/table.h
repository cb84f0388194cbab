// The table of the dynamic program at one node of a clique-width expression. It has a row for each
// reachable state, with the state's best value.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_TABLE_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_TABLE_H

#include "base/context.h"

// A back pointer: the rows of the two operands that a value came from, at the nearest union at or
// below the node. If there is no such union, the subexpression has a single vertex, and `left` is
// that vertex's option (see rules.h).
typedef struct {
  int32_t left, right;
} Origin;

typedef struct {
  int64_t value;
  Origin origin;
} Row;

typedef struct {
  int32_t count, state_size;
  // While a trace is being written, the row that the optimum comes from. Otherwise NONE.
  int32_t marked;
  int32_t *states;
  Row *rows;
  int64_t state_capacity, row_capacity;
} Table;

// A hash index from states to the rows of the table being filled. It is reused for each table.
typedef struct {
  int32_t *slots;
  uint32_t size;
  int64_t capacity;
} RowIndex;

bool table_open(Context *ctx, Table *table, RowIndex *index, int32_t state_size);
void table_close(Context *ctx, Table *table);

static inline int32_t *state_at(const Table *table, int32_t row) {
  return table->states + (ptrdiff_t)row * table->state_size;
}

// Adds a state to the table, with the value and origin in `row`. The caller must first write the
// state at state_at(table, table->count). If the table has that state already, the row with the
// better value is kept. Returns the index of the state's row, or NONE on failure.
int32_t table_offer(Context *ctx, Table *table, RowIndex *index, Row row);

#endif
