#include <algorithm>
#include <cstdint>
#include <ctime>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>
#include <tuple>
#include <vector>

extern "C" {
#include "tests/bench/core/preflow.h"
}

int64_t lemon_closure(const Digraph *graph, const int64_t *weight, double *seconds) {
    using Network = lemon::StaticDigraph;
    const int source = graph->vertex_count, sink = source + 1;
    std::vector<std::tuple<int, int, int64_t>> arcs;
    int64_t gains = 0;
    for (int vertex = 0; vertex < source; vertex++) {
        gains += std::max<int64_t>(weight[vertex], 0);
        if (weight[vertex] > 0)
            arcs.emplace_back(source, vertex, weight[vertex]);
        else if (weight[vertex] < 0)
            arcs.emplace_back(vertex, sink, -weight[vertex]);
    }
    for (Index arc = 0; arc < graph->arc_count; arc++)
        arcs.emplace_back(graph->arcs[arc].from, graph->arcs[arc].to, gains + 1);
    std::sort(arcs.begin(), arcs.end());
    std::vector<std::pair<int, int>> ends;
    for (const auto &[from, to, amount] : arcs)
        ends.emplace_back(from, to);
    Network network;
    network.build(sink + 1, ends.begin(), ends.end());
    Network::ArcMap<int64_t> capacity(network);
    for (size_t arc = 0; arc < arcs.size(); arc++)
        capacity[network.arc(arc)] = std::get<2>(arcs[arc]);

    const std::clock_t start = std::clock();
    lemon::Preflow<Network, Network::ArcMap<int64_t>> preflow(
        network, capacity, network.node(source), network.node(sink));
    preflow.runMinCut();
    *seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    return gains - preflow.flowValue();
}
