/** A stock from tables of any form. Not part of the public API. */
@NullMarked
package org.skrei.formats.stock.internal;

import org.jspecify.annotations.NullMarked;
