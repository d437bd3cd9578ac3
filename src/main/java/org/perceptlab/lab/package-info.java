/** API. Experiments, parameters, settings, results and figures as plain values, and running them. */
@NullMarked
package org.perceptlab.lab;

import org.jspecify.annotations.NullMarked;
