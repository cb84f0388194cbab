// Streams JSON into a Text, so that a reply of millions of items costs only its characters.
// Initialize a writer as {.text.ctx = ctx}. If a write fails, the error is recorded in `ctx`. In
// the functions below, `key` is the field's name inside an object, and NULL elsewhere.
#ifndef HAPPY_BASE_JSON_WRITER_H
#define HAPPY_BASE_JSON_WRITER_H

#include "base/text.h"

typedef struct {
  Text text;
  bool needs_comma;
} JsonWriter;

void json_open_object(JsonWriter *json, const char *key);
void json_close_object(JsonWriter *json);
void json_open_array(JsonWriter *json, const char *key);
void json_close_array(JsonWriter *json);
void json_string(JsonWriter *json, const char *key, const char *value);
void json_integer(JsonWriter *json, const char *key, int64_t value);
// Writes value · 10^(-places) exactly. `places` may be negative.
void json_shifted(JsonWriter *json, const char *key, int64_t value, int32_t places);
void json_boolean(JsonWriter *json, const char *key, bool value);
// A non-negative number, to three decimal places.
void json_decimal(JsonWriter *json, const char *key, double value);
// Writes `value` unquoted. It must be valid JSON already.
void json_raw(JsonWriter *json, const char *key, const char *value);

// A position in the output. json_rewind discards everything written after it.
typedef struct {
  int64_t length;
  bool needs_comma;
} JsonMark;

static inline JsonMark json_mark(const JsonWriter *json) {
  return (JsonMark){.length = json->text.length, .needs_comma = json->needs_comma};
}

static inline void json_rewind(JsonWriter *json, JsonMark mark) {
  json->text.length = mark.length;
  json->needs_comma = mark.needs_comma;
}

#endif
