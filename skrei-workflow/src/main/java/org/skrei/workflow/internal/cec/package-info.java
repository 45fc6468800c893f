/** The step {@code cec}: the seasonal VPA with cannibalism. */
@NullMarked
package org.skrei.workflow.internal.cec;

import org.jspecify.annotations.NullMarked;
