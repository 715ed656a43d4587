#include "fuzz/generate/rufunge/pictures.hpp"

#include <algorithm>

#include "interp/core/utf8.hpp"

namespace rescheck::rufunge {
namespace {

/// All of the same length.
using Rows = std::vector<std::u32string>;

void pad(Rows& rows) {
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, row.size());
  for (auto& row : rows) row.resize(width, U' ');
}

Rows rows_of(std::string_view code) {
  Rows rows(1);
  for (const char32_t cell : to_utf32(code)) {
    if (cell == U'\n') {
      rows.emplace_back();
    } else {
      rows.back() += cell;
    }
  }
  pad(rows);
  return rows;
}

std::string code_of(const Rows& rows) {
  std::string code;
  for (const auto& row : rows) code.append(&row == rows.data() ? "" : "\n").append(to_utf8(row));
  return code;
}

/// Exchanges each operator in `ones` with the one at the same place in `others`.
void exchange(Rows& rows, std::u32string_view ones, std::u32string_view others) {
  const std::u32string from = std::u32string(ones).append(others);
  const std::u32string to = std::u32string(others).append(ones);
  for (auto& row : rows) {
    for (char32_t& cell : row) {
      if (const std::size_t index = from.find(cell); index != std::u32string::npos) cell = to[index];
    }
  }
}

Rows transposed(const Rows& rows) {
  Rows columns(std::max<std::size_t>(rows.front().size(), 1));
  for (const auto& row : rows) {
    for (std::size_t x = 0; x < row.size(); ++x) columns[x] += row[x];
  }
  exchange(columns, U"><_", U"v^|");
  return columns;
}

Rows mirrored(Rows rows) {
  for (auto& row : rows) std::ranges::reverse(row);
  exchange(rows, U">", U"<");
  return rows;
}

}  // namespace

std::string side_by_side(const fuzz::Tokens& pictures, std::size_t style) {
  constexpr std::size_t kStyles = 10;
  Rows whole = {style % kStyles < 2 ? U">" : U""};
  for (const std::string& picture : pictures) {
    const Rows rows = rows_of(picture);
    whole.resize(std::max(whole.size(), rows.size()));
    pad(whole);
    for (std::size_t y = 0; y < rows.size(); ++y) whole[y] += rows[y];
  }
  whole.front() += U'@';
  pad(whole);
  if (pictures.empty() || style % kStyles > 1) return code_of(whole) + (style % kStyles == 2 ? "\n" : "");
  if (style % kStyles == 0) return code_of(transposed(whole));
  return std::string(whole.front().size() - 1, ' ') + "v\n" + code_of(mirrored(whole));
}

std::vector<std::string> smaller_pictures(std::string_view code) {
  const Rows rows = rows_of(code);
  std::vector<std::string> smaller = {code_of(transposed(rows))};
  if (rows.size() > 1) smaller.push_back(code_of(mirrored({rows.begin() + 1, rows.end()})));
  for (std::size_t y = 0; y < rows.size() && rows.size() > 1; ++y) {
    Rows fewer = rows;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(y));
    smaller.push_back(code_of(fewer));
  }
  for (std::size_t count = rows.front().size() / 2; count > 0 && rows.size() > 1; count = count * 2 / 3) {
    for (std::size_t x = 0; x < rows.front().size(); x += (count + 3) / 4) {
      Rows narrower = rows;
      for (auto& row : narrower) row.erase(x, count);
      smaller.push_back(code_of(narrower));
    }
  }
  return smaller;
}

}  // namespace rescheck::rufunge
