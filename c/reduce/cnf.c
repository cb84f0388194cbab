#include "reduce/cnf.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/position.h"

#include <stdlib.h>
#include <string.h>

bool cnf_add(Context *ctx, Cnf *cnf, int32_t literal) {
  cnf->variable_count = max32(cnf->variable_count, abs(literal));
  return literal == 0 ? list_push(ctx, &cnf->ends, cnf->literals.count)
                      : list_push(ctx, &cnf->literals, literal);
}

bool cnf_drop_repeats(Context *ctx, Cnf *cnf) {
  int32_t *seen_in = allocate_filled(ctx, 2 * (int64_t)cnf->variable_count + 1, NONE);
  if (!seen_in)
    return false;
  int32_t kept = 0;
  for (int32_t clause = 0, at = 0; clause < cnf->ends.count; clause++) {
    for (; at < cnf->ends.items[clause]; at++) {
      int32_t *seen = &seen_in[cnf->variable_count + cnf->literals.items[at]];
      if (*seen != clause)
        cnf->literals.items[kept++] = cnf->literals.items[at];
      *seen = clause;
    }
    cnf->ends.items[clause] = kept;
  }
  cnf->literals.count = kept;
  memory_free(ctx, seen_in);
  return true;
}

static const char SPACES[] = " \t\n\v\f\r";

typedef struct {
  Context *ctx;
  const char *text, *at;
} Reader;

static bool reject(const Reader *reader, ErrorCode code, const char *problem) {
  return fail_at(reader->ctx, code, "cnf", reader->text, reader->at, problem);
}

static const char *skip_spaces(Reader *reader) {
  return reader->at += strspn(reader->at, SPACES);
}

// Reads an integer into `value`, and returns its length in characters, or 0 on failure. The reader
// stays at the integer's start, so that an error message can point to it.
static size_t peek_integer(Reader *reader, const char *problem, int64_t *value) {
  const char *start = skip_spaces(reader);
  const char *digits = start + (*start == '-' || *start == '+');
  const char *end = digits;
  for (*value = 0; *end >= '0' && *end <= '9'; end++)
    *value = min64(10 * *value + (*end - '0'), INT32_MAX);
  if (end == digits || (*end && !strchr(SPACES, *end)))
    return reject(reader, ERROR_INVALID_REQUEST, problem);
  *value = *start == '-' ? -*value : *value;
  return (size_t)(end - start);
}

static bool read_header(Reader *reader, Cnf *cnf) {
  static const char problem[] =
      "expected one header \"p cnf VARIABLES CLAUSES\", before the clauses";
  if (cnf->declared_clauses != NONE || cnf->literals.count + cnf->ends.count > 0)
    return reject(reader, ERROR_INVALID_REQUEST, problem);
  reader->at++;
  if (strncmp(skip_spaces(reader), "cnf", 3) != 0 && strncmp(reader->at, "CNF", 3) != 0)
    return reject(reader, ERROR_INVALID_REQUEST, problem);
  reader->at += 3;
  int64_t variables = 0;
  reader->at += peek_integer(reader, problem, &variables);
  if (variables > MAX_VARIABLES)
    return reject(reader, ERROR_LIMIT_EXCEEDED, "there may be at most 1000000 variables");
  cnf->variable_count = (int32_t)variables;
  reader->at += peek_integer(reader, problem, &cnf->declared_clauses);
  return (variables >= 0 && cnf->declared_clauses >= 0) ||
         reject(reader, ERROR_INVALID_REQUEST, problem);
}

static bool read_literal(Reader *reader, Cnf *cnf) {
  int64_t literal = 0;
  size_t length = peek_integer(reader, "expected a literal such as 3 or -3, or 0", &literal);
  if (cnf->declared_clauses != NONE && llabs(literal) > cnf->variable_count)
    return reject(reader, ERROR_INVALID_REQUEST, "this variable is past the header's count");
  if (llabs(literal) > MAX_VARIABLES)
    return reject(reader, ERROR_LIMIT_EXCEEDED, "there may be at most 1000000 variables");
  reader->at += length;
  return cnf_add(reader->ctx, cnf, (int32_t)literal);
}

bool cnf_parse(Context *ctx, const char *text, Cnf *cnf) {
  static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";
  text += strncmp(text, BYTE_ORDER_MARK, 3) == 0 ? 3 : 0;
  Reader reader = {ctx, text, text};
  *cnf = (Cnf){.declared_clauses = NONE};
  while (!failed(ctx) && *skip_spaces(&reader) && *reader.at != '%') {
    if (*reader.at == 'c' || *reader.at == 'C')
      reader.at += strcspn(reader.at, "\r\n");
    else if (*reader.at == 'p' || *reader.at == 'P')
      read_header(&reader, cnf);
    else
      read_literal(&reader, cnf);
  }
  if (!failed(ctx) && cnf->literals.count > clause_begin(cnf, cnf->ends.count))
    cnf_add(ctx, cnf, 0);
  return !failed(ctx);
}
