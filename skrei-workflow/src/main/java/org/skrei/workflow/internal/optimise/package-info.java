/** The step that finds the best effort, gear and rule by age. */
@NullMarked
package org.skrei.workflow.internal.optimise;

import org.jspecify.annotations.NullMarked;
