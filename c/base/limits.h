// Sizes past which a request is refused. docs/limits.md states them for users.
#ifndef HAPPY_BASE_LIMITS_H
#define HAPPY_BASE_LIMITS_H

enum {
  MAX_REQUEST_BYTES = 200000000,
  MAX_VERTICES = 2000000,
  // For explicit edge lists. An expression or an interval model may describe more edges.
  MAX_EDGES = 5000000,
  MAX_COLORS = 10000,
  // The sum of MAX_EDGES such weights is below 2^53, so JSON holds every value exactly.
  MAX_WEIGHT = 1000000000,
  MAX_LABEL = 1000000000,
  MAX_EXPRESSION_NODES = 10000000, // This also limits how deeply an expression may nest.
  MAX_VARIABLES = 1000000,
  MAX_TRACE_STEPS = 2000,
  MAX_TRACE_BYTES = 4000000,
  // The most rows of one dynamic-programming table that a solver's trace shows.
  MAX_TRACE_ROWS = 50,
  MAX_LEDGER_STEPS = 20000,
  MAX_LEDGER_LINES = 500000,
  MAX_SHOWN_LINES = 2000,
  DEFAULT_TIME_LIMIT_MS = 10000,
  DEFAULT_MEMORY_LIMIT_MB = 1536,
  MAX_MEMORY_LIMIT_MB = 1900,
};

#endif
