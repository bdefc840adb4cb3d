// Which $SDS goes with which $MFT. Nothing in the files tells, and a wrong pair gives every file a
// wrong descriptor, so an $SDS goes only to the $MFT that it is nearest to, and a tie is never
// guessed. Nearness is the number of steps between two folders, and then how much of their names
// two files share.
#pragma once

#include "case/inputs/file_finder.hpp"

namespace secdesc {

using file_list = std::vector<const evidence_file*>;

/// The NTFS files among the inputs of a case.
struct ntfs_inputs {
    file_list mfts{};
    file_list named_sds{};   ///< The user named them, so they come before all others.
    file_list listed_sds{};  ///< They lie in a folder of the case.
};

/// For each $MFT: one $SDS, none, or the first two of those that are equally near.
std::map<const evidence_file*, file_list> pair_sds(const ntfs_inputs& inputs, file_finder& finder);

}  // namespace secdesc
