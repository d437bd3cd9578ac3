/** Internal. Numerical methods that belong to no one model. */
@NullMarked
package org.perceptlab.numerics;

import org.jspecify.annotations.NullMarked;
