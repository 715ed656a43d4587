#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>

#include "interp/core/memory_meter.hpp"
#include "interp/core/outcome.hpp"

namespace rescheck::rufunge {

using Value = std::uint32_t;

/// In the order in which `?` numbers them.
enum class Direction { right, down, left, up };

struct Position {
  std::int64_t x = 0;
  std::int64_t y = 0;

  [[nodiscard]] Position toward(Direction direction) const;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 that it is compared with for a pointer.
  auto operator<=>(const Position&) const = default;
};

struct Cursor {
  Position position = {};
  Direction direction = Direction::right;

  bool operator==(const Cursor&) const = default;
};

/// A grid of cells. Only those that the text gives or a program writes take room.
class Canvas {
 public:
  /// A text that is not the main program's has no origin.
  Canvas(std::string_view text, std::size_t first_origin);

  [[nodiscard]] Value at(Position position) const;
  void put(Position position, Value value);

  /// Whether the position lies within the extent.
  [[nodiscard]] bool covers(Position position) const;
  [[nodiscard]] Position wrapped(Position position) const;

  [[nodiscard]] Origin origin_of(Position position) const;

  // These serve the record of rules only.
  [[nodiscard]] bool is_in_text(Position position) const { return text_cell(position) != nullptr; }
  [[nodiscard]] bool was_written(Position position) const { return written_.contains(position); }
  [[nodiscard]] bool has_grown() const { return has_grown_; }
  [[nodiscard]] bool has_final_newline() const { return has_final_newline_; }

 private:
  struct Cell {
    unsigned char value;
    Origin origin;
  };

  [[nodiscard]] const Cell* text_cell(Position position) const;

  MeteredVector<MeteredVector<Cell>> rows_;
  MeteredMap<Position, Value> written_;
  std::int64_t width_ = 1;
  std::int64_t height_ = 1;
  bool has_grown_ = false;
  bool has_final_newline_;
};

}  // namespace rescheck::rufunge
