#include "tests/bench/solver/lemon.h"

#include <chrono>
#include <cmath>

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

namespace {

using Network = lemon::SmartDigraph;
using Amounts = Network::ArcMap<int64_t>;

template <typename Method>
long double timed(const Network &network, const Amounts &costs, const Amounts &capacities,
                  double *seconds) {
    const auto before = std::chrono::steady_clock::now();
    Method method(network);
    const bool solved = method.upperMap(capacities).costMap(costs).run() == Method::OPTIMAL;
    *seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
    return solved ? method.template totalCost<long double>() : NAN;
}

} // namespace

long double lemon_circulate(uint32_t vertex_count, const LemonArc *arcs, size_t arc_count,
                            LemonMethod method, double *seconds) {
    // Cost scaling refuses a negative arc without a limit, and no flow exceeds the sum of limits.
    int64_t no_limit = method == LEMON_SIMPLEX ? INT64_MAX : 1;
    for (size_t k = 0; method == LEMON_SCALING && k < arc_count; k++)
        no_limit += std::max<int64_t>(arcs[k].capacity, 0);

    Network network;
    Amounts costs(network), capacities(network);
    for (uint32_t k = 0; k < vertex_count; k++)
        network.addNode();
    for (const LemonArc *arc = arcs; arc < arcs + arc_count; arc++) {
        const auto added = network.addArc(Network::nodeFromId(static_cast<int>(arc->from)),
                                          Network::nodeFromId(static_cast<int>(arc->to)));
        costs[added] = arc->cost;
        capacities[added] = arc->capacity < 0 ? no_limit : arc->capacity;
    }
    if (method == LEMON_SIMPLEX)
        return timed<lemon::NetworkSimplex<Network, int64_t>>(network, costs, capacities, seconds);
    return timed<lemon::CostScaling<Network, int64_t>>(network, costs, capacities, seconds);
}
