/** The screen for slips in data and settings. It warns and names the place; it never changes a value. */
@NullMarked
package org.skrei.plausibility;

import org.jspecify.annotations.NullMarked;
