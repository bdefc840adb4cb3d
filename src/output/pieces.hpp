// The formats in two kinds of piece: those that report_cache keeps, and those that differ for each
// record. The public functions are made of the same pieces, so cached output cannot drift from
// theirs.
#pragma once

#include <secdesc/report.hpp>

namespace secdesc {

/// The origin on a line of its own, if anything is known of it.
void append_heading(std::string& out, const record_origin& origin, text_style style);

/// The type, owner, group and control flags, with the context and the problems.
void append_summary(std::string& out, const record& subject, const naming& names, text_style style);

/// Whether the summary has lines that are not about the descriptor.
bool has_context_lines(const record& subject, const naming& names);

/// A table for each ACL.
void append_acls(std::string& out, const record& subject, const naming& names, text_style style);

/// The members of a record's JSON from "control" to "hex", each with its comma.
void append_descriptor_members(std::string& out, const record& subject, const naming& names);
void append_json_around(std::string& out, const record& subject,
                        std::string_view descriptor_members);

/// A line for each row of CSV, with the cells from "type" to "condition", each with its comma.
void append_descriptor_rows(std::string& out, const record& subject, const naming& names);
void append_csv_around(std::string& out, const record& subject, const naming& names,
                       std::string_view descriptor_rows);

void append_findings(std::string& out, std::span<const finding> findings, text_style style);

/// The member "findings", with its comma.
void append_finding_members(std::string& out, const lint_report& linted);

/// What stands before and after the origin in a verdict on one line.
void append_verdict_start(std::string& out, const verdict& outcome, text_style style);
void append_verdict_end(std::string& out, const check_report& check, text_style style);

/// The members of a check's JSON from "allowed" to "notes", each with its comma.
void append_check_members(std::string& out, const check_report& check);

/// A line of JSON with the origin, these members, and the record's problems and warnings.
void append_answer_json(std::string& out, const record& subject, std::string_view members);

}  // namespace secdesc
