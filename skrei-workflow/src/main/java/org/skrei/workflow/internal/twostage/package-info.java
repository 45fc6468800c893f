/** The steps {@code fit} and {@code harvest}: the two-stage model. */
@NullMarked
package org.skrei.workflow.internal.twostage;

import org.jspecify.annotations.NullMarked;
