/** Steps in a chain: from a project file, or as bare data allow. Also {@code check} and {@code init}. */
@NullMarked
package org.skrei.workflow.internal.project;

import org.jspecify.annotations.NullMarked;
