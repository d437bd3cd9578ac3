/** Internal. The window that checks the papers. */
@NullMarked
package org.perceptlab.gui.claims;

import org.jspecify.annotations.NullMarked;
