// Passes an algorithm's progress on to the host. Reports are spaced so that they take only a small
// part of the running time.
#ifndef HAPPY_API_PROGRESS_H
#define HAPPY_API_PROGRESS_H

#include "api/read_task.h"

// The first report waits this long, so a quicker call reports nothing.
enum { FIRST_REPORT_MS = 20 };

typedef struct {
  Observer observer;
  const Call *call;
  const TaskInput *input;
  double next_report_ms;
  int64_t reported_value;
} ProgressReporter;

// Sets up `reporter` and returns its observer. Returns NULL if the host has no `progress` callback.
Observer *progress_observer(ProgressReporter *reporter, const Call *call, const TaskInput *input);

#endif
