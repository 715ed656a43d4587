#pragma once

#include <array>
#include <functional>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "interp/res/fast/compiler/instruction.hpp"
#include "interp/res/fast/compiler/versions.hpp"

namespace rescheck::res::fast {

/// The code cache: all the compiled code of one epoch, and what it points to. It is only ever thrown away as a whole.
///
/// It also holds the registers. There is one set for all calls, since a caller keeps nothing in a register.
class Code {
 public:
  static constexpr std::size_t kScratchCount = 192;

  /// An interned list, and how often it has been considered for inlining other than by a tail call.
  struct Text {
    List* list;
    std::size_t times_inlined = 0;
  };

  /// A segment's instructions, and the place in the program where they start.
  struct Installed {
    std::span<Instruction> instructions;
    Block start;
  };

  /// `handlers` has one for each opcode.
  Code(Heap& heap, std::span<void* const> handlers);
  ~Code();
  Code(const Code&) = delete;
  Code& operator=(const Code&) = delete;

  /// A *home* register holds the item at this index of the virtual stack, on the way from one version to the next.
  Value* home(std::size_t index) { return &registers_.at(index); }
  /// A *scratch* register holds a result on the way in between.
  Value* scratch(std::size_t index) { return &registers_.at(State::kMaxItems + index); }
  /// A place that is no register is a constant or a variable. Null is no register either, so callers need not test for
  /// it.
  bool is_register(const Value* place) const { return lies_from(0, place); }
  bool is_scratch(const Value* place) const { return lies_from(State::kMaxItems, place); }

  /// Values with the same bits get the same place, so comparing places compares constants. A list gets a reference that
  /// lasts as long as the code.
  Item constant(Value value);
  Item empty_list();
  [[nodiscard]] bool is_constant(const Value* place) const;

  /// The one list that stands for all strings with these characters from these origins. The code holds a reference to
  /// it. A flat list of other constants can be interned too.
  Text& intern(Value string);

  /// Whether a flat list shares its storage with code that has been compiled, as the program's literals do.
  [[nodiscard]] bool is_in_compiled_text(const List* list) const { return text_owners_.contains(list->owner); }

  /// A copy that lasts as long as the code.
  template <typename T>
  std::span<T> persist(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (items.empty()) return {};
    bytes_ += items.size_bytes();
    T* first = std::pmr::polymorphic_allocator<T>(&arena_).allocate(items.size());
    return {first, std::uninitialized_copy(items.begin(), items.end(), first)};
  }

  Snapshot* snapshot(const State& state);

  /// An instruction that compiles the code for this state when it is first reached.
  Instruction* stub(const State& state, Resume resume);

  /// Adds a segment. If `stub` ends the segment before, this one takes its place, which saves a jump.
  Instruction* install(std::span<const Instruction> instructions, const Block& start, Instruction* stub);

  /// Gives an installed instruction its opcode, and the handler that goes with it.
  void set_op(Instruction& instruction, Op op) const {
    instruction.op = op;
    instruction.handler = handlers_[static_cast<std::size_t>(op)];
  }

  /// What stands for the machine's own frames at the bottom of the call stack. A return to it leaves compiled code.
  Instruction* outermost_call() { return &way_out_.back(); }

  Heap& heap() { return heap_; }
  Versions& versions() { return versions_; }

  /// For listings. The text must be interned or a constant.
  void name_variable(const Value* place, Values name) { variables_.emplace(place, name); }
  [[nodiscard]] const auto& variables() const { return variables_; }
  [[nodiscard]] const std::vector<Installed>& segments() const { return segments_; }

  /// An estimate of the cache's size, which decides when it is full.
  [[nodiscard]] std::size_t bytes() const { return bytes_; }
  /// The size of the storage that interned texts keep alive.
  [[nodiscard]] std::size_t text_bytes() const { return text_bytes_; }

  /// Visits a list once for each reference that the constants and texts hold to it.
  void for_each_reference(const std::function<void(List*)>& visit) const;
  /// Whether every interned text can still be found by its characters.
  [[nodiscard]] bool are_texts_intact() const;

 private:
  bool lies_from(std::size_t index, const Value* place) const {
    return std::greater_equal()(place, &registers_.at(index)) && std::less_equal()(place, &registers_.back());
  }

  Heap& heap_;
  std::span<void* const> handlers_;
  /// The home registers, and then the scratch registers. Only a `State` says which of them hold references: the rest
  /// keep whatever was last written.
  std::array<Value, State::kMaxItems + kScratchCount> registers_ = {};
  /// Nothing in the arena ever moves, nor does an entry of these maps, so instructions can point to both.
  std::pmr::monotonic_buffer_resource arena_;
  std::pmr::unordered_map<std::uint64_t, Value> constants_{&arena_};
  /// A key is the bytes of the list's own window, which the reference keeps from changing.
  std::pmr::unordered_map<std::string_view, Text> texts_{&arena_};
  std::pmr::unordered_set<const List*> text_owners_{&arena_};
  std::pmr::unordered_map<const Value*, Values> variables_{&arena_};
  std::vector<Installed> segments_;
  /// Room for instructions, right behind the last segment.
  std::span<Instruction> free_;
  /// A `push` for a returned item, and then `end_outermost`.
  std::array<Instruction, 2> way_out_ = {};
  Versions versions_;
  std::size_t bytes_ = 0;
  std::size_t text_bytes_ = 0;
};

}  // namespace rescheck::res::fast
