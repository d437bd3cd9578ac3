/** API in its science classes. Space-time binding under noise (Kraikivski 2024). */
@NullMarked
package org.perceptlab.models.spacetime;

import org.jspecify.annotations.NullMarked;
