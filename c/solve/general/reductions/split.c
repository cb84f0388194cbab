// Splits the quotient (the model that remains after reductions) into pieces, one for each connected
// component that needs a search. A group is a set of vertices, and is happy if they all have one
// color. A group that is forced to a color can be happy only in that color.
#include "solve/general/reductions/split.h"

#include "base/sort.h"
#include "base/union_find.h"
#include "graph/common_color.h"
#include "solve/general/reductions/reduce.h"

typedef struct {
  const Quotient *quotient;
  // The number of the piece that each vertex and each group goes to, or NONE if the groups of its
  // component are forced to fewer than two colors.
  int32_t *piece_of_vertex, *piece_of_group;
  // For each vertex of the quotient, its number among the vertices of all pieces, or its color as
  // encoded by image_of_color.
  int32_t *image;
} Components;

// Numbers the components whose groups are forced to two or more colors. Any other component gets a
// single color, which makes all its groups happy.
static bool find_components(Context *ctx, Components *components, Split *split) {
  const Model *model = &components->quotient->model;
  int32_t *root = allocate_identity(ctx, model->vertex_count);
  int32_t *color = allocate_filled(ctx, model->vertex_count, NONE);
  if (failed(ctx))
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t leader = find_root(root, members_of(model, g)[0]);
    for (int32_t j = model->start[g] + 1; j < model->start[g + 1]; j++) {
      int32_t other = find_root(root, model->member[j]);
      root[max32(leader, other)] = min32(leader, other);
      leader = min32(leader, other);
    }
  }
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t *held = &color[find_root(root, members_of(model, g)[0])];
    *held = blend(*held, model->forced[g]);
  }
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int32_t first = find_root(root, v);
    components->image[v] = image_of_color(max32(color[first], 0));
    if (color[first] != MIXED)
      components->piece_of_vertex[v] = NONE;
    else
      components->piece_of_vertex[v] =
          first == v ? split->piece_count++ : components->piece_of_vertex[first];
  }
  for (int32_t g = 0; g < model->group_count; g++) {
    components->piece_of_group[g] = components->piece_of_vertex[members_of(model, g)[0]];
    split->earned += components->piece_of_group[g] == NONE ? model->weight[g] : 0;
  }
  return true;
}

// Copies the given groups into the piece's model, renumbering their vertices and colors.
// `local_color` is scratch: every entry must be NONE on entry, and is NONE again on return.
static void fill_piece(Piece *piece, const Components *components, const int32_t *groups,
                       int32_t group_count, int32_t *local_color) {
  const Model *from = &components->quotient->model;
  Model *to = &piece->model;
  for (int32_t at = 0; at < group_count; at++) {
    int32_t g = groups[at];
    int32_t forced = from->forced[g];
    if (forced != NONE && local_color[forced] == NONE) {
      piece->palette[to->color_count] = forced;
      local_color[forced] = to->color_count++;
    }
    int32_t *member = to->member + membership_count(to);
    for (int32_t i = 0; i < group_size(from, g); i++)
      member[i] = components->image[members_of(from, g)[i]] - piece->first_vertex;
    piece->origin[at] = components->quotient->origin[g];
    piece->bound += from->weight[g];
    model_close_group(to, group_size(from, g), from->weight[g],
                      forced == NONE ? NONE : local_color[forced]);
  }
  for (int32_t c = 0; c < to->color_count; c++)
    local_color[piece->palette[c]] = NONE;
}

// The pieces (one model for each component) are slices of the same few arrays, since there may be
// very many.
static bool cut_pieces(Context *ctx, Components *components, Split *split) {
  const Model *model = &components->quotient->model;
  int32_t count = split->piece_count;
  Buckets vertices;
  Buckets groups;
  Model room;
  sort_into_buckets(ctx, &vertices, components->piece_of_vertex, model->vertex_count, count);
  sort_into_buckets(ctx, &groups, components->piece_of_group, model->group_count, count);
  model_open(ctx, &room, model->group_count + count, membership_count(model));
  int32_t *palette = ALLOCATE(ctx, int32_t, model->group_count);
  int32_t *origin = ALLOCATE(ctx, int32_t, model->group_count);
  int32_t *color = ALLOCATE(ctx, int32_t, model->vertex_count);
  int32_t *local_color = allocate_filled(ctx, model->color_count, NONE);
  split->pieces = ALLOCATE(ctx, Piece, count);
  if (failed(ctx))
    return false;
  split->vertex_count = vertices.start[count];
  for (int32_t at = 0; at < split->vertex_count; at++)
    components->image[vertices.item[at]] = at;
  int32_t largest = 0;
  for (int32_t p = 0; p < count; p++) {
    int32_t first = groups.start[p];
    Piece *piece = &split->pieces[p];
    *piece = (Piece){.model = {.vertex_count = vertices.start[p + 1] - vertices.start[p],
                               .start = room.start + first + p,
                               .member = room.member,
                               .weight = room.weight + first,
                               .forced = room.forced + first},
                     .first_vertex = vertices.start[p],
                     .palette = palette + first,
                     .origin = origin + first,
                     .color = color + vertices.start[p]};
    fill_piece(piece, components, groups.item + first, groups.start[p + 1] - first, local_color);
    room.member += membership_count(&piece->model);
    if (piece->model.group_count >= split->pieces[largest].model.group_count)
      largest = p;
  }
  if (count > 0) {
    Piece last = split->pieces[largest];
    split->pieces[largest] = split->pieces[count - 1];
    split->pieces[count - 1] = last;
  }
  return true;
}

bool split_model(Context *ctx, const Model *model, Restriction *restriction, Split *split) {
  Quotient quotient;
  if (!reduce_model(ctx, model, restriction, &quotient))
    return false;
  *split = (Split){.earned = quotient.earned, .image = quotient.image};
  Components components = {.quotient = &quotient,
                           .piece_of_vertex = ALLOCATE(ctx, int32_t, quotient.model.vertex_count),
                           .piece_of_group = ALLOCATE(ctx, int32_t, quotient.model.group_count),
                           .image = ALLOCATE(ctx, int32_t, quotient.model.vertex_count)};
  if (failed(ctx) || !find_components(ctx, &components, split) ||
      !cut_pieces(ctx, &components, split))
    return false;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    if (split->image[v] >= 0)
      split->image[v] = components.image[split->image[v]];
  }
  void *spent[] = {quotient.model.start,  quotient.model.member, quotient.model.weight,
                   quotient.model.forced, quotient.origin,       components.piece_of_group};
  for (size_t i = 0; i < sizeof spent / sizeof *spent; i++)
    memory_free(ctx, spent[i]);
  return true;
}

bool lift_coloring(Context *ctx, const Split *split, int32_t vertex_count, int32_t *color) {
  int32_t *merged = ALLOCATE(ctx, int32_t, split->vertex_count);
  if (!merged)
    return false;
  for (const Piece *piece = split->pieces; piece < split->pieces + split->piece_count; piece++) {
    for (int32_t v = 0; v < piece->model.vertex_count; v++)
      merged[piece->first_vertex + v] = piece->palette[piece->color[v]];
  }
  for (int32_t v = 0; v < vertex_count; v++)
    color[v] = split->image[v] < 0 ? color_of_image(split->image[v]) : merged[split->image[v]];
  memory_free(ctx, merged);
  return true;
}
