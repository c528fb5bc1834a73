// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The module dfvs._core. Its one caller, the package, has checked the input and
// numbered the vertices and arcs.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "listing.hpp"

namespace py = pybind11;
using namespace dfvs_python;

namespace
{

// Taking the interpreter's lock can cost 5 ms while another thread holds it.
constexpr std::chrono::milliseconds signal_period(50);

// Runs Python's signal handlers now and then, and throws what they raise. Only
// the main thread has any.
stop_test signal_poll(bool on_main_thread)
{
    using clock = std::chrono::steady_clock;
    return [on_main_thread, due = clock::now() + signal_period]() mutable
    {
        if (on_main_thread && clock::now() >= due)
        {
            const py::gil_scoped_acquire lock;
            if (PyErr_CheckSignals() != 0)
                throw py::error_already_set();
            due = clock::now() + signal_period;
        }
        return false;
    };
}

template <class Item>
std::vector<Item> copy_of(const py::buffer& buffer)
{
    const py::buffer_info view = buffer.request();
    if (view.ndim != 1 || view.itemsize != sizeof(Item)
        || (view.size > 1 && view.strides[0] != view.itemsize))
        throw std::logic_error("dfvs: a buffer has the wrong layout");
    const auto* first = static_cast<const Item*>(view.ptr);
    return {first, first + view.size};
}

void define_problem(py::module_& m)
{
    using unlocked = py::call_guard<py::gil_scoped_release>;
    py::class_<problem>(m, "Problem")
        .def(py::init(
            [](bool of_arcs, bool directed, id vertex_count,
                const py::buffer& ends)
            {
                problem p;
                p.of_arcs = of_arcs;
                p.directed = directed;
                p.vertex_count = vertex_count;
                p.ends = copy_of<id>(ends);
                return p;
            }))
        .def_readwrite("ranks", &problem::ranks)
        .def_readwrite("kept", &problem::kept)
        .def_readwrite("start", &problem::start)
        .def("set_signs",
            [](problem& p, const std::vector<int>& signs)
            {
                p.signs.emplace();
                for (int sign : signs)
                    p.signs->push_back(sign == 0 ? bg::edge_sign::both
                            : sign > 0           ? bg::edge_sign::positive
                                                 : bg::edge_sign::negative);
            })
        .def("set_weights",
            [](problem& p, const py::buffer& weights, bool are_integers)
            {
                if (are_integers)
                    p.weights = copy_of<std::int64_t>(weights);
                else
                    p.weights = copy_of<double>(weights);
            })
        .def("allow_protected_cycles",
            [](problem& p) { p.options.allow_protected_cycles = true; })
        .def("set_time_limit",
            [](problem& p, double seconds)
            { p.options.time_limit = std::chrono::duration<double>(seconds); })
        .def("set_search",
            [](problem& p, std::uint64_t work_limit, unsigned threads,
                std::uint64_t seed, const std::string& disabled)
            {
                p.options.work_limit = work_limit;
                p.options.threads = threads;
                p.options.seed = seed;
                p.disabled = disabled;
            })
        .def(
            "find",
            [](const problem& p, goal wanted, bool on_main_thread)
            {
                const stop_test stop = signal_poll(on_main_thread);
                return with_calls(p,
                    [&](const auto& calls)
                    { return calls.find(wanted, stop); });
            },
            unlocked())
        .def(
            "surviving_cycle",
            [](const problem& p, const id_list& set)
            {
                return with_calls(p,
                    [&](const auto& calls)
                    { return calls.surviving_cycle(set); });
            },
            unlocked())
        .def(
            "private_cycles",
            [](const problem& p, const id_list& set, bool on_main_thread)
            {
                const stop_test stop = signal_poll(on_main_thread);
                return with_calls(p,
                    [&](const auto& calls)
                    { return calls.private_cycles(set, stop); });
            },
            unlocked())
        .def(
            "order",
            [](const problem& p, const id_list& set)
            {
                return with_calls_of<boost::directed_tag, false>(
                    p, [&](const auto& calls) { return calls.order(set); });
            },
            unlocked());
}

} // namespace

PYBIND11_MODULE(_core, m)
{
    py::enum_<goal>(m, "Goal")
        .value("minimum", goal::minimum)
        .value("approximate", goal::approximate)
        .value("greedy", goal::greedy);

    using status = bg::feedback_set_status;
    py::class_<outcome>(m, "Outcome")
        .def_readonly("elements", &outcome::elements)
        .def_readonly("cost", &outcome::cost)
        .def_readonly("lower_bound", &outcome::lower_bound)
        .def_readonly("listed_all", &outcome::listed_all)
        .def_readonly("out_of_memory", &outcome::out_of_memory)
        .def_readonly("work", &outcome::work)
        .def_property_readonly("optimal",
            [](const outcome& o) { return o.status == status::optimal; })
        .def_property_readonly("infeasible",
            [](const outcome& o) { return o.status == status::infeasible; });

    define_problem(m);

    py::class_<listing>(m, "Listing")
        .def(py::init<problem>())
        .def("stop", &listing::stop)
        .def(
            "next",
            [](listing& l, bool on_main_thread)
            { return l.next(signal_period, signal_poll(on_main_thread)); },
            py::call_guard<py::gil_scoped_release>());
}
