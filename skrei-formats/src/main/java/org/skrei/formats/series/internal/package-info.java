/** What the inventory shares with the reader of series. Not part of the public API. */
@NullMarked
package org.skrei.formats.series.internal;

import org.jspecify.annotations.NullMarked;
