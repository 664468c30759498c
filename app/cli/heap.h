#pragma once

namespace topple::app::cli {

/// Has the C library keep freed memory, in huge pages where the system offers them. Otherwise each
/// large picture is mapped afresh, and faulting it in takes longer than the work on it.
void prepareHeap();

} // namespace topple::app::cli
