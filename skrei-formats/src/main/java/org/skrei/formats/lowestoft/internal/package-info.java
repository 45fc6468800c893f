/** The parts of the Lowestoft format. Not part of the public API. */
@NullMarked
package org.skrei.formats.lowestoft.internal;

import org.jspecify.annotations.NullMarked;
