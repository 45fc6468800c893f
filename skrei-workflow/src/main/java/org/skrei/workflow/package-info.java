/** The steps of Skrei with the defaults of the command line. Start from {@link org.skrei.workflow.Skrei}. */
@NullMarked
package org.skrei.workflow;

import org.jspecify.annotations.NullMarked;
