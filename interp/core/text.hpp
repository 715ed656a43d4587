#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace rescheck {

inline void replace_all(std::string& text, std::string_view old_part, std::string_view new_part) {
  std::string replaced;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = text.find(old_part, done)) != std::string::npos; done = at + old_part.size())
    replaced.append(text, done, at - done).append(new_part);
  if (done > 0) text = replaced.append(text, done);
}

template <class Listed, class Item>
bool is_listed(const std::vector<Listed>& list, const Item& item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

}  // namespace rescheck
