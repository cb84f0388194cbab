#include "api/read_compact.h"

#include "api/fields.h"
#include "api/read_graph.h"
#include "api/read_rho.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

typedef struct {
  const char *name;
  int32_t most_items, low, high;
} ArrayField;

// The length of a field that was passed as a typed array outside the JSON, or NONE if it was not.
static int32_t typed_length(const Call *call, const char *name) {
  return call->host->integers ? call->host->integers(name, NULL) : NONE;
}

// Copies a JSON array to `values`. An item that is not an integer becomes INT32_MIN, which is
// outside every field's range.
static void copy_numbers(const cJSON *array, int32_t *values) {
  for (const cJSON *item = array->child; item; item = item->next) {
    bool is_integer = item->type == cJSON_Number && item->valueint == item->valuedouble;
    *values++ = is_integer ? item->valueint : INT32_MIN;
  }
}

// Reads a field as an array of integers. Records an error and returns NULL if it is not one, or if
// its length or values are outside the limits in `wanted`.
static int32_t *read_integers(const Call *call, ArrayField wanted, int32_t *count) {
  Context *ctx = call->ctx;
  const cJSON *array = field(call->request, wanted.name);
  *count = cJSON_IsArray(array) ? cJSON_GetArraySize(array) : typed_length(call, wanted.name);
  if (*count == NONE)
    fail(ctx, ERROR_INVALID_REQUEST, "%s must be a plain array of integers or an Int32Array.",
         wanted.name);
  else if (*count > wanted.most_items)
    fail(ctx, ERROR_LIMIT_EXCEEDED, "%s has %d items; the limit is %d.", wanted.name, *count,
         wanted.most_items);
  int32_t *values = failed(ctx) ? NULL : ALLOCATE(ctx, int32_t, *count);
  if (!values)
    return NULL;
  if (array)
    copy_numbers(array, values);
  else
    call->host->integers(wanted.name, values);
  for (int32_t at = 0; at < *count; at++) {
    if (values[at] < wanted.low || values[at] > wanted.high) {
      fail(ctx, ERROR_INVALID_REQUEST, "%s[%d] must be an integer from %d to %d.", wanted.name, at,
           wanted.low, wanted.high);
      return NULL;
    }
  }
  return values;
}

static int32_t add_number(Context *ctx, Names *names, int32_t number) {
  Digits digits;
  char *end = digits.chars + sizeof digits.chars;
  const char *start = format_integer(end, number);
  return names_add(ctx, names, start, (size_t)(end - start));
}

static bool read_precolors(Call *call, TaskInput *input) {
  Context *ctx = call->ctx;
  int32_t n = 0;
  int32_t *precolor =
      read_integers(call, (ArrayField){"precolors", MAX_VERTICES, 0, MAX_COLORS}, &n);
  if (!precolor)
    return false;
  input->source.vertex_count = n;
  for (int32_t v = 0; v < n; v++)
    precolor[v] = precolor[v] == 0 ? NONE : add_number(ctx, &input->colors, precolor[v]);
  if (input->colors.count == 0)
    add_number(ctx, &input->colors, 1);
  input->task.precolor = precolor;
  input->task.color_count = input->colors.count;
  return !failed(ctx);
}

static bool read_edges(Call *call, Source *source) {
  Context *ctx = call->ctx;
  int32_t end_count = 0;
  int32_t *end = read_integers(
      call, (ArrayField){"ends", 2 * MAX_EDGES, 0, source->vertex_count - 1}, &end_count);
  int32_t count = end_count / 2;
  int32_t weight_count = count;
  int32_t *weight =
      field(call->request, "weights") || typed_length(call, "weights") != NONE
          ? read_integers(call, (ArrayField){"weights", MAX_EDGES, 1, MAX_WEIGHT}, &weight_count)
          : NULL;
  Edge *edges = ALLOCATE(ctx, Edge, count);
  if (!end || !edges)
    return false;
  if (end_count != 2 * weight_count)
    return fail(ctx, ERROR_INVALID_REQUEST,
                "ends must have two vertices for each edge, and weights one weight.");
  for (ptrdiff_t e = 0; e < count; e++)
    edges[e] = (Edge){end[2 * e], end[2 * e + 1], weight ? weight[e] : 1};
  memory_free(ctx, end);
  memory_free(ctx, weight);
  return take_edges(call, source, edges, count);
}

bool read_compact_task(Call *call, TaskInput *input) {
  *input = (TaskInput){.task = {.source = &input->source, .color_names = &input->colors},
                       .is_compact = true};
  return read_problem(call, TAKES_MHV | TAKES_MHE, &input->task.problem) &&
         read_rho(call, &input->task) && read_precolors(call, input) &&
         read_edges(call, &input->source);
}
