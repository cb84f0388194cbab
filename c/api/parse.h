// Turns a request's text into a cJSON tree in the call's own memory.
#ifndef HAPPY_API_PARSE_H
#define HAPPY_API_PARSE_H

#include "api/call.h"

bool parse_request(Call *call, const char *text, size_t length);
void free_request(Call *call);

// strtod with a fast path for short numbers. The Makefile has cJSON call this instead of strtod.
double read_json_number(const char *text, char **end);

#endif
