// A report_cache must give what the free functions give, whatever it has seen before.
#include "access_support.hpp"
#include "generator.hpp"

BOOST_AUTO_TEST_SUITE(report_cache_test)

constexpr guid member_attribute{{0xc0, 0x79, 0x96, 0xbf, 0xe6, 0x0d, 0xd0, 0x11, 0xa2, 0x85, 0x00,
                                 0xaa, 0x00, 0x30, 0x49, 0xe2}};
constexpr guid local_attribute{{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}};

/// Each of these is shown or judged in more than one way, depending on something besides its bytes.
constexpr auto sensitive_sddl = std::to_array<std::string_view>({
    "O:BAD:(A;;GA;;;WD)",
    "O:BAD:(A;;0x6;;;BU)(A;;FR;;;S-1-5-21-1-2-3-1001)",
    "O:BAD:(A;OICI;0x116;;;AU)",
    "O:DAD:(A;;FA;;;DU)",
    "O:BAD:(A;;WD;;;S-1-5-21-1-2-3-1002)(A;;RPWP;;;PS)",
    "O:BAD:(OA;;WP;bf9679c0-0de6-11d0-a285-00aa003049e2;;S-1-5-21-1-2-3-1001)",
    "O:BAD:(OD;;WP;bf967a9c-0de6-11d0-a285-00aa003049e2;;WD)(OA;;WP;04030201-0605-0807-090a-"
    "0b0c0d0e0f10;;WD)",
    "O:BAD:(OA;;CR;bf967aba-0de6-11d0-a285-00aa003049e2;;WD)",
    "O:BAD:(XD;;FR;;;WD;(Member_of {SID(WD)}))(A;;FA;;;WD)S:(AU;SAFA;FA;;;WD)",
    "O:BAD:(A;;FA;;;WD)S:(SP;;;;;S-1-17-1)",
});

/// A stream of records over a few descriptors. Each differs from the one before in one thing, which
/// is where a key that lacks that thing would go wrong.
class stream {
public:
    stream(std::uint32_t seed, std::size_t memory) : random_(seed), settings_{.memory = memory} {
        for (const std::string_view sddl : sensitive_sddl)
            descriptors_.push_back(
                must(encode(must(parse_sddl(sddl, sid_bases{}.with_placeholders())))));
        for (int count = 0; count < 3; ++count)
            descriptors_.push_back(must(encode(random_.anything())));
        descriptors_.push_back(descriptors_[1]);
        descriptors_.back().resize(descriptors_.back().size() - 6);
        descriptors_.push_back(with_compound_ace());
        settings_.style = {random_.one_in(2), random_.pick(std::array<std::size_t, 3>{0, 60, 100})};
        settings_.judging.map_generic = random_.one_in(4);
        settings_.least_severity = random_.one_in(4) ? severity::high : severity::low;
        if (random_.one_in(4)) settings_.ignored_codes = {"broad-write"};
        change_descriptor();
    }

    [[nodiscard]] const report_settings& settings() const noexcept { return settings_; }

    void change_one_thing() {
        subject.origin.line = random_.below(1000);
        switch (random_.below(6)) {
        case 0: return change_descriptor();
        case 1: return change_type_or_flag();
        case 2: return change_origin();
        case 3: return change_context();
        case 4: return change_question();
        default: return random_.one_in(8) ? change_names() : change_request();
        }
    }

    record subject;
    naming names;
    token who = token_with();
    access_request request;
    bool needs_steps = false;

private:
    static byte_vector with_compound_ace() {
        ace_fields fields{ace_type::allowed_compound, 0, 0x1F01FF, sids::everyone};
        fields.server_sid = sids::users;
        descriptor made = parsed("O:BAD:");
        made.dacl().push_back(must(ace::make(fields))).value();
        return must(encode(made));
    }

    /// Each is set for a third of the time, so that plain records come often enough to be cached.
    template <class Value>
    std::optional<Value> sometimes(Value value) {
        return random_.one_in(3) ? std::optional(std::move(value)) : std::nullopt;
    }

    void change_descriptor() {
        subject.assign(salvage(descriptors_[random_.below(descriptors_.size())]));
    }

    void change_type_or_flag() {
        using enum object_kind;
        switch (random_.below(6)) {
        case 0: subject.symbolic = random_.one_in(3); break;
        case 1: subject.is_fragment = random_.one_in(3); break;
        case 2: subject.is_template = random_.one_in(3); break;
        default:
            subject.kind = random_.pick(std::array{unknown, file, file, directory, ad, ad, task});
        }
    }

