/** The section of the best effort, gear and rule by age. */
@NullMarked
package org.skrei.report.sections.optimisation;

import org.jspecify.annotations.NullMarked;
