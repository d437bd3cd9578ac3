/** Internal. Grids of pixels, and reading them from text and pictures. */
@NullMarked
package org.perceptlab.data.stimulus;

import org.jspecify.annotations.NullMarked;
