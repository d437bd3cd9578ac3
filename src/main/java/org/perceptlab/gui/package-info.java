/** Internal. The window. */
@NullMarked
package org.perceptlab.gui;

import org.jspecify.annotations.NullMarked;
