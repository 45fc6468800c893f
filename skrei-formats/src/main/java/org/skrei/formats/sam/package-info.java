/** The files of a state-space assessment as working groups keep them for SAM. */
@NullMarked
package org.skrei.formats.sam;

import org.jspecify.annotations.NullMarked;
