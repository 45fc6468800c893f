/** The step {@code assess}, and the choice of its method. */
@NullMarked
package org.skrei.workflow.internal.assess;

import org.jspecify.annotations.NullMarked;
