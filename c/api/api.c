#include "api/api.h"

#include "api/call.h"
#include "api/parse.h"

#include <string.h>

static const struct {
  const char *name;
  bool (*run)(Call *call);
} calls[] = {
    {"solve", call_solve},
    {"solveCompact", call_solve_compact},
    {"explain", call_explain},
    {"whatIf", call_what_if},
    {"optimalColors", call_optimal_colors},
    {"table", call_table},
    {"plan", call_plan},
    {"analyze", call_analyze},
    {"complete", call_complete},
    {"reduceSat", call_reduce_sat},
    {"readAssignment", call_read_assignment},
    {"tallyReduction", call_tally_reduction},
    {"listGraph", call_list_graph},
};

static const char *const error_codes[] = {
    [ERROR_INVALID_REQUEST] = "invalid_request",
    [ERROR_NOT_APPLICABLE] = "not_applicable",
    [ERROR_LIMIT_EXCEEDED] = "limit_exceeded",
    [ERROR_INTERNAL] = "internal_error",
};

static bool run(Call *call, const char *name) {
  for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
    if (strcmp(calls[i].name, name) != 0)
      continue;
    json_open_object(&call->reply, NULL);
    json_boolean(&call->reply, "ok", true);
    if (!calls[i].run(call))
      return fail(call->ctx, ERROR_INTERNAL, "%s failed without a reason.", name);
    json_close_object(&call->reply);
    return !failed(call->ctx);
  }
  return fail(call->ctx, ERROR_INVALID_REQUEST, "There is no call named \"%.80s\".", name);
}

static void reply_with_error(const Host *host, ErrorCode code, const char *message) {
  static const char no_memory[] = "{\"ok\":false,\"error\":{\"code\":\"limit_exceeded\","
                                  "\"message\":\"The system ran out of memory.\"}}";
  Context ctx;
  context_open(&ctx, host->now_ms);
  JsonWriter json = {.text.ctx = &ctx};
  json_open_object(&json, NULL);
  json_boolean(&json, "ok", false);
  json_open_object(&json, "error");
  json_string(&json, "code", error_codes[code]);
  json_string(&json, "message", message);
  json_close_object(&json);
  json_close_object(&json);
  if (failed(&ctx))
    host->reply(no_memory, sizeof no_memory - 1);
  else
    host->reply(json.text.chars, (size_t)json.text.length);
  context_close(&ctx);
}

void api_call(const Host *host, const char *name, const char *request, size_t length) {
  Context ctx;
  context_open(&ctx, host->now_ms);
  Call call = {.ctx = &ctx, .host = host, .reply.text.ctx = &ctx, .warnings.text.ctx = &ctx};
  bool answered = parse_request(&call, request, length) && run(&call, name);
  if (answered)
    host->reply(call.reply.text.chars, (size_t)call.reply.text.length);
  context_close(&ctx);
  if (!answered)
    reply_with_error(host, ctx.error, ctx.message);
}
