#pragma once

namespace wilco::widgets {

/// Makes Fusion the application's style, with outlines and focus marks in the theme's colours. It also keeps
/// each window that opens within its screen.
void installStyle();

} // namespace wilco::widgets
