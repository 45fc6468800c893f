/** A stock as its files give it, before it is known to be whole. Not part of the public API. */
@NullMarked
package org.skrei.stock.internal;

import org.jspecify.annotations.NullMarked;