    void change_origin() {
        constexpr auto object_names = std::to_array<std::string_view>(
            {"DC=corp,DC=test", "CN=a,DC=corp,DC=test", "CN=AdminSDHolder,DC=corp",
             "\\TaskCache\\Tree", "C:\\x1b\n,\"=", ""});
        record_origin& origin = subject.origin;
        switch (random_.below(4)) {
        case 0: origin.mft_record = sometimes(7U); break;
        case 1: origin.security_id = sometimes(256U); break;
        case 2:
            origin.event = sometimes(record_event{.id = 4670, .actor = account_sid(1001)});
            break;
        default:
            origin.name = random_.one_in(3)
                              ? std::nullopt
                              : std::optional<std::string>(random_.pick(object_names));
        }
    }

    void change_context() {
        switch (random_.below(9)) {
        case 0:
            subject.account = sometimes(account{.id = account_sid(1001), .name = "clerk"});
            break;
        case 1: subject.task = sometimes(task_facts{"{1}"}); break;
        case 2: subject.trailing = sometimes(4U).value_or(0); break;
        case 3: subject.occurrences = sometimes(2U).value_or(0); break;
        case 4: subject.warnings.assign(random_.below(2), "a warning"); break;
        case 5: subject.problems.push_back({errc::bad_checksum, {}, "the hash is wrong"}); break;
        case 6: subject.lacks_descriptor = random_.one_in(6); break;
        default:
            subject.object_class = random_.pick(std::array{"", "", "user", "group", "domainDNS"});
        }
    }

    void change_question() {
        switch (random_.below(4)) {
        case 0: needs_steps = !needs_steps; break;
        case 1:
            request.desired =
                random_.pick(std::array<access_mask, 3>{rights::maximum_allowed, 0x1, 0x20});
            break;
        case 2: request.self = random_.one_in(2) ? self_.view() : sid_view{}; break;
        default:
            // A new token each time, which may well get the address of one that is gone.
            who = token_with(
                random_.pick(std::array{R"("groups": ["WD"])", R"("groups": ["WD", "BU", "AU"])",
                                        R"("privileges": ["SeBackupPrivilege"])"}));
        }
    }

    /// The lists change in place, so that a key which went by their addresses would fail.
    void change_request() {
        switch (random_.below(6)) {
        case 0:
            types_[1].id = random_.one_in(2) ? member_attribute : local_attribute;
            request.object_types = std::span(types_).first(2 * std::size_t{random_.below(2)});
            break;
        case 1:
            rules_[0].dacl = policy_dacls_[random_.below(2)].view().dacl();
            request.policies = std::span(policies_).first(random_.below(2));
            break;
        case 2: request.server = random_.one_in(2) ? &server_ : nullptr; break;
        case 3: request.rules = random_.one_in(3) ? rule_set::classic : rule_set::windows; break;
        case 4: request.backup_intent = !request.backup_intent; break;
        default: request.all_callback_types = !request.all_callback_types;
        }
    }

    void change_names() {
        const std::string name = "name" + std::to_string(random_.below(100));
        switch (random_.below(6)) {
        case 0: names.learn(account_sid(1001), name); break;
        case 1: names.add(sids::everyone, name); break;
        case 2: names.learn(local_attribute, name); break;
        case 3: names.add(member_attribute, name); break;
        case 4: names.set_bases({sid::of(5, 21, 1, 2, random_.below(2) + 3)}); break;
        default: names = naming();
        }
    }

    static sid account_sid(std::uint32_t rid) { return sid::of(5, 21, 1, 2, 3, rid); }

    generator random_;
    report_settings settings_;
    std::vector<byte_vector> descriptors_;
    sid self_ = account_sid(1001);
    token server_ = token_with(R"("groups": ["BU"])");
    std::array<object_type, 2> types_{{{0, guid{{9}}}, {1, member_attribute}}};
    std::array<descriptor, 2> policy_dacls_{parsed("D:(A;;FR;;;WD)"), parsed("D:(A;;FW;;;WD)")};
    std::array<policy_rule, 1> rules_{};
    std::array<central_policy, 1> policies_{{{sid::of(17, 1), rules_}}};
};

using output_of = std::string (*)(stream&, report_cache*);

/// `output` goes through the cache, or through the free functions if it gets none.
void check_agreement(output_of output) {
    std::uint64_t hits = 0;
    for (std::uint32_t seed = 1; seed <= 6; ++seed) {
        const bool evicts_often = seed % 3 == 0;
        stream input(seed, evicts_often ? 4000 : report_settings{}.memory);
        report_cache cache(input.names, input.settings());
        for (int step = 0; step < 700; ++step) {
            input.change_one_thing();
            const std::string expected = output(input, nullptr);
            // The first time it is noted, the second time kept, and the third time found.
            for (int time = 0; time < 3; ++time) {
                const std::string actual = output(input, &cache);
                if (actual != expected)
                    BOOST_FAIL("seed " << seed << ", step " << step << ":\n" << actual << expected);
            }
        }
        hits += cache.hits();
    }
    BOOST_TEST(hits > 2000U);
}

