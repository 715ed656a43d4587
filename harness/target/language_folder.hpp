#pragma once

#include <deque>
#include <filesystem>
#include <memory>
#include <string>

#include "harness/suite/fields.hpp"
#include "harness/target/external_reference.hpp"

namespace rescheck {

inline constexpr int kLanguageFormat = 1;

/// A user's own language: a folder with a language.yaml, which names the reference, and any rules and cases.
class LanguageFolder {
 public:
  /// Reads the folder, or the one that holds this language.yaml, unless it has been read before. From then on
  /// `language_named` knows its language. Nothing is run yet. Throws `UserError`.
  static const Language& load(const std::filesystem::path& path);

  /// The language must have come from `load`.
  static LanguageFolder& of(const Language& language);

  /// When one of these ends, so do all folders, with their references' processes and files.
  struct Scope {
    Scope() = default;
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
  };

  LanguageFolder(const LanguageFolder&) = delete;
  LanguageFolder& operator=(const LanguageFolder&) = delete;

  /// The keys of its language.yaml. Those about generating programs are left to the fuzzer.
  [[nodiscard]] Fields definition() const { return {root_, file_, "a language's file"}; }
  [[nodiscard]] ExternalReference& reference() { return *reference_; }

  /// One more program by which to find a target's habits. No other thread may be using the language.
  void add_printing_example(std::string code);

 private:
  explicit LanguageFolder(const std::filesystem::path& folder);

  void choose_examples();

  // The language's views point into these.
  std::string folder_;
  std::string file_;
  YamlNode root_;
  std::string name_;
  std::string extension_;
  std::deque<std::string> examples_;
  Language language_ = {};
  std::unique_ptr<ExternalReference> reference_;
};

/// A built-in language by its name, or else the one in a folder, whose path is taken from `base`. Throws `UserError`.
const Language& language_by_name_or_path(const std::string& text, const std::filesystem::path& base);

}  // namespace rescheck
