/** Internal. Reading users' tables and pictures, and writing files safely. */
@NullMarked
package org.perceptlab.data;

import org.jspecify.annotations.NullMarked;
