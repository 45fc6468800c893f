/** What other modules need of the state-space model. Not part of the public API. */
@NullMarked
package org.skrei.statespace.internal;

import org.jspecify.annotations.NullMarked;
