#include "base/context.h"

#include "base/limits.h"
#include "base/memory.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

enum { WORK_BETWEEN_CLOCK_READINGS = 20000 };

void context_open(Context *ctx, double (*now_ms)(void)) {
  *ctx = (Context){.now_ms = now_ms, .byte_limit = (size_t)DEFAULT_MEMORY_LIMIT_MB << 20};
  start_clock(ctx, INFINITY);
}

void context_close(Context *ctx) {
  memory_release(ctx, 0);
}

bool fail(Context *ctx, ErrorCode code, const char *format, ...) {
  if (failed(ctx))
    return false;
  ctx->error = code;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(ctx->message, sizeof ctx->message, format, arguments);
  va_end(arguments);
  return false;
}

bool recover(Context *ctx) {
  if (ctx->error == ERROR_NOT_APPLICABLE || ctx->error == ERROR_LIMIT_EXCEEDED)
    ctx->error = ERROR_NONE;
  return !failed(ctx);
}

void start_clock(Context *ctx, double time_limit_ms) {
  ctx->started_ms = ctx->now_ms();
  ctx->time_limit_ms = time_limit_ms;
  ctx->work_before_clock = WORK_BETWEEN_CLOCK_READINGS;
  ctx->expired = false;
}

void set_time_limit(Context *ctx, double time_limit_ms) {
  ctx->time_limit_ms = time_limit_ms;
  ctx->expired = false;
}

double lift_time_limit(Context *ctx) {
  double time_limit_ms = ctx->time_limit_ms;
  set_time_limit(ctx, INFINITY);
  return time_limit_ms;
}

double elapsed_ms(const Context *ctx) {
  return ctx->now_ms() - ctx->started_ms;
}

bool check_clock(Context *ctx) {
  ctx->work_before_clock = WORK_BETWEEN_CLOCK_READINGS;
  ctx->expired = elapsed_ms(ctx) >= ctx->time_limit_ms - ctx->wind_down_ms;
  return ctx->expired;
}
