#include "pricing/pricer.h"

#include "model/sparse.h"

namespace cleave {

double value_of(const SparseVector& point, const PricingRequest& request) {
  double value = dot(point, request.objective);
  for (const PricedTerm& term : request.terms) value += term.price * evaluate(*term.function, point);
  return value;
}

}  // namespace cleave
