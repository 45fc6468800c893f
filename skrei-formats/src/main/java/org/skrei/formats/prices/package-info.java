/** Tables of the prices that were paid for fish. */
@NullMarked
package org.skrei.formats.prices;

import org.jspecify.annotations.NullMarked;
