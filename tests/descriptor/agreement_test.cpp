// Seeded pairs of descriptors that are nearly alike, drawn from so few SIDs, rights and types that
// their ACEs interact.
#include "agreement.hpp"

#include "support.hpp"

BOOST_AUTO_TEST_SUITE(agreement_test)

struct sketch {
    std::string owner;
    std::vector<std::string> aces;
    std::string sacl;

    [[nodiscard]] std::string sddl() const {
        std::string text = owner + (aces.empty() ? "D:NO_ACCESS_CONTROL" : "D:");
        for (const std::string& each : aces) text += each;
        return text + sacl;
    }
};

std::string any_of(generator& random, std::initializer_list<const char*> words) {
    return words.begin()[random.below(words.size())];
}

std::string any_owner(generator& random) {
    return any_of(random, {"", "O:BA", "O:BU", "O:WD", "O:PS", "O:AC"});
}

std::string any_sacl(generator& random) {
    return any_of(random, {"", "", "", "S:(ML;;NW;;;LW)", "S:(ML;;NWNR;;;HI)",
                           "S:(SP;;;;;S-1-17-1)", "S:(AU;SA;GA;;;WD)"});
}

std::string any_ace(generator& random) {
    const std::string type =
        any_of(random, {"A", "A", "A", "D", "D", "OA", "OD", "XA", "XD", "ZA"});
    std::string text = "(" + type + ";" + any_of(random, {"", "", "", "CI", "CIIO"});
    text += ";" + any_of(random, {"1", "1", "3", "RCWD", "FA", "FA", "GA", "GW", "GR"}) + ";";
    if (type[0] == 'O' || type[0] == 'Z')
        text += "00000000-0000-0000-0000-00000000000" + any_of(random, {"1", "2", "3"});
    text += ";;" + any_of(random, {"WD", "WD", "BA", "BA", "BU", "OW", "PS", "AC",
                                   "S-1-15-2-1-2-3-4-5-6-7"});
    if (type[0] == 'X' || type[0] == 'Z')
        text += any_of(random, {";(@User.level > 3)", ";(Member_of {SID(BU)})"});
    return text + ")";
}

sketch any_sketch(generator& random) {
    sketch made{any_owner(random), {}, any_sacl(random)};
    for (std::uint32_t left = random.below(6); left > 0; --left)
        made.aces.push_back(any_ace(random));
    return made;
}

sketch slightly_changed(sketch made, generator& random) {
    const auto any_place = [&] { return made.aces.begin() + random.below(made.aces.size()); };
    switch (random.below(made.aces.empty() ? 3 : 6)) {
    case 0: made.owner = any_owner(random); break;
    case 1: made.sacl = any_sacl(random); break;
    case 2: made.aces.push_back(any_ace(random)); break;
    case 3: made.aces.erase(any_place()); break;
    case 4: made.aces.push_back(std::string(*any_place())); break;
    default: std::iter_swap(made.aces.begin(), any_place()); break;
    }
    return made;
}

record any_record_of(const descriptor& source, generator& random) {
    record made(source.view(),
                random.pick(std::array{object_kind::file, object_kind::file, object_kind::ad,
                                       object_kind::wmi, object_kind::com, object_kind::unknown}));
    made.is_template = random.one_in(3);
    return made;
}

BOOST_AUTO_TEST_CASE(same_access_means_one_answer_from_check) {
    generator random(11);
    int same = 0;
    int different = 0;
    for (int round = 0; round < 1500; ++round) {
        const sketch first = any_sketch(random);
        const sketch second = slightly_changed(first, random);
        const descriptor was = parsed(first.sddl());
        const descriptor is = parsed(second.sddl());
        const record before = any_record_of(was, random);
        record after = before;
        after.view = is.view();
        BOOST_TEST(diff_against_check(before, after, random, 24) == "",
                   first.sddl() << " and " << second.sddl() << " as " << name_of(before.kind));
        if (const auto verdict = must(diff(before, after)).same_access)
            ++(*verdict ? same : different);
    }
    BOOST_TEST(same > 300);
    BOOST_TEST(different > 150);
}

BOOST_AUTO_TEST_CASE(a_firm_verdict_holds_under_any_mapping) {
    generator random(12);
    for (int round = 0; round < 3000; ++round) {
        const std::string sddl = any_sketch(random).sddl();
        const descriptor source = parsed(sddl);
        const record subject = any_record_of(source, random);
        BOOST_TEST(check_against_mappings(subject, random) == "",
                   sddl << " as " << name_of(subject.kind));
    }
}

BOOST_AUTO_TEST_CASE(lint_says_what_check_says) {
    generator random(13);
    for (int round = 0; round < 1500; ++round) {
        const std::string sddl = any_sketch(random).sddl();
        const descriptor source = parsed(sddl);
        const record subject = any_record_of(source, random);
        BOOST_TEST(lint_against_check(subject) == "", sddl << " as " << name_of(subject.kind));
    }
}

BOOST_AUTO_TEST_SUITE_END()
