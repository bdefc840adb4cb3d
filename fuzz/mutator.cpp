// Flipping bytes rarely grows an ACL or a condition without breaking a size, so some mutations edit
// the structure.
#include "generator.hpp"
#include "support.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace {

using namespace secdesc;

ace with_mutated_data(ace_view source, testing::generator& random) {
    constexpr std::size_t growth = 64;
    ace_fields fields = fields_of(source);
    byte_vector data(fields.data.begin(), fields.data.end());
    if (random.one_in(2)) {
        // As text, where the dictionary's words make sense.
        std::string text = "(";
        static_cast<void>(append_sddl(text, source));
        const std::size_t size = text.size() - 1;
        text.resize(text.size() + growth);
        text = text.substr(
            1, LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(&text[1]), size, size + growth));
        return parse_ace(text).value_or(ace(source));
    }
    data.resize(data.size() + growth);
    data.resize(LLVMFuzzerMutate(data.data(), fields.data.size(), data.size()));
    fields.data = data;
    return ace::make(fields).value_or(ace(source));
}

void edit(descriptor& target, testing::generator& random) {
    acl& list = random.one_in(3) ? target.sacl() : target.dacl();
    const std::size_t index = random.below(list.size() + 1);
    const auto there = list.view().find(index);
    if (!there || random.one_in(4)) {
        static_cast<void>(
            list.insert(index, random.one_in(2) ? random.any_ace() : random.file_ace()));
    } else if (random.one_in(4)) {
        list.erase(index).value();
    } else {
        static_cast<void>(list.replace(index, with_mutated_data(*there, random)));
    }
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t max_size, unsigned seed) {
    if (!fuzzing::takes_descriptors || seed % 2 == 0) return LLVMFuzzerMutate(data, size, max_size);
    testing::generator random(seed);
    const auto view = decode(byte_span(data, size));
    descriptor target = view ? descriptor(*view) : random.anything();
    edit(target, random);
    return encode(target, std::span(data, max_size)).value_or(size);
}
