#include "harness.h"

#include "api/api.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static cJSON *last_reply;
static double readings;

// Speeds up without bound, so that any time limit soon runs out.
static double now_ms(void) {
  return readings += readings < 3000 ? 1 : readings;
}

void require(bool condition, const char *what, const char *detail) {
  if (condition)
    return;
  fprintf(stderr, "%s: %s\n", what, detail);
  abort();
}

static void keep_reply(const char *json, size_t length) {
  last_reply = cJSON_ParseWithLength(json, length);
  require(last_reply != NULL, "The reply is not JSON", json);
  const cJSON *code = cJSON_GetObjectItem(cJSON_GetObjectItem(last_reply, "error"), "code");
  require(!code || strcmp(code->valuestring, "internal_error") != 0, "Internal error", json);
}

char *as_text(const uint8_t *data, size_t size) {
  char *text = calloc(size + 1, 1);
  require(text != NULL, "Out of memory", "");
  return memcpy(text, data, size);
}

cJSON *checked_call(const char *name, const char *request) {
  readings = 0;
  api_call(&(Host){now_ms, keep_reply, NULL, NULL}, name, request, strlen(request));
  return last_reply;
}

void open_request(Context *ctx, JsonWriter *json) {
  context_open(ctx, now_ms);
  *json = (JsonWriter){.text.ctx = ctx};
  json_open_object(json, NULL);
}

cJSON *send_request(const char *name, JsonWriter *json) {
  json_close_object(json);
  cJSON *reply = checked_call(name, json->text.chars);
  context_close(json->text.ctx);
  return reply;
}
