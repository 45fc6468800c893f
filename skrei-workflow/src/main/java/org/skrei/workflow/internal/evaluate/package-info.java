/** The step {@code evaluate}: harvest rules in closed loop. */
@NullMarked
package org.skrei.workflow.internal.evaluate;

import org.jspecify.annotations.NullMarked;
