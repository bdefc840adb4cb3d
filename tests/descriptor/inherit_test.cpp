// Inheritance, propagation and canonical order.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(inherit_test)

const std::string user_class = "bf967aba-0de6-11d0-a285-00aa003049e2";

inherit_request leaf() {
    return {.mapping = mapping_of(object_kind::file),
            .owner = sids::administrators,
            .group = sids::users};
}
inherit_request folder() {
    inherit_request request = leaf();
    request.is_container = true;
    return request;
}

/// The SDDL of a new child without its owner and group, or else the code of the error.
std::string child_of(std::string_view parent, inherit_request request,
                     std::string_view creator = "") {
    const descriptor above = parsed(parent);
    const descriptor asked = parsed(creator);
    request.parent = above.view();
    request.creator = asked.view();
    const auto child = inherit(request);
    return child ? printed(*child).substr(8) : std::string(code_of(child));
}

BOOST_AUTO_TEST_CASE(every_combination_of_flags) {
    for (const auto& [flags, on_leaf, on_folder] :
         std::vector<std::array<std::string, 3>>{{"", "-", "-"},
                                                 {"OI", "", "OIIO"},
                                                 {"OINP", "", "-"},
                                                 {"CI", "-", "CI"},
                                                 {"CINP", "-", ""},
                                                 {"OICI", "", "OICI"},
                                                 {"OICINP", "", ""}}) {
        const auto expected = [](const std::string& left) {
            return left == "-" ? "" : "D:AI(A;" + left + "ID;FR;;;WD)";
        };
        for (const char* irrelevant : {"", "IO", "ID"}) {
            const std::string parent = "D:AI(A;" + flags + irrelevant + ";FR;;;WD)";
            BOOST_TEST(child_of(parent, leaf()) == expected(on_leaf));
            BOOST_TEST(child_of(parent, folder()) == expected(on_folder));
        }
    }
}

BOOST_AUTO_TEST_CASE(generic_rights_and_creator_sids_split_an_ace) {
    BOOST_TEST(child_of("D:(A;OICI;GR;;;WD)(A;CI;1;;;CO)(A;OI;1;;;CG)", folder()) ==
               "D:(A;;FR;;;WD)(A;OICIIO;GR;;;WD)(A;;CC;;;BA)(A;CIIO;CC;;;CO)(A;OIIO;CC;;;CG)");
    BOOST_TEST(
        child_of("D:(A;OI;0xffffffff;;;CG)(A;OI;FA;;;BU)S:(ML;OI;NW;;;LW)(AU;OISA;0x1000000;;;WD)",
                 leaf()) == "D:(A;;FA;;;BU)(A;;FA;;;BU)S:(ML;ID;NW;;;LW)(AU;SA;0x1000000;;;WD)");
    BOOST_TEST(child_of("D:(A;OI;GA;;;WD)", {}) == "missing-mapping");
    BOOST_TEST(child_of("D:(A;OI;1;;;CO)", {}) == "missing-owner");
    BOOST_TEST(child_of("D:(A;OI;1;;;CG)", {}) == "missing-group");
    CHECK_FAILS(inherit({.parent = descriptor_view{}}), damaged);
}

