/** Parts of {@code org.skrei.economics} that other modules use. They may change in any release. */
@NullMarked
package org.skrei.economics.internal;

import org.jspecify.annotations.NullMarked;
