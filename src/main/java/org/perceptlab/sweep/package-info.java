/** Grids of settings, run in memory, into a folder that survives interruption, or as a Slurm job array. */
@NullMarked
package org.perceptlab.sweep;

import org.jspecify.annotations.NullMarked;
