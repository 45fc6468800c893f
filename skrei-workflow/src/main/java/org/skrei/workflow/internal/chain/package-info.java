/** What a step is, and what it hands to the steps after it. */
@NullMarked
package org.skrei.workflow.internal.chain;

import org.jspecify.annotations.NullMarked;
