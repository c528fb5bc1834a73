// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "solve/certificate.hpp"

#include "base/errors.hpp"
#include "base/graph_traits.hpp"
#include "base/process.hpp"
#include "checker/checker.hpp"
#include "solve/report.hpp"

#include <boost/graph/feedback_set_certificate.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <unistd.h>

#ifdef DFVS_HAS_ZLIB
#include <zlib.h>
#endif

namespace dfvs_cli
{
namespace
{

namespace bgl = boost::graph;
namespace fs = std::filesystem;

void require_directions(const problem& p)
{
    if (p.g.is_undirected())
        throw failure("there is no certificate for an undirected graph");
}

struct signal_visitor : bgl::default_feedback_set_visitor
{
    static bool should_stop() { return stop_signals_received() > 0; }
};

template <class Weight>
long double certify(const problem& p, const element_list& set,
    const bgl::feedback_set_options& options, std::ostream& out)
{
    const auto weight
        = bgl::weighted_by(boost::make_function_property_map<element>(
            [&p](element e) { return static_cast<Weight>(p.weight(e)); }));
    const auto removable
        = bgl::only_removing(boost::make_function_property_map<element>(
            [&p](element e) { return !p.is_kept(e); }));
    const bgl::feedback_set_result<Weight> result = p.removes_arcs
        ? bgl::certify_feedback_arc_set(
            p.g, out, weight, removable, set, options, signal_visitor())
        : bgl::certify_feedback_vertex_set(
            p.g, out, weight, removable, set, options, signal_visitor());
    return result.status == bgl::feedback_set_status::optimal
        ? cost_of(p, set)
        : result.lower_bound;
}

#ifdef DFVS_HAS_ZLIB
// Reads a file that may be gzipped. A proof can be larger than the memory.
class file_buffer : public std::streambuf
{
public:
    bool open(const std::string& path, std::ios::openmode)
    {
        m_file.reset(gzopen(path.c_str(), "rb"));
        return is_open();
    }

    bool is_open() const { return m_file != nullptr; }

private:
    int_type underflow() override
    {
        const int count = gzread(m_file.get(), m_bytes.data(),
            static_cast<unsigned>(m_bytes.size()));
        setg(m_bytes.data(), m_bytes.data(),
            m_bytes.data() + std::max(count, 0));
        return count > 0 ? traits_type::to_int_type(m_bytes[0])
                         : traits_type::eof();
    }

    std::unique_ptr<gzFile_s, int (*)(gzFile)> m_file{nullptr, gzclose};
    std::array<char, 1U << 16U> m_bytes{};
};
#else
using file_buffer = std::filebuf;
#endif

void write_names(const name_table& names, std::ostream& out)
{
    for (vertex v = 0; v < names.size() && !names.is_numbered(); ++v)
        out << "% " << v + 1 << ' ' << spelled(names[v]) << '\n';
}

} // namespace

certificate_file::certificate_file(const problem& p, const settings& s)
    : m_problem(p)
    , m_settings(s)
    , m_path(*s.certificate_path)
{
    require_directions(p);
    std::error_code absent;
    for (const auto& input : {std::optional(s.graph_path), s.weights_path,
             s.keep_path, s.groups_path})
        if (input && fs::equivalent(*input, m_path, absent))
            throw failure("--certificate would overwrite " + cited(*input));

    const fs::file_status status = fs::status(m_path, absent);
    if (fs::is_regular_file(status))
        m_path = fs::canonical(m_path); // so that a link stays one
    if (fs::is_regular_file(status) || !fs::exists(status))
        m_unfinished_path
            = m_path + ".unfinished-" + std::to_string(::getpid());
    open();
    // A file that waits for the search would stay if the process were killed.
    if (!m_unfinished_path.empty())
        discard();
}

certificate_file::~certificate_file() { discard(); }

void certificate_file::open()
{
    if (!m_out.is_open())
        m_out.open(m_unfinished_path.empty() ? m_path : m_unfinished_path,
            std::ios::binary);
    if (!m_out)
        fail();
}

void certificate_file::discard()
{
    m_out.close();
    if (!m_unfinished_path.empty())
        ::unlink(m_unfinished_path.c_str());
}

void certificate_file::fail() const
{
    throw failure("cannot write the certificate "
        + cited(*m_settings.certificate_path) + ": " + std::strerror(errno));
}

std::optional<failure> certificate_file::write(answer& result)
{
    std::optional<failure> error;
    try
    {
        prove(result);
    }
    catch (const failure& cause)
    {
        error = cause;
    }
    catch (const std::bad_alloc&)
    {
        error = failure("out of memory for the certificate", exit_no_answer);
    }
    discard();
    return error;
}

void certificate_file::prove(answer& result)
{
    const problem& p = m_problem;
    if (!result.has_set() && result.kept_cycle.empty())
        return tell("warning: there is no set, and so no certificate");
    const element_list& set = result.set;

    bgl::feedback_set_options options;
    if (m_settings.time_limit)
        options.time_limit = std::chrono::duration<double>(
            *m_settings.time_limit - seconds_since_start());
    options.work_limit = m_settings.work_limit;
    open();
    write_names(p.g.names, m_out);
    long double bound = 0;
    try
    {
        bound = has_whole_weights(p)
            ? certify<std::int64_t>(p, set, options, m_out)
            : certify<double>(p, set, options, m_out);
    }
    catch (const std::runtime_error&)
    {
        throw failure(
            std::string(
                "cannot write the certificate's temporary files; see TMPDIR: ")
            + std::strerror(errno));
    }
    m_out.close();
    if (!m_out
        || (!m_unfinished_path.empty()
            && std::rename(m_unfinished_path.c_str(), m_path.c_str()) != 0))
        fail();

    if (!result.kept_cycle.empty())
        return;
    result.certified_bound = bound;
    if (bound < result.lower_bound)
        tell("warning: the certificate proves a lower bound of only "
            + bound_text(bound, result.cost) + ", not "
            + bound_text(result.lower_bound, result.cost));
}

std::string verify_certificate(
    const problem& p, const std::string& path, const element_list& set)
{
    require_directions(p);
    file_buffer buffer;
    if (!buffer.open(path, std::ios::in | std::ios::binary)
        || fs::is_directory(path))
        throw failure("cannot read " + cited(path) + ": "
            + std::strerror(buffer.is_open() ? EISDIR : errno));
    std::istream in(&buffer);
    const certified_gap shown = check_certificate(in, p, set);
    if (shown.no_set_exists)
        throw failure(
            "the certificate proves that no set exists", exit_none_exists);
    return shown.is_closed ? "the certificate proves that the set is optimal"
                           : "the certificate proves a lower bound of "
            + number_text(shown.lower_bound) + ", which is "
            + number_text(shown.gap) + " below the set's cost";
}

} // namespace dfvs_cli
