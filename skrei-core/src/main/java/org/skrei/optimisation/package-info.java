/** The best effort, gear and harvest rule for a stock by age, with rent discounted. */
@NullMarked
package org.skrei.optimisation;

import org.jspecify.annotations.NullMarked;
