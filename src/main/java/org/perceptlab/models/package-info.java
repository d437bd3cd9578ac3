/** API. The catalogue of models. */
@NullMarked
package org.perceptlab.models;

import org.jspecify.annotations.NullMarked;
