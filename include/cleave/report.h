// Results as the text that the command prints or writes; docs/command-line.md describes each form.
#pragma once

#include <string>
#include <string_view>

#include "cleave/detect.h"
#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

// As the result file spells it, such as "time_limit".
std::string_view status_name(Status status);

// A few lines for a person to read. Their wording may change.
std::string summary(const Result& result);
std::string summary(const Structure& structure);

// The result file of `cleave solve` or `cleave detect`. The model lends its variables' names to the patterns.
std::string result_json(const Result& result, const Model& model = {});
std::string result_json(const Structure& structure, const Model& model);

// One HTML page that needs no other file, no network and no script. Its size is bounded, however large the model.
std::string html_report(const Model& model, const Result& result);
std::string html_report(const Model& model, const Structure& structure);

}  // namespace cleave
