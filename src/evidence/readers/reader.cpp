// Decides what an input is from its first bytes, and hands it to the reader for that.
#include "descriptor/core/byte_io.hpp"
#include "evidence/readers/refusals.hpp"
#include "evidence/stores/ntfs/sds.hpp"
#include "evidence/text/formats/registry_policy.hpp"
#include "evidence/text/text_reader.hpp"

#include <secdesc/evidence.hpp>

namespace secdesc {
namespace {

/// Text is recognised from this much, so that a slow pipe need not fill a larger buffer first.
constexpr std::size_t sample_size = 16384;

error nothing_found(input_format format, bool is_empty) {
    if (is_empty) return {errc::no_descriptor, {}, "the input is empty"};
    if (format != input_format::automatic && format != input_format::text) {
        return {errc::no_descriptor, {}, "no descriptor was found in the format that was named"};
    }
    return {errc::no_descriptor,
            {},
            "no descriptor was found in this text, as SDDL, hex, decimal bytes or base64"};
}

}  // namespace

class evidence_reader::state {
public:
    explicit state(read_options options) : out_(std::move(options)) {
        if (out_.options().format == input_format::sds) sds_.emplace(out_);
    }

    bool feed(byte_span piece, record_sink on_record) {
        out_.send_to(on_record);
        is_empty_ = is_empty_ && piece.empty();
        while (!piece.empty() && is_undecided()) {
            const std::size_t goal =
                start_.size() <= sample_size ? sample_size + 1 : limits::record_size + 1;
            const byte_span taken = slice(piece, 0, goal - start_.size());
            start_.insert(start_.end(), taken.begin(), taken.end());
            piece = piece.subspan(taken.size());
            if (start_.size() == goal) decide(false);
        }
        forward(piece);
        return !refusal_;
    }

    result<void> finish(record_sink on_record) {
        out_.send_to(on_record);
        if (is_undecided() && !is_empty_) decide(true);
        if (text_) text_->finish();
        if (sds_) sds_->finish();
        if (policy_) policy_->finish();
        if (refusal_) return *refusal_;
        if (const auto advice = text_ ? text_->advice() : std::nullopt) {
            if (out_.count() == 0) return *advice;
            out_.notify(notice_level::warning, concat(advice->place(), ": ", advice->message()));
        }
        if (out_.count() == 0) return nothing_found(out_.options().format, is_empty_);
        return {};
    }

private:
    [[nodiscard]] bool is_undecided() const noexcept {
        return !text_ && !sds_ && !policy_ && !refusal_;
    }

    void forward(byte_span piece) {
        if (text_) text_->feed(piece);
        if (sds_) sds_->feed(piece);
        if (policy_) policy_->feed(piece);
    }

    /// It leaves the input undecided if that is binary and more of it should be seen.
    void decide(bool is_all) {
        const input_format format = out_.options().format;
        const byte_span sample = slice(start_, 0, sample_size);
        const bool is_automatic = format == input_format::automatic;
        const bool is_raw = format == input_format::raw;
        const bool must_be_binary =
            is_raw || (is_automatic && starts_descriptor(sample, setting::among_words));
        if (!must_be_binary) refusal_ = refuse_by_signature(sample);
        if (refusal_) return;
        const auto encoding = must_be_binary ? std::nullopt : detect_encoding(sample);
        if ((is_automatic || format == input_format::reg) && policy_reader::recognises(sample)) {
            policy_.emplace(out_);
        } else if (is_automatic && sds_reader::recognises(start_)) {
            sds_.emplace(out_);
        } else if (encoding) {
            text_.emplace(out_, *encoding, sample, is_all);
        } else if (!is_automatic && !is_raw) {
            refusal_ = error{.code = errc::no_descriptor,
                             .cause = "this is not text, as the format that was named would be"};
        } else if (is_all || start_.size() > limits::record_size) {
            read_raw(is_raw);
        }
        if (is_undecided() || refusal_) return;
        forward(start_);
        start_ = {};
    }

    void read_raw(bool is_named) {
        const bool has_revision = start_.size() >= lead_size && start_[0] == 1 && start_[1] == 0;
        const bool is_absolute = lacks_self_relative_flag(start_);
        const bool is_plausible =
            starts_descriptor(start_, setting::alone) || (has_revision && !is_absolute);
        if (start_.size() > limits::record_size && (is_named || is_plausible)) {
            refusal_ = too_large("input for one descriptor", limits::record_size);
            refusal_->code = errc::binary_input;
        } else if (is_named || (is_plausible && !is_absolute)) {
            out_.begin();
            out_.set_bytes(start_);
            out_.send();
        } else {
            refusal_ = refuse_binary(start_);
        }
    }

    emitter out_;
    byte_vector start_;
    std::optional<text_reader> text_;
    std::optional<sds_reader> sds_;
    std::optional<policy_reader> policy_;
    std::optional<error> refusal_;
    bool is_empty_ = true;
};

evidence_reader::evidence_reader(read_options options)
    : state_(std::make_unique<state>(std::move(options))) {}
evidence_reader::evidence_reader(evidence_reader&& other) noexcept = default;
evidence_reader& evidence_reader::operator=(evidence_reader&& other) noexcept = default;
evidence_reader::~evidence_reader() = default;

bool evidence_reader::feed(byte_span piece, record_sink on_record) {
    return state_->feed(piece, on_record);
}
result<void> evidence_reader::finish(record_sink on_record) { return state_->finish(on_record); }

bool starts_like_descriptor(byte_span bytes) noexcept {
    return starts_descriptor(bytes, setting::among_words);
}

result<void> read_evidence(byte_span input, const read_options& options, record_sink on_record) {
    evidence_reader reader(options);
    reader.feed(input, on_record);
    return reader.finish(on_record);
}

}  // namespace secdesc
