/** Typed settings. Each is declared once, and serves as an option, as a key of a project and in Java. */
@NullMarked
package org.skrei.workflow.internal.settings;

import org.jspecify.annotations.NullMarked;
