// The access check and audit walk of Windows 2000, as A. F. AbdulAzim gives them in "Windows 2000
// Access Control Lists" (GIAC, 2002). docs/evaluation.md lists where Windows differs.
#pragma once

#include "descriptor/access/trace.hpp"

namespace secdesc {

template <class Trace>
verdict check_classic(const descriptor_view& view, const token& who, const access_request& request,
                      Trace trace);

void audit_classic(const descriptor_view& view, const token& who, const access_request& request,
                   const verdict& outcome, function_ref<void(const audit_event&)> on_event);

}  // namespace secdesc
