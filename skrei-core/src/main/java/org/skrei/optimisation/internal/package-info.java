/** Parts of {@code org.skrei.optimisation} that other modules use. They may change in any release. */
@NullMarked
package org.skrei.optimisation.internal;

import org.jspecify.annotations.NullMarked;
