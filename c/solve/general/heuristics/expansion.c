#include "solve/general/heuristics/expansion.h"

#include "solve/general/model/choice.h"

// A minimum cut divides the vertices in two. Those on the sink's side get the color `target`, and
// those on the source's side keep their colors.
bool expand_color(Context *ctx, const Model *model, int32_t target, int32_t *color) {
  MemoryMark mark = memory_mark(ctx);
  Choice choice;
  if (!choice_open(ctx, &choice, model))
    return false;
  for (int32_t g = 0; g < model->group_count && !out_of_time(ctx, 20); g++) {
    int32_t count = 0;
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
      if (color[model->member[j]] != target)
        choice.members[count++] = model->member[j];
    }
    Earns earns = {.at_source = group_is_happy(model, g, color),
                   .at_sink = model->forced[g] == NONE || model->forced[g] == target};
    choice_add(&choice, count, model->weight[g], earns);
  }
  bool finished = choice_make(ctx, &choice);
  for (int32_t v = 0; finished && v < model->vertex_count; v++)
    color[v] = choice.on_sink_side[v] ? target : color[v];
  memory_release(ctx, mark);
  return finished;
}

void expand_all_colors(Context *ctx, const Model *model, int32_t *color) {
  enum { MAX_ROUNDS = 4 };
  int32_t colors = model->color_count;
  int64_t value = model_value(model, color);
  int32_t settled = 0; // How many colors in a row are known to gain nothing by expanding.
  for (int32_t move = 0; move < MAX_ROUNDS * colors && settled < colors; move++) {
    if (!expand_color(ctx, model, move % colors, color))
      return;
    int64_t before = value;
    value = model_value(model, color);
    settled = value > before ? 1 : settled + 1;
  }
}
