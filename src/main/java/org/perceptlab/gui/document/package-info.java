/** Internal. The open session: editing, opening, saving and recovering it. */
@NullMarked
package org.perceptlab.gui.document;

import org.jspecify.annotations.NullMarked;
