/** API in its science classes. Piéron's law and 1/f noise in reaction times (Medina 2009). */
@NullMarked
package org.perceptlab.models.reaction;

import org.jspecify.annotations.NullMarked;
