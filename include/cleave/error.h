// The one exception that callers are expected to handle.
#pragma once

#include <stdexcept>

namespace cleave {

// A file, model, decomposition or option that Cleave cannot use. `what()` is a complete message for the user: for a
// file it reads "FILE:LINE: cause".
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace cleave
