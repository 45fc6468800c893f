/** The step {@code forecast}, and the set-up that all steps by age share. */
@NullMarked
package org.skrei.workflow.internal.forecast;

import org.jspecify.annotations.NullMarked;
