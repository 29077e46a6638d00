// The readers behind `read_decomposition`.
#pragma once

#include "io/block_list.h"
#include "io/text_file.h"

namespace cleave {

// GCG's .dec, and its older .blk, in which the blocks list variables.
void read_dec(const TextFile& file, BlockList& blocks);
// GCG's JSON format.
void read_jdec(const TextFile& file, BlockList& blocks);
// DIP's .block, which mostly gives rows by index.
void read_block_indices(const TextFile& file, int row_count, BlockList& blocks);

}  // namespace cleave
