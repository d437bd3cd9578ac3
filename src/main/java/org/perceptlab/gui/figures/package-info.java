/** Internal. The plots of an experiment, each on a card with its own buttons. */
@NullMarked
package org.perceptlab.gui.figures;

import org.jspecify.annotations.NullMarked;
