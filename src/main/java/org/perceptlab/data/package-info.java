/** Internal. Writing files safely, and the formats that results are written in. */
@NullMarked
package org.perceptlab.data;

import org.jspecify.annotations.NullMarked;
