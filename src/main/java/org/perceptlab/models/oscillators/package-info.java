/** API in its science classes. An oscillator network that binds features into objects (Werning and Maye 2006). */
@NullMarked
package org.perceptlab.models.oscillators;

import org.jspecify.annotations.NullMarked;
