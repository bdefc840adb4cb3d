// Names, scopes and tokens from the evidence.
#include "accounts_support.hpp"

namespace {

struct accounts_case : made_up_case {
    naming learnt_names() const {
        naming names;
        book.add_names_to(names);
        return names;
    }

    bool holds(const sid& user, const sid& group, const record& subject) const {
        const account_index index(book);
        const token_scope scope = index.scope_of(subject);
        return must(token::make(index.token_of(user, scope, usual_logon(scope)).spec)).holds(group);
    }

    std::string host_of(const record& subject) const {
        const account_index index(book);
        const token_scope scope = index.scope_of(subject);
        if (scope.host != nullptr) return scope.host->name;
        return scope.is_ambiguous ? "ambiguous" : "unknown";
    }

    void mention(const account& principal, const std::string& computer) {
        record logon;
        logon.origin = {.file = "Security.evtx",
                        .event = record_event{.id = 4624, .computer = computer}};
        logon.account = principal;
        book.learn(logon);
    }

    void add_service_key(const std::string& from, const std::string& name) {
        book.learn(object("D:", object_kind::key, from,
                          "\\ControlSet001\\services\\" + name + "\\Parameters"));
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(accounts_test, accounts_case)

BOOST_AUTO_TEST_CASE(a_service_sid_is_derived_from_its_name_in_any_case) {
    BOOST_TEST(to_string(service_sid("trustedINSTALLER")) ==
               "S-1-5-80-956008885-3418522649-1831038044-1853292631-2271478464");
}

BOOST_AUTO_TEST_CASE(a_long_service_name_takes_several_blocks) {
    const std::string_view name = "diagnosticshub.standardcollector.service";
    BOOST_TEST(to_string(service_sid(name)) ==
               "S-1-5-80-3427281794-3208260282-895156161-4152208786-3156774898");
}

BOOST_AUTO_TEST_CASE(services_are_named_by_their_keys_and_records) {
    add_service_key("SYSTEM", "TillSync");
    book.learn(object("D:", object_kind::service, "sc.txt", "TillPrint"));
    const naming names = learnt_names();
    BOOST_TEST(names.name_of(service_sid("tillsync")) == "NT SERVICE\\TillSync");
    BOOST_TEST(names.name_of(service_sid("tillprint")) == "NT SERVICE\\TillPrint");
}

BOOST_AUTO_TEST_CASE(a_sam_takes_its_machines_name_from_the_policy) {
    add_machine(desk, "DESK", "");
    BOOST_TEST(learnt_names().name_of(rid(desk, 1001)) == "DESK\\owner");
}

BOOST_AUTO_TEST_CASE(a_machines_rid_513_is_not_domain_users) {
    add_machine(desk, "DESK", "");
    BOOST_TEST(learnt_names().name_of(rid(desk, 513)) == "DESK\\None");
}

BOOST_AUTO_TEST_CASE(a_domain_without_a_netbios_name_goes_by_its_dns_name) {
    in_directory(corp, user_of(corp, 1001, "clerk"));
    BOOST_TEST(learnt_names().name_of(rid(corp, 1001)) == "corp.test\\clerk");
}

BOOST_AUTO_TEST_CASE(a_database_wins_over_a_log_in_either_order) {
    const account logged{.id = rid(corp, 1001), .name = "former", .domain = "CORP"};
    mention(logged, "a");
    in_directory(corp, user_of(corp, 1001, "clerk"));
    mention(logged, "b");
    CHECK_HAS(learnt_names().name_of(rid(corp, 1001)), "\\clerk");
}

BOOST_AUTO_TEST_CASE(evidence_renames_no_fixed_sid_and_none_of_the_callers) {
    in_directory(corp, group_of(sids::administrators, "Harmless", {}));
    in_directory(corp, user_of(corp, 1001, "clerk"));
    naming names;
    names.add(rid(corp, 1001), "suspect");
    book.add_names_to(names);
    BOOST_TEST(names.name_of(sids::administrators) == "BUILTIN\\Administrators");
    BOOST_TEST(names.name_of(rid(corp, 1001)) == "suspect");
}

BOOST_AUTO_TEST_CASE(a_stream_is_named_as_it_goes_by) {
    naming names;
    record change = file("D:");
    change.origin.event = record_event{.actor = rid(corp, 1105), .actor_name = "CORP\\admin"};
    book.learn(change, names);
    BOOST_TEST(names.name_of(rid(corp, 1105)) == "CORP\\admin");
}

BOOST_AUTO_TEST_CASE(each_forest_keeps_its_own_schema) {
    for (const sid& base : {corp, branch}) {
        record definition = entry("D:", base);
        const guid id{{base == corp ? std::uint8_t{1} : std::uint8_t{2}}};
        definition.directory =
            directory_facts{.defines = schema_definition{.name = "ms-Mcs-AdmPwd", .id = id}};
        book.learn(definition);
    }
    BOOST_TEST(book.schema_for(entry("D:", corp)).find("ms-mcs-admpwd")->id.bytes[0] == 1);
    BOOST_TEST(book.schema_for(entry("D:", branch)).find("ms-mcs-admpwd")->id.bytes[0] == 2);
    BOOST_TEST(learnt_names().name_of(guid{{2}}) == "ms-Mcs-AdmPwd");
}

BOOST_AUTO_TEST_CASE(a_name_is_found_in_every_usual_spelling) {
    in_directory(corp, user_of(corp, 1001, "J\xC3\xB6rg"));
    const account_index index(book);
    for (const char* text : {"J\xC3\x96RG", "corp.test\\j\xC3\xB6rg", "j\xC3\xB6rg@CORP.test",
                             "cn=J\xC3\xB6rg,dc=corp,dc=test"})
        BOOST_TEST(to_string(must(index.find_named(text))->id) == "S-1-5-21-1-2-3-1001");
}

BOOST_AUTO_TEST_CASE(an_ambiguous_name_lists_its_candidates) {
    add_machine(desk, "DESK", "a/");
    add_machine(laptop, "LAPTOP", "b/");
    const error failure = account_index(book).find_named("owner").error();
    CHECK_HAS(failure.detail, "DESK\\owner (S-1-5-21-7-8-9-1001)");
    CHECK_HAS(failure.detail, "LAPTOP\\owner (S-1-5-21-10-11-12-1001)");
}

BOOST_AUTO_TEST_CASE(a_misspelt_name_lists_the_nearest) {
    add_machine(desk, "DESK", "");
    CHECK_HAS(account_index(book).find_named("onwer").error().detail,
              "similar names are DESK\\owner");
}

BOOST_AUTO_TEST_CASE(a_live_account_wins_over_its_deleted_twin) {
    record tombstone = directory_record(corp, user_of(corp, 1001, "gone"));
    tombstone.origin.deleted = true;
    book.learn(tombstone);
    BOOST_TEST(name_of(account_index(book).state_of(rid(corp, 1001))) == "deleted");
    in_directory(corp, user_of(corp, 1001, "back"));
    BOOST_TEST(name_of(account_index(book).state_of(rid(corp, 1001))) == "live");
    BOOST_TEST(name_of(account_index(book).state_of(rid(corp, 1002))) == "unknown");
}

BOOST_AUTO_TEST_CASE(a_logged_account_that_its_sam_lacks_is_deleted) {
    add_machine(desk, "DESK", "");
    mention(user_of(desk, 1009, "intruder"), "desk");
    BOOST_TEST(name_of(account_index(book).state_of(rid(desk, 1009))) == "deleted");
}

BOOST_AUTO_TEST_CASE(a_record_belongs_to_the_nearest_machine) {
    add_machine(desk, "DESK", "case/a/config/");
    add_machine(laptop, "LAPTOP", "case/b/config/");
    BOOST_TEST(host_of(file("D:", "case/a/$MFT")) == "DESK");
    BOOST_TEST(host_of(file("D:", "case/b/config/SYSTEM")) == "LAPTOP");
    BOOST_TEST(host_of(file("D:", "case/c/$MFT")) == "ambiguous");
}

BOOST_AUTO_TEST_CASE(a_machine_in_the_very_folder_is_nearer_than_one_below_it) {
    add_machine(desk, "DESK", "./case/");
    add_machine(laptop, "LAPTOP", "case/b/");
    BOOST_TEST(host_of(file("D:", "case/$MFT")) == "DESK");
    BOOST_TEST(host_of(file("D:", "case/c/$MFT")) == "ambiguous");
    BOOST_TEST(host_of(file("D:", "(standard input)")) == "ambiguous");
}

BOOST_AUTO_TEST_CASE(the_files_of_an_image_belong_to_the_machine_whose_hives_are_in_it) {
    add_machine(desk, "DESK", "case/a.dd:\\config\\");
    add_machine(laptop, "LAPTOP", "case/b.dd:\\config\\");
    BOOST_TEST(host_of(file("D:", "case/a.dd")) == "DESK");
    BOOST_TEST(host_of(file("D:", "case/b.dd")) == "LAPTOP");
}

BOOST_AUTO_TEST_CASE(a_domain_name_that_dns_would_not_allow_is_left_out) {
    mention({.id = rid(corp, 1001), .name = "clerk", .domain = std::string(256, 'z')}, "desk");
    BOOST_TEST(learnt_names().name_of(rid(corp, 1001)) == "clerk");
}

BOOST_AUTO_TEST_CASE(of_two_accounts_with_one_distinguished_name_the_same_files_is_the_member) {
    const auto learn_from = [this](const char* from, const account& principal) {
        record made = directory_record(corp, principal);
        made.origin.file = from;
        book.learn(made);
    };
    account staff{.id = rid(corp, 1100), .name = "Staff", .kind = account_kind::group};
    staff.member_names = {"CN=clerk,DC=corp,DC=test"};
    learn_from("old.ldif", user_of(corp, 1001, "clerk"));
    learn_from("new.ldif", user_of(corp, 1002, "clerk"));
    learn_from("new.ldif", staff);
    BOOST_TEST(!holds(rid(corp, 1001), staff.id, entry("D:")));
    BOOST_TEST(holds(rid(corp, 1002), staff.id, entry("D:")));
}

BOOST_AUTO_TEST_CASE(the_descriptors_sids_settle_a_tie) {
    add_machine(desk, "DESK", "a/");
    add_machine(laptop, "LAPTOP", "b/");
    BOOST_TEST(host_of(file("O:S-1-5-21-10-11-12-1002")) == "LAPTOP");
}

BOOST_AUTO_TEST_CASE(a_second_system_hive_shows_a_machine_without_a_sam) {
    add_machine(desk, "DESK", "a/");
    for (const char* hive : {"a/SYSTEM", "a/RegBack/SYSTEM", "b/SYSTEM"})
        add_service_key(hive, "Till");
    BOOST_TEST(host_of(file("D:", "a/RegBack/SYSTEM")) == "DESK");
    BOOST_TEST(host_of(file("D:", "b/$MFT")) == "unknown");
}

BOOST_AUTO_TEST_CASE(an_event_belongs_to_the_computer_that_logged_it) {
    add_machine(desk, "DESK", "");
    record change = file("D:");
    change.origin.event = record_event{.computer = "desk.corp.test"};
    BOOST_TEST(host_of(change) == "DESK");
    change.origin.event->computer = "server.corp.test";
    BOOST_TEST(host_of(change) == "unknown");
}

BOOST_AUTO_TEST_CASE(cloned_machines_keep_their_own_groups) {
    add_machine(desk, "ONE", "a/");
    add_machine(desk, "TWO", "b/");
    on_machine(desk, "b/SAM", group_of(sids::administrators, "Administrators", {rid(desk, 1002)}));
    BOOST_TEST(!holds(rid(desk, 1002), sids::administrators, file("D:", "a/$MFT")));
    BOOST_TEST(holds(rid(desk, 1002), sids::administrators, file("D:", "b/$MFT")));
}

BOOST_AUTO_TEST_CASE(builtin_groups_count_only_where_they_are) {
    const sid clerk = rid(corp, 1001);
    in_directory(corp, user_of(corp, 1001, "clerk"));
    in_directory(corp, group_of(sids::administrators, "Administrators", {clerk}));
    in_directory(branch, group_of(sids::administrators, "Administrators", {}));
    add_machine(desk, "DESK", "");
    BOOST_TEST(holds(clerk, sids::administrators, entry("D:", corp)));
    BOOST_TEST(!holds(clerk, sids::administrators, entry("D:", branch)));
    BOOST_TEST(!holds(clerk, sids::administrators, file("D:")));
}

BOOST_AUTO_TEST_CASE(a_domain_user_gets_the_local_groups_of_a_member_machine) {
    const sid clerk = rid(corp, 1001);
    in_directory(corp, user_of(corp, 1001, "clerk"));
    in_directory(corp, group_of(rid(corp, 1100), "Support", {clerk}, domain_local_group));
    add_machine(desk, "DESK", "");
    on_machine(desk, "SECURITY", {.id = corp, .domain = "CORP"});
    on_machine(desk, "SAM", group_of(sids::administrators, "Administrators", {rid(corp, 1100)}));
    BOOST_TEST(holds(clerk, sids::administrators, file("D:")));
}

BOOST_AUTO_TEST_CASE(a_controller_uses_the_builtin_groups_of_its_domain) {
    add_machine(desk, "DC1", "");
    in_directory(
        corp,
        {.id = rid(corp, 1000), .name = "DC1$", .kind = account_kind::computer, .control = 0x2000});
    in_directory(corp, group_of(sids::administrators, "Administrators", {rid(corp, 1001)}));
    BOOST_TEST(holds(rid(corp, 1001), sids::administrators, file("D:")));
    BOOST_TEST(!holds(rid(desk, 1001), sids::administrators, file("D:")));
    BOOST_TEST(holds(rid(corp, 1000), sid::of(5, 9), entry("D:")));
}

BOOST_AUTO_TEST_CASE(only_security_groups_of_the_right_domain_count) {
    const sid clerk = rid(corp, 1001);
    in_directory(corp, user_of(corp, 1001, "clerk"));
    in_directory(corp, group_of(rid(corp, 1100), "Local", {clerk}, domain_local_group));
    in_directory(corp, group_of(rid(corp, 1101), "Mail", {clerk}, distribution_group));
    in_directory(branch, user_of(branch, 1001, "other"));
    BOOST_TEST(holds(clerk, rid(corp, 513), entry("D:", branch)));
    BOOST_TEST(!holds(clerk, rid(corp, 1100), entry("D:", branch)));
    BOOST_TEST(!holds(clerk, rid(corp, 1101), entry("D:", corp)));
}

BOOST_AUTO_TEST_CASE(sid_history_brings_local_groups_but_no_global_ones) {
    account moved = user_of(corp, 1001, "moved");
    moved.sid_history = {rid(corp, 512)};
    in_directory(corp, moved);
    in_directory(corp, group_of(sids::administrators, "Administrators", {rid(corp, 512)}));
    in_directory(corp, group_of(rid(corp, 1100), "Global", {rid(corp, 512)}, global_group));
    BOOST_TEST(holds(moved.id, rid(corp, 512), entry("D:")));
    BOOST_TEST(holds(moved.id, sids::administrators, entry("D:")));
    BOOST_TEST(!holds(moved.id, rid(corp, 1100), entry("D:")));
}

BOOST_AUTO_TEST_CASE(a_long_cycle_of_groups_gives_each_group_once) {
    constexpr std::uint32_t first = 2000;
    constexpr std::uint32_t last = 2299;
    const sid clerk = rid(corp, 1001);
    in_directory(corp, group_of(rid(corp, first), "first", {clerk, rid(corp, last)}));
    for (std::uint32_t number = first + 1; number <= last; ++number)
        in_directory(corp, group_of(rid(corp, number), "next", {rid(corp, number - 1)}));
    const account_index index(book);
    const token_scope scope = index.scope_of(entry("D:"));
    const std::vector<sid> groups = index.token_of(clerk, scope, logon_type::none).spec.groups;
    BOOST_TEST(std::ranges::count(groups, rid(corp, first)) == 1);
    BOOST_TEST(std::ranges::count(groups, rid(corp, last)) == 1);
    BOOST_TEST(index.members_of(rid(corp, last), scope, logon_type::none).nodes.size() == 301U);
}

BOOST_AUTO_TEST_CASE(members_are_found_by_distinguished_name) {
    account staff{.id = rid(corp, 1100), .name = "Staff", .kind = account_kind::group};
    staff.member_names = {"cn=CLERK,dc=corp,dc=test",
                          "CN=S-1-5-21-4-5-6-1001,CN=ForeignSecurityPrincipals", "CN=absent"};
    in_directory(corp, staff);
    in_directory(corp, user_of(corp, 1001, "clerk"));
    BOOST_TEST(holds(rid(corp, 1001), staff.id, entry("D:")));
    BOOST_TEST(holds(rid(branch, 1001), staff.id, entry("D:")));
    BOOST_TEST(account_index(book).find(staff.id)->unresolved_members == 1U);
}

BOOST_AUTO_TEST_CASE(a_logged_token_gives_its_groups_on_its_own_computer) {
    account logged = user_of(corp, 1001, "clerk");
    logged.groups = {sids::administrators, sid::of(5, 2), rid(corp, 1100)};
    mention(logged, "desk.corp.test");
    record there = file("D:");
    there.origin.event = record_event{.computer = "DESK"};
    BOOST_TEST(holds(logged.id, sids::administrators, there));
    BOOST_TEST(!holds(logged.id, sid::of(5, 2), there));
    there.origin.event->computer = "LAPTOP";
    BOOST_TEST(!holds(logged.id, sids::administrators, there));
    BOOST_TEST(holds(logged.id, rid(corp, 1100), there));
}

BOOST_AUTO_TEST_CASE(an_administrators_token_is_elevated) {
    add_machine(desk, "DESK", "");
    const account_index index(book);
    const account_token made =
        index.token_of(rid(desk, 1001), index.scope_of(file("D:")), logon_type::remote);
    BOOST_TEST(to_string(made.spec.integrity) == "S-1-16-12288");
    BOOST_TEST(made.spec.privileges == std::vector<std::string>{"SeTakeOwnershipPrivilege"});
    BOOST_TEST(to_string(made.privileges.at(0).holder) == "S-1-5-32-544");
    for (const sid& added :
         {sid::of(5, 14), sids::interactive, sid::of(5, 113), sid::of(5, 114), sids::users})
        BOOST_TEST(must(token::make(made.spec)).holds(added), to_string(added));
}

BOOST_AUTO_TEST_CASE(a_policy_may_refuse_a_type_of_logon) {
    add_machine(desk, "DESK", "");
    on_machine(desk, "SECURITY", {.id = sids::users, .logon_rights = 0x3});
    on_machine(desk, "SECURITY", {.id = rid(desk, 1002), .logon_rights = 0x80});
    const account_index index(book);
    const token_scope scope = index.scope_of(file("D:"));
    BOOST_TEST(!index.token_of(rid(desk, 1002), scope, logon_type::interactive).is_logon_refused);
    BOOST_TEST(index.token_of(rid(desk, 1002), scope, logon_type::network).is_logon_refused);
    BOOST_TEST(index.token_of(rid(desk, 1002), scope, logon_type::batch).is_logon_refused);
}

BOOST_AUTO_TEST_SUITE_END()
