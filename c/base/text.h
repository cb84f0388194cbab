// A growing string. Initialize it as {.ctx = ctx}. If an append fails, the error is recorded in
// `ctx`.
#ifndef HAPPY_BASE_TEXT_H
#define HAPPY_BASE_TEXT_H

#include "base/context.h"

typedef struct {
  Context *ctx;
  char *chars; // Ends in NUL once anything has been appended.
  int64_t length, capacity;
} Text;

void text_append(Text *text, const char *chars, size_t length);
void text_add(Text *text, const char *string);
void text_add_integer(Text *text, int64_t value);

#endif
