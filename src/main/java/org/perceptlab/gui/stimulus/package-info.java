/** Internal. The canvas on which the user paints a stimulus. */
@NullMarked
package org.perceptlab.gui.stimulus;

import org.jspecify.annotations.NullMarked;
