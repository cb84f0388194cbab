// The C core as a program: each line of input is "CALL JSON", each line of output a reply.
//
//   --fail-each  repeats each call with its first allocation failing, then its second, and so on;
//                later ones are sampled ever more thinly, or the time would be quadratic
//   --tick       makes each reading of the clock take a millisecond, so limits expire repeatably
//
// The sanitized build has the core call failing_realloc in the place of realloc.
#undef realloc
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): POSIX names it.

#include "api/api.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { EVERY_ALLOCATION_UP_TO = 200 };

static long allocations_until_failure = -1;

void *failing_realloc(void *block, size_t size) {
  return allocations_until_failure-- == 0 ? NULL : realloc(block, size);
}

static double real_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static double ticking_ms(void) {
  static double readings;
  return readings++;
}

static void print_reply(const char *json, size_t length) {
  fwrite(json, 1, length, stdout);
  putchar('\n');
}

static void ignore_progress(const char *json, size_t length) {
  (void)json;
  (void)length;
}

int main(int argc, char **argv) {
  Host host = {real_ms, print_reply, NULL, NULL};
  bool fail_each = false;
  for (int i = 1; i < argc; i++) {
    fail_each |= strcmp(argv[i], "--fail-each") == 0;
    if (strcmp(argv[i], "--tick") == 0)
      host = (Host){ticking_ms, print_reply, ignore_progress, NULL};
  }
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    char *request = strchr(line, ' ');
    if (!request)
      continue;
    *request++ = '\0';
    long spared = 0;
    do {
      allocations_until_failure = fail_each ? spared : -1;
      spared += 1 + spared / EVERY_ALLOCATION_UP_TO;
      api_call(&host, line, request, strlen(request));
    } while (fail_each && allocations_until_failure < 0);
  }
  free(line);
  return 0;
}
