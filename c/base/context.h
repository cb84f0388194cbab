// What one call owns: its memory, its deadline and its error.
//
// The first error is stored in the context and stays there. After that, allocations return NULL and
// later errors are ignored. A function may therefore allocate several arrays and test failed()
// once. It may also return without cleaning up, because context_close frees whatever is left.
#ifndef HAPPY_BASE_CONTEXT_H
#define HAPPY_BASE_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
  ERROR_NONE,
  ERROR_INVALID_REQUEST,
  ERROR_NOT_APPLICABLE,
  ERROR_LIMIT_EXCEEDED,
  ERROR_INTERNAL,
} ErrorCode;

typedef struct Context {
  struct Block *newest_block;
  uint64_t blocks_allocated;
  size_t bytes, peak_bytes, byte_limit;

  double (*now_ms)(void);
  double started_ms, time_limit_ms;
  // The time reserved for finishing: computing a final bound, verifying the solution and writing
  // the reply. out_of_time reports the deadline this long before the time limit.
  double wind_down_ms;
  int64_t work_before_clock;
  bool expired;

  ErrorCode error;
  char message[512];
} Context;

void context_open(Context *ctx, double (*now_ms)(void));
void context_close(Context *ctx);

// Records the first error. Returns false, for `return fail(...)`.
bool fail(Context *ctx, ErrorCode code, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

static inline bool failed(const Context *ctx) {
  return ctx->error != ERROR_NONE;
}

// Clears an error of the kinds ERROR_NOT_APPLICABLE and ERROR_LIMIT_EXCEEDED, so that another
// method can be tried. Returns false if an error of another kind remains.
bool recover(Context *ctx);

void start_clock(Context *ctx, double time_limit_ms);
// Moves the deadline, and leaves the clock running.
void set_time_limit(Context *ctx, double time_limit_ms);
// Removes the deadline, for work that must be finished. Returns the old limit, which the caller
// restores with set_time_limit.
double lift_time_limit(Context *ctx);
double elapsed_ms(const Context *ctx);
bool check_clock(Context *ctx);

// Counts `work` more elementary steps, and returns whether the deadline has passed. Reads the clock
// only after many steps, so it is cheap enough for inner loops. An algorithm may use the result to
// stop, but never to make another choice: a request that finishes must always give the same
// coloring.
static inline bool out_of_time(Context *ctx, int64_t work) {
  ctx->work_before_clock -= work;
  return ctx->work_before_clock <= 0 ? check_clock(ctx) : ctx->expired;
}

// Like out_of_time, for a phase that has no partial result to give. Past the deadline it records an
// error that names the phase, and returns false.
static inline bool in_time(Context *ctx, int64_t work, const char *phase) {
  return !out_of_time(ctx, work) ||
         fail(ctx, ERROR_LIMIT_EXCEEDED,
              "The time limit of %.0f ms ran out while %s; raise timeLimitMs.", ctx->time_limit_ms,
              phase);
}

#endif
