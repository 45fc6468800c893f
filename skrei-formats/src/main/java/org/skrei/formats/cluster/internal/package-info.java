/** Work shared among machines: the files of the shards, and the scripts for Slurm. Not part of the public API. */
@NullMarked
package org.skrei.formats.cluster.internal;

import org.jspecify.annotations.NullMarked;
