// The records of all that stays the same throughout a search.
#include <utility>

#include "checkpoint/records.h"

namespace cleave {
namespace {

format1::Method method_record(Method method) {
  if (method == Method::kPrice) return format1::Method::kPrice;
  return method == Method::kCompact ? format1::Method::kCompact : format1::Method::kAuto;
}

Method method_from(format1::Method record) {
  if (record == format1::Method::kPrice) return Method::kPrice;
  return record == format1::Method::kCompact ? Method::kCompact : Method::kAuto;
}

format1::Mip mip_record(const Mip& mip) { return {{mip.variables}, {mip.rows}, mip.offset}; }

Mip mip_from(format1::Mip record) {
  return {.variables = std::move(record.variables.read), .rows = std::move(record.rows.read), .offset = record.offset};
}

format1::Reformulation reformulation_record(const Reformulation& reformulation) {
  format1::Reformulation record{.split = mip_record(reformulation.split),
                                .original_variables = reformulation.original_variable_count,
                                .original_of = {reformulation.original_of},
                                .master_of = {reformulation.master_of},
                                .master = mip_record(reformulation.master),
                                .class_of = {reformulation.class_of},
                                .first_static = reformulation.first_static,
                                .static_split = {reformulation.static_split},
                                .blocks = reformulation.size.blocks,
                                .distinct_blocks = reformulation.size.distinct_blocks,
                                .master_rows = reformulation.size.master_rows,
                                .linking_variables = reformulation.size.linking_variables};
  for (const BlockClass& own : reformulation.classes)
    record.classes.push_back({mip_record(own.block), {own.members}, own.first});
  return record;
}

Reformulation reformulation_from(format1::Reformulation record) {
  Reformulation reformulation{.split = mip_from(std::move(record.split)),
                              .original_variable_count = record.original_variables,
                              .original_of = std::move(record.original_of.read),
                              .master_of = std::move(record.master_of.read),
                              .master = mip_from(std::move(record.master)),
                              .class_of = std::move(record.class_of.read),
                              .first_static = record.first_static,
                              .static_split = std::move(record.static_split.read),
                              .size = {.blocks = record.blocks,
                                       .distinct_blocks = record.distinct_blocks,
                                       .master_rows = record.master_rows,
                                       .linking_variables = record.linking_variables}};
  for (format1::BlockClass& own : record.classes) {
    reformulation.classes.push_back(
        {.block = mip_from(std::move(own.block)), .members = std::move(own.members.read), .first = own.first});
  }
  return reformulation;
}

}  // namespace

format1::Model to_record(const Model& model) {
  return {model.sense == Sense::kMaximize, model.objective_constant, {model.variables}, {model.rows}};
}

Model from_record(format1::Model record) {
  Model model;
  model.sense = record.maximize ? Sense::kMaximize : Sense::kMinimize;
  model.objective_constant = record.constant;
  model.variables = std::move(record.variables.read);
  model.rows = std::move(record.rows.read);
  return model;
}

format1::Findings to_record(const Findings& findings) {
  return {findings.fingerprint, findings.tolerances,  method_record(findings.method),
          findings.given,       findings.cost_factor, findings.solution,
          findings.bound};
}

Findings from_record(format1::Findings record) {
  return {.fingerprint = record.fingerprint,
          .tolerances = std::move(record.tolerances),
          .method = method_from(record.method),
          .given = std::move(record.given),
          .cost_factor = record.cost_factor,
          .solution = std::move(record.solution),
          .bound = record.bound};
}

format1::Setup to_record(const TreeSetup& setup) {
  const PresolvedModel& presolved = *setup.presolved;
  format1::Setup record{.presolved = mip_record(presolved.mip),
                        .blocks = presolved.blocks,
                        .blocks_given = setup.blocks_given,
                        .blocks_as_read = presolved.blocks_as_read,
                        .method = method_record(setup.method),
                        .reformulation = reformulation_record(*setup.reformulation)};
  if (const std::optional<Postsolve>& postsolve = presolved.postsolve) {
    record.postsolve = {{postsolve->kept}, {postsolve->given}, {postsolve->equalised}};
  }
  return record;
}

TreeSetup from_record(format1::Setup record) {
  PresolvedModel presolved{.mip = mip_from(std::move(record.presolved)),
                           .blocks = std::move(record.blocks),
                           .blocks_as_read = std::move(record.blocks_as_read)};
  if (std::optional<format1::Postsolve>& postsolve = record.postsolve) {
    presolved.postsolve = {.kept = std::move(postsolve->kept.read),
                           .given = std::move(postsolve->given.read),
                           .equalised = std::move(postsolve->equalised.read)};
  }
  return {.presolved = std::make_shared<const PresolvedModel>(std::move(presolved)),
          .reformulation = std::make_shared<Reformulation>(reformulation_from(std::move(record.reformulation))),
          .blocks_given = record.blocks_given,
          .method = method_from(record.method)};
}

}  // namespace cleave
