/** API in its science classes. The assignment problem between brain regions (Johnston and Freedman 2023). */
@NullMarked
package org.perceptlab.models.assignment;

import org.jspecify.annotations.NullMarked;
