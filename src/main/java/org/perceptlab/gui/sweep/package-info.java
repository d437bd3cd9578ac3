/** Internal. Sweeps in the window. */
@NullMarked
package org.perceptlab.gui.sweep;

import org.jspecify.annotations.NullMarked;