BOOST_AUTO_TEST_CASE(the_creator_the_parent_and_the_token) {
    const std::string asked = "(A;;2;;;SY)(A;ID;4;;;SY)";
    BOOST_TEST(child_of("D:AI(A;OI;1;;;WD)", leaf(), "D:" + asked) ==
               "D:AI(A;;DC;;;SY)(A;ID;CC;;;WD)");
    BOOST_TEST(child_of("D:AI(A;OI;1;;;WD)", leaf(), "D:P" + asked) ==
               "D:PAI(A;;DC;;;SY)(A;;LC;;;SY)");
    BOOST_TEST(child_of("D:(A;OI;1;;;WD)", leaf(), "D:(A;OI;GR;;;CO)") == "D:(A;OI;FR;;;CO)");
    BOOST_TEST(child_of("D:AI", folder(), "D:(A;CI;1;;;CO)(A;IO;1;;;WD)") ==
               "D:AI(A;;CC;;;BA)(A;CIIO;CC;;;CO)");
    BOOST_TEST(child_of("D:(A;OI;1;;;WD)", leaf(), "D:NO_ACCESS_CONTROL") == "D:NO_ACCESS_CONTROL");
    BOOST_TEST(child_of("S:AI(AU;OISA;1;;;WD)(SP;OI;;;;S-1-17-1)", leaf(), "S:P") ==
               "S:PAI(SP;ID;;;;S-1-17-1)");
    inherit_request request = leaf();
    request.creator_defaulted = true;
    BOOST_TEST(child_of("D:(A;OI;1;;;WD)", request, "D:(A;;2;;;SY)") == "D:(A;;CC;;;WD)");
    BOOST_TEST(child_of("D:(A;CI;1;;;WD)", request, "D:(A;;2;;;SY)") == "D:(A;;DC;;;SY)");

    const token creator =
        must(token::make({.user = sids::local_system, .default_dacl = compiled("D:(A;;GA;;;SY)")}));
    const descriptor parent = parsed("O:BAG:BU");
    use_defaults_of(creator, request);
    request.parent = parent.view();
    request.group_from_parent = true;
    BOOST_TEST(printed(must(inherit(request))) == "O:SYG:BUD:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(the_directory_s_rules) {
    const std::array classes{must(parse_guid(user_class))};
    inherit_request request = leaf();
    request.is_directory_object = true;
    const std::string for_users = ";RP;;" + user_class + ";WD)";
    BOOST_TEST(child_of("D:(OA;CI" + for_users + "(OA;CINP" + for_users, request) ==
               "D:AI(OA;CIIOID" + for_users);
    request.classes = classes;
    BOOST_TEST(child_of("D:(OA;CIIO" + for_users + "(OA;CINP" + for_users, request) ==
               "D:AI(OA;CIID" + for_users + "(A;ID;RP;;;WD)");
    BOOST_TEST(child_of("D:(A;CI;3;;;WD)(A;CINP;1;;;WD)(A;OICI;1;;;WD)", request) ==
               "D:AI(A;CIID;CCDC;;;WD)(A;OICIIOID;CC;;;WD)");
    request.creator_is_class_default = true;
    BOOST_TEST(child_of("D:(OA;CI" + for_users, request, "D:(A;;1;;;SY)") ==
               "D:AI(OA;CIID" + for_users);
}

BOOST_AUTO_TEST_CASE(propagation_and_reset) {
    const auto propagated = [](std::string_view above, std::string_view existing, propagation how) {
        const descriptor parent = parsed(above);
        const descriptor child = parsed(existing);
        inherit_request request = leaf();
        request.parent = parent.view();
        return printed(must(propagate(child.view(), request, how)));
    };
    const std::string parent = "D:AI(A;OI;1;;;CO)";
    BOOST_TEST(propagated(parent, "O:SYD:AI(A;;GA;;;BU)(A;ID;2;;;WD)S:(AU;IDSA;1;;;WD)",
                          propagation::merge) ==
               "O:SYD:AI(A;;GA;;;BU)(A;ID;CC;;;SY)S:(AU;IDSA;CC;;;WD)");
    BOOST_TEST(propagated(parent, "O:SYD:P(A;;2;;;BU)", propagation::merge) ==
               "O:SYD:P(A;;DC;;;BU)");
    BOOST_TEST(propagated(parent, "O:SYD:P(A;;2;;;BU)", propagation::reset) ==
               "O:SYD:AI(A;ID;CC;;;SY)");
    BOOST_TEST(propagated("D:AI", "D:NO_ACCESS_CONTROL", propagation::reset) == "D:AI");
    BOOST_TEST(propagated("D:(A;OI;1;;;WD)", "D:(A;ID;2;;;WD)", propagation::merge) ==
               "D:(A;ID;CC;;;WD)");
}

BOOST_AUTO_TEST_CASE(canonical_order_and_edits) {
    const std::string typed = "(OD;;CC;" + user_class + ";;WD)";
    descriptor subject = parsed("D:(A;ID;1;;;BU)(D;ID;1;;;BU)(A;;1;;;SY)" + typed + "(D;;1;;;BA)");
    BOOST_TEST(find_disorder(subject.dacl().view()).value().index() == 2);
    sort_canonically(subject.dacl());
    add_canonically(subject.dacl(), ace::allow(sids::users, 2)).value();
    BOOST_TEST(printed(subject) ==
               "D:(D;;CC;;;BA)" + typed + "(A;;CC;;;SY)(A;;DC;;;BU)(A;ID;CC;;;BU)(D;ID;CC;;;BU)");
    BOOST_TEST(is_canonical(subject.dacl().view()));
    BOOST_TEST(remove_trustee(subject, (*subject.dacl().begin()).sid()) == 1U);
    descriptor dropped = subject;
    block_inheritance(dropped, acl_kind::dacl, inherited_aces::drop);
    block_inheritance(subject, acl_kind::dacl, inherited_aces::keep);
    BOOST_TEST(printed(dropped) == "D:P" + typed + "(A;;CC;;;SY)(A;;DC;;;BU)");
    BOOST_TEST(printed(subject) == printed(dropped) + "(A;;CC;;;BU)(D;;CC;;;BU)");
}

BOOST_AUTO_TEST_CASE(auto_inheritance_drops_a_covered_ace) {
    BOOST_TEST(child_of("D:AI(A;OI;FA;;;WD)(A;OI;FR;;;WD)", leaf()) == "D:AI(A;ID;FA;;;WD)");
    BOOST_TEST(child_of("D:(A;OI;FA;;;WD)(A;OI;FA;;;WD)", leaf()) == "D:(A;;FA;;;WD)(A;;FA;;;WD)");
}

BOOST_AUTO_TEST_CASE(the_inheritable_half_of_a_covered_ace_stays) {
    BOOST_TEST(child_of("D:AI(A;CI;FA;;;CO)(A;OICI;FA;;;BA)", folder()) ==
               "D:AI(A;ID;FA;;;BA)(A;CIIOID;FA;;;CO)(A;OICIIOID;FA;;;BA)");
}

BOOST_AUTO_TEST_CASE(an_object_has_one_label) {
    BOOST_TEST(child_of("S:AI(ML;OI;NW;;;LW)", leaf(), "S:(ML;;NW;;;HI)") == "S:AI(ML;;NW;;;HI)");
    BOOST_TEST(child_of("S:(ML;OI;NW;;;LW)", leaf(), "S:(AU;SA;FA;;;WD)") ==
               "S:(AU;SA;FA;;;WD)(ML;ID;NW;;;LW)");
}

BOOST_AUTO_TEST_CASE(a_low_creator_labels_what_inherits_no_label) {
    constexpr sid low = sid::of(16, 0x1000);
    inherit_request request = leaf();
    request.integrity = low;
    BOOST_TEST(child_of("", request) == "S:(ML;;NW;;;LW)");
    BOOST_TEST(child_of("S:(ML;OI;NW;;;LW)", request) == "S:(ML;ID;NW;;;LW)");
    request.integrity = sids::medium_integrity;
    BOOST_TEST(child_of("", request) == "");
}

BOOST_AUTO_TEST_CASE(a_key_keeps_its_own_mapping_of_generic_execute) {
    const descriptor parent = parsed("D:AI(A;CINP;GX;;;WD)");
    const inherit_request request{parent.view(), true, mapping_of(object_kind::key)};
    for (const char* stored : {"D:AI(A;ID;KR;;;WD)", "D:AI(A;ID;CCSWRPWPRC;;;WD)"}) {
        const descriptor child = parsed(stored);
        BOOST_TEST(printed(must(propagate(child.view(), request))) == stored);
    }
}

BOOST_AUTO_TEST_SUITE_END()
