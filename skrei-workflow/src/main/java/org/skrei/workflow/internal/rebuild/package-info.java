/** The step {@code rebuild}. */
@NullMarked
package org.skrei.workflow.internal.rebuild;

import org.jspecify.annotations.NullMarked;
