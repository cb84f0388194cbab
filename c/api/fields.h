// Reading the fields of a request, with errors that name them.
#ifndef HAPPY_API_FIELDS_H
#define HAPPY_API_FIELDS_H

#include "base/context.h"

#include <cJSON.h>

#define MAX_EXACT_INTEGER 9007199254740991LL

// The fields that every call takes, for its list of known fields.
#define LIMIT_FIELDS "timeLimitMs", "memoryLimitMb"

static inline const cJSON *field(const cJSON *object, const char *name) {
  return cJSON_GetObjectItemCaseSensitive(object, name);
}

// Fails on a field that is repeated or not in `known`, which ends in NULL.
bool check_fields(Context *ctx, const cJSON *object, const char *where, const char *const *known);

// Whether the item is an integer that a JSON number holds exactly.
bool as_integer(const cJSON *item, int64_t *value);

// A string's text, or an integer's digits written into `digits`; NULL for anything else.
typedef struct {
  char chars[24];
} Digits;
const char *as_name(const cJSON *item, Digits *digits);

// The next two functions leave `value` unchanged when the field is absent.
bool read_integer_field(Context *ctx, const cJSON *object, const char *name, int64_t low,
                        int64_t high, int64_t *value);
bool read_boolean_field(Context *ctx, const cJSON *object, const char *name, bool *value);

#endif
