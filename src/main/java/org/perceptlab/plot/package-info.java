/**
 * Internal. Draws figures. {@link org.perceptlab.plot.Composer} turns a figure into marks, which are then put
 * on a ChartFX chart, into a PNG or into an SVG, so that all three agree.
 */
@NullMarked
package org.perceptlab.plot;

import org.jspecify.annotations.NullMarked;
