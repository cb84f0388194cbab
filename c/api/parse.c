#include "api/parse.h"

#include "base/limits.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

// An arena for cJSON's tree. The tree has a node for each number in the request, so nodes are
// allocated from large chunks and freed together.
typedef struct RequestChunk {
  struct RequestChunk *previous;
  size_t used, size;
  double words[];
} RequestChunk;

enum { FIRST_CHUNK_WORDS = 1 << 10, LARGEST_CHUNK_WORDS = 1 << 17 };

// The call whose request is being parsed, and otherwise NULL. It is global because cJSON's
// allocation hooks take no context argument.
static Call *parsing;

static void *allocate_node(size_t bytes) {
  size_t words = (bytes + sizeof(double) - 1) / sizeof(double);
  RequestChunk *chunk = parsing->request_memory;
  if (!chunk || chunk->size - chunk->used < words) {
    size_t size = chunk ? 2 * chunk->size : FIRST_CHUNK_WORDS;
    size = size < LARGEST_CHUNK_WORDS ? size : LARGEST_CHUNK_WORDS;
    size = size > words ? size : words;
    chunk = memory_allocate(parsing->ctx, 1, sizeof *chunk + size * sizeof(double));
    if (!chunk)
      return NULL;
    chunk->previous = parsing->request_memory;
    chunk->size = size;
    parsing->request_memory = chunk;
  }
  chunk->used += words;
  return chunk->words + chunk->used - words;
}

static void keep_node(void *node) {
  (void)node;
}

void free_request(Call *call) {
  while (call->request_memory) {
    RequestChunk *chunk = call->request_memory;
    call->request_memory = chunk->previous;
    memory_free(call->ctx, chunk);
  }
  call->request = NULL;
}

// A number of up to 15 digits is an integer divided by a power of ten. Both are exact as doubles,
// so one division gives the correctly rounded result.
double read_json_number(const char *text, char **end) {
  enum { EXACT_DIGITS = 15 };
  const char *next = text + (*text == '-');
  int64_t value = 0;
  int64_t divisor = 0;
  int digits = 0;
  for (; digits < EXACT_DIGITS; next++) {
    if (*next == '.' && divisor == 0 && digits > 0) {
      divisor = 1;
    } else if (*next >= '0' && *next <= '9') {
      value = 10 * value + (*next - '0');
      divisor *= 10;
      digits++;
    } else {
      break;
    }
  }
  // cJSON passes a copy of just the number, so a short, plain number has reached its NUL by now.
  // Any other number, such as one with an exponent, is left to strtod.
  if (digits == 0 || *next != '\0')
    return strtod(text, end);
  *end = (char *)next;
  double number = (double)(*text == '-' ? -value : value);
  return divisor > 1 ? number / (double)divisor : number;
}

// cJSON would cut a string short at NUL, and so merge names that differ.
static bool holds_nul(const char *text, size_t length) {
  const char *escape = strchr(text, '\\');
  for (; escape && escape[1]; escape = strchr(escape + 2, '\\')) {
    if (strncmp(escape + 1, "u0000", 5) == 0)
      return true;
  }
  return strlen(text) != length;
}

bool parse_request(Call *call, const char *text, size_t length) {
  Context *ctx = call->ctx;
  if (length > MAX_REQUEST_BYTES)
    return fail(ctx, ERROR_LIMIT_EXCEEDED, "The request has %zu bytes; the limit is %d.", length,
                MAX_REQUEST_BYTES);
  if (holds_nul(text, length))
    return fail(ctx, ERROR_INVALID_REQUEST,
                "A string in the request holds the character U+0000; remove it.");
  const char *end = text;
  parsing = call;
  cJSON_InitHooks(&(cJSON_Hooks){allocate_node, keep_node});
  call->request = cJSON_ParseWithLengthOpts(text, length + 1, &end, true);
  cJSON_InitHooks(NULL);
  parsing = NULL;
  if (!call->request)
    return fail(ctx, ERROR_INVALID_REQUEST,
                "The request cannot be read at byte %td, near '%.20s': it is not JSON, holds half "
                "of a Unicode character, or nests more than %d deep.",
                end - text, end, CJSON_NESTING_LIMIT);
  return cJSON_IsObject(call->request) ||
         fail(ctx, ERROR_INVALID_REQUEST, "The request must be an object.");
}
