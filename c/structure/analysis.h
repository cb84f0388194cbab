// Recognizes graph classes. For each class that the graph belongs to, the analysis gives a model,
// such as intervals. For each other class it gives a witness that the graph is outside that class.
#ifndef HAPPY_STRUCTURE_ANALYSIS_H
#define HAPPY_STRUCTURE_ANALYSIS_H

#include "structure/classes/classes.h"
#include "structure/classes/pruning.h"
#include "structure/source.h"

typedef enum { THRESHOLD, COGRAPH, DISTANCE_HEREDITARY, INTERVAL, CLASS_COUNT } GraphClass;

typedef struct {
  Witness witnesses[CLASS_COUNT];
  int32_t *threshold_order;
  bool *dominating;
  Pruning pruning;
  Intervals intervals;
} Analysis;

bool recognize_classes(Context *ctx, Source *source, Analysis *analysis);

static inline bool is_in_class(const Analysis *analysis, GraphClass graph_class) {
  return analysis->witnesses[graph_class].kind == NULL;
}

#endif
