#include "interp/rufunge/canvas.hpp"

#include <algorithm>

#include "interp/core/utf8.hpp"

namespace rescheck::rufunge {

Position Position::toward(Direction direction) const {
  if (direction == Direction::right) return {x + 1, y};
  if (direction == Direction::left) return {x - 1, y};
  return {x, direction == Direction::down ? y + 1 : y - 1};
}

Canvas::Canvas(std::string_view text, std::size_t first_origin) : rows_(1), has_final_newline_(text.ends_with('\n')) {
  constexpr std::size_t kTabWidth = 4;
  for (std::size_t index = first_origin; !text.empty(); ++index) {
    const std::string_view character = text.substr(0, decode_first(text).length);
    text.remove_prefix(character.size());
    auto& row = rows_.back();
    if (character == "\t") {
      row.insert(row.end(), kTabWidth, {' ', origin_at(index)});
    } else if (character == "\n") {
      if (!text.empty()) rows_.emplace_back();
    } else if (character != "\r" || !text.starts_with('\n')) {
      for (const unsigned char byte : character) row.push_back({byte, origin_at(index)});
    }
  }
  height_ = std::ssize(rows_);
  for (const auto& row : rows_) width_ = std::max<std::int64_t>(width_, std::ssize(row));
}

const Canvas::Cell* Canvas::text_cell(Position position) const {
  const auto [x, y] = position;
  return x >= 0 && y >= 0 && y < std::ssize(rows_) && x < std::ssize(rows_[y]) ? &rows_[y][x] : nullptr;
}

Value Canvas::at(Position position) const {
  if (const auto written = written_.find(position); written != written_.end()) return written->second;
  const Cell* cell = text_cell(position);
  return cell != nullptr ? cell->value : ' ';
}

void Canvas::put(Position position, Value value) {
  written_.insert_or_assign(position, value);
  has_grown_ |= !covers(position);
  width_ = std::max(width_, position.x + 1);
  height_ = std::max(height_, position.y + 1);
}

bool Canvas::covers(Position position) const {
  return position.x >= 0 && position.x < width_ && position.y >= 0 && position.y < height_;
}

Position Canvas::wrapped(Position position) const {
  return {(position.x + width_) % width_, (position.y + height_) % height_};
}

Origin Canvas::origin_of(Position position) const {
  const Cell* cell = text_cell(position);
  return cell != nullptr ? cell->origin : kNoOrigin;
}

}  // namespace rescheck::rufunge
