// Which $SDS goes with which $MFT. Nothing in the files tells, and a wrong pair gives every file a
// wrong descriptor, so an $SDS goes only to the $MFT that it is nearest to, and a tie is never
// guessed.
#pragma once

#include <string>
#include <vector>

namespace secdesc::files {

/// The nearest of `streams` among those that no other of `mfts` is nearer to. More than one means a
/// tie. Nearness is the number of steps between two folders, and then how much of their names two
/// files share.
std::vector<std::string> nearest_sds(const std::string& mft, const std::vector<std::string>& mfts,
                                     const std::vector<std::string>& streams);

}  // namespace secdesc::files