template <output_format Format>
std::string converted(stream& input, report_cache* cache) {
    std::string out;
    const auto outcome = cache != nullptr
                             ? cache->append_converted(out, input.subject, {Format})
                             : append_converted(out, input.subject, {Format}, input.names);
    return outcome ? out : outcome.error().message();
}

BOOST_AUTO_TEST_CASE(json_is_the_same) { check_agreement(converted<output_format::json>); }
BOOST_AUTO_TEST_CASE(csv_is_the_same) { check_agreement(converted<output_format::csv>); }

BOOST_AUTO_TEST_CASE(tables_are_the_same) {
    check_agreement([](stream& input, report_cache* cache) {
        std::string out;
        if (cache != nullptr) cache->append_text(out, input.subject);
        if (cache == nullptr) append_text(out, input.subject, input.names, input.settings().style);
        return out;
    });
}

BOOST_AUTO_TEST_CASE(findings_are_the_same) {
    check_agreement([](stream& input, report_cache* cache) {
        std::string out;
        if (cache != nullptr) {
            const lint_report linted = cache->lint(input.subject);
            cache->append_text(out, linted);
            cache->append_json(out, linted);
            return out;
        }
        const report_settings& settings = input.settings();
        std::vector<finding> findings = lint(input.subject, input.names, settings.judging);
        std::erase_if(findings, [&settings](const finding& each) {
            const bool is_ignored =
                !settings.ignored_codes.empty() && each.code == settings.ignored_codes[0];
            return is_ignored || each.level < settings.least_severity;
        });
        append_text(out, lint_report{input.subject, findings}, settings.style);
        append_json(out, lint_report{input.subject, findings});
        return out;
    });
}

BOOST_AUTO_TEST_CASE(verdicts_are_the_same) {
    check_agreement([](stream& input, report_cache* cache) {
        const auto notes = [&input](const record& asked, const verdict& outcome) {
            return std::vector{std::to_string(outcome.granted + asked.view.bytes().size()),
                               std::string(input.names.name_of(sids::everyone))};
        };
        std::string out;
        if (cache != nullptr) {
            const auto check =
                cache->check(input.subject, input.who, input.request, input.needs_steps, notes);
            if (!check) return std::string("alias");
            cache->append_line(out, *check);
            cache->append_json(out, *check);
            return out;
        }
        const judgement judged(input.subject, input.settings().judging);
        if (judged.obstacle() == access_reason::unresolved_alias) return std::string("alias");
        const explanation explained = input.needs_steps
                                          ? judged.explain(input.who, input.request)
                                          : judged.summarise(input.who, input.request);
        const std::vector<std::string> noted = notes(input.subject, explained.outcome);
        const check_report check{input.subject, input.who, input.request, explained, noted};
        append_line(out, check, input.settings().style);
        append_json(out, check);
        return out;
    });
}

/// The hits in three rounds over `count` distinct descriptors.
std::uint64_t hits_in_three_rounds(std::uint32_t count, std::size_t memory) {
    const naming names;
    report_cache cache(names, {.memory = memory});
    for (std::uint32_t step = 0; step < 3 * count; ++step) {
        descriptor made;
        made.set_owner(generator::account(step % count));
        const byte_vector bytes = must(encode(made));
        std::string out;
        must(cache.append_converted(out, must(decode(bytes)), {output_format::json}));
    }
    return cache.hits();
}

BOOST_AUTO_TEST_CASE(a_volume_of_descriptors_fits) {
    BOOST_TEST(hits_in_three_rounds(2000, report_settings{}.memory) == 2000U);
}

BOOST_AUTO_TEST_CASE(it_keeps_no_more_than_its_memory) {
    BOOST_TEST(hits_in_three_rounds(200, 20'000) == 0U);
}

BOOST_AUTO_TEST_CASE(other_findings_than_its_own_are_printed_as_given) {
    const naming names;
    report_cache cache(names);
    const byte_vector bytes = must(encode(parsed("D:NO_ACCESS_CONTROL")));
    const record subject(must(decode(bytes)));
    std::string out;
    for (int time = 0; time < 3; ++time) cache.append_json(out, cache.lint(subject));
    out.clear();
    cache.append_json(out, lint_report{subject, {}});
    CHECK_HAS(out, R"("findings":[])");
}

BOOST_AUTO_TEST_CASE(learning_a_name_again_keeps_the_revision) {
    naming names;
    names.learn(generator::account(1000), "clerk");
    const std::uint64_t revision = names.revision();
    names.learn(generator::account(1000), "clerk");
    BOOST_TEST(names.revision() == revision);
}

BOOST_AUTO_TEST_SUITE_END()
